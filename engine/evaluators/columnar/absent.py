"""Rows named by their keys, which need not exist. One that does not reads as a row of blank cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import polars as pl

from tariff_yaml.model.expressions import Expression

from . import calendar
from .arrays.cells import Cells
from .arrays.index import Found, Index, Key
from .arrays.integers import Integers
from .arrays.masks import NOWHERE
from .arrays.positions import FIRST, inverse, positions_of
from .reader import Reader

if TYPE_CHECKING:
    from .tables import TableReader

MOST_PERIODS = 500_000


class NamedRows(Reader):
    """The rows of a table that have these keys, in this order."""

    def __init__(self, table: TableReader, keys: Sequence[Key], size: int) -> None:
        super().__init__(table.partition, size)
        self._table, self._keys = table, keys
        self.found = table.index.find(keys, size) if table.size else Found(FIRST, NOWHERE)

    def read(self, node: Expression) -> Cells:
        return self.each(lambda reader: reader.read(node))

    def each(self, read: Callable[[TableReader], Cells]) -> Cells:
        positions, there = self.found
        if there.everywhere:
            return read(self._table).take(positions)
        blanks, places = self._blanks
        absent = read(blanks).take(places)
        return absent if there.nowhere else read(self._table).take(positions).where(there, absent)

    @cached_property
    def _blanks(self) -> tuple[TableReader, pl.Series]:
        """The different rows that do not exist, and where each row is among them."""
        absent = positions_of(~self.found.rows, self.size)
        keys = [key.take(absent) for key in self._keys]
        firsts = Index(keys, len(absent)).firsts()
        blanks = self._table.blanks([key.take(firsts) for key in keys], len(firsts))
        return blanks, blanks.index.find(keys, len(absent)).positions[inverse(absent, self.size)]


class SomeRows(Reader):
    """Some of another reader's rows."""

    def __init__(self, whole: Reader, rows: pl.Series) -> None:
        super().__init__(whole.partition, len(rows))
        self._whole, self._rows = whole, rows

    def read(self, node: Expression) -> Cells:
        return self.cache.recall(self.run.number(node), lambda: self._whole.read(node).take(self._rows))


def rows_of_periods(table: TableReader, others: dict[str, Key], numbers: Integers, size: int) -> NamedRows:
    """The rows for periods of these numbers, with the table's other keys."""
    period = table.table.period
    assert period is not None
    keys = others | {str(period): calendar.keys_of(period, numbers)}
    return NamedRows(table, [keys[name] for name in table.table.key_names], size)


def every_period(
    table: TableReader, others: dict[str, Key], first: Integers, stop: Integers, rows: pl.Series
) -> Iterator[tuple[pl.Series, NamedRows]]:
    """Some of `rows` at a time, with each period from their `first` up to their `stop`, once and in order of time."""
    size, keys = len(rows), [key.take(rows) for key in others.values()]
    wanted = pl.DataFrame(
        {
            "row": rows,
            "group": Index(keys, size).find(keys, size).positions,
            "first": first.take(rows).series(size),
            "stop": stop.take(rows).series(size),
        }
    ).sort("group", "first")
    # The ranges may overlap, so each adds only the periods past those before it.
    new = pl.max_horizontal("first", pl.col("stop").cum_max().shift().over("group"))
    parts = wanted.with_columns(part=(pl.col("stop") - new).clip(0).cum_sum() // MOST_PERIODS)
    for part in parts.partition_by("part"):
        periods = part.with_columns(new=new).filter(pl.col("new") < pl.col("stop"))
        periods = periods.select("row", number=pl.int_ranges("new", "stop")).explode("number")
        own = {name: key.take(periods["row"]) for name, key in others.items()}
        yield part["row"], rows_of_periods(table, own, Integers(periods["number"]), periods.height)
