"""What a run has to report: its errors, its warnings and its conditions, each with the rows concerned."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Literal

from santei.inputs.model import Rows
from santei.language.model import Kind
from santei.problems import Place, Problem
from santei.run.execute import Run
from santei.run.missing import Missing
from santei.run.tape import REACHED, REQUIRED, SEEN, UNUSED, Cell, Fault, Need, greatest, uniform

Outcome = Literal["met", "not met", "not assessed"]


@dataclass(frozen=True)
class Finding:
    """A problem in `rows`. If its wording differs by row, `problem` is a function of the row."""

    rows: Rows
    problem: Problem | Callable[[int], Problem]

    def in_row(self, row: int) -> Problem:
        return self.problem if isinstance(self.problem, Problem) else self.problem(row)


def errors(run: Run) -> Iterator[Finding]:
    missing = Missing(run)
    for fault in run.scope.faults:
        if _is_warning(fault) or (rows := uniform(fault.need >= fault.threshold)) is False:
            continue
        if fault.threshold == REQUIRED:  # something is missing, and there may be several ways to supply it
            yield from (
                _located(run, fault, some, hint=hint) for some, hint in missing.hints(fault.cell, rows)
            )
        else:
            yield _located(run, fault, rows)
    absent = [
        (cell, rows)
        for cell in run.tape
        if cell.given is not True
        and cell.variable.kind is Kind.INPUT
        and (rows := uniform((cell.need == REQUIRED) & (cell.given ^ True))) is not False
    ]
    if absent:
        for cell, rows, problem in missing.inputs(absent):
            yield Finding(rows, problem.at(_place(run, cell), cell.path))


def warnings(run: Run) -> Iterator[Finding]:
    for path, cell in run.cells.items():
        if cell.supplied is None or cell.given is False:
            continue
        need, place = need_of(run, cell), cell.supplied.place
        if cell.variable.kind in (Kind.FIXED, Kind.COMPUTED):
            how = "fixes" if cell.variable.kind is Kind.FIXED else "computes"
            message = f"the methodology {how} this value; by giving it, the run departs from the methodology"
            hint = "remove it, or justify the departure to the verifier"
            if (rows := uniform(cell.given & (need >= SEEN))) is not False:
                yield Finding(rows, Problem("override", message, hint, place, path, "warning"))
        if (limit := cell.variable.warn_below) is not None:
            rows = False
            for each in dict.fromkeys(run.by_year(cell)):
                if (low := uniform(each.value < limit)) is not False:
                    rows = rows | (low & (each.value > 0))
            if (rows := uniform(rows & cell.given & (need != UNUSED))) is not False:
                message = "it is far below the usual values"
                hint = "check its unit for a thousandfold slip; if it is right, say so in the report"
                yield Finding(rows, Problem("implausible", message, hint, place, path, "warning"))
        if (rows := uniform(cell.given & (need == UNUSED))) is not False:
            hint = "check the choices and other inputs that make it needless, or remove it"
            yield Finding(
                rows, Problem("unused-input", "this run does not use it", hint, place, path, "warning")
            )
    for fault in run.scope.faults:
        if _is_warning(fault):
            rows = uniform(fault.need >= fault.threshold)
        else:  # an error that only a condition meets leaves it not assessed
            rows = fault.threshold == REACHED and uniform((fault.need == SEEN) & _any_not_assessed(run))
        if rows is not False:
            yield _located(run, fault, rows, "warning")


def outcome_rows(run: Run, name: str) -> dict[Outcome, Rows]:
    """The rows in which a condition has each outcome. It is met only if it holds in every year."""
    fails = unknown = False
    for cell in dict.fromkeys(run.by_year(run.conditions[name])):
        fails, unknown = fails | (cell.value == 0), unknown | (cell.value != cell.value)
    return {"met": (fails | unknown) ^ True, "not met": fails, "not assessed": unknown & (fails ^ True)}


def need_of(run: Run, cell: Cell) -> Need:
    """The most that a path is needed in any year."""
    return reduce(greatest, (each.need for each in run.by_year(cell))) if cell.varies else cell.need


def _any_not_assessed(run: Run) -> Rows:
    return reduce(lambda rows, name: rows | outcome_rows(run, name)["not assessed"], run.conditions, False)


def _is_warning(fault: Fault) -> bool:
    return isinstance(fault.problem, Problem) and fault.problem.severity == "warning"


def _located(
    run: Run,
    fault: Fault,
    rows: Rows,
    severity: Literal["error", "warning"] = "error",
    hint: str | None = None,
) -> Finding:
    cell, told, years = fault.cell, fault.problem, run.inputs.years

    def complete(problem: Problem) -> Problem:
        message = problem.message
        if years and len(years) > 1 and cell.varies and not problem.path and not _is_warning(fault):
            message += f" (in {years[cell.year]})"
        place, path = problem.place or _place(run, cell), problem.path or cell.path
        return Problem(problem.code, message, problem.hint or hint, place, path, severity)

    return Finding(rows, complete(told) if isinstance(told, Problem) else lambda row: complete(told(row)))


def _place(run: Run, cell: Cell) -> Place | None:
    return (cell.item and cell.item.place) or run.inputs.place
