"""The sheet of inputs. The columns that `santei run` reads hold no formula, so any program can edit it."""

from __future__ import annotations

import json
from collections.abc import Sequence
from math import isfinite
from typing import Any

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from santei.inputs.headers import HEADERS, NO_ITEMS, PRESENT
from santei.language.choices import Choices
from santei.language.model import Kind
from santei.render.words import choice_text, unit_text, word
from santei.render.workbook.entries import VALUE
from santei.render.workbook.formulas import ZERO, Formula, binary, literal, when
from santei.render.workbook.page import FIRST_ROW, Page
from santei.render.workbook.plan import Section, Slot
from santei.render.workbook.tables import NO_FIGURE
from santei.render.workbook.values import Values
from santei.render.workbook.words import say
from santei.text.documents import written
from santei.text.numbers import format_number
from santei.units.unit import Measure

_CHOICES_SHOWN = 6
_LARGEST = 1e300


class InputSheet:
    def __init__(self, values: Values, page: Page) -> None:
        self.values, self.page = values, page
        self.plan, self.entries, self.lang = values.plan, values.entries, values.plan.lang
        self.unit = self.entries.unit_column

    def write(self) -> None:
        page, lang, years = self.page, self.lang, self.plan.years or ()
        page.widths([self.values.path_width, 40, 22, *[11] * len(years), 14, 16, 28, 14, 44, 40])
        page.title(word("Inputs", lang), say("inputs help", lang) + say("years help", lang) * bool(years))
        before, after = ("name", "description", "value"), ("unit", "default", "source", "uncertainty")
        titles = [HEADERS[role].get(lang) for role in (*before, *after)]
        titles[VALUE + 1 : VALUE + 1] = map(str, years)
        titles += [say("note", lang), say("problem", lang)]
        page.header(FIRST_ROW - 1, titles, {*range(VALUE, self.unit), self.unit + 1}, freeze=1)
        self._statement(FIRST_ROW, "project", word("Project", lang), self.plan.inputs.project, "")
        for row, section in self.entries.headings:
            page.band(row, self.plan.heading(section))
            if section.path in self.entries.rows:
                self._list(self.entries.rows[section.path], section)
            for slot in (slot for slot in section.slots if slot.path in self.entries.rows):
                self._row(self.entries.rows[slot.path], slot)
        has_problem = Formula(f"LEN(${xl_rowcol_to_cell(FIRST_ROW, self.unit + 5)})>1", None)
        page.mark((FIRST_ROW, 0), (self.entries.end, self.unit), has_problem, "bad")

    def _statement(self, row: int, name: str, about: str, value: str, note: str) -> None:
        for column in range(self.unit + 6):
            self.page.text(row, column, {0: name, 1: about}.get(column, ""))
        self.page.text(row, VALUE, value, "default typed left")
        self.page.text(row, self.unit + 4, note, "note")

    def _list(self, row: int, section: Section) -> None:
        """A list's own row, or that of an item which no other row would bring into being."""
        assert section.listed is not None
        lang, about = self.lang, section.listed.description.get(self.lang)
        text = (PRESENT if section.item else NO_ITEMS).get(lang)
        is_stated = section.item or section.listed.name in self.plan.inputs.confirmed
        note = "" if section.item else say("choose none if it has no item", lang)
        self._statement(row, section.path, about, text if is_stated else "", note)
        self._offer(row, VALUE, VALUE, [text])

    def _row(self, row: int, slot: Slot) -> None:
        page, variable, supplied = self.page, slot.variable, self.plan.supplied(slot)
        page.text(row, 0, slot.path)
        page.text(row, 1, variable.description.get(self.lang))
        self._cells(row, slot)
        is_measured = bool(variable.unit and variable.unit.measure)
        unit = unit_text(self.entries.unit_at_first(slot))
        page.text(row, self.unit, unit, "default inset" if is_measured else "text inset")
        if variable.unit and is_measured:
            self._offer(row, self.unit, self.unit, [str(variable.unit.with_measure(m)) for m in Measure])
        if variable.kind is Kind.INPUT:
            page.text(row, self.unit + 1, "")
        else:
            page.formula(row, self.unit + 1, self._default(slot), "figure amount")
        page.text(row, self.unit + 2, self._by_year([each.source for each in supplied]), "default typed left")
        stated = [each.uncertainty.stated if each.uncertainty else "" for each in supplied]
        page.text(
            row, self.unit + 3, self._by_year(stated), "text" if variable.choices else "default typed left"
        )
        code = self.entries.problem(slot)
        page.formula(
            row, self.unit + 5, when(code, self.values.checks.message(code), literal(" ")), "text alert line"
        )
        page.text(row, self.unit + 4, "; ".join(self._notes(slot)), "note")

    def _cells(self, row: int, slot: Slot) -> None:
        variable, supplied, last = slot.variable, self.plan.supplied(slot), self.entries.last_value
        choices = variable.choices
        look = "input" if variable.kind is Kind.INPUT else "default"
        look += " typed" if choices and not choices.is_boolean else ""
        for column in range(VALUE, last + 1):
            self.page.text(row, column, "", look)
        for column, each in enumerate(supplied, VALUE + self.plan.is_by_year(slot)):
            if each.value == each.value and choices:
                self.page.text(row, column, choices.keys[int(each.value)], look)
            elif each.value == each.value:
                self.page.number(row, column, each.value, look)
        if choices:
            self._offer(row, VALUE, last, self._source_of(choices))
        else:
            low, high = max(min(variable.range.low), -_LARGEST), min(max(variable.range.high), _LARGEST)
            rule = {"validate": "decimal", "criteria": "between", "minimum": low, "maximum": high}
            self.page.sheet.data_validation(row, VALUE, row, last, rule)

    def _source_of(self, choices: Choices) -> list[str] | str:
        if choices.is_boolean:
            return list(reversed(choices.keys))
        top = self.values.tables.block(choices).top
        return f"={self.values.tables.sheet}!{xl_range_abs(top, 0, top + len(choices.keys) - 1, 0)}"

    def _offer(self, row: int, first: int, last: int, source: list[str] | str) -> None:
        self.page.sheet.data_validation(row, first, row, last, {"validate": "list", "source": source})

    def _default(self, slot: Slot) -> Formula:
        """What holds while the row is blank."""
        row = self.values.rows[slot.path]
        shown = self.values.cell(row, 0)
        if len(self.plan.periods) > 1:
            cells = self.values.across(row)
            others = Formula(f"SUMPRODUCT(--({cells.text}<>{shown.text}))", len(set(cells.value)) - 1)
            shown = when(binary(others, "=", ZERO), shown, literal(say("by year", self.lang)))
        shown = when(self.values.checks.gravest(self.values.codes[row]), literal(NO_FIGURE), shown)
        return when(self.entries.given(slot), literal(NO_FIGURE), shown)

    def _by_year(self, details: Sequence[Any]) -> str:
        """A source or an uncertainty; where the years differ in it, a mapping by year."""
        one = details[0] if details else ""
        if any(each != one for each in details):
            one = {str(y): each for y, each in zip(self.plan.years or (), details, strict=True) if each}
        return one if isinstance(one, str) else json.dumps(one, ensure_ascii=False)

    def _notes(self, slot: Slot) -> list[str]:
        variable, lang, notes = slot.variable, self.lang, []
        if variable.kind in (Kind.FIXED, Kind.COMPUTED):
            notes.append(say("a value here departs from the methodology", lang))
        if variable.confirm:
            notes.append(say("give it even if the default holds", lang))
        if (choices := variable.choices) and len(choices.keys) > _CHOICES_SHOWN:
            notes.append(
                say("one of the keys under {} in Tables", lang).format(
                    self.values.tables.block(choices).title
                )
            )
        elif choices:
            notes.append(" | ".join(choice_text(choices, at, lang) for at in range(len(choices.keys))))
        for text, ends in (("at least {}", variable.range.low), ("at most {}", variable.range.high)):
            if len(set(ends)) == 1 and isfinite(ends[0]):
                notes.append(say(text, lang).format(format_number(ends[0])))
        if typed := [written(each.written) for each in self.plan.supplied(slot) if each.written is not None]:
            notes.append(say("first given as {}", lang).format(", ".join(typed)))
        return notes
