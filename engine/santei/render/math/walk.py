"""The one walk from a checked tree to its layout, in the order and grouping in which it was written."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import assert_never

from santei.language import nodes
from santei.language.choices import BOOLEAN, Choices
from santei.language.model import Kind, Model, Variable
from santei.language.nodes import Tree
from santei.language.operations import COMPARISONS, PrintedForm
from santei.language.symbols import Digits, Fraction, Layout, Mark, Prose, Row, Scripts, Space, Word, row
from santei.messages import Message, phrase, phrase_in
from santei.render.math import figures
from santei.render.math.breaking import wrapped
from santei.render.math.layout import (
    COMMA,
    EQUALS,
    IMPLIES,
    MEANS,
    MINUS,
    NEGATIVE,
    OVER,
    PLUS,
    TIMES,
    Braced,
    Fenced,
    Named,
    Operator,
    Root,
    Sigma,
    Tightness,
    held,
    is_tall,
    joined,
    unfenced,
    unnamed,
)
from santei.render.math.names import Symbols, in_words, is_figure
from santei.units.unit import Unit

_AND, _OR = phrase_in("in an equation", "and"), phrase_in("in an equation", "or")
_OPERAND = "_"  # holds the place of the mathematics within a phrase
_IF, _NOT = phrase("if {test}", test=_OPERAND), phrase("not {test}", test=_OPERAND)
_GIVEN, _OTHERWISE = phrase("{name} is given", name=_OPERAND), phrase("otherwise")
_NOT_GIVEN = phrase_in("in an equation", "{name} is not given", name=_OPERAND)
_WHERE = Operator("|", Tightness.LOGIC)
_UNDER_SIGMA = 16  # ems


@dataclass(frozen=True)
class Typesetter:
    """Lays out a model's expressions as they were written, without the conversions that the check put in.

    Under the heading of a used methodology, `within` is its prefix: its own symbols then stand plain, and all
    others are marked. `for_readers` puts descriptions and labels in place of the keys of choices and tables.
    """

    model: Model
    lang: str = "en"
    within: str = ""
    for_readers: bool = False
    primed: tuple[str, ...] = ()  # lists whose index has a prime, as the plain one stands for `this`

    @cached_property
    def names(self) -> Symbols:
        return Symbols(self.model, self.within, self.primed, self.lang if self.for_readers else None)

    def symbol(self, key: str) -> Layout:
        """A variable as equations print it. A fixed quotient with no symbol prints as that fraction."""
        variable = self.model.variables[key]
        if not variable.symbol and (fraction := _quotient(variable)):
            return Named(key, fraction)
        return Named(key, self.names.symbol(variable))

    def equation(self, key: str) -> Layout:
        """A variable that is not an input, and its rule."""
        variable = self.model.variables[key]
        assert variable.rule is not None
        left, tree = self.symbol(key), variable.rule.tree
        if is_figure(unnamed(left)):
            left = Named(key, self.names.marked(Word(variable.name), variable))
        is_test = any(map(nodes.is_test, nodes.outcomes(tree)))
        right = self.expression(tree, None if variable.kind is Kind.COMPUTED else variable.unit)
        if isinstance(tree, nodes.Choice):
            right = self._one_of(variable.choices, tree)
        return Row((left, MEANS if is_test else EQUALS, right))

    def condition(self, name: str) -> Layout:
        """A condition's test, led by the `when` of each use under which alone it binds."""
        condition = self.model.conditions[name]
        test = self.expression(condition.requirement)
        return test if condition.premise is None else Row((self.expression(condition.premise), IMPLIES, test))

    def expression(self, tree: Tree, unit: Unit | None = None) -> Layout:
        """Any tree. `unit` follows a value, or a case's value, that is made of numbers only."""
        layout = self._node(tree, unit)
        return figures.quantity(layout, unit) if unit and nodes.is_numeric(tree) else layout

    def _node(self, tree: Tree, unit: Unit | None) -> Layout:
        variables = self.model.variables
        match tree:
            case nodes.Name():
                return self.symbol(tree.key)
            case nodes.This():
                return Named(tree.key, replace(self.names, primed=()).indexed(variables[tree.key]))
            case nodes.Previous():
                return Named(tree.key, self.names.previous(variables[tree.key]))
            case nodes.Preceding():
                return Named(tree.key, self.names.preceding(variables[tree.key]))
            case nodes.Number():
                return figures.written_number(tree.text)
            case nodes.Quantity():
                return figures.quantity(figures.written_number(tree.text), tree.unit)
            case nodes.Choice():
                return choice(tree.text)
            case nodes.Year():
                return Prose(phrase_in("in an equation", "year").get(self.lang))
            case nodes.Duration():
                length = Prose(phrase_in("in an equation", "duration").get(self.lang))
                return Scripts(length, self.names.index(tree.list_name)) if tree.list_name else length
            case nodes.Group():
                return Fenced(self._inside(tree.operand))
            case nodes.Minus():
                return Row((NEGATIVE, self._held(tree.operand, Tightness.PRODUCT)))
            case nodes.Sum():
                return self._terms(tree)
            case nodes.Product():
                return self._factors(tree.operands)
            case nodes.Divisor():
                return self._factors([nodes.Number("1"), tree])
            case nodes.Power():
                return Scripts(self._held(tree.base, Tightness.WHOLE), above=self._inside(tree.exponent))
            case nodes.Call():
                return _applied(tree.function.notation, joined(COMMA, map(self._inside, tree.operands)))
            case nodes.Aggregate():
                return self._aggregate(tree)
            case nodes.Lookup():
                return self._lookup(tree)
            case nodes.Convert() | nodes.Slack():
                return self.expression(tree.operand)
            case nodes.Cases():
                return Braced(
                    tuple((self.expression(then, unit), self._when(when)) for when, then in tree.branches)
                )
            case nodes.Compare():
                among = next(filter(None, map(self.model.choices_of, tree.operands)), None)
                first, *rest = (held(self._one_of(among, side), Tightness.SUM) for side in tree.operands)
                signs = (Operator(COMPARISONS[sign].sign, Tightness.RELATION) for sign in tree.operators)
                return row([first, *(piece for pair in zip(signs, rest, strict=True) for piece in pair)])
            case nodes.And() | nodes.Or():
                word = (_AND if isinstance(tree, nodes.And) else _OR).get(self.lang)
                parts = (self._held(part, Tightness.RELATION) for part in tree.operands)
                return joined(Operator(word, Tightness.LOGIC), parts)
            case nodes.Not() if isinstance(tree.operand, nodes.Given):
                return self._worded(_NOT_GIVEN, self.symbol(tree.operand.key))
            case nodes.Not():
                return self._worded(_NOT, self._held(tree.operand, Tightness.SUM))
            case nodes.Given():
                return self._worded(_GIVEN, self.symbol(tree.key))
            case nodes.HasYears():
                return Prose(phrase("years are named").get(self.lang))
            case _:
                assert_never(tree)

    def _lookup(self, tree: nodes.Lookup) -> Layout:
        table = self.model.tables[tree.table]
        pairs = zip(table.keys, tree.operands, strict=False)
        keys = Fenced(joined(COMMA, (unfenced(self._one_of(key.choices, part)) for key, part in pairs)), "[]")
        if column := in_words(table.columns[tree.column].description, self.names.words_in):
            return Row((column, keys))
        title = in_words(table.title, self.names.words_in) or Word(tree.table)
        return Row((title, keys, Word(f".{tree.column}")))

    def _one_of(self, choices: Choices | None, tree: Tree) -> Layout:
        """An expression that may be one of these choices, and then may have a label."""
        if choices and isinstance(tree, nodes.Choice) and (position := choices.find(tree.text)) is not None:
            label = in_words(choices.labels[position], self.names.words_in)
            if label and label.text == choices.labels[position].get(self.lang):  # a shortened one may mislead
                return Prose(phrase_in("a choice's label", "“{label}”", label=label.text).get(self.lang))
        return self.expression(tree)

    def _terms(self, tree: nodes.Sum) -> Layout:
        items = [self._held(tree.operands[0], Tightness.SUM)]
        for subtracts, term in tree.signed[1:]:
            items += [MINUS if subtracts else PLUS, self._held(term, Tightness.PRODUCT)]
        return row(items)

    def _factors(self, factors: Sequence[Tree]) -> Layout:
        """A divisor goes under the factor before it, or under them all if it is the last and only one.

        It follows ÷ instead if it is a scale, as sources print those, or if fractions would pile up.
        """
        items = [self.expression(factors[0])]
        if not isinstance(factors[0], nodes.Minus):
            items = [held(items[0], Tightness.PRODUCT)]
        divisors = [at for at, factor in enumerate(factors) if isinstance(factor, nodes.Divisor)]
        for at, factor in enumerate(factors[1:], 1):
            if not isinstance(factor, nodes.Divisor):
                items[-1] = _closed(items[-1])
                items += [TIMES, self._held(factor, Tightness.PRODUCT)]
                continue
            below = self.expression(factor.operand)
            is_ratio = type(factor.operand) is type(factors[at - 1]) is nodes.Number
            count = len(items) if divisors == [len(factors) - 1] and not is_ratio else 1
            above = row(items[-count:])
            stacks = any(isinstance(unnamed(unfenced(part)), Fraction) for part in (below, *items[-count:]))
            if isinstance(factor.operand, nodes.Scale) or at - 1 in divisors or stacks:
                items[-1] = _closed(items[-1])
                items += [OVER, _divisor(below)]
            else:
                items[-count:] = [Fraction(unfenced(above), unfenced(below))]
        return row(items)

    def _aggregate(self, tree: nodes.Aggregate) -> Layout:
        opened, notation = self.model.opened_by(tree), tree.reducer.notation
        has_this = nodes.contains(tree, nodes.This)
        inner = replace(self, primed=opened) if has_this else self
        bounds = [inner.names.bound(name, in_full=tree.term is None) for name in opened]
        conditions = [] if tree.condition is None else [inner._inside(tree.condition)]
        if tree.term is None:
            return _applied(notation, joined(_WHERE, [joined(COMMA, bounds), *conditions]))
        if notation.shape == "sigma":
            lines = [*bounds, *(line for test in conditions for line in wrapped(test, _UNDER_SIGMA))]
            return Row((Sigma(tuple(lines)), inner._held(tree.term, Tightness.POWER)))
        inside = Fenced(joined(_WHERE, [inner._inside(tree.term), *conditions]), notation.brackets)
        word = Word(notation.word) if notation.word.isalpha() else Mark(notation.word)
        return Row((Scripts(word, joined(Mark(","), bounds)), inside))

    def _when(self, test: Tree | None) -> Layout:
        return Prose(_OTHERWISE.get(self.lang)) if test is None else self._worded(_IF, self.expression(test))

    def _worded(self, pattern: Message, inside: Layout) -> Layout:
        before, after = (words.strip() for words in pattern.get(self.lang).split(_OPERAND))
        return Row((Prose(before), Space(2), inside) if before else (inside, Space(2), Prose(after)))

    def _held(self, tree: Tree, least: Tightness) -> Layout:
        return held(self.expression(tree), least)

    def _inside(self, tree: Tree) -> Layout:
        return unfenced(self.expression(tree))


