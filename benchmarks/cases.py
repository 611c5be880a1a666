"""Two methodologies with ten inputs each, and the formulas of their reduction written by hand."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

# Gives a constant, from its number and its unit: a plain number for NumPy, a quantity for Pint.
Constant = Callable[[float, str], Any]


class Input(NamedTuple):
    unit: str  # the declared one, in which a table's numbers are
    low: float
    high: float
    by_year: bool = False


@dataclass(frozen=True)
class Case:
    id: str
    inputs: Mapping[str, Input]
    base: Mapping[str, Any]
    by_hand: Callable[[Mapping[str, Any], Constant], Any]
    years: tuple[int, ...] = ()
    sometimes_zero: str | None = None  # an input that is 0 in every hundredth project

    @property
    def label(self) -> str:
        varying = sum(each.by_year for each in self.inputs.values())
        label = f"`{self.id}`" + (f", {varying} inputs by year" if self.years else "")
        return label + (", 1 % odd projects" if self.sometimes_zero else "")

    def columns(self, rows: int, seed: int = 0) -> dict[str, Any]:
        """Seeded inputs of at most six digits, as in real tables; with years, a row is a project's year."""
        chance, columns = np.random.default_rng(seed), dict[str, Any]()
        if self.years:
            projects = rows // len(self.years)
            columns["project"] = np.repeat(np.arange(projects) + seed * projects, len(self.years))
            columns["year"] = np.tile(self.years, projects)
        for path, (_, low, high, by_year) in self.inputs.items():
            repeats = 1 if by_year else len(self.years) or 1
            numbers = chance.uniform(low, high, rows // repeats).round(5 - math.floor(math.log10(high)))
            columns[path] = np.repeat(numbers, repeats)
        if self.sometimes_zero:
            columns[self.sometimes_zero].reshape(-1, len(self.years) or 1)[99::100] = 0
        return columns

    def texts(self, seed: int) -> dict[str, Any]:
        """One project's inputs, as strings with units."""
        columns, texts = self.columns(len(self.years) or 1, seed), dict[str, Any]()
        for path, each in self.inputs.items():
            written = [f"{number} {each.unit}".strip() for number in columns[path].tolist()]
            texts[path] = dict(zip(self.years, written, strict=True)) if each.by_year else written[0]
        return texts


def _sludge(v: Mapping[str, Any], k: Constant) -> Any:
    GWP_CH4, CH4_per_C = k(25, "tCO2/tCH4"), k(16 / 12, "tCH4/tC")
    BE_sl = (v["S_BG"] + v["S_CP"]) * v["MCF_BL"] * v["DOC_s"] * 0.89 * 0.5 * 0.5 * CH4_per_C * GWP_CH4
    BE_EN = v["EG"] * v["EF_elec"] + v["HG"] * v["EF_fuel_BL"] / k(1000, "kgCO2/tCO2")
    MG = v["S_BG"] * v["MCF_PJ"] * v["DOC_s"] * 1.12 * 0.5 * 0.5 * CH4_per_C
    PE_co = v["S_CP"] * (k(0.01, "tCH4/t") * GWP_CH4 + k(0.0006, "tN2O/t") * k(298, "tCO2/tN2O"))
    BE, PE = BE_sl + BE_EN, MG * GWP_CH4 * 0.1 + PE_co + v["EC"] * v["EF_elec"]
    return BE - PE


def _solid_fuel(v: Mapping[str, Any], k: Constant) -> Any:
    """Years run along the last axis."""
    BFC = v["PFC_bio"] * (v["CV_bio"] / v["CV_fossil"]) * ((1 - v["WCF_bio"]) / (1 - v["WCF_fossil"]))
    BE_combustion = BFC * (1 - v["WCF_fossil"]) * v["CV_fossil"] * v["CEF_fossil"]
    D, w = 1 - math.exp(-math.log(2) / 3.7), v["sludges.works.w"]
    W, A = 0 * w[..., 0], 0 * w
    for year in range(w.shape[-1]):
        A[..., year] = W * D
        W = w[..., year] + W * (1 - D)
    BE = BE_combustion + k(0.4, "tC/t") * 0.5 * 0.5 * k(16 / 12, "tCH4/tC") * A * k(21, "tCO2/tCH4")
    PE = v["process_fuels.dryer.PFC"] * k(39.1, "GJ/kL") * k(0.0693, "tCO2/GJ") + v["EC"] * v["CEF_grid"]
    return BE - PE


SLUDGE = Case(
    "climate-fit-sludge",
    {
        "S_BG": Input("t/yr", 500, 9000),
        "S_CP": Input("t/yr", 100, 2000),
        "DOC_s": Input("tC/t", 0.2, 0.5),
        "MCF_BL": Input("", 0.4, 0.9),
        "MCF_PJ": Input("", 0.6, 0.9),
        "EG": Input("MWh/yr", 100, 5000),
        "HG": Input("TJ/yr", 1, 9),
        "EC": Input("MWh/yr", 50, 900),
        "EF_elec": Input("tCO2/MWh", 0.3, 0.9),
        "EF_fuel_BL": Input("kgCO2/TJ", 56000, 95000),
    },
    {"fuels": []},
    _sludge,
)
SOLID_FUEL = Case(
    "jver-e005",
    {
        "PFC_bio": Input("t/yr", 500, 9000, by_year=True),
        "CV_bio": Input("GJ/t", 12, 19),
        "WCF_bio": Input("", 0.05, 0.15),
        "CV_fossil": Input("GJ/t", 24, 29),
        "WCF_fossil": Input("", 0.05, 0.12),
        "CEF_fossil": Input("tCO2/GJ", 0.088, 0.095),
        "sludges.works.w": Input("t/yr", 500, 9000, by_year=True),
        "process_fuels.dryer.PFC": Input("kL/yr", 100, 900, by_year=True),
        "EC": Input("MWh/yr", 200, 2000),
        "CEF_grid": Input("tCO2/MWh", 0.3, 0.6),
    },
    {
        "sludges.works.digested": False,
        "process_fuels.dryer.CV": "39.1 GJ/kL",
        "process_fuels.dryer.CEF": 0.0693,
        "f": 0,
        "vehicles": [],
        "plant_fuels": [],
    },
    _solid_fuel,
    tuple(range(2013, 2023)),
)
ALL_BY_YEAR = replace(
    SOLID_FUEL, inputs={p: each._replace(by_year=True) for p, each in SOLID_FUEL.inputs.items()}
)
# A project that burns none of its fuel takes another way through the checks than the others.
SOME_IDLE = replace(SOLID_FUEL, sometimes_zero="PFC_bio")
CASES = (SLUDGE, SOLID_FUEL)
