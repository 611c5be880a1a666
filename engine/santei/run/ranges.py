"""The `min` and `max` of given and computed values."""

from __future__ import annotations

import sys
from functools import reduce
from math import inf, nan

import numpy as np

from santei.inputs.model import Numbers, Rows
from santei.language.model import Variable
from santei.problems import Problem
from santei.run.tape import Cell, Fault, Scope, in_row, pick, uniform
from santei.text.documents import written
from santei.text.numbers import format_number
from santei.units.symbols import CELSIUS_ZERO
from santei.units.unit import Measure

# Shares that add up to 1 may come to 1.0000000000000002.
ROUNDING = 1e-12
_LARGEST = sys.float_info.max


def is_inside(variable: Variable, value: Numbers) -> bool:
    """The quick test: whether every row holds a known value that is in range whatever its measure."""
    low, high = variable.range.tightest
    if type(value) is float:
        return low <= value <= high
    return bool(low <= value.min() and value.max() <= high)


def enforce(scope: Scope, cell: Cell) -> None:
    """Make the cell unknown where it is out of range, and record why."""
    variable, value = cell.variable, cell.value
    if type(value) is float and value != value:
        return
    measure: Numbers = 0.0
    if variable.unit and variable.unit.measure and variable.list_name:
        measure = scope.open[variable.list_name].measures.get(variable.unit.measure, nan)
    low, high = (
        _for_measure(end, measure, open_end)
        for end, open_end in ((variable.range.low, -inf), (variable.range.high, inf))
    )
    below = (value < low - abs(low) * ROUNDING) | (value < -_LARGEST)
    outside: Rows = uniform(below | (value > high + abs(high) * ROUNDING) | (value > _LARGEST))
    if outside is not False and cell.given is not True:  # 1 - 0.9 - 0.1 comes to -3e-17
        sizes = (abs(used.value) for used in cell.uses if isinstance(used, Cell))
        slack = ROUNDING * np.fmin(1.0, reduce(np.fmax, sizes, 0.0))
        outside = uniform(outside & (cell.given | (value < low - slack) | (value > high + slack)))
    if outside is False:
        return

    def problem(row: int) -> Problem:
        return _told(cell, row, *(in_row(numbers, row) for numbers in (value, low, high, measure)))

    # A given value is refused whether or not anything needs it.
    if (refused := uniform(outside & cell.given)) is not False:
        scope.faults.append(fault := Fault(cell, problem, 1))
        fault.need = refused * 1
    scope.fault(outside & (cell.given ^ True), problem)
    cell.value = pick(outside, nan, value)


def _for_measure(end: tuple[float, ...], measure: Numbers, open_end: float) -> Numbers:
    if len(set(end)) == 1:
        return end[0]
    if isinstance(measure, np.ndarray):
        return np.array([*end, open_end])[np.where(measure == measure, measure, -1).astype(np.intp)]
    return end[int(measure)] if measure == measure else open_end


def _told(cell: Cell, row: int, value: float, low: float, high: float, measure: float) -> Problem:
    if abs(value) == inf:
        return Problem("bad-number", "it is not a finite number", "give a number, or leave the value out")
    unit = cell.variable.unit
    assert unit is not None
    unit = unit.with_measure(Measure(int(measure))) if measure == measure else unit

    def shown(number: float) -> str:
        return format_number(number, 10) + ("" if str(unit) == "1" else f" {unit}")

    limit = f"above the maximum of {shown(high)}" if value > high else f"below the minimum of {shown(low)}"
    if not in_row(cell.given, row):
        names = dict.fromkeys(used.path for used in cell.uses if isinstance(used, Cell))
        hint = f"check {', '.join(list(names)[:8]) or 'its equation'}"
        return Problem("out-of-range", f"it comes to {shown(value)}, {limit}", hint)
    typed = cell.supplied.written if cell.supplied else None
    given = f"{written(typed)} ({shown(value)})" if typed is not None else shown(value)
    slips = [k for k in (1e-3, 1e3, 1e-6, 1e6) if value > 0 and low <= value * k <= high]
    if (
        typed is None
        and unit.is_fraction
        and unit.factor == 1
        and not unit.is_yearly
        and 0.9 <= high <= 2
        and high < value <= 100 * high
    ):
        hint = f"did you mean {format_number(value, 10)} %?"
    elif typed is None and str(unit) == "K" and low <= value + float(CELSIUS_ZERO) <= high:
        hint = f"did you mean {format_number(value, 10)} degC?"
    elif slips:
        slip = "thousand" if 1e-4 < slips[0] < 1e4 else "million"
        hint = f"check its unit for a {slip}fold slip: {shown(value * slips[0])} would be in range"
    else:
        hint = "check the value and its unit"
    return Problem(
        "out-of-range", f"{given} is {limit}", hint, cell.supplied.place if cell.supplied else None
    )
