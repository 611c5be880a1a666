"""The stated uncertainty of a value, in a methodology, a table or the inputs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from santei.problems import SanteiError, did_you_mean, refusal
from santei.text.documents import written
from santei.text.numbers import format_number, normalise, split_quantity
from santei.units.unit import Measure, Unit
from santei.units.values import read_value

DISTRIBUTIONS = ("normal", "lognormal", "uniform", "triangular")
_FORMS = "write 10 %, an amount with its unit, or {distribution: lognormal, low: …, high: …}"


@dataclass(frozen=True)
class Limit:
    """A limit as `share` of the value plus an `amount` in the declared unit."""

    share: float = 0.0
    amount: float = 0.0

    def at(self, value: float) -> float:
        return self.share * value + self.amount


@dataclass(frozen=True)
class Uncertainty:
    """The ends of a uniform or triangular distribution; the 95 % interval of a normal or lognormal one."""

    distribution: str
    low: Limit
    high: Limit
    stated: str | dict[str, str]  # in a form that reads back the same

    def limits(self, value: float) -> tuple[float, float]:
        low, high = sorted((self.low.at(value), self.high.at(value)))
        return low, high

    def check(self, value: float) -> None:
        """Refuse limits that cannot belong to this value."""
        low, high = self.limits(value)
        limits = f"{format_number(low)} to {format_number(high)}"
        if not low <= value <= high:
            message = f"the value {format_number(value)} lies outside its uncertainty range, {limits}"
            raise _refused(message, "limits are values, or signed percentages of the value such as -50 %")
        if self.distribution == "lognormal" and low <= 0 and low < high:
            raise _refused(f"a lognormal range must be above 0, not {limits}", "use triangular or uniform")


def read_uncertainty(raw: object, unit: Unit | None, measure: Measure | None = None) -> Uncertainty:
    """Read an `uncertainty` of a value in `unit`; `measure` is the one that the value was given in."""
    if unit is None:
        raise _refused("a choice has no uncertainty", "remove it")
    if measure is not None:
        unit = unit.with_measure(measure)
    if isinstance(raw, Mapping):
        return _distribution(raw, unit)
    text = normalise(written(raw)).removeprefix("±").removeprefix("+/-").strip()
    if (share := _percentage(text)) is not None:
        half, low, high = share, Limit(share=1 - share), Limit(share=1 + share)
    else:
        reading = read_value(text, _concrete(unit), difference=True)
        half, low, high = reading.value, Limit(1, -reading.value), Limit(1, reading.value)
        if half and not reading.unit and (not unit.is_fraction or half >= 1):
            amount = f", or {text} {unit}" if unit.terms else ""
            raise _refused(f"the uncertainty {text} has no unit", f"write {text} %{amount}")
    if half < 0:
        raise _refused("an uncertainty cannot be negative", _FORMS)
    return Uncertainty("normal", low, high, text)


def _distribution(raw: Mapping[str, object], unit: Unit) -> Uncertainty:
    if set(raw) != {"distribution", "low", "high"}:
        raise _refused("a distribution takes the keys distribution, low and high", _FORMS)
    name = written(raw["distribution"]).strip().lower()
    if name not in DISTRIBUTIONS:
        hint = did_you_mean(name, DISTRIBUTIONS, f"choose one of {', '.join(DISTRIBUTIONS)}")
        raise _refused(f'"{name}" is not a known distribution', hint)
    stated = {key: normalise(written(raw[key])) for key in ("low", "high")}
    low, high = (_limit(text, unit) for text in stated.values())
    if (low.share > high.share and low.amount == high.amount) or (
        low.share == high.share and low.amount > high.amount
    ):
        raise _refused("low is above high", "swap them")
    return Uncertainty(name, low, high, {"distribution": name, **stated})


def _limit(text: str, unit: Unit) -> Limit:
    if text.startswith(("+", "-")) and (share := _percentage(text)) is not None:
        return Limit(share=1 + share)
    return Limit(amount=read_value(text, _concrete(unit)).value)


def _concrete(unit: Unit) -> Unit:
    if unit.measure:
        raise _refused(f"an uncertainty in {unit} must be relative", "write it as a percentage")
    return unit


def _percentage(text: str) -> float | None:
    number, unit = split_quantity(text)
    return float(number / 100) if unit == "%" else None


def _refused(message: str, hint: str | None) -> SanteiError:
    return refusal("bad-uncertainty", message, hint)
