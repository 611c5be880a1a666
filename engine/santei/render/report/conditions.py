"""A run's conditions: each outcome, with the test and the numbers that decided it."""

from __future__ import annotations

from collections.abc import Iterator

from santei.analysis.working import working
from santei.language import nodes
from santei.language.nodes import Tree
from santei.language.writing import write
from santei.render.report import document as doc
from santei.render.report import framing
from santei.render.report.document import Block, Code, Column, Row, Span, Tone, aside, listed
from santei.render.report.steps import Steps, has_numbers
from santei.run.single import is_moot
from santei.run.tape import Cell

_TONES = {"met": Tone.GOOD, "not met": Tone.BAD, "not assessed": Tone.CAUTION}


class Conditions:
    def __init__(self, steps: Steps) -> None:
        self.steps, self.voice, self.calculation = steps, steps.voice, steps.calculation
        self.binding = self.calculation.conditions

    def named(self, outcome: str) -> list[Span]:
        conditions = self.voice.model.conditions
        return [
            listed([self.voice.text(conditions[name].description), Code(name)], " ")
            for name, own in self.binding.items()
            if own == outcome
        ]

    def blocks(self) -> Iterator[Block]:
        voice = self.voice
        columns = [Column(voice.say("Outcome", "判定")), Column(voice.say("Condition", "条件"), "prose")]

        def table(names: list[str]) -> list[Block]:
            return [doc.Table(columns, [self._row(name) for name in names])]

        yield from framing.by_part(voice, self.binding, _prefix, table)
        idle = dict.fromkeys(_prefix(name) for name in voice.model.conditions if name not in self.binding)
        if idle:
            remark = voice.phrase(
                "This run does not call on the following, so their conditions do not bind: {0}",
                "次の方法論はこの算定で利用しないため、その適用条件は対象外です：{0}",
                listed((Code(prefix.rstrip(".")) for prefix in idle), voice.comma),
            )
            yield doc.Paragraph(remark, small=True)

    def _row(self, name: str) -> Row:
        voice, years, outcome = self.voice, self.calculation.years or (), self.binding[name]
        condition, cells, prefix = voice.model.conditions[name], self._cells(name), _prefix(name)
        deciding = [c for c in cells if (c.value == 0 if outcome == "not met" else c.value != c.value)]
        cell = next(iter(deciding or (each for each in cells if not is_moot(each))))
        lines = [voice.text(condition.description) or name, aside(Code(name), voice.text(condition.ref))]
        if self._is_tested(cell) and (worked := working(self.steps.unfolder, cell)):
            lines.append(aside(self._test(worked.written, prefix)))
            if has_numbers(worked.numbers):
                year = voice.say("{}: ", "{}年：", years[cell.year]) if len(cells) > 1 else ""
                lines.append(aside((year, self._test(worked.numbers, prefix))))
        else:
            self.steps.printed.update(nodes.symbols(condition.test.tree))
            lines.append(aside(voice.within[prefix].condition(name)))
        if 0 < len(deciding) < len(cells):
            when = voice.comma.join(str(years[each.year]) for each in deciding)
            lines.append(aside(voice.say("{} in {}", "{}の年：{}", voice.word(outcome), when)))
        return Row([doc.Strong(voice.word(outcome), _TONES[outcome]), tuple(lines)])

    def _test(self, tree: Tree, prefix: str) -> Span:
        """As typed if a sum has a condition, which under a Σ in small print could not be read."""
        if any(isinstance(node, nodes.ListSum) and node.condition is not None for node in nodes.walk(tree)):
            return Code(write(self.voice.model, tree))
        return self.steps.math(tree, prefix)

    def _cells(self, name: str) -> list[Cell]:
        run = self.calculation.run
        return list(dict.fromkeys(run.by_year(run.conditions[name])))

    def _is_tested(self, cell: Cell) -> bool:
        """Whether the `when` of each use around it holds."""
        found = self.steps.unfolder.unfold(cell)
        return found is not None and all(test.holds for test in found.tests if test.item is None)


def _prefix(name: str) -> str:
    return "".join(name.rpartition(".")[:2])
