"""A value's closed form: a plain SymPy expression, with every equation beneath it put in."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise, product
from math import inf, nan
from operator import mul
from typing import Any, NamedTuple, TypeAlias, assert_never

import numpy as np
import sympy
from sympy.functions.elementary.piecewise import ExprCondPair

from santei import limits
from santei.check.graph import beneath
from santei.inputs.draft import Draft, Entry
from santei.inputs.paths import resolve
from santei.language import nodes
from santei.language.choices import BOOLEAN, Choices
from santei.language.model import Model, Table, TableKey
from santei.language.nodes import Tree
from santei.language.numbers import is_known, number_at
from santei.language.operations import COMPARISONS, POWER
from santei.messages import phrase
from santei.problems import Problem, SanteiError, refusal
from santei.run.cells import Cell
from santei.run.probe import Probe
from santei.run.program import Program
from santei.run.single import Calculation, attempt, unit_of
from santei.run.tape import Evaluation
from santei.units.unit import Unit

Symbolic: TypeAlias = Any  # SymPy ships no types
# A choice or a truth value: for each key, the condition under which it is that.
Chosen: TypeAlias = dict[str, Symbolic]


class ClosedForm(NamedTuple):
    cell: Cell
    expression: Symbolic
    unit: Unit | None
    symbols: dict[Symbolic, Cell]  # the input that each of its symbols stands for


def closed_form(
    program: Program, draft: Draft, path: str, keep: Iterable[str] = (), year: int | None = None
) -> ClosedForm:
    """Given, fixed and default values become numbers, unless `keep` names them. The rest are symbols."""
    unknown = {
        (target := resolve(program.model, each)).path: (target, Entry(None, refused=True)) for each in keep
    }
    run, problems = attempt(program, replace(draft, values=draft.values | unknown))
    if errors := [each for each in problems if not _leaves_a_symbol(each, run.model, path)]:
        raise SanteiError(errors)
    years = run.inputs.years or ()
    if year is not None and year not in years:
        raise refusal(
            "bad-years",
            phrase("{years} is not among the years", years=year),
            phrase("add it to years, or remove it"),
        )
    if (first := Calculation(run).cell(resolve(run.model, path).path)) is None:
        raise refusal(
            "unknown-name",
            phrase("the result has no such path"),
            phrase("add the item to the inputs"),
            path=path,
        )
    cells = first.by_year()
    cell, forms = cells[years.index(year) if year is not None and len(cells) > 1 else 0], _Forms()
    forms.work_up_to(cell)
    expression = forms.of_cell(cell)
    if cell.variable.choices:
        expression = _as_expression(expression, cell.variable.choices)
    symbols = {symbol: its for symbol, its in forms.symbols.items() if symbol in expression.free_symbols}
    return ClosedForm(cell, expression, unit_of(cell), symbols)


def _leaves_a_symbol(problem: Problem, model: Model, path: str) -> bool:
    """Whether all that a problem lacks is a number, for which a symbol can stand: an input, or `year`."""
    if (problem.code, problem.path) != ("needs-years", "years"):
        return problem.code == "missing-input" and problem.path not in model.lists
    rules = (model.variables[key].rule for key in beneath(model, [resolve(model, path).variable.key]))
    return not any(rule and nodes.contains(rule.tree, nodes.Previous) for rule in rules)


class _NoFigure(Exception):
    """The methodology has no value here, so the user must give one."""


class _Forms:
    def __init__(self) -> None:
        self.symbols: dict[Symbolic, Cell] = {}
        self._forms: dict[Cell, Symbolic | Chosen | SanteiError] = {}

    def work_up_to(self, last: Cell) -> None:
        """In the order of evaluation, so that a long chain of equations takes no recursion."""
        run, keys = last.run, beneath(last.run.model, [last.variable.key])
        for evaluation in (each for each in run.tape if each.variable.key in keys and each.year <= last.year):
            size = run.inputs.size(evaluation.variable, evaluation.year)
            for position in np.flatnonzero(np.isnan(np.broadcast_to(evaluation.value, (size, 1)))).tolist():
                if len(self._forms) > limits.SYMBOLIC_VALUES:
                    what = phrase("the number of unknown values in a closed form")
                    raise limits.exceeded(what, limits.SYMBOLIC_VALUES, phrase("give more of the inputs"))
                cell = Cell(run, evaluation, position)
                try:
                    self._forms[cell] = self._of_unknown(cell)
                except SanteiError as error:  # it counts only if a branch that may be taken reads it
                    self._forms[cell] = SanteiError(each.at(None, cell.path) for each in error.problems)

    def of_cell(self, cell: Cell) -> Any:
        if is_known(cell.value):
            return _known(cell.value, cell.variable.choices)
        if isinstance(form := self._forms.get(cell), SanteiError):
            raise form
        return self._of_unknown(cell) if form is None else form

    def _of_unknown(self, cell: Cell) -> Any:
        if cell.variable.rule and not cell.given:
            try:
                return self._form(Probe.of_cell(cell), cell.variable.rule.tree, cell)
            except _NoFigure:
                pass
        return self._symbol(cell)

    def _symbol(self, cell: Cell) -> Any:
        is_step = cell.variable.list_name in cell.run.inputs.steps
        symbol = sympy.Symbol(cell.variable.path(cell.item[:-1]) if is_step else cell.path)
        self.symbols[symbol] = cell
        if (choices := cell.variable.choices) is None:
            return symbol
        if choices.is_boolean:
            return _truth(symbol)
        return {key: sympy.Eq(symbol, _named(key)) for key in choices.keys}

    def _form(self, probe: Probe, tree: Tree, cell: Cell) -> Any:
        """A SymPy expression; for a choice or a truth value, a `Chosen`."""

        def form(part: Tree) -> Any:
            return self._form(probe, part, cell)

        def holds(part: Tree) -> Symbolic:
            return _holds(form(part))

        match tree:
            case nodes.Name() | nodes.This() | nodes.Previous() | nodes.Preceding():
                read = probe.traced(tree)[1].used_by(np.zeros(1, np.intp))
                used, items = next((used, items) for used, items in read if isinstance(used, Evaluation))
                return self.of_cell(Cell(cell.run, used, int(items[0]) if used.variable.lists else 0))
            case nodes.Choice():
                return {tree.text: sympy.true}
            case nodes.Given() | nodes.HasYears():
                return _known(_value(probe, tree), BOOLEAN)
            case nodes.Number() | nodes.Quantity() | nodes.Year() | nodes.Duration() | nodes.Slack():
                value = _value(probe, tree)
                return _known(value, None) if is_known(value) else sympy.Symbol("year")
            case nodes.Group():
                return form(tree.operand)
            case nodes.Minus():
                return -form(tree.operand)
            case nodes.Divisor():
                return 1 / form(tree.operand)
            case nodes.Sum():
                return sympy.Add(*map(form, tree.operands))
            case nodes.Product():
                return sympy.S.Zero if _value(probe, tree) == 0 else sympy.Mul(*map(form, tree.operands))
            case nodes.Convert():
                vintage, term = cell.run.scopes[cell.year].vintage, form(tree.operand)
                for divides, size in tree.scalings(vintage.year_days if vintage else 365):
                    term = term / _known(size, None) if divides else term * _known(size, None)
                return term + _known(tree.offset, None)
            case nodes.Power():
                return POWER.closed_form(*map(form, tree.operands))
            case nodes.Call():
                vintage, (first, *rest) = cell.run.scopes[cell.year].vintage, map(form, tree.operands)
                share = (
                    sympy.Rational(vintage.days, vintage.year_days) if vintage and tree.rounds_amount else 1
                )
                if is_known(value := _value(probe, tree)):
                    return _known(value, None)
                return tree.function.closed_form(first * share, *rest) / share
            case nodes.Compare() | nodes.And() | nodes.Or() | nodes.Not() if is_known(_value(probe, tree)):
                return _known(_value(probe, tree), BOOLEAN)
            case nodes.Compare():
                pairs = zip(tree.operators, pairwise(map(form, tree.operands)), strict=True)
                return _truth(sympy.And(*(_compared(sign, *sides) for sign, sides in pairs)))
            case nodes.And() | nodes.Or():
                return _truth(
                    (sympy.And if isinstance(tree, nodes.And) else sympy.Or)(*map(holds, tree.operands))
                )
            case nodes.Not():
                return _truth(sympy.Not(holds(tree.operand)))
            case nodes.Cases():
                pieces = []
                for when, then in tree.branches:
                    if (test := sympy.true if when is None else holds(when)) is not sympy.false:
                        pieces.append((form(then), test))
                    if test is sympy.true:
                        break
                return _first_of(pieces)
            case nodes.Aggregate():
                return self._aggregate(probe, tree, cell)
            case nodes.Lookup():
                table = cell.run.model.tables[tree.table]
                if is_known(value := _value(probe, tree)):
                    return _known(value, table.columns[tree.column].choices)
                return _first_of(list(_rows(table, tree.column, list(map(form, tree.operands)))))
            case _:
                assert_never(tree)

    def _aggregate(self, probe: Probe, tree: nodes.Aggregate, cell: Cell) -> Any:
        reducer, is_test = tree.reducer, tree.reducer.takes == "test"
        if is_known(value := _value(probe, tree)):
            return _known(value, BOOLEAN if is_test else None)
        (inside, groups, _), terms = probe.inside(tree), []
        for one in map(inside.narrowed, range(groups.size)):
            counts = sympy.true if tree.condition is None else _holds(self._form(one, tree.condition, cell))
            if counts is sympy.false:
                continue
            term = sympy.S.One if tree.term is None else self._form(one, tree.term, cell)
            term = _holds(term) if is_test else term
            if counts is not sympy.true and reducer.fewest:
                message = phrase("it is not known which items {function} covers", function=reducer.name)
                raise refusal("missing-input", message, phrase("give the inputs that its condition reads"))
            if counts is not sympy.true:
                without = reducer.closed_form([])
                if is_test:
                    term = sympy.ITE(counts, term, without)
                else:
                    term = _piecewise([(term, counts), (without, sympy.true)])
            terms.append(term)
        if len(terms) < max(reducer.fewest, 1):
            raise _NoFigure
        return _truth(reducer.closed_form(terms)) if is_test else reducer.closed_form(terms)


def _value(probe: Probe, tree: Tree) -> float:
    """What the run made of a tree; NaN if that rests on a symbol."""
    return number_at(probe.value(tree), 0, 0)


def _holds(chosen: Chosen) -> Symbolic:
    return chosen.get("true", sympy.false)


def _first_of(pieces: list[tuple[Any, Symbolic]]) -> Any:
    """The first piece whose condition holds."""
    if not (pieces := [piece for piece in pieces if piece[1] is not sympy.false]):
        raise _NoFigure
    if not isinstance(pieces[0][0], dict):
        return _piecewise(pieces)
    chosen: Chosen = {}
    earlier = sympy.false
    for choice, test in pieces:
        for key, condition in choice.items():
            chosen[key] = chosen.get(key, sympy.false) | (condition & test & ~earlier)
        earlier |= test
    return chosen


def _piecewise(pieces: list[tuple[Symbolic, Symbolic]]) -> Symbolic:
    """SymPy's own constructor multiplies out any cases within a condition, which can take minutes."""
    if not any(test.has(sympy.Piecewise) for _, test in pieces):
        return sympy.Piecewise(*pieces)
    pairs = (sympy.Basic.__new__(ExprCondPair, *piece) for piece in pieces)
    return sympy.Basic.__new__(sympy.Piecewise, *pairs)


