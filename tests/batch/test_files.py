"""`santei batch` on files as people save them."""

import csv
import io
import os
import pty
import shutil
import signal
import subprocess
import sys
import time
from unittest import mock

import numpy as np
import openpyxl
import pandas as pd
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from santei import SanteiError
from santei.api.methodology import program_of
from santei.batch.files import source
from santei.batch.headers import read_headers
from santei.batch.job import Job
from santei.inputs import column_values as cells
from santei.text import blocks as delimited
from santei.text.cells import Notation, doubt
from santei.units.values import read_value
from support import cli, methodology_text

NEAR_NUMBERS = r" ?[-+]?[019]{0,4}([., ]([019]{3}|[05]))?([.,][019]{1,3})?(e-?[12])?( kg/yr| t|%| x2|f)?"


@pytest.fixture
def batch(plant_file, tmp_path, monkeypatch):
    """Runs a table, given as text, as bytes or as a file that is there; gives the run and its rows."""
    monkeypatch.chdir(tmp_path)

    def run(content, *options, name="in.csv", output="out.csv", separator=","):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        finished = cli("batch", plant_file, name, "-o", output, *options)
        assert finished.out == ""
        assert not list(tmp_path.glob(".santei*"))
        if not (output.endswith("sv") and (tmp_path / output).is_file()):
            return finished, None
        text = (tmp_path / output).read_bytes().decode("utf-8-sig")
        return finished, list(csv.DictReader(io.StringIO(text), delimiter=separator))

    return run


@pytest.fixture(params=[7, None], ids=["tiny blocks", "one block"])
def blocks(request, monkeypatch):
    if request.param:
        monkeypatch.setattr(delimited, "_BLOCK", request.param)


def results(rows):
    return [
        float(row["R [t/yr]"].replace(",", ".")) if row["R [t/yr]"] else row["error"].split(":")[0]
        for row in rows
    ]


