"""The unit check: one walk that proves an expression and puts its conversions in."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from sympy import Add, Mul, Pow, Symbol

from santei import limits
from santei.check.conversions import Converter, Typed, shown
from santei.check.numbers import constant
from santei.language import nodes
from santei.language.choices import BOOLEAN, Choices
from santei.language.model import INITIAL, Expression, Model, Variable
from santei.language.nodes import Tree
from santei.problems import Problems, SanteiError
from santei.units.unit import ONE, Measure, Unit


class Checker(Converter):
    """Checks one expression. Each method takes a tree as written and returns it proved."""

    def __init__(self, model: Model, expression: Expression, own_list: str | None) -> None:
        super().__init__(model, expression)
        self.open_lists = [own_list] if own_list else []

    def rule(self, tree: Tree, unit: Unit | None, choices: Choices | None, numbers_fit: bool) -> Tree:
        """A variable's whole rule. With `numbers_fit`, plain numbers are in the declared unit."""
        if isinstance(tree, nodes.Cases):
            problems, parts = Problems(), []
            for when, then in tree.branches:
                with problems.gather():
                    parts += [] if when is None else [self.choice(when, BOOLEAN)]
                with problems.gather():
                    parts.append(self.rule(then, unit, choices, numbers_fit))
            problems.raise_errors()
            return nodes.Cases(*parts)
        if choices:
            return self.choice(tree, choices)
        assert unit is not None
        if numbers_fit and nodes.is_numeric(tree):
            return self.plain(tree, "it")
        message = f"the expression gives {{}}, but the declared unit is {unit}"
        return self.convert(self.quantity(tree, unit), unit, message)

    def choice(self, tree: Tree, choices: Choices) -> Tree:
        literal = nodes.bare(tree)
        if isinstance(literal, nodes.Choice) or (type(literal) is nodes.Number and not choices.is_boolean):
            if (position := choices.find(literal.text)) is None:
                message = f'"{literal.text}" is not one of the choices'
                raise self.refused("unknown-choice", message, choices.hint(literal.text), literal)
            return nodes.Chosen(choices.keys[position], str(position))
        found = self.typed(tree, None)
        if found.choices is None or not set(found.choices.keys) <= set(choices.keys):
            extra = [key for key in found.choices.keys if key not in choices.keys] if found.choices else []
            hint = f"{extra[0]} is not among them" if extra else "compare it with something, or use cases"
            message = f"expected {_kind(choices)} here, not {_kind(found.choices)}"
            raise self.refused("type-mismatch", message, hint, tree)
        return found.tree

    def quantity(self, tree: Tree, want: Unit | None = None) -> Typed:
        found = self.typed(tree, want)
        if found.choices:
            message = f"{_kind(found.choices)} cannot be used as a number"
            raise self.refused("type-mismatch", message, "use cases to pick a number by it", tree)
        return found

    def plain(self, tree: Tree, what: str) -> Tree:
        return self.convert(self.quantity(tree, ONE), ONE, f"{what} must be a plain number, not {{}}")

    def typed(self, tree: Tree, want: Unit | None) -> Typed:
        """`want` is the unit in which the terms of a sum are best added."""
        match tree:
            case Symbol():
                return self.named(tree, tree)
            case nodes.Scale():
                return Typed(tree, tree, ONE.scaled(1 / Fraction(tree.text)), scale=tree)
            case nodes.Number():
                return Typed(tree, tree, is_zero=tree.value == 0)
            case nodes.Choice():
                hint = 'compare a variable with it: route == "metered"'
                if BOOLEAN.find(tree.text) is None:
                    raise self.refused("type-mismatch", "a choice cannot stand here", hint, tree)
                return Typed(tree, self.choice(tree, BOOLEAN), choices=BOOLEAN)
            case nodes.Group() | nodes.Minus():
                check = self.typed if isinstance(tree, nodes.Group) else self.quantity
                inner = check(tree.operand, want)
                return replace(inner, written=tree, tree=tree.func(inner.tree))
            case Add():
                minus, plus = "subtract {this} from {other}", "add {this} to {other}"
                return self.aligned(
                    tree, want, [minus if isinstance(t, nodes.Minus) else plus for t in tree.args]
                )
            case Mul():
                return self.product(tree)
            case Pow():
                return self.power(tree)
            case nodes.Call():
                return self.call(tree, want)
            case nodes.Compare():
                return Typed(tree, self.comparison(tree), choices=BOOLEAN)
            case nodes.And() | nodes.Or() | nodes.Not():
                return Typed(
                    tree, tree.func(*(self.choice(part, BOOLEAN) for part in tree.args)), choices=BOOLEAN
                )
            case nodes.Given():
                return Typed(tree, tree, choices=BOOLEAN)
            case nodes.ListSum():
                return self.list_sum(tree, want)
            case nodes.Lookup():
                return self.lookup(tree, want)
            case _:
                return self.earlier(tree)

    def named(self, tree: Tree, symbol: Tree) -> Typed:
        variable: Variable = self.model.variables[symbol.name]
        measure = variable.unit and variable.unit.measure
        if measure and self.list_with(measure) != variable.list_name:
            message = f"the {measure} of {variable.list_name} is not that of the list being summed"
            raise self.refused("unit-mismatch", message, "name the two measures differently", symbol)
        return _declared(tree, tree, variable.unit, variable.choices)

    def earlier(self, tree: Tree) -> Typed:
        variable = self.model.variables[tree.operand.name]
        function = type(tree).__name__.lower()
        if variable.key + INITIAL not in self.model.variables:
            message = f"{function}({variable.name}) needs a value to start from"
            raise self.refused(
                "missing-initial", message, f"add initial: 0 to {variable.name}, or its true start", tree
            )
        if isinstance(tree, nodes.Preceding) and variable.list_name is None:
            message = f"{variable.name} belongs to no list, so no item precedes it"
            raise self.refused("type-mismatch", message, "previous() gives last year's value", tree)
        return self.named(tree, tree.operand)

    def aligned(self, tree: Tree, want: Unit | None, verbs: list[str]) -> Typed:
        terms, common = self.align([self.quantity(term, want) for term in nodes.operands(tree)], want, verbs)
        return replace(common, written=tree, tree=nodes.with_operands(tree, terms))

    def product(self, tree: Tree) -> Typed:
        unit, scale, factors = ONE, None, []
        for factor in tree.args:
            divides = isinstance(factor, nodes.Divisor)
            found = self.quantity(factor.operand if divides else factor)
            unit = unit / found.unit if divides else unit * found.unit
            scale = scale if found.scale is None else found.scale
            factors.append(nodes.Divisor(found.tree) if divides else found.tree)
        return Typed(tree, nodes.multiply(factors), unit, scale=scale)

    def power(self, tree: Tree) -> Typed:
        exponent, size = self.plain(tree.exp, "an exponent"), constant(tree.exp)
        if size is not None and abs(size) > limits.EXPONENT:
            place = self.expression.locate(tree.exp)
            raise limits.exceeded("the exponent", limits.EXPONENT, "check it against the source", place)
        base = self.raised(self.quantity(tree.base), size)
        return replace(base, written=tree, tree=nodes.power(base.tree, exponent))

    def raised(self, base: Typed, exponent: float | None) -> Typed:
        """The base as it must be for a power, with the unit of that power."""
        ratio = None if exponent is None else Fraction(exponent).limit_denominator(12)
        if base.unit.dimensions and ratio is not None and abs(float(ratio) - (exponent or 0)) < 1e-12:
            if any(abs(power * ratio) > limits.EXPONENT for _, power in base.unit.terms):
                raise limits.exceeded("a unit's exponent", limits.EXPONENT, "check it", self.expression.place)
            return replace(base, unit=base.unit**ratio)
        message = "{} can be raised only to a written whole number or a simple fraction"
        return Typed(base.written, self.convert(base, ONE, message))

    def call(self, tree: Tree, want: Unit | None) -> Typed:
        name = tree.function
        if name in ("min", "max", "abs"):
            return self.aligned(tree, want, ["compare {other} with {this}"] * len(tree.args))
        if name == "sqrt":
            found = self.raised(self.quantity(tree.operand), 0.5)
        elif name in ("floor", "ceil"):
            found = self.rounded(tree, want)
        else:
            found = Typed(tree, self.plain(tree.operand, f"the argument of {name}"))
        return replace(found, written=tree, tree=nodes.Call(name, found.tree))

    def rounded(self, tree: Tree, want: Unit | None) -> Typed:
        found = self.quantity(tree.operand)
        if isinstance(nodes.bare(tree.operand), Symbol):
            return found
        if not found.unit.dimensions:
            return Typed(tree, self.plain(tree.operand, "it"))
        declared = [want, *(self.model.variables[key].unit for key in nodes.symbols(tree))]
        is_declared = any(
            unit and (unit.dimensions, unit.factor) == (found.unit.dimensions, found.unit.factor)
            for unit in declared
        )
        if not is_declared or any(isinstance(node, nodes.Convert) for node in nodes.walk(found.tree)):
            message = f"it is unclear in which unit {tree.function} should round {shown(found.unit)}"
            raise self.refused("unit-mismatch", message, "make its argument a variable with that unit", tree)
        return found

    def comparison(self, tree: Tree) -> Tree:
        sides = nodes.operands(tree)
        named = (
            self.typed(s, None) for s in sides if not isinstance(nodes.bare(s), nodes.Choice | nodes.Number)
        )
        choices = next((side.choices for side in named if side.choices), None)
        if choices is None:
            return self.aligned(tree, None, ["compare {other} with {this}"] * len(sides)).tree
        if set(tree.operators) - {"==", "!="}:
            raise self.refused("type-mismatch", "choices have no order", "compare them with == or !=", tree)
        return nodes.with_operands(tree, [self.choice(side, choices) for side in sides])

    def list_sum(self, tree: Tree, want: Unit | None) -> Typed:
        self.open_lists.append(tree.list_name)
        try:
            term = self.quantity(tree.term, want)
            condition = [] if tree.condition is None else [self.choice(tree.condition, BOOLEAN)]
        finally:
            self.open_lists.pop()
        for measure in self.model.lists[tree.list_name].measures:
            if f"[measure {measure}]" in term.unit.dimensions:
                message = f"cannot add up {term.unit}, since each item has its own {measure}"
                raise self.refused(
                    "unit-mismatch", message, f"multiply by a factor per {measure} first", tree.term
                )
        return replace(term, written=tree, tree=nodes.ListSum(tree.list_name, term.tree, *condition))

    def lookup(self, tree: Tree, want: Unit | None) -> Typed:
        table = self.model.tables[tree.table]
        unit, measure = table.columns[tree.column].unit, ""
        if unit and unit.measure and self.list_with(unit.measure) is None:
            present = {figure.measure for figure in table.columns[tree.column].figures.values()}
            fitting = [m for m in Measure if want and unit.with_measure(m).dimensions == want.dimensions]
            fitting = fitting or [m for m in Measure if present - {None} == {m}]
            if not fitting:
                message = f"this column is in {unit}, and nothing here says what {unit.measure} is"
                hint = f"use it in a list with measures: [{unit.measure}], or alone as a variable's default"
                raise self.refused("unit-mismatch", message, hint, tree)
            unit, measure = unit.with_measure(fitting[0]), fitting[0].name
        checked = nodes.Lookup(tree.table, tree.column, measure, self.choice(tree.operand, table.rows))
        return _declared(tree, checked, unit, table.columns[tree.column].choices)

    def list_with(self, measure: str) -> str | None:
        return self.model.list_with(measure, self.open_lists)


def _declared(written: Tree, tree: Tree, unit: Unit | None, choices: Choices | None) -> Typed:
    if unit is None and choices is None:
        raise SanteiError([])  # its declaration is at fault, and has been reported
    return Typed(written, tree, unit or ONE, choices)


def _kind(choices: Choices | None) -> str:
    if choices is None:
        return "a number"
    if choices.is_boolean:
        return "a truth value"
    return f"a row of {choices.table}" if choices.table else f"one of {', '.join(choices.keys[:6])}"
