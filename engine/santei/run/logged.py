"""What only a run can tell of logs: which way their rules are conservative, and what each rule does."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from santei.inputs.calendar import is_amount
from santei.inputs.logged import under_trial
from santei.inputs.model import Inputs
from santei.language import nodes
from santei.language.model import Model
from santei.language.numbers import is_unknown, tolerance
from santei.logs.conservative import Trial, conservative_trial
from santei.logs.moments import time_text
from santei.logs.record import LoggedRecord
from santei.messages import phrase
from santei.problems import Problem
from santei.run.execute import Run, execute
from santei.run.program import Program


def conservative_inputs(program: Program, inputs: Inputs) -> Inputs:
    """The inputs with each bound and correction going the way that is conservative for the main result."""
    if inputs.conservative is None or not inputs.open_directions:
        return inputs

    def outcome(trial: Trial) -> dict[int, float]:
        return _main_result(execute(program, under_trial(inputs, trial)))

    looks_back = nodes.Previous | nodes.Preceding
    are_apart = not any(nodes.contains(tree, looks_back) for tree in program.model.trees)
    trial = conservative_trial(
        inputs.open_directions, outcome, inputs.conservative, years_are_apart=are_apart
    )
    return under_trial(inputs, trial)


def log_records(run: Run) -> dict[str, LoggedRecord]:
    """The record of each logged input, by path."""
    from santei.logs.recording import record_series

    records = {}
    for path, logged in run.inputs.logged.items():
        rules = enumerate(logged.series.trace.rules)
        effects = [_effect(run, path, at) if rule.compared_with else None for at, rule in rules]
        records[path] = record_series(logged.series, run.inputs.trial, effects)
    return records


def favourable_zeros(run: Run) -> Iterator[Problem]:
    """A warning for each logged input whose gaps count as 0 to the result's advantage.

    If nothing says which way is conservative, any zero that moves the result may be to its advantage.
    """
    conservative, result = run.inputs.conservative, main_result_of(run.model)
    for path, logged in run.inputs.logged.items():
        zeros = (at for at, rule in enumerate(logged.series.trace.rules) if rule.kind == "zero")
        effects = [_effect(run, path, at) or 0.0 for at in zeros]
        if conservative is None and any(effects):
            message = phrase("its gaps are filled with 0, which may favour {result}", result=result)
            hint = phrase("write conservative: lower for a reduction, or conservative: higher for emissions")
        elif any(effect > 0 if conservative == "lower" else effect < 0 for effect in effects):
            message = phrase("its gaps are filled with 0, which favours {result}", result=result)
            hint = phrase("keep proof that it was 0 then, or fill them by another rule")
        else:
            continue
        yield Problem("favourable-zero", message, hint, logged.by_vintage[0].place, path, "warning")


def shared_gaps(inputs: Inputs) -> Iterator[Problem]:
    """A warning where the methodology's own rules estimate two of an item's inputs for the same time.

    Such rules serve a meter that fails alone. If both fail, nothing shows that the plant was running.
    """
    ruled = [each for each in inputs.logged.values() if "gaps" in each.variable.log_rules]
    for one, other in combinations(ruled, 2):
        is_same_item = (one.variable.list_name, one.position) == (other.variable.list_name, other.position)
        if is_same_item and (first := one.series.first_estimated_with(other.series)) is not None:
            message = phrase(
                "it and {other} are both filled for the same time, first at {time}",
                other=other.series.path,
                time=time_text(first),
            )
            hint = phrase(
                "check that your scheme allows this; if not, enter conservative readings for that time"
            )
            yield Problem("shared-gap", message, hint, one.by_vintage[0].place, one.series.path, "warning")


def main_result_of(model: Model) -> str:
    """The first result that is a number."""
    return next((key for key in model.results if model.variables[key].unit), model.results[0])


def _effect(run: Run, path: str, rule: int) -> float | None:
    """The main result, less what it would be without one rule. None if there would then be none."""
    inputs = run.inputs
    without = execute(run.program, under_trial(inputs, replace(inputs.trial, without=(path, rule))))
    result, other = (sum(_main_result(each).values()) for each in (run, without))
    effect = result - other
    if is_unknown(effect):
        return None
    return effect if abs(effect) > tolerance(result) else 0.0


def _main_result(run: Run) -> dict[int, float]:
    """Each year's part of a rate's or an amount's total, and otherwise of the mean; NaN if there is none."""
    period, variable = run.inputs.period, run.model.variables[main_result_of(run.model)]
    assert period is not None
    if variable.unit and variable.unit.is_yearly:
        weights = [vintage.share for vintage in period.vintages]
    else:
        weights = [1.0 if is_amount(variable) else each.days / period.days for each in period.vintages]
    parts = zip(period.years, run.by_year(variable.key), weights, strict=True)
    return {year: float(evaluation.value) * weight for year, evaluation, weight in parts}
