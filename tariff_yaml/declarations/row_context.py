"""What a row can see: the keys that it determines, and so the rows of other tables."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..model.expressions import Apply, Column, Expression, Key, Lookup, Op, Source
from ..model.program import Table
from ..model.values import DATE, INSTANT, Kind, Period, Type

PERIODS = list(Period)
_HOLDING = {Period.INTERVAL: Op.INTERVAL_OF, Period.HOUR: Op.HOUR_OF, Period.DAY: Op.DAY_OF}


def period_holding(instant: Expression, period: Period) -> Expression:
    source = Source(instant.source.place, period.value, implied=True)
    return Apply(_HOLDING[period], (instant,), type=DATE if period is Period.DAY else INSTANT, source=source)


@dataclass(frozen=True)
class RowContext:
    """`keys` work out, at a row of `table`, each key that it determines. `moved` holds those that `at` has changed."""

    table: Table
    keys: Mapping[str, Expression]
    moved: Mapping[str, Expression]

    @staticmethod
    def of(table: Table, tables: Mapping[str, Table], moved: Mapping[str, Expression] | None = None) -> RowContext:
        moved = moved or {}
        keys = {key.name: _own(table, key.name, key.type) for key in table.keys}
        if any(period in moved for period in PERIODS):
            keys = {name: key for name, key in keys.items() if name not in PERIODS}
        keys |= moved
        context = RowContext(table, keys, moved)
        if (moment := context.moment) is not None and moment.type.kind is Kind.INSTANT:
            for period in (Period.HOUR, Period.DAY):
                keys.setdefault(period.value, period_holding(moment, period))
        key_names = {name for other in tables.values() for name in other.key_names}
        nearest_first = sorted(
            tables.values(), key=lambda other: (other.name != table.name, -len(other.keys), other.name)
        )
        references = [fact for other in nearest_first for fact in other.facts.values() if fact.name in key_names]
        while fact := next((it for it in references if it.name not in keys and context.sees(tables[it.table])), None):
            source = Source(fact.place, fact.name, implied=True)
            keys[fact.name] = context.read(tables[fact.table], fact.name, fact.type, source)
        return context

    @property
    def period(self) -> Period | None:
        """The period that the row is, as opposed to one that it falls in."""
        return next((period for period in PERIODS if period in self.moved), self.table.period)

    @property
    def time_key(self) -> str | None:
        """The key that places the row in time: its period, or its one instant."""
        instants = [key.name for key in self.table.keys if key.type.kind is Kind.INSTANT]
        return self.period.value if self.period else instants[0] if len(instants) == 1 else None

    @property
    def moment(self) -> Expression | None:
        return self.keys[self.time_key] if self.time_key else None

    def sees(self, table: Table) -> bool:
        return all(name in self.keys for name in table.key_names)

    def keys_of(self, table: Table) -> tuple[Expression, ...]:
        return tuple(self.keys[name] for name in table.key_names)

    def read(self, table: Table, name: str, type: Type, source: Source) -> Expression:
        if table.name == self.table.name and not self.moved.keys() & {*table.key_names, *PERIODS}:
            return Column(table.name, name, type=type, source=source)
        return Lookup(table.name, name, self.keys_of(table), type=type, source=source)


def _own(table: Table, name: str, type: Type) -> Expression:
    return Key(name, type=type, source=Source(table.place, name, implied=True))
