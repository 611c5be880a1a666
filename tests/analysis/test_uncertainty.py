"""What is drawn, what is shared, and what each method says of it."""

import json
import math
import tracemalloc

import pytest
from scipy import stats

import santei
from santei import uncertainty
from santei.analysis.uncertainty.assessment import assess
from support import cli, load, methodology_text, problems

BOTH = pytest.mark.parametrize("method", ["propagation", "monte-carlo"])
PLANT = """
    status: {en: A draft, ja: 草案}
    variables:
      R: {description: r, unit: t/yr, equation: "k * (A - B) + sum(F * EF * c, fuels)"}
      A: {description: a, unit: t/yr, default: 0}
      B: {description: b, unit: t/yr, default: 0}
      k: {description: k, unit: 1, default: 2, uncertainty: 10 %}
    lists:
      fuels:
        description: fuels
        variables:
          kind: {description: kind, choices: factors}
          F: {description: f, unit: t/yr}
          EF: {description: e, unit: 1, default: "factors[kind].EF"}
          c: {description: c, unit: 1, default: 1}
    tables:
      factors:
        source: made up
        columns: {EF: 1}
        rows:
          oil: {EF: {value: 3, uncertainty: 10 %}}
          gas: {EF: {value: 2, uncertainty: 10 %}}
          wood: {EF: 1}
"""


def formula(equation, **details):
    """A methodology of plain numbers. `details` adds to a variable's keys; a list makes cases."""
    rule = f'equation: "{equation}"' if isinstance(equation, str) else f"cases: {json.dumps(equation)}"
    lines = [f"  R: {{description: r, unit: 1, {rule}}}"]
    lines += [f"  {name}: {{description: d, unit: 1, {more}}}" for name, more in details.items()]
    return load("variables:\n" + "\n".join(lines))


def about(value, stated):
    return {"value": value, "uncertainty": stated}


def between(value, low, high, distribution="normal"):
    return about(value, {"distribution": distribution, "low": low, "high": high})


def data(methodology, inputs, method="propagation", **options):
    found = uncertainty(methodology, inputs, method=method, **options).to_dict()
    return json.loads(json.dumps(found, allow_nan=False))


def half(found):
    return 1.96 * found["standard_uncertainty"]


def near(expected, method):
    return pytest.approx(expected, rel=1e-9 if method == "propagation" else 0.02)


def codes(found):
    return [warning["code"] for warning in found["warnings"]]


def refused(*arguments, **options):
    return [(p.code, p.path) for p in problems(lambda: uncertainty(*arguments, **options))]


@pytest.fixture(scope="module")
def plant():
    return load(PLANT)


@BOTH
def test_a_factor_of_baseline_and_project_counts_once(plant, method):
    found = data(plant, {"A": about(100, "6 t/yr"), "B": 60}, method)
    result = found["values"]["R"]
    assert (result["value"], result["unit"]) == (80, "t/yr")
    assert half(result) == near(math.hypot(12, 8), method)
    assert result["interval"] == near([80 - math.hypot(12, 8), 80 + math.hypot(12, 8)], method)
    assert result["contributions"] == near({"A": 144 / 208, "k": 64 / 208}, method)
    assert (found["exact"], found["warnings"]) == (["B"], [])


@BOTH
def test_one_value_is_one_draw_and_years_are_independent(plant, method):
    inputs = {"years": [2025, 2026, 2027, 2028], "k": 1}
    once = data(plant, inputs | {"A": about(100, "10 %")}, method)["values"]["R"]
    each = data(plant, inputs | {"A": about([100] * 4, "10 %")}, method)["values"]["R"]
    assert (half(once["total"]), half(each["total"])) == near((40, 20), method)
    assert each["standard_uncertainty"] == near([10 / 1.96] * 4, method)
    assert (each["total"]["value"], each["total"]["unit"]) == (400, "t")
    assert each["contributions"] == [{"A": 1}] * 4


@BOTH
def test_a_table_cell_is_one_draw_for_all_its_items(plant, method):
    fuels = [{"kind": kind, "F": 10} for kind in ("oil", "oil", "gas", "wood")]
    found = data(plant, {"fuels": fuels, "k": 1}, method)
    result = found["values"]["R"]
    assert half(result) == near(math.hypot(6, 2), method)
    assert result["contributions"] == pytest.approx({"factors[oil].EF": 0.9, "fuels.3.EF": 0.1}, abs=0.01)
    assert "fuels.4.EF" in found["exact"]
    assert "fuels.1.EF" not in found["exact"]


