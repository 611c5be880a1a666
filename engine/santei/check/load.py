"""Loading: from a file to a model whose names, order and units are proved."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from santei.check.dimensions import Checker
from santei.check.graph import evaluation_order
from santei.check.numbers import constant
from santei.language.build import build_model
from santei.language.choices import BOOLEAN
from santei.language.files import FileSet
from santei.language.library import Library
from santei.language.model import Condition, Kind, Model, Variable
from santei.problems import Problems, SanteiError, in_reading_order, refusal
from santei.text.numbers import format_number


def load_model(path: Path, library: Library) -> tuple[Model, list[Path]]:
    """A checked model, and the files that it was read from."""
    problems = Problems()
    files = FileSet(library, problems)
    with problems.gather():
        files.open(path)
        model = build_model(files)
        model = replace(
            model,
            order=evaluation_order(model, problems),
            variables={key: _variable(model, each, problems) for key, each in model.variables.items()},
            conditions={key: _condition(model, each, problems) for key, each in model.conditions.items()},
        )
    if problems:
        raise SanteiError(in_reading_order(problems))
    return model, list(files.documents)


def _variable(model: Model, variable: Variable, problems: Problems) -> Variable:
    if (rule := variable.rule) and (variable.unit or variable.choices):
        with problems.gather(rule.place, variable.key):
            checker = Checker(model, rule, variable.list_name)
            tree = checker.rule(
                rule.tree, variable.unit, variable.choices, variable.kind is not Kind.COMPUTED
            )
            if variable.kind is not Kind.COMPUTED and (value := constant(tree)) is not None:
                _check_figure(variable, value)
            return replace(variable, rule=replace(rule, tree=tree))
    return variable


def _check_figure(variable: Variable, value: float) -> None:
    if variable.unit and variable.unit.measure and value:
        message = f"a bare number cannot be in {variable.unit}, which differs from item to item"
        raise refusal("unit-mismatch", message, "look it up in a table, whose cells can carry units")
    if not variable.range.low[0] <= value <= variable.range.high[0]:
        message = f"{format_number(value)} is outside its own min and max"
        raise refusal("out-of-range", message, f"the number is read in {variable.unit}")
    if variable.uncertainty:
        variable.uncertainty.check(value)


def _condition(model: Model, condition: Condition, problems: Problems) -> Condition:
    test = condition.test
    with problems.gather(test.place, condition.name):
        tree = Checker(model, test, None).rule(test.tree, None, BOOLEAN, False)
        return replace(condition, test=replace(test, tree=tree))
    return condition
