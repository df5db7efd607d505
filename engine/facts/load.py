"""Files, rows and frames in; checked tables out."""

from __future__ import annotations

import csv
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import polars as pl

from tariff_yaml.problems import did_you_mean, refusal
from tariff_yaml.program import Program

from .options import ReadOptions
from .records import table_from_records
from .tables import LINE, Facts

__all__ = ["ReadOptions", "facts_from_data", "load_facts"]


def load_facts(
    program: Program,
    paths: Iterable[str | Path],
    options: ReadOptions = ReadOptions(),  # noqa: B008
    *,
    needed: Collection[tuple[str, str]] | None = None,
    only: Mapping[str, tuple[str, Any]] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Facts:
    files = [file for path in map(Path, paths) for file in (sorted(path.glob("*.csv")) if path.is_dir() else [path])]
    tables = {}
    for file in files:
        if file.stem not in program.tables or not file.exists():
            raise refusal(f"{file} is not a file of any table")
        with file.open(newline="", encoding="utf-8-sig") as text:
            table = table_from_records(program, program.tables[file.stem], csv.DictReader(text), file.name)
        if table:
            frame = table.frame.with_columns(pl.col(LINE) + 1)
            tables[file.stem] = replace(table, sources=(file.name,), frame=frame, counted_in_rows=frozenset())
    return Facts(tables, tuple(map(str, files)))


def facts_from_data(program: Program, data: Mapping[str, Any], source: str = "given") -> Facts:
    tables = {}
    for name, rows in data.items():
        if name not in program.tables:
            hint = did_you_mean(name, program.tables)
            raise refusal(f"there is no table named {name}", getattr(name, "place", None), hint)
        if table := table_from_records(program, program.tables[name], rows, source):
            tables[str(name)] = table
    return Facts(tables)
