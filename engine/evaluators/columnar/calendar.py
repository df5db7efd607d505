"""Dates, instants and periods. What needs a zone's clocks is looked up in a table of the days that occur."""

from __future__ import annotations

from collections.abc import Callable
from datetime import UTC, date, datetime, timedelta
from fractions import Fraction
from functools import lru_cache
from zoneinfo import ZoneInfo

import polars as pl

from tariff_yaml.model import clock
from tariff_yaml.model.business_days import MOST_BUSINESS_DAYS, WEEKDAYS, BusinessDays, add_months
from tariff_yaml.model.clock import EPOCH, Period

from .arrays.arithmetic import as_integers, multiply, to_integer
from .arrays.integers import ONE, ZERO, Integers
from .arrays.masks import NOWHERE, Mask
from .arrays.positions import distinct
from .arrays.quotients import Numbers
from .arrays.texts import Texts

HOUR = clock.HOUR // timedelta.resolution
DAY = 24 * HOUR

_FIRST_DAY, _LAST_DAY = ((day - EPOCH.date()).days for day in (date.min, date.max))
_NO_SUCH_TIME = (datetime.max.replace(tzinfo=UTC) - EPOCH) // timedelta.resolution + 1
_FEW_DAYS = 400
_MOST_MONTHS = 120_000


