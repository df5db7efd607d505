"""Runs the benchmarks and prints the tables of docs/performance.md. It needs about 15 GB of free disk."""

from __future__ import annotations

import json
import os
import platform
import shutil
import subprocess
import sys
from argparse import ArgumentParser
from collections.abc import Iterable, Sequence
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import NamedTuple

from timing import Command, Timing, in_turns, timed, typical
from workbench import edit_to_dollars, opened, waited

HERE = Path(__file__).parent
TARIFF = Path(sys.executable).with_name("tariff")
WORKLOAD = "following_dispatch,deviation_mw,assessed_deviation_mwh"
INTERVALS_A_UNIT = 31 * 24 * 12


class Peer(NamedTuple):
    """`one_in` is how much smaller a fleet it runs; `goal` is how many times faster than it we mean to be."""

    name: str
    script: str
    package: str
    one_in: int
    goal: int


BY_HAND = Peer("Hand-written Polars", "by_hand", "polars", 1, 0)
PEERS = [
    Peer("OpenFisca", "with_openfisca", "openfisca-core", 1, 1),
    Peer("GoRules ZEN", "with_zen", "zen-engine", 10, 3),
    Peer("durable-rules, row by row", "with_durable_rules", "durable-rules", 20, 100),
]


class Bench:
    def __init__(self, work: Path, units: int, rounds: int) -> None:
        self.work, self.units, self.rounds = work, units, rounds
        self.engines: list[list[str]] = []
        self.others: list[list[str]] = []
        self.goals: list[list[str]] = []
        self.waits: list[list[str]] = []

    def against_peers(self) -> None:
        facts = self.fleet(self.units)
        peers = [BY_HAND, *filter(_installed, PEERS)]
        commands = {peer.name: self.peer(peer, facts) for peer in peers if peer.one_in == 1}
        _note("Timing tariff and the peers")
        timings = in_turns({"tariff": self.tariff(facts), **commands}, self.rounds)
        ours = timings["tariff"]
        self.engine_row("tariff", self.units, ours, ours, self.identical(facts))
        for peer in peers:
            units = max(1, self.units // peer.one_in)
            theirs, beside = self.fleet(units), ours
            if peer.name not in timings:
                timings[peer.name], beside = self.between_usual_runs(self.peer(peer, theirs))
                timed(self.peer(BY_HAND, theirs))
            checked = None if peer is BY_HAND else self.compared(theirs, peer.script)
            ratio = self.engine_row(f"{peer.name} {version(peer.package)}", units, timings[peer.name], beside, checked)
            if peer is BY_HAND:
                self.goal("At most 1.5 times the time of hand-written Polars", f"{1 / ratio:.2f}×", 1 / ratio <= 1.5)
            else:
                goal = f"At least {peer.goal} times as fast as" if peer.goal > 1 else "Faster than"
                self.goal(f"{goal} {peer.name}", f"{ratio:.{2 if ratio < 10 else 0}f}×", ratio >= peer.goal)
        self.goals += [[f"Faster than {peer.name}", "not installed", "not run"] for peer in PEERS if peer not in peers]

    def in_time_order(self) -> None:
        facts = self.fleet(self.units, "by-time")
        timings = in_turns({"tariff": self.tariff(facts), BY_HAND.name: self.peer(BY_HAND, facts)}, self.rounds)
        self.identical(facts)
        for name, timing in timings.items():
            self.other_row(f"{name}, files in time order", self.units, timing)
        shutil.rmtree(facts)

    def ten_times(self) -> None:
        facts = self.fleet(10 * self.units)
        _note("Timing ten times the size")
        timing, once = self.between_usual_runs(self.tariff(facts))
        self.other_row("tariff, ten times the size", 10 * self.units, timing)
        ratio = timing.seconds / once.seconds
        self.goal("Ten times the size in at most 12 times the time", f"{ratio:.1f}×", ratio <= 12)
        self.goal("Ten times the size in under 4 GiB", f"{timing.peak_gib:.2f} GiB", timing.peak_gib < 4)
        shutil.rmtree(facts)

    def between_usual_runs(self, long_run: Command) -> tuple[Timing, Timing]:
        """A machine's speed drifts, so tariff's usual run is timed again on either side of a long one."""
        usual = self.tariff(self.fleet(self.units))
        *before, timing = map(timed, [usual, usual, long_run])
        return timing, typical([*before, timed(usual), timed(usual)])

    def all_rules(self) -> None:
        facts = self.work / "market"
        _note("Making and timing a month of facts for all the rules")
        timed(_script("whole_market", facts, str(self.units)))
        timing = timed([TARIFF, "run", facts, "--format", "parquet", "--out", self.work / "market-results"])
        counts = _answer(_script("census", self.work / "market-results"))
        what = f"{counts['determinations']} determinations, {counts['results'] / 1e6:,.0f} million results"
        unknown = f"{counts['unknown'] / counts['results']:.1%} unknown"
        self.other_row(f"tariff, all the rules ({what}, {unknown})", self.units, timing)
        self.goal("All the rules together within 4 GiB", f"{timing.peak_gib:.2f} GiB", timing.peak_gib <= 4)
        shutil.rmtree(facts)

    def start_up(self) -> None:
        facts = self.work / "one-row"
        facts.mkdir()
        (facts / "intervals.csv").write_text("unit,interval,actual_mw,basepoint_mw\nU1,2024-01-01 00:00,100,100\n")
        first = typical([timed(self.tariff(facts), {"XDG_CACHE_HOME": str(self.work / f"cache-{n}")}) for n in "123"])
        timed(self.tariff(facts))
        later = typical([timed(self.tariff(facts)) for _ in range(9)])
        for when, timing in (("compiled rules cached", later), ("first run after a rule changes", first)):
            self.wait(f"Start-up, {when}", timing, 0.5)

    def analyst(self) -> None:
        _note("Timing the commands that an analyst waits for")
        rules, storm, fleet = self.work / "rules", self.work / "storm", self.fleet(2 * self.units)
        timed([TARIFF, "init", rules])
        timed([TARIFF, "demo", "--out", storm])

        def after_an_edit() -> Timing:
            with (rules / "dispatch" / "following.yaml").open("a") as file:
                file.write("# Edited.\n")
            return timed([TARIFF, "check", rules])

        small: Command = [TARIFF, "explain", "unauthorized_gas_use", storm, "--at", "action=overrun"]
        large: Command = [
            TARIFF,
            "explain",
            "deviation_mw",
            fleet,
            "--at=unit=U00001",
            "--at=interval=2024-01-17T10:05",
        ]
        self.wait("`explain` on the demo", in_turns({"": small}, self.rounds)[""], 1.5)
        self.wait(f"`explain` on a month of {2 * self.units:,} units", in_turns({"": large}, self.rounds)[""], 5)
        self.wait("`check` after an edit", typical([after_an_edit() for _ in range(self.rounds)]), 2)
        self.wait("`check` again", in_turns({"": [TARIFF, "check", rules]}, self.rounds)[""], 2)
        self.wait("`check --prove`", timed([TARIFF, "check", rules, "--prove"]), 30)
        self.wait("`test --mutate` on settlement", timed([TARIFF, "test", rules / "settlement", "--mutate"]), 120)
        shutil.rmtree(fleet)

    def workbench(self) -> None:
        _note("Timing the workbench")
        timed([TARIFF, "demo", "--out", demo := self.work / "workbench-demo"])
        with opened(TARIFF, demo, self.work / "workbench") as call:
            self.wait("Workbench, from an edit to its dollars on the demo", edit_to_dollars(call, self.rounds), 1)
        with opened(TARIFF, self.fleet(self.units), self.work / "workbench-month") as call:
            self.wait(f"Workbench, loading a month of {self.units:,} units", waited(call, "review"), 60)
            page = waited(call, "findings", name="", group="", search="", offset=0)
            self.wait("Workbench, a page of that month's findings", page, 2)

    def wait(self, what: str, timing: Timing, most: float) -> None:
        """Seconds depend on the machine, so each is also set against something that every machine can time."""
        yardstick = typical([timed([sys.executable, "-c", "import polars"]) for _ in range(3)])
        times = f"{timing.seconds / yardstick.seconds:.1f}× {yardstick.seconds:.2f} s"
        self.waits.append([what, f"{most:g} s", f"{timing.seconds:.2f} s", _verdict(timing.seconds <= most), times])

    def fleet(self, units: int, *order: str) -> Path:
        folder = self.work / "-".join(["fleet", str(units), *order])
        if not folder.exists():
            _note(f"Making {folder.name}")
            timed(_script("fleet", folder, str(units), *order))
            os.sync()  # Otherwise the disk is still busy with these files while the next run is timed.
        return folder

    def tariff(self, facts: Path) -> Command:
        return [TARIFF, "run", facts, "--only", WORKLOAD, "--format", "parquet", "--out", _results(facts, "tariff")]

    def peer(self, peer: Peer, facts: Path) -> Command:
        return _script(f"peers/{peer.script}", facts, _results(facts, peer.script))

    def compared(self, facts: Path, script: str) -> dict[str, int]:
        return _answer(_script("compare", _results(facts, BY_HAND.script), _results(facts, script)))

    def identical(self, facts: Path) -> dict[str, int]:
        counts = self.compared(facts, "tariff")
        if counts["differing"]:
            sys.exit(f"tariff and hand-written Polars differ in {counts['differing']:,} rows. See {self.work}.")
        return counts

    def engine_row(self, name: str, units: int, timing: Timing, ours: Timing, counts: dict[str, int] | None) -> float:
        """Returns its time for each interval, as a multiple of ours."""
        ratio = timing.seconds / units / (ours.seconds / self.units)
        rate = f"{round(units * INTERVALS_A_UNIT / timing.seconds, -3):,.0f}"
        wrong = f"{counts['wrong_hours']:,} of {counts['hours']:,}" if counts else "the reference"
        self.engines.append([name, *_figures(units, timing), rate, f"{ratio:.{2 if ratio < 10 else 0}f}×", wrong])
        return ratio

    def other_row(self, name: str, units: int, timing: Timing) -> None:
        self.others.append([name, *_figures(units, timing)])

    def goal(self, goal: str, measured: str, met: bool) -> None:
        self.goals.append([goal, measured, _verdict(met)])

    def report(self) -> str:
        figures = ["Units", "Seconds", "CPU seconds", "Peak GiB"]
        machine = f"{os.cpu_count()} cores ({platform.machine()}, {platform.system()})"
        parts = [
            f"Measured on {machine} with Python {platform.python_version()}.",
            _table(["Goal", "Measured", "Result"], self.goals),
            _table(["Engine", *figures, "Intervals a second", "Time against tariff", "Wrong hours"], self.engines),
            _table(["Other runs", *figures], self.others),
            _table(["Wait", "Goal", "Measured", "Result", "Against importing Polars"], self.waits),
        ]
        return "\n\n".join(parts)


def _verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def _installed(peer: Peer) -> bool:
    try:
        return bool(version(peer.package))
    except PackageNotFoundError:
        return False


def _script(name: str, *arguments: str | Path) -> Command:
    return [sys.executable, HERE / f"{name}.py", *arguments]


def _results(facts: Path, engine: str) -> Path:
    return facts.with_name(f"{facts.name}-{engine}")


def _answer(command: Command) -> dict[str, int]:
    counts: dict[str, int] = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return counts


def _figures(units: int, timing: Timing) -> list[str]:
    return [f"{units:,}", f"{timing.seconds:.1f}", f"{timing.cpu_seconds:.1f}", f"{timing.peak_gib:.2f}"]


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (headings, *rows)]
    return "\n".join([lines[0], "|---" + "|--:" * (len(headings) - 1) + "|", *lines[1:]])


def _note(text: str) -> None:
    print(f"{text}…", file=sys.stderr, flush=True)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=700, help="the size of the fleet (default: 700)")
    parser.add_argument("--rounds", type=int, default=5, help="how often the quick runs are repeated (default: 5)")
    arguments = parser.parse_args()
    bench = Bench(HERE / "work", arguments.units, arguments.rounds)
    shutil.rmtree(bench.work, ignore_errors=True)
    bench.work.mkdir()
    os.environ["XDG_CACHE_HOME"] = str(bench.work / "cache")
    # pip compiles an installed package to bytecode, but not a checkout.
    timed([sys.executable, "-m", "compileall", HERE.parent / "engine", HERE.parent / "tariff_yaml"])
    timed([TARIFF, "list"])
    bench.against_peers()
    bench.in_time_order()
    bench.ten_times()
    bench.all_rules()
    bench.start_up()
    bench.analyst()
    bench.workbench()
    shutil.rmtree(bench.work)
    print(bench.report())


if __name__ == "__main__":
    main()
