"""Results as CSV and Parquet, written as the batches come."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from typing import IO
from zoneinfo import ZoneInfo

import polars as pl

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.problems import printable

from ...evaluators.results import Batch, missing_column, result_columns, rule_column, status_column
from ...facts.store.tables import key_dtype
from ...model.formatting import cite_of
from ...runs.columns import in_zone, keys_among, record_text, respelt, slices, wide_frame
from ...runs.run import Run
from .parquet import ParquetSink
from .records import unit_of, write_records

_FORMULA = re.compile(r"\s*[-+=@＋－＝＠]|[\t\r]")
_PLAIN_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")


def write_tables(run: Run, batches: Iterable[Batch], format: str, files: Mapping[str, IO[bytes]]) -> None:
    """A file for each table. One with no rows is written too, so that an earlier run's does not stand in for it."""
    program = run.program
    empty = {table: _empty_batch(program, table, names) for table, names in run.tables.items()}
    if format == "parquet":
        with ExitStack() as stack:
            sinks = {table: stack.enter_context(ParquetSink(files[table], program, empty[table])) for table in files}
            for batch in batches:
                sinks[batch.table].add(batch)
    elif format == "csv":
        for table, batch in empty.items():
            write_header(wide_frame(program, batch).columns, files[table])
        for batch in batches:
            write_csv(wide_frame(program, batch), program.calendar.zone, files[batch.table])
    else:
        for batch in batches:
            write_records(program, batch, files[batch.table])


def write_record_csv(run: Run, batches: Iterable[Batch], out: IO[bytes]) -> None:
    """Results on several tables, with a line for each record."""
    write_header(["name", *run.keys, "value", "value_unit", "status", "rule", "cite", "missing"], out)
    for batch in batches:
        for found in map(run.program.determination, batch.names):
            key_columns = keys_among(run.keys, run.program.tables[found.table])
            columns = [pl.lit(found.name), *key_columns, *_outcome(found, batch.frame)]
            write_csv(batch.frame, run.program.calendar.zone, out, columns)


def write_header(names: Iterable[str], out: IO[bytes]) -> None:
    # The language's names need no quoting.
    out.write(f"{','.join(names)}\n".encode())


def write_csv(frame: pl.DataFrame, zone: ZoneInfo, out: IO[bytes], columns: Sequence[pl.Expr] = ()) -> None:
    """The frame, or these columns of it."""
    for rows in slices(frame):
        text = csv_text(rows, zone, columns or [pl.col(name) for name in rows.columns], out.isatty())
        out.write(text.write_csv(include_header=False).encode())


def csv_text(frame: pl.DataFrame, zone: ZoneInfo, columns: Sequence[pl.Expr], on_screen: bool) -> pl.DataFrame:
    """The columns spelt so that in a spreadsheet numbers stay numbers and text stays text."""

    def guarded(text: str) -> str:
        text = f"'{text}" if _FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text
        return printable(text) if on_screen else text

    chosen = frame.with_columns(column.alias(str(at)) for at, column in enumerate(columns))[:, frame.width :]
    return pl.DataFrame(
        [respelt(it, guarded) if it.dtype == pl.String else record_text(in_zone(it, zone)) for it in chosen]
    )


def _outcome(found: Determination, frame: pl.DataFrame) -> list[pl.Expr]:
    rule = pl.col(rule_column(found.name)).cast(pl.String)
    cites = {name: cite_of(found, name) for name in frame[rule_column(found.name)].drop_nulls().unique()}
    return [
        pl.col(found.name),
        pl.lit(unit_of(found.type), pl.String),
        pl.col(status_column(found.name)),
        rule,
        rule.replace_strict(cites, default=None, return_dtype=pl.String),
        pl.col(missing_column(found.name)).cast(pl.String),
    ]


def _empty_batch(program: Program, table: str, names: tuple[str, ...]) -> Batch:
    columns = [pl.Series(key.name, dtype=key_dtype(key)) for key in program.tables[table].keys]
    columns += (it for name in names for it in result_columns(program.determinations[name], [], missing=False))
    return Batch(table, names, pl.DataFrame(columns))
