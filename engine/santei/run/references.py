"""What reaches beyond one value: variables, earlier years and items, lists and tables."""

from __future__ import annotations

from math import nan

import numpy as np

from santei.inputs.model import Numbers
from santei.language.choices import Choices
from santei.language.model import ItemList, Table, Variable
from santei.problems import Problem
from santei.run.arithmetic import Compiled, is_finite, settled
from santei.run.logic import within
from santei.run.tape import REQUIRED, SEEN, Cell, Scope, TableUse, in_row, pick, uniform
from santei.units.unit import Measure


def value_of(variable: Variable) -> Compiled:
    key, name, list_name = variable.key, variable.name, variable.list_name

    def read(scope: Scope) -> Numbers:
        cell = scope.open[list_name].cells[name] if list_name else scope.cells[key]
        scope.cell.uses.append(cell)
        return cell.value

    return read


def once_if_steady(part: Compiled, open_lists: tuple[str, ...]) -> Compiled:
    """Plain arithmetic within an equation, which later years reuse if nothing that it read can change."""

    def read(scope: Scope) -> Numbers:
        if not scope.inputs.years:
            return part(scope)
        cell, key = scope.cell, (part, *map(scope.open.get, open_lists))
        if scope.year and (known := scope.parts.get(key)) and not any(used.varies for used in known[1]):
            cell.uses += known[1]
            return known[0]
        start, value = len(cell.uses), part(scope)
        read_cells = [used for used in cell.uses[start:] if isinstance(used, Cell)]
        if not scope.year and cell.caps is None and len(read_cells) == len(cell.uses) - start:
            scope.parts[key] = value, read_cells
        return value

    return read


def among(choice: Compiled, own: Choices | None, wider: Choices | None) -> Compiled:
    """A choice as its position among wider choices, such as all the rows of a table."""
    if own is None or wider is None or own.keys == wider.keys:
        return choice
    positions = np.array([*map(wider.keys.index, own.keys), nan])
    return lambda scope: _take(positions, choice(scope))


def was_given(variable: Variable) -> Compiled:
    def test(scope: Scope) -> Numbers:
        cell = _latest(scope, variable)
        scope.cell.use(cell, cell.given, SEEN)
        return cell.given * 1.0

    return test


def year_before(variable: Variable, initial: Variable) -> Compiled:
    opening = value_of(initial)
    message = f"previous({variable.name}) looks a year back, but no years are named"
    no_years = Problem("needs-years", message, "add years: [2025, 2026, …] to the inputs", path="years")

    def read(scope: Scope) -> Numbers:
        scope.cell.varies = True
        if scope.inputs.years is None:
            scope.fault(True, no_years)
        if scope.year == 0:
            return opening(scope)
        cell = _latest(scope, variable)
        cell = cell.before if cell.year == scope.year and cell.before else cell
        scope.cell.uses.append(cell)
        return cell.value

    return read


def item_before(variable: Variable, initial: Variable) -> Compiled:
    opening, list_name = value_of(initial), variable.list_name or ""

    def read(scope: Scope) -> Numbers:
        result, seeking, member = nan, True, scope.open[list_name].before
        while member and seeking is not False:
            cell, found = member.cells[variable.name], seeking & member.item.present
            scope.cell.use(cell, found)
            result, seeking = pick(found, cell.value, result), uniform(seeking & (found ^ True))
            member = member.before
        return result if seeking is False else pick(seeking, within(scope, seeking, opening), result)

    return read


def list_sum(listed: ItemList, term: Compiled, condition: Compiled | None) -> Compiled:
    name = listed.name
    what = f" ({listed.description.get()})" if listed.description else ""
    empty = Problem(
        "missing-input", f"it needs at least one item{what}", "add an item to the inputs", path=name
    )
    hint = f"list the items, or write {name}: [] to state that there is none"
    omitted = Problem("unconfirmed", f"not given, so taken as empty{what}", hint, None, name, "warning")

    def add(scope: Scope) -> Numbers:
        outer, result, values, anything = scope.open.get(name), 0.0, list[Numbers](), False
        for member in scope.members[name]:
            scope.open[name] = member
            rows, anything = member.item.present, anything | member.item.present
            value = 0.0
            if condition:
                holds = within(scope, rows, condition)
                value, rows = pick(uniform(rows & (holds != holds)), nan, 0.0), uniform(rows & (holds == 1))
            if rows is not False:
                value = pick(rows, within(scope, rows, term), value)
            result = result + value if values else value
            values.append(value)
        if outer:
            scope.open[name] = outer
        if len(values) > 1 and not is_finite(result):
            result = settled(scope, result, values)
        if listed.required:
            scope.fault(anything ^ True, empty, REQUIRED)
            return pick(anything, result, nan)
        if listed.confirm and name not in scope.inputs.confirmed:
            scope.fault(anything ^ True, omitted)
        return result

    return add


def lookup(table: Table, title: str, key: Compiled, measured_by: str | Measure | None) -> Compiled:
    """`measured_by` is the list whose item must agree with the cell's measure, or the one measure allowed."""
    column, keys = table.columns[title], table.rows.keys
    cells = [column.figures.get(row) for row in keys]
    values = np.array([*(cell.value if cell else nan for cell in cells), nan])
    measures = np.array([*(nan if not cell or cell.measure is None else cell.measure for cell in cells), nan])
    measure_name = column.unit.measure or "" if column.unit else ""

    def read(scope: Scope) -> Numbers:
        row, cell = key(scope), scope.cell
        cell.uses.append(TableUse(table.name, title, row))
        value = _take(values, row)
        for (its_table, its_column, its_row), varied in scope.inputs.figures.items():
            if (its_table, its_column) == (table.name, title):
                value = pick(row == keys.index(its_row), varied, value)

        def no_figure(at: int) -> Problem:
            message = f"the table {table.name} has no {title} for {keys[int(in_row(row, at))]}"
            return Problem("missing-input", message)

        scope.fault((value != value) & (row == row), no_figure, REQUIRED)
        if measured_by is None:
            return value
        found = _take(measures, row)
        if isinstance(measured_by, Measure):
            wanted = float(measured_by)
        else:
            known = scope.open[measured_by].measures
            wanted = known.get(measure_name, nan)
            wanted = known[measure_name] = pick(uniform(wanted != wanted), found, wanted)

        def other_measure(at: int) -> Problem:
            has, needs = (Measure(int(in_row(measure, at))) for measure in (found, wanted))
            figure = f"{title} of {keys[int(in_row(row, at))]}"
            message = f"the table gives {figure} by {has.noun}, but it is needed by {needs.noun}"
            other = f"choose a row that is by {needs.noun}"
            other = other if isinstance(measured_by, Measure) else f"measure the item in {has.symbol}"
            hint = f"give {cell.path} yourself, or {other}"
            return Problem("measure-mismatch", message, hint)

        scope.fault(disagrees := uniform((found < wanted) | (found > wanted)), other_measure)
        return pick(disagrees, nan, value)

    return read


def _take(column: Numbers, row: Numbers) -> Numbers:
    """A column's entry for each row; its last one, NaN, where the row is unknown."""
    if type(row) is float:
        return float(column[int(row) if row == row else -1])
    return column[np.where(row == row, row, -1).astype(np.intp)]


def _latest(scope: Scope, variable: Variable) -> Cell:
    return (
        scope.open[variable.list_name].cells[variable.name]
        if variable.list_name
        else scope.cells[variable.key]
    )
