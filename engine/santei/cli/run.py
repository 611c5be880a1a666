"""Evaluate a methodology for one project."""

import argparse
import sys

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)
    common.add_inputs(parser)
    parser.add_argument("--format", choices=("table", "json", "csv"), default="table")
    parser.add_argument(
        "--strict", action="store_true", help="exit with 1 on a warning, or a condition that is not met"
    )


def execute(options: argparse.Namespace) -> int:
    from santei.problems import Problem
    from santei.render.summary import summary, summary_csv
    from santei.run.record import record

    calculation = common.calculation(options)
    if options.format == "json":
        common.print_json(record(calculation))
    elif options.format == "csv":
        print(summary_csv(calculation, options.lang))
    else:
        print(summary(calculation, options.lang, common.page()))
    sys.stdout.flush()
    if options.format != "table" or not sys.stdout.isatty():  # on a terminal the table has just shown them
        common.tell(calculation.warnings)
    unmet = {name: outcome for name, outcome in calculation.conditions.items() if outcome != "met"}
    if not options.strict:
        return 0
    hint = "--strict needs every condition met; `santei show` has its test"
    common.tell(
        Problem("strict", f"the condition is {outcome}", hint, path=name) for name, outcome in unmet.items()
    )
    return 1 if unmet or calculation.warnings else 0
