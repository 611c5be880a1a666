"""Paths: the one name that a value has everywhere, such as ER or fuels.boiler.FC."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from santei.language.model import Model, Variable
from santei.problems import did_you_mean, refusal
from santei.text.numbers import normalise


class Target(NamedTuple):
    variable: Variable
    item: str | None

    @property
    def path(self) -> str:
        return self.variable.path(self.item)


def resolve(model: Model, path: str, *, suggest: bool = True) -> Target:
    """The variable and item that a path names. An item's own name may hold dots (No.1)."""
    if found := find(model, path):
        return found
    hint = (
        _suggestion(model, path) if suggest else None
    ) or f"`santei show {model.heading.id}` lists the names"
    raise refusal("unknown-name", f"{model.heading.id} has no such name", hint, path=path[:120])


def find(model: Model, path: str) -> Target | None:
    """As `resolve`, but None for an unknown path."""
    if found := _exact(model, path):
        return found
    head, dot, last = path.rpartition(".")
    return _exact(model, head + dot + normalise(last)) or _exact(model, normalise(path))


def is_known(model: Model, path: str) -> bool:
    """Whether a path names a value or a list."""
    return path in model.lists or find(model, path) is not None


def _exact(model: Model, path: str) -> Target | None:
    if variable := model.members[None].get(path):
        return Target(variable, None)
    for list_name in _lists_of(model, path):
        words = path[len(list_name) + 1 :].split(".")
        for cut in (-2, -1):  # W.initial, then W
            variable = model.members[list_name].get(".".join(words[cut:]))
            if variable and (item := ".".join(words[:cut]).strip()):
                return Target(variable, item)
    return None


def _lists_of(model: Model, path: str) -> Iterable[str]:
    return (name for name in model.lists if path.startswith(name + "."))


def _suggestion(model: Model, path: str) -> str | None:
    last, hint = path.rpartition(".")[2], None
    if (name := re.split(r"[\[(（]", path)[0].strip()) != path and find(model, name):
        return f"write {name} alone; a unit goes after the value, or in the unit column"
    if list_name := next(iter(_lists_of(model, path)), None):
        names = model.members[list_name]
        if last in names:
            hint = f"name the item too: {list_name}.NAME.{last}"
        hint = hint or did_you_mean(last, names, f"an item of {list_name} has {', '.join(names)}")
    elif path in model.lists:
        hint = f"this is a list; one of its values is {path}.NAME.{next(iter(model.members[path]), 'x')}"
    elif owners := [name for name in model.lists if path in model.members[name]]:
        hint = f"it belongs to each item of {' and of '.join(owners)}: {owners[0]}.NAME.{path}"
    elif "." in path and (meant := did_you_mean(path.partition(".")[0], model.lists)):
        hint = did_you_mean(path, (key for key in model.members[None] if "." in key), meant)
    known = [*model.members[None], *model.lists, "years"]
    return hint or did_you_mean(path, known)