def test_the_table_is_repeated_with_results_and_a_summary(batch, tmp_path):
    (tmp_path / "base.yaml").write_text("share: 50 %\nkind: heap\n")
    table = "project,S [kg/yr],share,permitted\n007,4000,,\n1e3,1000,80,\nc,x,,\nd,500.0,1,no\ne,1,70,\n"
    finished, _ = batch(table, "--base", "base.yaml", "--set", "kind=open", "--columns", "gross,lawful")
    assert finished.status == 1
    assert (tmp_path / "out.csv").read_text().splitlines()[:5:4] == [
        "project,S [kg/yr],share,permitted,R [t/yr],gross [t/yr],lawful,error,warnings",
        "d,500.0,1,no,1.0,0.5,not met,,not-met: lawful: the condition is not met",
    ]
    assert (tmp_path / "out.csv").read_text().splitlines()[1] == "007,4000,,,4.0,2.0,met,,"
    assert finished.err.splitlines() == [
        "in.csv, row 3 and 1 more: error[out-of-range]: share: 80 is above the maximum of 1",
        "  hint: did you mean 80 %?",
        'in.csv, row 4: error[bad-number]: S: "x" is not a number',
        "  hint: write a number and then its unit, such as 12.5 t/yr",
        "in.csv, row 5: warning[not-met]: lawful: the condition is not met",
        "out.csv: 5 rows: 2 computed, 3 failed, 1 with warnings",
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_titles_and_empty_rows(batch, encoding, end):
    lines = [
        "下水汚泥の一覧,,,",
        "",
        " Project ,S［ｔ／年］,kind,",
        '東部,"1,200",開放,',
        "",
        "西部, ２．５ ,密閉",
    ]
    finished, rows = batch(end.join(lines).encode(encoding))
    assert (finished.status, results(rows)) == (0, [2400, 2.5])
    assert [row["Project"] for row in rows] == ["東部", "西部"]


def test_the_encoding_may_show_only_far_down(batch, monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK", 100)
    _, rows = batch(("project,S\n" + "a,1\n" * 5000 + "東部浄化センター,2\n").encode("cp932"))
    assert (len(rows), rows[-1]["project"]) == (5001, "東部浄化センター")


@pytest.mark.parametrize(
    ("separator", "cells", "expected"),
    [
        (";", ["1.200", "1,200", "2,5", "1.200,5 kg/yr"], [1200, 1.2, 2.5, 1.2005]),
        (";", ["1.200", "1,200", "2.5"], [1.2, 1200, 2.5]),
        (";", ["1.200", "1,200", "7"], ["ambiguous-number", "ambiguous-number", 7]),
        (";", ["1.200", "2,5", "2.5"], ["ambiguous-number", "ambiguous-number", 2.5]),
        ("\t", ["1.200", "0,125"], [1200, 0.125]),
        (",", ["1.200", '"1,200"'], [1.2, 1200]),
        (",", ['"1,200"', '"2,5"'], ["ambiguous-number", "ambiguous-number"]),
    ],
)
def test_the_whole_file_settles_the_decimal_mark(batch, blocks, monkeypatch, separator, cells, expected):
    monkeypatch.setattr(delimited, "_HEAD", 20)
    table = "".join(
        f"{name}{separator}{cell}\n" for name, cell in [("project", "S"), *(("p", c) for c in cells)]
    )
    assert results(batch(table, output="out.tsv", separator="\t")[1]) == expected


@pytest.mark.parametrize("notation", [Notation(), Notation(","), Notation("."), Notation(None, True)])
@settings(max_examples=25)
@given(st.lists(st.from_regex(NEAR_NUMBERS, fullmatch=True), min_size=20, max_size=20))
def test_the_quick_reading_of_a_column_agrees_with_that_of_a_single_value(plant, notation, texts):
    [header] = read_headers(program_of(plant).model, ["S"])

    def singly(text):
        try:
            value = read_value(text.strip(), header.target.variable.unit, decimal=notation.decimal).value
        except SanteiError:
            return np.nan
        return np.nan if notation.doubtful and doubt(text.strip()) else value

    with mock.patch.object(cells, "_FEW", 0):
        found = cells.read_column(header, pl.Series(texts), notation).numbers
    np.testing.assert_allclose(found, [*map(singly, texts)], rtol=1e-15, err_msg=str(texts))


def test_a_row_that_a_comma_has_lengthened_fails(batch, blocks):
    _, rows = batch("project,S,share\na,12,500,1\nb,3\nc,0,5,\nd,4,1\n")
    assert results(rows) == ["wrong-shape", 3, "wrong-shape", 4]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("S,share\n1,1\n,\n\n2,\n , \n\n", [1, 9, 2]),
        ("S\n1\n\n\n2\n\n\n", [1, 9, 9, 2]),
        ("year,S\n2025,1\n,\n2026,2\n", [1, 2]),
    ],
)
def test_a_blank_row_takes_the_base_with_a_warning(batch, blocks, table, expected):
    _, rows = batch(table, "--set", "S=9")
    assert results(rows) == expected
    assert ["blank" in row["warnings"] for row in rows] == [each == 9 for each in expected]


def test_a_column_of_remarks_is_carried_along(batch):
    _, rows = batch("S,# note\n1,=x\n")
    assert (results(rows), rows[0]["# note"]) == ([1], "'=x")


def test_the_base_is_not_written_over(batch, tmp_path):
    (tmp_path / "out.csv").write_text("name,value\nshare,1\n")
    assert "this is the base itself" in batch("S\n1\n", "--base", "out.csv")[0].err
    assert (tmp_path / "out.csv").read_text() == "name,value\nshare,1\n"


def test_quotes_and_line_breaks_in_cells(batch, blocks):
    _, rows = batch('project,S\n"a\nlong, ""odd""\nname",1\n2" pipe,2\nb,3\n3" pipe, "4"\nx^y,5\n')
    assert [row["project"] for row in rows] == ['a\nlong, "odd"\nname', '2" pipe', "b", '3" pipe', "x^y"]
    assert results(rows) == [1, 2, 3, 4, 5]


def test_an_unclosed_quote_far_down_swallows_no_rows(batch):
    finished, rows = batch("project,S\n" + "a,1\n" * 6000 + '"b,2\nc,3\n')
    assert (finished.status, rows) == (1, None)
    assert finished.err.startswith("in.csv:6002: error[syntax]")


@pytest.mark.parametrize("by", ["project", "year"])
@pytest.mark.parametrize("name", ["in.csv", "in.parquet"])
def test_a_project_is_never_split(batch, monkeypatch, by, name):
    monkeypatch.setattr(delimited, "_BLOCK", 5000)
    monkeypatch.setattr(source, "_PARQUET_CELLS", 1)
    rows = [(f"p{p}", 2025 + y, 8 * p, 8 * p * (2 - 0.5**y)) for p in range(400) for y in range(3)]
    table = pl.DataFrame(rows, ["project", "year", "S", "W"], orient="row").sort(by, maintain_order=True)
    getattr(table.drop("W"), f"write_{name[3:]}")(name)
    finished, written = batch(None, "--set", "kind=heap", name=name)
    assert results(written) == table["W"].to_list()
    assert "1,200 rows: 1,200 computed" in finished.err


