"""A template as a table: CSV, or a workbook with drop-downs."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

import wcwidth

from santei.inputs.draft import Entry, Series
from santei.inputs.headers import HEADERS, NO_ITEMS
from santei.language.texts import Text
from santei.render.template.document import flow
from santei.render.template.form import Field, Form, Listing, listed_choices, option, sentences
from santei.render.words import word
from santei.text.documents import written
from santei.text.formulas import as_text
from santei.text.numbers import split_quantity

# A column is a header's role, or a year.
_Column = str | int

_WIDTHS = {"name": 30, "description": 60, "value": 18, "unit": 13, "source": 24, "default": 50, "choices": 50}
_LINE_POINTS = 15
_TO_FILL = ("value", "source", "uncertainty")
_NEGATIVE = re.compile(r"-[0-9.]+(?:[eE][-+]?[0-9]+)?").fullmatch
_GUIDE = Text(
    "Fill in the value column; change the unit if yours differs. A blank is not given, never 0",
    "「値」の列に記入します。単位が異なる場合は「単位」を書き換えます。空欄は 0 ではなく未入力です",
)
_BY_YEAR = Text(
    "A value holds for all years: leave it blank to fill in each year instead",
    "「値」は全年に適用されます。年ごとに異なる場合は「値」を空欄にして各年の列に記入します",
)
_ITEMS = Text(
    "For more items, copy an item's rows and change the middle of their names ({name}.2.…)",
    "項目を増やすには、行を複製して名前の中央を変えます（{name}.2.…）",
)
_NONE = Text("If there is no item, write {none} here", "該当がなければ、この行に「{none}」と記入します")


@dataclass
class _Row:
    cells: dict[_Column, str]
    is_caption: bool = False
    options: list[str] = field(default_factory=list)


def template_csv(form: Form) -> bytes:
    """With a byte order mark, without which Excel takes UTF-8 for the local code page."""
    out, columns = io.StringIO(), _columns(form)
    for row in _rows(form):
        texts = (row.cells.get(column, "") for column in columns)
        csv.writer(out).writerow(text if _NEGATIVE(text) else as_text(text) for text in texts)
    return out.getvalue().encode("utf-8-sig", "replace")


def template_xlsx(form: Form) -> bytes:
    import xlsxwriter

    out, columns = io.BytesIO(), _columns(form)
    book = xlsxwriter.Workbook(out, {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1)})  # the same template is the same file
    sheet = book.add_worksheet(word("Inputs", form.lang))
    drop_downs = _DropDowns(book, word("Choices", form.lang))
    ruled = {"border": 1, "border_color": "#D0D0D0", "valign": "top", "text_wrap": True}
    heading = book.add_format(ruled | {"bold": True, "bg_color": "#DDE5EE", "align": "left"})
    plain, to_fill = book.add_format(ruled), book.add_format(ruled | {"bg_color": "#FFFBE0"})
    caption = book.add_format({"bold": True})
    for at, column in enumerate(columns):
        sheet.set_column(at, at, _WIDTHS.get(str(column), 13))
    header = None
    for number, row in enumerate(_rows(form)):
        if row.is_caption:
            sheet.write_string(number, 0, row.cells["name"], caption if header or not number else None)
            continue
        header = header or number
        # LibreOffice does not fit rows to their wrapped text on opening.
        lines = (
            len(wcwidth.wrap(row.cells.get(at, ""), _WIDTHS[at] - 4)) for at in ("description", "default")
        )
        sheet.set_row(number, 1 + _LINE_POINTS * max(1, *lines))
        for at, column in enumerate(columns):
            is_filled_in = column in _TO_FILL or isinstance(column, int)
            style = heading if number == header else to_fill if is_filled_in else plain
            style = None if column == "choices" and number != header else style  # too long to wrap
            if text := row.cells.get(column):
                sheet.write_string(number, at, text, style)
            else:
                sheet.write_blank(number, at, None, style)
        if row.options:
            first = columns.index("value")
            rule = {"validate": "list", "source": drop_downs.source(row.options)}
            sheet.data_validation(number, first, number, first + len(form.years), rule)
    sheet.freeze_panes((header or 0) + 1, 1)
    sheet.print_area(0, 0, number, len(columns) - 2)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    book.close()
    return out.getvalue()


class _DropDowns:
    """Options stand on a hidden sheet, as a list within a rule may have no comma and only 255 characters."""

    def __init__(self, book: Any, title: str) -> None:
        self._sheet, self._title = book.add_worksheet(title), title
        self._sheet.hide()
        self._sources: dict[tuple[str, ...], str] = {}
        self._used = 0

    def source(self, options: list[str]) -> str:
        if (key := tuple(options)) not in self._sources:
            for number, text in enumerate(options, self._used):
                self._sheet.write_string(number, 0, text)
            self._sources[key] = f"='{self._title}'!$A${self._used + 1}:$A${self._used + len(options)}"
            self._used += len(options)
        return self._sources[key]


def _columns(form: Form) -> list[_Column]:
    return [
        "name",
        "description",
        "value",
        *form.years,
        "unit",
        "source",
        "uncertainty",
        "default",
        "choices",
    ]


def _rows(form: Form) -> Iterator[_Row]:
    lang = form.lang

    def caption(*texts: str) -> _Row:
        return _Row({"name": f"# {sentences(lang, *texts)}"}, is_caption=True)

    yield caption(form.title, form.model.status.get(lang))
    yield caption(_GUIDE.get(lang), _BY_YEAR.get(lang) if form.years else "")
    yield _Row({at: HEADERS[at].get(lang) if isinstance(at, str) else str(at) for at in _columns(form)})
    yield _Row({"name": "project", "description": word("Project", lang), "value": form.project})
    if not form.years:
        yield _Row({"name": "years", "description": form.years_description})
    for block in form.blocks():
        if not isinstance(block, Listing):
            yield caption(block[0].value.get(lang))
            yield from (_field(form, each) for each in block[1])
            continue
        name, none = block.name, NO_ITEMS.get(lang)
        yield caption(name, _ITEMS.get(lang).format(name=name))
        description = sentences(
            lang, block.description, "" if block.is_required else _NONE.get(lang).format(none=none)
        )
        yield _Row(
            {"name": name, "description": description, "value": "" if block.items else none}, options=[none]
        )
        yield from (_field(form, each) for fields in block.items.values() for each in fields)


def _field(form: Form, asked: Field) -> _Row:
    row = _Row(
        {"name": asked.path, "description": asked.description, "unit": asked.unit, "default": asked.default}
    )
    if choices := asked.variable.choices:
        row.options = [option(choices, at, form.lang) for at in range(len(choices.keys))]
        row.cells["choices"] = listed_choices(choices, form.lang)
    entries: dict[Any, Entry] = {"value": asked.given} if isinstance(asked.given, Entry) else {}
    if isinstance(asked.given, Series):
        entries = asked.given.by_year(form.years)
    for column, entry in entries.items():
        if entry.raw is not None:
            text = row.cells[column] = written(entry.raw)
            if entry.unit or (not choices and split_quantity(text)[1]):
                row.cells["unit"] = entry.unit
        row.cells["source"] = entry.source
        if entry.uncertainty is not None:
            stated = entry.uncertainty
            row.cells["uncertainty"] = stated if isinstance(stated, str) else flow(stated)
    return row
