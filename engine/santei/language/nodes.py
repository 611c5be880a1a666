"""The tree of an expression: a closed set of SymPy nodes, which keep what the author wrote.

SymPy's own `Add`, `Mul` and functions reorder, fold or drop their arguments, so each node is a class here.
A walk over `Tree` ends in `assert_never`, so mypy names every walk that a new node is missing from.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from types import UnionType
from typing import TYPE_CHECKING, Any, Self, TypeAlias, cast

from sympy.core.symbol import Str

from santei.language.operations import FUNCTIONS, REDUCERS, Function, Reducer
from santei.problems import Place
from santei.units.scaling import Scaling, scalings
from santei.units.unit import Unit

if TYPE_CHECKING:  # SymPy ships no types, and a class derived from `Any` would pass for every other

    class _Expr:
        args: tuple[Any, ...]

        def __new__(cls, *args: object) -> Self: ...

else:
    from sympy import Expr as _Expr


class Node(_Expr):
    """A node that never evaluates itself. It is made of texts, which come first, and of `operands`.

    Nodes compare by value, but each has its own place in the file.
    """

    is_commutative = True
    operands: tuple[Tree, ...]
    locate: Callable[[], Place] | None = None
    _texts: tuple[str, ...]

    def __new__(cls, *parts: str | Tree) -> Self:
        args = [Str(part) if isinstance(part, str) else part for part in parts]
        node = super().__new__(cls, *args)
        node._texts = tuple(cast("Any", arg).name for arg in args if isinstance(arg, Str))
        node.operands = tuple(args[len(node._texts) :])
        return node

    @property
    def operand(self) -> Tree:
        """The expression inside a node that has just one."""
        return self.operands[-1]

    def around(self, operands: Sequence[Tree]) -> Self:
        """The same node, in the same place, with other expressions inside."""
        if not self.operands:
            return self
        node = type(self)(*self._texts, *operands)
        node.locate = self.locate
        return node


class Name(Node):
    """Name(key): a variable."""

    @property
    def key(self) -> str:
        return self._texts[0]


class Number(Node):
    """Number(text): a plain number as it was written."""

    @property
    def text(self) -> str:
        return self._texts[0]

    @property
    def value(self) -> float:
        return float(self.text)


class Scale(Number):
    """Scale(text): a printed unit conversion. The check proves that it is the only one its term needs."""


class Quantity(Node):
    """A number with its unit: 10 [degC]. `Quantity.of` makes one."""

    unit: Unit

    @classmethod
    def of(cls, text: str, unit: Unit) -> Quantity:
        node = cls(text, str(unit))
        node.unit = unit
        return node

    @property
    def text(self) -> str:
        return self._texts[0]

    @property
    def value(self) -> float:
        return float(self.text)


class Choice(Node):
    """Choice(text, [position]): a quoted choice, or true or false. The check adds its position."""

    @property
    def text(self) -> str:
        return self._texts[0]

    @property
    def position(self) -> int:
        return int(self._texts[1])


class Year(Node):
    """Year(): the calendar or fiscal year."""


class HasYears(Node):
    """HasYears(): `given(years)`, whether the run names its years or a period."""


class Duration(Node):
    """Duration(list): the length of a step of that list; with "" for a list, that of the vintage."""

    @property
    def list_name(self) -> str:
        return self._texts[0]


class Group(Node):
    """Group(operand): parentheses."""


class Minus(Node):
    """Minus(operand): a negated value; in a `Sum`, a term that is subtracted."""


class Divisor(Node):
    """Divisor(operand): a factor of a `Product` by which it divides."""


class Sum(Node):
    """Sum(*terms)."""

    @property
    def signed(self) -> list[tuple[bool, Tree]]:
        """Whether each term is subtracted, and the term without that sign. The first keeps its sign."""
        first, *rest = self.operands
        return [(False, first), *((True, t.operand) if isinstance(t, Minus) else (False, t) for t in rest)]


class Product(Node):
    """Product(*factors)."""

    @property
    def signed(self) -> list[tuple[bool, Tree]]:
        """Whether each factor divides, and the factor itself."""
        return [(True, f.operand) if isinstance(f, Divisor) else (False, f) for f in self.operands]


class Power(Node):
    """Power(base, exponent)."""

    @property
    def base(self) -> Tree:
        return self.operands[0]

    @property
    def exponent(self) -> Tree:
        return self.operands[1]


class Call(Node):
    """Call(name, ["per year"], *arguments): one of `FUNCTIONS`."""

    @property
    def function(self) -> Function:
        return FUNCTIONS[self._texts[0]]

    @property
    def rounds_amount(self) -> bool:
        """Whether it rounds a yearly rate. In a part year, it is the vintage's amount that is rounded."""
        return len(self._texts) > 1


