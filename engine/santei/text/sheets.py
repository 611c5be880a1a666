"""Tables from delimited files and workbooks, as one kind of sheet."""

from __future__ import annotations

from pathlib import Path

from santei.problems import Place, refusal
from santei.text.cells import Cell, Sheet
from santei.text.delimited import Dialect, detect_dialect, parse_delimited
from santei.text.files import read_bytes, read_text

__all__ = ["Cell", "Dialect", "Sheet", "detect_dialect", "read_sheets"]


def read_sheets(path: Path) -> list[Sheet]:
    """The one sheet of a .csv, .tsv or .txt file, or every sheet of an .xlsx or .xlsm workbook."""
    suffix = path.suffix.lower()
    if suffix in (".csv", ".tsv", ".txt"):
        return [parse_delimited(read_text(path), str(path))]
    if suffix in (".xlsx", ".xlsm"):
        from santei.text.workbooks import parse_workbook

        return parse_workbook(read_bytes(path), str(path))
    message = f"cannot read a table from {suffix} files" if suffix else "this file's name has no extension"
    hint = "open it in a spreadsheet program and save it as .xlsx or .csv"
    raise refusal("unsupported-format", message, hint, Place(str(path)))
