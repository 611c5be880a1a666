import math
from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import santei
from support import load

shipped = cache(santei.load)

# Each input, and what one of its declared units is in other units, from their definitions.
SLUDGE = {
    "S_BG": {"t/yr": 1, "kg/yr": 1000, "t/day": 1 / 365, "kt/yr": 1e-3, "t/month": 1 / 12},
    "S_CP": {"t/yr": 1, "Gg/yr": 1e-3, "kg/h": 1000 / 8760},
    "EG": {"MWh/yr": 1, "kWh/day": 1000 / 365, "GJ/yr": 3.6},
    "HG": {"TJ/yr": 1, "GWh/yr": 1 / 3.6, "MJ/yr": 1e6},
    "EC": {"MWh/yr": 1, "kWh": 1000},
    "DOC_s": {"tC/t": 1, "%": 100, "gC/kg": 1000},
    "MCF_BL": {"": 1, "%": 100},
    "EF_elec": {"tCO2/MWh": 1, "g/kWh": 1000, "kgCO2e/GJ": 1000 / 3.6},
}


@given(st.data())
def test_a_change_of_input_units_never_changes_a_result(data):
    declared = {name: data.draw(st.floats(0.1, 0.6)) for name in SLUDGE}
    converted = {}
    for name, units in SLUDGE.items():
        unit = data.draw(st.sampled_from(list(units)))
        converted[name] = f"{declared[name] * units[unit]!r} {unit}"
    rest = {"MCF_PJ": 0.8, "EF_fuel_BL": 74100}
    one, other = (
        santei.evaluate(shipped("climate-fit-sludge"), each | rest) for each in (declared, converted)
    )
    for name in ("BE", "PE"):
        assert other[name].magnitude == pytest.approx(one[name].magnitude, rel=1e-12)


def _compound(part):
    forms = [
        "{} + {}",
        "{} - {}",
        "{} * {}",
        "{} / {}",
        "({})",
        "-{}",
        "({}) ** 2",
        "({} ** -2)",
        "2 ** ({})",
    ]
    forms += ["min({}, {})", "max({}, {})", "abs({})", "exp({})", "sqrt({})", "ln({})", "log10({})"]
    return st.builds(str.format, st.sampled_from([*forms, "floor({})", "ceil({})"]), part, part)


@settings(max_examples=250)
@given(
    st.recursive(st.sampled_from(["a", "b", "c", "2.0", "0.5", "3.0"]), _compound, max_leaves=8),
    st.fixed_dictionaries({name: st.integers(-40, 40).map(lambda n: n / 8) for name in "abc"}),
)
def test_an_expression_evaluates_as_plain_arithmetic_does(text, values):
    functions = {name: getattr(math, name) for name in ("exp", "sqrt", "log10", "floor", "ceil")}
    try:
        expected = float(eval(text, {"ln": math.log, **functions}, values))  # Python is the independent judge
    except (ArithmeticError, ValueError, TypeError):  # TypeError: a complex power
        expected = None
    declared = ", ".join(f"{name}: {{unit: '1'}}" for name in "abc")
    try:
        found = santei.evaluate(
            load(f"variables: {{R: {{unit: '1', equation: '{text}'}}, {declared}}}"), values
        )
    except santei.SanteiError as error:
        assume(error.problems[0].code != "limit")
        assert expected is None
    else:
        assert found["R"].magnitude == pytest.approx(expected, rel=1e-12, abs=1e-12)


LINES = [
    "R: {unit: t, equation: stock - b}",
    "stock: {unit: t, equation: previous(stock) * share + a, initial: b}",
    "a: {unit: kg, cases: [{when: b > 0, equation: 2 * b}, {equation: 0}]}",
    "b: {unit: t, default: c * share}",
    "c: {unit: t}",
    "share: {unit: '%', value: 50}",
]


@settings(max_examples=30)
@given(st.permutations(LINES))
def test_the_order_of_variables_does_not_matter(lines):
    result = santei.evaluate(load("variables:\n  " + "\n  ".join(lines)), {"years": [1, 2], "c": 8})
    # b = 4 and a = 8, so the stock goes from 4 to 10 to 13.
    assert result["R"].magnitude.tolist() == [6, 9]
