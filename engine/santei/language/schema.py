"""Validation against the JSON Schemas, with messages for people."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from santei.language.library import shipped
from santei.problems import Problem, Problems, SanteiError, did_you_mean
from santei.text.documents import Document, written

_TYPE_NAMES = {
    "string": "a text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "array": "a list",
    "object": "a mapping",
    "null": "null",
}


def validate(document: Document, schema: str, problems: Problems) -> None:
    """Raise if the document's shape is wrong. Unknown keys only join `problems`, as the rest can be read."""
    found = [p for error in _validator(schema).iter_errors(document.data) for p in _told(error, document)]
    if any(problem.code != "unknown-key" for problem in found):
        raise SanteiError(found)
    problems += found


@cache
def _validator(name: str) -> Draft202012Validator:
    return Draft202012Validator(_inlined(_schema(f"{name}.schema.json"), f"{name}.schema.json"))


@cache
def _schema(file: str) -> Any:
    return json.loads((shipped("schemas") / file).read_text(encoding="utf-8"))


def _inlined(schema: Any, file: str) -> Any:
    """A schema with its references resolved: it validates several times faster and fetches nothing."""
    if not isinstance(schema, dict):
        return schema
    own = {key: _inlined(value, file) for key, value in schema.items() if key not in ("$ref", "$defs")}
    if "$ref" not in schema:
        return own
    other, _, pointer = schema["$ref"].partition("#")
    target = _schema(other or file)
    for key in filter(None, pointer.split("/")):
        target = target[key]
    return _inlined(target, other or file) | own


def _told(error: ValidationError, document: Document) -> Iterator[Problem]:
    keys = tuple(error.absolute_path)
    path = ".".join(str(key + 1 if isinstance(key, int) else key) for key in keys) or None
    schema: Any = error.schema
    given: Any = error.instance
    if error.validator == "additionalProperties":
        known = schema["properties"]
        for key in (key for key in given if key not in known):
            hint = did_you_mean(key, known, f"the keys here are {', '.join(known)}")
            yield Problem(
                "unknown-key", f"unknown key {key}", hint, document.place(*keys, key, key=True), path
            )
    elif error.validator == "required":
        for key in (key for key in schema["required"] if key not in given):
            hint = f"add it. {schema.get('properties', {}).get(key, {}).get('description', '')}".strip()
            yield Problem(
                "missing-key", f"the key {key} is missing", hint, document.place(*keys, key=True), path
            )
    else:
        yield Problem(
            "wrong-shape", _expectation(error), schema.get("description"), document.place(*keys), path
        )


def _expectation(error: ValidationError) -> str:
    wanted: Any = error.validator_value
    given = error.instance
    shown = {dict: "a mapping", list: "a list", type(None): "nothing"}.get(type(given)) or written(given)[:40]
    match error.validator:
        case "type" if given is None:
            return "it is blank; fill it in, or remove the key"
        case "type":
            names = [_TYPE_NAMES[name] for name in ([wanted] if isinstance(wanted, str) else wanted)]
            return f"expected {' or '.join(names)}, not {shown}"
        case "const":
            if shown == str(wanted):
                return f"write {wanted} without quotes"
            return f"this version of santei reads {wanted} here, not {shown}"
        case "enum":
            return f"expected one of {', '.join(map(str, wanted))}, not {shown}"
        case "minItems" | "minProperties":
            return "this cannot be empty"
        case "uniqueItems":
            return "an entry stands twice"
    return f"{shown} is not allowed here"
