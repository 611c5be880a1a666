"""Ten times the size should take about ten times the time: loading a file, and running an inputs file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import santei
from benchmarks.timing import Work, best

_HEAD = "format: 1\nid: scaling\nresults: [R]\nvariables:\n"
_ITEMS = 50  # in the run whose years grow, so that the years are what takes the time


class Scaled(NamedTuple):
    what: str
    size: int
    seconds: float
    tenfold: float


class _Files(NamedTuple):
    methodology: str
    inputs: str
    expected: float  # R, in the last year
    timed_load: bool


def _variables(count: int) -> _Files:
    chain = "".join(
        f"  x{at}: {{unit: t/yr, min: 0}}\n  s{at + 1}: {{unit: t/yr, equation: s{at} + x{at}}}\n"
        for at in range(count // 2)
    )
    text = f"{_HEAD}  R: {{unit: t/yr, equation: s{count // 2}}}\n  s0: {{unit: t/yr, value: 0}}\n{chain}"
    return _Files(text, "".join(f"x{at}: 2000 kg/yr\n" for at in range(count // 2)), count, True)


def _terms(count: int) -> _Files:
    equation = " + ".join(f"{at} * x" for at in range(1, count + 1))
    text = f"{_HEAD}  R: {{unit: t, equation: {equation}}}\n  x: {{unit: t}}\n"
    return _Files(text, "x: 2 t\n", count * (count + 1), True)


def _stocks(items: int, years: int) -> _Files:
    text = f"""{_HEAD}  R: {{unit: t, equation: "sum(W, heaps)"}}
lists:
  heaps:
    variables:
      w: {{unit: t, min: 0}}
      W: {{unit: t, equation: previous(W) + w, initial: 0}}
"""
    heaps = "".join(f"  - {{name: heap{at}, w: 1000 kg}}\n" for at in range(items))
    return _Files(text, f"years: 2001-{2000 + years}\nheaps:\n{heaps}", items * years, False)


_KINDS: tuple[tuple[str, int, Callable[[int], _Files]], ...] = (
    ("variables", 200, _variables),
    ("terms in one expression", 300, _terms),
    ("years", 20, lambda years: _stocks(_ITEMS, years)),
    ("items", 500, lambda items: _stocks(items, 1)),
)


def scaling(rounds: int, folder: Path) -> Iterator[Scaled]:
    for what, size, make in _KINDS:
        works = [_work(make(count), folder / str(count)) for count in (size, size * 10)]
        yield Scaled(what, size, *best(works, rounds))


def _work(files: _Files, stem: Path) -> Work:
    path, inputs = stem.with_suffix(".yaml"), stem.with_suffix(".inputs.yaml")
    path.write_text(files.methodology, encoding="utf-8")
    inputs.write_text(files.inputs, encoding="utf-8")
    loaded = santei.load(path)

    def work() -> None:
        found = santei.evaluate(santei.load(path) if files.timed_load else loaded, inputs)["R"].magnitude
        if (found if isinstance(found, float) else found[-1]) != files.expected:
            raise AssertionError(f"expected {files.expected}, not {found}")

    return work
