"""The workload in hand-written Polars, on exact decimals: python by_hand.py FACTS OUT"""

from __future__ import annotations

import sys
from decimal import Decimal
from pathlib import Path

import polars as pl
from files import instant

MW = pl.Decimal(18, 3)
EASTERN = "America/New_York"
FORMULAS = pl.Enum([
    "following", "never_dispatchable", "tripped", "fixed_in_real_time", "self_scheduled_at_minimum", "narrowed",
    "no_ramp_limit", "far_off", "off_dispatch",
])  # fmt: skip


def scan(path: Path, time: str, quantities: list[str]) -> pl.LazyFrame:
    rows = pl.scan_csv(path, schema_overrides={"unit": pl.Categorical, time: pl.String} | dict.fromkeys(quantities, MW))
    return rows.with_columns(instant(time))


def main(facts: Path, out: Path) -> None:
    col = pl.col
    actual, basepoint, ramp, desired = map(col, ["actual_mw", "basepoint_mw", "ramp_limited_mw", "lmp_desired_mw"])
    low, high, signal = col("rt_eco_min"), col("rt_eco_max"), col("dispatch_signal_available")
    limits = ["da_mw", "da_eco_min", "da_eco_max", "rt_eco_min", "rt_eco_max"]

    # Percentages are cross-multiplied, because Polars rounds a product to the larger scale.
    hours = scan(facts / "unit_hours.csv", "hour", limits).select(
        "unit", "hour", "da_mw", "rt_eco_min", "rt_eco_max", "self_scheduled", "da_dispatchable",
        narrowed=((low * 100 > col("da_eco_min") * 105) & (low > col("da_eco_min") + 5))
        | ((high * 100 < col("da_eco_max") * 95) & (high < col("da_eco_max") - 5)),
    )  # fmt: skip

    def near(target: pl.Expr, one_part_in: int) -> pl.Expr:
        return (actual - target).abs() * one_part_in <= target.abs()

    has_ramp, dispatched = signal & ~col("narrowed"), pl.when(signal).then(basepoint).otherwise(desired)
    at_minimum = col("self_scheduled") & (dispatched <= low)
    between = actual.is_between(ramp, basepoint) | actual.is_between(basepoint, ramp)
    following = (near(dispatched, 10) | (has_ramp & (near(ramp, 10) | between))) & ~(
        at_minimum | (col("self_scheduled") & col("fixed_gen"))
    )
    tests = {
        "following": col("following_dispatch"),
        "never_dispatchable": col("fixed_gen") & ~col("da_dispatchable"),
        "tripped": col("tripped"),
        "fixed_in_real_time": col("fixed_gen"),
        "self_scheduled_at_minimum": at_minimum,
        "narrowed": col("narrowed") & ~desired.is_between(low, high),
        "no_ramp_limit": ~has_ramp,
        "far_off": ~near(basepoint, 5) & ~near(ramp, 5),
    }
    formula = pl.lit("off_dispatch", FORMULAS)
    for name, test in reversed(tests.items()):
        formula = pl.when(test).then(pl.lit(name, FORMULAS)).otherwise(formula)
    rule = col("deviation_mw_rule")
    target = (
        pl.when(rule == "following")
        .then(actual)
        .when(rule.is_in(["never_dispatchable", "tripped", "self_scheduled_at_minimum"]))
        .then(col("da_mw"))
        .when(rule == "off_dispatch")
        .then(ramp)
        .otherwise(desired)
    )
    intervals = (
        scan(facts / "intervals.csv", "interval", ["actual_mw", "basepoint_mw", "ramp_limited_mw", "lmp_desired_mw"])
        .with_columns(hour=col("interval").dt.truncate("1h"))
        .join(hours, on=["unit", "hour"], how="left", maintain_order="left")
        .with_columns(following_dispatch=following)
        .with_columns(deviation_mw_rule=formula)
        .select(
            "unit", col("interval").dt.convert_time_zone(EASTERN), "hour", "following_dispatch", rule,
            following_dispatch_rule=pl.lit("ordinary_test", pl.Enum(["ordinary_test"])),
            deviation_mw=actual - target,
        )
    )  # fmt: skip

    # Twelve intervals' MW are added before dividing, so that the 5 MWh floor is exact.
    total, under = col("total"), col("total") < 60
    assessed = (
        intervals.group_by("unit", "hour")
        .agg(total=col("deviation_mw").abs().sum())
        .select(
            "unit",
            col("hour").dt.convert_time_zone(EASTERN),
            assessed_deviation_mwh=pl.when(under).then(Decimal(0)).otherwise(total.cast(pl.Decimal(38, 9)) / 12),
            assessed_deviation_mwh_rule=pl.when(under).then(pl.lit("under_the_floor")).otherwise(pl.lit("assessed")),
        )
    )
    out.mkdir(exist_ok=True)
    sinks = [
        intervals.drop("hour").sink_parquet(out / "intervals.parquet", lazy=True),
        assessed.sink_parquet(out / "unit_hours.parquet", lazy=True),
    ]
    pl.collect_all(sinks, engine="streaming")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
