"""Whether a given unit may stand for a declared one, and what to say when it may not."""

from __future__ import annotations

from fractions import Fraction

from santei.messages import Message, listing, phrase
from santei.problems import SanteiError, refusal
from santei.units.symbols import PARTS, POWERS, TIMES, split_symbol
from santei.units.unit import Measure, Unit, missing_factor, with_co2_for_co2e

_CARBON = phrase("carbon is not CO2: 1 tC makes 44/12 tCO2")
_NITROGEN = phrase("N2O-N counts the nitrogen alone: 1 t of it is 44/28 tN2O")
_WARMING = phrase("a gas and its CO2 equivalent differ by its global warming potential (GWP)")
_OXYGEN_DEMAND = phrase("BOD and COD are different measurements, and their ratio varies by effluent")
_DENSITY = phrase("a volume is not a mass: it takes a density, and for dry matter also the share of solids")
_NORMAL = phrase(
    "Nm3 is gas at 0 °C and 101.325 kPa: it takes the temperature and pressure at which m3 were measured"
)
_STANDARD = phrase(
    "scf is gas at a standard temperature and pressure, which differ by source (60 °F or 68 °F): it takes"
    " those to convert it"
)

# Left unnamed, a mass of these is more often meant as CO2 or N2O.
_MUST_BE_NAMED = {"C": ("CO2", _CARBON), "N": ("N2O", _NITROGEN), "N2O_N": ("N2O", _NITROGEN)}

# Classic slips, by the substances or the other dimensions of the factor that is missing.
_SLIPS = {
    frozenset({"[C]", "[CO2]"}): _CARBON,
    frozenset({"[N2O_N]", "[N2O]"}): _NITROGEN,
    frozenset({"[BOD]", "[COD]"}): _OXYGEN_DEMAND,
    frozenset({"[CH4]", "[CO2]"}): _WARMING,
    frozenset({"[N2O]", "[CO2]"}): _WARMING,
}
_PHYSICAL_SLIPS = (
    ({"[mass]": 1, "[length]": -3}, _DENSITY),
    ({"[mass]": 1, "[normal_volume]": -1}, _DENSITY),
    ({"[normal_volume]": 1, "[length]": -3}, _NORMAL),
    ({"[standard_volume]": 1, "[length]": -3}, _STANDARD),
    ({"[standard_volume]": 1, "[normal_volume]": -1}, _STANDARD),
)


def fit(given: Unit, declared: Unit) -> tuple[Unit, Measure | None, bool]:
    """The unit that `given` converts to, the measure it brings, and whether it is an amount for a rate."""
    measures: list[Measure | None] = [*Measure] if declared.measure else [None]
    settled = [(declared if m is None else declared.with_measure(m), m) for m in measures]
    targets = [(unit, measure, False) for unit, measure in settled]
    if declared.is_yearly:
        targets += [(unit.times_year(), measure, True) for unit, measure in settled]
    for target, measure, amount_for_rate in targets:
        if given.physical == target.physical:
            _check_plain_number(given, declared, target)
            _check_power(given, declared)
            _check_substances(given, declared, target)
            return target, measure, amount_for_rate
    if declared.measure:
        units = listing(
            phrase("{unit} by {measure}", unit=unit.text, measure=measure.noun)
            for unit, measure in settled
            if measure is not None
        )
        raise _mismatch(given, declared, phrase("give it in a unit such as {units}", units=units))
    raise _lacks_factor(given, declared)


def _check_plain_number(given: Unit, declared: Unit, target: Unit) -> None:
    """Units that cancel, such as %, 1 and m3/m3, fit by their dimensions where they mean nothing."""
    kinds, wanted = _kinds(given), _kinds(target)
    if _has(given, PARTS) and not _has(declared, PARTS):
        is_rate = all(symbol in TIMES for symbol, _ in declared.terms)
        named = _substances(declared)
        is_equivalence = ("CO2", True) in named and any(not above for _, above in named)
        if not (declared.is_fraction or is_rate) or is_equivalence:
            raise _mismatch(
                given, declared, phrase("this is no share of a whole; give it in {unit}", unit=declared.text)
            )
    elif not given.terms and wanted and (declared.measure or target.factor != 1):
        raise _mismatch(
            given, declared, phrase("state the unit of the number, such as {unit}", unit=target.text)
        )
    elif given.is_fraction and kinds and wanted and kinds != wanted:
        raise _mismatch(
            given,
            declared,
            phrase("these are ratios of different things; give it in {unit}", unit=declared.text),
        )


