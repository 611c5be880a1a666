"""Rows as projects. Those of one period are put side by side, so that a year is one step for them all."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from santei import limits
from santei.batch.headers import PERIOD, PROJECT
from santei.batch.notes import Notes
from santei.batch.years import steady
from santei.inputs.calendar import Calendar
from santei.inputs.column_headers import YEAR
from santei.inputs.column_values import ColumnValues
from santei.inputs.years import as_year, read_years
from santei.messages import phrase
from santei.problems import Problem, SanteiError
from santei.units.columns import Column, as_texts

_NO_YEAR = Problem(
    "bad-years", phrase("a row of this project has no year"), phrase("give every row its year"), path=YEAR
)
_NO_NAME = Problem(
    "missing-input", phrase("this row names no project"), phrase("name it in every year's row"), path=PROJECT
)


_TWO_PERIODS = Problem(
    "bad-period",
    phrase("the rows of this project have different periods"),
    phrase("give its whole period, in its first row or alike in all"),
    path=PERIOD,
)


class Span(NamedTuple):
    """What a project's rows state of its time. What they leave blank is the base's."""

    period: str | None = None
    year_starts: str | None = None
    years: tuple[int, ...] | None = None


@dataclass(frozen=True, slots=True)
class Cohort:
    """A stretch of the arranged rows: project after project, each with `depth` rows in year order."""

    start: int
    stop: int
    span: Span = Span()  # noqa: RUF009 (it is immutable)
    calendar: Calendar = Calendar()  # noqa: RUF009 (it is frozen)

    @property
    def depth(self) -> int:
        return len(self.span.years or (0,))

    @property
    def projects(self) -> int:
        return (self.stop - self.start) // self.depth

    def by_project(self, array: Any) -> Any:
        """A view of its rows in an array, with a line for each project."""
        return array[self.start : self.stop].reshape(self.projects, -1)


def project_names(column: Column) -> Any:
    """What tells projects apart, as a Polars series; null where a row names none."""
    import polars as pl

    if isinstance(column, np.ndarray):
        return pl.Series(column, nan_to_null=True)
    return column.str.strip_chars().replace("", None)


def project_hashes(column: Column) -> Any:
    """A number for each row that its project's rows share, however a piece or a part types its names."""
    import polars as pl

    return project_names(column).cast(pl.String).str.strip_suffix(".0").hash().to_numpy()


def stated_spans(period: Column | None, year_starts: Column | None) -> tuple[Any, list[Span]]:
    """The distinct periods that rows state, the first being blank; and each row's position among them."""
    given = {
        name: as_texts(column).fill_null("")
        for name, column in (("period", period), ("year_starts", year_starts))
        if column is not None
    }
    if not given:
        return None, [Span()]
    import polars as pl

    rows = pl.DataFrame(given)
    distinct = pl.concat([pl.DataFrame({name: [""] for name in given}), rows]).unique(maintain_order=True)
    positions = rows.join(distinct.with_row_index(), on=list(given), how="left", maintain_order="left")[
        "index"
    ]
    spans = [
        Span(each.get("period") or None, each.get("year_starts") or None) for each in distinct.to_dicts()
    ]
    return positions.to_numpy().astype(np.intp), spans


def arrange_by_period(stated: Any, spans: list[Span]) -> tuple[Any, list[Cohort]]:
    """As `arrange`, for a table with one row for each project."""
    ends = np.bincount(stated, minlength=len(spans)).cumsum().tolist()
    cohorts = [Cohort(start, stop, span) for start, stop, span in zip([0, *ends], ends, spans, strict=False)]
    return np.argsort(stated, kind="stable"), [each for each in cohorts if each.stop > each.start]


