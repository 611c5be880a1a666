"""The sheet of tables and choices. A cell shows a choice as its label; a formula holds yes as TRUE."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from functools import cached_property

from santei.language.choices import BOOLEAN, Choices
from santei.language.model import Model, Table, TableColumn
from santei.language.texts import Text
from santei.messages import phrase, phrase_in
from santei.needs.wording import options, unit_text
from santei.render.workbook.formulas import (
    LONGEST_TEXT,
    OPEN_END,
    ZERO,
    Formula,
    binary,
    call,
    filled,
    literal,
    when,
)
from santei.render.workbook.grids import reference
from santei.render.workbook.page import FIRST_ROW, Worksheet

NO_FIGURE = "–"
KEY, LABEL, _FIRST_FIGURE = range(3)  # the columns; a table with other keys has them in the first two
_WILDCARDS = frozenset("~*?")
_MATCHES = {
    "up_to": phrase_in("a table's key", "Up to"),
    "from": phrase_in("a table's key", "From"),
    "exact": phrase_in("a table's key", "Exactly"),
    "linear": phrase_in("a table's key", "Interpolated between"),
}


@dataclass(frozen=True)
class Block:
    """A table, or choices that belong to none. `top` is the row of its first key."""

    top: int
    choices: Choices
    labels: list[str]  # as cells hold the choices
    title: str
    table: Table | None = None

    @property
    def is_by_choice(self) -> bool:
        return self.table is None or [bool(key.choices) for key in self.table.keys] == [True]

    @cached_property
    def order(self) -> list[int]:
        """Its rows' positions as they stand on the sheet, where numbers rise."""
        rows = range(len(self.labels))
        return (
            list(rows)
            if self.table is None or self.is_by_choice
            else sorted(rows, key=self.table.row_keys.__getitem__)
        )

    @cached_property
    def is_plain(self) -> bool:
        """Whether = and MATCH tell its texts apart. They ignore case and width, and MATCH has wildcards."""
        owners: dict[str, int] = {}
        for position, texts in enumerate(zip(self.choices.keys, self.labels, strict=True)):
            for text in texts:
                if len(text.encode("utf-16-le")) > 2 * LONGEST_TEXT or not text.isprintable():
                    return False
                if _WILDCARDS.intersection(text) or owners.setdefault(_skeleton(text), position) != position:
                    return False
        return True


def _skeleton(text: str) -> str:
    """A text without case, width, accents and the difference between the two kana."""
    letters = (
        each for each in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(each)
    )
    return "".join(chr(ord(each) + 0x60) if "ぁ" <= each <= "ゖ" else each for each in letters)


