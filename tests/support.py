"""What many tests share."""

import contextlib
import io
import tempfile
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest

import santei
from santei.cli import main

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
SHIPPED = sorted(file.stem for file in (ROOT / "methodologies").glob("*.yaml"))


class Finished(NamedTuple):
    status: int
    out: str
    err: str


def cli(*arguments):
    """Run a command in this process."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Finished(status, out.getvalue(), err.getvalue())


def methodology_text(text):
    """A methodology's text; `format`, `id` and `results: [R]` are added after it where it has none."""
    text = textwrap.dedent(text).strip("\n") + "\n"
    for line in ("format: 1", "id: test", "results: [R]"):
        if f"\n{line.split()[0]}" not in "\n" + text:
            text += line + "\n"
    return text


def load(text):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "test.yaml"
        file.write_text(methodology_text(text), encoding="utf-8")
        return santei.load(file)


def problems(action, *arguments):
    """The problems with which a call is refused."""
    with pytest.raises(santei.SanteiError) as raised:
        action(*arguments)
    return raised.value.problems
