"""A table in a file, whatever its format."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from santei.batch.cells import Notation
from santei.batch.headers import ERROR, REMARK, Header, is_header, read_headers
from santei.language.model import Model
from santei.problems import Place, Problem, refusal
from santei.text.cells import Cell
from santei.text.files import read_bytes

DELIMITED, WORKBOOKS, PARQUET = (".csv", ".tsv", ".txt"), (".xlsx", ".xlsm"), (".parquet", ".pq")
# A piece's last column: the position of the row's faults in `Source.faults`. No header can have this name.
FAULTS = ERROR
NO_FAULTS = pl.lit(None, pl.UInt32).alias(FAULTS)

_TITLE_ROWS = 30
_PARQUET_CELLS = 2_000_000


@dataclass
class Source:
    headers: list[Header]
    # Each piece of rows, with the share of the file that is read by its end.
    pieces: Callable[[], Iterator[tuple[pl.DataFrame, float]]]
    faults: list[tuple[Problem, ...]] = field(default_factory=list)
    notation: Notation = field(default_factory=Notation)
    separator: str = ","
    needs_mark: bool = False  # Excel takes a CSV file for UTF-8 only by its byte order mark
    is_harmless: bool = False  # known to hold no character with which a formula could begin


def open_source(model: Model, path: Path) -> Source:
    suffix = path.suffix.lower()
    if suffix in WORKBOOKS:
        return _workbook(model, path)
    if suffix not in (*DELIMITED, *PARQUET):
        hint = "save it as .csv, .tsv, .parquet or .xlsx"
        raise refusal(
            "unsupported-format", "cannot read a table from this kind of file", hint, Place(str(path))
        )
    try:
        path.open("rb").close()
    except (OSError, ValueError):
        read_bytes(path)  # which says why
        raise
    if suffix in PARQUET:
        return _parquet(model, path)
    from santei.batch.files.delimited import open_delimited

    return open_delimited(model, path)


def header_row(model: Model, rows: list[list[Cell]]) -> tuple[int, int]:
    """The row that heads the table, below any titles, and how many of its cells are known headers."""

    def score(at: int) -> tuple[int, int]:
        texts = [cell.text for cell in rows[at] if cell.text]
        known = sum(is_header(model, text) for text in texts)
        return known, len(texts) if not known else 0

    best = max(range(min(len(rows), _TITLE_ROWS)), key=score)
    return best, score(best)[0]


def empty_table(name: str) -> Exception:
    hint = "head a column with the path of each input that varies"
    return refusal("wrong-shape", "the table is empty", hint, Place(name))


def _workbook(model: Model, path: Path) -> Source:
    """Read by the reader of single inputs: Polars shows an error or an unsaved formula as a blank."""
    from santei.text.sheets import read_sheets

    sheets = [(sheet, *header_row(model, sheet.rows)) for sheet in read_sheets(path) if sheet.rows]
    if not sheets:
        raise empty_table(str(path))
    tables = [each for each in sheets if each[2] > 1] or [each for each in sheets if each[2]] or sheets[:1]
    if len(tables) > 1:
        message = f"the sheets {tables[0][0].name} and {tables[1][0].name} both look like the table"
        raise refusal("wrong-shape", message, "save each in a file of its own", Place(str(path)))
    sheet, top, _ = tables[0]
    columns = [cells for cells in zip(*sheet.rows[top:], strict=True) if any(cell.text for cell in cells)]
    headers = read_headers(model, [cells[0].text for cells in columns], [cells[0].place for cells in columns])
    faults: list[list[Problem]] = [[] for _ in columns[0][1:]]
    texts = {}
    for header, (_, *cells) in zip(headers, columns, strict=True):
        texts[header.text] = pl.Series([cell.text or None for cell in cells], dtype=pl.String)
        for row, cell in enumerate(cells):
            # A name such as 1.234 is no number, so its separator is in no doubt.
            is_read = header.target or (cell.fault and cell.fault.code != "ambiguous-number")
            if cell.fault and is_read and not header.path.startswith(REMARK):
                faults[row].append(cell.fault.at(None, header.path))
    at = pl.Series([row if found else None for row, found in enumerate(faults)], dtype=pl.UInt32)
    frame = pl.DataFrame(texts | {FAULTS: at})
    is_ascii = all(cell.text.isascii() for cells in columns for cell in cells)
    return Source(headers, lambda: iter([(frame, 1.0)]), list(map(tuple, faults)), needs_mark=not is_ascii)


def _parquet(model: Model, path: Path) -> Source:
    scan = pl.scan_parquet(path.resolve(), glob=False, hive_partitioning=False)
    place = Place(str(path))
    damaged = refusal("unreadable-file", "this is not a Parquet file, or is damaged", "write it again", place)
    try:
        schema, count = scan.collect_schema(), scan.select(pl.len()).collect().item()
    except (pl.exceptions.PolarsError, OSError):
        raise damaged from None
    # pandas and Dask store a frame's index under such names.
    names = [name for name in schema if not name.startswith(("__index_level_", "__null_dask_index__"))]
    if not names:
        raise empty_table(str(path))
    headers = read_headers(model, names, [place] * len(names))
    for name in names:
        if schema[name].is_nested() or schema[name] in (pl.Binary, pl.Duration):
            raise refusal(
                "wrong-shape", f"its cells are of type {schema[name]}", "store numbers or text", place, name
            )
    scan = scan.select(
        *(pl.nth(schema.names().index(n)).alias(h.text) for n, h in zip(names, headers, strict=True))
    )

    def pieces() -> Iterator[tuple[pl.DataFrame, float]]:
        size = max(1000, _PARQUET_CELLS // max(len(names), 8))
        for start in range(0, count or 1, size):
            try:
                frame = scan.slice(start, size).collect()
            except (pl.exceptions.PolarsError, OSError):
                raise damaged from None
            yield frame.with_columns(NO_FAULTS), min(1.0, (start + size) / (count or 1))

    return Source(headers, pieces)
