"""The working of one value: its equation with the numbers put in, so that a pocket calculator confirms it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from sympy import Add, Pow

from santei.analysis.unfolding import Leaf, TableCell, Unfolded, Unfolder, filled
from santei.check.numbers import conversion_step
from santei.language import nodes
from santei.language.choices import BOOLEAN
from santei.language.nodes import Tree
from santei.language.texts import Text
from santei.run.tape import UNUSED, Cell

DIGITS = 7
_FULL_DIGITS = 17


@dataclass(frozen=True)
class Tried:
    """A condition that decided a case, or whether `item` is in a sum."""

    written: Tree
    numbers: Tree
    holds: bool
    item: str | None


@dataclass(frozen=True)
class Working:
    written: Tree  # the equation, or its branch that applied
    numbers: Tree  # the same, with values for names and each conversion as a plain factor
    ref: Text
    tried: list[Tried]
    conversions: list[tuple[str, str, Fraction]]  # from, to, factor
    figures: list[TableCell]
    excused: list[Tree]  # what is not known, but is multiplied by zero or cannot change the answer
    used: list[Cell]


def working(unfolder: Unfolder, cell: Cell) -> Working | None:
    """How a cell got its value; None if it was given."""
    if (unfolded := unfolder.unfold(cell)) is None:
        return None
    refs = cell.variable.case_refs
    case_ref = refs[unfolded.branch] if refs and unfolded.branch is not None else Text()
    leaves = unfolded.leaves
    converts = (node for node in nodes.walk(unfolded.tree) if isinstance(node, nodes.Convert))
    return Working(
        written=unfolded.written,
        numbers=_with_numbers(unfolder, cell, unfolded, unfolded.tree, cell.value),
        ref=case_ref or cell.variable.ref,
        tried=[
            Tried(
                test.written,
                _with_numbers(unfolder, cell, unfolded, test.tree, test.holds),
                test.holds,
                test.item,
            )
            for test in unfolded.tests
        ],
        conversions=list(dict.fromkeys((node.from_unit, node.to_unit, node.factor) for node in converts)),
        figures=list(dict.fromkeys(leaf.figure for leaf in leaves if leaf.figure)),
        excused=list(dict.fromkeys(leaf.written for leaf in leaves if math.isnan(leaf.value))),
        used=list(
            dict.fromkeys(
                c for leaf in leaves if (c := leaf.cell) and c.need != UNUSED and c.value == c.value
            )
        ),
    )


def _with_numbers(unfolder: Unfolder, cell: Cell, unfolded: Unfolded, tree: Tree, result: float) -> Tree:
    """The tree with its values, to as many digits as it takes to give `result` as that is shown."""

    def exact(digits: int, position: int) -> Tree:
        return nodes.Number(f"{unfolded.leaves[position].value:.{digits}g}")

    def comes_out(digits: int) -> bool:
        again = unfolder.evaluate(cell, filled(tree, partial(exact, digits))).value
        return f"{again:.{DIGITS}g}" == f"{result:.{DIGITS}g}"

    digits = next(filter(comes_out, range(DIGITS, _FULL_DIGITS)), _FULL_DIGITS)
    numbers = _spelled_out(filled(tree, lambda position: _shown(unfolder, unfolded.leaves[position], digits)))
    return numbers.operand if isinstance(numbers, nodes.Group) else numbers


def _shown(unfolder: Unfolder, leaf: Leaf, digits: int) -> Tree:
    if math.isnan(leaf.value):
        return leaf.written
    choices = BOOLEAN if isinstance(leaf.written, nodes.Given) else unfolder.model.choices_of(leaf.written)
    if choices:
        return nodes.Chosen(choices.keys[int(leaf.value)], str(int(leaf.value)))
    text = f"{abs(leaf.value):.{digits}g}"
    text = f"{abs(leaf.value):.0f}" if "e+" in text and abs(leaf.value) < 1e15 else text
    return nodes.Group(nodes.Minus(nodes.Number(text))) if leaf.value < 0 else nodes.Number(text)


def _spelled_out(tree: Tree) -> Tree:
    """Conversions, the engine's and the source's, as the plain numbers that they are."""
    if isinstance(tree, nodes.Scale):
        return nodes.Number(f"{tree.value:.15g}")
    if not (operands := nodes.operands(tree)) or isinstance(tree, nodes.ListSum):
        return tree
    spelled = [_spelled_out(operand) for operand in operands]
    if isinstance(tree, Pow):
        spelled = [
            nodes.Group(s) if isinstance(o, nodes.Convert) else s
            for o, s in zip(operands, spelled, strict=True)
        ]
    if not isinstance(tree, nodes.Convert):
        return nodes.with_operands(tree, spelled)
    divides, size = conversion_step(tree.factor)
    factor = nodes.Number(f"{size:.15g}")
    term = nodes.Group(spelled[0]) if isinstance(spelled[0], Add) else spelled[0]
    return nodes.multiply(
        [*(term.args if term.is_Mul else [term]), nodes.Divisor(factor) if divides else factor]
    )
