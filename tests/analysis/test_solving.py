"""Goal seek."""

import json
import math

import pytest

import santei
from santei import solve
from support import EXAMPLES, cli, load, methodology_text, problems

PLANT = """
    status: A draft
    variables:
      R: {description: r, unit: tCO2/yr, equation: "S * EF * (1 - leak) + H * EF_H - sum(F * EF_F, fuels)"}
      S: {description: s, unit: t/yr, min: 0}
      EF: {description: e, unit: tCO2/t, value: 2}
      leak: {description: l, unit: 1, default: 0.1, min: 0, max: 1}
      H: {description: h, unit: GJ/yr, default: 0, min: 0}
      EF_H: {description: e, unit: tCO2/GJ}
      S_small: {description: s, unit: t/yr, value: 100}
      kind: {description: k, choices: [a, b], default: a}
    lists:
      fuels:
        description: fuels
        measures: [amount]
        variables:
          F: {description: f, unit: amount/yr, min: 0}
          EF_F: {description: e, unit: tCO2/amount}
    conditions:
      small: {description: Little sludge, test: S < S_small}
"""
OIL = {"fuels": [{"name": "oil", "F": "10 kL/yr", "EF_F": "3 tCO2/kL"}]}
YEARS = {"years": [2025, 2026], "leak": [0, 0.5]}


@pytest.fixture(scope="module")
def plant():
    return load(PLANT)


def curve(equation, limits="", **more):
    """R as a function of x; a list makes cases."""
    rule = f'equation: "{equation}"' if isinstance(equation, str) else f"cases: {json.dumps(equation)}"
    lines = [f"  R: {{description: r, unit: 1, {rule}}}"]
    lines += [
        f"  {name}: {{description: d, unit: 1, {keys}}}" for name, keys in {"x": limits, **more}.items()
    ]
    return load("variables:\n" + "\n".join(lines))


def refusal(*arguments, **options):
    (problem,) = problems(lambda: solve(*arguments, **options))
    return problem


@pytest.mark.parametrize(
    ("inputs", "path", "target", "expected", "unit", "warnings"),
    [
        ({}, "S", "900 t/yr", 500, "t/yr", []),
        ({"S": 1}, "S", "0.9 kt", 500, "t/yr", []),
        ({"S": 100} | OIL, "leak", 0, 0.85, "1", []),
        ({"S": 100}, "leak", 0, 1, "1", []),
        ({"S": 100}, "EF", 270, 3, "tCO2/t", ["override"]),
        ({"S": 100} | OIL, "fuels.oil.F", 0, 60, "kL/yr", []),
        ({"S": 100, "fuels": [{"name": "oil", "EF_F": "3 tCO2/kL"}]}, "fuels.oil.F", 0, 60, "kL/yr", []),
        ({"years": [1, 2, 3]}, "S", "900 t/yr", 500, "t/yr", []),
        ({"years": [1, 2], "S": [1, 2]}, "S", "1800 t", 500, "t/yr", ["series-replaced"]),
    ],
)
def test_an_input_a_default_or_a_fixed_value(plant, inputs, path, target, expected, unit, warnings):
    found = solve(plant, inputs, path, {"R": target}).to_dict()
    assert (found["path"], found["value"], found["unit"]) == (path, pytest.approx(expected, rel=1e-12), unit)
    assert [warning["code"] for warning in found["warnings"]] == warnings


