"""Combining ranges of an aggregate's inner rows into one result each."""

from __future__ import annotations

import operator
from typing import NamedTuple

import polars as pl

from tariff_yaml.model.expressions import Aggregate, Fold

from .arrays.arithmetic import add, divide, multiply, over_one_scale
from .arrays.cells import NO_LACK, NOT_APPLICABLE, OVERFLOW, Cells, Lack, compare_values, needing
from .arrays.integers import ONE, ZERO, Integers
from .arrays.masks import EVERYWHERE, NOWHERE, Mask, union
from .arrays.positions import inverse
from .arrays.quotients import NOUGHT, Numbers
from .arrays.ranges import Ranges, in_order, sort_key
from .logic import all_hold


class Members(NamedTuple):
    """How each inner row stands. `places` settle ties, where the rows are not in key order."""

    belongs: Cells
    value: Cells
    order: tuple[Cells, ...] = ()
    places: pl.Series | None = None

    def take(self, positions: pl.Series) -> Members:
        order = tuple(it.take(positions) for it in self.order)
        return Members(self.belongs.take(positions), self.value.take(positions), order)


class Extra(NamedTuple):
    """A member that is no row: for each outer row it stands for `weight` absent periods or blank references."""

    member: Members
    weight: Integers


class _Liveness(NamedTuple):
    """
    sure: takes part for certain.
    settles: decides an `any` or an `all`, whatever the others are.
    lack: keeps the result open.
    lack_if_alone: keeps it open only while no row is sure.
    """

    sure: Mask
    settles: Mask
    lack: Lack
    lack_if_alone: Lack


def combine(node: Aggregate, real: tuple[Members, Ranges] | None, extras: list[Extra], no_rows: Lack) -> Cells:
    """The fold for each outer row. `no_rows` is what a fold that needs a row comes to without one."""
    some = settled = NOWHERE
    lack = lack_if_alone = NO_LACK
    sure_rows, absent, under = NOWHERE, None, ONE
    if real:
        members, ranges = real
        if node.fold in (Fold.SUM, Fold.AVERAGE) and members.value.values:
            counted = members.value.values.where(members.belongs.yes & members.value.filled, NOUGHT)
            terms = over_one_scale(counted, ranges.size)
            if terms.slack is not None and counted.slack is None:
                terms, under = ranges.over_own_scales(counted) or (terms, ONE)
            members = members._replace(value=Cells(terms, members.value.lack))
        liveness = _liveness(node.fold, members)
        sure_rows, settled = liveness.sure, ranges.any(liveness.settles)
        some = NOWHERE if node.fold in (Fold.SUM, Fold.COUNT, Fold.ANY) else ranges.any(sure_rows)
        lack, lack_if_alone = liveness.lack.each(ranges.any), liveness.lack_if_alone.each(ranges.any)
    found = some
    for extra in extras:
        liveness, present = _liveness(node.fold, extra.member), extra.weight > ZERO
        some |= liveness.sure & present
        settled |= liveness.settles & present
        lack |= liveness.lack & present
        lack_if_alone |= liveness.lack_if_alone & present
        if liveness.sure.everywhere and not liveness.lack.reasons:
            absent = extra  # Blank references are never sure.
    lack = ((lack | (lack_if_alone - some)) - settled).ranked()
    if node.fold not in (Fold.SUM, Fold.COUNT, Fold.ANY):
        lack |= no_rows - (some | lack.rows)
    if lack.rows.everywhere:
        return Cells(None, lack)
    if node.fold in (Fold.ANY, Fold.ALL):
        return Cells(settled if node.fold is Fold.ANY else ~settled, lack)
    taking_part = (members, ranges, sure_rows) if real and not sure_rows.nowhere else None
    if node.fold in (Fold.SUM, Fold.COUNT, Fold.AVERAGE):
        return Cells(_total(node.fold, taking_part, under, absent), lack)
    return _best(node, taking_part, found, absent).unless(lack)


def keeps_unknown(node: Aggregate, members: Members) -> Mask:
    """The rows that leave the result unknown, whatever the others are. It is not for `any` or `all`."""
    return _liveness(node.fold, members).lack.ranked().unknowns().rows


