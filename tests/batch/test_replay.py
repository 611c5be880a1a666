"""A replay gives what a run on whole columns gives, or leaves the projects to one."""

import math
import pickle
import random
from math import inf, nan
from unittest import mock

import numpy as np
import pytest

import santei
from santei.api.methodology import program_of
from santei.batch import job, replay
from santei.batch.recording import NotRecordableError, Recording
from santei.inputs.column_values import ColumnValues
from santei.inputs.sources import read_inputs
from santei.run.cells import all_cells
from santei.run.single import calculate, unit_of
from support import EXAMPLES, SHIPPED, load

FORMULA = """
variables:
  R: {{unit: 1, cases: [{{when: "{when}", equation: "{then}"}}, {{equation: "{otherwise}"}}]}}
  W: {{unit: 1, equation: "previous(W) / 2 + {deposit}", initial: 0, max: 1000}}
  x: {{unit: 1, min: -5, max: 9}}
  y: {{unit: 1, min: 0, warn_below: 0.25}}
  z: {{unit: 1, default: 2}}
  absent: {{unit: 1}}
conditions:
  holds: {{test: "{test}"}}
"""


def formula(then="x", when="x == x", otherwise="0", deposit="y", test="x == x"):
    return load(FORMULA.format(then=then, when=when, otherwise=otherwise, deposit=deposit, test=test))


def replayed(methodology, table, base=None, columns=(), most_odd=1):
    """The batch, and the positions of the projects that a replay did, in chunks of 7 and blocks of 6 rows."""
    done, run = [], replay.Replay.run

    def spied(self, projects):
        if (odd := run(self, projects)) is not None:
            done.extend(np.array(projects)[~odd].tolist())
        return odd

    with (
        mock.patch.multiple(job, _FEWEST_TO_REPLAY=1, _PROJECTS=7, THREADS=1),
        mock.patch.multiple(replay, _BLOCK_ROWS=6, _MOST_ODD=most_odd),
        mock.patch.object(replay.Replay, "run", spied),
    ):
        return santei.evaluate_many(methodology, table, base, columns=columns), done


def compare(methodology, table, base=None):
    """Gives the projects that a replay did, once the batch is seen to equal that of a run on columns."""
    further = list(program_of(methodology).model.conditions)
    found, done = replayed(methodology, table, base, further)
    expected = santei.evaluate_many(methodology, table, base, columns=further)
    for name in (*methodology.results, *further):
        np.testing.assert_array_equal(*(getattr(out[name], "m", out[name]) for out in (found, expected)))
    for row in range(len(found)):
        one, other = ({(each.code, each.path) for each in out.problems(row)} for out in (found, expected))
        assert one == other
    return done


def test_a_large_table_is_replayed_and_a_stock_is_carried_on(plant):
    projects, sludge = 45_001, np.random.default_rng(0).uniform(1, 9, (45_001, 3))
    table = {
        "project": np.repeat(np.arange(projects), 3),
        "year": np.tile([2025, 2026, 2027], projects),
        "S": sludge.ravel(),
    }
    with mock.patch("santei.batch.runner.by_year", side_effect=AssertionError("a column was rearranged")):
        out = santei.evaluate_many(plant, table, {"kind": "heap", "share": 0.5}, columns=["S", "lawful"])
    halves = np.array([[1, 0.5, 0.25], [0, 1, 0.5], [0, 0, 1]])
    given = sludge.flatten()
    sludge[:] = 0  # the caller's own array
    for batch in (out, pickle.loads(pickle.dumps(out))):
        np.testing.assert_allclose(batch["R"].m, (given.reshape(-1, 3) / 2 @ halves).ravel(), rtol=1e-15)
        np.testing.assert_array_equal(batch["S"].m, given)
        assert set(batch["lawful"]) == {"met"}


@pytest.mark.parametrize(("most_odd", "expected"), [(0.5, [0, 1, 3, 5]), (0.2, [])])
def test_odd_projects_are_told_in_their_own_words_however_many_they_are(most_odd, expected):
    out, done = replayed(formula("1 / x"), {"x": [1, 2, 10, 8, 11, 4]}, most_odd=most_odd)
    assert done == expected
    np.testing.assert_array_equal(out["R"].m, [1, 0.5, nan, 0.125, nan, 0.25])
    assert "10 is above the maximum of 9" in out["error"][2]
    assert "11 is above the maximum of 9" in out["error"][4]


