"""A list's sheet in a template: a column for each of its variables, and a row to fill in for each item."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from santei.inputs.headers import HEADERS
from santei.messages import phrase
from santei.needs.form import Field, Form, ListField
from santei.needs.wording import input_title
from santei.render.template.fields import (
    asked_unit,
    set_entries,
    typed_text,
    typed_uncertainty,
    typed_with_unit,
)
from santei.render.template.prose import sentences
from santei.render.workbook.guidance import Area, Guidance
from santei.render.workbook.page import FIRST_ROW, Worksheet, entry_look
from santei.text.numbers import split_quantity

_PREPARED_ROWS = 25
_LAST_ROW = 9_999  # down to here a column has its drop-down
_GUIDE = phrase(
    "Fill in a row for each item; add rows as you need. A blank is not given, never 0. "
    "If your unit differs, change it in the header"
)
_BY_YEAR = phrase("Leave the year blank for values that hold in all years, and add a row for each year's own")


class _AskedColumn(NamedTuple):
    key: str  # name, a list above, year, a variable's key, or such a key with .unit, .source or .uncertainty
    title: str
    advice: str = ""
    asked: Field | None = None


class ItemSheet:
    def __init__(self, form: Form, parts: list[ListField], lang: str) -> None:
        """`parts` are the list as it is asked for beneath each item of the list above it."""
        self.form, self.lang, self.first = form, lang, parts[0]
        self.items = {(*part.parent, name): own for part in parts for name, own in part.items.items()}
        self.fields = [each for own in self.items.values() for each in own if isinstance(each, Field)]

    def write(self, page: Worksheet, guidance: Guidance) -> None:
        lang, rows = self.lang, list(self._rows())
        columns = list(self._columns({key for row in rows for key, text in row.items() if text}))
        page.widths([26 if each.asked else 18 for each in columns])
        guide = sentences(lang, *self.first.notes, _GUIDE, _BY_YEAR if self.form.years else None)
        page.paragraph(0, f"# {guide}", "help")
        page.header(FIRST_ROW - 1, [each.title for each in columns], freeze=1)
        for at, column in enumerate(columns):
            variable = column.asked.variable if column.asked else None
            page.text(FIRST_ROW - 2, at, column.advice, "note")
            for number, row in enumerate([*rows, *[{}] * _PREPARED_ROWS], FIRST_ROW):
                page.text(number, at, row.get(column.key, ""), entry_look(variable))
            cells = Area(page, (FIRST_ROW, at), (_LAST_ROW, at))
            if column.asked and variable:
                # With rows by year, a blank choice may have been made in another of the item's rows.
                if self.form.years:
                    guidance.offer_choices(cells, variable)
                else:
                    guidance.add_entry(cells, variable, is_column=True)
                guidance.grey_unless(
                    cells._replace(last=(FIRST_ROW + len(rows) + _PREPARED_ROWS - 1, at)), column.asked.when
                )
            elif column.key.endswith(".unit"):
                measured = self.form.model.variables[column.key.removesuffix(".unit")]
                assert measured.unit is not None
                is_amount = self.form.period and measured.has_amounts
                guidance.offer_measures(cells, measured.unit.times_year() if is_amount else measured.unit)

    def _columns(self, filled: set[str]) -> Iterator[_AskedColumn]:
        """`filled` are the keys under which something was set."""
        lang, model = self.lang, self.form.model
        yield _AskedColumn("name", HEADERS["name"].get(lang), "# " + phrase("Any name, or none").get(lang))
        for above in self.first.listed.lists[:-1]:
            yield _AskedColumn(
                above,
                above,
                phrase("The name of its item of {list}", list=model.lists[above].description or above).get(
                    lang
                ),
            )
        if self.form.years:
            yield _AskedColumn("year", phrase("year").get(lang))
        for key, asked in {each.variable.key: each for each in self.fields}.items():
            variable = asked.variable
            default = asked.default and phrase("Default: {value}", value=asked.default)
            unit = asked_unit(self.form, asked)
            if key in filled:
                unit = "" if self._has_own_units(key) else asked.unit
            yield _AskedColumn(
                key,
                input_title(model, variable, unit, lang),
                sentences(lang, *asked.notes[1:], default),
                asked,
            )
            is_measured = bool(variable.unit and variable.unit.measure)
            for detail in ("unit", "source", "uncertainty"):
                if f"{key}.{detail}" in filled or (detail == "unit" and is_measured):
                    yield _AskedColumn(
                        f"{key}.{detail}", f"{variable.local_name} {HEADERS[detail].get(lang)}"
                    )
        if not any(key.endswith(".source") for key in filled):
            yield _AskedColumn("source", HEADERS["source"].get(lang))

    def _has_own_units(self, key: str) -> bool:
        own = (each for each in self.fields if each.variable.key == key and each.variable.unit)
        entries = (
            (each, entry)
            for each in own
            for entry in set_entries(self.form, each).values()
            if entry.raw is not None
        )
        return any(
            entry.unit or split_quantity(typed_text(each, entry, self.lang))[1] for each, entry in entries
        )

    def _rows(self) -> Iterator[dict[str, str]]:
        """The items that were set. A sample is no item, as a row with a name alone would be one."""
        for item, own in self.items.items():
            if item not in self.form.items.get(self.first.listed.name, ()):
                continue
            labels = dict(zip(("name", *self.first.listed.lists[:-1]), (item[-1], *item[:-1]), strict=True))
            by_year: dict[int | None, dict[str, str]] = {None: dict(labels)}
            for asked in (each for each in own if isinstance(each, Field)):
                key = asked.variable.key
                for year, entry in set_entries(self.form, asked).items():
                    row = by_year.setdefault(year, labels | {"year": str(year)})
                    row[key] = typed_with_unit(asked, entry, self.lang)
                    row[f"{key}.source"], row[f"{key}.uncertainty"] = entry.source, typed_uncertainty(entry)
            yield from by_year.values()
