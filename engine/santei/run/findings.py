"""What a run has to report: its errors, its warnings and its conditions, each with the rows concerned."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from typing import Literal

from santei.inputs.model import Rows
from santei.language.model import Kind, Variable
from santei.problems import Place, Problem
from santei.run.execute import Run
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
    for fault in run.scope.faults:
        if not _is_warning(fault) and (rows := uniform(fault.need >= fault.threshold)) is not False:
            yield _located(run, fault, rows)
    missing = [
        (cell, rows)
        for cell in run.tape
        if cell.given is not True
        and cell.variable.kind is Kind.INPUT
        and (rows := uniform((cell.need == REQUIRED) & (cell.given ^ True))) is not False
    ]
    if missing:
        yield from _missing(run, missing)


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


def _located(run: Run, fault: Fault, rows: Rows, severity: Literal["error", "warning"] = "error") -> Finding:
    cell, told, years = fault.cell, fault.problem, run.inputs.years

    def complete(problem: Problem) -> Problem:
        if years and len(years) > 1 and cell.varies and not problem.path and not _is_warning(fault):
            problem = replace(problem, message=f"{problem.message} (in {years[cell.year]})")
        return replace(problem, severity=severity).at(_place(run, cell), cell.path)

    return Finding(rows, complete(told) if isinstance(told, Problem) else lambda row: complete(told(row)))


def _place(run: Run, cell: Cell) -> Place | None:
    return (cell.item and cell.item.place) or run.inputs.place


def _missing(run: Run, missing: list[tuple[Cell, Rows]]) -> Iterator[Finding]:
    """Missing inputs. One that only defaults need is told with them, since giving those does as well."""
    users: dict[Cell, list[Cell]] = {}
    for cell in run.tape:
        for position, used in enumerate(cell.uses if uniform(cell.need == REQUIRED) is not False else ()):
            if (
                isinstance(used, Cell)
                and uniform((cell.caps or {}).get(position, REQUIRED) == REQUIRED) is not False
            ):
                users.setdefault(used, []).append(cell)
    order = {path: position for position, path in enumerate(run.cells)}
    for cell, rows in sorted(missing, key=lambda pair: order[pair[0].path]):
        variable, instead = cell.variable, _defaults_behind(cell, users, run.program.model.results)
        message, hint = f"missing{_described(variable)}", _how_to_give(variable)
        if instead:
            names = " and ".join(each.path for each in instead[:4])
            message += f"; without it there is no default for {names}"
            hint = f"give {names} directly, or else {cell.path}: {hint}"
        yield Finding(rows, Problem("missing-input", message, hint, _place(run, cell), cell.path))


def _defaults_behind(cell: Cell, users: dict[Cell, list[Cell]], results: tuple[str, ...]) -> list[Cell]:
    """The defaults through which alone a cell is needed; none if a result needs it by another way."""
    defaults: dict[str, Cell] = {}
    pending, seen = [cell], {cell}
    while pending:
        if (current := pending.pop()).path in results or len(seen) > 100:
            return []
        for user in (user for user in users.get(current, ()) if user not in seen):
            seen.add(user)
            if user.variable.kind is Kind.DEFAULT:
                defaults[user.path] = user
            else:
                pending.append(user)
    return list(defaults.values())


def _described(variable: Variable) -> str:
    return f" ({text})" if (text := variable.description.get()) else ""


def _how_to_give(variable: Variable) -> str:
    if variable.choices:
        return variable.choices.hint()
    unit = variable.unit
    if unit and unit.measure:
        return f"give it with its unit ({unit}, where {unit.measure} is t, kL, Nm3 or MWh)"
    return "give it as a plain number" if str(unit) == "1" else f"give it in {unit}, or in a like unit"