class Compare(Node):
    """Compare(operators, *sides): a chain such as 1 <= D < 2, its operators joined by spaces."""

    @property
    def operators(self) -> list[str]:
        return self._texts[0].split()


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
        parts = self.operands
        paired: list[tuple[Tree | None, Tree]] = list(zip(parts[::2], parts[1::2], strict=False))
        return [*paired, (None, parts[-1])] if len(parts) % 2 else paired


class Aggregate(Node):
    """Aggregate(name, list, parent, [term], [condition]): one of `REDUCERS` over a list's items.

    It covers the items beneath the current item of the list `parent`, or all of them if that is "".
    """

    @property
    def reducer(self) -> Reducer:
        return REDUCERS[self._texts[0]]

    @property
    def list_name(self) -> str:
        return self._texts[1]

    @property
    def parent(self) -> str | None:
        return self._texts[2] or None

    @property
    def term(self) -> Tree | None:
        """What is reduced. `count` has none."""
        return self.operands[0] if self.reducer.takes else None

    @property
    def condition(self) -> Tree | None:
        return self.operands[-1] if len(self.operands) > bool(self.reducer.takes) else None


class Lookup(Node):
    """Lookup(table, column, measure, *keys): table[key].column.

    `measure` is empty, unless the check found that the variable's own unit settles the column's measure.
    """

    @property
    def table(self) -> str:
        return self._texts[0]

    @property
    def column(self) -> str:
        return self._texts[1]

    @property
    def measure(self) -> str:
        return self._texts[2]


class _OfVariable(Node):
    @property
    def key(self) -> str:
        """The key of the variable that it is about."""
        return cast("Name", self.operand).key


class Previous(_OfVariable):
    """Previous(name): its value a year earlier."""


class Preceding(_OfVariable):
    """Preceding(name): its value in the item before this one."""


class This(_OfVariable):
    """This(name): within an aggregate over an item's own list, the value of the outer item."""


class Given(_OfVariable):
    """Given(name): whether the user gave it."""


class Slack(Node):
    """Slack(reference): how far binary rounding may have moved a variable. See `check/slack.py`."""

    @property
    def reference(self) -> Reference:
        return cast("Reference", self.operand)


class Convert(Node):
    """Convert(factor, from, to, offset, year power, operand): a unit conversion that the check put in."""

    @property
    def factor(self) -> Fraction:
        return Fraction(self._texts[0])

    @property
    def from_unit(self) -> str:
        return self._texts[1]

    @property
    def to_unit(self) -> str:
        return self._texts[2]

    @property
    def offset(self) -> float:
        """What is added after the factor, between two scales of temperature."""
        return float(Fraction(self._texts[3]))

    @property
    def year_power(self) -> int:
        """The power of the year's length in the factor. Where it is not 0, a leap year changes it."""
        return int(self._texts[4])

    def scalings(self, year_days: int = 365) -> tuple[Scaling, ...]:
        """The multiplications and divisions that apply the factor."""
        return scalings(self.factor * Fraction(year_days, 365) ** self.year_power)


Reference: TypeAlias = Name | Previous | Preceding | This
Tree: TypeAlias = (
    Name | Number | Quantity | Choice | Year | HasYears | Duration
    | Group | Minus | Divisor | Sum | Product | Power | Call | Convert
    | Compare | And | Or | Not | Cases
    | Aggregate | Lookup | Previous | Preceding | This | Given | Slack
)  # fmt: skip


def walk(tree: Tree) -> Iterator[Tree]:
    """Every node, in the order of writing."""
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        pending += reversed(node.operands)


def contains(tree: Tree, kind: type[Node] | UnionType) -> bool:
    return any(isinstance(node, kind) for node in walk(tree))


def variable_keys(tree: Tree) -> list[str]:
    """The keys of the variables that an expression names, each once."""
    return list(dict.fromkeys(node.key for node in walk(tree) if isinstance(node, Name)))


def is_numeric(tree: Tree) -> bool:
    """Whether an expression is made of plain numbers only."""
    arithmetic = Number | Group | Minus | Divisor | Sum | Product | Power | Call | Convert
    return all(isinstance(node, arithmetic) and not isinstance(node, Scale) for node in walk(tree))


def bare(tree: Tree) -> Tree:
    """An expression without the parentheses and conversions around it."""
    while isinstance(tree, Group | Convert):
        tree = tree.operand
    return tree


def is_test(tree: Tree) -> bool:
    """Whether an expression works out a truth value, as opposed to naming one."""
    tree = bare(tree)
    is_logic = isinstance(tree, Compare | And | Or | Not | Given | HasYears)
    return is_logic or (isinstance(tree, Aggregate) and tree.reducer.takes == "test")


def outcomes(tree: Tree) -> list[Tree]:
    """The expression of each of a rule's cases; or the rule itself, if it has none."""
    return [then for _, then in tree.branches] if isinstance(tree, Cases) else [tree]
