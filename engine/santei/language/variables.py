"""One variable, from its entry in a file to the model."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from santei.language import nodes
from santei.language.choices import Choices
from santei.language.files import Keys, Level
from santei.language.model import INITIAL, Expression, Kind, Range, Variable
from santei.language.parser import NAME, parse
from santei.language.symbols import parse_symbol
from santei.language.tables import read_type
from santei.language.temperatures import unstated_temperature, with_difference
from santei.language.texts import Text
from santei.language.uncertainty import read_uncertainty
from santei.messages import Message, phrase
from santei.problems import Place, Problem, Problems, refusal
from santei.text.documents import written
from santei.units.unit import Measure, Unit
from santei.units.values import read_value

# A number and then a unit, which no expression is: 45 %, 0.5 tC/t, 1.5 °C.
_FIGURE = re.compile(r"[-−]?[0-9.]+(?:[eE][+-]?[0-9]+)?(?: *[%％‰°℃℉㌀-㏿]| +(?!and |or )[^\W\d]).*")
_USUAL = ("warn_below", "warn_above")
_LOG_RULES = ("weight", "roll_up", "gaps")

_KINDS = {"equation": Kind.COMPUTED, "cases": Kind.COMPUTED, "value": Kind.FIXED, "default": Kind.DEFAULT}


def read_variable(level: Level, name: str, problems: Problems) -> list[Variable]:
    """A variable, and its initial value if it has one. What cannot be read is reported and left None."""
    part, key = level.part, level.prefix + name
    keys: Keys = (*level.keys, "variables", name)
    spec, place = _at(level, keys), part.document.place
    ways = [way for way in _KINDS if way in spec]
    kind = _KINDS[ways[0]] if ways else Kind.INPUT
    unit = choices = uncertainty = None
    usual: dict[str, float] = {}
    limits = Range()

    with problems.gather(place(*keys, "choices" if "choices" in spec else "unit"), key):
        if isinstance(spec.get("choices"), str) and "unit" not in spec:
            choices = _rows_of(level, spec["choices"])
        else:
            unit, choices = read_type(spec, tuple(level.spec.get("measures", ())), part.vocabulary)
    with problems.gather(place(*keys, "difference"), key):
        unit = with_difference(unit, spec.get("difference"))
    for wrong, message in _misplaced(spec, ways, kind):
        problems.append(
            Problem("conflicting-keys", message, phrase("remove it"), place(*keys, wrong, key=True), key)
        )
    if unit:
        limits = _range(level, keys, unit, key, problems)
        for end in (end for end in _USUAL if end in spec):
            with problems.gather(place(*keys, end), key):
                if unit.measure:
                    message = phrase("{key} cannot be stated in {unit}", key=end, unit=unit)
                    raise refusal("conflicting-keys", message, phrase("use min and max"))
                usual[end] = read_value(spec[end], unit).value
        if "uncertainty" in spec:
            with problems.gather(place(*keys, "uncertainty"), key):
                uncertainty = read_uncertainty(spec["uncertainty"], unit)
    for other in spec.get("other_units", ()):
        if other not in level.spec["variables"]:
            message = phrase("there is no variable {name}", name=other)
            hint = phrase("name one that stands beside it")
            problems.append(Problem("unknown-name", message, hint, place(*keys, "other_units"), key))
    if "symbol" in spec:
        with problems.gather(place(*keys, "symbol"), key):
            parse_symbol(spec["symbol"])
    cases = spec[ways[0]] if ways and isinstance(spec[ways[0]], list) else ()
    variable = Variable(
        key=key,
        name=name,
        lists=level.lists,
        prefix=part.prefix,
        kind=kind,
        unit=unit,
        choices=choices,
        rule=None,
        place=place(*keys, key=True),
        range=limits,
        symbol=spec.get("symbol"),
        case_refs=tuple(Text.read(case.get("ref")) for case in cases),
        uncertainty=uncertainty,
        confirm=spec.get("confirm", False),
        warn_below=usual.get("warn_below"),
        warn_above=usual.get("warn_above"),
        other_units=tuple(level.prefix + other for other in spec.get("other_units", ())),
        difference=spec.get("difference"),
        empirical=spec.get("empirical", False),
        whole_year=spec.get("whole_year", level.is_of_whole_years),
        in_steps=bool(level.keys) and "every" in level.spec,
        log_rules={rule: spec[rule] for rule in _LOG_RULES if rule in spec},
        description=Text.read(spec.get("description")),
        source=Text.read(spec.get("source")),
        ref=Text.read(spec.get("ref")),
        monitoring=Text.read(spec.get("monitoring")),
    )
    found = [_with_rule(variable, level, (*keys, ways[0]), problems) if ways else variable]
    if "initial" in spec:
        initial = Variable(
            *(key + INITIAL, name + INITIAL, level.lists, part.prefix, Kind.DEFAULT, unit, choices, None),
            place=place(*keys, "initial", key=True),
            range=limits,
            description=Text.of(phrase("Initial value of {name}", name=name)),
            difference=variable.difference,
        )
        found.append(_with_rule(initial, level, (*keys, "initial"), problems))
    return found


def bound(variable: Variable, user: Level, keys: Keys, problems: Problems) -> Variable:
    """A used methodology's variable, set by the expression at `keys` of the file that uses it."""
    kind = Kind.FIXED if _FIGURE.fullmatch(written(_at(user, keys))) else Kind.COMPUTED
    rule = _outcome(replace(variable, kind=kind), user, keys, problems)
    kind = Kind.FIXED if _is_constant(rule) else Kind.COMPUTED
    return replace(
        variable,
        kind=kind,
        rule=rule,
        source=Text(),
        case_refs=(),
        uncertainty=None,
        confirm=False,
        empirical=False,
        default_measure=None,
    )


