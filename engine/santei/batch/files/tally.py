"""What a batch has found so far, in a size that does not grow with its rows."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from santei.batch.outputs import Outcome
from santei.problems import Problem


@dataclass(slots=True)
class Kind:
    """The problems of one code and path."""

    first: Problem
    file: str
    row: int  # of the first, counted from 1 below the header
    rows: int = 0


@dataclass(slots=True)
class Tally:
    rows: int = 0
    failed: int = 0
    warned: int = 0
    kinds: dict[tuple[str, str, str | None], Kind] = field(default_factory=dict)

    def count(self, outcome: Outcome, file: str) -> None:
        for notes in (outcome.errors, outcome.warnings):
            for problem, rows, first in sorted(notes.counts(), key=lambda found: found[2]):
                self._add(Kind(problem, file, self.rows + first + 1, rows))
        self.rows += len(outcome.errors.codes)
        self.failed += int(np.count_nonzero(outcome.errors.codes))
        self.warned += int(np.count_nonzero(outcome.warnings.codes))

    def join(self, other: Tally) -> None:
        self.rows, self.failed = self.rows + other.rows, self.failed + other.failed
        self.warned += other.warned
        for kind in other.kinds.values():
            self._add(kind)

    def _add(self, kind: Kind) -> None:
        key = (kind.first.severity, kind.first.code, kind.first.path)
        if key not in self.kinds:
            self.kinds[key] = replace(kind, rows=0)
        self.kinds[key].rows += kind.rows
