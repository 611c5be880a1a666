"""Text to an unevaluated SymPy tree. The grammar is our own, so no text of a user's ever reaches Python."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import NamedTuple, Protocol

from sympy import Symbol

from santei import limits
from santei.language import nodes
from santei.language.model import Expression
from santei.language.nodes import Tree
from santei.problems import Place, Problems, SanteiError, did_you_mean, refusal
from santei.text.numbers import normalise

Span = tuple[int, int]

NAME = re.compile(r"[^\W\d]\w*")
KEYWORDS = ("and", "or", "not", "true", "false")
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
    rf"|(?P<name>{NAME.pattern}(?:\.{NAME.pattern})*)"
    r"""|(?P<choice>"[^"]*"|'[^']*')"""
    r"|(?P<mark>\*\*|[<>=!]=|[-+*/^()\[\],.<>])"
    r"|(?P<other>\S)"
)
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_OF_A_VARIABLE = {"previous": nodes.Previous, "preceding": nodes.Preceding, "given": nodes.Given}
_FUNCTIONS = (*nodes.FUNCTIONS, "sum", "scale", *_OF_A_VARIABLE)
_INSTEAD = {"×": "*", "·": "*", "÷": "/", "=": "==", "≤": "<=", "≥": ">=", "≠": "!=", "&": "and", "|": "or"}
_INSTEAD |= {"{": "(", "}": ")", "if": "cases", "log": "ln or log10"}


class Names(Protocol):
    """Turns names as written into keys of the model, or raises SanteiError."""

    def variable(self, name: str, open_lists: tuple[str, ...]) -> str: ...

    def item_list(self, name: str) -> str: ...

    def table(self, name: str, column: str) -> str: ...


