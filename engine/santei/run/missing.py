"""How a missing value is told: with the defaults that wait for it, since giving those does as well."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TypeVar

from santei.inputs.model import Rows
from santei.language.model import Kind, Variable
from santei.problems import Problem
from santei.run.execute import Run
from santei.run.tape import REQUIRED, Cell, uniform

_T = TypeVar("_T")
_NAMED = 4
_SEARCHED = 100


class Missing:
    def __init__(self, run: Run) -> None:
        self._run = run

    def inputs(self, absent: list[tuple[Cell, Rows]]) -> Iterator[tuple[Cell, Rows, Problem]]:
        """Each problem with its cell and rows. A lone default leads, as the source prints its name."""
        by_path: dict[str, list[tuple[Cell, Rows]]] = {}
        for cell, rows in absent:
            by_path.setdefault(cell.path, []).append((cell, rows))
        cells, told = self._run.cells, list[tuple[Cell, Rows, Problem]]()
        waiting: dict[Cell, list[tuple[Cell, Rows]]] = {}
        for cell in (cell for path, cell in cells.items() if path in by_path):
            for defaults, rows in self._behind(by_path[cell.path]):
                if len(defaults) == 1:
                    waiting.setdefault(defaults[0], []).append((cell, rows))
                    continue
                message, hint = f"missing{_described(cell.variable)}", _how_to_give(cell.variable)
                if defaults:
                    message += f"; without it there is no default for {_names(defaults)}"
                    hint = f"give {_names(defaults)} directly, or else {cell.path}: {hint}"
                told.append((cell, rows, Problem("missing-input", message, hint)))
        for default, pairs in waiting.items():
            told += [
                (default, rows, _with_sources(default, some)) for some, rows in _alike(True, pairs) if some
            ]
        order = {path: position for position, path in enumerate(cells)}
        yield from sorted(told, key=lambda each: order[each[0].path])

    def hints(self, cell: Cell, rows: Rows) -> Iterator[tuple[Rows, str]]:
        """The ways out where a cell's own rule has no value for it."""
        for defaults, some in self._behind([(cell, rows)]):
            hint = _how_to_give(cell.variable)
            yield some, f"give {_names(defaults)} directly, or else {cell.path}: {hint}" if defaults else hint

    @cached_property
    def _users(self) -> dict[Cell, list[tuple[Cell, Rows]]]:
        """What requires each cell, and in which rows."""
        users: dict[Cell, list[tuple[Cell, Rows]]] = {}
        for cell in self._run.tape:
            if cell.uses and (required := uniform(cell.need == REQUIRED)) is not False:
                for position, used in enumerate(cell.uses):
                    rows = uniform(required & ((cell.caps or {}).get(position, REQUIRED) == REQUIRED))
                    if rows is not False and isinstance(used, Cell):
                        users.setdefault(used, []).append((cell, rows))
        return users

    def _behind(self, absent: list[tuple[Cell, Rows]]) -> list[tuple[list[Cell], Rows]]:
        """The defaults through which alone a path is needed; none where a result needs it by another way."""
        defaults: dict[str, Rows] = {}
        pending, seen, anywhere, directly = list(absent), dict(absent), False, False
        for _, rows in absent:
            anywhere = anywhere | rows
        while pending:
            current, rows = pending.pop()
            if current.path in self._run.program.model.results:
                directly = directly | rows
            for user, required in self._users.get(current, ()):
                if (new := uniform(rows & required & (seen.get(user, False) ^ True))) is False:
                    continue
                seen[user] = seen.get(user, False) | new
                if user.variable.kind is Kind.DEFAULT:
                    defaults[user.path] = defaults.get(user.path, False) | new
                else:
                    pending.append((user, new))
                if len(seen) > _SEARCHED * len(absent):
                    return [([], anywhere)]
        pairs = ((self._run.cells[path], rows & (directly ^ True)) for path, rows in defaults.items())
        return _alike(anywhere, pairs)


def _alike(rows: Rows, pairs: Iterable[tuple[_T, Rows]]) -> list[tuple[list[_T], Rows]]:
    """`rows`, split by which of the things hold in them."""
    groups = [(list[_T](), rows)]
    for thing, holds in pairs:
        halves = (((held, some & (holds ^ True)), ([*held, thing], some & holds)) for held, some in groups)
        groups = [
            (held, kept) for both in halves for held, some in both if (kept := uniform(some)) is not False
        ]
    return groups


def _with_sources(default: Cell, sources: list[Cell]) -> Problem:
    named = " and ".join(f"{each.path}{_described(each.variable)}" for each in sources)
    message = f"missing{_described(default.variable)}, and so {'are' if sources[1:] else 'is'} {named}"
    ways = [
        f"{each.path}: {each.variable.choices.hint()}" if each.variable.choices else each.path
        for each in sources
    ]
    unit = default.variable.unit
    own = f", in {unit}" if unit and unit.terms and not unit.measure else ""
    hint = f"give {default.path} directly{own}, or else {' and '.join(sorted(ways, key=len))}"
    return Problem("missing-input", f"{message}, from which its default comes", hint)


def _names(cells: list[Cell]) -> str:
    return " and ".join(each.path for each in cells[:_NAMED])


def _described(variable: Variable) -> str:
    return f" ({text})" if (text := variable.description.get()) else ""


def _how_to_give(variable: Variable) -> str:
    if variable.choices:
        return variable.choices.hint()
    unit = variable.unit
    if unit and unit.measure:
        return f"give it with its unit ({unit}, where {unit.measure} is t, kL, Nm3 or MWh)"
    return "give it as a plain number" if str(unit) == "1" else f"give it in {unit}, or in a like unit"
