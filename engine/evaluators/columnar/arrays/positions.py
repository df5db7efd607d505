"""Positions of rows: Series of UInt32, which is what Polars gathers by without converting."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import polars as pl

from .integers import Integers
from .masks import Mask, end_to_end

FIRST = pl.Series([0], dtype=pl.UInt32)
_YES = pl.Series([True])
_WORTH_HASHING = 1000
_COUNTED = 2**20 - 1


def counting(size: int, start: int = 0) -> pl.Series:
    if start + size <= _COUNTED:
        return _counted(1 << (start + size).bit_length()).slice(start, size)
    return pl.int_range(start, start + size, dtype=pl.UInt32, eager=True)


@cache
def _counted(size: int) -> pl.Series:
    return pl.int_range(size, dtype=pl.UInt32, eager=True)


def positions_of(rows: Mask, size: int) -> pl.Series:
    return counting(size if rows.bits else 0) if isinstance(rows.bits, bool) else counting(size).filter(rows.bits)


def as_positions(integers: Integers, size: int) -> pl.Series:
    return integers.series(size, pl.Int32).cast(pl.UInt32, wrap_numerical=True)


def or_first(positions: pl.Series, rows: Mask) -> pl.Series:
    """The positions in these rows, and 0 in the rest."""
    return positions if rows.everywhere else positions.zip_with(rows.series(len(positions)), FIRST)


def inverse(order: pl.Series, size: int) -> pl.Series:
    """Where each of `size` rows comes in `order`; 0 for one that is not in it."""
    return FIRST.new_from_index(0, size).scatter(order, counting(len(order)))


def stretch_starts(column: pl.Series) -> pl.Series:
    """Yes for each row that differs from the one before, the first included."""
    return end_to_end([_YES, column.slice(1) != column.slice(0, len(column) - 1)])


def distinct(column: pl.Series) -> tuple[pl.Series, pl.Series]:
    """The different values in order, and the place of each row among them."""
    starts = stretch_starts(column)
    heads = column.filter(starts)
    numbers = counting(len(column)) if len(heads) == len(column) else column.rle_id()
    if len(heads) == 1 or (heads.slice(0, len(heads) - 1) < heads.slice(1)).all():
        return heads, numbers
    values = heads.unique().sort()
    if column.dtype == pl.String and len(heads) > _WORTH_HASHING:
        return values, heads.cast(pl.Enum(values)).to_physical().cast(pl.UInt32)[numbers]
    return values, values.search_sorted(heads)[numbers]


def sorting(columns: Sequence[pl.Series], descending: Sequence[bool] | bool = False) -> pl.Series:
    """The positions that put rows in order. Ties keep the order that they have."""
    frame = pl.DataFrame({str(number): column for number, column in enumerate(columns)})
    return frame.select(pl.arg_sort_by(frame.columns, descending=descending, maintain_order=True)).to_series()


def unrolled(starts: pl.Series, ends: pl.Series) -> tuple[pl.Series, pl.Series]:
    """For every position in each of some ranges: the number of the range, and the position."""
    totals = (ends - starts).cum_sum()
    steps = counting(totals[-1])
    owners = totals.search_sorted(steps, side="right")
    return owners, ends[owners] - (totals[owners] - steps)
