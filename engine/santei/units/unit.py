"""A unit as a product of symbols, with its exact size and its dimensions."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from decimal import Context, Decimal
from enum import IntEnum
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from santei import limits
from santei.messages import Message, phrase, phrase_in
from santei.units.definitions import size
from santei.units.symbols import (
    MASSES,
    PARTS,
    SUBSTANCES,
    ZEROS,
    Term,
    is_measure,
    is_number,
    is_own,
    is_own_substance,
    own_measure,
    split_symbol,
    written,
)
from santei.units.vocabulary import STANDARD, Vocabulary

if TYPE_CHECKING:
    from pint.util import UnitsContainer

_SUBSTANCE_DIMENSIONS = frozenset(f"[{name}]" for name in SUBSTANCES)
_OWN_SUBSTANCE = "[substance "
_PER_YEAR = ("yr", Fraction(-1))
_LARGEST_EXACT_ROOT = 12


class Measure(IntEnum):
    """How an item of a list is measured."""

    MASS = 0
    VOLUME = 1
    NORMAL_VOLUME = 2
    ENERGY = 3

    @property
    def symbol(self) -> str:
        """The unit in which such an item is held and shown."""
        return ("t", "kL", "Nm3", "MWh")[self]

    @property
    def noun(self) -> Message:
        """The measure in words."""
        return (
            phrase_in("a measure", "mass"),
            phrase_in("a measure", "volume"),
            phrase_in("a measure", "normal volume"),
            phrase_in("a measure", "energy"),
        )[self]


@dataclass(frozen=True)
class Unit:
    """A unit: its text for display, and the terms from which all else follows.

    A term's symbol is a unit (`tCO2e`, `m3`), a list's measure, or a number (the `1000` of `1000 m3`).
    Two units are equal when they are written and declared alike; compare `dimensions` and `factor` for
    their meaning.
    """

    text: str
    terms: tuple[Term, ...]
    vocabulary: Vocabulary = STANDARD  # in which a value for this unit is read
    is_difference: bool = False  # of two temperatures, so that no scale's zero counts

    @staticmethod
    def of(terms: Iterable[Term], vocabulary: Vocabulary = STANDARD) -> Unit:
        """The unit of these terms, with a tidy text. Degrees that a calculation leaves are a difference."""
        kept = tuple(terms)
        text = _product([term for term in kept if term[1] > 0]) or "1"
        if below := [(symbol, -power) for symbol, power in kept if power < 0]:
            text += f"/{_product(below)}" if len(below) == 1 else f"/({_product(below)})"
        unit = Unit(text, kept, vocabulary if kept else STANDARD)
        return unit.as_difference() if unit.offset else unit

    def __hash__(self) -> int:
        return hash(self.text)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Unit({self.text!r})"

    @cached_property
    def factor(self) -> Fraction:
        """The size in base units (kg, m, s); exact, unless it is an irrational root."""
        degree = math.lcm(*(power.denominator for _, power in self.terms))
        if degree > _LARGEST_EXACT_ROOT:
            return math.prod(
                (_power(_size(symbol), power) for symbol, power in self.terms), start=Fraction(1)
            )
        whole = math.prod((_size(s) ** int(power * degree) for s, power in self.terms), start=Fraction(1))
        if degree == 1:
            return whole
        above, below = (round(_power(Fraction(n), Fraction(1, degree))) for n in whole.as_integer_ratio())
        root = Fraction(above, below)
        return root if root**degree == whole else _power(whole, Fraction(1, degree))

    @cached_property
    def dimensions(self) -> UnitsContainer:
        """What it measures. Each substance and each measure is a dimension."""
        from pint.util import UnitsContainer

        powers = _merged(
            (dimension, power * exponent)
            for symbol, power in self.terms
            for dimension, exponent in _dimensions(symbol)
        )
        return UnitsContainer(
            {name: int(power) if power.denominator == 1 else power for name, power in powers},
            non_int_type=Fraction,
        )

    @cached_property
    def physical(self) -> UnitsContainer:
        """The dimensions other than substances."""
        return self.dimensions.remove(
            [name for name in self.dimensions if name in _SUBSTANCE_DIMENSIONS or _OWN_SUBSTANCE in name]
        )

    @cached_property
    def measure(self) -> str | None:
        """The name of the list's measure in it."""
        return next((written(symbol) for symbol, _ in _merged(self.terms) if is_measure(symbol)), None)

    @cached_property
    def is_yearly(self) -> bool:
        """Whether it is something per year, as t/yr is and 1/yr and %/yr are not."""
        others = [symbol for symbol, _ in self.terms if symbol not in PARTS and not is_number(symbol)]
        return _PER_YEAR in self.terms and len(others) > 1

    @cached_property
    def year_power(self) -> Fraction:
        """The net exponent of the units whose size a leap year changes, which are yr and month."""
        return sum((power for symbol, power in self.terms if symbol in ("yr", "month")), Fraction(0))

    @property
    def is_fraction(self) -> bool:
        """Whether it has no dimensions other than substances."""
        return not self.physical

    @property
    def is_duration(self) -> bool:
        return dict(self.dimensions) == {"[time]": 1}

    @cached_property
    def is_temperature(self) -> bool:
        """Whether it measures a temperature or a difference of two, as K, degC and degF do."""
        return dict(self.dimensions) == {"[temperature]": 1}

    @cached_property
    def offset(self) -> Fraction:
        """Its zero in kelvins: other than 0 only for degC or degF alone, and not for a difference."""
        if len(self.terms) != 1 or self.terms[0][1] != 1 or self.is_difference:
            return Fraction(0)
        return ZEROS.get(self.terms[0][0], Fraction(0))

    def as_difference(self) -> Unit:
        """The unit of a difference of two values: for a temperature, one in which 45 °C is 45 K."""
        return replace(self, is_difference=True) if self.is_temperature else self

    def __mul__(self, other: Unit) -> Unit:
        return _times(self, other)

    def __truediv__(self, other: Unit) -> Unit:
        return _times(self, other ** Fraction(-1))

    def __pow__(self, exponent: Fraction) -> Unit:
        if exponent == 1:
            return self
        return _derived(((symbol, power * exponent) for symbol, power in self.terms), self.vocabulary)

    def scaled(self, n: Fraction) -> Unit:
        """The unit that is `n` (a positive number) times as large."""
        return self if n == 1 else _derived(_number_terms(n) + self.terms, self.vocabulary)

    def with_measure(self, measure: Measure) -> Unit:
        """The unit for an item that is measured so: GJ/amount becomes GJ/kL."""
        return _with_measure(self, measure) if self.measure else self

    def times_year(self) -> Unit:
        """The unit of a yearly rate's total: tCO2e/yr becomes tCO2e."""
        if _PER_YEAR not in self.terms:
            return self * _YEAR
        at = self.terms.index(_PER_YEAR)
        return Unit.of(self.terms[:at] + self.terms[at + 1 :], self.vocabulary)


