"""A rules folder's calendar: its zone, its periods and its business days."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from zoneinfo import ZoneInfo

from .business_days import WEEKDAYS, BusinessDays
from .clock import EASTERN, HOUR, Period, zone_name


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
    def description(self) -> list[str]:
        """The zone, the interval, the declared periods and the business days, as sentences for a reader."""
        minutes = (self.interval.step or HOUR) // timedelta(minutes=1)
        sentences = [f"Times are {zone_name(self.zone)}, and an interval is {minutes} minutes."]
        sentences += [
            f"Each {name.replace('_', ' ')} is a {'calendar month' if it.description == 'month' else it.description}."
            for name, it in self.periods.items()
            if it.declared
        ]
        if days := self.business_days:
            weekdays = (WEEKDAYS[weekday].title() for weekday in sorted(days.weekdays))
            excepted = [*weekdays, *(holiday.written for holiday in days.holidays), *map(str, sorted(days.dates))]
            sentences.append(f"Every day is a business day{' except: ' * bool(excepted)}{'; '.join(excepted)}.")
        return sentences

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
