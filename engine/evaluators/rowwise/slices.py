"""A listing of large facts that unpacks only the rows that a result turns out to depend on."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from typing import Any, Self

import polars as pl

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Kind

from ...facts.store.tables import Facts
from ...model.cells import Row
from ..results import key_tests
from .listing import Listing

Slice = tuple[Any, ...]
"""() is a whole table, (key, value) the rows with that key, and (key, start, end) the rows in that time."""

_FEW_ROWS = 1_000
_MOST_SAMPLED = 20_000


class SlicedListing(Listing):
    """`pins` says which tables were read for one (key, value) only. `read_whole` reads them again in full.

    held: for each table that is unpacked in part, the slices that have been.
    """

    def __init__(
        self,
        program: Program,
        facts: Facts,
        pins: Mapping[str, tuple[str, Any]] | None = None,
        read_whole: Callable[[str], Facts] | None = None,
    ) -> None:
        super().__init__(program, facts)
        self._pins, self._read_whole = dict(pins or {}), read_whole
        self._sources: dict[tuple[object, ...], list[Table]] = {}
        self.held: dict[str, set[Slice]] = {}
        for name, table in program.tables.items():
            listed = facts.tables.get(name)
            # What a row implies goes through references, so the tables that hold them are always whole.
            large = listed is not None and listed.height > _FEW_ROWS and not program.references(name)
            if name in self._pins or (large and len(table.keys) > 1):
                self.unpacked[name], self.held[name] = {}, set()

    @property
    def whole(self) -> bool:
        return not self.held

    def fetch(self, table: str, keys: Iterable[tuple[str, Any]], implied: bool) -> Sequence[tuple[str, Row]]:
        if not self.held:
            return ()
        wanted = dict(keys)
        return [
            (source.name, row)
            for source in self.sources(table, wanted, implied)
            if source.name in self.held
            for row in self.bring(source, wanted)
        ]

    def sources(self, table: str, keys: Mapping[str, Any], implied: bool) -> list[Table]:
        """The tables whose listed rows can make such rows exist, apart from those that do so only by a reference."""
        if (question := (table, implied, *keys)) not in self._sources:
            tables = self.program.tables
            own = tables[curve.table] if (curve := tables[table].points_of) else tables[table]
            names = {name for name in keys if name in own.key_names and name not in self.program.calendar.periods}
            finer = (it for it in tables.values() if any(each.table == own.name for each in it.implies))
            self._sources[question] = [own, *(it for it in finer if implied and names.issubset(it.key_names))]
        return self._sources[question]

    def sample(self, table: str, keys: Mapping[str, Any]) -> bool:
        """Bring in rows that bear on a search by keys, before any evaluator reads. False if some were left out."""
        every = True
        for source in self.sources(table, keys, implied=True):
            if source.name in self.held and (listed := self.facts.tables.get(source.name)):
                parts = [_slice(source, {name: value}) for name, value in keys.items()]
                frame = listed.scan().filter(pl.lit(True), *map(_test, parts)).head(_MOST_SAMPLED).collect()
                every &= frame.height < _MOST_SAMPLED
                frame = frame if frame.height else listed.scan().head(_MOST_SAMPLED).collect()
                self.unpacked[source.name] |= self.unpack(source.name, frame)
        return every

    def copy(self) -> Self:
        twin: Self = super().copy()
        twin.held, twin._pins = {table: set(held) for table, held in self.held.items()}, dict(self._pins)
        return twin

    def bring(self, table: Table, keys: Mapping[str, Any]) -> list[Row]:
        """Unpack a slice that has the rows with these keys. Returns the rows that are new."""
        held, part = self.held[table.name], _slice(table, keys)
        if part in held or () in held:
            return []
        held.add(part)
        if self._pins.get(table.name, part) != part and self._read_whole:
            del self._pins[table.name]
            if whole := self._read_whole(table.name).tables.get(table.name):
                self.facts = replace(self.facts, tables={**self.facts.tables, table.name: whole})
        if (listed := self.facts.tables.get(table.name)) is None:
            return []
        by_key = len(part) == 2 and isinstance(part[1], str)
        frame = listed.select(part[0], [part[1]]) if by_key else listed.scan().filter(_test(part)).collect()
        return self.store(table.name, frame)

    def store(self, table: str, frame: pl.DataFrame) -> list[Row]:
        """Unpack some rows of a table that is held in part. Returns those that are new."""
        stored = self.unpacked[table]
        new = {row: cells for row, cells in self.unpack(table, frame).items() if row not in stored}
        stored |= new
        return list(new)


def _slice(table: Table, keys: Mapping[str, Any]) -> Slice:
    """All of a unit at once is cheaper than asking again for each of its hours."""
    for key in table.keys:
        if key.name in keys and not key.period:
            return key.name, keys[key.name]
    period = next((period for period in table.calendar.periods.values() if period in keys), None)
    time = table.period or next((key.name for key in table.keys if key.type.kind is Kind.INSTANT), None)
    if period is None or time is None:
        return ()
    try:
        start, end = period.start(keys[period]), period.end(keys[period])
    except (OverflowError, ValueError):  # No such period.
        return ()
    if own := table.period:
        start, end = own.holding(start), own.shifted(own.holding(end - timedelta.resolution), 1)
    return str(time), start, end


def _test(part: Slice) -> pl.Expr:
    match part:
        case key, value:
            return pl.all_horizontal(key_tests({str(key): value}))
        case key, start, end:
            return pl.col(str(key)).is_between(pl.lit(start), pl.lit(end), closed="left")
    return pl.lit(True)