def test_text_stays_text(batch):
    names = ["=1+1", "007", "-5", "@a", "＝1", "<r>x</r>", "http://example.org"]
    table = "project,S\n" + "".join(f"{name},-2\n" for name in names) + "a,=2+2\n"
    _, rows = batch(table)
    assert [row["project"] for row in rows[:5]] == ["'=1+1", "007", "'-5", "'@a", "'＝1"]
    assert (rows[0]["S"], rows[-1]["S"], results(rows)[0]) == ("-2", "'=2+2", -2)
    batch(table, output="out.xlsx")
    cells = list(openpyxl.load_workbook("out.xlsx").active.iter_rows(min_row=2))
    assert [[cell.value for cell in row[:3]] for row in cells[:-1]] == [[name, -2, -2] for name in names]
    assert all(cell.data_type != "f" and not cell.hyperlink for row in cells for cell in row)


def test_a_workbooks_odd_cells_are_never_taken_for_blanks(batch):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the plants"])
    sheet = book.create_sheet("plants")
    rows = [["007", 4, 0.25], ["b", "4", "#DIV/0!"], ["c", 4, "=1/2"], [8, "4000 kg/yr", None]]
    for row in [["Plants"], [], ["project", "S", "share [%]"], *rows]:
        sheet.append([None, *row])
    sheet["D4"].number_format = "0%"
    book.save("in.xlsx")
    finished, rows = batch(None, name="in.xlsx")
    assert results(rows) == [1, "bad-cell", "bad-cell", 4]
    assert ([row["project"] for row in rows], finished.status) == (["007", "b", "c", "8"], 1)


def test_a_workbook_is_in_the_chosen_language_with_a_short_error(batch):
    batch("project,S,share\na,12500,\nb,4,000\n", "--lang", "ja", "--columns", "kind", output="out.xlsx")
    sheet = openpyxl.load_workbook("out.xlsx").active
    assert [[cell.value for cell in row] for row in sheet] == [
        ["プロジェクト", "Sludge S", "share", "R [t/yr]", "kind", "エラー", "警告"],
        ["a", 12500, None, 12500, "密閉", None, None],
        ["b", 4, 0, None, None, mock.ANY, None],
    ]
    assert sheet["F3"].value.startswith("S: ") and "12500" not in sheet["F3"].value  # no code, no hint
    assert (sheet["B2"].number_format, sheet["D2"].number_format) == ("#,##0", "#,##0.00")


@pytest.mark.parametrize("years", [pd.RangeIndex(2025, 2027), pd.period_range("2025", periods=2, freq="Y")])
def test_the_years_that_pandas_keeps_in_an_index_reach_a_parquet_table(batch, years):
    pd.DataFrame({"S": [8, 8]}, index=years.rename("year")).to_parquet("in.parquet")
    assert results(batch(None, "--set", "kind=heap", name="in.parquet")[1]) == [8, 12]


def test_parquet_keeps_its_types_and_its_empty_rows(batch):
    table = pl.DataFrame({"project": ["007", None], "S": [2, None], "permitted": [False, None]})
    table.write_parquet("in[1].parquet")
    batch(None, "--set", "S=9", name="in[1].parquet", output="out.parquet")
    written = pl.read_parquet("out.parquet")
    assert written.select(table.columns).equals(table)
    assert written["R [t/yr]"].to_list() == [2, 9]


@pytest.mark.parametrize("output", ["out.csv", "out.parquet", "out.xlsx"])
@pytest.mark.parametrize("header", ["S", "project,year,S\n"])
def test_a_table_of_no_rows(batch, tmp_path, header, output):
    assert batch(header, output=output)[0].status == 0
    assert (tmp_path / output).stat().st_size


