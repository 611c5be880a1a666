"""A workbook's zip archive, read as streams of XML elements within the limits."""

from __future__ import annotations

import io
import posixpath
import zipfile
from collections.abc import Iterator
from xml.parsers import expat

from santei import limits
from santei.messages import phrase
from santei.problems import Place
from santei.text.cells import check_size

_CHUNK_BYTES = 1 << 16
# A cell takes up to three elements, and its text two more.
_ELEMENTS = 5 * limits.YAML_NODES
_SMALLER = phrase("copy the table to a new workbook, or save it as CSV")

# An element's name and its parent's, without namespaces, its attributes and its text.
Element = tuple[str, str, dict[str, str], str]


class Package:
    """The parts of an Office Open XML file. Damage shows as the errors of zipfile and expat."""

    def __init__(self, data: bytes, name: str) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._place = Place(name)
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._archive.infolist()}
        self._count = 0
        self._unpacked = 0
        self._check_unpacked(sum(part.file_size for part in self._archive.infolist()))

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that `part` refers to, by its id; "" is the package itself."""
        folder, name = posixpath.split(part)
        return {
            attributes["Id"]: (
                attributes["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/"),
            )
            for tag, _, attributes, _ in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def related(self, part: str) -> dict[str, str]:
        """As `relations`, but each path by its kind, for the kinds of which there is one."""
        return dict(self.relations(part).values())

    @property
    def main(self) -> str:
        """The path of the part that holds the document itself, such as a workbook's list of sheets."""
        return self.related("")["officeDocument"]

    def elements(self, part: str) -> Iterator[Element]:
        """The elements of a part, each as it ends, so children come before their parent."""
        stack: list[tuple[str, dict[str, str]]] = [("", {})]
        pieces: list[str] = []
        ended: list[Element] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            if len(stack) > limits.NESTING:
                raise limits.exceeded(phrase("the depth of nesting"), limits.NESTING, _SMALLER, self._place)
            stack.append((tag.rpartition(":")[2], attributes))
            pieces.clear()

        def end(_: str) -> None:
            tag, attributes = stack.pop()
            ended.append((tag, stack[-1][0], attributes, "".join(pieces)))
            pieces.clear()

        def refuse_doctype(*_: object) -> None:
            raise ValueError("no workbook declares entities, which could expand without bound")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = pieces.append, refuse_doctype
        self._check_tags(part)
        with self._archive.open(self._parts[part.lower()]) as stream:
            while True:
                chunk = stream.read(_CHUNK_BYTES)
                parser.Parse(chunk, not chunk)
                # Counted again here, since many sheets may name the same part.
                self._unpacked += len(chunk)
                self._check_unpacked(self._unpacked)
                yield from ended
                ended.clear()
                if not chunk:
                    return

    def _check_tags(self, part: str) -> None:
        """Count a part's elements and values in its bytes, which is far quicker than parsing them."""
        values = 0
        with self._archive.open(self._parts[part.lower()]) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                self._count += chunk.count(b"<") - chunk.count(b"</")
                if self._count > _ELEMENTS:
                    raise limits.exceeded(
                        phrase("the number of XML elements"), _ELEMENTS, _SMALLER, self._place
                    )
                check_size(values := values + chunk.count(b"</v>"), self._place)

    def _check_unpacked(self, size: int) -> None:
        if size > limits.UNPACKED_WORKBOOK_BYTES:
            what = phrase("the workbook's unpacked size in bytes")
            raise limits.exceeded(what, limits.UNPACKED_WORKBOOK_BYTES, _SMALLER, self._place)
