"""The workload in durable-rules, one event for each row: python with_durable_rules.py FACTS OUT

Its conditions have no absolute value, minimum or maximum, so those measures are worked out before each event is posted.
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import files
import polars as pl
from durable.lang import m, post, pri, ruleset, when_all

results: list[dict[str, Any]] = []


def deviation_rule(priority: int, name: str, condition: Any, target: str) -> None:
    def deviates(c: Any) -> None:
        deviation = c.m.actual_mw - c.m[target]
        results.append({"following_dispatch": not priority, "deviation_mw": deviation, "deviation_mw_rule": name})

    when_all(pri(priority), condition)(deviates)


def define_rules() -> None:
    # A rule that fires consumes its event, so the first in order of priority decides.
    with ruleset("interval"):
        near = (m.off_dispatched <= 0) | ((m.has_ramp == 1) & ((m.off_ramp <= 0) | (m.between == 1)))
        free = (m.self_scheduled == 0) | ((m.fixed_gen == 0) & (m.above_minimum > 0))
        rules = [
            ("following", near & free, "actual_mw"),
            ("never_dispatchable", (m.fixed_gen == 1) & (m.da_dispatchable == 0), "da_mw"),
            ("tripped", m.tripped == 1, "da_mw"),
            ("fixed_in_real_time", m.fixed_gen == 1, "lmp_desired_mw"),
            ("self_scheduled_at_minimum", (m.self_scheduled == 1) & (m.above_minimum <= 0), "da_mw"),
            ("narrowed", (m.narrowed == 1) & (m.desired_outside == 1), "lmp_desired_mw"),
            ("no_ramp_limit", m.has_ramp == 0, "lmp_desired_mw"),
            ("far_off", (m.far_off_basepoint > 0) & (m.far_off_ramp > 0), "lmp_desired_mw"),
            ("off_dispatch", +m.actual_mw, "ramp_limited_mw"),
        ]
        for priority, rule in enumerate(rules):
            deviation_rule(priority, *rule)

    with ruleset("hour"):

        def under_the_floor(c: Any) -> None:
            results.append({"assessed_deviation_mwh": 0.0, "assessed_deviation_mwh_rule": "under_the_floor"})

        def assessed(c: Any) -> None:
            results.append({"assessed_deviation_mwh": c.m.energy, "assessed_deviation_mwh_rule": "assessed"})

        when_all(m.energy < 5)(under_the_floor)
        when_all(m.energy >= 5)(assessed)


def event(row: dict[str, Any]) -> dict[str, Any]:
    def beyond(target: float, share: float) -> int:
        return int(abs(actual - target) > share * abs(target))

    actual, basepoint, ramp = row["actual_mw"], row["basepoint_mw"], row["ramp_limited_mw"]
    low, high, desired = row["rt_eco_min"], row["rt_eco_max"], row["lmp_desired_mw"]
    narrowed = low > max(1.05 * row["da_eco_min"], row["da_eco_min"] + 5)
    narrowed = narrowed or high < min(0.95 * row["da_eco_max"], row["da_eco_max"] - 5)
    dispatched = basepoint if row["dispatch_signal_available"] else desired
    return {
        **{name: row[name] for name in ("actual_mw", "da_mw", "lmp_desired_mw", "ramp_limited_mw")},
        **{name: int(row[name]) for name in ("self_scheduled", "fixed_gen", "da_dispatchable", "tripped")},
        "narrowed": int(narrowed),
        "has_ramp": int(row["dispatch_signal_available"] and not narrowed),
        "between": int(min(ramp, basepoint) <= actual <= max(ramp, basepoint)),
        "desired_outside": int(not low <= desired <= high),
        "above_minimum": int(dispatched > low),
        "off_dispatched": beyond(dispatched, 0.1),
        "off_ramp": beyond(ramp, 0.1),
        "far_off_basepoint": beyond(basepoint, 0.2),
        "far_off_ramp": beyond(ramp, 0.2),
    }


def decided(name: str, events: Any) -> pl.DataFrame:
    results.clear()
    for number, posted in enumerate(events, 1):
        post(name, posted | {"id": number})
    return pl.DataFrame(results, infer_schema_length=None)


def main(facts: Path, out: Path) -> None:
    define_rules()
    hours, intervals = files.read(facts)
    by_interval = decided("interval", map(event, files.with_hours(hours, intervals).iter_rows(named=True)))
    energy = by_interval.group_by(intervals["hour_row"]).agg(energy=pl.col("deviation_mw").abs().sum() / 12)
    files.write(out, hours, decided("hour", energy.sort("hour_row").iter_rows(named=True)), intervals, by_interval)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