@BOTH
def test_a_list_default_is_one_draw_until_an_item_states_its_own(method):
    shared = load(PLANT.replace("unit: 1, default: 1}", "unit: 1, default: 1, uncertainty: 10 %}"))
    wood = {"kind": "wood", "F": 10}
    result = data(shared, {"fuels": [wood, wood, wood | {"c": {"uncertainty": "10 %"}}]}, method)["values"][
        "R"
    ]
    assert half(result) == near(math.hypot(2, 1), method)
    assert list(result["contributions"]) == ["fuels.c", "fuels.3.c"]


@BOTH
@pytest.mark.parametrize(
    ("own", "expected"),
    [({"EF": 3}, 0), ({"EF": about(3, "1 %")}, 0.3), ({"EF": {"uncertainty": "1 %"}}, 0.3)],
)
def test_what_the_user_states_replaces_the_published_range(plant, method, own, expected):
    fuels = [{"kind": "oil", "F": 10} | own, {"kind": "oil", "F": 0}]
    found = data(plant, {"A": 5, "k": 2, "fuels": fuels}, method)
    assert half(found["values"]["R"]) == near(expected, method)
    assert "k" in found["exact"]
    assert "non-linear" not in codes(found)


@BOTH
def test_an_uncertain_default_still_follows_its_inputs_and_is_not_given(method):
    cases = [{"when": "given(y)", "equation": "0"}, {"equation": "y - x"}]
    methodology = formula(cases, x="min: 0", y="default: 2 * x, uncertainty: 2 %")
    result = data(methodology, {"x": about(100, "3 %")}, method)["values"]["R"]
    assert half(result) == near(5, method)


@BOTH
def test_a_stock_carries_uncertainty_into_later_years(method):
    methodology = load("""
        variables:
          R: {description: r, unit: t, equation: previous(R) / 2 + x, initial: 0}
          x: {description: x, unit: t}
    """)
    inputs = {"years": [1, 2], "x": about([10, 20], "10 %"), "R": {"initial": about(40, "10 %")}}
    result = data(methodology, inputs, method)["values"]["R"]
    assert [1.96 * u for u in result["standard_uncertainty"]] == near(
        [math.hypot(2, 1), math.hypot(1, 0.5, 2)], method
    )
    assert "total" not in result


@pytest.mark.parametrize(
    ("equation", "slope"),
    [
        ("x^3", 12), ("3^x", 9 * math.log(3)), ("x^x", 4 + 4 * math.log(2)), ("(-x)^2", 4), ("1/x/x", -0.25),
        ("exp(-x)", -math.exp(-2)), ("ln(x)", 0.5), ("log10(x)", 0.5 / math.log(10)), ("sqrt(x)", 8**-0.5),
        ("abs(1 - x) + x", 2), ("min(x, 1) + max(3 * x, x, 1)", 3), ("floor(x + 0.5) * x", 2),
        ("ceil(x + 0.5) * x", 3), ("0^x + x", 1), ("x - x", 0), ("sqrt(0 * x) + x", 1),
    ],
)  # fmt: skip
def test_each_function_has_its_derivative(equation, slope):
    result = data(formula(equation, x="min: 0"), {"x": about(2, "0.0196")})["values"]["R"]
    assert result["standard_uncertainty"] == pytest.approx(abs(slope) / 100, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "reference"),
    [
        ("normal", stats.norm(5, 3 / 1.96)),
        ("uniform", stats.uniform(2, 6)),
        ("triangular", stats.triang(1 / 6, 2, 6)),
        ("lognormal", stats.lognorm(math.log(2) / 1.96, scale=4)),
    ],
)
def test_distributions_agree_with_scipy(name, reference):
    methodology, inputs = formula("x", x="default: 0"), {"x": between(3, 2, 8, name)}
    assert data(methodology, inputs)["values"]["R"]["standard_uncertainty"] == pytest.approx(reference.std())
    sampled = data(methodology, inputs, "monte-carlo", samples=300_000)["values"]["R"]
    assert sampled["value"] == 3
    assert sampled["interval"] == pytest.approx(reference.interval(0.95), abs=4 * sampled["sampling_error"])
    assert (sampled["mean"], sampled["standard_uncertainty"]) == pytest.approx(
        (reference.mean(), reference.std()), rel=0.01
    )