def choice(key: str) -> Layout:
    """A choice as an expression has it."""
    if key.isascii() and key.isdigit():
        return Digits(key)
    return Word(key) if key in BOOLEAN.keys else Prose(f"“{key}”")


def _applied(notation: PrintedForm, arguments: Layout) -> Layout:
    if notation.shape == "radical":
        return Root(arguments)
    if notation.shape == "power of e" and not is_tall(arguments):
        return Scripts(Word("e"), above=arguments)
    fenced, word, below = Fenced(arguments, notation.brackets), Word(notation.word), notation.subscript
    if not notation.word:
        return fenced
    return Row((Scripts(word, Digits(below) if below.isdigit() else Word(below)) if below else word, fenced))


def _closed(factor: Layout) -> Layout:
    """Parentheses around a Σ whose term would otherwise seem to run on into the next factor."""
    match factor:
        case Row((Sigma(), term)) if not isinstance(term, Fenced):
            return Fenced(factor)
    return factor


def _divisor(layout: Layout) -> Layout:
    """What may follow ÷. A fraction may not, since breaking it over lines writes it with a slash."""
    return Fenced(layout) if isinstance(unnamed(layout), Fraction) else held(layout, Tightness.POWER)


def _quotient(variable: Variable) -> Layout | None:
    """A fixed value such as 16/12, as a fraction."""
    tree = nodes.bare(variable.rule.tree) if variable.rule and variable.kind is Kind.FIXED else None
    match tree.operands if isinstance(tree, nodes.Product) else ():
        case (nodes.Number() as above, nodes.Divisor(operand=nodes.Number() as below)):
            return Fraction(figures.written_number(above.text), figures.written_number(below.text))
    return None
