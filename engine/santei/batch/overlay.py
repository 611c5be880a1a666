"""The inputs of some projects of one period: their cells, laid over the base."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import cache, partial
from math import nan
from typing import Any, TypeAlias

import numpy as np

from santei.inputs.column_values import ColumnValues
from santei.inputs.items import MeasureClash, agree_on_measures
from santei.inputs.model import Inputs, Supplied
from santei.inputs.paths import Target
from santei.inputs.values import missing_years
from santei.language.model import ItemPath, Model, Variable
from santei.language.numbers import Mask, negate, of_item, pick, uniform, with_item
from santei.messages import phrase
from santei.problems import Problem
from santei.run.concerned import Concerned, concerned
from santei.run.ranges import is_inside

Fail: TypeAlias = Callable[[Mask, Problem | Callable[[int], Problem]], None]


def overlay(
    model: Model,
    base: Inputs,
    slips: list[Problem],
    own_items: Collection[tuple[str, ItemPath]],
    columns: Iterable[tuple[Target, ColumnValues]],
    fail: Fail,
) -> Inputs:
    """The arrays of `columns` have a line per year, or one for all years, and an entry per project.

    `own_items` are those that only the table names. Each is in the rows that fill one of its cells.
    """
    inputs = replace(base, values=dict(base.values), lists=dict(base.lists))
    blanks: dict[str | None, Mask] = {}
    present: dict[tuple[str, ItemPath], Mask] = dict.fromkeys(own_items, False)
    has_measures = False
    for target, cells in columns:
        variable, item = target
        if is_inside(variable, cells.numbers):  # as most columns are
            blank, lines = False, enumerate(cells.numbers)
            given = [Supplied(line, measure=_line(cells.measure, at), is_inside=True) for at, line in lines]
        else:
            given = _given(target.path, cells, base.years, fail)
            blank = _blank(target.path, cells, given, base.years, fail)
        blanks[target.path] = blank
        for depth, name in enumerate(variable.lists[: len(item)], 1):
            if (own := (name, item[:depth])) in present:
                present[own] = uniform(present[own] | negate(blank))
        if blank is not True:
            _lay(model, inputs, variable, item, given, blank)
            has_measures |= bool(variable.unit and variable.unit.measure)
    for slip in slips:
        fail(blanks.get(slip.path, True), slip)
    for (name, item), rows in present.items():
        items = inputs.lists[name]
        mask = with_item(items.present, len(items), inputs.position_of(model, name, item), rows)
        inputs.lists[name] = replace(items, present=uniform(mask))
    for name, where, clash in agree_on_measures(model, inputs) if has_measures else ():
        for some in concerned(where, len(inputs.items(name))):
            fail(some.rows, partial(_disagreement, model, inputs, name, some, clash))
    return inputs


def _lay(
    model: Model, inputs: Inputs, variable: Variable, item: ItemPath, given: Sequence[Supplied], blank: Mask
) -> None:
    """Put one column's cells in the place of the base's value, except where they are blank."""
    found, size = inputs.values.get(variable.key), inputs.size(variable)
    if size == 1 and (found is None or blank is False) and variable.list_name not in inputs.steps:
        inputs.values[variable.key] = given[0] if len(given) == 1 else tuple(given)
        return
    under, laid = found if isinstance(found, tuple) else (found or Supplied(nan),), []
    years = len(inputs.years or ()) if variable.list_name in inputs.steps else max(len(given), len(under))
    for at in range(years):
        own, shared, parts = given[at % len(given)], under[at % len(under)], {}
        size, index = inputs.size(variable, at), _index(model, inputs, variable, item, at)
        for name in ("value", "measure", "refused"):
            old = getattr(shared, name)
            new = pick(
                blank,
                old[index] if isinstance(index, slice) and np.ndim(old) == 2 else of_item(old, index),
                getattr(own, name),
            )
            parts[name] = with_item(old, size, index, new)
        laid.append(Supplied(parts["value"], measure=parts["measure"], refused=uniform(parts["refused"])))
    inputs.values[variable.key] = (
        laid[0] if len(laid) == 1 and variable.list_name not in inputs.steps else tuple(laid)
    )


def _index(model: Model, inputs: Inputs, variable: Variable, item: ItemPath, year: int) -> Any:
    """An item's position; for a value of all the steps, the stretch that they take."""
    if len(item) == len(variable.lists):
        return inputs.position_of(model, variable.list_name, item)
    parent = inputs.position_of(model, variable.lists[-2], item) if item else 0
    span = inputs.items(variable.lists[-1], year).beneath(parent or 0)
    return slice(span.start, span.stop)


def _given(path: str, cells: ColumnValues, years: tuple[int, ...] | None, fail: Fail) -> list[Supplied]:
    given, depth = [], len(cells.numbers)
    for at in range(depth):
        value, measure, refused = cells.numbers[at], _line(cells.measure, at), False
        if isinstance(cells.fault, np.ndarray) and (refused := uniform(cells.fault[at] != 0)) is not False:
            _tell_faults(
                path, cells.fault[at], cells.problems, years[at] if years and depth > 1 else None, fail
            )
        given.append(Supplied(value, measure=measure, refused=refused))
    return given


def _tell_faults(path: str, faults: Any, problems: list[Problem], year: int | None, fail: Fail) -> None:
    @cache
    def told(fault: int) -> Problem:
        problem = problems[fault - 1]
        in_year = phrase("{message} (in {year})", message=problem.message, year=year)
        return replace(problem, message=problem.message if year is None else in_year, path=path)

    if faults[faults != 0].min() == (only := faults.max()):
        fail(faults != 0, told(only))
    else:
        fail(faults != 0, lambda row: told(faults[row]))


def _blank(
    path: str, cells: ColumnValues, given: list[Supplied], years: tuple[int, ...] | None, fail: Fail
) -> Mask:
    """The projects that leave the path blank. One that does so in only some of its years fails."""
    blank = np.isnan(cells.numbers)
    for line, supplied in zip(blank, given, strict=True):
        line &= negate(supplied.refused)
    always = blank.all(axis=0)
    if years and (partly := blank.any(axis=0) & ~always).any():

        def problem(row: int) -> Problem:
            absent = [year for year, is_blank in zip(years, blank[:, row], strict=True) if is_blank]
            return missing_years(absent).at(None, path)

        fail(partly, problem)
        for each in given:
            each.value, each.measure = pick(partly, nan, each.value), pick(partly, nan, each.measure)
            each.refused = uniform(each.refused | partly)
    return uniform(always)


def _disagreement(
    model: Model, inputs: Inputs, list_name: str, some: Concerned, clash: MeasureClash, row: int
) -> Problem:
    item = some.entry_in(row)
    return clash.problem(item, row, model.lists[list_name].path(inputs.item_path(model, list_name, item)))


def _line(part: Any, at: int) -> Any:
    return part[at] if isinstance(part, np.ndarray) else part
