"""Combining the rows of an aggregate."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from tariff_yaml.model.expressions import Aggregate, Fold, Order

from ...model.cells import NO, YES, Cell, Row, Status, unknown
from .logic import all_hold, any_holds, undecided, without_value


class Member(NamedTuple):
    """An inner row that belongs, or may. With no `row`, it stands for `weight` periods or references that are blank."""

    row: Row | None
    belongs: Cell
    value: Cell
    order: tuple[Cell, ...] = ()
    weight: int = 1


def takes_part(fold: Fold, member: Member) -> bool:
    needed = member.order if fold is Fold.PICK else (member.value,)
    return member.belongs.value is not False and all(cell.status is not Status.NOT_APPLICABLE for cell in needed)


def keeps_unknown(node: Aggregate, member: Member) -> bool:
    """Whether one member leaves the result unknown, whatever the others are."""
    if node.fold in (Fold.ANY, Fold.ALL) or not takes_part(node.fold, member):
        return False
    return combine(node, [member]).status is Status.UNKNOWN and not all(
        cell.settled for cell in (member.belongs, *_needed(node, member))
    )


def combine(node: Aggregate, members: Sequence[Member]) -> Cell:
    """The members come in key order, and all take part."""
    if node.fold is Fold.ANY:
        return any_holds(all_hold((member.belongs, member.value)) for member in members)
    sure = [member for member in members if member.belongs.value]
    doubtful = [member for member in members if not member.belongs.value]
    if node.fold is Fold.ALL:
        if any(member.value.value is False for member in sure):
            return NO
        # A doubtful row that would pass changes nothing, once some row is sure to be there.
        doubtful = [member for member in doubtful if not (sure and member.value.value)]
    open_cells = [cell for member in sure for cell in _needed(node, member) if cell.value is None]
    open_cells += [undecided([member.belongs], _needed(node, member)) for member in doubtful]
    if open_cells:
        return without_value(open_cells)
    if not sure and node.fold not in (Fold.SUM, Fold.COUNT):
        return unknown(node.table)
    values: list[Any] = [member.value.value for member in sure]
    match node.fold:
        case Fold.ALL:
            return YES
        case Fold.MIN:
            return Cell(min(values))
        case Fold.MAX:
            return Cell(max(values))
        case Fold.PICK:
            return in_order(sure, node.order)[0].value
    total = sum((value * member.weight for value, member in zip(values, sure, strict=True)), Fraction(0))
    return Cell(total / sum(member.weight for member in sure) if node.fold is Fold.AVERAGE else total)


def in_order(members: Sequence[Member], orders: Sequence[Order]) -> list[Member]:
    """Sorted by the stated orders. Ties keep the order that they came in."""
    ordered = list(members)
    for index, order in reversed(list(enumerate(orders))):

        def by(member: Member, index: int = index) -> Any:
            return member.order[index].value

        ordered.sort(key=by, reverse=order.descending)
    return ordered


def running_totals(members: Sequence[Member], orders: Sequence[Order]) -> dict[Row | None, Cell]:
    """Each member's running sum. If any row's place is open, so is every sum."""
    open_cells = [cell for member in members for cell in (member.belongs, *member.order) if cell.value is None]
    if open_cells:
        return dict.fromkeys((member.row for member in members), without_value(open_cells))
    totals, total = {}, Cell(Fraction(0))
    for member in in_order(members, orders):
        so_far: Any = total.value
        lacking = so_far is None or member.value.value is None
        total = without_value((total, member.value)) if lacking else Cell(so_far + member.value.value)
        totals[member.row] = total
    return totals


def _needed(node: Aggregate, member: Member) -> tuple[Cell, ...]:
    return member.order if node.fold is Fold.PICK else (member.value,)
