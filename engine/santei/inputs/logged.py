"""Logged inputs, rolled up to a value for each vintage or step."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from math import nan
from typing import TYPE_CHECKING

from santei.inputs.draft import Draft, Entry, Series, given_twice
from santei.inputs.model import Inputs, LoggedValue, Supplied
from santei.inputs.paths import Target, find
from santei.inputs.steps import with_parent
from santei.inputs.values import with_uncertainty
from santei.language.model import Model, Variable
from santei.language.numbers import with_item
from santei.logs.conservative import Trial
from santei.logs.keys import LoggedInput, read_logged_input
from santei.logs.period import Period
from santei.logs.record import Direction
from santei.messages import phrase
from santei.problems import Problem, Problems, SanteiError, refusal
from santei.units.unit import Unit
from santei.units.values import read_value

if TYPE_CHECKING:
    from santei.logs.series import LoggedSeries


def read_logged(
    draft: Draft,
    placed: Sequence[tuple[Target, int, Entry | Series]],
    period: Period | None,
    problems: Problems,
) -> dict[str, LoggedValue]:
    """The logged inputs that can be read, by their paths as given. `placed` has each value's position."""
    given = [(target, at, entry) for target, at, entry in placed if isinstance(entry, Entry) and entry.log]
    if not given:
        return {}
    from santei.logs.prepare import LogRequest, prepare_logs  # this loads Polars

    model, requests = draft.model, {}
    paths = {target.path for target, _, _ in given}
    for target, _, entry in given:
        with problems.gather(entry.place, target.path):
            logged = described(draft, target, entry, period)
            every = model.lists[target.variable.lists[-1]].every if target.is_of_steps else None
            weight = _weight(model, target, logged, paths, problems)
            requests[target.path] = LogRequest(target.path, logged, by_unit(model, target), every, weight)
    prepared, found = prepare_logs([*requests.values()], period, problems) if period else {}, {}
    for target, position, entry in given:
        if (series := prepared.get(target.path)) is None:
            continue
        if series.path != target.path and series.path in draft.values:
            problems.append(given_twice(series.path, entry.place, draft.values[series.path][1].place))
        logged, variable = requests[target.path].logged, requests[target.path].variables[series.path]
        measure = series.roll_up.conversion.measure
        details = Supplied(nan, None, entry.place, entry.source, is_shared=entry.is_shared)
        details.measure = nan if measure is None else float(measure)
        by_vintage = tuple(
            with_uncertainty(Target(variable, target.item), entry, each, problems)
            for each in _by_vintage(series, details, Trial())
        )
        file = logged.log.path.absolute() if series.log.file else None
        found[target.path] = LoggedValue(variable, position, series, by_vintage, logged.keys, file)
    return found


def by_unit(model: Model, target: Target) -> dict[str, Variable]:
    """By path, a variable and then those that take its value in other units."""
    return {each.path(target.item): each for each in model.with_other_units(target.variable)}


def conservative_way(draft: Draft, logged: Mapping[str, LoggedValue], problems: Problems) -> Direction | None:
    """Which way the main result is conservative. It must be said if a bound or a correction depends on it."""
    way, stated = draft.model.heading.conservative, draft.conservative
    hint = phrase("write conservative: lower for a reduction, or conservative: higher for emissions")
    if stated and stated.raw not in ("lower", "higher"):
        message = phrase('{key} cannot be "{text}"', key="conservative", text=str(stated.raw)[:40])
        problems.append(Problem("unknown-choice", message, hint, stated.place))
    elif stated and way and stated.raw != way:
        message = phrase("the methodology says conservative: {way}, and that is what applies", way=way)
        problems.append(Problem("unused-input", message, None, stated.place, "conservative", "warning"))
    elif stated:
        way = "lower" if stated.raw == "lower" else "higher"
    elif not way and (path := next((path for path in logged if logged[path].series.open_years), None)):
        message = phrase(
            "a bound or a correction goes the conservative way, but nothing says which that is for {result}",
            result=draft.model.results[0],
        )
        problems.append(Problem("missing-key", message, hint, logged[path].by_vintage[0].place, path))
    return way


