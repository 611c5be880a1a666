"""What a workbook's cell stores, as text: numbers under their formats, strings, errors and formulas."""

from __future__ import annotations

import math
import re
import unicodedata
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import takewhile
from typing import Literal, NamedTuple

from santei.problems import Problem

Format = Literal["number", "percent", "date"]

# Of the built-in formats, 27-36 and 50-58 are East Asian dates, and 67 and up are Thai forms.
_BUILT_IN: dict[int, Format] = dict.fromkeys((9, 10, 67, 68), "percent")
_BUILT_IN.update(dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47), "date"))
_BUILT_IN.update(dict.fromkeys((*range(50, 59), *range(71, 82)), "date"))
# Quoted and escaped text, padding, and colours or locales; [h] is elapsed time.
_LITERALS = re.compile(r'"[^"]*"|[\\_*!].|\[(?![hms]+\])[^\[\]]*\]|general', re.IGNORECASE)
_DATE_CODES = re.compile(r"[ymdhs]|ge", re.IGNORECASE)
_DIGITS_SHOWN = re.compile(r"[0#?]|general", re.IGNORECASE)
_PIECE = re.compile(r'"[^"]*"|[\\_*!].|\[[^\[\]]*\]|general|.', re.IGNORECASE)
_RAISED = dict(zip(map(ord, "0123456789+-−"), "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", strict=True))
_ESCAPE = re.compile(r"_x(?![dD][89a-fA-F])([0-9a-fA-F]{4})_")


class Stored(NamedTuple):
    """A cell's content, before it has a place."""

    text: str
    number: bool = False
    fault: Problem | None = None
    formula: bool = False


class RichText:
    """Joins the runs of a string. A raised run stays raised, or 10⁴ would be 104."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._is_raised = False

    def feed(self, tag: str, parent: str, attributes: dict[str, str], text: str) -> None:
        if tag == "vertAlign":
            self._is_raised = attributes.get("val") == "superscript"
        # rPh holds the reading (furigana) that Japanese Excel keeps beside typed text.
        elif tag == "t" and parent != "rPh":
            if self._is_raised and text.strip():
                text = unicodedata.normalize("NFKC", text).translate(_RAISED)
                text = text if text.strip()[0] in _RAISED.values() else f"^{text}"
            self._pieces.append(text)
            self._is_raised = False

    def take(self) -> str:
        text, self._pieces = "".join(self._pieces), []
        return text


def format_kind(identifier: int, code: str | None) -> Format:
    """What a number format makes of a number; `code` is None for a built-in format."""
    if code is None:
        return _BUILT_IN.get(identifier, "number")
    code = _LITERALS.sub("", code)
    return "date" if _DATE_CODES.search(code) else "percent" if "%" in code else "number"


def with_shown_unit(cell: Stored, code: str) -> Stored:
    """A number with the unit that its format shows after it, as 0" kg" does."""
    suffix, is_scaled = _after_digits(code)
    if is_scaled:
        message = f"this cell holds {cell.text}, but its format shows it in thousands"
        return cell._replace(fault=Problem("bad-cell", message, "give it an ordinary number format"))
    return cell._replace(text=f"{cell.text} {suffix}") if suffix else cell


@lru_cache(maxsize=1024)
def _after_digits(code: str) -> tuple[str, bool]:
    """The words that a format shows after a positive number, and whether it divides that by thousands."""
    pieces = list(takewhile(lambda piece: piece != ";", _PIECE.findall(code)))
    last = max((at for at, piece in enumerate(pieces) if _DIGITS_SHOWN.fullmatch(piece)), default=len(pieces))
    after = [piece for piece in pieces[last + 1 :] if piece[0] not in "_*["]
    suffix = "".join(piece.strip('"') if piece[0] == '"' else piece[-1] for piece in after).strip()
    return suffix if re.search(r"[^\W\d]|[%％㌀-㏿℃]", suffix) else "", after[:1] == [","]


def stored_text(text: str) -> Stored:
    return Stored(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text).strip())


def stored_number(text: str, kind: Format, epoch: datetime) -> Stored:
    value = float(text)
    if not math.isfinite(value):
        return stored_error(text)
    if kind == "date":
        try:
            return stored_date((epoch + timedelta(days=value)).isoformat(" ", "minutes"))
        except OverflowError:
            return stored_date(text)
    exact = Decimal(repr(value or 0.0)).scaleb(2 if kind == "percent" else 0).normalize()
    shortest = f"{exact:f}" if -7 < exact.adjusted() < 21 else f"{exact:e}"
    return Stored(f"{shortest} %" if kind == "percent" else shortest, number=True)


def stored_date(text: str) -> Stored:
    hint = "format the cell as a number or as text, and type the value again"
    fault = Problem("bad-cell", "this cell holds a date or a time", hint)
    return Stored(text.removesuffix(" 00:00"), fault=fault)


def stored_error(text: str) -> Stored:
    hint = "mend the formula, or type the value"
    return Stored(text, fault=Problem("bad-cell", f"this cell holds the error {text}", hint))


def uncalculated(formula: str) -> Stored:
    hint = "open the workbook in a spreadsheet program, recalculate it and save it, or type the value"
    return Stored(f"={formula}", fault=Problem("bad-cell", "this formula has no stored value", hint))
