"""Three-valued logic, and from a determination's rules to its result."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from typing import NamedTuple

import polars as pl

from tariff_yaml.model.expressions import Expression, If
from tariff_yaml.model.program import Determination

from .arrays.cells import CONFLICT, NO_LACK, NOT_APPLICABLE, OVERFLOW, Cells, Lack, compare_values, either
from .arrays.masks import EVERYWHERE, NOWHERE, Mask, union


class Decision(NamedTuple):
    """
    firm: for each rule in order of name, the rows in which it applies and nothing overrides it.
    credited: the rows that name the first of those.
    clashing: the rows that name them all, because they are in conflict.
    """

    cells: Cells
    firm: dict[str, Mask]
    credited: Mask
    clashing: Mask = NOWHERE
    given: Mask = NOWHERE

    def take(self, positions: pl.Series) -> Decision:
        firm = {rule: rows.take(positions) for rule, rows in self.firm.items()}
        return Decision(self.cells.take(positions), firm, *(rows.take(positions) for rows in self[2:]))


def all_hold(conditions: Iterable[Cells]) -> Cells:
    """`and`. It stops reading once every row is no."""
    possible, lack = EVERYWHERE, NO_LACK
    for condition in conditions:
        unsettled = condition.lack.unsettled()
        possible &= condition.yes | unsettled.rows
        if possible.nowhere:
            return Cells(NOWHERE)
        lack |= unsettled
    return Cells(possible, (lack & possible).ranked())


def any_holds(conditions: Iterable[Cells]) -> Cells:
    """`or`. It stops reading once every row is yes."""
    holds, lack = NOWHERE, NO_LACK
    for condition in conditions:
        holds |= condition.yes
        if holds.everywhere:
            break
        lack |= condition.lack.unsettled()
    return Cells(holds, (lack - holds).ranked())


def branch(node: If, read: Callable[[Expression], Cells]) -> Cells:
    condition = read(node.condition)
    undecided = condition.open
    if undecided.nowhere and isinstance(condition.yes.bits, bool):
        return read(node.then if condition.yes.bits else node.otherwise)
    then, otherwise = read(node.then), read(node.otherwise)
    chosen = then.where(condition.yes, otherwise)
    if not undecided.nowhere:
        undecided -= then.lack[NOT_APPLICABLE] & otherwise.lack[NOT_APPLICABLE]
        if not (both := undecided & then.filled & otherwise.filled).nowhere:
            equal, unsure = compare_values(operator.eq, then.values, otherwise.values)
            chosen = chosen.unless(Lack({OVERFLOW: both & unsure}))
            undecided -= both & (equal | unsure)
    if undecided.nowhere:
        return chosen
    return chosen.unless(((condition.lack | then.lack.doubts() | otherwise.lack.doubts()) & undecided).ranked())


def decide(determination: Determination, read: Callable[[Expression], Cells]) -> Decision:
    truths = {rule.name: all_hold(map(read, rule.conditions)) for rule in determination.rules}
    beaten: dict[str, Mask] = {}
    for rule in determination.rules:
        for name in rule.overrides:
            beaten[name] = beaten.get(name, NOWHERE) | truths[rule.name].yes
    firm, values = {}, None
    valued = inapplicable = disputed = unsure = NOWHERE
    doubts = unsettled = NO_LACK
    for rule in determination.rules:
        truth, yielding = truths[rule.name], beaten.get(rule.name, NOWHERE)
        if (live := (truth.yes | truth.open) - yielding).nowhere:
            continue
        firm[rule.name] = truth.yes - yielding
        outcome = read(rule.then)
        filled = live - outcome.lack.rows
        if not (overlap := filled & valued).nowhere:
            equal, too_close = compare_values(operator.eq, values, outcome.values)
            disputed, unsure = disputed | (overlap - equal), unsure | (overlap & too_close)
        if not (filled - valued).nowhere:
            values = either(outcome.values, filled - valued, values)
        valued |= filled
        inapplicable |= live & outcome.lack[NOT_APPLICABLE]
        unsettled |= outcome.lack.unsettled() & live
        doubts |= truth.lack - yielding
    disputed |= valued & inapplicable
    applying, discordant = union(firm.values()), disputed | unsettled.rows
    undecided = doubts.rows & (discordant | (valued - applying))
    conflict = disputed - undecided
    lack = ((doubts | unsettled.unknowns()) & undecided) | (unsettled - (undecided | conflict))
    lack |= Lack({CONFLICT: conflict, NOT_APPLICABLE: ~(valued | discordant)})
    lack |= Lack({OVERFLOW: unsure | doubts[OVERFLOW] | unsettled[OVERFLOW]})
    return Decision(Cells(values, lack.ranked()), firm, applying - undecided, conflict)
