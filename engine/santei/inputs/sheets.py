"""Inputs given as a table, with a row per path: a delimited file or a workbook."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from santei.inputs.draft import Draft, Entry, Series
from santei.inputs.headers import NO_ITEMS, Header, fold, read_header
from santei.inputs.paths import find
from santei.language.model import Model
from santei.problems import Place, Problem, SanteiError, refusal
from santei.text.cells import Cell, Sheet
from santei.text.documents import parse_document
from santei.text.formulas import from_text
from santei.text.numbers import DecimalMark, normalise, split_quantity
from santei.text.sheets import read_sheets
from santei.units.spelling import parse_unit

Row = list[Cell]

_EMPTY = ("[]", "[ ]", NO_ITEMS.en, NO_ITEMS.ja, "無し")
_KEYWORDS = {
    "years": "years",
    "年": "years",
    "年度": "years",
    "project": "project",
    "プロジェクト": "project",
}
_SPLIT_NUMBER = re.compile(r"-?(?:[1-9][0-9]{0,2},[0-9]{3}(?:\.[0-9]+)?(?: \S+)?|0,[0-9]+)").fullmatch
_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9] ?%?").fullmatch


def read_sheet_inputs(model: Model, path: Path) -> Draft:
    """The inputs in every sheet that has a header row. Other sheets are left alone."""
    reader = _Reader(Draft(model, Place(str(path))))
    sheets = read_sheets(path)
    tables = [(sheet, *table) for sheet in sheets for table in _tables(sheet, reader)]
    if not tables:
        first = next(
            (cell.place for sheet in sheets for row in sheet.rows for cell in row if cell.text), None
        )
        hint = (
            "head the columns name, value (or 2025, 2026, …) and unit, with a row per input; "
            f"`santei template {model.heading.id} -o inputs.xlsx` writes such a file"
        )
        raise refusal(
            "bad-header", "no row has the headers of a table of inputs", hint, first or reader.draft.place
        )
    # With a column in doubt, what follows from the others would mislead.
    if doubts := [problem for _, header, rows in tables for problem in _doubts(header, rows)]:
        raise SanteiError(doubts)
    for sheet, header, rows in tables:
        for row in rows:
            reader.row(header, row, sheet.decimal)
    return reader.finish([header for _, header, _ in tables])


def _tables(sheet: Sheet, reader: _Reader) -> list[tuple[Header, list[Row]]]:
    """Each header of a sheet, with the rows under it."""
    tables: list[tuple[Header, list[Row]]] = []
    titles: list[Row] = []
    for row in sheet.rows:
        if next((cell.text for cell in row if cell.text), "#").startswith("# "):
            continue
        if header := read_header(row, exact=bool(tables)):
            tables.append((header, []))
        else:
            (tables[-1][1] if tables else titles).append(row)
    for row in titles if tables else ():
        reader.title(row)
    return tables


def _doubts(header: Header, rows: list[Row]) -> Iterator[Problem]:
    """The columns that cannot be left unread in silence."""
    yield from header.problems
    for at in header.others:
        head, filled = header.cells[at], [row[at] for row in rows if row[at].text]
        meant = header.mistaken_for(at) if head.text and filled else None
        if filled and not head.text:
            hint = "move it under its header, or head the column (any word, such as note, has it ignored)"
            yield filled[0].fault or Problem(
                "bad-header", "this cell has no header above it", hint, filled[0].place
            )
        elif meant == "year":
            hint = "head each year's column 2025, FY2025 or 2025年度; name no year in other headers"
            yield Problem("bad-header", f'the column "{head.text}" is not that of a year', hint, head.place)
        elif meant or (filled and "unit" not in header.roles and _holds_units(filled)):
            hint = f"did you mean {meant or 'unit'}? To have the column ignored, head it description"
            yield Problem("bad-header", f'the column "{head.text}" would not be read', hint, head.place)


def _holds_units(cells: list[Cell]) -> bool:
    def is_unit(text: str) -> bool:
        try:
            return not _NUMBER(text) and bool(parse_unit(text).terms)
        except SanteiError:
            return False

    texts = list(dict.fromkeys(cell.text for cell in cells))[:50]
    return sum(map(is_unit, texts)) * 2 >= len(texts)


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.stated: dict[str, Place] = {}  # years, project, and lists stated as empty

    def refuse(self, code: str, message: str, hint: str, place: Place, path: str | None = None) -> None:
        self.draft.problems.append(Problem(code, message, hint, place, path))

    def knows(self, name: str) -> bool:
        return name in self.draft.model.lists or find(self.draft.model, name) is not None

    def title(self, row: Row) -> None:
        filled = [cell for cell in row if cell.text]
        if len(filled) > 1 and (self.knows(filled[0].text) or fold(filled[0].text) == "years"):
            message = "this row stands above the header, where it is not read"
            self.refuse("bad-row", message, "move it below the header", filled[0].place, filled[0].text)

    def row(self, header: Header, row: Row, decimal: DecimalMark | None) -> None:
        cells = {role: row[at] for role, at in header.roles.items() if row[at].text or row[at].fault}
        by_year = {year: row[at] for year, at in header.years.items() if row[at].text or row[at].fault}
        values = [*([cells["value"]] if "value" in cells else []), *by_year.values()]
        name = row[header.roles["name"]]
        keyword = None if self.knows(name.text) else _KEYWORDS.get(fold(name.text))
        stated = [*values, cells["uncertainty"]] if "uncertainty" in cells else values
        if not (keyword or self.knows(name.text) or any(cell.text for cell in stated)):
            self.caption(name)
        elif name.fault:
            self.draft.problems.append(name.fault)
        elif not name.text:
            self.refuse(
                "bad-row", "this row has a value but no name", "name it, or clear the row", name.place
            )
        elif keyword or name.text in self.draft.model.lists:
            self.statement(keyword or name.text, values)
        else:
            given = self.value(name.text, cells, by_year, decimal) or Entry(None, name.place)
            if problem := _misplaced(header, row):
                self.draft.problems.append(problem.at(None, name.text))
                given = Entry(None, problem.place, refused=True)
            if isinstance(given, Series):
                given.place = name.place
            self.draft.give(name.text, given, name.place)

    def caption(self, name: Cell) -> None:
        """A heading or a footnote is passed over, unless it is a whole input typed into one cell."""
        match = re.match(r"([^\s:=,;]+) *(?:[:=,;\t] *\S|\s[-+]?[0-9])", normalise(name.text[:200]))
        if match and self.knows(match[1]):
            message, hint = "its name and value share one cell", "put the value in the value column"
            self.refuse("bad-row", message, hint, name.place, match[1])

    def statement(self, name: str, values: list[Cell]) -> None:
        """The years, the project's name, or that a list is empty."""
        if not values:
            return
        text, place = values[0].text, values[0].place
        if faults := [cell.fault.at(None, name) for cell in values if cell.fault]:
            self.draft.problems += faults
        elif name in self.stated:
            self.refuse(
                "duplicate",
                "it is given twice",
                f"keep one; the first is at {self.stated[name]}",
                place,
                name,
            )
        elif name == "years":
            self.draft.years = Entry(
                ", ".join(dict.fromkeys(cell.text for cell in values)).strip("[]"), place
            )
        elif name == "project":
            self.draft.project = from_text(text)
        elif wrong := [cell for cell in values if fold(cell.text) not in _EMPTY]:
            member = next(iter(self.draft.model.members[name]), "x")
            hint = f"write none if it has no item; an item's values have rows such as {name}.NAME.{member}"
            self.refuse("wrong-shape", "a list has no value of its own", hint, wrong[0].place, name)
            return
        self.stated.setdefault(name, place)

    def value(
        self, path: str, cells: dict[str, Cell], by_year: dict[int, Cell], decimal: DecimalMark | None
    ) -> Entry | Series | None:
        shared = Entry(None, source=from_text(cells["source"].text) if "source" in cells else "")
        if unit := cells.get("unit"):
            shared.unit = unit.text
        if uncertainty := cells.get("uncertainty"):
            with self.draft.problems.gather(uncertainty.place, path):
                shared.uncertainty = _uncertainty(uncertainty, decimal)

        def entry(cell: Cell) -> Entry:
            if fault := cell.fault or (unit and unit.fault):
                self.draft.problems.append(fault.at(None, path))
                return Entry(None, cell.place, refused=True)
            return replace(shared, raw=cell.text, place=cell.place, decimal="." if cell.number else decimal)

        if "value" in cells and by_year:
            hint = "keep either the one value, which holds for all years, or the years' own"
            self.refuse(
                "duplicate", "it is given both as one value and by year", hint, cells["value"].place, path
            )
            return Entry(None, cells["value"].place, refused=True)
        if "value" in cells:
            return entry(cells["value"])
        if by_year:
            return Series({year: entry(cell) for year, cell in by_year.items()})
        return replace(shared, place=uncertainty.place) if uncertainty else None

    def finish(self, headers: list[Header]) -> Draft:
        draft = self.draft
        columns = {year: header.cells[at] for header in headers for year, at in header.years.items()}
        if columns and not draft.years:
            draft.years = Entry(sorted(columns), columns[min(columns)].place)
        for name in draft.model.lists.keys() & self.stated.keys():
            if items := draft.items.setdefault(name, {}):
                message = f"it is stated to have no item, but has {next(iter(items))}"
                self.refuse("duplicate", message, "clear this cell, or the item's", self.stated[name], name)
        return draft


