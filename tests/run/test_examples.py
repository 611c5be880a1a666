import pytest

from support import cli, methodology_text

TEXT = """
variables:
  R: {unit: t/yr, equation: a / 3}
  a: {unit: t/yr}
conditions: {some: {test: a > 0}}
examples: [EXAMPLE]
"""


@pytest.mark.parametrize(
    ("example", "code"),
    [
        ("{inputs: {a: 6}, expect: {R: 2000 kg/yr}, conditions: {some: met}}", None),
        ("{inputs: {a: 1}, expect: {R: 0.3333333}}", None),
        ("{inputs: {a: 1}, expect: {R: 0.333}}", "example-failed"),
        ("{inputs: {a: 1}, expect: {R: 0.333}, tolerance: printed}", None),
        ("{inputs: {a: 1}, expect: {R: 0.3330}, tolerance: printed}", "example-failed"),
        ("{inputs: {a: 1}, expect: {R: 0.33}, tolerance: 2 %}", None),
        ("{inputs: {a: 1}, expect: {R: 0.33}, tolerance: 2}", "out-of-range"),
        ("{inputs: {a: 1}, expect: {R: 0}}", "example-failed"),
        ("{inputs: {a: 6}, expect: {R: 2}, conditions: {some: not met}}", "example-failed"),
        ("{inputs: {a: 6}, expect: {Q: 2}}", "unknown-name"),
        ("{inputs: {}, expect: {R: 2}}", "missing-input"),
        ("{inputs: {years: [1, 2], a: [3, 6]}, expect: {R: [1, 2]}}", None),
        ("{inputs: {years: [1, 2], a: [3, 6]}, expect: {R: {2: 2}}}", None),
        ("{inputs: {years: [1, 2], a: [3, 6]}, expect: {R: 1}}", "example-failed"),
        ("{inputs: {years: [1, 2], a: [3, 6]}, expect: {R: [1]}}", "bad-years"),
        ("{inputs: {years: [1, 2], a: [3, 6]}, expect: {R: {3: 1}}}", "bad-years"),
    ],
)
def test_check_runs_the_examples(tmp_path, example, code):
    (file := tmp_path / "m.yaml").write_text(methodology_text(TEXT.replace("EXAMPLE", example)))
    status, _, err = cli("check", file)
    assert status == (1 if code else 0)
    assert f"error[{code}]" in err if code else not err
