"""What a sheet's first batch shows about its decimal mark and the order of its dates. One answer serves every row."""

from __future__ import annotations

from collections.abc import Collection

import polars as pl

from tariff_yaml.model.values import Kind

from ..cells.numbers import SHOWS_COMMA, SHOWS_POINT
from ..cells.times import SHOWS_DAY_FIRST, SHOWS_MONTH_FIRST
from ..cells.values import Locale
from ..options import ReadOptions
from .layouts import Layout

_MARKS = {"point": ".", "comma": ","}


def locale_of(frame: pl.DataFrame, layout: Layout, options: ReadOptions) -> tuple[Locale, Locale]:
    """For cells in general, and for curves in one cell, whose text a spreadsheet leaves as it was typed."""
    order = layout.date_order or options.date_order
    day_first = order == "day-first" if order else _day_first(_cells(frame, layout, (Kind.DATE, Kind.INSTANT)))
    separator = layout.header.separator
    if not separator:  # Only delimited text has numbers that depend on a locale.
        return Locale(".", day_first), Locale()
    if stated := layout.decimal_mark or options.decimal_mark:
        mark: str | None = _MARKS[stated]
    else:
        mark = _decimal_mark(_cells(frame, layout, (Kind.NUMBER,)), separator, None if separator == ";" else ".")
    curves = "." if mark == "." else _decimal_mark(_cells(frame, layout, (Kind.CURVE,)), separator, mark)
    return Locale(mark, day_first), Locale(curves)


def _cells(frame: pl.DataFrame, layout: Layout, kinds: Collection[Kind]) -> list[pl.Series]:
    return [
        frame[str(at)]
        for name, source in layout.sources.items()
        if (Kind.NUMBER if source.points else layout.types[name].kind) in kinds
        for at in source.positions
        if frame[str(at)].dtype == pl.String
    ]


def _shows(columns: list[pl.Series], pattern: str) -> bool:
    return any(column.str.contains(pattern).any() for column in columns)


def _day_first(columns: list[pl.Series]) -> bool | None:
    distinct = [column.unique() for column in columns]
    if _shows(distinct, SHOWS_MONTH_FIRST):
        return False
    return _shows(distinct, SHOWS_DAY_FIRST) or None


def _decimal_mark(columns: list[pl.Series], separator: str, otherwise: str | None) -> str | None:
    # Searching a column as one text is three times as fast as searching each cell.
    if otherwise == "." and not any("," in column.str.join("").item() for column in columns):
        return "."
    if _shows(columns, SHOWS_POINT):
        return "."
    if _shows(columns, SHOWS_COMMA):
        # Between commas, one "1,25" may be a slip, and must not turn "1,250" into a decimal.
        return None if separator == "," else ","
    return otherwise
