"""What a template asks for, and in which order, whatever its file format."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from sympy import Symbol

from santei.inputs.draft import Draft, Entry, Series
from santei.inputs.model import Inputs, Item
from santei.inputs.settle import settle
from santei.language import nodes
from santei.language.choices import Choices
from santei.language.model import INITIAL, ItemList, Kind, Model, Variable
from santei.language.texts import Text
from santei.language.writing import write
from santei.problems import printable
from santei.render.template.needs import YEARS, Guard, Needs
from santei.render.words import choice_text, unit_text
from santei.run.findings import errors
from santei.run.program import Program

SAMPLE_ITEM = "1"

_LONGEST_RULE = 120
_LABELLED_CHOICES = 15
_NO_YES = ("いいえ", "はい")
_ONLY_IF = Text("Needed only if {}", "{} の場合のみ必要")
_UNLESS = Text("Not needed if you give {}", "{} を入力する場合は不要")
_AND = Text(" and ", " と ")
_CONFIRM = Text("Left blank, it draws a warning", "空欄のままでは警告が出ます")
_OPENING = Text("Opening value of {}", "{} の初期値")
_DERIVED = Text("derived from other values", "他の値から求めます")
_OWN_UNIT = Text(
    "Give its unit: {unit}, with t, kL, Nm3 or MWh for {measure}",
    "単位も記入します（{unit} の {measure} は t、kL、Nm3、MWh など）",
)
_AT_LEAST_ONE = Text("At least one item", "1件以上必要")
_YEARS = Text("The years, such as 2025-2030", "対象年（例: 2025-2030）")
_YEARS_OPTIONAL = Text("Blank for a single year", "単年なら空欄")


class Part(Enum):
    """Why a value is asked for, with the heading that says so."""

    REQUIRED = Text("Required", "必須の入力値")
    SOMETIMES = Text("Needed in some cases", "場合により必要な入力値")
    DEFAULT = Text("Defaults, which apply where left blank", "デフォルト値（空欄ならその値を使用）")
    CONDITIONS = Text("For the conditions only", "適用条件の判定のみに用いる入力値")


@dataclass(frozen=True)
class Field:
    """One value to fill in."""

    variable: Variable
    path: str
    part: Part
    description: str
    unit: str  # empty where the user must state one
    default: str
    given: Entry | Series | None


@dataclass(frozen=True)
class Listing:
    """A list, with the fields of each item; with none if it was set to be empty."""

    name: str
    is_required: bool
    description: str
    items: dict[str, list[Field]]


@dataclass(frozen=True)
class Form:
    model: Model
    lang: str
    project: str
    years: tuple[int, ...]
    years_description: str
    fields: list[Field]
    lists: list[Listing]

    @property
    def title(self) -> str:
        heading = self.model.heading
        return ": ".join(
            filter(None, (f"{heading.id} {heading.version}".strip(), heading.title.get(self.lang)))
        )

    def blocks(self) -> list[tuple[Part, list[Field]] | Listing]:
        """All that is asked for, the most needed first."""
        parts = [(part, [field for field in self.fields if field.part is part]) for part in Part]
        blocks: list[tuple[Part, list[Field]] | Listing] = [*parts[:2], *self.lists, *parts[2:]]
        return [block for block in blocks if isinstance(block, Listing) or block[1]]


def make_form(program: Program, draft: Draft, lang: str) -> Form:
    """The form for a methodology, of which `draft` holds the values that are known already."""
    model = draft.model
    inputs, problems = settle(draft)
    for name in model.lists:
        inputs.lists.setdefault(name, [Item(SAMPLE_ITEM)])
    needs = Needs(program, inputs)
    found = (finding.in_row(0) for finding in errors(needs.run))
    problems += [problem for problem in found if problem.code == "out-of-range"]
    problems.raise_errors()
    asker = _Asker(draft, needs, lang)
    lists = [
        asker.listing(listed, inputs)
        for name, listed in model.lists.items()
        if name in needs.for_results or name in needs.for_conditions or name in draft.items
    ]
    guards = needs.for_results.get(YEARS)
    when = asker.only_if(guards) if guards else _YEARS_OPTIONAL.get(lang)
    years = sentences(lang, _YEARS.get(lang), when)
    return Form(model, lang, draft.project, inputs.years or (), years, asker.fields(None, None), lists)


def sentences(lang: str, *texts: str) -> str:
    """Texts run together on one line."""
    lines = (" ".join(printable(text).split()).rstrip(".。") for text in texts)
    return ("。" if lang == "ja" else ". ").join(filter(None, lines))


def option(choices: Choices, position: int, lang: str) -> str:
    """A choice as users would pick it: its key, but in Japanese its label where that names it."""
    label = choices.labels[position].ja or (_NO_YES[position] if choices.is_boolean else "")
    return label if lang == "ja" and label and choices.find(label) == position else choices.keys[position]


def listed_choices(choices: Choices, lang: str) -> str:
    text = choice_text if len(choices.keys) <= _LABELLED_CHOICES else option
    return sentences(lang, " | ".join(text(choices, at, lang) for at in range(len(choices.keys))))


def _part(variable: Variable, guards: list[Guard] | None) -> Part:
    if not guards:
        return Part.CONDITIONS
    if variable.rule is None:
        return Part.REQUIRED if None in guards else Part.SOMETIMES
    # A default of 0 is no published figure, but an activity that only some projects have.
    is_nothing = isinstance(variable.rule.tree, nodes.Number) and not variable.rule.tree.value
    return Part.SOMETIMES if is_nothing and not variable.is_initial else Part.DEFAULT


@dataclass(frozen=True)
class _Asker:
    draft: Draft
    needs: Needs
    lang: str

    def listing(self, listed: ItemList, inputs: Inputs) -> Listing:
        notes = [listed.description.get(self.lang), self.only_if(self.needs.for_results.get(listed.name))]
        if listed.required or listed.confirm:
            notes.append((_AT_LEAST_ONE if listed.required else _CONFIRM).get(self.lang))
        items = {item.name: self.fields(listed.name, item.name) for item in inputs.lists[listed.name]}
        return Listing(listed.name, listed.required, sentences(self.lang, *notes), items)

    def fields(self, list_name: str | None, item: str | None) -> list[Field]:
        members = self.draft.model.members[list_name].values()
        fields = [field for variable in members if (field := self.field(variable, variable.path(item)))]
        return [field for part in Part for field in fields if field.part is part]

    def field(self, variable: Variable, path: str) -> Field | None:
        guards, lang, unit = self.needs.for_results.get(path), self.lang, variable.unit
        given = self.draft.values[path][1] if path in self.draft.values else None
        is_asked = variable.kind in (Kind.INPUT, Kind.DEFAULT)
        if not given and not (is_asked and (guards or path in self.needs.for_conditions)):
            return None
        part = Part.REQUIRED if given else _part(variable, guards)
        notes = [variable.description.get(lang), self.only_if(guards) if not variable.rule else ""]
        if variable.is_initial:
            notes[0] = _OPENING.get(lang).format(variable.name.removesuffix(INITIAL))
        if unit and unit.measure:
            notes.append(_OWN_UNIT.get(lang).format(unit=unit, measure=unit.measure))
        if variable.confirm:
            notes.append(_CONFIRM.get(lang))
        stated = "" if unit and unit.measure else unit_text(unit)
        return Field(variable, path, part, sentences(lang, *notes), stated, self.default(variable), given)

    def only_if(self, guards: list[Guard] | None) -> str:
        """When a value is needed, if that can be said briefly."""
        if not guards or None in guards or len(guards) > 2:
            return ""
        guards = [guard for guard in guards if not isinstance(guard, nodes.Given)]
        if all(isinstance(guard, nodes.Not) and isinstance(guard.operand, nodes.Given) for guard in guards):
            names = [write(self.draft.model, Symbol(key)) for guard in guards for key in nodes.symbols(guard)]
            return _UNLESS.get(self.lang).format(_AND.get(self.lang).join(names)) if names else ""
        test = " or ".join(dict.fromkeys(write(self.draft.model, guard) for guard in guards))
        return _ONLY_IF.get(self.lang).format(test) if len(test) <= _LONGEST_RULE else ""

    def default(self, variable: Variable) -> str:
        """A default, with its source in parentheses."""
        if variable.rule is None:
            return ""
        model, tree = self.draft.model, variable.rule.tree
        text = tree.text if isinstance(tree, nodes.Choice) else write(model, tree)
        if nodes.is_numeric(tree) and variable.unit and not variable.unit.measure:
            text = f"{text} {unit_text(variable.unit)}".strip()
        elif len(text) > _LONGEST_RULE:
            text = _DERIVED.get(self.lang)
        tables = [model.tables[node.table] for node in nodes.walk(tree) if isinstance(node, nodes.Lookup)]
        source = variable.source or Text.join((table.source for table in tables), "; ")
        return sentences(self.lang, f"{text} ({source.get(self.lang)})" if source else text)
