import datetime
import io
import zipfile
from contextlib import suppress

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from santei import limits
from santei.problems import SanteiError
from santei.text.sheets import read_sheets
from santei.text.workbooks import parse_workbook

SHEET = "xl/worksheets/sheet1.xml"


def written_by(fill):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        fill(book, book.add_worksheet("入力"))
    return file.getvalue()


SMALL = written_by(lambda book, sheet: sheet.write_row(0, 0, ["軽油", 1.5]))


def with_parts(changes):
    """The small workbook with some of its XML replaced."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(SMALL)) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(name, changes.get(name, old.read(name)))
    return file.getvalue()


def with_cells(cells):
    return with_parts({SHEET: f"<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>"})


def rows_of(data):
    return parse_workbook(data, "f.xlsx")[0].rows


def shown(data):
    """Each cell's text, with ! after it if it has a fault."""
    return [[cell.text + "!" * bool(cell.fault) for cell in row] for row in rows_of(data)]


@pytest.mark.parametrize(
    ("value", "form", "text"),
    [
        (2025, '0"年"', "2025 年"),
        (1200, "#,##0", "1200"),
        (1.234, "0.0", "1.234"),
        (1.5e-9, "0.00E+00", "1.5e-9"),
        (0, "General", "0"),
        (-5, "[Red]General", "-5"),
        (0.45, 9, "45 %"),
        (0.07, "0.0%", "7 %"),
        (1, "0%;[Red]-0%", "100 %"),
        (0, "0%", "0 %"),
        (45, '0"%"', "45 %"),
        (45, "0\\%", "45 %"),
        (45, "0_%", "45"),
        (3, '0" m3/day"', "3 m3/day"),
        (45717, 14, "2025-03-01!"),
        (45717, 56, "2025-03-01!"),
        (45717, '[$-411]ggge"年"', "2025-03-01!"),
        (45717.5, "[h]", "2025-03-01 12:00!"),
        (True, "General", "true"),
        (" 12,500 ", "0%", "12,500"),
    ],
)
def test_values_under_their_formats(value, form, text):
    data = written_by(lambda book, sheet: sheet.write(0, 0, value, book.add_format({"num_format": form})))
    assert shown(data) == [[text]]
    assert rows_of(data)[0][0].number == (type(value) in (int, float) and not text.endswith("!"))


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("<c><v>0.45000000000000001</v></c>", "0.45"),
        ("<c><f>1+2</f><v>3</v></c>", "3"),
        ("<c><f>1+2</f></c>", "=1+2!"),
        ("<c><f>1+2</f><v/></c>", "=1+2!"),
        ('<c t="str"><f>A9</f></c>', "=A9!"),
        ('<c t="str"><f>""</f><v></v></c>', ""),
        ('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!!"),
        ('<c t="d"><v>2025-03-01</v></c>', "2025-03-01!"),
        ("<c><v>NaN</v></c>", "NaN!"),
        ('<c t="inlineStr"><is><r><t>CO</t></r><r><t>2_x000D_</t></r></is></c>', "CO2"),
    ],
)
def test_stored_forms(cell, text):
    assert shown(with_cells(cell + "<c><v>1</v></c>")) == [[text, "1"]]


def test_the_zero_that_a_library_stores_for_a_formula_is_no_value():
    assert shown(written_by(lambda book, sheet: sheet.write_row(0, 0, ["=1+2", 0]))) == [["=1+2!", "0"]]


def test_a_calculated_zero_is_a_value():
    with zipfile.ZipFile(io.BytesIO(SMALL)) as archive:
        book = archive.read("xl/workbook.xml").replace(b'fullCalcOnLoad="1"', b"")
    sheet = "<worksheet><sheetData><row><c><f>1-1</f><v>0</v></c></row></sheetData></worksheet>"
    assert shown(with_parts({"xl/workbook.xml": book, SHEET: sheet})) == [["0"]]