def under_trial(inputs: Inputs, trial: Trial) -> Inputs:
    """The inputs with their logs rolled up again, the rules being applied as `trial` says."""
    values = dict(inputs.values)
    for path, logged in inputs.logged.items():
        weigher = logged.series.weigher
        if not trial.differs(inputs.trial, {path, weigher.path if weigher else path}):
            continue
        key, columns = logged.variable.key, values[logged.variable.key]
        assert isinstance(columns, tuple)
        by_vintage = _by_vintage(logged.series, logged.by_vintage[0], trial)
        values[key] = tuple(
            _put(inputs, logged, year, *pair)
            for year, pair in enumerate(zip(columns, by_vintage, strict=True))
        )
    return replace(inputs, values=values, trial=trial)


def _by_vintage(series: LoggedSeries, details: Supplied, trial: Trial) -> tuple[Supplied, ...]:
    values = (series.values(vintage, trial) for vintage in range(len(series.spans)))
    return tuple(
        replace(details, value=each[:, None] if len(each) > 1 else float(each[0]) + 0.0) for each in values
    )


def _put(inputs: Inputs, logged: LoggedValue, year: int, column: Supplied, own: Supplied) -> Supplied:
    """A variable's values in a year, with other ones for the logged item."""
    name, position = logged.variable.list_name, logged.position
    if name is None or column.by_item is None:
        return own
    if name in inputs.steps:
        return with_parent(column, inputs.steps[name][year], position, own)
    value = with_item(column.value, len(inputs.lists[name]), position, own.value)
    return replace(column, value=value, by_item={**column.by_item, position: own})


def described(draft: Draft, target: Target, entry: Entry, period: Period | None) -> LoggedInput:
    """A logged input's keys, with those of its log and those that the methodology prescribes."""
    assert entry.log is not None
    variable = target.variable
    if period is None:
        hint = phrase("add period: 2025-10-01..2026-03-31, or years")
        raise refusal("needs-period", phrase("a log is rolled up over a period, but none is named"), hint)
    if variable.choices and not (variable.choices.is_boolean and target.is_of_steps):
        hint = phrase("give one choice, or one per year")
        raise refusal("type-mismatch", phrase("a log gives numbers, but this is a choice"), hint)
    if variable.is_initial:
        raise refusal("wrong-shape", phrase("an opening value cannot be logged"), phrase("give one value"))
    if (
        variable.unit
        and variable.unit.is_yearly
        and not all(each.is_whole for each in period.vintages)
        and _is_amount(entry.uncertainty, variable.unit)
    ):
        message = phrase(
            "an error of {error} could be a whole year's, or a vintage's", error=entry.uncertainty
        )
        raise refusal(
            "ambiguous-amount",
            message,
            phrase("give the meter's error as a percentage"),
            entry.uncertainty_place,
        )
    return read_logged_input(entry.log, draft.logs, variable.log_rules)


def _is_amount(uncertainty: object, unit: Unit) -> bool:
    """Whether an uncertainty is written as an amount, though `unit` is a yearly rate."""
    with suppress(SanteiError):
        return (
            isinstance(uncertainty, str) and read_value(uncertainty.removeprefix("±"), unit).amount_for_rate
        )
    return False


def _weight(
    model: Model, target: Target, logged: LoggedInput, paths: set[str], warnings: Problems
) -> str | None:
    """The path of the logged input that `weight` names: the item's own, or else the nearest above it."""
    if logged.weight is None:
        return None
    words = target.path.split(".")
    named = (find(model, ".".join([*words[:size], logged.weight])) for size in reversed(range(len(words))))
    weights = next((by_unit(model, each) for each in named if each), {})
    path = next((each for each in weights if each in paths and each != target.path), None)
    if path and not logged.samples:
        return path
    path = next(iter(weights), logged.weight)
    if "weight" not in logged.prescribed:
        message = phrase("its weight {name} is not another logged input", name=logged.weight)
        hint = phrase("name an input that is read from a log, such as the flow")
        raise refusal("unknown-name", message, hint, logged.locate("weight"))
    message = phrase("the methodology weights its mean by {name}, but here it is a plain mean", name=path)
    hint = phrase("give {name} as a log too, and leave out samples", name=path)
    warnings.append(Problem("unweighted", message, hint, logged.locate(), target.path, "warning"))
    return None
