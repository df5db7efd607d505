"""The command line that shows another command the same facts and rules."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..facts.options import ReadOptions


def run_arguments(
    paths: Iterable[str], reading: ReadOptions, rules: Path | None, with_: Iterable[str], without: Iterable[str]
) -> tuple[str, ...]:
    flags = [
        ("--rules", rules),
        *(("--with", name) for name in with_),
        *(("--without", name) for name in without),
        *(("--mapping", file) for file in reading.mappings),
        ("--date-order", reading.date_order),
        ("--decimal-mark", reading.decimal_mark),
        ("--encoding", reading.encoding),
    ]
    words = [f"./{path}" if path.startswith("-") else path for path in paths]
    for flag, value in flags:
        if value is not None:
            words += [f"{flag}={value}"] if str(value).startswith("-") else [flag, str(value)]
    return (*words, *["--repeats-in-order"] * reading.repeats_in_order)
