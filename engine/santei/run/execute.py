"""Running a program: values forwards, then the need for them backwards."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from santei import limits
from santei.inputs.model import Inputs, Supplied
from santei.language.model import Kind
from santei.problems import Problem
from santei.run import ranges
from santei.run.logic import within
from santei.run.program import Program, Step
from santei.run.tape import REQUIRED, SEEN, Cell, Member, Scope, pick, uniform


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
    scope, tape = Scope(inputs), list[Cell]()
    for name in program.model.lists:
        members = scope.members[name] = []
        for item in inputs.lists.get(name, ()):
            members.append(Member(item, members[-1] if members else None))
    conditions: dict[str, Cell] = {}
    varying: list[tuple[Step, Member | None, dict[str, Cell], str]] = []
    several_years = len(inputs.years or ()) > 1

    def compute(step: Step, member: Member | None, home: dict[str, Cell], name: str) -> None:
        item = member.item if member else None
        cell = scope.cell = Cell(
            step.variable, item, step.variable.path(item.name if item else None), scope.year
        )
        if member:
            scope.open[step.variable.list_name or ""] = member
        _evaluate(scope, step, cell, None if home is conditions else inputs.values.get(cell.path))
        if scope.year:
            cell.before, cell.varies = home[name], True
        elif several_years and (
            cell.varies or any(isinstance(used, Cell) and used.varies for used in cell.uses)
        ):
            cell.varies = True
            varying.append((step, member, home, name))
        home[name] = cell
        tape.append(cell)

    with np.errstate(all="ignore"):
        for step in program.steps:
            if (list_name := step.variable.list_name) is None:
                compute(step, None, scope.cells, step.variable.key)
            else:
                for member in scope.members[list_name]:
                    compute(step, member, member.cells, step.variable.name)
                _limit_work(len(tape))
        for step in program.conditions:
            compute(step, None, conditions, step.variable.key)
        if several_years and inputs.years:
            _limit_work(len(varying) * len(inputs.years))
            for scope.year in range(1, len(inputs.years)):
                for each in varying:
                    compute(*each)

    run = Run(program, scope, tape, conditions)
    for need, last in (
        (SEEN, conditions.values()),
        (REQUIRED, map(scope.cells.__getitem__, program.model.results)),
    ):
        for cell in (cell for each in last for cell in run.by_year(each)):
            cell.need = need
    for cell in reversed(tape):
        if cell.uses:
            cell.pass_need_on()
    return run


def _evaluate(scope: Scope, step: Step, cell: Cell, supplied: Supplied | tuple[Supplied, ...] | None) -> None:
    variable = step.variable
    if supplied is None:
        if step.compute is None:
            return
        cell.value = step.compute(scope)
    else:
        if isinstance(supplied, tuple):
            supplied, cell.varies = supplied[scope.year], True
        cell.supplied, cell.value = supplied, supplied.value
        if ranges.is_inside(variable, cell.value):
            cell.given = True
            return
        cell.given = uniform((cell.value == cell.value) | supplied.refused)
        if cell.given is not True and step.compute:
            cell.value = pick(cell.given, cell.value, within(scope, cell.given ^ True, step.compute))
    if variable.confirm and variable.kind is Kind.DEFAULT:
        scope.fault(cell.given ^ True, _unconfirmed(cell))
    if (supplied or step.is_bounded) and not ranges.is_inside(variable, cell.value):
        ranges.enforce(scope, cell)


def _unconfirmed(cell: Cell) -> Problem:
    what = f" ({text})" if (text := cell.variable.description.get()) else ""
    hint = "give its value, even if that is the default, to state that it holds"
    return Problem("unconfirmed", f"not given, so its default is used{what}", hint, severity="warning")


def _limit_work(steps: int) -> None:
    if steps > limits.STEPS:
        raise limits.exceeded(
            "the number of values in one run", limits.STEPS, "split the period or the lists"
        )
