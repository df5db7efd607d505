"""The workload as GoRules ZEN decision graphs, evaluated in batches: python with_zen.py FACTS OUT"""

from __future__ import annotations

import sys
from itertools import pairwise
from pathlib import Path
from typing import Any

import files
import polars as pl
import zen

BATCH = 5_000

STEPS = {
    "narrowed": "rt_eco_min > max([1.05 * da_eco_min, da_eco_min + 5])"
    " or rt_eco_max < min([0.95 * da_eco_max, da_eco_max - 5])",
    "has_ramp": "dispatch_signal_available and not $.narrowed",
    "dispatched": "dispatch_signal_available ? basepoint_mw : lmp_desired_mw",
    "at_minimum": "self_scheduled and $.dispatched <= rt_eco_min",
    "on_ramp": "abs(actual_mw - ramp_limited_mw) <= 0.1 * abs(ramp_limited_mw)"
    " or (actual_mw - ramp_limited_mw) * (actual_mw - basepoint_mw) <= 0",
    "following": "(abs(actual_mw - $.dispatched) <= 0.1 * abs($.dispatched) or ($.has_ramp and $.on_ramp))"
    " and not ($.at_minimum or (self_scheduled and fixed_gen))",
}
FAR_OFF = " and ".join(f"abs(actual_mw - {it}) > 0.2 * abs({it})" for it in ("basepoint_mw", "ramp_limited_mw"))
DEVIATIONS = [
    ("following", "following", "actual_mw"),
    ("never_dispatchable", "fixed_gen and not da_dispatchable", "da_mw"),
    ("tripped", "tripped", "da_mw"),
    ("fixed_in_real_time", "fixed_gen", "lmp_desired_mw"),
    ("self_scheduled_at_minimum", "at_minimum", "da_mw"),
    ("narrowed", "narrowed and (lmp_desired_mw < rt_eco_min or lmp_desired_mw > rt_eco_max)", "lmp_desired_mw"),
    ("no_ramp_limit", "not has_ramp", "lmp_desired_mw"),
    ("far_off", FAR_OFF, "lmp_desired_mw"),
    ("off_dispatch", "", "ramp_limited_mw"),
]


def expressions(steps: dict[str, str]) -> dict[str, Any]:
    listed = [{"id": key, "key": key, "value": value} for key, value in steps.items()]
    return {"type": "expressionNode", "content": {"expressions": listed, "passThrough": True}}


def table(outputs: list[str], rows: list[list[str]]) -> dict[str, Any]:
    """The first row whose condition holds. A row is that condition and then the outputs."""
    content = {
        "hitPolicy": "first",
        "inputs": [{"id": "when", "name": "when"}],
        "outputs": [{"id": name, "name": name, "field": name} for name in outputs],
        "rules": [dict(zip(["_id", "when", *outputs], [str(at), *row], strict=True)) for at, row in enumerate(rows)],
    }
    return {"type": "decisionTableNode", "content": content}


def graph(*steps: dict[str, Any]) -> dict[str, Any]:
    chain = [{"type": "inputNode"}, *steps, {"type": "outputNode"}]
    nodes = [node | {"id": str(at), "name": f"step {at}"} for at, node in enumerate(chain)]
    edges = [{"id": f"to {b['id']}", "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    return {"nodes": nodes, "edges": edges}


DECISIONS = {
    "interval": graph(
        expressions(STEPS),
        table(
            ["following_dispatch", "deviation_mw", "deviation_mw_rule"],
            [[when, "following", f"actual_mw - {target}", f"'{rule}'"] for rule, when, target in DEVIATIONS],
        ),
    ),
    "hour": graph(
        expressions({"energy": "sum(map(deviation_mw, abs(#))) / 12"}),
        table(
            ["assessed_deviation_mwh", "assessed_deviation_mwh_rule"],
            [["energy < 5", "0", "'under_the_floor'"], ["", "energy", "'assessed'"]],
        ),
    ),
}


def main(facts: Path, out: Path) -> None:
    engine = zen.ZenEngine({"loader": {"type": "static", "content": DECISIONS}})

    def evaluate(key: str, rows: pl.DataFrame) -> pl.DataFrame:
        results = []
        for batch in rows.iter_slices(BATCH):
            requests: Any = [{"key": key, "context": line} for line in batch.write_ndjson().splitlines()]
            results += [answer["data"]["result"] for answer in engine.evaluate_batch(requests)]
        return pl.DataFrame(results, infer_schema_length=None)

    hours, intervals = files.read(facts)
    by_interval = evaluate("interval", files.with_hours(hours, intervals))
    deviations = by_interval.group_by(intervals["hour_row"]).agg("deviation_mw").sort("hour_row")
    files.write(out, hours, evaluate("hour", deviations), intervals, by_interval)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
