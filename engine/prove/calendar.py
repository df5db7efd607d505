"""Time for the solver. An instant is hours since 1970 in UTC, and a date is days since then.

A month is its `Period.number`, and a year is itself.
"""

from __future__ import annotations

from bisect import bisect_left
from datetime import date, datetime, timedelta
from fractions import Fraction
from functools import cache
from zoneinfo import ZoneInfo

from tariff_yaml.model.business_days import WEEKDAYS, BusinessDays
from tariff_yaml.model.clock import EPOCH, HOUR, Period, month_number, offset_of

from .formulas import Formulas

ONE = Fraction(1)
FIRST_WEEKDAY = -900
"""The number that stands for the text `monday`. The other weekdays follow it."""

_MICROSECONDS_AN_HOUR = 3_600_000_000
_EXAMPLE_YEARS = range(2007, 2036)


def in_hours(length: timedelta) -> Fraction:
    return Fraction(length // timedelta.resolution, _MICROSECONDS_AN_HOUR)


def step_of(period: Period) -> Fraction:
    """From one key of the period to the next."""
    return in_hours(period.step) if period.step else ONE


def time_number(moment: date) -> Fraction:
    return in_hours(moment - EPOCH) if isinstance(moment, datetime) else Fraction((moment - EPOCH.date()).days)


def text_number(text: str) -> Fraction | None:
    """The number that stands for a weekday or a month, since formulas do arithmetic on those."""
    try:
        return Fraction(FIRST_WEEKDAY + WEEKDAYS.index(text) if text in WEEKDAYS else month_number(text))
    except ValueError:
        return None


def instant_at(hours: Fraction) -> datetime:
    return EPOCH + timedelta(microseconds=round(hours * _MICROSECONDS_AN_HOUR))


def date_at(days: Fraction) -> date:
    return EPOCH.date() + timedelta(days=int(days))


class Calendar:
    """Any day may be on any of its zone's offsets, or a holiday. Only when `exact` is it known, for recent years."""

    def __init__(self, formulas: Formulas, exact: bool) -> None:
        self.f, self.exact = formulas, exact

    def free_key(self, period: Period, meaning: object, arguments: tuple[str, ...]) -> str:
        if period.step:
            return self.free_edge(period, meaning, arguments)
        return self.f.free_number(meaning, arguments, ONE)

    def free_edge(self, period: Period, meaning: object, arguments: tuple[str, ...]) -> str:
        """An instant on the grid that the period's beginnings keep to."""
        edge = self.f.free_number(meaning, arguments, in_hours(period.step or HOUR))
        return self.f.shifted(edge, -in_hours(period.phase))

    def holding(self, period: Period, instant: str) -> str:
        f, phase = self.f, in_hours(period.phase)
        if period.step:
            return f.shifted(f.floor(f.shifted(instant, phase), step_of(period)), -phase)
        return self.holding_day(period, self.day_of(period, instant))

    def holding_day(self, period: Period, day: str) -> str:
        if not period.months:
            return day
        f, key = self.f, self.f.free_number((period, "of"), [day], ONE)
        start, end = self._first_day(period, key), self._first_day(period, f.shifted(key, 1))
        f.state(f.compare(start, "<=", day), f.compare(day, "<", end))
        return key

    def first_day(self, period: Period, key: str) -> str:
        if not period.months:
            return key
        day = self._first_day(period, key)
        self.f.state(self.f.implies(self.f.on_grid(key, ONE), self.f.equal(self.holding_day(period, day), key)))
        return day

    def start(self, period: Period, key: str) -> str:
        if period.step:
            return key
        return self.on_day(period, self.first_day(period, key), self.f.number(in_hours(period.begins)))

    def first_from(self, period: Period, instant: str) -> str:
        """The key of the first period that begins at or after an instant."""
        f, key = self.f, self.holding(period, instant)
        return f.choose(f.equal(self.start(period, key), instant), key, f.shifted(key, step_of(period)))

    def day_of(self, period: Period, instant: str) -> str:
        f, begins = self.f, self.f.number(in_hours(period.begins))
        day = f.free_number(("day of", period.zone, period.begins), [instant], ONE)
        start, end = self._on_day(period.zone, day, begins), self._on_day(period.zone, f.shifted(day, 1), begins)
        f.state(f.compare(start, "<=", instant), f.compare(instant, "<", end))
        return day

    def on_day(self, period: Period, day: str, hours: str) -> str:
        f, instant = self.f, self._on_day(period.zone, day, hours)
        if in_hours(period.begins) <= f.constants.get(hours, -1) < 24:
            f.state(f.equal(self.day_of(period, instant), day))
        return instant

    def time_of(self, period: Period, instant: str) -> str:
        f = self.f
        local = f.add(instant, self._offset(period.zone, instant, on_clock=False))
        return f.subtract(local, f.floor(local, Fraction(24)))

    def year_and_month(self, day: str) -> tuple[str, str]:
        f = self.f
        year, month = f.free_number("year of", [day], ONE), f.free_number("month of", [day], ONE)
        f.state(
            f.between(f.number(1), month, f.number(12)),
            f.compare(self.first_of(year, month), "<=", day),
            f.compare(day, "<", self.first_of(year, f.shifted(month, 1))),
        )
        return year, month

    def first_of(self, year: str, month: str) -> str:
        """Counting years from March puts the leap day last. Month 13 is the next January."""
        f = self.f
        early = f.compare(month, "<=", f.number(2))
        years = f.choose(early, f.shifted(year, -1), year)
        months = f.choose(early, f.shifted(month, 9), f.shifted(month, -3))
        leap_days = (
            f.scaled(f.floor(f.scaled(years, Fraction(1, n))), sign) for n, sign in ((4, 1), (100, -1), (400, 1))
        )
        within_year = f.floor(f.scaled(f.shifted(f.scaled(months, 153), 2), Fraction(1, 5)))
        return f.shifted(f.total([f.scaled(years, 365), *leap_days, within_year]), -719_468)

    def months_later(self, day: str, count: str) -> str:
        f, (year, month) = self.f, self.year_and_month(day)
        months = f.total([f.scaled(year, 12), f.shifted(month, -1), f.floor(count)])
        same = f.add(self._first_of_month(months), f.subtract(day, self.first_of(year, month)))
        last = f.shifted(self._first_of_month(f.shifted(months, 1)), -1)
        return f.choose(f.compare(same, "<=", last), same, last)

    def weekday_of(self, day: str) -> str:
        """From Monday, which is 0."""
        days = self.f.shifted(day, EPOCH.weekday())
        return self.f.subtract(days, self.f.floor(days, Fraction(7)))

    def is_business_day(self, business_days: BusinessDays, day: str) -> str:
        f = self.f
        closed = [f.equal(self.weekday_of(day), f.number(weekday)) for weekday in sorted(business_days.weekdays)]
        dates = set(business_days.dates)
        if self.exact:
            dates.update(day for year in _EXAMPLE_YEARS for day in business_days.holidays_in(year))
        elif business_days.holidays:
            closed.append(f.free_truth("holiday", [day]))
        return f.no(f.any(*closed, *(f.equal(day, f.number(time_number(it))) for it in sorted(dates))))

    def business_days_later(self, business_days: BusinessDays, day: str, count: str) -> str:
        """All that is said is that it is a business day, and at least so many days away."""
        f, count = self.f, self.f.floor(count)
        later, plain = f.free_number("business days later", [day, count], ONE), f.add(day, count)
        f.state(
            f.implies(f.compare(count, ">=", f.zero), f.compare(later, ">=", plain)),
            f.implies(f.compare(count, "<=", f.zero), f.compare(later, "<=", plain)),
            f.any(f.equal(count, f.zero), self.is_business_day(business_days, later)),
        )
        return later

    def _first_day(self, period: Period, key: str) -> str:
        f, (month, day) = self.f, period.anchor
        first = self._first_of_month(key) if period.months == 1 else self.first_of(key, f.number(month))
        return f.shifted(first, day - 1)

    def _first_of_month(self, months: str) -> str:
        f = self.f
        year = f.floor(f.scaled(months, Fraction(1, 12)))
        return self.first_of(year, f.shifted(f.subtract(months, f.scaled(year, 12)), 1))

    def _on_day(self, zone: ZoneInfo, day: str, hours: str) -> str:
        f = self.f
        local = f.add(f.scaled(day, 24), hours)
        instant = f.subtract(local, self._offset(zone, local, on_clock=True))
        whole = hours in f.constants and all((f.constants[hours] - it).denominator == 1 for _, it in _offsets(zone))
        return f.floor(instant) if whole else instant

    def _offset(self, zone: ZoneInfo, moment: str, on_clock: bool) -> str:
        """How far the zone is ahead of UTC at an instant, or at a time on its clocks."""
        f, changes = self.f, _offsets(zone)
        least, *others = sorted({offset for _, offset in changes})
        stretches: dict[Fraction, list[str]] = {offset: [] for offset in others}
        for (_, before), (start, offset), (end, after) in zip(changes, changes[1:], changes[2:], strict=False):
            if self.exact and offset != least:
                low, high = start + max(before, offset) * on_clock, end + max(offset, after) * on_clock
                inside = f.compare(f.number(low), "<=", moment), f.compare(moment, "<", f.number(high))
                stretches[offset].append(f.all(*inside))
        found = f.number(least)
        for offset in others:
            holds = f.free_truth((zone, offset, on_clock), [moment])
            if self.exact:
                f.state(f.equal(holds, f.any(*stretches[offset])))
            found = f.choose(holds, f.number(offset), found)
        return found


@cache
def _offsets(zone: ZoneInfo) -> list[tuple[Fraction, Fraction]]:
    """Each instant at which the zone takes an offset, with the offset. The example years' ends count as changes."""

    def offset(quarter: int) -> Fraction:
        return in_hours(offset_of(zone, instant_at(Fraction(quarter, 4))))

    first, last = (96 * int(time_number(date(year, 1, 1))) for year in (_EXAMPLE_YEARS.start, _EXAMPLE_YEARS.stop))
    changes, week = [first, first], 96 * 7
    for start in range(first, last, week):
        if (before := offset(start)) != offset(start + week):
            changes.append(start + bisect_left(range(start, start + week), True, key=lambda it: offset(it) != before))
    return [(Fraction(quarter, 4), offset(quarter)) for quarter in (*changes, last)]
