"""Compiling: one walk from each SymPy tree to a function. No source text is generated or executed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from sympy import Add, Mul, Pow, Symbol

from santei.language import nodes
from santei.language.choices import BOOLEAN, Choices
from santei.language.model import INITIAL, Condition, Kind, Model, Variable
from santei.language.nodes import Tree
from santei.problems import Problem
from santei.run import arithmetic, logic, references
from santei.run.arithmetic import Compiled
from santei.run.tape import REACHED, REQUIRED, UNUSED, Scope, Use
from santei.units.unit import Measure


class Moot(Use):
    """Marks a condition of a used methodology that is not in use, and so holds without being tested."""

    def __init__(self) -> None:
        self.need = UNUSED


@dataclass(frozen=True, slots=True)
class Step:
    variable: Variable
    compute: Compiled | None
    is_bounded: bool


@dataclass(frozen=True)
class Program:
    """A model made ready to run, for any inputs and any number of rows."""

    model: Model
    steps: tuple[Step, ...]
    conditions: tuple[Step, ...]
    loops: Counter[tuple[str, ...]]  # how many variables and sums run over each nesting of lists


def compile_model(model: Model) -> Program:
    steps = tuple(_step(model, model.variables[key]) for key in model.order)
    conditions = tuple(_condition(model, condition) for condition in model.conditions.values())
    loops = Counter(loop for step in (*steps, *conditions) for loop in _loops(step.variable))
    return Program(model, steps, conditions, loops)


def compile_tree(model: Model, variable: Variable, tree: Tree, open_lists: tuple[str, ...]) -> Compiled:
    """The function for `tree`, a part of the variable's rule that stands within `open_lists`."""

    def inner(operand: Tree) -> Compiled:
        return compile_tree(model, variable, operand, open_lists)

    def chosen(operand: Tree, among: Choices | None) -> Compiled:
        return references.among(inner(operand), model.choices_of(operand), among)

    match tree:
        case Symbol():
            return references.value_of(model.variables[tree.name])
        case nodes.Number():
            return _constant(tree.value)
        case nodes.Chosen():
            return _constant(float(tree.position))
        case nodes.Group() if _is_plain_arithmetic(tree):
            return references.once_if_steady(inner(tree.operand), open_lists)
        case nodes.Group():
            return inner(tree.operand)
        case nodes.Minus():
            return arithmetic.total([_constant(0.0), inner(tree.operand)], [False, True])
        case nodes.Not():
            return arithmetic.total([_constant(1.0), inner(tree.operand)], [False, True])
        case Add():
            subtracts = [index > 0 and isinstance(term, nodes.Minus) for index, term in enumerate(tree.args)]
            terms = [
                term.operand if minus else term for term, minus in zip(tree.args, subtracts, strict=True)
            ]
            return arithmetic.total([inner(term) for term in terms], subtracts)
        case Mul() | nodes.Convert():
            factors = _factors(tree)
            compiled = [inner(f.operand if isinstance(f, nodes.Divisor) else f) for f in factors]
            return arithmetic.product(compiled, [_by_zero(model, factor) for factor in factors])
        case Pow():
            return arithmetic.function("^", [inner(tree.base), inner(tree.exp)])
        case nodes.Call():
            return arithmetic.function(tree.function, [inner(operand) for operand in nodes.operands(tree)])
        case nodes.Compare():
            among = next(filter(None, map(model.choices_of, nodes.operands(tree))), None)
            sides = [chosen(side, among) for side in nodes.operands(tree)]
            pairs = list(map(logic.comparison, tree.operators, sides, sides[1:]))
            return logic.connective(pairs, 0.0) if len(pairs) > 1 else pairs[0]
        case nodes.And() | nodes.Or():
            return logic.connective([inner(part) for part in tree.args], float(isinstance(tree, nodes.Or)))
        case nodes.Cases():
            branches = [
                (None if when is None else inner(when), chosen(then, variable.choices))
                for when, then in tree.branches
            ]
            return logic.cases(branches, *_no_case(variable, tree))
        case nodes.ListSum():
            lists = (*open_lists, tree.list_name)
            term, *condition = (compile_tree(model, variable, part, lists) for part in nodes.operands(tree))
            return references.list_sum(model.lists[tree.list_name], term, condition[0] if condition else None)
        case nodes.Lookup():
            table = model.tables[tree.table]
            unit = table.columns[tree.column].unit
            owner = model.list_with(unit.measure, open_lists) if unit and unit.measure else None
            measured_by = Measure[tree.measure] if tree.measure else owner
            return references.lookup(table, tree.column, chosen(tree.operand, table.rows), measured_by)
        case nodes.Given():
            return references.was_given(model.variables[tree.operand.name])
        case _:
            earlier = references.year_before if isinstance(tree, nodes.Previous) else references.item_before
            return earlier(model.variables[tree.operand.name], model.variables[tree.operand.name + INITIAL])


