import math
from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from santei.problems import SanteiError
from santei.text.numbers import format_number, normalise, split_quantity

PLAIN_FORMS = {
    "10³": "10^3", "m³": "m^3", "yr⁻¹": "yr^-1", "10^³": "10^3", "CO₂": "CO2", "㎥": "m3",
    "　５\xa0㎏ ": "5 kg", "−1": "-1", "t–CO2": "t-CO2", "tーCO2": "t-CO2", "メートル": "メートル",
    "ﾎﾞｲﾗｰ1": "ボイラー1", "1\u200b2": "12",
}  # fmt: skip
NUMBERS = {
    "123.4": "123.4", "１２３．５": "123.5", "1e3": "1000", "1.5E-3": "0.0015", "050": "50", ".5": "0.5",
    "5.": "5", "+5": "5", "−5": "-5", "▲1,200": "-1200", "ー5": "-5", "12,500": "12500", "1.234": "1.234",
    "１２，５００": "12500", "1,234,567.8": "1234567.8", "1.234,5": "1234.5", "1.234.567": "1234567",
    "12 500": "12500", "12'500": "12500", "12\xa0500": "12500", "12\u202f500,5": "12500.5",
    "0.000 123": "0.000123", "1.5×10^3": "1500", "1.5×10³": "1500", "1.5 x 10^3": "1500",
    "2*10**-2": "0.02", "2×10⁻³": "0.002", "2·10^(-3)": "0.002", "10^3": "1000", "-10³": "-1000",
    "1万2000": "12000", "1万2,000": "12000", "1.5万": "15000", "3億": "3e8", "1億2000万": "1.2e8",
    "1万2千": "12000", "5千万": "5e7", "1億2千500万": "1.25e8", "2百万": "2e6", "1,200 万": "1.2e7",
    "0e0": "0", "0.1234567890123456789012345678901234e1": "1.234567890123456789012345678901234",
}  # fmt: skip
BAD = [
    "", "abc", "nan", "inf", "-Infinity", "1e999", "1e-999", "1e99999999999999999999", "10^400",
    "2024-03-01", "2024/3/1", "01.02.2024", "2024年3月", "3月1日", "1-Mar", "2024-03", "5-10", "5 – 10",
    "5〜10", "5～10 t", "5 to 10", "5 t - 10 t", "1:30", "16/12", "1 1/2", "1½", "½", "5①", "10₂", "5²",
    "2^3", "1.5×103", "5 x 3", "1_000", "1,23,456", "1.2.3", "12 50", "5 6", "5-", "--5", "(500)", "△5",
    "5 ± 1", "<5", "1万20000", "1万2億", "1万万", "0x10", "1,,000", "1e3.5", "5 1000m3", "5,",
]  # fmt: skip


@pytest.mark.parametrize(("typed", "plain"), PLAIN_FORMS.items())
def test_normalise(typed, plain):
    assert normalise(typed) == plain


@pytest.mark.parametrize(("typed", "number"), NUMBERS.items())
def test_numbers_alone_and_with_units(typed, number):
    for unit, plain in (
        ("", ""),
        (" t/yr", "t/yr"),
        ("kg", "kg"),
        ("　m³ ", "m^3"),
        (" 1/yr", "1/yr"),
        ("％", "%"),
    ):
        assert split_quantity(typed + unit) == (Decimal(number), plain)


@pytest.mark.parametrize(
    ("typed", "decimal", "number", "unit"),
    [
        ("5 千Nm3", None, "5000", "Nm3"),
        ("3年", None, "3", "年"),
        ("5/yr", None, "5", "/yr"),
        ("2 EJ", None, "2", "EJ"),
        ("5 10³ m³", None, "5", "10^3 m^3"),
        ("5 t yr-1", None, "5", "t yr-1"),
        ("0.1 -", None, "0.1", "-"),
        ("1,5 t", ",", "1.5", "t"),
        ("12,500", ",", "12.5", ""),
        ("1.234", ",", "1234", ""),
        ("1,5E+03", ",", "1500", ""),
        ("12,500", ".", "12500", ""),
    ],
)
def test_units_and_decimal_marks(typed, decimal, number, unit):
    assert split_quantity(typed, decimal) == (Decimal(number), unit)


@pytest.mark.parametrize(
    ("typed", "decimal", "code"),
    [(typed, None, "bad-number") for typed in BAD]
    + [
        (typed, None, "ambiguous-number")
        for typed in ("1,5", "0,500", "1234,567", "12,50 t", "1,5000", "1万5")
    ]
    + [
        ("1,5", ".", "ambiguous-number"),
        ("1.234,5", ".", "ambiguous-number"),
        ("0.5", ",", "ambiguous-number"),
    ]
    + [("0.500", ",", "ambiguous-number"), ("1" * 201, None, "limit")],
)
def test_refused(typed, decimal, code):
    with pytest.raises(SanteiError) as caught:
        split_quantity(typed, decimal)
    assert [(problem.code, bool(problem.hint)) for problem in caught.value.problems] == [(code, True)]


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (4968.137, 6, "4,968.14"),
        (123456789.4, 6, "123,456,789"),
        (1200, 2, "1,200"),
        (0.1 + 0.2, 6, "0.3"),
        (-0.0, 6, "0"),
        (999999.96, 6, "1,000,000"),
        (-0.000123456789, 3, "-0.000123"),
        (1.5e-9, 6, "1.5e-9"),
        (2e20, 6, "2e20"),
        (math.inf, 6, "inf"),
    ],
)
def test_format_number(value, digits, text):
    assert format_number(value, digits) == text


@given(st.floats(-1e300, 1e300, allow_subnormal=False))
def test_what_is_shown_reads_back(value):
    assert float(split_quantity(format_number(value, 17))[0]) == value


@given(st.decimals(-(10**12), 10**12, places=2), st.sampled_from([",.", ".,", " ,", "\xa0.", "'."]))
def test_regional_forms(value, marks):
    assert split_quantity(f"{value:,}".translate(str.maketrans(",.", marks)), marks[1]) == (value, "")


@settings(max_examples=500)
@given(
    st.text() | st.text("0123456789.,eE-+ ×^³⁻万千億▲/t'(½", max_size=14), st.sampled_from([None, ".", ","])
)
def test_any_text_gives_a_number_or_a_problem(text, decimal):
    with suppress(SanteiError):
        assert math.isfinite(split_quantity(text, decimal)[0])
