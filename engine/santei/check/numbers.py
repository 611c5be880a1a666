"""The plain numbers of an expression, and which of them look like a unit conversion."""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction

from sympy import Add, Mul, Pow

from santei.language import nodes
from santei.language.nodes import Tree

_NEAR = math.log10(1.001)


def constant(tree: Tree) -> float | None:
    """The value of arithmetic on plain numbers; None for anything else, or if it has no finite value."""
    if type(tree) is nodes.Number:
        return tree.value
    if not isinstance(tree, nodes.Group | nodes.Minus | nodes.Divisor | Add | Mul | Pow):
        return None
    values = []
    for operand in tree.args:
        if (value := constant(operand)) is None:
            return None
        values.append(value)
    try:
        if isinstance(tree, Pow):
            result = math.pow(*values)
        elif isinstance(tree, nodes.Divisor):
            result = 1 / values[0]
        elif isinstance(tree, Mul):
            result = math.prod(values)
        else:
            result = -values[0] if isinstance(tree, nodes.Minus) else sum(values)
    except (ArithmeticError, ValueError):
        return None
    return result if math.isfinite(result) else None


def coefficients(term: Tree) -> Iterator[tuple[Tree, float]]:
    """The plain numbers that multiply or divide some part of a term, each with its size."""
    if isinstance(term, Mul):
        for factor in term.args:
            operand = factor.operand if isinstance(factor, nodes.Divisor) else factor
            if size := constant(operand):
                yield operand, abs(size)
            yield from coefficients(operand)
    elif isinstance(term, nodes.ListSum):
        yield from coefficients(term.term)
    elif isinstance(term, nodes.Group | nodes.Minus | Add) or (
        isinstance(term, nodes.Call) and term.function in ("min", "max", "abs")
    ):
        for operand in nodes.operands(term):
            yield from coefficients(operand)


def is_thousandfold(size: float) -> bool:
    """Whether a number is a power of ten from 1000 up, or the inverse of one."""
    exponent = math.log10(size)
    return abs(round(exponent)) >= 3 and math.isclose(exponent, round(exponent), abs_tol=1e-12)


def printed_conversion(term: Tree, factor: float) -> tuple[Tree, float] | None:
    """A number in `term` that seems to do the engine's conversion by `factor`, or a part of it."""
    found = [(tree, size) for tree, size in coefficients(term) if size != 1]
    for tree, size in found:
        if is_thousandfold(size) or is_near_conversion(size, factor):
            return tree, size
    together = math.prod(size for _, size in found)  # 24 * 365
    return (
        found[0]
        if len(found) > 1 and 0 < together < math.inf and is_near_conversion(together, factor)
        else None
    )


def is_near_conversion(size: float, factor: float) -> bool:
    """Near the factor or its inverse, give or take a prefix: 365 is a part of g/day to kg/yr.

    Near, because sources round: 0.278 for 1/3.6, 365.25 for 365.
    """
    exponents = (math.log10(size) + sign * math.log10(factor) for sign in (1, -1))
    is_near_one = abs(math.log10(size)) < _NEAR
    return not is_near_one and any(abs(exponent - 3 * round(exponent / 3)) < _NEAR for exponent in exponents)


def conversion_step(factor: Fraction) -> tuple[bool, float]:
    """Whether to divide, and by what: ÷ 3.6 reads better than × 0.277778, and × 0.365 than ÷ 2.739726."""
    times, by = float(factor), float(1 / factor)
    return (
        (True, by)
        if len(repr(by).strip("0.")) < len(repr(times).strip("0.")) + (factor < 1)
        else (False, times)
    )
