"""Check methodologies: schema, names, cycles and units, then their examples."""

import argparse

from santei.cli import common


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "methodologies", metavar="METHODOLOGY", nargs="*", help="ids or paths; the library if none"
    )
    parser.add_argument("--format", choices=("table", "json"), default="table")
    parser.add_argument("--strict", action="store_true", help="exit with 1 on a warning too")


def execute(options: argparse.Namespace) -> int:
    from santei.check.advice import advice
    from santei.language.library import Library
    from santei.problems import Problems, printable
    from santei.run.examples import failures

    named = [(name, name) for name in options.methodologies]
    checked, found = [], Problems()
    for label, name in named or [(file.stem, str(file)) for file in Library.open(options.library).files()]:
        problems, detail = Problems(), ""
        with problems.gather():
            program = common.program(options, name)
            problems += [*failures(program), *advice(program.model)]
            model = program.model
            detail = (
                f": {_counted(len(model.variables), 'variable')}, {_counted(len(model.examples), 'example')}"
            )
            detail += f". {model.status.get(options.lang)}" if model.status else ""
        is_ok = not any(options.strict or problem.severity == "error" for problem in problems)
        checked.append({"methodology": label, "ok": is_ok})
        found += problems
        if options.format == "table":
            common.tell(problems)
            print(printable(f"{'ok' if is_ok else 'FAILED'}  {label}{detail}"), flush=True)
    if options.format == "json":
        common.print_json({"checked": checked, "problems": [problem.to_dict() for problem in found]})
    return 0 if all(each["ok"] for each in checked) else 1


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
