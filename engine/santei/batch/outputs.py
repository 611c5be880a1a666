"""What a batch adds to its table: values, the outcomes of conditions, and each row's problems."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import nan
from typing import Any

import numpy as np

from santei.batch.headers import ERROR
from santei.batch.notes import Notes
from santei.batch.projects import Cohort
from santei.inputs.paths import resolve
from santei.language.model import ItemPath, Model
from santei.language.numbers import Numbers, snapped
from santei.messages import phrase
from santei.problems import Problems, refusal
from santei.threads import side_by_side
from santei.units.unit import Measure, Unit

WARNINGS, STATUS, TOTAL = "warnings", "status", "total"
OUTCOMES = ("met", "not met", "not assessed")


@dataclass(frozen=True, slots=True)
class Output:
    """A column to fill: numbers in `unit`, or positions among `words`."""

    path: str
    unit: Unit | None = None
    words: tuple[str | int | bool, ...] = ()
    has_amounts: bool = False
    is_condition: bool = False
    measure_of: str | None = None  # for an item's measure: the path of a value that is in it


@dataclass(slots=True)
class BatchOutcome:
    """What a table's rows came to. A column is put together only when it is asked for."""

    # For each chunk of projects, an output's numbers in each year, or once for all years.
    pieces: dict[Output, dict[Cohort, Sequence[Numbers]]]
    errors: Notes
    warnings: Notes
    years: tuple[int, ...] | None  # if each row stands for several
    order: Any = None  # the row at each place in the chunks, if they had to be rearranged
    is_dated: bool = False  # the projects have periods, so people are shown amounts and not yearly rates

    def column(self, output: Output, *, as_amounts: bool = False) -> Any:
        """A new array with an entry per row, or with a line per row for `years`.

        It has NaN in rows that failed, and in the years outside a row's own period.
        """
        count = len(self.errors.codes)
        years = None if output.is_condition or output.measure_of else self.years
        array = np.full((count, len(years)), nan) if years else np.empty(count)

        def fill(chunk: Cohort) -> None:
            numbers = self.pieces[output][chunk]
            lines, period = chunk.by_project(array).T, chunk.calendar.period
            if years and (own := chunk.calendar.years):
                lines = lines[own[0] - years[0] :][: len(own)]
            if isinstance(numbers, np.ndarray) and not (as_amounts and period):
                np.add(numbers, 0.0, out=lines)  # a replay's are laid out alike, so one pass does all years
                return
            for at, line in enumerate(lines):
                value = numbers[at % len(numbers)]
                if as_amounts and period and not period.vintages[at].is_whole:
                    # A rounded amount must come back whole.
                    value = snapped(value * period.vintages[at].share)
                np.add(value, 0.0, out=line)  # which also makes -0.0 a plain 0

        side_by_side(fill, list(self.pieces[output]), count)
        if self.order is not None:
            array[self.order] = array.copy()
        if len(self.errors.sets) > 1:
            array[self.errors.codes != 0] = nan
        return array

    def total(self, output: Output) -> Any:
        """A yearly rate's amounts, added up over each row's own years."""
        amounts = self.column(output, as_amounts=True)
        if not self.years:
            return amounts
        totals = np.empty(len(amounts))
        for chunk in self.pieces[output]:
            rows = (
                slice(chunk.start, chunk.stop) if self.order is None else self.order[chunk.start : chunk.stop]
            )
            totals[rows] = amounts[rows][:, np.isin(self.years, chunk.calendar.years or ())].sum(axis=1)
        totals[self.errors.codes != 0] = nan
        return totals


def choose_outputs(
    model: Model, further: Iterable[str], has_item: Callable[[str, ItemPath], bool]
) -> list[Output]:
    """The results, then the further paths and conditions."""
    outputs, problems = list[Output](), Problems()
    for path in (*model.results, *further):
        if path in model.conditions and path not in model.members[None]:
            outputs.append(Output(path, words=OUTCOMES, is_condition=True))
            continue
        with problems.gather():
            variable, item = target = resolve(model, path)
            if variable.list_name and not (target.is_of_steps or has_item(variable.list_name, item)):
                hint = phrase("name an item that the table or the base has")
                raise refusal(
                    "unknown-name",
                    phrase("no row has an item named {name}", name=".".join(item)),
                    hint,
                    path=path,
                )
            if target.is_of_steps:
                hint = phrase("name a value that adds the steps up")
                raise refusal("wrong-shape", phrase("it has a value for each step"), hint, path=path)
            choices = variable.choices
            words = tuple(map(choices.value, range(len(choices.keys)))) if choices else ()
            outputs.append(Output(target.path, variable.unit, words, variable.has_amounts))
            if variable.list_name and variable.unit and (name := variable.unit.measure):
                symbols, path = (
                    tuple(each.symbol for each in Measure),
                    f"{model.lists[variable.list_name].path(item)}.{name}",
                )
                if all(each.path != path for each in outputs):
                    outputs.append(Output(path, words=symbols, measure_of=target.path))
    problems.raise_errors()
    return list(dict.fromkeys(outputs))


def positions(numbers: Any, words: Sequence[object]) -> Any:
    """Positions among words as indices, with one past the last where there is none."""
    return np.nan_to_num(numbers, nan=len(words)).astype(np.uint32)


def added_columns(outcome: BatchOutcome, taken: Iterable[str], status: str, lang: str = "en") -> list[Any]:
    """The Polars columns that follow the table's own, whose headers are `taken`."""
    import polars as pl

    def columns() -> Iterator[tuple[str, Any]]:
        for output in outcome.pieces:
            as_amounts = outcome.is_dated and output.has_amounts
            array = outcome.column(output, as_amounts=as_amounts)
            unit = f" [{output.unit.times_year() if as_amounts else output.unit}]" if output.unit else ""
            names = [f"{output.path} {year}" for year in outcome.years or ()] if array.ndim > 1 else []
            for name, numbers in zip(names or [output.path], array.T if names else [array], strict=True):
                if output.unit:
                    yield name + unit, pl.Series(numbers, nan_to_null=True)
                else:
                    words = [
                        str(word).lower() if isinstance(word, bool) else str(word) for word in output.words
                    ]
                    yield name, pl.Series([*words, None]).gather(positions(numbers, words))
            if as_amounts and names:
                yield f"{output.path} {TOTAL}{unit}", pl.Series(outcome.total(output), nan_to_null=True)
        for name, notes in ((ERROR, outcome.errors), (WARNINGS, outcome.warnings)):
            yield name, pl.Series([None, *notes.texts(lang)[1:]], dtype=pl.String).gather(notes.codes)
        if status:
            yield STATUS, pl.repeat(status, len(outcome.errors.codes), eager=True)

    added, headers = [], set(taken)
    for name, series in columns():
        while name in headers:
            name += " (result)"
        headers.add(name)
        added.append(series.alias(name))
    return added
