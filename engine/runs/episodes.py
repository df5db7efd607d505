"""Findings as episodes: the same finding in consecutive periods is one, with its span and its amounts."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta
from fractions import Fraction
from typing import Any

import polars as pl

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.model.units import DOLLARS

from ..evaluators.results import rule_column, status_column
from ..model.cells import Cell, Row, Status
from ..model.formatting import counted, show, show_row
from .rows import amount_of, is_unsettled, show_rounded
from .spans import SpanWriter, span_at

LAST, PERIODS, UNSETTLED = ":last", ":periods", ":unsettled"


def _is_rate(amount: Determination) -> bool:
    """Whether it is so much per something, like a price. Rates do not add up from one period to the next."""
    return any(power < 0 for _, power in amount.type.unit.powers)


@dataclass(frozen=True)
class Episode:
    """
    row, cell: those of its first period.
    last: the key of its last period. None where the table has no periods.
    amounts: the sum of each of the finding's `amounts`, or the highest of a rate, in base units. None where some
        period's is not determined.
    """

    name: str
    row: Row
    cell: Cell
    last: Any
    periods: int
    amounts: dict[str, Fraction | None]

    def keys_shown(self, program: Program) -> list[str]:
        """Its keys for reading, with its span in place of its first period."""
        table = program.tables[program.determinations[self.name].table]
        shown = [show(value, key.type) for key, value in zip(table.keys, self.row, strict=True)]
        for at, key in enumerate(table.keys):
            if key.type.period and self.periods > 1:
                shown[at] += f" to {show(self.last, key.type)}"
            elif key.period and self.periods > 1:
                span = span_at(key, self.row[at])[0], span_at(key, self.last)[1]
                shown[at] = SpanWriter(program, [span], dated=True).text([span])
        return shown

    def where(self, program: Program) -> str:
        table = program.tables[program.determinations[self.name].table]
        return " · ".join(self.keys_shown(program)) if self.periods > 1 else show_row(table, self.row)

    def rank(self, program: Program) -> tuple[Fraction, Fraction, int]:
        """For comparing across findings: its first amount in dollars, its first other, and its periods."""
        first = {True: Fraction(0), False: Fraction(0)}
        for name, amount in reversed(self.amounts.items()):
            first[program.determinations[name].type.unit == DOLLARS] = abs(amount or Fraction(0))
        return first[True], first[False], self.periods

    def size(self, program: Program) -> list[str]:
        """Such as `7 intervals` and `29.17 MWh`, rounded for reading."""
        period = program.tables[program.determinations[self.name].table].period
        words = [counted(self.periods, period.replace("_", " "))] if period else []
        for name, amount in self.amounts.items():
            found = program.determinations[name]
            most = "up to " if self.periods > 1 and _is_rate(found) else ""
            words.append(f"{found.label} unknown" if amount is None else most + show_rounded(amount, found.type))
        return words


class Episodes:
    """Those of one finding, from batches that come in key order. It counts them all and keeps the `most` largest.

    The largest has the most dollars, then the most of each other amount, and then the most periods.
    """

    def __init__(self, program: Program, found: Determination, most: int) -> None:
        self._program, self._found, self._most = program, found, most
        self._table = program.tables[found.table]
        self._amounts = sorted(found.amounts, key=lambda name: program.determinations[name].type.unit != DOLLARS)
        self._closed, self._open = pl.DataFrame(), pl.DataFrame()
        self._count = 0

    def __len__(self) -> int:
        return self._count + self._open.height

    def add(self, frame: pl.DataFrame) -> pl.DataFrame:
        """Takes a Batch's frame, and returns the episodes that it brought to an end."""
        name, keys, period = self._found.name, self._table.key_names, self._table.period
        self._amounts = [it for it in self._amounts if it in frame.columns]
        rows = frame.lazy().filter(pl.col(name) == self._found.finding)
        new = rows.select(
            *(pl.col(key) for key in keys),
            pl.col(rule_column(name)).cast(pl.String),
            pl.col(period or keys[0]).alias(LAST),
            pl.lit(1, pl.Int64).alias(PERIODS),
            *(pl.col(it) for it in self._amounts),
            *(is_unsettled(status_column(it)).alias(it + UNSETTLED) for it in self._amounts),
        ).collect()
        if new.is_empty():
            return new
        if period:
            new = self._joined(pl.concat([self._open, new]) if self._open.height else new)
            # The next batch may carry on those that reach the last row's period, under the same leading keys.
            last = {key: pl.lit(frame[key].tail(1)).first() for key in keys}
            same = (pl.col(key) == last[key] for key in keys[: keys.index(period)])
            going_on = pl.all_horizontal(*same, self._following(new) >= last[period])
            self._open, new = new.filter(going_on), new.filter(~going_on)
        self._count += new.height
        self._closed = self._largest(self._closed, new)
        return new

    def unfinished(self) -> pl.DataFrame:
        """Those that `add` has not returned, since another batch might have carried them on."""
        return self._open

    def frame(self) -> pl.DataFrame:
        """The largest first: the keys of the first period, its rule, LAST, PERIODS and the amounts."""
        return self._largest(self._closed, self._open)

    def largest(self, count: int | None = None) -> list[Episode]:
        return [self._episode(row) for row in self.frame().head(self._most if count is None else count).to_dicts()]

    def _episode(self, row: dict[str, Any]) -> Episode:
        name, types = self._found.name, {it: self._program.determinations[it].type for it in self._amounts}
        rule = row[rule_column(name)]
        cell = Cell(self._found.finding, Status.DETERMINED if rule else Status.GIVEN, rule=rule)
        amounts = {
            it: None if row[it + UNSETTLED] else amount_of(row[it] or Fraction(0), type) for it, type in types.items()
        }
        keys = tuple(row[key] for key in self._table.key_names)
        return Episode(name, keys, cell, row[LAST] if self._table.period else None, row[PERIODS], amounts)

    def _following(self, episodes: pl.DataFrame) -> pl.Expr:
        """The key of the period after each episode's last."""
        period = self._table.period
        assert period is not None
        if period.months == 1:
            return pl.col(LAST).replace({it: period.shifted(it, 1) for it in episodes[LAST].unique()})
        return pl.col(LAST) + (1 if period.months else period.step or timedelta(days=1))

    def _joined(self, episodes: pl.DataFrame) -> pl.DataFrame:
        period = str(self._table.period)
        others = [key for key in self._table.key_names if key != period]
        episodes = episodes.sort(*others, period)
        continues = pl.all_horizontal(
            self._following(episodes).shift() == pl.col(period), *(pl.col(it) == pl.col(it).shift() for it in others)
        )
        groups = episodes.group_by((~continues.fill_null(False)).cum_sum().alias(":episode"), maintain_order=True)
        rates = [it for it in self._amounts if _is_rate(self._program.determinations[it])]
        return groups.agg(
            *(pl.col(it).first() for it in (*self._table.key_names, rule_column(self._found.name))),
            pl.col(LAST).last(),
            *(pl.col(it).max() if it in rates else pl.col(it).sum() for it in (PERIODS, *self._amounts)),
            *(pl.col(it + UNSETTLED).any() for it in self._amounts),
        ).drop(":episode")

    def _largest(self, *parts: pl.DataFrame) -> pl.DataFrame:
        if not (filled := [part for part in parts if part.height]):
            return pl.DataFrame()
        size = [*(pl.col(it).abs() for it in self._amounts), pl.col(PERIODS)]
        descending = [True] * len(size) + [False] * len(self._table.keys)
        ordered = pl.concat(filled).lazy().sort(*size, *self._table.key_names, descending=descending, nulls_last=True)
        return ordered.head(self._most).collect()
