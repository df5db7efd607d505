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


class Holiday(NamedTuple):
    """A day of each year: a date in `month`; or with `weekday`, the `day`th of those, where -1 is the last.

    after: days to add, as for the day after the fourth Thursday.
    moves: days to add if it then falls on a Saturday, and on a Sunday.
    """

    written: str
    month: int
    day: int
    weekday: int | None = None
    after: int = 0
    moves: tuple[int, int] = (0, 0)
    first_day: date = date.min
    last_day: date = date.max

    def observed(self, year: int) -> date | None:
        first, length = monthrange(year, self.month)
        days = [day + 1 for day in range(length) if self.weekday in (None, (first + day) % 7)]
        if self.day > len(days):
            return None
        day = date(year, self.month, days[self.day - (self.day > 0)]) + timedelta(days=self.after)
        move = self.moves[day.weekday() - 5] if day.weekday() >= 5 else 0
        return day + timedelta(days=move) if self.first_day <= day <= self.last_day else None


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
    return {day: holiday for near in years for holiday in business_days.holidays if (day := holiday.observed(near))}


@lru_cache(maxsize=512)
def _days_of(business_days: BusinessDays, year: int) -> tuple[date, ...]:
    if not MINYEAR <= year <= MAXYEAR:
        raise OverflowError
    closed = business_days.dates | _holidays_of(business_days, year).keys()
    days = map(date.fromordinal, range(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal() + 1))
    return tuple(day for day in days if day.weekday() not in business_days.weekdays and day not in closed)