def read_expression(level: Level, keys: Keys) -> Expression:
    text, document = written(_at(level, keys)), level.part.document
    return parse(text, level.part, level.lists, lambda span: document.place(*keys, span=span))


def _rows_of(level: Level, named: str) -> Choices:
    """What a table's rows are chosen by. NAME.2 stands for its second key."""
    table = named.removesuffix(".2")
    for key in level.part.find_table(table).keys[table != named :]:
        if key.choices:
            return key.choices
    message = phrase("the rows of {table} are found by a number", table=table)
    raise refusal("type-mismatch", message, phrase("give the variable a unit instead of choices"))


def _with_rule(variable: Variable, level: Level, keys: Keys, problems: Problems) -> Variable:
    if variable.unit or variable.choices:
        with problems.gather(level.part.document.place(*keys), variable.key):
            text, unit = written(_at(level, keys)), variable.unit
            if unit and unit.measure and variable.kind is Kind.DEFAULT and _FIGURE.fullmatch(text):
                variable = replace(variable, default_measure=read_value(text, unit).measure)
            return replace(variable, rule=_rule(variable, level, keys, problems))
    return variable


def _outcome(variable: Variable, level: Level, keys: Keys, problems: Problems) -> Expression:
    """What gives a variable its value. A choice needs no quotes, and a figure may have a unit."""
    text, place = written(_at(level, keys)), level.part.document.place
    choices, unit, is_computed = variable.choices, variable.unit, variable.kind is Kind.COMPUTED
    if choices:
        is_variable = level.part.find_variable(text, level.lists) is not None
        if choices.find(text) is not None and not (is_variable and is_computed):
            return _literal(nodes.Choice(text), place(*keys))
        if NAME.fullmatch(text) and not is_variable:
            choices.position(text)  # a lone word that names nothing is a mistyped choice
    is_figure = not is_computed and _FIGURE.fullmatch(text)
    if is_figure and unit and (not unit.measure or variable.default_measure is not None):
        reading = read_value(text, unit)
        if doubt := unstated_temperature(variable, reading):
            problems.append(doubt.at(place(*keys), variable.key))
        number = nodes.Number(repr(abs(reading.value)).removesuffix(".0"))
        return _literal(nodes.Minus(number) if reading.value < 0 else number, place(*keys))
    return read_expression(level, keys)


