import pytest

from santei import evaluate
from support import cli, load, methodology_text, problems


def test_each_cycle_is_shown_in_full():
    text = """
    variables:
      R: {unit: t, equation: a}
      a: {unit: t, equation: b}
      b: {unit: t, default: R}
      c: {unit: t, equation: c}
    """
    first, second = problems(load, text)
    assert "R → a → b → R" in first.message
    assert "R at line 2, a at line 3, b at line 4" in first.hint
    assert "c → c" in second.message


def test_a_long_chain_needs_no_recursion():
    chain = "".join(f"  v{n}: {{unit: '1', equation: v{n + 1} + 1}}\n" for n in range(2500))
    result = evaluate(load(f"results: [v0]\nvariables:\n{chain}  v2500: {{unit: '1'}}"), {"v2500": 1})
    assert result["v0"].magnitude == 2501
    assert "v2500 = 1" in result.explain()


def test_check_advises_without_failing(tmp_path):
    text = """
    variables:
      R: {unit: t, equation: a * cited / 1000}
      a: {unit: t, default: 2}
      cited: {unit: "1", default: 2, source: A handbook}
      idle: {unit: t}
    """
    (file := tmp_path / "m.yaml").write_text(methodology_text(text))
    status, _, err = cli("check", file)
    assert status == 0
    told = [line.split(": ")[1:3] for line in err.splitlines() if "warning[" in line]
    assert told == [
        ["warning[stray-thousand]", "R"],
        ["warning[no-source]", "a"],
        ["warning[unused-variable]", "idle"],
    ]
    assert cli("check", file, "--strict").status == 1


@pytest.mark.parametrize(
    ("equation", "warns"),
    [
        ("min(x, 1,500)", True),
        ("max(12,345.5, x)", True),
        ("min(x, x * 2,500 * x)", True),
        ("min(x, 1,500 [%])", True),
        ("min(x, 1, 500 * x)", False),
        ("min(x, 0,100 * x)", False),
        ("min(x * 2,100)", False),
    ],
)
@pytest.mark.parametrize("is_in_condition", [False, True])
def test_check_warns_of_a_number_that_a_comma_splits(tmp_path, equation, warns, is_in_condition):
    text = f"""
    variables:
      R: {{unit: "1", equation: "{"x" if is_in_condition else equation}"}}
      x: {{unit: "1"}}
    conditions:
      c: {{test: "x > {equation if is_in_condition else 0}"}}
    """
    (file := tmp_path / "m.yaml").write_text(methodology_text(text))
    status, _, err = cli("check", file)
    assert (status, "warning[split-number]" in err) == (0, warns)


@pytest.mark.parametrize(("factor", "warns"), [("330", True), ("named", True), ("days", False), ("2", False)])
def test_check_warns_of_days_counted_twice(tmp_path, factor, warns):
    text = f"""
    results: [R, named, days]
    variables:
      R: {{unit: t/yr, equation: a * {factor}}}
      a: {{unit: t/day}}
      named: {{unit: "1", value: 365}}
      days: {{unit: day/yr, value: 330}}
    """
    (file := tmp_path / "m.yaml").write_text(methodology_text(text))
    assert ("second-conversion" in cli("check", file).err) == warns


def test_check_warns_of_a_rounded_conversion(tmp_path):
    text = "variables: {R: {unit: kg, equation: a * 0.45}, a: {unit: lb}}"
    (file := tmp_path / "m.yaml").write_text(methodology_text(text))
    assert "second-conversion" in cli("check", file).err


ASKING = """
variables:
  R: {unit: t, equation: "sum(a + 10 * c, items)"}
lists:
  items:
    variables:
      a: {unit: t, default: [{when: given(b), equation: 1}, {equation: 2}]}
      b: {unit: t, default: [{when: given(a), equation: 3}, {equation: 4}]}
      route:
        choices: [metered, modelled]
        default: [{when: given(c), equation: metered}, {equation: modelled}]
      c: {unit: t, default: [{when: route == "modelled", equation: 5}]}
"""


def test_asking_whether_a_value_was_given_makes_no_cycle():
    result = evaluate(load(ASKING), {"items": [{"b": 7}, {"a": 8, "c": 6}, {"name": "bare"}]})
    assert result["R"].magnitude == (1 + 50) + (8 + 60) + (2 + 50)
    assert (result["items.1.route"], result.warnings) == ("modelled", ())
    assert "given(b)" in result.explain()
