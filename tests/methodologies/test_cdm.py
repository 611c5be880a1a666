"""What the examples of the CDM files cannot show: misprints, identities and refusals."""

from math import exp
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import santei

ROOT = Path(__file__).parents[2]
ACM0022 = "cdm-acm0022-wastewater"
IDS = ["cdm-tool-03", "cdm-tool-04", "cdm-tool-05", "cdm-tool-06", "cdm-tool-14", ACM0022]


@pytest.fixture(scope="module")
def tool_04():
    return santei.load("cdm-tool-04")


@pytest.fixture(scope="module")
def acm0022():
    return santei.load(ACM0022)


def by_year(values):
    return dict(enumerate(values, start=2025))


def values_of(result, path):
    return result.to_dict()["values"][path]["value"]


@pytest.mark.parametrize(
    ("read", "printed"),
    [
        pytest.param("min(Q_CH4 * GWP_CH4, BE_CH4_MCF)", "min(Q_CH4, BE_CH4_MCF)", id="eq. 2"),
        pytest.param(
            "(PE_flare_ww - F_CH4_flare * GWP_CH4)", "(PE_flare_ww / GWP_CH4 - F_CH4_flare)", id="eq. 29"
        ),
        pytest.param("equation: PE_flare_ww\n", "equation: PE_flare_ww / GWP_CH4\n", id="eq. 30"),
        pytest.param("F_CH4_flare * 0.1 * GWP_CH4", "F_CH4_flare * 0.1", id="eq. 31"),
    ],
)
def test_acm0022_as_printed_does_not_load(tmp_path, read, printed):
    text = (ROOT / "methodologies" / f"{ACM0022}.yaml").read_text(encoding="utf-8")
    assert text.count(read) == 1
    path = tmp_path / "printed.yaml"
    path.write_text(text.replace(read, printed), encoding="utf-8")

    with pytest.raises(santei.SanteiError) as caught:
        santei.load(path)

    line = text[: text.index(read)].count("\n") + 1
    assert [(p.code, p.place.line) for p in caught.value.problems] == [("unit-mismatch", line)]


@settings(max_examples=25)
@given(
    amounts=st.lists(st.integers(0, 500_000), min_size=1, max_size=12),
    wastes=st.lists(
        st.tuples(st.floats(0, 0.25), st.floats(0, 0.5), st.floats(0.01, 0.7)), min_size=1, max_size=4
    ),
)
def test_tool_04_equals_the_printed_double_sum(tool_04, amounts, wastes):
    # DOC_f and MCF change every year, since those of the reporting year act on all past waste.
    years = range(len(amounts))
    doc_f = [0.5 - 0.01 * y for y in years]
    mcf = [0.4 + 0.05 * y for y in years]
    inputs = {
        "years": list(by_year(amounts)),
        "W": by_year(amounts),
        "phi": 0.85,
        "f": 0.2,
        "GWP_CH4": 28,
        "DOC_f": by_year(doc_f),
        "MCF": by_year(mcf),
        "wastes": [{"p": p, "DOC": doc, "k": k} for p, doc, k in wastes],
    }

    def printed(y):
        decayed = sum(
            amounts[x] * p * doc * exp(-k * (y - x)) * (1 - exp(-k))
            for x in range(y + 1)
            for p, doc, k in wastes
        )
        return 0.85 * (1 - 0.2) * 28 * (1 - 0.1) * 16 / 12 * 0.5 * doc_f[y] * mcf[y] * decayed

    result = santei.evaluate(tool_04, inputs)

    assert values_of(result, "E") == pytest.approx([printed(y) for y in years], rel=1e-9)
    assert result.to_dict()["warnings"] == []


@settings(max_examples=15)
@given(st.lists(st.integers(-100, 100), min_size=1, max_size=8))
def test_credits_to_date_are_the_highest_running_total_of_reductions(acm0022, reductions):
    baseline = by_year(100 + reduction for reduction in reductions)

    result = santei.evaluate(acm0022, {"years": list(baseline), "BE": baseline, "PE": 100, "LE": 0})

    credits = values_of(result, "credits")
    for end in range(1, len(reductions) + 1):
        assert sum(credits[:end]) == max(sum(reductions[:n]) for n in range(end + 1))


def test_tool_06_gives_the_same_for_single_hours_and_for_their_period():
    readings = [(90, 0.62), (140, 0.55), (115, 0.48)]
    flow = sum(flow for flow, _ in readings)
    methane = sum(flow * share for flow, share in readings)

    def emitted(periods):
        items = [{"hours": h, "FV_RG": q, "fv_CH4": c, "t_flame": 60} for h, q, c in periods]
        inputs = {"GWP_CH4": 28, "design": "open", "periods": items}
        return values_of(santei.evaluate("cdm-tool-06", inputs), "PE_flare")

    expected = pytest.approx(methane * 0.716 * 0.5 * 28 / 1000)
    assert emitted([(1, *reading) for reading in readings]) == expected
    assert emitted([(3, flow / 3, methane / flow)]) == expected


@pytest.mark.parametrize(
    ("methodology", "inputs", "named"),
    [
        pytest.param(
            "cdm-tool-03",
            {"fuels": [{"fuel": "diesel", "FC": "30 kL/yr"}]},
            "rho",
            id="a volume with no density",
        ),
        pytest.param(
            "cdm-tool-03",
            {"fuels": [{"FC": "30 kL/yr", "w_C": 0.86}]},
            "rho",
            id="a carbon content with no density",
        ),
        pytest.param(
            "cdm-tool-05",
            {"sources": [{"role": "baseline", "scenario": "B", "method": "B4", "PP_CP": "1 MW"}]},
            "sources.1.E",
            id="a baseline from capacity",
        ),
    ],
)
def test_what_a_tool_does_not_allow_gives_no_number(methodology, inputs, named):
    with pytest.raises(santei.SanteiError, match=named):
        santei.evaluate(methodology, inputs)


@pytest.mark.parametrize("methodology", IDS)
def test_the_inputs_file_meets_every_condition_without_a_warning(methodology):
    result = santei.evaluate(methodology, ROOT / "examples" / f"{methodology}.yaml").to_dict()

    assert set(result["conditions"].values()) == {"met"}
    assert result["warnings"] == []
