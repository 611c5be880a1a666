"""The numbers of a run, and the rule by which binary rounding is kept from tipping a decision."""

from __future__ import annotations

import sys
from math import inf
from typing import Any, TypeAlias

import numpy as np

# A float, or an array that broadcasts to (items, rows): the items of a list run down it, and the rows of a
# batch or the samples of a simulation across. What is the same in all of them has no such axis.
# NaN is "not known", a choice is its position, and a truth value is 1 or 0.
Numbers: TypeAlias = Any
# A bool, or an array of them in the same layout.
Mask: TypeAlias = Any

LARGEST = sys.float_info.max
# Numbers that differ by less than this share of their size count as equal.
NEAR = 2.0**-48
# No decision forgives more than this, so one that is not this close need not work out its slack.
MOST_SLACK = 2.0**-7


def is_known(value: Numbers) -> Mask:
    return value == value


def is_unknown(value: Numbers) -> Mask:
    return value != value


def is_not_finite(value: Numbers) -> Mask:
    """Infinite or unknown. Unlike `np.isfinite`, this gives a plain bool for a float."""
    return is_unknown(value * 0.0)


def negate(mask: Mask) -> Mask:
    """Unlike `~`, this also suits a plain bool."""
    return mask ^ True


def both(one: Mask, other: Mask) -> Mask:
    """As `&`, which is some twenty times slower between an array and a plain bool."""
    if type(one) is bool:
        return one and other
    return other and one if type(other) is bool else one & other


def either(one: Mask, other: Mask) -> Mask:
    """As `|`, which is as slow as `&` between an array and a plain bool."""
    if type(one) is bool:
        return one or other
    return other or one if type(other) is bool else one | other


def uniform(mask: Mask) -> Mask:
    """A plain bool if all entries agree, which lets later steps skip whole branches."""
    if mask is True or mask is False:
        return mask
    count = np.count_nonzero(mask)
    if not count:
        return False
    return True if count == mask.size else mask


def all_within(values: Numbers, low: float, high: float) -> bool:
    """Whether every value is known and within the limits. It errs only towards no, for -0.0."""
    if type(values) is list:  # a recorded column has a number for each year
        return all(low <= each <= high for each in values)
    if type(values) is not np.ndarray:
        return bool(low <= values <= high)
    if low == 0 < high and values.dtype == np.float64:
        # One pass does for both limits: read as unsigned integers, NaN and all negatives are the largest.
        return bool(np.maximum.reduce(values.view(np.uint64), None) <= np.float64(high).view(np.uint64))
    return bool(
        low <= np.minimum.reduce(values, None) and (high == inf or np.maximum.reduce(values, None) <= high)
    )


def nearest_to(point: float, values: Numbers, margin: float = 0.0) -> Numbers:
    """One number that compares with `point` as all the values do, if they lie to one side of it.

    That takes one pass over an array, and saves several. Where some value is unknown, or within `margin`
    of the point or beyond, the values are returned as they are.
    """
    if type(values) is not np.ndarray or not values.size:
        return values
    if values.item(0) > point:
        return least if (least := float(np.minimum.reduce(values, None))) > point + margin else values
    return most if (most := float(np.maximum.reduce(values, None))) < point - margin else values


def pick(mask: Mask, then: Numbers, otherwise: Numbers) -> Numbers:
    """As `np.where`, but a plain bool makes no array."""
    if mask is True:
        return then
    return otherwise if mask is False else np.where(mask, then, otherwise)


def has_items(values: Numbers) -> bool:
    """Whether the values differ from item to item."""
    return type(values) is np.ndarray and values.ndim == 2


def of_item(values: Numbers, item: int) -> Numbers:
    """One item's value: a plain number, or an array with one for each row."""
    if not has_items(values):
        return values
    return values[item] if values.shape[1] > 1 else values[item, 0].item()


def with_item(values: Numbers, size: int, index: Any, new: Numbers, *, in_place: bool = False) -> Numbers:
    """The values of `size` items, with `new` for those at `index`. `in_place` lets it change the array."""
    if size == 1:
        return of_item(new, 0)
    if (
        not isinstance(values, np.ndarray)
        and not isinstance(new, np.ndarray)
        and (values is new or values == new)
    ):
        return values
    width = max(np.shape(each)[-1] if np.ndim(each) else 1 for each in (values, new))
    if not (in_place and np.shape(values) == (size, width)):
        values = np.full((size, width), values)
    values[index] = new
    return values


def number_at(values: Numbers, item: int, row: int) -> float:
    """The value of one item in one row."""
    values = of_item(values, item)
    if isinstance(values, np.ndarray):
        return float(values[row if len(values) > 1 else 0])
    return float(values)


def tolerance(size: Numbers, slack: Numbers = 0.0) -> Numbers:
    """How far a number may lie from `size` and still count as equal to it."""
    return abs(size) * NEAR + slack


def snapped(value: Numbers, slack: Numbers = 0.0) -> Numbers:
    """The value, or the whole number that only rounding keeps it from: 0.3 / 0.1 is 3."""
    whole = np.rint(value)
    found: Numbers = np.where(abs(value - whole) <= tolerance(whole, slack), whole, value)
    return found if found.ndim else float(found)
