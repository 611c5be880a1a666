"""Recording the arithmetic of one project's run, so that `replay.py` can repeat it for the others.

The run is given `Recorded` numbers in the place of its columns. Each operation on one adds a step. Each
comparison is answered for the recorded project, and narrows a step's limits to the values that answer alike.
So a project that keeps within all the limits goes the same way through every branch and every check.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import replace
from itertools import product
from math import inf, isfinite, isnan, nan, nextafter
from typing import Any, NoReturn

import numpy as np

from santei.inputs.column_values import ColumnValues
from santei.language.numbers import LARGEST, Numbers, is_unknown

# Each with the same for floats, and the second operand that changes nothing.
_ARITHMETIC: dict[Any, tuple[Callable[..., float], float]] = {
    np.add: (operator.add, 0.0),
    np.subtract: (operator.sub, 0.0),
    np.multiply: (operator.mul, 1.0),
    np.divide: (operator.truediv, 1.0),
}
_KEEP_NAN = {*_ARITHMETIC, np.minimum, np.maximum}


class NotRecordableError(Exception):
    """The run does something with a recorded number that a replay could not repeat."""


class Step:
    """A function of earlier steps and of constants. Its values must keep within `low` and `high`."""

    def __init__(self, function: Callable[..., Any], *operands: Any) -> None:
        self.function, self.operands = function, operands
        self.assured = self._assured()
        self.low, self.high = max(self.assured[0], -LARGEST), min(self.assured[1], LARGEST)

    @property
    def needs_check(self) -> bool:
        return (self.low, self.high) != self.assured

    def _assured(self) -> tuple[float, float]:
        """The limits that follow from those of its operands."""
        ends = [(each.low, each.high) if type(each) is Step else (each, each) for each in self.operands]
        if self.function is operator.getitem:
            return ends[0]
        if self.function not in _ARITHMETIC or (self.function is np.divide and ends[1][0] <= 0 <= ends[1][1]):
            return -inf, inf
        # Rounding never reverses an order, so the extremes are among the results for the operands' limits.
        corners = [_ARITHMETIC[self.function][0](*each) for each in product(*ends)]
        return min(corners), max(corners)


class Recording:
    """The steps of a run, in order. A step on the values of one year is made once for all the years."""

    def __init__(self, depth: int) -> None:
        self.depth = depth  # the rows that each project has, one for each year
        self.rows = Step(slice)  # stands for the rows that a replay is at
        self.steps: dict[object, Step] = {}

    def column(self, values: ColumnValues) -> ColumnValues:
        """A column of all the projects, as the first one's number in each of its rows."""
        if any(isinstance(part, np.ndarray) for part in (values.measure, values.unit, values.fault)):
            raise NotRecordableError
        step = self.steps[len(self.steps)] = Step(values.numbers.__getitem__, self.rows)
        firsts = enumerate(values.numbers[: self.depth].tolist())
        return replace(values, numbers=[Recorded(self, step, year, value) for year, value in firsts])

    def apply(self, function: np.ufunc, *operands: Any) -> Numbers:
        years = {each.year for each in operands if type(each) is Recorded}
        year = years.pop() if len(years) == 1 else None
        values, steps = [], list[Step | float]()
        for each in operands:
            if type(each) is Recorded:
                values.append(each.value)
                steps.append(self.by_project(each) if year is None else each.step)
            elif isnan(each := _constant(each)) and function in _KEEP_NAN:
                return nan
            else:
                values.append(each)
                steps.append(each)
        of_floats, neutral = _ARITHMETIC.get(function, (function, None))
        if steps[-1] == neutral:
            return operands[0]
        return Recorded(self, self._step((function, *steps), function, *steps), year, of_floats(*values))

    def by_project(self, number: Recorded) -> Step:
        """The step that has a number's value for each project, without those of the other years."""
        if number.year is None or self.depth == 1:
            return number.step
        rows = slice(number.year, None, self.depth)
        return self._step((number.step, number.year), operator.getitem, number.step, rows)

    def _step(self, key: object, function: Callable[..., Any], *operands: Any) -> Step:
        if (step := self.steps.get(key)) is None:
            step = self.steps[key] = Step(function, *operands)
        return step


class Recorded:
    """A finite number of the recorded project, which stands for that of every project.

    With a `year`, its step has an entry for each row, and this is the one of that year. Without, the step has
    an entry for each project.
    """

    __slots__ = ("recording", "step", "value", "year")
    ndim = 1  # as the array that it stands for

    def __init__(self, recording: Recording, step: Step, year: int | None, value: float) -> None:
        if not (isinstance(value, float) and isfinite(value)):
            raise NotRecordableError
        self.recording, self.step, self.year, self.value = recording, step, year, float(value)

    def __array_ufunc__(self, function: np.ufunc, method: str, *operands: Any, **options: Any) -> Numbers:
        if method != "__call__" or options:
            raise NotRecordableError
        return self.recording.apply(function, *operands)

    def __add__(self, other: Any) -> Numbers:
        return self.recording.apply(np.add, self, other)

    def __sub__(self, other: Any) -> Numbers:
        return self.recording.apply(np.subtract, self, other)

    def __rsub__(self, other: Any) -> Numbers:
        return self.recording.apply(np.subtract, other, self)

    def __mul__(self, other: Any) -> Numbers:
        return self.recording.apply(np.multiply, self, other)

    def __truediv__(self, other: Any) -> Numbers:
        return self.recording.apply(np.divide, self, other)

    def __rtruediv__(self, other: Any) -> Numbers:
        return self.recording.apply(np.divide, other, self)

    def __abs__(self) -> Numbers:
        return self if self.step.low >= 0 else self.recording.apply(np.absolute, self)

    __radd__, __rmul__ = __add__, __mul__

    def __ge__(self, other: Any) -> bool:
        return self._compare(other, 1)

    def __le__(self, other: Any) -> bool:
        return self._compare(other, -1)

    def __lt__(self, other: Any) -> bool:
        return not (self >= other or is_unknown(other))

    def __gt__(self, other: Any) -> bool:
        return not (self <= other or is_unknown(other))

    def __eq__(self, other: Any) -> bool:
        return other is self or (self >= other and self <= other)

    def __array__(self, *_: Any, **__: Any) -> NoReturn:
        """Whatever took the plain number out would use it for every project."""
        raise NotRecordableError

    __float__ = __bool__ = __array__

    def _compare(self, other: Any, side: int) -> bool:
        """Whether it is at least `other` (`side` is 1) or at most that (-1). Its limits then say the same."""
        if type(other) is Recorded:
            return bool((self - other)._compare(0.0, side))
        step, limit = self.step, _constant(other)
        if isnan(limit):
            return False
        holds = self.value >= limit if side > 0 else self.value <= limit
        limit = limit if holds else nextafter(limit, -side * inf)
        if (side > 0) == holds:
            step.low = max(step.low, limit)
        else:
            step.high = min(step.high, limit)
        return holds


def _constant(number: Any) -> float:
    if not isinstance(number, float | int):
        raise NotRecordableError
    return float(number)
