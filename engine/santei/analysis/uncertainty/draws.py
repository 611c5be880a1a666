"""Which values of a run are uncertain, and which of them are one and the same draw."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from santei import limits
from santei.analysis.uncertainty.distributions import Distribution
from santei.analysis.uncertainty.estimate import Varied
from santei.inputs.model import Inputs
from santei.language import nodes
from santei.language.model import Figure, Kind, Variable
from santei.language.numbers import Mask, Numbers, has_items, is_known, is_unknown, negate, of_item, uniform
from santei.language.texts import Text
from santei.language.uncertainty import StatedUncertainty
from santei.messages import phrase
from santei.problems import TOLD_SINGLY, Problems
from santei.run.cells import Cell, TableCell, all_cells
from santei.run.execute import Run
from santei.run.frames import Frame, gather
from santei.run.single import Calculation, source_of, unit_of
from santei.run.tape import REACHED, REQUIRED, Evaluation, TableUse
from santei.units.unit import ONE

# In a longer list, the values that state no uncertainty are named by their variable and not item by item.
_ITEMS_NAMED = 1000


class Draw(NamedTuple):
    """One random number. All draws are independent."""

    name: str
    year: int | None = None  # counted from 0, of a value that is given by year


@dataclass(frozen=True, eq=False)
class Site:
    """Where a draw enters the run: a table's cell, or a variable in some `items` (`at` is the first)."""

    draw: Draw
    at: Cell | TableCell
    uncertainty: StatedUncertainty
    distribution: Distribution
    # A percentage on a default, or on many items, scales whatever each comes to, by a factor around 1.
    is_factor: bool = False
    items: Any = None

    def displace(self, value: Numbers, scores: Numbers) -> Numbers:
        """A value, moved by these scores."""
        drawn = self.distribution.at(scores)
        return value * drawn if self.is_factor else drawn + (value - self.distribution.value)


