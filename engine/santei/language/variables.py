"""One variable, from its entry in a file to the model."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from santei.language import nodes
from santei.language.choices import Choices
from santei.language.files import Part
from santei.language.model import INITIAL, Expression, Kind, Range, Variable
from santei.language.parser import NAME, parse
from santei.language.symbols import parse_symbol
from santei.language.tables import read_type
from santei.language.texts import Text
from santei.language.uncertainty import read_uncertainty
from santei.problems import Place, Problems, refusal
from santei.text.documents import written
from santei.units.unit import Measure, Unit
from santei.units.values import read_value

Keys = tuple[str | int, ...]
Due = Unit | Choices | None

# A number and then a unit, which no expression is: 45 %, 0.5 tC/t.
_FIGURE = re.compile(r"-?[0-9.]+(?:[eE][+-]?[0-9]+)?(?: *%| +(?!and |or )[^\W\d]).*")

_KINDS = {"equation": Kind.COMPUTED, "cases": Kind.COMPUTED, "value": Kind.FIXED, "default": Kind.DEFAULT}


def read_variable(part: Part, name: str, own_list: str | None, problems: Problems) -> list[Variable]:
    """A variable, and its initial value if it has one. What cannot be read is reported and left None."""
    keys: Keys = ("lists", own_list, "variables", name) if own_list else ("variables", name)
    spec, place = _at(part, keys), part.document.place
    list_name = part.prefix + own_list if own_list else None
    key = f"{list_name}.{name}" if list_name else part.prefix + name
    ways = [way for way in _KINDS if way in spec]
    kind = _KINDS[ways[0]] if ways else Kind.INPUT
    unit = choices = rule = uncertainty = warn_below = None
    limits = Range()

    with problems.gather(place(*keys, "choices" if "choices" in spec else "unit"), key):
        if isinstance(spec.get("choices"), str) and "unit" not in spec:
            choices = part.find_table(spec["choices"]).rows
        else:
            measures = part.lists[list_name].get("measures", ()) if list_name else ()
            unit, choices = read_type(spec, tuple(measures))
    for wrong, message in _misplaced(spec, ways, kind):
        problems += refusal(
            "conflicting-keys", message, "remove it", place(*keys, wrong, key=True), key
        ).problems
    if ways and (unit or choices):
        with problems.gather(place(*keys, ways[0]), key):
            rule = _rule(part, (*keys, ways[0]), list_name, unit or choices, kind)
    if unit:
        limits = _range(part, keys, unit, key, problems)
        if "warn_below" in spec:
            with problems.gather(place(*keys, "warn_below"), key):
                if unit.measure:
                    raise refusal("conflicting-keys", f"warn_below cannot be stated in {unit}", "use min")
                warn_below = read_value(spec["warn_below"], unit).value
        if "uncertainty" in spec:
            with problems.gather(place(*keys, "uncertainty"), key):
                uncertainty = read_uncertainty(spec["uncertainty"], unit)
    if "symbol" in spec:
        with problems.gather(place(*keys, "symbol"), key):
            parse_symbol(spec["symbol"])
    cases = spec[ways[0]] if ways and isinstance(spec[ways[0]], list) else ()
    variable = Variable(
        key=key,
        name=name,
        list_name=list_name,
        prefix=part.prefix,
        kind=kind,
        unit=unit,
        choices=choices,
        rule=rule,
        place=place(*keys, key=True),
        range=limits,
        symbol=spec.get("symbol"),
        case_refs=tuple(Text.read(case.get("ref")) for case in cases),
        uncertainty=uncertainty,
        confirm=spec.get("confirm", False),
        warn_below=warn_below,
        **{text: Text.read(spec.get(text)) for text in ("description", "source", "ref", "monitoring")},
    )
    if "initial" not in spec:
        return [variable]
    initial = None
    with problems.gather(place(*keys, "initial"), key + INITIAL):
        initial = _rule(part, (*keys, "initial"), list_name, unit or choices, Kind.DEFAULT)
    opening = Text(f"Initial value of {name}", f"{name} の初期値")
    return [
        variable,
        Variable(
            *(key + INITIAL, name + INITIAL, list_name, part.prefix, Kind.DEFAULT, unit, choices, initial),
            place=place(*keys, "initial", key=True),
            range=limits,
            description=opening,
        ),
    ]


def bound(variable: Variable, user: Part, keys: Keys) -> Variable:
    """A used methodology's variable, set by the expression at `keys` of the file that uses it."""
    is_figure = _FIGURE.fullmatch(written(_at(user, keys)))
    rule = _outcome(
        user, keys, None, variable.unit or variable.choices, Kind.FIXED if is_figure else Kind.COMPUTED
    )
    kind = Kind.FIXED if _is_constant(rule) else Kind.COMPUTED
    return replace(
        variable, kind=kind, rule=rule, source=Text(), case_refs=(), uncertainty=None, confirm=False
    )


