"""A saved workbook's formulas and stored values, and whether a program has merely respelled a formula."""

from __future__ import annotations

import re
from collections.abc import Iterator
from math import isclose
from pathlib import Path

from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from santei.render.workbook.formulas import CellValue
from santei.render.workbook.page import CellContent, Corner
from santei.text.files import read_bytes
from santei.text.packages import Package
from santei.text.stored import is_on, stored_text
from santei.text.workbooks import refusing_damage

Cells = dict[Corner, CellContent]

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")|(?P<sheet>(?:'(?:[^']|'')*'|[\w.]+)!)"""
    r"|(?P<cell>\$?[A-Z]{1,3}\$?[0-9]+(?![\w.(]))|(?P<number>[0-9.]+(?:E[-+]?[0-9]+)?)|[\w.]+|\S"
)
_TRUTH_AS_A_CALL = re.compile(r"\b(TRUE|FALSE)\(\)")


def read_cells(path: Path) -> dict[str, Cells]:
    """The filled cells of each sheet."""
    with refusing_damage(name := str(path)):
        package = Package(read_bytes(path), name)
        relations = package.relations(main := package.main)
        part = dict(relations.values()).get("sharedStrings")
        strings, sheets = list(_strings(package, part)) if part else [], {}
        for tag, _, attributes, _ in package.elements(main):
            if tag == "sheet":
                own = next(value for key, value in attributes.items() if key.endswith(":id"))
                sheets[attributes["name"]] = relations[own]
        return {
            name: _cells(package, part, strings)
            for name, (kind, part) in sheets.items()
            if kind == "worksheet"
        }


def holds_a_text(path: Path, text: str) -> bool:
    """Whether some cell may hold just this text. It is far quicker than reading the cells."""
    with refusing_damage(name := str(path)):
        package = Package(read_bytes(path), name)
        part = package.related(package.main).get("sharedStrings")
        return part is None or text in _strings(package, part)


def is_same_formula(one: str | None, other: str | None) -> bool:
    """Programs quote sheets' names, spell truth values and shorten numbers each in their own way."""
    if one == other or one is None or other is None:
        return one == other
    left, right = list(_tokens(one)), list(_tokens(other))
    return len(left) == len(right) and all(
        isclose(a, b, rel_tol=2e-14, abs_tol=1e-20)
        if isinstance(a, float) and isinstance(b, float)
        else a == b
        for a, b in zip(left, right, strict=True)
    )


def _tokens(formula: str) -> Iterator[str | float]:
    for match in _TOKEN.finditer(_TRUTH_AS_A_CALL.sub(r"\1", formula)):
        text = match[0]
        if match.lastgroup == "number" and text.count(".") < 2 and text != ".":
            yield float(text)
        else:
            yield text if match.lastgroup == "text" else re.sub(r"^_XLFN\.|['$]", "", text.upper())


def _strings(package: Package, part: str) -> Iterator[str]:
    runs: list[str] = []
    for tag, parent, _, text in package.elements(part):
        if tag == "t" and parent != "rPh":
            runs.append(text)
        elif tag == "si":
            yield "".join(runs)
            runs = []


def _cells(package: Package, part: str, strings: list[str]) -> Cells:
    cells: Cells = {}
    shared: dict[str, tuple[Corner, str]] = {}  # Excel saves like formulas once, with their first cell
    formula, group, stored = None, None, ""
    for tag, parent, attributes, text in package.elements(part):
        if (tag, parent) == ("f", "c"):
            formula, group = text, attributes.get("si")
        elif (tag, parent) == ("v", "c") or (tag == "t" and parent != "rPh"):
            stored += text
        elif tag == "c":
            if formula is not None or stored:
                corner = xl_cell_to_rowcol(attributes["r"])
                if group is not None and formula is not None:
                    formula = _copied(*shared.setdefault(group, (corner, formula)), corner)
                value = _value(attributes.get("t", "n"), stored, strings)
                cells[corner] = CellContent(None if formula is None else f"={formula}", value)
            formula, group, stored = None, None, ""
    return cells


def _value(kind: str, stored: str, strings: list[str]) -> CellValue | None:
    if not stored:
        return "" if kind == "str" else None
    if kind in ("n", "b"):
        return float(stored) if kind == "n" else is_on(stored)
    return stored_text(strings[int(stored)] if kind == "s" else stored).text


def _copied(first: Corner, formula: str, corner: Corner) -> str:
    def moved(match: re.Match[str]) -> str:
        if match.lastgroup != "cell":
            return match[0]
        row, column = xl_cell_to_rowcol(text := match[0])
        row += (corner[0] - first[0]) * ("$" not in text[1:])
        return str(xl_rowcol_to_cell(row, column + (corner[1] - first[1]) * (text[0] != "$")))

    return _TOKEN.sub(moved, formula)