class Sites:
    """The sites that the calculation needs, and those that a varied run was since found to need."""

    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.of_values: dict[Evaluation, list[Site]] = {}
        self.of_figures: dict[TableCell, Site] = {}
        self._groups: dict[Evaluation, list[tuple[Any, StatedUncertainty]]] = {}
        self._stated: dict[Evaluation, Mask] = {}
        self._examined: set[object] = set()
        self._readers: dict[TableCell, set[str | None]] = {}
        self.discover(calculation.run)

    def __iter__(self) -> Iterator[Site]:
        yield from (site for sites in self.of_values.values() for site in sites)
        yield from self.of_figures.values()

    @property
    def draws(self) -> list[Draw]:
        return list(dict.fromkeys(site.draw for site in self))

    def original(self, evaluation: Evaluation) -> Evaluation:
        """The calculation's own evaluation for one of a varied run."""
        return self.calculation.run.scopes[evaluation.year].values.get(evaluation.variable.key, evaluation)

    def stated_in(self, evaluation: Evaluation, frame: Frame | None = None) -> Mask:
        """The items, or a frame's entries, whose value has an uncertainty stated on it.

        That takes the place of the range of a table's cell that the value reads.
        """
        if (own := self.original(evaluation)) not in self._stated:
            mask = np.zeros((self.calculation.run.inputs.size(own.variable, own.year), 1), bool)
            for items, _ in self._stated_groups(own):
                mask[items] = True
            self._stated[own] = uniform(mask)
        name, mask = own.variable.list_name, self._stated[own]
        if frame is None or name is None or not has_items(mask):
            return mask
        return gather(mask, frame.outer.get(name, frame.index[name])) if name in frame.index else False

    def discover(self, run: Run) -> bool:
        """Add the sites that a run needs in any row. Whether there were new ones."""
        known, problems = sum(1 for _ in self), Problems()
        run.trace_needs()
        for evaluation in (each for each in run.tape if each.variable.unit or each.variable.looks_up):
            own, needed = self.original(evaluation), _in_any_row(evaluation.need >= REACHED)
            for at, (items, stated) in enumerate(self._stated_groups(own)):
                if (own, at) not in self._examined and np.any(gather(needed, items)):
                    self._examined.add((own, at))
                    cell = Cell(self.calculation.run, own, int(items[0]))
                    place = cell.supplied.place if cell.supplied else own.variable.place
                    with problems.gather(place, cell.path):
                        self._add_value(cell, items, stated)
            for figure, reader in self._figures_read(run, evaluation) if own.variable.looks_up else ():
                self._readers.setdefault(figure, set()).add(reader if _is_look_up(own.variable) else None)
                if figure not in self._examined:
                    self._examined.add(figure)
                    self._add_figure(figure)
        problems.raise_errors()
        return sum(1 for _ in self) > known

    def paths(self) -> dict[str, str]:
        """What to call each draw's name: the path of its one value, or its own name if several share it."""
        users: dict[str, set[str | None]] = {}
        for site in (site for sites in self.of_values.values() for site in sites):
            assert isinstance(site.at, Cell)
            users.setdefault(site.draw.name, set()).add(site.at.path if len(site.items) == 1 else None)
        users |= {site.draw.name: self._readers[figure] for figure, site in self.of_figures.items()}
        sole = {name: next(iter(paths)) for name, paths in users.items() if len(paths) == 1}
        return {name: sole.get(name) or name for name in users}

    def described(self) -> dict[str, Varied]:
        """Each uncertain input, by its path."""
        grouped: dict[str, list[Site]] = {}
        paths = self.paths()
        for site in self:
            grouped.setdefault(paths[site.draw.name], []).append(site)
        return {path: self._varied(path, sites) for path, sites in grouped.items()}

    def exact(self) -> tuple[str, ...]:
        """The figures that the results rest on, and that state no uncertainty."""
        run, found = self.calculation.run, list[str]()
        long_lists = {name for name, items in run.inputs.lists.items() if len(items) > _ITEMS_NAMED}
        varied = {
            (evaluation, int(item))
            for evaluation, sites in self.of_values.items()
            for site in sites
            for item in site.items[:_ITEMS_NAMED]
        }
        for cell in _cells_of_every_year(run, TOLD_SINGLY if long_lists else None):
            variable = cell.variable
            if cell.need != REQUIRED or variable.unit is None or (cell.evaluation, cell.position) in varied:
                continue
            figures = []
            if variable.looks_up and not of_item(self.stated_in(cell.evaluation), cell.position):
                figures = [each for each in cell.figures if self._has_unit(each)]
            is_worked_out = not cell.given and (variable.kind is Kind.COMPUTED or _reads_numbers(cell))
            if is_worked_out:  # what it reads is named in its place
                found += [_named(each) for each in figures if each not in self.of_figures]
            elif not any(each in self.of_figures for each in figures):
                is_step = variable.list_name in run.inputs.steps
                is_one_of_many = is_step or not long_lists.isdisjoint(variable.lists)
                found.append(variable.key if is_one_of_many else cell.path)
        return tuple(dict.fromkeys(found))

    def _stated_groups(self, evaluation: Evaluation) -> list[tuple[Any, StatedUncertainty]]:
        """The items that have an uncertainty, in groups that move as one.

        It is the user's, or else the methodology's, which a value given for a default replaces.
        """
        if evaluation not in self._groups:
            inputs, variable, supplied = self.calculation.run.inputs, evaluation.variable, evaluation.supplied
            is_left = np.broadcast_to(negate(evaluation.given), (inputs.size(variable, evaluation.year), 1))
            is_left, groups = is_left[:, 0].copy(), []
            for items in _given_together(inputs, evaluation):
                assert supplied is not None
                own, is_given = supplied.of_item(int(items[0])), of_item(evaluation.given, int(items[0]))
                published = variable.uncertainty if is_given and variable.kind is Kind.INPUT else None
                if stated := (own and own.uncertainty) or published:
                    groups.append((items, stated))
                    is_left[items] = False
            if variable.uncertainty and len(left := np.flatnonzero(is_left)):
                groups.append((left, variable.uncertainty))
            self._groups[evaluation] = groups
        return self._groups[evaluation]

    def _add_value(self, cell: Cell, items: Any, stated: StatedUncertainty) -> None:
        """Add the site of some items that move as one, unless their range is nil. `cell` is the first."""
        is_relative = not (stated.low.amount or stated.high.amount)
        is_factor = is_relative and (not cell.given or len(items) > 1)
        value = 1.0 if is_factor else cell.value
        is_zero = not np.any(gather(cell.evaluation.value, items))
        if is_unknown(value) or (is_factor and is_zero and not cell.evaluation.evaluations_used()):
            return
        stated.check(value)
        low, high = stated.limits(value)
        if low < high:
            distribution = Distribution(stated.distribution, low, value, high)
            site = Site(_draw_of(cell), cell, stated, distribution, is_factor, items)
            self.of_values.setdefault(cell.evaluation, []).append(site)

    def _add_figure(self, at: TableCell) -> None:
        figure = self._figure(at)
        if figure and (stated := figure.uncertainty):
            low, high = stated.limits(figure.value)
            if low < high:
                distribution = Distribution(stated.distribution, low, figure.value, high)
                self.of_figures[at] = Site(Draw(_named(at)), at, stated, distribution)

    def _figure(self, at: TableCell) -> Figure | None:
        return self.calculation.model.tables[at.table].columns[at.column].figures.get(at.row)

    def _has_unit(self, at: TableCell) -> bool:
        return self.calculation.model.tables[at.table].columns[at.column].unit is not None

    def _figures_read(self, run: Run, evaluation: Evaluation) -> Iterator[tuple[TableCell, str | None]]:
        """Each figure that an evaluation needs, with the path of its reader if it has only one."""
        stated, size = self.stated_in(evaluation), run.inputs.size(evaluation.variable, evaluation.year)
        for used in evaluation.all_uses() if stated is not True else ():
            if not isinstance(used, TableUse):
                continue
            is_by_item = used in evaluation.uses
            needed = (used.need >= REACHED) & (used.weight != 0) & (negate(stated) if is_by_item else True)
            rows = np.atleast_2d(np.where(needed, used.rows, np.nan))
            for row in np.unique(rows[is_known(rows)]):
                figure = TableCell(used.table, used.column, run.model.tables[used.table].rows.keys[int(row)])
                readers: Any = range(size)
                if is_by_item and len(rows) == size:
                    readers = np.flatnonzero((rows == row).any(axis=1))
                if self._has_unit(figure):
                    yield figure, Cell(run, evaluation, int(readers[0])).path if len(readers) == 1 else None

    def _varied(self, path: str, sites: list[Site]) -> Varied:
        site, calculation = sites[0], self.calculation
        if isinstance(at := site.at, Cell):
            unit, description = unit_of(at), at.variable.description
            # A default that only another branch needs may have no value here; its range is then a factor.
            value, source = at.value, source_of(at)
            value, unit = (value, unit) if is_known(value) else (1.0, ONE)
            published = not (at.supplied and at.supplied.uncertainty)
        else:
            table, figure = calculation.model.tables[at.table], self._figure(at)
            column, reader = table.columns[at.column], calculation.cell(path)
            assert figure is not None and column.unit is not None
            unit = column.unit if figure.measure is None else column.unit.with_measure(figure.measure)
            label = table.rows.labels[table.rows.keys.index(at.row)]
            what = reader.variable.description if reader else column.description or table.title
            description = Text.join([what, label], ": ")
            value, source, published = figure.value, figure.source, True
        assert unit is not None
        ends = site.uncertainty.limits(value)
        draws = len({each.draw for each in sites})
        return Varied(path, description, unit, value, site.distribution.shape, ends, published, source, draws)


