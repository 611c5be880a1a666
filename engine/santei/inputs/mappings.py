"""Inputs given as a mapping: a Python dict, or a YAML or JSON document."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from santei.inputs.draft import Draft, Entry, Series, limit_items, stop_if_many
from santei.inputs.headers import says_no_items
from santei.inputs.paths import find
from santei.inputs.years import as_year
from santei.language.model import INITIAL, Model
from santei.problems import Place, Problem, did_you_mean
from santei.text.documents import Document, written
from santei.units.registry import is_quantity

Keys = tuple[str | int, ...]

_DETAILS = ("value", "unit", "source", "uncertainty", "initial")
_PLAIN = (str, float, int, bool)


def read_mapping(
    model: Model, data: object, document: Document | None = None, keys: Keys = (), place: Place | None = None
) -> Draft:
    """Flatten a mapping of inputs. If it stands at `keys` of a document, problems get their places.

    Without a document, all that it holds is at `place`.
    """
    reader = _Reader(Draft(model, place), document)
    if document:
        reader.draft.place = document.place(*keys, key=True) if keys else Place(document.name)
    if isinstance(data, Mapping):
        reader.group("", data, keys)
    elif data is not None:
        reader.refuse("wrong-shape", "inputs are a mapping from names to values", "write S: 300 t/yr", keys)
    return reader.draft


class _Reader:
    def __init__(self, draft: Draft, document: Document | None) -> None:
        self.draft, self.document = draft, document

    def place(self, keys: Keys, key: bool = False) -> Place | None:
        return self.document.place(*keys, key=key) if self.document else self.draft.place

    def refuse(self, code: str, message: str, hint: str | None, keys: Keys, path: str | None = None) -> None:
        self.draft.problems.append(Problem(code, message, hint, self.place(keys, key=True), path))
        stop_if_many(self.draft.problems)

    def group(self, prefix: str, data: Mapping[Any, object], keys: Keys) -> None:
        draft = self.draft
        for name, raw in data.items():
            path, here = prefix + str(name).strip(), (*keys, name)
            if path in draft.model.lists:
                self.items(path, raw, here)
            elif path == "years":
                draft.years = None if _blank(raw) else Entry(raw, self.place(here))
            elif path == "project":
                draft.project = "" if raw is None else written(raw)
            elif type(raw) in _PLAIN or not any(use.prefix == path + "." for use in draft.model.uses):
                self.value(path, raw, here)
            elif isinstance(raw, Mapping):
                self.group(path + ".", raw, here)
            elif raw is not None:
                self.value(path, raw, here)

    def items(self, list_name: str, raw: object, keys: Keys) -> None:
        if _blank(raw):
            return
        hint = f"write {list_name}: [{{name: first, …}}, …], or [] if there is none"
        if isinstance(raw, str) and says_no_items(raw):
            raw = []
        if not isinstance(raw, list | tuple):
            self.refuse("wrong-shape", "expected a list of items", hint, keys, list_name)
            return
        limit_items(list_name, len(raw), self.place(keys, key=True))
        if not raw:
            self.draft.items.setdefault(list_name, {})
        names: set[str] = set()
        for index, item in enumerate(raw):
            here = (*keys, index)
            if not isinstance(item, Mapping) or isinstance(item.get("name"), Mapping | list):
                self.refuse(
                    "wrong-shape",
                    f"item {index + 1} is not a mapping with a plain name",
                    hint,
                    here,
                    list_name,
                )
                continue
            name = str(index + 1) if _blank(item.get("name")) else written(item["name"]).strip()
            if name in names:
                self.refuse(
                    "duplicate", f"two items are named {name}", "rename one", (*here, "name"), list_name
                )
                continue
            names.add(name)
            for key, value in item.items():
                if key != "name":
                    self.member(list_name, name, str(key).strip(), value, (*here, key))
            # An item with no name whose values are all blank is a template's sample, left as it was.
            if not item or not _blank(item.get("name")) or name in self.draft.items.get(list_name, ()):
                self.draft.add_item(list_name, name, None)
                self.draft.items[list_name][name] = self.place(here)

    def member(self, list_name: str, item: str, name: str, raw: object, keys: Keys) -> None:
        known = self.draft.model.members[list_name]
        if "." in name and name not in known:  # it would be taken for a part of the item's name
            hint = did_you_mean(name, known, f"an item of {list_name} has {', '.join(known)}")
            self.refuse("unknown-name", "an item has no such name", hint, keys, f"{list_name}.{item}.{name}")
        else:
            self.value(f"{list_name}.{item}.{name}", raw, keys)

    def value(self, path: str, raw: object, keys: Keys) -> None:
        if type(raw) not in _PLAIN and not find(self.draft.model, path):
            raw = None  # its name is the fault, whatever it holds
        if type(raw) not in _PLAIN and isinstance(raw, Mapping) and "initial" in raw:
            initial = (*keys, "initial")
            self.draft.give(
                path + INITIAL, self.read(path, raw["initial"], initial), self.place(initial, key=True)
            )
            raw = {key: value for key, value in raw.items() if key != "initial"}
        self.draft.give(path, self.read(path, raw, keys), self.place(keys, key=True))

    def read(
        self, path: str, raw: Any, keys: Keys, outer: Entry | None = None, depth: int = 0
    ) -> Entry | Series:
        """A value, or its series. `outer` holds the unit, source and uncertainty that stand around it."""
        place = self.place(keys)
        entry = replace(outer, place=place) if outer else Entry(None, place)
        if type(raw) in _PLAIN or not (isinstance(raw, Mapping) or _is_sequence(raw)):
            entry.raw = None if _blank(raw) else raw
            return entry
        if depth > 2:
            return self.unreadable("it is nested too deeply", "give a value, or one per year", keys, path)
        if not isinstance(raw, Mapping):
            listed = [self.single(path, each, (*keys, i), entry, depth) for i, each in enumerate(raw)]
            return Series(listed, place)
        for detail in ("unit", "source"):
            if not _blank(raw.get(detail)):
                setattr(entry, detail, written(raw[detail]).strip())
        if not _blank(raw.get("uncertainty")):
            entry.uncertainty, entry.uncertainty_place = (
                raw["uncertainty"],
                self.place((*keys, "uncertainty")),
            )
        by_year: dict[int, Entry] = {}
        for key in (key for key in raw if key not in _DETAILS[:-1]):
            if (year := as_year(key)) is None or year in by_year or "value" in raw:
                hint = "use value, unit, source, uncertainty and initial, or one key per year"
                return self.unreadable(
                    f"unexpected key {key}", did_you_mean(str(key), _DETAILS, hint), (*keys, key), path
                )
            by_year[year] = self.single(path, raw[key], (*keys, key), entry, depth)
        if not all(each.is_blank for each in by_year.values()):
            return Series(by_year, place)
        return self.read(path, raw.get("value"), (*keys, "value"), entry, depth + 1)

    def single(self, path: str, raw: object, keys: Keys, outer: Entry, depth: int) -> Entry:
        found = self.read(path, raw, keys, outer, depth + 1)
        if isinstance(found, Series):
            return self.unreadable("a year has several values", "give one value per year", keys, path)
        return found

    def unreadable(self, message: str, hint: str | None, keys: Keys, path: str) -> Entry:
        self.refuse("wrong-shape", message, hint, keys, path)
        return Entry(None, self.place(keys), refused=True)


def _blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def _is_sequence(raw: Any) -> bool:
    if is_quantity(raw):
        raw = raw.magnitude
    return isinstance(raw, list | tuple) or (isinstance(raw, np.ndarray) and raw.ndim > 0)
