"""Recomputing a saved result from the inputs recorded in it."""

from __future__ import annotations

from pathlib import Path

from santei.analysis.changes import Change, result_changes
from santei.inputs.mappings import read_mapping
from santei.language.schema import validate
from santei.problems import Problem, Problems
from santei.run.program import Program
from santei.run.record import record
from santei.run.single import calculate
from santei.text.documents import Document, read_document, written
from santei.text.numbers import format_number


def read_result(path: Path) -> Document:
    problems = Problems()
    validate(document := read_document(path), "result", problems)
    problems.raise_errors()
    return document


def discrepancies(saved: Document, program: Program) -> Problems:
    """Everything in which a saved result differs from what its inputs give now."""
    problems = Problems()
    if (then := saved.data["methodology"]["sha256"]) != (now := program.model.sha256):
        message = f"the methodology's hash was {then}, but that of {program.model.document.name} is {now}"
        hint = "name the file that was used with --methodology; `santei diff` compares two files"
        problems.append(Problem("hash-mismatch", message, hint, saved.place("methodology", "sha256")))
    with problems.gather():
        again = record(
            calculate(program, read_mapping(program.model, saved.data["inputs"], saved, ("inputs",)))
        )
        problems += [
            _told(change, saved) for change in result_changes(saved.data, again) if change.aspect != "sha256"
        ]
    return problems


def _told(change: Change, saved: Document) -> Problem:
    def shown(value: object) -> str:
        if isinstance(value, float):
            return format_number(value, 15) + ("" if change.unit in (None, "1") else f" {change.unit}")
        return "absent" if value is None else written(value)

    what = f"its {change.aspect}" + ("" if change.year is None else f" in {change.year}")
    message = f"{what} is {shown(change.before)} in the file, but {shown(change.after)} when recomputed"
    hint = "the file was edited, or made with another methodology; run the original inputs again"
    return Problem("result-mismatch", message, hint, saved.place(*change.keys), change.subject)
