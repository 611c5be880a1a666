"""A methodology's own document: what it computes, from what, and on whose authority."""

from __future__ import annotations

import math
from collections.abc import Iterator

from santei.language import nodes
from santei.language.model import Condition, ItemList, Kind, Model, Variable
from santei.render.report import document as doc
from santei.render.report import framing
from santei.render.report.diagram import diagram
from santei.render.report.document import Block, Code, Row, Section, Span, aside, listed
from santei.render.report.lookups import lookups
from santei.render.report.values import spread
from santei.render.report.voice import Voice, signed
from santei.text.documents import written
from santei.text.numbers import format_number


def methodology_document(model: Model, lang: str) -> doc.Document:
    """A methodology that it uses has a document of its own; here stands only how the two are joined."""
    voice = Voice(model, lang)
    own = [variable for variable in model.variables.values() if not variable.prefix]
    conditions = [condition for name, condition in model.conditions.items() if "." not in name]
    trees = [*(v.rule.tree for v in own if v.rule), *(condition.test.tree for condition in conditions)]
    by_kind = {kind: [variable for variable in own if variable.kind is kind] for kind in Kind}
    keyed = (v.choices.table for v in own if v.choices and v.choices.table)
    sections = [
        Section(voice.say("Structure", "算定の構成"), [diagram(voice)], detail=True),
        Section(voice.word("Equations"), [b for v in by_kind[Kind.COMPUTED] for b in _equation(voice, v)]),
        Section(voice.word("Conditions"), [b for c in conditions for b in _condition(voice, c)], detail=True),
        Section(voice.word("Inputs"), list(_listing(voice, by_kind[Kind.INPUT])), detail=True),
        Section(voice.word("Defaults"), list(_listing(voice, by_kind[Kind.DEFAULT])), detail=True),
        Section(voice.word("Fixed values"), list(_listing(voice, by_kind[Kind.FIXED])), detail=True),
        Section(voice.say("Methodologies used", "参照する方法論"), list(_uses(voice, trees)), detail=True),
        Section(voice.say("Tables", "表"), list(lookups(voice, trees, keyed)), detail=True),
        framing.notes(voice, {""}, set()),
    ]
    results = listed(
        ((voice.described(model.variables[key]), " ", voice.setter.symbol(key)) for key in model.results),
        voice.say("; ", "、"),
    )
    front: list[Block] = [doc.Facts([*framing.identity(voice), (voice.word("Results"), results)])]
    front += framing.status(voice)
    front += [doc.Paragraph(text) for text in voice.text(model.heading.description).split("\n") if text]
    return framing.assembled(
        voice, voice.say("Methodology", "方法論"), voice.text(model.heading.title), front, sections
    )


def _equation(voice: Voice, variable: Variable) -> Iterator[Block]:
    details = aside(
        Code(variable.key), voice.unit(variable.unit), _range(voice, variable), *_refs(voice, variable)
    )
    yield doc.Heading((doc.Strong(voice.described(variable)), details), minor=True, defines=variable.key)
    yield doc.Equation(voice.setter.equation(variable.key))
    if remark := listed(_provenance(voice, variable), " · "):
        yield doc.Paragraph(remark, small=True)


def _condition(voice: Voice, condition: Condition) -> Iterator[Block]:
    described = voice.text(condition.description) or condition.name
    yield doc.Heading((described, aside(Code(condition.name), voice.text(condition.ref))), minor=True)
    yield doc.Equation(voice.setter.condition(condition.name))


def _listing(voice: Voice, variables: list[Variable]) -> Iterator[Block]:
    symbol, description, value, unit = voice.value_columns()
    for name in (None, *voice.model.lists):
        rows = [_row(voice, variable) for variable in variables if variable.list_name == name]
        if not rows:
            continue
        if name:
            yield _list_heading(voice, voice.model.lists[name])
        if any(row.cells[2] for row in rows):
            yield doc.Table([symbol, description, value, unit], rows)
        else:
            narrow = [Row([*row.cells[:2], row.cells[3]], defines=row.defines) for row in rows]
            yield doc.Table([symbol, description, unit], narrow)
    if formulas := [v for v in variables if v.rule and not _is_plain(v)]:
        yield doc.Heading(voice.say("How these are found", "求め方"))
        yield from (doc.Equation(voice.setter.equation(variable.key)) for variable in formulas)


