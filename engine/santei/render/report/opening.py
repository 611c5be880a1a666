"""What a reader of a run's report must see first: the result, and every reason to doubt it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from santei.language import nodes
from santei.problems import Problem
from santei.render.report import document as doc
from santei.render.report import framing
from santei.render.report.conditions import Conditions
from santei.render.report.document import Block, Code, Span, Tone, aside, listed
from santei.render.report.results import headline
from santei.render.report.steps import Steps
from santei.render.report.values import cell_text
from santei.render.words import warning_text


def opening(steps: Steps, conditions: Conditions, warnings: Sequence[Problem]) -> Iterator[Block]:
    voice, calculation = steps.voice, steps.calculation
    (name, edition), *facts = framing.identity(voice)
    if calculation.run.inputs.project:  # which then is the title
        edition = (voice.text(voice.model.heading.title), aside(edition))
    if calculation.years:
        facts.append((voice.say("Period", "対象期間"), voice.period(calculation.years)))
    yield doc.Facts([(name, edition), *facts, framing.engine(voice)])
    yield headline(voice, calculation)
    yield from framing.status(voice)
    departures = [_departure(steps, w.path) for w in warnings if w.code == "override" and w.path]
    others = [
        listed([Code(w.path) if w.path else "", warning_text(w, voice.lang)], voice.colon)
        for w in warnings
        if w.code != "override"
    ]
    findings = [
        (Tone.BAD, voice.say("Departures from the methodology", "方法論からの逸脱"), departures),
        (Tone.BAD, voice.say("Conditions not met", "満たしていない適用条件"), conditions.named("not met")),
        (
            Tone.CAUTION,
            voice.say("Conditions not assessed", "未判定の適用条件"),
            conditions.named("not assessed"),
        ),
        (Tone.CAUTION, voice.word("Warnings"), others),
    ]
    yield from (doc.Notice(tone, title, items) for tone, title, items in findings if items)
    if not any(items for _, _, items in findings):
        clean = voice.say(
            "No departures from the methodology, and no warnings.", "方法論からの逸脱や警告はありません。"
        )
        met = voice.say(" Every condition is met.", "適用条件はすべて満たしています。")
        yield doc.Notice(Tone.GOOD, clean + met if conditions.binding else clean, [])


def _departure(steps: Steps, path: str) -> Span:
    voice, calculation = steps.voice, steps.calculation
    last = calculation.run.cells[path]
    variable, cells = last.variable, [cell for cell in calculation.run.by_year(last) if cell.given]
    assert variable.rule is not None
    steps.printed.update(nodes.symbols(variable.rule.tree))
    given = listed([listed(dict.fromkeys(map(cell_text, cells))), voice.unit(calculation.unit_of(last))], " ")
    said = voice.phrase(
        "{0} {1} is given as {2}.",
        "{0} {1} を {2} で上書きしています。",
        voice.described(variable),
        Code(path),
        given,
    )
    rule = voice.phrase("The methodology has {0}", "方法論の定め：{0}", voice.setter.equation(variable.key))
    sources = dict.fromkeys(voice.cited(calculation.source_of(cell)) for cell in cells)
    return (said, aside(*sources), aside(rule))
