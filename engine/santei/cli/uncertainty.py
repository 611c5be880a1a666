"""Give each result's 95 percent interval, and the inputs that drive it."""

import argparse
import sys

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)
    common.add_inputs(parser)
    add_method(parser)
    parser.add_argument("--format", choices=("table", "json"), default="table")


def add_method(parser: argparse.ArgumentParser, default: str = "propagation") -> None:
    parser.add_argument("--method", choices=("propagation", "monte-carlo"), default=default)
    parser.add_argument("--samples", type=_whole, metavar="N", help="for monte-carlo; 100000 if not given")
    parser.add_argument("--seed", type=_whole, metavar="N", help="for monte-carlo; 0 if not given")


def execute(options: argparse.Namespace) -> int:
    from santei.analysis.uncertainty.assessment import assess
    from santei.analysis.uncertainty.record import record
    from santei.render.uncertainty import assessment_text

    assessment = assess(common.calculation(options), options.method, options.samples, options.seed)
    if options.format == "json":
        common.print_json(record(assessment))
    else:
        print(assessment_text(assessment, options.lang, common.page()))
    sys.stdout.flush()
    if options.format != "table" or not sys.stdout.isatty():
        common.tell(assessment.warnings)
    return 0


def _whole(text: str) -> int:
    if not text.isdecimal() or len(text) > 38:
        raise argparse.ArgumentTypeError("expected a whole number, 0 or more")
    return int(text)
