"""Results as JSON Lines: a record for each determination and row."""

from __future__ import annotations

import json
import re
from typing import IO

import polars as pl

from tariff_yaml.model.program import Determination, Program, Table
from tariff_yaml.model.values import Type

from ...evaluators.results import MISSING_JOINER, Batch, missing_column, rule_column, status_column
from ...model.formatting import cite_of
from ...runs.columns import as_lines, in_zone, record_text, respelt, slices

# JSON allows these as they are, but they can steer a terminal or end a line.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def write_records(program: Program, batch: Batch, out: IO[bytes]) -> None:
    for frame in slices(batch.frame):
        keys = keys_json(program.tables[batch.table], frame)
        records = (
            pl.concat_str(heading_json(found, keys), pl.lit(", "), outcome_json(found, frame), pl.lit("}"))
            for found in map(program.determination, batch.names)
        )
        out.write(as_lines(frame.select(pl.concat_str(records, separator="\n")).to_series()))


def to_json(value: object) -> str:
    return _UNSAFE.sub(lambda found: f"\\u{ord(found.group()):04x}", json.dumps(value, ensure_ascii=False))


def keys_json(table: Table, frame: pl.DataFrame) -> pl.Series:
    """The members of each row's `keys` object."""
    members = [
        pl.lit(f"{to_json(key.name)}: ") + _quoted(in_zone(frame[key.name], key.type.zone)) for key in table.keys
    ]
    return pl.select(pl.concat_str(members or [pl.repeat("", frame.height)], separator=", ")).to_series()


def heading_json(found: Determination, keys: pl.Series) -> pl.Expr:
    """A record as far as its keys."""
    return pl.concat_str(pl.lit(f'{{"name": {to_json(found.name)}, "keys": {{'), pl.lit(keys), pl.lit("}"))


def outcome_json(found: Determination, frame: pl.DataFrame) -> pl.Expr:
    """The members of a record from `value` on."""
    rules = respelt(
        frame[rule_column(found.name)], lambda rule: f'{to_json(rule)}, "cite": {to_json(cite_of(found, rule))}'
    )
    parts = [
        pl.lit('"value": '),
        value_json(in_zone(frame[found.name], found.type.zone)),
        pl.lit(f', "unit": {to_json(unit_of(found.type))}, "status": "'),
        pl.lit(frame[status_column(found.name)].cast(pl.String)),
        pl.lit('", "rule": '),
        pl.lit(rules.fill_null('null, "cite": null')),
    ]
    if (missing := frame.get_column(missing_column(found.name), default=None)) is not None:
        listed = respelt(missing, lambda names: f', "missing": {to_json(names.split(MISSING_JOINER))}')
        parts.append(pl.lit(listed.fill_null("")))
    return pl.concat_str(parts)


def value_json(column: pl.Series) -> pl.Expr:
    return (pl.lit(record_text(column)) if column.dtype == pl.Boolean else _quoted(column)).fill_null("null")


def unit_of(type: Type) -> str | None:
    return str(type.unit) or None


def _quoted(column: pl.Series) -> pl.Expr:
    if column.dtype == pl.String:
        return pl.lit(respelt(column, to_json))
    return pl.concat_str(pl.lit('"'), pl.lit(record_text(column)), pl.lit('"'))
