"""Arithmetic on numbers or arrays. A result is finite, or it is NaN with its cause recorded."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from math import isfinite, nan
from operator import or_

import numpy as np

from santei.language import nodes
from santei.language.numbers import (
    LARGEST,
    MOST_SLACK,
    Mask,
    Numbers,
    is_not_finite,
    is_unknown,
    nearest_to,
    negate,
    pick,
    uniform,
)
from santei.language.operations import Function
from santei.messages import phrase
from santei.problems import Problem
from santei.run.scope import Compiled, Scope
from santei.run.tape import REACHED

_HINT = phrase("check the inputs that it depends on")
_OVERFLOW = Problem("overflow", phrase("the value is too large to calculate with"), _HINT)


def is_finite(value: Numbers) -> bool:
    """The quick test. It errs only towards no, for numbers whose sum overflows."""
    if type(value) is np.ndarray:
        return isfinite(np.einsum("i->", value.ravel()))
    return bool(-LARGEST <= value <= LARGEST)


def settled(scope: Scope, result: Numbers, operands: Sequence[Numbers], explained: Mask = False) -> Numbers:
    """A result that is not finite everywhere. From finite operands, and unless explained, it overflowed."""
    for value in operands:
        if value is nan or (type(value) is float and is_unknown(value)):
            return nan
    lost = uniform(is_not_finite(result))
    scope.fault(lost & negate(reduce(or_, map(is_unknown, operands), explained)), _OVERFLOW)
    return pick(lost, nan, result)


def total(terms: Sequence[Compiled], subtracts: Sequence[bool]) -> Compiled:
    first, rest = terms[0], list(zip(terms[1:], subtracts[1:], strict=True))

    def add(scope: Scope) -> Numbers:
        result = first(scope)
        values, is_own = [result], False  # `is_own`: the result was made here, and so may be changed
        for term, minus in rest:
            values.append(value := term(scope))
            if type(value) is float:
                if type(result) is float:
                    result = result - value if minus else result + value
                    continue
                if not value:
                    continue
            if is_own and _fits(value, result):  # working in place keeps an array in the cache
                (np.subtract if minus else np.add)(result, value, out=result)
            elif not minus and type(result) is float and not result:
                result = value
            else:
                result, is_own = result - value if minus else result + value, True
        if isfinite(result) if type(result) is float else not is_own or is_finite(result):
            return result
        return settled(scope, result, values)

    return add


def product(factors: Sequence[Compiled], by_zero: Sequence[Problem | None]) -> Compiled:
    """`by_zero` has, for each divisor, the problem to report if it is zero."""
    first, rest = factors[0], list(zip(factors[1:], [each is not None for each in by_zero[1:]], strict=True))

    def multiply(scope: Scope) -> Numbers:
        start = len(scope.trace.uses)
        result = first(scope)
        values = [result]
        put_off: list[tuple[Numbers, bool]] = []  # arrays wait, as a later factor may be unknown in all rows
        for factor, divides in rest:
            values.append(value := factor(scope))
            if put_off or type(value) is not float or type(result) is not float:
                put_off.append((value, divides))
            elif divides:
                result = result / value if value else nan
            else:
                result *= value
        if put_off:
            result = _multiplied(result, put_off)
        if isfinite(result) if type(result) is float else is_finite(result):
            return result
        return _with_unknowns(scope, start, result, values, by_zero)

    return multiply


def _multiplied(result: Numbers, factors: Sequence[tuple[Numbers, bool]]) -> Numbers:
    """A product with arrays in it. Each factor comes with whether it divides."""
    for value, divides in ((result, False), *factors):
        if type(value) is float and (is_unknown(value) or (divides and not value)):
            return nan  # in every row, which takes no array to say
    is_own = False
    for value, divides in factors:
        if type(value) is float and value == 1:
            continue
        if is_own and _fits(value, result):
            (np.divide if divides else np.multiply)(result, value, out=result)
        else:
            result, is_own = result / value if divides else result * value, True
    return result


def _with_unknowns(
    scope: Scope, start: int, result: Numbers, values: Sequence[Numbers], by_zero: Sequence[Problem | None]
) -> Numbers:
    """A product that is not known everywhere. A factor of 0 makes it 0, unless a divisor is 0 too."""
    zero = undefined = False
    divisions = []
    for value, problem in zip(values, by_zero, strict=True):
        where = not value if type(value) is float else uniform(nearest_to(0.0, value) == 0)
        if where is False:
            continue
        if problem is None:
            zero = zero | where
        else:
            undefined = undefined | where
            divisions.append((where, problem))
    if zero is False and undefined is False:
        return settled(scope, result, values)
    scope.trace.cap(start, zero, REACHED)
    for where, problem in divisions:  # after the cap, as no zero excuses a division by zero
        scope.fault(where, problem)
    return pick(zero & negate(undefined), 0.0, settled(scope, result, values, undefined | zero))


def zero_within(divisor: Compiled, slack: Compiled) -> Compiled:
    """A divisor that only binary rounding keeps from 0, as in 1 - 0.9 - 0.1, is 0."""

    def divide_by(scope: Scope) -> Numbers:
        size = abs(nearest_to(0.0, value := divisor(scope), MOST_SLACK))
        if uniform(size <= MOST_SLACK) is False:
            return value
        return pick(uniform(size <= scope.slack(slack)), 0.0, value)

    return divide_by


def converted(operand: Compiled, conversion: nodes.Convert) -> Compiled:
    by_days = {days: conversion.scalings(days) for days in (365, 366)}
    offset, follows_calendar = conversion.offset, conversion.year_power != 0

    def convert(scope: Scope) -> Numbers:
        result = value = operand(scope)
        days = 365
        if follows_calendar and (vintage := scope.vintage):
            scope.depends_on_year()
            days = vintage.year_days
        for divides, size in by_days[days]:
            result = result / size if divides else result * size
        result = result + offset if offset else result
        return result if is_finite(result) else settled(scope, result, [value])

    return convert


def call(
    function: Function, arguments: Sequence[Compiled], slack: Compiled | None, rounds_amount: bool
) -> Compiled:
    domain = function.domain

    def apply(scope: Scope) -> Numbers:
        values = [argument(scope) for argument in arguments]
        if function.decides:
            share = 1.0
            if rounds_amount and (vintage := scope.vintage):
                scope.depends_on_year()
                share = vintage.share
            result = function.value(values[0] * share, *values[1:], slack=scope.slack(slack) * share) / share
        else:
            result = function.value(*values)
        if is_finite(result := plain(result)):
            return result
        outside = domain is not None and domain.excludes(*values)
        if domain:
            scope.fault(outside, Problem("undefined", domain.message, _HINT))
        return settled(scope, result, values, outside)

    return apply


def plain(value: Numbers) -> Numbers:
    """One of NumPy's single numbers as a float, which the quick paths look for."""
    return value if getattr(value, "ndim", 0) else float(value)


def _fits(value: Numbers, result: Numbers) -> bool:
    """Whether `result` is an array that has room for its combination with `value`."""
    return type(result) is np.ndarray and (type(value) is float or value.shape == result.shape)
