"""Compiling: one walk from each tree to a function. No source text is generated or executed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from math import inf
from typing import assert_never

import numpy as np

from santei.check.numbers import stands_for_a_year
from santei.check.slack import slack_of
from santei.collecting import without_collection
from santei.inputs.model import Inputs
from santei.inputs.shapes import BoundShapes
from santei.language import nodes
from santei.language.choices import Choices
from santei.language.model import INITIAL, Condition, Kind, Model, Variable
from santei.language.nodes import Tree
from santei.language.operations import COMPARISONS, POWER
from santei.messages import Message, listing, phrase
from santei.problems import Problem, described
from santei.run import aggregates, arithmetic, lifetimes, logic, lookups, ranges, references
from santei.run.scope import Compiled, Scope
from santei.run.tape import REACHED, REQUIRED, Evaluation, InactiveCondition, Trace
from santei.units.unit import Measure

_LONGEST_CHAIN = 50


@dataclass(frozen=True, slots=True)
class Rule:
    """A variable, compiled."""

    variable: Variable
    compute: Compiled | None
    slack: Compiled | None = None
    is_bounded: bool = False
    is_recurrent: bool = False  # it reads its own value in the preceding item
    constant: float | None = None  # its value, if that takes no computing and no checking
    may_wait: bool = False  # in a long list, it need not be computed until it is read


@dataclass(frozen=True)
class Program:
    """A model made ready to run, for any inputs and any number of rows."""

    model: Model
    rules: tuple[Rule, ...]  # in the order of evaluation
    conditions: tuple[Rule, ...]
    shapes: BoundShapes

    @cached_property
    def last_reads(self) -> lifetimes.LastReads:
        return lifetimes.last_reads(self.model)


@without_collection()
def compile_model(model: Model) -> Program:
    rules = tuple(_rule(model, model.variables[key]) for key in model.order)
    return Program(
        model, rules, tuple(_condition(model, each) for each in model.conditions.values()), BoundShapes(model)
    )


@dataclass(frozen=True)
class Compiler:
    """Compiles the parts of a variable's rule that stand within `open_lists`."""

    model: Model
    variable: Variable
    open_lists: tuple[str, ...]
    is_for_slack: bool = False  # the decisions within a slack have none of their own

    def compile(self, tree: Tree) -> Compiled:
        model = self.model
        match tree:
            case nodes.Name() | nodes.This() | nodes.Previous() | nodes.Preceding():
                return self.reference(tree, references.VALUE)
            case nodes.Slack():
                return self.reference(tree.reference, references.SLACK)
            case nodes.Number() | nodes.Quantity():
                return _constant(tree.value)
            case nodes.Choice():
                return _constant(float(tree.position))
            case nodes.Year():
                return references.year
            case nodes.HasYears():
                return lambda scope: float(scope.inputs.years is not None)
            case nodes.Duration() if tree.list_name:
                usual = {"week": 7.0, "month": 365 / 12}.get(model.lists[tree.list_name].every or "", 1.0)
                return references.step_duration(tree.list_name, usual)
            case nodes.Duration():
                return references.vintage_duration
            case nodes.Given():
                return references.was_given(model.variables[tree.key])
            case nodes.Group():
                return self.reusable(tree.operand)
            case nodes.Minus():
                return arithmetic.total([_constant(0.0), self.compile(tree.operand)], [False, True])
            case nodes.Not():  # 1 - x, so that what is unknown stays so
                return arithmetic.total([_constant(1.0), self.compile(tree.operand)], [False, True])
            case nodes.Sum():
                subtracts, terms = zip(*tree.signed, strict=True)
                return arithmetic.total(list(map(self.compile, terms)), subtracts)
            case nodes.Divisor():
                return self.product(nodes.Product(nodes.Number("1"), tree))
            case nodes.Product():
                return self.product(tree)
            case nodes.Convert():
                return arithmetic.converted(self.compile(tree.operand), tree)
            case nodes.Power():
                return arithmetic.call(POWER, list(map(self.compile, tree.operands)), None, False)
            case nodes.Call():
                slack = self.slack(tree.operands[0]) if tree.function.decides else None
                return arithmetic.call(
                    tree.function, list(map(self.compile, tree.operands)), slack, tree.rounds_amount
                )
            case nodes.Compare():
                return self.comparison(tree)
            case nodes.And() | nodes.Or():
                decisive = 1.0 if isinstance(tree, nodes.Or) else 0.0
                return logic.connective(list(map(self.compile, tree.operands)), decisive)
            case nodes.Cases():
                choices = self.variable.choices
                branches = [
                    (None if when is None else self.reusable(when), self.chosen(then, choices))
                    for when, then in tree.branches
                ]
                return logic.cases(branches, *_no_case(model, self.variable, tree))
            case nodes.Aggregate():
                inside = self.within(tree)
                term, condition = (
                    None if part is None else inside.compile(part) for part in (tree.term, tree.condition)
                )
                return aggregates.aggregate(tree.reducer, self.coverage(tree), term, condition)
            case nodes.Lookup():
                return self.lookup(tree)
            case _:
                assert_never(tree)

    def reusable(self, tree: Tree) -> Compiled:
        """A part that is worth computing only once for all years, where it cannot change."""
        reaches_further = nodes.Previous | nodes.Preceding | nodes.Aggregate
        if self.is_for_slack or not tree.operands or nodes.contains(tree, reaches_further):
            return self.compile(tree)
        return references.once_if_steady(self.compile(tree))

    def chosen(self, tree: Tree, among: Choices | None) -> Compiled:
        """A value that may be a choice, as its position `among` those that are due."""
        return references.among(self.compile(tree), self.model.choices_of(tree), among)

    def slack(self, *trees: Tree) -> Compiled | None:
        """The slack of the things that one decision rests on."""
        if self.is_for_slack:
            return None
        found = [slack for tree in trees if (slack := slack_of(self.model, tree))]
        return replace(self, is_for_slack=True).compile(nodes.Sum(*found)) if found else None

    def within(self, tree: nodes.Aggregate) -> Compiler:
        """The compiler of an aggregate's term and condition."""
        return replace(self, open_lists=self.open_lists + self.model.opened_by(tree))

    def coverage(self, tree: nodes.Aggregate) -> aggregates.Coverage:
        lists = [self.model.lists[name] for name in self.model.opened_by(tree)]
        return aggregates.Coverage(lists, tree.parent, self.model.reads_outer_item(tree, self.open_lists))

    def reference(self, tree: nodes.Reference, aspect: references.Aspect) -> Compiled:
        variable = self.model.variables[tree.key]
        if isinstance(tree, nodes.Name | nodes.This):
            return references.value_of(variable, aspect, of_outer_item=isinstance(tree, nodes.This))
        initial = self.model.variables[tree.key + INITIAL]
        if isinstance(tree, nodes.Preceding):
            return references.item_before(variable, initial, aspect)
        message = phrase("previous({name}) steps a whole year, but this is a part year", name=variable.name)
        return references.year_before(variable, initial, aspect, self.whole_years_only(message))

    def product(self, tree: nodes.Product) -> Compiled:
        factors = [
            self.divisor(factor) if divides else self.compile(factor) for divides, factor in tree.signed
        ]
        by_zero = [_by_zero(self.model, factor) if divides else None for divides, factor in tree.signed]
        if any(stands_for_a_year(self.model, factor) for _, factor in tree.signed):
            message = phrase("its equation holds the length of a whole year, but this is a part year")
            factors, by_zero = [*factors, self.whole_years_only(message)], [*by_zero, None]
        return arithmetic.product(factors, by_zero)

    def divisor(self, tree: Tree) -> Compiled:
        compiled, slack = self.compile(tree), self.slack(tree)
        return arithmetic.zero_within(compiled, slack) if slack else compiled

    def whole_years_only(self, message: Message) -> Compiled:
        """A factor of 1 that refuses a part year, unless the variable's own file allows those."""
        heading = self.model.heading_of(self.variable.prefix)
        if heading.part_years:
            return _constant(1.0)
        return references.whole_years_only(message, heading.why_whole_years)

    def comparison(self, tree: nodes.Compare) -> Compiled:
        among = next(filter(None, map(self.model.choices_of, tree.operands)), None)
        sides = [self.chosen(side, among) for side in tree.operands]
        pairs = [
            logic.comparison(
                COMPARISONS[sign], sides[at], sides[at + 1], self.slack(*tree.operands[at : at + 2])
            )
            for at, sign in enumerate(tree.operators)
        ]
        return logic.connective(pairs, 0.0) if len(pairs) > 1 else pairs[0]

    def lookup(self, tree: nodes.Lookup) -> Compiled:
        table = self.model.tables[tree.table]
        unit = table.columns[tree.column].unit
        owner = self.model.list_with(unit.measure, self.open_lists) if unit and unit.measure else None
        keys = [self.chosen(part, key.choices) for part, key in zip(tree.operands, table.keys, strict=True)]
        slacks = [self.slack(part) for part in tree.operands]
        return lookups.lookup(
            table, tree.column, keys, slacks, Measure[tree.measure] if tree.measure else owner
        )


