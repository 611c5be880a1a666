"""Write a project's report or, without inputs, the methodology's own document."""

import argparse
from pathlib import Path

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)
    common.add_inputs(parser)
    parser.add_argument(
        "-o", "--output", required=True, type=Path, metavar="FILE", help="a .html, .tex, .md or .xlsx file"
    )


def execute(options: argparse.Namespace) -> int:
    from santei.render.report.output import SUFFIXES, write_report

    if options.output.suffix.lower() not in SUFFIXES:
        options.parser.error(f"the output's name must end in one of {', '.join(SUFFIXES)}")
    if options.inputs is None and not options.set:
        write_report(common.program(options), None, options.output, options.lang)
        return 0
    calculation = common.calculation(options)
    write_report(calculation.run.program, calculation, options.output, options.lang)
    common.tell(calculation.warnings)
    return 0
