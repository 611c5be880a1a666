"""Find the value of one input at which a result reaches a target."""

import argparse
import sys

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)
    common.add_inputs(parser)
    parser.add_argument("--for", dest="path", required=True, metavar="PATH", help="the value to find")
    parser.add_argument(
        "--target",
        required=True,
        action="append",
        type=common.assignment,
        metavar="PATH=VALUE",
        help="such as 'ER=10000 t/yr'; an amount without /yr is the total over the years",
    )
    when = parser.add_mutually_exclusive_group()
    when.add_argument("--total", action="store_true", help="the target is the total over the years")
    when.add_argument("--year", type=int, help="the target is this year's")
    parser.add_argument("--format", choices=("table", "json"), default="table")


def execute(options: argparse.Namespace) -> int:
    from santei.analysis.solving import record, solve
    from santei.inputs.sources import read_inputs
    from santei.render.uncertainty import solution_text

    if len(options.target) > 1:
        options.parser.error("one input can meet only one --target")
    program = common.program(options)
    draft = read_inputs(program.model, options.inputs, options.set)
    solution = solve(program, draft, options.path.strip(), options.target[0], options.total, options.year)
    if options.format == "json":
        common.print_json(record(solution))
    else:
        print(solution_text(solution, options.lang, common.page()))
    sys.stdout.flush()
    if options.format != "table" or not sys.stdout.isatty():
        common.tell(solution.warnings)
    return 0
