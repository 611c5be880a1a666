"""Spreadsheet formulas. One is built for a whole row or column, and its slots are filled in for each cell."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache
from math import log2
from string import Formatter
from typing import TypeAlias

from santei.language.numbers import NEAR

CellValue: TypeAlias = float | str | bool

LONGEST_TEXT = 120  # a literal may have 255 characters, and some count twice
OPEN_END = 1e300  # in place of infinity, where a range or a band has no end
_NESTED = re.compile(r'"[^"]*"|\([^()]*\)')


class Precedence(IntEnum):
    """How tightly a formula's outermost operator binds."""

    COMPARISON = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    CALL = 4
    ATOM = 5


_PRECEDENCES = dict.fromkeys("<>=&", Precedence.COMPARISON) | dict.fromkeys("+-", Precedence.SUM)
_PRECEDENCES |= dict.fromkeys("*/", Precedence.PRODUCT) | {"^": Precedence.POWER}


@dataclass(frozen=True, slots=True)
class Slot:
    """What differs from cell to cell. `text` gets the cell's sheet, its year from 0, and its entry."""

    text: Callable[[str, int, int], str]
    size: int  # the most characters that it takes


@dataclass(frozen=True, slots=True)
class Formula:
    parts: tuple[str | Slot, ...]
    precedence: Precedence = Precedence.CALL
    depth: int = 0
    constant: CellValue | None = None  # of a literal
    may_be_text: bool = False  # it hands on a cell's content, which MAX or > would not stumble on

    @property
    def size(self) -> int:
        return sum(len(part) if isinstance(part, str) else part.size for part in self.parts)

    def text(self, sheet: str, year: int = 0, entry: int = 0) -> str:
        """As it is typed into a cell of that sheet."""
        return "=" + "".join([p if isinstance(p, str) else p.text(sheet, year, entry) for p in self.parts])


def spelled(value: CellValue) -> str:
    """A constant as a formula holds it."""
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, str):
        return repr(value + 0.0).removesuffix(".0").upper()
    pieces = [value[at : at + LONGEST_TEXT] for at in range(0, len(value) or 1, LONGEST_TEXT)]
    text = "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
    return f"({text})" if len(pieces) > 1 else text


def literal(value: CellValue) -> Formula:
    text = spelled(value)
    return Formula((text,), Precedence.SUM if text[0] == "-" else Precedence.ATOM, constant=value)


def varying(value: Callable[[int, int], CellValue]) -> Formula:
    """A constant that depends on the cell's year and entry, and is not negative."""
    return Formula((Slot(lambda _, year, entry: spelled(value(year, entry)), 20),), Precedence.ATOM)


ZERO, TRUE, FALSE = literal(0), literal(True), literal(False)
NOT_AVAILABLE = Formula(("NA()",))
NEARNESS = Formula((f"2^{log2(NEAR):.0f}",), Precedence.CALL)


def grouped(inner: Formula) -> Formula:
    if inner.precedence >= Precedence.CALL:
        return inner
    return Formula(("(", *inner.parts, ")"), Precedence.CALL, inner.depth + 1)


def binary(left: Formula, symbol: str, right: Formula) -> Formula:
    """Two operands, in parentheses wherever a spreadsheet could bind them otherwise."""
    precedence = _PRECEDENCES[symbol[0]]
    chains = precedence in (Precedence.SUM, Precedence.PRODUCT)
    left = (
        left if left.precedence > precedence or (chains and left.precedence == precedence) else grouped(left)
    )
    right = right if right.precedence > precedence else grouped(right)
    return Formula((*left.parts, symbol, *right.parts), precedence, max(left.depth, right.depth))


def negated(operand: Formula) -> Formula:
    """A spreadsheet reads -a^2 as (-a)^2, so a minus sign binds nothing but a name or parentheses."""
    return filled("-{0}", operand)


def numeric(formula: Formula) -> Formula:
    """A number, or an error where the formula gives text."""
    return binary(formula, "+", ZERO) if formula.may_be_text else formula


