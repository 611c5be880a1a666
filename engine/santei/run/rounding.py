"""Decisions that binary rounding must not tip: 0.1 + 0.2 <= 0.3 holds, and floor(0.3 / 0.1) is 3."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from santei.inputs.model import Numbers, Rows

_NEAR = 2.0**-48


def nearly_equal(one: Numbers, other: Numbers) -> Rows:
    return abs(one - other) <= abs(other) * _NEAR


def snapped(value: Numbers) -> Numbers:
    """The value, or the whole number that it nearly equals."""
    whole = np.rint(value)
    found: Numbers = np.where(nearly_equal(value, whole), whole, value)
    return found if isinstance(value, np.ndarray) else float(found)


# None of them holds for NaN.
COMPARISONS: dict[str, Callable[[Numbers, Numbers], Rows]] = {
    "<": lambda one, other: one < other - abs(other) * _NEAR,
    "<=": lambda one, other: one <= other + abs(other) * _NEAR,
    ">": lambda one, other: one > other + abs(other) * _NEAR,
    ">=": lambda one, other: one >= other - abs(other) * _NEAR,
    "==": nearly_equal,
    "!=": lambda one, other: abs(one - other) > abs(other) * _NEAR,
}