def _literal(tree: nodes.Tree, place: Place) -> Expression:
    tree.locate = lambda: place
    return Expression(tree, place)


def _rule(variable: Variable, level: Level, keys: Keys, warnings: Problems) -> Expression:
    place = level.part.document.place
    if not isinstance(cases := _at(level, keys), list):
        rule = _outcome(variable, level, keys, warnings)
        if variable.kind is Kind.FIXED and not _is_constant(rule):
            hint = phrase("write equation instead of value")
            raise refusal("wrong-shape", phrase("a value is made of numbers only"), hint)
        return rule
    problems, pieces = Problems(), list[Expression]()
    for index, case in enumerate(cases):
        with problems.gather(place(*keys, index)):
            if "when" in case:
                pieces.append(read_expression(level, (*keys, index, "when")))
            elif index < len(cases) - 1:
                hint = phrase("add when, or move it last")
                raise refusal("missing-key", phrase("only the last case may omit when"), hint)
        with problems.gather(place(*keys, index, "equation")):
            pieces.append(_outcome(variable, level, (*keys, index, "equation"), warnings))
    problems.raise_errors()
    return Expression(nodes.Cases(*(piece.tree for piece in pieces)), place(*keys, key=True))


def _is_constant(rule: Expression) -> bool:
    reaches_out = nodes.Name | nodes.Aggregate | nodes.Lookup | nodes.Year | nodes.HasYears | nodes.Duration
    not_a_figure = nodes.Scale | nodes.Compare
    return not nodes.contains(rule.tree, reaches_out | not_a_figure)


def _misplaced(spec: dict[str, Any], ways: list[str], kind: Kind) -> list[tuple[str, Message]]:
    wrong = [(way, phrase("{key} cannot stand beside {other}", key=way, other=ways[0])) for way in ways[1:]]
    if "choices" in spec:
        wrong += [
            (key, phrase("choices have no {key}", key=key))
            for key in ("min", "max", *_USUAL, "other_units", "uncertainty", "empirical", "weight")
            if key in spec
        ]
    if spec.get("confirm") and kind is not Kind.DEFAULT:
        wrong.append(("confirm", phrase("only a default can be confirmed")))
    if "uncertainty" in spec and kind is Kind.COMPUTED:
        wrong.append(("uncertainty", phrase("a computed value takes its uncertainty from its inputs")))
    if spec.get("empirical") and kind in (Kind.INPUT, Kind.FIXED):
        wrong.append(("empirical", phrase("only an equation can be empirical")))
    return wrong


def _range(level: Level, keys: Keys, unit: Unit, path: str, problems: Problems) -> Range:
    spec, place = _at(level, keys), level.part.document.place
    ends = {"min": list(Range().low), "max": list(Range().high)}
    for key, end in ends.items():
        stated = spec.get(key, [])
        with problems.gather(place(*keys, key), path):
            for raw in stated if isinstance(stated, list) else [stated]:
                limit = read_value(raw, unit)
                for measure in Measure if limit.measure is None else [limit.measure]:
                    end[measure] = limit.value
    if any(low > high for low, high in zip(ends["min"], ends["max"], strict=True)):
        message, hint = phrase("min is above max"), phrase("swap them")
        problems.append(Problem("conflicting-keys", message, hint, place(*keys, "min"), path))
        return Range()
    return Range(tuple(ends["min"]), tuple(ends["max"]))


def _at(level: Level, keys: Keys) -> Any:
    value = level.part.data
    for key in keys:
        value = value[key]
    return value