def _rule(model: Model, variable: Variable) -> Rule:
    is_bounded = max(variable.range.low) > -inf or min(variable.range.high) < inf
    if variable.rule is None:
        return Rule(variable, None, is_bounded=is_bounded)
    compiler, tree = Compiler(model, variable, variable.lists), variable.rule.tree
    compute = compiler.chosen(tree, variable.choices)
    slack = model.slacks.get(variable.key)
    preceding = {node.key for node in nodes.walk(tree) if isinstance(node, nodes.Preceding)}
    # Each that waits for another deepens Python's stack, and a stock would do so year by year.
    is_stock = variable.key + INITIAL in model.variables
    is_chain_short = len(model.members[variable.list_name]) <= _LONGEST_CHAIN
    return Rule(
        variable,
        compute if variable.default_measure is None else lookups.for_one_measure(variable, compute),
        slack=None if slack is None else replace(compiler, is_for_slack=True).compile(slack),
        is_bounded=is_bounded,
        is_recurrent=variable.key in preceding,
        constant=_constant_of(model, variable, compute),
        may_wait=variable.kind is Kind.COMPUTED and not is_stock and is_chain_short,
    )


def _constant_of(model: Model, variable: Variable, compute: Compiled) -> float | None:
    """The value of a rule that is a figure, if a run would have nothing to check or to say of it."""
    assert variable.rule is not None
    tree = variable.rule.tree
    is_figure = nodes.is_numeric(tree) or isinstance(tree, nodes.Choice)
    needs_a_run = variable.confirm or variable.default_measure is not None or variable.key in model.slacks
    if needs_a_run or not is_figure:
        return None
    scope = Scope(model, Inputs())
    scope.evaluation, scope.trace = Evaluation(variable, 0), Trace()
    with np.errstate(all="ignore"):
        value: float = compute(scope)
    return value if ranges.is_inside(variable, value) and not scope.trace.uses else None


