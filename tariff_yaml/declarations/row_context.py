"""What a row can see: the keys that it determines, and so the rows of other tables."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..model.calendar import Calendar
from ..model.clock import Period
from ..model.expressions import Apply, Column, Expression, Key, Lookup, Op, Source
from ..model.program import Table
from ..model.values import DATE, Kind, Type, key_type


def period_holding(moment: Expression, period: Period, calendar: Calendar) -> Expression:
    """The key of the period that holds an instant, or of the month or the year that holds a date."""
    source, type = Source(moment.source.place, str(period), implied=True), key_type(period, calendar.zone)
    if period.step:
        return Apply(Op.HOUR_OF if period == "hour" else Op.INTERVAL_OF, (moment,), period, type=type, source=source)
    if moment.type.kind is Kind.INSTANT:
        moment = Apply(Op.DAY_OF, (moment,), period, type=DATE if period.months else type, source=source)
    return Apply(Op.PERIOD_OF, (moment,), period, type=type, source=source) if period.months else moment


def first_day(key: Expression) -> Expression:
    """The date on which a month or a year begins. Anything else stays as it is."""
    if not (period := key.type.period) or not period.months:
        return key
    return Apply(Op.FIRST_DAY, (key,), period, type=DATE, source=replace(key.source, implied=True))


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
        periods = table.calendar.periods
        if any(period in moved for period in periods):
            keys = {name: key for name, key in keys.items() if name not in periods}
        keys |= moved
        context = RowContext(table, keys, moved)
        own = context.period
        if (moment := context.moment) is not None:
            for name, period in periods.items():
                if name not in keys and (own.within(period) if own else name != "interval"):
                    keys[name] = period_holding(first_day(moment), period, table.calendar)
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
    def calendar(self) -> Calendar:
        return self.table.calendar

    @property
    def period(self) -> Period | None:
        """The period that the row is, as opposed to one that it falls in."""
        return next((period for period in self.calendar.periods.values() if period in self.moved), self.table.period)

    @property
    def time_key(self) -> str | None:
        """The key that places the row in time: its period, or its one instant."""
        instants = [key.name for key in self.table.keys if key.type.kind is Kind.INSTANT]
        return str(self.period) if self.period else instants[0] if len(instants) == 1 else None

    @property
    def moment(self) -> Expression | None:
        return self.keys[self.time_key] if self.time_key else None

    @property
    def dated_by(self) -> str | None:
        """The key that dated rules and parameters go by: the row's day, or else the longer period that it is."""
        return "day" if "day" in self.keys else self.period and str(self.period)

    def sees(self, table: Table) -> bool:
        return all(name in self.keys for name in table.key_names)

    def keys_of(self, table: Table) -> tuple[Expression, ...]:
        return tuple(self.keys[name] for name in table.key_names)

    def read(self, table: Table, name: str, type: Type, source: Source) -> Expression:
        if table.name == self.table.name and not self.moved.keys() & {*table.key_names, *self.calendar.periods}:
            return Column(table.name, name, type=type, source=source)
        return Lookup(table.name, name, self.keys_of(table), type=type, source=source)


def _own(table: Table, name: str, type: Type) -> Expression:
    return Key(name, type=type, source=Source(table.place, name, implied=True))