def _list_heading(voice: Voice, items: ItemList) -> Block:
    need = voice.say("at least one item", "1 項目以上が必要") if items.required else ""
    title = voice.phrase("For each item of {0}", "リスト {0} の項目ごとの値", Code(items.name))
    index = voice.setter.names.index(items.name)
    return doc.Heading(
        (title, aside(voice.text(items.description), voice.phrase("index {0}", "添字 {0}", index), need))
    )


def _row(voice: Voice, variable: Variable) -> Row:
    name: Span = voice.named(variable, variable.name)
    value: Span = ""
    if variable.rule and _is_plain(variable):
        tree = variable.rule.tree
        if variable.choices and not variable.choices.is_boolean:
            name = (name, voice.colon, doc.Strong(Code(tree.text)))
        else:
            value = voice.setter.expression(tree)
    elif variable.rule:
        value = voice.say("see below", "下記")
    choices: Span = ""
    if (among := variable.choices) and among.table:
        choices = voice.phrase("A row of {0}", "表 {0} の行", Code(among.table))
    elif among and among.is_boolean:
        choices = (Code("true"), " / ", Code("false"))
    elif among:
        choices = listed((voice.choice(among, at) for at in range(len(among.keys))), " / ")
    details = aside(_range(voice, variable), *_provenance(voice, variable), *_refs(voice, variable))
    symbol = "" if among and not variable.symbol else voice.symbol(variable)
    return Row(
        [symbol, (name, aside(choices), details), value, voice.unit(variable.unit)], defines=variable.key
    )


def _is_plain(variable: Variable) -> bool:
    tree = variable.rule.tree if variable.rule else None
    return isinstance(tree, nodes.Choice) or (nodes.is_numeric(tree) and len(list(nodes.walk(tree))) < 8)


def _range(voice: Voice, variable: Variable) -> str:
    """Left out where it differs by measure."""
    low, high = (
        signed(format_number(limits[0], 10)) if len(set(limits)) == 1 and math.isfinite(limits[0]) else ""
        for limits in (variable.range.low, variable.range.high)
    )
    if low and high:
        return voice.say("from {} to {}", "範囲 {}〜{}", low, high)
    return (
        voice.say("at least {}", "{} 以上", low)
        if low
        else voice.say("at most {}", "{} 以下", high)
        if high
        else ""
    )


def _provenance(voice: Voice, variable: Variable) -> Iterator[str]:
    if variable.uncertainty:
        yield voice.say("Uncertainty: {}", "不確実性：{}", spread(voice, variable.uncertainty))
    if variable.monitoring:
        yield voice.say("Monitoring: {}", "モニタリング：{}", voice.text(variable.monitoring))
    yield voice.cited(variable.source)


def _refs(voice: Voice, variable: Variable) -> Iterator[str]:
    yield voice.text(variable.ref)
    for at, ref in enumerate(variable.case_refs, 1):
        yield voice.say("case {}: {}", "場合 {}：{}", at, voice.text(ref)) if ref else ""


def _uses(voice: Voice, trees: list[nodes.Tree]) -> Iterator[Block]:
    model = voice.model
    stated_uses = model.document.data.get("uses", {})
    joints = [f"{alias}.{name}" for alias, stated in stated_uses.items() for name in stated.get("with", ())]
    trees = [*trees, *(rule.tree for key in joints if (rule := model.variables[key].rule))]
    printed = {*model.results, *joints, *(key for tree in trees for key in nodes.symbols(tree))}
    for alias, stated in stated_uses.items():
        use = next(use for use in model.uses if use.prefix == f"{alias}.")
        yield framing.used_heading(voice, use)
        yield doc.Paragraph(
            voice.phrase(
                "“{0}” has a document of its own. "
                "Its inputs are given under {1}, and here its symbols carry that name.",
                "「{0}」の式は、その方法論の文書に示します。"
                "入力値は {1} の下に与え、ここでは記号の右肩にその名前を付けます。",
                voice.text(use.heading.title),
                Code(alias),
            )
        )
        if "when" in stated:
            when = Code(written(stated["when"]))
            yield doc.Paragraph(
                voice.phrase("Its conditions bind when {0}.", "適用条件は {0} のときに課します。", when)
            )
        yield from (doc.Equation(voice.setter.equation(key)) for key in joints if key.startswith(use.prefix))
        yield from framing.glossary(voice, {key for key in printed if key.startswith(use.prefix)})
