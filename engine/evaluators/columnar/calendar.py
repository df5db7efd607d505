"""Dates and instants. What needs the Eastern clock is looked up in a table of the days that occur."""

from __future__ import annotations

from collections.abc import Callable
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache

import polars as pl

from tariff_yaml.model import clock
from tariff_yaml.model.values import Period

from .arrays.integers import ZERO, Integers
from .arrays.masks import Mask
from .arrays.positions import distinct
from .storage import EPOCH

STEPS = {period: step // timedelta.resolution for period, step in clock.STEP.items()}
HOUR = STEPS[Period.HOUR]
DAY = 24 * HOUR

_FIRST_DAY, _LAST_DAY = ((day - EPOCH.date()).days for day in (date.min, date.max))
_NO_SUCH_TIME = (datetime.max.replace(tzinfo=UTC) - EPOCH) // timedelta.resolution + 1
_FEW_DAYS = 400


def possible(times: Integers, per_day: int) -> tuple[Integers, Mask]:
    """Dates or instants, and the rows in which they fall outside the years 1 to 9999."""
    outside = Mask(False)
    if times.bound >= -_FIRST_DAY * per_day:
        outside = (times < Integers(_FIRST_DAY * per_day)) | ~(times < Integers((_LAST_DAY + 1) * per_day))
        times = Integers(ZERO.where(outside, times).data)
    return times, outside


def period_start(instants: Integers, period: Period) -> Integers:
    return instants - instants % Integers(STEPS[period])


def periods_between(start: Integers, end: Integers, period: Period) -> Integers:
    step = Integers(STEPS[period])
    return (-start // step - -end // step).where(start < end, ZERO)


def day_of(instants: Integers) -> Integers:
    days = instants // Integers(DAY)
    return days - Integers.ones(instants < on_day(days, 0))


def on_day(days: Integers, microseconds: int) -> Integers:
    return _tabulated(days, lambda day: _instant(day, microseconds))


def year_of(days: Integers) -> Integers:
    return _tabulated(days, lambda day: _date(day).year)


def month_of(days: Integers) -> Integers:
    return _tabulated(days, lambda day: _date(day).month)


def date_from(year: Integers, month: Integers, day: Integers) -> Integers:
    hundred = Integers(100)
    return _tabulated((year.clipped(0, 10_000) * hundred + month.clipped(0, 13)) * hundred + day.clipped(0, 32), _day)


def _tabulated(keys: Integers, entry: Callable[[int], int]) -> Integers:
    if isinstance(keys.data, int):
        return Integers(entry(keys.data))
    first, last = keys.extremes()
    if last - first < min(_FEW_DAYS, len(keys.data)):
        present, places = list(range(first, last + 1)), (keys.data - first).cast(pl.UInt32)
    else:
        values, places = distinct(keys.data)
        present = values.to_list()
    return Integers(pl.Series([entry(key) for key in present], dtype=pl.Int64)).take(places)


def _date(day: int) -> date:
    return EPOCH.date() + timedelta(days=day)


def _day(digits: int) -> int:
    try:
        return (date(digits // 10_000, digits // 100 % 100, digits % 100) - EPOCH.date()).days
    except ValueError:
        return _NO_SUCH_TIME


@lru_cache(maxsize=4096)
def _instant(day: int, microseconds: int) -> int:
    try:
        return (clock.on_day(_date(day), timedelta(microseconds=microseconds)) - EPOCH) // timedelta.resolution
    except OverflowError:
        return _NO_SUCH_TIME
