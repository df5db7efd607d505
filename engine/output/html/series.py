"""The rows to draw for the charts that the rules declare."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import polars as pl

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.program import Chart, Determination, Program, Rule, Table, columns_read
from tariff_yaml.model.values import Curve

from ...facts.store.tables import from_stored
from ...runs.grouping import Grouping
from ...runs.rows import amount_of
from ...runs.run import Progress, Run
from .sampling import GROUP, Spread

MOST_DRAWN = 6
_MOST_PERIODS = {"interval": 288, "hour": 120}
_LEAST_MARGIN = 12
_MARKED = ":marked"


@dataclass(frozen=True)
class Sample:
    """One row of a chart. `values` has one for each of its lines, in base units."""

    keys: dict[str, Any]
    values: list[Fraction | None]
    marked: bool
    curve: Curve = ()
    sloped: bool = False


@dataclass(frozen=True)
class Picked:
    """`drawn` has the group and the rows of each figure, out of `candidates` that might have been drawn."""

    chart: Chart
    table: Table
    candidates: int
    drawn: list[tuple[str | None, list[Sample]]]


def pick_series(run: Run, group: str | None = None, progress: Progress | None = None) -> list[Picked]:
    """A chart's formulas become determinations of their own, so the evaluator works them out like any other."""
    program, grouping = run.program, Grouping(run.program, run.facts)
    pickers = [_Picker(program, chart) for chart in program.charts if _bears_on(run, chart)]
    added = {found.name: found for picker in pickers for found in picker.determinations.values()}
    extended = replace(program, determinations={**program.determinations, **added})
    for batch in replace(run, program=extended, names=tuple(added)).batches(False, progress):
        for picker in pickers:
            if picker.table.name == batch.table:
                frame = batch.frame.with_columns(grouping.of(batch.table, batch.frame).alias(GROUP))
                if (frame := frame if group is None else frame.filter(pl.col(GROUP) == group)).height:
                    picker.add(frame)
    return [picked for picker in pickers if (picked := picker.picked()).drawn]


def draws_points(chart: Chart, table: Table) -> bool:
    """Whether its rows are the points of the very curve that it draws, so that its lines have a value at each."""
    return bool(chart.lines and chart.curve and table.points_of and chart.curve.source.text == table.points_of.name)


def _formulas(chart: Chart) -> dict[str, ex.Expression]:
    named = {"curve": chart.curve, "sloped": chart.sloped, "when": chart.when}
    named |= {str(number): line for number, line in enumerate(chart.lines)}
    return {part: formula for part, formula in named.items() if formula is not None}


def _bears_on(run: Run, chart: Chart) -> bool:
    """Whether the run works out one of its determinations; or, where it draws only facts, reads one of them."""
    program = run.program
    nodes = (node for formula in _formulas(chart).values() for node in ex.walk(formula))
    names = {node.name for node in nodes if isinstance(node, ex.Column | ex.Lookup)}
    if own := names & program.determinations.keys():
        return any(found.name in own for found in program.needed_for(run.names))
    behind = {fact.name for fact in program.facts_behind(run.names)}
    return chart.table in run.facts.tables and (not run.asked or bool(names & behind))


def _as_determination(program: Program, table: Table, name: str, formula: ex.Expression) -> Determination:
    place = formula.source.place
    reads = columns_read(list(ex.walk(formula)), table.name, program.tables)
    rule = Rule("drawn", (), formula, frozenset(), "", "", "", "", (), place)
    uses = frozenset(column for _, column in reads if column in program.determinations)
    return Determination(name, table.name, formula.type, "", (rule,), "", place, reads=reads, uses=uses)


