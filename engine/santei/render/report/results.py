"""A run's results: the headline, the table, the terms that make up the main one, and the years."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate

from sympy import Symbol

from santei.analysis.terms import Term, terms
from santei.analysis.unfolding import Unfolder
from santei.render.report import charts
from santei.render.report import document as doc
from santei.render.report.document import Block, Column, Row, Span, Tone, aside
from santei.render.report.values import grids, numbers
from santei.render.report.voice import Voice
from santei.run.single import Calculation, Value
from santei.units.unit import Unit

_MOST_TERMS, _MOST_COLUMNS = 8, 60


def overall(voice: Voice, calculation: Calculation, value: Value) -> tuple[float, Unit | None, str, int]:
    """A result's total, or else its last value; with its unit, and its years in words and as a count."""
    years = calculation.years or ()
    if len(years) > 1 and value.unit and value.total is not None:
        period = voice.say("total, {}", "{}の合計", voice.period(years))
        return value.total, value.unit.times_year(), period, len(years)
    return value.cells[-1].value + 0.0, value.unit, voice.period(years[-1:]) if years else "", 1


def headline(voice: Voice, calculation: Calculation) -> Block:
    main = calculation.values[voice.model.results[0]]
    _, unit, period, _ = overall(voice, calculation, main)
    label = (doc.Strong(voice.described(main.variable)), " ", _symbol(voice, main), aside(period))
    return doc.Headline(label, _stated(voice, calculation, main), voice.unit(unit))


def results(voice: Voice, calculation: Calculation, unfolder: Unfolder) -> Iterator[Block]:
    values, years = [calculation.values[path] for path in voice.model.results], calculation.years or ()
    rows = []
    for value in values:
        _, unit, period, _ = overall(voice, calculation, value)
        described = (voice.described(value.variable), aside(period if len(years) > 1 else ""))
        rows.append(
            Row([_symbol(voice, value), described, _stated(voice, calculation, value), voice.unit(unit)])
        )
    yield doc.Table(voice.value_columns(), rows)
    yield from _by_term(voice, calculation, unfolder, values[0])
    if len(years) > 1:
        yield _by_year(voice, values, years)
        titles: list[Span] = [(_symbol(voice, value), aside(voice.unit(value.unit))) for value in values]
        columns = [numbers(value.by_year) for value in values]
        yield from grids(voice.word("Year"), [str(year) for year in years], titles, columns)


def _by_term(voice: Voice, calculation: Calculation, unfolder: Unfolder, main: Value) -> Iterator[Block]:
    """A waterfall: each term starts where the one before it ends."""
    total, unit, period, count = overall(voice, calculation, main)
    found = terms(unfolder, main.cells[-count:])
    while len(found) == 1 and found[0].parts:
        found = found[0].parts
    if len(found) < 2:
        return
    steps: list[tuple[Span, float, float, bool]] = []  # label, start, amount, whether it is a part
    for label, start, term in _in_turn(voice, found, 0):
        steps.append((label, start, term.amount, False))
        if term.item is None and len(parts := _finest(term)) > 1:
            steps += [(text, at, part.amount, True) for text, at, part in _in_turn(voice, parts, start)]
    ends = [start + amount for _, start, amount, _ in steps]
    if not all(map(math.isfinite, ends)):
        return
    axis = charts.Axis.over([0, total, *ends])
    *shown, shown_total = numbers([*(amount for _, _, amount, _ in steps), total])
    rows = []
    for (label, start, amount, is_part), number in zip(steps, shown, strict=True):
        tones = (Tone.UP, Tone.UP_PART) if amount > 0 else (Tone.DOWN, Tone.DOWN_PART)
        bar = charts.bars(axis, [(start, start + amount, tones[is_part])])
        rows.append(Row([label, bar, "+" * (amount > 0) + number], "part" if is_part else "plain"))
    name = (voice.described(main.variable), " ", _symbol(voice, main))
    rows.append(Row([name, charts.bars(axis, [(0, total, Tone.MAIN)]), shown_total], "total"))
    title = voice.say("{}, term by term", "{}の項別内訳", voice.described(main.variable))
    remark = voice.say("terms that are zero are left out", "値が 0 の項は省略")
    caption = (doc.Strong(title), aside(voice.unit(unit), period, remark))
    yield doc.Table([Column(kind="prose"), Column(kind="chart"), Column(kind="number")], rows, caption)


def _finest(term: Term) -> list[Term]:
    """A term's parts, themselves taken apart for as long as they stay few and have names."""
    parts = list(term.parts)
    while len(parts) == 1 and parts[0].parts:
        parts = list(parts[0].parts)
    finer = []
    for part in parts:
        inner = _finest(part)
        has_names = len(inner) > 1 and all(isinstance(each.written, Symbol) for each in inner)
        finer += inner if has_names else [part]
    return finer if len(finer) <= _MOST_TERMS else parts


def _in_turn(voice: Voice, found: Sequence[Term], start: float) -> Iterator[tuple[Span, float, Term]]:
    """Each term's label and start. Of many, the smallest are gathered into one."""
    labelled = [(_label(voice, term), term) for term in found]
    if len(found) > _MOST_TERMS + 1:
        largest = set(sorted(range(len(found)), key=lambda at: -abs(found[at].amount))[:_MOST_TERMS])
        rest = [term.amount for at, term in enumerate(found) if at not in largest]
        others = voice.say("{} smaller terms", "その他 {} 項", len(rest))
        labelled = [*(labelled[at] for at in sorted(largest)), (others, Term(None, None, sum(rest)))]
    starts = accumulate((term.amount for _, term in labelled), initial=start)
    return ((label, at, term) for (label, term), at in zip(labelled, starts, strict=False))


def _label(voice: Voice, term: Term) -> Span:
    written = voice.setter.expression(term.written)
    if term.item is not None:
        return (term.item, voice.colon, written)
    if isinstance(term.written, Symbol):
        return (voice.described(voice.model.variables[term.written.name]), " ", written)
    return written


def _by_year(voice: Voice, values: list[Value], years: Sequence[int]) -> Block:
    main = values[0]
    alike = [value for value in values if _same_size(value.unit, main.unit)][: len(charts.SERIES)]
    alike = alike if len(alike) * len(years) <= _MOST_COLUMNS else [main]
    series = [[cell.value for cell in value.cells] for value in alike]
    legend = charts.legend(zip(charts.SERIES, (voice.described(v.variable) for v in alike), strict=False))
    axis = charts.Axis.over([0, *series[0]])
    rows = [
        Row([str(year), charts.bars(axis, [(0, amount, Tone.MAIN)]), number])
        for year, amount, number in zip(years, series[0], numbers(series[0]), strict=True)
    ]
    columns = [Column(voice.word("Year")), Column(kind="chart"), Column(_symbol(voice, main), "number")]
    caption = (doc.Strong(voice.say("Results by year", "年別の算定結果")), aside(voice.unit(main.unit)))
    return doc.Figure(
        caption, [charts.columns([str(y) for y in years], series)], doc.Table(columns, rows), legend
    )


def _stated(voice: Voice, calculation: Calculation, value: Value) -> str:
    """With as many decimals as the other results in its unit."""
    results = (calculation.values[path] for path in voice.model.results)
    alike = [value, *(other for other in results if _same_size(other.unit, value.unit))]
    return numbers([overall(voice, calculation, each)[0] for each in alike])[0]


def _same_size(one: Unit | None, other: Unit | None) -> bool:
    return bool(one and other and one.dimensions == other.dimensions and one.factor == other.factor)


def _symbol(voice: Voice, value: Value) -> Span:
    return voice.setter.symbol(value.variable.key)
