"""Inputs as they were written, flattened to paths. Every kind of file is read into one of these."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from santei import limits
from santei.inputs.paths import ListTarget, Target, resolve
from santei.language.model import ItemList, ItemPath, Model
from santei.logs.keyed import Keyed
from santei.messages import phrase
from santei.problems import Place, Problem, Problems, SanteiError
from santei.units.values import read_value

if TYPE_CHECKING:
    from santei.inputs.item_table import ItemTable

LONE_SOURCE = Problem(
    "missing-input",
    phrase("it has a source but no value, so the methodology's own would be used"),
    phrase("give the value, or remove the source"),
)
# Looking for the nearest name is slow in a large methodology.
_SUGGESTIONS = 30


@dataclass(slots=True)
class Entry:
    """One value as written. With no `raw` it is not given, though it may still add an uncertainty."""

    raw: object
    place: Place | None = None
    unit: str = ""
    source: str = ""
    uncertainty: object = None
    decimal: Literal[".", ","] | None = None
    refused: bool = False  # its reader has reported why it cannot be read
    uncertainty_place: Place | None = None
    each: bool = False  # one amount that is each vintage's, not their total
    is_shared: bool = False  # its error is the same in all years
    log: Keyed | None = None  # in place of `raw`: the keys of a logged input
    steps: Sequence[object] | None = None  # in place of `raw`: a number for each step of a vintage

    @property
    def has_value(self) -> bool:
        return self.raw is not None or self.log is not None or self.steps is not None

    @property
    def is_blank(self) -> bool:
        return not self.has_value and self.uncertainty is None and not self.refused


@dataclass(frozen=True)
class AllAt:
    """Locates every key of a mapping at one place. Unlike a lambda, it can be sent to a worker."""

    place: Place | None

    def __call__(self, *keys: object) -> Place | None:
        return self.place


@dataclass(slots=True)
class Series:
    """Values by year, or as a list in the order of the years."""

    entries: dict[int, Entry] | list[Entry]
    place: Place | None = None

    @property
    def each_entry(self) -> list[Entry]:
        return list(self.entries.values()) if isinstance(self.entries, dict) else self.entries

    def by_year(self, years: tuple[int, ...]) -> dict[int, Entry]:
        return (
            self.entries if isinstance(self.entries, dict) else dict(zip(years, self.entries, strict=False))
        )


@dataclass(slots=True)
class Draft:
    model: Model
    place: Place | None = None
    project: str = ""
    years: Entry | None = None
    period: Entry | None = None
    year_starts: Entry | None = None
    conservative: Entry | None = None
    logs: dict[str, Keyed] = field(default_factory=dict)  # by name
    fiscal: bool = False  # the user wrote the years as fiscal ones, such as 2025年度
    values: dict[str, tuple[Target, Entry | Series]] = field(default_factory=dict)
    items: dict[str, dict[ItemPath, Place | None]] = field(default_factory=dict)  # a stated list may be empty
    empty: set[tuple[str, ItemPath]] = field(default_factory=set)  # lists stated as empty, with their parents
    tables: dict[ListTarget, ItemTable] = field(default_factory=dict)  # their items are not among `items`
    overrides: set[str] = field(
        default_factory=set
    )  # paths laid over the rest, which win over a table's cells
    problems: Problems = field(default_factory=Problems)

    @property
    def years_of_tables(self) -> Entry | None:
        """The years in the tables of items, which are the run's unless it names its own."""
        dated = [table for table in self.tables.values() if table.named_years]
        years = sorted({year for table in dated for year in table.named_years})
        return Entry(years, dated[0].places.table) if dated else None

    @property
    def needs_dates(self) -> bool:
        """Whether something is logged or given for steps, which makes plain years a period."""
        return any(
            target.is_of_steps or (isinstance(given, Entry) and given.log)
            for target, given in self.values.values()
        )

    def give(self, path: str | Target, value: Entry | Series, name_place: Place | None = None) -> None:
        """Set a path, which brings its item into being. An unknown or repeated path is recorded."""
        try:
            suggest = len(self.problems) < _SUGGESTIONS
            target = path if isinstance(path, Target) else resolve(self.model, path, suggest=suggest)
        except SanteiError as error:
            self.problems += [problem.at(name_place or value.place) for problem in error.problems]
            stop_if_many(self.problems)
            return
        if isinstance(value, Entry) and value.is_blank:
            if value.source and target.variable.rule:
                self.problems.append(LONE_SOURCE.at(name_place, target.path))
            return
        if target.variable.other_units:
            target = self._by_unit(target, value)
        path = target.path
        if path in self.values:
            self.problems.append(given_twice(path, self.values[path][1].place, name_place or value.place))
            return
        self.values[path] = (target, value)
        if target.item:
            self.add_item(target.variable.lists[len(target.item) - 1], target.item, name_place or value.place)

    def _by_unit(self, target: Target, value: Entry | Series) -> Target:
        """The first of a variable and its `other_units` whose unit fits the value; else the variable."""
        entries = [value] if isinstance(value, Entry) else value.each_entry
        first = next((entry for entry in entries if entry.raw), None)
        for variable in self.model.with_other_units(target.variable):
            if first and variable.unit:
                with suppress(SanteiError):
                    read_value(first.raw, variable.unit, unit=first.unit, decimal=first.decimal)
                    return Target(variable, target.item)
        return target

    def add_item(self, list_name: str, item: ItemPath, place: Place | None) -> None:
        """Bring an item into being, and those above it."""
        if item not in (items := self.items.setdefault(list_name, {})):
            items[item] = place
            limit_items(list_name, len(items), place)
            if parent := self.model.lists[list_name].parent:
                self.add_item(parent, item[:-1], place)

    def add_table(self, table: ItemTable) -> None:
        (listed, parent), place = table.target, table.places.table
        if first := self.tables.get(table.target):
            self.problems.append(given_twice(listed.path(parent), first.places.table, place))
        elif not len(table):
            self.state_empty(listed, parent, place)
        else:
            self.tables[table.target] = table
            self.items.setdefault(listed.name, {})
            self.fiscal |= table.is_fiscal
            if parent and listed.parent:
                self.add_item(listed.parent, parent, place)

    def state_empty(self, listed: ItemList, parent: ItemPath = (), place: Place | None = None) -> None:
        """State that a list has no item: beneath one item of the list above it, or anywhere."""
        self.items.setdefault(listed.name, {})
        self.empty.add((listed.name, parent))
        if parent and listed.parent:
            self.add_item(listed.parent, parent, place)

    def clear(self, list_name: str, parent: ItemPath = ()) -> None:
        """Remove a list's items, beneath one parent or everywhere, with all that they hold."""

        def is_kept(lists: tuple[str, ...], item: ItemPath) -> bool:
            return list_name not in lists or item[: len(parent)] != parent

        lists = self.model.lists
        self.tables = {
            key: each for key, each in self.tables.items() if is_kept(key.listed.lists, key.parent)
        }
        if parent and any(list_name in key.listed.lists and not key.parent for key in self.tables):
            message = phrase("these items are rows of a larger table, so they cannot be replaced alone")
            hint = phrase("change the table, or replace the whole list")
            self.problems.append(Problem("wrong-shape", message, hint, path=lists[list_name].path(parent)))
        for name, items in self.items.items():
            self.items[name] = {
                item: place for item, place in items.items() if is_kept(lists[name].lists, item)
            }
        self.empty = {(name, item) for name, item in self.empty if is_kept(lists[name].lists, item)}
        self.values = {
            path: pair for path, pair in self.values.items() if is_kept(pair[0].variable.lists, pair[0].item)
        }

    def update(self, other: Draft) -> None:
        """Lay other inputs over these: their paths win, and a list that they state as empty is emptied."""
        for list_name, parent in other.empty:
            self.clear(list_name, parent)
        for list_name, items in other.items.items():
            for item, place in items.items():
                self.add_item(list_name, item, place)
        for list_name, parent in sorted(other.empty):  # after the items, whose order this must not set
            self.state_empty(self.model.lists[list_name], parent)
        self.values |= other.values
        self.overrides = self.overrides | other.values.keys()
        for table in other.tables.values():
            self.add_table(table)
        if other.years or other.period:
            self.years, self.period = other.years, other.period
        self.year_starts = other.year_starts or self.year_starts
        self.conservative = other.conservative or self.conservative
        self.logs |= other.logs
        self.fiscal |= other.fiscal
        self.project = other.project or self.project
        self.problems += other.problems


def given_twice(path: str, first: Place | None, second: Place | None) -> Problem:
    hint = phrase("keep one; the first is at {place}", place=first) if first else phrase("keep one")
    return Problem("duplicate", phrase("it is given twice"), hint, second, path)


def limit_items(list_name: str, count: int, place: Place | None) -> None:
    if count > limits.ITEMS:
        raise limits.exceeded(
            phrase("the number of items in {list}", list=list_name),
            limits.ITEMS,
            phrase("add like items up"),
            place,
        )


def stop_if_many(problems: Problems) -> None:
    """Give up on inputs that are wrong throughout."""
    if len(problems) > limits.PROBLEMS:
        hint = phrase("mend those above, and the rest will be shown")
        stop = limits.exceeded(phrase("the number of problems"), limits.PROBLEMS, hint)
        raise SanteiError([*problems[: limits.PROBLEMS], *stop.problems])
