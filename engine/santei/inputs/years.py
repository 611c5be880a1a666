"""Years as people write them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from santei import limits
from santei.problems import refusal
from santei.text.documents import written
from santei.text.numbers import normalise

_YEAR = re.compile(r"(?:FY ?)?([0-9]{1,4})(?:\.0)? ?(?:年度?)?", re.IGNORECASE)
_FORMS = "write years: [2025, 2026, 2027], or 2025-2027"


def as_year(raw: object) -> int | None:
    """The year that a key or a header names, if it names one."""
    if type(raw) is int:
        return raw if 0 <= raw <= 9999 else None
    match = _YEAR.fullmatch(normalise(written(raw)))
    return int(match[1]) if match else None


def read_years(raw: object) -> tuple[int, ...]:
    """Consecutive years, from a list, a range such as 2025-2030, or one year."""
    if isinstance(raw, Iterable) and not isinstance(raw, str | Mapping):
        years = [_year(each) for each, _ in zip(raw, range(limits.YEARS + 1), strict=False)]
    else:
        years = []
        for piece in re.split(r"[,;、]", normalise(written(raw))):
            first, *last = re.split(r"-|~|〜|\.\.| to ", piece, maxsplit=1)
            start, end = _year(first), _year(last[0] if last else first)
            if end < start:
                raise refusal("bad-years", f"the period {piece.strip()} ends before it begins", _FORMS)
            years += range(start, end + 1)
            if len(years) > limits.YEARS:
                break
        if len(years) == 1 and 1 < years[0] <= limits.YEARS:
            raise refusal("bad-years", f"{years[0]} may be a year or a number of years", _FORMS)
    if len(years) > limits.YEARS:
        raise limits.exceeded(
            "the number of years", limits.YEARS, "split the period, carrying stocks as initial"
        )
    if not years:
        raise refusal("bad-years", "no year is named", _FORMS)
    if gap := sorted(set(range(min(years), max(years) + 1)) - set(years)):
        raise refusal(
            "bad-years", f"the years have a gap: {listed(gap)} missing", "name every year of the period"
        )
    if years != sorted(set(years)):
        raise refusal("bad-years", f"the years repeat or are out of order: {listed(years)}", _FORMS)
    return tuple(years)


def listed(years: list[int]) -> str:
    return ", ".join(map(str, years[:12])) + (", …" if len(years) > 12 else "")


def _year(raw: object) -> int:
    if (year := as_year(raw)) is None:
        raise refusal("bad-years", f'"{written(raw)[:40]}" is not a year', _FORMS)
    return year
