"""The header row of a table of inputs: its words in both languages, and which column is which."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import lru_cache

from santei.inputs.years import as_year
from santei.language.texts import Text
from santei.problems import Problem, Problems
from santei.text.cells import Cell
from santei.text.numbers import normalise

# What writers put above each column. The last three are for people, and are not read.
HEADERS = {
    "name": Text("name", "名前"),
    "value": Text("value", "値"),
    "unit": Text("unit", "単位"),
    "source": Text("source", "出典"),
    "uncertainty": Text("uncertainty", "不確かさ"),
    "description": Text("description", "説明"),
    "default": Text("default", "デフォルト値"),
    "choices": Text("choices", "選択肢"),
}
# The value of a list's own row, which states that it has no item.
NO_ITEMS = Text("none", "なし")
# The value of a row LIST.ITEM, which states an item of which nothing else is given.
PRESENT = Text("present", "あり")
# How the calculated sheets of a report begin. Every number on them is a formula.
CALCULATED = "santei ▸"

_SYNONYMS = {
    "name": ("名称", "変数", "変数名", "項目", "項目名"),
    "value": ("数値", "入力値"),
    "source": ("出所", "根拠"),
    "uncertainty": ("不確実性",),
    "default": ("既定値",),
}
_ROLES = {
    word: role for role, text in HEADERS.items() for word in (text.en, text.ja, *_SYNONYMS.get(role, ()))
}
_HOLDS_YEAR = re.compile(
    r"(?<![0-9])(?:19|2[01])[0-9]{2}(?![0-9])|^(?:years?|年度?)$|令和|平成|^(?:r|fy|y|year) ?[0-9]"
)
_LOOKALIKES = str.maketrans("oli", "011")
_MOSTLY_DIGITS = re.compile(r"(?:fy ?)?(?:\D?\d){3,}\D{0,2}").fullmatch
_LONGEST = 60


@dataclass
class Header:
    """The position of each column that has a meaning."""

    cells: list[Cell]
    roles: dict[str, int] = field(default_factory=dict)
    years: dict[int, int] = field(default_factory=dict)
    problems: Problems = field(default_factory=Problems)

    @property
    def others(self) -> list[int]:
        """The columns whose header is blank or unknown."""
        known = set(self.roles.values())
        return [at for at, cell in enumerate(self.cells) if at not in known and as_year(cell.text) is None]

    def mistaken_for(self, at: int) -> str | None:
        """The column that an unknown one may have been meant as: a role that none has, or "year"."""
        word = fold(self.cells[at].text)
        if (
            _HOLDS_YEAR.search(word.translate(_LOOKALIKES))
            or _HOLDS_YEAR.search(word)
            or _MOSTLY_DIGITS(word)
        ):
            return "year"
        for known, role in _ROLES.items():
            if role in ("value", "unit", "source", "uncertainty") and role not in self.roles:
                holds = known in (re.findall("[a-z]+", word) if known.isascii() else word)
                if holds or _is_near(word, known):
                    return role
        return None


def fold(text: str) -> str:
    """A header or keyword in its plain form; Japanese tables space their words out (単　位)."""
    word = normalise(text[:_LONGEST]).casefold()
    return word if word.isascii() else "".join(word.split())


def says_no_items(text: str) -> bool:
    return fold(text).replace(" ", "") in ("[]", NO_ITEMS.en, NO_ITEMS.ja, "無し")


def read_header(row: list[Cell], *, exact: bool = False) -> Header | None:
    """The header that a row is, if it is one. Unless `exact`, a misspelt `name` or `value` is a problem."""
    texts = {at: fold(cell.text) for at, cell in enumerate(row) if cell.text[:1].isalpha()}
    misspelt = [] if exact else [at for at, word in texts.items() if _is_near(word, "name")]
    if not misspelt and not any(_ROLES.get(word) == "name" for word in texts.values()):
        return None
    header = Header(row)
    for at, word in enumerate(fold(cell.text) for cell in row):
        if word in _ROLES:
            first = header.roles.setdefault(_ROLES[word], at)
        elif (year := as_year(word)) is not None:
            first = header.years.setdefault(year, at)
        else:
            continue
        if first != at and _ROLES.get(word) not in ("description", "default", "choices"):
            message = f'the columns "{row[first].text}" and "{row[at].text}" mean the same'
            header.problems.append(Problem("bad-header", message, "rename or remove one", row[at].place))
    if "value" not in header.roles and not header.years:
        meant = (header.mistaken_for(at) for at in header.others)
        if exact or "name" not in header.roles or not {"value", "year"}.intersection(meant):
            return None
    if "name" not in header.roles:
        cell = row[header.roles.setdefault("name", misspelt[0])]
        message = f'the header "{cell.text}" is not known'
        header.problems.append(Problem("bad-header", message, "did you mean name?", cell.place))
    return header


@lru_cache(maxsize=4096)
def _is_near(word: str, known: str) -> bool:
    if abs(len(word) - len(known)) > 2 or len(set(known) - set(word)) > 1:
        return False
    return SequenceMatcher(None, word, known).ratio() >= 0.75
