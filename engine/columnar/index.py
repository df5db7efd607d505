"""Finding rows by their keys. The keys are packed into one whole number, so a search is a bisection."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from .masks import EVERYWHERE, Mask
from .positions import changes, counting, distinct, or_first, stretch_numbers
from .wholes import NARROW, ONE, ZERO, Wholes


class Found(NamedTuple):
    """A position is 0 where there is no such row."""

    positions: pl.Series
    rows: Mask


class Index:
    """At least one row, sorted by `groups` and then by `moment`. Ties keep their order.

    `order` holds the rows' positions in that order, and is None if they came sorted.
    """

    def __init__(self, groups: Sequence[pl.Series], moment: pl.Series | None, size: int) -> None:
        self.size, self._values, packed = size, [], ZERO
        for column in groups:
            values, places = distinct(column)
            self._values.append(values)
            packed = packed * Wholes(len(values)) + Wholes(places, len(values))
        self._earliest, self._span = 0, 1
        if moment is not None:
            self._earliest, latest = Wholes(moment, NARROW).extremes()
            # One spare place before and after, for moments outside those held.
            self._span = latest - self._earliest + 3
            packed = packed * Wholes(self._span) + self._offsets(Wholes(moment, max(-self._earliest, latest)))
        self._packed = packed.series(size)
        self.order: pl.Series | None = None
        if (self._packed.slice(1) < self._packed.slice(0, size - 1)).any():
            self.order = sorting([self._packed], [False])
            self._packed = self._packed[self.order]

    @staticmethod
    def of_keys(keys: Sequence[pl.Series], size: int) -> Index:
        return Index(*_split(keys), size)

    def forget_order(self) -> pl.Series | None:
        """For a caller that puts the rows in this order."""
        order, self.order = self.order, None
        return order

    def rows_in_order(self) -> pl.Series:
        return counting(self.size) if self.order is None else self.order

    def firsts(self) -> pl.Series:
        """One row for each different key, in order."""
        return self.rows_in_order().filter(changes([self._packed], self.size))

    def find(self, keys: Sequence[pl.Series], size: int) -> Found:
        """The row that has each of these keys."""
        changed = changes(keys, size)
        if 2 * (count := int(changed.sum())) > size or size < 100:
            return self._find(keys, size)
        found, stretches = self._find([key.filter(changed) for key in keys], count), stretch_numbers(changed)
        return Found(found.positions[stretches], found.rows.take(stretches))

    def ranges(
        self, groups: Sequence[pl.Series], window: tuple[Wholes, Wholes] | None, size: int
    ) -> tuple[pl.Series, pl.Series]:
        """Where each group's rows start and end in the sorted order; with a window, those whose moment is in it."""
        packed, known = self._pack(groups)
        low, high = map(self._offsets, window) if window else (ZERO, Wholes(self._span))
        starts, ends = self._search(packed + low, size), self._search(packed + high, size)
        return starts, ends.zip_with((known & Mask(starts < ends)).series(size), starts)

    def _find(self, keys: Sequence[pl.Series], size: int) -> Found:
        groups, moment = _split(keys)
        packed, known = self._pack(groups)
        if moment is not None:
            packed += self._offsets(Wholes(moment))
        places = self._search(packed, size)
        places = or_first(places, Mask(places < self.size))
        known &= Mask(self._packed[places] == packed.series(size))
        return Found(or_first(places if self.order is None else self.order[places], known), known)

    def _pack(self, groups: Sequence[pl.Series]) -> tuple[Wholes, Mask]:
        packed, known = ZERO, EVERYWHERE
        for values, column in zip(self._values, groups, strict=True):
            sought, spread = distinct(column)
            places = counting(len(values)) if sought.equals(values) else values.search_sorted(sought)
            places = or_first(places, Mask(places < len(values)))
            known &= Mask(values[places] == sought).take(spread)
            packed = packed * Wholes(len(values)) + Wholes(places[spread], len(values))
        return packed * Wholes(self._span), known

    def _offsets(self, moments: Wholes) -> Wholes:
        return (moments - (Wholes(self._earliest) - ONE)).clipped(0, self._span - 1)

    def _search(self, packed: Wholes, size: int) -> pl.Series:
        held, sought = self._packed, packed.series(size)
        if held.dtype != sought.dtype:
            held, sought = held.cast(pl.Int128), sought.cast(pl.Int128)
        return held.search_sorted(sought, side="left")


def sorting(columns: Sequence[pl.Series], descending: Sequence[bool]) -> pl.Series:
    """The positions that put rows in order. Ties keep the order that they have."""
    frame = pl.DataFrame({str(number): column for number, column in enumerate(columns)})
    return frame.select(pl.arg_sort_by(frame.columns, descending=descending, maintain_order=True)).to_series()


def _split(keys: Sequence[pl.Series]) -> tuple[Sequence[pl.Series], pl.Series | None]:
    return (keys[:-1], keys[-1]) if keys and keys[-1].dtype != pl.String else (keys, None)
