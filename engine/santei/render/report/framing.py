"""What both kinds of report say of the methodology: its identity, its caveat, its parts and its notes."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

from santei.language.model import Citation, Use
from santei.render.report import document as doc
from santei.render.report.document import Block, Code, Section, Span, Tone, listed
from santei.render.report.voice import Voice
from santei.version import __version__

_T = TypeVar("_T")
_WEB_ADDRESS = re.compile(r"https?://[A-Za-z0-9./%?=&#~+_-]+")


def assembled(
    voice: Voice, kind: str, title: str, front: Iterable[Block], sections: list[Section]
) -> doc.Document:
    model = voice.model
    parts = (model.heading.id, model.heading.version, f"· SHA-256 {model.sha256[:12]}")
    footer = " ".join(filter(None, parts))
    return doc.Document(voice.lang, kind, title, footer, list(front), [s for s in sections if s.blocks])


def identity(voice: Voice) -> list[tuple[str, Span]]:
    heading = voice.model.heading
    facts: list[tuple[str, Span]] = [
        (voice.say("Methodology", "方法論"), voice.edition(heading)),
        (voice.word("Source"), citation(voice, heading.source)),
        ("SHA-256", Code(voice.model.sha256)),
    ]
    return [fact for fact in facts if fact[1]]


def engine(voice: Voice) -> tuple[str, Span]:
    return voice.say("Calculated by", "算定ソフト"), f"santei {__version__}"


def citation(voice: Voice, source: Citation) -> Span:
    address = doc.Link(source.url, source.url) if _WEB_ADDRESS.fullmatch(source.url) else source.url
    return listed([replace(source, url="").get(voice.lang), address])


def status(voice: Voice) -> Iterator[Block]:
    if caveat := voice.text(voice.model.status):
        yield doc.Notice(Tone.CAUTION, voice.word("Status"), [caveat])


def by_part(
    voice: Voice,
    things: Iterable[_T],
    prefix: Callable[[_T], str],
    write: Callable[[list[_T]], Iterable[Block]],
) -> Iterator[Block]:
    """The methodology's own things, then those of each that it uses under a heading."""
    kept = list(things)
    for use in (None, *voice.model.uses):
        if own := [thing for thing in kept if prefix(thing) == (use.prefix if use else "")]:
            yield from [used_heading(voice, use)] if use else []
            yield from write(own)


def used_heading(voice: Voice, use: Use) -> doc.Heading:
    title = voice.text(use.description) or voice.text(use.heading.title)
    return doc.Heading((title, doc.aside(Code(use.prefix.rstrip(".")), voice.edition(use.heading))))


def glossary(voice: Voice, keys: Collection[str]) -> list[Block]:
    """Defines symbols that have no other place in the report."""
    rows = [
        doc.Row([voice.setter.symbol(key), voice.named(v, key), voice.unit(v.unit)], defines=key)
        for key, v in voice.model.variables.items()
        if key in keys
    ]
    symbol, description, _, unit = voice.value_columns()
    return [doc.Table([symbol, description, unit], rows)] if rows else []


def notes(voice: Voice, prefixes: Collection[str], printed: set[str]) -> Section:
    """The notes of the methodologies under `prefixes`, each once. Their symbols join `printed`."""
    model, items = voice.model, {}
    for note in model.notes:
        first = note.about[0] if note.about else ""
        owners = (use.prefix for use in model.uses if f"{first}.".startswith(use.prefix))
        if max(owners, key=len, default="") in prefixes and note.text not in items:
            printed.update(note.about)
            about = listed(voice.setter.symbol(k) if k in model.variables else Code(k) for k in note.about)
            items[note.text] = listed([about, voice.text(note.text)], voice.colon)
    blocks = [doc.Bullets(list(items.values()))] if items else []
    return Section(voice.say("Notes on the source", "原典に関する注記"), blocks, detail=True)