def _step(model: Model, variable: Variable) -> Step:
    own = (variable.list_name,) if variable.list_name else ()
    compute = None
    if rule := variable.rule:
        compute = compile_tree(model, variable, rule.tree, own)
        compute = references.among(compute, model.choices_of(rule.tree), variable.choices)
    return Step(variable, compute, max(variable.range.low) > -inf or min(variable.range.high) < inf)


def _loops(variable: Variable) -> Iterator[tuple[str, ...]]:
    own: tuple[str, ...] = (variable.list_name,) if variable.list_name else ()
    if own:
        yield own
    pending = [(variable.rule.tree, own)] if variable.rule else []
    while pending:
        node, lists = pending.pop()
        if isinstance(node, nodes.ListSum):
            yield (lists := (*lists, node.list_name))
        pending += [(operand, lists) for operand in nodes.operands(node)]


def _condition(model: Model, condition: Condition) -> Step:
    name, test = condition.name, condition.test
    variable = Variable(
        name,
        name,
        None,
        "",
        Kind.COMPUTED,
        None,
        BOOLEAN,
        test,
        test.place,
        description=condition.description,
    )

    def compiled(tree: Tree) -> Compiled:
        if not isinstance(tree, nodes.Cases):
            return compile_tree(model, variable, tree, ())
        when, then = tree.branches[0]  # only the `when` of a use puts cases around a test
        return logic.cases([(compiled(when), compiled(then)), (None, _moot)], *_no_case(variable, tree))

    return Step(variable, compiled(test.tree), False)


def _moot(scope: Scope) -> float:
    scope.cell.uses.append(Moot())
    return 1.0


def _factors(tree: Tree) -> list[Tree]:
    """A term's factors, the last of which is its unit conversion, if it has one."""
    if not isinstance(tree, nodes.Convert):
        return list(tree.args) if isinstance(tree, Mul) else [tree]
    if tree.factor.numerator == 1:  # ÷ 1000 is exact where × 0.001 is not
        return [*_factors(tree.operand), nodes.Divisor(nodes.Number(str(tree.factor.denominator)))]
    return [*_factors(tree.operand), nodes.Number(repr(float(tree.factor)))]


def _is_plain_arithmetic(tree: Tree) -> bool:
    reaches_further = nodes.Previous | nodes.Preceding | nodes.Given | nodes.ListSum | nodes.Lookup
    return not any(isinstance(node, reaches_further) for node in nodes.walk(tree))


def _constant(value: float) -> Compiled:
    return lambda _: value


def _by_zero(model: Model, factor: Tree) -> Problem | None:
    if not isinstance(factor, nodes.Divisor):
        return None
    names = ", ".join(model.variables[key].name for key in nodes.symbols(factor))
    is_name = isinstance(nodes.bare(factor.operand), Symbol)
    cause = f": {names} is 0" if is_name else f": the divisor made of {names} is 0" if names else ""
    return Problem("division-by-zero", f"division by zero{cause}", f"check {names or 'the equation'}")


def _no_case(variable: Variable, tree: Tree) -> tuple[Problem, int]:
    """What to say, and when, if none of the cases applies."""
    deciders = (key for when, _ in tree.branches if when is not None for key in nodes.symbols(when))
    names = ", ".join(dict.fromkeys(key.rpartition(".")[2] for key in deciders))
    if variable.kind is Kind.DEFAULT:
        message = (
            f"missing ({variable.description.get() or variable.name}); it has no default for this {names}"
        )
        return Problem(
            "missing-input", message, f"give it{f' in {variable.unit}' if variable.unit else ''}"
        ), REQUIRED
    return Problem("no-case", "none of its cases applies", f"check {names}"), REACHED
