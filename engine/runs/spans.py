"""The stretch of time that a row stands for, and stretches in few words."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from typing import Any

from tariff_yaml.model.program import Program, Table, TableKey
from tariff_yaml.model.values import Kind

from ..model.cells import Row

Span = tuple[datetime, datetime]
"""Its first instant, and the first that is no longer in it."""

_MOST_NAMED = 2


def time_key(table: Table) -> TableKey | None:
    """Its period, or else its first key that is an instant."""
    keys = [key for key in table.keys if key.period] or [key for key in table.keys if key.type.kind is Kind.INSTANT]
    return keys[0] if keys else None


def span_at(key: TableKey, value: Any) -> Span:
    return (key.period.start(value), key.period.end(value)) if key.period else (value, value)


def span_of(table: Table, row: Row) -> Span | None:
    return span_at(key, row[table.keys.index(key)]) if (key := time_key(table)) else None


def day_of_span(program: Program, span: Span) -> date:
    return program.calendar.day.day_of(span[0])


class SpanWriter:
    """Where all of `spans` lie in one day, it leaves out the date. It names the zone only where clocks change."""

    def __init__(self, program: Program, spans: Iterable[Span], dated: bool = False) -> None:
        self._zone = program.calendar.zone
        edges = [(start.astimezone(self._zone), end.astimezone(self._zone)) for start, end in set(spans)]
        days = {day for start, end in edges for day in (start.date(), max(start, end - timedelta.resolution).date())}
        self._dated = dated or len(days) > 1
        self._zoned = dated or len({edge.utcoffset() for pair in edges for edge in pair}) > 1

    def text(self, spans: Iterable[Span], moment: bool = False) -> str:
        """Such as `06:00–12:00, 14:00–15:00`. With `moment`, a period shorter than an hour is told by its beginning."""
        joined: list[Span] = []
        for start, end in sorted(set(spans)):
            if joined and start <= joined[-1][1]:
                joined[-1] = joined[-1][0], max(end, joined[-1][1])
            else:
                joined.append((start, end))
        if len(joined) > _MOST_NAMED:
            return f"within {self._one(joined[0][0], joined[-1][1], False)}"
        return ", ".join(self._one(start, end, moment) for start, end in joined)

    def _one(self, start: datetime, end: datetime, moment: bool) -> str:
        first, last = start.astimezone(self._zone), end.astimezone(self._zone)
        last_day = (last - timedelta.resolution).date()
        if start < end and first.time() == last.time() == time():
            form = "%Y-%m" if first.day == last.day == 1 else "%Y-%m-%d"
            return " to ".join(dict.fromkeys(f"{day:{form}}" for day in (first.date(), last_day)))
        opening = f"{first.date()} " * self._dated + f"{first:%H:%M}"
        zone, last_zone = (f" {it:%Z}" * self._zoned for it in (first, last))
        if start == end or (moment and end - start < timedelta(hours=1)):
            return opening + zone
        opening += zone * (zone != last_zone)
        if last_day != first.date():
            return f"{opening} to {last.date()} {last:%H:%M}{last_zone}"
        return f"{opening}–{'24:00' if last.date() != last_day else f'{last:%H:%M}'}{last_zone}"