def arrange(
    project: Column | None, year: ColumnValues, stated: Any, spans: list[Span], errors: Notes
) -> tuple[Any, list[Cohort]]:
    """The order of rows that makes cohorts (None for the order given), and the cohorts.

    `stated` and `spans` are those of `stated_spans`.
    Projects whose years are at fault are noted in `errors`, and come last, in no cohort.
    """
    years, count = year.numbers, len(year.numbers)
    if not count:
        return None, []
    order, unnamed, begins = None, None, np.zeros(count, bool)
    begins[0] = True
    if project is not None:
        begins[1:] = project[1:] != project[:-1]
    starts, jumps = np.flatnonzero(begins), _jumps(years, begins)
    # Usually the rows are in order already, which is far quicker to confirm than to bring about.
    if len(jumps) or not (project is None or _are_distinct(project, starts)):
        order, begins[1:], unnamed = _sorted(project, years)
        years = years[order]
        starts, jumps = np.flatnonzero(begins), _jumps(years, begins)
    depths, firsts = np.diff(starts, append=count), years[starts]
    broken = np.isnan(firsts) | (depths > limits.YEARS)
    broken[np.searchsorted(starts, jumps, "right") - 1] = True
    if unnamed is not None:
        errors.add(errors.codes, unnamed, _NO_NAME)
        broken |= unnamed.take(order)[starts]
    for at in np.flatnonzero(broken).tolist():
        rows = np.arange(starts[at], starts[at] + depths[at])
        rows = rows if order is None else order[rows]
        if unnamed is None or not unnamed[rows[0]]:
            codes = errors.codes[rows]
            errors.add(codes, True, _slip(year, rows, project is not None))
            errors.codes[rows] = codes

    own = np.zeros(len(starts), np.intp)  # each project's position among the spans
    if stated is not None:
        in_order = stated if order is None else stated[order]
        own = np.maximum.reduceat(in_order, starts)
        differs = np.minimum.reduceat(np.where(in_order, in_order, len(spans)), starts) < own
        is_told = np.zeros(count, bool)
        is_told[slice(None) if order is None else order] = np.repeat(differs, depths)
        errors.add(errors.codes, is_told, _TWO_PERIODS)
        broken |= differs

    periods = np.where(broken, np.inf, (firsts * float(limits.YEARS + 1) + depths) * len(spans) + own)
    if (periods[1:] < periods[:-1]).any():
        regrouped = np.argsort(np.repeat(periods, depths), kind="stable")
        order = regrouped if order is None else order[regrouped]
        by_period = np.argsort(periods, kind="stable")
        periods, depths, firsts, own = (each[by_period] for each in (periods, depths, firsts, own))
    cohorts, start = [], 0
    for one, following in pairwise([0, *(np.flatnonzero(periods[1:] != periods[:-1]) + 1), len(periods)]):
        if periods[one] < np.inf:
            first, depth = int(firsts[one]), int(depths[one])
            stop = start + depth * int(following - one)
            cohorts.append(
                Cohort(start, stop, spans[own[one]]._replace(years=tuple(range(first, first + depth))))
            )
            start = stop
    return order, cohorts


def common_years(project: Column | None, years: Column) -> tuple[int, ...] | None:
    """The years of all projects, if those are numbered and each has the same years in order, as is usual."""
    if not isinstance(project, np.ndarray) or not isinstance(years, np.ndarray):
        return None
    if years.dtype.kind != "i" or not len(years):
        return None
    depth = int(np.argmax(project[: limits.YEARS + 1] != project[0]))
    if not depth or len(years) % depth:
        return None
    own = tuple(years[:depth].tolist())
    if own != tuple(range(own[0], own[0] + depth)) or not all(map(as_year, own)):
        return None
    if not np.array_equal(years[depth:], years[:-depth]):
        return None
    names = steady(project.reshape(-1, depth))
    return own if names is not None and _are_distinct(names, slice(None)) else None


def _jumps(years: Any, begins: Any) -> Any:
    """The rows after which a project goes on, but not with the next year."""
    return np.flatnonzero((years[1:] != years[:-1] + 1) & ~begins[1:])


def _sorted(project: Column | None, years: Any) -> tuple[Any, Any, Any]:
    """The order by project and year; whether each row but the first then begins one; the unnamed rows."""
    if project is None:
        return np.argsort(years, kind="stable"), False, None
    names = project_names(project)
    ranks = names.rank("dense").fill_null(0).to_numpy().astype(np.int64)
    order = np.argsort(ranks << 14 | np.nan_to_num(years).astype(np.int64), kind="stable")
    return order, np.diff(ranks[order]) != 0, names.is_null().to_numpy() if names.has_nulls() else None


def _are_distinct(project: Column, starts: Any) -> bool:
    if isinstance(project, np.ndarray):
        names = project[starts]
        names = names if (names[1:] > names[:-1]).all() else np.sort(names)
        return bool(not np.isnan(names[-1]) and (names[1:] != names[:-1]).all())
    names = project_names(project.gather(starts))
    return not (project.has_nulls() or names.has_nulls()) and names.n_unique() == len(starts)


def _slip(year: ColumnValues, rows: Any, is_named: bool) -> Problem:
    """What is wrong with one project's years."""
    years = year.numbers[rows]
    if isinstance(year.fault, np.ndarray) and (fault := year.fault[rows].max()):
        return year.problems[int(fault) - 1].at(None, YEAR)
    if np.isnan(years).any():
        return _NO_YEAR
    if len(repeated := years[1:][years[1:] == years[:-1]]):
        hint = phrase("give each project its own name") if is_named else phrase("add a column headed project")
        return Problem(
            "bad-years", phrase("this project has two rows for {year:.0f}", year=repeated[0]), hint, path=YEAR
        )
    try:
        read_years([int(each) for each in years])
    except SanteiError as error:
        return error.problems[0].at(None, YEAR)
    raise AssertionError("the years are in order")
