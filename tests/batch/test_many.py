"""`evaluate_many` on the tables that Python programs hold."""

import random
from decimal import Decimal
from math import nan

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

import santei
from santei import evaluate_many
from santei.batch import job
from support import load, problems


def numbers(out, name="R"):
    return [None if each != each else each for each in out[name].magnitude.tolist()]


def codes(out):
    return [[problem.code for problem in out.problems(row)] for row in range(len(out))]


@pytest.mark.parametrize(
    "column",
    [
        [0.1, None, 3],
        (0.1, nan, "3 t/yr"),
        np.array([0.1, nan, 3]),
        np.array([0.1, nan, 3], np.float32),
        np.array(["0.1", " ", "３"]),
        np.ma.array([0.1, 99, 3], mask=[False, True, False]),
        [Decimal("0.1"), None, pint.Quantity(3000, "kg/year")],
        pint.Quantity(np.array([100, nan, 3000]), "kg/year"),
        pl.Series([0.1, None, 3.0]),
        pl.Series([0.1, nan, 3.0], dtype=pl.Float32),
        pl.Series(["0.1", None, "3"], dtype=pl.Categorical),
        pd.Series([0.1, None, 3], dtype="Float64"),
        pd.Series(["0.1", None, "3"]),
        pd.Series(["0.1", None, "3"], dtype="category"),
        pd.Series([0.1, pd.NA, "3"], dtype=object),
    ],
    ids=lambda column: f"{type(column).__name__}-{getattr(column, 'dtype', '')}",
)
def test_a_blank_takes_the_base_in_every_kind_of_column(plant, column):
    assert numbers(evaluate_many(plant, {"S": column}, {"S": 7})) == [0.1, 7, 3]


@pytest.mark.parametrize("frame", [dict, pd.DataFrame, pl.DataFrame, pl.LazyFrame])
def test_branches_and_items_differ_by_row(plant, frame):
    table = {
        "Project": ["007", "b", "c"],
        "S [kg/yr]": [1000, 2000, 3000],
        "kind": ["開放", None, "OPEN"],
        "fuels.boiler.FC": [None, "2 kL/yr", "4000 kg/yr"],
        "fuels.boiler.CV": [None, "3 t/kL", "0.5 t/t"],
    }
    out = evaluate_many(plant, frame(table), columns=["gross", "kind"])
    assert str(out["R"].units) == "t / yr"
    assert (numbers(out), numbers(out, "gross")) == ([2, 8, 10], [1, 8, 5])
    assert list(out["kind"]) == ["open", "closed", "open"]
    assert list(out["project"]) == ["007", "b", "c"]
    assert out.to_polars().columns == [
        *table,
        "R [t/yr]",
        "gross [t/yr]",
        "kind (result)",
        "error",
        "warnings",
    ]


def test_a_bad_row_fails_alone_and_the_table_is_left_as_it_was(plant):
    share, S = np.array([0.5, 80, 1, np.inf, 1, 1]), [2, 2, "2 kWh", 2, None, True]
    out = evaluate_many(plant, {"S": S, "share": share})
    assert numbers(out) == [1, None, None, None, None, None]
    assert codes(out) == [
        [],
        ["out-of-range"],
        ["unit-mismatch"],
        ["bad-number"],
        ["missing-input"],
        ["bad-number"],
    ]
    assert out["error"][0] == ""
    assert out["error"][1] == "out-of-range: share: 80 is above the maximum of 1 (did you mean 80 %?)"
    assert list(out.failed) == [False, True, True, True, True, True]
    assert list(share) == [0.5, 80, 1, np.inf, 1, 1]


def test_an_unreadable_cell_does_not_fall_back_on_the_default(plant):
    out = evaluate_many(plant, {"share": ["n/a", "nan", "inf", "1,5", "-"]}, {"S": 1})
    assert numbers(out) == [None] * 5


def test_warnings_and_conditions_are_told_by_row(plant):
    table = {"permitted": np.array([True, False, True]), "gross": [None, None, 5], "S": [1, 1, None]}
    out = evaluate_many(plant, table, columns="lawful")
    assert codes(out) == [[], ["not-met"], ["override"]]
    assert out["warnings"][1] == "not-met: lawful: the condition is not met"
    assert (numbers(out), list(out["lawful"])) == ([1, 1, 5], ["met", "not met", "met"])


def test_many_distinct_cells_with_units_read_as_they_do_singly(plant):
    chance = random.Random(1)
    forms = ["{} kg/day", "{} t/yr", "{}e1 kg/yr", "{} t", "{}万t/yr", "{} kWh", "{} to 9", "{}%", "-{} t/月"]
    cells = [chance.choice(forms).format(chance.randrange(10**5) / 1000) for _ in range(900)]

    def singly(cell):
        try:
            return santei.evaluate(plant, {"S": cell})["R"].magnitude
        except santei.SanteiError:
            return nan

    found = evaluate_many(plant, {"S": cells})["R"].magnitude
    np.testing.assert_allclose(found, [*map(singly, cells)], rtol=1e-15)
    assert 200 < np.isnan(found).sum() < 500


