"""How many results a folder of Parquet files holds, as JSON: python census.py RESULTS"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import polars as pl


def census(folder: Path) -> dict[str, int]:
    counts = {"determinations": 0, "results": 0, "unknown": 0}
    for path in folder.glob("*.parquet"):
        names = pl.scan_parquet(path).collect_schema().names()
        for rule in (f"{name}_rule" for name in names if f"{name}_rule" in names):
            rows, unknown = pl.scan_parquet(path).select(pl.len(), (pl.col(rule) == "unknown").sum()).collect().row(0)
            counts["determinations"] += 1
            counts["results"] += rows
            counts["unknown"] += unknown
    return counts


if __name__ == "__main__":
    print(json.dumps(census(Path(sys.argv[1]))))