def _liveness(fold: Fold, members: Members) -> _Liveness:
    belongs, value, order, _ = members
    if fold is Fold.ANY:
        both = all_hold((belongs, value))
        return _Liveness(both.yes, both.yes, both.lack, NO_LACK)
    needed = order if fold is Fold.PICK else (value,)
    left_out = union(cells.lack[NOT_APPLICABLE] for cells in needed)
    sure, doubtful = belongs.yes - left_out, belongs.open - left_out
    unknowns = NO_LACK
    for cells in needed:
        unknowns |= cells.lack.doubts()
    doubts = (belongs.lack | unknowns) & doubtful
    lack = needing(needed) & sure
    if fold is not Fold.ALL:
        return _Liveness(sure, NOWHERE, lack | doubts, NO_LACK)
    return _Liveness(sure, (sure & value.filled) - value.yes, lack | (doubts - value.yes), doubts & value.yes)


def _total(fold: Fold, real: tuple[Members, Ranges, Mask] | None, under: Integers, absent: Extra | None) -> Numbers:
    total, count = NOUGHT, ZERO
    if real:
        members, ranges, sure = real
        count = ZERO if fold is Fold.SUM else ranges.count(sure)
        if fold is Fold.COUNT:
            total = Numbers(count)
        elif members.value.values:
            total = ranges.total(members.value.values)
            total = total if under is ONE else divide(total, Numbers(under))[0]
    if absent:
        total = add(total, multiply(absent.member.value.values, Numbers(absent.weight)))
        count += absent.weight
    if fold is not Fold.AVERAGE:
        return total
    least, most = count.extremes()
    return divide(total, Numbers(Integers(most) if least == most else count))[0]


def _best(node: Aggregate, real: tuple[Members, Ranges, Mask] | None, found: Mask, absent: Extra | None) -> Cells:
    """A `min`, a `max` or a pick. `found` holds the outer rows for which an inner row is sure."""
    descending = [order.descending for order in node.order] or [node.fold is Fold.MAX]
    best = None
    if real and all(cells.values for cells in _ordering(real[0])):
        members, ranges, sure = real
        columns = [cells.values for cells in _ordering(members)]
        if members.places is not None:
            columns.append(Numbers(Integers(members.places)))
        key, near = sort_key(columns[0], ranges.size) if len(columns) == 1 else (None, NOWHERE)
        if key is not None and isinstance(columns[0], Numbers) and near.nowhere:
            ways = [-Integers(key) if descending[0] else Integers(key)]
        else:
            orders = in_order(columns, [*descending, False][: len(columns)], ranges.size)
            ways = [Integers(inverse(order, ranges.size), ranges.size) for order in orders]
        first, *other = (ranges.lowest(levels.where(sure, Integers(levels.bound) + ONE)) for levels in ways)
        best = members.take(first)
        if other:
            best = best._replace(value=best.value.unless(Lack({OVERFLOW: Mask(first != other[0]) & found})))
    if absent is None:
        return best.value if best else Cells(None)
    if best is None or not all(cells.values for cells in _ordering(best)):
        return best.value.where(found, absent.member.value) if best else absent.member.value
    before, unsure = _comes_before(absent.member, best, descending)
    present, unsure = absent.weight > ZERO, (unsure | best.value.lack[OVERFLOW]) & found
    return absent.member.value.where((~found | before) & present, best.value).unless(Lack({OVERFLOW: unsure & present}))


def _ordering(members: Members) -> tuple[Cells, ...]:
    return members.order or (members.value,)


def _comes_before(first: Members, second: Members, descending: list[bool]) -> tuple[Mask, Mask]:
    """The rows in which the first member sorts before the second, and those that are too close to call."""
    before, tied, unsure = NOWHERE, EVERYWHERE, NOWHERE
    for mine, theirs, down in zip(_ordering(first), _ordering(second), descending, strict=True):
        left, right = (theirs.values, mine.values) if down else (mine.values, theirs.values)
        less, too_close = compare_values(operator.lt, left, right)
        more, _ = compare_values(operator.gt, left, right)
        unsure |= tied & too_close
        before, tied = before | (tied & less), tied - (less | more)
    return before, unsure
