"""A list's items as a table: a row for each item, or for each of its years. Its columns stay arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from operator import call
from typing import Any

import numpy as np
import polars as pl

from santei.inputs import contents
from santei.inputs.column_headers import YEAR, Header
from santei.inputs.column_values import ColumnValues, read_column, read_with_units
from santei.inputs.draft import Entry
from santei.inputs.item_headers import NAME
from santei.inputs.ledger import unit_in_doubt
from santei.inputs.paths import ListTarget
from santei.inputs.years import says_fiscal
from santei.language.model import Model, Variable
from santei.messages import phrase
from santei.problems import Place, Problem, SanteiError, and_alike
from santei.text.cells import Notation, column_letters
from santei.text.formulas import from_text
from santei.text.numbers import without_currency_sign
from santei.threads import side_by_side
from santei.units.columns import Column, as_texts


@dataclass(frozen=True, eq=False)
class CellPlaces:
    """Where a table's cells stand. A frame has no `columns`, and its rows go by their numbers alone."""

    table: Place
    rows: Any  # the number of each
    columns: Sequence[int] | None = None  # the position of each on its sheet

    def __call__(self, row: int, column: int = 0) -> Place:
        number, sheet = int(self.rows[row]), self.table.sheet
        cell = None if self.columns is None else f"{column_letters(self.columns[column] + 1)}{number}"
        return Place(self.table.file, None if sheet else number, sheet=sheet, cell=cell)


@dataclass(eq=False)
class ItemTable:
    target: ListTarget  # its parent is () if a column names each row's
    headers: list[Header]
    columns: list[Column]
    places: CellPlaces
    notation: Notation = field(default_factory=Notation)
    each: bool = False  # an amount for all years is each vintage's, not their total
    has_spare_years: bool = False  # rows of other years than the run's are meant to be passed over
    ends_in_formula: bool = False  # its last row is calculated, unlike the one above
    # `read_values` sets the rest.
    names: pl.Series | None = None  # null where a row has none
    has_distinct_names: bool = False  # if not, they may still be so
    variables: list[ItemColumn] = field(default_factory=list)
    years: ColumnValues | None = None

    def __len__(self) -> int:
        return len(self.places.rows)

    def position(self, path: str) -> int | None:
        """The position of the column that has this path or label."""
        return next((at for at, header in enumerate(self.headers) if header.path == path), None)

    def texts(self, path: str) -> pl.Series | None:
        """The column that has this label, as text; null where it is blank."""
        return None if (at := self.position(path)) is None else as_texts(self.columns[at])

    @property
    def named_years(self) -> list[int]:
        numbers = np.unique(self.years.numbers) if self.years else np.empty(0)
        return [int(year) for year in numbers[~np.isnan(numbers)]]

    @property
    def is_fiscal(self) -> bool:
        """Whether its years are written as fiscal ones."""
        if (at := self.position(YEAR)) is None:
            return False
        return says_fiscal([self.headers[at].text, *as_texts(self.columns[at][:100])])

    def keep_rows(self, kept: Any) -> None:
        """Drop the rows that a mask does not hold. Call this before `read_values`."""
        if not kept.all():
            self.columns = [
                each[kept] if isinstance(each, np.ndarray) else each.filter(kept) for each in self.columns
            ]
            self.places = replace(self.places, rows=self.places.rows[kept])

    def read_values(self, model: Model, faults: Mapping[str, Mapping[int, Problem]]) -> None:
        """Read names, years and values. `faults` has, by path and row, the cells that a sheet refuses."""
        if (at := self.position(YEAR)) is not None:
            self.years = read_column(self.headers[at], self.columns[at], self.notation)
        self._check_bare_neighbours()
        positions = [at for at, header in enumerate(self.headers) if header.target]
        readers: list[Callable[[], Any]] = [
            self._read_names,
            *(partial(self._read_variable, model, faults, at) for at in positions),
        ]
        (self.names, self.has_distinct_names), *columns = side_by_side(call, readers, len(self))
        self.variables = list(chain.from_iterable(columns))

    def _read_names(self) -> tuple[pl.Series | None, bool]:
        """The names, and whether they are known to be distinct."""
        names = self.texts(NAME)
        return names, names is not None and are_distinct(names.to_frame())

    def _read_variable(
        self, model: Model, faults: Mapping[str, Mapping[int, Problem]], at: int
    ) -> list[ItemColumn]:
        """A column's values: those of its own variable, and those that go to one of its `other_units`."""
        header, found = self.headers[at], []
        units, sources, stated = self._details(header)
        own = {**faults.get(f"{header.path}.unit", {}), **faults.get(header.path, {})}
        main, *others = read_with_units(model, header, self.columns[at], self.notation, units, own)
        is_left = np.ones(len(self), bool)  # a value that goes to another variable takes its uncertainty
        for target, cells in (*others, main):
            is_own = is_left if cells is main[1] else ~np.isnan(cells.numbers)
            uncertainties = None if stated is None else stated.set(pl.Series(~is_own), None)
            found.append(ItemColumn(self, at, target.variable, cells, units, sources, uncertainties))
            is_left = is_left & ~is_own
        return found

    def blank_units(self) -> Iterator[Problem]:
        """The doubt about a number whose unit is left blank, where that may mean the unit above it."""
        for column in (each for each in self.variables if each.units is not None):
            cells, variable = column.cells, column.variable
            other = next((unit for unit in cells.units if unit and contents.rescales(unit, variable)), None)
            is_bare = (cells.unit == cells.units.index("")) & (abs(cells.numbers) > 0)
            if other and is_bare.any():
                message = phrase(
                    "its unit is blank, so it is read in {unit}, though other rows are in {other}",
                    unit=variable.unit,
                    other=other,
                )
                message, hint = and_alike(message, int(is_bare.sum()) - 1), phrase("give every row its unit")
                place = self.places(is_bare.argmax(), column.at)
                yield Problem("unconfirmed", message, hint, place, variable.key, "warning")

    def _details(self, header: Header) -> Iterator[pl.Series | None]:
        """A variable's units, sources and uncertainties, where the table has columns for them."""
        yield self.texts(f"{header.path}.unit")
        own, shared = self.texts(f"{header.path}.source"), self.texts("source")
        yield shared if own is None else own if shared is None else own.fill_null(shared)
        yield self.texts(f"{header.path}.uncertainty")

    def _check_bare_neighbours(self) -> None:
        """Refuse a column headed just `unit`, if its units could be meant for another column too."""
        paths = {header.path for header in self.headers}
        bare = [
            each.target
            for each in self.headers
            if each.target and not each.unit and f"{each.path}.unit" not in paths
        ]
        for header, column in zip(self.headers, self.columns, strict=True):
            if header.path.endswith(".unit") and contents.fold(header.text) in ("unit", "単位"):
                for unit in as_texts(column).drop_nulls().unique(maintain_order=True)[:50]:
                    for target in bare:
                        if contents.fits(unit, target.variable) and contents.rescales(unit, target.variable):
                            raise SanteiError([unit_in_doubt(unit, target.path, header.place)])


