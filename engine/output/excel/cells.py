"""A column of results as the XML of Excel's cells."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime
from xml.sax.saxutils import escape

import polars as pl

from tariff_yaml.problems import printable

from ...runs.columns import record_text, respelt

MOST_DIGITS = 15
MOST_CHARACTERS = 32_767

# Excel counts a 29 February 1900 that never was, so its dates are right only from the day after.
_FIRST_DAY = date(1900, 3, 1)
_DAY_ZERO = datetime(1899, 12, 30)
_MICROSECONDS_A_DAY = 86_400_000_000
_WIDEST = 60


@dataclass
class Survey:
    """What a column turned out to hold, which settles its format and its companion before any cell is written.

    fine: some number has places, or some instant has seconds.
    inexact: how many numbers have more digits than Excel keeps.
    cut: how many texts are longer than a cell can be.
    """

    dtype: pl.DataType
    width: int = 0
    fine: bool = False
    inexact: int = 0
    cut: int = 0

    def take_in(self, column: pl.Series) -> None:
        distinct = column.drop_nulls().unique()
        if distinct.is_empty():
            return
        self.dtype = column.dtype
        if isinstance(column.dtype, pl.Datetime):
            self.fine |= (distinct.dt.truncate("1m") != distinct).any()
            self.width = 19
            return
        texts = record_text(distinct)
        lengths = texts.str.len_chars()
        if column.dtype.is_numeric():
            self.fine |= texts.str.contains(".", literal=True).any()
            if _too_precise(texts).any():
                self.inexact += int(_too_precise(record_text(column)).sum())
        elif column.dtype == pl.String:
            long = (text for text in distinct.filter(lengths > MOST_CHARACTERS // 6) if cell_text(text) != _legal(text))
            self.cut += int(column.is_in(list(long)).sum())
        self.width = max(self.width, min(_WIDEST, lengths.sort()[-1]))


def cell_text(text: str) -> str:
    """Control characters are spelt out, and what a cell cannot hold is marked as cut."""
    units = _legal(text).encode("utf-16-le")
    if len(units) <= 2 * MOST_CHARACTERS:
        return _legal(text)
    return units[: 2 * MOST_CHARACTERS - 20].decode("utf-16-le", "ignore") + "… [cut]"


def exact_digits(numbers: pl.Series) -> pl.Series:
    """As text, only the numbers that Excel would round."""
    texts = record_text(numbers)
    return pl.select(pl.when(_too_precise(texts)).then(texts)).to_series()


def zones(instants: pl.Series) -> pl.Series:
    """Excel's times have no zone, and the clocks show one hour twice in autumn."""
    return _each_distinct(instants, lambda it: it.dt.to_string("%Z"))


def cell_endings(column: pl.Series) -> pl.Series:
    """Each cell from the end of its attributes on; null for a blank. Text is inline, so it is never a formula."""
    if column.dtype == pl.Boolean:
        return column.replace_strict({True: _inline("yes"), False: _inline("no")}, return_dtype=pl.String)
    if column.dtype.is_numeric():
        return _each_distinct(column, lambda it: "><v>" + record_text(it) + "</v></c>")
    if column.dtype.is_temporal():
        return _each_distinct(column, _serials)
    return respelt(column.cast(pl.String), _inline)


def _each_distinct(column: pl.Series, spell: Callable[[pl.Series], pl.Series]) -> pl.Series:
    distinct = column.drop_nulls().unique()
    if distinct.is_empty():
        return column.cast(pl.String)
    spelt = pl.DataFrame({"value": distinct, "text": spell(distinct)})
    return column.to_frame("value").join(spelt, on="value", how="left", maintain_order="left")["text"]


def _serials(times: pl.Series) -> pl.Series:
    local = times.dt.replace_time_zone(None) if times.dtype != pl.Date else times
    elapsed = (pl.lit(local).cast(pl.Datetime("us")) - _DAY_ZERO).dt.total_microseconds()
    serial = pl.format("><v>{}</v></c>", elapsed / _MICROSECONDS_A_DAY)
    as_text = pl.format(' t="inlineStr"><is><t>{}</t></is></c>', pl.lit(record_text(times)))
    return pl.select(pl.when(pl.lit(local).dt.date() >= _FIRST_DAY).then(serial).otherwise(as_text)).to_series()


def _too_precise(texts: pl.Series) -> pl.Series:
    return texts.str.replace_all(r"\D", "").str.strip_chars("0").str.len_bytes() > MOST_DIGITS


def _legal(text: str) -> str:
    return re.sub("[\ud800-\udfff\ufffe\uffff]", lambda found: ascii(found.group())[1:-1], printable(text))


def _inline(text: str) -> str:
    # Excel reads _x0041_ as the letter A.
    literal = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(cell_text(text)))
    space = "" if literal == " ".join(literal.split()) else ' xml:space="preserve"'
    return f' t="inlineStr"><is><t{space}>{literal}</t></is></c>'
