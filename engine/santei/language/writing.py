"""An expression as plain text, spelled one way whatever its file's spacing."""

from __future__ import annotations

from collections.abc import Callable

from sympy import Add, Mul, Pow, Symbol

from santei.language import nodes
from santei.language.model import Model
from santei.language.nodes import Tree

Substitute = Callable[[Tree], str | None]


def write(model: Model, tree: Tree, substitute: Substitute | None = None) -> str:
    """The text of a tree. `substitute` may give the text of any node instead, such as a name's value."""

    def text(node: Tree) -> str:
        if substitute and (instead := substitute(node)) is not None:
            return instead
        match node:
            case Symbol():
                variable = model.variables[node.name]
                return variable.name if variable.list_name else variable.key
            case nodes.Scale():
                return f"scale({node.text})"
            case nodes.Number():
                return node.text
            case nodes.Choice():
                return (
                    node.text if node.text in ("true", "false") or node.text.isdecimal() else f'"{node.text}"'
                )
            case nodes.Group():
                return f"({text(node.operand)})"
            case nodes.Minus():
                return f"-{text(node.operand)}"
            case nodes.Convert():
                return text(node.operand)
            case Add() | Mul():
                plain, inverse, inverted = (
                    (" + ", " - ", nodes.Minus) if node.is_Add else (" * ", " / ", nodes.Divisor)
                )
                rest = (
                    inverse + text(p.operand) if isinstance(p, inverted) else plain + text(p)
                    for p in node.args[1:]
                )
                return text(node.args[0]) + "".join(rest)
            case Pow():
                return f"{text(node.base)}^{text(node.exp)}"
            case nodes.Compare():
                first, *sides = map(text, nodes.operands(node))
                return first + "".join(
                    f" {op} {side}" for op, side in zip(node.operators, sides, strict=True)
                )
            case nodes.And() | nodes.Or():
                return f" {type(node).__name__.lower()} ".join(map(text, node.args))
            case nodes.Not():
                return f"not {text(node.operand)}"
            case nodes.Cases():
                return "; ".join(
                    f"{text(then)} {'otherwise' if when is None else f'if {text(when)}'}"
                    for when, then in node.branches
                )
            case nodes.ListSum():
                term, *condition = map(text, nodes.operands(node))
                return f"sum({', '.join([term, node.list_name, *condition])})"
            case nodes.Lookup():
                return f"{node.table}[{text(node.operand)}].{node.column}"
            case _:
                name = node.function if isinstance(node, nodes.Call) else type(node).__name__.lower()
                return f"{name}({', '.join(map(text, nodes.operands(node)))})"

    return text(tree)
