"""How a column's readings become a variable's values, as their two units say."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from math import inf
from typing import Any, Literal

from santei.language.model import Variable
from santei.logs.keys import LoggedInput
from santei.logs.period import Vintage
from santei.logs.record import RollUpKind
from santei.messages import OR, Message, listing, phrase
from santei.problems import SanteiError, refusal
from santei.units.spelling import parse_given, parse_unit
from santei.units.symbols import SYMBOLS, TIMES
from santei.units.unit import Unit
from santei.units.values import Conversion, conversion

_PRESSURE = {"[mass]": 1, "[length]": -1, "[time]": -2}
_USUAL_YEAR_DAYS = 365
_OF_NUMBERS = ("sum", "mean", "last")


@dataclass(frozen=True)
class RollUp:
    """The arithmetic from a column to a variable."""

    kind: RollUpKind
    # To `unit`: for a total, from the amount that the column counts; otherwise from the column's own unit.
    conversion: Conversion
    unit: Unit
    column_per: str | None = None  # of a total of rates, the column's unit of time: h for m3/h
    variable_per: str | None = None  # of a total that is given for a rate, the variable's unit of time
    # Nothing says whether to add the readings or to average them, which matters only if there are several.
    is_unsettled: bool = False
    is_signal: bool = False  # the readings are 1 while something is on, and 0 while it is off
    # For a yes or a no: which of a step's readings must be yes. "same" if they must not differ.
    yes_if: Literal["all", "any", "last", "same"] | None = None

    @property
    def is_total(self) -> bool:
        return self.kind in ("total", "register")

    def convert(self, numbers: Any, vintage: Vintage) -> Any:
        """Sums or means of readings, in `unit`."""
        leap = (vintage.year_days / _USUAL_YEAR_DAYS) ** float(self.conversion.year_power)
        return self.conversion.apply(numbers if leap == 1 else numbers * leap)

    def limits(self, variable: Variable, step_seconds: float) -> tuple[float, float]:
        """The variable's range as limits on one reading, in the column's unit."""
        if self.is_signal:
            return 0.0, 1.0
        measure = self.conversion.measure or 0
        low, high = variable.range.low[measure], variable.range.high[measure]
        factor, offset = float(self.conversion.factor), float(self.conversion.offset)
        if not self.is_total:
            return (low - offset) / factor, (high - offset) / factor
        # A total may be at its minimum though some readings are 0.
        low, high = min(low, 0.0) / factor, max(high, 0.0) / factor
        assert variable.unit
        if self.column_per and self.variable_per:
            ratio = seconds_in(self.column_per) / seconds_in(self.variable_per)
        elif self.variable_per and variable.unit.is_fraction:  # hours a year cannot come at once
            ratio = step_seconds / seconds_in(self.variable_per)
        else:
            ratio = inf if self.column_per or self.variable_per else 1.0
        return low * ratio if low else 0.0, high * ratio if high else 0.0  # 0 × inf is no number


def choose_roll_up(logged: LoggedInput, column: str, declared: Unit, is_weighted: bool) -> RollUp:
    """The roll-up of a column in the unit `column`. What its keys leave open, the units must settle."""
    if logged.roll_up in ("all", "any"):
        message = phrase("roll_up: {how} is for a yes or a no, but this is a number", how=logged.roll_up)
        raise refusal("conflicting-keys", message, phrase("write {words}", words=listing(_OF_NUMBERS, OR)))
    given = parse_given(column, declared)
    total = _total(given, declared)
    if logged.register:
        if total and total.column_per:
            message = phrase("a register counts an amount, but {unit} is a rate", unit=given.text)
            raise refusal("unit-mismatch", message, phrase("remove register, or mend the unit"))
        return replace(total or RollUp("total", conversion(column, declared), declared), kind="register")
    kind = _kind_of_mean(logged, is_weighted)
    if total:
        # Between two rates, the mean over time is the total.
        is_added = logged.roll_up != "mean" or (total.column_per and total.variable_per)
        if kind == "mean" and is_added:
            return total
        return RollUp(kind, _rate_conversion(total, given, declared), _measured(declared, total.conversion))
    how = conversion(column, declared)
    unit = _measured(declared, how)
    if logged.roll_up == "sum" and kind == "mean":
        if declared.is_temperature or _per_time(declared):
            raise refusal(
                "conflicting-keys",
                phrase("readings in {unit} cannot be added up", unit=given.text),
                phrase("write roll_up: mean"),
            )
        return RollUp("total", how, unit)
    return RollUp(
        kind, how, unit, is_unsettled=kind == "mean" and not logged.roll_up and not _is_ratio(declared)
    )


def yes_or_no(logged: LoggedInput) -> RollUp:
    """The roll-up of a signal to a yes or a no. Its record shows the share of the time that it is on."""
    is_estimated = any(rule.fill != "zero" for rule in logged.gaps)
    is_measured = logged.register or logged.samples or logged.weight or logged.corrections
    if is_estimated or is_measured or logged.roll_up in ("sum", "mean"):
        message = phrase("a yes or a no cannot be added up, averaged or corrected")
        hint = phrase("it takes roll_up: all, any or last, and gaps: zero, which counts a gap as no")
        raise refusal("conflicting-keys", message, hint)
    plain, kind = parse_unit("1"), _kind_of_mean(logged, is_weighted=False)
    return RollUp(kind, conversion("1", plain), plain, is_signal=True, yes_if=logged.roll_up or "same")


def can_roll_up(given: Unit, declared: Unit) -> bool:
    """Whether readings in one unit could give a variable in another."""
    try:
        return bool(_total(given, declared) or conversion(given.text, declared))
    except SanteiError:
        return False


def _kind_of_mean(logged: LoggedInput, is_weighted: bool) -> RollUpKind:
    if logged.samples:
        return "samples"
    if is_weighted:
        return "weighted"
    return "last" if logged.roll_up == "last" else "mean"


def unsettled(unit: Unit) -> SanteiError:
    message = phrase("readings in {unit} could be amounts to add up, or levels to average", unit=unit.text)
    hint = phrase("add roll_up: sum, mean or last; for a meter that counts on, register: true")
    return refusal("ambiguous-amount", message, hint)


def seconds_in(symbol: str, vintage: Vintage | None = None) -> float:
    """The length of a unit of time. A vintage's year, and so its mean month, has its real days."""
    days = vintage.year_days if vintage and symbol in ("yr", "month") else _USUAL_YEAR_DAYS
    return float(parse_unit(symbol).factor * days / _USUAL_YEAR_DAYS)