def _cells_of_every_year(run: Run, most_items: int | None) -> Iterator[Cell]:
    """Each path's cells; of steps, the first of each vintage, which stands for them all."""
    for first in all_cells(run, most_items):
        yield from dict.fromkeys(first.by_year())
    for each in run.tape:
        if each.variable.list_name in run.inputs.steps and run.inputs.size(each.variable, each.year):
            yield Cell(run, each)


def _given_together(inputs: Inputs, evaluation: Evaluation) -> Iterator[Any]:
    """The positions of the given items that may be uncertain: each alone, but a parent's steps together."""
    supplied, variable = evaluation.supplied, evaluation.variable
    if supplied is None:
        return
    if variable.list_name in inputs.steps:
        steps = inputs.items(variable.lists[-1], evaluation.year)
        parents = [0] if steps.parents is None else np.unique(steps.parents).tolist()
        yield from (np.arange(span.start, span.stop) for span in map(steps.beneath, parents))
    else:
        is_each = supplied.by_item is None or (variable.uncertainty and variable.kind is Kind.INPUT)
        positions = range(inputs.size(variable)) if is_each else sorted(supplied.uncertain_items)
        if len(positions) > limits.DRAWS:
            hint = phrase("state the uncertainty on a factor that the items share")
            raise limits.exceeded(phrase("the number of uncertain values"), limits.DRAWS, hint)
        yield from np.array(positions, np.intp)[:, None]


