"""Running the worked examples of a methodology file."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from santei.inputs.mappings import read_mapping
from santei.inputs.years import as_year
from santei.language.texts import Text
from santei.problems import Problem, Problems, did_you_mean, refusal
from santei.run.program import Program
from santei.run.single import Calculation, Value, calculate
from santei.text.documents import written
from santei.text.numbers import format_number, split_quantity
from santei.units.unit import ONE, Unit
from santei.units.values import read_value

_TOLERANCE = 1e-6
_NOISE = 1e-12


def run_example(program: Program, index: int) -> Calculation:
    model = program.model
    inputs = model.examples[index].get("inputs", {})
    return calculate(program, read_mapping(model, inputs, model.document, ("examples", index, "inputs")))


def failures(program: Program) -> Problems:
    """What keeps each example from running, or from coming out as it expects."""
    problems, document = Problems(), program.model.document
    for index, example in enumerate(program.model.examples):
        name = Text.read(example.get("name", index + 1)).get()
        with problems.gather(document.place("examples", index)):
            calculation = run_example(program, index)
            for path, expected in example["expect"].items():
                with problems.gather(place := document.place("examples", index, "expect", path), path):
                    for message in _differences(
                        calculation, path, expected, example.get("tolerance", _TOLERANCE)
                    ):
                        problems.append(_failed(name, message).at(place, path))
            for condition, outcome in example.get("conditions", {}).items():
                found = calculation.conditions.get(condition)
                place = document.place("examples", index, "conditions", condition)
                if found is None:
                    hint = did_you_mean(condition, calculation.conditions, "name one of its conditions")
                    problems.append(
                        Problem("unknown-name", "there is no such condition", hint, place, condition)
                    )
                elif found != outcome:
                    problems.append(
                        _failed(name, f"expects {outcome}, but it is {found}").at(place, condition)
                    )
    return problems


def _failed(name: str, message: str) -> Problem:
    return Problem("example-failed", f'the example "{name}" {message}', "`santei explain` shows each step")


def _differences(calculation: Calculation, path: str, expected: Any, tolerance: object) -> Iterator[str]:
    value, years = calculation.value(path), calculation.years or (None,)
    if isinstance(expected, dict):
        by_year = {as_year(year): each for year, each in expected.items()}
    else:
        listed = expected if isinstance(expected, list) else [expected] * len(years)
        by_year = dict(zip(years, listed, strict=True)) if len(listed) == len(years) else {}
    if not by_year or not set(by_year) <= set(years) or (isinstance(expected, dict) and None in by_year):
        raise refusal(
            "bad-years", "the expected values do not match the example's years", "give one per year"
        )
    for year, cell in zip(years, value.cells, strict=True):
        if year in by_year and not _agrees(value, cell.value, by_year[year], tolerance):
            found = value.by_year[years.index(year)]
            shown = f"{format_number(found, 10)} {value.unit}" if isinstance(found, float) else written(found)
            when = "" if year is None else f" in {year}"
            yield f"expects {written(by_year[year])}{when}, but it is {shown}"


def _agrees(value: Value, found: float, raw: object, tolerance: object) -> bool:
    if value.variable.choices:
        return value.variable.choices.position(raw) == found
    assert value.unit is not None
    expected = read_value(raw, value.unit).value
    if tolerance == "printed":
        return abs(found - expected) <= _half_a_digit(written(raw), value.unit) + _NOISE * abs(expected)
    allowed = read_value(tolerance, ONE).value
    if not 0 <= allowed < 1:
        raise refusal("out-of-range", "a tolerance is a fraction below 1", "write it as 0.03 %, or printed")
    return abs(found - expected) <= max(allowed, _NOISE) * abs(expected) if expected else abs(found) <= _NOISE


def _half_a_digit(text: str, unit: Unit) -> float:
    number, its_unit = split_quantity(text)
    half = Decimal(5).scaleb(int(number.as_tuple().exponent) - 1)
    return read_value(half, unit, unit=its_unit, difference=True).value