class _Picker:
    """Keeps the curves of a few groups, or the series with the most marked periods."""

    def __init__(self, program: Program, chart: Chart) -> None:
        self.chart, self.table = chart, program.tables[chart.table]
        self.determinations = {
            part: _as_determination(program, self.table, f"{chart.name} {part}", formula)
            for part, formula in _formulas(chart).items()
        }
        self._series = [key.name for key in self.table.keys if not key.period]
        self._curves = Spread(self.table, MOST_DRAWN)
        self._kept = pl.DataFrame()
        self._dropped = 0

    def add(self, frame: pl.DataFrame) -> None:
        column = {part: pl.col(found.name) for part, found in self.determinations.items()}
        marked = column.get("when", column["curve" if self.chart.curve else "0"].is_not_null()).fill_null(False)
        frame = frame.select(*self.table.key_names, GROUP, *column.values(), marked.alias(_MARKED))
        if self.chart.curve:
            frame = self._by_curve(frame) if draws_points(self.chart, self.table) else frame
            self._curves.add(frame.filter(pl.col(_MARKED) & column["curve"].is_not_null()))
            return
        frame = pl.concat([self._kept, frame]) if self._kept.width else frame
        # Rows come in key order, so only the series that begin as the last row does can go on in the next batch.
        leading = self.table.key_names[: self.table.key_names.index(str(self.table.period))]
        unfinished = pl.all_horizontal(True, *(pl.col(key) == frame[key][-1] for key in leading))
        finished = frame.filter(~unfinished)
        best = self._ranked(finished)
        self._dropped += max(0, best.height - MOST_DRAWN)
        finished = finished.join(best.head(MOST_DRAWN), on=self._series, how="semi") if self._series else finished
        self._kept = pl.concat([finished, frame.filter(unfinished)])

    def picked(self) -> Picked:
        if self.chart.curve:
            rows = self._curves.rows(MOST_DRAWN).iter_rows(named=True)
            return Picked(self.chart, self.table, self._curves.seen, [(it[GROUP], self._points(it)) for it in rows])
        best = self._ranked(self._kept) if self._kept.width else self._kept
        drawn = []
        for series in best.head(MOST_DRAWN).iter_rows(named=True):
            frame = self._kept.filter(pl.lit(True), *(pl.col(key) == series[key] for key in self._series))
            if samples := self._stretch(frame):
                drawn.append((frame[GROUP][0], samples))
        return Picked(self.chart, self.table, best.height + self._dropped, drawn)

    def _line_columns(self) -> list[str]:
        return [self.determinations[str(number)].name for number in range(len(self.chart.lines))]

    def _by_curve(self, points: pl.DataFrame) -> pl.DataFrame:
        """A row for each curve, in which each line is a list with a value for each point."""
        *keys, _ = self.table.key_names
        lines = self._line_columns()
        shared = (pl.col(it).first() for it in points.columns if it not in (*keys, *lines, _MARKED))
        return points.group_by(keys, maintain_order=True).agg(*shared, *lines, pl.col(_MARKED).any())

    def _points(self, row: dict[str, Any]) -> list[Sample]:
        if not draws_points(self.chart, self.table):
            return [self._sample(row)]
        lines = self._line_columns()
        points = zip(*(row[line] for line in lines), strict=True)
        return [self._sample(row | dict(zip(lines, values, strict=True))) for values in points]

    def _ranked(self, frame: pl.DataFrame) -> pl.DataFrame:
        counts = frame.filter(_MARKED).group_by(self._series or [_MARKED]).agg(pl.len().alias(":count"))
        return counts.sort(-pl.col(":count").cast(pl.Int64), *self._series)

    def _stretch(self, frame: pl.DataFrame) -> list[Sample]:
        """The stretch in which the marked periods are thickest, with a margin on either side."""
        period = self.table.period
        assert period is not None
        most, time = _MOST_PERIODS.get(period, 92), pl.col(str(period))
        marked = sorted(map(period.number, frame.filter(_MARKED)[str(period)]))
        ends = [bisect_left(marked, number + most) for number in marked]
        start = max(range(len(marked)), key=lambda at: ends[at] - at)
        first, last = marked[start], marked[ends[start] - 1]
        length = last - first + 1
        margin = min((most - length) // 2, max(_LEAST_MARGIN, length // 2))
        low, high = (pl.lit(period.key(it)) for it in (first - margin, last + margin))
        rows = frame.filter(time.is_between(low, high)).sort(time)
        samples = [self._sample(row) for row in rows.iter_rows(named=True)]
        filled = [at for at, sample in enumerate(samples) if any(value is not None for value in sample.values)]
        return samples[filled[0] : filled[-1] + 1] if filled else []

    def _sample(self, row: dict[str, Any]) -> Sample:
        cells = {part: row[found.name] for part, found in self.determinations.items()}
        values = [
            None if cells[str(number)] is None else amount_of(cells[str(number)], line.type)
            for number, line in enumerate(self.chart.lines)
        ]
        curve = from_stored(cells["curve"], self.chart.curve.type) if self.chart.curve else ()
        assert isinstance(curve, tuple)
        keys = {key: row[key] for key in self.table.key_names}
        return Sample(keys, values, row[_MARKED], curve, bool(cells.get("sloped")))