def _draw_of(cell: Cell) -> Draw:
    """A user's value is its own draw, and one a year if given so. Items that keep a default share one."""
    inputs, variable, supplied = cell.run.inputs, cell.variable, cell.supplied
    if variable.list_name in inputs.steps:
        path, is_by_year = variable.path(cell.item[:-1]), _differs_by_vintage(inputs, cell)
    else:
        path, is_by_year = cell.path, isinstance(inputs.given(variable.key, cell.position), tuple)
    is_own = cell.given or (supplied and supplied.uncertainty)
    is_one_a_year = is_by_year and not (supplied and supplied.is_shared)
    return Draw(path if is_own else variable.key, cell.year if is_one_a_year else None)


def _differs_by_vintage(inputs: Inputs, step: Cell) -> bool:
    """Whether the steps of a cell's parent were given vintage by vintage."""
    given, by_vintage = inputs.values.get(step.variable.key), inputs.steps[step.variable.lists[-1]]
    own = by_vintage[step.year]
    parent = 0 if own.parents is None else int(own.parents[step.position])
    pairs = zip(given, by_vintage, strict=True) if isinstance(given, tuple) else ()
    return len({id(each.of_item(steps.beneath(parent).start)) for each, steps in pairs}) > 1


def _in_any_row(mask: Mask) -> Mask:
    return mask.any(axis=1, keepdims=True) if has_items(mask) else bool(np.any(mask))


def _named(figure: TableCell) -> str:
    return f"{figure.table}[{figure.row}].{figure.column}"


def _reads_numbers(cell: Cell) -> bool:
    """Whether its value is worked out from other values, rather than just chosen by them."""
    if cell.variable.rule is None or all(map(_is_figure, _branches(cell.variable))):
        return False
    return any(
        isinstance(used, Evaluation) and used.variable.unit
        for used, _ in cell.evaluation.used_by_item(cell.position)
    )


@lru_cache(maxsize=1024)
def _is_look_up(variable: Variable) -> bool:
    """Whether its value is no more than the table's cell that it reads."""
    look_ups = [tree for tree in _branches(variable) if nodes.contains(tree, nodes.Lookup)]
    return all(map(_is_figure, look_ups))


def _is_figure(tree: nodes.Tree) -> bool:
    return isinstance(nodes.bare(tree), nodes.Lookup | nodes.Quantity) or nodes.is_numeric(tree)


def _branches(variable: Variable) -> list[nodes.Tree]:
    assert variable.rule is not None
    return nodes.outcomes(variable.rule.tree)