@pytest.mark.parametrize(
    ("content", "names", "told"),
    [
        ("project,S,shar\na,1,1\n", {}, "in.csv:1:11: error[unknown-name]: shar"),
        (",S\n0,1\n", {}, "in.csv:1:1: error[wrong-shape]: column 1 has no header"),
        ("", {}, "in.csv: error[wrong-shape]: the table is empty"),
        (None, {}, "in.csv: error[missing-file]"),
        (b"PK\x03\x04\xff", {}, "in.csv: error[bad-encoding]"),
        ("S\n1\n", {"name": "in.parquet"}, "in.parquet: error[unreadable-file]"),
        ("S\n1\n", {"name": "in.ods"}, "in.ods: error[unsupported-format]"),
        ("S\n1\n", {"output": "out.pdf"}, "out.pdf: error[unsupported-format]"),
        ("S\n1\n", {"output": "none/out.csv"}, "none/out.csv: error[unwritable-file]"),
        ("S\n1\n", {"name": "in.txt", "output": "./in.txt"}, "in.txt: error[unwritable-file]"),
    ],
)
def test_refusals(batch, content, names, told):
    finished, rows = batch(content, **names)
    assert (finished.status, rows) == (1, None)
    assert finished.err.startswith(told)


def test_a_caveat_is_in_the_file_and_the_summary(tmp_path):
    text = "status: {en: A draft, ja: 草案}\nvariables: {R: {unit: t, equation: x}, x: {unit: t}}"
    (tmp_path / "m.yaml").write_text(methodology_text(text), encoding="utf-8")
    (tmp_path / "in.csv").write_text("x\n1\n")
    finished = cli(
        "batch", tmp_path / "m.yaml", tmp_path / "in.csv", "-o", tmp_path / "out.csv", "--lang", "ja"
    )
    assert "草案" in finished.err
    assert pl.read_csv(tmp_path / "out.csv")["status"].to_list() == ["草案"]


def test_a_folder_of_parts_gives_a_folder(batch, tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts/a.csv").write_text("project,year,S\na,2025,1\n")
    (tmp_path / "parts/b.csv").write_text("project,year,S\nb,2025,2\n")
    assert batch(None, name="parts", output="all.parquet")[0].status == 0
    assert pl.read_parquet("all.parquet")["R [t/yr]"].to_list() == [1, 2]
    assert "exists already" in batch(None, name="parts", output="all.parquet")[0].err
    (tmp_path / "parts/c.csv").write_text("project,year,S\na,2026,3\n")
    assert "also has rows in an earlier part" in batch(None, name="parts", output="split")[0].err
    assert not (tmp_path / "split").exists()


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_an_interrupted_run_leaves_the_old_output(plant_file, tmp_path, stop):
    (tmp_path / "in.csv").write_text("S\n" + "1.5\n" * 200_000)
    (tmp_path / "out.xlsx").write_text("old")
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "santei", "batch", plant_file, "in.csv", "-o", "out.xlsx"]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stderr=terminal,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        os.close(terminal)
        while process.poll() is None and not list(tmp_path.glob(".santei*/.santei*")):
            time.sleep(0.02)
        process.send_signal(stop)
    shown = os.read(screen, 4096).decode()
    os.close(screen)
    assert process.returncode == 128 + stop
    assert "-]   0%" in shown and "Traceback" not in shown
    assert sorted(file.name for file in tmp_path.iterdir()) == ["in.csv", "out.xlsx"]
    assert (tmp_path / "out.xlsx").read_text() == "old"


def test_a_stop_that_lands_where_nothing_can_be_raised_is_quiet(plant_file, tmp_path, monkeypatch):
    class Finalised:
        def __del__(self):
            signal.raise_signal(signal.SIGTERM)

    def evaluate(*arguments, real=Job.evaluate):
        Finalised()
        return real(*arguments)

    monkeypatch.setattr(Job, "evaluate", evaluate)
    monkeypatch.setattr(sys, "unraisablehook", tell := mock.Mock())
    (tmp_path / "in.csv").write_text("S\n1.5\n")
    assert cli("batch", plant_file, tmp_path / "in.csv", "-o", tmp_path / "out.csv").status == 143
    assert not tell.called and sys.unraisablehook is tell
    assert [file.name for file in tmp_path.iterdir()] == ["in.csv"]


def test_a_stop_while_the_work_folder_is_removed_leaves_none(batch, monkeypatch):
    def stopped(*_, real=shutil.rmtree, **__):
        monkeypatch.setattr(shutil, "rmtree", real)
        signal.raise_signal(signal.SIGTERM)

    monkeypatch.setattr(shutil, "rmtree", stopped)
    assert batch("S\n1.5\n")[0].status == 143  # and `batch` finds no draft
