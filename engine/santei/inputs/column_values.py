"""A column's cells as numbers in the declared unit.

Plain numbers are read a column at a time. Each distinct cell of any other form goes to the reader of
single inputs, so that a table accepts and refuses what a single run does.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from math import isnan, nan
from typing import Any

import numpy as np

from santei.inputs.calendar import Calendar, amount_for_vintages, amount_for_years, as_rate, bare_rate
from santei.inputs.column_headers import YEAR, Header
from santei.inputs.paths import Target
from santei.inputs.years import as_year
from santei.language.model import Model, Variable
from santei.language.numbers import Mask, Numbers, is_known
from santei.messages import phrase
from santei.problems import Problem, SanteiError, refusal
from santei.text.cells import Notation, doubt
from santei.text.columns import plain_numbers
from santei.text.numbers import normalise, without_currency_sign
from santei.units.columns import Column, is_filled
from santei.units.unit import Unit
from santei.units.values import Reading, conversion, needs_unit, read_value

# Fewer distinct cells than this are quicker read one by one than split into numbers and units.
_FEW = 500
_NUMBER_AND_UNIT = r"^(-?[0-9]+(?:[.,][0-9]+)*(?:[eE][-+]?[0-9]{1,2})?)( [A-Za-wyz][^.,]*| ?%|)$"


@dataclass(slots=True)
class ColumnValues:
    """A column as read. Each field is an array, or one value for all rows."""

    numbers: Numbers  # NaN where blank or refused
    measure: Numbers = nan
    unit: Any = 0  # a position in `units`
    fault: Any = 0  # a position in `problems`, from 1
    units: list[str] = field(default_factory=lambda: [""])  # as written; "" for a bare number
    problems: list[Problem] = field(default_factory=list)

    def problem(self, row: int) -> Problem | None:
        fault = self.fault[row] if isinstance(self.fault, np.ndarray) else self.fault
        return self.problems[fault - 1] if fault else None

    def map(self, change: Callable[[Any], Any]) -> ColumnValues:
        """The same, with each array changed alike."""
        parts = (self.numbers, self.measure, self.unit, self.fault)
        numbers, measure, unit, fault = (change(p) if isinstance(p, np.ndarray) else p for p in parts)
        return ColumnValues(numbers, measure, unit, fault, self.units, self.problems)

    def put(self, rows: Any, other: ColumnValues) -> None:
        """Take `other` in the given rows."""
        self.numbers[rows] = other.numbers
        if isinstance(other.fault, np.ndarray):
            self._put("fault", rows, np.where(other.fault, other.fault + len(self.problems), 0))
            self.problems = self.problems + other.problems
        self._put("measure", rows, other.measure)
        self.units = list(dict.fromkeys([*self.units, *other.units]))
        self._put("unit", rows, np.array([self.units.index(each) for each in other.units])[other.unit])

    def refuse(self, rows: Any, problem: Problem) -> None:
        self.problems.append(problem)
        self.numbers = np.require(self.numbers, float, "W")
        self.numbers[rows] = nan
        self._put("fault", rows, len(self.problems))
        self._put("measure", rows, nan)

    def _put(self, name: str, rows: Any, new: Any) -> None:
        old = getattr(self, name)
        if not isinstance(old, np.ndarray):
            if not isinstance(new, np.ndarray) and np.array_equal(old, new, equal_nan=True):
                return
            setattr(self, name, old := np.full(self.numbers.shape, old))
        old[rows] = new


def read_with_units(
    model: Model,
    header: Header,
    column: Column,
    notation: Notation,
    units: Any = None,
    faults: Mapping[int, Problem] | None = None,
) -> list[tuple[Target, ColumnValues]]:
    """A variable's column, and then the cells of it whose units fit only one of its `other_units`.

    `units` is a column of text with each row's unit, and `faults` has the cells that their sheet refuses.
    """
    assert header.target
    variable, item = header.target
    found: list[tuple[Target, ColumnValues]] = []
    for each in model.with_other_units(variable):
        own = replace(header, target=Target(each, item))
        try:
            values = (
                read_column(own, column, notation)
                if units is None
                else _unit_by_unit(own, column, notation, units)
            )
        except SanteiError:
            if not variable.other_units:
                raise
            values = _unit_by_unit(own, column, notation, None)  # the header's unit may fit another
        if found:
            first = found[0][1]
            is_taken = is_known(values.numbers) & (first.fault != 0)
            if not is_taken.any():
                continue
            first.fault = np.where(is_taken, 0, first.fault)
            values = replace(values, numbers=np.where(is_taken, values.numbers, nan), fault=0)
        found.append((Target(each, item), values))
        if not found[0][1].problems:
            break
    for row, problem in (faults or {}).items():
        values = found[0][1]
        values.numbers = (
            values.numbers if values.problems else values.numbers.copy()
        )  # it may be the caller's
        values.refuse(row, problem)
    return found


def in_calendar(
    cells: ColumnValues,
    variable: Variable,
    calendar: Calendar,
    *,
    is_for_several: bool,
    is_of_steps: bool = False,
) -> ColumnValues:
    """Cells with a line for each year, or one for all years, as the run's years or vintages hold them.

    One line becomes a line for each vintage where their days make them differ. What could be read in two
    ways is refused, as for a value that is given alone.
    """
    if (declared := variable.unit) is None or variable.whole_year or not (calendar.period or is_for_several):
        return cells
    vintages = calendar.period.vintages if calendar.period else ()
    hows = [conversion(unit, declared) for unit in cells.units]
    factors = np.array(
        [
            [as_rate(1.0, each, how.amount_for_rate, float(how.year_power)) for how in hows]
            for each in vintages
        ]
    ).reshape(-1, len(hows))
    total = amount_for_vintages(variable, calendar) if is_for_several and not is_of_steps else None
    bare = [bare_rate(variable, each) for each in vintages]
    doubts: list[tuple[Mask, Any, Problem]] = []  # the cells' units, their lines, and the refusal
    for code, (unit, how) in enumerate(zip(cells.units, hows, strict=True)):
        if how.amount_for_rate and is_for_several:
            doubts.append((cells.unit == code, None, amount_for_years(unit)))
        elif not unit:
            doubts += [(cells.unit == code, at, doubt) for at, doubt in enumerate(bare) if doubt]
    doubts += [(True, None, total)] if total else []
    if doubts:
        cells = replace(cells.map(np.array), problems=list(cells.problems))
    for is_in_unit, line, problem in doubts:
        rows = is_in_unit & (abs(cells.numbers) > 0)
        if line is not None and len(rows) > 1:
            rows &= np.arange(len(rows))[:, None] == line
        if rows.any():
            cells.refuse(rows, problem)
    if (factors == 1).all():
        return cells
    if len(cells.numbers) == 1:
        factors = factors[:1] if (factors == factors[0]).all() else factors
        cells = cells.map(lambda part: np.repeat(part, len(factors), axis=0))
    return replace(cells, numbers=cells.numbers * factors[np.arange(len(factors))[:, None], cells.unit])


def read_column(header: Header, column: Column, notation: Notation) -> ColumnValues:
    variable = header.target.variable if header.target else None
    if header.path == YEAR:
        if not isinstance(column, np.ndarray) and not column.has_nulls():
            column = column if (whole := column.cast(int, strict=False)).has_nulls() else whole.to_numpy()
        if isinstance(column, np.ndarray) and column.dtype.kind in "iu" and _all_years(column):
            return ColumnValues(column.astype(np.int16))
        return _each_distinct(column, _year)
    assert variable
    if (choices := variable.choices) is not None:
        return _each_distinct(column, lambda raw: Reading(choices.position(raw), None, False, ""))
    assert variable.unit
    if isinstance(column, np.ndarray):
        return _in_unit(column.astype(float, copy=False), header.unit, variable.unit)
    return _from_text(column, header.unit, variable.unit, notation)


def _unit_by_unit(header: Header, column: Column, notation: Notation, units: Any) -> ColumnValues:
    """A column whose rows may each state their unit apart. One that does not fit refuses only its rows."""
    assert header.target
    values, variable = ColumnValues(np.full(len(column), nan)), header.target.variable
    groups = [("", np.arange(len(column)))]
    if units is not None:
        parts = units.fill_null("").to_frame("unit").with_row_index().partition_by("unit", as_dict=True)
        groups = [(unit, alike["index"].to_numpy()) for (unit,), alike in parts.items()]
    for unit, rows in groups:
        cells = column[rows]
        try:
            if unit and variable.unit and header.unit:
                read_value(f"1 {unit}", variable.unit, unit=header.unit)  # which refuses a conflict
            values.put(rows, read_column(replace(header, unit=unit or header.unit), cells, notation))
        except SanteiError as error:
            values.refuse(rows[is_filled(cells)], error.problems[0])
    return values


def _from_text(texts: Any, unit: str, declared: Unit, notation: Notation) -> ColumnValues:
    numbers = plain_numbers(texts, notation)
    if numbers.null_count() == texts.null_count():
        return _in_unit(numbers.to_numpy(), unit, declared)
    values = _in_unit(numbers.to_numpy(writable=True), unit, declared)
    rows = (numbers.is_null() & texts.is_not_null()).arg_true().to_numpy()
    read = partial(_exactly, unit, declared, notation)
    if len(rows) > _FEW and texts.gather(rows).n_unique() > _FEW:
        rows = _split_units(values, rows, texts.gather(rows), read, declared, notation)
    values.put(rows, _each_distinct(texts.gather(rows), read))
    return values


def _split_units(
    values: ColumnValues,
    rows: Any,
    texts: Any,
    read: Callable[[Any], Reading],
    declared: Unit,
    notation: Notation,
) -> Any:
    """Read cells such as `12,500` and `12.5 t/day` a unit at a time, and return the rows that are left."""
    parts = texts.str.strip_chars(" ").str.extract_groups(_NUMBER_AND_UNIT).struct.unnest()
    parts.columns = ["number", "unit"]
    digits = parts["number"]
    if not notation.doubtful:
        comma, point = (".", ",") if notation.decimal == "," else (",", ".")
        is_grouped = digits.str.contains(f"^-?[1-9][0-9]{{0,2}}([{comma}][0-9]{{3}})+([{point}][0-9]+)?$")
        digits = digits.str.replace_all(comma, "", literal=True).zip_with(is_grouped, digits)
    parts = parts.with_columns(number=plain_numbers(digits, notation)).with_row_index().drop_nulls()
    left = np.ones(len(rows), bool)
    for (unit,), alike in parts.partition_by("unit", as_dict=True).items():
        at = alike["index"].to_numpy()
        try:
            values.put(rows[at], _in_unit(alike["number"].to_numpy(), read("0" + unit).unit, declared))
        except SanteiError as error:
            if error.problems[0].code == "bad-number":  # which quotes its own cell
                continue
            values.refuse(rows[at], error.problems[0])
        left[at] = False
    return rows[left]


def _in_unit(numbers: Any, unit: str, declared: Unit) -> ColumnValues:
    how = conversion(unit, declared)
    with np.errstate(over="ignore"):
        values = ColumnValues(how.apply(numbers), units=[unit])
    if how.measure is not None:
        has_blanks = isnan(numbers.min(initial=0.0))
        values.measure = np.where(np.isnan(numbers), nan, how.measure) if has_blanks else float(how.measure)
    elif declared.measure and (bare := abs(numbers) > 0).any():
        values.numbers = numbers.copy()
        values.refuse(bare, needs_unit(declared).problems[0])
    return values


def _exactly(unit: str, declared: Unit, notation: Notation, text: Any) -> Reading:
    if notation.doubtful and (problem := doubt(text)):
        raise SanteiError([problem])
    return read_value(
        without_currency_sign(text, unit or str(declared)), declared, unit=unit, decimal=notation.decimal
    )


def _each_distinct(column: Column, read: Callable[[Any], Reading]) -> ColumnValues:
    if isinstance(column, np.ndarray):
        distinct, positions = np.unique(column, return_inverse=True)
        cells = distinct.tolist()
    else:
        cells, positions = _distinct_texts(column.fill_null("") if column.has_nulls() else column)
    values = ColumnValues(np.full(len(cells), nan))
    for at, cell in enumerate(cells):
        if not normalise(cell) if isinstance(cell, str) else isnan(cell):
            continue
        try:
            reading = read(cell.strip() if isinstance(cell, str) else cell)
        except SanteiError as error:
            values.refuse(at, error.problems[0])
        else:
            measure = nan if reading.measure is None else float(reading.measure)
            values.put(at, ColumnValues(reading.value, measure, units=[reading.unit]))
    return values.map(lambda part: part.take(positions))


def _distinct_texts(texts: Any) -> tuple[list[str], Any]:
    """A column's distinct cells, and each row's position among them."""
    import polars as pl

    cells = texts[:_FEW].unique().sort().to_list()
    if len(cells) == 2:  # as for yes and no, where comparing is quicker than hashing
        is_second = texts == cells[1]
        if (is_second | (texts == cells[0])).all():
            return cells, is_second.to_numpy().view(np.uint8)
    cells = texts.unique().sort().to_list()
    return cells, texts.cast(pl.Enum(cells)).to_physical().to_numpy()


def _all_years(column: Any) -> bool:
    return not len(column) or (
        as_year(int(column.min())) is not None and as_year(int(column.max())) is not None
    )


def _year(raw: object) -> Reading:
    if (year := as_year(raw)) is None:
        raise refusal(
            "bad-years",
            phrase('"{text}" is not a year', text=str(raw)[:40]),
            phrase("write one year, such as 2025"),
        )
    return Reading(year, None, False, "")
