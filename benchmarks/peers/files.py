"""Reading and writing for the engines that have none of their own. Polars does it, so as not to hold them back."""

from __future__ import annotations

from pathlib import Path

import polars as pl


def instant(name: str) -> pl.Expr:
    """Reading the clock and the offset apart takes a quarter of the time that the format `%:z` does."""
    clock = pl.col(name).str.head(19).str.to_datetime("%Y-%m-%dT%H:%M:%S", time_zone="UTC")
    return clock - pl.duration(hours=pl.col(name).str.slice(19, 3).cast(pl.Int8))


def read(facts: Path) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The hours, and the intervals with the position of each one's hour as `hour_row`. Quantities are floats."""

    def scan(table: str, time: str) -> pl.DataFrame:
        rows = pl.scan_csv(facts / f"{table}.csv", schema_overrides={"unit": pl.Categorical})
        return rows.with_columns(instant(time)).collect()

    hours, intervals = scan("unit_hours", "hour"), scan("intervals", "interval")
    places = hours.select("unit", "hour").with_row_index("hour_row")
    intervals = intervals.with_columns(hour=pl.col("interval").dt.truncate("1h"))
    return hours, intervals.join(places, on=["unit", "hour"], maintain_order="left").drop("hour")


def with_hours(hours: pl.DataFrame, intervals: pl.DataFrame) -> pl.DataFrame:
    """Each interval's facts beside its hour's, without their keys."""
    return intervals.drop("unit", "interval").hstack(hours.drop("unit", "hour")[intervals["hour_row"]])


def write(
    out: Path, hours: pl.DataFrame, hourly: pl.DataFrame, intervals: pl.DataFrame, by_interval: pl.DataFrame
) -> None:
    out.mkdir(exist_ok=True)
    hours.select("unit", "hour").hstack(hourly).write_parquet(out / "unit_hours.parquet")
    results = by_interval.with_columns(following_dispatch_rule=pl.lit("ordinary_test", pl.Categorical))
    intervals.select("unit", "interval").hstack(results).write_parquet(out / "intervals.parquet")
