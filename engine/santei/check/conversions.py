"""Bringing terms to one unit: the conversions that the engine makes, and the proof of printed ones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from santei.check.numbers import constant, conversion_step, printed_conversion
from santei.language import nodes
from santei.language.choices import Choices
from santei.language.model import Expression, Model
from santei.language.nodes import Tree
from santei.problems import SanteiError, refusal
from santei.text.numbers import format_number
from santei.units.unit import ONE, Unit, missing_factor


@dataclass(frozen=True)
class Typed:
    """An expression with its unit or its choices."""

    written: Tree
    tree: Tree  # with its conversions put in
    unit: Unit = ONE
    choices: Choices | None = None
    scale: Tree | None = None  # a scale() inside that is not yet proved
    is_zero: bool = False


@dataclass
class Converter:
    model: Model
    expression: Expression

    def refused(self, code: str, message: str, hint: str | None, node: Tree) -> SanteiError:
        return refusal(code, message, hint, self.expression.locate(node))

    def convert(self, term: Typed, unit: Unit, mismatch: str) -> Tree:
        """A term in `unit`. `mismatch` is the message if it cannot be, with {} for the term's unit."""
        if term.is_zero:
            return term.tree
        if term.unit.dimensions != unit.dimensions:
            raise self.mismatch(mismatch.replace("{}", shown(term.unit)), term, unit)
        factor = Fraction(term.unit.factor / unit.factor)
        if not Fraction(1, 10**200) < factor < 10**200:
            hint = "check the exponents"
            raise self.refused("unit-mismatch", f"{term.unit} is too far from {unit}", hint, term.written)
        if abs(factor - 1) < 1e-12:
            return term.tree
        self.refuse_bare_percentage([term], [unit])
        if term.scale is not None:
            message = (
                f"with scale({term.scale.text}), the term still needs {_operation(factor)} to be in {unit}"
            )
            hint = "check this number against the declared units; if the source misprints it, say so in notes"
            raise self.refused("wrong-scale", message, hint, term.scale)
        if found := printed_conversion(term.written, float(factor)):
            number = format_number(found[1], 12).replace(",", "")
            message = (
                f"{number} looks like a unit conversion, but the engine already converts this term "
                f"from {shown(term.unit)} to {shown(unit)} ({_operation(factor)})"
            )
            is_exact = any(math.isclose(found[1], size) for size in (factor, 1 / factor))
            scale = f"scale({number})" if is_exact else f"the whole of it as {_scaling(factor)}"
            hint = f"if the source prints this conversion, write {scale}; else name it, with its unit"
            raise self.refused("bare-conversion", message, hint, found[0])
        if isinstance(term.tree, nodes.Minus):  # the sign stays outside, where a sum looks for it
            return nodes.Minus(nodes.Convert(str(factor), str(term.unit), str(unit), term.tree.operand))
        return nodes.Convert(str(factor), str(term.unit), str(unit), term.tree)

    def align(
        self, terms: Sequence[Typed], want: Unit | None, verbs: Sequence[str]
    ) -> tuple[list[Tree], Typed]:
        """Terms in one unit, `want` if possible, and a stand-in that has that unit.

        `verbs[i]` says what is done to term i: "add {this} to {other}".
        """
        real = [term for term in terms if not term.is_zero]
        if not real:
            return [term.tree for term in terms], terms[0]
        reference = _reference(real, want)
        anchor = next(
            i for i, term in enumerate(terms) if not term.is_zero and _like(term.unit, reference.unit)
        )
        for index, term in enumerate(terms):
            if not term.is_zero and not _like(term.unit, reference.unit):
                first, second = sorted((index, anchor))
                verb = verbs[second].format(this=shown(terms[second].unit), other=shown(terms[first].unit))
                raise self.mismatch(f"cannot {verb}", term, reference.unit)
        if not reference.unit.dimensions:
            scaled = [term for term in real if term.unit.factor != 1]
            keys = (key for term in scaled for key in nodes.symbols(term.written))
            self.refuse_bare_percentage(real, [self.model.variables[key].unit for key in keys])
        return [self.convert(term, reference.unit, "") for term in terms], reference

    def refuse_bare_percentage(self, terms: Sequence[Typed], beside: Sequence[Unit | None]) -> None:
        """In `100 - p` with p in %, the 100 is meant as a percentage, but it would count as 10,000 %."""
        unit = next((unit for unit in beside if unit and not unit.dimensions and unit.factor < 1), None)
        for term in terms if unit else ():
            if abs(size := constant(term.written) or 0) > 1:
                number = format_number(abs(size))
                message = f"{number} is a plain number here, not {number} {unit}"
                hint = (
                    f"write it as a fraction (1 for the whole), or make it a variable with a value in {unit}"
                )
                raise self.refused("unit-mismatch", message, hint, term.written)

    def mismatch(self, message: str, term: Typed, unit: Unit) -> SanteiError:
        if nodes.is_numeric(term.written):
            hint = f"a number in an expression has no unit: make it a variable with a value in {unit}"
            return self.refused("unit-mismatch", message, hint, term.written)
        factor = missing_factor(term.unit, unit)
        units = [(key, v.unit) for key, v in self.model.variables.items() if v.unit and not v.is_initial]
        fitting = [key for key, its in units if _like(its, factor)]
        inside = nodes.symbols(term.written)
        surplus = [key for key, its in units if key in inside and _like(its * factor, ONE)]
        hint = f"a factor in {factor} is missing"
        if fitting:
            hint += f", such as {fitting[0]}"
        if surplus:
            hint += f", or {surplus[0]} does not belong"
        return self.refused("unit-mismatch", message, hint, term.written)


def shown(unit: Unit) -> str:
    return "a plain number" if str(unit) == "1" else str(unit)


def _reference(terms: list[Typed], want: Unit | None) -> Typed:
    if want is not None and any(_like(term.unit, want) for term in terms):
        return replace(terms[0], unit=want, scale=None)
    # A term without a scale is the yardstick that proves the others; a plain number suits 1 - x best.
    plain = [term for term in terms if term.scale is None and _like(term.unit, terms[0].unit)]
    proved = {term.unit.factor for term in terms if term.scale is not None}
    best = [term for term in plain if term.unit.factor in proved or nodes.is_numeric(term.written)]
    return (best or plain or terms)[0]


def _like(one: Unit, other: Unit) -> bool:
    return bool(one.dimensions == other.dimensions)


def _scaling(factor: Fraction) -> str:
    divides, size = conversion_step(factor)
    return f"{'/' if divides else '*'} scale({size:.15g})"


def _operation(factor: Fraction) -> str:
    divides, size = conversion_step(factor)
    return f"{'÷' if divides else '×'} {format_number(size)}"
