"""Results as CSV and Parquet, written as the batches come."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import IO

import polars as pl

from tariff_yaml.problems import printable, refusal
from tariff_yaml.program import Program

from ..facts.tables import dtype_of, key_dtype
from ..results import STATUS, Batch, missing_column, rule_column, status_column
from .columns import record_text, respelt, slices, wide_frame
from .parquet import ParquetSink, parquet_frame
from .records import cite_of, unit_of, write_records
from .runs import Run

_FORMULA = re.compile(r"\s*[-+=@＋－＝＠]|[\t\r]")
_PLAIN_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")


def write_tables(run: Run, batches: Iterable[Batch], format: str, paths: Mapping[str, Path]) -> None:
    """A file for each table. One with no rows is written too, so that an earlier run's does not stand in for it."""
    with ExitStack() as stack:
        files = {table: stack.enter_context(path.open("wb")) for table, path in paths.items()}
        empty = {table: _empty_batch(run.program, table, names) for table, names in run.tables.items()}
        if format == "parquet":
            schemas = {table: parquet_frame(run.program, batch).schema for table, batch in empty.items()}
            sinks = {table: stack.enter_context(ParquetSink(files[table], schemas[table])) for table in files}
            for batch in batches:
                sinks[batch.table].add(run.program, batch)
        elif format == "csv":
            for table, batch in empty.items():
                write_csv(wide_frame(run.program, batch), files[table], header=True)
            for batch in batches:
                write_csv(wide_frame(run.program, batch), files[batch.table])
        else:
            for batch in batches:
                write_records(run.program, [batch], files[batch.table])


def write_one_csv(run: Run, batches: Iterable[Batch], out: IO[bytes]) -> None:
    """Results on one table as that table; on several, a line for each record."""
    keys = list(dict.fromkeys(key for table in run.tables for key in run.program.tables[table].key_names))
    if len(run.tables) == 1:
        [(table, names)] = run.tables.items()
        write_csv(wide_frame(run.program, _empty_batch(run.program, table, names)), out, header=True)
        for batch in batches:
            write_csv(wide_frame(run.program, batch), out)
        return
    fields = ["value", "value_unit", "status", "rule", "cite", "missing"]
    out.write((",".join(["name", *keys, *fields]) + "\n").encode())
    for batch in batches:
        for name in batch.names:
            write_csv(_long_frame(run.program, name, keys, batch.frame), out)


def write_csv(frame: pl.DataFrame, out: IO[bytes], header: bool = False) -> None:
    """Numbers stay numbers in a spreadsheet, and text stays text."""
    on_screen = out.isatty()

    def guarded(text: str) -> str:
        text = f"'{text}" if _FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text
        return printable(text) if on_screen else text

    if header:
        out.write(frame.clear().write_csv().encode())
    for rows in slices(frame):
        columns = [respelt(column, guarded) if column.dtype == pl.String else record_text(column) for column in rows]
        out.write(pl.DataFrame(columns).write_csv(include_header=False).encode())


def _long_frame(program: Program, name: str, keys: Sequence[str], frame: pl.DataFrame) -> pl.DataFrame:
    found, blank = program.determinations[name], pl.lit(None, pl.String)
    own_keys = program.tables[found.table].key_names
    columns = [
        pl.lit(name),
        *(pl.col(key) if key in own_keys else blank for key in keys),
        pl.col(name),
        pl.lit(unit_of(found.type), pl.String),
        pl.col(status_column(name)),
        pl.col(rule_column(name)).cast(pl.String),
        pl.lit(respelt(frame[rule_column(name)], lambda rule: cite_of(found, rule))),
        pl.col(missing_column(name)).cast(pl.String),
    ]
    return frame.select(column.alias(str(at)) for at, column in enumerate(columns))


def _empty_batch(program: Program, table: str, names: tuple[str, ...]) -> Batch:
    schema = {key.name: key_dtype(key) for key in program.tables[table].keys}
    for name in names:
        found = program.determinations[name]
        if (clash := f"{name}_rule") in (*names, *schema):
            hint = f"Rename {clash}, or leave one of them out with --only."
            raise refusal(f"the column for the rule of {name} would have the same name as {clash}", found.place, hint)
        schema |= {name: dtype_of(found.type), status_column(name): STATUS, rule_column(name): pl.String()}
    return Batch(table, names, pl.DataFrame(schema=schema))
