"""Timing that stays fair on a busy machine."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable, Sequence

Work = Callable[[], object]

# A child's peak memory counts that of the process which forked it, so a small one stands between.
_MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def best(works: Sequence[Work], rounds: int) -> list[float]:
    """The least seconds of each work. They take turns, so that a slow spell hits them all."""
    times = [float("inf")] * len(works)
    for _ in range(rounds):
        for at, work in enumerate(works):
            started = time.perf_counter()
            work()
            times[at] = min(times[at], time.perf_counter() - started)
    return times


def process(*arguments: object) -> Work:
    """A new Python process with these arguments."""
    return lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True)


def peak_megabytes(*arguments: object) -> float:
    command = [sys.executable, "-c", _MEASURE, sys.executable, *map(str, arguments)]
    peak = int(subprocess.run(command, check=True, capture_output=True).stdout)
    return peak / 1e6 * (1 if sys.platform == "darwin" else 1024)


def shown(seconds: float) -> str:
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{seconds * scale:.3g} {unit}" if seconds * scale < 999 else f"{seconds * scale:.0f} {unit}"
