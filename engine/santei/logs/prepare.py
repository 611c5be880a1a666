"""From logged inputs as they are written to series that can be rolled up. This is the stage's driver."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf

import numpy as np

from santei.language.model import Every, Variable
from santei.logs.column_units import column_unit
from santei.logs.conservative import Trial
from santei.logs.corrections import correct, count_below_limit
from santei.logs.export import Export, find_column, log_title
from santei.logs.gaps import GapFiller
from santei.logs.intervals import interval_trace, sample_trace
from santei.logs.keys import Log, LoggedInput
from santei.logs.moments import Seconds, time_text
from santei.logs.opening import LogFiles
from santei.logs.period import STEP_SECONDS, Period
from santei.logs.readings import Readings, read_readings
from santei.logs.record import LogRecord
from santei.logs.registers import register_trace
from santei.logs.rollup import RollUp, choose_roll_up, unsettled, yes_or_no
from santei.logs.series import LoggedSeries
from santei.logs.timeline import Timeline
from santei.logs.times import read_times
from santei.messages import listing, phrase
from santei.problems import Problems, SanteiError, refusal
from santei.units.spelling import parse_given
from santei.units.unit import Unit


@dataclass(frozen=True)
class LogRequest:
    """A logged input, and the variables that it may be for."""

    path: str
    logged: LoggedInput
    variables: Mapping[str, Variable]  # by path: its own, then those that take it in other units
    every: Every | None = None  # the kind of its list's steps
    weight: str | None = None  # the path of the logged input that weights it


def prepare_logs(
    requests: Sequence[LogRequest], period: Period, problems: Problems
) -> dict[str, LoggedSeries]:
    """The series of each input that can be read. Errors and warnings are added to `problems`."""

    @cache
    def spans(every: Every | None) -> tuple[Seconds, ...]:
        edges = period.step_edges(every) if every else [vintage.edges for vintage in period.vintages]
        return tuple(each.view(np.int64) for each in edges)

    files, timelines = LogFiles(), dict[Log, Timeline]()
    for log in dict.fromkeys(request.logged.log for request in requests):
        columns = [
            each.logged.column
            for each in requests
            if each.logged.log == log and each.logged.column is not None
        ]
        with problems.gather(log.locate()):
            export, stamps = read_times(files.read(log, columns, problems), log, period, problems)
            timelines[log] = Timeline(export, stamps, log, period)
    prepared, weighted = dict[str, LoggedSeries](), {each.path for each in requests if each.weight}
    for request in sorted(requests, key=lambda each: each.weight is not None):
        timeline, weigher = timelines.get(request.logged.log), prepared.get(request.weight or "")
        found = Problems()
        with found.gather():
            if request.weight in weighted:
                raise _no_weight(request.weight)
            if timeline and (weigher or not request.weight):  # otherwise their errors have been told
                prepared[request.path] = _series(
                    request, timeline, spans(request.every), weigher, files, found
                )
        problems += [problem.at(request.logged.locate(), request.path) for problem in found]
    return {request.path: prepared[request.path] for request in requests if request.path in prepared}


def _series(
    request: LogRequest,
    timeline: Timeline,
    spans: tuple[Seconds, ...],
    weigher: LoggedSeries | None,
    files: LogFiles,
    warnings: Problems,
) -> LoggedSeries:
    logged, export = request.logged, timeline.export
    column = _column(export, logged)
    path, unit, roll_up = _fitting_variable(request, export, column, warnings)
    variable, readings = request.variables[path], read_readings(timeline, column, unit, logged)
    steady_spans = [timeline.clock.steady(edges) for edges in spans]
    if logged.register:
        limits, below = (0.0, inf), readings.below_limit
        trace = register_trace(readings, logged, steady_spans, warnings)
    elif logged.samples:
        limits = roll_up.limits(variable, 0)
        readings.refuse_outside(*limits)
        trace, below = sample_trace(readings, steady_spans, warnings)
    else:
        limits = roll_up.limits(variable, timeline.step.longest)
        readings.refuse_outside(*limits)
        if roll_up.yes_if:
            readings.refuse_shares()
        trace, below = interval_trace(readings, logged, steady_spans)
    if roll_up.is_unsettled and (
        logged.split or any(trace.cut(edges).firsts is not None for edges in steady_spans)
    ):
        raise unsettled(roll_up.unit)
    series = LoggedSeries(
        path=path,
        log=_log_record(readings, logged, files),
        column=export.headings[column].name or str(logged.column or ""),
        column_unit=readings.unit.text,
        period=timeline.period,
        roll_up=roll_up,
        trace=trace,
        clock=timeline.clock,
        spans=spans,
        step_months=0 if logged.samples or logged.register else timeline.step.months,
        weigher=weigher,
        is_part_of_step=roll_up.is_total and _is_part_of_step(variable, request.every),
    )
    count_below_limit(trace, timeline, below, logged.below_limit)
    for correction in logged.corrections:
        correct(trace, readings, correction, limits, logged.split, warnings)
    gaps = GapFiller(trace, timeline, logged.gaps, limits, roll_up, warnings)
    used_from, used_to = gaps.fill(_weighing_intervals(series, weigher) if weigher else None)
    readings.check_intervals(used_from, used_to)
    if roll_up.yes_if == "same":
        _refuse_mixed_steps(series)
    return series


def _is_part_of_step(variable: Variable, every: Every | None) -> bool:
    if not (every and variable.unit and variable.unit.is_duration):
        return False
    return bool(variable.range.high[0] * variable.unit.factor <= STEP_SECONDS[every])


def _refuse_mixed_steps(series: LoggedSeries) -> None:
    for vintage, edges in enumerate(series.spans):
        shares, _ = series.rolled_up(vintage, edges, Trial())
        if len(mixed := np.flatnonzero((shares > 0) & (shares < 1))):
            message = phrase("the step from {time} has both yes and no", time=time_text(edges[mixed[0]]))
            hint = phrase("say which readings must be yes with roll_up: all, any or last")
            raise refusal("ambiguous-amount", message, hint)


def _fitting_variable(
    request: LogRequest, export: Export, column: int, warnings: Problems
) -> tuple[str, Unit, RollUp]:
    """The path of the first variable that the column's unit fits, that unit, and how it rolls up."""
    errors = []
    for path, variable in request.variables.items():
        if variable.unit is None:
            roll_up = yes_or_no(request.logged)
            return path, roll_up.unit, roll_up
        try:
            text = column_unit(export, column, request.logged, variable.unit, warnings)
            roll_up = choose_roll_up(request.logged, text, variable.unit, request.weight is not None)
        except SanteiError as error:
            errors.append(error)
            if error.problems[0].code == "missing-unit":  # the next variable's own unit would be a guess
                break
        else:
            return path, parse_given(text, variable.unit), roll_up
    raise errors[0]


