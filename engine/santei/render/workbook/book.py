"""The workbook as a whole."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from santei import limits
from santei.inputs.model import Inputs, Items
from santei.language import nodes
from santei.language.model import Model
from santei.messages import phrase
from santei.needs.reach import SAMPLE_ITEM
from santei.render.workbook.calculation_sheets import CalculationSheets
from santei.render.workbook.grids import TOO_LARGE, limit_cells
from santei.render.workbook.input_sheets import InputSheets
from santei.render.workbook.layout import BookLayout
from santei.render.workbook.log_sheets import LogSheets
from santei.render.workbook.page import Book, CellContent, Corner
from santei.render.workbook.plan import Plan
from santei.render.workbook.summary_sheet import SummarySheet
from santei.render.workbook.values import Values
from santei.run.execute import execute
from santei.run.program import Program
from santei.run.single import Calculation
from santei.text.files import whole_file

SavedCells = Mapping[str, Mapping[Corner, CellContent]]  # by the sheet's name

_SAMPLE_YEARS = (1, 2, 3, 4, 5)


def write_workbook(program: Program, calculation: Calculation | None, path: Path, lang: str) -> None:
    """Write a calculation with live formulas; without one, an empty calculator with an item in each list."""
    run = calculation or Calculation(execute(program, _sample(program.model)))
    inputs, variables = run.run.inputs, program.model.variables.values()
    limit_cells(sum(inputs.size(each, year) for each in variables for year in range(len(run.run.scopes))))
    book = fill_book(run, BookLayout.of(run, lang, is_blank=calculation is None))
    if len(content := book.close()) > limits.FILE_BYTES:  # santei could not read it back
        raise limits.exceeded(phrase("the size of the workbook in bytes"), limits.FILE_BYTES, TOO_LARGE)
    with whole_file(path) as draft:
        draft.write_bytes(content)


def fill_book(calculation: Calculation, layout: BookLayout, saved: SavedCells | None = None) -> Book:
    """Every sheet of a workbook. `saved` has the figures of its logs, if the calculation was made without."""
    plan = Plan(calculation, layout)
    values, book = Values(plan), Book(plan.model.heading.id, plan.lang, plan.names)
    summary = SummarySheet(values, book.page(plan.summary_sheet))
    calculated, logs = CalculationSheets(values), LogSheets(plan, book, saved)
    inputs = InputSheets(values, book, logs)
    summary.write(calculated)
    logs.add_pages()
    inputs.write()
    calculated.write(book.page(plan.top.sheet))
    for grid in plan.grids[1:]:
        if grid.size:
            calculated.write_list(book.page(grid.sheet), grid)
    values.tables.write(book.page(plan.table_sheet))
    values.checks.write(book.page(plan.top.hidden_sheet))
    return book


def _sample(model: Model) -> Inputs:
    looks_back = any(nodes.contains(tree, nodes.Previous) for tree in model.trees)
    lists = {
        name: Items([SAMPLE_ITEM], np.zeros(1, np.intp) if listed.parent else None)
        for name, listed in model.lists.items()
    }
    return Inputs(_SAMPLE_YEARS if looks_back else None, lists=lists)