def test_furigana_are_left_out():
    strings = "<sst><si><t>軽油</t><rPh><t>ケイユ</t></rPh></si></sst>"
    assert shown(with_parts({"xl/sharedStrings.xml": strings})) == [["軽油", "1.5"]]


def test_a_decimal_comma_in_text_casts_doubt_on_text_alone():
    data = written_by(lambda book, sheet: sheet.write_row(0, 0, ["0,5", "12,500", 1.234]))
    assert shown(data) == [["0,5", "12,500!", "1.234"]]


def test_merged_cells():
    def fill(book, sheet):
        plain = book.add_format()
        sheet.merge_range("A1:D1", "Title", plain)
        sheet.write_column("A2", ["S", "T"])
        sheet.merge_range("B2:C2", 300, plain)
        sheet.merge_range("D2:D3", "kg", plain)
        sheet.merge_range("B3:C3", "", plain)
        sheet.write("C3", "hidden")

    assert shown(written_by(fill)) == [
        ["Title", "!", "!", "!"],
        ["S", "300", "300!", "kg"],
        ["T", "", "", "kg"],
    ]


def test_sheets_and_places(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet("入力")
    sheet["A3"], sheet["AB3"], sheet["B1000000"] = "S", datetime.date(2025, 3, 1), "=1+2"
    book.save(tmp_path / "a.xlsx")
    empty, read = read_sheets(tmp_path / "a.xlsx")
    assert (empty.rows, read.name, len(read.rows)) == ([], "入力", 2)
    place = read.rows[0][27].fault.place
    assert (place.sheet, place.cell, place.excerpt) == ("入力", "AB3", "S | 2025-03-01")
    assert read.rows[1][1].fault.place.cell == "B1000000"


def test_vast_ranges_cost_nothing():
    rows = '<sheetData><row r="1"><c r="A1"><v>1</v></c></row></sheetData>'
    vast = 'ref="A1:XFD1048576"'
    sheet = f"<worksheet><dimension {vast}/>{rows}<mergeCells><mergeCell {vast}/></mergeCells></worksheet>"
    assert shown(with_parts({SHEET: sheet})) == [["1"]]


def test_limits(monkeypatch):
    def fill(book, sheet):
        sheet.write_column("A1", range(200))
        sheet.write("XFD7", "stray")

    with pytest.raises(SanteiError, match=r"入力!XFD7: error\[limit\]"):
        rows_of(written_by(fill))
    with pytest.raises(SanteiError, match="depth of nesting"):
        rows_of(with_cells("<a>" * 100))
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", 1000)
    with pytest.raises(SanteiError, match="unpacked size"):
        rows_of(SMALL)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "damaged"),
        (b"name,value\n", "end its name in .csv"),
        (SMALL[:-200], "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "without a password"),
        (with_cells("<c>"), "damaged"),
        (with_cells('<c t="s"><v>9</v></c>'), "damaged"),
        (with_parts({SHEET: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
    ],
    ids=["empty", "text", "cut", "encrypted", "bad XML", "no such string", "entities"],
)
def test_unreadable(data, words):
    with pytest.raises(SanteiError, match="bad-workbook") as caught:
        rows_of(data)
    assert words in str(caught.value)


@given(st.integers(0, len(SMALL) - 1), st.integers(0, 255))
def test_a_damaged_byte_never_changes_a_value(position, byte):
    with suppress(SanteiError):
        assert shown(SMALL[:position] + bytes([byte]) + SMALL[position + 1 :]) == [["軽油", "1.5"]]


@given(st.sampled_from(["n", "s", "b", "e", "d", "str", "?"]), st.text("0123456789.-e_xnaif ", max_size=8))
def test_any_cell_gives_a_sheet_or_a_problem(kind, value):
    with suppress(SanteiError):
        assert len(rows_of(with_cells(f'<c t="{kind}"><v>{value}</v></c>'))) <= 1
