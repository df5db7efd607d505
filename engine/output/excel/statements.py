"""The workbook's sheet of statements, for the largest amounts of each total."""

from __future__ import annotations

from itertools import zip_longest

import polars as pl

from tariff_yaml.model.units import DOLLARS

from ...evaluators.results import Batch
from ...evaluators.rowwise.listing import as_row
from ...explain.for_reports import Asked, explanations
from ...facts.store.tables import NUMBER, to_decimal
from ...model.formatting import show_row
from ...runs.run import Run

_MOST_OF_EACH = 25
_MOST_WORK = 250_000
_TEXTS = ("Determination", "For", "Line", "Period", "Quantity", "Price")
_SCHEMA = dict.fromkeys(_TEXTS, pl.String()) | {
    "Amount ($)": NUMBER,
    "Not added": NUMBER,
    "Level": pl.Int64(),
    "Citation": pl.String(),
}


class LargestAmounts:
    def __init__(self, run: Run) -> None:
        self._run = run
        totals = (found for found in map(run.program.determination, run.names) if found.total)
        self._kept: dict[str, list[pl.DataFrame]] = {found.name: [] for found in totals if found.type.unit == DOLLARS}

    def add(self, batch: Batch) -> None:
        keys = self._run.program.tables[batch.table].key_names
        for name in self._kept.keys() & batch.names:
            rows = pl.concat([*self._kept[name], batch.frame.select(*keys, name).filter(pl.col(name) != 0)])
            self._kept[name] = [rows.lazy().sort(-pl.col(name).abs(), *keys).head(_MOST_OF_EACH).collect()]

    def statements(self) -> pl.DataFrame:
        """The totals take turns, as far as a fixed amount of work allows. Lines of level 1 add up to their total."""
        program = self._run.program
        lists = [
            [Asked(name, as_row(row[:-1])) for it in kept for row in it.rows()] for name, kept in self._kept.items()
        ]
        wanted = [asked for turn in zip_longest(*lists) for asked in turn if asked]
        trees = dict(explanations(self._run, wanted, _MOST_WORK))
        rows = []
        for asked in (asked for each in lists for asked in each):
            if not (tree := trees.get(asked)) or not tree.statement:
                continue
            subject, aside = (asked.name, show_row(program.tables[tree.table], asked.row)), None
            for depth, line in tree.statement.rows():
                aside = depth if line.kind == "aside" else aside if aside is not None and depth > aside else None
                amounts = (to_decimal(line.cents), None) if aside is None else (None, to_decimal(line.cents))
                level = 0 if line.kind == "total" else depth + 1
                figures = (it or None for it in (line.period, line.quantity, line.price))
                rows.append((*subject, "    " * depth + line.text, *figures, *amounts, level, line.cite))
        return pl.DataFrame(rows, _SCHEMA, orient="row")
