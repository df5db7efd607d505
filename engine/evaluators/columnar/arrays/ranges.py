"""Folds over ranges of consecutive rows. The ranges may overlap, and none costs more for being long."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import polars as pl

from .arithmetic import over_one_scale
from .integers import NARROW, ONE, WIDEST, ZERO, Integers, TooWide
from .masks import EVERYWHERE, NOWHERE, Mask, end_to_end
from .positions import FIRST, counting, inverse, or_first, sorting
from .quotients import FIXED, LARGEST_DIVISOR, LARGEST_FIXED, NO_SLACK, Numbers, loosened, slack_of, spread
from .texts import Texts

SHORT = 5_000


class Ranges:
    """Each runs from one of `starts` up to, but not including, one of `ends`, among `size` rows."""

    def __init__(self, starts: pl.Series, ends: pl.Series, size: int) -> None:
        self.starts, self.ends, self.size = starts, ends, size
        self.lengths = ends - starts

    def count(self, rows: Mask) -> Integers:
        if isinstance(rows.bits, bool):
            return Integers(self.lengths) if rows.bits else ZERO
        if not self._few:
            return Integers(self.sums(rows.bits.cast(pl.UInt32)))
        return Integers(self._among(rows.bits).lengths)

    def any(self, rows: Mask) -> Mask:
        return self.count(rows) > ZERO

    def total(self, number: Numbers) -> Numbers:
        """Each range's sum. The numbers must be over one scale."""
        slack = None if number.slack is None else self._slack(number)
        if number.top.constant == 0:
            return Numbers(ZERO, slack=slack)
        lengths = Integers(self.lengths)
        bound = max(lengths.bound, 1) * number.top.bound
        # The running total may wrap, but the difference of two is right whenever it fits.
        ranges, terms = self, number.top
        if self._few and not isinstance(terms.data, int):
            counted = (~terms.equals(ZERO)).series(self.size)
            if 0 < 2 * counted.sum() < self.size:
                ranges, terms = self._among(counted), Integers(terms.data.filter(counted), terms.bound)
        top = ranges.sums(terms.series(ranges.size, pl.Int64 if bound <= NARROW else pl.Int128))
        if bound <= WIDEST:
            return Numbers(Integers(top, bound), number.scale, ONE, slack)
        fits = Mask(self.sums(spread(number.top.floats(), self.size).abs()) < float(FIXED * LARGEST_FIXED))
        top = top.zip_with(fits.series(len(top)), ZERO.series(1, pl.Int128))
        return Numbers(Integers(top), number.scale, ONE, loosened(slack, NOWHERE, ~fits))

    def over_own_scales(self, number: Numbers) -> tuple[Numbers, Integers] | None:
        """Exact quotients as terms over one scale, and what each range's total must then be divided by.

        A fleet's quotients have no common denominator that fits, but those of one unit's hour do.
        None if ranges overlap in part, or even their own denominators do not fit.
        """
        filled, size = Mask(self.lengths > 0), self.size
        firsts = end_to_end([FIRST, self.starts.filter(self.lengths > 0)]).unique().sort()
        blocks = firsts.search_sorted(counting(size), side="right") - 1
        own = blocks[or_first(self.starts, filled)]
        if not Mask(own == blocks[or_first(self.ends - 1, filled)]).everywhere:
            return None
        under = ONE.where(number.top.equals(ZERO), number.under)
        commons = [1] * len(firsts)
        divisors = pl.DataFrame({"block": blocks, "under": under.series(size)}).filter((under > ONE).series(size))
        for block, divisor in divisors.unique().iter_rows():
            commons[block] = math.lcm(commons[block], divisor)
            if commons[block] * number.scale > LARGEST_DIVISOR:
                return None
        common = Integers(pl.Series(commons, dtype=pl.Int128)).narrowed()
        try:
            top = number.top * (common.take(blocks) // under)
        except TooWide:
            return None
        fits = top.measure() * Integers(self.lengths).bound <= WIDEST
        return (Numbers(top, number.scale), common.take(own)) if fits else None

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

    @property
    def _few(self) -> bool:
        """Whether finding the ends of the ranges is cheaper than a running total of every row."""
        return self.size > SHORT and 6 * len(self.starts) < self.size

    def _among(self, rows: pl.Series) -> Ranges:
        """The ranges as they stand once the other rows are taken out."""
        kept = counting(self.size).filter(rows)
        starts, ends = (kept.search_sorted(edges, side="left") for edges in (self.starts, self.ends))
        return Ranges(starts, ends, len(kept))

    def _slack(self, number: Numbers) -> pl.Series:
        """Added up in units of the last place: a running total of floats would lose a small row after large ones."""
        lost = number.overflowed()
        slack = spread(slack_of(number), self.size).zip_with((~lost).series(self.size), NO_SLACK)
        sums = self.sums((slack * float(FIXED)).ceil().cast(pl.Int128)).cast(pl.Float64) / float(FIXED)
        return slack_of(Numbers(ZERO, slack=sums).doubting(self.any(lost)))

    def sums(self, column: pl.Series) -> pl.Series:
        running = end_to_end([FIRST.cast(column.dtype), column.cum_sum()])
        return running[self.ends] - running[self.starts]


def sort_key(values: Any, size: int) -> tuple[pl.Series, Mask]:
    """A Series that sorts as the values do, and the rows in which a tie may be only a near one."""
    if not isinstance(values, Numbers):
        return (values.codes if isinstance(values, Texts) else values).series(size), NOWHERE
    level = over_one_scale(values)
    column = level.top.series(size)
    if level.slack is None or size == 1:
        return column, NOWHERE
    lost = level.overflowed()
    if not lost.nowhere:
        return FIRST.new_from_index(0, size), EVERYWHERE
    order = sorting([column])
    column, slack = column[order], spread(level.slack, size)[order]
    gaps = (column.slice(1) - column.slice(0, size - 1)).cast(pl.Float64) / float(level.scale)
    most: Any = slack.max()
    ties = end_to_end([FIRST, (gaps > 2 * most).cast(pl.UInt32)]).cum_sum()
    near = ties.filter((slack > 0) | end_to_end([pl.Series([False]), (gaps > 0) & (gaps <= 2 * most)]))
    back = inverse(order, size)
    return ties[back], Mask(ties.is_in(near.implode())[back])


def in_order(columns: Sequence[Any], descending: Sequence[bool], size: int) -> list[pl.Series]:
    """The positions that put rows in the order of some values.

    With near ties there are two such orders, which break them in opposite ways. Only what both give is certain.
    """
    keys = [sort_key(column, size) for column in columns]
    if all(near.nowhere for _, near in keys):
        return [sorting([key for key, _ in keys], descending)]
    levels = [level for key, near in keys for level in (key, or_first(counting(size), near))]
    return [sorting(levels, [it for down in descending for it in (down, way)]) for way in (False, True)]
