"""A file's text, with offsets into it turned into places."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from functools import cached_property
from itertools import accumulate

from santei import limits
from santei.problems import Place

_LONGEST_EXCERPT = 2 * limits.EXPRESSION_CHARACTERS
_BLANKS = " \t\n\r\x85\u2028\u2029"
_ANCHOR = re.compile(r"&\S+\s+(?:#.*\s+)*")
# One match for each character of a scalar's value that is not blank; group 1 is absent for escaped blanks.
_CHARACTER = re.compile(rf"([^{_BLANKS}])")
_QUOTED_CHARACTER = {
    "'": re.compile(rf"(''|[^{_BLANKS}])"),
    '"': re.compile(
        rf"\\(?:[tnrNLP{_BLANKS}]|(?:x|u00|U000000)(?:20|09|0[aAdD]|85)|(?:u|U0000)202[89])"
        rf"|(\\u[dD][89abAB]..\\u....|\\x..|\\u....|\\U........|\\.|[^{_BLANKS}])"
    ),
}


def plain_lines(text: str) -> str:
    """Text with no byte order mark and every line ending in a line feed."""
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


class Source:
    """The text of one file. Its lines are found once, when the first place is asked for."""

    def __init__(self, text: str, name: str) -> None:
        self.text = plain_lines(text)
        self.name = name

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def starts(self) -> list[int]:
        """The offset of each line."""
        return list(accumulate((len(line) + 1 for line in self.lines[:-1]), initial=0))

    def line_index(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def place(self, start: int, end: int | None = None) -> Place:
        """The place of a stretch of the text, cut at the end of its first line."""
        index = self.line_index(start)
        line, column = self.lines[index], start - self.starts[index]
        length = max(1, min((end or start) - start, len(line) - column))
        return Place(
            self.name, index + 1, column + 1, length, line if len(line) <= _LONGEST_EXCERPT else None
        )

    def place_in_scalar(self, start: int, end: int, value: str, span: tuple[int, int]) -> Place:
        """The place of `value[span]`, for the YAML or JSON scalar written from `start` to `end`.

        Folding and indentation change only blanks, so the other characters pair off in order.
        """
        if anchor := _ANCHOR.match(self.text, start, end):
            start = anchor.end()
        style = self.text[start : start + 1]
        if style in _QUOTED_CHARACTER:
            start, end = start + 1, end - 1
        elif style in ("|", ">"):
            start = self.text.find("\n", start, end) + 1 or end
        first = min(max(span[0], 0), len(value))
        last = min(max(span[1], first), len(value))
        if end - start == len(value) and self.text.startswith(value, start):
            return self.place(start + first, start + last)
        pattern = _QUOTED_CHARACTER.get(style, _CHARACTER)
        written = [match.span() for match in pattern.finditer(self.text, start, end) if match[1]]
        offsets = [match.start() for match in _CHARACTER.finditer(value)]
        covered = written[bisect_left(offsets, first) :]
        if not covered:
            return self.place(written[-1][1] if written else start)
        count = bisect_left(offsets, last) - bisect_left(offsets, first)
        return self.place(covered[0][0], covered[: max(count, 1)][-1][1])
