"""Write a file of inputs to fill in."""

import argparse
import sys
from pathlib import Path

from santei.cli import common

_SUFFIXES = (".yaml", ".yml", ".csv", ".xlsx")


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_methodology(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="a .yaml, .csv or .xlsx file; without it, YAML is printed",
    )
    common.add_settings(parser)
    parser.add_argument("--years", metavar="FIRST-LAST", help="the years to fill in, such as 2025-2030")
    parser.add_argument("--force", action="store_true", help="replace FILE if it exists")


def execute(options: argparse.Namespace) -> int:
    from santei.inputs.sources import read_inputs
    from santei.problems import Place, refusal
    from santei.render.template.document import template_yaml
    from santei.render.template.form import make_form
    from santei.render.template.sheet import template_csv, template_xlsx
    from santei.text.files import whole_file

    path: Path | None = options.output
    if path and path.suffix.lower() not in _SUFFIXES:
        options.parser.error(f"the name of the output must end in .yaml, .csv or .xlsx: {path}")
    years = [] if options.years is None else [("years", options.years)]
    program = common.program(options)
    form = make_form(program, read_inputs(program.model, None, [*options.set, *years]), options.lang)
    if path is None:
        sys.stdout.write(template_yaml(form))
        return 0
    write = {".csv": template_csv, ".xlsx": template_xlsx}.get(path.suffix.lower())
    with whole_file(path) as draft:
        if path.exists() and not options.force:
            hint = "choose another name, or add --force to replace it"
            raise refusal(
                "file-exists", "this file exists, and may have been filled in", hint, Place(str(path))
            )
        draft.write_bytes(write(form) if write else template_yaml(form).encode())
    return 0
