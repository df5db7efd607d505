"""Columns of results in the form that leaves the program: `formatting.record_value`, a column at a time."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from zoneinfo import ZoneInfo

import polars as pl

from tariff_yaml.model.program import Program, Table

from ..evaluators.results import Batch, rule_column, status_column
from ..facts.store.tables import NUMBER
from ..model.cells import Status
from ..model.formatting import RECORD_PLACES

REPORTED = pl.Decimal(38, RECORD_PLACES)
_ONE = 10**NUMBER.scale
_CELLS_AT_ONCE = 400_000


def rounded(numbers: pl.Expr) -> pl.Expr:
    """To the places of a record, half away from zero. A cast would round half to even, and `round` divides twice."""
    step = 10 ** (NUMBER.scale - RECORD_PLACES)
    digits = numbers.cast(NUMBER).to_physical()
    nudge = pl.when(digits < 0).then(pl.lit(step // 2 - 1, pl.Int128)).otherwise(pl.lit(step // 2, pl.Int128))
    return ((digits + nudge) // pl.lit(step, pl.Int128)).reinterpret(dtype=REPORTED)


def in_zone(column: pl.Series, zone: ZoneInfo) -> pl.Series:
    """Instants on that zone's clocks. Any other column stays as it is."""
    return column.dt.convert_time_zone(zone.key) if isinstance(column.dtype, pl.Datetime) else column


def record_text(column: pl.Series) -> pl.Series:
    """Each value as a record spells it, an instant in its column's zone. A yes/no is `true` or `false`."""
    if isinstance(column.dtype, pl.Decimal):
        digits = rounded(pl.first()).cast(pl.String).str.strip_chars_end("0").str.strip_suffix(".")
        return column.to_frame().select(digits).to_series()
    if isinstance(column.dtype, pl.Datetime):
        # Spelling an instant is slow, and every unit has the same ones.
        return _each_distinct(column, _instant_text)
    return column.cast(pl.String)


def respelt(column: pl.Series, spell: Callable[[str], str | None]) -> pl.Series:
    """A column of text that repeats, with each distinct value put through `spell`."""
    return _each_distinct(column, lambda distinct: pl.Series([spell(text) for text in distinct], dtype=pl.String))


def _each_distinct(column: pl.Series, spell: Callable[[pl.Series], pl.Series]) -> pl.Series:
    """The column as text, with each value spelt only once. `spell` takes the distinct values."""
    distinct = column.drop_nulls().unique()
    if distinct.is_empty():
        return pl.repeat(None, column.len(), dtype=pl.String, eager=True).alias(column.name)
    return column.replace_strict(distinct, spell(distinct), default=None, return_dtype=pl.String)


def rule_or_status(name: str, dtype: type[pl.DataType] = pl.String) -> pl.Expr:
    """The rule that gave the value, or else the status, so that a blank is never taken for a zero."""
    status = pl.col(status_column(name))
    by_rule = pl.when(status == Status.DETERMINED.value).then(pl.col(rule_column(name)).cast(dtype))
    return by_rule.otherwise(status.cast(dtype))


def wide_frame(program: Program, batch: Batch, rule: Callable[[str], pl.Expr] = rule_or_status) -> pl.DataFrame:
    """The keys, then `<name>` and `<name>_rule` for each determination."""
    pairs = ((pl.col(name), rule(name).alias(f"{name}_rule")) for name in batch.names)
    return batch.frame.select(*program.tables[batch.table].key_names, *(column for pair in pairs for column in pair))


def keys_among(keys: Iterable[str], table: Table) -> list[pl.Expr]:
    """Several tables' keys, blank where this table lacks one."""
    return [pl.col(key) if key in table.key_names else pl.lit(None, pl.String) for key in keys]


def sum_parts(numbers: pl.Expr) -> pl.Expr:
    """A sum for `exact_sum` to finish. Summed in one piece, a group's decimals can wrap around unnoticed."""
    digits, one = numbers.cast(NUMBER).to_physical(), pl.lit(_ONE, pl.Int128)
    return pl.struct(whole=(digits // one).sum(), part=(digits % one).sum())


def exact_sum(parts: Mapping[str, int]) -> Fraction:
    return parts["whole"] + Fraction(parts["part"], _ONE)


def slices(frame: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Text takes many times the room of the values that it spells, so it is made a slice at a time."""
    return frame.iter_slices(_CELLS_AT_ONCE // frame.width + 1)


def as_lines(lines: pl.Series) -> bytes:
    """The texts in UTF-8, each followed by a line end.

    They are left for Python to write, so that a closed pipe or a full disk is the error that it always is.
    """
    spelt = io.BytesIO()
    lines.to_frame().write_csv(spelt, include_header=False, quote_style="never")
    return spelt.getvalue()


def _instant_text(instants: pl.Series) -> pl.Series:
    return instants.dt.to_string("%Y-%m-%dT%H:%M:%S%.6f%:z").str.replace(".000000", "", literal=True)
