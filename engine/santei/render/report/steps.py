"""A run's equations, each as written and then with its numbers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from santei.analysis.amounts import Reported, reported
from santei.analysis.selection import is_long
from santei.analysis.substitution import DIGITS
from santei.analysis.unfolding import branch_taken
from santei.analysis.working import Working, working
from santei.language import nodes
from santei.language.model import ItemPath, Kind, Variable
from santei.language.nodes import Tree
from santei.language.symbols import Layout, Prose, Row, items_of
from santei.messages import listing, phrase, verbatim
from santei.render import remarks
from santei.render.math import figures
from santei.render.math.layout import EQUALS, joined
from santei.render.report import document as doc
from santei.render.report.digests import digest_table
from santei.render.report.document import Block, Code, Span, aside, listed
from santei.render.report.phrasing import Phrasing
from santei.render.report.quantities import figures_read, item_of, number_of, unit_of
from santei.render.report.reasons import Reasons
from santei.render.report.values import by_year, runs
from santei.render.words import ORIGINS, conversion_text, item_text, label_of, unit_label
from santei.run.single import Calculation, Value
from santei.run.tape import UNUSED
from santei.text.numbers import format_number

_MOST_VALUES = 6  # of one case, that are all worked
_MOST_ITEMS = 12  # that are worked otherwise
_MOST_NODES = 600  # of an equation whose numbers are put in


def has_working(value: Value) -> bool:
    """Whether there is more to show than a table's row holds: any rule but a plain figure or look-up."""
    rule = value.variable.rule
    if rule is None or all(cell.given for cell in value.cells):
        return False
    is_plain = nodes.is_numeric(rule.tree) or isinstance(rule.tree, nodes.Choice | nodes.Quantity)
    if isinstance(rule.tree, nodes.Lookup):  # by a number, it says why that row was taken
        is_plain = all(key.choices for key in value.cells[0].run.model.tables[rule.tree.table].keys)
    return value.variable.kind is Kind.COMPUTED or not is_plain


