"""Work on long arrays, side by side. NumPy and Polars let other threads run while they compute."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

_Part = TypeVar("_Part")
_Found = TypeVar("_Found")

THREADS = min(4, os.cpu_count() or 1)
_FEWEST_ROWS = 20_000  # for fewer, a thread takes longer to start than it saves


def side_by_side(work: Callable[[_Part], _Found], parts: Sequence[_Part], rows: int) -> list[_Found]:
    """What `work` gives for each part, in order. `rows` is the length of the arrays that it works on."""
    if len(parts) < 2 or rows < _FEWEST_ROWS:
        return list(map(work, parts))
    with ThreadPoolExecutor(THREADS) as threads:
        return list(threads.map(work, parts))
