"""The sheets of inputs: one for the values outside lists, and one for each list. `santei run` reads them."""

from __future__ import annotations

from math import isfinite

from wcwidth import wcswidth
from xlsxwriter.utility import xl_rowcol_to_cell

from santei.inputs.headers import NO_ITEMS
from santei.language.model import ItemList, Kind, Variable
from santei.messages import phrase
from santei.needs.deciding import deciding_choices
from santei.needs.wording import described, unit_text
from santei.render.workbook.entry_cells import VALUE, ItemRows, entered_unit
from santei.render.workbook.formulas import OPEN_END, ZERO, binary, call, filled, literal, when
from santei.render.workbook.guidance import Area, Guidance
from santei.render.workbook.log_sheets import LogSheets
from santei.render.workbook.page import FIRST_ROW, Book, Corner, Worksheet, entry_look
from santei.render.workbook.tables import NO_FIGURE
from santei.render.workbook.typed import (
    TypedValue,
    detail_text,
    shared_uncertainty,
    stated_uncertainty,
    typed_step,
    typed_values,
)
from santei.render.workbook.values import Values
from santei.text.documents import written
from santei.text.numbers import format_number

_TEXT = "default typed left"
_GUIDE = phrase(
    "Change the yellow cells only, in the units shown. A pale cell may stay blank, and its "
    "default then holds. A blank is never taken for 0: a result that needs it names it."
)


