"""What every part of the benchmark shares: the made-up facts, the usual commands and the tables of figures."""

from __future__ import annotations

import json
import os
import platform
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from timing import Command, Timing, timed, typical

HERE = Path(__file__).parent
TARIFF = Path(sys.executable).with_name("tariff")
WORKLOAD = "following_dispatch,deviation_mw,assessed_deviation_mwh"


class Bench:
    """`release` is another release's `tariff` command, to be timed beside this one."""

    def __init__(self, work: Path, units: int, rounds: int, release: Path | None) -> None:
        self.work, self.units, self.rounds, self.release = work, units, rounds, release
        self.engines: list[list[str]] = []
        self.others: list[list[str]] = []
        self.goals: list[list[str]] = []
        self.waits: list[list[str]] = []
        self.ratios: list[list[str]] = []

    def facts(self, maker: str, units: int, *options: str) -> Path:
        folder = self.work / "-".join([maker, str(units), *options])
        if not folder.exists():
            note(f"Making {folder.name}")
            timed(script(maker, folder, str(units), *options))
            os.sync()  # Otherwise the disk is still busy with these files while the next run is timed.
        return folder

    def fleet(self, units: int, *order: str) -> Path:
        return self.facts("fleet", units, *order)

    def demo(self) -> Path:
        if not (folder := self.work / "demo").exists():
            timed([TARIFF, "demo", "--out", folder])
        return folder

    def between_usual_runs(self, long_run: Command) -> tuple[Timing, Timing]:
        """A machine's speed drifts, so tariff's usual run is timed again on either side of a long one."""
        usual = deviation_run(self.fleet(self.units))
        *before, timing = map(timed, [usual, usual, long_run])
        return timing, typical([*before, timed(usual), timed(usual)])

    def goal(self, goal: str, measured: str, met: bool) -> None:
        self.goals.append([goal, measured, _verdict(met)])

    def other_row(self, name: str, units: int, timing: Timing) -> None:
        self.others.append([name, *figures(units, timing)])

    def ratio(self, what: str, seconds: float, against: float, most: float | None) -> None:
        goal = ["none", ""] if most is None else [f"{most:g}×", _verdict(seconds / against <= most)]
        self.ratios.append([what, f"{seconds:.3g} s", f"{against:.3g} s", f"{seconds / against:.2f}×", *goal])

    def wait(self, what: str, timing: Timing, most: float) -> None:
        """Seconds depend on the machine, so each is also set against something that every machine can time."""
        yardstick = typical([timed([sys.executable, "-c", "import polars"]) for _ in range(3)])
        times = f"{timing.seconds / yardstick.seconds:.1f}× {yardstick.seconds:.2f} s"
        self.waits.append([what, f"{most:g} s", f"{timing.seconds:.2f} s", _verdict(timing.seconds <= most), times])

    def report(self) -> str:
        sizes = ["Units", "Seconds", "CPU seconds", "Peak GiB"]
        machine = f"{os.cpu_count()} cores ({platform.machine()}, {platform.system()})"
        tables = [
            (["Goal", "Measured", "Result"], self.goals),
            (["One against another", "Time", "Against", "Ratio", "Goal", "Result"], self.ratios),
            (["Engine", *sizes, "Intervals a second", "Time against tariff", "Wrong hours"], self.engines),
            (["Other runs", *sizes], self.others),
            (["Wait", "Goal", "Measured", "Result", "Against importing Polars"], self.waits),
        ]
        opening = f"Measured on {machine} with Python {platform.python_version()}."
        return "\n\n".join([opening, *(_table(headings, rows) for headings, rows in tables if rows)])


def deviation_run(facts: Path, tariff: Path = TARIFF) -> Command:
    return [*to_parquet(facts, tariff), "--only", WORKLOAD]


def to_parquet(facts: Path, tariff: Path = TARIFF) -> Command:
    out = results(facts, "tariff" if tariff == TARIFF else "release")
    return [tariff, "run", facts, "--format", "parquet", "--out", out]


def results(facts: Path, engine: str) -> Path:
    return facts.with_name(f"{facts.name}-{engine}")


def script(name: str, *arguments: str | Path) -> Command:
    return [sys.executable, HERE / f"{name}.py", *arguments]


def answer(command: Command) -> dict[str, Any]:
    """What a script prints as JSON."""
    found: dict[str, Any] = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return found


def figures(units: int, timing: Timing) -> list[str]:
    return [f"{units:,}", f"{timing.seconds:.1f}", f"{timing.cpu_seconds:.1f}", f"{timing.peak_gib:.2f}"]


def note(text: str) -> None:
    print(f"{text}…", file=sys.stderr, flush=True)


def _verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (headings, *rows)]
    return "\n".join([lines[0], "|---" + "|--:" * (len(headings) - 1) + "|", *lines[1:]])