def numbers_at(period: Period, instants: Integers) -> Integers:
    """`Period.number` of the period that holds each instant."""
    if period.step:
        return (instants + _length(period.phase)).in_steps(period.step // timedelta.resolution)[0]
    return _numbers_on(period, _days_at(period, instants))


def numbers_of(period: Period, keys: Integers | Texts) -> Integers:
    """`Period.number` of each key."""
    if isinstance(keys, Texts):
        return _tabulated(keys.codes, lambda code: period.number(keys.words[code]))
    return numbers_at(period, keys) if period.step else keys


def keys_of(period: Period, numbers: Integers) -> Integers | Texts:
    """`Period.key` of each number."""
    if period.step:
        return starts(period, numbers)
    return _spelt(numbers, period.key) if period.months == 1 else numbers


def starts(period: Period, numbers: Integers) -> Integers:
    if period.step:
        return numbers * _length(period.step) - _length(period.phase)
    return _instants(period.zone, _first_days(period, numbers), period.begins // timedelta.resolution)


def periods_between(start: Integers, end: Integers, period: Period) -> Integers:
    return (numbers_at(period, end - ONE) - numbers_at(period, start - ONE)).where(start < end, ZERO)


# The operations of the language. Those that can fail also give the rows that have no result.


def period_start(period: Period, instants: Numbers) -> Numbers:
    """The beginning of the interval or the hour that holds each instant."""
    assert period.step
    return Numbers(instants.top - (instants.top + _length(period.phase)) % _length(period.step))


def period_of(period: Period, days: Numbers) -> Numbers | Texts:
    keys = keys_of(period, _numbers_on(period, days.top))
    return keys if isinstance(keys, Texts) else Numbers(keys)


def day_of(period: Period, instants: Numbers) -> tuple[Numbers, Mask]:
    return _checked(_days_at(period, instants.top))


def first_day(period: Period, keys: Numbers | Texts) -> tuple[Numbers, Mask]:
    if isinstance(keys, Texts):
        return _checked(_first_days(period, numbers_of(period, keys)))
    years, whole = as_integers(keys)
    return _checked(_first_days(period, years), ~whole)


def on_day(period: Period, days: Numbers, hours: Numbers) -> tuple[Numbers, Mask]:
    time = _microseconds(hours).top.constant
    assert time is not None  # The language has no way to work out a time of day.
    return _checked(_instants(period.zone, days.top, time), per_day=DAY)


def time_of(period: Period, instants: Numbers) -> Numbers:
    """Hours past midnight on the clock. Clocks have changed only on whole minutes since they have had zones."""

    def offset(minute: int) -> int:
        return clock.offset_of(period.zone, EPOCH + timedelta(minutes=minute)) // timedelta.resolution

    return _hours((instants.top + _tabulated(instants.top // Integers(HOUR // 60), offset)) % Integers(DAY))


def year_of(days: Numbers) -> Numbers:
    return Numbers(_tabulated(days.top, lambda day: _date(day).year))


def month_of(days: Numbers) -> Numbers:
    return Numbers(_tabulated(days.top, lambda day: _date(day).month))


def weekday_of(days: Numbers) -> Texts:
    return _spelt((days.top + Integers(EPOCH.weekday())) % Integers(7), WEEKDAYS.__getitem__)


def date_from(*parts: Numbers) -> tuple[Numbers, Mask]:
    (year, whole_year), (month, whole_month), (day, whole_day) = map(as_integers, parts)
    hundred = Integers(100)
    digits = (year.clipped(0, 10_000) * hundred + month.clipped(0, 13)) * hundred + day.clipped(0, 32)
    days = _tabulated(digits, lambda it: _number(date(it // 10_000, it // 100 % 100, it % 100)))
    return _checked(days, ~(whole_year & whole_month & whole_day))


def is_business_day(business_days: BusinessDays, days: Numbers) -> Mask:
    return _tabulated(days.top, lambda day: int(business_days.includes(_date(day)))).equals(ONE)


def hours_between(later: Numbers, earlier: Numbers) -> Numbers:
    return _hours(later.top - earlier.top)


def hours_later(instants: Numbers, hours: Numbers) -> tuple[Numbers, Mask]:
    return _later(instants, _microseconds(hours), DAY)


def days_later(days: Numbers, count: Numbers) -> tuple[Numbers, Mask]:
    return _later(days, to_integer(count, "down"), 1)


def business_days_later(business_days: BusinessDays, days: Numbers, count: Numbers) -> tuple[Numbers, Mask]:
    return _moved(days.top, to_integer(count, "down"), MOST_BUSINESS_DAYS + 1, business_days.add)


def months_later(days: Numbers, count: Numbers) -> tuple[Numbers, Mask]:
    return _moved(days.top, to_integer(count, "down"), _MOST_MONTHS, add_months)


def _checked(times: Integers, failed: Mask = NOWHERE, per_day: int = 1) -> tuple[Numbers, Mask]:
    """Dates or instants, and the rows that have failed or fall outside the years 1 to 9999."""
    if times.bound < -_FIRST_DAY * per_day:
        return Numbers(times), failed
    outside = (times < Integers(_FIRST_DAY * per_day)) | ~(times < Integers((_LAST_DAY + 1) * per_day))
    return Numbers(Integers(ZERO.where(outside, times).data)), outside | failed


def _later(times: Numbers, length: Numbers, per_day: int) -> tuple[Numbers, Mask]:
    return _checked(times.top + length.top.clipped(-(10**18), 10**18), length.overflowed(), per_day)


def _moved(days: Integers, counts: Numbers, most: int, move: Callable[[date, int], date]) -> tuple[Numbers, Mask]:
    if (count := counts.top.constant) is not None:
        return _checked(_tabulated(days, lambda day: _number(move(_date(day), count))), counts.overflowed())
    width = 2 * most + 1
    pairs = days * Integers(width) + counts.top.clipped(-most, most) + Integers(most)
    moved = _tabulated(pairs, lambda pair: _number(move(_date(pair // width), pair % width - most)))
    return _checked(moved, counts.overflowed())


def _microseconds(hours: Numbers) -> Numbers:
    return to_integer(multiply(hours, Numbers.of(HOUR)), "nearest")


def _hours(microseconds: Integers) -> Numbers:
    # The coarsest unit that holds them all keeps later products small.
    unit = next(it for it in (HOUR // 60, 10**6, 1) if (microseconds % Integers(it)).equals(ZERO).everywhere)
    return multiply(Numbers(microseconds // Integers(unit)), Numbers.of(Fraction(unit, HOUR)))


def _numbers_on(period: Period, days: Integers) -> Integers:
    """`Period.number` of the day, month or year that holds each date."""
    return _tabulated(days, lambda day: period.number(period.holding_day(_date(day)))) if period.months else days


def _first_days(period: Period, numbers: Integers) -> Integers:
    if not period.months:
        return numbers
    return _tabulated(numbers.clipped(0, _MOST_MONTHS), lambda number: _number(period.first_day(period.key(number))))


def _days_at(period: Period, instants: Integers) -> Integers:
    """It is the date in UTC, or the day before or after that. Well west of Greenwich it is never the day after."""
    begins = period.begins // timedelta.resolution
    days = (instants - Integers(begins)) // Integers(DAY)
    found = days - Integers.ones(instants < _instants(period.zone, days, begins))
    if clock.offset_of(period.zone) > -2 * clock.HOUR:
        found += Integers.ones(~(instants < _instants(period.zone, days + ONE, begins)))
    return found


def _instants(zone: ZoneInfo, days: Integers, microseconds: int) -> Integers:
    return _tabulated(days, lambda day: _instant(zone, day, microseconds))


def _tabulated(keys: Integers, entry: Callable[[int], int]) -> Integers:
    """`entry` of each key, worked out once for each that occurs. Where it has no answer, a time that is impossible."""

    def answer(key: int) -> int:
        try:
            return entry(key)
        except (OverflowError, ValueError):
            return _NO_SUCH_TIME

    if isinstance(keys.data, int):
        return Integers(answer(keys.data))
    first, last = keys.extremes()
    if last - first < min(_FEW_DAYS, len(keys.data)):
        present, places = list(range(first, last + 1)), (keys.data - first).cast(pl.UInt32, wrap_numerical=True)
    else:
        values, places = distinct(keys.data)
        present = values.to_list()
    return Integers(pl.Series([answer(key) for key in present], dtype=pl.Int64)).take(places)


def _spelt(numbers: Integers, word: Callable[[int], str]) -> Texts:
    if isinstance(numbers.data, int):
        return Texts.of(word(numbers.data))
    values, places = distinct(numbers.data)
    return Texts.encoded(pl.Series([word(number) for number in values], dtype=pl.String)).take(places)


def _length(length: timedelta) -> Integers:
    return Integers(length // timedelta.resolution)


def _date(day: int) -> date:
    return EPOCH.date() + timedelta(days=day)


def _number(day: date) -> int:
    return (day - EPOCH.date()).days


@lru_cache(maxsize=4096)
def _instant(zone: ZoneInfo, day: int, microseconds: int) -> int:
    return (clock.on_day(_date(day), timedelta(microseconds=microseconds), zone) - EPOCH) // timedelta.resolution
