"""A methodology as the engine holds it: flat, with every methodology that it uses folded in."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Any, Literal, TypeAlias

from santei.language import nodes
from santei.language.choices import BOOLEAN, Choices
from santei.language.nodes import Tree
from santei.language.numbers import LARGEST
from santei.language.texts import Text
from santei.language.uncertainty import StatedUncertainty
from santei.problems import Place, Problem
from santei.text.documents import Document
from santei.units.unit import Measure, Unit

INITIAL = ".initial"

# An item, by its name after those of the items above it: ("north", "17"). It is () outside lists.
ItemPath: TypeAlias = tuple[str, ...]
Every: TypeAlias = Literal["minute", "hour", "day", "week", "month"]
Match: TypeAlias = Literal["up_to", "from", "exact", "linear"]

# The unit of a step's `duration`. That of a vintage is in years.
STEP_UNITS = {"minute": "min", "hour": "h", "day": "day", "week": "day", "month": "day"}


def path_of(key: str, lists: Sequence[str], item: ItemPath) -> str:
    """A key with its items' names put in: plots.trees.b becomes plots.north.trees.17.b."""
    for list_name, name in reversed(list(zip(lists, item, strict=False))):
        key = f"{list_name}.{name}{key[len(list_name) :]}"
    return key


class Kind(StrEnum):
    """How a variable gets its value. Unless the user replaces that, it is also the value's origin."""

    INPUT = "input"
    DEFAULT = "default"
    FIXED = "fixed"
    COMPUTED = "computed"


@dataclass(frozen=True, eq=False)
class Expression:
    """A tree as it stands in a file."""

    tree: Tree
    place: Place

    def locate(self, node: Tree) -> Place:
        return node.locate() if node.locate else self.place


@dataclass(frozen=True)
class Range:
    """Limits in the declared unit, one per `Measure`; all alike for a unit without a measure."""

    low: tuple[float, ...] = (float("-inf"),) * len(Measure)
    high: tuple[float, ...] = (float("inf"),) * len(Measure)

    @cached_property
    def tightest(self) -> tuple[float, float]:
        """Finite limits within which a value is in range for every measure."""
        return max(*self.low, -LARGEST), min(*self.high, LARGEST)


@dataclass(frozen=True, eq=False)
class Variable:
    """One variable. The `initial` of W is a variable too, a default named `W.initial`."""

    key: str  # ER, fuels.FC, plots.trees.b, flare.PE, flare.hours.FV
    name: str  # as written in its own file: ER, FC, b, PE, FV
    lists: tuple[str, ...]  # the lists that it stands in, the outermost first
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
    uncertainty: StatedUncertainty | None = None
    confirm: bool = False
    warn_below: float | None = None
    warn_above: float | None = None
    other_units: tuple[str, ...] = ()  # keys of the variables that take a value whose unit does not fit this
    difference: bool | None = None  # whether it is a temperature difference, if the file says
    default_measure: Measure | None = None  # its default is a figure, for items in this measure alone
    whole_year: bool = False  # it is about some whole year, such as a past one, whatever the period
    in_steps: bool = False  # its list has `every`, though the user may list spells in place of the steps
    empirical: bool = False  # its rule is a fitted formula, whose units are not proved
    log_rules: Mapping[str, Any] = field(default_factory=dict)  # `weight`, `roll_up` and `gaps`, as written

    @cached_property
    def list_name(self) -> str | None:
        return self.lists[-1] if self.lists else None

    @cached_property
    def local_name(self) -> str:
        """Its name within its item, such as FC or flare.PE; outside lists, its key."""
        return self.key[len(self.lists[-1]) + 1 :] if self.lists else self.key

    @cached_property
    def looks_up(self) -> bool:
        return self.rule is not None and nodes.contains(self.rule.tree, nodes.Lookup)

    @property
    def has_amounts(self) -> bool:
        """Whether it is a yearly rate that comes to an amount in each of the run's years or vintages."""
        return bool(self.unit and self.unit.is_yearly and not self.whole_year)

    @property
    def is_initial(self) -> bool:
        return self.name.endswith(INITIAL)

    def path(self, item: ItemPath = ()) -> str:
        """The name of its value, for one item if it belongs to a list."""
        return path_of(self.key, self.lists, item) if item else self.key


