import json

import pytest
from jsonschema import Draft202012Validator

import santei
from support import ROOT, cli, load, methodology_text, problems

TABLE = "columns: {v: t}\nrows: {one: {v: 2}}\n"
LOOKS_UP = methodology_text("variables: {R: {unit: t, equation: 'figures[\"one\"].v'}}")


@pytest.mark.parametrize(
    ("variable", "code", "said"),
    [
        ("{unit: t, defualt: 1}", "unknown-key", "did you mean default?"),
        ("{unit: t, description: one, two}", "syntax", "quote"),
        ("{description: x}", "missing-key", "neither a unit nor choices"),
        ("{unit: t, choices: [a]}", "missing-key", "both"),
        ("{unit: t, value: 1, default: 2}", "conflicting-keys", "default cannot stand beside value"),
        ("{unit: t, min: 2, max: 1}", "conflicting-keys", "min is above max"),
        ("{unit: t, confirm: true}", "conflicting-keys", "only a default"),
        ("{unit: t, max: 1, default: 80}", "out-of-range", "80"),
        ("{unit: t, value: R}", "wrong-shape", "numbers only"),
        ("{unit: t, cases: []}", "wrong-shape", "empty"),
        ("{unit: t, cases: [{equation: 0}, {equation: 0}]}", "missing-key", "last case"),
        ("{unit: tonn}", "unknown-unit", "tonn"),
        ("{choices: [wet, dry], default: wett}", "unknown-choice", "did you mean wet?"),
        ("{choices: [wet, WET]}", "duplicate", "letter case"),
        ("{choices: ipcc_fuel}", "unknown-name", "did you mean ipcc_fuels?"),
        ("{unit: t, symbol: '\\input{x}'}", "bad-symbol", "input"),
        (
            "{unit: t, value: 5, uncertainty: {distribution: uniform, low: 6, high: 7}}",
            "bad-uncertainty",
            "outside",
        ),
        ("[1]", "wrong-shape", "expected a mapping"),
    ],
)
def test_a_faulty_variable_is_refused_at_its_line(variable, code, said):
    found = problems(load, f"variables:\n  R: {{unit: t}}\n  x: {variable}")
    assert (found[0].code, found[0].place.line) == (code, 3)
    assert said in str(found[0])


@pytest.mark.parametrize("name", ["years", "year", "project", "name", "error", "and"])
def test_reserved_names(name):
    (problem,) = problems(load, f"variables: {{R: {{unit: t}}, {name}: {{unit: t}}}}")
    assert problem.code == "reserved-name"


def test_faults_of_every_kind_come_in_one_go():
    found = problems(
        load,
        """
        variables:
          R: {unit: t, equation: a + nothing + nowhere}
          a: {unit: t, equation: b, colour: red}
          b: {unit: t, equation: a}
          c: {unit: t, equation: "2 *"}
          d: {unit: MWh, equation: a}
        """,
    )
    assert sorted(p.code for p in found) == [
        "cycle", "syntax", "unit-mismatch", "unknown-key", "unknown-name", "unknown-name",
    ]  # fmt: skip


@pytest.mark.parametrize("text", ["", "[]", "just text", "format: 2\nid: x\nresults: [R]\nvariables: {}"])
def test_what_is_no_methodology_is_refused(tmp_path, text):
    (file := tmp_path / "x.yaml").write_text(text)
    assert problems(santei.load, file)[0].code == "wrong-shape"


@pytest.mark.parametrize(("figure", "expected"), [("500 kg", 0.5), ("-2 t", -2), ("1e3 / 4", 250)])
def test_a_figure_may_state_its_unit(figure, expected):
    assert santei.evaluate(load(f"variables: {{R: {{unit: t, value: {figure}}}}}"))["R"].magnitude == expected


def test_a_version_keeps_its_digits():
    assert load("version: 3.10\nvariables: {R: {unit: t}}").version == "3.10"


def test_the_hash_covers_tables_but_not_line_ends(tmp_path):
    (tmp_path / "tables").mkdir()
    file, table = tmp_path / "m.yaml", tmp_path / "tables" / "figures.yaml"
    file.write_text(LOOKS_UP)
    table.write_text(TABLE)
    first = santei.load(file).sha256
    file.write_bytes(b"\xef\xbb\xbf" + LOOKS_UP.replace("\n", "\r\n").encode())
    assert santei.load(file).sha256 == first
    table.write_text(TABLE.replace("2", "3"))
    assert santei.load(file).sha256 != first
    assert santei.evaluate(file)["R"].magnitude == 3


def test_an_own_folder_joins_the_library(tmp_path, monkeypatch):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "figures.yaml").write_text(TABLE)
    (tmp_path / "any-name.yaml").write_text(LOOKS_UP)
    assert problems(santei.load, "test")[0].code == "unknown-methodology"
    assert santei.load("test", library=tmp_path).id == "test"
    assert cli("run", "test", "--library", tmp_path).status == 0
    assert cli("--library", tmp_path, "run", "test").status == 0
    monkeypatch.setenv("SANTEI_LIBRARY", str(tmp_path))
    assert santei.evaluate("test")["R"].magnitude == 2
    assert "  test " in cli("list").out


def test_an_own_folder_cannot_replace_what_is_shipped(tmp_path):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "ipcc_fuels.yaml").write_text(TABLE)
    (tmp_path / "jver-e005.yaml").write_text(LOOKS_UP)
    assert santei.load("cdm-tool-03", library=tmp_path).sha256 == santei.load("cdm-tool-03").sha256
    assert problems(lambda: santei.load("jver-e005", library=tmp_path))[0].code == "duplicate"


@pytest.mark.parametrize("file", sorted((ROOT / "schemas").glob("*.json")), ids=lambda file: file.name)
def test_every_key_of_a_schema_is_described(file):
    schema = json.loads(file.read_text(encoding="utf-8"))
    Draft202012Validator.check_schema(schema)
    pending = [schema]
    while pending:
        part = pending.pop()
        for key, described in part.get("properties", {}).items():
            target = schema["$defs"][described["$ref"].split("/")[-1]] if "$ref" in described else {}
            assert described.get("description") or target.get("description"), key
        inner = [*part.get("properties", {}).values(), *part.get("$defs", {}).values()]
        pending += [
            p for p in (*inner, part.get("items"), part.get("additionalProperties")) if isinstance(p, dict)
        ]
