"""Made-up numbers that are the same on every machine, and the shape of the files that hold them."""

from __future__ import annotations

import zlib
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from pathlib import Path

import polars as pl

FIRST_HOUR = datetime(2024, 1, 1, 5, tzinfo=UTC)
HOURS = 31 * 24


def roll(name: str, sides: int | pl.Expr, *seeds: str | pl.Expr) -> pl.Expr:
    """From 0 up to `sides`, by SplitMix64's mixing. Rolls with the same name and seeds come out the same."""
    state = pl.lit(zlib.crc32(name.encode()), pl.UInt64)
    for seed in seeds:
        state = state * pl.lit(1_000_003, pl.UInt64) + (pl.col(seed) if isinstance(seed, str) else seed).cast(pl.UInt64)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        state = (state ^ (state // 2**shift)) * pl.lit(factor, pl.UInt64)
    return (state // 2**33).cast(pl.Int64) % sides


def grid(**ranges: range) -> pl.LazyFrame:
    """Every combination, with the last changing fastest."""
    first, *rest = (pl.LazyFrame({name: numbers}) for name, numbers in ranges.items())
    for frame in rest:
        first = first.join(frame, how="cross", maintain_order="left_right")
    return first


def decimals(digits: pl.Expr, places: int = 1) -> pl.Expr:
    return digits.cast(pl.Decimal(18, 0)) * pl.lit(Decimal(1).scaleb(-places))


def named(prefix: str, number: str | pl.Expr) -> pl.Expr:
    return prefix + (pl.col(number) if isinstance(number, str) else number).cast(pl.String).str.zfill(5)


def instant(minutes: pl.Expr) -> pl.Expr:
    """So many minutes into the month, a multiple of five, as `2024-01-01T00:00:00-05:00`."""
    before = 3 * 24 * 12
    times = pl.Series([FIRST_HOUR + timedelta(minutes=5 * step) for step in range(-before, HOURS * 12 + before)])
    spelt = times.dt.convert_time_zone("America/New_York").dt.to_string("%Y-%m-%dT%H:%M:%S%:z")
    return pl.lit(spelt).gather(minutes // 5 + before)


def append(rows: pl.LazyFrame, path: Path) -> None:
    header = not path.exists()
    with path.open("ab") as file:
        rows.collect().write_csv(file, include_header=header)