ONE = Unit("1", ())
KELVIN = Unit("K", (("K", Fraction(1)),))
_YEAR = Unit("yr", (("yr", Fraction(1)),))
_HOUR = Unit("h", (("h", Fraction(1)),))


def missing_factor(have: Unit, want: Unit) -> Unit:
    """The kind of factor that turns `have` into `want`, as people write it; its size is not meant."""
    terms = [(_in_tonnes(symbol), power) for symbol, power in (want / have).terms if _dimensions(symbol)]
    factor = Unit.of(_merged(terms, _dimensions))
    simplest = (ONE, _HOUR, ONE / _HOUR) if len(factor.terms) > 1 else ()
    return next((unit for unit in simplest if unit.dimensions == factor.dimensions), factor)


def is_for_another_gas(per_gas: Unit, missing: Unit) -> bool:
    """Whether a factor such as tCO2e/tCH4 would need no `missing` one, were it per a file's own gas."""
    swaps_own_gas = missing.is_fraction and any(_OWN_SUBSTANCE in name for name in missing.dimensions)
    return swaps_own_gas and any(
        power == 1 and per_gas.dimensions.get(name) == -1 for name, power in missing.dimensions.items()
    )


def with_co2_for_co2e(symbol: str) -> str:
    """A symbol under the one name of its substance, as CO2e and CO2 are the same dimension."""
    return symbol.removesuffix("e") if symbol.endswith("CO2e") and not is_own(symbol) else symbol


