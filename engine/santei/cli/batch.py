"""Evaluate a methodology for each row of a table."""

from __future__ import annotations

import argparse
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from santei.cli import common
from santei.messages import counted, phrase
from santei.problems import Place, refusal

if TYPE_CHECKING:
    from santei.batch.files.stream import Done
    from santei.batch.files.tally import Tally

_BAR = 30
_KINDS_SHOWN = 10


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)
    parser.add_argument(
        "table",
        metavar="TABLE",
        type=Path,
        help=phrase("a .csv, .tsv, .parquet or .xlsx file, or a folder of them"),
    )
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, required=True, help=phrase("the table with its results")
    )
    parser.add_argument("--base", metavar="INPUTS", help=phrase("an inputs file with what all rows share"))
    common.add_settings(parser)
    parser.add_argument(
        "--columns",
        action="append",
        default=[],
        metavar="PATH,…",
        help=phrase("further values and conditions to write"),
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help=phrase("run the files on this Dask cluster"))


def execute(options: argparse.Namespace) -> int:
    from santei.api.cluster import Order, run_on_cluster
    from santei.api.methodology import load, program_of
    from santei.batch.files.parts import run_parts
    from santei.batch.files.stream import run_file
    from santei.inputs.sources import read_inputs
    from santei.text.files import is_same_file

    methodology = load(options.methodology, library=options.library)
    program = program_of(methodology)
    base = read_inputs(program.model, options.base, options.set)
    if options.base and is_same_file(Path(options.base), options.output):
        message = phrase("this is the base itself")
        raise refusal("unwritable-file", message, phrase("name another output"), Place(options.base))
    further = [path.strip() for paths in options.columns for path in paths.split(",") if path.strip()]

    def run(pairs: Sequence[tuple[Path, Path]]) -> Iterator[Done]:
        def progress(share: float) -> None:
            stop_if_asked()
            show((finished + share) / len(pairs))

        finished = 0
        if options.scheduler:
            parts = run_on_cluster(
                options.scheduler, Order.of(methodology, base, further), options.lang, pairs
            )
        else:
            parts = (run_file(program, base, further, *pair, options.lang, progress) for pair in pairs)
        for finished, done in enumerate(parts, 1):  # noqa: B007 (`progress` reads it)
            progress(0)
            yield done

    with _stopping_tidily() as stop_if_asked, _progress_bar() as show:
        tally = run_parts(options.table, options.output, run)
    if program.model.status:
        print(phrase("Status: {status}", status=program.model.status).get(options.lang), file=sys.stderr)
    common.tell([*(problem for problem in base.problems if problem.severity == "warning"), *tally.warnings])
    _summarise(tally, options.output, options.lang)
    return 1 if tally.failed else 0


def _summarise(tally: Tally, output: Path, lang: str) -> None:
    kinds = sorted(tally.kinds.values(), key=lambda kind: (kind.first.severity, -kind.rows))
    for kind in kinds[:_KINDS_SHOWN]:
        where = phrase("{file}, row {row:,}", file=kind.file, row=kind.row)
        if kind.rows > 1:
            where = phrase(
                "{file}, row {row:,} and {more:,} more", file=kind.file, row=kind.row, more=kind.rows - 1
            )
        common.tell([replace(kind.first, place=Place(where.get(lang)))])
    if (more := len(kinds) - _KINDS_SHOWN) > 0:
        print(phrase("… and {count:,} more kinds of problem", count=more).get(lang), file=sys.stderr)
    summary = counted(
        "{file}: {count:,} row: {computed:,} computed, {failed:,} failed, {warned:,} with warnings",
        "{file}: {count:,} rows: {computed:,} computed, {failed:,} failed, {warned:,} with warnings",
        tally.rows,
        file=output,
        computed=tally.rows - tally.failed,
        failed=tally.failed,
        warned=tally.warned,
    )
    print(summary.get(lang), file=sys.stderr)


@contextmanager
def _progress_bar() -> Iterator[Callable[[float], None]]:
    """A function that shows the share that is done, on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return

    def show(share: float) -> None:
        print(f"\r[{'#' * round(share * _BAR):-<{_BAR}}] {share:4.0%}", end="", file=sys.stderr, flush=True)

    show(0)
    try:
        yield show
    finally:
        print("\r" + " " * (_BAR + 7) + "\r", end="", file=sys.stderr, flush=True)


@contextmanager
def _stopping_tidily() -> Iterator[Callable[[], None]]:
    """Let SIGTERM and Ctrl-C unwind, so that drafts are removed.

    A signal may land where nothing can be raised, as in a call from Polars' Rust or in a finaliser. Python
    then prints the exception and goes on, so it is hushed, and the function given here raises it again.
    """
    received: list[int] = []

    def stop_if_asked() -> None:
        if received:
            sys.exit(128 + received[0])

    def handle(number: int, _: object) -> None:
        received.append(number)
        stop_if_asked()

    def tell_unless_stopping(unraisable: sys.UnraisableHookArgs) -> None:
        if not received:
            tell_unraisable(unraisable)

    stops = (signal.SIGTERM, signal.SIGINT) if threading.current_thread() is threading.main_thread() else ()
    before = {stop: signal.signal(stop, handle) for stop in stops if signal.getsignal(stop) != signal.SIG_IGN}
    tell_unraisable = sys.unraisablehook
    try:
        if before:
            sys.unraisablehook = tell_unless_stopping
        yield stop_if_asked
    finally:
        for stop, handler in before.items():
            signal.signal(stop, handler)
        if before:
            sys.unraisablehook = tell_unraisable
        stop_if_asked()
