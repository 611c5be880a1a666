"""Spreadsheet formulas, each with the value that it has in the workbook as written.

A spreadsheet program recalculates only what an edit touches and trusts the stored values of the rest, so
every cell needs one, even a cell that the engine never computes.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from santei.run.rounding import COMPARISONS, snapped

# Set round a sheet's name in a reference, so that a formula on that sheet can drop it.
_MARK = "\0"


class Binding(IntEnum):
    """How tightly a formula's outermost operator binds."""

    COMPARISON = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    CALL = 4
    ATOM = 5


@dataclass(frozen=True, slots=True)
class Formula:
    """`value` is a number, a text or a truth value; a list for a range; None for an error."""

    text: str
    value: Any
    binding: Binding = Binding.CALL
    depth: int = 0
    is_literal: bool = False

    def on(self, sheet: str) -> str:
        """As it is typed into a cell of that sheet."""
        return "=" + self.text.replace(f"{_MARK}{sheet}!", "").replace(_MARK, "")


def literal(value: float | str | bool) -> Formula:
    if isinstance(value, bool):
        text = str(value).upper()
    elif isinstance(value, str):
        text = '"' + value.replace(_MARK, "").replace('"', '""') + '"'
    else:
        text = repr(value + 0.0).removesuffix(".0").upper()
    return Formula(text, value, Binding.SUM if text[0] == "-" else Binding.ATOM, is_literal=True)


ZERO, TRUE, FALSE = literal(0), literal(True), literal(False)
NOT_AVAILABLE = Formula("NA()", None)


def reference(sheet: str, first: tuple[int, int], value: Any, last: tuple[int, int] | None = None) -> Formula:
    """A cell by its row and column, or the range from it to `last`."""
    address = ":".join(xl_rowcol_to_cell(*corner) for corner in (first, last) if corner)
    return Formula(f"{_MARK}{sheet}!{address}", value, Binding.ATOM)


def _number(value: Any) -> float:
    if isinstance(value, str):
        raise TypeError
    return float(value)


def _numeric(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *values: function(*map(_number, values))


def _over_numbers(function: Callable[..., Any]) -> Callable[..., Any]:
    """Like MAX and OR, pass over text in the cells that are named."""
    return lambda *values: function([value for value in values if not isinstance(value, str)] or [0])


def _compared(symbol: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """A spreadsheet forgives binary rounding as the engine does, and puts every text above every number."""

    def compare(*sides: Any) -> Any:
        if any(isinstance(side, str) for side in sides):
            return function(*((isinstance(side, str), side) for side in sides))
        return COMPARISONS[symbol](*sides)

    return compare


_OPERATORS = {
    "+": (Binding.SUM, _numeric(operator.add)),
    "-": (Binding.SUM, _numeric(operator.sub)),
    "*": (Binding.PRODUCT, _numeric(operator.mul)),
    "/": (Binding.PRODUCT, _numeric(operator.truediv)),
    "^": (Binding.POWER, _numeric(math.pow)),
    "&": (Binding.COMPARISON, operator.concat),
    "=": (Binding.COMPARISON, _compared("==", operator.eq)),
    "<>": (Binding.COMPARISON, _compared("!=", operator.ne)),
    "<": (Binding.COMPARISON, _compared("<", operator.lt)),
    "<=": (Binding.COMPARISON, _compared("<=", operator.le)),
    ">": (Binding.COMPARISON, _compared(">", operator.gt)),
    ">=": (Binding.COMPARISON, _compared(">=", operator.ge)),
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ABS": _numeric(abs),
    "AND": _over_numbers(all),
    "CHOOSE": lambda position, *options: options[int(position) - 1],
    "EXP": _numeric(math.exp),
    "FLOOR": _numeric(lambda value, step: value // step * step),
    "INDEX": lambda cells, position: cells[int(position) - 1],
    "INT": _numeric(lambda value: math.floor(snapped(value))),
    "LN": _numeric(math.log),
    "LOG10": _numeric(math.log10),
    "MATCH": lambda key, cells, _: cells.index(key) + 1,
    "MAX": _over_numbers(max),
    "MIN": _over_numbers(min),
    "NOT": _numeric(operator.not_),
    "OR": _over_numbers(any),
    "SQRT": _numeric(math.sqrt),
}


def _evaluated(function: Callable[..., Any], arguments: Iterable[Formula]) -> Any:
    values = [argument.value for argument in arguments]
    try:
        result = None if None in values else function(*values)
    except (TypeError, ValueError, ArithmeticError):
        return None
    return None if isinstance(result, float) and not math.isfinite(result) else result


def grouped(inner: Formula) -> Formula:
    if inner.binding >= Binding.CALL:
        return inner
    return Formula(f"({inner.text})", inner.value, Binding.CALL, inner.depth + 1)


def binary(left: Formula, symbol: str, right: Formula) -> Formula:
    """Two operands, in parentheses wherever a spreadsheet could bind them otherwise."""
    binding, function = _OPERATORS[symbol]
    chains = binding in (Binding.SUM, Binding.PRODUCT)
    left = left if left.binding > binding or (chains and left.binding == binding) else grouped(left)
    right = right if right.binding > binding else grouped(right)
    text, depth = left.text + symbol + right.text, max(left.depth, right.depth)
    return Formula(text, _evaluated(function, (left, right)), binding, depth)


def negated(operand: Formula) -> Formula:
    """A spreadsheet reads -a^2 as (-a)^2, so a minus sign binds nothing but a name or parentheses."""
    operand = grouped(operand)
    value = _evaluated(_numeric(lambda number: 0.0 - number), [operand])
    return Formula(f"-{operand.text}", value, Binding.SUM, operand.depth)


def call(name: str, *arguments: Formula) -> Formula:
    return stated(name, _evaluated(_FUNCTIONS[name], arguments), *arguments)


def stated(name: str, value: Any, *arguments: Formula) -> Formula:
    """A call whose value the caller knows."""
    text = f"{name}({','.join(argument.text for argument in arguments)})"
    return Formula(text, value, depth=1 + max(argument.depth for argument in arguments))


def when(test: Formula, then: Formula, otherwise: Formula) -> Formula:
    """IF, left out where the test is a literal or the branches are the same one."""
    if test.is_literal or (then.is_literal and then.text == otherwise.text):
        return then if test.value else otherwise
    is_known = test.value is not None and not isinstance(test.value, str)
    value = (then if test.value else otherwise).value if is_known else None
    return stated("IF", value, test, then, otherwise)