def _column(export: Export, logged: LoggedInput) -> int:
    if logged.column is not None:
        return find_column(export.headings, logged.column, logged.log, logged.locate("column"))
    others = [at for at in range(len(export.headings)) if at not in export.time]
    if export.only_column is not None or len(others) == 1:
        return export.only_column or others[0]
    hint = phrase(
        "add column: with one of {names}",
        names=listing(export.headings[at].name or at + 1 for at in others[:12]),
    )
    raise refusal("missing-key", phrase("{log} has several columns", log=log_title(logged.log)), hint)


def _weighing_intervals(series: LoggedSeries, weigher: LoggedSeries) -> np.typing.NDArray[np.bool_]:
    """Which intervals need a reading: those with some weight, and all of a span that has no other."""
    trace, whole = series.trace, weigher.clock.steady(np.array([series.spans[0][0], series.spans[-1][-1]]))
    if weigher.trace.are_samples or (weigher.trace.values["lower"][weigher.trace.within(*whole)] < 0).any():
        raise _no_weight(weigher.path)
    is_needed = np.zeros(len(trace.readings), bool)
    for at, (year, edges) in enumerate(zip(series.period.years, series.spans, strict=True)):
        pieces, values, weights = series.terms(at, edges, Trial({(weigher.path, year): "higher"}))
        is_bare = pieces.add_up(~np.isnan(values)) == 0
        is_bare = is_bare if pieces.firsts is None else np.repeat(is_bare, np.diff(pieces.firsts))
        is_needed[np.arange(len(is_needed))[pieces.intervals][(weights != 0) | is_bare]] = True
    return is_needed


def _no_weight(path: str) -> SanteiError:
    message = phrase(
        "{weight} cannot be a weight: it is sampled, weighted itself, or negative somewhere", weight=path
    )
    return refusal("conflicting-keys", message, phrase("name a metered amount or flow"))


def _log_record(readings: Readings, logged: LoggedInput, files: LogFiles) -> LogRecord:
    timeline, log = readings.timeline, logged.log
    file = log.content if isinstance(log.content, str) else ""
    if file:
        sha256 = files.sha256(log.path)
    else:
        digest = hashlib.sha256(np.ascontiguousarray(timeline.moments, "<i8").data)
        digest.update(np.ascontiguousarray(np.nan_to_num(readings.numbers, nan=inf), "<f8").data)
        sha256 = digest.hexdigest()
    step = ""
    if not logged.samples:
        step = str((log.step if logged.register else timeline.step) or "")
    return LogRecord(log.name, file, timeline.export.sheet, sha256, len(timeline.moments), step, log.zone)
