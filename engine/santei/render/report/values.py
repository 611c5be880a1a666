"""A run's inputs and defaults as tables, each value with its source."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TypeVar

from santei.analysis.working import DIGITS
from santei.language.model import Variable
from santei.language.uncertainty import Uncertainty
from santei.render.report import document as doc
from santei.render.report.document import Block, Code, Column, Row, Span, aside
from santei.render.report.voice import Voice, signed
from santei.render.words import aligned, value_text
from santei.run.single import Calculation, Plain, Value
from santei.run.tape import UNUSED, Cell, TableUse
from santei.text.documents import written

_T = TypeVar("_T")
_ACROSS, _MOST_NAMES = 5, 6
_GIVEN_DIGITS = 12


def numbers(values: Sequence[Plain]) -> list[str]:
    """Results, as `santei run` prints them."""
    return [signed(text) for text in aligned(values)]


def grids(
    corner: Span,
    down: Sequence[Span],
    across: Sequence[Span],
    columns: Sequence[Sequence[Span]],
    most: int = _ACROSS,
) -> Iterator[doc.Table]:
    """A table of figures, in as many parts as a page needs."""
    size = math.ceil(len(across) / math.ceil(len(across) / most))
    for start in range(0, len(across), size):
        part = slice(start, start + size)
        rows = [Row([label, *(column[at] for column in columns[part])]) for at, label in enumerate(down)]
        yield doc.Table([Column(corner), *(Column(title, "number") for title in across[part])], rows)


def by_year(voice: Voice, years: Sequence[int], values: Sequence[Value]) -> Iterator[doc.Table]:
    """Values year by year, laid out whichever way takes fewer tables."""
    labels: list[Span] = [
        (voice.symbol(value.variable), aside(item_of(value), voice.unit(value.unit))) for value in values
    ]
    shown = [[cell_text(cell) for cell in value.cells] for value in values]
    titles = [str(year) for year in years]
    if len(years) <= max(_ACROSS, len(values)):
        return grids("", labels, titles, list(zip(*shown, strict=True)))
    return grids(voice.word("Year"), titles, labels, shown)


def listing(
    voice: Voice, calculation: Calculation, values: Sequence[Value], defines: set[str]
) -> Iterator[Block]:
    """A row for each variable, and for each item that differs. Its symbols are taken out of `defines`."""
    rows = []
    for variable, own in by_variable(voice, values).items():
        sources = {value.source for value in own}
        shared = voice.cited(sources.pop()) if len(own) > 1 and len(sources) == 1 else ""
        entries = [_entry(voice, calculation, value, cite=not shared) for value in own]
        anchor = variable.key if variable.key in defines else None
        defines.discard(variable.key)
        name = voice.named(variable, variable.key.removeprefix(variable.prefix))
        symbol = "" if variable.choices and not variable.symbol else voice.symbol(variable)
        if variable.list_name is None:
            details, number, unit = entries[0]
            rows.append(Row([symbol, (name, details), number, unit], defines=anchor))
            continue
        rows.append(Row([symbol, (name, aside(shared)), "", ""], defines=anchor))
        for (details, number, unit), items in runs(voice, entries, map(item_of, own)):
            rows.append(Row(["", (items, details), number, unit], "part"))
    yield doc.Table(voice.value_columns(), rows)
    if varying := [value for value in values if len(set(value.by_year)) > 1]:
        first, *rest = by_year(voice, calculation.years or (), varying)
        yield from [replace(first, caption=doc.Strong(voice.say("Values by year", "年別の値"))), *rest]


def runs(voice: Voice, things: Iterable[_T], names: Iterable[str]) -> Iterator[tuple[_T, str]]:
    """Neighbours that are alike, once, with all their names."""
    for thing, pairs in groupby(zip(things, names, strict=True), key=lambda pair: pair[0]):
        first, *others = (name for _, name in pairs)
        if len(others) < _MOST_NAMES:
            yield thing, voice.comma.join([first, *others])
        else:
            yield (
                thing,
                voice.say(
                    "all {2} from {0} to {1}",
                    "{0} から {1} までの {2} 件",
                    first,
                    others[-1],
                    len(others) + 1,
                ),
            )


def by_variable(voice: Voice, values: Sequence[Value]) -> dict[Variable, list[Value]]:
    """In the order of writing."""
    found: dict[Variable, list[Value]] = {variable: [] for variable in voice.model.variables.values()}
    for value in values:
        found[value.variable].append(value)
    return {variable: own for variable, own in found.items() if own}


def item_of(value: Value) -> str:
    return value.cells[0].item.name if value.cells[0].item else ""


def spread(voice: Voice, uncertainty: Uncertainty | None, brief: bool = False) -> str:
    """An uncertainty as it was stated."""
    if uncertainty is None:
        return ""
    if isinstance(stated := uncertainty.stated, str):
        return f"±{stated}"
    names = {"normal": "正規", "lognormal": "対数正規", "uniform": "一様", "triangular": "三角"}
    name = voice.say(uncertainty.distribution, names[uncertainty.distribution] + "分布")
    limits = voice.say("{} to {}", "{}〜{}", stated["low"], stated["high"])
    return limits if brief else voice.say("{} ({})", "{}（{}）", limits, name)


def _entry(voice: Voice, calculation: Calculation, value: Value, cite: bool) -> tuple[Span, Span, Span]:
    """What follows a value's name: its details, its number and its unit."""
    cells, choices = [c for c in dict.fromkeys(value.cells) if c.value == c.value], value.variable.choices
    steady = len(set(value.by_year)) == 1
    details: list[Span] = []
    if value.origin == "override":
        details.append(doc.Strong(voice.word("override"), doc.Tone.BAD))
    if any(cell.given for cell in cells) and not all(cell.given for cell in cells):
        years = calculation.years or ()
        others = voice.comma.join(str(years[cell.year]) for cell in cells if not cell.given)
        details.append(voice.say("not given in {}", "{}年は入力なし", others))
    supplied = [cell.supplied for cell in cells if cell.supplied]
    typed = [written(each.written) for each in supplied if each.written is not None]
    if typed and not choices and typed != [f"{cells[0].value:.{_GIVEN_DIGITS}g} {value.unit}"]:
        details.append(voice.say("given as {}", "入力：{}", voice.comma.join(dict.fromkeys(typed))))
    details += dict.fromkeys(spread(voice, each.uncertainty) for each in supplied)
    details += dict.fromkeys(row for cell in cells for row in _looked_up(voice, cell))
    details.append(voice.cited(value.source) if cite else "")
    if not steady:
        return aside(*details), voice.say("by year", "年別"), voice.unit(value.unit)
    if choices and not choices.is_boolean:  # a label may be a sentence, too long for the column of numbers
        chosen = voice.choice(choices, int(cells[0].value))
        return (voice.colon, doc.Strong(chosen), aside(*details)), "", ""
    number = voice.choice(choices, int(cells[0].value)) if choices else cell_text(cells[0])
    return aside(*details), number, voice.unit(value.unit)


def _looked_up(voice: Voice, cell: Cell) -> Iterator[Span]:
    for used in cell.uses:
        if isinstance(used, TableUse) and used.need != UNUSED and used.rows == used.rows:
            row = voice.model.tables[used.table].rows.keys[int(used.rows)]
            yield Code(f"{used.table}[{row}].{used.column}")


def cell_text(cell: Cell) -> Span:
    if cell.value != cell.value:
        return "–"
    if choices := cell.variable.choices:
        return Code(choices.keys[int(cell.value)])
    # What a user typed keeps its digits.
    exact = cell.given and cell.supplied is not None and cell.supplied.written is None
    return signed(value_text(cell.value + 0.0, _GIVEN_DIGITS if exact else DIGITS))
