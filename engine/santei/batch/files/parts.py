"""A table that is one file or a folder of them. Each part is a task, to run here or on a cluster."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from santei.batch.files.source import PARQUET
from santei.batch.files.stream import Done
from santei.batch.files.tally import Tally
from santei.messages import phrase
from santei.problems import Place, SanteiError, refusal
from santei.text.files import is_same_file, whole_file
from santei.text.sheets import DELIMITED, WORKBOOKS

# Runs each pair of a table and its output, and gives what it found, in the same order.
Runner = Callable[[Sequence[tuple[Path, Path]]], Iterable[Done]]

_TABLES = (*DELIMITED, *PARQUET, *WORKBOOKS)


def run_parts(table: Path, output: Path, run: Runner) -> Tally:
    """A file gives a file. A folder gives a folder with a file for each part, which appears whole."""
    if is_same_file(table, output):
        raise refusal(
            "unwritable-file",
            phrase("this is the table itself"),
            phrase("name another output"),
            Place(str(output)),
        )
    is_folder = table.is_dir()
    names = _parts(table, output) if is_folder else {table: output.name}
    try:
        # A worker that dies leaves its draft behind, so parts are written in a folder that is thrown away.
        with _work_folder(output.parent) as work:
            whole = Done()
            for part, done in zip(
                names, run([(p, Path(work, name)) for p, name in names.items()]), strict=True
            ):
                whole.tally.join(done.tally)
                if whole.add_projects(done.projects):
                    hint = phrase(
                        "partition the table by project, so that each has all its years in one file"
                    )
                    raise refusal(
                        "wrong-shape",
                        phrase("a project here also has rows in an earlier part"),
                        hint,
                        Place(str(part)),
                    )
            if is_folder:
                (finished := Path(work, ".finished")).mkdir()
                for name in names.values():
                    Path(work, name).replace(finished / name)
                if output.exists():
                    output.rmdir()  # it is empty, but Windows renames nothing onto a folder
                finished.replace(output)
            else:
                with whole_file(output) as draft:
                    Path(work, output.name).replace(draft)
    except SanteiError as error:  # the user knows the output by its own name
        named = (
            replace(p, place=Place(str(output))) if p.place and work.name in p.place.file else p
            for p in error.problems
        )
        raise SanteiError(named) from None
    except OSError as error:
        hint = phrase("check that the folder exists and is writable")
        raise refusal(
            "unwritable-file", phrase("cannot write: {cause}", cause=error.strerror), hint, Place(str(output))
        ) from None
    return whole.tally


@contextmanager
def _work_folder(parent: Path) -> Iterator[Path]:
    """A folder that is removed afterwards. On Windows, files moved out of tempfile's would stay private."""
    folder = parent / f".santei-{os.urandom(6).hex()}"
    try:
        folder.mkdir()
        yield folder
        shutil.rmtree(folder, ignore_errors=True)
    except BaseException:  # Ctrl-C too, which may also land while the folder is made or removed
        shutil.rmtree(folder, ignore_errors=True)
        raise


def _parts(folder: Path, output: Path) -> dict[Path, str]:
    """Each part, with the name of its output; that has the suffix of the output folder, if it has one."""
    entries = sorted(each for each in folder.glob("*") if not each.name.startswith((".", "_", "~$")))
    place = Place(str(folder))
    if others := [each.name for each in entries if each.is_dir() or each.suffix.lower() not in _TABLES]:
        raise refusal(
            "wrong-shape",
            phrase("{name} is not a table", name=others[0]),
            phrase("keep only the parts in this folder"),
            place,
        )
    if not entries:
        raise refusal(
            "missing-file",
            phrase("this folder holds no table"),
            phrase("name a file, or a folder of them"),
            place,
        )
    if output.exists() and not (output.is_dir() and not any(output.iterdir())):
        hint = phrase("a folder of parts is written to a new folder: remove this, or name another")
        raise refusal("unwritable-file", phrase("it exists already"), hint, Place(str(output)))
    suffix = output.suffix if output.suffix.lower() in _TABLES else None
    names = {each: each.stem + (suffix or each.suffix.replace(".xlsm", ".xlsx")) for each in entries}
    if len({name.casefold() for name in names.values()}) < len(names):
        raise refusal(
            "duplicate",
            phrase("two parts have the same name but for its ending"),
            phrase("rename one"),
            place,
        )
    return names
