"""Ordinary numbers as integers of thousandths or millionths: smaller than decimals, and quicker to read and use."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypeVar

import polars as pl

NUMBER = pl.Decimal(38, 18)
PLACES: Mapping[pl.DataType, int] = {pl.Int32(): 3, pl.Int64(): 6, NUMBER: NUMBER.scale}
"""The forms of a column of numbers, narrowest first, and the decimal places that each stands for."""

_MOST_DIGITS = 14
_LIMITS: Mapping[pl.DataType, int] = {pl.Int32(): 2 * 10**9, pl.Int64(): 10**_MOST_DIGITS}
_FLOAT_ERROR = 1e-15
# Floats this large are integers, so adding it rounds, three times as fast as `round` does.
_NO_FRACTION = 1.5 * 2**52
_Frame = TypeVar("_Frame", pl.DataFrame, pl.LazyFrame)


def compact(texts: pl.Series) -> pl.Series | None:
    """The numbers in a narrow form. None unless every cell is blank, or a plain number that such a form holds exactly.

    Polars reads a float twice as fast as a decimal, and here the float only picks out the integer. Two different
    numbers of 14 digits are at least one part in 10^14 apart, and the roundings below add up to less than one in 10^15.
    So a spelling of 14 characters that comes that near an integer of 14 digits is that number.
    """
    lengths = texts.str.len_bytes()
    longest: Any = lengths.max()
    if longest is None or longest > _MOST_DIGITS:
        return None
    floats = texts.cast(pl.Float64, strict=False)
    if floats.null_count() > texts.null_count() or not math.isfinite(floats.sum()):
        return None
    # A zero has no ratio to test, and may stand for a number too small for a float.
    if longest >= len("1e-324"):
        doubtful = (floats == 0) & (lengths >= len("1e-324"))
        if doubtful.any() and texts.filter(doubtful).str.contains("[eE]").any():
            return None
    for form, limit in _LIMITS.items():
        scaled = floats * 10 ** PLACES[form]
        nearest = scaled + _NO_FRACTION - _NO_FRACTION
        integers: pl.Series = nearest.cast(form, wrap_numerical=True)
        if _within(integers, -limit, limit) and _within(scaled / nearest, 1 - _FLOAT_ERROR, 1 + _FLOAT_ERROR):
            return integers
    return None


def as_decimals(frame: _Frame, columns: Collection[str]) -> _Frame:
    """The frame with the numbers among these columns as NUMBER. Keys, which may be plain integers, are not for it."""
    return _widened(frame, dict.fromkeys(columns, NUMBER))


def widest(schemas: Sequence[Mapping[str, pl.DataType]]) -> dict[str, pl.DataType]:
    """Every column of these, in the widest form that it has in any."""
    forms: dict[str, pl.DataType] = {}
    for schema in schemas:
        for name, form in schema.items():
            if name not in forms or PLACES.get(form, 0) > PLACES.get(forms[name], 0):
                forms[name] = form
    return forms


def stacked(frames: Sequence[pl.DataFrame]) -> pl.DataFrame:
    """One frame's rows after another's."""
    forms = widest([frame.schema for frame in frames])
    return pl.concat([_widened(frame, forms) for frame in frames], how="diagonal")


def _widened(frame: _Frame, forms: Mapping[str, pl.DataType]) -> _Frame:
    columns = []
    for name, form in frame.collect_schema().items():
        if form in PLACES and (wider := forms.get(name, form)) != form:
            digits = pl.Int128() if wider == NUMBER else wider
            column = pl.col(name).cast(digits) * pl.lit(10 ** (PLACES[wider] - PLACES[form]), digits)
            columns.append(column.reinterpret(dtype=NUMBER) if wider == NUMBER else column)
    return frame.with_columns(columns) if columns else frame


def _within(values: pl.Series, low: float, high: float) -> bool:
    """Polars leaves NaN out of the least and the most, unless there is nothing else."""
    least: Any = values.min()
    most: Any = values.max()
    return not (least <= low or most >= high)