@pytest.mark.parametrize("names", [list("ababca"), [1, 2, 1, 2, 3, 1], ["a", "b", " a", "b", "c", "a "]])
@pytest.mark.parametrize("chunk", [1, 1000])
def test_a_projects_rows_may_stand_in_any_order(plant, names, chunk, monkeypatch):
    monkeypatch.setattr(job, "_PROJECTS", chunk)
    table = {"project": names, "year": [2027, 2031, 2025, 2030, "2025年度", 2026], "S": [1, 2, 8, 4, 5, 2]}
    assert numbers(evaluate_many(plant, table, {"kind": "heap"})) == [4, 4, 8, 4, 5, 6]


@pytest.mark.parametrize("years", [[9999, 10000], [-2, -1], [2025, 2027], [2025, 2025]])
def test_years_that_all_numbered_projects_share_are_still_checked(plant, years):
    out = evaluate_many(plant, {"project": np.array([1, 1, 2, 2]), "year": np.array(years * 2)}, {"S": 3})
    assert [out.problems(row)[0].code for row in range(4)] == ["bad-years"] * 4


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"year": [2025, 2027]}, "bad-years: year: the years have a gap: 2026 missing"),
        ({"year": [2025, 2025]}, "bad-years: year: this project has two rows for 2025"),
        ({"year": [2025, None]}, "bad-years: year: a row of this project has no year"),
        ({"year": [2025, 2025.5]}, 'bad-years: year: "2025.5" is not a year'),
        ({"project": [None, " "]}, "missing-input: project: this row names no project"),
        ({"share": [0.5, None]}, "missing-year: share: it has no value for 2026"),
        ({"share": [0.5, 2]}, "out-of-range: share: 2 is above the maximum of 1 (in 2026)"),
    ],
)
def test_a_slip_in_one_year_fails_the_project(plant, change, told):
    bad = {"project": ["a", "a"], "year": [2025, 2026], "share": [1, 1]} | change
    good = {"project": "b", "year": 2025, "share": None}
    out = evaluate_many(
        plant, {name: [cells[0], good[name], cells[1]] for name, cells in bad.items()}, {"S": 3}
    )
    assert numbers(out) == [None, 3, None]
    assert out["error"][0] == out["error"][2]
    assert out["error"][0].startswith(told)


def test_a_column_that_is_steady_in_some_projects_only(plant):
    table = {
        "project": [1, 1, 2, 2],
        "year": [2025, 2026] * 2,
        "S [t]": [4, 4, 2, 2],
        "share": [1, 1, 1, 0.5],
    }
    assert numbers(evaluate_many(plant, table, {"kind": "heap"})) == [4, 6, 2, 2]


def test_a_series_in_the_base_serves_the_years_that_it_has(plant):
    table = {"project": list("abcd"), "year": [2026, 2025, 2030, 2030], "S": [None, None, None, 9]}
    out = evaluate_many(plant, table, {"years": [2025, 2026], "S": [1, 2]})
    assert (numbers(out), codes(out)) == ([2, 1, None, 9], [[], [], ["missing-year"], []])


def test_an_opening_stock_belongs_to_the_first_year(plant):
    table = {
        "project": list("aabbccdd"),
        "year": [2025, 2026] * 4,
        "W.initial": [8, None, 8, 8, 8, 0, None, 8],
    }
    out = evaluate_many(plant, table, {"S": 0, "kind": "heap"})
    assert numbers(out) == [4, 2, 4, 2, None, None, None, None]
    assert codes(out)[4:] == [["wrong-shape"]] * 4


@pytest.mark.parametrize(
    "base", [{"years": [2025, 2026], "S": 2}, {"S": {2025: 2, 2026: 2}, "W.initial": {2025: 0}}]
)
def test_a_stock_does_not_start_again_where_a_project_starts_later_than_the_base(plant, base):
    table = {"project": list("abcd"), "year": [2025, 2026, 2026, 2026], "W.initial": [None, None, 2, None]}
    out = evaluate_many(plant, table | {"kind": ["heap", "heap", "heap", "closed"]}, base)
    assert (numbers(out), codes(out)[1]) == ([2, None, 3, 2], ["bad-years"])


def test_without_a_year_column_a_row_has_all_the_years_of_the_base(plant):
    out = evaluate_many(plant, {"S": [4, "8 t"]}, {"years": [2025, 2026], "kind": "heap"})
    np.testing.assert_array_equal(out["R"].magnitude, [[4, 6], [nan, nan]])
    assert codes(out) == [[], ["ambiguous-amount"]]
    assert out.to_polars().row(0, named=True)["R 2026 [t/yr]"] == 6


