"""Offer curves. Each different curve is read once, and rows find their points in it by bisection."""

from __future__ import annotations

import operator
from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from typing import Any

import polars as pl

from ...facts.store.tables import NUMBER
from .arrays.arithmetic import add, as_integers, compare, divide, multiply, over_one_scale, subtract
from .arrays.integers import ONE, ZERO, Integers
from .arrays.masks import NOWHERE, Mask
from .arrays.positions import as_positions, counting, unrolled
from .arrays.quotients import NOUGHT, Numbers
from .arrays.ranges import Ranges
from .arrays.texts import Texts
from .storage import from_decimals

_HALF = Numbers.of(Fraction(1, 2))


class CurvePoints:
    """The points of some different curves, end to end."""

    def __init__(self, curves: pl.Series) -> None:
        points = curves.zip_with(curves != "", pl.Series(["0@0"])).str.split(" ")
        counts = points.list.len()
        ends = counts.cum_sum()
        parts = points.explode().str.split_exact("@", 1).struct.unnest()
        self.mw, self.price = (from_decimals(part.cast(NUMBER)) for part in parts)
        self.ranges = Ranges(ends - counts, ends, len(parts))
        self._owners = unrolled(self.ranges.starts, ends)[0]

    @cached_property
    def highest_prices(self) -> Numbers:
        """One for each curve."""
        return self.price.take(self.ranges.lowest(-self.price.top))

    @cached_property
    def cheapest_onward(self) -> Numbers:
        """Prices may fall, but the lowest price from each point onward never does."""
        onward = Ranges(counting(self.ranges.size), self.ranges.ends[self._owners], self.ranges.size)
        return self.price.take(onward.lowest(self.price.top))

    @cached_property
    def stepped_areas(self) -> Numbers:
        return self._areas(sloped=False)

    @cached_property
    def sloped_areas(self) -> Numbers:
        return self._areas(sloped=True)

    def _areas(self, sloped: bool) -> Numbers:
        """The area up to each point."""
        points, starts = counting(self.ranges.size), self.ranges.starts[self._owners]
        later = Mask(points > starts)
        before = points - later.series(len(points)).cast(pl.UInt32)
        width = subtract(self.mw, self.mw.take(before).where(later, NOUGHT))
        height = multiply(add(self.price, self.price.take(before)), _HALF) if sloped else self.price
        strips = over_one_scale(multiply(width, height), len(points))
        return Ranges(starts, points + 1, len(points)).total(strips)


class Curves:
    """A curve for each row. `first` and `count` say which of the points are a row's."""

    def __init__(self, points: CurvePoints, codes: Integers, size: int) -> None:
        self.points, self.mw, self.price, self.size = points, points.mw, points.price, size
        self._curve = as_positions(codes, size)
        self.first = Integers(points.ranges.starts.cast(pl.Int64)).take(self._curve)
        self.count = Integers(points.ranges.lengths.cast(pl.Int64)).take(self._curve)

    def highest_price(self) -> Numbers:
        return self.points.highest_prices.take(self._curve)

    def highest_mw(self) -> Numbers:
        return self.mw.take(self._at(self.count))

    def point_mw(self, number: Numbers) -> tuple[Numbers, Mask]:
        """The MW, and the rows that have no such point."""
        which, whole = as_integers(number)
        absent = ~whole | (which < ZERO) | (self.count < which)
        return NOUGHT.where(which.equals(ZERO), self.mw.take(self._at(which))), absent

    def point_price(self, number: Numbers) -> tuple[Numbers, Mask]:
        which, whole = as_integers(number)
        return self.price.take(self._at(which)), ~whole | (which < ONE) | (self.count < which)

    def price_at(self, mw: Numbers, sloped: Mask) -> Numbers:
        passed, unsure = self._passed(self.mw, operator.lt, mw)
        return self._price(mw, sloped, self._at(passed), self._at(passed + ONE)).doubting(unsure)

    def mw_at(self, price: Numbers, sloped: Mask) -> Numbers:
        passed, unsure = self._passed(self.points.cheapest_onward, operator.le, price)
        low, high = self._at(passed), self._at(passed + ONE)
        mw = self.mw.take(low)
        if not sloped.nowhere:
            mw = _between(self.price, self.mw, low, high, price).where(sloped, mw)
        return NOUGHT.where(passed.equals(ZERO), mw).doubting(unsure)

    def cost_between(self, start: Numbers, end: Numbers, sloped: Mask) -> Numbers:
        return subtract(self._area(end, sloped), self._area(start, sloped))

    def _area(self, mw: Numbers, sloped: Mask) -> Numbers:
        if mw.top.constant == 0 and mw.slack is None and (self.mw.top < ZERO).nowhere:
            return NOUGHT
        passed, unsure = self._passed(self.mw, operator.lt, mw)
        low, high = self._at(passed), self._at(passed + ONE)
        before, rate = self.points.stepped_areas.take(low), self.price.take(high)
        if not sloped.nowhere:
            before = self.points.sloped_areas.take(low).where(sloped, before)
            rate = multiply(add(self.price.take(low), self._price(mw, sloped, low, high)), _HALF).where(sloped, rate)
        return add(before, multiply(subtract(mw, self.mw.take(low)), rate)).doubting(unsure)

    def _price(self, mw: Numbers, sloped: Mask, low: pl.Series, high: pl.Series) -> Numbers:
        stepped = self.price.take(high)
        return stepped if sloped.nowhere else _between(self.mw, self.price, low, high, mw).where(sloped, stepped)

    def _passed(self, levels: Numbers, test: Callable[[Any, Any], Any], sought: Numbers) -> tuple[Integers, Mask]:
        """How many of each row's points pass a test that, once failed, fails for the rest; and the close calls."""
        passed, unsure = ZERO, NOWHERE
        for power in reversed(range(self.count.bound.bit_length())):
            further = passed + Integers(2**power)
            passes, too_close = compare(test, levels.take(self._at(further)), sought)
            unsure |= too_close
            passed = further.where(passes - (self.count < further), passed)
        return passed, unsure

    def _at(self, number: Integers) -> pl.Series:
        """The position of each row's point of this number, or of the nearest that it has."""
        number = ONE.where(number < ONE, number)
        return as_positions(self.first + self.count.where(self.count < number, number) - ONE, self.size)


def point_counts(curves: Texts, size: int) -> Integers:
    """How many points each row's curve has, without reading them."""
    return Integers(curves.words.str.count_matches("@", literal=True)).take(as_positions(curves.codes, size))


def _between(across: Numbers, up: Numbers, low: pl.Series, high: pl.Series, sought: Numbers) -> Numbers:
    """The height of the line between two points. Where they are one point, its height."""
    rise = multiply(subtract(up.take(high), up.take(low)), subtract(sought, across.take(low)))
    return add(up.take(low), divide(rise, subtract(across.take(high), across.take(low)))[0])
