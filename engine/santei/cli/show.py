"""Show a methodology's inputs, defaults and equations."""

import argparse

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)


def execute(options: argparse.Namespace) -> int:
    from santei.render.outline import outline

    print(outline(common.program(options).model, options.lang, common.page()))
    return 0
