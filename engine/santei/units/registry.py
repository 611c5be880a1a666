"""Our own small Pint registry, and the passage of quantities in and out of it."""

from __future__ import annotations

import copyreg
import sys
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, cast

from santei.units.symbols import (
    CELSIUS,
    CELSIUS_ZERO,
    MASSES,
    SUBSTANCES,
    SYMBOLS,
    TABLE,
    is_number,
    split_symbol,
)

if TYPE_CHECKING:
    import pint

    from santei.units.unit import Unit


@cache
def registry() -> pint.UnitRegistry[Any]:
    """The registry that results belong to."""
    compounds = [(mass + name, f"1 {mass} {name}", "") for mass in MASSES for name in SUBSTANCES]
    units = _load([*TABLE, *compounds], float)
    units.formatter.default_sort_func = None
    # Pint would unpickle into its default registry, which knows no tCO2.
    copyreg.pickle(units.Quantity, lambda q: (_restore, (q.magnitude, dict(q.unit_items()))))
    return units


@cache
def size(symbol: str) -> tuple[Fraction, dict[str, int]]:
    """The exact size in base units of a symbol of the table, and its dimensions."""
    units: Any = _exact_registry()
    name = _pint_name(symbol)
    factor, _ = units.get_root_units(name)
    return Fraction(factor), {key: int(power) for key, power in units.get_dimensionality(name).items()}


def quantity(value: Any, unit: Unit) -> Any:
    """A number or an array in `unit` as a Pint quantity.

    Pint's units hold no numbers, so 2 in `1000 m3` becomes 2000 m3.
    """
    multiple, units = _pint_units(unit)
    return registry().Quantity(value if multiple == 1 else value * multiple, units)


def is_quantity(value: object) -> bool:
    """Whether this is a Pint quantity, of any registry."""
    plain = sys.modules.get("pint.facets.plain")
    return plain is not None and isinstance(value, plain.PlainQuantity)


def split_foreign(value: Any) -> tuple[Any, str]:
    """The magnitude of a quantity of any registry, and its unit as text for `parse_unit`.

    Units pass by name and not by size, so another registry's year of 365.25 days is our year.
    """
    above: list[str] = []
    below: list[str] = []
    for name, power in value.unit_items():
        exponent = "" if abs(power) == 1 else f"^{float(abs(power)):g}"
        (above if power > 0 else below).append(SYMBOLS.get(name, name) + exponent)
    return value.magnitude, "/".join(["*".join(above) or "1", *below])


def _pint_name(symbol: str) -> str:
    return "percent" if symbol == "%" else symbol


def _load(rows: Iterable[tuple[str, str, str]], number: type) -> pint.UnitRegistry[Any]:
    """Hands Pint ready definitions, as its reader of definition files takes ten times as long."""
    import pint
    from pint.facets.nonmultiplicative.definitions import OffsetConverter
    from pint.facets.plain import ScaleConverter, UnitDefinition

    units: Any = pint.UnitRegistry(None, non_int_type=number)
    for symbol, definition, names in rows:
        multiple, *parts = ("1", definition) if definition.startswith("[") else definition.split()
        reference = {name: int(power or 1) for name, _, power in (part.partition("^") for part in parts)}
        scale = number(Fraction(multiple))
        converter = (
            OffsetConverter(scale, number(CELSIUS_ZERO)) if symbol == CELSIUS else ScaleConverter(scale)
        )
        name = _pint_name(symbol)
        # Pint defines the delta of a temperature itself.
        own = (alias for alias in names.split() if alias != name and not alias.startswith("delta_"))
        aliases = tuple(filter(str.isidentifier, own))
        short = symbol if symbol != name else None
        units.define(UnitDefinition(name, short, aliases, converter, units.UnitsContainer(reference)))
    return cast("pint.UnitRegistry[Any]", units)


@cache
def _exact_registry() -> pint.UnitRegistry[Any]:
    return _load(TABLE, Fraction)


@lru_cache(maxsize=4096)
def _pint_units(unit: Unit) -> tuple[float, Any]:
    if unit.measure:
        raise ValueError(f"{unit} is no physical unit until with_measure settles its measure")
    multiple = 1.0
    powers: Counter[str] = Counter()
    for symbol, power in unit.terms:
        exponent: Any = int(power) if power.denominator == 1 else float(power)
        carrier, substance = split_symbol(symbol)
        if is_number(symbol):
            multiple *= float(symbol) ** exponent
        elif carrier and substance and carrier not in MASSES:
            powers.update({carrier: exponent, substance: exponent})
        else:
            powers[_pint_name(symbol)] += exponent
    return multiple, registry().UnitsContainer({name: power for name, power in powers.items() if power})


def _restore(magnitude: Any, powers: dict[str, float]) -> Any:
    return registry().Quantity(magnitude, registry().UnitsContainer(powers))
