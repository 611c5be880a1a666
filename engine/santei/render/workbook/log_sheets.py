"""Logged inputs: a table by month with live sums, and the log's own rows where they are few enough.

The sheets' names begin with #, so they are not read as inputs. Each vintage's sum is what the input's own
cell refers to.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import fsum, isclose
from typing import TYPE_CHECKING, NamedTuple

from santei.logs.durations import DAY
from santei.logs.record import LoggedRecord, LogRow, Subtotal
from santei.logs.rollup import seconds_in
from santei.messages import Message, counted, phrase, phrase_in
from santei.render.workbook.formulas import CellValue, Formula, binary, filled, literal
from santei.render.workbook.grids import limit_cells, reference
from santei.render.workbook.page import FIRST_ROW, Book, CellContent, Corner, Worksheet
from santei.run.single import Calculation

if TYPE_CHECKING:
    from santei.render.workbook.plan import Plan

_MOST_ROWS = 30_000  # of all the logs together
_VALUE, _WEIGHT = 2, 3  # the columns, on both sheets


@dataclass(frozen=True)
class LogLayout:
    key: str
    position: int  # of its item
    is_total: bool  # otherwise a mean
    factor: float  # these two turn rows into months
    offset: float
    months: list[list[int]]  # for each vintage, how many rows each of its months has on the sheet of rows
    # For each vintage, the factor from its sum to the input; None where the months do not make up the input.
    links: list[float | None]


class _LiveSum(NamedTuple):
    formula: Formula
    value: CellValue


def log_layouts(calculation: Calculation, amounts: Collection[str]) -> list[LogLayout]:
    found, room, inputs = [], _MOST_ROWS, calculation.run.inputs
    for path, record in calculation.logs.items():
        assert inputs.period is not None
        logged, key = inputs.logged[path], inputs.logged[path].variable.key
        rows = record.rows if record.rows and len(record.rows) <= room and record.roll_up != "last" else ()
        room -= len(rows)
        counts = Counter((row.year, row.start.year, row.start.month) for row in rows)
        by_vintage, links = [], list[float | None]()
        for vintage, whole in zip(inputs.period.vintages, record.vintages, strict=True):
            months = [each for each in record.months if each.year == vintage.year]
            # A mean of a month in which nothing flowed is not that of its rows.
            by_vintage.append(
                [
                    counts[m.year, m.start.year, m.start.month] * (record.is_total or m.weight > 0)
                    for m in months
                ]
            )
            factor = 1.0
            if per := logged.series.roll_up.variable_per:
                factor = seconds_in(per, vintage) / (vintage.days * DAY)
            factor *= vintage.share if key in amounts else 1.0
            is_linked = logged.variable.list_name not in inputs.steps and _adds_up(record, months, whole)
            links.append((1.0 if isclose(factor, 1) else factor) if is_linked else None)
        found.append(
            LogLayout(key, logged.position, record.is_total, record.factor, record.offset, by_vintage, links)
        )
    return found


def _adds_up(record: LoggedRecord, months: Sequence[Subtotal], whole: Subtotal) -> bool:
    value = _combined([(each.value or 0.0, each.weight) for each in months], is_total=record.is_total)
    return value is not None and isclose(value, whole.value or 0.0, rel_tol=1e-11)


def _combined(pairs: Sequence[tuple[float, float]], *, is_total: bool) -> float | None:
    """The sum of values, or their mean by weights."""
    if is_total:
        return fsum(value for value, _ in pairs)
    weight = fsum(weight for _, weight in pairs)
    return fsum(value * weight for value, weight in pairs) / weight if weight else None


class LogSheets:
    """Their figures come from the run's logs; or, to verify a saved workbook, from its cells."""

    def __init__(
        self, plan: Plan, book: Book, saved: Mapping[str, Mapping[Corner, CellContent]] | None
    ) -> None:
        self.plan, self.lang = plan, plan.lang
        self.links: dict[tuple[str, int, int], _LiveSum] = {}  # by key, item and year
        self._book, self._saved = book, saved
        self._row, self._data_row = FIRST_ROW, FIRST_ROW

    def add_pages(self) -> None:
        if not self.plan.layout.logs:
            return
        self.months = self._page(
            phrase_in("a sheet", "Logs"),
            phrase(
                "Each logged input by month. A vintage's sum or mean is live, and the input refers to it."
            ),
            [
                phrase("Month"),
                phrase("Readings"),
                phrase("Figure"),
                phrase("Weight"),
                phrase("Coverage"),
                phrase("Note"),
            ],
        )
        if any(count for log in self.plan.layout.logs for months in log.months for count in months):
            self.rows = self._page(
                phrase_in("a sheet", "Log rows"),
                phrase(
                    "The rows of each log, cut at the months' edges, and the rule that changed any reading."
                ),
                [
                    phrase("From"),
                    phrase("Reading"),
                    phrase("Value used"),
                    phrase("Weight"),
                    phrase("Until"),
                    phrase("Rule"),
                ],
            )
        records = [None] * len(self.plan.layout.logs) if self._saved else self.plan.calculation.logs.values()
        for log, record in zip(self.plan.layout.logs, records, strict=True):
            self._write(log, record)
        self.months.show_small((FIRST_ROW, _VALUE), (self._row, _VALUE), below=0.1)

    def _page(self, name: Message, about: Message, titles: list[Message]) -> Worksheet:
        page = self._book.page(self.plan.names.new(f"# {name.get(self.lang)}"), is_calculated=False)
        page.widths([22, 14, 18, 14, 18, 70])
        page.title(name.get(self.lang), about.get(self.lang))
        page.header(FIRST_ROW - 1, [title.get(self.lang) for title in titles], range(1, 5), freeze=0)
        if self._saved:
            page.cells |= {
                at: cell for at, cell in self._saved.get(page.name, {}).items() if not cell.formula
            }
        return page

    def _write(self, log: LogLayout, record: LoggedRecord | None) -> None:
        page, has_rows = self.months, any(map(any, log.months))
        if record:
            page.band(self._row, f"{record.path} [{record.unit}]: {record.description.get(self.lang)}")
            page.paragraph(self._row + 1, _origin(record).get(self.lang), "note")
        if record and has_rows:
            self.rows.band(self._data_row, f"{record.path} [{record.column_unit}]")
        self._row, self._data_row = self._row + 2, self._data_row + has_rows
        subtotals = iter(record.months if record else ())
        for year, (counts, link) in enumerate(zip(log.months, log.links, strict=True)):
            top = self._row
            for count in counts:
                if record:
                    self._month_figures(record, next(subtotals), count)
                if count:
                    self._month_of_rows(log, count)
                self._row += 1
            if record:
                whole = record.vintages[year]
                self._subtotal(record, self.plan.year_titles[year], whole, "text bold", "figure amount bold")
            if link is not None or log.is_total:
                found = self._sum(page, top, self._row, is_total=log.is_total, is_weighted=not log.is_total)
                page.formula(
                    self._row, _VALUE, found.formula.text(page.name), found.value, "figure amount bold"
                )
                if link is not None:
                    cell = reference(page.name, (self._row, _VALUE))
                    self.links[log.key, log.position, year] = _scaled(_LiveSum(cell, found.value), link)
            self._row += 1

    def _subtotal(
        self, record: LoggedRecord, label: str, subtotal: Subtotal, look: str, figure_look: str
    ) -> None:
        page, row = self.months, self._row
        page.text(row, 0, label, look)
        page.value(row, 1, subtotal.readings, "figure whole")
        page.value(row, _VALUE, subtotal.value, figure_look)
        page.value(row, _WEIGHT, None if record.is_total else subtotal.weight, "figure amount")
        page.value(row, 4, subtotal.coverage, "figure share")
        precision = subtotal.precision
        note = (
            "" if precision is None else phrase("90 % precision: {share:.1%}", share=precision).get(self.lang)
        )
        page.text(row, 5, note, "note inset")

    def _month_figures(self, record: LoggedRecord, month: Subtotal, count: int) -> None:
        self._subtotal(
            record, f"{month.start:%Y-%m}", month, "text", "figure amount" if count else "input entered"
        )
        if changes := list(_changes(record, month, self.lang)):
            self.months.text(self._row, 5, "; ".join(changes), "note inset")
        for at, row in enumerate(_rows_of(record, month) if count else (), self._data_row):
            self.rows.text(at, 0, f"{row.start:%Y-%m-%d %H:%M}", "figure left line")
            self.rows.value(at, 1, row.reading, "figure entered")
            self.rows.value(at, _VALUE, row.used, "input entered")
            self.rows.value(at, _WEIGHT, row.weight, "figure amount")
            self.rows.text(at, 4, f"{row.end:%Y-%m-%d %H:%M}", "figure")
            self.rows.text(
                at,
                5,
                "" if row.rule is None else record.rules[row.rule].description.get(self.lang),
                "note inset",
            )

    def _month_of_rows(self, log: LogLayout, count: int) -> None:
        page, top = self.months, self._data_row
        self._data_row += count
        limit_cells(self._data_row)
        found = self._sum(self.rows, top, self._data_row, is_total=log.is_total, is_weighted=True)
        found = _scaled(found, log.factor, 0.0 if log.is_total else log.offset)
        page.formula(self._row, _VALUE, found.formula.text(page.name), found.value, "figure amount")
        if not log.is_total:
            weights = reference(self.rows.name, (top, _WEIGHT), (self._data_row - 1, _WEIGHT))
            weight = fsum(weight for _, weight in _pairs(self.rows, top, self._data_row))
            page.formula(
                self._row, _WEIGHT, filled("SUM({0})", weights).text(page.name), weight, "figure amount"
            )

    def _sum(self, page: Worksheet, top: int, end: int, *, is_total: bool, is_weighted: bool) -> _LiveSum:
        """A blank is never taken for 0, so a sum is an error if it lacks a figure that has a weight."""
        values, weights = (reference(page.name, (top, at), (end - 1, at)) for at in (_VALUE, _WEIGHT))
        pairs = _pairs(page, top, end)
        if not is_weighted:
            pattern, value = "IF(COUNT({0})=ROWS({0}),SUM({0}),NA())", _combined(pairs, is_total=True)
        else:
            total = "SUMPRODUCT({0},{1})" if is_total else "SUMPRODUCT({0},{1})/SUM({1})"
            pattern = f"IF(SUMPRODUCT(({{1}}<>0)*(1-ISNUMBER({{0}})))=0,{total},NA())"
            value = (
                fsum(one * other for one, other in pairs) if is_total else _combined(pairs, is_total=False)
            )
        return _LiveSum(filled(pattern, values, weights), value or 0.0)


