"""The headers of a table with a column per variable, as a batch and a list of items are."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from santei.inputs import contents
from santei.inputs.ledger import REMARK, not_read, some, unit_in_doubt
from santei.inputs.names import InputNames
from santei.inputs.paths import Target
from santei.language.model import Kind, Model, Variable
from santei.messages import OR, Message, listing, phrase
from santei.problems import Place, Problem, Problems, SanteiError, described, refusal
from santei.text.cells import split_unit
from santei.units.captions import caption_unit, is_unit, lone_unit, stated_unit
from santei.units.columns import row_index
from santei.units.values import conversion

YEAR = "year"
# Such a column is for the variable beside it, so a table may have several.
OF_A_NEIGHBOUR = ("unit", "uncertainty")
SAMPLE_ROWS = 200  # by these, a column with an unknown header is judged
_MOST_NAMED = 5
_SUGGESTIONS = 30  # looking for the nearest name is slow


@dataclass(frozen=True, slots=True)
class Header:
    text: str  # as written
    path: str  # or the key of a label such as year; that of a column which is not read begins with #
    target: Target | None = None
    unit: str = ""
    place: Place | None = None

    @property
    def is_read(self) -> bool:
        return not self.path.startswith(REMARK)

    @property
    def is_unknown(self) -> bool:
        """Whether it is not read, though it lacks the # that marks a remark."""
        return not self.is_read and not self.text.startswith(REMARK)


@dataclass(frozen=True)
class HeaderVocabulary:
    """What may head a column: a variable, or a word that `label` gives the key of. `labels` are the keys."""

    names: InputNames
    label: Callable[[str], str | None]
    labels: tuple[str, ...]

    def header(self, text: str, place: Place | None = None) -> Header | None:
        if text not in self.names.variables and (key := self.label(text)):
            return Header(text, key, place=place)
        if found := self.names.find(text):
            return Header(text, found[0].path, *found, place)
        return None

    def without_column(self, headers: Sequence[Header]) -> list[Variable]:
        """The inputs that none of these headers names."""
        taken = {each.target.variable for each in headers if each.target}
        return [
            each
            for each in self.names.variables.values()
            if each not in taken and each.kind is not Kind.COMPUTED
        ]

    def meant(self, text: str) -> str | None:
        """The header that an unknown one is too near to for its column to be passed over."""
        near = (
            key
            for key in self.labels
            if self.label(split_unit(text)[0]) == key or contents.is_near(contents.fold(text), key)
        )
        return next(near, None) or self.names.meant(text)


def read_column_headers(
    vocabulary: HeaderVocabulary,
    texts: Sequence[str],
    places: Sequence[Place | None],
    sample: Callable[[int], Sequence[str]],
) -> list[Header]:
    """What each column holds; `sample` gives some of a column's cells. A slip is raised."""
    headers: list[Header] = []
    for text, place in zip(map(str.strip, texts), places, strict=True):
        header = None if text.startswith(REMARK) else vocabulary.header(text, place)
        while not header and any(text == other.text for other in headers):  # two columns of remarks
            text += "_"
        headers.append(header or Header(text, REMARK + text, place=place))
    problems, paths = Problems(), set[str]()
    for position, header in enumerate(headers):
        with problems.gather(header.place):
            if header.path in paths and (header.target or header.path not in OF_A_NEIGHBOUR):
                raise refusal("duplicate", phrase("it has two columns"), phrase("keep one"), path=header.path)
            paths.add(header.path)
            check_unit(vocabulary.names.model, header)
            is_source = header.path == "source" and not header.target
            if (header.is_unknown or is_source) and len(problems) < _SUGGESTIONS:
                cells = list(dict.fromkeys(filter(None, map(str.strip, sample(position)))))[:50]
                if header.is_unknown:
                    _check_remark(vocabulary, header.text, headers, cells)
                _check_stray_units(header, headers, cells)
    problems.raise_errors()
    return headers


def with_unit(header: Header, unit: str) -> Header:
    """A header with a unit that stands apart from it."""
    return replace(header, text=f"{header.text} [{unit}]", unit=unit)


def check_unit(model: Model, header: Header) -> None:
    if not (header.target and header.unit):
        return
    problems = Problems()
    with problems.gather(header.place, header.path):
        if header.target.variable.unit is None:
            hint = phrase("remove [{unit}]", unit=header.unit)
            raise refusal("unit-mismatch", phrase("a choice has no unit"), hint)
        takers = model.with_other_units(header.target.variable)
        if not any(contents.fits(header.unit, each) for each in takers):
            conversion(header.unit, header.target.variable.unit)
    problems.raise_errors()