@pytest.mark.parametrize("samples", [40_000, 400_000])
def test_the_sampling_error_is_that_of_a_percentile(samples):
    found = data(formula("x", x="default: 0"), {"x": between(0, -1.96, 1.96)}, "monte-carlo", samples=samples)
    expected = math.sqrt(0.025 * 0.975 / samples) / stats.norm.pdf(1.96)
    assert found["values"]["R"]["sampling_error"] == pytest.approx(expected, rel=0.3)


def test_a_seed_repeats_and_another_differs(plant):
    runs = [data(plant, {"A": about(9, "5 %")}, "monte-carlo", samples=1000, seed=seed) for seed in (7, 7, 8)]
    assert runs[0] == runs[1]
    assert runs[0]["values"] != runs[2]["values"]


def test_memory_does_not_grow_with_the_samples(plant):
    peaks = []
    for samples in (200_000, 2_000_000):
        tracemalloc.start()
        uncertainty(plant, {"A": about(9, "5 %")}, method="monte-carlo", samples=samples)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.5 * peaks[0]


@pytest.mark.parametrize(
    ("equation", "details", "inputs", "path"),
    [
        ("x", {"x": "max: 1"}, {"x": about(1, "10 %")}, "x"),
        ("x", {"x": "max: 1, default: 1, uncertainty: 10 %"}, {}, "x"),
        ("y", {"x": "min: 0", "y": "equation: x, max: 1"}, {"x": about(1, "10 %")}, "y"),
    ],
)
def test_values_beyond_their_range_are_set_to_the_limit_and_counted(equation, details, inputs, path):
    found = data(formula(equation, **details), inputs, "monte-carlo")
    assert found["values"]["R"]["interval"] == [pytest.approx(0.9, abs=0.002), 1]
    assert found["out_of_range"]["clipped"] == {path: pytest.approx(50_000, rel=0.02)}
    assert codes(found) == ["clipped-samples"]


def test_samples_without_a_result_are_left_out_and_counted():
    methodology, inputs = formula("sqrt(x)", x="default: 0"), {"x": between(1, -1, 3, "uniform")}
    found = data(methodology, inputs, "monte-carlo")
    assert found["out_of_range"]["discarded"] == pytest.approx(25_000, rel=0.03)
    assert found["values"]["R"]["mean"] == pytest.approx(2 / math.sqrt(3), rel=0.01)
    assert codes(found) == ["failed-samples"]
    assert "failed-samples" in codes(data(methodology, inputs))
    mostly = {"x": between(1, -9, 1, "uniform")}
    assert refused(methodology, mostly, method="monte-carlo") == [
        ("failed-samples", None),
        ("undefined", "R"),
    ]


@BOTH
@pytest.mark.parametrize("equation", ["x * y", "x * x * y", "y * (x + 0)"])
def test_a_zero_that_is_varied_excuses_nothing(method, equation):
    methodology = formula(equation, x="min: 0", y="min: 0")
    assert refused(methodology, {"x": about(0, "0.5")}, method=method) == [("missing-input", "y")]


@BOTH
def test_an_exact_zero_still_excuses(method):
    methodology = formula("y * w * x / w + w", x="min: 0", y="min: 0", w="min: 0")
    result = data(methodology, {"x": about(0, "10 %"), "w": about(10, "10 %")}, method)["values"]["R"]
    assert half(result) == near(1, method)


def test_a_draw_may_take_another_branch():
    cases = [{"when": "x < 11", "equation": "0"}, {"equation": "y"}]
    inputs = {"x": between(10, 8, 12, "uniform")}
    lacking = formula(cases, x="min: 0", y="min: 0")
    assert refused(lacking, inputs, method="monte-carlo") == [("missing-input", "y")]
    assert "failed-samples" in codes(data(lacking, inputs))

    whole = formula(
        cases, x="min: 0", y="default: 100, uncertainty: {distribution: uniform, low: 0, high: 200}"
    )
    found = data(whole, inputs, "monte-carlo")
    assert found["values"]["R"]["interval"] == pytest.approx([0, 180], rel=0.01)
    assert list(found["uncertain"]) == ["x", "y"]
    assert codes(data(whole, inputs)) == ["non-linear"]


