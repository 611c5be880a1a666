"""The workbook as a whole."""

from __future__ import annotations

import io
from pathlib import Path

import xlsxwriter

from santei.render.workbook.calculation_sheet import write_calculation
from santei.render.workbook.input_sheet import InputSheet
from santei.render.workbook.page import FONT_SIZE, Looks, Page
from santei.render.workbook.plan import Plan
from santei.render.workbook.summary_sheet import SummarySheet
from santei.render.workbook.values import Values
from santei.render.workbook.words import say
from santei.run.program import Program
from santei.run.single import Calculation
from santei.text.files import whole_file

_FONTS = {"en": "Calibri", "ja": "Yu Gothic"}


def write_workbook(program: Program, calculation: Calculation | None, path: Path, lang: str) -> None:
    """Write a calculation with live formulas; without one, an empty calculator with an item in each list."""
    values = Values(Plan(program, calculation, lang))
    content = io.BytesIO()
    font = {"font_name": _FONTS[lang], "font_size": FONT_SIZE}
    book = xlsxwriter.Workbook(content, {"in_memory": True, "default_format_properties": font})
    # Every formula has its stored value. This flag would have readers doubt those that are 0.
    book.calc_on_load = False
    book.set_properties({"title": program.model.heading.id})
    looks = Looks(book, lang)
    SummarySheet(values, Page(looks, say("Summary", lang))).write()
    InputSheet(values, Page(looks, values.entries.sheet, is_calculated=False)).write()
    write_calculation(values, Page(looks, values.sheet))
    values.tables.write(Page(looks, values.tables.sheet))
    values.checks.write(Page(looks, values.checks.sheet))  # last, since the others add to it
    book.close()
    with whole_file(path) as draft:
        draft.write_bytes(content.getvalue())
