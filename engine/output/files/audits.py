"""Every change of a diff, and every difference of a reconciliation, as JSON Lines or CSV."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import IO

import polars as pl

from tariff_yaml.model.program import Determination, Table

from ...audit.alignment import AMOUNT
from ...audit.diff import ABSENT, AFTER, BEFORE, Diff
from ...audit.reconcile import BILLED, KIND, OURS, PLACE, Reconciliation
from ...evaluators.results import status_column
from ...runs.columns import as_lines, in_zone, keys_among, rule_or_status, slices
from ...runs.run import Stage
from .records import heading_json, keys_json, outcome_json, unit_of, value_json
from .result_files import csv_text, write_csv, write_header


def write_change_records(diff: Diff, stage: Stage, out: IO[bytes]) -> None:
    for changes, changed in diff.changed_rows(stage):
        for frame in slices(changed):
            members = {
                "before": _side_json(changes.before, BEFORE, frame),
                "after": _side_json(changes.after, AFTER, frame),
                "change": value_json(frame[AMOUNT]),
            }
            out.write(as_lines(_records(changes.latest, changes.table, frame, members)))


def write_change_csv(diff: Diff, stage: Stage, out: IO[bytes]) -> None:
    keys = list(dict.fromkeys(key for it in diff.determinations for key in it.table.key_names))
    write_header(["name", *keys, "before", "before_rule", "after", "after_rule", "change", "value_unit"], out)
    for changes, frame in diff.changed_rows(stage):
        columns = [
            pl.lit(changes.name),
            *keys_among(keys, changes.table),
            *(column for side in (BEFORE, AFTER) for column in (pl.col(side), rule_or_status(side).fill_null(ABSENT))),
            pl.col(AMOUNT),
            pl.lit(unit_of(changes.latest.type), pl.String),
        ]
        write_csv(frame, changes.table.calendar.zone, out, columns)


def write_difference_records(reconciliation: Reconciliation, out: IO[bytes]) -> None:
    run = reconciliation.run
    for stretch in reconciliation.stretches():
        parts = []
        for found, frame in stretch:
            members = {
                "kind": value_json(frame[KIND]),
                "ours": _side_json(found, OURS, frame),
                "billed": value_json(in_zone(frame[BILLED], found.type.zone)),
                "difference": value_json(frame[AMOUNT]),
                "origin": value_json(reconciliation.origins(found, frame)),
                "explain": value_json(run.explain_commands(found.name, frame)),
            }
            parts.append(frame.select(PLACE, line=_records(found, run.program.tables[found.table], frame, members)))
        out.write(as_lines(pl.concat(parts).sort(PLACE)["line"]))


def write_difference_csv(reconciliation: Reconciliation, out: IO[bytes]) -> None:
    run = reconciliation.run
    fields = ["kind", "billed", "ours", "ours_rule", "difference", "value_unit", "origin", "explain"]
    write_header(["name", *run.keys, *fields], out)
    for stretch in reconciliation.stretches():
        parts = []
        for found, frame in stretch:
            columns = [
                pl.lit(found.name),
                *keys_among(run.keys, run.program.tables[found.table]),
                *map(pl.col, (KIND, BILLED, OURS)),
                rule_or_status(OURS),
                pl.col(AMOUNT),
                pl.lit(unit_of(found.type), pl.String),
                pl.lit(reconciliation.origins(found, frame)),
                pl.lit(run.explain_commands(found.name, frame)),
            ]
            parts.append(csv_text(frame, run.program.calendar.zone, columns, out.isatty()).with_columns(frame[PLACE]))
        out.write(pl.concat(parts).sort(PLACE).drop(PLACE).write_csv(include_header=False).encode())


def _records(found: Determination, table: Table, frame: pl.DataFrame, members: Mapping[str, pl.Expr]) -> pl.Series:
    fields = (part for name, value in members.items() for part in (pl.lit(f', "{name}": '), value))
    return frame.select(pl.concat_str(heading_json(found, keys_json(table, frame)), *fields, pl.lit("}"))).to_series()


def _side_json(found: Determination | None, side: str, frame: pl.DataFrame) -> pl.Expr:
    """A record's members from `value` on, as an object; null where that side has no such row."""
    if found is None:
        return pl.lit("null")
    members = pl.concat_str(pl.lit("{"), outcome_json(replace(found, name=side), frame), pl.lit("}"))
    return pl.when(pl.col(status_column(side)).is_null()).then(pl.lit("null")).otherwise(members)
