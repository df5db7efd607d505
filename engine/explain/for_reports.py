"""Explanations for as many of a report's results as a fixed amount of work allows.

The work is counted, not timed, so the same facts always give the same report.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import Table

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At, Beyond
from ..evaluators.rowwise.slices import SlicedListing
from ..model.cells import Cell, Row
from ..runs.run import Run
from .full_explanation import full_explanation
from .steps import Step

MOST_WORK = 500_000
"""In rows of facts unpacked, which is the measure that the other costs are scaled to."""

_MOST_FOR_ONE = 100_000
_READ_COST, _STEP_COST, _ITEM_COST, _FETCH_COST = 0.5, 2, 10, 50
_MOST_HELD = 3_000
_MOST_OPENED = 80
_MOST_OF_ONE_UNIT = 4


class Asked(NamedTuple):
    name: str
    row: Row


class _TooMuch(Exception):
    pass


@dataclass
class _Meter:
    spent: float = 0
    limit: float = 0

    def spend(self, work: float) -> None:
        if self.spent + work > self.limit:
            raise _TooMuch
        self.spent += work


class _MeteredListing(SlicedListing):
    """One explanation does best to unpack a whole unit. Many, across the fleet, take only the hours that they read."""

    def __init__(self, run: Run, meter: _Meter) -> None:
        super().__init__(run.program, run.facts)
        self.meter = meter
        self._stretches: set[tuple[object, ...]] = set()

    @property
    def fetched(self) -> int:
        return sum(len(self.rows(table)) for table in self.held)

    def bring(self, table: Table, keys: Mapping[str, Any]) -> list[Row]:
        owner = next((key.name for key in table.keys if isinstance(keys.get(key.name), str) and not key.period), None)
        calendar = table.calendar
        period = next((period for period in calendar.periods.values() if period in keys), None)
        if owner is None or period is None or not (table.period and table.period.step):
            return super().bring(table, keys)
        around = period if not period.step else calendar.hour if table.period == "interval" else calendar.day
        moment = around.holding(period.start(keys[period]))
        start, end = around.start(moment), around.end(moment)
        stretch = table.name, owner, keys[owner], start, end
        if stretch in self._stretches or self.held[table.name] & {(), (owner, keys[owner])}:
            return []
        self._stretches.add(stretch)
        self.meter.spend(_FETCH_COST)
        frame = self.facts.tables[table.name].select(owner, [keys[owner]])
        return self.store(table.name, frame.filter(pl.col(str(table.period)).is_between(start, end, closed="left")))

    def unpack(self, table: str, frame: pl.DataFrame) -> dict[Row, Mapping[str, Any]]:
        self.meter.spend(frame.height)
        return super().unpack(table, frame)


class _MeteredEvaluator(RowEvaluator):
    listing: _MeteredListing

    def __init__(self, run: Run, meter: _Meter) -> None:
        super().__init__(run.program, _MeteredListing(run, meter))
        self.meter = meter

    def reach(self, node: Beyond, at: At) -> Cell:
        self.meter.spend(_READ_COST)
        return super().reach(node, at)


def explanations(run: Run, wanted: Sequence[Asked], most_work: int = MOST_WORK) -> Iterator[tuple[Asked, Step]]:
    """Explain as many of `wanted` as `most_work` allows, the earlier ones first.

    Results of one unit read much the same rows, so on large facts one that comes up brings a few more along.
    """
    meter = _Meter()
    evaluator = _MeteredEvaluator(run, meter)
    whole = evaluator.listing.whole
    waiting: dict[object, deque[Asked]] = {}
    for asked in dict.fromkeys(wanted):
        waiting.setdefault(None if whole else _owner(asked), deque()).append(asked)
    too_large: set[str] = set()
    for first in wanted:
        queue = waiting[None if whole else _owner(first)]
        if not queue or queue[0] != first:
            continue
        for asked in [queue.popleft() for _ in range(min(len(queue), _MOST_OF_ONE_UNIT))]:
            if meter.spent >= most_work:
                return
            if asked.name in too_large:
                continue
            meter.limit = meter.spent + _MOST_FOR_ONE
            try:
                tree = full_explanation(evaluator, asked.name, asked.row, _MOST_OPENED, brief=True)
            except _TooMuch:
                # It rests on much of the fleet, as its other rows will. The evaluator's cache was left half filled.
                too_large.add(asked.name)
                evaluator = _MeteredEvaluator(run, meter)
                continue
            meter.spent += _STEP_COST * sum(1 for _ in tree.walk())
            meter.spent += _ITEM_COST * tree.statement.items if tree.statement else 0
            yield asked, tree
        # A fetch costs more as more rows are held, so start again with none.
        if evaluator.listing.fetched > _MOST_HELD:
            evaluator = _MeteredEvaluator(run, meter)


def _owner(asked: Asked) -> str:
    return next((key for key in asked.row if isinstance(key, str)), "")
