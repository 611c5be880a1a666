"""A methodology for the terminal: its inputs, defaults and equations."""

from __future__ import annotations

from santei.check.graph import reachable
from santei.language import nodes
from santei.language.model import Kind, Model, Variable
from santei.language.writing import write
from santei.render.summary import masthead
from santei.render.terminal import Page
from santei.render.words import choice_text, unit_text, word

_SECTIONS = {
    Kind.INPUT: "Inputs",
    Kind.DEFAULT: "Defaults",
    Kind.FIXED: "Fixed values",
    Kind.COMPUTED: "Equations",
}


def outline(model: Model, lang: str, page: Page) -> str:
    masthead(page, model, lang)
    if source := model.heading.source.get(lang):
        page.paragraph(f"{word('Source', lang)}: {source}")
    page.paragraph(model.heading.description.get(lang))
    page.paragraph(f"{word('Results', lang)}: {', '.join(model.results)}")
    for use in model.uses:
        page.paragraph(f"{word('Uses', lang)}: {use.prefix}… {use.heading.id} {use.heading.version}")
    for_results = reachable(model, conditions=False)
    used = reachable(model)
    variables = [v for v in model.variables.values() if v.key in used or not v.prefix]
    for kind, heading in _SECTIONS.items():
        chosen = [v for v in variables if v.kind is kind and (kind is not Kind.INPUT or v.key in for_results)]
        _section(page, model, word(heading, lang), chosen, lang)
    if model.conditions:
        page.heading(word("Conditions", lang))
        conditions = model.conditions.values()
        page.table(
            [(c.name, f"{c.description.get(lang)}\n{write(model, c.test.tree)}".strip()) for c in conditions]
        )
    declared = [v for v in variables if v.kind is Kind.INPUT and v.key not in for_results]
    _section(page, model, word("Inputs for the conditions only", lang), declared, lang)
    for table in model.tables.values():
        page.heading(f"{word('Choices', lang)}: {table.name}")
        page.paragraph(
            ", ".join(choice_text(table.rows, i, lang) for i in range(len(table.rows.keys))), indent="  "
        )
    if model.notes:
        page.heading(word("Notes", lang))
        for note in model.notes:
            page.paragraph(
                f"- {', '.join(note.about)}{': ' if note.about else ''}{note.text.get(lang)}", indent="  "
            )
    return str(page)


def _section(page: Page, model: Model, heading: str, variables: list[Variable], lang: str) -> None:
    for list_name in (None, *model.lists):
        if members := [variable for variable in variables if variable.list_name == list_name]:
            listed = model.lists[list_name] if list_name else None
            required = f", {word('required', lang)}" if listed and listed.required else ""
            page.heading(
                f"{heading}: {listed.name} ({word('List', lang).lower()}{required})" if listed else heading
            )
            page.table(
                [(v.name if listed else v.key, unit_text(v.unit), _details(model, v, lang)) for v in members]
            )


def _details(model: Model, variable: Variable, lang: str) -> str:
    lines = [variable.description.get(lang)]
    if choices := variable.choices:
        listed = choices.table or " | ".join(choice_text(choices, i, lang) for i in range(len(choices.keys)))
        lines.append(f"{word('Choices', lang)}: {listed}")
    if variable.rule:
        tree = variable.rule.tree
        if isinstance(tree, nodes.Cases):
            for when, then in tree.branches:
                condition = word("otherwise", lang) if when is None else f"if {write(model, when)}"
                lines.append(f"= {write(model, then)}   ({condition})")
        else:
            lines.append(f"= {write(model, tree)}")
    if variable.source:
        lines.append(f"{word('Source', lang)}: {variable.source.get(lang)}")
    return "\n".join(filter(None, lines))
