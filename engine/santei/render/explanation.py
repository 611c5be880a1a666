"""How a value came about, as a tree of text down to its inputs."""

from __future__ import annotations

from collections.abc import Iterator

from santei.analysis.unfolding import Unfolder
from santei.analysis.working import DIGITS, Working, working
from santei.check.numbers import conversion_step
from santei.language import nodes
from santei.language.writing import write
from santei.problems import printable, refusal
from santei.render.terminal import Page
from santei.render.words import choice_text, unit_text, word
from santei.run.single import Calculation
from santei.run.tape import Cell
from santei.text.documents import written
from santei.text.numbers import format_number

_JAPANESE = {
    "given": "入力値",
    "given as {}": "入力値（{} を換算）",
    "override: given, though the methodology sets it": "上書き（方法論が定める値を入力で置換）",
    "default": "デフォルト値",
    "fixed": "固定値",
    "see above": "前掲",
    "applies": "該当",
    "does not apply": "非該当",
    "otherwise, as no case above applies": "上のいずれにも該当しない場合の式",
    "case {}": "場合分け {}",
    "item {} is counted": "{} は算入",
    "item {} is left out": "{} は除外",
    "converted from {} to {}: {}": "単位換算 {} → {}: {}",
    "table {}, row {}, column {}": "表 {}、行 {}、列 {}",
    "{} is not given, and cannot change this": "{} は未入力（結果に影響しない）",
    "reference: {}": "参照: {}",
    "source: {}": "出典: {}",
}


def explanation(
    calculation: Calculation,
    path: str | None = None,
    *,
    depth: int | None = None,
    year: int | None = None,
    lang: str = "en",
    page: Page | None = None,
) -> str:
    """The tree of a value or a condition (the main result, if none is named), in one year or in each."""
    run, years, page = calculation.run, calculation.years or (), page or Page()
    path = path or calculation.model.results[0]
    if path in run.conditions and path not in calculation.values:
        cells = run.by_year(run.conditions[path])
    else:
        cells = calculation.value(path).cells
    if year is not None:
        if year not in years:
            hint = f"the years are {years[0]} to {years[-1]}" if years else "the inputs name no years"
            raise refusal("bad-years", f"the run has no year {year}", hint)
        cells = [cells[years.index(year)]]
    if status := calculation.model.status:
        page.paragraph(f"{word('Status', lang)}: {status.get(lang)}", "yellow")
    writer = _Writer(calculation, lang, page)
    for cell in dict.fromkeys(cells):
        page.lines.append("")
        writer.tree(cell, depth)
    return str(page)


class _Writer:
    def __init__(self, calculation: Calculation, lang: str, page: Page) -> None:
        self.calculation, self.model, self.lang, self.page = calculation, calculation.model, lang, page
        self.unfolder = Unfolder(calculation.run)
        self.shown: dict[Cell, float] = {}  # how many levels of each have been written

    def tree(self, root: Cell, depth: int | None) -> None:
        pending = [(root, "", "", float("inf") if depth is None else depth)]
        while pending:
            cell, lead, indent, levels = pending.pop()
            title = self.page.styled(printable(self.title(cell)), "bold")
            if self.shown.get(cell, -1) >= levels:
                self.page.lines.append(f"{lead}{title}  ({self.say('see above')})")
                continue
            self.shown[cell] = levels
            self.page.lines.append(
                f"{lead}{title}  {printable(cell.variable.description.get(self.lang))}".rstrip()
            )
            worked = working(self.unfolder, cell)
            below = worked.used if worked and levels > 0 else []
            self.page.lines += [
                indent + ("│ " if below else "  ") + printable(line) for line in self.details(cell, worked)
            ]
            for position, used in enumerate(reversed(below)):
                fork, rail = ("├─ ", "│  ") if position else ("└─ ", "   ")
                pending.append((used, indent + fork, indent + rail, levels - 1))

    def title(self, cell: Cell) -> str:
        years, choices = self.calculation.years, cell.variable.choices
        name = f"{cell.path} ({years[cell.year]})" if years and cell.varies else cell.path
        if cell.value != cell.value:
            return f"{name} = ?"
        if choices:
            return f"{name} = {choice_text(choices, int(cell.value), self.lang)}"
        unit = unit_text(self.calculation.unit_of(cell))
        return f"{name} = {format_number(cell.value, DIGITS)} {unit}".rstrip()

    def details(self, cell: Cell, worked: Working | None) -> Iterator[str]:
        kind = cell.variable.kind
        if cell.given and cell.supplied:
            if kind in ("fixed", "computed"):
                yield self.say("override: given, though the methodology sets it")
            typed = cell.supplied.written
            yield self.say("given") if typed is None else self.say("given as {}", written(typed))
        elif kind in ("default", "fixed"):
            yield self.say(kind.value)
        if worked:
            yield from self.steps(worked, cell)
        if source := self.calculation.source_of(cell):
            yield self.say("source: {}", source.get(self.lang))

    def steps(self, worked: Working, cell: Cell) -> Iterator[str]:
        cases = [tried for tried in worked.tried if tried.item is None]
        for tried in cases:
            verdict = self.say("applies" if tried.holds else "does not apply")
            case = self.say("case {}", write(self.model, tried.written))
            yield f"{case}: {verdict} ({write(self.model, tried.numbers)})"
        if cases and not cases[-1].holds:
            yield self.say("otherwise, as no case above applies")
        if not isinstance(worked.written, nodes.Number | nodes.Choice):
            yield f"= {write(self.model, worked.written)}"
            if not nodes.is_numeric(worked.written):
                yield f"= {write(self.model, worked.numbers)}"
        for tried in (tried for tried in worked.tried if tried.item is not None):
            verdict = self.say("item {} is counted" if tried.holds else "item {} is left out", tried.item)
            yield f"{verdict} ({write(self.model, tried.numbers)})"
        for before, after, factor in worked.conversions:
            divides, size = conversion_step(factor)
            yield self.say(
                "converted from {} to {}: {}",
                before,
                after,
                f"{'÷' if divides else '×'} {format_number(size, 12)}",
            )
        for figure in worked.figures:
            yield self.say("table {}, row {}, column {}", figure.table, figure.row, figure.column)
        for unknown in worked.excused if cell.value == cell.value else ():
            yield self.say("{} is not given, and cannot change this", write(self.model, unknown))
        if worked.ref:
            yield self.say("reference: {}", worked.ref.get(self.lang))

    def say(self, english: str, *values: object) -> str:
        return (_JAPANESE[english] if self.lang == "ja" else english).format(*values)
