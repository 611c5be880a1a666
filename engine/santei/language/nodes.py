"""The SymPy tree of an expression.

Names are `Symbol`s; sums, products and powers are SymPy's `Add`, `Mul` and `Pow`, unevaluated. SymPy's
own forms of the rest reorder, fold or drop what the author wrote, so those are the classes below.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

import sympy
from sympy import Add, Mul, Pow, Symbol
from sympy.core.symbol import Str

Tree: TypeAlias = Any  # SymPy ships no types


class Node(sympy.Expr):  # type: ignore[misc]
    """A node that never evaluates itself. Its text fields are `Str` arguments, which come first."""

    is_commutative = True

    def __new__(cls, *args: Tree) -> Tree:
        return sympy.Expr.__new__(cls, *(Str(arg) if isinstance(arg, str) else arg for arg in args))

    def field(self, index: int) -> str:
        return str(self.args[index].name)

    @property
    def operand(self) -> Tree:
        """The expression inside a node that has just one."""
        return self.args[-1]


class Number(Node):
    """Number(text): a number as it was written."""

    @property
    def text(self) -> str:
        return self.field(0)

    @property
    def value(self) -> float:
        return float(self.text)


class Scale(Number):
    """Scale(text): a printed unit conversion. The check proves that it is the only one its term needs."""


class Choice(Node):
    """Choice(text): a quoted choice, or true or false. The check replaces it with a `Chosen`."""

    @property
    def text(self) -> str:
        return self.field(0)


class Chosen(Choice):
    """Chosen(text, position): a choice whose position among its variable's choices is known."""

    @property
    def position(self) -> int:
        return int(self.field(1))


class Group(Node):
    """Group(operand): parentheses."""


class Minus(Node):
    """Minus(operand): a negated value; inside an `Add`, a term that is subtracted."""


class Divisor(Node):
    """Divisor(operand): a factor of a `Mul` by which it divides."""


class Call(Node):
    """Call(function, *arguments): one of `FUNCTIONS`."""

    @property
    def function(self) -> str:
        return self.field(0)


class Compare(Node):
    """Compare(operators, *operands): a chain such as 1 <= D < 2, its operators joined by spaces."""

    @property
    def operators(self) -> list[str]:
        return self.field(0).split()


class And(Node):
    """And(*operands)."""


class Or(Node):
    """Or(*operands)."""


class Not(Node):
    """Not(operand)."""


class Cases(Node):
    """Cases(when, then, when, then, …, [otherwise])."""

    @property
    def branches(self) -> list[tuple[Tree | None, Tree]]:
        """Each condition with its expression; the condition of an otherwise is None."""
        paired = list(zip(self.args[::2], self.args[1::2], strict=False))
        return [*paired, (None, self.args[-1])] if len(self.args) % 2 else paired


class ListSum(Node):
    """ListSum(list, term, [condition])."""

    @property
    def list_name(self) -> str:
        return self.field(0)

    @property
    def term(self) -> Tree:
        return self.args[1]

    @property
    def condition(self) -> Tree | None:
        return self.args[2] if len(self.args) > 2 else None


class Lookup(Node):
    """Lookup(table, column, measure, key): table[key].column.

    `measure` is empty, unless the check found that the variable's own unit settles the column's measure.
    """

    @property
    def table(self) -> str:
        return self.field(0)

    @property
    def column(self) -> str:
        return self.field(1)

    @property
    def measure(self) -> str:
        return self.field(2)


class Previous(Node):
    """Previous(symbol): its value a year earlier."""


class Preceding(Node):
    """Preceding(symbol): its value in the item before this one."""


class Given(Node):
    """Given(symbol): whether the user gave it."""


class Convert(Node):
    """Convert(factor, from, to, operand): a unit conversion that the check put in."""

    @property
    def factor(self) -> Fraction:
        return Fraction(self.field(0))

    @property
    def from_unit(self) -> str:
        return self.field(1)

    @property
    def to_unit(self) -> str:
        return self.field(2)


FUNCTIONS = ("exp", "ln", "log10", "sqrt", "abs", "min", "max", "floor", "ceil")


def add(terms: Sequence[Tree]) -> Tree:
    return Add(*terms, evaluate=False)


def multiply(factors: Sequence[Tree]) -> Tree:
    return Mul(*factors, evaluate=False)


def power(base: Tree, exponent: Tree) -> Tree:
    return Pow(base, exponent, evaluate=False)


def operands(tree: Tree) -> list[Tree]:
    """The expressions directly inside a node."""
    return [arg for arg in tree.args if not isinstance(arg, Str)]


def with_operands(tree: Tree, replacements: Sequence[Tree]) -> Tree:
    """The same node around other expressions, still unevaluated."""
    if isinstance(tree, Node):
        return tree.func(*(arg for arg in tree.args if isinstance(arg, Str)), *replacements)
    return tree.func(*replacements, evaluate=False) if tree.args else tree


def walk(tree: Tree) -> Iterator[Tree]:
    """Every node, in the order of writing."""
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        pending += reversed(operands(node))


def symbols(tree: Tree) -> list[str]:
    """The keys of the variables that an expression names, each once."""
    return list(dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Symbol)))


def is_numeric(tree: Tree) -> bool:
    """Whether an expression is made of plain numbers only."""
    return not any(isinstance(node, Symbol | ListSum | Choice | Scale | Compare) for node in walk(tree))


def bare(tree: Tree) -> Tree:
    """An expression without the parentheses and conversions around it."""
    while isinstance(tree, Group | Convert):
        tree = tree.operand
    return tree
