"""A calculation as JSON data (schemas/result.schema.json). The same inputs always give the same data."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from santei.inputs.model import Supplied
from santei.problems import Problem
from santei.run.single import Calculation, Value
from santei.run.tape import Cell
from santei.units.unit import Unit

RESULT_FORMAT = 1


def record(calculation: Calculation) -> dict[str, Any]:
    found = {
        "values": {path: _value(calculation, value) for path, value in calculation.values.items()},
        "conditions": dict(calculation.conditions),
    }
    return framed(calculation, found, calculation.warnings) | {"inputs": recorded_inputs(calculation)}


def framed(calculation: Calculation, found: dict[str, Any], warnings: Iterable[Problem]) -> dict[str, Any]:
    """What a run or an analysis of it found, between its heading and its warnings."""
    model, years = calculation.model, calculation.years
    methodology = {"id": model.heading.id, "version": model.heading.version, "sha256": model.sha256}
    return {
        "format": RESULT_FORMAT,
        "methodology": methodology | ({"status": model.status.get()} if model.status else {}),
        "years": None if years is None else list(years),
        **found,
        # Without their places, which depend on the file that the inputs came in.
        "warnings": [{"code": w.code, "path": w.path, "message": w.summary} for w in warnings],
    }


def recorded_inputs(calculation: Calculation) -> dict[str, Any]:
    """All that was given, in declared units, as a mapping that runs again to the same result."""
    run, inputs = calculation.run, calculation.run.inputs

    def given(cells: dict[str, Cell], names: Iterable[str]) -> dict[str, Any]:
        return {name: _given(calculation, cells[name]) for name in names if cells[name].path in inputs.values}

    found: dict[str, Any] = {"project": inputs.project} if inputs.project else {}
    if inputs.years:
        found["years"] = list(inputs.years)
    found |= given(run.scope.cells, calculation.model.members[None])
    for name, members in run.scope.members.items():
        if name in inputs.confirmed:
            found[name] = [
                {"name": m.item.name} | given(m.cells, calculation.model.members[name]) for m in members
            ]
    return found


def _value(calculation: Calculation, value: Value) -> dict[str, Any]:
    found: dict[str, Any] = {
        "value": value.by_year if calculation.years else value.by_year[0],
        "unit": value.unit and str(value.unit),
        "origin": value.origin,
    }
    if (
        calculation.years
        and value.path in calculation.model.results
        and value.unit
        and value.total is not None
    ):
        found |= {"total": value.total, "total_unit": str(value.unit.times_year())}
    return found | ({"source": value.source.get()} if value.source else {})


def _given(calculation: Calculation, cell: Cell) -> dict[str, Any]:
    supplied, unit = calculation.run.inputs.values[cell.path], calculation.unit_of(cell)
    if isinstance(supplied, Supplied):
        return _entry(cell, supplied, unit)
    by_year = zip(calculation.years or (), supplied, strict=True)
    return {str(year): _entry(cell, each, unit) for year, each in by_year}


def _entry(cell: Cell, supplied: Supplied, unit: Unit | None) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    if supplied.value == supplied.value:
        choices = cell.variable.choices
        entry["value"] = choices.value(int(supplied.value)) if choices else supplied.value
        if unit and (supplied.measure is not None or unit is cell.variable.unit):
            entry["unit"] = str(unit)
    if supplied.source:
        entry["source"] = supplied.source
    if supplied.uncertainty:
        entry["uncertainty"] = supplied.uncertainty.stated
    return entry
