"""Runs the benchmarks and prints the tables of docs/performance.md. It needs about 15 GB of free disk."""

from __future__ import annotations

import os
import shutil
import sys
from argparse import ArgumentParser
from pathlib import Path

import throughput
import waits
from bench import HERE, TARIFF, Bench, note
from timing import timed

PARTS = {
    "deviation": throughput.deviation,
    "peers": throughput.peers,
    "time-order": throughput.time_order,
    "ten-times": throughput.ten_times,
    "all-rules": throughput.all_rules,
    "start-up": waits.start_up,
    "explaining": waits.explaining,
    "editing": waits.editing,
    "session": waits.session,
    "commands": waits.commands,
    "proofs": waits.proofs,
    "workbench": waits.workbench,
}


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=700, help="the size of the fleet (default: 700)")
    parser.add_argument("--rounds", type=int, default=5, help="how often the quick runs are repeated (default: 5)")
    parser.add_argument("--only", default=",".join(PARTS), metavar="PART,...", help=f"among {', '.join(PARTS)}")
    parser.add_argument("--release", type=Path, metavar="COMMAND", help="another release's tariff, to time beside this")
    arguments = parser.parse_args()
    if strangers := set(parts := arguments.only.split(",")) - PARTS.keys():
        parser.error(f"there is no part named {min(strangers)}")
    if arguments.release and not shutil.which(arguments.release):
        parser.error(f"{arguments.release} is not a command")
    bench = Bench(HERE / "work", arguments.units, arguments.rounds, arguments.release)
    shutil.rmtree(bench.work, ignore_errors=True)
    bench.work.mkdir()
    os.environ["XDG_CACHE_HOME"] = str(bench.work / "cache")
    # pip compiles an installed package to bytecode, but not a checkout.
    timed([sys.executable, "-m", "compileall", HERE.parent / "engine", HERE.parent / "tariff_yaml"])
    for command in filter(None, (TARIFF, bench.release)):
        timed([command, "list"])
    try:
        for part in dict.fromkeys(parts):
            note(f"Timing {part}")
            PARTS[part](bench)
    finally:
        print(bench.report())  # A part that fails does not cost the figures of those before it.
    shutil.rmtree(bench.work)


if __name__ == "__main__":
    main()
