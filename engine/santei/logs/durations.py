"""Lengths of time, such as a log's step or the longest gap that a rule fills."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import NamedTuple

from santei.messages import Message, counted, phrase
from santei.problems import SanteiError, refusal
from santei.text.documents import written
from santei.text.numbers import normalise, split_quantity
from santei.units.spelling import parse_unit

DAY = 86_400

_SIZES = {"day": DAY, "h": 3600, "min": 60, "s": 1}
_MONTHS_IN = {"month": 1, "yr": 12}
_WORDS = {"hourly": "h", "daily": "day", "weekly": "week", "monthly": "month", "quarter": "3 month"}
LONGEST_SECONDS = 100 * 366 * DAY


class Spacing(NamedTuple):
    """Some seconds, or some months of the calendar."""

    seconds: int = 0
    months: int = 0

    def __str__(self) -> str:
        return f"{self.months} month" if self.months else "{} {}".format(*_in_largest_unit(self.seconds))

    @property
    def longest(self) -> int:
        """Its seconds, with 31 days for a month, so that any month is within it."""
        return self.seconds or self.months * 31 * DAY


def read_spacing(raw: object) -> Spacing:
    """A length of time from a text such as 5 min, day or 1 month, or from a timedelta."""
    text = f"{raw.total_seconds()} s" if hasattr(raw, "total_seconds") else normalise(written(raw))
    full = _WORDS.get(text.lower(), text)
    with suppress(SanteiError):
        number, unit_text = split_quantity(full if re.match(r"[-.0-9]", full) else f"1 {full}")
        unit = parse_unit(unit_text)
        seconds = number * unit.factor.numerator / unit.factor.denominator
        if unit.is_duration and 1 <= seconds <= LONGEST_SECONDS:
            months = number * _MONTHS_IN.get(unit.terms[0][0], 0)
            if (size := months or seconds) == int(size):
                return Spacing(months=int(size)) if months else Spacing(int(size))
    message = phrase('"{text}" is not a length of time', text=text[:40])
    raise refusal("bad-number", message, phrase("write it as 5 min, 6 h or 7 day"))


def read_seconds(raw: object) -> int:
    return read_spacing(raw).longest


def duration_text(seconds: int) -> Message:
    """A length of time in words: 15 minutes, 7 days."""
    count, unit = _in_largest_unit(seconds)
    return {
        "day": counted("{count} day", "{count} days", count),
        "h": counted("{count} hour", "{count} hours", count),
        "min": counted("{count} minute", "{count} minutes", count),
        "s": counted("{count} second", "{count} seconds", count),
    }[unit]


def _in_largest_unit(seconds: int) -> tuple[int, str]:
    return next((seconds // size, unit) for unit, size in _SIZES.items() if seconds % size == 0)
