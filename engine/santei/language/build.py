"""From a methodology's files to one flat model."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from santei.language import nodes
from santei.language.files import FileSet, Part
from santei.language.model import Citation, Condition, Heading, ItemList, Model, Note, Use, Variable
from santei.language.parser import KEYWORDS, NAME
from santei.language.symbols import parse_symbol
from santei.language.texts import Text
from santei.language.variables import bound, joined, read_expression, read_variable
from santei.problems import Problem, Problems, did_you_mean, refusal
from santei.text.documents import written

RESERVED = ("years", "year", "project", "name", "error")


def build_model(files: FileSet) -> Model:
    """The model of the opened files. Problems join `files.problems`, and what they spoil is left out."""
    problems, root = files.problems, files.parts[0]
    variables: dict[str, Variable] = {}
    for part in files.parts:
        problems += _bad_names(part)
        for name in part.data.get("tables", {}):
            part.find_table(name)
        for own_list, spec in [(None, part.data), *part.data.get("lists", {}).items()]:
            for name in spec["variables"]:
                variables |= {made.key: made for made in read_variable(part, name, own_list, problems)}
    for part in reversed(files.parts):  # innermost first, so that the outermost file has the last word
        _bind(part, variables, problems)
    conditions = {made.name: made for part in files.parts for made in _conditions(part, problems)}
    return Model(
        heading=read_heading(root.data),
        sha256=files.sha256(),
        document=root.document,
        results=tuple(_results(root, variables, problems)),
        variables=variables,
        lists={made.name: made for part in files.parts for made in _lists(part, problems)},
        tables=files.tables,
        conditions=conditions,
        notes=tuple(note for part in files.parts for note in _notes(part, problems)),
        uses=tuple(
            Use(part.prefix, read_heading(part.data), Text.read(part.use.get("description")))
            for part in files.parts[1:]
        ),
    )


def read_heading(data: dict[str, Any]) -> Heading:
    source = data.get("source", {})
    cited = source if isinstance(source, dict) else {"document": source}
    return Heading(
        id=written(data["id"]),
        version=written(data.get("version", "")),
        title=Text.read(data.get("title", data["id"])),
        description=Text.read(data.get("description")),
        source=Citation(
            Text.read(cited.get("publisher")),
            Text.read(cited.get("document")),
            written(cited.get("date", "")),
            cited.get("url", ""),
        ),
        status=Text.read(data.get("status")),
    )


def _bad_names(part: Part) -> Iterator[Problem]:
    lists = part.data.get("lists", {})
    taken: dict[str, str] = {}
    declared = [
        (group, name) for group in ("variables", "lists", "uses") for name in part.data.get(group, {})
    ]
    inner = [("lists", own, "variables", name) for own, spec in lists.items() for name in spec["variables"]]
    for keys in (*declared, *inner):
        name = keys[-1]
        if not NAME.fullmatch(name):
            code, message = "bad-name", "a name is letters, digits and _, and starts with no digit"
        elif name in RESERVED or name in KEYWORDS:
            code, message = "reserved-name", "this name is reserved"
        elif len(keys) == 2 and taken.setdefault(name, keys[0]) != keys[0]:
            code, message = "duplicate", f"this name already stands under {taken[name]}"
        else:
            continue
        yield Problem(code, message, "rename it", part.document.place(*keys, key=True), name)


def _bind(part: Part, variables: dict[str, Variable], problems: Problems) -> None:
    for name in part.use.get("with", {}):
        assert part.user is not None
        keys = ("uses", part.alias, "with", name)
        with problems.gather(part.user.document.place(*keys, key=True), part.prefix + name):
            if name not in part.variables:
                hint = did_you_mean(name, part.variables, "only a variable outside its lists can be set")
                raise refusal("unknown-name", f"{written(part.data['id'])} has no variable {name}", hint)
            variables[part.prefix + name] = bound(variables[part.prefix + name], part.user, keys)


def _results(root: Part, variables: dict[str, Variable], problems: Problems) -> Iterator[str]:
    for index, name in enumerate(root.data["results"]):
        with problems.gather(root.document.place("results", index), "results"):
            if variables[key := root.variable(name, ())].choices:
                raise refusal("type-mismatch", f"{name} is a choice", "a result is a quantity")
            yield key


def _lists(part: Part, problems: Problems) -> Iterator[ItemList]:
    for name, spec in part.data.get("lists", {}).items():
        if "index" in spec:
            with problems.gather(part.document.place("lists", name, "index"), name):
                parse_symbol(spec["index"])
        yield ItemList(
            name=part.prefix + name,
            prefix=part.prefix,
            place=part.document.place("lists", name, key=True),
            description=Text.read(spec.get("description")),
            ref=Text.read(spec.get("ref")),
            index=spec.get("index"),
            measures=tuple(spec.get("measures", ())),
            required=spec.get("required", False),
            confirm=spec.get("confirm", False),
        )


def _conditions(part: Part, problems: Problems) -> Iterator[Condition]:
    in_use = []
    link = part
    while link.user:
        if "when" in link.use:
            with problems.gather(path=f"uses.{link.alias}"):
                in_use.append(read_expression(link.user, ("uses", link.alias, "when"), None))
        link = link.user
    for name, spec in part.data.get("conditions", {}).items():
        with problems.gather(path=part.prefix + name):
            test = read_expression(part, ("conditions", name, "test"), None)
            for when in in_use:
                tree = nodes.Cases(when.tree, test.tree, nodes.Choice("true"))
                test = joined(tree, [when, test], test.place)
            description, ref = Text.read(spec.get("description")), Text.read(spec.get("ref"))
            yield Condition(part.prefix + name, description, ref, test)


def _notes(part: Part, problems: Problems) -> Iterator[Note]:
    data, lists = part.data, part.data.get("lists", {})
    known = {
        name: name for group in ("lists", "conditions", "tables", "uses") for name in data.get(group, {})
    }
    for own, spec in reversed(lists.items()):
        known |= {alias: f"{own}.{name}" for name in spec["variables"] for alias in (name, f"{own}.{name}")}
    known |= {name: name for name in part.variables}
    for index, note in enumerate(data.get("notes", ())):
        about = [note["about"]] if isinstance(note.get("about"), str) else note.get("about", [])
        for name in (name for name in about if name not in known):
            hint = did_you_mean(name, known, "name a variable, a list or a condition, or leave about out")
            place = part.document.place("notes", index, "about")
            problems.append(
                Problem("unknown-name", f"a note is about {name}, which does not exist", hint, place)
            )
        keys = tuple(part.prefix + known[name] for name in about if name in known)
        yield Note(keys or ((part.prefix[:-1],) if part.prefix else ()), Text.read(note["text"]))
