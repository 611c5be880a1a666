"""Tables of published figures, from a document to the model."""

from __future__ import annotations

from typing import Any

from santei.language.choices import Choices
from santei.language.model import Column, Figure, Table
from santei.language.texts import Text
from santei.language.uncertainty import read_uncertainty
from santei.problems import Problem, Problems, did_you_mean, refusal
from santei.text.documents import Document, written
from santei.units.spelling import parse_declared
from santei.units.unit import Unit
from santei.units.values import read_value

_ROW_KEYS = ("label", "source", "note")
_LIMITS = ("low", "high")


def read_table(
    name: str, document: Document, keys: tuple[str, ...], measures: tuple[str, ...], problems: Problems
) -> Table:
    """The table that stands at `keys` of a validated document."""
    raw: Any = document.data
    for key in keys:
        raw = raw[key]
    rows, source = raw["rows"], Text.read(raw.get("source"))
    for row, cells in rows.items():
        for key in (key for key in cells if key not in raw["columns"] and key not in _ROW_KEYS):
            hint = did_you_mean(key, [*raw["columns"], *_ROW_KEYS], "add it under columns")
            place = document.place(*keys, "rows", row, key, key=True)
            problems.append(Problem("unknown-key", f"there is no column {key}", hint, place, name))
    columns: dict[str, Column] = {}
    for title, declared in raw["columns"].items():
        spec = declared if isinstance(declared, dict) else {"unit": declared}
        figures: dict[str, dict[str, Figure]] = {title: {}}
        unit = choices = None
        with problems.gather(document.place(*keys, "columns", title), f"{name}.{title}"):
            if title in _ROW_KEYS:
                raise refusal("reserved-name", f"a column cannot be called {title}", "rename it")
            unit, choices = read_type(spec, measures)
            for row, cells in ((row, cells) for row, cells in rows.items() if title in cells):
                cited = Text.read(cells.get("source")) or Text.read(spec.get("source")) or source
                with problems.gather(document.place(*keys, "rows", row, title), f"{name}[{row}].{title}"):
                    for suffix, figure in _figures(cells[title], unit, choices, spec, cited).items():
                        figures.setdefault(title + suffix, {})[row] = figure
        description = Text.read(spec.get("description"))
        columns |= {key: Column(unit, choices, description, cells) for key, cells in figures.items()}
    labels = tuple(Text.read(cells.get("label")) for cells in rows.values())
    return Table(
        name=name,
        title=Text.read(raw.get("title")),
        description=Text.read(raw.get("description")),
        source=source,
        rows=Choices(tuple(rows), labels, name),
        row_notes={row: Text.read(cells["note"]) for row, cells in rows.items() if "note" in cells},
        columns=columns,
    )


def read_type(spec: dict[str, Any], measures: tuple[str, ...]) -> tuple[Unit | None, Choices | None]:
    """The unit, or else the listed choices, of a variable or a column."""
    if ("unit" in spec) == ("choices" in spec):
        message = "it has both a unit and choices" if "unit" in spec else "it has neither a unit nor choices"
        raise refusal("missing-key", message, "give one of them; the unit of a plain number is 1")
    if "unit" in spec:
        return parse_declared(written(spec["unit"]), measures), None
    if isinstance(spec["choices"], str):
        raise refusal("wrong-shape", "a column cannot take its choices from a table", "list them")
    return None, Choices.read(spec["choices"])


def _figures(
    raw: object, unit: Unit | None, choices: Choices | None, column: dict[str, Any], source: Text
) -> dict[str, Figure]:
    """A cell's figure under "", and its published limits under ".low" and ".high"."""
    cell = raw if isinstance(raw, dict) else {"value": raw}
    if unit is None:
        assert choices is not None
        return {"": Figure(choices.position(cell["value"]), source)}
    value = read_value(cell["value"], unit)
    stated = cell.get("uncertainty")
    published = {key: read_value(cell[key], unit) for key in _LIMITS if key in cell}
    if published:
        distribution = cell.get("distribution", column.get("distribution"))
        if len(published) == 1 or distribution is None or stated is not None:
            hint = "give low, high and a distribution (on the cell or its column), or an uncertainty alone"
            raise refusal("bad-uncertainty", "this range is incomplete or stated twice", hint)
        stated = {"distribution": distribution, **{key: cell[key] for key in _LIMITS}}
    uncertainty = None if stated is None else read_uncertainty(stated, unit, value.measure)
    if uncertainty:
        uncertainty.check(value.value)
    return {"": Figure(value.value, source, value.measure, uncertainty)} | {
        f".{key}": Figure(limit.value, source, limit.measure) for key, limit in published.items()
    }
