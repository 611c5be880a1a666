"""A form's fields as every kind of template lays them out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from santei.inputs.draft import Entry, Series
from santei.needs.form import Field, Form, ListField
from santei.needs.reach import SAMPLE_ITEM
from santei.needs.wording import option, unit_text
from santei.render.template.scalars import flow
from santei.text.documents import written


def as_asked(form: Form, asked: ListField) -> ListField:
    """Steps are made from a period. Without one, their list is asked for item by item, like any other."""
    if form.period or not asked.for_all_steps or any(each.given for each in asked.for_all_steps):
        return asked
    fields: list[Field | ListField] = [
        replace(each, item=(*each.item, SAMPLE_ITEM)) for each in asked.for_all_steps
    ]
    return replace(asked, items={SAMPLE_ITEM: fields}, for_all_steps=[])


def flattened(form: Form, fields: Iterable[Field | ListField]) -> Iterator[Field | ListField]:
    """Each field, and each list followed by all that is beneath it."""
    for asked in fields:
        if isinstance(asked, Field):
            yield asked
            continue
        yield (asked := as_asked(form, asked))
        yield from asked.for_all_steps
        for own in asked.items.values():
            yield from flattened(form, own)


def is_for_all_steps(asked: Field) -> bool:
    return len(asked.item) < len(asked.variable.lists)


def asked_unit(form: Form, asked: Field) -> str:
    """The unit to show. Under a period, a yearly rate is asked for as the amount in each month or vintage."""
    unit = asked.variable.unit
    is_amount = form.period and asked.unit and not asked.given and not is_for_all_steps(asked)
    return unit_text(unit.times_year()) if is_amount and unit and asked.variable.has_amounts else asked.unit


def set_entries(form: Form, asked: Field) -> dict[int | None, Entry]:
    """What was set: one entry for all years, under None, or each year's."""
    if isinstance(asked.given, Series):
        return dict(asked.given.by_year(form.years).items())
    return {None: asked.given} if asked.given else {}


def typed_text(asked: Field, entry: Entry, lang: str) -> str:
    """A value that was set, as the user would type it into a cell, without a unit that stood apart."""
    if entry.raw is None:
        return ""
    choices = asked.variable.choices
    return option(choices, choices.position(entry.raw)).get(lang) if choices else written(entry.raw)


def typed_with_unit(asked: Field, entry: Entry, lang: str) -> str:
    """The same for a cell that has no column of units beside it."""
    return "" if entry.raw is None else f"{typed_text(asked, entry, lang)} {entry.unit}".strip()


def typed_uncertainty(entry: Entry) -> str:
    return entry.uncertainty if isinstance(entry.uncertainty, str) else flow(entry.uncertainty or "")
