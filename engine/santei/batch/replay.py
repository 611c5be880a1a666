"""Repeating a recorded run on many projects, in blocks that stay in the processor's cache.

It gives the same numbers as a run on whole columns. A project that would go another way is *odd*, and is left
to such a run, which can also tell what is wrong with it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from math import inf
from operator import getitem
from typing import Any, TypeAlias

import numpy as np

from santei.batch.recording import Recorded, Recording, Step
from santei.language.numbers import Numbers, all_within

_BLOCK_ROWS = 100_000
_MOST_ODD = 0.1  # of a block's projects; with more, it is quicker to run them all on whole columns

# An output's array, with a line for each project, and the year or years of it that a step fills.
_Target: TypeAlias = tuple[Any, int | slice]


@dataclass(slots=True)
class _Instruction:
    """A step, whose operands and value are positions in one list."""

    function: Callable[..., Any]
    operands: list[int]
    value: int
    limits: tuple[float, float] | None
    targets: list[_Target]
    spent: list[int] = field(default_factory=list)  # the values that no later step reads
    in_place_of: int | None = None  # one of those, whose array it may overwrite


class Replay:
    """`outputs` has each output's numbers in the recorded run: by year, or once for all years."""

    def __init__(self, recording: Recording, outputs: Sequence[Sequence[Numbers]], projects: int) -> None:
        self._recording = recording
        self._targets: dict[Step, list[_Target]] = {}
        self._outputs = [self._room_for(numbers, projects) for numbers in outputs]
        steps = self._needed_steps()
        positions = {step: at for at, step in enumerate([recording.rows, *steps])}
        self._values: list[Any] = [None] * len(positions)  # the constants follow
        self._instructions = [self._instruction(step, positions) for step in steps]
        self._reuse_memory(steps)
        self._is_in_vain = False

    def run(self, projects: range) -> Any:
        """Compute some of the projects. Gives a mask of the odd ones among them; None if too many are."""
        odd, size = np.zeros(len(projects), bool), _BLOCK_ROWS // self._recording.depth
        with np.errstate(all="ignore"):  # what is not finite is outside every step's limits
            for at in range(0, len(projects), size):
                if self._is_in_vain or not self._block(projects[at : at + size], odd[at : at + size]):
                    self._is_in_vain = True  # as it most likely is for the other projects too
                    return None
        return odd

    def outputs(self, projects: range) -> list[Any]:
        """Each output's numbers by year, for projects that it has run."""
        own = slice(projects.start, projects.stop)
        return [each[own].T if isinstance(each, np.ndarray) else each for each in self._outputs]

    def _room_for(self, numbers: Sequence[Numbers], projects: int) -> Any:
        """An array that steps will fill; or the numbers themselves, if all projects share them."""
        recorded = [(each.step, each.year) for each in numbers if type(each) is Recorded]
        if not recorded:
            return numbers
        array, first, depth = np.empty((projects, len(numbers))), recorded[0][0], self._recording.depth
        if len(numbers) == depth and recorded == [(first, year) for year in range(depth)]:
            self._targets.setdefault(first, []).append((array, slice(None)))
            return array
        for year, each in enumerate(numbers):
            if type(each) is Recorded:
                self._targets.setdefault(self._recording.by_project(each), []).append((array, year))
            else:
                array[:, year] = each
        return array

    def _needed_steps(self) -> list[Step]:
        """Those that fill an output or may stop the replay, and those that they read."""
        steps = list(self._recording.steps.values())
        needed = {step for step in steps if step.needs_check or step in self._targets}
        for step in reversed(steps):
            if step in needed:
                needed.update(each for each in step.operands if type(each) is Step)
        return [step for step in steps if step in needed]

    def _instruction(self, step: Step, positions: dict[Step, int]) -> _Instruction:
        operands = []
        for each in step.operands:
            if type(each) is Step:
                operands.append(positions[each])
            else:
                operands.append(len(self._values))
                self._values.append(each)
        limits = (step.low, inf if step.high == step.assured[1] else step.high) if step.needs_check else None
        return _Instruction(step.function, operands, positions[step], limits, self._targets.get(step, []))

    def _reuse_memory(self, steps: list[Step]) -> None:
        """Let the last reader of each value free it, and compute in its place where nothing else shows it."""
        last_reader = {at: each for each in self._instructions for at in (each.value, *each.operands)}
        viewed = {step.operands[0] for step in steps if step.function is getitem}
        for step, own in zip(steps, self._instructions, strict=True):
            reader = last_reader[own.value]
            reader.spent.append(own.value)
            is_free = isinstance(step.function, np.ufunc) and step not in viewed and reader is not own
            if is_free:
                reader.in_place_of = own.value

    def _block(self, projects: range, odd: Any) -> bool:
        """Fill these projects' outputs, and mark those that leave a step's limits. False if too many do."""
        values, depth = self._values.copy(), self._recording.depth
        values[0] = slice(projects.start * depth, projects.stop * depth)
        for each in self._instructions:
            into = {} if each.in_place_of is None else {"out": values[each.in_place_of]}
            value = values[each.value] = each.function(*map(values.__getitem__, each.operands), **into)
            if each.limits and not all_within(value, *each.limits):
                rows = np.flatnonzero(~((each.limits[0] <= value) & (value <= each.limits[1])))
                odd[rows // (len(value) // len(odd))] = True
                if np.count_nonzero(odd) > _MOST_ODD * len(odd):
                    return False
            for array, years in each.targets:
                target = array[projects.start : projects.stop, years]
                target[...] = value.reshape(target.shape)
            for at in each.spent:
                values[at] = None
        return True
