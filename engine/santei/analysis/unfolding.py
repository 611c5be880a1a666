"""A value's equation as it applied in one run: the branch taken, each sum written out, each name a leaf."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from sympy import Add, Symbol

from santei.language import nodes
from santei.language.nodes import Tree
from santei.run.execute import Run
from santei.run.program import compile_tree
from santei.run.tape import Cell, Member, Scope, TableUse


class Slot(nodes.Node):
    """Slot(position): stands for one of an unfolded equation's leaves."""

    @property
    def position(self) -> int:
        return int(self.field(0))


class TableCell(NamedTuple):
    table: str
    column: str
    row: str


@dataclass(frozen=True)
class Leaf:
    written: Tree
    value: float  # NaN if it is not known, which a zero beside it excused
    cell: Cell | None = None  # of a look-up, the cell that holds the key
    figure: TableCell | None = None


@dataclass(frozen=True)
class Test:
    """A condition that was tried: of a case, or (with `item`) of a sum."""

    written: Tree
    tree: Tree
    holds: bool
    item: str | None = None


@dataclass
class Unfolded:
    written: Tree  # the equation, or its branch that applied
    tree: Tree = None  # the same, of arithmetic on Slots only
    branch: int | None = None
    tests: list[Test] = field(default_factory=list)
    leaves: list[Leaf] = field(default_factory=list)


def filled(tree: Tree, fill: Callable[[int], Tree]) -> Tree:
    """An unfolded tree with each Slot replaced by what `fill` gives for its position."""
    if isinstance(tree, Slot):
        return fill(tree.position)
    operands = nodes.operands(tree)
    return nodes.with_operands(tree, [filled(operand, fill) for operand in operands]) if operands else tree


class Unfolder:
    """Unfolds the cells of a run of one project. The run's own functions decide each branch."""

    def __init__(self, run: Run) -> None:
        self.run, self.model = run, run.program.model
        self._scopes: dict[int, Scope] = {}
        self._series: dict[Cell, list[Cell]] = {}
        self._members: dict[tuple[int, str, str], Member] = {}

    def unfold(self, cell: Cell) -> Unfolded | None:
        """None for a value that was given, or that has no rule."""
        variable = cell.variable
        if cell.given or variable.rule is None:
            return None
        scope = self._scope(cell.year)
        scope.open.clear()
        if variable.list_name and cell.item:
            scope.open[variable.list_name] = self._members[cell.year, variable.list_name, cell.item.name]
        lists = (variable.list_name,) if variable.list_name else ()
        found = Unfolded(variable.rule.tree)
        while isinstance(found.written, nodes.Cases):
            for index, (when, then) in enumerate(found.written.branches):
                if when is None or self._test(cell, when, lists, found):
                    found.written, found.branch = then, index
                    break
            else:
                return None
        found.tree = self._expand(cell, found.written, lists, found)
        if isinstance(found.written, nodes.ListSum) and isinstance(found.tree, nodes.Group):
            found.tree = found.tree.operand
        return found

    def evaluate(self, cell: Cell, tree: Tree, lists: tuple[str, ...] = ()) -> Cell:
        """A scratch cell with the value of a part of the cell's rule, and what that used."""
        scope = self._scope(cell.year)
        scratch = scope.cell = Cell(cell.variable, cell.item, cell.path, cell.year)
        with np.errstate(all="ignore"):
            scratch.value = compile_tree(self.model, cell.variable, tree, lists)(scope)
        return scratch

    def _test(
        self, cell: Cell, when: Tree, lists: tuple[str, ...], found: Unfolded, item: str | None = None
    ) -> bool:
        holds = bool(self.evaluate(cell, when, lists).value == 1)
        found.tests.append(Test(when, self._expand(cell, when, lists, found), holds, item))
        return holds

    def _expand(self, cell: Cell, tree: Tree, lists: tuple[str, ...], found: Unfolded) -> Tree:
        if isinstance(tree, Symbol | nodes.Lookup | nodes.Previous | nodes.Preceding | nodes.Given):
            return self._slot(self._leaf(tree, self.evaluate(cell, tree, lists)), found)
        if isinstance(tree, nodes.ListSum):
            return self._written_out(cell, tree, lists, found)
        operands = [self._expand(cell, operand, lists, found) for operand in nodes.operands(tree)]
        return nodes.with_operands(tree, operands) if operands else tree

    def _written_out(self, cell: Cell, tree: Tree, lists: tuple[str, ...], found: Unfolded) -> Tree:
        if np.isnan(value := self.evaluate(cell, tree, lists).value):
            return self._slot(Leaf(tree, value), found)
        scope, name = self._scope(cell.year), tree.list_name
        outer, terms = dict(scope.open), []
        for member in scope.members[name]:
            scope.open[name] = member
            inside = (*lists, name)
            if tree.condition is None or self._test(cell, tree.condition, inside, found, member.item.name):
                term = self._expand(cell, tree.term, inside, found)
                terms.append(nodes.Group(term) if isinstance(term, Add | nodes.Minus) else term)
        scope.open = outer
        if len(terms) == 1 and isinstance(terms[0], Slot | nodes.Group):
            return terms[0]
        return nodes.Group(nodes.add(terms) if len(terms) > 1 else terms[0]) if terms else nodes.Number("0")

    def _leaf(self, tree: Tree, scratch: Cell) -> Leaf:
        cell = next((used for used in scratch.uses if isinstance(used, Cell)), None)
        looked_up = [used for used in scratch.uses if isinstance(used, TableUse)]
        if not looked_up or np.isnan(scratch.value):
            return Leaf(tree, scratch.value, cell)
        last = looked_up[-1]
        row = self.model.tables[last.table].rows.keys[int(last.rows)]
        return Leaf(tree, scratch.value, cell, TableCell(last.table, last.column, row))

    def _slot(self, leaf: Leaf, found: Unfolded) -> Tree:
        found.leaves.append(leaf)
        return Slot(str(len(found.leaves) - 1))

    def _scope(self, year: int) -> Scope:
        """The run's scope as it stood at the end of a year."""
        if year not in self._scopes:
            scope = self._scopes[year] = Scope(self.run.inputs)
            scope.year = year
            scope.cells = {key: self.in_year(cell, year) for key, cell in self.run.scope.cells.items()}
            for name, members in self.run.scope.members.items():
                copies = scope.members[name] = []
                for member in members:
                    copy = self._members[year, name, member.item.name] = Member(
                        member.item, copies[-1] if copies else None
                    )
                    copy.cells = {key: self.in_year(cell, year) for key, cell in member.cells.items()}
                    copy.measures = dict(member.measures)
                    copies.append(copy)
        return self._scopes[year]

    def in_year(self, last: Cell, year: int) -> Cell:
        """A path's cell in a year counted from 0, given its last cell."""
        if last.varies and last not in self._series:
            self._series[last] = self.run.by_year(last)
        return self._series[last][year] if last.varies else last
