"""Time: UTC inside, Eastern outside."""

from __future__ import annotations

from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from .values import Period

ZONE_NAME = "America/New_York"
EASTERN = ZoneInfo(ZONE_NAME)
STEP = {Period.INTERVAL: timedelta(minutes=5), Period.HOUR: timedelta(hours=1)}
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def period_start(instant: datetime, period: Period) -> datetime:
    """The beginning of the interval or hour that holds the instant."""
    return instant - (instant - _EPOCH) % STEP[period]


def day_of(instant: datetime) -> date:
    return instant.astimezone(EASTERN).date()


def on_day(day: date, clock: timedelta = timedelta()) -> datetime:
    """The instant at which Eastern clocks show `clock` past midnight.

    A time shown twice is the first of the two. A time that the clocks skip is read as standard time.
    """
    return (datetime.combine(day, time()) + clock).replace(tzinfo=EASTERN).astimezone(UTC)


def count_periods(start: datetime, end: datetime, period: Period) -> int:
    """How many intervals or hours begin at or after `start` and before `end`."""
    return max(0, (_EPOCH - start) // STEP[period] - (_EPOCH - end) // STEP[period])