class InputSheets:
    def __init__(self, values: Values, book: Book, logs: LogSheets) -> None:
        self.values, self.plan, self.lang, self.logs = values, values.plan, values.plan.lang, logs
        self.rows, model = values.entries.inputs, values.plan.model
        self.page = book.page(self.rows.sheet, is_calculated=False)
        self.list_pages = [
            (book.page(each.sheet, is_calculated=False), each) for each in values.entries.lists.values()
        ]
        self.guidance = Guidance(book, model)
        closed = (
            key
            for key in self.plan.layout.entered
            if model.variables[key].kind in (Kind.FIXED, Kind.COMPUTED)
        )
        self.deciding = deciding_choices(model, frozenset(closed))

    def write(self) -> None:
        page, rows, lang, model = self.page, self.rows, self.lang, self.plan.model
        width = min(max(16, *map(wcswidth, ["", *rows.rows])) + 1, 44)
        page.widths([width, 40, 26, *[14] * len(self.plan.year_titles), 14, 16, 28, 14, 44, 40])
        by_year = phrase(" Fill in either value, which holds for all years, or every year.")
        page.title(rows.sheet, _GUIDE.get(lang) + by_year.get(lang) * rows.has_years)
        page.header(
            FIRST_ROW - 1, rows.titles, {*range(VALUE, rows.unit_column), rows.unit_column + 1}, freeze=1
        )
        for row, statement in rows.statements.items():
            self._statement(row, *statement, _TEXT if row == FIRST_ROW else "text typed left")
        for row, title in rows.headings.items():
            page.band(row, title)
        for key, row in rows.rows.items():
            if key in model.lists:
                self._list_row(row, model.lists[key])
            else:
                self._variable_row(row, model.variables[key])
        has_problem = f"LEN(${xl_rowcol_to_cell(FIRST_ROW, rows.unit_column + 5)})>1"
        page.mark((FIRST_ROW, 0), (rows.end, rows.unit_column), has_problem, "bad")
        for list_page, table in self.list_pages:
            self._list_sheet(list_page, table)
        self.guidance.finish()

    def _statement(self, row: int, name: str, about: str, value: str, look: str, note: str = "") -> None:
        for column in range(len(self.rows.titles)):
            self.page.text(row, column, {0: name, 1: about}.get(column, ""))
        self.page.text(row, VALUE, value, look)
        self.page.text(row, self.rows.unit_column + 4, note, "note")

    def _list_row(self, row: int, listed: ItemList) -> None:
        """A list's own row, which says where its items are, or that it has none."""
        plan = self.plan
        is_none = listed.name in plan.inputs.confirmed and not plan.grid(listed.name).size
        note = phrase("Its items are on the sheet {sheet}", sheet=plan.names.of_lists[listed.name]).get(
            self.lang
        )
        text = NO_ITEMS.get(self.lang) if is_none else ""
        self._statement(row, listed.name, listed.description.get(self.lang), text, "text right", note)

    def _variable_row(self, row: int, variable: Variable) -> None:
        page, unit, values = self.page, self.rows.unit_column, self.values
        typed = typed_values(self.plan, variable, 0)
        page.text(row, 0, variable.key)
        page.text(row, 1, described(variable).get(self.lang))
        for year in (None, *range(len(self.plan.year_titles))):
            self._entry(page, self.rows.corner(variable, year, 0), variable, typed.get(year), (0, year))
        self.guidance.add_entry(cells := Area(page, (row, VALUE), (row, unit - 1)), variable)
        self.guidance.grey_unless(
            Area(page, (row, 0), (row, unit + 4)), self.deciding.for_either(variable.key)
        )
        self._limit(cells, variable)
        page.text(row, unit, unit_text(entered_unit(self.plan, variable)), "text inset")
        self._default(row, variable, typed)
        sources = [each.supplied.source for each in typed.values() if each.supplied]
        page.text(row, unit + 2, detail_text(self.plan, sources), _TEXT)
        stated = detail_text(self.plan, list(map(stated_uncertainty, typed.values())))
        if shared := shared_uncertainty(typed):
            stated = detail_text(self.plan, [{"shared": shared}])
        page.text(row, unit + 3, stated, "text" if variable.choices else _TEXT)
        page.text(row, unit + 4, "; ".join(self._notes(variable, typed)), "note")
        code = call("MAX", values.entries.problems[variable.key].whole)
        problem = when(binary(code, ">", ZERO), values.checks.message(code), literal(" "))
        page.formula(row, unit + 5, problem.text(page.name), " ", "text alert line")

    def _entry(
        self,
        page: Worksheet,
        corner: Corner,
        variable: Variable,
        typed: TypedValue | None,
        at: tuple[int, int | None],
    ) -> None:
        """`at` is its item and its year."""
        item, year = at
        if year is not None and (link := self.logs.links.get((variable.key, item, year))):
            value = typed.value if typed and typed.value is not None else link.value
            page.formula(*corner, link.formula.text(page.name), value, "figure entered")
        else:
            page.value(*corner, typed.value if typed else None, entry_look(variable))

    def _limit(self, cells: Area, variable: Variable) -> None:
        if variable.choices or variable.key in self.plan.layout.amounts:
            return
        low, high = max(min(variable.range.low), -OPEN_END), min(max(variable.range.high), OPEN_END)
        rule = {"validate": "decimal", "criteria": "between", "minimum": low, "maximum": high}
        cells.page.sheet.data_validation(*cells.first, *cells.last, rule)

    def _default(self, row: int, variable: Variable, typed: dict[int | None, TypedValue]) -> None:
        """What holds while the row is blank."""
        column, values = self.rows.unit_column + 1, self.values
        if variable.rule is None or variable.key in self.plan.layout.amounts:
            self.page.text(row, column, "")
            return
        series, by_year = values.values[variable.key], phrase("by year").get(self.lang)
        stored = {series.stored(year)[0] for year in series.grid.years}
        shown = series.own
        if len(series.grid.years) > 1:
            shown = when(filled("SUMPRODUCT(--({0}<>{1}))=0", series.whole, shown), shown, literal(by_year))
        has_none = filled(
            "OR({0},COUNTIF({1},{2})>0)", values.entries.given(variable), series.whole, values.unknown
        )
        value = by_year if len(stored) > 1 else next(iter(stored))
        if self.plan.unknown in stored or any(each.value is not None for each in typed.values()):
            value = NO_FIGURE
        formula = when(has_none, literal(NO_FIGURE), shown)
        self.page.formula(row, column, formula.text(self.page.name), value, "figure amount")

    def _notes(self, variable: Variable, typed: dict[int | None, TypedValue]) -> list[str]:
        notes = []
        if variable.kind in (Kind.FIXED, Kind.COMPUTED):
            notes.append(phrase("a value here departs from the methodology"))
        if variable.confirm:
            notes.append(phrase("give it even if the default holds"))
        if variable.key in self.plan.layout.amounts:
            notes.append(phrase("the amount in each vintage"))
        else:
            (low, *other_lows), (high, *other_highs) = set(variable.range.low), set(variable.range.high)
            if isfinite(low) and not other_lows:
                notes.append(phrase("at least {limit}", limit=format_number(low)))
            if isfinite(high) and not other_highs:
                notes.append(phrase("at most {limit}", limit=format_number(high)))
        supplied = (each.supplied for each in typed.values() if each.supplied)
        if first := dict.fromkeys(written(each.written) for each in supplied if each.written is not None):
            notes.append(phrase("first given as {value}", value=", ".join(first)))
        return [note.get(self.lang) for note in notes]

    def _list_sheet(self, page: Worksheet, table: ItemRows) -> None:
        lang, listed, numeric = self.lang, table.listed, set[int]()
        page.widths([20] * table.label_count + [22] * len(table.columns))
        more = phrase("To add an item, fill in a row below and write the workbook again with santei report.")
        title = listed.description.get(lang) or listed.name
        page.title(title, f"{_GUIDE.get(lang)} {'' if table.are_steps else more.get(lang)}", mark="# ")
        label_look = _TEXT if self.plan.layout.is_blank else "text typed line"
        for year, item in table.places():
            for column, label in enumerate(table.labels(year, item)):
                page.text(table.row(year, item), column, label, label_look)
        for variable in table.variables:
            column = table.columns[variable.key]
            numeric |= set() if variable.choices else {column}
            if table.end > FIRST_ROW:
                self._column(page, table, variable)
                cells = Area(page, (FIRST_ROW, column), (table.end - 1, column))
                if table.has_years:  # a blank cell there does not mean that the default holds
                    self.guidance.offer_choices(cells, variable)
                else:
                    self.guidance.add_entry(cells, variable, is_column=True)
                self.guidance.grey_unless(cells, self.deciding.for_either(variable.key))
                self._limit(cells, variable)
        page.header(FIRST_ROW - 1, table.titles, numeric, freeze=1)

    def _column(self, page: Worksheet, table: ItemRows, variable: Variable) -> None:
        """A variable's values, with their units, sources and uncertainties where those have columns."""
        plan, unit, by_year = self.plan, entered_unit(self.plan, variable), dict[int | None, TypedValue]()
        columns = {
            detail: table.columns.get(f"{variable.key}.{detail}")
            for detail in ("unit", "source", "uncertainty")
        }
        for year, item in table.places():
            if year is None:
                by_year = typed_values(plan, variable, item)
            typed = typed_step(plan, variable, year or 0, item) if table.are_steps else by_year.get(year)
            row, column = table.corner(variable, year, item)
            self._entry(page, (row, column), variable, typed, (item, year))
            details = dict.fromkeys(columns, "")
            if typed and typed.supplied:
                details["unit"] = (
                    "" if not unit or typed.measure is None else str(unit.with_measure(typed.measure))
                )
                details["source"] = typed.supplied.source
                details["uncertainty"] = detail_text(plan, [stated_uncertainty(typed)])
            if shared := shared_uncertainty(by_year):  # it then stands in the row for all years
                details["uncertainty"] = detail_text(plan, [shared]) if year is None else ""
            for detail, at in columns.items():
                if at is not None:
                    page.text(row, at, details[detail], _TEXT)
        if unit and (at := columns["unit"]) is not None:
            self.guidance.offer_measures(Area(page, (FIRST_ROW, at), (table.end - 1, at)), unit)
