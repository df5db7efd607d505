"""Hashes of results, fine enough to say where two runs differ.

Run records store these, so the text that is hashed must never change within a record format. docs/auditing.md gives it.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Kind

from ..evaluators.results import Batch, status_column
from ..runs.columns import as_lines, record_text, respelt, rule_or_status, slices

MOST_ROWS_KEPT = 500
_PART_DIGITS = 12
_TIMES = (Kind.INSTANT, Kind.DATE)


@dataclass(frozen=True)
class Digest:
    """One determination's results.

    values: the hash of its lines. rules: that of the rules that decided them.
    parts: short hashes of the lines of each value of its first plain key, and of each operating day.
    lines: for a few rows, the lines themselves.
    """

    keys: list[str]
    rows: int
    values: str
    rules: str
    parts: dict[str, dict[str, str]]
    lines: list[str] | None


class Digester:
    """Batches come in key order, so neither the order of the facts nor the size of a batch has any effect."""

    def __init__(self, program: Program, names: Sequence[str]) -> None:
        self._program = program
        self._running = {name: _Running() for name in names}

    def add(self, batch: Batch) -> None:
        table = self._program.tables[batch.table]
        for frame in slices(batch.frame):
            frame = frame.with_columns(pl.selectors.datetime().dt.convert_time_zone(table.calendar.zone.key))
            parts = _parts(table, frame)
            keys = pl.DataFrame([_field(frame[key]) for key in table.key_names]).select(_tabbed(pl.all())).to_series()
            for name in batch.names:
                line = _tabbed(pl.lit(keys), pl.lit(_field(frame[name])), pl.col(status_column(name)).cast(pl.String))
                lines, rules = frame.select(line=line, rule=rule_or_status(name))
                self._running[name].add(lines, rules, parts)

    def digests(self) -> dict[str, Digest]:
        tables = {name: self._program.tables[self._program.determinations[name].table] for name in self._running}
        return {name: running.digest(tables[name]) for name, running in self._running.items()}


def results_hash(digests: Mapping[str, Digest]) -> str:
    lines = (f"{name}\t{digest.values}\t{digest.rules}\n" for name, digest in sorted(digests.items()))
    return hashlib.sha256("".join(lines).encode()).hexdigest()


@dataclass
class _Running:
    rows: int = 0
    values: Any = field(default_factory=hashlib.sha256)
    rules: Any = field(default_factory=hashlib.sha256)
    parts: dict[str, dict[str, Any]] = field(default_factory=dict)
    lines: list[str] = field(default_factory=list)

    def add(self, lines: pl.Series, rules: pl.Series, parts: Mapping[str, pl.Series]) -> None:
        self.rows += lines.len()
        self.values.update(as_lines(lines))
        self.rules.update(as_lines(rules))
        self.lines = self.lines + lines.to_list() if self.rows <= MOST_ROWS_KEPT else []
        for key, column in parts.items():
            hashes = self.parts.setdefault(key, {})
            grouped = pl.DataFrame({"part": column, "line": lines}).group_by("part").agg(pl.col("line").str.join("\n"))
            for part, text in grouped.iter_rows():
                hashes.setdefault(str(part), hashlib.sha256()).update(f"{text}\n".encode())

    def digest(self, table: Table) -> Digest:
        parts = {
            key: {part: hashes[part].hexdigest()[:_PART_DIGITS] for part in sorted(hashes)}
            for key, hashes in self.parts.items()
        }
        lines = self.lines if self.rows <= MOST_ROWS_KEPT else None
        return Digest(list(table.key_names), self.rows, self.values.hexdigest(), self.rules.hexdigest(), parts, lines)


def _parts(table: Table, frame: pl.DataFrame) -> dict[str, pl.Series]:
    parts = {key.name: frame[key.name] for key in table.keys if key.type.kind not in _TIMES}
    parts = dict(list(parts.items())[:1])
    if time := next((key for key in table.keys if key.type.kind in _TIMES), None):
        column = frame[time.name]
        parts["day"] = column.dt.date() if time.type.kind is Kind.INSTANT else column
    return parts


def _field(column: pl.Series) -> pl.Series:
    """As a record spells it, with JSON's escapes so that no text can pass for a tab or the end of a line."""
    if column.dtype == pl.String:
        return respelt(column, lambda text: json.dumps(text, ensure_ascii=False)[1:-1]).fill_null("")
    return record_text(column).fill_null("")


def _tabbed(*fields: pl.Expr) -> pl.Expr:
    return pl.concat_str(*fields, separator="\t")
