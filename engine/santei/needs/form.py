"""What to ask the user for, and in which order, whether in a file or on a page."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum

import numpy as np

from santei.inputs.draft import Draft, Entry, Series
from santei.inputs.model import Inputs
from santei.inputs.settle import settle
from santei.language import nodes
from santei.language.model import ItemList, ItemPath, Kind, Model, Variable
from santei.language.numbers import is_known
from santei.language.texts import Text
from santei.language.writing import write
from santei.logs.period import Period
from santei.messages import Message, Translatable, phrase, phrase_in, verbatim
from santei.needs.deciding import YEARS, deciding_choices
from santei.needs.reach import SAMPLE_ITEM, Reach
from santei.needs.situations import ALWAYS, NEVER, OTHER_TEST, Answer, When
from santei.needs.wording import described, option, say_answer, say_when, unit_text
from santei.problems import Problems
from santei.run.findings import errors
from santei.run.program import Program
from santei.units.unit import Measure

_CONFIRM = phrase("Left blank, it draws a warning")


class Reason(Enum):
    """Why something is asked for, with the heading that says so."""

    CHOICES = phrase("Choose these first")
    REQUIRED = phrase_in("a heading", "Required")
    SOMETIMES = phrase("Needed in some cases")
    DEFAULT = phrase("Defaults, which apply where left blank")
    CONDITIONS = phrase("For the conditions only")


@dataclass(frozen=True)
class Field:
    """One value to fill in."""

    variable: Variable
    item: ItemPath  # a value for all of a list's steps has only the item above them
    when: When  # outside these situations, neither a result nor a condition needs it
    notes: tuple[Translatable, ...]  # its description, then advice
    unit: str  # empty where the user must state one
    default: Translatable | None
    given: Entry | Series | None

    @property
    def path(self) -> str:
        return self.variable.path(self.item)


@dataclass(frozen=True)
class ListField:
    """A list, with the fields and inner lists of each item; with no item if it was set to be empty."""

    listed: ItemList
    parent: ItemPath
    when: When
    notes: tuple[Translatable, ...]
    items: dict[str, list[Field | ListField]]
    for_all_steps: list[Field]  # in place of items, where those are made from the period

    @property
    def path(self) -> str:
        return self.listed.path(self.parent)


@dataclass(frozen=True)
class FieldGroup:
    """What is asked for the same reason, such as the answer to one choice."""

    heading: Message
    fields: list[Field | ListField] = field(default_factory=list)


@dataclass(frozen=True)
class Form:
    model: Model
    project: str
    years: tuple[int, ...]
    period: Period | None
    years_notes: tuple[Translatable, ...]
    groups: list[FieldGroup]
    fiscal: bool
    items: Mapping[str, Collection[ItemPath]]  # those that were given, by list; any others are samples

    def title(self, lang: str) -> str:
        heading = self.model.heading
        return ": ".join(filter(None, (f"{heading.id} {heading.version}".strip(), heading.title.get(lang))))


def make_form(program: Program, draft: Draft) -> Form:
    """The form for a methodology, without what the values in `draft` make needless.

    Choices come first, then what is always needed, then a group for each answer that needs more.
    """
    inputs, problems = settle(draft)
    problems.raise_errors()
    asker = _Asker(draft, inputs, Reach(program, draft))
    found = (finding.in_row(0) for finding in errors(asker.reach.run))
    Problems(problem for problem in found if problem.code == "out-of-range").raise_errors()
    years = inputs.years or ()
    return Form(
        draft.model,
        draft.project,
        years,
        inputs.period,
        asker.years_notes(),
        asker.groups(),
        inputs.fiscal,
        draft.items,
    )


class _Asker:
    def __init__(self, draft: Draft, inputs: Inputs, reach: Reach) -> None:
        self.draft, self.inputs, self.reach, self.model = draft, inputs, reach, draft.model
        given = (target.variable for target, _ in draft.values.values())
        overridden = frozenset(each.key for each in given if each.kind in (Kind.FIXED, Kind.COMPUTED))
        self.deciding = deciding_choices(self.model, overridden)

    def years_notes(self) -> tuple[Translatable, ...]:
        when = self._for_results(YEARS, ())
        advice = say_when(self.model, when) if when else phrase("Blank for a single year")
        return phrase("The years, such as 2025-2030"), advice

    def groups(self) -> list[FieldGroup]:
        variables = self._ordered(None, ())
        at = sum(not has_default(each) or bool(each.choices) for each in variables)
        asked: list[Variable | ItemList] = [*variables[:at], *self._lists(None, ()), *variables[at:]]
        groups: dict[Reason | Answer, FieldGroup] = {}
        for each in asked:
            reason, rest = self._reason(each)
            if reason not in groups:
                groups[reason] = FieldGroup(self._heading(reason))
            groups[reason].fields.append(
                self._field(each, (), rest) if isinstance(each, Variable) else self._list(each, (), rest)
            )
        rank = {each.key: at for at, each in enumerate(asked) if isinstance(each, Variable)}
        answers = sorted(
            (reason for reason in groups if isinstance(reason, Answer)),
            key=lambda answer: (rank.get(answer.key, len(rank)), sorted(answer.positions)),
        )
        first, second, *others = Reason
        return [groups[reason] for reason in (first, second, *answers, *others) if reason in groups]

    def _heading(self, reason: Reason | Answer) -> Message:
        if isinstance(reason, Reason):
            return reason.value
        return phrase("If {answer}", answer=say_answer(self.model, reason))

    def _may_be_needed(self, key: str, item: ItemPath) -> bool:
        is_reached = self.reach.is_for_results(key, item) or self.reach.is_for_conditions(key, item)
        return is_reached and bool(self._undecided(self.deciding.for_either(key), key, item))

    def _given(self, variable: Variable, item: ItemPath) -> Entry | Series | None:
        found = self.draft.values.get(variable.path(item))
        if not found and self._are_steps(variable.list_name):
            found = self.draft.values.get(variable.path(item[:-1]))
        return found and found[1]

    def _are_steps(self, list_name: str | None) -> bool:
        return bool(list_name and self.model.lists[list_name].every and list_name not in self.inputs.lists)

    def _lists(self, list_name: str | None, item: ItemPath) -> list[ItemList]:
        inner = self.model.inner_lists[list_name].values()
        return [
            each for each in inner if each.name in self.inputs.lists or self._may_be_needed(each.name, item)
        ]

    def _ordered(self, list_name: str | None, item: ItemPath) -> list[Variable]:
        """The variables to ask for: choices, then inputs, then defaults; of each, the most needed first."""

        def rank(variable: Variable) -> tuple[bool, bool, bool, int]:
            when = self._for_results(variable.key, item)
            depth = min(map(len, when.situations), default=0)
            return not variable.choices, not variable.choices and has_default(variable), not when, depth

        asked = (
            variable
            for variable in self.model.members[list_name].values()
            if self._given(variable, item)
            or (variable.kind in (Kind.INPUT, Kind.DEFAULT) and self._may_be_needed(variable.key, item))
        )
        return sorted(asked, key=rank)

    def _for_results(self, key: str, item: ItemPath) -> When:
        if not self.reach.is_for_results(key, item):
            return NEVER
        return self._undecided(self.deciding.for_results.get(key, NEVER), key, item)

    def _undecided(self, when: When, key: str, item: ItemPath) -> When:
        """What is left of the situations of `key`, once the answers that were given are put in."""

        def settled(answer: Answer) -> Answer | bool:
            if answer.key in ("", key):
                return OTHER_TEST
            variable = self.model.variables[answer.key]
            if variable.lists and (answer.is_anywhere or len(item) < len(variable.lists)):
                return answer
            position = self.inputs.position_of(self.model, variable.list_name, item[: len(variable.lists)])
            supplied = None if position is None else self.inputs.given(variable.key, position)
            by_year = supplied if isinstance(supplied, tuple) else (supplied,) if supplied else ()
            if not (values := [each.value for each in by_year if np.all(is_known(each.value))]):
                return answer
            if answer.is_about_giving:
                return 1 in answer.positions
            return any(np.isin(value, list(answer.positions)).any() for value in values)

        return when.rewritten(settled)

    def _reason(self, asked: Variable | ItemList) -> tuple[Reason | Answer, When]:
        """The group in which it stands, and the part of its situations that the heading does not state."""
        key = asked.key if isinstance(asked, Variable) else asked.name
        if key in self.draft.values:
            when = ALWAYS
        elif not (when := self._for_results(key, ())):
            return Reason.CONDITIONS, self._undecided(self.deciding.for_either(key), key, ())
        for answer in when.common_answers():
            if answer != OTHER_TEST and not answer.is_about_giving:
                # Outside lists, "in some year" reads the same as "in this year", so they share a heading.
                is_of_items = answer.is_anywhere and bool(self.model.variables[answer.key].lists)
                return replace(answer, is_anywhere=is_of_items), _without(when, [answer])
        if isinstance(asked, ItemList):
            return Reason.REQUIRED if when == ALWAYS and asked.required else Reason.SOMETIMES, when
        if asked.choices and when == ALWAYS:
            return Reason.CHOICES, when
        if asked.rule is None or key in self.draft.values:
            return Reason.REQUIRED if when == ALWAYS else Reason.SOMETIMES, when
        return Reason.DEFAULT if has_default(asked) else Reason.SOMETIMES, when

    def _list(self, listed: ItemList, parent: ItemPath, unsaid: When) -> ListField:
        notes: list[Translatable] = [listed.description, say_when(self.model, unsaid)]
        are_steps = self._are_steps(listed.name)
        if (listed.required or listed.confirm) and not are_steps:
            notes.append(phrase("At least one item") if listed.required else _CONFIRM)
        when = self.deciding.for_either(listed.name)
        stated = self._undecided(when, listed.name, parent).common_answers()

        def beyond_the_list(key: str, item: ItemPath) -> When:
            own = self.deciding.for_either(key)
            return ALWAYS if own.covers(when) else _without(self._undecided(own, key, item), stated)

        def fields(item: ItemPath) -> list[Field]:
            variables = self._ordered(listed.name, item)
            return [self._field(each, item, beyond_the_list(each.key, item)) for each in variables]

        if are_steps:
            of_steps = [replace(each, item=parent) for each in fields((*parent, SAMPLE_ITEM))]
            return ListField(listed, parent, when, tuple(notes), {}, of_steps)
        items: dict[str, list[Field | ListField]] = {}
        for name in self.reach.item_names(listed, parent):
            inner = self._lists(listed.name, item := (*parent, name))
            items[name] = [
                *fields(item),
                *(self._list(e, item, beyond_the_list(e.name, item)) for e in inner),
            ]
        return ListField(listed, parent, when, tuple(notes), items, [])

    def _field(self, variable: Variable, item: ItemPath, unsaid: When) -> Field:
        unit, notes = variable.unit, [described(variable)]
        if variable.choices or not variable.rule:
            notes.append(say_when(self.model, unsaid))
        if unit and unit.measure:
            typed = unit.times_year() if self.inputs.period and variable.has_amounts else unit
            one, other = (typed.with_measure(each) for each in (Measure.MASS, Measure.VOLUME))
            notes.append(phrase("Say what it is measured in, such as {one} or {other}", one=one, other=other))
        if variable.confirm:
            notes.append(_CONFIRM)
        return Field(
            variable,
            item,
            self.deciding.for_either(variable.key),
            tuple(notes),
            "" if unit and unit.measure else unit_text(unit),
            default_text(self.model, variable),
            self._given(variable, item),
        )


def _without(when: When, stated: Sequence[Answer]) -> When:
    """The situations, without the answers that a heading has stated."""
    return when.rewritten(lambda answer: any(each.implies(answer) for each in stated) or answer)


def has_default(variable: Variable) -> bool:
    """A default of 0 does not count: it is no published figure, but an activity that only some have.

    Nor does one that holds only if something else is given in its place.
    """
    if variable.rule is None:
        return False
    tree = variable.rule.tree
    if isinstance(tree, nodes.Cases) and all(
        test and nodes.contains(test, nodes.Given) for test, _ in tree.branches
    ):
        return False
    return variable.is_initial or not (isinstance(tree, nodes.Number) and not tree.value)


def _source_of(model: Model, lookup: nodes.Lookup) -> Text:
    """The source that all the figures of a column share; otherwise that of their table."""
    table = model.tables[lookup.table]
    sources = {figure.source for figure in table.columns[lookup.column].figures.values()}
    return sources.pop() if len(sources) == 1 else table.source


def default_text(model: Model, variable: Variable) -> Translatable | None:
    """A default, with its source in parentheses."""
    if variable.rule is None:
        return None
    tree = variable.rule.tree
    lookups = [node for node in nodes.walk(tree) if isinstance(node, nodes.Lookup)]
    value: Translatable = phrase("from a table") if lookups else phrase("derived from other values")
    if isinstance(tree, nodes.Choice) and variable.choices:
        value = option(variable.choices, tree.position)
    elif isinstance(written := nodes.bare(tree), nodes.Quantity):
        value = verbatim(f"{written.text} {written.unit}")
    elif nodes.is_numeric(tree) and variable.unit:
        value = verbatim(
            f"{write(model, tree)} {'' if variable.unit.measure else unit_text(variable.unit)}".strip()
        )
    source = variable.source or Text.join((_source_of(model, each) for each in lookups), "; ")
    return phrase_in("a default", "{value} ({source})", value=value, source=source) if source else value
