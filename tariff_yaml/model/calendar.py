"""A rules folder's calendar: its zone, its periods and its business days."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from zoneinfo import ZoneInfo

from .business_days import BusinessDays
from .clock import EASTERN, HOUR, Period


@dataclass(frozen=True)
class Calendar:
    """`periods` has the interval, the hour and the day, and then those that the folder declares."""

    zone: ZoneInfo
    periods: Mapping[str, Period]
    business_days: BusinessDays | None = None

    @staticmethod
    def of(zone: ZoneInfo = EASTERN, interval: timedelta = timedelta(minutes=5)) -> Calendar:
        built_in = Period("interval", zone, interval), Period("hour", zone, HOUR), Period("day", zone)
        return Calendar(zone, {str(period): period for period in built_in})

    @property
    def interval(self) -> Period:
        return self.periods["interval"]

    @property
    def hour(self) -> Period:
        return self.periods["hour"]

    @property
    def day(self) -> Period:
        return self.periods["day"]


DEFAULT_CALENDAR = Calendar.of()
