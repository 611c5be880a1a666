"""A result as the terms that it adds and subtracts, found from its equations alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sympy import Add, Mul, Symbol

from santei.analysis.unfolding import Unfolded, Unfolder, filled
from santei.language import nodes
from santei.language.nodes import Tree
from santei.run.tape import Cell

_DEEPEST = 4


@dataclass(frozen=True)
class Term:
    written: Tree
    item: str | None
    amount: float  # signed, in the result's unit
    parts: tuple[Term, ...] = ()  # they add up to it


def terms(unfolder: Unfolder, cells: Sequence[Cell]) -> tuple[Term, ...]:
    """The terms of the cells' total, without those that are zero. There are none unless each is a sum."""
    by_cell = [_of_cell(unfolder, cell, 1.0, _DEEPEST) for cell in cells]
    if any(cell.value and not found for cell, found in zip(cells, by_cell, strict=True)):
        return ()
    return _merged([term for found in by_cell for term in found])


def _of_cell(unfolder: Unfolder, cell: Cell, factor: float, depth: int) -> tuple[Term, ...]:
    if not depth or (unfolded := unfolder.unfold(cell)) is None:
        return ()
    found = []
    for written, tree, item, weight in _split(
        unfolder, unfolded, unfolded.written, unfolded.tree, None, factor
    ):
        numbers = filled(tree, lambda at: nodes.Number(repr(float(unfolded.leaves[at].value))))
        amount = weight * float(unfolder.evaluate(cell, numbers).value)
        named = unfolded.leaves[tree.position].cell if isinstance(written, Symbol) else None
        parts = _of_cell(unfolder, named, weight, depth - 1) if named and amount else ()
        found.append(Term(written, item or (cell.item.name if cell.item else None), amount, parts))
    # An equation that is one product says no more than its name.
    is_whole = len(found) == 1 and not found[0].parts and not isinstance(unfolded.written, nodes.ListSum)
    return () if is_whole else tuple(found)


def _split(
    unfolder: Unfolder, unfolded: Unfolded, written: Tree, tree: Tree, item: str | None, weight: float
) -> Iterator[tuple[Tree, Tree, str | None, float]]:
    """Walks an equation as written and as unfolded, which differ only where a sum is written out."""

    def inner(at: int, by: float) -> Iterator[tuple[Tree, Tree, str | None, float]]:
        return _split(unfolder, unfolded, written.args[at], tree.args[at], item, weight * by)

    match written:
        case Add():
            for at in range(len(written.args)):
                yield from inner(at, 1)
        case nodes.Group() | nodes.Minus():
            yield from inner(-1, -1 if isinstance(written, nodes.Minus) else 1)
        case nodes.Convert():
            yield from inner(-1, float(written.factor))
        case Mul() if (scaled := _scaled(written)) is not None:
            yield from inner(*scaled)
        case nodes.ListSum() if item is None:
            tests = [test for test in unfolded.tests if test.item and test.written is written.condition]
            left_out = {test.item for test in tests if not test.holds}
            names = [member.item.name for member in unfolder.run.scope.members[written.list_name]]
            counted = [name for name in names if name not in left_out]
            whole = tree.operand if isinstance(tree, nodes.Group) else tree
            for name, part in zip(counted, whole.args if len(counted) > 1 else [whole], strict=False):
                yield (
                    written.term,
                    nodes.bare(part) if isinstance(written.term, Symbol) else part,
                    name,
                    weight,
                )
        case _:
            yield written, tree, item, weight


def _scaled(product: Tree) -> tuple[int, float] | None:
    """Of a product that only converts its unit: which factor it converts, and by how much."""
    by, others = 1.0, []
    for at, factor in enumerate(product.args):
        if isinstance(factor, nodes.Scale):
            by *= factor.value
        elif isinstance(factor, nodes.Divisor) and isinstance(factor.operand, nodes.Scale):
            by /= factor.operand.value
        else:
            others.append(at)
    return (
        (others[0], by)
        if len(others) == 1 and not isinstance(product.args[others[0]], nodes.Divisor)
        else None
    )


def _merged(found: Sequence[Term]) -> tuple[Term, ...]:
    """Like terms added up: those of several years, in which different cases may apply."""
    alike: dict[tuple[Tree, str | None], list[Term]] = {}
    for term in (term for term in found if term.amount):
        alike.setdefault((term.written, term.item), []).append(term)
    merged = []
    for (written, item), group in alike.items():
        parts = [part for term in group for part in term.parts] if all(term.parts for term in group) else []
        merged.append(Term(written, item, sum(term.amount for term in group), _merged(parts)))
    return tuple(merged)
