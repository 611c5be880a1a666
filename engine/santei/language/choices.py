"""What a variable may be set to. In a run, a choice is its position among them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from santei.language.texts import Text
from santei.problems import did_you_mean, refusal
from santei.text.documents import written
from santei.text.numbers import normalise

_SPELLINGS = {"true": ("yes", "はい", "1"), "false": ("no", "いいえ", "0")}
_LISTED = 12


@dataclass(frozen=True)
class Choices:
    keys: tuple[str, ...]
    labels: tuple[Text, ...]
    table: str | None = None

    @classmethod
    def read(cls, raw: list[object] | dict[str, object]) -> Choices:
        """Choices from a list of them, or from a mapping of each to its label."""
        labels = raw if isinstance(raw, dict) else {written(key): None for key in raw}
        if len({_fold(key) for key in labels}) < len(raw):
            raise refusal("duplicate", "two choices are the same but for letter case", "keep one of them")
        by_key = {_fold(key): Text.read(label) for key, label in labels.items()}
        if set(by_key) == set(BOOLEAN.keys):
            return cls(BOOLEAN.keys, tuple(by_key[key] for key in BOOLEAN.keys))
        return cls(tuple(labels), tuple(by_key.values()))

    @property
    def is_boolean(self) -> bool:
        return self.keys == BOOLEAN.keys

    def value(self, position: int) -> str | int | bool:
        """A choice as JSON and Python show it."""
        key = self.keys[position]
        if self.is_boolean:
            return bool(position)
        return int(key) if key.isdecimal() and str(int(key[:18])) == key else key

    def find(self, raw: object) -> int | None:
        """The position of a choice given by its key or its label, in any letter case."""
        if isinstance(raw, float) and raw.is_integer() and written(raw) not in self.keys:
            raw = int(raw)
        return self._positions.get(_fold(written(raw)))

    def position(self, raw: object) -> int:
        """As `find`, but what is none of the choices is refused."""
        if (position := self.find(raw)) is not None:
            return position
        text = written(raw)[:80]
        raise refusal("unknown-choice", f'"{text}" is not one of the choices', self.hint(text))

    def hint(self, text: str = "") -> str:
        more = f", … (`santei show` lists all {len(self.keys)})" if len(self.keys) > _LISTED else ""
        pairs = zip(self.keys[:_LISTED], self.labels, strict=False)
        shown = (key if text.isascii() else label.ja or key for key, label in pairs)
        listed = f"choose one of {', '.join(shown)}{more}"
        names = [*self.keys, *(name for label in self.labels for name in (label.en, label.ja) if name)]
        containing = [name for name in names if len(text) > 1 and _fold(text) in _fold(name)]
        guess = f"did you mean {containing[0]}?" if containing else did_you_mean(text, names)
        return f"{guess} Otherwise {listed}" if guess else listed

    @cached_property
    def _positions(self) -> dict[str, int | None]:
        positions: dict[str, int | None] = {}
        for position, (key, label) in enumerate(zip(self.keys, self.labels, strict=True)):
            spellings = _SPELLINGS[key] if self.is_boolean else ()
            for name in {_fold(name) for name in (label.en, label.ja, *spellings) if name}:
                # A label that two choices share names neither.
                positions[name] = None if name in positions else position
        return positions | {_fold(key): position for position, key in enumerate(self.keys)}


def _fold(text: str) -> str:
    return normalise(text).casefold()


BOOLEAN = Choices(("false", "true"), (Text(), Text()))
