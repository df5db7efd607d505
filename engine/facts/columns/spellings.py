"""Reading a column by reading each of its distinct spellings once."""

from __future__ import annotations

from collections.abc import Callable, Collection
from itertools import accumulate
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import TableKey
from tariff_yaml.model.values import Type
from tariff_yaml.problems import TariffError

from ..cells.values import Locale, as_key, read_cell
from ..store.tables import dtype_of, key_dtype, to_stored

_MOST_CACHED = 300_000
_WORTH_A_PATTERN = 5000


class Read(NamedTuple):
    """`faults` holds, for each cell that could not be read, the cause and on a second line the way out."""

    values: pl.Series
    faults: pl.Series | None = None


def fault_text(error: TariffError) -> str:
    return f"{error.problems[0].message}\n{error.problems[0].hint}"


class Spellings:
    """`read` gives a spelling's value and its fault. Both are cached from batch to batch."""

    def __init__(self, read: Callable[[str], tuple[Any, str | None]], dtype: pl.DataType) -> None:
        self.read, self.dtype = read, dtype
        self.cache: dict[str, tuple[Any, str | None]] = {}
        self.last: tuple[pl.Enum, Read] | None = None
        self.patterned = True

    def __call__(self, texts: pl.Series) -> Read:
        if self.patterned and len(texts) >= _WORTH_A_PATTERN:
            if pattern := _pattern(texts):
                few, positions = pattern
                read = self.look_up(few)
                return Read(texts) if read.values is few else _spread(read, positions(), texts)
            self.patterned = False
        return self.look_up(texts)

    def look_up(self, texts: pl.Series) -> Read:
        # Times and yes/no words recur from batch to batch, so the last batch's spellings usually serve.
        codes = texts.cast(self.last[0], strict=False) if self.last else None
        if self.last is None or codes is None or codes.null_count() > texts.null_count():
            distinct = texts.unique().drop_nulls()
            known = self.learn(distinct)
            if known.faults is None and self.dtype == pl.String and known.values.equals(distinct):
                self.last = None
                return Read(texts)
            self.last = pl.Enum(distinct), known
            codes = texts.cast(self.last[0])
        return _spread(self.last[1], codes.to_physical().cast(pl.UInt32), texts)

    def learn(self, distinct: pl.Series) -> Read:
        if len(self.cache) > _MOST_CACHED:
            self.cache.clear()
        found = []
        for text in distinct.to_list():
            if text not in self.cache:
                self.cache[text] = self.read(text)
            found.append(self.cache[text])
        faults = [fault for _, fault in found]
        values = pl.Series([value for value, _ in found], dtype=self.dtype)
        return Read(values, pl.Series(faults, dtype=pl.String) if any(faults) else None)


def cell_by_cell(type: Type, measures: Collection[str], locale: Locale, key: TableKey | None = None) -> Spellings:
    """Reads a column with `read_cell`, into the form that a table holds."""

    def read(text: str) -> tuple[Any, str | None]:
        try:
            value = read_cell(text, type, measures, locale)
            stored = as_key(value, key, text) if key and value is not None else to_stored(value, type)
        except TariffError as error:
            return None, fault_text(error)
        return stored, None

    return Spellings(read, key_dtype(key) if key else dtype_of(type))


def completed(values: pl.Series, texts: pl.Series, rest: Callable[[pl.Series], Read]) -> Read:
    """The values, with `rest` reading the cells for which a quick way gave nothing."""
    if values.null_count() == texts.null_count():
        return Read(values)
    positions = (values.is_null() & texts.is_not_null()).arg_true()
    more = rest(texts.gather(positions))
    # Each cell's place among those that `rest` read; null for the others.
    among = pl.repeat(None, len(texts), dtype=pl.UInt32, eager=True)
    among = among.scatter(positions, pl.int_range(len(positions), dtype=pl.UInt32, eager=True))
    filled = values.zip_with(values.is_not_null(), more.values.gather(among))
    return Read(filled, None if more.faults is None else more.faults.gather(among))


def _pattern(texts: pl.Series) -> tuple[pl.Series, Callable[[], pl.Series]] | None:
    """A few of the texts that stand for all, and how to find each row's place among them.

    In a file with every unit at every time, one key comes in stretches and the other goes round in a cycle.
    """
    if texts.has_nulls():
        return None
    if texts[1] in (texts[0], texts[2]):
        changes = pl.concat([pl.Series([True]), texts[1:] != texts[:-1]])
        return texts.filter(changes), lambda: changes.cum_sum() - 1
    if (gap := texts[1:].index_of(texts[0])) is None or not texts[gap + 1 :].equals(texts[: -gap - 1]):
        return None
    return texts[: gap + 1], lambda: pl.int_range(len(texts), dtype=pl.UInt32, eager=True) % (gap + 1)


def _spread(read: Read, positions: pl.Series, like: pl.Series) -> Read:
    values = _in_chunks(read.values.gather(positions), like.chunk_lengths())
    return Read(values, None if read.faults is None else read.faults.gather(positions))


def _in_chunks(values: pl.Series, lengths: list[int]) -> pl.Series:
    """Cut as its neighbours are. Otherwise Polars copies every column of the frame to line them up."""
    if len(lengths) == 1:
        return values
    return pl.concat(
        [values.slice(end - length, length) for end, length in zip(accumulate(lengths), lengths, strict=True)],
        rechunk=False,
    )
