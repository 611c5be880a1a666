"""Real LibreOffice for the tests. Without it they skip and say why."""

import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

import pytest

# Unless told to recalculate, LibreOffice shows the values that a workbook has stored.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
</item>
</oor:items>
"""
_FILES_A_CALL = 100  # it passes over the rest of a much longer command line in silence


def recalculate(files: Sequence[Path], folder: Path, to: str = "xlsx") -> list[Path]:
    """Open workbooks, recalculate every formula, and save them in `folder` under the same names."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice (soffice) is not installed")
    assert len({file.stem for file in files}) == len(files), "the files need different names"
    # A profile of its own keeps it from handing the work to a LibreOffice that is already running.
    with tempfile.TemporaryDirectory() as profile:
        (Path(profile) / "user").mkdir()
        (Path(profile) / "user" / "registrymodifications.xcu").write_text(_SETTINGS, encoding="utf-8")
        command = ["soffice", f"-env:UserInstallation={Path(profile).as_uri()}", "--headless", "--norestore"]
        command += ["--convert-to", to, "--outdir", str(folder)]
        for start in range(0, len(files), _FILES_A_CALL):
            some = files[start : start + _FILES_A_CALL]
            subprocess.run([*command, *some], capture_output=True, stdin=subprocess.DEVNULL, check=True)
    saved = [folder / f"{file.stem}.{to}" for file in files]
    assert all(file.exists() for file in saved), "LibreOffice could not convert every file"
    return saved
