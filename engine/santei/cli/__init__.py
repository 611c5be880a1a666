"""The command line. A command is a module with `configure` and `execute`, and imports what it needs late."""

from __future__ import annotations

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec

import santei
from santei.cli.common import tell

_COMMANDS = (
    "list", "show", "check", "run", "template", "latex", "explain", "report",
    "verify", "diff", "batch", "uncertainty", "solve",
)  # fmt: skip


def script() -> int:
    """The `santei` program. It is short-lived, so it spares itself most passes of the garbage collector."""
    gc.set_threshold(200_000)
    status = main()
    gc.freeze()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 1 the files or values are at fault, 2 a wrong call."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        options = _options(sys.argv[1:] if arguments is None else arguments)
        status: int = options.execute(options)
        sys.stdout.flush()
    except santei.SanteiError as error:
        tell(error.problems)
        return 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


def _options(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="santei",
        description="Check, evaluate and typeset greenhouse-gas methodologies.",
        epilog="Exit status: 0 done, 1 the files or values are at fault, 2 a wrong call.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"santei {santei.__version__}")
    _shared_options(parser)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in _COMMANDS:
        if not find_spec(f"santei.cli.{name}"):
            continue
        module = import_module(f"santei.cli.{name}")
        command = commands.add_parser(
            name, help=module.__doc__, description=module.__doc__, allow_abbrev=False
        )
        module.configure(command)
        _shared_options(command)
        command.set_defaults(execute=module.execute, parser=command)
    options = argparse.Namespace(lang="en", library=[])
    if arguments and arguments[0] in commands.choices:  # lets options stand between the positional arguments
        return commands.choices[arguments[0]].parse_intermixed_args(arguments[1:], options)
    return parser.parse_args(arguments, options)


def _shared_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lang", choices=("en", "ja"), default=argparse.SUPPRESS, help="the language of texts"
    )
    parser.add_argument(
        "--library",
        action="append",
        default=argparse.SUPPRESS,
        metavar="FOLDER",
        help="a folder of your own methodologies and tables (also SANTEI_LIBRARY)",
    )
