"""The `min` and `max` of given and computed values."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from math import inf, nan

import numpy as np

from santei.inputs.model import Supplied
from santei.language import nodes
from santei.language.model import Variable
from santei.language.numbers import (
    LARGEST,
    Numbers,
    all_within,
    has_items,
    is_known,
    is_unknown,
    negate,
    number_at,
    of_item,
    pick,
    uniform,
)
from santei.messages import Message, listing, phrase
from santei.problems import Problem
from santei.run.references import take
from santei.run.scope import Scope
from santei.run.tape import SEEN, Evaluation, Fault
from santei.text.documents import written
from santei.text.numbers import format_number
from santei.units.symbols import CELSIUS, ZEROS
from santei.units.unit import Measure, Unit

# Shares that add up to 1 may come to 1.0000000000000002.
ROUNDING = 1e-12


def is_inside(variable: Variable, value: Numbers) -> bool:
    """The quick test: whether every entry holds a known value that is in range whatever its measure."""
    return all_within(value, *variable.range.tightest)


def limits_of(variable: Variable, measure: Numbers) -> tuple[Numbers, Numbers]:
    """A variable's `min` and `max` in items of some measure; the widest, where that is not known."""
    low, high = (
        end[0] if len(set(end)) == 1 else take(np.array([*end, open_end]), measure)
        for end, open_end in ((variable.range.low, -inf), (variable.range.high, inf))
    )
    return low, high


def enforce(scope: Scope, evaluation: Evaluation) -> None:
    """Make the value unknown where it is out of range, and record why."""
    variable, value, given = evaluation.variable, evaluation.value, evaluation.given
    if type(value) is float and is_unknown(value):
        return
    low, high = limits_of(variable, measure := scope.measure_of(variable))
    below = (value < low - abs(low) * ROUNDING) | (value < -LARGEST)
    outside = uniform(below | (value > high + abs(high) * ROUNDING) | (value > LARGEST))
    if outside is not False and given is not True:  # 1 - 0.9 - 0.1 comes to -3e-17
        slack = ROUNDING * np.fmin(1.0, reduce(np.fmax, _sizes_used(evaluation), 0.0))
        outside = uniform(outside & (given | (value < low - slack) | (value > high + slack)))
    if outside is False:
        return

    def problem(item: int, row: int) -> Problem:
        number, least, most, its_measure = (
            number_at(each, item, row) for each in (value, low, high, measure)
        )
        if abs(number) == inf:
            hint = phrase("give a number, or leave the value out")
            return Problem("bad-number", phrase("it is not a finite number"), hint)
        assert variable.unit is not None
        unit = (
            variable.unit.with_measure(Measure(int(its_measure))) if is_known(its_measure) else variable.unit
        )
        if number_at(given, item, row):
            assert evaluation.supplied is not None
            return _of_given(number, (least, most), unit, evaluation.supplied.of_item(item))
        message = phrase(
            "it comes to {value}, {beyond}",
            value=_shown(number, unit),
            beyond=_beyond(number, least, most, unit),
        )
        return Problem("out-of-range", message, _check_sources(scope, evaluation, item))

    if (refused := uniform(outside & given)) is not False:  # whether or not anything needs it
        scope.faults.append(fault := Fault(evaluation, scope.frame, problem, SEEN))
        fault.need = refused * SEEN
    scope.fault(outside & negate(given), problem)
    evaluation.value = pick(outside, nan, value)


def _sizes_used(evaluation: Evaluation) -> Iterator[Numbers]:
    """The size of each value that it read; of another list's, the largest."""
    for used in evaluation.evaluations_used():
        is_beside = used.variable.lists == evaluation.variable.lists and used.year == evaluation.year
        size = abs(used.value)
        yield size if is_beside or not has_items(size) else of_item(np.fmax.reduce(size, keepdims=True), 0)


def _shown(number: float, unit: Unit) -> str:
    return format_number(number, 10) + ("" if str(unit) == "1" else f" {unit}")


def _beyond(value: float, low: float, high: float, unit: Unit) -> Message:
    if value > high:
        return phrase("above the maximum of {limit}", limit=_shown(high, unit))
    return phrase("below the minimum of {limit}", limit=_shown(low, unit))


def _check_sources(scope: Scope, evaluation: Evaluation, item: int) -> Message:
    variable, model = evaluation.variable, scope.model
    assert variable.rule is not None
    read = {each.variable.key for each in evaluation.evaluations_used()}
    named = [model.variables[key] for key in nodes.variable_keys(variable.rule.tree) if key in read]
    own = scope.inputs.item_path(model, variable.list_name, item, evaluation.year)
    paths = [
        each.path(own) if variable.lists[: len(each.lists)] == each.lists else each.key for each in named
    ]
    return phrase("check {names}", names=listing(paths[:8])) if paths else phrase("check the equation")


def _of_given(value: float, ends: tuple[float, float], unit: Unit, supplied: Supplied | None) -> Problem:
    """The refusal of a given value, with the slip that would explain it: a lost %, °C for K, or a prefix."""
    (low, high), typed = ends, supplied.written if supplied else None
    given = _shown(value, unit) if typed is None else f"{written(typed)} ({_shown(value, unit)})"
    slips = [k for k in (1e-3, 1e3, 1e-6, 1e6) if value > 0 and low <= value * k <= high and not unit.offset]
    is_share = unit.is_fraction and unit.factor == 1 and not unit.is_yearly and 0.9 <= high <= 2
    is_absolute = str(unit) == "K" and not unit.is_difference
    if typed is None and is_share and high < value <= 100 * high:
        hint = phrase("did you mean {name}?", name=f"{format_number(value, 10)} %")
    elif typed is None and is_absolute and low <= value + ZEROS[CELSIUS] <= high:
        hint = phrase("did you mean {name}?", name=f"{format_number(value, 10)} degC")
    elif slips and 1e-4 < slips[0] < 1e4:
        hint = phrase(
            "check its unit for a thousandfold slip: {value} would be in range",
            value=_shown(value * slips[0], unit),
        )
    elif slips:
        hint = phrase(
            "check its unit for a millionfold slip: {value} would be in range",
            value=_shown(value * slips[0], unit),
        )
    else:
        hint = phrase("check the value and its unit")
    message = phrase("{value} is {beyond}", value=given, beyond=_beyond(value, low, high, unit))
    return Problem("out-of-range", message, hint, supplied.place if supplied else None)
