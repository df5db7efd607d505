"""Folds over ranges of consecutive rows. The ranges may overlap, and none costs more for being long."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import polars as pl

from .arithmetic import over_one_scale
from .integers import NARROW, ONE, WIDEST, ZERO, Integers
from .masks import NOWHERE, Mask, end_to_end
from .positions import FIRST, counting, inverse, or_first, sorting
from .quotients import FIXED, LARGEST_FIXED, Numbers, loosened, spread
from .texts import Texts


class Ranges:
    """Each runs from one of `starts` up to, but not including, one of `ends`, among `size` rows."""

    def __init__(self, starts: pl.Series, ends: pl.Series, size: int) -> None:
        self.starts, self.ends, self.size = starts, ends, size
        self.lengths = ends - starts

    def count(self, rows: Mask) -> Integers:
        if isinstance(rows.bits, bool):
            return Integers(self.lengths) if rows.bits else ZERO
        return Integers(self._sums(rows.bits.cast(pl.UInt32)))

    def any(self, rows: Mask) -> Mask:
        return self.count(rows) > ZERO

    def total(self, number: Numbers) -> Numbers:
        """The numbers must be over one scale."""
        slack = None if number.slack is None else self._sums(spread(number.slack, self.size)).abs()
        if number.top.constant == 0:
            return Numbers(ZERO, slack=slack)
        lengths = Integers(self.lengths)
        bound = max(lengths.bound, 1) * number.top.bound
        # The running total may wrap, but the difference of two is right whenever it fits.
        top = self._sums(number.top.series(self.size, pl.Int64 if bound <= NARROW else pl.Int128))
        if bound <= WIDEST:
            return Numbers(Integers(top, bound), number.scale, ONE, slack)
        fits = Mask(self._sums(spread(number.top.floats(), self.size).abs()) < float(FIXED * LARGEST_FIXED))
        top = top.zip_with(fits.series(len(top)), ZERO.series(1, pl.Int128))
        return Numbers(Integers(top), number.scale, ONE, loosened(slack, NOWHERE, ~fits))

    def lowest(self, levels: Integers) -> pl.Series:
        """The position of the first lowest row of each range; 0 for an empty one.

        Round by round, `best` holds the answer for every range of twice the width. Two such cover any range.
        """
        level, best = levels.series(self.size), counting(self.size)
        found = FIRST.new_from_index(0, len(self.starts))
        longest: Any = self.lengths.max()
        for width in (2**power for power in range(longest.bit_length())):
            if width > 1:
                count = len(best) - width // 2
                later = level.slice(width // 2) < level.slice(0, count)
                level, best = (it.slice(width // 2).zip_with(later, it.slice(0, count)) for it in (level, best))
            if not (due := Mask(self.lengths >= width) & Mask(self.lengths < 2 * width)).nowhere:
                left, right = or_first(self.starts, due), or_first(self.ends - width, due)
                found = best[right.zip_with(level[right] < level[left], left)].zip_with(due.series(len(found)), found)
        return found

    def _sums(self, column: pl.Series) -> pl.Series:
        running = end_to_end([FIRST.cast(column.dtype), column.cum_sum()])
        return running[self.ends] - running[self.starts]


def sort_key(values: Any, size: int) -> pl.Series:
    """A Series that sorts as the values do. Numbers within their slack of each other tie."""
    if not isinstance(values, Numbers):
        column: pl.Series = (values.codes if isinstance(values, Texts) else values).series(size)
        return column
    level = over_one_scale(values)
    column = level.top.series(size)
    if level.slack is None or size == 1:
        return column
    order = sorting([column], [False])
    column, slack = column[order], spread(level.slack, size)[order]
    slack = slack.zip_with(slack.is_finite(), pl.Series([0.0]))
    gaps = (column.slice(1) - column.slice(0, size - 1)).cast(pl.Float64) / float(level.scale)
    apart = gaps > slack.slice(1) + slack.slice(0, size - 1)
    return end_to_end([FIRST, apart.cast(pl.UInt32)]).cum_sum()[inverse(order, size)]


def in_order(columns: Sequence[Any], descending: Sequence[bool], size: int) -> pl.Series:
    """The positions that put rows in the order of some values."""
    return sorting([sort_key(column, size) for column in columns], descending)
