import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from santei import SanteiError, evaluate, limits
from santei.language import nodes
from santei.language.parser import parse
from santei.language.writing import write
from santei.problems import Place
from support import load, problems


class AnyName:
    def variable(self, name, open_lists):
        return name

    def item_list(self, name):
        return name

    def table(self, name, column):
        return name


def tree(text):
    return parse(text, AnyName(), None, lambda span: Place("test", 1, span[0] + 1, span[1] - span[0])).tree


@pytest.mark.parametrize(
    "text",
    [
        "b + a - a",
        "x * 16 / 12",
        "a - (b - c)",
        "((a)) / b / c",
        "-a^2",
        "a^b^c",
        "a * -b",
        "max(b, a, 0.50)",
        'not a or b and 1 <= c < 2 and d == "wet"',
        "sum(a * b / scale(1e6), fuels, c != 2)",
        "factors[fuel].NCV.high * previous(W) * preceding(W)",
    ],
)
def test_order_and_grouping_are_kept(text):
    names = lambda node: node.name if node.is_Symbol else None  # noqa: E731
    assert write(None, tree(text), names) == text


def test_sums_products_and_powers_are_unevaluated_sympy():
    assert tree("a - a + b").is_Add and len(tree("a - a + b").args) == 3
    assert tree("16 / 12").is_Mul
    assert tree("a − b – c") == tree("a - b - c")
    assert tree("2 ** 3") == tree("2 ^ 3") == nodes.power(nodes.Number("2"), nodes.Number("3"))


@pytest.mark.parametrize("name", ["E", "I", "S", "N", "Q", "lambda", "pi", "gamma", "if", "min", "汚泥量"])
def test_any_word_is_a_name(name):
    methodology = load(f"variables: {{R: {{unit: t, equation: {name} * 2}}, {name}: {{unit: t}}}}")
    assert evaluate(methodology, {name: 3})["R"].magnitude == 6


@pytest.mark.parametrize(
    ("text", "code", "column", "hint"),
    [
        ("a × b", "syntax", 3, "write *"),
        ("a ＋ b", "syntax", 3, "write +"),
        ("a = b", "syntax", 3, "write =="),
        ("(a + b", "syntax", 7, "pair up"),
        ("10 t", "syntax", 4, "no unit"),
        ("1,000 * a", "syntax", 2, "no separators"),
        ("", "syntax", 1, "both its sides"),
        ("log(a)", "unknown-function", 1, "ln or log10"),
        ("sum(a)", "syntax", 1, "sum(expression, list)"),
        ("min(a)", "syntax", 1, "min(a, b)"),
        ("scale(0)", "syntax", 1, "scale(1e6)"),
        ("a * 1e999", "bad-number", 5, "check"),
        ("a * 1e-999", "bad-number", 5, "check"),
        ("(" * 500 + "a" + ")" * 500, "limit", 41, "inner part"),
        ("-" * 500 + "a", "limit", 41, "inner part"),
        ("a+" * limits.EXPRESSION_CHARACTERS + "a", "limit", 1, "split"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_slip_is_located_and_explained(text, code, column, hint):
    (problem,) = problems(tree, text)
    assert (problem.code, problem.place.column) == (code, column)
    assert hint in problem.hint


def test_python_is_never_run(tmp_path):
    marker = tmp_path / "ran"
    for attack in (f"open('{marker}', 'w')", f"__import__('os').mkdir('{marker}')", "(1).__class__"):
        problems(load, f'variables: {{R: {{unit: "1", equation: "{attack}"}}}}')
    assert not marker.exists()


WORDS = ["a", "b", "x", "kind", "flag", "items", "table", "sum", "scale", "previous", "preceding", "given"]
WORDS += [*nodes.FUNCTIONS, "and", "or", "not", "true", "'one'", "0", "1", "2", "1e3", "0.5", "99", ".v"]
PIECES = st.sampled_from([*WORDS, *"+-*/^()[],<>", "==", "!=", "(", ")"])
CONTEXT = """
variables:
  R: {{unit: t, equation: "{}"}}
  a: {{unit: t, default: 2, initial: 0}}
  b: {{unit: "1", default: 0}}
  kind: {{choices: table, default: one}}
  flag: {{choices: [true, false], default: true}}
lists: {{items: {{variables: {{x: {{unit: kg, initial: 1}}}}}}}}
tables: {{table: {{columns: {{v: t}}, rows: {{one: {{v: 1}}}}}}}}
"""


@settings(max_examples=1000)
@given(st.text(max_size=30) | st.lists(PIECES, max_size=12).map(" ".join))
def test_any_text_gives_a_tree_or_a_refusal(text):
    with contextlib.suppress(SanteiError):
        assert write(None, tree(text), lambda node: node.name if node.is_Symbol else None)


def _compound(part):
    forms = ["{} + {}", "{} - {}", "{} * {}", "{} / {}", "({})^({})", "{} < {}", "{} == {}", "{} or {}"]
    forms += ["max({}, {})", "sum({}, items, {})", "table[{}].v * {}", "-{}", "not {}", "sum({}, items)"]
    forms += [f"{name}({{}})" for name in (*nodes.FUNCTIONS, "previous", "preceding", "given", "scale")]
    return st.builds(str.format, st.sampled_from(forms), part, part)


@settings(max_examples=300)
@given(
    st.recursive(
        st.sampled_from([*WORDS[:5], "0", "2", "99", "0.5", "true", "'one'"]), _compound, max_leaves=5
    )
)
def test_any_expression_gives_a_finite_result_or_a_refusal(text):
    with contextlib.suppress(SanteiError):
        result = evaluate(load(CONTEXT.format(text)), {"years": [1, 2], "items": [{"x": 1}, {"x": 0}]})
        assert all(abs(value) < float("inf") for value in result["R"].magnitude)
        assert result.explain("R")
