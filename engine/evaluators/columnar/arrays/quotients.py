"""The form of a number, and how it is cut to 18 places when its exact form would outgrow 128 bits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import polars as pl

from .integers import ONE, WIDEST, ZERO, Integers, TooWide
from .masks import EVERYWHERE, NOWHERE, Mask, end_to_end

FIXED = 10**18
"""The scale of a number that is held to 18 places."""

LARGEST_FIXED = 10**19
LARGEST_DIVISOR = FIXED * LARGEST_FIXED

NO_SLACK = pl.Series([0.0])
_LAST_PLACE = pl.Series([1 / FIXED])  # Twice what rounding can lose, which leaves room for the error of floats.
_LOST = pl.Series([math.inf])
_MOST_SLACK = 1e-3
_MOST_CONSTANT_BITS = 900


@dataclass(frozen=True, slots=True, eq=False)
class Numbers:
    """For each row, `top / (scale * under)`. Dates and instants are numbers too: days and microseconds from 1970.

    under: above 0. It is the constant 1 unless the rows have been divided by different things.
    slack: None while every row is exact. Otherwise the most by which each row (or, in a Series of one, every row) may
        be off. It is infinite for a row that overflowed or was too close to call: the row-wise evaluator settles those.
    """

    top: Integers
    scale: int = 1
    under: Integers = ONE
    slack: pl.Series | None = None

    @staticmethod
    def of(number: Fraction | int) -> Numbers:
        return Numbers(Integers(number.numerator), number.denominator)

    @property
    def bottom(self) -> Integers:
        return self.under * Integers(self.scale)

    def magnitudes(self) -> pl.Series:
        return self.top.floats().abs() / self.bottom.floats()

    def overflowed(self) -> Mask:
        return NOWHERE if self.slack is None else ~Mask(self.slack < _MOST_SLACK)

    def inexact(self) -> Mask:
        return NOWHERE if self.slack is None else Mask(self.slack != 0)

    def doubting(self, rows: Mask) -> Numbers:
        """A copy with these rows left to the row-wise evaluator."""
        return self if rows.nowhere else replace(self, slack=loosened(self.slack, NOWHERE, rows))

    def take(self, positions: pl.Series) -> Numbers:
        slack = self.slack if self.slack is None or len(self.slack) == 1 else self.slack[positions]
        return Numbers(self.top.take(positions), self.scale, self.under.take(positions), slack)

    def where(self, rows: Mask, otherwise: Numbers) -> Numbers:
        if isinstance(rows.bits, bool):
            return self if rows.bits else otherwise
        slack = None
        if self.slack is not None or otherwise.slack is not None:
            slack = slack_of(self).zip_with(rows.bits, slack_of(otherwise))
        try:
            scale = math.lcm(self.scale, otherwise.scale)
            top = self.top_at(scale).where(rows, otherwise.top_at(scale))
            return quotient(top, scale, self.under.where(rows, otherwise.under), slack)
        except TooWide:
            return fixed(self).where(rows, fixed(otherwise))

    def top_at(self, scale: int) -> Integers:
        return self.top * Integers(scale // self.scale)

    @staticmethod
    def stacked(parts: Sequence[Numbers], sizes: Sequence[int]) -> Numbers:
        slack = None
        if any(part.slack is not None for part in parts):
            slack = end_to_end(spread(slack_of(part), size) for part, size in zip(parts, sizes, strict=True))
        try:
            scale = math.lcm(*(part.scale for part in parts))
            top = Integers.stacked([part.top_at(scale) for part in parts], sizes)
            return quotient(top, scale, Integers.stacked([part.under for part in parts], sizes), slack)
        except TooWide:
            return Numbers.stacked([fixed(part) for part in parts], sizes)


NOUGHT = Numbers(ZERO)


def quotient(top: Integers, scale: int, under: Integers, slack: pl.Series | None) -> Numbers:
    """Raises TooWide unless the result can later be divided out."""
    if under.constant is not None:
        scale, under = scale * under.constant, ONE
    if top.constant is not None and (common := math.gcd(top.constant, scale)) > 1:
        top, scale = Integers(top.constant // common), scale // common
    if top.constant is None or under is not ONE:
        wide = scale * under.bound > LARGEST_DIVISOR and scale * under.measure() > LARGEST_DIVISOR
        if wide or top.bound > WIDEST:
            raise TooWide
    elif max(top.bound, scale).bit_length() > _MOST_CONSTANT_BITS:
        raise TooWide
    return Numbers(top, scale, under, slack)


def slack_of(number: Numbers) -> pl.Series:
    return NO_SLACK if number.slack is None else number.slack


def spread(slack: pl.Series, size: int) -> pl.Series:
    return slack.new_from_index(0, size) if len(slack) == 1 else slack


def loosened(slack: pl.Series | None, rounded: Mask, overflowed: Mask) -> pl.Series | None:
    """The slack after some rows were rounded at the 18th place and some overflowed."""
    for rows, extra in ((rounded, _LAST_PLACE), (overflowed, _LOST)):
        if not rows.nowhere:
            extra = extra if isinstance(rows.bits, bool) else extra.zip_with(rows.bits, NO_SLACK)
            slack = extra if slack is None else slack + extra
    return slack


def fixed(number: Numbers, largest: int = LARGEST_FIXED) -> Numbers:
    """To 18 places, half away from zero. A row that reaches `largest` overflows."""
    if number.under is ONE and FIXED % number.scale == 0 and number.top.measure() < largest * number.scale:
        return Numbers(number.top_at(FIXED), FIXED, ONE, number.slack)
    top, bottom, limit = abs(number.top), number.bottom, Integers(largest)
    digits, rest = top // bottom, top % bottom
    fits = digits < limit if digits.bound >= largest else EVERYWHERE
    digits = Integers(digits.where(fits, limit).data, min(digits.bound, largest))
    # Long division, with as many digits at a time as there is room for.
    places, room = 18, max(1, len(str(WIDEST // bottom.measure())) - 1)
    while places:
        shift = Integers(10 ** min(places, room))
        rest = rest * shift
        digits = digits * shift + Integers((rest // bottom).data, shift.bound)
        rest, places = rest % bottom, places - min(places, room)
    digits = (digits + Integers.ones(~(rest < bottom - rest))).where(fits, limit * Integers(FIXED))
    signed = (-digits).where(number.top < ZERO, digits)
    return Numbers(signed, FIXED, ONE, loosened(number.slack, rest > ZERO, ~fits))