def _misplaced(header: Header, row: Row) -> Problem | None:
    """A number, or the end of one, that has slipped into the column after the values."""
    last = max([header.roles.get("value", -1), *header.years.values()])
    if last + 1 == len(row):
        return None
    value, after = row[last], row[last + 1]
    joined = f"{value.text},{after.text}"
    if (
        not value.fault
        and _SPLIT_NUMBER(joined)
        and value.place.cell is None
        and joined in (value.place.excerpt or "")
    ):
        message = f'the comma in "{joined}" ends the cell, and may have split a number in two'
        return Problem(
            "ambiguous-number", message, "write numbers without commas, such as 12500 or 0.5", value.place
        )
    if not value.text and header.roles.get("unit") == last + 1 and after.text != "1" and _NUMBER(after.text):
        return Problem(
            "bad-row", "a number stands in the unit column", "move it to the value column", after.place
        )
    return None


def _uncertainty(cell: Cell, decimal: DecimalMark | None) -> object:
    """An uncertainty as a mapping would give it: with a decimal point, and a distribution as a mapping."""
    if cell.fault:
        raise SanteiError([cell.fault])
    text = normalise(from_text(cell.text))
    if text.startswith("{"):
        try:
            return parse_document(text, "").data
        except SanteiError as error:
            raise SanteiError(replace(problem, place=cell.place) for problem in error.problems) from None
    if decimal != "," or cell.number:
        return text
    number, unit = split_quantity(text.removeprefix("±").removeprefix("+/-"), decimal)
    return f"{number} {unit}"
