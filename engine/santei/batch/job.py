"""Evaluating a table: its columns are read, and its projects are grouped and cut into chunks to run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from math import ceil
from typing import Any, TypeAlias

import numpy as np

from santei.batch.base import Base
from santei.batch.headers import PERIOD, PROJECT, YEAR_STARTS
from santei.batch.notes import Notes
from santei.batch.outputs import BatchOutcome, choose_outputs
from santei.batch.projects import Cohort, Span, arrange, arrange_by_period, common_years, stated_spans
from santei.batch.runner import Found, Given, Runner
from santei.inputs.column_headers import YEAR, Header
from santei.inputs.column_values import read_column, read_with_units
from santei.inputs.draft import Draft
from santei.inputs.years import doubt_years
from santei.language.model import Kind
from santei.language.numbers import Mask, Numbers, pick
from santei.problems import Problem, SanteiError
from santei.run.program import Program
from santei.text.cells import Notation
from santei.threads import THREADS, side_by_side
from santei.units.columns import Column

# These many projects make a run's steps long enough to be quick, while these many values in all keep its
# memory modest.
_PROJECTS = 100_000
_VALUES = 20_000_000
_FEWEST_TO_REPLAY = 40_000  # for fewer projects, a recording takes longer than it saves

# `Runner.run`, once it has its chunk and the columns.
_ChunkRun: TypeAlias = Callable[..., Found]


class Job:
    """One methodology, base and set of headers, for any number of tables or pieces of one."""

    def __init__(self, program: Program, base: Draft, headers: list[Header], further: Iterable[str]) -> None:
        self.program, self.base, self.headers = program, Base(base, headers), headers
        self.labels = {header.path: at for at, header in enumerate(headers) if not header.target}
        self.outputs = choose_outputs(program.model, further, self.base.has_item)
        self._runner = Runner(program, self.base, self.outputs)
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
        chunks = [each for cohort in self._dated(cohorts, errors) for each in self._chunks(cohort, given)]
        side_by_side(lambda each: self._chunk(*each, outcome), chunks, count)  # they share no rows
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
    ) -> Given:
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

        def read(at: int) -> Given:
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
            if stated is None and (years := common_years(project, columns[at])):
                return None, [Cohort(0, len(columns[at]), Span(years=years))]
            return arrange(
                project, read_column(self.headers[at], columns[at], notation), stated, spans, errors
            )
        return (None, [Cohort(0, len(columns[0]))]) if stated is None else arrange_by_period(stated, spans)

    def _dated(self, cohorts: list[Cohort], errors: Notes) -> Iterator[Cohort]:
        """The cohorts with their calendars. One whose span cannot be read fails."""
        for cohort in cohorts:
            try:
                yield replace(cohort, calendar=self.base.calendar_of(cohort.span))
            except SanteiError as error:
                errors.add(errors.codes[cohort.start : cohort.stop], True, error.problems[0])

    def _chunks(self, cohort: Cohort, given: Given) -> Iterator[tuple[Cohort, _ChunkRun]]:
        """A cohort cut to size, each chunk with its run."""
        base, _ = self.base.over(cohort.span)
        computed = [each for each in self.program.model.variables.values() if each.kind is Kind.COMPUTED]
        values = (sum(map(base.size, computed)) + len(self.headers)) * len(cohort.calendar.years or (0,))
        count = ceil(cohort.projects / max(1, min(_PROJECTS, _VALUES // values)))
        if count > 1:  # so that no thread is left with the last one alone
            count += -count % THREADS
        size = ceil(cohort.projects / max(1, count)) * cohort.depth or 1
        recorded = self._runner.record(cohort, given) if cohort.projects >= _FEWEST_TO_REPLAY else None
        run = partial(self._runner.replay, recorded) if recorded else self._runner.run
        for start in range(cohort.start, cohort.stop, size):
            chunk = replace(cohort, start=start, stop=min(start + size, cohort.stop))
            yield chunk, partial(run, chunk, given)

    def _chunk(self, chunk: Cohort, run: _ChunkRun, outcome: BatchOutcome) -> None:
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
        found, needs_period = run(partial(errors.add, failed[:, 0]), partial(warnings.add, warned[:, 0]))
        if before and needs_period is not False and not chunk.calendar.period:
            # As in a single run, plain years become a period for the projects that turn out to need steps.
            again, _ = run(partial(errors.add, before[0]), partial(warnings.add, before[1]), as_period=True)
            for codes, own in zip((failed, warned), before, strict=True):
                codes[:, 0] = pick(needs_period, own, codes[:, 0])
            found = [_either(needs_period, *pair) for pair in zip(again, found, strict=True)]
        for notes, codes in ((errors, failed), (warnings, warned)):
            if chunk.depth > 1 and len(notes.sets) > 1:
                codes[:, 1:] = codes[:, :1]
        for pieces, numbers in zip(outcome.pieces.values(), found, strict=True):
            pieces[chunk] = numbers


def _either(rows: Mask, then: Sequence[Numbers], otherwise: Sequence[Numbers]) -> list[Numbers]:
    """Numbers by year, or once for all years, from one of two runs."""
    years = range(max(len(then), len(otherwise)))
    return [pick(rows, then[at % len(then)], otherwise[at % len(otherwise)]) for at in years]
