"""Every shipped methodology's workbook, recalculated by LibreOffice and compared with the engine.

With SANTEI_EVERY_EXAMPLE=1 this takes minutes, and covers every example of every file.
"""

import os
import random
from functools import cache

import pytest

from office import recalculate
from santei import SanteiError
from santei.api.methodology import program_of
from santei.inputs.sources import read_inputs
from santei.language.model import Kind
from santei.render.workbook.book import write_workbook
from santei.run.examples import run_example
from santei.run.record import record
from santei.run.single import calculate
from support import EXAMPLES, SHIPPED
from workbooks import assert_agrees, edit, run


@cache
def usual(name):
    return run(program_of(name), EXAMPLES / f"{name}.yaml")


def scaled(calculation):
    """Each given number a little lower, by a share of its own, where its range allows."""
    chance, changes = random.Random(1), {}
    for path, supplied in calculation.run.inputs.values.items():
        variable = calculation.run.cells[path].variable
        is_by_year = isinstance(supplied, tuple)
        for year, each in zip(calculation.years, supplied, strict=True) if is_by_year else [(None, supplied)]:
            value = each.value * chance.uniform(0.995, 0.999)
            if variable.unit and value >= variable.range.tightest[0]:
                changes.setdefault(path, {})[year] = value
    return changes


def switched(name):
    """Other choices, wherever the inputs are enough for them."""
    program, changes = program_of(name), {}
    for path, value in usual(name).values.items():
        choices, cell = value.variable.choices, value.cells[0]
        if choices and value.variable.kind in (Kind.INPUT, Kind.DEFAULT) and not cell.varies:
            tried = changes | {path: choices.keys[(int(cell.value) + 1) % len(choices.keys)]}
            try:
                calculate(program, read_inputs(program.model, EXAMPLES / f"{name}.yaml", tried.items()))
            except SanteiError:
                continue
            if len(changes := tried) == 4:
                break
    return changes


@cache
def other_branches(name):
    """The file's example that needs the most variables which the usual inputs do not."""
    program = program_of(name)
    examples = [run_example(program, index) for index in range(len(program.model.examples))]
    if os.environ.get("SANTEI_EVERY_EXAMPLE"):
        return examples
    if program.model.uses:  # those that it uses have their own turn
        return []
    seen = {value.variable.key for value in usual(name).values.values()}
    examples.sort(key=lambda example: len({value.variable.key for value in example.values.values()} - seen))
    return examples[-1:]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The workbooks as written, and under `saved` as LibreOffice saves them."""
    folder, files = tmp_path_factory.mktemp("workbooks"), []
    for name in SHIPPED:
        write_workbook(program_of(name), usual(name), file := folder / f"{name}.xlsx", "en")
        files.append(edit(file, folder / f"{name}-changed.xlsx", scaled(usual(name)) | switched(name)))
        for index, example in enumerate(other_branches(name)):
            files.append(folder / f"{name}-{index}.xlsx")
            write_workbook(program_of(name), example, files[-1], "ja")
    recalculate(files, folder / "saved")
    return folder


@pytest.mark.parametrize("name", SHIPPED)
def test_it_shows_the_result_and_reads_back_to_it(name, folder):
    assert_agrees(folder / f"{name}.xlsx", usual(name))
    assert record(run(program_of(name), folder / f"{name}.xlsx")) == record(usual(name))


@pytest.mark.parametrize("name", SHIPPED)
def test_every_value_follows_changed_inputs(name, folder):
    program, saved = program_of(name), folder / "saved" / f"{name}-changed.xlsx"
    changed, main = run(program, saved), program.model.results[0]
    assert changed.values[main].by_year != usual(name).values[main].by_year
    assert_agrees(saved, changed)
    for index, example in enumerate(other_branches(name)):
        assert_agrees(folder / "saved" / f"{name}-{index}.xlsx", example, "ja")
