"""The files of one methodology (its own, those that it uses, and shared tables) and the names in each."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from santei import limits
from santei.language.library import Library
from santei.language.model import Table
from santei.language.schema import validate
from santei.language.tables import read_table
from santei.problems import Problems, SanteiError, did_you_mean, refusal
from santei.text.documents import Document, read_document

_TABLE_MEASURE = "amount"


@dataclass
class FileSet:
    """Reads each file once, and remembers all of them for the hash."""

    library: Library
    problems: Problems
    documents: dict[Path, Document] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    parts: list[Part] = field(default_factory=list)
    _table_names: dict[Path, str] = field(default_factory=dict)
    _variable_count: int = 0

    def read(self, path: Path, schema: str) -> Document:
        document = self.documents.get(path.absolute()) or read_document(path)
        self._variable_count += _count_variables(document.data)
        if self._variable_count > limits.VARIABLES:  # before validating, which takes far longer
            place = document.place("variables", key=True)
            raise limits.exceeded(
                "the number of variables", limits.VARIABLES, "use a list for what repeats", place
            )
        validate(document, schema, self.problems)
        return self.documents.setdefault(path.absolute(), document)

    def open(self, path: Path, user: Part | None = None, alias: str = "") -> Part:
        """A methodology's file, with all that it uses."""
        part = Part(self, path, self.read(path, "methodology"), user, alias)
        self.parts.append(part)
        unreadable = Problems()
        for name, use in part.data.get("uses", {}).items():
            if len(self.parts) > limits.USED_FILES:
                raise limits.exceeded("the number of used methodologies", limits.USED_FILES, "use fewer")
            with unreadable.gather(part.document.place("uses", name, "methodology"), f"uses.{name}"):
                used = self.library.find(use["methodology"], path.parent)
                _refuse_cycle(part, used)
                part.used[name] = self.open(used, part, name)
        unreadable.raise_errors()
        return part

    def shared_table(self, path: Path, part: Part) -> Table:
        if (resolved := path.resolve()) not in self._table_names:
            taken = path.stem in self.tables or path.stem in self.parts[0].data.get("tables", {})
            name = part.prefix + path.stem if taken else path.stem
            self.tables[name] = read_table(name, self.read(path, "table"), (), part.measures, self.problems)
            self._table_names[resolved] = name
        return self.tables[self._table_names[resolved]]

    def sha256(self) -> str:
        own, *others = (document.text for document in self.documents.values())
        return hashlib.sha256("\0".join([own, *sorted(set(others))]).encode()).hexdigest()


@dataclass
class Part:
    """One methodology file under its prefix. It resolves the names that its expressions use."""

    files: FileSet
    path: Path
    document: Document
    user: Part | None
    alias: str
    used: dict[str, Part] = field(default_factory=dict)

    @property
    def data(self) -> Any:
        return self.document.data

    @cached_property
    def prefix(self) -> str:
        return f"{self.user.prefix}{self.alias}." if self.user else ""

    @property
    def use(self) -> Any:
        """The entry of `uses` that brought this file in."""
        return self.user.data["uses"][self.alias] if self.user else {}

    @cached_property
    def measures(self) -> tuple[str, ...]:
        declared = (name for spec in self.data.get("lists", {}).values() for name in spec.get("measures", ()))
        return tuple(dict.fromkeys([_TABLE_MEASURE, *declared]))

    @cached_property
    def variables(self) -> dict[str, str]:
        """The keys of the variables outside lists, by the names that this file has for them."""
        inner = (f"{alias}.{name}" for alias, part in self.used.items() for name in part.variables)
        return {name: self.prefix + name for name in (*self.data["variables"], *inner)}

    @cached_property
    def lists(self) -> dict[str, Any]:
        """Each list that this file can name, by its key."""
        own = {self.prefix + name: spec for name, spec in self.data.get("lists", {}).items()}
        return own | {key: spec for part in self.used.values() for key, spec in part.lists.items()}

    def variable(self, name: str, open_lists: tuple[str, ...]) -> str:
        for list_name in reversed(open_lists):
            if name in self.lists[list_name]["variables"]:
                return f"{list_name}.{name}"
        if name in self.variables:
            return self.variables[name]
        raise self._unknown(name, open_lists)

    def item_list(self, name: str) -> str:
        if self.prefix + name not in self.lists:
            known = [key.removeprefix(self.prefix) for key in self.lists]
            hint = did_you_mean(name, known, "declare it under lists")
            raise refusal("unknown-name", f"there is no list {name}", hint)
        return self.prefix + name

    def table(self, name: str, column: str) -> str:
        table = self.find_table(name)
        if column not in table.columns:
            hint = did_you_mean(column, table.columns, f"its columns are {', '.join(table.columns)}")
            raise refusal("unknown-name", f"the table {name} has no column {column}", hint)
        return table.name

    def find_table(self, name: str) -> Table:
        files, inline = self.files, self.data.get("tables", {})
        if name in inline:
            if (key := self.prefix + name) not in files.tables:
                keys = ("tables", name)
                files.tables[key] = read_table(key, self.document, keys, self.measures, files.problems)
            return files.tables[key]
        if path := files.library.table(name, self.path.parent):
            return files.shared_table(path, self)
        known = [*inline, *files.library.tables(self.path.parent)]
        hint = did_you_mean(name, known, f"add it under tables, or as tables/{name}.yaml")
        raise refusal("unknown-name", f"there is no table {name}", hint)

    def _unknown(self, name: str, open_lists: tuple[str, ...]) -> SanteiError:
        for key, spec in self.lists.items():
            if name in spec["variables"]:
                owner = key.removeprefix(self.prefix)
                way = f"sum over the items: sum({name}, {owner})"
                return refusal("unknown-name", f"{name} belongs to each item of {owner}", way)
        known = [*self.variables, *(name for key in open_lists for name in self.lists[key]["variables"])]
        hint = did_you_mean(name, known, "declare it under variables; a choice goes in quotes")
        return refusal("unknown-name", f"there is no variable {name}", hint)


def _count_variables(data: Any) -> int:
    def mapping(holder: Any, key: str) -> dict[str, Any]:
        return holder[key] if isinstance(holder, dict) and isinstance(holder.get(key), dict) else {}

    return sum(len(mapping(holder, "variables")) for holder in (data, *mapping(data, "lists").values()))


def _refuse_cycle(part: Part, used: Path) -> None:
    chain: list[Path] = []
    link: Part | None = part
    while link:
        chain.insert(0, link.path)
        if link.path.resolve() == used.resolve():
            shown = " → ".join(path.name for path in (*chain, used))
            raise refusal("cycle", f"these files use one another: {shown}", "remove one of the uses")
        link = link.user
