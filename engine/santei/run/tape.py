"""What a run records: each value, and what it used.

Values are computed forwards, an unknown one as NaN. Then the need for them is traced backwards from the
results. So a fault or a missing input matters only in the rows and years in which something needs it.
"""

from __future__ import annotations

from collections.abc import Callable
from math import nan
from typing import Any, TypeAlias

import numpy as np

from santei.inputs.model import Inputs, Item, Numbers, Rows, Supplied
from santei.language.model import Variable
from santei.problems import Problem

# How much a value is needed: an int for all rows, or an array with one per row.
Need: TypeAlias = Any
UNUSED = 0
SEEN = 1  # by a condition, or on the idle side of an `or`: it counts as used, and nothing more
REACHED = 2  # multiplied by zero: it may be missing, but not at fault
REQUIRED = 3


class Use:
    """Something that an expression used."""

    __slots__ = ("need",)
    need: Need


class Cell(Use):
    """One path's value in one year. A value that cannot change has one cell for all years."""

    __slots__ = (
        "before", "caps", "given", "item", "path", "supplied", "uses", "value", "variable", "varies", "year",
    )  # fmt: skip

    def __init__(self, variable: Variable, item: Item | None, path: str, year: int) -> None:
        self.variable, self.item, self.path, self.year = variable, item, path, year
        self.value: Numbers = nan
        self.supplied: Supplied | None = None
        self.given: Rows = False
        self.uses: list[Use] = []
        self.caps: dict[int, Need] | None = None  # by position in `uses`: the most that it is needed
        self.need = UNUSED
        self.varies = False
        self.before: Cell | None = None

    def use(self, used: Use, rows: Rows = True, most: int = REQUIRED) -> None:
        """Record a use that holds in `rows` only."""
        self.uses.append(used)
        if rows is not True:
            self.cap(len(self.uses) - 1, rows ^ True, UNUSED)
        if most < REQUIRED:
            self.cap(len(self.uses) - 1, True, most)

    def cap(self, start: int, rows: Rows, most: int, stop: int | None = None) -> None:
        """In `rows`, the uses from `start` on are needed no more than `most`."""
        if (rows := uniform(rows)) is False:
            return
        limit = most if rows is True else np.where(rows, np.int8(most), np.int8(REQUIRED))
        caps = self.caps = self.caps or {}
        for position in range(start, len(self.uses) if stop is None else stop):
            caps[position] = least(caps[position], limit) if position in caps else limit

    def pass_need_on(self) -> None:
        need, caps = self.need, self.caps
        if caps is None and need is REQUIRED:
            for used in self.uses:
                used.need = REQUIRED
        elif need is not UNUSED:
            for position, used in enumerate(self.uses):
                used.need = greatest(
                    used.need, least(need, caps[position]) if caps and position in caps else need
                )


class TableUse(Use):
    """A look-up. `rows` is the position of the table's row."""

    __slots__ = ("column", "rows", "table")

    def __init__(self, table: str, column: str, rows: Numbers) -> None:
        self.table, self.column, self.rows, self.need = table, column, rows, UNUSED


class Fault(Use):
    """A problem that counts wherever it is needed at least as much as `threshold`."""

    __slots__ = ("cell", "problem", "threshold")

    def __init__(self, cell: Cell, problem: Problem | Callable[[int], Problem], threshold: int) -> None:
        self.cell, self.problem, self.threshold, self.need = cell, problem, threshold, UNUSED


class Member:
    """An item with its cells, by variable name, and its measures, which a look-up may add to."""

    __slots__ = ("before", "cells", "item", "measures")

    def __init__(self, item: Item, before: Member | None) -> None:
        self.item, self.before = item, before
        self.cells: dict[str, Cell] = {}
        self.measures = dict(item.measures)


class Scope:
    """What compiled expressions read from and write to."""

    __slots__ = ("cell", "cells", "faults", "inputs", "members", "open", "parts", "year")

    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.year = 0
        self.cells: dict[str, Cell] = {}  # the latest of each variable outside lists
        self.members: dict[str, list[Member]] = {}
        self.open: dict[str, Member] = {}  # by list: the item whose variables are in scope
        self.faults: list[Fault] = []
        self.parts: dict[object, tuple[Numbers, list[Cell]]] = {}  # parts of equations, with what they read
        self.cell: Cell

    def fault(
        self, rows: Rows, problem: Problem | Callable[[int], Problem], threshold: int = REACHED
    ) -> None:
        """Record a problem of the cell being computed; a function gives one that differs by row."""
        if (rows := uniform(rows)) is not False:
            self.faults.append(fault := Fault(self.cell, problem, threshold))
            self.cell.use(fault, rows)


def uniform(rows: Rows) -> Rows:
    """A plain bool if all rows agree, which lets later steps skip whole branches."""
    if rows is True or rows is False:
        return rows
    count = np.count_nonzero(rows)
    return False if not count else True if count == rows.size else rows


def pick(rows: Rows, then: Numbers, otherwise: Numbers) -> Numbers:
    return then if rows is True else otherwise if rows is False else np.where(rows, then, otherwise)


def in_row(numbers: Numbers, row: int) -> float:
    return float(numbers[row] if isinstance(numbers, np.ndarray) else numbers)


def least(one: Need, other: Need) -> Need:
    if type(one) is int and type(other) is int:
        return one if one < other else other
    return other if one is REQUIRED else np.minimum(one, other)


def greatest(one: Need, other: Need) -> Need:
    if type(one) is int and type(other) is int:
        return one if one > other else other
    return one if one is REQUIRED else other if one is UNUSED else np.maximum(one, other)
