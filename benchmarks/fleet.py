"""A made-up fleet's dispatch for January 2024: python fleet.py FOLDER UNITS [by-time]

Quantities are in tenths of a MW. Nothing is placed on a threshold on purpose; ties fall where they fall.
"""

from __future__ import annotations

import sys
from pathlib import Path

import polars as pl
from dice import HOURS, append, decimals, grid, instant, named, roll

_UNITS_AT_A_TIME = 100


def size() -> pl.Expr:
    """The economic maximum of unit `u`."""
    return 200 + 10 * roll("size", 600, "u")


def scheduled() -> pl.Expr:
    """The day-ahead schedule of unit `u` in hour `h`."""
    return size() * (40 + roll("schedule", 61, "u", "h")) // 100


def unit_hours(rows: pl.LazyFrame, running: pl.Expr | int = 1, **more: pl.Expr) -> pl.LazyFrame:
    lowest, moved = size() * 3 // 10, roll("limits", 40, "u", "h")
    return rows.select(
        unit=named("U", "u"),
        hour=instant(pl.col("h") * 60),
        da_mw=decimals(scheduled() * running),
        da_eco_min=decimals(lowest),
        da_eco_max=decimals(size()),
        rt_eco_min=decimals(lowest + (moved < 3) * roll("minimum", size() // 5, "u", "h")),
        rt_eco_max=decimals(size() - (moved > 36) * roll("maximum", size() // 5, "u", "h")),
        self_scheduled=roll("self", 7, "u", pl.col("h") // 24) == 0,
        da_dispatchable=roll("dispatchable", 12, "u", pl.col("h") // 24) > 0,
        **more,
    )


def intervals(rows: pl.LazyFrame, running: pl.Expr | int = 1, **more: pl.Expr) -> pl.LazyFrame:
    def around(column: str, percent: int | pl.Expr, name: str) -> pl.Expr:
        return pl.col(column) + pl.col(column) * (roll(name, 20 * percent + 1, "u", "i") - 10 * percent) // 1000

    # Most hours stay near their dispatch. One in five wanders.
    wander = pl.when(roll("wander", 5, "u", "h") == 0).then(30).otherwise(6)
    return (
        rows.with_columns(h=pl.col("i") // 12)
        .with_columns(schedule=scheduled() * running, wander=wander)
        .with_columns(basepoint=around("schedule", 25, "basepoint"), tripped=roll("trip", 200, "u", "h") == 0)
        .select(
            unit=named("U", "u"),
            interval=instant(pl.col("i") * 5),
            actual_mw=decimals(around("basepoint", pl.col("wander"), "actual") * ~pl.col("tripped")),
            basepoint_mw=decimals(pl.col("basepoint")),
            ramp_limited_mw=decimals(around("basepoint", 4, "ramp")),
            lmp_desired_mw=decimals(around("basepoint", 15, "desired")),
            fixed_gen=roll("fixed", 30, "u", "h") == 0,
            tripped="tripped",
            dispatch_signal_available=roll("signal", 300, "u", "i") > 0,
            **more,
        )
    )


def some_units(units: int) -> list[range]:
    return [range(first, min(first + _UNITS_AT_A_TIME, units)) for first in range(0, units, _UNITS_AT_A_TIME)]


def write(folder: Path, units: int, by_time: bool) -> None:
    folder.mkdir(parents=True)
    if by_time:
        append(unit_hours(grid(h=range(HOURS), u=range(units))), folder / "unit_hours.csv")
        append(intervals(grid(i=range(HOURS * 12), u=range(units))), folder / "intervals.csv")
        return
    for some in some_units(units):
        append(unit_hours(grid(u=some, h=range(HOURS))), folder / "unit_hours.csv")
        append(intervals(grid(u=some, i=range(HOURS * 12))), folder / "intervals.csv")


if __name__ == "__main__":
    write(Path(sys.argv[1]), int(sys.argv[2]), "by-time" in sys.argv[3:])
