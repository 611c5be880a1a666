"""A template for a batch: a column for each input, and a row to fill in for each project."""

from __future__ import annotations

from wcwidth import wcswidth

from santei.batch.headers import LABEL_TITLES, PROJECT
from santei.inputs.column_headers import YEAR
from santei.inputs.headers import HEADERS
from santei.inputs.names import InputNames
from santei.messages import phrase, phrase_in
from santei.needs.form import Field, FieldGroup, Form
from santei.needs.wording import column_title, period_rows
from santei.render.template.fields import asked_unit, flattened, set_entries, typed_with_unit
from santei.render.template.prose import sentences
from santei.render.template.sheet import csv_bytes
from santei.render.workbook.guidance import Area, Guidance
from santei.render.workbook.page import FIRST_ROW, Book, SheetNames, entry_look
from santei.text.formulas import as_text

_PREPARED_ROWS = 200
_GUIDE = phrase(
    "Fill in a row for each project, or for each of its years. A blank is not given, never 0. "
    "Delete the columns that you do not need, and change the unit in a header if yours differs."
)


def batch_csv(form: Form, lang: str) -> bytes:
    (titles, *rows), names = _rows(form, lang), InputNames(form.model)
    return csv_bytes([[_in_one_line(title, names) for title in titles], *rows])


def batch_xlsx(form: Form, lang: str) -> bytes:
    book, (headers, *rows) = Book(form.model.heading.id, lang, SheetNames()), _rows(form, lang)
    page = book.page(phrase_in("a sheet", "Projects").get(lang), is_calculated=False)
    page.widths([_width(header) for header in headers])
    page.header(0, headers, freeze=1)
    guidance, fields = Guidance(book, form.model), _fields(form, form.groups)
    first, count = len(headers) - len(fields), max(_PREPARED_ROWS, len(rows))
    for column, variable in enumerate([*[None] * first, *(field.variable for field in fields)]):
        for number in range(count):
            page.text(
                number + 1, column, rows[number][column] if number < len(rows) else "", entry_look(variable)
            )
    for column, field in enumerate(fields, first):
        page.tip(0, column, sentences(lang, *field.notes))
        cells = Area(page, (1, column), (count, column))
        guidance.add_entry(cells, field.variable, field.item, is_column=True)
        guidance.grey_unless(cells, field.when, field.item)
    _write_guide(book, form, lang)
    guidance.finish()
    return book.close()


def _write_guide(book: Book, form: Form, lang: str) -> None:
    page = book.page(phrase_in("a sheet", "Columns").get(lang))
    page.widths([36, 70, 50])
    page.title(form.title(lang), _GUIDE.get(lang))
    page.header(
        FIRST_ROW - 1, [HEADERS[role].get(lang) for role in ("name", "description", "default")], freeze=0
    )
    row = FIRST_ROW
    for group in form.groups:
        page.band(row, group.heading.get(lang))
        row += 1
        for field in _fields(form, [group]):
            texts = (_header(form, field), sentences(lang, *field.notes), sentences(lang, field.default))
            for column, text in enumerate(texts):
                page.text(row, column, text)
            row += 1


def _fields(form: Form, groups: list[FieldGroup]) -> list[Field]:
    return [each for group in groups for each in flattened(form, group.fields) if isinstance(each, Field)]


def _header(form: Form, field: Field) -> str:
    return column_title("", field.path, asked_unit(form, field))


def _title(form: Form, field: Field, lang: str) -> str:
    """A header; in another language than English, with the description on a line above it."""
    description = "" if lang == "en" else field.variable.description.get(lang)
    return column_title(description, field.path, asked_unit(form, field))


def _in_one_line(title: str, names: InputNames) -> str:
    """A header for a CSV file. Its description is dropped if it would not be read back with it."""
    line, path = title.replace("\n", " "), title.rpartition("\n")[2]
    return line if names.find(as_text(line)) == names.find(path) else path


def _width(title: str) -> int:
    """A column's width: its path on one line, and its description on about three."""
    description, _, path = title.rpartition("\n")
    return max(16, wcswidth(path) + 2, min(wcswidth(description) // 3 + 2, 36))


def _rows(form: Form, lang: str) -> list[list[str]]:
    """The header, and a first project if anything of it was set."""
    fields = _fields(form, form.groups)
    dates = list(period_rows(form.model, form.period)) if form.period else []
    keys = [PROJECT, *(name for name, *_ in dates), *([YEAR] if form.years else [])]
    titles = [LABEL_TITLES[key].get(lang) if key in LABEL_TITLES else key for key in keys]
    rows = [[*titles, *(_title(form, field, lang) for field in fields)]]
    if form.years or form.project or any(field.given for field in fields):
        for year in form.years or (None,):
            labels = [
                form.project or "1",
                *(text for *_, text in dates),
                *([] if year is None else [str(year)]),
            ]
            rows.append([*labels, *(_cell(form, field, year, lang) for field in fields)])
    return rows


def _cell(form: Form, field: Field, year: int | None, lang: str) -> str:
    entries = set_entries(form, field)
    entry = entries.get(year) or entries.get(None)
    return typed_with_unit(field, entry, lang) if entry else ""
