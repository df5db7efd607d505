"""Time for the solver. An instant is hours since 1970 in UTC, and a date is days since then."""

from __future__ import annotations

from datetime import UTC, date, datetime, timedelta
from fractions import Fraction
from functools import cache
from itertools import pairwise

from tariff_yaml.model import clock
from tariff_yaml.model.values import Period

from .formulas import Formulas

ONE = Fraction(1)
STEPS = {Period.INTERVAL: Fraction(1, 12), Period.HOUR: ONE, Period.DAY: ONE}

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECONDS_AN_HOUR = 3_600_000_000
_STANDARD, _DAYLIGHT = 5, 4
_EXAMPLE_YEARS = range(2007, 2036)


def time_number(moment: date) -> Fraction:
    if isinstance(moment, datetime):
        return Fraction((moment - _EPOCH) // timedelta.resolution, _MICROSECONDS_AN_HOUR)
    return Fraction((moment - _EPOCH.date()).days)


def instant_at(hours: Fraction) -> datetime:
    return _EPOCH + timedelta(microseconds=round(hours * _MICROSECONDS_AN_HOUR))


def date_at(days: Fraction) -> date:
    return _EPOCH.date() + timedelta(days=int(days))


class Calendar:
    """Eastern time is four or five hours behind UTC. Only when `exact` does it say which, for recent years."""

    def __init__(self, formulas: Formulas, exact: bool) -> None:
        self.f, self.exact = formulas, exact

    def day_of(self, instant: str) -> str:
        f = self.f
        day = f.free_number("day of", [instant], ONE)
        start, end = self._on_day(day, f.zero), self._on_day(f.shifted(day, 1), f.zero)
        f.state(f.compare(start, "<=", instant), f.compare(instant, "<", end))
        return day

    def on_day(self, day: str, hours: str) -> str:
        f, instant = self.f, self._on_day(day, hours)
        if 0 <= f.constants.get(hours, -1) < 24:
            f.state(f.equal(self.day_of(instant), day))
        return instant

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

    def _on_day(self, day: str, hours: str) -> str:
        f = self.f
        local = f.add(f.scaled(day, 24), hours)
        daylight = f.free_truth("daylight time", [local])
        if self.exact:
            summers = (
                f.all(f.compare(f.number(a), "<=", local), f.compare(local, "<", f.number(b))) for a, b in _summers()
            )
            f.state(f.equal(daylight, f.any(*summers)))
        instant = f.add(local, f.choose(daylight, f.number(_DAYLIGHT), f.number(_STANDARD)))
        return f.floor(instant) if hours == f.zero else instant


@cache
def _summers() -> list[tuple[Fraction, Fraction]]:
    """When daylight time starts and ends, in hours on the local clock."""
    first, last = (int(time_number(date(year, 1, 1))) for year in (_EXAMPLE_YEARS.start, _EXAMPLE_YEARS.stop))
    midnights = {day: time_number(clock.on_day(date_at(Fraction(day)))) for day in range(first, last)}
    lengths = {day: midnights[after] - midnights[day] for day, after in pairwise(midnights)}
    starts = [Fraction(24 * day + 3) for day, length in lengths.items() if length == 23]
    ends = [Fraction(24 * day + 2) for day, length in lengths.items() if length == 25]
    return list(zip(starts, ends, strict=True))
