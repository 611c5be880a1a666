"""A report's section on uncertainty: intervals, a tornado chart, a histogram, and what was varied."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from santei.analysis.uncertainty.estimate import Assessment, Estimate
from santei.render.report import charts
from santei.render.report import document as doc
from santei.render.report.document import Block, Code, Column, Row, Span, Tone, aside, listed
from santei.render.report.voice import Voice, signed
from santei.render.uncertainty import distribution_text, method_text, rounded
from santei.render.words import value_text
from santei.text.numbers import format_number

_BARS, _TABLE_BINS = 10, 12


def uncertainty(voice: Voice, assessment: Assessment) -> Iterator[Block]:
    yield doc.Paragraph(method_text(assessment, voice.lang))
    years = assessment.calculation.years or ()

    def named(path: str) -> tuple[Span, Span, str]:
        estimates = assessment.results[path]
        period = voice.period(years if estimates.total else years[-1:]) if years else ""
        return voice.setter.symbol(path), voice.unit(estimates.headline.unit), period

    labelled = [
        ((symbol, aside(unit), aside(period)), estimates.headline)
        for path, estimates in assessment.results.items()
        for symbol, unit, period in [named(path)]
    ]
    yield _intervals(voice, doc.Strong(voice.say("95 % intervals", "95 % 区間")), labelled)
    path, estimates = next(iter(assessment.results.items()))
    main, subject = estimates.headline, aside(*named(path))
    if len(years) > 1:
        title = doc.Strong(voice.say("95 % intervals by year", "年別の 95 % 区間"))
        caption = (title, aside(voice.setter.symbol(path), voice.unit(estimates.by_year[0].unit)))
        yield _intervals(voice, caption, zip(map(str, years), estimates.by_year, strict=True))
    if main.contributions:
        yield from _tornado(voice, assessment, main, subject)
    if main.histogram:
        yield from _histogram(voice, main, subject)
    if assessment.varied:
        rows = [
            Row(
                [
                    (
                        listed([voice.text(each.description), Code(name)], " "),
                        aside(distribution_text(each, voice.lang), voice.cited(each.source)),
                    ),
                    signed(value_text(each.value)),
                    voice.unit(each.unit),
                ]
            )
            for name, each in assessment.varied.items()
        ]
        yield doc.Heading(voice.say("Uncertain values", "不確実性を考慮した値"))
        yield doc.Table(voice.value_columns()[1:], rows)
    if assessment.exact:
        yield doc.Heading(voice.say("Taken as exact", "不確実性を考慮していない値"))
        yield doc.Paragraph(listed(map(Code, assessment.exact)))


def _intervals(voice: Voice, caption: Span, labelled: Iterable[tuple[Span, Estimate]]) -> Block:
    rows = []
    for label, each in labelled:
        relative = "" if each.relative is None else f"±{format_number(100 * each.relative, 3)} %"
        rows.append(Row([label, *_numbers(each, each.value, *each.interval), relative]))
    titles = [voice.say("Value", "算定値"), "2.5 %", "97.5 %", voice.say("Relative", "相対値")]
    return doc.Table([Column(), *(Column(title, "number") for title in titles)], rows, caption)


def _tornado(voice: Voice, assessment: Assessment, main: Estimate, subject: Span) -> Iterator[Block]:
    shown, rest = main.contributions[:_BARS], main.contributions[_BARS:]
    reach = max((abs(end - main.value) for each in shown for end in each.swing or ()), default=0)
    axis, rows = charts.Axis.over([main.value - reach, main.value + reach]), []
    for each in shown:
        ends = zip(each.swing or (), (Tone.DOWN, Tone.UP), strict=False)
        # The longer bar first, since both may point the same way.
        spans = sorted(((main.value, *end) for end in ends), key=lambda span: -abs(span[1] - span[0]))
        swing = " → ".join(_numbers(main, *each.swing)) if each.swing else ""
        varied = assessment.varied.get(each.path)
        label = ((varied and voice.text(varied.description)) or each.path, aside(Code(each.path), swing))
        rows.append(Row([label, charts.bars(axis, spans, main.value), _percent(each.share)]))
    if rest:
        others = voice.say("{} more", "その他 {} 件", len(rest))
        rows.append(Row([others, "", _percent(sum(each.share for each in rest))]))
    title = doc.Strong(voice.say("What drives the uncertainty", "不確実性の要因"))
    share = Column(voice.say("Share of variance", "分散寄与率"), "number")
    yield doc.Table([Column(kind="prose"), Column(kind="chart"), share], rows, (title, subject))
    legend = voice.phrase(
        "A bar is the result with that one value at its {0}2.5th and its {1}97.5th percentile. "
        "The line is at {2}.",
        "棒は、その値だけを {0}2.5 パーセンタイルと {1}97.5 パーセンタイルに動かしたときの結果です。"
        "縦線は {2} です。",
        doc.Swatch(Tone.DOWN),
        doc.Swatch(Tone.UP),
        *_numbers(main, main.value),
    )
    yield doc.Paragraph(legend, small=True)


def _histogram(voice: Voice, main: Estimate, subject: Span) -> Iterator[Block]:
    assert main.histogram is not None
    edges, counts = main.histogram.edges, main.histogram.counts
    step = -(-len(counts) // _TABLE_BINS)
    coarse = {at: sum(counts[at : at + step]) for at in range(0, len(counts), step)}
    axis = charts.Axis.over([0, *coarse.values()])
    rows = [
        Row(
            [
                voice.say(
                    "{} to {}", "{}〜{}", *_numbers(main, edges[at], edges[min(at + step, len(counts))])
                ),
                charts.bars(axis, [(0, count, Tone.UP)]),
                f"{count:,}",
            ]
        )
        for at, count in coarse.items()
    ]
    columns = [
        Column(voice.say("Range", "範囲")),
        Column(kind="chart"),
        Column(voice.say("Samples", "試行回数"), "number"),
    ]
    yield doc.Figure(
        (doc.Strong(voice.say("Distribution of the result", "算定結果の分布")), subject),
        [charts.histogram(edges, counts, main.interval, main.value)],
        doc.Table(columns, rows),
        charts.legend(
            [
                (Tone.UP, voice.say("95 % interval", "95 % 区間")),
                (Tone.INK, voice.say("calculated value", "算定値")),
            ]
        ),
    )
    remark = voice.say(
        "Mean {}; standard uncertainty {}; sampling error of the interval’s ends {}.",
        "平均 {}、標準不確かさ {}、区間の端の標本誤差 {}。",
        *_numbers(main, main.mean or 0.0, main.standard_uncertainty),
        format_number(main.sampling_error or 0.0, 2),
    )
    yield doc.Paragraph(remark, small=True)


def _numbers(estimate: Estimate, *values: float) -> list[str]:
    return [signed(text) for text in rounded(estimate, *values)]


def _percent(share: float) -> str:
    return f"{100 * share:.1f} %"