def test_each_cohort_has_its_own_recording():
    table = {
        "project": [1, 1, 2, 2, 3, 3, 4, 4],
        "year": [2025, 2026] * 2 + [2027, 2028] * 2,
        "y": [2, 4, 6, 8] * 2,
    }
    out, done = replayed(formula("W + year"), table, {"x": 1})
    assert done == [0, 1, 0, 1]
    assert (out["R"].m - table["year"]).tolist() == [2, 5, 6, 11] * 2


def test_cells_in_different_measures_are_not_taken_for_the_first_one(plant):
    out, _ = replayed(plant, {"fuels.a.FC": ["1 t/yr", "1 kL/yr"]}, {"S": 1, "fuels.a.CV": "2 t/t"})
    np.testing.assert_array_equal(out["R"].m, [3, nan])
    assert [problem.code for problem in out.problems(1)] == ["measure-mismatch"]


def test_an_odd_project_may_need_the_steps_of_its_years():
    methodology = load("""
        variables:
          R: {unit: t/yr, cases: [{when: x > 1, equation: "count(months) * a"}, {equation: x * a}]}
          x: {unit: 1}
          a: {unit: t/yr, value: 1}
        lists:
          months: {every: month, variables: {n: {unit: 1, default: 1}}}
    """)
    out, done = replayed(methodology, {"project": [1, 2, 3], "year": [2025] * 3, "x": [0.5, 2, 0.25]})
    assert done == [0, 2]
    assert out["R"].m.tolist() == [0.5, 12, 0.25]


@pytest.mark.parametrize(
    ("then", "odd", "code"),
    [
        ("x + z", {"x": nan}, "missing-input"),
        ("x + z", {"x": 9.001}, "out-of-range"),
        ("x + z", {"z": inf}, "bad-number"),
        ("x + y", {"y": -1}, "out-of-range"),
        ("x + y", {"y": nan}, "missing-input"),
        ("x + y", {"y": 0.1}, "implausible"),
        ("z * z", {"z": 1e200}, "overflow"),
        ("x / (z * z)", {"z": 1e200}, "overflow"),
        ("ln(x)", {"x": -1}, "undefined"),
        ("1 / exp(z)", {"z": 800}, "overflow"),
        ("z / (1 - x - y)", {"x": 0.3, "y": 0.7}, "division-by-zero"),
    ],
)
def test_the_odd_project_is_told(then, odd, code):
    usual = {"x": 0.1, "y": 0.5, "z": 3.0}
    table = {name: [value, odd.get(name, value), value * 1.1] for name, value in usual.items()}
    out, done = replayed(formula(then), table)
    assert done == [0, 2]
    assert code in [problem.code for problem in out.problems(1)]
    assert out.problems(0) == out.problems(2) and code not in [problem.code for problem in out.problems(0)]


@pytest.mark.parametrize("first", [0.5, 1, 2])
@pytest.mark.parametrize("limit", ["1", "z"])
@pytest.mark.parametrize(
    ("sign", "holds"),
    [("<", "100"), ("<=", "110"), (">", "001"), (">=", "011"), ("==", "010"), ("!=", "101")],
)
def test_each_project_takes_its_own_branch(first, limit, sign, holds):
    table = {"x": [first, 0.5, 1, 2], "z": [1.0] * 4}
    out, done = replayed(formula("1", f"x {sign} {limit}"), table)
    assert out["R"].m[1:].tolist() == [int(each) for each in holds]
    assert 1 + [0.5, 1, 2].index(first) in done


def test_the_first_projects_warnings_are_every_projects():
    out, done = replayed(formula(test="x > 5"), {"x": [1, 2, 3], "z": [1, 2, 3]})
    assert done == [0, 1, 2]
    assert {each.code for each in out.problems(2)} == {"not-met", "unused-input"}


