"""When a computed value has been read for the last time, so that a batch can reuse its memory."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TypeAlias

from santei.language import nodes
from santei.language.model import INITIAL, Kind, Model

# By a variable's key: the values that nothing reads once that variable is computed.
LastReads: TypeAlias = Mapping[str, Sequence[str]]


def last_reads(model: Model) -> LastReads:
    """For the computed variables, other than the results, that only the rules of their own year read."""
    # These may be worked out at any later time, and so may a long list's variables.
    late = [*(each.test.tree for each in model.conditions.values()), *model.slacks.values()]
    late += [each.rule.tree for each in model.variables.values() if each.rule and each.lists]
    kept = {*model.results, *(key for tree in late for key in nodes.variable_keys(tree))}
    last_reader: dict[str, str] = {}
    for key in model.order:
        if rule := model.variables[key].rule:
            last_reader |= dict.fromkeys(nodes.variable_keys(rule.tree), key)
        last_reader[key] = key
    found: dict[str, list[str]] = {}
    for key, reader in last_reader.items():
        is_stock = key + INITIAL in model.variables
        if model.variables[key].kind is Kind.COMPUTED and not is_stock and key not in kept:
            found.setdefault(reader, []).append(key)
    return found
