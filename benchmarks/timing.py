"""Timing a whole process. This one stays small, because a child's peak memory starts from its parent's."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

Command = Sequence[str | Path]


class Timing(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_gib: float


def timed(command: Command, environment: Mapping[str, str] | None = None) -> Timing:
    with tempfile.TemporaryFile() as said:
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=said, stderr=said, env={**os.environ, **(environment or {})})
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            said.seek(0)
            sys.exit(f"{' '.join(map(str, command))} failed:\n{said.read().decode(errors='replace')[-3000:]}")
    per_gib = 2**30 if sys.platform == "darwin" else 2**20
    return Timing(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / per_gib)


def in_turns(commands: Mapping[str, Command], rounds: int) -> dict[str, Timing]:
    """Each command's median. They take turns, so that a busy moment falls on them alike."""
    runs = [{name: timed(command) for name, command in commands.items()} for _ in range(rounds)]
    return {name: typical([run[name] for run in runs]) for name in commands}


def typical(runs: Sequence[Timing]) -> Timing:
    seconds, cpu_seconds, peaks = zip(*runs, strict=True)
    return Timing(median(seconds), median(cpu_seconds), max(peaks))
