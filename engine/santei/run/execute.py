"""Running a program: values forwards, then the need for them backwards."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import prod
from typing import TypeAlias

import numpy as np

from santei import limits
from santei.inputs.model import Inputs, Supplied
from santei.language.model import Kind
from santei.problems import Problem
from santei.run import ranges
from santei.run.logic import within
from santei.run.program import Program, Step
from santei.run.tape import REQUIRED, SEEN, Cell, Member, Scope, pick, uniform

# One path to compute: its step, its item, the mapping and name under which its latest cell is kept, the
# path itself, and what the user gave for it.
_Slot: TypeAlias = tuple[
    Step, Member | None, dict[str, Cell], str, str, Supplied | tuple[Supplied, ...] | None
]


@dataclass
class Run:
    """Every cell of a run, in the order in which they were computed."""

    program: Program
    scope: Scope
    tape: list[Cell]
    conditions: dict[str, Cell]  # the last year's cell of each

    @property
    def inputs(self) -> Inputs:
        return self.scope.inputs

    @cached_property
    def cells(self) -> dict[str, Cell]:
        """The last cell of each path, in the order of writing, with each item's values together."""
        model, scope = self.program.model, self.scope
        found = {key: scope.cells[key] for key in model.members[None]}
        for name, members in scope.members.items():
            found |= {(cell := m.cells[key]).path: cell for m in members for key in model.members[name]}
        return found

    def by_year(self, cell: Cell) -> list[Cell]:
        """A path's cell in each year, given its last. Without years there is one."""
        if not cell.varies:
            return [cell] * len(self.inputs.years or (None,))
        cells = [cell]
        while cell.before:
            cells.append(cell := cell.before)
        return cells[::-1]


def execute(program: Program, inputs: Inputs) -> Run:
    """Compute all that can be computed. Nothing is raised here: `findings` says what went wrong."""
    run = Run(program, scope := Scope(inputs), [], {})
    for name in program.model.lists:
        members = scope.members[name] = []
        for item in inputs.lists.get(name, ()):
            members.append(Member(item, members[-1] if members else None))
    if any(scope.members.values()):
        sizes = {name: len(members) for name, members in scope.members.items()}
        _limit_work(sum(n * prod(map(sizes.__getitem__, lists)) for lists, n in program.loops.items()))
    with np.errstate(all="ignore"):
        _compute(run, slots := _slots(run))
        if inputs.years and len(inputs.years) > 1:
            slots = [slot for slot, cell in zip(slots, run.tape, strict=True) if _varies(cell)]
            _limit_work(len(slots) * len(inputs.years))
            for scope.year in range(1, len(inputs.years)):
                _compute(run, slots)
    for cell in run.conditions.values():
        _need_in_every_year(cell, SEEN)
    for name in program.model.results:
        _need_in_every_year(scope.cells[name], REQUIRED)
    for cell in reversed(run.tape):
        if cell.uses:
            cell.pass_need_on()
    return run


def _slots(run: Run) -> list[_Slot]:
    scope, given, slots = run.scope, run.inputs.values.get, list[_Slot]()
    for step in run.program.steps:
        variable = step.variable
        if variable.list_name is None:
            slots.append((step, None, scope.cells, variable.key, variable.key, given(variable.key)))
        else:
            for member in scope.members[variable.list_name]:
                path = variable.path(member.item.name)
                slots.append((step, member, member.cells, variable.name, path, given(path)))
    for step in run.program.conditions:
        slots.append((step, None, run.conditions, step.variable.key, step.variable.key, None))
    return slots


def _compute(run: Run, slots: list[_Slot]) -> None:
    """One year's cell for each slot."""
    scope, year, record = run.scope, run.scope.year, run.tape.append
    for step, member, home, name, path, supplied in slots:
        variable = step.variable
        cell = scope.cell = Cell(variable, member.item if member else None, path, year)
        if member:
            scope.open[variable.list_name or ""] = member
        if supplied is not None:
            _take_supplied(scope, step, cell, supplied)
        elif step.compute:
            cell.value = step.compute(scope)
            if variable.confirm:
                _warn_of_default(scope, cell)
            if step.is_bounded and not ranges.is_inside(variable, cell.value):
                ranges.enforce(scope, cell)
        if year:
            cell.before, cell.varies = home[name], True
        home[name] = cell
        record(cell)


def _take_supplied(scope: Scope, step: Step, cell: Cell, supplied: Supplied | tuple[Supplied, ...]) -> None:
    variable = step.variable
    if isinstance(supplied, tuple):
        supplied, cell.varies = supplied[scope.year], True
    cell.supplied, cell.value = supplied, supplied.value
    if supplied.is_inside or ranges.is_inside(variable, cell.value):
        cell.given = True
        return
    cell.given = uniform((cell.value == cell.value) | supplied.refused)
    if cell.given is not True and step.compute:
        cell.value = pick(cell.given, cell.value, within(scope, cell.given ^ True, step.compute))
    if variable.confirm:
        _warn_of_default(scope, cell)
    if not ranges.is_inside(variable, cell.value):
        ranges.enforce(scope, cell)


def _varies(cell: Cell) -> bool:
    """Whether a first year's cell may change. Asked in the order of the tape, as what it used comes first."""
    caps = cell.caps or {}
    # The idle side of an `and` or an `or` cannot change the outcome.
    deciding = (used for position, used in enumerate(cell.uses) if caps.get(position) is not SEEN)
    cell.varies = cell.varies or any(isinstance(used, Cell) and used.varies for used in deciding)
    return cell.varies


def _need_in_every_year(cell: Cell | None, need: int) -> None:
    while cell:
        cell.need, cell = need, cell.before


def _warn_of_default(scope: Scope, cell: Cell) -> None:
    if cell.variable.kind is not Kind.DEFAULT:
        return
    what = f" ({text})" if (text := cell.variable.description.get()) else ""
    hint = "give its value, even if that is the default, to state that it holds"
    problem = Problem("unconfirmed", f"not given, so its default is used{what}", hint, severity="warning")
    scope.fault(cell.given ^ True, problem)


def _limit_work(steps: int) -> None:
    if steps > limits.STEPS:
        raise limits.exceeded(
            "the number of values in one run", limits.STEPS, "split the period or the lists"
        )
