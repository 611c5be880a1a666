"""An uncertainty assessment, and a solution, for the terminal."""

from __future__ import annotations

import math

from santei.analysis.solving import Solution
from santei.analysis.uncertainty.estimate import Assessment, Estimate, Varied
from santei.language.texts import Text
from santei.render.summary import masthead, warnings_section
from santei.render.terminal import Page
from santei.render.words import unit_text, value_text, word
from santei.text.numbers import format_number

_SHARES_SHOWN, _SMALLEST_SHARE, _BAR = 10, 0.0005, 20
_DISTRIBUTIONS = {
    "normal": Text("normal", "正規分布"),
    "lognormal": Text("lognormal", "対数正規分布"),
    "uniform": Text("uniform", "一様分布"),
    "triangular": Text("triangular", "三角分布"),
}
_PROPAGATION = Text(
    "First-order propagation of the stated uncertainties, which are taken as independent.",
    "誤差伝播法（一次近似）による評価です。各入力の不確実性は互いに独立としています。",
)
_MONTE_CARLO = Text(
    "Monte Carlo with {samples:,} samples and seed {seed}. A value beyond its min or max is set to that limit"
    " ({clipped}).",
    "モンテカルロ法（試行回数 {samples:,} 回、シード {seed}）による評価です。"
    "上限・下限を超えた値はその限界値に置き換えています（{clipped}）。",
)
_DISCARDED = Text(
    " {:,} samples have no result and are left out.", "結果が得られなかった {:,} 回の試行は除外しています。"
)


def assessment_text(assessment: Assessment, lang: str = "en", page: Page | None = None) -> str:
    """The intervals, what drives each result, what was varied and what was not."""
    page = page or Page()
    masthead(page, assessment.calculation.model, lang, assessment.calculation.run.inputs.project)
    page.paragraph(method_text(assessment, lang))
    page.heading(word("Results", lang))
    _intervals(page, assessment, lang)
    for path, estimates in assessment.results.items():
        if estimates.headline.contributions:
            years = assessment.calculation.years
            when = "" if not years else f", {word('Total', lang).lower() if estimates.total else years[-1]}"
            page.heading(Text("Shares of the variance: ", "分散への寄与率: ").get(lang) + path + when)
            _shares(page, estimates.headline, lang)
    if assessment.varied:
        page.heading(Text("Uncertain values", "不確実性を考慮した値").get(lang))
        page.table(
            [
                (path, value_text(each.value), unit_text(each.unit), distribution_text(each, lang))
                for path, each in assessment.varied.items()
            ],
            right={1},
        )
    if assessment.exact:
        page.heading(Text("Taken as exact", "不確実性を考慮していない値").get(lang))
        page.paragraph(", ".join(assessment.exact), indent="  ")
    warnings_section(page, assessment.warnings, lang)
    return str(page)


def method_text(assessment: Assessment, lang: str) -> str:
    if not (sampling := assessment.sampling):
        return _PROPAGATION.get(lang)
    most = sorted(sampling.clipped.items(), key=lambda pair: -pair[1])
    counts = [Text(f"{path} in {n:,}", f"{path}: {n:,} 回").get(lang) for path, n in most[:_SHARES_SHOWN]]
    clipped = ", ".join(counts + ["…"] * (len(most) > len(counts))) or Text("none was", "該当なし").get(lang)
    text = _MONTE_CARLO.get(lang).format(samples=sampling.samples, seed=sampling.seed, clipped=clipped)
    return text + (_DISCARDED.get(lang).format(sampling.discarded) if sampling.discarded else "")


def distribution_text(varied: Varied, lang: str) -> str:
    """Such as "lognormal, 95 % within 41.4 to 43.3, published"."""
    (low, high), name = (
        (format_number(limit, 4 + _shared_digits(*varied.limits)) for limit in varied.limits),
        _DISTRIBUTIONS[varied.distribution],
    )
    if varied.distribution in ("normal", "lognormal"):
        parts = [name, Text(f"95 % within {low} to {high}", f"95 % 区間 {low}〜{high}")]
    else:
        parts = [name, Text(f"{low} to {high}", f"{low}〜{high}")]
    if varied.draws > 1:
        parts.append(Text("in the first year; each year is drawn apart", "初年の値（各年は独立）"))
    if varied.published:
        parts.append(Text("published", "公表値"))
    return Text.join(parts, "、" if lang == "ja" else ", ").get(lang)


