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
from datetime import datetime
from xml.parsers.expat import ExpatError

from santei.problems import Place, Problem, refusal
from santei.text import stored
from santei.text.cells import Cell, Sheet, check_size, doubt, shown_marks
from santei.text.numbers import normalise
from santei.text.packages import Package
from santei.text.stored import Stored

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
_TRUE = ("1", "true")
_BLANK = Stored("")

# The cells that hold anything, by row and then by column, both counted from 1.
_Grid = dict[int, dict[int, Stored]]


def parse_workbook(data: bytes, name: str) -> list[Sheet]:
    """Every worksheet of a workbook, in order."""
    if data.startswith(_OLE_SIGNATURE):
        message = "this workbook is encrypted, or is an old .xls file under another name"
        raise refusal("bad-workbook", message, "save it as .xlsx without a password", Place(name))
    try:
        return _Workbook(Package(data, name), name).sheets()
    except _DAMAGE:
        hint = "open it in a spreadsheet program and save it as .xlsx; if it is text, end its name in .csv"
        raise refusal("bad-workbook", "this is not a workbook, or is damaged", hint, Place(name)) from None


class _Workbook:
    def __init__(self, package: Package, name: str) -> None:
        self._package, self._name = package, name
        self._place = Place(name)
        self._cells = 0
        main = dict(package.relations("").values())["officeDocument"]
        relations = package.relations(main)
        parts = dict(relations.values())
        self._strings = list(self._read_strings(parts["sharedStrings"])) if "sharedStrings" in parts else []
        self._formats = self._read_formats(parts["styles"]) if "styles" in parts else {}
        self._epoch = datetime(1899, 12, 30)
        self._never_calculated = False
        self._worksheets: list[tuple[str, str]] = []
        for tag, parent, attributes, _ in package.elements(main):
            if tag == "workbookPr" and attributes.get("date1904") in _TRUE:
                self._epoch = datetime(1904, 1, 1)
            elif tag == "calcPr":
                self._never_calculated = attributes.get("fullCalcOnLoad") in _TRUE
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
                yield stored.stored_text(rich.take())
            else:
                rich.feed(*element)

    def _read_formats(self, part: str) -> dict[int, tuple[stored.Format, str]]:
        """The kind and the code of each cell style's number format."""
        codes: dict[int, str] = {}
        styles: list[int] = []
        for tag, parent, attributes, _ in self._package.elements(part):
            if (tag, parent) == ("numFmt", "numFmts"):
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif (tag, parent) == ("xf", "cellXfs"):
                styles.append(int(attributes.get("numFmtId", 0)))
        kinds = {style: stored.format_kind(style, codes.get(style)) for style in set(styles)}
        return {at: (kinds[style], codes.get(style, "")) for at, style in enumerate(styles)}

    def _read_grid(self, part: str) -> tuple[_Grid, list[str]]:
        """A worksheet's cells and its merged ranges."""
        grid: _Grid = {}
        merged: list[str] = []
        row, column = 0, 0
        cells: dict[int, Stored] = {}
        content: dict[str, str] = {}
        rich = stored.RichText()
        for tag, parent, attributes, text in self._package.elements(part):
            if parent == "c":
                content[tag] = rich.take() if tag == "is" else text
            elif parent in ("is", "r", "rPr"):
                rich.feed(tag, parent, attributes, text)
            elif (tag, parent) == ("c", "row"):
                column = _position(attributes["r"])[1] if "r" in attributes else column + 1
                if content and (cell := self._stored(attributes, content)).text:
                    cells[column] = cell._replace(formula=True) if "f" in content else cell
                    self._count(1, self._place)
                content = {}
            elif (tag, parent) == ("row", "sheetData"):
                row = int(attributes.get("r", row + 1))
                if cells:
                    grid.setdefault(row, {}).update(cells)
                cells, column = {}, 0
            elif tag == "mergeCell":
                merged.append(attributes["ref"])
        return grid, merged

    def _stored(self, attributes: dict[str, str], content: dict[str, str]) -> Stored:
        kind, value = attributes.get("t", "n"), content.get("v", content.get("is"))
        if "f" in content:
            missing = value is None or (not value and kind not in ("str", "inlineStr"))
            # Libraries that cannot calculate store 0, and ask for a calculation on opening.
            if missing or (self._never_calculated and value == "0" and kind == "n"):
                return stored.uncalculated(content["f"])
        if not value:
            return _BLANK
        if kind == "n":
            style, code = self._formats.get(int(attributes.get("s", 0)), ("number", ""))
            number = stored.stored_number(value, style, self._epoch)
            return stored.with_shown_unit(number, code) if code and style == "number" else number
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return Stored("true" if value in _TRUE else "false")
        return {"e": stored.stored_error, "d": stored.stored_date}.get(kind, stored.stored_text)(value)

    def _sheet(self, title: str, part: str) -> Sheet:
        grid, merged = self._read_grid(part)
        if not grid:
            return Sheet(title, [])
        numbers = sorted(grid)
        width, far_row = max((max(cells), row) for row, cells in grid.items())
        far = Place(self._name, sheet=title, cell=f"{_letters(width)}{far_row}")
        self._count(width * len(grid) - sum(map(len, grid.values())), far)
        excerpts = {row: _excerpt(cells) for row, cells in grid.items()}
        covered = 0
        for reference in merged:
            covered += _spread(grid, numbers, width, reference)
            check_size(covered, far)
        # Numbers stored as text are read with a decimal point, unless one of them speaks against it.
        texts = (cell.text for cells in grid.values() for cell in cells.values() if not cell.number)
        doubtful = "," in shown_marks(texts)
        columns = [_letters(column) for column in range(1, width + 1)]

        def placed(row: int, column: int, letters: str) -> Cell:
            text, number, fault, formula = grid[row].get(column, _BLANK)
            place = Place(self._name, excerpt=excerpts[row], sheet=title, cell=f"{letters}{row}")
            fault = fault or (doubt(text) if doubtful and not number else None)
            return Cell(text, place, fault.at(place) if fault else None, number, formula)

        return Sheet(title, [[placed(row, *column) for column in enumerate(columns, 1)] for row in numbers])

    def _count(self, cells: int, place: Place) -> None:
        self._cells += cells
        check_size(self._cells, place)


def _spread(grid: _Grid, numbers: list[int], width: int, reference: str) -> int:
    """Fill the cells that a merged range covers, and count them.

    A word merged down rows, such as a unit, holds for each row. A number might be each cell's or their
    total, so the cells that it covers have a fault, as have those beside any merged value.
    """
    first, _, last = reference.partition(":")
    (top, left), (bottom, right) = _position(first), _position(last or first)
    value = grid.get(top, {}).get(left, _BLANK)
    hint = "unmerge the cells and give each its own value"
    fault = (
        Problem("bad-cell", f"this cell is part of the merged range {reference}", hint)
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


def _letters(column: int) -> str:
    letters = ""
    while column:
        column, digit = divmod(column - 1, 26)
        letters = chr(ord("A") + digit) + letters
    return letters
