"""Sheets from an .xlsx workbook.

The XML is read directly. openpyxl takes Japanese date formats for numbers, shows a formula or its stored
value but not both, and either hides merged ranges or builds every cell that they cover.
"""

from __future__ import annotations

import re
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import NamedTuple
from xml.parsers.expat import ExpatError

from santei.messages import phrase
from santei.problems import Place, Problem, refusal
from santei.text import stored
from santei.text.cells import Sheet, SheetCell, check_size, column_letters, doubt, shown_marks
from santei.text.numbers import normalise
from santei.text.packages import Package
from santei.text.stored import Stored, is_on

_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ExpatError,
    EOFError,
    OSError,
    LookupError,
    ValueError,
    RuntimeError,
)
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,7})")
_QUANTITY = re.compile(r"[-+▲]? *[.,]?\d")
_EXCERPT_CHARACTERS = 300
_BLANK = Stored("")

# The cells that hold anything, by row and then by column, both counted from 1.
_Cells = dict[int, dict[int, Stored]]


class _Style(NamedTuple):
    kind: stored.Format = "number"
    code: str = ""  # of its number format, unless that is built in
    is_struck: bool = False


_PLAIN_STYLE = _Style()


def parse_workbook(data: bytes, name: str) -> list[Sheet]:
    """Every worksheet of a workbook, in order."""
    if data.startswith(_OLE_SIGNATURE):
        message = phrase("this workbook is encrypted, or is an old .xls file under another name")
        raise refusal("bad-workbook", message, phrase("save it as .xlsx without a password"), Place(name))
    with refusing_damage(name):
        return _Workbook(Package(data, name), name).sheets()


@contextmanager
def refusing_damage(name: str) -> Iterator[None]:
    """Turn what zipfile and expat raise for a damaged workbook into a refusal."""
    try:
        yield
    except _DAMAGE:
        hint = phrase(
            "open it in a spreadsheet program and save it as .xlsx; if it is text, end its name in .csv"
        )
        raise refusal(
            "bad-workbook", phrase("this is not a workbook, or is damaged"), hint, Place(name)
        ) from None