class _Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def parse(text: str, names: Names, own_list: str | None, locate: Callable[[Span], Place]) -> Expression:
    """Parse one expression; `locate` finds a span of the text in its file."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        hint = "split it over several variables"
        raise limits.exceeded("the expression's length", limits.EXPRESSION_CHARACTERS, hint, locate((0, 1)))
    parser = _Parser(text, names, own_list, locate)
    tree, spans = parser.whole(), parser.spans
    return Expression(tree, lambda node: locate(spans.get(node, (0, len(text)))))


class _Parser:
    def __init__(self, text: str, names: Names, own_list: str | None, locate: Callable[[Span], Place]):
        text = text.replace("−", "-").replace("–", "-")  # a minus sign, as pasted from a PDF
        self.tokens = [_Token(str(m.lastgroup), m.group(), *m.span()) for m in _TOKEN.finditer(text)]
        self.tokens.append(_Token("end", "", len(text.rstrip()), len(text.rstrip())))
        self.position = self.depth = 0
        self.names, self.locate = names, locate
        self.open_lists: tuple[str, ...] = (own_list,) if own_list else ()
        self.spans: dict[Tree, Span] = {}
        self.problems = Problems()

    def whole(self) -> Tree:
        with self.problems.gather():
            tree = self.expression()
            if self.next.kind != "end":
                raise self.unexpected("an operator")
        self.problems.raise_errors()
        return tree

    def expression(self) -> Tree:
        return self.nested(lambda: self.chain("or", nodes.Or, self.conjunction))

    def conjunction(self) -> Tree:
        return self.chain("and", nodes.And, self.negation)

    def chain(self, word: str, node: type[nodes.Node], part: Callable[[], Tree]) -> Tree:
        start, parts = self.next, [part()]
        while self.accept(word):
            parts.append(part())
        return self.spanned(node(*parts), start) if len(parts) > 1 else parts[0]

    def negation(self) -> Tree:
        start = self.next
        if self.accept("not"):
            return self.spanned(nodes.Not(self.nested(self.negation)), start)
        sides, operators = [self.terms()], []
        while operator := self.accept(*_COMPARISONS):
            operators.append(operator)
            sides.append(self.terms())
        return self.spanned(nodes.Compare(" ".join(operators), *sides), start) if operators else sides[0]

    def terms(self) -> Tree:
        return self.series(self.factors, "+", "-", nodes.Minus, nodes.add)

    def factors(self) -> Tree:
        return self.series(self.signed, "*", "/", nodes.Divisor, nodes.multiply)

    def series(
        self,
        part: Callable[[], Tree],
        plain: str,
        inverse: str,
        inverted: type[nodes.Node],
        join: Callable[[list[Tree]], Tree],
    ) -> Tree:
        start, parts = self.next, [part()]
        while operator := self.accept(plain, inverse):
            first, tree = self.next, part()
            parts.append(tree if operator == plain else self.spanned(inverted(tree), first))
        return self.spanned(join(parts), start) if len(parts) > 1 else parts[0]

    def signed(self) -> Tree:
        start = self.next
        if sign := self.accept("-", "+"):
            operand = self.nested(self.signed)
            return self.spanned(nodes.Minus(operand), start) if sign == "-" else operand
        base = self.spanned(self.atom(), start)
        if self.accept("^", "**"):
            return self.spanned(nodes.power(base, self.nested(self.signed)), start)
        return base

    def atom(self) -> Tree:
        token = self.next
        if self.accept("("):
            group = nodes.Group(self.expression())
            self.expect(")")
            return group
        if token.kind == "number":
            return nodes.Number(self.number())
        if token.kind == "choice" or token.text in ("true", "false"):
            self.position += 1
            return nodes.Choice(token.text[1:-1] if token.kind == "choice" else token.text)
        self.word("a number, a name or (")
        if self.accept("("):
            call = self.call(token)
            self.expect(")")
            return call
        return self.lookup(token) if self.accept("[") else self.variable(token)

    def number(self) -> str:
        token = self.next
        if token.kind != "number":
            raise self.unexpected("a number")
        is_zero = not token.text.lower().partition("e")[0].strip("0.")
        value = float(token.text)
        if math.isinf(value) or (value == 0) != is_zero or len(token.text) > limits.VALUE_CHARACTERS:
            raise self.refused("bad-number", "this number does not fit a 64-bit float", "check it", token)
        self.position += 1
        return "0" if is_zero else token.text

    def variable(self, token: _Token) -> Tree:
        key = self.resolved(token, lambda: self.names.variable(token.text, self.open_lists))
        return self.spanned(Symbol(key), token)

    def lookup(self, table: _Token) -> Tree:
        key = self.expression()
        self.expect("]")
        self.expect(".")
        column = self.word("a column's name")
        whole = table._replace(end=column.end)
        name = self.resolved(whole, lambda: self.names.table(table.text, column.text))
        return nodes.Lookup(name, column.text, "", key)

    def call(self, function: _Token) -> Tree:
        name = function.text
        if name == "sum":
            return self.list_sum(function)
        if name == "scale":
            return self.scale(function)
        if name in _OF_A_VARIABLE:
            named = self.word("a variable's name")
            if self.next.text != ")":
                way = "make the expression a variable of its own"
                raise self.refused("syntax", f"{name} takes one variable's name", way, function)
            return _OF_A_VARIABLE[name](self.variable(named))
        if name not in nodes.FUNCTIONS:
            hint = did_you_mean(name, _FUNCTIONS, f"the functions are {', '.join(_FUNCTIONS)}; * multiplies")
            hint = f"write {_INSTEAD[name]}" if name in _INSTEAD else hint
            raise self.refused("unknown-function", f"there is no function {name}", hint, function)
        arguments = [self.expression()]
        while self.accept(","):
            arguments.append(self.expression())
        several = name in ("min", "max")
        if several != (len(arguments) > 1):
            count, form = ("two arguments or more", "a, b") if several else ("one argument", "x")
            raise self.refused("syntax", f"{name} takes {count}", f"write {name}({form})", function)
        return nodes.Call(name, *arguments)

    def scale(self, function: _Token) -> Tree:
        text = self.number()
        if text == "10" and self.accept("^", "**"):
            text = f"1e{self.accept('-') or ''}{self.number()}"
        if not re.fullmatch(r"[\d.]+([eE][+-]?\d{1,3})?", text) or not 1e-100 <= float(text) <= 1e100:
            raise self.refused("syntax", "scale takes one positive number", "write scale(1e6)", function)
        return nodes.Scale(text)

    def list_sum(self, function: _Token) -> Tree:
        # The list is named after the term, yet the term's names are looked up in it.
        depth, comma = 0, self.position
        while depth >= 0 and self.tokens[comma].kind != "end" and (depth or self.tokens[comma].text != ","):
            depth += (self.tokens[comma].text == "(") - (self.tokens[comma].text == ")")
            comma += 1
        if depth or self.tokens[comma].text != "," or self.tokens[comma + 1].kind != "name":
            raise self.refused("syntax", "sum needs a list", "write sum(expression, list)", function)
        named = self.tokens[comma + 1]
        try:
            list_name = self.names.item_list(named.text)
        except SanteiError as error:
            raise SanteiError(p.at(self.locate((named.start, named.end))) for p in error.problems) from None
        self.open_lists += (list_name,)
        parts = [self.expression()]
        self.expect(",")
        self.word("a list's name")
        if self.accept(","):
            parts.append(self.expression())
        self.open_lists = self.open_lists[:-1]
        return nodes.ListSum(list_name, *parts)

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def accept(self, *texts: str) -> str | None:
        if (text := self.next.text) not in texts:
            return None
        self.position += 1
        return text

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.unexpected(text)

    def word(self, expected: str) -> _Token:
        if self.next.kind != "name" or self.next.text in KEYWORDS:
            raise self.unexpected(expected)
        self.position += 1
        return self.tokens[self.position - 1]

    def nested(self, part: Callable[[], Tree]) -> Tree:
        self.depth += 1
        if self.depth > limits.NESTING:
            place = self.locate((self.next.start, self.next.end))
            raise limits.exceeded("the expression's nesting", limits.NESTING, "name an inner part", place)
        tree = part()
        self.depth -= 1
        return tree

    def spanned(self, tree: Tree, start: _Token) -> Tree:
        self.spans.setdefault(tree, (start.start, self.tokens[self.position - 1].end))
        return tree

    def resolved(self, token: _Token, resolve: Callable[[], str]) -> str:
        """A name's key. An unknown name is recorded and parsing goes on, to find the others."""
        try:
            return resolve()
        except SanteiError as error:
            self.problems += [problem.at(self.locate((token.start, token.end))) for problem in error.problems]
            return token.text

    def unexpected(self, expected: str) -> SanteiError:
        token = self.next
        plain = normalise(token.text)
        if token.text in _INSTEAD or plain != token.text:
            hint = f"write {_INSTEAD.get(token.text, plain)} instead"
        elif self.position and self.tokens[self.position - 1].kind == "number" and token.kind != "end":
            hint = "a number here has no unit and no separators; to multiply, write *"
        else:
            hint = "see that parentheses and quotes pair up, and that each operator has both its sides"
        found = "the end of the expression" if token.kind == "end" else token.text[:40]
        return self.refused("syntax", f"expected {expected} but found {found}", hint, token)

    def refused(self, code: str, message: str, hint: str | None, token: _Token) -> SanteiError:
        return refusal(code, message, hint, self.locate((token.start, token.end)))