def _check_power(given: Unit, declared: Unit) -> None:
    above = [symbol for symbol, power in given.terms if power > 0]
    is_power = any(symbol in POWERS for symbol in above) and not any(symbol in TIMES for symbol in above)
    if is_power and declared.is_yearly and not _has(declared, POWERS):
        raise _mismatch(
            given,
            declared,
            phrase(
                "a power is a capacity, not the energy of a year: multiply it by the hours at full load"
                " (h/yr) and give the energy, such as MWh/yr"
            ),
        )


def _check_substances(given: Unit, declared: Unit, target: Unit) -> None:
    named, wanted = _substances(given), _substances(declared)
    if not wanted and given.dimensions == given.physical:
        return
    if any((name, not above) in wanted and (name, above) not in wanted for name, above in named):
        raise _mismatch(
            given,
            declared,
            phrase("write the substance beside the unit that measures it: {unit}", unit=target.text),
        )
    if any(wanted.get(key) != power for key, power in named.items()):
        raise _lacks_factor(given, declared, target)
    for name, above in wanted:
        if (name, above) not in named and name in _MUST_BE_NAMED and not declared.is_fraction:
            other, reason = _MUST_BE_NAMED[name]
            hint = phrase(
                "name the substance, as in {unit}, since the figure could be of {one} or of {other};"
                " {reason}",
                unit=target.text,
                one=name,
                other=other,
                reason=reason,
            )
            raise _mismatch(given, declared, hint)


def _lacks_factor(given: Unit, declared: Unit, target: Unit | None = None) -> SanteiError:
    """The refusal that names the missing factor and, for a classic slip, explains it."""
    # An amount would do for a yearly rate, so the year is not what is missing.
    options = [target or declared]
    if declared.is_yearly and not target:
        options.append(declared.times_year())
    factor = min((missing_factor(given, option) for option in options), key=lambda unit: len(unit.terms))
    if not declared.terms:
        return _mismatch(given, declared, phrase("give a number with no unit, or a percentage"))
    convert = phrase("give it in {unit}, or in another unit of that kind", unit=declared.text)
    if not given.terms or not factor.terms or (_has(given, PARTS) and not _kinds(given)):
        return _mismatch(given, declared, convert)
    slip = _SLIPS.get(frozenset(factor.dimensions).difference(factor.physical))
    for dimensions, explanation in _PHYSICAL_SLIPS:
        if dimensions in (dict(factor.physical), dict(factor.physical**-1)):
            slip = explanation
    if _has(given, POWERS) and factor.is_duration:
        slip = phrase("kW and MW are powers; energy is in kWh or MWh")
    hint = phrase("a factor in {factor} is missing; {advice}", factor=factor.text, advice=slip or convert)
    return _mismatch(given, declared, hint)


def _mismatch(given: Unit, declared: Unit, hint: Message) -> SanteiError:
    if not given.terms:
        message = phrase("a plain number cannot stand for one in {unit}", unit=declared.text)
    elif not declared.terms:
        message = phrase("a value in {given} cannot stand for a plain number (unit 1)", given=given.text)
    else:
        message = phrase(
            "a value in {given} cannot stand for one in {unit}", given=given.text, unit=declared.text
        )
    return refusal("unit-mismatch", message, hint)


def _has(unit: Unit, symbols: tuple[str, ...]) -> bool:
    return any(symbol in symbols for symbol, _ in unit.terms)


def _substances(unit: Unit) -> dict[tuple[str, bool], Fraction]:
    """The exponent of each substance above and below the line, kept apart so that none cancels."""
    named: dict[tuple[str, bool], Fraction] = {}
    for symbol, power in unit.terms:
        if name := split_symbol(with_co2_for_co2e(symbol))[1]:
            named[name, power > 0] = named.get((name, power > 0), Fraction(0)) + power
    return named


def _kinds(unit: Unit) -> set[str]:
    """The physical dimensions that its terms bring, even those that cancel."""
    return {name for term in unit.terms for name in Unit.of([term]).physical}
