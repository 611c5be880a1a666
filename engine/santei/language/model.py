"""A methodology as the engine holds it: flat, with every methodology that it uses folded in."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Any

from santei.language.choices import Choices
from santei.language.nodes import Lookup, Preceding, Previous, Tree, bare
from santei.language.texts import Text
from santei.language.uncertainty import Uncertainty
from santei.problems import Place
from santei.text.documents import Document
from santei.units.unit import Measure, Unit

INITIAL = ".initial"


class Kind(StrEnum):
    """How a variable gets its value. Unless the user replaces that, it is also the value's origin."""

    INPUT = "input"
    DEFAULT = "default"
    FIXED = "fixed"
    COMPUTED = "computed"


@dataclass(frozen=True, eq=False)
class Expression:
    """A tree, and the way back from any of its nodes to the file."""

    tree: Tree
    locate: Callable[[Tree], Place]

    @property
    def place(self) -> Place:
        return self.locate(self.tree)


@dataclass(frozen=True)
class Range:
    """Limits in the declared unit, one per `Measure`; all alike for a unit without a measure."""

    low: tuple[float, ...] = (float("-inf"),) * len(Measure)
    high: tuple[float, ...] = (float("inf"),) * len(Measure)

    @cached_property
    def tightest(self) -> tuple[float, float]:
        """Finite limits within which a value is in range for every measure."""
        return max(*self.low, -sys.float_info.max), min(*self.high, sys.float_info.max)


@dataclass(frozen=True, eq=False)
class Variable:
    """One variable. The `initial` of W is a variable too, a default named `W.initial`."""

    key: str  # what its Symbol is called: ER, fuels.FC, flare.PE, flare.hours.FV
    name: str  # as written in its own file: ER, FC, PE, FV
    list_name: str | None
    prefix: str  # "flare." in a methodology used under that name, else ""
    kind: Kind
    unit: Unit | None
    choices: Choices | None
    rule: Expression | None
    place: Place
    range: Range = Range()
    symbol: str | None = None
    description: Text = field(default_factory=Text)
    source: Text = field(default_factory=Text)
    ref: Text = field(default_factory=Text)
    case_refs: tuple[Text, ...] = ()
    monitoring: Text = field(default_factory=Text)
    uncertainty: Uncertainty | None = None
    confirm: bool = False
    warn_below: float | None = None

    @property
    def is_initial(self) -> bool:
        return self.name.endswith(INITIAL)

    def path(self, item: str | None) -> str:
        """The name of its value, for one item if it belongs to a list."""
        return self.key if item is None else f"{self.list_name}.{item}.{self.name}"


@dataclass(frozen=True, eq=False)
class ItemList:
    name: str  # with its prefix
    prefix: str
    place: Place
    description: Text
    ref: Text
    index: str | None
    measures: tuple[str, ...]
    required: bool
    confirm: bool


@dataclass(frozen=True)
class Figure:
    """A table's cell, in its column's unit; for a column of choices, the choice's position."""

    value: float
    source: Text
    measure: Measure | None = None
    uncertainty: Uncertainty | None = None


@dataclass(frozen=True, eq=False)
class Column:
    unit: Unit | None
    choices: Choices | None
    description: Text
    figures: Mapping[str, Figure]  # by row; a row without a published figure is absent


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: Text
    description: Text
    source: Text
    rows: Choices
    row_notes: Mapping[str, Text]
    columns: Mapping[str, Column]  # published limits are columns too: NCV.low, NCV.high


@dataclass(frozen=True, eq=False)
class Condition:
    name: str  # with its prefix
    description: Text
    ref: Text
    test: Expression


@dataclass(frozen=True)
class Note:
    about: tuple[str, ...]
    text: Text


@dataclass(frozen=True)
class Citation:
    publisher: Text
    document: Text
    date: str
    url: str

    def get(self, lang: str = "en") -> str:
        parts = (self.publisher.get(lang), self.document.get(lang), self.date, self.url)
        return ", ".join(part for part in parts if part)


@dataclass(frozen=True)
class Heading:
    """What a file says of itself."""

    id: str
    version: str
    title: Text
    description: Text
    source: Citation
    status: Text


@dataclass(frozen=True)
class Use:
    """A methodology that is folded in under a prefix."""

    prefix: str
    heading: Heading
    description: Text


@dataclass(frozen=True, eq=False)
class Model:
    heading: Heading
    sha256: str
    document: Document  # the file itself, whose examples are inputs and so are read by later stages
    results: tuple[str, ...]
    variables: Mapping[str, Variable]  # by key, in the order of writing
    lists: Mapping[str, ItemList]
    tables: Mapping[str, Table]
    conditions: Mapping[str, Condition]
    notes: tuple[Note, ...]
    uses: tuple[Use, ...]
    order: tuple[str, ...] = ()  # keys in the order of evaluation; set by the check

    @cached_property
    def members(self) -> Mapping[str | None, Mapping[str, Variable]]:
        """Each list's variables by name, and under None all the others by key."""
        members: dict[str | None, dict[str, Variable]] = {name: {} for name in (None, *self.lists)}
        for variable in self.variables.values():
            members[variable.list_name][variable.name if variable.list_name else variable.key] = variable
        return members

    @cached_property
    def status(self) -> Text:
        """The caveats of this methodology and of those that it uses."""
        used = dict.fromkeys(use.heading for use in self.uses if use.heading.status)
        named = [Text.join([Text(heading.id), heading.status], ": ") for heading in used]
        return Text.join([self.heading.status, *named], " ")

    def list_with(self, measure: str, open_lists: Sequence[str]) -> str | None:
        """The innermost of the open lists that has this measure."""
        return next((name for name in reversed(open_lists) if measure in self.lists[name].measures), None)

    def choices_of(self, tree: Tree) -> Choices | None:
        """The choices of an expression that names a variable or a table's column."""
        tree = bare(tree)
        if isinstance(tree, Lookup):
            return self.tables[tree.table].columns[tree.column].choices
        tree = tree.operand if isinstance(tree, Previous | Preceding) else tree
        return self.variables[tree.name].choices if tree.is_Symbol else None

    @property
    def examples(self) -> list[dict[str, Any]]:
        return list(self.document.data.get("examples", ()))
