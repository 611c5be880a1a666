"""The unit of a log's column: as the input states it, or as the log shows it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

import polars as pl

from santei.logs.export import Export, fold, unit_column
from santei.logs.keys import LoggedInput
from santei.logs.readings import SIGNALS, cell_numbers
from santei.logs.rollup import can_roll_up, is_rate
from santei.messages import Message, listing, phrase
from santei.problems import Problem, Problems, SanteiError, refusal
from santei.text.cells import split_unit
from santei.text.numbers import normalise, split_quantity
from santei.units.captions import caption_unit
from santei.units.spelling import parse_given
from santei.units.unit import Unit

_LISTED = 5
_LONGEST_HEADING = 200
_HAS_MULTIPLE = re.compile(r"000|10\^|[千万億]|thousand|million", re.IGNORECASE).search
_WORDS = re.compile(r"[^\s_()\[\]:;,]+").findall
_WORD_STARTS = re.compile(r"(?<![A-Za-z0-9])(?![0-9])|(?=[%°])").finditer


def column_unit(export: Export, column: int, logged: LoggedInput, declared: Unit, warnings: Problems) -> str:
    """The unit that the input states, or else the log; or else the variable's, where that is beyond doubt."""
    shown = shown_units(export, column)
    known = [unit for text in shown if (unit := _parsed(text, declared))]
    if logged.unit:
        conflicts = Problems(_conflicts(logged, parse_given(logged.unit, declared), shown, known))
        conflicts.raise_errors()
        warnings += conflicts
        return logged.unit
    if known:
        return known[0].text
    if shown:
        raise _needs_unit(phrase('"{text}" is not known as the unit of this column', text=shown[0]), logged)
    if own := _unit_of_cells(export, column):
        return own
    if other := _other_unit_in_words(export, column, declared):
        message = phrase("the log's heading suggests {unit} as the unit of this column", unit=other.text)
        raise _needs_unit(message, logged)
    if declared.is_duration and _are_zeros_and_ones(export, column):
        message = phrase("readings of 0 and 1 could be lengths of time, or a signal that is off or on")
        hint = phrase("add unit: 1 for a signal, or else the unit of time")
        raise refusal("missing-unit", message, hint, logged.locate())
    if declared.measure or declared.year_power or (logged.register and is_rate(declared)):
        raise _needs_unit(phrase("the log does not say the unit of this column"), logged)
    return declared.text


def shown_units(export: Export, column: int) -> list[str]:
    """What the log shows that may be a column's unit, the nearest to its readings first."""
    heading, shown = export.headings[column], []
    if (at := unit_column(export)) is not None and at != column:
        units = sorted(export.cells(at).cast(pl.String).str.strip_chars().drop_nulls().unique())
        if len(units) > 1:
            message = phrase("the rows have several units: {units}", units=listing(units[:_LISTED]))
            raise refusal(
                "unit-conflict", message, phrase("take the rows of one unit with where"), export.place(0, at)
            )
        shown += units
    for text in reversed(heading.below):
        name, bracketed = split_unit(text)
        is_flag = len(name) == 1 and name != "%" and len(heading.below) > 1
        shown.append(bracketed or ("" if is_flag else name))
    shown += [split_unit(heading.name)[1], next(filter(None, map(caption_unit, export.titles)), "")]
    return [text for text in shown if text.strip("-")]


def _needs_unit(message: Message, logged: LoggedInput) -> SanteiError:
    hint = phrase("add unit: with that of the readings, such as m3 for amounts or m3/h for rates")
    return refusal("missing-unit", message, hint, logged.locate())


def _conflicts(logged: LoggedInput, stated: Unit, shown: list[str], known: list[Unit]) -> Iterator[Problem]:
    """A stated unit against the log's own. Only the same quantity at another scale is surely an error."""
    if known:
        text, is_sure = known[0].text, known[0].physical == stated.physical
        differs = bool(known[0].terms) and not _is_same_scale(known[0], stated)
    else:
        text, is_sure = next(filter(_HAS_MULTIPLE, map(normalise, shown)), ""), False
        differs = bool(text) and not _HAS_MULTIPLE(normalise(logged.unit))
    if differs:
        message = phrase(
            "the log gives this column in {shown}, but its unit is stated as {stated}",
            shown=text,
            stated=stated.text,
        )
        hint = phrase("state the unit that the readings are in; santei converts it")
        yield Problem(
            "unit-conflict", message, hint, logged.locate("unit"), severity="error" if is_sure else "warning"
        )


def _other_unit_in_words(export: Export, column: int, declared: Unit) -> Unit | None:
    """A unit other than the variable's that ends a word above the column, as in Energy_kWh or 電力量kWh.

    It may as well be part of a name, so it is only a reason to ask.
    """
    for text in (*export.headings[column].texts, *export.titles):
        for word in _WORDS(normalise(text[:_LONGEST_HEADING])):
            endings = (_parsed(word[start.start() :], declared) for start in _WORD_STARTS(word))
            unit = next((each for each in endings if each and each.terms), None)
            if unit and not _is_same_scale(unit, declared) and can_roll_up(unit, declared):
                return unit
    return None


def _unit_of_cells(export: Export, column: int) -> str:
    """The first cell's unit, if no cell is a bare number: a spreadsheet's percentages, or ON and OFF."""
    cells = export.cells(column).drop_nulls()
    if len(cells) and cell_numbers(cells, export).is_null().all():
        if any(fold(text) in SIGNALS for text in cells.cast(pl.String).unique().head(_LISTED)):
            return "1"
        with suppress(SanteiError):
            return split_quantity(str(cells[0]), export.notation.decimal)[1]
    return ""


def _are_zeros_and_ones(export: Export, column: int) -> bool:
    numbers = cell_numbers(export.cells(column), export).drop_nulls().drop_nans()
    return numbers.is_in([0.0, 1.0]).all() and bool(numbers.sum())


def _is_same_scale(one: Unit, other: Unit) -> bool:
    return (one.factor, one.offset) == (other.factor, other.offset)


def _parsed(text: str, declared: Unit) -> Unit | None:
    try:
        return parse_given(text, declared)
    except SanteiError:
        return None
