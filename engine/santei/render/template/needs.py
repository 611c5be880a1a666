"""Which values a run may need, when only some are known yet."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from sympy import Mul, Symbol

from santei.inputs.model import Inputs, Supplied
from santei.language import nodes
from santei.language.model import INITIAL, Kind, Variable
from santei.language.nodes import Tree
from santei.run.execute import execute
from santei.run.program import Program, Step, compile_tree
from santei.run.references import among
from santei.run.tape import Member

YEARS = "years"

# What must hold for a value to be needed; None stands for "always".
Guard = Tree | None
# By list, the item whose variables are in scope.
_Open = dict[str, Member]
# A path, its guard, and its variable with its item unless it is a list or the years.
_Found = tuple[str, Guard, Variable | None, _Open]

_UNDECIDED = nodes.Number("nan")
_GUARDS_KEPT = 4


class Needs:
    """The paths, lists and `years` that the results or the conditions may need, each with its guards.

    The engine itself evaluates what is decided: what was given, and what follows from that and the fixed
    values. A default is not decided, as the user may yet replace it.
    """

    def __init__(self, program: Program, inputs: Inputs) -> None:
        model = self.model = program.model
        self._given = inputs.values
        constant = {path: value for path, value in inputs.values.items() if isinstance(value, Supplied)}
        steps = tuple(self._step(model.variables[key]) for key in model.order)
        self.run = execute(
            replace(program, steps=steps, conditions=()), replace(inputs, years=None, values=dict(constant))
        )
        tests = [condition.test.tree for condition in model.conditions.values()]
        with np.errstate(all="ignore"):
            self.for_results = self._trace([Symbol(key) for key in model.results])
            self.for_conditions = self._trace(tests)

    def _step(self, variable: Variable) -> Step:
        if variable.rule is None or variable.kind is Kind.DEFAULT:
            return Step(variable, None, False)
        tree, own = (
            self._decided_part(variable.rule.tree),
            (variable.list_name,) if variable.list_name else (),
        )
        compute = compile_tree(self.model, variable, tree, own)
        return Step(variable, among(compute, self.model.choices_of(tree), variable.choices), False)

    def _decided_part(self, tree: Tree) -> Tree:
        """A tree in which what further inputs, items or years could change is unknown."""
        if isinstance(tree, nodes.Given):
            return nodes.Number("1") if self._is_given(tree.operand.name) else _UNDECIDED
        if isinstance(tree, nodes.ListSum | nodes.Previous | nodes.Preceding):
            return _UNDECIDED
        return nodes.with_operands(tree, [self._decided_part(part) for part in nodes.operands(tree)])

    def _value(self, tree: Tree, opened: _Open) -> float:
        scope = self.run.scope
        scope.open = dict(opened)
        return float(
            compile_tree(self.model, scope.cell.variable, self._decided_part(tree), tuple(opened))(scope)
        )

    def _trace(self, roots: list[Tree]) -> dict[str, list[Guard]]:
        guards: dict[str, list[Guard]] = {}
        followed: set[str] = set()
        pending = [found for root in roots for found in self._uses(root, None, {})]
        while pending:
            path, guard, variable, opened = pending.pop()
            known = guards.setdefault(path, [])
            is_new = guard is None or (guard not in known and len(known) < _GUARDS_KEPT)
            if None in known or (not is_new and path in followed):
                continue
            known[:] = [None] if guard is None else list(dict.fromkeys([*known, guard]))
            if variable:
                followed.add(path)
            if variable and variable.rule and not self._is_given(path):
                if variable.kind is Kind.DEFAULT:
                    guard = nodes.Not(nodes.Given(Symbol(variable.key)))
                pending += self._uses(variable.rule.tree, guard, opened)
        return guards

    def _is_given(self, path: str) -> bool:
        value = self._given.get(path)
        return value is not None and (isinstance(value, tuple) or value.value == value.value)

    def _uses(self, tree: Tree, guard: Guard, opened: _Open) -> Iterator[_Found]:
        """What an expression uses directly, outside the branches that are ruled out."""
        parts = nodes.operands(tree)
        match tree:
            case Symbol():
                variable = self.model.variables[tree.name]
                own = {name: opened[name] for name in opened if name == variable.list_name}
                yield variable.path(next((m.item.name for m in own.values()), None)), guard, variable, own
                return
            case nodes.Cases():
                yield from self._branches(tree, guard, opened)
                return
            case nodes.ListSum():
                yield tree.list_name, guard, None, {}
                body = tree.term if tree.condition is None else nodes.Cases(tree.condition, tree.term)
                for member in self.run.scope.members[tree.list_name]:
                    yield from self._uses(body, guard, opened | {tree.list_name: member})
                return
            case nodes.Given():
                yield from ((path, tree, None, {}) for path, *_ in self._uses(tree.operand, tree, opened))
                return
            case nodes.Previous() | nodes.Preceding():
                if isinstance(tree, nodes.Previous):
                    yield YEARS, guard, None, {}
                parts.append(Symbol(tree.operand.name + INITIAL))
            case nodes.And() | nodes.Or() | Mul():
                decisive = float(isinstance(tree, nodes.Or))
                plain = (part for part in parts if not isinstance(part, nodes.Divisor))
                parts = [part for part in plain if self._value(part, opened) == decisive][:1] or parts
        for part in parts:
            yield from self._uses(part, guard, opened)

    def _branches(self, tree: Tree, guard: Guard, opened: _Open) -> Iterator[_Found]:
        undecided: list[Tree] = []
        for when, then in tree.branches:
            holds = 1.0
            if when is not None:
                yield from self._uses(when, guard, opened)
                holds = self._value(when, opened)
            if holds == 1:
                yield from self._uses(then, guard, opened)
                return
            if holds != 0:
                yield from self._uses(then, when, opened)
                undecided.append(when)
                guard = _none_of(undecided)


def _none_of(tests: list[Tree]) -> Tree:
    if len(tests) > 1:
        return nodes.Not(nodes.Group(nodes.Or(*tests)))
    test = tests[0]
    if isinstance(test, nodes.Not):
        return test.operand
    if isinstance(test, nodes.Compare) and test.operators == ["=="]:
        return nodes.Compare("!=", *nodes.operands(test))
    return nodes.Not(test if isinstance(test, Symbol | nodes.Given) else nodes.Group(test))