def test_a_square_at_zero_has_no_slope_but_is_not_certain():
    methodology, inputs = formula("x^2", x="default: 0"), {"x": between(0, -1.96, 1.96)}
    assert codes(data(methodology, inputs)) == ["non-linear"]
    result = data(methodology, inputs, "monte-carlo")["values"]["R"]
    assert result["interval"][1] == pytest.approx(stats.chi2(1).ppf(0.975), rel=0.02)
    assert result["contributions"] == {"x": 1}


def test_a_pure_interaction_has_no_shares_and_says_so():
    inputs = {"x": about(0, "0.5"), "y": about(0, "0.5")}
    assert codes(data(formula("x * y", x="default: 0", y="default: 0"), inputs, "monte-carlo")) == [
        "rough-shares"
    ]


def test_an_infinite_slope_is_refused():
    assert refused(formula("sqrt(x)", x="min: 0"), {"x": about(0, "0.5")}) == [("no-derivative", "x")]


@BOTH
def test_an_overflow_is_refused(method):
    inputs = {"x": between(1, 1e-99, 1e99, "lognormal")}
    assert refused(formula("x", x="min: 0"), inputs, method=method)[0][0] == "overflow"


def test_a_range_must_hold_the_default(plant):
    inputs = {"A": 1, "k": {"uncertainty": {"distribution": "uniform", "low": 3, "high": 4}}}
    assert refused(plant, inputs) == [("bad-uncertainty", "k")]


@BOTH
def test_without_any_uncertainty_the_interval_is_the_value(plant, method):
    found = data(plant, {"A": 0.1, "k": 3}, method)
    result = found["values"]["R"]
    assert (result["interval"], result["standard_uncertainty"]) == ([0.1 * 3] * 2, 0)
    assert codes(found) == ["no-uncertainty"]


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("method", "montecarlo"),
        ("samples", 0),
        ("samples", "many"),
        ("samples", 10**12),
        ("seed", -1),
        ("seed", 0.5),
    ],
)
def test_bad_options_are_refused(plant, option, value):
    assert refused(plant, {}, **{option: value}) == [("bad-option", option)]


def test_swings_and_histogram(plant):
    inputs = {"years": [1, 2], "A": about([100, 100], "3 %"), "B": about(60, "10 %"), "k": 1}
    total = assess(santei.evaluate(plant, inputs)._calculation, "monte-carlo").results["R"].headline
    swings = {each.path: each.swing for each in total.contributions}
    assert swings == {"B": pytest.approx((92, 68)), "A": pytest.approx((80 - 18**0.5, 80 + 18**0.5))}
    edges, counts = total.histogram.edges, total.histogram.counts
    below = stats.norm(80, 162**0.5 / 1.96).cdf(edges)
    assert counts == pytest.approx(100_000 * (below[1:] - below[:-1]), abs=350)


def test_python_gets_quantities(plant):
    found = uncertainty(plant, {"years": [1, 2], "A": 50})
    assert found["R"].interval[1].m_as("kg/yr") == pytest.approx([110_000] * 2)
    assert found.total("R").standard_uncertainty.m_as("t") == pytest.approx(20 / 1.96)
    assert found.total("R").contributions == {"k": 1}
    assert problems(found.__getitem__, "A")[0].code == "unknown-name"


@BOTH
def test_every_output_shows_the_status(tmp_path, method):
    (file := tmp_path / "plant.yaml").write_text(methodology_text(PLANT), encoding="utf-8")
    call = ("uncertainty", file, "--set", "A=50", "--method", method)
    assert json.loads(cli(*call, "--format", "json").out) == data(file, {"A": 50}, method)
    assert data(file, {"A": 50}, method)["methodology"]["status"] == "A draft"
    assert "Status: A draft" in cli(*call).out
    japanese = cli(*call, "--lang", "ja").out
    assert "草案" in japanese
    assert "正規分布、95 % 区間 1.8〜2.2、公表値" in japanese
