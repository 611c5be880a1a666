"""Recompute a saved result from the inputs recorded in it."""

import argparse
from pathlib import Path

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "result", metavar="RESULT.json", type=Path, help="what `santei run --format json` printed"
    )
    parser.add_argument("--methodology", metavar="METHODOLOGY", help="its file, if it is not in the library")


def execute(options: argparse.Namespace) -> int:
    from santei.analysis.verification import discrepancies, read_result
    from santei.language.library import Library
    from santei.problems import printable

    saved = read_result(options.result)
    named = options.methodology or Library.open(options.library).by_id(
        saved.data["methodology"]["id"], hint="name its file with --methodology"
    )
    program = common.program(options, str(named))
    discrepancies(saved, program).raise_errors()
    model, count = program.model, len(saved.data["values"])
    print(printable(f"ok  {options.result}: all {count:,} values and the hash of {model.heading.id} agree"))
    if model.status:
        print(printable(model.status.get(options.lang)))
    return 0