class Tables:
    def __init__(self, model: Model, lang: str, sheet: str) -> None:
        self.lang, self.sheet = lang, sheet
        self._blocks: list[Block] = []
        self._of_choices: dict[Choices, Block] = {}
        self._next = 2
        self._last = max((_columns(table)[None] for table in model.tables.values()), default=_FIRST_FIGURE)
        self.of_tables = {
            name: self._add(
                table.rows if len(table.keys) > 1 else table.keys[0].choices or table.rows, name, table
            )
            for name, table in model.tables.items()
        }
        named = [(each.choices, key) for key, each in model.variables.items()]
        for name, table in model.tables.items():
            named += [(each.choices, name) for each in table.keys]
            named += [(each.choices, title) for title, each in table.columns.items()]
        for choices, title in [*named, (BOOLEAN, "")]:
            if choices and choices not in self._of_choices:
                self._add(choices, title)

    def block(self, choices: Choices) -> Block:
        return self._of_choices[choices]

    def column(self, block: Block, column: int) -> Formula:
        return reference(self.sheet, (block.top, column), (block.top + len(block.labels) - 1, column))

    def labels(self, choices: Choices) -> Formula:
        return self.column(self.block(choices), LABEL)

    def label(self, choices: Choices, position: int) -> Formula:
        block = self.block(choices)
        is_literal = block.is_plain
        return (
            literal(block.labels[position])
            if is_literal
            else reference(self.sheet, (block.top + position, LABEL))
        )

    def chosen(self, choices: Choices, position: int) -> Formula:
        """A choice as formulas hold it."""
        return literal(bool(position)) if choices.is_boolean else self.label(choices, position)

    def shown(self, choices: Choices | None, held: Formula) -> Formula:
        """What a cell shows of a value, which for a truth value is a label such as yes."""
        if choices and choices.is_boolean:
            return when(held, self.label(choices, 1), self.label(choices, 0))
        return held

    def held(self, choices: Choices | None, shown: Formula) -> Formula:
        """The reverse of `shown`."""
        return self.same(choices, shown, self.label(choices, 1)) if choices and choices.is_boolean else shown

    def same(self, choices: Choices, left: Formula, right: Formula) -> Formula:
        return binary(left, "=", right) if self.block(choices).is_plain else call("EXACT", left, right)

    def relabelled(self, label: Formula, source: Choices | None, target: Choices | None) -> Formula:
        """A choice under the label that its key has among other choices."""
        if not source or not target or source.is_boolean:
            return label
        old, new = self.block(source), self.block(target)
        if set(zip(source.keys, old.labels, strict=True)) <= set(zip(target.keys, new.labels, strict=True)):
            return label
        key = call("INDEX", self.column(old, KEY), self.row(old, LABEL, label))
        return call("INDEX", self.labels(target), self.row(new, KEY, key))

    def position(self, choices: Choices, typed: Formula) -> Formula:
        """The position of a typed label or key, from 1; 0 if it is neither."""
        block = self.block(choices)
        texts = reference(self.sheet, (block.top, KEY), (block.top + len(block.labels) - 1, LABEL))
        is_same = "LOWER(TRIM({0}))=LOWER(TRIM({1}))" if block.is_plain else "EXACT(TRIM({0}),TRIM({1}))"
        found = filled("SUMPRODUCT(MAX({0}*{1}))", filled(is_same, texts, typed), self._numbered(block))
        return (
            filled('MAX({0},(TRIM({1})="0")+2*(TRIM({1})="1"))', found, typed)
            if choices.is_boolean
            else found
        )

    def row(self, block: Block, column: int, text: Formula) -> Formula:
        """The position, from 1, of a text that is exactly one of a block's keys or labels."""
        texts = self.column(block, column)
        return (
            call("MATCH", text, texts, ZERO)
            if block.is_plain
            else self.last_row(block, call("EXACT", texts, text))
        )

    def last_row(self, block: Block, holds: Formula) -> Formula:
        """The position of the last row for which a test of a column holds; an error if there is none."""
        return _highest(holds, self._numbered(block))

    def first_row(self, block: Block, holds: Formula) -> Formula:
        end = literal(len(block.labels) + 1)
        return binary(end, "-", _highest(holds, binary(end, "-", self._numbered(block))))

    def figure(self, table: Table, title: str, row: Formula) -> Formula:
        return call("INDEX", self.column(self.of_tables[table.name], _columns(table)[title]), row)

    def measure(self, table: Table, title: str, row: Formula) -> Formula:
        """The measure of a figure, in a column whose rows each have their own."""
        return call("INDEX", self.column(self.of_tables[table.name], _columns(table)[title] + 1), row)

    def figures(self) -> Formula:
        """The range that holds every figure and numeric key."""
        return reference(self.sheet, (FIRST_ROW, KEY), (self._next + 1, self._last))

    def write(self, page: Worksheet) -> None:
        page.widths([36, 40, *[13] * (self._last - _FIRST_FIGURE), 70])
        about = phrase(
            "The figures that the formulas look up, and the choices. A dash means that none is published."
        )
        page.title(self.sheet, about.get(self.lang))
        for block in self._blocks:
            table, last = block.table, self._last
            name = table.title.get(self.lang) if table else phrase("Choices").get(self.lang)
            page.band(
                block.top - 3, f"{name} ({block.title})" if name and block.title else name or block.title
            )
            headers = self._write_keys(page, block)
            if table:
                headers |= self._write_figures(page, block, table) | self._write_sources(page, block, table)
            page.header(
                block.top - 1, [headers.get(at, "") for at in range(last + 1)], range(_FIRST_FIGURE, last)
            )

    def _write_keys(self, page: Worksheet, block: Block) -> dict[int, str]:
        """Returns the headers of its columns, as do the next two."""
        if block.table is None or block.is_by_choice:
            for row, texts in enumerate(zip(block.choices.keys, block.labels, strict=True), block.top):
                for column, text in enumerate(texts):
                    page.text(row, column, text)
            return {KEY: phrase("Key").get(self.lang), LABEL: phrase("Label").get(self.lang)}
        headers = {}
        for column, key in enumerate(block.table.keys):
            title = phrase("Key") if key.choices else _MATCHES[key.match]
            headers[column] = f"{title.get(self.lang)} {unit_text(key.unit)}".strip()
            for row, at in enumerate(block.order, block.top):
                number = max(-OPEN_END, min(block.table.row_keys[at][column], OPEN_END))
                page.constant(row, column, self._label_or(key.choices, number), "text left")
        return headers

    def _write_figures(self, page: Worksheet, block: Block, table: Table) -> dict[int, str]:
        headers, columns = {}, _columns(table)
        for title, column in table.columns.items():
            at = columns[title]
            headers[at] = f"{title}\n{unit_text(column.unit)}".strip()
            if _has_measure(column):
                headers[at + 1] = (column.unit and column.unit.measure) or ""
            for row, position in enumerate(block.order, block.top):
                figure = column.figures.get(table.rows.keys[position])
                value = NO_FIGURE if figure is None else self._label_or(column.choices, figure.value)
                page.constant(row, at, value, "figure entered")
                if _has_measure(column):
                    measure = figure.measure if figure else None
                    page.text(row, at + 1, NO_FIGURE if measure is None else measure.symbol, "note inset")
        return headers

    def _write_sources(self, page: Worksheet, block: Block, table: Table) -> dict[int, str]:
        """A source that a whole column shares stands once, above the table."""
        lang, shared, mixed = self.lang, dict[Text, list[str]](), []
        for title, column in table.columns.items():
            if len(sources := {figure.source for figure in column.figures.values()}) == 1:
                shared.setdefault(sources.pop(), []).append(title)
            else:
                mixed.append(column)
        lines = [table.description.get(lang), phrase("Source: {source}", source=table.source).get(lang)]
        lines += [f"{', '.join(titles)}: {s.get(lang)}" for s, titles in shared.items() if s != table.source]
        page.paragraph(block.top - 2, "\n".join(filter(None, lines)), "note")
        for row, key in enumerate(map(table.rows.keys.__getitem__, block.order), block.top):
            cited = (column.figures[key].source for column in mixed if key in column.figures)
            own = [source for source in cited if source != table.source]
            text = Text.join([*own, table.row_notes.get(key, Text())], "; ").get(lang)
            page.text(row, self._last, text, "note inset")
        return {self._last: phrase("Source").get(lang)}

    def _add(self, choices: Choices, title: str, table: Table | None = None) -> Block:
        self._blocks.append(
            block := Block(self._next + 4, choices, options(choices, self.lang), title, table)
        )
        self._next += 4 + len(choices.keys)
        if block.is_by_choice:
            self._of_choices.setdefault(choices, block)
        return block

    def _numbered(self, block: Block) -> Formula:
        """1, 2, 3 and so on, for a block's rows."""
        return filled(
            "ROW({0})-ROW({1})", self.column(block, KEY), reference(self.sheet, (block.top - 1, KEY))
        )

    def _label_or(self, choices: Choices | None, number: float) -> float | str:
        return self.block(choices).labels[int(number)] if choices else number


def _highest(holds: Formula, numbers: Formula) -> Formula:
    # Dividing twice makes an error of 0, for which INDEX would give the whole column.
    return filled("ROUND(1/(1/SUMPRODUCT(MAX({0}*{1}))),0)", holds, numbers)


def _has_measure(column: TableColumn) -> bool:
    return bool(column.unit and column.unit.measure)


def _columns(table: Table) -> dict[str | None, int]:
    """Where each column stands, and under None where they end. One with a measure has that beside it."""
    found: dict[str | None, int] = {}
    at = _FIRST_FIGURE
    for title, column in table.columns.items():
        found[title] = at
        at += 1 + _has_measure(column)
    return found | {None: at}
