"""Numbers and units as typed reach a run unchanged, by every way in."""

import csv

import pytest

import santei
from support import load, problems

UNITS = {"M": "t/yr", "V": "m3/yr", "G": "Nm3/yr", "EF": "tCO2/MWh", "f": "1"}
MODEL = load(
    "results: [M, V, G, EF, f]\nvariables:\n"
    + "".join(f"  {name}: {{unit: {unit}, default: 0}}\n" for name, unit in UNITS.items())
)


@pytest.fixture(params=["dict", "yaml", "csv"])
def read(request, tmp_path):
    def evaluate(name, text):
        inputs = {name: text} if request.param == "dict" else tmp_path / f"inputs.{request.param}"
        if request.param == "yaml":
            inputs.write_text(f"{name}: {text}\n", encoding="utf-8")
        elif request.param == "csv":
            with inputs.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows([("name", "value"), (name, text)])
        return santei.evaluate(MODEL, inputs)[name].magnitude

    return evaluate


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("M", "１２．５　ｔ／ｙｒ", 12.5),
        ("M", "500 ㎏/年", 0.5),
        ("M", "2トン/日", 730),
        ("M", "3 t/月", 36),
        ("M", "3 t/month", 36),
        ("M", "1.2万トン", 12000),
        ("M", "4千t/y", 4000),
        ("M", "7 t/a", 7),
        ("M", "7 tonnes per year", 7),
        ("M", "12,500", 12500),
        ("M", "12\xa0500\xa0t/yr", 12500),
        ("M", "1.5×10^3", 1500),
        ("M", "1.5×10³ t", 1500),
        ("M", "−4 t", -4),
        ("M", "1e3", 1000),
        ("M", "050", 50),
        ("V", "2 ㎥/日", 730),
        ("V", "2 m³/d", 730),
        ("V", "500 ℓ", 0.5),
        ("V", "6 kl/y", 6),
        ("G", "3 千Nm3/年", 3000),
        ("EF", "0.5 t-CO2/MWh", 0.5),
        ("EF", "0.5 kg CO₂e / kWh", 0.5),
        ("EF", "500 gCO2eq/kWh", 0.5),
        ("EF", "0.000441 t-CO2/kWh", 0.441),
        ("f", "３５％", 0.35),
    ],
)
def test_it_is_read(read, name, text, expected):
    assert read(name, text) == expected


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("5 ton", "ambiguous-unit"),
        ("5 mt/yr", "ambiguous-unit"),
        ("1,5", "ambiguous-number"),
        ("1:30", "bad-number"),
    ],
)
def test_it_is_refused(read, text, code):
    assert [problem.code for problem in problems(read, "M", text)] == [code]
