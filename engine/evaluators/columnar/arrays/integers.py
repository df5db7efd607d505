"""An integer for each row, in arithmetic that never wraps unnoticed."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import polars as pl

from .masks import Mask, end_to_end

SMALL = 2**31 - 1
NARROW = 2**63 - 1
WIDEST = 2**127 - 1

_Width = type[pl.Int32] | type[pl.Int64] | type[pl.Int128]


class TooWide(ArithmeticError):
    """Some row's result might not fit in 128 bits."""


class Integers:
    """`data` is one int for all rows, or a Series without nulls. No row is further from 0 than `bound`."""

    __slots__ = ("_in_steps", "_measured", "bound", "data")

    def __init__(self, data: pl.Series | int, bound: int | None = None) -> None:
        self.data: pl.Series | int = data if isinstance(data, int) or len(data) else 0
        self._measured = False
        self._in_steps: tuple[int, Integers, Mask] | None = None
        if isinstance(self.data, int):
            self.bound, self._measured = abs(self.data), True
        elif bound is None:
            self.measure()
        else:
            self.bound = bound

    @property
    def constant(self) -> int | None:
        return self.data if isinstance(self.data, int) else None

    def extremes(self) -> tuple[int, int]:
        data: Any = self.data
        return (data, data) if isinstance(data, int) else (data.min(), data.max())

    def measure(self) -> int:
        """Replace a bound that was reasoned out with the true one."""
        if not self._measured:
            self.bound, self._measured = max(map(abs, self.extremes())), True
        return self.bound

    def __add__(self, other: Integers) -> Integers:
        if self.constant == 0 or other.constant == 0:
            return other if self.constant == 0 else self
        return self._with(other, operator.add, operator.add)

    def __sub__(self, other: Integers) -> Integers:
        return self if other.constant == 0 else self._with(other, operator.sub, operator.add)

    def __mul__(self, other: Integers) -> Integers:
        if self.constant == 0 or other.constant == 1:
            return self
        if self.constant == 1 or other.constant == 0:
            return other
        return self._with(other, operator.mul, operator.mul)

    def __floordiv__(self, divisor: Integers) -> Integers:
        """The divisor is above 0 in every row."""
        if divisor.constant == 1:
            return self
        return self._with(divisor, operator.floordiv, lambda bound, _: -(-bound // (divisor.constant or 1)))

    def __mod__(self, divisor: Integers) -> Integers:
        return ZERO if divisor.constant == 1 else self._with(divisor, operator.mod, lambda _, bound: bound)

    def in_steps(self, step: int) -> tuple[Integers, Mask]:
        """The quotients, and the rows that leave no remainder. Dividing is slow, and many ask the same of a time."""
        if (known := self._in_steps) is None or known[0] != step:
            whole = Integers((self // Integers(step)).data).narrowed()
            known = self._in_steps = step, whole, (whole * Integers(step)).equals(self)
        return known[1], known[2]

    def __neg__(self) -> Integers:
        return ZERO - self

    def __abs__(self) -> Integers:
        return Integers(abs(self.data) if isinstance(self.data, int) else self.data.abs(), self.bound)

    def test(self, comparison: Callable[[Any, Any], Any], other: Integers) -> Mask:
        if isinstance(self.data, int) and isinstance(other.data, int):
            return Mask(comparison(self.data, other.data))
        width = _width(max(self.bound, other.bound))
        return Mask(comparison(self._as(width), other._as(width)))

    def __lt__(self, other: Integers) -> Mask:
        return self.test(operator.lt, other)

    def equals(self, other: Integers) -> Mask:
        return self.test(operator.eq, other)

    def where(self, rows: Mask, otherwise: Integers) -> Integers:
        if isinstance(rows.bits, bool):
            return self if rows.bits else otherwise
        if self is otherwise or (self.constant is not None and self.constant == otherwise.constant):
            return self
        bound = max(self.bound, otherwise.bound)
        return Integers(self._as(_width(bound)).zip_with(rows.bits, otherwise._as(_width(bound))), bound)

    def clipped(self, low: int, high: int) -> Integers:
        least, most = self.extremes()
        if low <= least and most <= high:
            return Integers(self.data, max(-least, most))
        floor, ceiling = Integers(low), Integers(high)
        inside = floor.where(self < floor, ceiling.where(ceiling < self, self))
        return Integers(inside.data, max(abs(low), abs(high)))

    def narrowed(self) -> Integers:
        """In the fewest bits that hold it, so that each use need not convert it again."""
        if not isinstance(self.data, int):
            self.data = self._as(_width(self.measure()))
        return self

    def take(self, positions: pl.Series) -> Integers:
        return self if isinstance(self.data, int) else Integers(self.data[positions], self.bound)

    def series(self, size: int, width: _Width | None = None) -> pl.Series:
        """In 64 bits or more, unless told otherwise."""
        data = self._as(width or _width(max(self.bound, NARROW)))
        return data.new_from_index(0, size) if isinstance(self.data, int) else data

    def floats(self) -> pl.Series:
        """For estimates only. A constant gives a Series of one."""
        if isinstance(self.data, int):
            return pl.Series([float(max(-(10**300), min(self.data, 10**300)))])
        return self.data.cast(pl.Float64)

    @staticmethod
    def ones(rows: Mask) -> Integers:
        """1 in these rows and 0 in the rest."""
        return Integers(int(rows.bits) if isinstance(rows.bits, bool) else rows.bits.cast(pl.Int32), 1)

    @staticmethod
    def stacked(parts: Sequence[Integers], sizes: Sequence[int]) -> Integers:
        if parts[0].constant is not None and all(part.constant == parts[0].constant for part in parts):
            return parts[0]
        bound = max(part.measure() for part in parts)
        columns = (part.series(size, _width(bound)) for part, size in zip(parts, sizes, strict=True))
        return Integers(end_to_end(columns), bound)

    def _with(
        self, other: Integers, operation: Callable[[Any, Any], Any], reach: Callable[[int, int], int]
    ) -> Integers:
        if isinstance(self.data, int) and isinstance(other.data, int):
            return Integers(operation(self.data, other.data))
        bound = reach(self.bound, other.bound)
        if bound > NARROW:
            bound = reach(self.measure(), other.measure())
        width = _width(max(bound, self.bound, other.bound))
        return Integers(operation(self._as(width), other._as(width)), bound)

    def _as(self, width: _Width) -> pl.Series:
        if isinstance(self.data, int):
            return _single(self.data, width)
        return self.data if type(self.data.dtype) is width else self.data.cast(width, wrap_numerical=True)


def _width(bound: int) -> _Width:
    if bound > WIDEST:
        raise TooWide
    return pl.Int32 if bound <= SMALL else pl.Int64 if bound <= NARROW else pl.Int128


@lru_cache(maxsize=1024)
def _single(number: int, width: _Width) -> pl.Series:
    return pl.Series([number], dtype=width)


ZERO = Integers(0)
ONE = Integers(1)
