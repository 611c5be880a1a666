"""What every part of a report needs: its language, and how it prints symbols, units and numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence

from santei.language.choices import Choices
from santei.language.model import Heading, Model, Variable
from santei.language.symbols import Layout
from santei.language.texts import Text
from santei.render.math import figures
from santei.render.math.walk import Typesetter
from santei.render.report.document import Code, Column, Span, listed
from santei.render.words import word
from santei.units.unit import Unit


class Voice:
    def __init__(self, model: Model, lang: str) -> None:
        self.model, self.lang = model, lang
        prefixes = ("", *(use.prefix for use in model.uses))
        # Under a used methodology's heading, its own symbols stand plain.
        self.within = {prefix: Typesetter(model, lang, within=prefix) for prefix in prefixes}
        self.setter = self.within[""]
        self.comma, self.colon = self.say(", ", "、"), self.say(": ", "：")

    def say(self, english: str, japanese: str, *values: object) -> str:
        return (japanese if self.lang == "ja" else english).format(*values)

    def phrase(self, english: str, japanese: str, *spans: Span) -> Span:
        """As `say`, with spans for {0}, {1} and so on."""
        parts = re.split(r"\{(\d)\}", japanese if self.lang == "ja" else english)
        return tuple(spans[int(part)] if at % 2 else part for at, part in enumerate(parts) if part)

    def word(self, english: str) -> str:
        return word(english, self.lang)

    def text(self, text: Text) -> str:
        return text.get(self.lang)

    def described(self, variable: Variable) -> str:
        return self.text(variable.description) or variable.name

    def named(self, variable: Variable, name: str) -> Span:
        """Its description, and the name that users type."""
        return listed([self.text(variable.description), Code(name)], " ")

    def symbol(self, variable: Variable) -> Layout:
        """As it stands under its own methodology's heading."""
        return self.within[variable.prefix].symbol(variable.key)

    def unit(self, unit: Unit | None) -> Span:
        return figures.unit(unit) if unit and unit.terms else ""

    def choice(self, choices: Choices, position: int) -> Span:
        """Its label, and the key that users type."""
        key, label = choices.keys[position], self.text(choices.labels[position])
        if choices.is_boolean:
            return label or (self.say("yes", "はい") if position else self.say("no", "いいえ"))
        return listed([label, Code(key)], " ")

    def cited(self, source: Text) -> str:
        return self.say("Source: {}", "出典：{}", self.text(source)) if source else ""

    def edition(self, heading: Heading) -> Span:
        version = self.say(", version {}", "（バージョン {}）", heading.version) if heading.version else ""
        return (Code(heading.id), version)

    def value_columns(self) -> list[Column]:
        return [
            Column(self.say("Symbol", "記号")),
            Column(self.say("Description", "内容"), "prose"),
            Column(self.say("Value", "値"), "number"),
            Column(self.say("Unit", "単位")),
        ]

    def period(self, years: Sequence[int]) -> str:
        if len(years) == 1:
            return self.say("{}", "{}年", years[0])
        return self.say("{}–{}", "{}〜{}年", years[0], years[-1])


def signed(number: str) -> str:
    """With a true minus sign."""
    return re.sub("^-", "−", number)