@pytest.mark.parametrize(
    ("target", "options", "expected"),
    [
        ("300 t", {}, 100),
        (300, {"total": True}, 100),
        ("300 t/yr", {"year": 2026}, 300),
        ("300 t", {"year": 2025}, 150),
    ],
)
def test_the_total_or_one_year(plant, target, options, expected):
    assert solve(plant, YEARS, "S", {"R": target}, **options).value.m_as("t/yr") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "path", "target", "options", "code"),
    [
        (YEARS, "S", {"R": "300 t/yr"}, {}, "ambiguous-target"),
        (YEARS, "S", {"R": 300}, {}, "ambiguous-target"),
        (YEARS, "S", {"R": "300 t/yr"}, {"total": True}, "ambiguous-target"),
        (YEARS, "S", {"R": 300}, {"year": 2030}, "bad-years"),
        ({}, "S", {"R": "3 MWh"}, {}, "unit-mismatch"),
        ({}, "S", {"Q": 3}, {}, "unknown-name"),
        ({}, "S", "R=3", {}, "wrong-shape"),
        ({}, "R", {"R": 3}, {}, "no-effect"),
        ({"S": 1}, "kind", {"R": 3}, {}, "wrong-shape"),
        ({"S": 1}, "EF_H", {"R": 3}, {}, "no-solution"),
        (OIL, "fuels.oli.F", {"R": 3}, {}, "unknown-name"),
        ({"S": 1, "fuels": [{"EF_F": 0}]}, "fuels.1.F", {"R": 3}, {}, "missing-unit"),
        ({}, "leak", {"R": 3}, {}, "missing-input"),
        ({"leak": 7}, "S", {"R": 3}, {}, "out-of-range"),
    ],
)
def test_refusals(plant, inputs, path, target, options, code):
    assert refusal(plant, inputs, path, target, **options).code == code


@pytest.mark.parametrize("target", [180, 500])
def test_a_zero_that_is_solved_for_excuses_nothing(plant, target):
    problem = refusal(plant, {"S": 100}, "H", {"R": target})
    assert (problem.code, problem.path) == ("missing-input", "EF_H")


@pytest.mark.parametrize(
    ("equation", "limits", "target", "expected"),
    [
        ("3 * x", "", -6e-17, -2e-17),
        ("3 * x + 1", "min: 0", 6e21, 2e21),
        ("x + 5 - 5", "", 0, 0),
        ("x + 1000", "min: 0", 1000, 0),
        ("ln(x)", "", -20, math.exp(-20)),
        ("exp(x)", "", 1e99, 99 * math.log(10)),
        ("1 / x", "", 4, 0.25),
        ("1 / (x - 1)", "min: 0", 1e6, 1.000001),
        ("sqrt(7.3 - x)", "", 0.001, 7.299999),
        ("1 - exp(-x)", "min: 0", 0.999999, math.log(1e6)),
        ("(x - 3.3)^2", "", 0, 3.3),
        ("7 - (x - 3.3)^2", "", 7, 3.3),
        ("(x - 3.3)^3", "", 0, 3.3),
        ("abs(x - 3.3)", "", 0, 3.3),
        ("x", "min: 273.15, max: 273.16", 273.155, 273.155),
    ],
)
def test_one_root_at_any_magnitude(equation, limits, target, expected):
    found = solve(curve(equation, limits), {}, "x", {"R": target})
    assert found.value.m == pytest.approx(expected, rel=1e-7, abs=0)
    assert not found.warnings


@pytest.mark.parametrize(("present", "expected", "other"), [(None, 70, 70.01), (90, 70.01, 70)])
def test_several_roots_are_told(present, expected, other):
    found = solve(curve("(x - 70) * (x - 70.01)"), {"x": present}, "x", {"R": 0}).to_dict()
    assert [found["value"], *found["other_solutions"]] == pytest.approx([expected, other], rel=1e-12)
    assert found["warnings"][0]["message"] == "x: several values meet the target: 70; 70.01"


@pytest.mark.parametrize(
    ("equation", "target", "expected", "span"),
    [
        ("max(0, 7.3 - x)", 0, 7.3, "7.3 or more"),
        ("floor(x)", 3, 3, "3 to 4"),
        ("min(2 * x, 9)", 9, 4.5, "4.5 or more"),
    ],
)
def test_a_level_stretch_gives_its_nearest_end(equation, target, expected, span):
    found = solve(curve(equation, "min: 0"), {"x": 1}, "x", {"R": target})
    assert found.value.m == pytest.approx(expected)
    assert found.result["R"].m == pytest.approx(target)
    assert found.warnings[0].message.endswith(span)


