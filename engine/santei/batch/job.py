"""Evaluating a table: the program runs once for each chunk of projects, on whole columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial, reduce
from math import ceil, nan
from operator import or_
from typing import Any

import numpy as np

from santei.batch.base import Base
from santei.batch.headers import PERIOD, PROJECT, YEAR_STARTS
from santei.batch.notes import Notes
from santei.batch.openings import check_start, first_year
from santei.batch.outputs import BatchOutcome, Output, choose_outputs
from santei.batch.overlay import Fail, overlay
from santei.batch.projects import Cohort, Span, arrange, arrange_by_period, stated_spans
from santei.batch.years import by_year
from santei.inputs.calendar import Calendar
from santei.inputs.column_headers import YEAR, Header
from santei.inputs.column_values import ColumnValues, in_calendar, read_column, read_with_units
from santei.inputs.draft import Draft
from santei.inputs.paths import Target, resolve
from santei.inputs.years import doubt_years
from santei.language.model import Kind
from santei.language.numbers import Mask, Numbers, is_known, of_item, pick, uniform
from santei.messages import phrase, verbatim
from santei.problems import Problem, SanteiError
from santei.run import findings
from santei.run.aggregates import NEEDS_PERIOD
from santei.run.cells import find_cell
from santei.run.execute import Run, execute
from santei.run.lifetimes import last_reads
from santei.run.program import Program
from santei.run.tape import UNUSED
from santei.text.cells import Notation
from santei.threads import THREADS, side_by_side
from santei.units.columns import Column

# These many projects make a run's steps long enough to be quick, while these many values in all keep its
# memory modest.
_PROJECTS = 100_000
_VALUES = 20_000_000


class Job:
    """One methodology, base and set of headers, for any number of tables or pieces of one."""

    def __init__(self, program: Program, base: Draft, headers: list[Header], further: Iterable[str]) -> None:
        self.program, self.base, self.headers = program, Base(base, headers), headers
        self.labels = {header.path: at for at, header in enumerate(headers) if not header.target}
        self.outputs = choose_outputs(program.model, further, self.base.has_item)
        shown = (each.measure_of or each.path for each in self.outputs if not each.is_condition)
        self._last_reads = last_reads(
            program.model, [resolve(program.model, path).variable.key for path in shown]
        )
        # The years that each row stands for, if it is not a single one.
        self.years = None if YEAR in self.labels else self.base.calendar.years
        if self.years and len(self.years) == 1 and not self.base.is_dated:
            self.years = None

    @property
    def has_periods_by_row(self) -> bool:
        """Whether its rows state their own periods, which `expect` must see before any is evaluated."""
        return YEAR not in self.labels and (PERIOD in self.labels or YEAR_STARTS in self.labels)

    def expect(self, columns: Sequence[Column]) -> None:
        """Make room among `years` for these rows' vintages, so that all pieces get the same columns."""
        years = set(self.years or ())
        for span in self._spans(columns)[1]:
            with suppress(SanteiError):  # which `evaluate` tells
                years.update(self.base.calendar_of(span).years or ())
        self.years = tuple(range(min(years), max(years) + 1)) if years else None

    def evaluate(
        self,
        columns: Sequence[Column],
        notation: Notation = Notation(),  # noqa: B008 (it is frozen)
        faults: Mapping[int, Sequence[Problem]] | None = None,
    ) -> BatchOutcome:
        """`faults` are, by row, what the file's reader found wrong with a path's cell or with the row."""
        count = len(columns[0])
        errors, warnings = Notes(count), Notes(count)
        given = self._read(columns, notation, faults or {}, errors, warnings)
        order, cohorts = self._arrange(columns, notation, errors)
        if order is not None:
            given = [(target, values.map(lambda part: part.take(order))) for target, values in given]
            errors.codes, warnings.codes = errors.codes.take(order), warnings.codes.take(order)
        pieces: Any = {output: {} for output in self.outputs}
        outcome = BatchOutcome(pieces, errors, warnings, self.years, order, self.base.is_dated)
        chunks = list(self._chunks(cohorts, errors))  # which share no rows
        side_by_side(partial(self._chunk, given=given, outcome=outcome), chunks, count)
        if len(errors.sets) > 1:
            warnings.codes[errors.codes != 0] = 0
        if order is not None:
            for codes in (errors.codes, warnings.codes):
                codes[order] = codes.copy()
        return outcome

    def _read(
        self,
        columns: Sequence[Column],
        notation: Notation,
        faults: Mapping[int, Sequence[Problem]],
        errors: Notes,
        warnings: Notes,
    ) -> list[tuple[Target, ColumnValues]]:
        """The variables' columns. A fault that is not one of their cells' is noted for its row."""
        of_cells: dict[str | None, dict[int, Problem]] = {
            each.path: {} for each in self.headers if each.target
        }
        for row, problems in faults.items():
            for problem in problems:
                if problem.path in of_cells:
                    of_cells[problem.path][row] = problem
                else:
                    notes = errors if problem.severity == "error" else warnings
                    notes.add(notes.codes[row : row + 1], True, problem)

        def read(at: int) -> list[tuple[Target, ColumnValues]]:
            header = self.headers[at]
            return read_with_units(
                self.program.model, header, columns[at], notation, None, of_cells[header.path]
            )

        positions = [at for at, header in enumerate(self.headers) if header.target]
        to_parse = max(
            (len(columns[at]) for at in positions if not isinstance(columns[at], np.ndarray)), default=0
        )
        return [pair for pairs in side_by_side(read, positions, to_parse) for pair in pairs]

    def _spans(self, columns: Sequence[Column]) -> tuple[Any, list[Span]]:
        return stated_spans(
            *(columns[self.labels[key]] if key in self.labels else None for key in (PERIOD, YEAR_STARTS))
        )

    def _arrange(
        self, columns: Sequence[Column], notation: Notation, errors: Notes
    ) -> tuple[Any, list[Cohort]]:
        stated, spans = self._spans(columns)
        if (at := self.labels.get(YEAR)) is not None:
            project = columns[self.labels[PROJECT]] if PROJECT in self.labels else None
            return arrange(
                project, read_column(self.headers[at], columns[at], notation), stated, spans, errors
            )
        return (None, [Cohort(0, len(columns[0]))]) if stated is None else arrange_by_period(stated, spans)

    def _chunks(self, cohorts: list[Cohort], errors: Notes) -> Iterator[Cohort]:
        """The cohorts with their calendars, cut to size. One whose span cannot be read fails."""
        computed = [each for each in self.program.model.variables.values() if each.kind is Kind.COMPUTED]
        for cohort in cohorts:
            try:
                calendar = self.base.calendar_of(cohort.span)
            except SanteiError as error:
                errors.add(errors.codes[cohort.start : cohort.stop], True, error.problems[0])
                continue
            base, _ = self.base.over(cohort.span)
            values = (sum(map(base.size, computed)) + len(self.headers)) * len(calendar.years or (0,))
            projects = (cohort.stop - cohort.start) // cohort.depth
            count = ceil(projects / max(1, min(_PROJECTS, _VALUES // values)))
            if count > 1:  # so that no thread is left with the last one alone
                count += -count % THREADS
            step = ceil(projects / max(1, count)) * cohort.depth or 1
            for start in range(cohort.start, cohort.stop, step):
                yield Cohort(start, min(start + step, cohort.stop), cohort.span, calendar)

    def _chunk(self, chunk: Cohort, given: list[tuple[Target, ColumnValues]], outcome: BatchOutcome) -> None:
        errors, warnings = outcome.errors, outcome.warnings
        failed, warned = chunk.by_project(errors.codes), chunk.by_project(warnings.codes)
        if chunk.depth > 1 and len(errors.sets) > 1:  # a faulty row fails its project
            failed[:, 0] = failed.max(axis=1)
        if not self.base.calendar.years and (doubt := doubt_years(chunk.span.years or ())):
            warnings.add(warned[:, 0], True, doubt)
        may_need_steps = chunk.calendar.years and any(
            each.every for each in self.program.model.lists.values()
        )
        before = (failed[:, 0].copy(), warned[:, 0].copy()) if may_need_steps else None
        found, needs_period = self._run(
            chunk, given, partial(errors.add, failed[:, 0]), partial(warnings.add, warned[:, 0])
        )
        if before and needs_period is not False and not chunk.calendar.period:
            # As in a single run, plain years become a period for the projects that turn out to need steps.
            again, _ = self._run(
                chunk, given, partial(errors.add, before[0]), partial(warnings.add, before[1]), as_period=True
            )
            for codes, own in zip((failed, warned), before, strict=True):
                codes[:, 0] = pick(needs_period, own, codes[:, 0])
            found = [_either(needs_period, *pair) for pair in zip(again, found, strict=True)]
        for notes, codes in ((errors, failed), (warnings, warned)):
            if chunk.depth > 1 and len(notes.sets) > 1:
                codes[:, 1:] = codes[:, :1]
        for pieces, numbers in zip(outcome.pieces.values(), found, strict=True):
            pieces[chunk] = numbers

    def _run(
        self,
        chunk: Cohort,
        given: list[tuple[Target, ColumnValues]],
        fail: Fail,
        warn: Fail,
        *,
        as_period: bool = False,
    ) -> tuple[list[list[Numbers]], Mask]:
        """Each output's numbers by year, and the projects that lack a period for their steps."""
        base, slips = self.base.over(chunk.span, as_period=as_period)
        calendar, years = Calendar(base.years, base.period), base.years
        openings: dict[str, Mask] = {}

        def columns() -> Iterator[tuple[Target, ColumnValues]]:
            for target, values in given:
                cells = by_year(values.map(chunk.by_project), may_be_steady=not calendar.period)
                if years and target.variable.key in self.base.openings:
                    cells = first_year(target.path, cells, years[0], fail)
                    openings[target.path] = is_known(cells.numbers[0])
                if not (chunk.span.years and target.path in openings):
                    is_for_several = calendar.has_several and not chunk.span.years
                    cells = in_calendar(
                        cells,
                        target.variable,
                        calendar,
                        is_for_several=is_for_several,
                        is_of_steps=target.is_of_steps,
                    )
                yield target, cells

        inputs = overlay(self.program.model, base, slips, self.base.own_items, columns(), fail)
        run = execute(self.program, inputs, self._last_reads)
        if years and self.base.since not in (None, years[0]):
            check_start(run, base, self.base.since or 0, self.base.openings, openings, fail)
        needs_period: Mask = False
        for finding in findings.errors(run):
            fail(finding.rows, finding.problem)
            if years and finding.in_row(int(np.argmax(finding.rows))).code == NEEDS_PERIOD:
                needs_period = uniform(needs_period | finding.rows)
        for name in run.conditions:
            if (rows := uniform(findings.outcome_rows(run, name)["not met"])) is not False:
                warn(rows, _not_met(run, name))
        for finding in findings.warnings(run):
            warn(finding.rows, finding.problem)
        found = [[_own(numbers) for numbers in _numbers(run, output)] for output in self.outputs]
        # Faults and cells refer to each other, which would keep every array until a full collection.
        run.faults.clear()
        for evaluation in run.tape:
            evaluation.uses, evaluation.rounds = [], ()
        return found, needs_period


def _either(rows: Mask, then: list[Numbers], otherwise: list[Numbers]) -> list[Numbers]:
    """Numbers by year, or once for all years, from one of two runs."""
    years = range(max(len(then), len(otherwise)))
    return [pick(rows, then[at % len(then)], otherwise[at % len(otherwise)]) for at in years]


def _own(numbers: Numbers) -> Numbers:
    """A view may be of the caller's array, which the caller may go on to change."""
    return numbers.copy() if isinstance(numbers, np.ndarray) and numbers.base is not None else numbers


def _numbers(run: Run, output: Output) -> list[Any]:
    """An output in each year, or once for all years. As in a single result, only what was needed is shown."""
    if output.is_condition:
        rows = findings.outcome_rows(run, output.path)
        inactive = findings.inactive_rows(run, output.path)
        return [pick(inactive, nan, rows["not met"] * 1.0 + rows["not assessed"] * 2.0)]
    cell = find_cell(run, resolve(run.model, output.measure_of or output.path))
    assert cell is not None
    if output.measure_of:
        present = of_item(run.inputs.items(cell.variable.lists[-1]).present, cell.position)
        return [pick(present, cell.measure, nan)]
    cells = cell.by_year()
    needed = uniform(reduce(or_, (each.need != UNUSED for each in dict.fromkeys(cells))))
    return [pick(needed, each.value, nan) for each in cells]


def _not_met(run: Run, name: str) -> Problem:
    text = run.model.conditions[name].description
    return Problem(
        "not-met", phrase("the condition is not met"), verbatim(text) if text else None, None, name, "warning"
    )
