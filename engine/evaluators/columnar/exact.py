"""Settling with unbounded fractions the few rows that overflow 128 bits or are too close to call in 18 places."""

from __future__ import annotations

from functools import cached_property

import polars as pl

from tariff_yaml.model.program import Determination

from ...model.cells import Cell
from ..rowwise.evaluator import RowEvaluator
from ..rowwise.listing import as_row
from ..rowwise.slices import SlicedListing
from .run import Run


class Exact:
    """It unpacks only the facts that its rows need, and holds them for as long as it is kept."""

    def __init__(self, run: Run) -> None:
        self._run = run

    @cached_property
    def _evaluator(self) -> RowEvaluator:
        return RowEvaluator(self._run.program, SlicedListing(self._run.program, self._run.facts))

    def cells(self, found: Determination, keys: pl.DataFrame) -> list[Cell]:
        return [self._evaluator.cell(found.table, found.name, as_row(row)) for row in keys.iter_rows()]
