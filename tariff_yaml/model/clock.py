"""Time zones and periods. Instants are in UTC inside, and on the clocks of the folder's zone outside."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from typing import Any, Self
from zoneinfo import ZoneInfo

from .business_days import MONTHS

EASTERN = ZoneInfo("America/New_York")
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
HOUR = timedelta(hours=1)
BUILT_IN_PERIODS = ("interval", "hour", "day")
US_ZONES = {
    "Eastern": EASTERN.key,
    "Central": "America/Chicago",
    "Mountain": "America/Denver",
    "Pacific": "America/Los_Angeles",
}

_MONTH = re.compile(r"([0-9]{4})-(0[1-9]|1[0-2])")
_RECENT = datetime(2024, 1, 1, tzinfo=UTC)
_EARLIEST, _LATEST = datetime(1, 1, 3, tzinfo=UTC), datetime(9999, 12, 30, tzinfo=UTC)


def zone_name(zone: tzinfo) -> str:
    """`Eastern`, or `Europe/Oslo`."""
    return next((name for name, key in US_ZONES.items() if key == str(zone)), str(zone))


def offset_of(zone: tzinfo, instant: datetime = _RECENT) -> timedelta:
    """How far the zone's clocks are ahead of UTC."""
    return instant.astimezone(zone).utcoffset() or timedelta()


def on_day(day: date, clock: timedelta, zone: tzinfo) -> datetime:
    """The instant at which the zone's clocks show `clock` past midnight.

    A time shown twice is the first of the two. A time that the clocks skip is read as if they had not changed yet.
    """
    return (datetime.combine(day, time()) + clock).replace(tzinfo=zone).astimezone(UTC)


def month_number(month: str) -> int:
    """The months from the start of the year 0 to one written as `2024-01`."""
    if not (found := _MONTH.fullmatch(month)):
        raise ValueError(month)
    return int(found[1]) * 12 + int(found[2]) - 1


class Period(str):
    """A time key, such as `hour` or `delivery_year`. It is its own name, so it can look itself up among a row's keys.

    Its keys are as files and records spell them. An interval or an hour is its first instant, a day is the date on
    which it begins, a month is a text such as `2024-01`, and a year is the number of the year in which it begins.

    step: the length of an interval or an hour. Longer periods follow the clocks, and have None.
    months: 1 for a month, 12 for a year, and otherwise 0.
    begins: the time of day at which a day, a month or a year begins.
    anchor: the month in which a year begins, and the day of the month on which a year or a month begins.
    phase: what to add to any of its beginnings to reach a whole step, or a whole hour, of UTC.
    """

    zone: ZoneInfo
    step: timedelta | None
    months: int
    begins: timedelta
    anchor: tuple[int, int]
    phase: timedelta

    def __new__(
        cls,
        name: str,
        zone: ZoneInfo,
        step: timedelta | None = None,
        months: int = 0,
        begins: timedelta = timedelta(),
        anchor: tuple[int, int] = (1, 1),
    ) -> Self:
        self = super().__new__(cls, name)
        self.zone, self.step, self.months, self.begins, self.anchor = zone, step, months, begins, anchor
        self.phase = (offset_of(zone) - begins) % (step or HOUR)
        return self

    def __getnewargs__(self) -> Any:
        return str(self), self.zone, self.step, self.months, self.begins, self.anchor

    def __eq__(self, other: object) -> bool:
        """Two Programs may mean different things by one name."""
        if isinstance(other, Period):
            return self is other or bool(self.__getnewargs__() == other.__getnewargs__())
        return str.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other if isinstance(other, str) else True

    __hash__ = str.__hash__

    @property
    def declared(self) -> bool:
        return self not in BUILT_IN_PERIODS

    @property
    def description(self) -> str:
        """Of a day, a month or a year: `year from June 1`, or `day from 09:00 Central`."""
        month, day = self.anchor
        start = {0: "", 1: f"day {day}" * (day > 1), 12: f"{MONTHS[month - 1].title()} {day}"}[self.months]
        time = f"{datetime.min + self.begins:%H:%M} {zone_name(self.zone)}" * bool(self.begins or not self.months)
        since = ", ".join(filter(None, (start, time)))
        return {0: "day", 1: "month", 12: "year"}[self.months] + f" from {since}" * bool(since)

    def within(self, other: Period) -> bool:
        """Whether each of these lies inside one of the other, as an hour does in a gas day and a day does not."""
        if self.step:
            finer = not (other.step or HOUR) % self.step and (self, other) != ("hour", "interval")
            return finer and not (other.phase - self.phase) % self.step
        if other.step or (self.zone, self.begins) != (other.zone, other.begins) or self.months > other.months:
            return False
        return not self.months or self.anchor == other.anchor or (self.months, self.anchor[1]) == (1, other.anchor[1])

    def holding(self, instant: datetime) -> Any:
        """The key of the one that holds an instant."""
        if self.step:
            return instant - (instant - EPOCH + self.phase) % self.step
        return self.holding_day(self.day_of(instant))

    def day_of(self, instant: datetime) -> date:
        """The date of an instant, where days begin when this period does."""
        day = instant.astimezone(self.zone).date()
        return day - timedelta(days=1) if self.begins and instant < on_day(day, self.begins, self.zone) else day

    def holding_day(self, day: date) -> Any:
        if not self.months:
            return day
        months = day.year * 12 + day.month - self.anchor[0] - (day.day < self.anchor[1])
        return self.key(months // self.months)

    def first_day(self, key: Any) -> date:
        """The date on which a day, a month or a year begins. Raises ValueError if the key names none."""
        if not self.months:
            day: date = key
            return day
        year, month = divmod(self.number(key) * self.months + self.anchor[0] - 1, 12)
        return date(year, month + 1, self.anchor[1])

    def start(self, key: Any) -> datetime:
        start: datetime = key if self.step else on_day(self.first_day(key), self.begins, self.zone)
        return start

    def end(self, key: Any) -> datetime:
        return self.start(self.shifted(key, 1))

    def shifted(self, key: Any, count: int) -> Any:
        return key + self.step * count if self.step else self.key(self.number(key) + count)

    def number(self, key: Any) -> int:
        """Consecutive periods have consecutive numbers."""
        if self.step:
            return int((key - EPOCH + self.phase) // self.step)
        if self.months == 12 and key != int(key):
            raise ValueError(key)
        return month_number(key) if self.months == 1 else int(key if self.months else (key - EPOCH.date()).days)

    def key(self, number: int) -> Any:
        if self.step:
            return EPOCH - self.phase + self.step * number
        if self.months == 1:
            return f"{number // 12:04}-{number % 12 + 1:02}"
        return number if self.months else EPOCH.date() + timedelta(days=number)

    def numbers(self, start: datetime, end: datetime) -> range:
        """Of the periods that begin at or after `start` and before `end`."""
        before = (min(max(it, _EARLIEST), _LATEST) - timedelta.resolution for it in (start, end))
        first, stop = (self.number(self.holding(it)) + 1 for it in before)
        return range(first, stop)

    def between(self, start: datetime, end: datetime) -> Iterator[Any]:
        """The keys of the periods that begin at or after `start` and before `end`."""
        return map(self.key, self.numbers(start, end))
