"""Reads the text of a unit. Pint's own parser never sees it, as it misreads `kg CO2 / t CH4` and more."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import lru_cache

from santei import limits
from santei.problems import SanteiError, refusal
from santei.text.numbers import normalise
from santei.units import words
from santei.units.symbols import CELSIUS, SYMBOLS, is_measure
from santei.units.unit import ONE, Term, Unit

_PLAIN = ("", "1", "-", "ー", "fraction", "dimensionless", "無次元")
_MULTIPLES = {"百": 2, "千": 3, "万": 4, "十万": 5, "百万": 6, "千万": 7, "億": 8, "十億": 9, "兆": 12}
_MULTIPLES |= {"thousand": 3, "million": 6}
_LARGEST_POWER = 12
_MOST_TERMS = 16

# Spellings that span what would otherwise be several tokens.
_RESPELLINGS = tuple(
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\*\*", "^"),
        (r"CO\^2", "CO2"),
        (r"CO2[-_ ]?(?:equivalents?|equiv|eq\.?|e|換算)(?![a-z0-9])", "CO2e"),
        (r"CO2[-_]C(?![a-z0-9])", "C"),
        (r"N2O[-_ ]?N(?![a-z0-9])", "N2O_N"),
        (r"BOD5", "BOD"),
        (r"(^|[/(千万] ?)(?-i:N[ ·・]m)(?=\^?3)", r"\1Nm"),
        (r"(?<![a-z])((?-i:k?N)?m)\^3(?![0-9]|\.[0-9])", r"\g<1>3"),
        (r"(?<![a-z])(?-i:Nm)\^?-3(?![0-9])", "Nm3^-1"),
        (r"m3 ?\(N\)", "m3N"),
        (r"\bmetric ton(?:ne)?s?\b", "t"),
        (r"\b(cubic|square) (?=met)", r"\1_"),
        (r"(?<=watt)[- ](?=hour)", "_"),
        (r"\bper cent\b", "%"),
        (r" of (?=CO2|CH4|N2O|COD|BOD|[CN]\b)", " "),
        (r"(?<![a-z_])per(?![a-z0-9_])", "/"),
    )
)
_SIGNED = r"[-+]?[0-9]+(?:\.[0-9]+)?"
_EXPONENT = re.compile(rf" ?\^ ?(?:({_SIGNED})|\(({_SIGNED}|-?[0-9]+/[1-9][0-9]*)\))|(-[1-9])(?![0-9A-Za-z])")
_NUMBER = re.compile(r"(?:10\^|1[eE]\+?)([0-9]{1,2})(?![0-9])|1(?:(?:,000)+|0+)(?![0-9.,])")
_JOINER = re.compile(r" ?([*×]|[-.·・⋅•∙]) ?| ?")
_LATIN_WORD = r"[A-Za-zμ°][A-Za-z0-9_]*|%"


@lru_cache(maxsize=4096)
def parse_unit(text: str, measures: tuple[str, ...] = ()) -> Unit:
    """The unit that a text means; `measures` are the names of the measures in scope."""
    if len(text) > limits.VALUE_CHARACTERS:
        raise limits.exceeded("the length of a unit", limits.VALUE_CHARACTERS, "write the unit alone")
    plain = " ".join(normalise(text).split())
    if plain[:1] + plain[-1:] == "[]":
        plain = plain[1:-1].strip()
    if plain.lower() in _PLAIN:
        return ONE
    for pattern, replacement in _RESPELLINGS:
        plain = pattern.sub(replacement, plain)
    unit = Unit(" ".join(text.split()), tuple(_Parser(plain, text.strip(), measures).whole()))
    if any(symbol == CELSIUS for symbol, _ in unit.terms) and not unit.offset:
        raise refusal("bad-unit", f"degrees Celsius cannot be a part of the unit '{unit}'", "write K there")
    if not Fraction(1, 10**limits.EXPONENT) <= unit.factor <= 10**limits.EXPONENT:
        raise limits.exceeded(
            f"the power of ten of the unit '{unit}'", limits.EXPONENT, "check its exponents"
        )
    return unit


def parse_declared(text: str, measures: tuple[str, ...] = ()) -> Unit:
    """The unit of a variable or a column, which must be fit to calculate in."""
    unit = parse_unit(text, measures)
    if unit.offset:
        raise refusal(
            "bad-unit",
            "a temperature cannot be declared in degrees Celsius, which do not multiply",
            "declare it in K; its values may still be given in degC",
        )
    named = sorted({symbol for symbol, _ in unit.terms if is_measure(symbol)})
    if len(named) > 1:
        raise refusal(
            "bad-unit",
            f"the unit '{unit}' holds more than one measure: {' and '.join(named)}",
            "a value's unit can settle only one; split the variable in two",
        )
    return unit


@lru_cache(maxsize=256)
def _word_pattern(measures: tuple[str, ...]) -> re.Pattern[str]:
    """Japanese has no spaces, so its words are found by the longest known one."""
    known = (*SYMBOLS, *_MULTIPLES, *words.TONNE_KILOMETRES, *measures)
    foreign = sorted((name for name in known if not re.fullmatch(_LATIN_WORD, name)), key=len, reverse=True)
    return re.compile("|".join([*map(re.escape, filter(None, foreign)), _LATIN_WORD, r"[^\W\d_]+"]))


class _Parser:
    """A recursive descent through this grammar:

    quotient = product ("/" product)*
    product  = [power of ten] factor+
    factor   = (word [substance] | "(" quotient ")") [exponent]
    """

    def __init__(self, text: str, written: str, measures: tuple[str, ...]) -> None:
        self.text = text
        self.written = written
        self.measures = measures
        self.word = _word_pattern(measures)
        self.at = 0

    def whole(self) -> list[Term]:
        terms = self.quotient()
        if self.at < len(self.text):
            raise self.unreadable()
        if len(terms) > _MOST_TERMS:
            raise limits.exceeded("the number of terms in a unit", _MOST_TERMS, "cancel what repeats")
        return terms

    def quotient(self) -> list[Term]:
        terms = [] if self.take(r" ?1? ?(?=/)") else self.product(below=False)
        while self.take(" ?/"):
            terms += [(symbol, -power) for symbol, power in self.product(below=True)]
        return terms

    def product(self, *, below: bool) -> list[Term]:
        self.take(" ")
        terms = self.number() + self.factor()
        while not self.sees(r" ?(?:[/)]|$)"):
            joiner = self.take(_JOINER)
            sign = joiner[1] if joiner else None
            following = self.factor()
            # After a slash, t・km and t-km are one thing; t*km may as well multiply the whole.
            if below and (sign in ("*", "×") or following[0][1] < 0):
                raise refusal(
                    "ambiguous-unit",
                    f"in the unit '{self.written}' it is unclear how far the division reaches",
                    "put all that divides in parentheses, as in L/(t*km), or write what multiplies first",
                )
            terms += following
        return terms

    def number(self) -> list[Term]:
        """A power of ten before a unit. No other number passes: it is more likely a part of the value."""
        if found := self.take(_NUMBER):
            zeros = int(found[1]) if found[1] else found[0].count("0")
        elif (found := self.word.match(self.text, self.at)) and found[0].lower() in _MULTIPLES:
            zeros = _MULTIPLES[found[0].lower()]
            self.at = found.end()
        else:
            return []
        self.take(r" ?[*×·・]? ?")
        return [(str(10**zeros), Fraction(1))] if zeros else []

    def factor(self) -> list[Term]:
        if self.take(r"\("):
            if self.text.count("(") > limits.NESTING:
                raise limits.exceeded("the number of parentheses in a unit", limits.NESTING, "simplify it")
            terms = self.quotient()
            if not self.take(r" ?\)"):
                raise self.unreadable()
        else:
            terms = self.named()
        if found := self.take(_EXPONENT):
            exponent = Fraction(found[1] or found[2] or found[3])
            terms = [words.raised(symbol, power * exponent) for symbol, power in terms if exponent]
            if not terms or any(abs(power) > _LARGEST_POWER for _, power in terms):
                raise refusal(
                    "bad-unit",
                    f"the unit '{self.written}' has an exponent of 0 or beyond {_LARGEST_POWER}",
                    "check its exponents",
                )
        return terms

    def named(self) -> list[Term]:
        """A word, with the substance that may follow it: `kg CO2` is one thing wherever it stands."""
        found = self.take(self.word)
        if not found or found[0].lower() in _MULTIPLES:
            raise self.unreadable(found.start() if found else None)
        if found[0] in self.measures:
            if not is_measure(found[0]):
                raise refusal(
                    "bad-unit", f"the measure '{found[0]}' has the name of a unit", "call it amount"
                )
            return [(found[0], Fraction(1))]
        terms = words.read_word(found[0], self.measures)
        after = self.sees(r" ?-? ?([A-Za-z][A-Za-z0-9_]*)")
        name = words.substance(after[1]) if after and len(terms) == 1 and terms[0][1] == 1 else None
        if after and name and (symbol := words.of_substance(terms[0][0], name)):
            self.at = after.end()
            return [(symbol, Fraction(1))]
        return terms

    def sees(self, pattern: str | re.Pattern[str]) -> re.Match[str] | None:
        return re.compile(pattern).match(self.text, self.at)

    def take(self, pattern: str | re.Pattern[str]) -> re.Match[str] | None:
        if found := self.sees(pattern):
            self.at = found.end()
        return found

    def unreadable(self, at: int | None = None) -> SanteiError:
        rest = self.text[self.at if at is None else at :].strip()
        return refusal(
            "bad-unit",
            f"cannot read the unit '{self.written}'" + (f" at '{rest}'" if rest else ": it ends too soon"),
            "units look like t/yr, kgCO2/kWh, L/(t*km) or 1000 m3",
        )
