"""The report of one project's run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from santei.analysis.uncertainty.estimate import Assessment
from santei.render.report import document as doc
from santei.render.report import framing
from santei.render.report.conditions import Conditions
from santei.render.report.document import Block, Section
from santei.render.report.opening import opening
from santei.render.report.results import results
from santei.render.report.steps import Steps, has_working
from santei.render.report.uncertainty import uncertainty
from santei.render.report.values import by_variable, listing
from santei.render.report.voice import Voice
from santei.run.single import Calculation, Value


def project_document(
    calculation: Calculation, lang: str, assessment: Assessment | None = None
) -> doc.Document:
    voice, values = Voice(calculation.model, lang), list(calculation.values.values())
    steps = Steps(voice, calculation)
    conditions = Conditions(steps)
    valued = {value.variable.key for value in values}
    unlinked = set(valued)  # a symbol links to the first place that gives its value

    def in_parts(
        wanted: Callable[[Value], bool], write: Callable[[list[Value]], Iterable[Block]]
    ) -> list[Block]:
        return list(framing.by_part(voice, filter(wanted, values), lambda v: v.variable.prefix, write))

    def tables(own: list[Value]) -> Iterator[Block]:
        return listing(voice, calculation, own, unlinked)

    def workings(own: list[Value]) -> Iterator[Block]:
        for variable, its_values in by_variable(voice, own).items():
            yield from steps.of(variable, its_values, variable.key in unlinked)

    front = list(opening(steps, conditions, (assessment or calculation).warnings))
    details = {
        voice.word("Conditions"): list(conditions.blocks()),
        voice.word("Inputs"): in_parts(_is_given, tables),
        voice.word("Defaults"): in_parts(lambda v: v.origin == "default" and not _is_given(v), tables),
        voice.word("Fixed values"): in_parts(lambda v: v.origin == "fixed" and not _is_given(v), tables),
    }
    if worked := in_parts(has_working, workings):
        details[voice.say("Calculation", "算定過程")] = [_preface(voice, values), *worked]
    sections = [
        Section(voice.word("Results"), list(results(voice, calculation, steps.unfolder))),
        Section(
            voice.say("Uncertainty", "不確実性"), list(uncertainty(voice, assessment)) if assessment else []
        ),
        *(Section(title, blocks, detail=True) for title, blocks in details.items()),
        framing.notes(voice, {"", *(value.variable.prefix for value in values)}, steps.printed),
        Section(
            voice.say("Symbols without a value", "値を用いなかった記号"),
            framing.glossary(voice, steps.printed - valued),
            detail=True,
        ),
    ]
    title = calculation.run.inputs.project or voice.text(voice.model.heading.title)
    return framing.assembled(voice, voice.say("Calculation report", "算定報告書"), title, front, sections)


def _is_given(value: Value) -> bool:
    return any(cell.given for cell in value.cells)


def _preface(voice: Voice, values: list[Value]) -> Block:
    text = voice.say(
        "Each equation is shown as it applies to this project, then with its numbers. "
        "Figures are rounded for print only.",
        "各式について、この事業に適用した形と、数値を代入した形を示します。数値の丸めは表示上のものです。",
    )
    if any(value.variable.prefix for value in values):
        text += voice.say(
            " A raised name on a symbol is that of the methodology to which it belongs.",
            "記号の右肩の名前は、その記号が属する方法論を示します。",
        )
    return doc.Paragraph(text)
