"""What decides where a workbook's cells stand. It is stamped into the workbook, for `santei verify`.

Editing the yellow cells changes nothing here, so the same formulas can be written again for the new inputs.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from santei.inputs.calendar import Calendar, amount_for_vintages
from santei.inputs.model import Inputs, Supplied
from santei.language import nodes
from santei.language.model import Kind, Model, Variable
from santei.language.numbers import is_known
from santei.render.workbook.log_sheets import LogLayout, log_layouts
from santei.run.single import Calculation
from santei.version import __version__

STAMP = "santei layout: "
# `verify` compares formulas only within one revision, so any change to a formula or a text needs the next.
REVISION = 1

_LONG_LIST = 500  # in a longer one, only the values that some item gives have a column


@dataclass(frozen=True)
class BookLayout:
    revision: int
    version: str  # of the santei that wrote it
    lang: str
    is_blank: bool  # an empty calculator
    fiscal: bool
    outline: str  # see `outline_of`
    entered: list[str]  # the variables that have cells to type in
    amounts: list[str]  # the yearly rates among them that are typed as each vintage's amount
    by_year: list[str]  # the lists whose items have a row for each year
    details: list[str]  # the columns of items' sources and uncertainties, such as fuels.FC.source
    logs: list[LogLayout]
    warnings: int

    @classmethod
    def of(cls, calculation: Calculation, lang: str, *, is_blank: bool = False) -> BookLayout:
        model, inputs = calculation.model, calculation.run.inputs
        asked = {n.key for tree in model.trees for n in nodes.walk(tree) if isinstance(n, nodes.Given)}
        entered = [
            each
            for each in model.variables.values()
            if each.key in inputs.values
            or ((each.kind in (Kind.INPUT, Kind.DEFAULT) or each.key in asked) and _is_few(inputs, each))
        ]
        amounts = [each.key for each in entered if _is_amount(inputs, each)]
        of_items = [each for each in entered if each.list_name in inputs.lists and each.key in inputs.values]
        by_year = (
            each.lists[-1]
            for each in of_items
            if isinstance(inputs.values[each.key], tuple) or needs_each_vintage(inputs, each, amounts)
        )
        return cls(
            REVISION,
            __version__,
            lang,
            is_blank,
            inputs.fiscal,
            outline_of(model, inputs, is_blank=is_blank),
            [each.key for each in entered],
            amounts,
            list(dict.fromkeys(by_year)),
            [column for each in of_items for column in _details(inputs, each)],
            log_layouts(calculation, amounts),
            0 if is_blank else len(calculation.warnings),
        )

    @classmethod
    def read(cls, data: dict[str, Any]) -> BookLayout:
        return replace(cls(**data), logs=[LogLayout(**each) for each in data["logs"]])

    def stamp(self) -> str:
        return json.dumps(asdict(self), separators=(",", ":"))


def outline_of(model: Model, inputs: Inputs, *, is_blank: bool) -> str:
    """A digest of the dates and the items, which formulas cannot follow; if `is_blank`, without names."""
    outline: list[object] = [
        inputs.years if needs_its_years(model, inputs) else len(inputs.years or ()),
        str(inputs.period),
    ]
    for name, listed in model.lists.items():
        items = inputs.items(name)
        outline.append(len(items) if is_blank else list(items.names))
        outline.append(items.parents.tolist() if listed.parent and len(items) else None)
    return hashlib.sha256(json.dumps(outline).encode()).hexdigest()[:16]


def needs_its_years(model: Model, inputs: Inputs) -> bool:
    """Whether an equation hangs on the years' own numbers."""
    return bool(inputs.period) or any(nodes.contains(tree, nodes.Year) for tree in model.trees)


def needs_each_vintage(inputs: Inputs, variable: Variable, amounts: list[str]) -> bool:
    """Whether one value for all the vintages would be refused, as it could be their total."""
    calendar = Calendar(inputs.years, inputs.period)
    is_amount = variable.key in amounts or amount_for_vintages(variable, calendar) is not None
    return calendar.has_several and is_amount and variable.list_name not in inputs.steps


def _is_few(inputs: Inputs, variable: Variable) -> bool:
    return inputs.size(variable) <= _LONG_LIST


def _is_amount(inputs: Inputs, variable: Variable) -> bool:
    """A rate that was given for the whole period stays a rate, and so does a default."""
    if not (inputs.period and variable.has_amounts) or variable.is_initial:
        return False
    given = inputs.values.get(variable.key)
    if variable.list_name in inputs.steps:
        return False
    if isinstance(given, tuple):
        return True
    if given is None or not np.any(is_known(given.value)):
        return variable.rule is None
    return len(inputs.period.vintages) == 1 and any(each.written for each in _each(inputs, variable))


def _each(inputs: Inputs, variable: Variable) -> Iterator[Supplied]:
    for position in range(inputs.size(variable)):
        given = inputs.given(variable.key, position) or ()
        yield from given if isinstance(given, tuple) else (given,)


def _details(inputs: Inputs, variable: Variable) -> Iterator[str]:
    supplied = list(_each(inputs, variable))
    for detail in ("source", "uncertainty"):
        if any(getattr(each, detail) for each in supplied):
            yield f"{variable.key}.{detail}"
