"""A table's headers: `project`, `year`, and paths with an optional unit, such as `S [kg/day]`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from santei.inputs.paths import Target, resolve
from santei.language.model import Model
from santei.problems import Place, Problems, SanteiError, refusal
from santei.text.numbers import normalise
from santei.units.values import conversion

PROJECT, YEAR, ERROR = "project", "year", "error"
REMARK = "#"  # begins the header of a column that is carried along unread

_LABELS = {PROJECT: PROJECT, "プロジェクト": PROJECT, "事業": PROJECT, YEAR: YEAR, "年": YEAR, "年度": YEAR}
_SUGGESTIONS = 30  # looking for the nearest name is slow
_WITH_UNIT = re.compile(r"(.*)[\[［]([^\[\]［］]*)[\]］]", re.DOTALL).fullmatch


@dataclass(frozen=True, slots=True)
class Header:
    text: str  # as written
    path: str  # or PROJECT, or YEAR; a remark's is its text
    target: Target | None = None
    unit: str = ""


def read_headers(model: Model, texts: Sequence[str], places: Sequence[Place] = ()) -> list[Header]:
    """What each column holds. A slip in a header concerns every row, so it stops the batch."""
    problems, headers = Problems(), dict[str, Header]()
    for position, text in enumerate(texts):
        with problems.gather(places[position] if places else None):
            header = _header(model, text.strip(), position, suggest=len(problems) < _SUGGESTIONS)
            if header.path in headers:
                raise refusal("duplicate", "it has two columns", "keep one", path=header.path)
            headers[header.path] = header
            with problems.gather(places[position] if places else None, header.path):
                _check_unit(header)
    problems.raise_errors()
    return list(headers.values())


def is_header(model: Model, text: str) -> bool:
    try:
        _header(model, text, 0, suggest=False)
    except SanteiError:
        return False
    return not text.startswith(REMARK)


def _header(model: Model, text: str, position: int, suggest: bool) -> Header:
    if not text:
        raise refusal(
            "wrong-shape", f"column {position + 1} has no header", "head it with a path, or remove it"
        )
    if text.startswith(REMARK):
        return Header(text, text)
    if text == ERROR:
        hint = "remove the columns that it added, which would otherwise be taken for inputs"
        raise refusal("wrong-shape", "this table holds the results of an earlier batch", hint, path=ERROR)
    if text not in model.members[None] and (label := _LABELS.get(normalise(text).casefold())):
        return Header(text, label)
    if text == "years" or text in model.lists:
        hint = "head the column year" if text == "years" else f"head its columns {text}.ITEM.NAME"
        raise refusal(
            "wrong-shape", "a list does not fit in a cell", f"{hint}, or give it in the base", path=text
        )
    match = _WITH_UNIT(text)
    try:
        target = resolve(model, match[1].strip() if match else text, suggest=suggest)
    except SanteiError as error:
        problem, carry = (
            error.problems[0],
            f"(to carry a column along unread, begin its header with {REMARK})",
        )
        raise SanteiError([replace(problem, hint=f"{problem.hint or ''} {carry}".strip())]) from None
    return Header(text, target.path, target, match[2].strip() if match else "")


def _check_unit(header: Header) -> None:
    if header.target and header.unit:
        if header.target.variable.unit is None:
            raise refusal("unit-mismatch", "a choice has no unit", f"remove [{header.unit}]")
        conversion(header.unit, header.target.variable.unit)
