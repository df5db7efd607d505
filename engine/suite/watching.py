"""Waiting for a YAML file to be saved. Polling needs no library and works on shared drives too."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from time import sleep

from tariff_yaml.source.folders import yaml_files

_PAUSE_SECONDS = 0.3

Snapshot = dict[Path, tuple[int, int]]


def snapshot(paths: Iterable[Path]) -> Snapshot:
    found: Snapshot = {}
    for path in paths:
        with suppress(OSError):  # An editor may save by deleting the file first.
            found |= {file.resolve(): (file.stat().st_mtime_ns, file.stat().st_size) for file in yaml_files(path)}
    return found


def wait_for_change(paths: Iterable[Path], before: Snapshot) -> None:
    """Returns once the files differ from `before` and have stopped changing."""
    last = before
    while (now := snapshot(paths)) == before or now != last:
        last = now
        sleep(_PAUSE_SECONDS)
