import os
import pickle

import pint
import pytest

import santei
from support import EXAMPLES, load, methodology_text, problems

TWICE = "variables: {R: {unit: tCO2e/yr, equation: 2 * a}, a: {unit: tCO2e/yr}}"


def test_every_export_exists():
    assert all(getattr(santei, name) for name in santei.__all__)


def test_a_value_is_a_pint_quantity_and_so_may_an_input_be():
    foreign = pint.UnitRegistry().Quantity(1, "kg/day")
    value = santei.evaluate(load(TWICE), {"a": foreign})["R"]
    assert isinstance(value, pint.Quantity)
    assert value.m_as("kgCO2/yr") == pytest.approx(730)
    assert santei.evaluate(load(TWICE), {"a": value})["R"].magnitude == pytest.approx(1.46)


def test_a_changed_file_is_never_served_from_memory(tmp_path, monkeypatch):
    monkeypatch.setattr("santei.api.methodology._SETTLED_NS", 0)
    (file := tmp_path / "m.yaml").write_text(methodology_text(TWICE))
    assert santei.evaluate(file, {"a": 1})["R"].magnitude == 2
    stamp = file.stat()
    file.write_text(methodology_text(TWICE.replace("2 * a", "3 * a")))
    os.utime(file, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert santei.evaluate(file, {"a": 1})["R"].magnitude == 3


def test_methodologies_and_errors_cross_processes():
    methodology = pickle.loads(pickle.dumps(santei.load("climate-fit-sludge")))
    assert santei.evaluate(methodology, EXAMPLES / "climate-fit-sludge.yaml")["ER"].magnitude > 0
    error = santei.SanteiError(problems(santei.evaluate, methodology, {}))
    assert pickle.loads(pickle.dumps(error)).problems == error.problems


@pytest.mark.parametrize(
    "call",
    [
        lambda: santei.load(None),
        lambda: santei.load(""),
        lambda: santei.load("a\0b.yaml"),
        lambda: santei.load("x" * 5000),
        lambda: santei.evaluate({}, {}),
        lambda: santei.evaluate(load(TWICE), [1]),
        lambda: santei.evaluate(load(TWICE), {"a": 1})["b"],
        lambda: santei.evaluate(load(TWICE), {"a": 1}).explain("R", year=2030),
        lambda: load(TWICE).latex("b"),
    ],
)
def test_a_wrong_call_is_a_santei_error(call):
    assert problems(call)