def unread_columns(headers: Sequence[Header]) -> list[Problem]:
    """The one warning that names the columns which are not read, if any lacks the # that says so."""
    unread = [header for header in headers if header.is_unknown]
    if not unread:
        return []
    message = phrase(
        "these columns are not read: {headers}", headers=some((each.text for each in unread), 30)
    )
    return [not_read(message, phrase("begin a header with # to say that it is a remark"), unread[0].place)]


def check_index(vocabulary: HeaderVocabulary, headers: Sequence[Header], frame: object) -> None:
    """Refuse a pandas index that holds a variable's choices, but has no name to say so."""
    index = row_index(frame)
    for position in (at for at, name in enumerate(() if index is None else index.names) if name is None):
        labels = [str(label) for label in index.get_level_values(position)[:SAMPLE_ROWS]]
        for variable in vocabulary.without_column(headers):
            if holds_choices(variable, labels):
                message = phrase("the frame's index holds its choices, but has no name")
                hint = phrase("name the index with rename_axis, or drop it with reset_index(drop=True)")
                raise refusal("bad-header", message, hint, path=variable.key)


def holds_choices(variable: Variable, cells: Sequence[str]) -> bool:
    """Whether each cell is one of a variable's choices. Numbers, and yes and no, could be anything's."""
    choices = variable.choices
    if not cells or not choices or choices.is_boolean:
        return False
    return all(not contents.is_number(cell) and choices.find(cell) is not None for cell in cells)


def _check_remark(vocabulary: HeaderVocabulary, text: str, headers: list[Header], cells: list[str]) -> None:
    """Refuse an unknown column that looks like an input's, by its header or by what it holds."""
    meant, alike = vocabulary.meant(text), list[Variable]()
    if not contents.is_remark_label(text) and not contents.is_serial_label(text):
        alike = [each for each in vocabulary.without_column(headers) if _could_be(each, text, cells)]
    if meant == split_unit(text)[0]:
        hint = phrase("give it with the other inputs, or in the table of its own list")
        raise refusal("unknown-name", phrase("it cannot be a column of this table"), hint, path=text[:120])
    if meant or alike or not any(each.is_read for each in headers):
        hint = _hint(meant, [each for each in alike if _is_part_of_description(each, text)] or alike)
        raise refusal("unknown-name", phrase("no input has this name"), hint, path=text[:120])


def _check_stray_units(column: Header, headers: list[Header], cells: list[str]) -> None:
    """Refuse a column of remarks or sources that holds a unit which may be meant for another column."""
    text = column.text
    read_unit = lone_unit if column.is_read or contents.is_serial_label(text) else stated_unit
    in_header = caption_unit(text) or (None if cells else lone_unit(text))
    for stated in filter(None, [in_header, *map(read_unit, cells)]):
        for header in headers:
            if header.target is None:
                continue
            variable = header.target.variable
            if header.unit:
                is_in_doubt = stated in cells and stated != header.unit and contents.fits(stated, variable)
            else:
                is_in_doubt = contents.rescales(stated, variable)
            if is_in_doubt:
                doubt = unit_in_doubt(stated, header.path)
                raise SanteiError([replace(doubt, code="bad-header", path=text[:120])])


def _could_be(variable: Variable, text: str, cells: list[str]) -> bool:
    """Whether a column looks like a variable's, by its unit, a part of its description, or its choices."""
    if variable.choices:
        return holds_choices(variable, cells)
    unit = split_unit(text)[1]
    if is_unit(unit) and contents.fits(unit, variable):
        return True
    return any(map(contents.is_number, cells)) and _is_part_of_description(variable, text)


def _is_part_of_description(variable: Variable, text: str) -> bool:
    name = contents.fold(split_unit(text)[0])
    is_telling = len(name) >= (6 if name.isascii() else 3)
    return is_telling and any(name in contents.fold(each) for each in variable.description.spellings)


def _hint(meant: str | None, alike: list[Variable]) -> Message:
    """The nearest name; or else all that fit, since a wet and a dry mass may fit alike."""
    if not (meant or alike):
        return phrase("head each column with the name of an input; `santei show` lists them")
    names = [described(each.local_name, each.description) for each in alike[:_MOST_NAMED]]
    is_enough = meant and all(each.name != meant for each in alike)
    return phrase(
        "did you mean {name}? To have the column passed over, begin its header with #",
        name=meant if is_enough else listing(names, OR),
    )
