"""Business days: every day apart from some weekdays, some dates, and holidays that come each year."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from calendar import monthrange
from datetime import MAXYEAR, MINYEAR, date, timedelta
from functools import lru_cache
from typing import NamedTuple

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
MOST_BUSINESS_DAYS = 10_000
EASTER = 0
NEXT_FREE_WEEKDAY = (2, 1)


class Holiday(NamedTuple):
    """A day of each year: a date in `month`; or with `weekday`, the `day`th of those, where -1 is the last.

    month: EASTER stands for Easter Sunday, whatever `day` is.
    after: days to add, as for the day after the fourth Thursday.
    moves: days to add if it then falls on a Saturday, and on a Sunday. NEXT_FREE_WEEKDAY passes other holidays too.
    """

    written: str
    month: int
    day: int
    weekday: int | None = None
    after: int = 0
    moves: tuple[int, int] = (0, 0)
    first_day: date = date.min
    last_day: date = date.max

    def falls_on(self, year: int) -> date | None:
        """Its date in that year, before any move off a weekend. None if the year has no such holiday."""
        if self.month == EASTER:
            day = _easter(year)
        else:
            first, length = monthrange(year, self.month)
            days = [day + 1 for day in range(length) if self.weekday in (None, (first + day) % 7)]
            if self.day > len(days):
                return None
            day = date(year, self.month, days[self.day - (self.day > 0)])
        day += timedelta(days=self.after)
        return day if self.first_day <= day <= self.last_day else None

    def move(self, day: date) -> int:
        return self.moves[day.weekday() - 5] if day.weekday() >= 5 else 0


class BusinessDays(NamedTuple):
    """What is not a business day. Weekdays count from Monday, which is 0."""

    weekdays: frozenset[int]
    dates: frozenset[date]
    holidays: tuple[Holiday, ...]

    def includes(self, day: date) -> bool:
        days = _days_of(self, day.year)
        return bisect_right(days, day) > bisect_left(days, day)

    def add(self, day: date, count: int) -> date:
        """Counted from the day after, or backward from the day before. Raises OverflowError if that is too far."""
        if abs(count) > MOST_BUSINESS_DAYS:
            raise OverflowError
        if not count:
            return day
        year, days = day.year, _days_of(self, day.year)
        place = bisect_right(days, day) + count - 1 if count > 0 else bisect_left(days, day) + count
        while not 0 <= place < len(days):
            if place < 0:
                days = _days_of(self, year := year - 1)
                place += len(days)
            else:
                place -= len(days)
                days = _days_of(self, year := year + 1)
        return days[place]

    def holidays_in(self, year: int) -> list[date]:
        return [day for day in _holidays_of(self, year) if day.year == year]

    def reason(self, day: date) -> str:
        """Why it is not a business day, or "" if it is one."""
        if holiday := _holidays_of(self, day.year).get(day):
            return f"a holiday ({holiday.written})"
        if day.weekday() in self.weekdays:
            return f"a {WEEKDAYS[day.weekday()].title()}"
        return "a listed holiday" if day in self.dates else ""


def add_months(day: date, count: int) -> date:
    """A day that the later month lacks gives that month's last. Raises ValueError or OverflowError past 9999."""
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    first = date(year, month + 1, 1)
    return first.replace(day=min(day.day, monthrange(year, month + 1)[1]))


@lru_cache(maxsize=512)
def _holidays_of(business_days: BusinessDays, year: int) -> dict[date, Holiday]:
    # January 1 may be observed in the year before.
    years = range(max(year - 1, MINYEAR + 1), min(year + 2, MAXYEAR))
    due = [(day, holiday) for near in years for holiday in business_days.holidays if (day := holiday.falls_on(near))]
    observed: dict[date, Holiday] = {}
    # Those that stay put come first, so that Christmas on a Sunday moves past Boxing Day.
    for day, holiday in sorted(due, key=lambda it: (it[1].moves == NEXT_FREE_WEEKDAY and it[1].move(it[0]) > 0, it[0])):
        moved = day + timedelta(days=holiday.move(day))
        while moved > day and holiday.moves == NEXT_FREE_WEEKDAY and (moved in observed or moved.weekday() >= 5):
            moved += timedelta(days=1)
        observed[moved] = holiday
    return observed


def _easter(year: int) -> date:
    """Western Easter Sunday, by the Gregorian computus."""
    golden, century = year % 19, year // 100
    moon = (century - century // 4 - (8 * century + 13) // 25 + 19 * golden + 15) % 30
    moon -= moon == 29 or (moon == 28 and golden > 10)
    full_moon = date(year, 3, 21) + timedelta(days=moon)
    return full_moon + timedelta(days=7 - (full_moon.weekday() + 1) % 7)


@lru_cache(maxsize=512)
def _days_of(business_days: BusinessDays, year: int) -> tuple[date, ...]:
    if not MINYEAR <= year <= MAXYEAR:
        raise OverflowError
    closed = business_days.dates | _holidays_of(business_days, year).keys()
    days = map(date.fromordinal, range(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal() + 1))
    return tuple(day for day in days if day.weekday() not in business_days.weekdays and day not in closed)