def read_expression(part: Part, keys: Keys, list_name: str | None) -> Expression:
    text = written(_at(part, keys))
    return parse(text, part, list_name, lambda span: part.document.place(*keys, span=span))


def _outcome(part: Part, keys: Keys, list_name: str | None, due: Due, kind: Kind) -> Expression:
    """What gives a variable its value. A choice needs no quotes, and a figure may have a unit."""
    text, place = written(_at(part, keys)), part.document.place
    if isinstance(due, Choices):
        is_variable = text in part.variables or (list_name and text in part.lists[list_name]["variables"])
        if due.find(text) is not None and not (is_variable and kind is Kind.COMPUTED):
            return Expression(nodes.Choice(text), lambda _: place(*keys))
        if NAME.fullmatch(text) and not is_variable:
            due.position(text)  # a lone word that names nothing is a mistyped choice
    if isinstance(due, Unit) and not due.measure and kind is not Kind.COMPUTED and _FIGURE.fullmatch(text):
        value = read_value(text, due).value
        number = nodes.Number(repr(abs(value)).removesuffix(".0"))
        return Expression(nodes.Minus(number) if value < 0 else number, lambda _: place(*keys))
    return read_expression(part, keys, list_name)


def _rule(part: Part, keys: Keys, list_name: str | None, due: Due, kind: Kind) -> Expression:
    if not isinstance(cases := _at(part, keys), list):
        rule = _outcome(part, keys, list_name, due, kind)
        if kind is Kind.FIXED and not _is_constant(rule):
            raise refusal("wrong-shape", "a value is made of numbers only", "write equation instead of value")
        return rule
    problems, pieces = Problems(), []
    for index, case in enumerate(cases):
        with problems.gather(part.document.place(*keys, index)):
            if "when" in case:
                pieces.append(read_expression(part, (*keys, index, "when"), list_name))
            elif index < len(cases) - 1:
                raise refusal("missing-key", "only the last case may omit when", "add when, or move it last")
        with problems.gather(part.document.place(*keys, index, "equation")):
            pieces.append(_outcome(part, (*keys, index, "equation"), list_name, due, kind))
    problems.raise_errors()
    tree = nodes.Cases(*(piece.tree for piece in pieces))
    return joined(tree, pieces, part.document.place(*keys, key=True))


def _is_constant(rule: Expression) -> bool:
    return nodes.is_numeric(rule.tree) or isinstance(rule.tree, nodes.Choice)


def joined(tree: nodes.Tree, pieces: list[Expression], place: Place) -> Expression:
    """An expression put together from pieces that stand apart in the file."""

    def locate(node: nodes.Tree) -> Place:
        holders = (piece for piece in pieces if node in nodes.walk(piece.tree))
        return next((piece.locate(node) for piece in holders), place)

    return Expression(tree, locate)


def _misplaced(spec: dict[str, Any], ways: list[str], kind: Kind) -> list[tuple[str, str]]:
    wrong = [(way, f"{way} cannot stand beside {ways[0]}") for way in ways[1:]]
    if "choices" in spec:
        wrong += [
            (key, f"choices have no {key}")
            for key in ("min", "max", "warn_below", "uncertainty")
            if key in spec
        ]
    if spec.get("confirm") and kind is not Kind.DEFAULT:
        wrong.append(("confirm", "only a default can be confirmed"))
    if "uncertainty" in spec and kind is Kind.COMPUTED:
        wrong.append(("uncertainty", "a computed value takes its uncertainty from its inputs"))
    return wrong


def _range(part: Part, keys: Keys, unit: Unit, path: str, problems: Problems) -> Range:
    spec = _at(part, keys)
    ends = {"min": list(Range().low), "max": list(Range().high)}
    for key, end in ends.items():
        stated = spec.get(key, [])
        with problems.gather(part.document.place(*keys, key), path):
            for raw in stated if isinstance(stated, list) else [stated]:
                limit = read_value(raw, unit)
                for measure in Measure if limit.measure is None else [limit.measure]:
                    end[measure] = limit.value
    if any(low > high for low, high in zip(ends["min"], ends["max"], strict=True)):
        place = part.document.place(*keys, "min")
        problems += refusal("conflicting-keys", "min is above max", "swap them", place, path).problems
        return Range()
    return Range(tuple(ends["min"]), tuple(ends["max"]))


def _at(part: Part, keys: Keys) -> Any:
    value = part.data
    for key in keys:
        value = value[key]
    return value