@dataclass(frozen=True, eq=False)
class ItemColumn:
    """A variable's column, with an entry for each row of its table."""

    table: ItemTable
    at: int
    variable: Variable
    cells: ColumnValues
    units: pl.Series | None
    sources: pl.Series | None
    uncertainties: pl.Series | None

    def typed(self, row: int) -> str | None:
        """A cell as it was written; None if it gives this variable nothing."""
        if np.isnan(self.cells.numbers[row]) and not self.cells.problem(row):
            return None
        cell = self.table.columns[self.at][row]
        return cell.strip() if isinstance(cell, str) else repr(float(cell or 0)).removesuffix(".0")

    def source(self, row: int) -> str:
        return "" if self.sources is None else from_text(self.sources[row] or "")

    def entry(self, row: int) -> Entry:
        """A cell with its details, as if it had been given alone. Its uncertainty is still text."""
        table, header, typed = self.table, self.table.headers[self.at], self.typed(row)
        unit = (self.units is not None and self.units[row]) or header.unit
        entry = Entry(None, table.places(row, self.at), unit, each=table.each, decimal=table.notation.decimal)
        if self.uncertainties is not None and (stated := self.uncertainties[row]):
            place = table.places(row, table.position(f"{header.path}.uncertainty") or 0)
            entry = replace(entry, uncertainty=stated, uncertainty_place=place, source=self.source(row))
        if typed is None:
            return entry
        raw = without_currency_sign(typed, unit or str(self.variable.unit))
        return replace(entry, raw=raw, source=self.source(row))


def are_distinct(frame: pl.DataFrame) -> bool:
    """Whether no two rows have one hash, which is far quicker to learn than whether they differ."""
    hashes = np.sort(frame.hash_rows().to_numpy())
    return not (hashes[1:] == hashes[:-1]).any()
