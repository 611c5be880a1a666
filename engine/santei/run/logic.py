"""Truth and branching. A truth value is 1, 0, or NaN where an absent input could change it."""

from __future__ import annotations

from collections.abc import Sequence
from math import nan

from santei.inputs.model import Numbers, Rows
from santei.problems import Problem
from santei.run.arithmetic import Compiled
from santei.run.rounding import COMPARISONS
from santei.run.tape import REACHED, SEEN, UNUSED, Scope, pick, uniform


def comparison(symbol: str, left: Compiled, right: Compiled) -> Compiled:
    compare = COMPARISONS[symbol]

    def holds(scope: Scope) -> Numbers:
        one, other = left(scope), right(scope)
        if one is nan or other is nan:
            return nan
        if (rows := uniform(compare(one, other))) is True:
            return 1.0
        return pick(uniform(one != one) | uniform(other != other), nan, rows * 1.0)

    return holds


def connective(parts: Sequence[Compiled], decisive: float) -> Compiled:
    """`or`, which one true part settles (`decisive` is 1), or `and`, which one false part does."""

    def connect(scope: Scope) -> Numbers:
        cell = scope.cell
        start, decided, unknown = len(cell.uses), False, False
        for part in parts:
            mark, value = len(cell.uses), part(scope)
            if decided is not False:
                cell.cap(mark, decided, SEEN)
            decided, unknown = decided | (value == decisive), unknown | uniform(value != value)
        if unknown is not False:
            cell.cap(start, decided & unknown, REACHED)
        return pick(decided, decisive, pick(unknown, nan, 1 - decisive))

    return connect


def cases(
    branches: Sequence[tuple[Compiled | None, Compiled]], none_applies: Problem, threshold: int
) -> Compiled:
    def choose(scope: Scope) -> Numbers:
        result, remaining = nan, True
        for when, then in branches:
            holds = 1.0 if when is None else within(scope, remaining, when)
            if (taken := uniform(remaining & (holds == 1))) is not False:
                result = pick(taken, within(scope, taken, then), result)
            if (remaining := uniform(remaining & (holds == 0))) is False:
                return result
        scope.fault(remaining, none_applies, threshold)
        return result

    return choose


def within(scope: Scope, rows: Rows, compiled: Compiled) -> Numbers:
    """Evaluate what counts in `rows` only. In the others it needs nothing and raises nothing."""
    if rows is True:
        return compiled(scope)
    start, value = len(scope.cell.uses), compiled(scope)
    scope.cell.cap(start, rows ^ True, UNUSED)
    return value
