"""Runs on a whole fleet: against other engines, at ten times the size, with all the rules, and against a release."""

from __future__ import annotations

import shutil
import sys
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import NamedTuple

from bench import Bench, answer, deviation_run, figures, note, results, script, to_parquet
from timing import Command, Timing, in_turns, timed

INTERVALS_A_UNIT = 31 * 24 * 12


class Peer(NamedTuple):
    """`one_in` is how much smaller a fleet it runs; `goal` is how many times faster than it we mean to be."""

    name: str
    script: str
    package: str
    one_in: int
    goal: int

    def run(self, facts: Path) -> Command:
        return script(f"peers/{self.script}", facts, results(facts, self.script))


BY_HAND = Peer("Hand-written Polars", "by_hand", "polars", 1, 0)
PEERS = [
    Peer("OpenFisca", "with_openfisca", "openfisca-core", 1, 1),
    Peer("GoRules ZEN", "with_zen", "zen-engine", 10, 3),
    Peer("durable-rules, row by row", "with_durable_rules", "durable-rules", 20, 100),
]


def deviation(bench: Bench) -> None:
    facts = bench.fleet(bench.units)
    commands = {"tariff": deviation_run(facts), "by hand": BY_HAND.run(facts)}
    if bench.release:
        commands["release"] = deviation_run(facts, bench.release)
    timings = in_turns(commands, bench.rounds)
    ours, by_hand = timings["tariff"], timings["by hand"]
    _engine_row(bench, "tariff", bench.units, ours, ours, _identical(bench, facts))
    _engine_row(bench, f"{BY_HAND.name} {version(BY_HAND.package)}", bench.units, by_hand, ours, None)
    bench.ratio("The deviation run, against hand-written Polars", ours.seconds, by_hand.seconds, 1)
    if bench.release:
        bench.ratio("The deviation run, against the release", ours.seconds, timings["release"].seconds, 1)


def peers(bench: Bench) -> None:
    for peer in PEERS:
        if not _installed(peer):
            bench.goals.append([f"Faster than {peer.name}", "not installed", "not run"])
            continue
        note(f"Timing {peer.name}")
        units = max(1, bench.units // peer.one_in)
        facts = bench.fleet(units)
        if peer.one_in == 1:
            ours, theirs = in_turns({"tariff": deviation_run(facts), "peer": peer.run(facts)}, bench.rounds).values()
        else:
            theirs, ours = bench.between_usual_runs(peer.run(facts))
        timed(BY_HAND.run(facts))
        name = f"{peer.name} {version(peer.package)}"
        ratio = _engine_row(bench, name, units, theirs, ours, _compared(facts, peer.script))
        goal = f"At least {peer.goal} times as fast as" if peer.goal > 1 else "Faster than"
        bench.goal(f"{goal} {peer.name}", _times(ratio), ratio >= peer.goal)


def time_order(bench: Bench) -> None:
    facts = bench.fleet(bench.units, "by-time")
    timings = in_turns({"tariff": deviation_run(facts), BY_HAND.name: BY_HAND.run(facts)}, bench.rounds)
    _identical(bench, facts)
    for name, timing in timings.items():
        bench.other_row(f"{name}, files in time order", bench.units, timing)
    shutil.rmtree(facts)


def ten_times(bench: Bench) -> None:
    facts = bench.fleet(10 * bench.units)
    timing, once = bench.between_usual_runs(deviation_run(facts))
    bench.other_row("tariff, ten times the size", 10 * bench.units, timing)
    ratio = timing.seconds / once.seconds
    bench.goal("Ten times the size in at most 12 times the time", f"{ratio:.1f}×", ratio <= 12)
    bench.goal("Ten times the size in under 4 GiB", f"{timing.peak_gib:.2f} GiB", timing.peak_gib < 4)
    shutil.rmtree(facts)


def all_rules(bench: Bench) -> None:
    facts = bench.facts("whole_market", bench.units)
    timing, usual = bench.between_usual_runs(to_parquet(facts))
    bench.other_row(f"tariff, all the rules ({_census(results(facts, 'tariff'))})", bench.units, timing)
    bench.goal("All the rules together within 4 GiB", f"{timing.peak_gib:.2f} GiB", timing.peak_gib <= 4)
    bench.ratio("All the rules, against the deviation run", timing.seconds, usual.seconds, 10)
    if bench.release:
        theirs = timed(to_parquet(facts, bench.release))
        bench.other_row(f"The release, all its rules ({_census(results(facts, 'release'))})", bench.units, theirs)
        bench.ratio("All the rules, against the release", timing.seconds, theirs.seconds, 1.25)
    shutil.rmtree(facts)


def _census(folder: Path) -> str:
    counts = answer(script("census", folder))
    what = f"{counts['determinations']} determinations, {counts['results'] / 1e6:,.0f} million results"
    return f"{what}, {counts['unknown'] / counts['results']:.1%} unknown"


def _compared(facts: Path, engine: str) -> dict[str, int]:
    return answer(script("compare", results(facts, BY_HAND.script), results(facts, engine)))


def _identical(bench: Bench, facts: Path) -> dict[str, int]:
    counts = _compared(facts, "tariff")
    if counts["differing"]:
        sys.exit(f"tariff and hand-written Polars differ in {counts['differing']:,} rows. See {bench.work}.")
    return counts


def _engine_row(
    bench: Bench, name: str, units: int, timing: Timing, ours: Timing, counts: dict[str, int] | None
) -> float:
    """Returns its time for each interval, as a multiple of ours."""
    ratio = timing.seconds / units / (ours.seconds / bench.units)
    rate = f"{round(units * INTERVALS_A_UNIT / timing.seconds, -3):,.0f}"
    wrong = f"{counts['wrong_hours']:,} of {counts['hours']:,}" if counts else "the reference"
    bench.engines.append([name, *figures(units, timing), rate, _times(ratio), wrong])
    return ratio


def _times(ratio: float) -> str:
    return f"{ratio:.{2 if ratio < 10 else 0}f}×"


def _installed(peer: Peer) -> bool:
    try:
        return bool(version(peer.package))
    except PackageNotFoundError:
        return False
