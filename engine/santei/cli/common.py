"""What the commands share: their usual arguments, and how they load, run and print."""

from __future__ import annotations

import argparse
import json
import os
import shutil
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, TextIO

if TYPE_CHECKING:
    from santei.problems import Problem
    from santei.render.terminal import Page
    from santei.run.program import Program
    from santei.run.single import Calculation


def add_methodology(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "methodology", metavar="METHODOLOGY", help="an id from `santei list`, or a file's path"
    )


def add_inputs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs", metavar="INPUTS", nargs="?", help="a .yaml, .json, .csv, .tsv or .xlsx file"
    )
    add_settings(parser)


def add_settings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        type=assignment,
        metavar="PATH=VALUE",
        help="give or replace one input",
    )


def assignment(text: str) -> tuple[str, str]:
    path, equals, value = text.partition("=")
    if not (equals and path.strip() and value.strip()):
        raise argparse.ArgumentTypeError(f"expected PATH=VALUE, not {text!r}")
    return path.strip(), value


def program(options: argparse.Namespace, methodology: str | None = None) -> Program:
    from santei.api.methodology import load, program_of

    return program_of(load(methodology or options.methodology, library=options.library))


def calculation(options: argparse.Namespace) -> Calculation:
    from santei.inputs.sources import read_inputs
    from santei.run.single import calculate

    loaded = program(options)
    return calculate(loaded, read_inputs(loaded.model, options.inputs, options.set))


def page(stream: TextIO | None = None) -> Page:
    """A page for standard output; coloured, and as wide as the window, only on a terminal."""
    from santei.render.terminal import Page

    if not (stream or sys.stdout).isatty():
        return Page()
    colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return Page(min(shutil.get_terminal_size().columns, 160), colour)


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False))


def tell(problems: Iterable[Problem]) -> None:
    """Print problems on standard error."""
    screen = page(sys.stderr)
    for problem in problems:
        first, newline, rest = str(problem).partition("\n")
        print(
            screen.styled(first, "red" if problem.severity == "error" else "yellow") + newline + rest,
            file=sys.stderr,
        )
