import copy
import json
from contextlib import suppress

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from santei import limits
from santei.problems import SanteiError
from santei.text import events
from santei.text.documents import parse_document, read_document, written


@pytest.fixture(autouse=True, scope="module", params=["usual", "pure Python"])
def parser(request):
    with pytest.MonkeyPatch.context() as patch:
        if request.param != "usual":
            patch.setattr(events, "_LOADER", yaml.SafeLoader)
        yield


def problems(text, name="f.yaml"):
    with pytest.raises(SanteiError) as caught:
        parse_document(text, name)
    return caught.value.problems


def under(place):
    return place.excerpt[place.column - 1 :][: place.length]


def test_scalars():
    meanings = {"1e3": 1000, "050": 50, "-.5": -0.5, "TRUE": True, "fAlse": False, "~": None, "": None}
    meanings |= {"null": None, "'1'": "1", '"true"': "true", "''": "", "0.0": 0}
    texts = (
        "no",
        "on",
        "1:30",
        "2024-03-01",
        ".nan",
        ".inf",
        "0x1F",
        "0o7",
        "1_000",
        "12,500",
        "1e999",
        "1e-999",
    )
    for text, value in (meanings | {text: text for text in (*texts, "9" * 5000)}).items():
        read = parse_document(f"a: {text}", "f").data["a"]
        assert read == value and isinstance(read, bool) == isinstance(value, bool), text


def test_keys_and_numbers_keep_their_text():
    data = copy.deepcopy(parse_document("2025: 007\ntrue: 3.10\n~: True\n1.0: x", "f").data)
    assert {key: written(value) for key, value in data.items()} == {
        "2025": "007", "true": "3.10", "~": "true", "1.0": "x",
    }  # fmt: skip


@pytest.mark.parametrize("text", ["", "\n", "# nothing\n", "---\n"])
def test_empty(text):
    document = parse_document(text, "f")
    assert document.data is None
    assert document.place("a", 0).file == "f"


def test_a_file_in_shift_jis(tmp_path):
    (tmp_path / "a.yaml").write_bytes("燃料: 軽油\r\n量: 3\r\n".encode("cp932"))
    document = read_document(tmp_path / "a.yaml")
    assert document.data == {"燃料": "軽油", "量": 3}
    assert str(document.place("量")).endswith("a.yaml:2:4")


def test_json_that_yaml_refuses():
    key = "k" * 2000
    document = parse_document(f'{{\n\t"{key}"\n\t:[1E3,null,NaN,"\\ud83d\\ude00\\/ + b\x7f"]}}', "f")
    assert document.data == {key: [1000, None, "NaN", "😀/ + b\x7f"]}
    assert under(document.place(key, 3, span=(5, 6))) == "b"


def test_aliases_and_merges():
    document = parse_document("a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {x: 0, <<: [*a, *b]}\nd: *b", "f")
    assert document.data["c"] == {"x": 0, "y": 2, "z": 4}
    assert document.data["d"] == {"y": 3, "z": 4}
    assert document.place("c", "z").line == 2


def test_every_duplicate_is_reported():
    found = problems("a: 1\n2025: {x: 1, x: 2}\n'2025': 2\na: 3\n")
    assert [(p.code, p.place.line, p.message[-6:]) for p in found] == [
        ("duplicate-key", 2, "line 2"), ("duplicate-key", 3, "line 2"), ("duplicate-key", 4, "line 1"),
    ]  # fmt: skip
    assert problems('{"a": 1, "a": 2}', "f.json")[0].code == "duplicate-key"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a:\n　b: 1", 2, "full-width"),
        ("a:\n  b: 1\n  　c: 2", 3, "full-width"),
        ("a:\n\xa0\xa0b: 1", 2, "no-break"),
        ("a: 1\n　\nb: 2", 2, "full-width"),
        ("a：1", 1, "full-width colon"),
        ("a：1\nb: 2", 1, "full-width colon"),
        ("a: 1\n汚泥：2\nc: 3", 2, "full-width colon"),
        ("a:\n  b:　1", 2, "full-width colon"),
        ("a:\n  - name：x", 2, "full-width colon"),
        ("a: 1\nb:2\nc: 3", 2, "space is missing"),
        ("a:\n\tb: 1", 2, "tab"),
        ("a: !!python/object:x {}", 1, "tags"),
        ("a: 1\n---\nb: 2", 2, "second document"),
        ("a: {default: t[b].c}", 1, '"a[b].c"'),
        ("a: {description: wet, raw sludge, unit: t}", 1, "quotes"),
        ("a: {FC: 12,500 t}", 1, "comma ends the value"),
        ("a: {equation: sum(x, y)}", 1, "quotes"),
        ("a: {b:1}", 1, "needs a space"),
        ("a: note: this", 1, "quote"),
        ('a: "\\lambda"', 1, "single quotes"),
        ('a: "open\nb: 1\n', 1, "close the quotation"),
        ("a: *b", 1, "&b"),
        ("a: &a [*a]", 1, "no finished value"),
        ("a: {<<: 1}", 1, "only mappings"),
        ("[a]: 1", 1, "must be text"),
        ("a: 1\nb: \x07", 2, "U+0007"),
    ],
)
def test_slips_teach(text, line, words):
    (problem,) = problems(text)
    assert (problem.code, problem.place.line) == ("syntax", line)
    assert words in f"{problem.message} {problem.hint}"