class _Workbook:
    def __init__(self, package: Package, name: str) -> None:
        self._package, self._name = package, name
        self._place = Place(name)
        self._cells = 0
        main = package.main
        relations = package.relations(main)
        parts = dict(relations.values())
        self._strings = list(self._read_strings(parts["sharedStrings"])) if "sharedStrings" in parts else []
        self._styles = self._read_styles(parts["styles"]) if "styles" in parts else {}
        self._epoch = datetime(1899, 12, 30)
        self._never_calculated = self._may_be_stale = False
        self._worksheets: list[tuple[str, str]] = []
        for tag, parent, attributes, _ in package.elements(main):
            if tag == "workbookPr" and is_on(attributes.get("date1904")):
                self._epoch = datetime(1904, 1, 1)
            elif tag == "calcPr":
                self._may_be_stale = not is_on(attributes.get("calcCompleted", "1")) or (
                    attributes.get("calcMode") == "manual" and not is_on(attributes.get("calcOnSave", "1"))
                )
                self._never_calculated = self._may_be_stale or is_on(attributes.get("fullCalcOnLoad"))
            elif (tag, parent) == ("sheet", "sheets"):
                by_name = {key.rpartition(":")[2]: value for key, value in attributes.items()}
                kind, part = relations[by_name["id"]] if by_name["id"] else ("macro module", "")
                if kind == "worksheet":
                    self._worksheets.append((attributes["name"], part))

    def sheets(self) -> list[Sheet]:
        return [self._sheet(title, part) for title, part in self._worksheets]

    def _read_strings(self, part: str) -> Iterator[Stored]:
        rich = stored.RichText()
        for element in self._package.elements(part):
            if element[0] == "si":
                yield rich.take()
            else:
                rich.feed(*element)

    def _read_styles(self, part: str) -> dict[int, _Style]:
        codes: dict[int, str] = {}
        styles: list[tuple[int, int]] = []  # the number format and the font of each
        fonts, struck_fonts = 0, set()
        for tag, parent, attributes, _ in self._package.elements(part):
            if (tag, parent) == ("numFmt", "numFmts"):
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif (tag, parent) == ("strike", "font") and is_on(attributes.get("val", "1")):
                struck_fonts.add(fonts)
            elif (tag, parent) == ("font", "fonts"):
                fonts += 1
            elif (tag, parent) == ("xf", "cellXfs"):
                styles.append((int(attributes.get("numFmtId", 0)), int(attributes.get("fontId", 0))))
        kinds = {form: stored.format_kind(form, codes.get(form)) for form, _ in set(styles)}
        return {
            at: _Style(kinds[form], codes.get(form, ""), font in struck_fonts)
            for at, (form, font) in enumerate(styles)
        }

    def _read_cells(self, part: str) -> tuple[_Cells, list[str]]:
        """A worksheet's cells and its merged ranges."""
        grid: _Cells = {}
        merged: list[str] = []
        row, column = 0, 0
        cells: dict[int, Stored] = {}
        content: dict[str, str] = {}
        rich = stored.RichText()
        inline = None
        for tag, parent, attributes, text in self._package.elements(part):
            if (tag, parent) == ("is", "c"):
                inline = rich.take()
            elif parent == "c":
                content[tag] = text
            elif parent in ("is", "r", "rPr"):
                rich.feed(tag, parent, attributes, text)
            elif (tag, parent) == ("c", "row"):
                column = _position(attributes["r"])[1] if "r" in attributes else column + 1
                style = self._styles.get(int(attributes.get("s", 0)), _PLAIN_STYLE)
                cell = inline or (
                    self._stored(attributes.get("t", "n"), style, content) if content else _BLANK
                )
                if cell.text:
                    cell = stored.struck_out(cell) if style.is_struck else cell
                    cells[column] = cell._replace(formula=True) if "f" in content else cell
                    self._count(1, self._place)
                content, inline = {}, None
            elif (tag, parent) == ("row", "sheetData"):
                row = int(attributes.get("r", row + 1))
                if cells:
                    grid.setdefault(row, {}).update(cells)
                cells, column = {}, 0
            elif tag == "mergeCell":
                merged.append(attributes["ref"])
        return grid, merged

    def _stored(self, kind: str, style: _Style, content: dict[str, str]) -> Stored:
        value = content.get("v")
        if "f" in content:
            missing = value is None or (not value and kind not in ("str", "inlineStr"))
            # Libraries that cannot calculate store 0, and ask for a calculation on opening or by hand.
            if missing or (self._never_calculated and value == "0" and kind == "n"):
                return stored.uncalculated(content["f"])
        if not value:
            return _BLANK
        if kind == "n":
            number = stored.stored_number(value, style.kind, self._epoch)
            has_words = style.code and style.kind == "number"
            return stored.with_shown_unit(number, style.code) if has_words else number
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return Stored("true" if is_on(value) else "false")
        return {"e": stored.stored_error, "d": stored.stored_date}.get(kind, stored.stored_text)(value)

    def _sheet(self, title: str, part: str) -> Sheet:
        grid, merged = self._read_cells(part)
        if not grid:
            return Sheet(title, [])
        numbers = sorted(grid)
        width, far_row = max((max(cells), row) for row, cells in grid.items())
        far = Place(self._name, sheet=title, cell=f"{column_letters(width)}{far_row}")
        self._count(width * len(grid) - sum(map(len, grid.values())), far)
        excerpts = {row: _excerpt(cells) for row, cells in grid.items()}
        covered = 0
        for reference in merged:
            covered += _spread(grid, numbers, width, reference)
            check_size(covered, far)
        # Numbers stored as text are read with a decimal point, unless one of them speaks against it.
        texts = (cell.text for cells in grid.values() for cell in cells.values() if not cell.number)
        doubtful = "," in shown_marks(texts)
        columns = [column_letters(column) for column in range(1, width + 1)]

        def placed(row: int, column: int, letters: str) -> SheetCell:
            text, number, fault, formula, date = grid[row].get(column, _BLANK)
            place = Place(self._name, excerpt=excerpts[row], sheet=title, cell=f"{letters}{row}")
            fault = fault or (doubt(text) if doubtful and not number else None)
            return SheetCell(text, place, fault.at(place) if fault else None, number, formula, date)

        rows = [[placed(row, *column) for column in enumerate(columns, 1)] for row in numbers]
        return Sheet(title, rows, warnings=_stale_formulas(rows) if self._may_be_stale else ())

    def _count(self, cells: int, place: Place) -> None:
        self._cells += cells
        check_size(self._cells, place)


def _stale_formulas(rows: list[list[SheetCell]]) -> tuple[Problem, ...]:
    message = phrase("this workbook was saved without being recalculated, so its formulas may be out of date")
    hint = phrase("set its calculation to automatic, and save it again")
    places = [cell.place for row in rows for cell in row if cell.formula]
    return tuple(Problem("not-read", message, hint, place, severity="warning") for place in places[:1])


def _spread(grid: _Cells, numbers: list[int], width: int, reference: str) -> int:
    """Fill the cells that a merged range covers, and count them.

    A word merged down rows, such as a unit, holds for each row. A number might be each cell's or their
    total, so the cells that it covers have a fault, as have those beside any merged value.
    """
    first, _, last = reference.partition(":")
    (top, left), (bottom, right) = _position(first), _position(last or first)
    value = grid.get(top, {}).get(left, _BLANK)
    hint = phrase("unmerge the cells and give each its own value")
    fault = (
        Problem(
            "bad-cell", phrase("this cell is part of the merged range {reference}", reference=reference), hint
        )
        if value.text
        else None
    )
    if value.number or value.fault or _QUANTITY.match(normalise(value.text[:10])):
        below = beside = value._replace(fault=fault)
    else:
        below, beside = value, Stored("", fault=fault)
    rows = numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
    columns = range(left, min(right, width) + 1)
    for row in rows:
        for column in columns:
            if (row, column) != (top, left):
                grid[row][column] = below if column == left else beside
    return len(rows) * max(len(columns), 1)


def _excerpt(cells: dict[int, Stored]) -> str:
    texts = (" ".join(cells[column].text[:_EXCERPT_CHARACTERS].split()) for column in sorted(cells))
    return " | ".join(texts)[:_EXCERPT_CHARACTERS]


def _position(address: str) -> tuple[int, int]:
    """The row and column of an address such as B7."""
    match = _ADDRESS.fullmatch(address.upper())
    if not match:
        raise ValueError(f"not an address: {address}")
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column