class Steps:
    def __init__(self, phrasing: Phrasing, calculation: Calculation) -> None:
        self.phrasing, self.calculation = phrasing, calculation
        self.printed: set[str] = set()  # the variables whose symbols have appeared
        self.numbers: dict[str, int] = {}  # of each variable's equation, in the order of appearance
        self.readers: dict[str, set[str]] = {}  # for each variable, those whose printed equations read it

    def of(self, variable: Variable, values: Sequence[Value], defines: bool) -> Iterator[Block]:
        """A variable's numbered equation, with the working of its values or of some of them."""
        phrasing = self.phrasing
        branches: dict[int | None, list[Reported]] = {}
        for each in {one.identity: one for value in values for one in reported(value)}.values():
            if each.cell.need != UNUSED and each.is_known and (taken := branch_taken(each.cell)):
                branches.setdefault(taken[0], []).append(each)
        worked = [
            [(each, found) for each in _selected(own) if (found := working(each))]
            for own in branches.values()
        ]
        refs = dict.fromkeys(phrasing.text(group[0][1].ref) for group in worked)
        kind = ORIGINS["default"] if variable.kind is Kind.DEFAULT else ""
        number = self.numbers[variable.key] = len(self.numbers) + 1
        for _, found in (group[0] for group in worked):
            for tree in (found.written, *(tried.written for tried in found.tried)):
                for key in nodes.variable_keys(tree):
                    self.readers.setdefault(key, set()).add(variable.key)
        details = aside(Code(variable.key), kind, *phrasing.marks(variable), *refs)
        caption = (f"({number}) ", doc.Strong(phrasing.described(variable)), details)
        yield doc.Subheading(caption, minor=True, defines=variable.key if defines else None)
        for group in worked:
            yield from self._branch(variable, group)
        is_abridged = sum(map(len, worked)) < sum(map(len, branches.values()))
        if is_abridged or is_long(self.calculation.run, variable.list_name):
            yield from self._all_values(variable, values)

    def one(self, value: Reported) -> Iterator[Block]:
        """The working of a single value, with no heading; nothing if it was given."""
        if worked := working(value):
            yield from self._branch(value.cell.variable, [(value, worked)])

    def equations_with(self, key: str) -> list[int]:
        """The numbers of the equations that read a variable."""
        return sorted(self.numbers[reader] for reader in self.readers.get(key, ()))

    def dependents(self, key: str) -> set[str]:
        """A variable, and all that are calculated from it."""
        found, pending = {key}, [key]
        while pending:
            pending += (new := self.readers.get(pending.pop(), set()) - found)
            found |= new
        return found

    def math(self, tree: Tree, prefix: str) -> Layout:
        self.printed.update(nodes.variable_keys(tree))
        return self.phrasing.within[prefix].expression(tree)

    def reasons(self, prefix: str) -> Reasons:
        return Reasons(self.phrasing, lambda tree: self.math(tree, prefix))

    def _branch(self, variable: Variable, group: list[tuple[Reported, Working]]) -> Iterator[Block]:
        """The values for which one case of an equation applied."""
        labels, workings = [self._label(*each) for each in group], [worked for _, worked in group]
        is_test = nodes.is_test(workings[0].written)
        yield from (self._answers if is_test else self._equations)(variable, group, labels)
        is_alone, reasons = len(group) == 1, self.reasons(variable.prefix)
        why = list(runs((reasons.of_case(worked, with_numbers=is_alone) for worked in workings), labels))
        notes = [
            listed([names if len(why) > 1 else "", reason], self.phrasing.colon) for reason, names in why
        ]
        if not is_test:
            notes += (note for worked in workings for note in self._remarks(variable, worked, is_alone))
            notes += _left_out(workings)
        yield from (doc.Paragraph(note, small=True) for note in dict.fromkeys(notes) if note)

    def _answers(
        self, variable: Variable, group: list[tuple[Reported, Working]], labels: list[str]
    ) -> Iterator[Block]:
        """A yes or a no needs no formula, only what it rests on."""
        reasons = self.reasons(variable.prefix)
        answers = ((number_of(self.phrasing, value), reasons.of_tests([worked])) for value, worked in group)
        for (answer, reason), names in runs(answers, labels):
            yield doc.Paragraph((listed([names, doc.Strong(answer)], self.phrasing.colon), aside(reason)))

    def _equations(
        self, variable: Variable, group: list[tuple[Reported, Working]], labels: list[str]
    ) -> Iterator[Block]:
        symbol, written = self.phrasing.symbol(variable), group[0][1].written
        formula = self.math(written, variable.prefix)
        if isinstance(written, nodes.Number | nodes.Choice):  # which says no more than the result
            lines = [joined(EQUALS, [symbol, *self._sides(*each, formula)]) for each in group]
        elif any(labels):
            yield doc.Equation(Row((symbol, EQUALS, formula)))
            lines = [Row((EQUALS, *items_of(joined(EQUALS, self._sides(*each, formula))))) for each in group]
        elif len(sides := self._sides(*group[0], formula)) == 1:
            lines = [joined(EQUALS, [symbol, formula, *sides])]
        else:
            yield doc.Equation(Row((symbol, EQUALS, formula)))
            lines = [joined(EQUALS, [symbol, *sides])]
        yield from (doc.Equation(line, names) for line, names in runs(lines, labels))

    def _sides(self, value: Reported, worked: Working, formula: Layout) -> list[Layout]:
        """The numbers, unless they say no more than the result or the formula; and the result."""
        variable = value.cell.variable
        if variable.choices:
            result: Layout = Prose(label_of(variable.choices, int(value.number)).get(self.phrasing.lang))
        else:
            digits = format_number(value.number, DIGITS).replace(",", "")  # grouped as the other numbers are
            result = figures.quantity(figures.written_number(digits), value.unit)
        bare = worked.numbers.operand if isinstance(worked.numbers, nodes.Minus) else worked.numbers
        is_plain = isinstance(bare, nodes.Number) or not nodes.contains(bare, nodes.Number)
        if is_plain or len(list(nodes.walk(bare))) > _MOST_NODES:
            return [result]
        filled = self.math(worked.numbers, variable.prefix)
        return [result] if filled == formula else [filled, result]

    def _remarks(self, variable: Variable, worked: Working, alone: bool) -> Iterator[Span]:
        model, prefix = self.phrasing.model, variable.prefix
        for each in worked.read:
            if (covered := remarks.items_covered(model, each)) and (
                alone or (each.leaf.covered and each.leaf.covered.written.term)
            ):
                yield phrase("Items taken: {items}", items=covered)
            yield from remarks.how_looked_up(model, each)
        if variable.kind is Kind.COMPUTED:  # a default's are cited where it is listed
            yield from figures_read(self.phrasing, worked)
        for conversion in worked.conversions:
            yield phrase(
                "Converted from {before} to {after}: {step}",
                before=unit_label(conversion.from_unit),
                after=unit_label(conversion.to_unit),
                step=conversion_text(conversion, worked.year_days),
            )
        if excused := [tree for tree in worked.excused if tree in nodes.walk(worked.numbers)]:
            unknown = listed(self.math(tree, prefix) for tree in excused)
            yield phrase("Not given, and of no effect here: {names}", names=unknown)

    def _all_values(self, variable: Variable, values: Sequence[Value]) -> Iterator[Block]:
        phrasing = self.phrasing
        others = phrase(
            "The other values follow in the same way; {command} shows the working of each.",
            command=Code("santei explain"),
        )
        yield doc.Paragraph(others, small=True)
        if is_long(self.calculation.run, variable.list_name):
            yield digest_table(phrasing, self.calculation, variable)
        elif any(len(by_years := reported(value)) > 1 and by_years[-1].varies for value in values):
            yield from by_year(phrasing, self.calculation.years or (), values)
        else:
            rows = [
                doc.TableRow(
                    [item_of(value), number_of(phrasing, reported(value)[0]), unit_of(phrasing, value)]
                )
                for value in values
            ]
            yield doc.ReportTable([doc.ReportColumn(phrase("Item")), *phrasing.value_columns()[2:]], rows)

    def _label(self, value: Reported, worked: Working) -> str:
        years, cell = self.calculation.years or (), value.cell
        varies = value.varies or any(each.is_amount for each in worked.used)
        is_dated = len(years) > 1 and varies and cell.variable.list_name not in cell.run.inputs.steps
        year = self.phrasing.year_labels(years)[value.year] if is_dated else ""
        return listing(filter(None, [item_text(cell.item), year]), verbatim(" "))


def _left_out(workings: Sequence[Working]) -> Iterator[Span]:
    """The items that every aggregate's condition left out, unless that differs with the item that asks."""
    parts, items = list(nodes.walk(workings[0].written)), dict[ItemPath, None]()
    for worked in workings:
        counted = {each.item for each in worked.tried if each.holds}
        items |= dict.fromkeys(each.item for each in worked.tried if each.item and each.item not in counted)
    if not items or any(isinstance(node, nodes.This) for node in parts):
        return
    names = listing(map(item_text, items))
    if all(node.reducer.notation.shape == "sigma" for node in parts if isinstance(node, nodes.Aggregate)):
        yield phrase("Left out by a sum's condition: {items}", items=names)
    else:
        yield phrase("Left out by a condition: {items}", items=names)


def _selected(values: list[Reported]) -> list[Reported]:
    """All of a few; of many, each item in its last year."""
    if len(values) <= _MOST_VALUES:
        return values
    return list({value.cell.path: value for value in values}.values())[:_MOST_ITEMS]
