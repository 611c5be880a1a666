"""Inputs as a mapping, from Python or a document."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import santei
from santei.api.methodology import program_of
from santei.inputs.sources import read_inputs
from santei.run.single import calculate
from support import load, problems

MODEL = load("""
results: [R, W]
variables:
  R: {unit: t/yr, equation: "S * share + sum(FC * rho, fuels)"}
  W: {unit: t/yr, initial: 0, cases: [{when: stored, equation: previous(W) + R}, {equation: R}]}
  stored: {choices: [true, false], default: false}
  S: {unit: t/yr, min: 0}
  share: {unit: 1, min: 0, max: 1, default: 1}
lists:
  fuels:
    confirm: true
    measures: [amount]
    variables:
      FC: {unit: amount/yr}
      rho: {unit: t/amount}
""")
QUANTITY = pint.UnitRegistry().Quantity
YEARS = {"years": [2025, 2026]}
FUEL = {"FC": "2 kL", "rho": "0.5 kg/L"}


def result(inputs, path="R"):
    return santei.evaluate(MODEL, inputs).to_dict()["values"][path]["value"]


@pytest.mark.parametrize(
    "series",
    [
        [1, 2],
        (1, "2000 kg"),
        np.array([1.0, 2.0]),
        QUANTITY([1000, 2000], "kg"),
        {2026: 2, 2025: 1},
        {"FY2025": 1, "2026年度": {"value": 2, "source": "Log"}},
        {"value": [1000, 2000], "unit": "kg/yr"},
        {"unit": "kg", 2025: 1000, 2026: 2000},
    ],
)
def test_the_forms_of_a_series(series):
    assert result(YEARS | {"S": series}) == [1, 2]


@pytest.mark.parametrize("years", ["2025-2027", "２０２５～２０２７", "2025, 2026, 2027", range(2025, 2028)])
def test_the_forms_of_years(years):
    assert santei.evaluate(MODEL, {"years": years, "S": 1}).to_dict()["years"] == [2025, 2026, 2027]


@pytest.mark.parametrize("initial", [10, {2025: 10}, [10, None], [10, "10000 kg/yr"]])
def test_an_opening_stock(initial):
    assert result(YEARS | {"S": 1, "stored": "はい", "W": {"initial": initial}}, "W") == [11, 12]


def test_the_initial_of_a_list_s_first_item_may_differ_by_year():
    model = load("""
    variables: {R: {unit: t, equation: "sum(W, months)"}}
    lists: {months: {variables: {W: {unit: t, initial: 0, equation: preceding(W)}}}}
    """)
    assert list(santei.evaluate(model, YEARS | {"months.jan.W.initial": [1, 2]})["R"].magnitude) == [1, 2]


@pytest.mark.parametrize("blank", [None, "", " ", {"value": None}, {2025: None, 2026: ""}])
def test_a_blank_is_not_given(blank):
    assert result(YEARS | {"S": 3, "share": blank}) == [3, 3]
    assert [p.code for p in problems(result, YEARS | {"S": blank})] == ["missing-input"]


def test_only_an_unnamed_item_that_is_all_blank_is_absent():
    sample = {"name": None, "FC": None, "rho": ""}
    assert result({"S": 0, "fuels": [sample, FUEL]}, "fuels.2.FC") == 2
    warnings = santei.evaluate(MODEL, {"S": 0, "fuels": [sample]}).to_dict()["warnings"]
    assert [warning["code"] for warning in warnings] == ["unconfirmed"]
    named = problems(result, {"S": 0, "fuels": [sample | {"name": "a"}]})
    assert [problem.path for problem in named] == ["fuels.a.FC", "fuels.a.rho"]


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        (("fuels.1.FC", "6 kL"), 4),
        (("fuels", "[{name: b, FC: 10 t, rho: 1 t/t}]"), 10),
        (("fuels", "[]"), 0),
        (("fuels", "none"), 0),
    ],
)
def test_a_setting_replaces_a_value_or_a_whole_list(setting, expected):
    program = program_of(MODEL)
    draft = read_inputs(program.model, {"S": 0, "fuels": [FUEL, FUEL]}, [setting])
    assert calculate(program, draft).value("R").by_year == [expected]


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"S": True}, "bad-number"),
        ({"S": float("nan")}, "bad-number"),
        ({"S": [1, 2]}, "needs-years"),
        (YEARS | {"S": [1, 2, 3]}, "missing-year"),
        (YEARS | {"S": [1, None]}, "missing-year"),
        (YEARS | {"S": {2025: 1, 2026: 2, 2027: 3}}, "bad-years"),
        (YEARS | {"S": {2025: 1, "2025": 2, 2026: 2}}, "wrong-shape"),
        (YEARS | {"S": "3 t"}, "ambiguous-amount"),
        ({"years": [2026, 2025], "S": 1}, "bad-years"),
        ({"years": "2025-26", "S": 1}, "bad-years"),
        ({"years": 10, "S": 1}, "bad-years"),
        (YEARS | {"S": 1, "stored": True, "W.initial": [10, 20]}, "wrong-shape"),
        (YEARS | {"S": 1, "stored": True, "W.initial": {2026: 20}}, "wrong-shape"),
        ({"S": 1, "share": {"value": None, "source": "Lab report 12"}}, "missing-input"),
        ({"S": 1, "fuels": FUEL}, "wrong-shape"),
        ({"S": 1, "fuels": [FUEL], "fuels.1.FC": "1 kL"}, "duplicate"),
        ({"S": 1, "fuels": [FUEL | {"FC": 2}]}, "missing-unit"),
    ],
)
def test_a_slip_is_one_problem(inputs, code):
    assert [problem.code for problem in problems(result, inputs)] == [code]


NAMES = "R W S share stored fuels FC rho name years project fuels.a.FC W.initial 2025 2026"
DETAILS = "value unit source uncertainty initial distribution low high"
WORDS = "2 t|3 kg/day|2 kL|1 t/m3|10 %|-5 %|1e308|t|kL|uniform|lognormal|2025-2026|true|none| "
KEYS = st.sampled_from([*NAMES.split(), *DETAILS.split(), 2025, 2026, None, 1.5, (1,)]) | st.text(max_size=4)
ODD = [10**400, b"1", 1j, object(), {1}, range(3), Fraction(1, 3), Decimal("sNaN"), np.float32(2), np.True_]
ODD += [np.array(1.0), np.ones((2, 2)), np.array(["1", "x"]), np.array([]), np.datetime64("2025")]
ODD += [QUANTITY(1, "t"), QUANTITY([1, 2], "kg"), QUANTITY(1, "degF"), QUANTITY(1, "kg").units]
LEAVES = st.one_of(
    st.sampled_from([None, True, 0, 1, 2025, *WORDS.split("|")]),
    st.integers(0, len(ODD) - 1).map(lambda at: ODD[at]),
    st.floats(),
    st.text(max_size=8),
)
DATA = st.recursive(
    LEAVES, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3), max_leaves=6
)
DETAILED = st.dictionaries(st.sampled_from(DETAILS.split()), DATA, max_size=3)
ITEMS = st.lists(st.dictionaries(st.sampled_from(["name", "FC", "rho"]), DATA | DETAILED), max_size=2)


@settings(max_examples=400)
@given(
    st.sampled_from([{}, YEARS]),
    st.dictionaries(st.sampled_from(NAMES.split()) | KEYS, DATA | DETAILED | ITEMS, max_size=2),
)
def test_any_data_gives_a_result_or_a_refusal(years, inputs):
    try:
        values = santei.evaluate(MODEL, {"S": 1} | years | inputs).to_dict()["values"]
    except santei.SanteiError as error:
        assert error.problems and str(error)
    else:
        assert np.isfinite(values["R"]["value"]).all()


CELLS = st.sampled_from([*NAMES.split(), *WORDS.split("|"), "", "", "1", "1,5", "{", "{2025: 1}", "#", '"'])
HEADS = st.sampled_from(["unit", "source", "uncertainty", "default", "2025", "2026", "note", "", "name"])


@settings(max_examples=150)
@given(
    st.lists(HEADS, max_size=4), st.lists(st.lists(CELLS, max_size=5), max_size=4), st.sampled_from(",;\t")
)
def test_any_table_gives_a_result_or_a_refusal(tmp_path_factory, heads, rows, separator):
    file = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    rows = [["name", "value", *heads], ["S", "1"], *(row[: len(heads) + 2] for row in rows)]
    file.write_text("\n".join(separator.join(row) for row in rows), encoding="utf-8")
    try:
        assert np.isfinite(result(file)).all()
    except santei.SanteiError as error:
        assert all(problem.place for problem in error.problems)
