"""Why a test came out as it did: what it found, in words, and its comparisons of numbers, as mathematics."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from santei.analysis.working import Tried, Working
from santei.language import nodes
from santei.language.nodes import Tree
from santei.language.symbols import Layout
from santei.messages import SEMICOLON, phrase
from santei.render.report.document import Span, listed
from santei.render.report.grounds import findings
from santei.render.report.phrasing import Phrasing


@dataclass(frozen=True)
class Reasons:
    phrasing: Phrasing
    typeset: Callable[[Tree], Layout]

    def of_case(self, worked: Working, *, with_numbers: bool) -> Span:
        """The test that held, or all that failed; nothing for an equation without cases."""
        cases = [tried for tried in worked.tried if tried.item is None]
        if not cases:
            return ""
        deciding = cases[-1:] if cases[-1].holds else cases
        has_choices = any(nodes.contains(tried.numbers, nodes.Choice) for tried in deciding)
        if has_choices and (found := self.of_tests(deciding)):
            return phrase("This case follows from: {findings}", findings=found)
        tests = listed((self._test(tried, with_numbers) for tried in deciding), "; ")
        if cases[-1].holds:
            return phrase("This case applies because {test}", test=tests)
        return phrase("This case applies because none of these holds: {tests}", tests=tests)

    def of_tests(self, tests: Sequence[Tried | Working]) -> Span:
        """The values that decided them, and then their comparisons."""
        found = findings(self.phrasing, [ground for test in tests for ground in test.grounds])
        compared = self.comparisons(each for test in tests for each in test.comparisons)
        return listed(dict.fromkeys([*found, *compared]), SEMICOLON)

    def comparisons(self, comparisons: Iterable[Tried]) -> Iterator[Span]:
        """Those of numbers, each with its numbers unless the findings have stated them."""
        for each in filter(_reads_as_mathematics, comparisons):
            test = self._test(each, with_numbers=not _is_against_a_figure(each.written))
            is_decided = not any(math.isnan(ground.number) for ground in each.grounds)
            yield phrase("{test} does not hold", test=test) if is_decided and not each.holds else test

    def _test(self, tried: Tried, with_numbers: bool) -> Span:
        written = self.typeset(tried.written)
        return (written, " ", self.typeset(nodes.Group(tried.numbers))) if with_numbers else (written,)


def _reads_as_mathematics(comparison: Tried) -> bool:
    """Not one of choices, nor one that counts items, for which the findings have said it all."""
    counts_items = any(
        isinstance(node, nodes.Aggregate)
        and (node.condition is not None or node.term is None or nodes.is_numeric(node.term))
        for node in nodes.walk(comparison.written)
    )
    is_all_zero = all(
        isinstance(side, nodes.Number) and not side.value for side in comparison.numbers.operands
    )
    return nodes.contains(comparison.numbers, nodes.Number) and not counts_items and not is_all_zero


def _is_against_a_figure(comparison: Tree) -> bool:
    """Such as EG > 0, whose one value the findings have stated."""
    sides = [side for side in comparison.operands if not isinstance(side, nodes.Number | nodes.Quantity)]
    return len(sides) == 1 and isinstance(sides[0], nodes.Name | nodes.Year)
