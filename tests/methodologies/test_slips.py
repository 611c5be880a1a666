"""Plausible slips in a realistic inputs file, which must not give a number that looks right."""

import pytest

import santei
from support import EXAMPLES, cli, problems


def slipped(tmp_path, name, right, wrong):
    text = (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8")
    assert text.count(right) == 1
    (path := tmp_path / "inputs.yaml").write_text(text.replace(right, wrong), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("name", "right", "wrong", "refused"),
    [
        ("jcm-myanmar-pome", "3500 L/yr, EF_FF: 2.7 tCO2/kL", "3 t/yr, EF_FF: 3.2 kgCO2/t", "EF_FF"),
        ("ipcc-domestic-wastewater", "66 g/person/day", "66", "Protein_SUPPLY"),
        ("ipcc-industrial-wastewater", "shares_complete: true", "B_o: 0.6", "B_o"),
    ],
)
def test_a_factor_in_the_wrong_unit_is_refused(tmp_path, name, right, wrong, refused):
    found = problems(santei.evaluate, name, slipped(tmp_path, name, right, wrong))

    assert [(problem.code, problem.path.split(".")[-1]) for problem in found] == [("out-of-range", refused)]


@pytest.mark.parametrize(
    ("name", "factor"),
    [
        ("climate-fit-sludge", "EF_elec"),
        ("climate-fit-wastewater", "EF_elec"),
        ("jcm-myanmar-pome", "EF_electricity"),
        ("jver-e005", "CEF_grid"),
    ],
)
def test_a_grid_factor_per_kilowatt_hour_warns_but_zero_is_real(name, factor):
    def warnings(value):
        return cli("run", name, EXAMPLES / f"{name}.yaml", "--set", f"{factor}={value}").err

    assert f"warning[implausible]: {factor}" in warnings("0.000441")
    assert "implausible" not in warnings("0") + warnings("0.000441 tCO2/kWh")


def test_co_composting_never_takes_its_own_emissions_for_zero():
    inputs = {"years": [2025], "BE": 1000, "LE": 0, "process": "co_composting", "discharge": "aerobic"}

    assert [problem.path for problem in problems(santei.evaluate, "cdm-acm0022-wastewater", inputs)] == [
        "PE_COMP"
    ]


def test_a_residual_waste_may_not_assume_the_share_that_decomposes(tmp_path):
    path = slipped(tmp_path, "cdm-tool-04", "stream: municipal", "stream: residual\nDOC_f: 0.5")

    assert santei.evaluate("cdm-tool-04", path).to_dict()["conditions"]["residual_waste_tested"] == "not met"
