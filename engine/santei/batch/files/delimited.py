"""CSV and its kin, of any size: cut into blocks of whole rows, each of which Polars parses as text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import polars as pl

from santei.batch.cells import Notation
from santei.batch.files.source import FAULTS, NO_FAULTS, Source, empty_table, header_row
from santei.batch.headers import YEAR, read_headers
from santei.language.model import Model
from santei.problems import Place, Problem, SanteiError, refusal
from santei.text.cells import shown_marks
from santei.text.delimited import detect_dialect, parse_delimited
from santei.text.files import detect_encoding
from santei.text.formulas import FORMULA_STARTS
from santei.text.numbers import DecimalMark

_HEAD = 8_000
_BLOCK = 8_000_000
_QUOTED_LINES = 1000  # the most lines that one cell may span across the end of a block
# A carriage return is read as the end of a line, so it begins no cell.
_FORMULA_BYTES = [start.encode() for start in FORMULA_STARTS if start.isascii() and start != "\r"]
_SPLIT_NUMBER = re.compile(r"\d,\d").search
_TOO_LONG = Problem(
    "wrong-shape",
    "this row has more cells than there are headers",
    "a comma may have split a number in two: write 12500, not 12,500",
)
_BLANK = Problem(
    "unconfirmed",
    "this row is blank, so it is the base alone",
    "delete it, if it is no project",
    severity="warning",
)
_FAULTS: list[tuple[Problem, ...]] = [(_TOO_LONG,), (_BLANK,)]


def open_delimited(model: Model, path: Path) -> Source:
    encoding, has_quotes, is_harmless = _survey(path)
    head = next(_blocks(path, encoding, 0, _HEAD), ("", 1.0))[0]
    separator, rows = detect_dialect(head, str(path)).separator, parse_delimited(head, str(path)).rows
    if not rows:
        raise empty_table(str(path))
    top, _ = header_row(model, rows)
    cells = rows[top]
    # A column without a header is a slip, unless it is empty or lies beyond the last header.
    last = max(at for at, cell in enumerate(cells) if cell.text)
    kept = [at for at in range(last + 1) if any(row[at].text for row in rows[top:])]
    headers = read_headers(model, [cells[at].text for at in kept], [cells[at].place for at in kept])

    skip = (cells[0].place.line or 1) - 1
    lines = csv.reader(head.split("\n")[skip:], delimiter=separator, skipinitialspace=True)
    try:
        width = len(next(lines))
    except csv.Error:
        raise refusal(
            "syntax", "cannot read this row of headers", "check its quotes", cells[0].place
        ) from None
    names = {str(at): header.text for at, header in zip(kept, headers, strict=True)}
    file = _File(
        path, encoding, separator, skip + lines.line_num, width, names, any(h.path == YEAR for h in headers)
    )
    numeric = [header.text for header in headers if header.target and header.target.variable.unit]
    notation = file.notation(numeric) if has_quotes or separator != "," else Notation()
    return Source(headers, file.pieces, _FAULTS, notation, separator, encoding != "utf-8", is_harmless)


@dataclass(frozen=True)
class _File:
    path: Path
    encoding: str
    separator: str
    skip: int  # the lines down to the end of the header
    width: int
    names: dict[str, str]  # by position: the columns that have a header
    has_years: bool

    def pieces(self) -> Iterator[tuple[pl.DataFrame, float]]:
        line = self.skip
        for block, done in _blocks(self.path, self.encoding, self.skip, _BLOCK):
            frame = self._quickly(block)
            # Polars does not tell an empty line, which is no row, from a row of blank cells.
            if frame is None or (self.width > 1 and self._blanks(frame).any()):
                frame = self._exactly(block, line)
            line += block.count("\n")
            yield self._tidy(frame), done
        if line == self.skip:
            yield self._tidy(self._exactly("", line)), 1.0

    def notation(self, numeric: list[str]) -> Notation:
        """What the whole file shows of its decimal mark; the telling number may stand in its last row."""
        shown: set[DecimalMark] = set()
        for frame, _ in self.pieces():
            for texts in map(frame.get_column, numeric):
                unseen = "".join(sorted({".", ","} - shown))
                telling = texts.filter(texts.str.contains(f"[{unseen}．，]"))
                # Of a digit, it matters only whether it is a leading 0.
                forms = telling.str.replace_all("[1-9]", "1").unique().str.replace_all(r"\B0", "1").unique()
                shown |= shown_marks(form.strip() for form in forms)
            if len(shown) == 2:
                break
        if self.separator == ",":
            return Notation(None, "," in shown)
        return Notation(shown.pop()) if len(shown) == 1 else Notation(None, True)

    def _quickly(self, block: str) -> pl.DataFrame | None:
        schema = {str(at): pl.String for at in range(self.width)}
        data = f"{self.separator.join(schema)}\n{block}".encode()
        if '"' in block and not _is_quoted_regularly(data, self.separator):
            return None
        try:
            return pl.read_csv(data, separator=self.separator, schema=schema).with_columns(NO_FAULTS)
        except pl.exceptions.PolarsError:
            return None

    def _exactly(self, block: str, line: int) -> pl.DataFrame:
        """A block with a row that is too long, or with quotes in odd places, which Polars would misread."""
        lines = csv.reader(io.StringIO(block), delimiter=self.separator, skipinitialspace=True, strict=True)
        rows, faults, done = [], [], 0
        try:
            for row in lines:
                done = lines.line_num
                if self.width > 1 and len(row) < 2 and not "".join(row).strip():
                    continue
                extra = row[self.width :]
                is_split = extra and self.separator == "," and _SPLIT_NUMBER(",".join(row))
                faults.append(0 if is_split or "".join(extra).strip() else None)
                rows.append([cell or None for cell in row[: self.width]] + [None] * (self.width - len(row)))
        except csv.Error:
            hint = 'end the cell with a quote, and double any quote inside it: "a 2"" pipe"'
            place = Place(str(self.path), line + done + 1)
            raise refusal("syntax", "a quotation in this row is not closed properly", hint, place) from None
        frame = pl.DataFrame(rows, {str(at): pl.String for at in range(self.width)}, orient="row")
        return frame.with_columns(pl.Series(FAULTS, faults, pl.UInt32))

    def _tidy(self, frame: pl.DataFrame) -> pl.DataFrame:
        """The headed columns. A blank row is kept, but not among years, where it can only be spacing."""
        marks = pl.col(FAULTS)
        if stray := [str(at) for at in range(self.width) if str(at) not in self.names]:
            frame = frame.with_columns(
                pl.when(pl.any_horizontal(map(_holds, stray))).then(0).otherwise(marks).alias(FAULTS)
            )
        if (blanks := self._blanks(frame)).any():
            marked = pl.when(blanks).then(1).otherwise(marks).alias(FAULTS)
            frame = frame.filter(~blanks) if self.has_years else frame.with_columns(marked)
        return frame.select(*self.names, marks.cast(pl.UInt32)).rename(self.names)

    def _blanks(self, frame: pl.DataFrame) -> pl.Series:
        blanks = frame.select(~_holds(next(iter(self.names))) & pl.col(FAULTS).is_null()).to_series()
        if blanks.any():  # the first column settles most blocks
            blanks &= ~frame.select(pl.any_horizontal(map(_holds, self.names))).to_series()
        return blanks


def _holds(name: str) -> pl.Expr:
    return pl.col(name).str.strip_chars().fill_null("") != ""


def _survey(path: Path) -> tuple[str, bool, bool]:
    """The file's encoding, whether it has quotes, and whether no cell of it can look like a formula.

    The encoding is judged by the first block that is not plain ASCII.
    """
    encoding, has_quotes, is_harmless = "", False, True
    with path.open("rb") as file:
        while not (encoding and has_quotes) and (block := file.read(_BLOCK) + file.readline(_BLOCK)):
            has_quotes = has_quotes or b'"' in block
            is_harmless = is_harmless and not any(start in block for start in _FORMULA_BYTES)
            if not encoding and (not block.isascii() or b"\0" in block):
                try:
                    encoding = detect_encoding(block, str(path), partial=bool(file.peek(1)))
                except SanteiError as error:
                    if file.tell() == len(block):
                        raise
                    raise SanteiError(replace(p, place=Place(str(path))) for p in error.problems) from None
    return encoding or "utf-8", has_quotes, is_harmless and not encoding


def _blocks(path: Path, encoding: str, skip: int, size: int) -> Iterator[tuple[str, float]]:
    """The text below `skip` lines, in whole rows."""
    total = path.stat().st_size
    try:
        with path.open("rb") as raw, io.TextIOWrapper(raw, encoding) as file:
            for _ in range(skip):
                file.readline()
            while block := file.read(size):
                parts = [block, file.readline()]
                while parts[-1] == "\n":  # empty lines count only if a row follows them
                    parts.append(file.readline())
                is_open = ('"' in block or '"' in parts[-1]) and sum(part.count('"') for part in parts) % 2
                while is_open and len(parts) < _QUOTED_LINES:
                    parts.append(file.readline())
                    is_open = (is_open + parts[-1].count('"')) % 2
                block = "".join(parts)
                if parts[-1].endswith("\n"):
                    yield block, raw.tell() / total
                elif last := block.rstrip("\n"):
                    yield last + "\n", 1.0
    except UnicodeError:
        message = f"the file begins in {encoding.removesuffix('-sig').upper()}, but does not keep to it"
        hint = 'save the file as UTF-8 (in Excel: "CSV UTF-8")'
        raise refusal("bad-encoding", message, hint, Place(str(path))) from None


def _is_quoted_regularly(data: bytes, separator: str) -> bool:
    """Whether each quote opens a cell, closes one or is doubled. The data begins and ends with none."""
    octets = np.frombuffer(data, np.uint8)
    quotes, edges = np.flatnonzero(octets == ord('"')), list(f'{separator}\n"'.encode())
    neighbours = np.concatenate([octets[quotes[::2] - 1], octets[quotes[1::2] + 1]])
    return len(quotes) % 2 == 0 and bool(np.isin(neighbours, edges).all())
