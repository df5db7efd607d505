"""Finding rows by their keys. The keys are packed into one integer, so a search is a bisection."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

import polars as pl

from .integers import NARROW, ONE, SMALL, ZERO, Integers
from .masks import Mask, union
from .positions import counting, distinct, or_first, sorting, stretch_starts
from .texts import Texts

Key: TypeAlias = Texts | Integers

# Past this, a key's values are numbered instead of measured from the lowest, which leaves room for the last key.
_ROOM = 2**56
FEWEST_STEPPED = 500


class Found(NamedTuple):
    """A position is 0 where there is no such row."""

    positions: pl.Series
    rows: Mask


class _Digit(NamedTuple):
    """How one key is packed: by its place among `values`, or else, counted in steps, by how far it lies above `floor`.

    It has a spare place or two for values that no row has.
    """

    base: int
    floor: int = 0
    values: pl.Series | None = None
    step: int = 1

    def reaching(self, edge: Integers) -> Integers:
        """The first place that is not below the edge."""
        if self.step > 1:
            whole, exact = edge.in_steps(self.step)
            edge = whole + Integers.ones(~exact)
        return (edge - Integers(self.floor)).clipped(0, self.base - 1)

    def of(self, key: Key) -> Integers:
        if self.values is None:
            assert isinstance(key, Integers)
            return self.reaching(key) if self.step == 1 else self.reaching(key).where(key.in_steps(self.step)[1], ZERO)
        if isinstance(key, Texts):
            return key.codes_among(self.values)
        sought = key.series(1, pl.Int64)
        places = self.values.search_sorted(sought)
        there = Mask(self.values[or_first(places, Mask(places < len(self.values)))] == sought)
        return Integers(places[0] if key.constant is not None else places).where(there, Integers(len(self.values)))


class Index:
    """At least one row, sorted by keys. Ties keep their order.

    `order` holds the rows' positions in that order, and is None if they came sorted.
    """

    def __init__(self, keys: Sequence[Key], size: int) -> None:
        self.size, room = size, _ROOM
        self._digits: list[_Digit] = []
        for key in keys:
            self._digits.append(_digit(key, None if len(self._digits) == len(keys) - 1 else room))
            room //= self._digits[-1].base
        self._span = math.prod(digit.base for digit in self._digits)
        self._places: pl.Series | None = None
        self._packed = self._series(self._pack(keys), size)
        self.order: pl.Series | None = None
        if (self._packed.slice(1) < self._packed.slice(0, size - 1)).any():
            self.order = sorting([self._packed])
            self._packed = self._packed[self.order]

    def forget_order(self) -> pl.Series | None:
        """Hand `order` over to a caller that will sort the rows by it, so that positions are then sorted ones."""
        order, self.order = self.order, None
        return order

    def rows_in_order(self) -> pl.Series:
        return counting(self.size) if self.order is None else self.order

    def firsts(self) -> pl.Series:
        """One row for each different key, in order."""
        return self.rows_in_order().filter(stretch_starts(self._packed))

    def find(self, keys: Sequence[Key], size: int) -> Found:
        """The row that has each of these keys."""
        sought, spread = self._without_repeats(self._pack(keys), size)
        places = self._search(sought)
        places = or_first(places, Mask(places < self.size))
        there = Mask(self._packed[places] == sought)
        found = Found(or_first(places if self.order is None else self.order[places], there), there)
        return found if spread is None else Found(found.positions[spread], found.rows.take(spread))

    def ranges(
        self, keys: Sequence[Key], window: tuple[Integers, Integers] | None, size: int
    ) -> tuple[pl.Series, pl.Series]:
        """Where the rows with these keys start and end in the sorted order. A window stands for the last key."""
        if window:
            group = self._pack(keys) * Integers(self._digits[-1].base)
            low, high = (group + self._digits[-1].reaching(edge) for edge in window)
        else:
            low = self._pack(keys)
            high = low + ONE
        starts, ends = (self._search_repeating(edge, size) for edge in (low, high))
        return starts, ends.zip_with(starts < ends, starts)

    def _pack(self, keys: Sequence[Key]) -> Integers:
        packed = ZERO
        for digit, key in zip(self._digits, keys, strict=False):
            packed = packed * Integers(digit.base) + digit.of(key)
        return packed

    def _series(self, packed: Integers, size: int) -> pl.Series:
        return packed.series(size, pl.Int32 if self._span < SMALL else pl.Int64 if self._span < NARROW else pl.Int128)

    def _is_dense(self, size: int) -> bool:
        """Whether it pays to list the place of every possible key, for so many searches."""
        return self._places is not None or (size >= FEWEST_STEPPED and self._span <= min(4 * size, 8 * self.size))

    def _without_repeats(self, packed: Integers, size: int) -> tuple[pl.Series, pl.Series | None]:
        """Twelve intervals in a row ask for the same hour. Returns what to look up, and which answer is each row's."""
        sought = self._series(packed, size)
        if size < 100 or self._is_dense(size) or 2 * (starts := stretch_starts(sought)).sum() > size:
            return sought, None
        return sought.filter(starts), sought.rle_id()

    def _search_repeating(self, packed: Integers, size: int) -> pl.Series:
        sought, spread = self._without_repeats(packed, size)
        return self._search(sought) if spread is None else self._search(sought)[spread]

    def _search(self, sought: pl.Series) -> pl.Series:
        if not self._is_dense(len(sought)):
            return self._packed.search_sorted(sought, side="left")
        if self._places is None:
            every = counting(self._span + 1).cast(self._packed.dtype, wrap_numerical=True)
            self._places = self._packed.search_sorted(every, side="left")
        return self._places[sought.cast(pl.UInt32, wrap_numerical=True)]


def differing(keys: Sequence[Key], positions: pl.Series) -> Mask:
    """The rows whose keys are not those of the rows at these positions."""
    codes = (key.codes if isinstance(key, Texts) else key for key in keys)
    return union(~it.equals(it.take(positions)) for it in codes)


def stacked_keys(parts: Sequence[Sequence[Key]], sizes: Sequence[int]) -> list[Key]:
    columns: Iterable[Any] = zip(*parts, strict=True)
    return [type(column[0]).stacked(column, sizes) for column in columns]


def _digit(key: Key, room: int | None) -> _Digit:
    if isinstance(key, Texts):
        return _Digit(len(key.words) + 1, values=key.words)
    lowest, highest = key.extremes()
    if room is None or isinstance(key.data, int) or highest - lowest < room:
        step = _step(key)
        return _Digit((highest - lowest) // step + 3, lowest // step - 1, step=step)
    values = distinct(key.data.cast(pl.Int64))[0]
    return _Digit(len(values) + 1, values=values)


def _step(key: Integers) -> int:
    """A spacing that all the keys keep to, such as five minutes. Counting in it leaves few places empty."""
    if isinstance(key.data, int) or len(key.data) < FEWEST_STEPPED:
        return 1
    sample = key.data[counting(50) * (len(key.data) // 50)].to_list() + key.data.head(50).to_list()
    step = math.gcd(*sample)
    return step if step > 1 and key.in_steps(step)[1].everywhere else 1
