"""Warnings for a methodology's author. None of them stops it from loading."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from math import isclose

from santei.check.graph import reachable
from santei.check.numbers import (
    coefficients,
    constant,
    is_near_conversion,
    is_thousandfold,
    is_written_quantity,
)
from santei.language import nodes
from santei.language.model import Kind, Model, Variable
from santei.messages import phrase
from santei.problems import Problem

_SEPARATED = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}(?:\.[0-9]*)?")
_PER_YEAR = (365, 8760)
# Sources round a trade unit's size this much: 0.45 kg to the pound, 3.5 kW to the refrigeration ton.
_ROUGHLY = 0.015


def advice(model: Model) -> Iterator[Problem]:
    yield from model.warnings
    used = reachable(model)
    for variable in model.variables.values():
        if variable.prefix or variable.is_initial:
            continue
        if variable.key not in used:
            message = phrase("no result or condition depends on it")
            hint = phrase("use it, add it to results, or remove it")
            yield Problem("unused-variable", message, hint, variable.place, variable.key, "warning")
        if variable.kind is Kind.DEFAULT and not variable.source and _has_uncited_figure(variable, model):
            message = phrase("its default cites no publication")
            hint = phrase("add source, or make it an input")
            yield Problem("no-source", message, hint, variable.place, variable.key, "warning")
        yield from _stray_thousands(variable)
        yield from _second_conversions(variable, model)
        yield from _split_numbers(variable)
    for condition in model.conditions.values():
        yield from _split_numbers(condition.variable)


def _has_uncited_figure(variable: Variable, model: Model) -> bool:
    assert variable.rule is not None
    tree = variable.rule.tree
    lookups = [node for node in nodes.walk(tree) if isinstance(node, nodes.Lookup)]
    columns = [model.tables[node.table].columns[node.column] for node in lookups]
    return any(nodes.is_numeric(each) or is_written_quantity(each) for each in nodes.outcomes(tree)) or any(
        not figure.source for column in columns for figure in column.figures.values()
    )


def _stray_thousands(variable: Variable) -> Iterator[Problem]:
    if variable.rule and not variable.empirical and not nodes.is_numeric(variable.rule.tree):
        tree = variable.rule.tree
        for branch in tree.operands if isinstance(tree, nodes.Cases) else [tree]:
            for number in (number for number, size in coefficients(branch) if is_thousandfold(size)):
                message = phrase("this looks like a unit conversion, but the declared units need none")
                hint = phrase(
                    "check the units against the source; if the number is meant, make it a variable"
                )
                yield Problem(
                    "stray-thousand", message, hint, variable.rule.locate(number), variable.key, "warning"
                )


def _split_numbers(variable: Variable) -> Iterator[Problem]:
    """min(x, 1,500) has three arguments, and so is never more than 1."""
    if (rule := variable.rule) is None:
        return
    calls = (node for node in nodes.walk(rule.tree) if isinstance(node, nodes.Call))
    for one, other in (pair for call in calls if len(call.operands) > 2 for pair in pairwise(call.operands)):
        left, right = _outer_number(one, -1), _outer_number(other, 0)
        if left is None or right is None:
            continue
        before, after = rule.locate(left), rule.locate(right)
        are_joined = (after.line, after.column) == (before.line, (before.column or 0) + before.length + 1)
        if are_joined and _SEPARATED.fullmatch(text := f"{left.text},{right.text}"):
            message = phrase("{text} is read as two arguments", text=text)
            hint = phrase("write one number without its comma, or two with a space after it")
            yield Problem("split-number", message, hint, before, variable.key, "warning")


def _outer_number(tree: nodes.Tree, end: int) -> nodes.Number | nodes.Quantity | None:
    """The number that an expression begins with (`end` is 0) or ends with (-1), if any."""
    while tree.operands:
        tree = tree.operands[end]
    return tree if isinstance(tree, nodes.Number | nodes.Quantity) else None


def _second_conversions(variable: Variable, model: Model) -> Iterator[Problem]:
    """Numbers that would do again what the engine does: operating days, or a 365 or 1000 with a name."""
    if variable.rule is None:
        return
    for term in (node for node in nodes.walk(variable.rule.tree) if isinstance(node, nodes.Convert)):
        sizes = [size for _, size in coefficients(term.operand)]
        for named in (model.variables[key] for key in nodes.variable_keys(term)):
            if named.rule and named.unit and not named.unit.terms:
                sizes.append(abs(constant(named.rule.tree) or 1))
        for size in (size for size in sizes if _may_repeat(size, float(term.factor))):
            message = phrase(
                "{size:g} may repeat the engine's own conversion from {one} to {other}",
                size=size,
                one=term.from_unit,
                other=term.to_unit,
            )
            hint = phrase("give it a unit, such as day/yr for operating days, or write it with scale")
            yield Problem("second-conversion", message, hint, variable.rule.place, variable.key, "warning")


def _may_repeat(size: float, factor: float) -> bool:
    is_time_in_operation = any(
        is_near_conversion(whole, factor) and whole / 2 <= size <= whole * 1.01 for whole in _PER_YEAR
    )
    is_rounded = size != 1 and any(isclose(size, each, rel_tol=_ROUGHLY) for each in (factor, 1 / factor))
    return is_time_in_operation or is_rounded or is_near_conversion(size, factor)
