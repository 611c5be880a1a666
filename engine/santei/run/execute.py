"""Running a program: values forwards, then the need for them backwards."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field
from functools import partial
from math import nan
from threading import RLock

import numpy as np

from santei import limits
from santei.inputs.model import Inputs
from santei.language.model import Kind, Model
from santei.language.numbers import Mask, Numbers, is_known, negate, pick, uniform, with_item
from santei.messages import phrase
from santei.problems import Problem, described
from santei.run import ranges
from santei.run.frames import TOP, gather
from santei.run.lifetimes import LastReads
from santei.run.program import Program, Rule
from santei.run.scope import Scope
from santei.run.tape import REQUIRED, SEEN, Evaluation, Fault, Trace

_LONG_LIST = 100_000


@dataclass(eq=False)
class Run:
    """Every value of a run. The conditions and the needs are worked out when they are first asked for."""

    program: Program
    scopes: list[Scope]  # one for each year; one in all without years
    tape: list[Evaluation]  # in the order in which they were computed
    _conditions: dict[str, list[Evaluation]] | None = None
    lock: RLock = field(default_factory=RLock)

    @property
    def model(self) -> Model:
        return self.program.model

    @property
    def inputs(self) -> Inputs:
        return self.scopes[0].inputs

    @property
    def faults(self) -> list[Fault]:
        return self.scopes[0].faults

    @property
    def conditions(self) -> dict[str, list[Evaluation]]:
        """Each condition's test in each year."""
        self.trace_needs()
        assert self._conditions is not None
        return self._conditions

    def by_year(self, key: str) -> list[Evaluation]:
        """A variable's evaluation in each year; the same one in all, if it cannot change."""
        return [scope.values[key] for scope in self.scopes]

    def trace_needs(self) -> None:
        """Call this before reading any `need`."""
        with self.lock:
            if self._conditions is not None:
                return
            with np.errstate(all="ignore"):
                conditions = {rule.variable.key: self._tested(rule) for rule in self.program.conditions}
            for key in self.model.results:
                for evaluation in self.by_year(key):
                    evaluation.need = REQUIRED
            for evaluation in reversed(self.tape):
                if evaluation.uses or evaluation.rounds:
                    evaluation.pass_need_on()
            self._conditions = conditions

    def _tested(self, rule: Rule) -> list[Evaluation]:
        found: list[Evaluation] = []
        for scope in self.scopes:
            if found and not found[0].varies:
                return found * len(self.scopes)
            evaluation = scope.evaluation = scope.trace = Evaluation(rule.variable, scope.year)
            evaluation.uses = []
            assert rule.compute is not None
            scope.frame, evaluation.need = TOP, SEEN
            evaluation.value = rule.compute(scope)
            evaluation.varies = bool(found) or evaluation.has_varying_use()
            found.append(evaluation)
            self.tape.append(evaluation)
        return found


def execute(program: Program, inputs: Inputs, last_reads: LastReads | None = None) -> Run:
    """Compute all that can be computed. Only a limit is raised here: `findings` says what went wrong.

    With `last_reads`, those values are let go of, and the run can no longer show or explain them.
    """
    run = Run(program, [Scope(program.model, inputs)], [])
    if inputs.steps or sum(map(len, inputs.lists.values())) * len(program.rules) > limits.EVALUATIONS:
        _limit_work(inputs, program.rules, 1)
    with np.errstate(all="ignore"):
        years = len(inputs.years or ())
        _compute(run, program.rules, None if years > 1 else last_reads)  # later years may read a steady value
        if years > 1:
            # In the order of evaluation, as each asks whether what it used varies.
            for evaluation in run.tape:
                if evaluation.waiting or (
                    (evaluation.uses or evaluation.rounds) and evaluation.has_varying_use()
                ):
                    evaluation.varies = True
            rules = [rule for rule, first in zip(program.rules, run.tape, strict=True) if first.varies]
            _limit_work(inputs, rules, years)
            for _ in range(1, years):
                run.scopes.append(Scope(program.model, inputs, run.scopes[-1]))
                _compute(run, rules, last_reads)
    return run


def _compute(run: Run, rules: Sequence[Rule], last_reads: LastReads | None) -> None:
    """The evaluation of each rule in the latest year."""
    scope, record = run.scopes[-1], run.tape.append
    inputs, year, values, given = scope.inputs, scope.year, scope.values, scope.inputs.values.get
    sizes = {name: len(inputs.items(name, year).names) for name in run.program.model.lists}
    for rule in rules:
        variable = rule.variable
        evaluation = values[key := variable.key] = Evaluation(variable, year)
        record(evaluation)
        if isinstance(supplied := given(key), tuple):
            supplied, evaluation.varies = supplied[year], True
        if lists := variable.lists:
            if lists[-1] in inputs.steps:
                evaluation.varies = True
            if not (size := sizes[lists[-1]]):
                continue
            if size > _LONG_LIST and supplied is None and rule.may_wait:
                evaluation.waiting = partial(_compute_late, rule)
                continue
        if supplied is not None:
            evaluation.supplied = supplied
            value, (low, high) = supplied.value, variable.range.tightest
            evaluation.value = value
            if type(value) is float:  # `ranges.is_inside` without the call, as this is the hottest path
                is_in_range = low <= value <= high
            else:
                is_in_range = supplied.is_inside or ranges.is_inside(variable, value)
            if is_in_range:
                evaluation.given = True
                continue
            evaluation.given = uniform(is_known(value) | supplied.refused)
        elif rule.constant is not None:
            evaluation.value = rule.constant
            continue
        elif rule.compute is None:
            continue
        _apply(rule, scope, evaluation)
        for spent in last_reads.get(key, ()) if last_reads else ():
            if values[spent].year == year and values[spent].supplied is None:
                values[spent].value = None  # unlike NaN, this cannot be read by mistake


