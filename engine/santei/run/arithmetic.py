"""Arithmetic on one number or on a row of them. A result is finite, or it is NaN with its cause recorded."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from math import isfinite, nan
from operator import or_

import numpy as np

from santei.inputs.model import Numbers, Rows
from santei.problems import Problem
from santei.run.rounding import snapped
from santei.run.tape import REACHED, Scope, pick, uniform

Compiled = Callable[[Scope], Numbers]

_HINT = "check the inputs that it depends on"
_OVERFLOW = Problem("overflow", "the value is too large to calculate with", _HINT)
_FUNCTIONS: dict[str, Callable[..., Numbers]] = {
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "floor": lambda value: np.floor(snapped(value)),
    "ceil": lambda value: np.ceil(snapped(value)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "^": np.power,
}
_UNDEFINED = {
    "ln": "logarithm of zero or of a negative number",
    "log10": "logarithm of zero or of a negative number",
    "sqrt": "square root of a negative number",
    "^": "zero to a negative power, or a negative number to a fractional one",
}


def is_finite(value: Numbers) -> bool:
    """The quick test. It errs only towards no, for numbers whose sum overflows."""
    return isfinite(value if type(value) is float else np.add.reduce(value, None))


def settled(scope: Scope, result: Numbers, operands: Sequence[Numbers], explained: Rows = False) -> Numbers:
    """A result that is not finite everywhere. From finite operands, and unless explained, it overflowed."""
    for value in operands:
        if type(value) is float and value != value:
            return nan
    lost = uniform((result - result == 0) ^ True)
    unknown = reduce(or_, (value != value for value in operands), explained)
    scope.fault(lost & (unknown ^ True), _OVERFLOW)
    return pick(lost, nan, result)


def total(terms: Sequence[Compiled], subtracts: Sequence[bool]) -> Compiled:
    first, rest = terms[0], list(zip(terms[1:], subtracts[1:], strict=True))

    def add(scope: Scope) -> Numbers:
        values, is_own = [result := first(scope)], False
        for term, minus in rest:
            values.append(value := term(scope))
            if type(value) is float and not value:
                continue
            if is_own and minus:  # an array made here; working in place keeps it in the cache
                result -= value
            elif is_own:
                result += value
            elif not minus and type(result) is float and not result:
                result = value
            else:
                result, is_own = result - value if minus else result + value, True
        return result if not is_own or is_finite(result) else settled(scope, result, values)

    return add


def product(factors: Sequence[Compiled], by_zero: Sequence[Problem | None]) -> Compiled:
    """`by_zero` has, for each divisor, the problem to report if it is zero."""
    dividing = [problem is not None for problem in by_zero[1:]]

    def multiply(scope: Scope) -> Numbers:
        start = len(scope.cell.uses)
        values = [factor(scope) for factor in factors]
        result = values[0]
        for value in values:
            if type(value) is float and value != value:
                result = nan  # unknown in every row, which takes no array to say
        for value, divides in zip(values[1:], dividing, strict=True):
            if type(value) is float:
                if value == 1:
                    continue
                if divides and not value:
                    result = nan
            if result is nan:
                break
            if result is values[0]:
                result = result / value if divides else result * value
            elif divides:
                result /= value
            else:
                result *= value
        if is_finite(result):
            return result
        zero = undefined = False
        for value, problem in zip(values, by_zero, strict=True):
            if (rows := uniform(value == 0)) is False:
                continue
            if problem is None:
                zero = zero | rows
            else:
                undefined = undefined | rows
                scope.fault(rows, problem)
        scope.cell.cap(start, zero, REACHED)
        return pick(zero & (undefined ^ True), 0.0, settled(scope, result, values, undefined | zero))

    return multiply


def function(name: str, arguments: Sequence[Compiled]) -> Compiled:
    compute = _FUNCTIONS[name]
    undefined = Problem("undefined", _UNDEFINED.get(name, ""), _HINT)

    def call(scope: Scope) -> Numbers:
        values = [argument(scope) for argument in arguments]
        result = compute(*values)
        result = result if isinstance(result, np.ndarray) else float(result)
        if name == "^":  # NumPy has NaN ** 0 and 1 ** NaN as 1, but what is unknown must stay so
            result = result + 0 * values[0] + 0 * values[1]
        if is_finite(result):
            return result
        outside = name in _UNDEFINED and _outside_domain(name, *values)
        scope.fault(outside, undefined)
        return settled(scope, result, values, outside)

    return call


def _outside_domain(name: str, x: Numbers, exponent: Numbers = nan) -> Rows:
    if name == "^":
        return ((x == 0) & (exponent < 0)) | ((x < 0) & (exponent % 1 > 0))
    return x < 0 if name == "sqrt" else x <= 0
