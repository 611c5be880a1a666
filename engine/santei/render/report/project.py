"""The report of one project's run."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from santei.analysis.unfolding import Unfolder
from santei.analysis.working import working
from santei.language import nodes
from santei.problems import Problem
from santei.render.report import document as doc
from santei.render.report import framing
from santei.render.report.document import Block, Code, Column, Row, Section, Span, Tone, aside, listed
from santei.render.report.results import headline, results
from santei.render.report.steps import Steps, has_working
from santei.render.report.values import by_variable, cell_text, listing
from santei.render.report.voice import Voice
from santei.render.words import warning_text
from santei.run.single import Calculation, Value
from santei.run.tape import Cell

_TONES = {"met": Tone.GOOD, "not met": Tone.BAD, "not assessed": Tone.CAUTION}


def project_document(calculation: Calculation, lang: str, extra: Sequence[Section] = ()) -> doc.Document:
    """`extra` sections follow the results."""
    return _Project(calculation, Voice(calculation.model, lang)).document(extra)


class _Project:
    def __init__(self, calculation: Calculation, voice: Voice) -> None:
        self.calculation, self.voice, self.model = calculation, voice, calculation.model
        self.unfolder = Unfolder(calculation.run)
        self.steps = Steps(voice, calculation, self.unfolder)
        self.values = list(calculation.values.values())
        self.binding = {name: o for name, o in calculation.conditions.items() if self.binds(name)}

    def document(self, extra: Sequence[Section]) -> doc.Document:
        voice, calculation = self.voice, self.calculation
        given = [value for value in self.values if any(cell.given for cell in value.cells)]
        taken = [value for value in self.values if not any(cell.given for cell in value.cells)]
        defaults, fixed = (
            [value for value in taken if value.origin == kind] for kind in ("default", "fixed")
        )
        # A symbol links to the first place that gives its value.
        unlinked = {value.variable.key for value in self.values}

        def tables(values: list[Value]) -> Iterator[Block]:
            return listing(voice, calculation, values, unlinked)

        def steps(values: list[Value]) -> Iterator[Block]:
            for variable, own in by_variable(voice, values).items():
                yield from self.steps.of(variable, own, variable.key in unlinked)

        sections = [
            Section(voice.word("Results"), list(results(voice, calculation, self.unfolder))),
            *extra,
            Section(voice.word("Conditions"), list(self.conditions()), detail=True),
            Section(voice.word("Inputs"), self.by_part(given, tables), detail=True),
            Section(voice.word("Defaults"), self.by_part(defaults, tables), detail=True),
            Section(voice.word("Fixed values"), self.by_part(fixed, tables), detail=True),
        ]
        worked = self.by_part([value for value in self.values if has_working(value)], steps)
        front = list(self.front())
        unvalued = self.steps.printed - {value.variable.key for value in self.values}
        sections += [
            Section(
                voice.say("Calculation", "算定過程"),
                [*self.preface(), *worked] if worked else [],
                detail=True,
            ),
            framing.notes(voice, {"", *(value.variable.prefix for value in self.values)}),
            Section(
                voice.say("Symbols without a value", "値を用いなかった記号"),
                framing.glossary(voice, unvalued),
                detail=True,
            ),
        ]
        title = calculation.run.inputs.project or voice.text(self.model.heading.title)
        return framing.assembled(voice, voice.say("Calculation report", "算定報告書"), title, front, sections)

    def front(self) -> Iterator[Block]:
        voice, calculation = self.voice, self.calculation
        (name, edition), *facts = framing.identity(voice)
        if calculation.run.inputs.project:
            edition = (voice.text(self.model.heading.title), aside(edition))
        period = (
            [(voice.say("Period", "対象期間"), voice.period(calculation.years))] if calculation.years else []
        )
        yield doc.Facts([(name, edition), *facts, *period, framing.engine(voice)])
        yield headline(voice, calculation)
        yield from framing.status(voice)
        departures = [self.departure(w.path) for w in calculation.warnings if w.code == "override" and w.path]
        warnings = [self.warning(warning) for warning in calculation.warnings if warning.code != "override"]
        unmet, unknown = (
            [self.condition_name(name) for name, outcome in self.binding.items() if outcome == wanted]
            for wanted in ("not met", "not assessed")
        )
        notices = [
            doc.Notice(
                Tone.BAD, voice.say("Departures from the methodology", "方法論からの逸脱"), departures
            ),
            doc.Notice(Tone.BAD, voice.say("Conditions not met", "満たしていない適用条件"), unmet),
            doc.Notice(Tone.CAUTION, voice.say("Conditions not assessed", "未判定の適用条件"), unknown),
            doc.Notice(Tone.CAUTION, voice.word("Warnings"), warnings),
        ]
        yield from (notice for notice in notices if notice.items)
        if not any(notice.items for notice in notices):
            clean = voice.say(
                "No departures from the methodology, and no warnings.", "方法論からの逸脱と警告はない。"
            )
            met = (
                voice.say(" Every condition is met.", "適用条件はすべて満たしている。")
                if self.binding
                else ""
            )
            yield doc.Notice(Tone.GOOD, clean + met, [])

    def departure(self, path: str) -> Span:
        voice, cell = self.voice, self.calculation.run.cells[path]
        cells = [each for each in dict.fromkeys(self.calculation.run.by_year(cell)) if each.given]
        given = listed(
            [listed(dict.fromkeys(map(cell_text, cells))), voice.unit(self.calculation.unit_of(cell))], " "
        )
        assert cell.variable.rule is not None
        tree = cell.variable.rule.tree
        self.steps.printed.update(nodes.symbols(tree))
        said = voice.phrase(
            "{0} {1} is given as {2}.", "{0} {1} を {2} で上書きしている。",
            voice.described(cell.variable), Code(path), given,
        )  # fmt: skip
        rule = voice.phrase(
            "The methodology has {0}", "方法論の定め：{0}", voice.setter.equation(cell.variable.key)
        )
        sources = dict.fromkeys(voice.cited(self.calculation.source_of(each)) for each in cells)
        return (said, aside(rule), aside(*sources))

    def warning(self, warning: Problem) -> Span:
        path = Code(warning.path) if warning.path else ""
        return listed([path, warning_text(warning, self.voice.lang)], self.voice.say(": ", "："))

    def binds(self, name: str) -> bool:
        """False for a condition of a used methodology that no year calls on."""
        run = self.calculation.run
        if not isinstance(self.model.conditions[name].test.tree, nodes.Cases):
            return True
        return self.calculation.conditions[name] != "met" or any(
            map(self.is_tested, run.by_year(run.conditions[name]))
        )

    def is_tested(self, cell: Cell) -> bool:
        found = self.unfolder.unfold(cell)
        return found is not None and all(test.holds for test in found.tests if test.item is None)

    def condition_name(self, name: str) -> Span:
        return listed([self.voice.text(self.model.conditions[name].description), Code(name)], " ")

    def conditions(self) -> Iterator[Block]:
        voice, run, rows = self.voice, self.calculation.run, []
        for name, outcome in self.binding.items():
            cells = list(dict.fromkeys(run.by_year(run.conditions[name])))
            deciding = [c for c in cells if (c.value == 0 if outcome == "not met" else c.value != c.value)]
            cell = (deciding or [c for c in cells if self.is_tested(c)] or cells)[0]
            tree = self.model.conditions[name].test.tree
            self.steps.printed.update(nodes.symbols(tree))
            details: list[Span] = [aside(voice.setter.condition(name))]
            years = self.calculation.years or ()
            worked = working(self.unfolder, cell) if self.is_tested(cell) else None
            if worked and any(isinstance(node, nodes.Number) for node in nodes.walk(worked.numbers)):
                year = voice.say("{}: ", "{}年：", years[cell.year]) if len(cells) > 1 else ""
                details.append(aside((year, voice.setter.expression(worked.numbers))))
            verdict: Span = doc.Strong(voice.word(outcome), _TONES[outcome])
            if deciding and len(deciding) < len(cells):
                details.append(
                    aside(
                        voice.say(
                            "In {}", "該当年：{}", voice.comma.join(str(years[c.year]) for c in deciding)
                        )
                    )
                )
            ref = voice.text(self.model.conditions[name].ref)
            described = voice.text(self.model.conditions[name].description) or name
            rows.append(Row([verdict, (described, aside(Code(name), ref), *details)]))
        if rows:
            yield doc.Table(
                [Column(voice.say("Outcome", "判定")), Column(voice.say("Condition", "条件"), "prose")], rows
            )
        if idle := dict.fromkeys(
            n.rpartition(".")[0] for n in self.calculation.conditions if n not in self.binding
        ):
            yield doc.Paragraph(
                voice.phrase(
                    "This run does not call on {0}, so their conditions do not bind.",
                    "この算定では {0} を利用しないため、それらの適用条件は対象外である。",
                    listed(map(Code, idle), voice.comma),
                ),
                small=True,
            )

    def preface(self) -> Iterator[Block]:
        voice = self.voice
        text = voice.say(
            "Each equation is shown as it applies to this project, then with its numbers. "
            "Figures are rounded for print only.",
            "各式について、この事業に適用した形と、数値を代入した形を示す。数値の丸めは表示上のものである。",
        )
        if any(value.variable.prefix for value in self.values):
            text += voice.say(
                " A raised name on a symbol is that of the methodology to which it belongs.",
                "記号の右肩の名前は、その記号が属する方法論を示す。",
            )
        yield doc.Paragraph(text)

    def by_part(self, values: list[Value], write: Callable[[list[Value]], Iterator[Block]]) -> list[Block]:
        """The methodology's own values, then those of each that it uses under a heading."""
        blocks: list[Block] = []
        for use in (None, *self.model.uses):
            if own := [value for value in values if value.variable.prefix == (use.prefix if use else "")]:
                blocks += [*([framing.used_heading(self.voice, use)] if use else []), *write(own)]
        return blocks
