"""Positions of rows: Series of UInt32, which is what Polars gathers by without converting."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from .masks import Mask, end_to_end, union
from .wholes import Wholes

FIRST = pl.Series([0], dtype=pl.UInt32)
_YES = pl.Series([True])


def counting(size: int, start: int = 0) -> pl.Series:
    return pl.int_range(start, start + size, dtype=pl.UInt32, eager=True)


def positions_of(rows: Mask, size: int) -> pl.Series:
    return counting(size if rows.bits else 0) if isinstance(rows.bits, bool) else counting(size).filter(rows.bits)


def as_positions(wholes: Wholes, size: int) -> pl.Series:
    return wholes.series(size).cast(pl.UInt32)


def or_first(positions: pl.Series, rows: Mask) -> pl.Series:
    """The positions in these rows, and 0 in the rest."""
    return positions if rows.everywhere else positions.zip_with(rows.series(len(positions)), FIRST)


def inverse(order: pl.Series, size: int) -> pl.Series:
    """Where each of `size` rows comes in `order`; 0 for one that is not in it."""
    return FIRST.new_from_index(0, size).scatter(order, counting(len(order)))


def changes(columns: Sequence[pl.Series], size: int) -> pl.Series:
    """Yes for each row that differs from the one before, the first included."""
    differs = union(Mask(column.slice(1) != column.slice(0, size - 1)) for column in columns)
    return end_to_end([_YES, differs.series(size - 1)])


def stretch_numbers(changed: pl.Series) -> pl.Series:
    """For each row, the number of its stretch of equal rows, from 0."""
    return changed.cast(pl.UInt32).cum_sum() - 1


def distinct(column: pl.Series) -> tuple[pl.Series, pl.Series]:
    """The different values in order, and the place of each row among them."""
    changed = changes([column], len(column))
    heads = column.filter(changed)
    if len(heads) == 1 or (heads.slice(0, len(heads) - 1) < heads.slice(1)).all():
        return heads, stretch_numbers(changed)
    values = heads.unique().sort()
    return values, values.search_sorted(heads)[stretch_numbers(changed)]


def unrolled(starts: pl.Series, ends: pl.Series) -> tuple[pl.Series, pl.Series]:
    """For every position in each of some ranges: the number of the range, and the position."""
    totals = (ends - starts).cum_sum()
    steps = counting(totals[-1])
    owners = totals.search_sorted(steps, side="right")
    return owners, ends[owners] - (totals[owners] - steps)