@pytest.mark.parametrize(
    ("equation", "limits", "target", "told"),
    [
        ("10 * x", "min: 0, max: 1", 11, "can reach 0 to 10"),
        ("5 - x", "min: 0", 6, "can reach 5 or less"),
        ("x * (7 - x)", "min: 0, max: 7", 13, "can reach 0 to 12.25"),
        ("1 - exp(-x)", "min: 0", 1, "can reach 0 to 1"),
        ("exp(-x)", "min: 0", 0, "can reach 0 to 1"),
        ("x / (1 + x)", "min: 0", 1, "can reach 0 to 1"),
        ("x + 5 - x", "min: 0", 0, "R"),
        ("floor(x)", "min: 0, max: 9", 2.5, "jumps past the target at 3"),
        ("1 / (x - 3.3)", "min: 0, max: 9", 0, "jumps past the target at 3.3"),
        ([{"when": "x < 7", "equation": "x"}, {"equation": "x + 0.001"}], "min: 0", 7.0005, "target at 7"),
    ],
)
def test_without_a_root_the_reach_is_given(equation, limits, target, told):
    problem = refusal(curve(equation, limits), {}, "x", {"R": target})
    assert problem.code == "no-solution"
    assert told in problem.summary


def test_the_open_end_of_a_stretch_is_not_a_solution():
    assert solve(curve("floor(x)"), {"x": 10}, "x", {"R": 3}).result["R"].m == 3


def test_a_root_beside_a_jump_is_found():
    cases = [{"when": "x < 1000", "equation": "x"}, {"equation": "x - 500"}]
    found = solve(curve(cases, "min: 0"), {}, "x", {"R": 999.9}).to_dict()
    assert [found["value"], *found["other_solutions"]] == pytest.approx([999.9, 1499.9])


def test_a_computed_limit_ends_the_range():
    methodology = curve("y", "min: 0", y="equation: 3 * x, max: 1000")
    assert solve(methodology, {}, "x", {"R": 999.999}).value.m == pytest.approx(333.333)
    problem = refusal(methodology, {}, "x", {"R": 1001})
    assert "can reach 0 to 1,000" in problem.message
    assert "above the maximum" in problem.hint


def test_a_branch_that_lacks_an_input():
    methodology = curve([{"when": "x < 10", "equation": "x"}, {"equation": "x * y"}], "min: 0", y="min: 0")
    assert [each.code for each in solve(methodology, {}, "x", {"R": 5}).warnings] == ["partly-searched"]
    assert refusal(methodology, {}, "x", {"R": 50}).path == "y"


@pytest.mark.parametrize(
    ("name", "path"), [("climate-fit-sludge", "S_BG"), ("climate-fit-wastewater", "Q_BL")]
)
def test_the_solution_gives_the_target_when_run(name, path):
    call = (name, EXAMPLES / f"{name}.yaml", "--format", "json")
    found = json.loads(cli("solve", *call, "--for", path, "--target", "ER=10 ktCO2e/yr").out)
    again = json.loads(cli("run", *call, "--set", f"{path}={found['value']!r} {found['unit']}").out)
    assert again["values"]["ER"]["value"] == pytest.approx(10_000, rel=1e-12)


def test_the_terminal_shows_the_status_and_unmet_conditions(tmp_path):
    (file := tmp_path / "plant.yaml").write_text(methodology_text(PLANT), encoding="utf-8")
    call = ("solve", file, "--for", "S", "--target", "R=900")
    assert all(text in cli(*call).out for text in ("A draft", "Solution  S  500  t/yr", "not met  small"))
    assert "解    S  500" in cli(*call, "--lang", "ja").out
    assert json.loads(cli(*call, "--format", "json").out)["methodology"]["status"] == "A draft"
    assert cli(*call, "--target", "R=1").status == 2
    assert cli("solve", file, "--for", "S", "--target", "R=-1").status == 1
    assert isinstance(solve(file, {}, "S", {"R": 900}).result, santei.Result)