def commas(arguments: Sequence[Formula]) -> Formula:
    parts = [part for argument in arguments for part in (",", *argument.parts)]
    return Formula(tuple(parts[1:]), depth=max(argument.depth for argument in arguments))


def call(name: str, *arguments: Formula) -> Formula:
    inside = commas(arguments)
    return Formula((f"{name}(", *inside.parts, ")"), depth=inside.depth + 1)


def filled(pattern: str, *arguments: Formula, **named: Formula) -> Formula:
    """A pattern such as "ABS({0})<{limit}", with formulas put in and grouped where they need it."""
    pieces, precedence, nesting = _parsed(pattern)
    parts: list[str | Slot] = []
    depth = 0
    for text, name, is_alone in pieces:
        parts.append(text)
        if name is not None:
            argument = arguments[int(name)] if name.isdecimal() else named[name]
            argument = argument if is_alone else grouped(argument)
            parts += argument.parts
            depth = max(depth, argument.depth)
    return Formula(tuple(filter(None, parts)), precedence, depth + nesting)


@cache
def _parsed(pattern: str) -> tuple[list[tuple[str, str | None, bool]], Precedence, int]:
    """Each text and the field after it, and whether that is a whole argument; the precedence; the depth."""
    found = [(text, name) for text, name, *_ in Formatter().parse(pattern)]
    after = [*(text[:1] for text, _ in found[1:]), ""]
    pieces = [
        (text, name, text.endswith(("(", ",")) and end in (")", ","))
        for (text, name), end in zip(found, after, strict=True)
    ]
    outside, nesting = pattern, 0
    while (flatter := _NESTED.sub("", outside)) != outside:
        outside, nesting = flatter, nesting + 1
    return pieces, min(_PRECEDENCES.get(each, Precedence.CALL) for each in outside), nesting


def when(test: Formula, then: Formula, otherwise: Formula) -> Formula:
    """IF, left out where the test is a literal or the branches are the same."""
    if test.constant is not None or then.parts == otherwise.parts:
        return then if test.constant else otherwise
    return replace(call("IF", test, then, otherwise), may_be_text=then.may_be_text or otherwise.may_be_text)


def gathered(function: str, parts: Iterable[Formula], nothing: Formula) -> Formula:
    """MAX or OR of some parts. `nothing` is the part that would make no difference."""
    distinct = list({part.parts: part for part in parts if part.parts != nothing.parts}.values())
    return call(function, *distinct) if len(distinct) > 1 else distinct[0] if distinct else nothing


def any_of(tests: Iterable[Formula]) -> Formula:
    return gathered("OR", tests, FALSE)


def surely(test: Formula) -> Formula:
    """Whether a test can be worked out, and holds."""
    return test if test.constant is not None else call("IFERROR", test, FALSE)


def is_zero(formula: Formula) -> Formula:
    if formula.constant is not None:
        return literal(formula.constant == 0)
    test = binary(formula, "=", ZERO)
    return test if formula.precedence is Precedence.ATOM else surely(test)


def moved(formula: Formula, locate: Callable[[int, int], tuple[int, int]]) -> Formula:
    """A formula as another year and entry have it. `locate` gives those, for the cell that reads it."""

    def elsewhere(slot: Slot) -> Slot:
        return Slot(lambda sheet, year, entry: slot.text(sheet, *locate(year, entry)), slot.size)

    return replace(formula, parts=tuple(p if isinstance(p, str) else elsewhere(p) for p in formula.parts))


def either(is_first: Callable[[int, int], bool], first: Formula, second: Formula) -> Formula:
    """One of two references, as the cell's year and entry decide."""

    def text(sheet: str, year: int, entry: int) -> str:
        return (first if is_first(year, entry) else second).text(sheet, year, entry)[1:]

    return Formula((Slot(text, max(first.size, second.size)),), Precedence.ATOM, may_be_text=True)
