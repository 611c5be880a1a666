"""Running the program for a chunk of projects: on its whole columns, or once for a replay to repeat."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce
from math import nan
from operator import or_
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from santei.batch.base import Base
from santei.batch.openings import check_start, first_year
from santei.batch.outputs import Output
from santei.batch.overlay import Fail, overlay
from santei.batch.projects import Cohort
from santei.batch.recording import NotRecordableError, Recording
from santei.batch.replay import Replay
from santei.batch.years import by_year
from santei.inputs.calendar import Calendar
from santei.inputs.column_values import ColumnValues, in_calendar
from santei.inputs.paths import Target, resolve
from santei.language.numbers import Mask, Numbers, is_known, of_item, pick, uniform
from santei.messages import phrase, verbatim
from santei.problems import Problem
from santei.run import findings
from santei.run.aggregates import NEEDS_PERIOD
from santei.run.cells import find_cell
from santei.run.execute import Run, execute
from santei.run.program import Program
from santei.run.tape import UNUSED

Given: TypeAlias = list[tuple[Target, ColumnValues]]
# Each output's numbers by year, and the projects that lack a period for their steps.
Found: TypeAlias = tuple[list[Sequence[Numbers]], Mask]


class RecordedRun(NamedTuple):
    """The run of a cohort's first project."""

    cohort: Cohort
    replay: Replay
    warnings: list[Problem]


class Runner:
    """Gives the outputs of a program, for columns that are laid over a base."""

    def __init__(self, program: Program, base: Base, outputs: list[Output]) -> None:
        self._program, self._base, self._outputs = program, base, outputs
        shown = (each.measure_of or each.path for each in outputs if not each.is_condition)
        kept = {resolve(program.model, path).variable.key for path in shown}
        self._last_reads = {
            reader: [key for key in keys if key not in kept] for reader, keys in program.last_reads.items()
        }

    def run(
        self,
        chunk: Cohort,
        given: Given,
        fail: Fail,
        warn: Fail,
        *,
        as_period: bool = False,
        recording: Recording | None = None,
    ) -> Found:
        """With `recording`, only the first project is run, on numbers that record what is done with them."""
        base, slips = self._base.over(chunk.span, as_period=as_period)
        calendar, years = Calendar(base.years, base.period), base.years
        openings: dict[str, Mask] = {}

        def columns() -> Iterator[tuple[Target, ColumnValues]]:
            for target, values in given:
                if recording:
                    cells = recording.column(values.map(lambda part: part[chunk.start : chunk.stop]))
                else:
                    cells = by_year(values.map(chunk.by_project), may_be_steady=not calendar.period)
                if years and target.variable.key in self._base.openings:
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

        inputs = overlay(self._program.model, base, slips, self._base.own_items, columns(), fail)
        run = execute(self._program, inputs, self._last_reads)
        if years and self._base.since not in (None, years[0]):
            check_start(run, base, self._base.since or 0, self._base.openings, openings, fail)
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
        found: list[Sequence[Numbers]] = [
            [_own(numbers) for numbers in _numbers(run, output)] for output in self._outputs
        ]
        # Faults and cells refer to each other, which would keep every array until a full collection.
        run.faults.clear()
        for evaluation in run.tape:
            evaluation.uses, evaluation.rounds = [], ()
        return found, needs_period

    def record(self, cohort: Cohort, given: Given) -> RecordedRun | None:
        """None if the run of the cohort's first project cannot serve for the others."""
        recording, warnings = Recording(cohort.depth), list[Problem]()

        def fail(rows: Mask, _: object) -> None:
            if rows is not False:
                raise NotRecordableError

        def warn(rows: Mask, problem: object) -> None:
            if rows is True and isinstance(problem, Problem):
                warnings.append(problem)
            else:
                fail(rows, problem)

        try:
            found, _ = self.run(cohort, given, fail, warn, recording=recording)
        except Exception:  # a recorded number is no full array; a true fault recurs in the run on columns
            return None
        return RecordedRun(cohort, Replay(recording, found, cohort.projects), warnings)

    def replay(
        self,
        recorded: RecordedRun,
        chunk: Cohort,
        given: Given,
        fail: Fail,
        warn: Fail,
        *,
        as_period: bool = False,
    ) -> Found:
        """As `run`, which it needs only for the projects that go another way than the recorded one."""
        first = (chunk.start - recorded.cohort.start) // chunk.depth
        projects = range(first, first + chunk.projects)
        if as_period or (is_odd := recorded.replay.run(projects)) is None:
            return self.run(chunk, given, fail, warn, as_period=as_period)
        for problem in recorded.warnings:
            warn(uniform(~is_odd), problem)
        found = recorded.replay.outputs(projects)
        if not len(odd := np.flatnonzero(is_odd)):
            return found, False

        def among_all(rows: Mask) -> Mask:
            spread = np.zeros(chunk.projects, bool)
            spread[odd] = rows
            return uniform(spread)

        def note(add: Fail, rows: Mask, problem: Problem | Callable[[int], Problem]) -> None:
            if isinstance(problem, Problem):
                add(among_all(rows), problem)
            else:
                add(among_all(rows), lambda row: problem(int(odd.searchsorted(row))))

        own = [(target, each.map(lambda part: chunk.by_project(part)[odd].ravel())) for target, each in given]
        of_odd, needs_period = self.run(
            replace(chunk, start=0, stop=len(odd) * chunk.depth),
            own,
            partial(note, fail),
            partial(note, warn),
        )
        for at, years in enumerate(of_odd):
            if not isinstance(found[at], np.ndarray):
                found[at] = np.repeat(np.array(found[at], float)[:, None], chunk.projects, axis=1)
            for line, numbers in zip(found[at], years, strict=True):
                line[odd] = numbers
        return found, among_all(needs_period)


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