def _apply(rule: Rule, scope: Scope, evaluation: Evaluation) -> None:
    """Compute what was not given of a variable, and check its range."""
    variable, is_supplied = rule.variable, evaluation.supplied is not None
    scope.evaluation = scope.trace = evaluation
    scope.frame = scope.frame_of(variable.list_name) if variable.lists else TOP
    evaluation.uses = []
    if rule.is_recurrent and evaluation.given is not True:
        _compute_in_rounds(scope, rule, evaluation)
    elif rule.compute and evaluation.given is not True:
        if is_supplied:  # for some items or rows
            evaluation.value = _unless_given(scope, rule, evaluation.given, evaluation.value)
        else:
            evaluation.value = rule.compute(scope)
        if rule.slack and evaluation.value is not nan:
            scope.put_off.append(partial(_add_slack, rule, evaluation))
    if variable.confirm:
        _warn_of_default(scope, evaluation)
    if (rule.is_bounded or is_supplied) and not ranges.is_inside(variable, evaluation.value):
        ranges.enforce(scope, evaluation)


def _compute_late(rule: Rule, reader: Scope) -> None:
    """Compute a long list's variable when something first reads it, which a branch not taken never does."""
    evaluation = reader.values[rule.variable.key]
    evaluation.waiting, scope = None, copy(reader)
    scope.active, scope.is_idle, scope.faults = True, False, reader.faults_of_run
    _apply(rule, scope, evaluation)


def _unless_given(scope: Scope, rule: Rule, given: Mask, supplied: Numbers) -> Numbers:
    """A value from the rule, wherever the user gave none."""
    if given is True or rule.compute is None:
        return supplied
    return pick(given, supplied, scope.within(negate(given), rule.compute))


def _add_slack(rule: Rule, evaluation: Evaluation, scope: Scope) -> None:
    scope = scope.scratch()
    scope.evaluation, scope.frame = evaluation, scope.frame_of(rule.variable.list_name)
    evaluation.slack = pick(evaluation.given, 0.0, scope.slack(rule.slack, is_of_variable=True))


def _compute_in_rounds(scope: Scope, rule: Rule, evaluation: Evaluation) -> None:
    """Every first item under its parent, then every second, and so on: each reads the one before it."""
    frame, supplied, rounds = scope.frame, evaluation.value, []
    indexes = scope.items(rule.variable.lists[-1]).by_rank()
    if len(indexes) > limits.RECURRENCE:
        what = phrase("the number of items that each read the preceding one")
        raise limits.exceeded(what, limits.RECURRENCE, phrase("use longer steps, or a shorter period"))
    values = evaluation.value = np.full((frame.size, 1), nan)
    slacks = evaluation.slack = np.zeros((frame.size, 1)) if rule.slack else 0.0
    for index in indexes:
        scope.frame, scope.trace = frame.narrowed(index), Trace()
        given = uniform(gather(evaluation.given, index))
        value = _unless_given(scope, rule, given, gather(supplied, index))
        if rule.slack:
            slack = pick(given, 0.0, scope.slack(rule.slack))
            slacks = evaluation.slack = with_item(slacks, frame.size, index, slack, in_place=True)
        values = evaluation.value = with_item(values, frame.size, index, value, in_place=True)
        rounds.append((index, frame.size, scope.trace))
    evaluation.rounds, scope.frame, scope.trace = tuple(rounds), frame, evaluation


def _warn_of_default(scope: Scope, evaluation: Evaluation) -> None:
    if evaluation.variable.kind is Kind.DEFAULT and evaluation.given is not True:

        def unconfirmed(*_: int) -> Problem:
            message = described(phrase("not given, so its default is used"), evaluation.variable.description)
            hint = phrase("give its value, even if that is the default, to state that it holds")
            return Problem("unconfirmed", message, hint, severity="warning")

        scope.warn(negate(evaluation.given), unconfirmed)


def _limit_work(inputs: Inputs, rules: Sequence[Rule], years: int) -> None:
    lists = [rule.variable.list_name for rule in rules]
    sizes = {name: len(inputs.items(name)) for name in {*inputs.lists, *inputs.steps}}
    arrays, values = years * len(lists), years * sum(sizes.get(name or "", 1) for name in lists)
    hint = phrase("split the period or the lists")
    if arrays > limits.EVALUATIONS:
        raise limits.exceeded(phrase("the number of variables times years"), limits.EVALUATIONS, hint)
    if values > limits.VALUES:
        raise limits.exceeded(phrase("the number of values in one run"), limits.VALUES, hint)
