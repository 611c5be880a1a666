"""Messages, word for word. Each transcript in messages/ is written as a page of the docs is."""

import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest

import santei
from support import EXAMPLES, cli, problems
from test_docs import blocks

TRANSCRIPTS = sorted((Path(__file__).parent / "messages").glob("*.md"))


def commands(transcript):
    """Each command with what it must print on standard error, once the files before it are written."""
    for _, action, name, text in blocks(transcript):
        if action and name.endswith(".xlsx"):
            book = openpyxl.Workbook()
            for line in text.splitlines():
                book.active.append([cell.strip() or None for cell in line.split("|")])
            book.save(name)
        elif action:
            Path(name).write_text(text, encoding="utf-8")
        else:
            for step in re.split(r"^\$ santei ", text, flags=re.MULTILINE)[1:]:
                command, _, expected = step.partition("\n")
                yield shlex.split(command), expected


@pytest.fixture(autouse=True)
def _scratch(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("transcript", TRANSCRIPTS, ids=lambda file: file.stem)
def test_the_command_says(transcript):
    for arguments, expected in commands(transcript):
        status, _, err = cli(*arguments)
        assert err == expected
        assert status == int("error[" in expected)


@pytest.mark.parametrize("transcript", TRANSCRIPTS, ids=lambda file: file.stem)
def test_python_says_the_same(transcript):
    for (command, *files), expected in commands(transcript):
        if command == "run" and "error[" in expected:
            assert "".join(f"{problem}\n" for problem in problems(santei.evaluate, *files)) == expected
