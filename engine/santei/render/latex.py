"""A methodology's equations as LaTeX."""

from __future__ import annotations

from collections.abc import Iterator

from santei.language.model import Condition, Kind, Model, Variable
from santei.language.symbols import Layout
from santei.language.texts import Text
from santei.problems import did_you_mean, refusal
from santei.render.math import figures, tex
from santei.render.math.escaping import escape, needs_cjk
from santei.render.math.walk import Typesetter

__all__ = ["equation", "escape", "fragment"]

_SECTIONS = {
    Kind.COMPUTED: Text("Equations", "算定式"),
    Kind.FIXED: Text("Fixed values", "固定値"),
    Kind.DEFAULT: Text("Defaults", "デフォルト値"),
    Kind.INPUT: Text("Inputs", "入力値"),
}
_CONDITIONS, _LISTS = Text("Conditions", "適用条件"), Text("Indexes", "添字")
_VERSION, _STATUS, _SOURCE = (
    Text("version {}", "バージョン {}"),
    Text("Status:", "注意："),
    Text("Source: {}", "出典：{}"),
)
_CASE = Text("case {}: {}", "場合 {}：{}")
_NEEDS = r"% Needs \usepackage{amsmath,amssymb}."
_NEEDS_CJK = (
    r"% Needs \usepackage{amsmath,amssymb} and, for its Japanese under pdflatex, \usepackage{CJKutf8}."
)


def equation(model: Model, name: str, lang: str = "en") -> str:
    """The equation, value or default of a variable, or the test of a condition, as bare math."""
    setter = Typesetter(model, lang)
    found = [model.variables[name]] if name in model.variables else []
    if name in model.conditions and not (found and found[0].rule):
        return tex.bare(setter.condition(name))
    found = found or [v for v in model.variables.values() if v.list_name and v.prefix + v.name == name]
    if len(found) == 1 and found[0].rule:
        return tex.bare(setter.equation(found[0].key))
    if len(found) > 1:
        keys = " or ".join(variable.key for variable in found)
        raise refusal("ambiguous-name", f"several lists have a variable {name}", f"write {keys}")
    ruled = [variable for variable in model.variables.values() if variable.rule]
    known = [*(v.key for v in ruled), *(v.prefix + v.name for v in ruled), *model.conditions]
    hint = did_you_mean(name, known, "`santei show` lists the equations")
    if found:
        raise refusal("no-equation", f"{name} is an input, so it has no equation", hint)
    raise refusal("unknown-name", f"{model.heading.id} has no variable or condition {name}", hint)


def fragment(model: Model, lang: str = "en") -> str:
    """The whole methodology, to \\input."""
    body = "\n\n".join(_blocks(Typesetter(model, lang)))
    lines = [
        r"\begingroup\raggedright\parindent=0pt",
        # Tight displays keep each equation next to its description.
        r"\abovedisplayskip=3pt \belowdisplayskip=7pt plus 3pt",
        body,
        r"\par\endgroup",
    ]
    if not needs_cjk(body):
        return "\n".join([_NEEDS, *lines, ""])
    # Engines that set Japanese themselves have no CJK environment, and need none.
    opening, closing = r"\ifdefined\CJKfamily\begin{CJK}{UTF8}{min}\fi", r"\ifdefined\CJKfamily\end{CJK}\fi"
    return "\n".join([_NEEDS_CJK, opening, *lines, closing, ""])


def _blocks(setter: Typesetter) -> Iterator[str]:
    model, lang = setter.model, setter.lang
    heading = model.heading
    yield rf"\section*{{{escape(heading.title.get(lang))}}}"
    version = _VERSION.get(lang).format(heading.version) if heading.version else ""
    yield escape(", ".join(filter(None, [heading.id, version])))
    if cited := heading.source.get(lang):
        yield escape(_SOURCE.get(lang).format(cited))
    if model.status:
        yield rf"\medskip\textbf{{{_STATUS.get(lang)}}} {escape(model.status.get(lang))}"
    for kind, title in _SECTIONS.items():
        variables = [variable for variable in model.variables.values() if variable.kind is kind]
        yield from _section(title.get(lang), [_variable(setter, variable) for variable in variables])
    indexes = [
        _defined(setter.names.bound(name), escape(each.description.get(lang) or name))
        for name, each in model.lists.items()
    ]
    yield from _section(_LISTS.get(lang), indexes)
    yield from _section(_CONDITIONS.get(lang), [_condition(setter, c) for c in model.conditions.values()])


def _section(title: str, entries: list[str]) -> list[str]:
    return [rf"\subsection*{{{title}}}", *entries] if entries else []


def _variable(setter: Typesetter, variable: Variable) -> str:
    lang = setter.lang
    caption = escape(variable.description.get(lang) or variable.key)
    if variable.unit and variable.unit.terms:
        caption += f" [{tex.inline(figures.unit(variable.unit))}]"
    cases = [_CASE.get(lang).format(at, ref.get(lang)) for at, ref in enumerate(variable.case_refs, 1) if ref]
    source = _SOURCE.get(lang).format(variable.source.get(lang)) if variable.source else ""
    caption += _aside([variable.ref.get(lang), *cases, source])
    if variable.rule is None:
        return _defined(setter.symbol(variable.key), caption)
    return f"{caption}\n{tex.display(setter.equation(variable.key))}"


def _condition(setter: Typesetter, condition: Condition) -> str:
    caption = escape(condition.description.get(setter.lang) or condition.name)
    caption += _aside([condition.ref.get(setter.lang)])
    return f"{caption}\n{tex.display(setter.condition(condition.name))}"


def _defined(symbol: Layout, caption: str) -> str:
    """A symbol, and its meaning in a column that a wide symbol pushes aside."""
    label = rf"\setbox0=\hbox{{\quad{tex.inline(symbol)}\quad}}\ifdim\wd0<10em \wd0=10em \fi"
    return rf"\smallskip{label}\hangindent=10em \leavevmode\box0 {caption}"


def _aside(notes: list[str]) -> str:
    text = "; ".join(filter(None, notes))
    return rf" \quad{{\footnotesize {escape(text)}}}" if text else ""