def _condition(model: Model, condition: Condition) -> Rule:
    compiler = Compiler(model, condition.variable, ())
    test = compiler.compile(condition.requirement)
    if condition.premise is not None:
        branches = [(compiler.compile(condition.premise), test), (None, _inactive)]
        test = logic.cases(branches, *_no_case(model, condition.variable, nodes.Cases()))
    return Rule(condition.variable, test)


def _inactive(scope: Scope) -> float:
    scope.trace.uses.append(InactiveCondition())
    return 1.0


def _constant(value: float) -> Compiled:
    return lambda _: value


def _by_zero(model: Model, divisor: Tree) -> Problem:
    if not (keys := nodes.variable_keys(divisor)):
        return Problem("division-by-zero", phrase("division by zero"), phrase("check the equation"))
    names = listing(model.variables[key].name for key in keys)
    message = phrase("division by zero: the divisor made of {names} is 0", names=names)
    if isinstance(nodes.bare(divisor), nodes.Name):
        message = phrase("division by zero: {name} is 0", name=names)
    return Problem("division-by-zero", message, phrase("check {names}", names=names))


def _no_case(model: Model, variable: Variable, tree: nodes.Cases) -> tuple[Problem, int]:
    """What to say if none of the cases applies, and how much the value must be needed for that to count."""
    tests = [node for when, _ in tree.branches if when is not None for node in nodes.walk(when)]
    read = [model.variables[node.key] for node in tests if isinstance(node, nodes.Name)]
    if variable.kind is not Kind.DEFAULT:
        hint = phrase("check {names}", names=_names(read))
        return Problem("no-case", phrase("none of its cases applies"), hint), REACHED
    missing = described(phrase("missing"), variable.description or variable.name)
    sources = [model.variables[node.key] for node in tests if isinstance(node, nodes.Given)]
    if deciders := [each for each in read if each not in sources and set(each.lists) <= set(variable.lists)]:
        message = phrase(
            "{missing}; it has no default for this {names}", missing=missing, names=_names(deciders)
        )
    elif sources:
        message = phrase(
            "{missing}; it has no default without {names}", missing=missing, names=_names(sources)
        )
    else:
        message = phrase("{missing}; its default does not apply here", missing=missing)
    return Problem("missing-input", message), REQUIRED


def _names(variables: list[Variable]) -> Message:
    return listing(dict.fromkeys(each.name for each in variables))
