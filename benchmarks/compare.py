"""Two folders of results set side by side, as JSON: python compare.py EXACT OTHER"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import polars as pl

# A float's last digits are not held against it. An hour is wrong when a decision is, or an amount by this much.
TOLERANCE = 0.001

_TABLES = {
    "intervals": ("interval", ["following_dispatch", "deviation_mw"]),
    "unit_hours": ("hour", ["assessed_deviation_mwh"]),
}


def compare(exact: Path, other: Path) -> dict[str, int]:
    """`differing` counts the rows that one side lacks or that differ at all, in a last digit or in a rule."""
    differing, wrong = 0, []
    for table, (time, names) in _TABLES.items():
        ours, theirs = (
            pl.scan_parquet(folder / f"{table}.parquet").with_columns(
                pl.col("unit", "^.*_rule$").cast(pl.Categorical), pl.col(time).dt.convert_time_zone("UTC")
            )
            for folder in (exact, other)
        )
        both = ours.join(theirs, on=["unit", time], how="full", coalesce=True)
        columns = [column for name in names for column in (name, f"{name}_rule")]
        same = pl.all_horizontal(pl.col(column).eq_missing(pl.col(f"{column}_right")) for column in columns)
        gaps = ((pl.col(name).cast(pl.Float64) - pl.col(f"{name}_right").cast(pl.Float64)).abs() for name in names)
        amiss = pl.any_horizontal((gap > TOLERANCE).fill_null(True) for gap in gaps)
        found = both.filter(~same | amiss).select("unit", hour=pl.col(time).dt.truncate("1h"), amiss=amiss).collect()
        differing += found.height
        wrong.append(found.filter("amiss"))
    hours = pl.scan_parquet(exact / "unit_hours.parquet").select(pl.len()).collect().item()
    return {"differing": differing, "wrong_hours": pl.concat(wrong).n_unique(), "hours": hours}


if __name__ == "__main__":
    print(json.dumps(compare(Path(sys.argv[1]), Path(sys.argv[2]))))
