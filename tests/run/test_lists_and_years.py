import numpy as np
import pytest

from santei import evaluate
from support import load, problems

FUELS = """
variables:
  R: {unit: GJ/yr, equation: "sum(FC * CV, fuels, counted)"}
lists:
  fuels:
    measures: [amount]
    FLAG: true
    variables:
      FC: {unit: amount/yr}
      CV: {unit: GJ/amount, default: "values[fuel].CV", max: [150 GJ/t, 0.2 GJ/Nm3]}
      fuel: {choices: values}
      counted: {choices: [true, false], default: true}
tables:
  values:
    source: A handbook
    columns: {CV: GJ/amount}
    rows:
      oil: {label: {ja: 軽油}, CV: 38 MJ/L, source: Its page 2}
      coal: {CV: 25 GJ/t}
      waste: {}
"""
STOCK = """
results: [A, W]
variables:
  W: {unit: t, equation: w * year_length + previous(W) / 2, initial: 0, min: 0}
  A: {unit: t/yr, equation: previous(W) / 2 / year_length}
  w: {unit: t/yr}
  year_length: {unit: yr, value: 1}
"""


@pytest.fixture(scope="module")
def fuels():
    return load(FUELS.replace("FLAG", "confirm"))


@pytest.fixture(scope="module")
def stock():
    return load(STOCK)


def test_each_item_brings_its_measure(fuels):
    items = [
        {"name": "No.1", "FC": "2000 L/yr", "fuel": "軽油"},
        {"FC": "3 t", "fuel": "COAL"},
        {"FC": "1000 Nm3/yr", "CV": "45 MJ/Nm3"},
        {"FC": "9 t/yr", "counted": False},
    ]
    values = evaluate(fuels, {"fuels": items}).to_dict()["values"]
    assert values["R"]["value"] == pytest.approx(76 + 75 + 45)
    assert values["fuels.No.1.CV"] == {
        "value": 38,
        "unit": "GJ/kL",
        "origin": "default",
        "source": "Its page 2",
    }
    assert values["fuels.2.CV"]["source"] == "A handbook"
    assert values["fuels.3.FC"]["unit"] == "Nm3/yr"
    assert "fuels.4.FC" not in values


@pytest.mark.parametrize(
    ("item", "code"),
    [
        ({"FC": "2 t/yr", "fuel": "oil"}, "measure-mismatch"),
        ({"FC": "2 kL/yr", "CV": "40 GJ/t"}, "measure-mismatch"),
        ({"FC": 2, "fuel": "oil"}, "missing-unit"),
        ({"FC": "2 t/yr", "fuel": "waste"}, "missing-input"),
        ({"FC": "2 Nm3/yr", "CV": "45 GJ/Nm3"}, "out-of-range"),
    ],
)
def test_a_faulty_item_is_named(fuels, item, code):
    (problem,) = problems(evaluate, fuels, {"fuels": [{"name": "truck", **item}]})
    assert problem.code == code
    assert problem.path.startswith("fuels.truck")


def test_an_omitted_list_is_empty_but_warns(fuels):
    omitted = evaluate(fuels)
    assert omitted["R"].magnitude == 0
    assert [(w.code, w.path) for w in omitted.warnings] == [("unconfirmed", "fuels")]
    assert not evaluate(fuels, {"fuels": []}).warnings
    assert evaluate(fuels, {"fuels": [{"FC": 0}]})["R"].magnitude == 0


@pytest.mark.parametrize("inputs", [{}, {"fuels": []}])
def test_a_required_list_needs_an_item(inputs):
    (problem,) = problems(evaluate, load(FUELS.replace("FLAG", "required")), inputs)
    assert (problem.code, problem.path) == ("missing-input", "fuels")


def test_items_may_read_their_own_list_and_the_item_before():
    methodology = load("""
    variables: {R: {unit: "1", equation: "sum(so_far, parts)"}}
    lists:
      parts:
        variables:
          x: {unit: t}
          share: {unit: "1", equation: "x / sum(x, parts) * x / x"}
          so_far: {unit: "1", equation: preceding(so_far) + share, initial: 0}
    """)
    result = evaluate(methodology, {"parts": [{"x": 1}, {"x": 2}, {"x": 5}]})
    assert [result[f"parts.{n}.so_far"].magnitude for n in (1, 2, 3)] == [1 / 8, 3 / 8, 1]


def test_a_key_may_offer_some_rows_only():
    methodology = load("""
    variables:
      R: {unit: t, equation: "figures[some].v + figures[every].v"}
      some: {choices: [c, b]}
      every: {choices: figures, default: some}
    tables: {figures: {columns: {v: t}, rows: {a: {v: 1}, b: {v: 2}, c: {v: 4}}}}
    """)
    assert evaluate(methodology, {"some": "c"})["R"].magnitude == 8
    assert evaluate(methodology, {"some": "b"})["every"] == "b"


def test_a_stock_is_carried_from_year_to_year(stock):
    result = evaluate(stock, {"years": [2025, 2026, 2027], "w": {2025: "8 t", 2026: 4, 2027: 0}})
    np.testing.assert_array_equal(result["W"].magnitude, [8, 8, 4])
    values = result.to_dict()["values"]
    assert values["A"] == {
        "value": [0, 4, 4],
        "unit": "t/yr",
        "origin": "computed",
        "total": 8,
        "total_unit": "t",
    }
    assert "total" not in values["W"]
    assert values["year_length"]["value"] == [1, 1, 1]
    assert result.total("A").m_as("kg") == 8000


def test_an_opening_stock_is_no_override(stock):
    result = evaluate(stock, {"years": [2027], "w": 0, "W": {"initial": "8000 kg"}})
    assert result["A"].magnitude.tolist() == [4]
    assert not result.warnings


def test_looking_back_needs_years(stock):
    assert [p.code for p in problems(evaluate, stock, {"w": 1})] == ["needs-years"]


def test_a_fault_names_its_year(stock):
    (problem,) = problems(evaluate, stock, {"years": [2025, 2026, 2027], "w": [2, -5, 0]})
    assert problem.path == "W"
    assert "2026" in problem.message


def test_a_year_that_does_not_need_a_value_holds_no_nan():
    methodology = load("""
    variables:
      R: {unit: "1", cases: [{when: a > 0, equation: inverse}, {equation: 0}]}
      inverse: {unit: "1", equation: 1 / a}
      a: {unit: "1"}
    """)
    result = evaluate(methodology, {"years": [1, 2], "a": [0, 4]})
    assert result.to_dict()["values"]["inverse"]["value"] == [None, 0.25]
    assert result["inverse"].magnitude.tolist() == [None, 0.25]


@pytest.mark.parametrize(("share", "expected"), [(0.5, [2.5, 3, 3.5]), ([0.5, 0, 1], [2.5, 6, 0])])
def test_parentheses_are_worked_anew_when_what_they_read_changes(share, expected):
    methodology = load("""
    variables:
      R: {unit: t, equation: "sum((x + a) * (1 - share), parts) - a * (1 - share)"}
      a: {unit: t}
      share: {unit: "1"}
    lists: {parts: {variables: {x: {unit: t}}}}
    """)
    inputs = {"years": [1, 2, 3], "a": [1, 2, 3], "share": share, "parts": [{"x": 1}, {"x": 3}]}
    assert evaluate(methodology, inputs)["R"].magnitude.tolist() == expected
