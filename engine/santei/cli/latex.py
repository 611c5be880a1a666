"""Typeset one equation as bare math, or all of them as a fragment to \\input."""

import argparse

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)
    parser.add_argument(
        "variable", metavar="VARIABLE", nargs="?", help="the variable whose equation is wanted"
    )


def execute(options: argparse.Namespace) -> int:
    from santei.render.latex import equation, fragment

    model = common.program(options).model
    print(
        equation(model, options.variable, options.lang) if options.variable else fragment(model, options.lang)
    )
    return 0
