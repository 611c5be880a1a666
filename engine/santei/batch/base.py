"""What all rows share, for each period that their projects cover."""

from __future__ import annotations

from dataclasses import replace

from santei.inputs.draft import Draft, Entry, Series
from santei.inputs.model import Inputs
from santei.inputs.settle import initials_of_items, settle
from santei.inputs.years import read_years
from santei.problems import Problem, Problems, SanteiError

# These depend on a project's period, or vanish where a row gives the path itself.
_OF_A_ROW = ("missing-year", "ambiguous-amount")


class Base:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._settled: dict[tuple[int, ...] | None, tuple[Inputs, list[Problem]]] = {}
        self.years: tuple[int, ...] | None = None
        problems = Problems(draft.problems)
        if draft.years:
            with problems.gather(draft.years.place, "years"):
                self.years = read_years(draft.years.raw)
        problems.raise_errors()
        by_item = initials_of_items(draft.model)
        self.openings = {key for key, each in draft.model.variables.items() if each.is_initial} - by_item
        series = (given.entries for _, given in draft.values.values() if isinstance(given, Series))
        named = [year for entries in series if isinstance(entries, dict) for year in entries]
        self.since = min(self.years or named, default=None)

    def over(self, years: tuple[int, ...] | None) -> tuple[Inputs, list[Problem]]:
        """The inputs for a period, and the problems of rows that rely on them. Any other is raised."""
        if years not in self._settled:
            draft = self._draft
            values = {
                path: (target, self._cut(given, years, target.variable.key in self.openings))
                for path, (target, given) in draft.values.items()
            }
            inputs, problems = settle(replace(draft, years=Entry(years) if years else None, values=values))
            if any(each.severity == "error" and each.code not in _OF_A_ROW for each in problems):
                raise SanteiError(problems)
            self._settled[years] = inputs, problems
        return self._settled[years]

    def _cut(self, given: Entry | Series, years: tuple[int, ...] | None, is_opening: bool) -> Entry | Series:
        """A series without the years that the period does not cover."""
        if isinstance(given, Entry) or years is None or years == self.years:
            return given
        entries = given.entries
        if is_opening:  # `openings.check_start` fails the projects that it is not meant for
            shift = years[0] - (self.since or 0)
            return (
                given
                if isinstance(entries, list)
                else Series({y + shift: e for y, e in entries.items()}, given.place)
            )
        if isinstance(entries, list):
            if self.years is None:
                return given
            if len(entries) != len(self.years):
                return Series({}, given.place)
            entries = dict(zip(self.years, entries, strict=True))
        if all(entry.raw is None for entry in entries.values()):
            return given
        return Series(
            {y: entry for y, entry in entries.items() if y in years and entry.raw is not None}, given.place
        )