def describe_roll_up(roll_up: RollUp, weight: str | None) -> Message:
    if roll_up.yes_if in ("all", "same"):
        return phrase("yes in a step if all its readings are yes; shown as the share of the time")
    if roll_up.yes_if == "any":
        return phrase("yes in a step if any of its readings is yes; shown as the share of the time")
    if roll_up.kind == "total":
        return (
            phrase("the sum of each reading times its interval")
            if roll_up.column_per
            else phrase("the sum of the readings")
        )
    return {
        "register": phrase("the rise of the register"),
        "mean": phrase("the mean over time"),
        "weighted": phrase("the mean, weighted by {weight}", weight=weight),
        "samples": phrase("the mean of the samples"),
        "last": phrase("the last reading"),
    }[roll_up.kind]


def is_rate(unit: Unit) -> bool:
    return _per_time(unit) is not None


def _total(given: Unit, declared: Unit) -> RollUp | None:
    """The roll-up through an amount, if either unit is a rate and both count the same."""
    wanted, variable_per = _per_time(declared) or (declared, None)
    if not given.terms and wanted.is_duration:  # the time for which a signal is on
        return RollUp("total", conversion("h", wanted), wanted, "h", variable_per, is_signal=True)
    options = [(given, None)] if variable_per else []
    for counted, column_per in (*options, *filter(None, [_per_time(given)])):
        try:
            how = conversion(counted.text, wanted)
        except SanteiError:
            continue
        return RollUp("total", how, _measured(wanted, how), column_per, variable_per)
    return None


def _rate_conversion(total: RollUp, given: Unit, declared: Unit) -> Conversion:
    """The conversion of a rate that is averaged like any other level."""
    if not (total.column_per and total.variable_per):
        message = phrase(
            "readings in {given} must be added up to give {unit}, not averaged",
            given=given.text,
            unit=declared.text,
        )
        hint = phrase("remove weight, samples and roll_up, or mend the unit")
        raise refusal("conflicting-keys", message, hint)
    ratio = parse_unit(total.variable_per) / parse_unit(total.column_per)
    return replace(
        total.conversion, factor=total.conversion.factor * ratio.factor, year_power=ratio.year_power
    )


def _per_time(unit: Unit) -> tuple[Unit, str] | None:
    """A rate as its amount and its unit of time: m3/h as m3 and h, and kW as kWh and h."""
    terms = list(unit.terms)
    if times := [symbol for symbol, power in terms if symbol in TIMES and power == -1]:
        per = "yr" if "yr" in times else times[-1]
        terms.remove((per, Fraction(-1)))
        return Unit.of(terms, unit.vocabulary), per
    # One word may be a flow or a power: MGD, kW.
    words = [
        at
        for at, term in enumerate(terms)
        if term[1] == 1 and Unit.of([term]).dimensions.get("[time]") in (-1, -3)
    ]
    if len(words) != 1 or unit.is_fraction or any(symbol in TIMES for symbol, _ in terms):
        return None
    at, symbol = words[0], terms[words[0]][0]
    terms[at : at + 1] = (
        [(symbol + "h", Fraction(1))] if symbol + "h" in SYMBOLS else [terms[at], ("h", Fraction(1))]
    )
    return Unit.of(terms, unit.vocabulary), "h"


def _is_ratio(unit: Unit) -> bool:
    """Whether a unit's readings can only be averaged."""
    is_quotient = any(power < 0 for _, power in unit.terms)
    return is_quotient or not unit.dimensions or unit.is_temperature or dict(unit.dimensions) == _PRESSURE


def _measured(unit: Unit, how: Conversion) -> Unit:
    return unit if how.measure is None else unit.with_measure(how.measure)