@dataclass(frozen=True, eq=False)
class ItemList:
    name: str  # its key: fuels, plots.trees, flare.hours
    lists: tuple[str, ...]  # the lists above it, and then itself
    prefix: str
    place: Place
    description: Text
    ref: Text
    index: str | None
    measures: tuple[str, ...]
    required: bool
    confirm: bool
    every: Every | None  # its items are the steps of the period, unless the user lists them

    @property
    def parent(self) -> str | None:
        return self.lists[-2] if len(self.lists) > 1 else None

    @property
    def local_name(self) -> str:
        """Its name within its parent's item; for a list at the top, its key."""
        return self.name[len(self.parent) + 1 :] if self.parent else self.name

    def path(self, item: ItemPath = ()) -> str:
        """The name of one of its items; given only the items above it, that of the list beneath them."""
        return path_of(self.name, self.lists, item)


@dataclass(frozen=True)
class Figure:
    """A table's cell, in its column's unit; for a column of choices, the choice's position."""

    value: float
    source: Text
    measure: Measure | None = None
    uncertainty: StatedUncertainty | None = None


@dataclass(frozen=True, eq=False)
class TableColumn:
    unit: Unit | None
    choices: Choices | None
    description: Text
    figures: Mapping[str, Figure]  # by row; a row without a published figure is absent
    difference: bool | None = None


@dataclass(frozen=True, eq=False)
class TableKey:
    """What a row is found by: a choice, or a number in `unit`."""

    choices: Choices | None = None
    unit: Unit | None = None
    match: Match = "exact"
    difference: bool | None = None


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: Text
    description: Text
    source: Text
    keys: tuple[TableKey, ...]
    rows: Choices  # with two keys, a row is named by both: "lagoon, 10"
    row_keys: tuple[tuple[float, ...], ...]  # of each row: each key's number, or its choice's position
    row_notes: Mapping[str, Text]
    columns: Mapping[str, TableColumn]  # published limits are columns too: NCV.low, NCV.high


@dataclass(frozen=True, eq=False)
class Condition:
    name: str  # with its prefix
    description: Text
    ref: Text
    test: Expression  # with a `premise`, cases that are true wherever that does not hold

    @cached_property
    def variable(self) -> Variable:
        """The condition as a computed truth value, which is how it is checked and run."""
        parts = (self.name, self.name, (), "", Kind.COMPUTED, None, BOOLEAN, self.test, self.test.place)
        return Variable(*parts, description=self.description)

    @property
    def premise(self) -> Tree | None:
        """Of a used methodology's condition: the test of whether that methodology is in use."""
        tree = self.test.tree
        return tree.operands[0] if isinstance(tree, nodes.Cases) else None

    @property
    def requirement(self) -> Tree:
        """What must hold, without any premise."""
        return nodes.outcomes(self.test.tree)[0]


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
    scheme: Text = field(default_factory=Text)
    sector: str = ""
    standing: Literal["in_force", "superseded", "closed", "draft"] | None = None
    successor: str = ""  # the id of the methodology that took its place
    part_years: bool = False
    why_whole_years: Text = field(default_factory=Text)  # what `part_years` says in place of true
    conservative: Literal["lower", "higher"] | None = None
    year_starts: str | None = None  # 04-01