def test_an_odd_project_has_its_own_warnings_and_outcome():
    out, done = replayed(formula(test="x > 5"), {"x": [1, 6, 3]}, columns=["holds"])
    assert done == [0, 2]
    assert list(out["holds"]) == ["not met", "met", "not met"]
    assert [bool(each) for each in out["warnings"]] == [True, False, True]


def test_a_row_may_stand_for_several_years():
    out, done = replayed(formula("W"), {"x": [1, 1], "y": [4, 8]}, {"years": [2025, 2026, 2027]})
    assert done == [0, 1]
    assert out["R"].m.tolist() == [[4, 6, 7], [8, 12, 14]]


def test_amounts_of_a_part_year(plant):
    out, done = replayed(plant, {"S [t/yr]": [365, 730]}, {"period": "2025-12-22..2026-01-05"})
    assert done == [0, 1]
    np.testing.assert_allclose(out.amounts("R").m, [[10, 5], [20, 10]], rtol=1e-15)


@pytest.mark.parametrize(
    "take",
    [float, bool, np.asarray, math.isfinite, np.isnan, lambda x: np.where(True, x, 0), np.ones(2).__mul__],
)
def test_the_recorded_projects_own_number_cannot_be_taken_out(take):
    (number,) = Recording(1).column(ColumnValues(np.array([1.5]))).numbers
    with pytest.raises(NotRecordableError):
        take(number)


def expression(chance, depth):
    if not depth or chance.random() < 0.2:
        return chance.choice([*"xyzxyz", "W", "previous(W)", "0", "1", "0.5", "(year - 2025)"])
    one, other = (expression(chance, depth - 1) for _ in range(2))
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / {})"] * 3
    forms += ["min({}, {})", "max({}, {})", "abs({})", "ln({})", "sqrt({})", "exp({})", "(-{})", "({})^2"]
    return chance.choice([*forms, "floor({})", "({} * absent)"]).format(one, other)


def decision(chance):
    tests = [
        f"{expression(chance, 1)} {chance.choice(['<', '<=', '>', '>=', '==', '!='])} {expression(chance, 1)}"
        for _ in range(chance.choice([1, 1, 2]))
    ]
    return chance.choice([" and ", " or "]).join(tests)


def compare_at_random(chance):
    try:
        methodology = formula(
            expression(chance, 3),
            decision(chance),
            expression(chance, 2),
            chance.choice("xy"),
            decision(chance),
        )
    except santei.SanteiError:  # such as a constant divided by 0
        return []
    years = [2025, 2026, 2027][: chance.choice([1, 2, 3])]
    odd = [0, -0.0, 0.5, 1, 2, -1, 0.1, 9, 10, 1e-300, 1e300, nan, inf]
    table = {"project": np.repeat(np.arange(12), len(years)), "year": np.tile(years, 12)}
    for name in "xyz":
        usual = chance.choice([0.5, 1, 2, 3.5, 0])
        near = [usual, usual, usual * 1.01, math.nextafter(usual, 9), math.nextafter(usual, 0)]
        table[name] = np.array(
            [chance.choice(odd if chance.random() < 0.06 else near) for _ in years * 12], float
        )
    return compare(methodology, table)


def test_random_formulas():
    assert sum(len(compare_at_random(random.Random(seed))) for seed in range(100)) > 60


def test_the_library_around_its_examples():
    chance, replayed_whole = np.random.default_rng(0), set()
    for base in (EXAMPLES / f"{name}.yaml" for name in SHIPPED):
        if not base.exists():
            continue
        program = program_of(methodology := santei.load(base.stem))
        cells = all_cells(calculate(program, read_inputs(program.model, base)).run)
        factors = np.array([1, 0.999, 0.9, 0.5, 0, -1])
        table = {
            f"{cell.path} [{unit_of(cell)}]": cell.value * np.append(factors[:2], chance.choice(factors, 6))
            for cell in cells
            if cell.given is True and not (cell.variable.lists or cell.variable.choices or cell.varies)
        }
        if table and {0, 1} <= set(compare(methodology, table, base)):
            replayed_whole.add(base.stem)
    assert {"climate-fit-sludge", "climate-fit-wastewater", "jver-e005"} <= replayed_whole
