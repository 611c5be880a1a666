import pytest
from hypothesis import given
from hypothesis import strategies as st

from santei.language.symbols import (
    Accent,
    Digits,
    Fraction,
    Layout,
    Letter,
    Mark,
    Prose,
    Row,
    Scripts,
    Space,
    Word,
    parse_symbol,
)
from santei.problems import SanteiError


@pytest.mark.parametrize(
    ("text", "structure"),
    [
        ("ER_y", Scripts(Word("ER"), Letter("y"))),
        ("Q_{ww, y}", Scripts(Letter("Q"), Row((Word("ww"), Mark(","), Letter("y"))))),
        (r"\eta_{BL}", Scripts(Letter("η"), Word("BL"))),
        ("η_{BL}", Scripts(Letter("η"), Word("BL"))),
        (r"\Delta COD", Row((Word("Δ"), Word("COD")))),
        (r"\frac{16}{12}", Fraction(Digits("16"), Digits("12"))),
        (r"\frac12", Fraction(Digits("1"), Digits("2"))),
        (r"\bar{x}'_i", Scripts(Accent("bar", Letter("x")), Letter("i"), Mark("′"))),
        (r"\mathrm{d}\,t", Row((Word("d"), Space(), Letter("t")))),
        (r"{\rm C}", Word("C")),
        (r"\mathit{ER}", Letter("ER")),
        (r"w_\text{50\% dry}", Scripts(Letter("w"), Prose("50% dry"))),
        ("N_2O", Row((Scripts(Word("N"), Digits("2")), Word("O")))),
        ("汚泥量_y", Scripts(Word("汚泥量"), Letter("y"))),
    ],
)
def test_a_symbol_is_read_into_its_structure(text: str, structure: Layout) -> None:
    assert parse_symbol(text) == structure


@pytest.mark.parametrize(
    "text",
    [
        *(r"\input{x}", r"\text{\input{x}}", r"\def\x{y}", "x\\", r"x\\y", "^^5c", "x^^5c", r"\text{^^5c}"),
        *("x%", "$x$", "a&b", "#1", r"\text{a%b}", "x_{a", "x}", "}{", r"\text{a", r"\text", r"\frac{1}"),
        *("", " ", "{}", r"\,", "x_", "x_a_b", "x\ny", "{" * 60 + "x" + "}" * 60, "x" * 201),
    ],
)
def test_anything_else_is_refused_with_a_way_out(text: str) -> None:
    with pytest.raises(SanteiError) as caught:
        parse_symbol(text)
    (problem,) = caught.value.problems
    assert problem.code == "bad-symbol"
    assert problem.hint


@pytest.mark.parametrize(
    ("text", "hint"), [(r"\etta", r"\eta"), ("$x$", "$"), ("\frac{1}{2}", "single quotes")]
)
def test_the_hint_fits_the_slip(text: str, hint: str) -> None:
    with pytest.raises(SanteiError) as caught:
        parse_symbol(text)
    assert hint in str(caught.value.problems[0].hint)


@given(st.lists(st.sampled_from([*"xE2{}_^' ,\\%", r"\frac", r"\text", r"\bar", r"\rm", r"\,"])).map("".join))
def test_any_text_is_a_symbol_or_is_refused(text: str) -> None:
    try:
        assert isinstance(parse_symbol(text), Layout)
    except SanteiError as error:
        assert error.problems[0].code == "bad-symbol"
