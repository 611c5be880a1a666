"""Items, given one by one or in tables, gathered into lists whose variables are arrays."""

from __future__ import annotations

from collections import ChainMap, Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import nan
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from santei.inputs.contents import is_total_label
from santei.inputs.draft import Draft
from santei.inputs.model import Given, Inputs, Items, Supplied
from santei.inputs.paths import ListTarget
from santei.inputs.years import doubt_years
from santei.language.model import ItemList, ItemPath, Model
from santei.language.numbers import Mask, Numbers, is_known, is_unknown, number_at, pick, uniform
from santei.messages import phrase
from santei.problems import Place, Problem, Problems, condensed
from santei.text.documents import written
from santei.text.numbers import format_number
from santei.units.unit import Measure

if TYPE_CHECKING:
    from santei.inputs.item_rows import PlacedTable


class Stretch(NamedTuple):
    """What a table gives for one variable: arrays over some of its list's items."""

    positions: Any  # ascending
    given: Given


def add_lists(
    draft: Draft, inputs: Inputs, problems: Problems
) -> tuple[dict[str, dict[ItemPath, int]], list[PlacedTable]]:
    """Put the draft's items into `inputs`. Gives the positions of its own, by list, and its tables."""
    positions: dict[str, dict[ItemPath, int]] = {}
    placed: list[PlacedTable] = []
    for listed in (each for each in draft.model.lists.values() if each.name in draft.items):
        places = draft.items[listed.name]
        above: dict[ItemPath, int] = positions.get(listed.parent, {}) if listed.parent else {(): 0}
        paths = sorted(places, key=lambda path: above[path[:-1]])
        problems += condensed(_doubted_totals(listed, places))
        if tables := [table for target, table in draft.tables.items() if target.listed is listed]:
            from santei.inputs.item_rows import arrange_items

            others = {(above[path[:-1]], path[-1]): places[path] for path in paths}
            items, found, own = arrange_items(draft.model, inputs, tables, others, problems)
            placed += found
        else:
            parents = np.array([above[path[:-1]] for path in paths], np.intp) if listed.parent else None
            items = Items([path[-1] for path in paths], parents, [places[path] for path in paths])
            own = list(range(len(paths)))
        positions[listed.name], inputs.lists[listed.name] = dict(zip(paths, own, strict=True)), items
        if listed.parent:
            stated = np.zeros((len(inputs.items(listed.parent)), 1), bool)
            stated[[at for path, at in above.items() if (listed.name, path) in draft.empty]] = True
            items.stated_for = uniform(stated)
        if not listed.parent or (listed.name, ()) in draft.empty or ListTarget(listed) in draft.tables:
            inputs.confirmed.add(listed.name)
    implied = None if draft.years or draft.period else draft.years_of_tables
    if implied and (doubt := doubt_years(inputs.years or ())):
        problems.append(doubt.at(implied.place))
    return positions, placed


def _doubted_totals(listed: ItemList, places: Mapping[ItemPath, Place | None]) -> Iterator[Problem]:
    """An item named Total would count the others twice. One that stands alone is just their amount."""
    named = [path for path in places if is_total_label(path[-1])]
    siblings = Counter(path[:-1] for path in places if named)
    for path in (path for path in named if siblings[path[:-1]] > 1):
        message = phrase("this item is named as a total or a mean, but is counted beside the others")
        hint = phrase("remove it if it repeats them; otherwise rename it")
        yield Problem("unconfirmed", message, hint, places[path], listed.path(path), "warning")


def as_column(
    by_item: Mapping[int, Given], size: int, years: int, stretches: Sequence[Stretch] = ()
) -> Given:
    """The values of a list's variable: those of tables, and over them each item's own by its position."""
    if len(stretches) == 1 and len(stretches[0].positions) == size and not by_item:
        return stretches[0].given
    is_by_year = any(
        isinstance(each, tuple) for each in (*by_item.values(), *(each.given for each in stretches))
    )
    if is_by_year:  # a value for all years must be the same object in each
        stretches = [
            (at, each) if isinstance(each, tuple) else (at, replace(each, by_item=dict(each.by_item or {})))  # type: ignore[misc]
            for at, each in stretches
        ]

    def in_year(year: int) -> Supplied:
        def own(given: Given) -> Supplied:
            return given[year] if isinstance(given, tuple) else given

        column = _column({at: own(given) for at, given in by_item.items()}, size)
        return _beneath(column, [(at, own(given)) for at, given in stretches], size) if stretches else column

    return tuple(map(in_year, range(years))) if is_by_year else in_year(0)


