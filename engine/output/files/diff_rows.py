"""Every change of a Diff, as JSON Lines or CSV."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import IO

import polars as pl

from tariff_yaml.model.program import Determination

from ...audit.comparison import AFTER, AMOUNT, BEFORE, Pair
from ...audit.diff import ABSENT
from ...evaluators.results import status_column
from ...runs.columns import keys_among, rule_or_status, slices
from .records import heading_json, keys_json, outcome_json, unit_of, value_json, write_lines
from .result_files import write_csv, write_header

ChangedRows = Iterable[tuple[Pair, pl.DataFrame]]


def write_change_records(changes: ChangedRows, out: IO[bytes]) -> None:
    for pair, changed in changes:
        for frame in slices(changed):
            record = pl.concat_str(
                heading_json(pair.latest, keys_json(pair.table, frame)),
                pl.lit(', "before": '),
                side_json(pair.before, BEFORE, frame),
                pl.lit(', "after": '),
                side_json(pair.after, AFTER, frame),
                pl.lit(', "change": '),
                value_json(frame[AMOUNT]),
                pl.lit("}"),
            )
            write_lines(frame.select(record), out)


def side_json(found: Determination | None, side: str, frame: pl.DataFrame) -> pl.Expr:
    """A record's members from `value` on, as an object; null where that side has no such row."""
    if found is None:
        return pl.lit("null")
    members = pl.concat_str(pl.lit("{"), outcome_json(replace(found, name=side), frame), pl.lit("}"))
    return pl.when(pl.col(status_column(side)).is_null()).then(pl.lit("null")).otherwise(members)


def write_change_csv(pairs: Sequence[Pair], changes: ChangedRows, out: IO[bytes]) -> None:
    keys = list(dict.fromkeys(key for pair in pairs for key in pair.table.key_names))
    write_header(["name", *keys, "before", "before_rule", "after", "after_rule", "change", "value_unit"], out)
    for pair, frame in changes:
        columns = [
            pl.lit(pair.latest.name),
            *keys_among(keys, pair.table),
            *(column for side in (BEFORE, AFTER) for column in (pl.col(side), rule_or_status(side).fill_null(ABSENT))),
            pl.col(AMOUNT),
            pl.lit(unit_of(pair.latest.type), pl.String),
        ]
        write_csv(frame, pair.table.calendar.zone, out, columns)
