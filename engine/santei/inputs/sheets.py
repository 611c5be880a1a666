"""Inputs given as a table, with a row per path: a delimited file or a workbook."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from santei.inputs import strays
from santei.inputs.draft import Draft, Entry, Series, stop_if_many
from santei.inputs.headers import CALCULATED, PRESENT, Header, fold, read_header, says_no_items
from santei.inputs.paths import is_known
from santei.inputs.years import as_year
from santei.language.model import Model
from santei.problems import Place, Problem, SanteiError, refusal
from santei.text.cells import Cell, Sheet
from santei.text.documents import parse_document, written
from santei.text.formulas import from_text
from santei.text.numbers import DecimalMark, normalise, split_quantity
from santei.text.sheets import read_sheets

Row = list[Cell]

_KEYWORDS = {
    "years": "years",
    "年": "years",
    "年度": "years",
    "project": "project",
    "プロジェクト": "project",
}


def read_sheet_inputs(model: Model, path: Path) -> Draft:
    """The inputs in every sheet that has a header row. Other sheets are left alone."""
    reader = _Reader(Draft(model, Place(str(path))))
    sheets = read_sheets(path)
    tables = [(sheet, *table) for sheet in sheets for table in reader.tables(sheet)]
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
    if doubts := [problem for _, header, rows in tables for problem in strays.in_columns(header, rows)]:
        raise SanteiError(doubts)
    for sheet, header, rows in tables:
        for row in rows:
            reader.row(header, row, sheet.decimal)
            stop_if_many(reader.draft.problems)
    return reader.finish([header for _, header, _ in tables])


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.stated: dict[str, Place] = {}  # years, project, and lists stated as empty

    def refuse(self, code: str, message: str, hint: str, place: Place, path: str | None = None) -> None:
        self.draft.problems.append(Problem(code, message, hint, place, path))

    def tables(self, sheet: Sheet) -> list[tuple[Header, list[Row]]]:
        """Each header of a sheet, with the rows under it."""
        tables: list[tuple[Header, list[Row]]] = []
        titles: list[Row] = []
        if next((cell.text for row in sheet.rows for cell in row if cell.text), "").startswith(CALCULATED):
            self.draft.problems += strays.over_formulas(sheet.rows)
            return tables
        for row in sheet.rows:
            if tables and _is_comment(row[tables[-1][0].roles["name"]]):
                continue
            if header := read_header(row, exact=bool(tables)):
                tables.append((header, []))
            else:
                (tables[-1][1] if tables else titles).append(row)
        for row in titles if tables else ():
            self.draft.problems += strays.above_header(self.draft.model, row)
        return tables

    def row(self, header: Header, row: Row, decimal: DecimalMark | None) -> None:
        cells = {role: row[at] for role, at in header.roles.items() if row[at].text or row[at].fault}
        by_year = {year: row[at] for year, at in header.years.items() if row[at].text or row[at].fault}
        values = [*([cells["value"]] if "value" in cells else []), *by_year.values()]
        name = row[header.roles["name"]]
        keyword = None if is_known(self.draft.model, name.text) else _KEYWORDS.get(fold(name.text))
        stated = [*values, cells["uncertainty"]] if "uncertainty" in cells else values
        if not (keyword or is_known(self.draft.model, name.text) or any(cell.text for cell in stated)):
            self.draft.problems += strays.in_caption(self.draft.model, name)
        elif name.fault:
            self.draft.problems.append(name.fault)
        elif not name.text:
            self.refuse(
                "bad-row", "this row has a value but no name", "name it, or clear the row", name.place
            )
        elif keyword or name.text in self.draft.model.lists:
            self.statement(keyword or name.text, [cell for cell in values if cell.text])
            if keyword == "years":
                self.draft.problems += strays.beside_years(row, values)
        elif item := self.stated_item(name.text, values):
            self.draft.add_item(*item, name.place)
        else:
            given = self.value(name.text, cells, by_year, decimal) or Entry(None, name.place)
            if values:
                problem = strays.after_comma(header, row)
            else:
                problem = strays.in_other_column(self.draft.model, name.text, cells)
            if problem:
                self.draft.problems.append(problem.at(None, name.text))
                given = Entry(None, problem.place, refused=True)
            if isinstance(given, Series):
                given.place = name.place
            self.draft.give(name.text, given, name.place)

    def stated_item(self, name: str, values: list[Cell]) -> tuple[str, str] | None:
        """The list and the item that a row LIST.ITEM states to be present."""
        if {fold(cell.text) for cell in values[:1]}.isdisjoint((PRESENT.en, PRESENT.ja)) or is_known(
            self.draft.model, name
        ):
            return None
        pairs = ((each, name.removeprefix(f"{each}.").strip()) for each in self.draft.model.lists)
        return next((pair for pair in pairs if pair[1] not in ("", name)), None)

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
        elif wrong := [cell for cell in values if not says_no_items(cell.text)]:
            member = next(iter(self.draft.model.members[name]), "x")
            hint = f"write none if it has no item; an item's values have rows such as {name}.NAME.{member}"
            self.refuse("wrong-shape", "a list has no value of its own", hint, wrong[0].place, name)
            return
        self.stated.setdefault(name, place)

    def value(
        self, path: str, cells: dict[str, Cell], by_year: dict[int, Cell], decimal: DecimalMark | None
    ) -> Entry | Series | None:
        unit, source = cells.get("unit"), from_text(cells["source"].text) if "source" in cells else ""
        uncertainty, sources = None, {}
        if "uncertainty" in cells:
            with self.draft.problems.gather(cells["uncertainty"].place, path):
                uncertainty = _uncertainty(cells["uncertainty"], decimal)
        if by_year and source.startswith("{"):
            with suppress(SanteiError):  # then it is a text like any other
                sources = _each_year(parse_document(source, "").data)
        uncertainties = _each_year(uncertainty) if by_year else {}
        if extra := sorted((sources.keys() | uncertainties.keys()) - by_year.keys()):
            message, hint = f"{extra[0]} has a source or an uncertainty, but no value", "check the year"
            self.refuse("bad-years", message, hint, next(iter(by_year.values())).place, path)

        def entry(cell: Cell, year: int = 0) -> Entry:
            if fault := cell.fault or (unit and unit.fault):
                self.draft.problems.append(fault.at(None, path))
                return Entry(None, cell.place, refused=True)
            return Entry(
                cell.text,
                cell.place,
                unit.text if unit else "",
                written(sources.get(year) or "") if sources else source,
                uncertainties.get(year) if uncertainties else uncertainty,
                "." if cell.number else decimal,
                uncertainty_place=cells["uncertainty"].place if "uncertainty" in cells else None,
            )

        if "value" in cells and by_year:
            hint = "keep either the one value, which holds for all years, or the years' own"
            self.refuse(
                "duplicate", "it is given both as one value and by year", hint, cells["value"].place, path
            )
            return Entry(None, cells["value"].place, refused=True)
        if "value" in cells:
            return entry(cells["value"])
        if by_year:
            return Series({year: entry(cell, year) for year, cell in by_year.items()})
        if uncertainty:
            return Entry(None, cells["uncertainty"].place, "", source, uncertainty)
        # A report shows the source of the default in force as a formula.
        return Entry(None, source=source) if source and not cells["source"].formula else None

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


def _is_comment(name: Cell) -> bool:
    return name.text.startswith("#") and not name.fault  # unlike #REF!


def _each_year(data: object) -> dict[int, object]:
    """What a mapping holds for each year, if all its keys are years."""
    found = {as_year(key): value for key, value in data.items()} if isinstance(data, dict) else {}
    return {} if None in found else {year: value for year, value in found.items() if year is not None}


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