def test_a_value_whose_measure_differs_by_row_comes_with_it(plant):
    table = {"fuels.a.FC": ["2000 L/yr", "3 t/yr"], "fuels.a.CV": ["1 t/kL", "1 t/t"]}
    out = evaluate_many(plant, table, {"S": 0}, columns=["fuels.a.FC"])
    assert out.to_polars().select("fuels.a.FC [amount/yr]", "fuels.a.amount").rows() == [(2, "kL"), (3, "t")]
    assert problems(out.__getitem__, "fuels.a.FC")[0].code == "measure-mismatch"
    alike = evaluate_many(
        plant, {name: cells[:1] for name, cells in table.items()}, {"S": 0}, columns=["fuels.a.FC"]
    )
    assert alike["fuels.a.FC"].to("L/yr").magnitude == pytest.approx([2000])


def test_a_pandas_index_is_kept_and_may_hold_project_and_year(plant):
    frame = pd.DataFrame({"project": ["a", "a"], "year": [2026, 2025], "S": [1, 4]}).set_index(
        ["project", "year"]
    )
    assert evaluate_many(plant, frame, {"kind": "heap"}).to_pandas().loc[("a", 2026), "R [t/yr]"] == 3


@pytest.mark.parametrize("table", [{"S": []}, {"project": [], "year": [], "S": []}])
def test_a_table_of_no_rows(plant, table):
    assert evaluate_many(plant, table).to_polars().shape == (0, len(table) + 3)


def test_a_caveat_is_shown():
    out = evaluate_many(
        load("status: A draft\nvariables: {R: {unit: t, equation: x}, x: {unit: t}}"), {"x": [1]}
    )
    assert out.status == out.to_polars()["status"][0] == repr(out).splitlines()[-1] == "A draft"


@pytest.mark.parametrize(
    ("table", "base", "expected"),
    [
        (
            {"shar": [1], "S [kWh]": [1], "kind [t]": [1]},
            None,
            ["unknown-name", "unit-mismatch", "unit-mismatch"],
        ),
        ({"S": [1], "S [t/yr]": [1]}, None, ["duplicate"]),
        ({"S": [1], "share": [1, 1]}, None, ["wrong-shape"]),
        ({"S": 1}, None, ["wrong-shape"]),
        ({"S": [1], "error": [""]}, None, ["wrong-shape"]),
        ({}, None, ["wrong-shape"]),
        ("table.csv", None, ["wrong-shape"]),
        ({"S": [1]}, {"share": "much"}, ["bad-number"]),
        ({"S": [1], "year": [2025]}, {"shar": 1}, ["unknown-name"]),
    ],
)
def test_what_concerns_every_row_is_raised(plant, table, base, expected):
    assert [problem.code for problem in problems(evaluate_many, plant, table, base)] == expected


def test_further_columns_must_exist(plant):
    found = problems(lambda: evaluate_many(plant, {"S": [1]}, columns=["gros", "fuels.none.FC"]))
    assert [problem.path for problem in found] == ["gros", "fuels.none.FC"]
    assert "columns=['span']" in problems(evaluate_many(plant, {"S": [1]}).__getitem__, "span")[0].hint


@pytest.mark.parametrize(
    ("projects", "years", "expected"),
    [
        ([1, 1, 2, 2], [2025, 2026, 2025, 2026], [4, 6, 8, 12]),
        ([1, 1, 2, 2], [2025, 2026, 2026, 2025], [4, 6, 12, 8]),
        ([1, 1, 2, 3], [2025, 2026, 2025, 2026], [4, 6, 8, 8]),
        ([1, 1, 1, 1], [2025, 2026, 2025, 2026], [None] * 4),
        ([1, 1, 2, 2], [2026, 2025, 2026, 2025], [6, 4, 12, 8]),
    ],
)
def test_numbered_projects_that_only_look_regular(plant, projects, years, expected):
    table = {"project": np.array(projects), "year": np.array(years), "S": np.array([4.0, 4, 8, 8])}
    assert numbers(evaluate_many(plant, table, {"kind": "heap"})) == expected


def test_a_project_that_comes_again_is_one_project(plant):
    table = {"project": np.array([1, 1, 2, 2, 1, 1]), "year": np.array([2025, 2026] * 3)}
    assert numbers(evaluate_many(plant, table, {"S": 1})) == [None, None, 1, 1, None, None]


@pytest.mark.parametrize("years", [{}, {"years": [2025, 2026, 2027]}])
def test_a_value_is_kept_for_as_long_as_anything_reads_it(years):
    methodology = load("""
        variables:
          R: {unit: 1, cases: [{when: gap >= 24, equation: shown + tested}, {equation: 0}]}
          gap: {unit: 1, equation: large - 1000.1}
          large: {unit: 1, equation: x * half * 2}
          half: {unit: 1, equation: 1 / 2}
          shown: {unit: 1, equation: twice + half}
          twice: {unit: 1, equation: 2 * x}
          tested: {unit: 1, equation: twice - 2 * x}
          x: {unit: 1}
        conditions: {none: {test: tested == 0}}
    """)
    base = years | {"x": dict.fromkeys(years["years"], 1024.1) if years else 1024.1}
    out = evaluate_many(methodology, {"project": [1, 2]}, base, columns=["shown", "none"])
    assert np.allclose([out["R"].magnitude, out["shown"].magnitude], 2048.7)
    assert out["none"].tolist() == ["met", "met"]
