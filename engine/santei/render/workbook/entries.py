"""The formulas that read and test what the user enters. Each is for the grid of its variable's list."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from math import inf, isfinite, nan

from santei.language.model import Variable
from santei.language.numbers import is_known
from santei.messages import phrase
from santei.needs.wording import unit_text
from santei.render.workbook import reasons
from santei.render.workbook.checks import Checks, Reason
from santei.render.workbook.entry_cells import VALUE, InputRows, ItemRows, entered_unit
from santei.render.workbook.formulas import (
    FALSE,
    OPEN_END,
    ZERO,
    Formula,
    any_of,
    binary,
    call,
    filled,
    literal,
    varying,
    when,
)
from santei.render.workbook.grids import CellGrid, CellSeries, cells_at, reference
from santei.render.workbook.layout import needs_each_vintage, needs_its_years
from santei.render.workbook.page import FIRST_ROW
from santei.render.workbook.plan import Plan
from santei.render.workbook.tables import NO_FIGURE, Tables
from santei.run.ranges import ROUNDING
from santei.units.unit import Measure

_BEYOND = 500  # rows and columns past a table, in which nothing may stand


class Entries:
    def __init__(self, plan: Plan, checks: Checks, tables: Tables, share: Formula) -> None:
        """`share` is each vintage's share of its year."""
        self.plan, self.checks, self.tables, self._share = plan, checks, tables, share
        self.inputs = InputRows(plan)
        self.lists = {name: ItemRows(plan, listed) for name, listed in plan.model.lists.items()}
        self.measure = cache(self._measure)
        self.problems: dict[str, CellSeries] = {}  # by key: the code of what is wrong with each entry
        for variable in map(plan.model.variables.__getitem__, plan.layout.entered):
            if (grid := plan.grid(variable.list_name)).size:
                title = phrase("entry of {value}", value=variable.key).get(plan.lang)
                self.problems[variable.key] = grid.add_alike(title, self._problem(variable, grid))
        # As in a run, a wrong entry counts even if nothing needs it.
        codes = [*(each.whole for each in self.problems.values()), *self._changes_of_shape()]
        title = phrase("something on the sheets of inputs is wrong").get(plan.lang)
        self.refusal = plan.top.add_alike(title, checks.any_code(codes, plan.top))

    def given(self, variable: Variable) -> Formula:
        return filled("COUNTA({0})>0", self._cells(variable)) if variable.key in self.problems else FALSE

    def given_anywhere(self, variable: Variable) -> Formula:
        """Whether some item gives it. This formula is the same for every grid."""
        if variable.list_name is None:
            return self.given(variable)
        table = self.lists[variable.list_name]
        column = table.columns[variable.key]
        return filled("COUNTA({0})>0", reference(table.sheet, (FIRST_ROW, column), (table.end - 1, column)))

    def value(self, variable: Variable) -> Formula:
        """What a cell shows of an entry that has no problem."""
        typed, choices = self._in_force(variable), variable.choices
        if choices:
            return call("INDEX", self.tables.labels(choices), self.tables.position(choices, typed))
        if variable.key in self.plan.layout.amounts:
            return binary(typed, "/", self.plan.grid(variable.list_name).reading(self._share, None))
        return typed

    def by_measure(self, variable: Variable, option: Callable[[Measure | None], float | str]) -> Formula:
        """What depends on the measure of a variable's item, such as its limits."""
        found = literal(option(None))
        if variable.list_name and variable.unit and variable.unit.measure:
            measure = self.measure(variable.list_name, variable.unit.measure).own
            for each in reversed(Measure):
                found = when(binary(measure, "=", literal(each.symbol)), literal(option(each)), found)
        return found

    def outside(self, variable: Variable, value: Formula, slack: float = 0.0) -> Formula:
        """Whether a number is out of the variable's range. `slack` is how far it may pass a limit of 0."""

        def limit(ends: tuple[float, ...], sign: int) -> Formula:
            def widened(measure: Measure | None) -> float:
                end = ends[measure or 0] if measure is not None or len(set(ends)) == 1 else inf
                return (
                    float(f"{end + sign * (abs(end) * ROUNDING or slack):.15g}")
                    if isfinite(end)
                    else sign * OPEN_END
                )

            return self.by_measure(variable, widened)

        sides = (("<", variable.range.low, -1), (">", variable.range.high, 1))
        return any_of(
            binary(value, s, limit(ends, sign)) for s, ends, sign in sides if any(map(isfinite, ends))
        )

    def is_cleared(self, list_name: str) -> Formula:
        """Whether the one item that an empty calculator has in a list was taken out, or one above it."""
        if not self.plan.layout.is_blank:
            return FALSE
        tables = [self.lists[name] for name in self.plan.model.lists[list_name].lists]
        rows = (reference(each.sheet, (FIRST_ROW, 0), (FIRST_ROW, len(each.titles) - 1)) for each in tables)
        return any_of(filled("COUNTA({0})=0", row) for row in rows)

    def _table(self, variable: Variable) -> InputRows | ItemRows:
        return self.lists[variable.list_name] if variable.list_name else self.inputs

    def _cell(self, variable: Variable, *, of_year: bool, right: int = 0) -> Formula:
        """Its cell for all years, or that of the year alone; or a cell so many columns to the right."""
        table = self._table(variable)

        def corners(year: int, item: int) -> tuple[tuple[int, int], tuple[int, int]]:
            row, column = table.corner(variable, year if of_year else None, item)
            return (row, column + right), (row, column + right)

        return cells_at(table.sheet, corners)

    def _cells(self, variable: Variable) -> Formula:
        table, last = self._table(variable), len(self.plan.year_titles) - 1
        if not table.has_years:
            return self._in_force(variable)
        return cells_at(
            table.sheet,
            lambda _, item: (table.corner(variable, None, item), table.corner(variable, last, item)),
        )

    def _in_force(self, variable: Variable, right: int = 0) -> Formula:
        """The cell that holds in the year."""
        if not self._table(variable).has_years:
            return self._cell(variable, of_year=bool(variable.lists), right=right)
        for_all, own = (self._cell(variable, of_year=each, right=right) for each in (False, True))
        return when(call("ISBLANK", self._cell(variable, of_year=True)), for_all, own)

    def _problem(self, variable: Variable, grid: CellGrid) -> Formula:
        """The code of an entry's own problem, which is 0 while it is blank."""
        code = ZERO
        for reason, test in reversed(list(self._tests(variable))):
            code = when(test, self.checks.code_of(reason, variable, grid), code)
        unreadable = reasons.is_not_a_choice if variable.choices else reasons.is_not_a_number
        is_given = filled("COUNTA({0})>0", self._cells(variable))
        code = call("IFERROR", when(is_given, code, ZERO), self.checks.code_of(unreadable, variable, grid))
        if variable.lists:
            return code
        name = reference(self.inputs.sheet, (self.inputs.rows[variable.key], 0))
        return self._unless_changed(self.inputs.sheet, call("EXACT", name, literal(variable.key)), code)

    def _tests(self, variable: Variable) -> Iterator[tuple[Reason, Formula]]:
        plan, typed = self.plan, self._in_force(variable)
        for_all, own = (self._cell(variable, of_year=each) for each in (False, True))
        if has_years := self._table(variable).has_years:
            yield reasons.needs_one_value_or_every_year, filled("ISBLANK({0})=ISBLANK({1})", for_all, own)
        if variable.choices:
            yield reasons.is_not_a_choice, binary(self.tables.position(variable.choices, typed), "=", ZERO)
            return
        unit = entered_unit(plan, variable)
        assert unit is not None
        yield reasons.is_not_a_number, filled("OR(ISLOGICAL({0}),NOT(ISNUMBER({0})))", typed)
        if needs_each_vintage(plan.inputs, variable, plan.layout.amounts):
            yield reasons.needs_every_vintage, filled("N({0})<>0", for_all)
        if unit.measure:
            due = self.by_measure(
                variable, lambda each: "?" if each is None else str(unit.with_measure(each))
            )
            is_other = 'NOT(OR(EXACT({unit},{due}),AND({typed}=0,{unit}="")))'
            yield (
                reasons.is_in_another_measure,
                filled(is_other, unit=self._in_force(variable, 1), due=due, typed=typed),
            )
        elif not variable.lists:
            stated = reference(self.inputs.sheet, (self.inputs.rows[variable.key], self.inputs.unit_column))
            yield reasons.has_another_unit, filled("NOT(EXACT({0},{1}))", stated, literal(unit_text(unit)))
        if unit.is_fraction and unit.factor != 1:
            # Typing 45% stores 0.45, which a formula would take for 0.45 % and the engine for 45 %.
            is_shown_so = 'AND(ISNUMBER({0}),IFERROR(LEFT(CELL("format",{0}),1)="P",FALSE))'
            cells = (for_all, own) if has_years else (typed,)
            yield reasons.is_a_percentage, any_of(filled(is_shown_so, cell) for cell in cells)
        yield reasons.is_out_of_range, self.outside(variable, self.value(variable))

    def _measure(self, list_name: str, name: str) -> CellSeries:
        """Each item's measure, as its symbol: that of its first value that states one, or else a dash."""
        grid, found = self.plan.grid(list_name), literal(NO_FIGURE)
        for variable in reversed(self.lists[list_name].variables):
            if (unit := entered_unit(self.plan, variable)) and unit.measure == name:
                units = ",".join(f'"{unit.with_measure(each)}"' for each in Measure)
                position = filled(f"MATCH({{0}},{{{{{units}}}}},0)", self._in_force(variable, 1))
                symbol = call("CHOOSE", position, *(literal(each.symbol) for each in Measure))
                stated = filled("IF(COUNTA({0})>0,{1},NA())", self._cells(variable), symbol)
                found = call("IFERROR", stated, found)
        measures = self.plan.inputs.measures.get((list_name, name), nan)
        series = grid.add(
            name,
            lambda year: [
                Measure(int(m)).symbol if is_known(m) else NO_FIGURE for m in grid.each(year, measures)
            ],
            "figure",
        )
        series.formula = found
        return series

    def _changes_of_shape(self) -> Iterator[Formula]:
        """The codes of added or moved rows, and of changed headers and dates, which no formula follows."""
        plan, inputs = self.plan, self.inputs
        fixed = inputs.titles[: inputs.unit_column + 1]
        if not (plan.layout.by_year or needs_its_years(plan.model, plan.inputs)):  # they may be renumbered
            fixed[VALUE + 1 : inputs.unit_column] = [""] * len(plan.year_titles)
        yield from self._changes_of_table(inputs.sheet, fixed, len(inputs.titles), inputs.end)
        for row, statement in enumerate(inputs.dates, FIRST_ROW + 1):
            is_same = call("EXACT", reference(inputs.sheet, (row, VALUE)), literal(statement.text))
            yield self._unless_changed(inputs.sheet, is_same)
        for table in self.lists.values():
            yield from self._changes_of_table(table.sheet, table.titles, len(table.titles), table.end)
            if table.grid.size and not plan.layout.is_blank:
                title = phrase("its row is where it was").get(plan.lang)
                yield table.grid.add_alike(
                    title, self._unless_changed(table.sheet, _has_its_labels(table))
                ).whole

    def _changes_of_table(self, sheet: str, titles: list[str], width: int, end: int) -> Iterator[Formula]:
        """`titles` are the first of its headers, with "" for one that may change."""
        header, top = FIRST_ROW - 1, self.plan.top
        extent = filled(
            "AND(ROWS({table})={rows},COLUMNS({table})={columns},COUNTA({header})={columns},COUNTA({below})=0)",
            table=reference(sheet, (header, 0), (end, width - 1)),
            rows=literal(end - header + 1),
            columns=literal(width),
            header=reference(sheet, (header, 0), (header, width + _BEYOND)),
            below=reference(sheet, (end, 0), (end + _BEYOND, width - 1)),
        )
        tests = [extent]
        for column, text in enumerate(titles):
            cell = reference(sheet, (header, column))
            tests += [filled("EXACT(CLEAN({0}),{1})", cell, literal(text.replace("\n", "")))] * bool(text)
        title = phrase("the shape of {sheet}", sheet=sheet).get(self.plan.lang)
        return (top.add_alike(title, self._unless_changed(sheet, test)).own for test in tests)

    def _unless_changed(self, sheet: str, is_same: Formula, otherwise: Formula = ZERO) -> Formula:
        code = self.checks.code(reasons.has_changed_shape, sheet)
        return when(call("IFERROR", is_same, FALSE), otherwise, code)


def _has_its_labels(table: ItemRows) -> Formula:
    """Whether an item's rows still begin with its name, its parents and their year."""

    def of_row(*, of_year: bool) -> Formula:
        def cell(column: int) -> Formula:
            return cells_at(
                table.sheet, lambda year, item: ((table.row(year if of_year else None, item), column),) * 2
            )

        joined = cell(0)
        for column in range(1, table.label_count):
            joined = filled('{0}&"|"&{1}', joined, cell(column))
        return call(
            "EXACT",
            joined,
            varying(lambda year, item: "|".join(table.labels(year if of_year else None, item))),
        )

    return (
        call("AND", of_row(of_year=False), of_row(of_year=True)) if table.has_years else of_row(of_year=True)
    )
