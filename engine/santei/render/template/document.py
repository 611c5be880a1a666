"""A template as YAML."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping

import wcwidth

from santei.inputs.draft import Entry, Series
from santei.inputs.headers import HEADERS
from santei.language.texts import Text
from santei.render.template.form import SAMPLE_ITEM, Field, Form, Listing, listed_choices, sentences
from santei.text.documents import written

_WIDTH = 110
_PLAIN = re.compile(r"(?!null$)-?\w[\w./%°-]*(?: [\w./%°-]+)*", re.IGNORECASE).fullmatch
# What YAML allows in a file only as an escape.
_UNWRITABLE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_GUIDE = (
    Text(
        "Write each value after its colon. A bare number is in the unit shown; any other unit is converted.",
        "コロンの後に半角スペースを入れて値を記入します。単位を省くと、表示の単位とみなします。",
    ),
    Text(
        "A blank is not given, never 0. To cite a source: {value: 45 %, source: Lab 12, uncertainty: 5 %}",
        "空欄は 0 ではなく未入力です。出典を付ける例: {value: 45 %, source: 分析報告書, uncertainty: 5 %}",
    ),
)
_BY_YEAR = Text(
    "For one value in all years, write it after the name and delete the years under it",
    "全年で同じ値なら、名前の後に記入し、その下の年の行を削除します",
)
_ITEMS = Text("Copy the item for each one", "項目は必要な数だけ複製します")
_NONE = Text("If there is none, write {}: []", "該当がなければ、項目を削除して {}: [] と書きます")


def template_yaml(form: Form) -> str:
    lang = form.lang
    lines = [line for text in (form.title, form.model.status.get(lang)) for line in _comment(text)]
    guide = [*_GUIDE, _BY_YEAR] if len(form.years) > 1 else _GUIDE
    lines += [line for text in guide for line in _comment(text.get(lang))]
    lines += ["", f"project: {_scalar(form.project)}", *_comment(form.years_description)]
    lines.append(f"years: {list(form.years) or ''}")
    for block in form.blocks():
        if isinstance(block, Listing):
            lines += _listing(form, block)
        else:
            lines += ["", f"# ---- {block[0].value.get(lang)} ----"]
            lines += [line for field in block[1] for line in ("", *_field(form, field, ""))]
    return "".join(line.rstrip() + "\n" for line in lines)


def _listing(form: Form, listing: Listing) -> Iterator[str]:
    name = listing.name
    yield from ("", f"# ---- {name} ----", "", *_comment(listing.description))
    none = "" if listing.is_required else _NONE.get(form.lang).format(name)
    yield from _comment(sentences(form.lang, _ITEMS.get(form.lang), none))
    yield f"{name}: {'' if listing.items else '[]'}"
    for index, (item, fields) in enumerate(listing.items.items()):
        # Without a name, an item that is left blank is no item.
        yield f"  - name: {'' if (index, item) == (0, SAMPLE_ITEM) else _scalar(item)}"
        for field in fields:
            yield from _field(form, field, "    ")


def _field(form: Form, field: Field, indent: str) -> Iterator[str]:
    variable, lang = field.variable, form.lang
    yield from _comment(field.description, indent)
    if choices := variable.choices:
        listed = listed_choices(choices, lang)
        yield from _comment(f"{HEADERS['choices'].get(lang).capitalize()}: {listed}", indent, r"(?<=\| )")
    if field.default:
        yield from _comment(f"{HEADERS['default'].get(lang).capitalize()}: {field.default}", indent)
    name = variable.name if variable.list_name else variable.key
    line = f"{indent}{name}: {_value(field.given, form.years)}"
    yield f"{line:<36}  # {field.unit}" if field.unit else line
    if (
        len(form.years) > 1
        and not (field.given or variable.rule)
        and variable.unit
        and variable.unit.is_yearly
    ):
        yield from (f"{indent}  {year}:" for year in form.years)


def _value(given: Entry | Series | None, years: tuple[int, ...]) -> str:
    if given is None:
        return ""
    if isinstance(given, Series):
        by_year = given.by_year(years)
        return "{" + ", ".join(f"{year}: {_value(entry, years)}" for year, entry in by_year.items()) + "}"
    details = {
        "value": given.raw,
        "unit": given.unit,
        "source": given.source,
        "uncertainty": given.uncertainty,
    }
    details = {key: detail for key, detail in details.items() if detail not in (None, "")}
    return flow(given.raw if list(details) == ["value"] else details)


def flow(data: object) -> str:
    """A scalar, or a mapping of them, on one line."""
    if isinstance(data, Mapping):
        return "{" + ", ".join(f"{key}: {flow(value)}" for key, value in data.items()) + "}"
    return _scalar(written(data))


def _scalar(text: str) -> str:
    if not text or _PLAIN(text):
        return text
    return _UNWRITABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))


def _comment(text: str, indent: str = "", breaks: str = "(?<=[ 。])") -> list[str]:
    """A text as comment lines, broken only where the pattern `breaks` matches."""
    lines = [""]
    for piece in re.split(breaks, _UNWRITABLE.sub(" ", sentences("en", text))):
        if lines[-1] and wcwidth.width(f"{indent}# {lines[-1]}{piece}".rstrip()) > _WIDTH:
            lines.append("")
        lines[-1] += piece
    return [f"{indent}# {line}" for line in lines if line]
