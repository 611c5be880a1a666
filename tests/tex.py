"""Real pdflatex for the tests. Without it they skip and say why."""

import re
import shutil
import subprocess
from functools import cache
from pathlib import Path

import pytest


@cache
def _has(file: str) -> bool:
    return subprocess.run(["kpsewhich", file], capture_output=True, check=False).returncode == 0


def compile_document(source: str, folder: Path) -> Path:
    """The PDF of a whole document. An error, an overfull line or a missing character fails the test."""
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    if "{CJKutf8}" in source and not (_has("CJKutf8.sty") and _has("udmj30.tfm")):
        pytest.skip("CJKutf8 or its Japanese fonts are not installed")
    (folder / "document.tex").write_text(source, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "document.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, stdin=subprocess.DEVNULL, check=False)
    log = (folder / "document.log").read_text(encoding="utf-8", errors="replace")
    assert run.returncode == 0, log[-2000:]
    faults = re.findall(r"^(?:Overfull \\[hv]box|Missing character).*\n.*", log, re.MULTILINE)
    assert not faults, "\n".join(faults)
    return folder / "document.pdf"


def compile_fragment(fragment: str, folder: Path, *, japanese: bool = False, size: int = 10) -> Path:
    """The PDF of a plain article that inputs the fragment, with no package but those it is promised."""
    (folder / "fragment.tex").write_text(fragment, encoding="utf-8")
    packages = r"\usepackage{amsmath,amssymb}" + r"\usepackage{CJKutf8}" * japanese
    body = r"\begin{document}\input{fragment}\end{document}"
    return compile_document(rf"\documentclass[a4paper,{size}pt]{{article}}{packages}{body}", folder)


def text_of(pdf: Path) -> str:
    """What a PDF prints, with single spaces."""
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext (poppler-utils) is not installed")
    printed = subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, check=True).stdout
    return " ".join(printed.decode().split())