@pytest.mark.parametrize(
    "text",
    ["a: 注：これ　です", "a: |\n  　段落\n  b：c", "a:\n  - 注：これ", "a: {b: , c: 1}", "a: ER：量"],
)
def test_japanese_prose_and_blanks_pass(text):
    assert "a" in parse_document(text, "f").data


@pytest.mark.parametrize("text", ['{"a": 1,\n}', '{"a":\n"\\ud83d"}'])
def test_bad_json(text):
    assert problems(text, "f.json")[0].code == "syntax"


def test_limits(monkeypatch):
    bomb = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))
    chain = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(50))
    for text in (bomb, chain, "[" * 100_000, "[" * 41 + "]" * 41, "- " * 100_000):
        assert [problem.code for problem in problems(text)] == ["limit"]
    assert parse_document("[" * 40 + "]" * 40, "f").data
    monkeypatch.setattr(limits, "YAML_NODES", 4)
    assert parse_document("[1, 2, 3]", "f").data == [1, 2, 3]
    assert problems("[1, 2, 3, 4]")[0].code == "limit"


def test_places():
    document = parse_document("題: 😀 é\nl:\n  - {name: 炉, 2025: 10 t}\nblank:\n", "f")
    assert under(document.place("l", 0, 2025)) == "10 t"
    assert under(document.place("l", 0, "name", key=True)) == "name"
    assert under(document.place("l", 0, "absent", span=(0, 1))) == "{name: 炉, 2025: 10 t}"
    assert under(document.place("blank")) == "blank"
    assert str(document.place("l", 7)) == "f:3:3"


@pytest.mark.parametrize(
    ("scalar", "line"),
    [
        ("量 + bad * 2", 1),
        ("&x  bad + 1", 1),
        ("a +\n    b +\n\n    bad", 4),
        ("'r == ''x'' and bad'", 1),
        ('"r == \\"x\\"\\t\\u0020\\u91cf \\\n   + bad"', 2),
        (">- # bad\n  a\n    + b\n  + bad + c\n", 4),
        ("|\n  bad\n", 2),
    ],
)
def test_spans(scalar, line):
    document = parse_document(f"式: {scalar}", "f")
    start = document.data["式"].index("bad")
    place = document.place("式", span=(start, start + 3))
    assert (place.line, under(place)) == (line, "bad")
    assert document.place("式", span=(999, 1000)).line == line


DATA = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(-1e300, 1e300) | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=8,
)
PIECES = [
    *"[]{},:-?&*!|>'\"#%\\\t\n　：a1\x85\u2028\ufeff",
    ": ",
    "- ",
    "\n  ",
    "<<: ",
    "&a ",
    "*a",
    "---",
    "\\U",
]


@given(DATA, st.booleans(), st.sampled_from([None, "\t"]))
def test_any_json_reads_back(data, escape, indent):
    assert parse_document(json.dumps(data, ensure_ascii=escape, indent=indent), "f.json").data == data


@settings(max_examples=300)
@given(
    st.text() | st.lists(st.sampled_from(PIECES), max_size=14).map("".join), st.sampled_from(["f", "f.json"])
)
def test_any_text_gives_data_or_a_problem(text, name):
    with suppress(SanteiError):
        assert parse_document(text, name).place(span=(1, 3)).line >= 1


def test_an_endless_list_is_refused_before_its_end(monkeypatch):
    monkeypatch.setattr("santei.limits.ENTRIES", 3)
    assert parse_document("[1, 2, 3]", "x.yaml").data == [1, 2, 3]
    with pytest.raises(SanteiError, match="limit"):
        parse_document("- 1\n- 2\n- 3\n- 4\n- 5\n- [unclosed", "x.yaml")