@dataclass(frozen=True)
class UsedMethodology:
    """A methodology that is folded in under a prefix."""

    prefix: str
    heading: Heading
    description: Text
    lists: tuple[str, ...]  # it is used once for each item of the last of these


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
    uses: tuple[UsedMethodology, ...]
    # The check sets the rest.
    order: tuple[str, ...] = ()  # keys in the order of evaluation
    slacks: Mapping[str, Tree] = field(default_factory=dict)  # by key; see `check/slack.py`
    never_negative: frozenset[str] = frozenset()
    warnings: tuple[Problem, ...] = ()  # for the author, found on load

    @cached_property
    def members(self) -> Mapping[str | None, Mapping[str, Variable]]:
        """Each list's variables by their local names, and under None those outside lists."""
        members: dict[str | None, dict[str, Variable]] = {name: {} for name in (None, *self.lists)}
        for variable in self.variables.values():
            members[variable.list_name][variable.local_name] = variable
        return members

    @cached_property
    def inner_lists(self) -> Mapping[str | None, Mapping[str, ItemList]]:
        """The lists directly within each list by their local names, and under None those at the top."""
        inner: dict[str | None, dict[str, ItemList]] = {name: {} for name in (None, *self.lists)}
        for listed in self.lists.values():
            inner[listed.parent][listed.local_name] = listed
        return inner

    @cached_property
    def trees(self) -> tuple[Tree, ...]:
        """Every rule and every condition's test."""
        rules = (variable.rule.tree for variable in self.variables.values() if variable.rule)
        return (*rules, *(condition.test.tree for condition in self.conditions.values()))

    def with_other_units(self, variable: Variable) -> list[Variable]:
        """A variable, and then those that take its value in other units."""
        return [variable, *(self.variables[key] for key in variable.other_units)]

    @cached_property
    def opening_stocks(self) -> frozenset[str]:
        """The initial values that belong to the first year alone. Those that `preceding` reads do not."""
        found = (node for tree in self.trees for node in nodes.walk(tree))
        of_items = {node.key + INITIAL for node in found if isinstance(node, nodes.Preceding)}
        return frozenset(key for key, each in self.variables.items() if each.is_initial) - of_items

    def heading_of(self, prefix: str) -> Heading:
        """The heading of the file whose variables have this prefix."""
        return next((use.heading for use in self.uses if use.prefix == prefix), self.heading)

    @cached_property
    def status(self) -> Text:
        """The caveats of this methodology and of those that it uses."""
        return self.status_with(self.uses)

    def status_with(self, uses: Iterable[UsedMethodology]) -> Text:
        """Its own caveat, and those of some of the methodologies that it uses."""
        used = dict.fromkeys(use.heading for use in uses if use.heading.status)
        named = [Text.join([Text(heading.id), heading.status], ": ") for heading in used]
        return Text.join([self.heading.status, *named], " ")

    def list_with(self, measure: str, open_lists: Sequence[str]) -> str | None:
        """The innermost of the open lists that has this measure."""
        return next((name for name in reversed(open_lists) if measure in self.lists[name].measures), None)

    def opened_by(self, aggregate: nodes.Aggregate) -> tuple[str, ...]:
        """The lists whose items an aggregate runs through, down to its own."""
        lists = self.lists[aggregate.list_name].lists
        return lists[lists.index(aggregate.parent) + 1 :] if aggregate.parent else lists

    def reads_outer_item(self, aggregate: nodes.Aggregate, open_lists: Sequence[str]) -> bool:
        """Whether its term or condition reads an item outside it, other than the parents of its own."""
        outside = set(open_lists) - set(self.lists[aggregate.list_name].lists)
        in_scope = [*open_lists, *self.opened_by(aggregate)]
        return any(
            isinstance(node, nodes.This) or self._list_read_by(node, in_scope) in outside
            for node in nodes.walk(aggregate)
        )

    def _list_read_by(self, node: Tree, open_lists: Sequence[str]) -> str | None:
        """The list on whose current item a node itself depends, whatever its operands do."""
        if isinstance(node, nodes.Name):
            return self.variables[node.key].list_name
        if isinstance(node, nodes.Duration):
            return node.list_name
        if isinstance(node, nodes.Aggregate):
            return node.parent
        if isinstance(node, nodes.Lookup):
            unit = self.tables[node.table].columns[node.column].unit
            return self.list_with(unit.measure, open_lists) if unit and unit.measure else None
        return None

    def choices_of(self, tree: Tree) -> Choices | None:
        """The choices of an expression that names a variable or a table's column."""
        tree = nodes.bare(tree)
        if isinstance(tree, nodes.Lookup):
            return self.tables[tree.table].columns[tree.column].choices
        return self.variables[tree.key].choices if isinstance(tree, nodes.Reference) else None

    @property
    def examples(self) -> list[dict[str, Any]]:
        return list(self.document.data.get("examples", ()))
