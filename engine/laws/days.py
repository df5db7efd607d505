"""A generated day, and how one or many become facts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from fractions import Fraction
from functools import cache, cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Value

from ..evaluators.rowwise.listing import as_row
from ..explain.tracing import Entry
from ..facts.store.tables import INSTANT, LINE, SOURCE, Facts, FactTable, dtype_of, key_dtype, to_stored
from ..suite.small_facts import SmallFacts

MARK = "#"
_COUNT = ":count"


class Stretch(NamedTuple):
    """Rows that have the same cells. `keys` leaves out the table's period, and `periods` has the numbers of those."""

    table: Table
    keys: tuple[Any, ...]
    periods: range
    cells: Mapping[str, Value | None]


ONE_ROW = range(1)


@dataclass(frozen=True, eq=False)
class Day:
    """The facts of one try. Where stretches overlap, the later one's cells stand. None blanks a cell."""

    written: Sequence[Stretch]

    @cached_property
    def stretches(self) -> list[Stretch]:
        """The day's facts, as stretches that do not overlap."""
        groups: dict[tuple[str, tuple[Any, ...]], list[Stretch]] = defaultdict(list)
        for stretch in self.written:
            groups[stretch.table.name, stretch.keys].append(stretch)
        return [stretch for group in groups.values() for stretch in _flattened(group)]

    @property
    def rows(self) -> int:
        return sum(len(stretch.periods) for stretch in self.stretches)

    def dates(self, program: Program) -> range:
        """The ordinals of the dates from its first row to its last."""
        found = [it for stretch in self.written for it in stretch.keys if isinstance(it, datetime)]
        for stretch in self.written:
            if (period := stretch.table.period) and stretch.periods:
                last = period.end(period.key(stretch.periods[-1])) - datetime.resolution
                found += [period.start(period.key(stretch.periods[0])), last]
        days: list[date] = [program.calendar.day.holding(end(found)) for end in (min, max) if found]
        return range(days[0].toordinal(), days[1].toordinal() + 1) if days else range(0)

    def small_facts(self) -> SmallFacts:
        entries: dict[Entry, Value | None] = {}
        for table, keys, periods, cells in self.stretches:
            at = table.key_names.index(table.period) if table.period else 0
            for number in periods:
                row = as_row((*keys[:at], table.period.key(number), *keys[at:]) if table.period else keys)
                entries[Entry(table.name, row)] = None
                entries |= {Entry(table.name, row, name): value for name, value in cells.items()}
        return entries


def _flattened(group: Sequence[Stretch]) -> Iterator[Stretch]:
    edges = sorted({edge for it in group for edge in (it.periods.start, it.periods.stop)})
    for first, stop in pairwise(edges):
        if covering := [it.cells for it in group if first in it.periods]:
            cells = {name: value for it in covering for name, value in it.items()}
            filled = {name: value for name, value in cells.items() if value is not None}
            yield group[0]._replace(periods=range(first, stop), cells=filled)


def facts_of(program: Program, days: Sequence[Day], apart: Collection[str]) -> Facts:
    """Days that share no date, as one set of facts. Each value of a key in `apart` is marked with its day's number."""
    by_table: dict[str, list[tuple[int, Stretch]]] = defaultdict(list)
    for number, day in enumerate(days):
        for stretch in day.stretches:
            by_table[stretch.table.name].append((number, stretch))
    return Facts({name: _table(program, program.tables[name], found, apart) for name, found in by_table.items()})


def _table(program: Program, table: Table, found: list[tuple[int, Stretch]], apart: Collection[str]) -> FactTable:
    period, types = table.period, program.columns(table.name)
    if period and not period.step:
        found = [(day, it._replace(periods=range(at, at + 1))) for day, it in found for at in it.periods]

    def column(name: str, values: list[Any], dtype: pl.DataType) -> pl.Series:
        if name in apart:
            values = [it and f"{it}{MARK}{day}" for it, (day, _) in zip(values, found, strict=True)]
        return pl.Series(name, values, dtype)

    columns = []
    for at, key in enumerate(key for key in table.keys if not key.period):
        values = [int(it.keys[at]) if isinstance(it.keys[at], Fraction) else it.keys[at] for _, it in found]
        columns.append(column(key.name, values, key_dtype(key)))
    for key in (key for key in table.keys if key.period and period):
        columns.append(column(key.name, [period and period.key(it.periods[0]) for _, it in found], key_dtype(key)))
    names = tuple(dict.fromkeys(name for _, it in found for name in it.cells))
    for name in names:
        stored = cache(lambda value, type=types[name]: to_stored(value, type))
        columns.append(column(name, [stored(it.cells.get(name)) for _, it in found], dtype_of(types[name])))
    frame = pl.DataFrame(columns)
    if period and period.step:
        step = period.step // datetime.resolution
        offsets = pl.int_ranges(0, pl.Series([len(it.periods) * step for _, it in found]), step)
        frame = frame.with_columns(offsets.alias(_COUNT)).explode(_COUNT)
        frame = frame.with_columns((pl.col(period).cast(pl.Int64) + pl.col(_COUNT)).cast(INSTANT)).drop(_COUNT)
    frame = frame.unique(table.key_names, keep="first", maintain_order=True).select(*table.key_names, *names)
    origin = {SOURCE: pl.lit(0, pl.UInt32), LINE: pl.lit(0, pl.UInt32)}
    return FactTable(table.name, names, ("the generated days",), frame.with_columns(**origin))
