"""Values as users give them, to plain numbers in the declared unit."""

from __future__ import annotations

import math
import numbers
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from santei.problems import SanteiError, refusal
from santei.text.numbers import split_quantity
from santei.units.fitting import fit
from santei.units.registry import is_quantity, split_foreign
from santei.units.spelling import parse_unit
from santei.units.symbols import PARTS
from santei.units.unit import Measure, Unit


@dataclass(frozen=True, slots=True)
class Conversion:
    """How a number in one unit becomes one in the declared unit: times `factor`, plus `offset`.

    With a `measure`, the result is in `declared.with_measure(measure)`. `amount_for_rate` marks an
    amount (`300 t`) that was given for a yearly rate.
    """

    factor: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)
    measure: Measure | None = None
    amount_for_rate: bool = False

    def apply(self, x: Any) -> Any:
        """Convert a float or an array. Dividing by 100, unlike multiplying by 0.01, makes 35 % just 0.35."""
        if self.factor.numerator != 1:
            x = x * float(self.factor)
        elif self.factor.denominator != 1:
            x = x / float(self.factor.denominator)
        return x + float(self.offset) if self.offset else x


class Reading(NamedTuple):
    """A value in its declared unit, and what its own unit (as given; empty if none) told."""

    value: float
    measure: Measure | None
    amount_for_rate: bool
    unit: str


@lru_cache(maxsize=8192)
def conversion(given: str, declared: Unit) -> Conversion:
    """How a number in the unit `given` converts. A bare one stays as it is, and brings no measure."""
    if not given.strip():
        return Conversion()
    unit = parse_unit(given)
    target, measure, amount_for_rate = fit(unit, declared)
    offset = (unit.offset - target.offset) / target.factor
    return Conversion(unit.factor / target.factor, offset, measure, amount_for_rate)


def read_value(
    raw: object,
    declared: Unit,
    *,
    unit: str = "",
    decimal: Literal[".", ","] | None = None,
    difference: bool = False,
) -> Reading:
    """Read text, a number or a Pint quantity as a number in the declared unit.

    `unit` is one stated apart, as in a table's unit column. A `difference` of 2 °C is 2 K.
    """
    number: float | Decimal | Fraction
    own = ""
    if type(raw) is float or type(raw) is int:
        number = raw
    elif isinstance(raw, str):
        number, own = split_quantity(raw, decimal)
    elif is_quantity(raw):
        magnitude, own = split_foreign(raw)
        number = _number(magnitude)
    else:
        number = _number(raw)
    try:
        value = float(number)
    except OverflowError:
        raise _out_of_range() from None
    if not math.isfinite(value) or (number and not value):
        raise _not_finite(number)

    unit = unit.strip()
    if own and unit and own != unit:
        own = _agreed(own, unit, declared)
    given = own or unit
    if not given:
        if value and declared.measure:
            raise needs_unit(declared)
        return Reading(value, None, False, "")
    how, above, below = _plan(given, declared)
    if above != below or how.offset:
        value = _converted(number, above, below, 0 if difference else how.offset)
    return Reading(value, how.measure, how.amount_for_rate, given)


def needs_unit(declared: Unit) -> SanteiError:
    """The refusal of a bare number other than 0 where the declared unit holds a measure."""
    units = ", ".join(str(declared.with_measure(measure)) for measure in Measure)
    return refusal(
        "missing-unit",
        f"a bare number does not say how this item is measured ({declared})",
        f"add its unit, such as {units}",
    )


@lru_cache(maxsize=8192)
def _plan(given: str, declared: Unit) -> tuple[Conversion, int, int]:
    """A conversion with its factor as two integers, which are far quicker than a Fraction."""
    how = conversion(given, declared)
    return how, how.factor.numerator, how.factor.denominator


def _converted(number: float | Decimal | Fraction, above: int, below: int, offset: Fraction | int) -> float:
    """Convert the digits as written, rounding once, so that 0.0842 kg/m3 is the very float 84.2 mg/L."""
    numerator, denominator = (Decimal(repr(number)) if type(number) is float else number).as_integer_ratio()
    try:
        if offset:
            return float(Fraction(numerator * above, denominator * below) + offset)
        value = numerator * above / (denominator * below)
    except OverflowError:
        raise _out_of_range() from None
    if numerator and not value:
        raise _out_of_range()
    return value


def _number(raw: Any) -> Decimal | Fraction:
    if getattr(raw, "ndim", None) == 0 and hasattr(raw, "__len__"):
        raw = raw[()]
    if isinstance(raw, Decimal) and raw.is_nan():
        raise _not_finite(raw)
    if isinstance(raw, Decimal | Fraction):
        return raw
    if type(raw) is int:
        return Fraction(raw)
    if isinstance(raw, numbers.Real) and not isinstance(raw, bool):
        try:
            # By its digits, so that a float32's 0.1 stays 0.1.
            return Decimal(str(raw))
        except InvalidOperation:
            pass
    what = (
        "nothing" if raw is None else str(raw).lower() if isinstance(raw, bool) else f"a {type(raw).__name__}"
    )
    raise refusal(
        "bad-number", f"expected a number, but got {what}", "give one number, such as 300 or '300 t/yr'"
    )


def _not_finite(number: float | Decimal | Fraction) -> SanteiError:
    if isinstance(number, Fraction) or Decimal(number).is_finite():
        return _out_of_range()
    return refusal("bad-number", f"{number} is not a finite number", "give a number, or leave the value out")


def _out_of_range() -> SanteiError:
    return refusal(
        "bad-number", "the number is too large or too small to calculate with", "check its exponent"
    )


@lru_cache(maxsize=1024)
def _agreed(own: str, stated: str, declared: Unit) -> str:
    """The unit of a value that has its own and one stated apart, which must not contradict it."""
    first, second = parse_unit(own), parse_unit(stated)
    is_share = (
        len(first.terms) == 1 and first.terms[0][0] in PARTS and second.is_fraction and second.factor == 1
    )
    # 300 t agrees with t/yr, as an amount does for a yearly rate.
    agreeing = [second, second.times_year()] if second.is_yearly else [second]
    kinds = [(unit.physical, unit.factor, unit.offset) for unit in (first, *agreeing)]
    if not is_share and kinds[0] not in kinds[1:]:
        raise refusal(
            "unit-conflict",
            f"the value is in {first}, but its unit is also given as {stated}",
            "give the unit once, or the same in both places",
        )
    if second.terms:
        conversion(stated, declared)
    if kinds[0] in kinds[2:]:
        conversion(own, declared)
        return stated
    return own
