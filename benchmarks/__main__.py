"""Prints the tables of docs/performance.md. Name some parts to run only those."""

from __future__ import annotations

import argparse
import os
import platform
import re
import tempfile
from collections.abc import Iterator
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from benchmarks import items, page, speed
from benchmarks.cases import ALL_BY_YEAR, CASES, SOME_IDLE
from benchmarks.logs import minutes
from benchmarks.scaling import scaling
from benchmarks.timing import shown

PARTS = ("one", "many", "files", "start", "items", "memory", "logs", "page", "scaling")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--rows", type=int, default=1_000_000, help="a multiple of 10")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as folder:
        # Start-up is timed with bytecode cached, as in an installed package, however Python is set up here.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(folder, "bytecode"))
        for line in _report(options.parts or list(PARTS), options.rows, options.rounds, Path(folder)):
            print(line, flush=True)


def _report(parts: list[str], rows: int, rounds: int, folder: Path) -> Iterator[str]:
    yield _machine()
    if set(parts) & set(PARTS[:5]):
        yield from _table("Work", "Methodology", "Time", "Against", "Its time", "Ratio")
    for part in parts:
        for case in (*CASES, ALL_BY_YEAR, SOME_IDLE) if part == "many" else CASES:
            measures = {
                "one": speed.one_run(case, rounds * 10),
                "many": speed.many_rows(case, rows, rounds * 10),
                "files": speed.csv_to_csv(case, rows, rounds, folder),
                "start": speed.cold_start(case, rounds * 2),
            }
            label = f"`{case.id}`" if part == "start" else case.label
            yield from (_compared(label, each) for each in measures.get(part, ()))
    if "items" in parts:
        yield _compared(f"`{items.METHODOLOGY}`", items.flare_periods(rounds * 10, folder))
    if "memory" in parts:
        yield from _table("Peak memory of `santei batch`", f"{rows:,} rows", f"{rows * 10:,} rows")
        for case in CASES:
            peaks = (speed.batch_megabytes(case, count, folder) for count in (rows, rows * 10))
            yield _line(f"`{case.id}`", *(f"{peak:.0f} MB" for peak in peaks))
    if "logs" in parts:
        yield from _table("Rows of a log by the minute", "Time", "Polars", "Ratio", "Peak memory")
        for count, own, other, peak in minutes(rounds, folder):
            yield _line(f"{count:,}", shown(own), shown(other), f"{own / other:.2f}×", f"{peak:.0f} MB")
    if "page" in parts:
        wait, served = page.keystroke_seconds(), page.throughput(1600, rounds)
        yield from _table("The server", "Measured", "Against")
        waited = "no Chromium" if wait is None else shown(wait)
        yield _line(
            "From a keystroke to the result of `jver-e005`, beyond the pause", waited, "a bar of 150 ms"
        )
        rates = f"{served.per_second:,.0f}", f"{served.bare_per_second:,.0f} for a bare FastAPI route"
        yield _line(f"Requests per second to `evaluate`, from {page.CLIENTS} clients", *rates)
        sizes = f"{served.last_megabytes:.0f} MB", f"{served.first_megabytes:.0f} MB after the first round"
        yield _line(f"Memory after {rounds} more rounds of 1,600 requests", *sizes)
    if "scaling" in parts:
        yield from _table("Ten times the", "From", "Time", "To", "Time", "Ratio")
        for what, size, small, large in scaling(rounds, folder):
            yield _line(
                what, f"{size:,}", shown(small), f"{size * 10:,}", shown(large), f"{large / small:.1f}×"
            )


def _compared(label: str, measured: speed.Measured) -> str:
    work, against, own, other = measured
    return _line(work, label, shown(own), against, shown(other), f"{own / other:.2f}×")


def _machine() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text(encoding="utf-8")) if info.exists() else None
    packages = ["NumPy", "Pint", "Polars", *(["OpenFisca-Core"] if find_spec("openfisca_core") else [])]
    versions = ", ".join(f"{name} {version(name)}" for name in packages)
    hardware = f"{named[1] if named else platform.machine()}, {os.cpu_count()} cores, {platform.system()}"
    return f"{hardware}; Python {platform.python_version()}, {versions}."


def _table(*titles: str) -> list[str]:
    return ["", _line(*titles), _line(*["---"] * len(titles))]


def _line(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    main()
