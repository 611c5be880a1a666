"""The sheet of tables and choices, and the look-ups into it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from santei.language.choices import Choices
from santei.language.model import Column, Model, Table
from santei.language.texts import Text
from santei.render.words import unit_text, word
from santei.render.workbook.formulas import ZERO, Formula, call, literal, reference, stated
from santei.render.workbook.page import FIRST_ROW, Page
from santei.render.workbook.words import say

NO_FIGURE = "–"
_FIRST_FIGURE = 2  # after the key and its label


@dataclass(frozen=True)
class Block:
    """A table, or choices that belong to none. `top` is the row of its first key."""

    top: int
    choices: Choices
    title: str
    table: Table | None = None


class Tables:
    def __init__(self, model: Model, lang: str) -> None:
        self.model, self.lang, self.sheet = model, lang, say("Tables", lang)
        self._blocks: dict[str | Choices, Block] = {}
        self._next = 2
        self._last = max((_columns(table)[None] for table in model.tables.values()), default=_FIRST_FIGURE)
        for table in model.tables.values():
            self._add(table.name, table.rows, table.name, table)
        for variable in model.variables.values():
            if (choices := variable.choices) and not choices.is_boolean:
                self._add(choices.table or choices, choices, variable.key)

    def block(self, choices: Choices) -> Block:
        return self._blocks[choices.table or choices]

    def keys(self, choices: Choices) -> Formula:
        return self._range(self.block(choices), 0, list(choices.keys))

    def figures(self) -> Formula:
        """The range that holds every figure."""
        return reference(self.sheet, (FIRST_ROW, _FIRST_FIGURE), None, (self._next + 1, self._last))

    def position(self, choices: Choices, typed: Formula, value: int) -> Formula:
        """The position of a typed choice, from 1; 0 if it is none. MATCH would take * for any key."""
        keys = self.keys(choices).text
        first = reference(self.sheet, (self.block(choices).top, 0), None).text
        text = f"SUMPRODUCT((LOWER({keys})=LOWER(TRIM({typed.text})))*(ROW({keys})-ROW({first})+1))"
        return Formula(text, value, depth=typed.depth + 4)

    def figure(self, table: Table, title: str, key: Formula) -> Formula:
        figures = [_figure(table.columns[title], row) for row in table.rows.keys]
        return self._look_up(table, _columns(table)[title], figures, key)

    def unit(self, table: Table, title: str, key: Formula) -> Formula:
        """The unit of a figure, in a column whose rows each have their own measure."""
        units = [_unit(table.columns[title], row) for row in table.rows.keys]
        return self._look_up(table, _columns(table)[title] + 1, units, key)

    def write(self, page: Page) -> None:
        page.widths([36, 40, *[13] * (self._last - _FIRST_FIGURE), 70])
        page.title(say("Tables", self.lang), say("tables help", self.lang))
        for block in self._blocks.values():
            self._write_block(page, block)

    def _write_block(self, page: Page, block: Block) -> None:
        lang, table, top, last = self.lang, block.table, block.top, self._last
        name = table.title.get(lang) if table else word("Choices", lang)
        page.band(top - 3, block.title if name in ("", block.title) else f"{name} ({block.title})")
        for row, (key, label) in enumerate(zip(block.choices.keys, block.choices.labels, strict=True), top):
            page.text(row, 0, key)
            page.text(row, 1, label.get(lang))
        headers = {0: say("Key", lang), 1: say("Label", lang)}
        if table:
            headers |= self._write_figures(page, table, top) | self._write_sources(page, table, top)
        page.header(top - 1, [headers.get(at, "") for at in range(last + 1)], range(_FIRST_FIGURE, last))

    def _write_figures(self, page: Page, table: Table, top: int) -> dict[int, str]:
        """Returns the headers of its columns, as does `_write_sources`."""
        headers, columns = {}, _columns(table)
        for title, column in table.columns.items():
            at = columns[title]
            headers[at] = f"{title}\n{unit_text(column.unit)}".strip()
            for row, key in enumerate(table.rows.keys, top):
                page.constant(row, at, _figure(column, key))
                if _has_measure(column):
                    page.text(row, at + 1, _unit(column, key), "note inset")
        return headers

    def _write_sources(self, page: Page, table: Table, top: int) -> dict[int, str]:
        """A source that a whole column shares stands once, above the table."""
        lang, shared, mixed = self.lang, dict[Text, list[str]](), []
        for title, column in table.columns.items():
            if len(sources := {figure.source for figure in column.figures.values()}) == 1:
                shared.setdefault(sources.pop(), []).append(title)
            else:
                mixed.append(column)
        lines = [table.description.get(lang), f"{word('Source', lang)}: {table.source.get(lang)}"]
        lines += [f"{', '.join(titles)}: {s.get(lang)}" for s, titles in shared.items() if s != table.source]
        page.paragraph(top - 2, "\n".join(filter(None, lines)), "note")
        for row, key in enumerate(table.rows.keys, top):
            cited = (column.figures[key].source for column in mixed if key in column.figures)
            own = [source for source in cited if source != table.source]
            text = Text.join([*own, table.row_notes.get(key, Text())], "; ").get(lang)
            page.text(row, self._last, text, "note inset")
        return {self._last: word("Source", lang)}

    def _add(self, key: str | Choices, choices: Choices, title: str, table: Table | None = None) -> None:
        if key not in self._blocks:
            self._blocks[key] = Block(self._next + 4, choices, title, table)
            self._next += 4 + len(choices.keys)

    def _range(self, block: Block, column: int, values: list[Any]) -> Formula:
        return reference(self.sheet, (block.top, column), values, (block.top + len(values) - 1, column))

    def _look_up(self, table: Table, column: int, values: list[Any], key: Formula) -> Formula:
        block, keys = self._blocks[table.name], table.rows.keys
        if table.rows.is_boolean:
            key = stated("IF", str(key.value).lower(), key, literal("true"), literal("false"))
        for wildcard in "~*?":
            if any(wildcard in row for row in keys):
                key = stated("SUBSTITUTE", key.value, key, literal(wildcard), literal("~" + wildcard))
        row = call("MATCH", key, self._range(block, 0, list(keys)), ZERO)
        return call("INDEX", self._range(block, column, values), row)


def held(choices: Choices, position: float) -> str | bool:
    """A choice as a cell holds it: its key, or a truth value."""
    return bool(position) if choices.is_boolean else choices.keys[int(position)]


def _has_measure(column: Column) -> bool:
    return bool(column.unit and column.unit.measure)


def _columns(table: Table) -> dict[str | None, int]:
    """Where each column stands, and under None where they end. One with a measure has its units beside it."""
    found: dict[str | None, int] = {}
    at = _FIRST_FIGURE
    for title, column in table.columns.items():
        found[title] = at
        at += 1 + _has_measure(column)
    return found | {None: at}


def _figure(column: Column, row: str) -> float | str | bool:
    if (figure := column.figures.get(row)) is None:
        return NO_FIGURE
    return held(column.choices, figure.value) if column.choices else figure.value


def _unit(column: Column, row: str) -> str:
    figure = column.figures.get(row)
    if figure is None or figure.measure is None or column.unit is None:
        return NO_FIGURE
    return str(column.unit.with_measure(figure.measure))