def _in_tonnes(symbol: str) -> str:
    carrier, substance = split_symbol(symbol)
    return "t" + substance if carrier in MASSES else symbol


@lru_cache(maxsize=8192)
def _times(left: Unit, right: Unit) -> Unit:
    if not left.terms or not right.terms:
        return left if left.terms else right
    return _derived(left.terms + right.terms, left.vocabulary | right.vocabulary)


@lru_cache(maxsize=1024)
def _with_measure(unit: Unit, measure: Measure) -> Unit:
    terms = (
        (measure.symbol if s == own_measure(unit.measure or "") else s, power) for s, power in unit.terms
    )
    return Unit.of(terms, unit.vocabulary)


def _derived(terms: Iterable[Term], vocabulary: Vocabulary) -> Unit:
    merged = _merged(terms, with_co2_for_co2e)
    if any(abs(power) > limits.EXPONENT for _, power in merged):
        raise limits.exceeded(
            phrase("the exponent of a unit"), limits.EXPONENT, phrase("check the powers in it")
        )
    return Unit.of(merged, vocabulary)


def _merged(terms: Iterable[Term], kind: Callable[[str], Hashable] = str) -> list[Term]:
    """Terms of one kind as one term, under the symbol that came first; those that cancel go."""
    merged: dict[Hashable, Term] = {}
    for symbol, power in terms:
        first, so_far = merged.get(kind(symbol), (symbol, Fraction(0)))
        # What is left after cancelling keeps the spelling of the side that is left.
        merged[kind(symbol)] = (first if so_far * (so_far + power) > 0 else symbol, so_far + power)
    return [term for term in merged.values() if term[1]]


def _product(terms: list[Term]) -> str:
    def raised(symbol: str, power: Fraction) -> str:
        if power == 1:
            return written(symbol)
        return written(symbol) + (f"^{power}" if power.denominator == 1 else f"^({power})")

    numbers = "*".join(raised(*term) for term in terms if is_number(term[0]))
    names = "*".join(raised(*term) for term in terms if not is_number(term[0]))
    return f"{numbers} {names}".strip()


def _number_terms(n: Fraction) -> tuple[Term, ...]:
    """A number as terms, exactly: 3.6 and 1/365 are one term each, 44/12 is two."""
    context = Context(prec=12)
    for value, power in sorted([(n, 1), (1 / n, -1)], reverse=True):
        short = context.normalize(context.divide(value.numerator, value.denominator))
        if short == value:
            return ((f"{short:f}" if abs(short.adjusted()) < 13 else f"{short:e}", Fraction(power)),)
    return tuple((str(k), Fraction(power)) for k, power in ((n.numerator, 1), (n.denominator, -1)) if k != 1)


def _size(symbol: str) -> Fraction:
    if is_number(symbol):
        return Fraction(symbol)
    carrier, _ = split_symbol(symbol)
    return size(carrier)[0] if carrier and not is_own(carrier) else Fraction(1)


def _dimensions(symbol: str) -> tuple[tuple[str, int], ...]:
    if is_number(symbol):
        return ()
    if is_own(symbol):
        kind = "[measure " if is_measure(symbol) else "[count "
        if is_own_substance(symbol):
            kind = _OWN_SUBSTANCE
        return ((f"{kind}{written(symbol)}]", 1),)
    carrier, substance = split_symbol(symbol)
    if carrier and substance:
        return tuple(sorted(_dimensions(carrier) + _dimensions(substance)))
    return tuple(sorted(size(symbol)[1].items()))


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    context = Context(prec=60)

    def decimal(value: Fraction) -> Decimal:
        return context.divide(value.numerator, value.denominator)

    return Fraction(context.power(decimal(base), decimal(exponent)))
