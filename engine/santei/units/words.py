"""One word of a unit, as people write it, to its symbols."""

from __future__ import annotations

from fractions import Fraction
from functools import cache

from santei.problems import SanteiError, did_you_mean, refusal
from santei.units.symbols import CARRIERS, LENGTHS, SUBSTANCES, SYMBOLS
from santei.units.unit import Term

TONNE_KILOMETRES = ("tkm", "トンキロ")

_SUBSTANCES = {name.upper(): name for name in SUBSTANCES}
_PLURAL_SYMBOLS = ("kg", "sec", "min", "hr", "day", "week", "month", "yr", "person", "head")
_TON = "write t for the tonne of 1000 kg; a US short ton is 0.907 t and a long ton 1.016 t"
_GALLON = "give it in L; a US gallon is 3.785 L and an imperial gallon 4.546 L"
_CUBIC_METRES = "write m3, 1000 m3 or 10^6 m3; the normal cubic metre is Nm3"
_AMBIGUOUS = {
    "ton": _TON,
    "tons": _TON,
    "mt": "write t for the (metric) tonne, or Mt for a million tonnes",
    "mmt": "write Mt for a million tonnes",
    "kton": "write kt for a thousand tonnes",
    "mton": "write t for the (metric) tonne, or Mt for a million tonnes",
    "gal": _GALLON,
    "gallon": _GALLON,
    "gallons": _GALLON,
    "km3": _CUBIC_METRES,
    "mm3": _CUBIC_METRES,
    "sm3": "standard conditions vary; give it in Nm3 (0 °C, 101.325 kPa)",
    "キロ": "write kg, km or kL",
    # What Pint's default registry makes of kt, mt, C and N.
    "knot": "Pint reads kt as the knot; write kilotonne there, or give the value as text: '5 kt'",
    "millimetric_ton": "Pint reads mt as a thousandth of a tonne; write t there, or Mt for a million tonnes",
    "coulomb": "Pint reads C as the coulomb; for carbon, give the value as text: '5 tC'",
    "newton": "Pint reads N as the newton; for nitrogen or Nm3, give the value as text: '5 kgN'",
}
_EXAMPLES = "units look like t/yr, m3/day, mg/L or kgCO2/kWh, with no word for the material"
_BASES = ("dry", "wet", "ds", "ts", "vs", "dm")
_BASIS = "a unit does not say dry or wet: check which the variable's description asks for, then leave it out"


def read_word(word: str, measures: tuple[str, ...]) -> list[Term]:
    """The terms that one word stands for: `kwh` is kWh, `tonnes` is t, `tkm` is t and km."""
    if word.lower() in TONNE_KILOMETRES:
        return [("t", Fraction(1)), ("km", Fraction(1))]
    if symbol := _symbol(word) or _compound(word):
        return [(symbol, Fraction(1))]
    if word[-1] in "23" and SYMBOLS.get(word[:-1]) in LENGTHS:
        return [raised(SYMBOLS[word[:-1]], Fraction(word[-1]))]
    known = [name for name in SYMBOLS if len(name) > 1] + ["t" + name for name in SUBSTANCES] + [*measures]
    hint = _BASIS if word.lower() in _BASES else did_you_mean(word, known, _EXAMPLES)
    raise refusal("unknown-unit", f"'{word}' is not a known unit", hint)


def raised(symbol: str, power: Fraction) -> Term:
    """A symbol to a power, under one name however it is written: m^-3 is m3 to the -1."""
    if symbol in LENGTHS and (name := f"{symbol}{abs(power)}") in SYMBOLS:
        return name, power / abs(power)
    return symbol, power


def substance(word: str) -> str | None:
    """The substance that a word names. C and N must be capitals."""
    return _SUBSTANCES.get(word if len(word) == 1 else word.upper())


def of_substance(carrier: str, name: str) -> str | None:
    """The symbol for so much of a substance, if the unit can measure one."""
    if (carrier, name) == ("m3", "N"):
        return "Nm3"
    return carrier + name if carrier in CARRIERS else None


def _compound(word: str) -> str | None:
    for length in sorted({len(name) for name in SUBSTANCES}, reverse=True):
        stem, name = word[:-length].removesuffix("_"), substance(word[-length:])
        if stem and name and (carrier := _symbol(stem)):
            return of_substance(carrier, name)
    return None


def _symbol(word: str) -> str | None:
    if word in SYMBOLS:
        return SYMBOLS[word]
    folded = word.lower()
    if folded in _AMBIGUOUS:
        raise _ambiguous(word, _AMBIGUOUS[folded])
    if len(word) == 1:
        return "t" if word == "T" else None
    candidates = _by_folded_name().get(folded, [])
    if not any(_case_matters(name) for name in candidates):
        return SYMBOLS[candidates[0]] if candidates else None
    # In a word that is all capitals, the first one says nothing: MG may be mg.
    fitting = {SYMBOLS[name] for name in candidates if name[0] == word[0]}
    if fitting and not (word.isupper() and len({SYMBOLS[name] for name in candidates}) > 1):
        return fitting.pop()
    spellings = " or ".join(dict.fromkeys(SYMBOLS[name] for name in candidates))
    raise _ambiguous(
        word, f"letter case matters here (m is milli, M mega, n nano, N normal); write {spellings}"
    )


def _case_matters(name: str) -> bool:
    return name[0] in "mMnN" and name[1:] in SYMBOLS


@cache
def _by_folded_name() -> dict[str, list[str]]:
    """Names by their lower case; those that are words, not symbols, also by their plural."""
    names: dict[str, list[str]] = {}
    for name, symbol in SYMBOLS.items():
        names.setdefault(name.lower(), []).append(name)
        if (len(name) > 3 and name != symbol) or name in _PLURAL_SYMBOLS:
            names.setdefault(name.lower() + "s", []).append(name)
    return names


def _ambiguous(word: str, hint: str) -> SanteiError:
    return refusal("ambiguous-unit", f"the unit '{word}' has more than one meaning", hint)