def _rows(table: Table, title: str, keys: list[Any]) -> Iterator[tuple[Any, Symbolic]]:
    """A column's figure under each condition on its keys."""
    column = table.columns[title]
    pairs = zip(table.row_keys, table.rows.keys, strict=True)
    figures = {at: column.figures[row].value if row in column.figures else nan for at, row in pairs}

    def pieces(above: tuple[float, ...]) -> Iterator[tuple[Any, Symbolic]]:
        if len(above) == len(keys):
            if is_known(figures[above]):
                yield _known(figures[above], column.choices), sympy.true
            return
        steps = sorted({at[len(above)] for at in figures if at[: len(above)] == above})
        for weights, test in _bands(table.keys[len(above)], steps, keys[len(above)]):
            if test is sympy.false:
                continue
            for parts in product(*(pieces((*above, step)) for step in weights)):
                values, tests = zip(*parts, strict=True)
                blend = values[0] if len(values) == 1 else sum(map(mul, weights.values(), values))
                yield blend, sympy.And(test, *tests)

    return pieces(())


def _bands(
    key: TableKey, steps: list[float], sought: Any
) -> Iterator[tuple[dict[float, Symbolic], Symbolic]]:
    """For each band of a key: the rows that it takes, with their weights, and its condition."""
    if key.choices:
        yield from (({step: 1}, sought.get(key.choices.keys[int(step)], sympy.false)) for step in steps)
        return
    edges = [_known(step, None) for step in (-inf, *steps, inf)]
    for step, before, own, after in zip(steps, edges, edges[1:], edges[2:], strict=False):
        if key.match != "linear":
            tests = {"up_to": (before < sought) & (sought <= own), "from": (own <= sought) & (sought < after)}
            yield {step: 1}, tests.get(key.match, sympy.Eq(sought, own))
        elif after.is_finite:
            share = (sought - own) / (after - own)
            yield {step: 1 - share, steps[steps.index(step) + 1]: share}, (own <= sought) & (sought <= after)


def _compared(sign: str, left: Any, right: Any) -> Symbolic:
    if not isinstance(left, dict):
        return COMPARISONS[sign].closed_form(left, right)
    same = sympy.Or(*(test & right[key] for key, test in left.items() if key in right))
    return same if COMPARISONS[sign].holds(0.0, 0.0, 0.0) else ~same


def _known(value: float, choices: Choices | None) -> Any:
    if choices:
        return {choices.keys[int(value)]: sympy.true}
    return (
        sympy.Integer(int(value)) if float(value).is_integer() and abs(value) < 1e15 else sympy.Float(value)
    )


def _truth(condition: Symbolic) -> Chosen:
    return {"true": condition, "false": sympy.Not(condition)}


def _named(key: str) -> Symbolic:
    return sympy.Integer(key) if key.isdecimal() else sympy.Symbol(key)


def _as_expression(chosen: Chosen, choices: Choices) -> Symbolic:
    if choices.is_boolean:
        return _holds(chosen)
    return sympy.Piecewise(*((_named(key), test) for key, test in chosen.items()))
