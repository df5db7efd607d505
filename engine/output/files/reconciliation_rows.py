"""Every row on which a statement and our results disagree, largest first, as JSON Lines or CSV."""

from __future__ import annotations

from typing import IO

import polars as pl

from ...audit.reconcile import AMOUNT, BILLED, KIND, OURS, PLACE, Reconciliation
from ...runs.columns import in_zone, keys_among, rule_or_status
from .diff_rows import side_json
from .records import heading_json, keys_json, unit_of, value_json, write_lines
from .result_files import csv_text, write_header


def write_difference_records(reconciliation: Reconciliation, out: IO[bytes]) -> None:
    run = reconciliation.run
    for stretch in reconciliation.stretches():
        lines = []
        for found, frame in stretch:
            members = {
                "kind": value_json(frame[KIND]),
                "ours": side_json(found, OURS, frame),
                "billed": value_json(in_zone(frame[BILLED], found.type.zone)),
                "difference": value_json(frame[AMOUNT]),
                "origin": value_json(reconciliation.origins(found, frame)),
                "explain": value_json(run.explain_commands(found.name, frame)),
            }
            heading = heading_json(found, keys_json(run.program.tables[found.table], frame))
            fields = (pl.lit(f', "{name}": ') + value for name, value in members.items())
            lines.append(frame.select(PLACE, pl.concat_str(heading, *fields, pl.lit("}")).alias("line")))
        write_lines(pl.concat(lines).sort(PLACE).drop(PLACE), out)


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
