"""Settling with unbounded fractions the few rows that overflow 128 bits or are too close to call in 18 places."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

import polars as pl

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind

from ...model.cells import Cell, Row
from ..rowwise.evaluator import RowEvaluator
from ..rowwise.listing import as_row
from ..rowwise.reader import At
from ..rowwise.slices import SlicedListing
from .arrays.positions import counting
from .arrays.quotients import Numbers

if TYPE_CHECKING:
    from .partition import Partition

_MOST_ROWS_BORROWED = 20_000


class Exact(RowEvaluator):
    """It unpacks only the facts that its rows need, and holds them for as long as it is kept.

    It takes market-wide numbers from the columns where they are exact, since one can rest on every fact there is.
    """

    def __init__(self, partition: Partition) -> None:
        super().__init__(partition.run.program, SlicedListing(partition.run.program, partition.run.facts))
        self._partition = partition
        self._positions: dict[str, dict[Row, int]] = {}

    def cells(self, found: Determination, keys: pl.DataFrame) -> list[Cell]:
        return [self.cell(found.table, found.name, as_row(row)) for row in keys.iter_rows()]

    def work_out(self, determination: Determination, at: At) -> Cell:
        return self._borrowed(determination, at.row) or super().work_out(determination, at)

    def _borrowed(self, found: Determination, row: Row) -> Cell | None:
        partition = self._partition
        if not partition.part or found.table in partition.slicing.tables or found.type.kind is not Kind.NUMBER:
            return None
        reader = partition.whole.table(found.table)
        if reader.size > _MOST_ROWS_BORROWED or found.name not in reader.cache.answers:
            return None
        if found.table not in self._positions:
            self._positions[found.table] = {as_row(it): at for at, it in enumerate(reader.key_frame(None).iter_rows())}
        if (position := self._positions[found.table].get(row)) is None:
            return None
        cells = reader.column(found.name).take(counting(1, position))
        if not isinstance(number := cells.values, Numbers) or not (cells.filled - number.inexact()).everywhere:
            return None
        return Cell(Fraction(number.top.series(1, pl.Int128)[0], number.bottom.series(1, pl.Int128)[0]))
