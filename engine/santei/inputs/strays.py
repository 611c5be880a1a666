"""Values that stand where a table of inputs is not read, and must not be dropped in silence."""

from __future__ import annotations

import re
from collections.abc import Iterator

from santei.inputs.headers import Header, fold
from santei.inputs.paths import find, is_known
from santei.inputs.years import as_year
from santei.language import nodes
from santei.language.model import Model
from santei.language.writing import write
from santei.problems import Problem, SanteiError
from santei.text.cells import Cell
from santei.text.formulas import from_text
from santei.text.numbers import normalise
from santei.units.spelling import parse_unit
from santei.units.values import read_value

Row = list[Cell]

_SPLIT_NUMBER = re.compile(r"-?(?:[1-9][0-9]{0,2},[0-9]{3}(?:\.[0-9]+)?(?: \S+)?|0,[0-9]+)").fullmatch
_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9] ?%?").fullmatch


def in_columns(header: Header, rows: list[Row]) -> Iterator[Problem]:
    """The columns that cannot be left unread in silence."""
    yield from header.problems
    for at in header.others:
        head, filled = header.cells[at], [row[at] for row in rows if row[at].text]
        meant = header.mistaken_for(at) if head.text and filled else None
        if filled and not head.text:
            hint = "move it under its header, or head the column (any word, such as note, has it ignored)"
            yield filled[0].fault or Problem(
                "bad-header", "this cell has no header above it", hint, filled[0].place
            )
        elif meant == "year":
            hint = "head each year's column 2025, FY2025 or 2025年度; name no year in other headers"
            yield Problem("bad-header", f'the column "{head.text}" is not that of a year', hint, head.place)
        elif meant or (filled and "unit" not in header.roles and _holds_units(filled)):
            hint = f"did you mean {meant or 'unit'}? To have the column ignored, head it description"
            yield Problem("bad-header", f'the column "{head.text}" would not be read', hint, head.place)


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).terms)
    except SanteiError:
        return False


def _holds_units(cells: list[Cell]) -> bool:
    texts = list(dict.fromkeys(cell.text for cell in cells))[:50]
    return sum(map(_is_unit, texts)) * 2 >= len(texts)


def over_formulas(rows: list[Row]) -> Iterator[Problem]:
    """Numbers typed into a report's calculated sheet."""
    message = "a number was typed over a formula, where it is not read"
    hint = "undo it; to override a value, add its row to the sheet of inputs"
    for cell in (cell for row in rows for cell in row if cell.number and not cell.formula):
        yield Problem("typed-over", message, hint, cell.place)


def above_header(model: Model, row: Row) -> Iterator[Problem]:
    filled = [cell for cell in row if cell.text]
    if len(filled) > 1 and (is_known(model, name := filled[0].text) or fold(name) == "years"):
        message = "this row stands above the header, where it is not read"
        yield Problem("bad-row", message, "move it below the header", filled[0].place, name)


def in_caption(model: Model, cell: Cell) -> Iterator[Problem]:
    """A heading or a footnote that is a whole input typed into one cell."""
    match = re.match(r"([^\s:=,;]+) *(?:[:=,;\t] *\S|\s[-+]?[0-9])", normalise(cell.text[:200]))
    if match and is_known(model, match[1]):
        hint = "put the value in the value column"
        yield Problem("bad-row", "its name and value share one cell", hint, cell.place, match[1])


def after_comma(header: Header, row: Row) -> Problem | None:
    """The end of a number that a comma has pushed into the column after the values."""
    last = max([header.roles.get("value", -1), *header.years.values()])
    if last + 1 == len(row):
        return None
    value, after = row[last], row[last + 1]
    joined = f"{value.text},{after.text}"
    if (
        not value.fault
        and _SPLIT_NUMBER(joined)
        and value.place.cell is None
        and joined in (value.place.excerpt or "")
    ):
        message = f'the comma in "{joined}" ends the cell, and may have split a number in two'
        return Problem(
            "ambiguous-number", message, "write numbers without commas, such as 12500 or 0.5", value.place
        )
    return None


def in_other_column(model: Model, path: str, cells: dict[str, Cell]) -> Problem | None:
    """A value under another header, in a row that has none of its own."""
    unit, source = cells.get("unit"), cells.get("source")
    if unit and unit.text[:1].isdecimal() and unit.text != "1" and not _is_unit(unit.text):
        return _not_read(unit, "unit")
    if source and _NUMBER(source.text):
        return _not_read(source, "source")
    return _over_default(model, path, cells["default"]) if "default" in cells else None


def _not_read(cell: Cell, role: str) -> Problem:
    return Problem(
        "bad-row", f"a number stands in the {role} column", "move it to the value column", cell.place
    )


def beside_years(row: Row, values: list[Cell]) -> Iterator[Problem]:
    """Years that run on across the row `years`."""
    for cell in row:
        if cell not in values and as_year(cell.text) is not None:
            hint = "write all the years in the value column, as 2025-2030"
            yield Problem("bad-row", "a year in this column is not read", hint, cell.place, "years")
            return


def _over_default(model: Model, path: str, cell: Cell) -> Problem | None:
    """A value typed over the default that a template shows."""
    target, text = find(model, path), cell.text.partition(" (")[0]
    if target is None or cell.formula:  # a report shows the default in force as a formula
        return None
    variable = target.variable
    tree = variable.rule.tree if variable.rule else None
    if tree is not None and f"{from_text(cell.text)} ".startswith(f"{write(model, tree)} "):
        return None
    if variable.choices:
        typed: float | None = variable.choices.find(text)
        is_default = isinstance(tree, nodes.Choice) and typed == variable.choices.find(tree.text)
    else:
        assert variable.unit
        try:
            typed = read_value(text, variable.unit).value
        except SanteiError:
            return None
        is_default = isinstance(tree, nodes.Number) and typed == tree.value
    if typed is None or is_default:
        return None
    message = f"{text} is not the methodology's default, and this column is not read"
    return Problem(
        "bad-row", message, "to use it, put it in the value column; otherwise clear it", cell.place
    )