def _beneath(column: Supplied, stretches: list[tuple[Any, Supplied]], size: int) -> Supplied:
    """A column, with the values of tables for the items that it has none for."""
    taken, parts = list(column.by_item or ()), {}
    for name, blank in (("value", nan), ("measure", nan), ("refused", False)):
        parts[name] = np.full((size, 1), blank)
        for positions, given in stretches:
            parts[name][positions] = getattr(given, name)
        parts[name][taken] = np.broadcast_to(getattr(column, name), (size, 1))[taken]
    details: list[Any] = [column.by_item, *(given.by_item for _, given in stretches)]
    measure = parts["measure"] if is_known(parts["measure"]).any() else nan
    return replace(
        column,
        value=parts["value"],
        measure=measure,
        refused=uniform(parts["refused"]),
        by_item=ChainMap(*details),
    )


def _column(by_item: dict[int, Supplied], size: int) -> Supplied:
    def gathered(values: list[Numbers], blank: Numbers) -> Numbers:
        """What all items have alike needs no array."""
        if values and len(values) == size and values.count(values[0]) == size:
            return values[0]
        if values.count(blank) == len(values):
            return blank
        column = np.full((size, 1), blank)
        column[list(by_item), 0] = values
        return column

    each = by_item.values()
    if size == 1 and by_item:
        one = by_item[0]
        uncertain = [0] if one.uncertainty else []
        return Supplied(
            one.value, measure=one.measure, refused=one.refused, by_item=by_item, uncertain_items=uncertain
        )
    return Supplied(
        gathered([one.value for one in each], nan),
        measure=gathered([one.measure for one in each], nan),
        refused=gathered([one.refused for one in each], False),
        by_item=by_item,
        uncertain_items=[at for at, one in by_item.items() if one.uncertainty],
    )


def agree_on_measures(model: Model, inputs: Inputs) -> Iterator[tuple[str, Mask, MeasureClash]]:
    """Settle each item's measure by its first value that has one, and refuse the values in another.

    Yields each list that has such values, with where they are.
    """
    inputs.measures = {}
    earlier: dict[tuple[str, str], list[tuple[str, Supplied]]] = {}
    for key, given in inputs.values.items():
        variable = model.variables[key]
        if not (variable.list_name and variable.unit and variable.unit.measure):
            continue
        of, by_year = (
            (variable.list_name, variable.unit.measure),
            list(given) if isinstance(given, tuple) else [given],
        )
        for at, each in enumerate(by_year):
            known = inputs.measures.get(of, nan)
            if (clash := uniform((each.measure < known) | (each.measure > known))) is not False:
                yield variable.list_name, clash, MeasureClash([*earlier[of], (variable.local_name, each)])
                by_year[at] = replace(
                    each,
                    value=pick(clash, nan, each.value),
                    refused=uniform(each.refused | clash),
                    is_inside=False,
                )
            inputs.measures[of] = pick(uniform(is_unknown(known)), each.measure, known)
            earlier.setdefault(of, []).append((variable.local_name, each))
        inputs.values[key] = tuple(by_year) if isinstance(given, tuple) else by_year[0]


class MeasureClash(list[tuple[str, Supplied]]):
    """Values by their names, the last of which is in another measure than those before it."""

    def problem(self, item: int, row: int, path: str) -> Problem:
        measured = [pair for pair in self if is_known(number_at(pair[1].measure, item, row))]
        named: dict[str, object] = {}
        for side, (name, column) in (("one", measured[0]), ("other", measured[-1])):
            own = column.of_item(item)
            value = written((own and own.written) or format_number(number_at(column.value, item, row)))
            named |= {
                side: f"{name} ({value})",
                f"{side}_measure": Measure(int(number_at(column.measure, item, row))).noun,
            }
        message = phrase("{one} is by {one_measure}, but {other} is by {other_measure}", **named)
        hint = phrase(
            "give all of an item's values in one measure; a density converts between mass and volume"
        )
        return Problem("measure-mismatch", message, hint, own.place if own else None, path)
