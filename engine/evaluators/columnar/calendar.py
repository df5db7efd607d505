"""Dates, instants and periods. What needs a zone's clocks is looked up in a table of the days that occur."""

from __future__ import annotations

from collections.abc import Callable
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

import polars as pl

from tariff_yaml.model import clock
from tariff_yaml.model.business_days import MOST_BUSINESS_DAYS, WEEKDAYS, BusinessDays, add_months
from tariff_yaml.model.clock import EPOCH, Period

from .arrays.integers import ONE, ZERO, Integers
from .arrays.masks import Mask
from .arrays.positions import distinct
from .arrays.texts import Texts

HOUR = clock.HOUR // timedelta.resolution
DAY = 24 * HOUR

_FIRST_DAY, _LAST_DAY = ((day - EPOCH.date()).days for day in (date.min, date.max))
_NO_SUCH_TIME = (datetime.max.replace(tzinfo=UTC) - EPOCH) // timedelta.resolution + 1
_FEW_DAYS = 400
_MOST_MONTHS = 120_000


def possible(times: Integers, per_day: int) -> tuple[Integers, Mask]:
    """Dates or instants, and the rows in which they fall outside the years 1 to 9999."""
    outside = Mask(False)
    if times.bound >= -_FIRST_DAY * per_day:
        outside = (times < Integers(_FIRST_DAY * per_day)) | ~(times < Integers((_LAST_DAY + 1) * per_day))
        times = Integers(ZERO.where(outside, times).data)
    return times, outside


def period_start(period: Period, instants: Integers) -> Integers:
    """The beginning of the interval or the hour that holds each instant."""
    assert period.step
    return instants - (instants + _length(period.phase)) % _length(period.step)


def numbers_at(period: Period, instants: Integers) -> Integers:
    """`Period.number` of the period that holds each instant."""
    if period.step:
        return (instants + _length(period.phase)).in_steps(period.step // timedelta.resolution)[0]
    return numbers_on(period, day_of(period, instants))


def numbers_on(period: Period, days: Integers) -> Integers:
    """`Period.number` of the day, month or year that holds each date."""
    return _tabulated(days, lambda day: period.number(period.holding_day(_date(day)))) if period.months else days


def numbers_of(period: Period, keys: Integers | Texts) -> Integers:
    """`Period.number` of each key."""
    if isinstance(keys, Texts):
        return _tabulated(keys.codes, lambda code: period.number(keys.words[code]))
    return numbers_at(period, keys) if period.step else keys


def month_keys(period: Period, numbers: Integers) -> Texts:
    return _spelt(numbers, period.key)


def first_days(period: Period, numbers: Integers) -> Integers:
    if not period.months:
        return numbers
    return _tabulated(numbers.clipped(0, _MOST_MONTHS), lambda number: _number(period.first_day(period.key(number))))


def starts(period: Period, numbers: Integers) -> Integers:
    if period.step:
        return numbers * _length(period.step) - _length(period.phase)
    return on_day(period.zone, first_days(period, numbers), period.begins // timedelta.resolution)


def periods_between(start: Integers, end: Integers, period: Period) -> Integers:
    return (numbers_at(period, end - ONE) - numbers_at(period, start - ONE)).where(start < end, ZERO)


def day_of(period: Period, instants: Integers) -> Integers:
    """It is the date in UTC, or the day before or after that. Well west of Greenwich it is never the day after."""
    begins = period.begins // timedelta.resolution
    days = (instants - Integers(begins)) // Integers(DAY)
    found = days - Integers.ones(instants < on_day(period.zone, days, begins))
    if clock.offset_of(period.zone) > -2 * clock.HOUR:
        found += Integers.ones(~(instants < on_day(period.zone, days + ONE, begins)))
    return found


def on_day(zone: ZoneInfo, days: Integers, microseconds: int) -> Integers:
    return _tabulated(days, lambda day: _instant(zone, day, microseconds))


def time_of(zone: ZoneInfo, instants: Integers) -> Integers:
    """Microseconds past midnight on the clock. Clocks have changed only on whole minutes since they have had zones."""

    def offset(minute: int) -> int:
        return clock.offset_of(zone, EPOCH + timedelta(minutes=minute)) // timedelta.resolution

    return (instants + _tabulated(instants // Integers(HOUR // 60), offset)) % Integers(DAY)


def year_of(days: Integers) -> Integers:
    return _tabulated(days, lambda day: _date(day).year)


def month_of(days: Integers) -> Integers:
    return _tabulated(days, lambda day: _date(day).month)


def weekday_of(days: Integers) -> Texts:
    return _spelt((days + Integers(EPOCH.weekday())) % Integers(7), WEEKDAYS.__getitem__)


def date_from(year: Integers, month: Integers, day: Integers) -> Integers:
    hundred = Integers(100)
    digits = (year.clipped(0, 10_000) * hundred + month.clipped(0, 13)) * hundred + day.clipped(0, 32)
    return _tabulated(digits, lambda it: _number(date(it // 10_000, it // 100 % 100, it % 100)))


def is_business_day(business_days: BusinessDays, days: Integers) -> Mask:
    return _tabulated(days, lambda day: int(business_days.includes(_date(day)))).equals(ONE)


def business_days_later(business_days: BusinessDays, days: Integers, counts: Integers) -> Integers:
    return _moved(days, counts, MOST_BUSINESS_DAYS + 1, business_days.add)


def months_later(days: Integers, counts: Integers) -> Integers:
    return _moved(days, counts, _MOST_MONTHS, add_months)


def _moved(days: Integers, counts: Integers, most: int, move: Callable[[date, int], date]) -> Integers:
    if (count := counts.constant) is not None:
        return _tabulated(days, lambda day: _number(move(_date(day), count)))
    width = 2 * most + 1
    pairs = days * Integers(width) + counts.clipped(-most, most) + Integers(most)
    return _tabulated(pairs, lambda pair: _number(move(_date(pair // width), pair % width - most)))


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