def _scaled(found: _LiveSum, factor: float, offset: float = 0.0) -> _LiveSum:
    formula = found.formula if factor == 1 else binary(found.formula, "*", literal(factor))
    formula = binary(formula, "+", literal(offset)) if offset else formula
    return _LiveSum(formula, float(found.value) * factor + offset)


def _pairs(page: Worksheet, top: int, end: int) -> list[tuple[float, float]]:
    """The values and weights that some rows hold."""

    def number(row: int, column: int) -> float:
        cell = page.cells.get((row, column))
        return float(cell.value) if cell and isinstance(cell.value, int | float) else 0.0

    return [(number(row, _VALUE), number(row, _WEIGHT)) for row in range(top, end)]


def _rows_of(record: LoggedRecord, month: Subtotal) -> list[LogRow]:
    return [row for row in record.rows or () if month.start <= row.start < month.end]


def _changes(record: LoggedRecord, month: Subtotal, lang: str) -> Iterator[str]:
    counts = Counter[int]()
    for each in record.adjustments:
        counts[each.rule] += each.count * (month.start <= each.start < month.end)
    for rule, count in (+counts).items():
        yield counted(
            "{rule}: {count:,} value", "{rule}: {count:,} values", count, rule=record.rules[rule].description
        ).get(lang)


def _origin(record: LoggedRecord) -> Message:
    return phrase(
        "{file}, column {column} [{unit}], SHA-256 {sha256}",
        file=record.log.file or phrase("a table"),
        column=record.column,
        unit=record.column_unit,
        sha256=record.log.sha256,
    )
