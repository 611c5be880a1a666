"""Warnings for a methodology's author. None of them stops it from loading."""

from __future__ import annotations

from collections.abc import Iterator

from santei.check.graph import reachable
from santei.check.numbers import coefficients, is_thousandfold
from santei.language import nodes
from santei.language.model import Kind, Model, Variable
from santei.problems import Problem


def advice(model: Model) -> Iterator[Problem]:
    used = reachable(model)
    for variable in model.variables.values():
        if variable.prefix or variable.is_initial:
            continue
        if variable.key not in used:
            message, hint = "no result or condition depends on it", "use it, add it to results, or remove it"
            yield Problem("unused-variable", message, hint, variable.place, variable.key, "warning")
        if variable.kind is Kind.DEFAULT and not variable.source and _has_uncited_figure(variable, model):
            message, hint = "its default cites no publication", "add source, or make it an input"
            yield Problem("no-source", message, hint, variable.place, variable.key, "warning")
        yield from _stray_thousands(variable)


def _has_uncited_figure(variable: Variable, model: Model) -> bool:
    assert variable.rule is not None
    tree = variable.rule.tree
    branches = [then for _, then in tree.branches] if isinstance(tree, nodes.Cases) else [tree]
    lookups = [node for node in nodes.walk(tree) if isinstance(node, nodes.Lookup)]
    columns = [model.tables[node.table].columns[node.column] for node in lookups]
    return any(map(nodes.is_numeric, branches)) or any(
        not figure.source for column in columns for figure in column.figures.values()
    )


def _stray_thousands(variable: Variable) -> Iterator[Problem]:
    if variable.rule and not nodes.is_numeric(variable.rule.tree):
        tree = variable.rule.tree
        for branch in tree.args if isinstance(tree, nodes.Cases) else [tree]:
            for number in (number for number, size in coefficients(branch) if is_thousandfold(size)):
                message = "this looks like a unit conversion, but the declared units need none"
                hint = "check the units against the source; if the number is meant, make it a variable"
                yield Problem(
                    "stray-thousand", message, hint, variable.rule.locate(number), variable.key, "warning"
                )