def solution_text(solution: Solution, lang: str = "en", page: Page | None = None) -> str:
    """The value that was found, the target, and the conditions that it leaves unmet."""
    calculation, goal = solution.calculation, solution.goal
    page, has_years = page or Page(), len(calculation.years or ()) > 1
    masthead(page, calculation.model, lang, calculation.run.inputs.project)
    every = Text("in every year", "各年").get(lang) if has_years else ""
    before = (
        ""
        if solution.before is None
        else Text("was {}", "変更前 {}").get(lang).format(value_text(solution.before))
    )
    when = Text("in total", "期間合計").get(lang) if goal.is_total else str(goal.year or every)
    rows = [
        (Text("Solution", "解"), solution.path, solution.value, solution.unit, (every, before)),
        *((Text("Or", "別解"), solution.path, other, solution.unit, ("",)) for other in solution.others[:8]),
        (Text("Target", "目標"), goal.path, goal.value, goal.unit, (when,)),
    ]
    page.lines.append("")
    page.table(
        [
            (label.get(lang), path, value_text(value), unit_text(unit), "; ".join(filter(None, notes)))
            for label, path, value, unit, notes in rows
        ],
        right={2},
        styles=["bold"],
    )
    if unmet := [name for name, outcome in calculation.conditions.items() if outcome == "not met"]:
        page.heading(word("Conditions", lang))
        described = [
            (word("not met", lang), n, calculation.model.conditions[n].description.get(lang)) for n in unmet
        ]
        page.table(described, styles=["red"] * len(unmet))
    warnings_section(page, solution.warnings, lang)
    return str(page)


def _intervals(page: Page, assessment: Assessment, lang: str) -> None:
    years, sampled = assessment.calculation.years, assessment.sampling is not None
    heads = [
        Text("Value", "算定値"),
        Text("2.5 %"),
        Text("97.5 %"),
        Text("±"),
        Text("Std. unc.", "標準不確かさ"),
    ]
    heads += [Text("Mean", "平均"), Text("Sampling error", "標本誤差")] if sampled else []
    rows = [["", "", *(head.get(lang) for head in heads), ""]]
    for path, estimates in assessment.results.items():
        labelled = list(zip(map(str, years or [""]), estimates.by_year, strict=True))
        labelled += [(word("Total", lang), estimates.total)] if estimates.total else []
        for index, (label, each) in enumerate(labelled):
            value, low, high, deviation, mean = rounded(
                each, each.value, *each.interval, each.standard_uncertainty, each.mean or 0.0
            )
            relative = "" if each.relative is None else f"{format_number(100 * each.relative, 3)} %"
            more = [mean, format_number(each.sampling_error or 0.0, 2)] if sampled else []
            rows.append(
                [
                    "" if index else path,
                    label,
                    value,
                    low,
                    high,
                    relative,
                    deviation,
                    *more,
                    unit_text(each.unit),
                ]
            )
    page.table(rows, range(2, len(heads) + 2), ["dim"])


def _shares(page: Page, estimate: Estimate, lang: str) -> None:
    shown = [each for each in estimate.contributions[:_SHARES_SHOWN] if each.share >= _SMALLEST_SHARE]
    rows = [(each.path, f"{100 * each.share:.1f} %", "█" * round(_BAR * each.share)) for each in shown]
    if rest := estimate.contributions[len(shown) :]:
        label = Text(f"{len(rest)} more", f"その他 {len(rest)} 件").get(lang)
        rows.append((label, f"{100 * sum(each.share for each in rest):.1f} %", ""))
    page.table(rows, right={1})


def rounded(estimate: Estimate, *numbers: float) -> list[str]:
    """Numbers down to the third digit of the standard uncertainty."""
    size = estimate.standard_uncertainty
    if size <= abs(estimate.value) * 1e-12 or not 1e-5 < size < 1e14:
        return [format_number(number) for number in numbers]
    decimals = max(0, 2 - math.floor(math.log10(size)))
    return [f"{round(number, decimals) + 0.0:,.{decimals}f}" for number in numbers]


def _shared_digits(low: float, high: float) -> int:
    """About how many leading digits two limits have in common."""
    return min(12, max(0, math.floor(math.log10(abs(high) / (high - low))))) if high and low < high else 0
