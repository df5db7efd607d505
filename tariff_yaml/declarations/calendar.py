"""The folder's `time_zone`, `interval`, `periods` and `business_days`, gathered from every file."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from typing import Any, TypeVar
from zoneinfo import ZoneInfo, available_timezones

from ..model.calendar import DEFAULT_CALENDAR, Calendar
from ..model.clock import BUILT_IN_PERIODS, HOUR, US_ZONES, Period, offset_of
from ..model.program import Program, TableKey
from ..model.values import Type, key_type
from ..problems import Place, Problem, did_you_mean, refusal
from ..source.documents import Scalar
from ..source.rule_files import ParsedFile, Report, entries_in
from .constants import declared_type
from .holidays import read_business_days
from .row_context import RowContext

_T = TypeVar("_T")
_MINUTE = timedelta(minutes=1)
_MONTHS_IN = {"day": 0, "month": 1, "year": 12}
_BEGINS = {
    "day": (r"(?P<time>.+)", 'a time of day, such as "09:00"'),
    "month": (r"(?P<day>[0-9]{1,2})?(?:(?:^| )(?P<time>.+))?", 'a day from 1 to 28, a time such as "09:00", or both'),
    "year": (r"(?P<month>[0-9]{2})-(?P<day>[0-9]{2})(?: (?P<time>.+))?", "a month and a day, such as 06-01"),
}


def read_calendar(parsed_files: list[ParsedFile], report: Report) -> Calendar:
    zone = _setting(parsed_files, "time_zone", _folder_zone, DEFAULT_CALENDAR.zone, report)
    interval = _setting(parsed_files, "interval", _interval, timedelta(minutes=5), report)
    calendar = Calendar.of(zone, interval)
    declared: dict[str, Period] = {}
    for name, fields in entries_in(parsed_files, "periods"):
        with report.carrying_on(name):
            if name in (*BUILT_IN_PERIODS, "point"):
                raise refusal(f"{name} is built in", name.place, "Give this period another name.")
            period = _period(name, fields, zone)
            if declared.setdefault(str(name), period) != period:
                raise refusal(f"the period {name} is declared twice, differently", name.place, "Rename one.")
    finest_first = sorted(declared.items(), key=lambda it: (it[1].months, it[0]))
    periods = {**calendar.periods, **dict(finest_first)}
    return replace(calendar, periods=periods, business_days=read_business_days(parsed_files, report))


def period_keys(calendar: Calendar) -> Iterator[TableKey]:
    minutes = (calendar.interval.step or HOUR) // _MINUTE
    labels = {
        "interval": f"beginning of the {'five' if minutes == 5 else minutes}-minute interval",
        "hour": "beginning of the hour",
        "day": "operating day",
    }
    for name, period in calendar.periods.items():
        yield TableKey(name, key_type(period, calendar.zone), period, labels.get(name) or period.description)


def column_type(written: object, calendar: Calendar, measures: Collection[str]) -> Type:
    """The `type` of a fact or a determination, which may name a declared period."""
    period = calendar.periods.get(written) if isinstance(written, str) and written not in measures else None
    return key_type(period, calendar.zone) if period and period.declared else declared_type(written, measures)


def check_dates(subject: str, first: date | None, last: date | None, context: RowContext, place: Place) -> None:
    """Refuse dates that cut a row's month or year in two, since neither side of them would be right for all of it."""
    period = context.period
    if not period or not period.months:
        return
    for day, word, past in ((first, "starts", 0), (last, "ends", 1)):
        if day and date(1, 12, 31) < day < date.max:
            edge = day + timedelta(days=past)
            if period.first_day(period.holding_day(edge)) != edge:
                hint = f"Use it in a table of days and add those up, or read it on one day: `… at (day = {period})`."
                raise refusal(f"{subject} {word} on {day}, partway through a {period}", place, hint)


def declaration_hint(name: str) -> str:
    """How to declare the period that a name suggests, or "" if it suggests none."""
    found = re.fullmatch(r"(\w+_)?(month|year)|gas_day", name)
    if not found:
        return ""
    fields = f"each: {found[2]}" if found[2] else 'each: day, begins: "09:00", time_zone: America/Chicago'
    fields += ", begins: 06-01" if found[2] == "year" and found[1] not in (None, "calendar_") else ""
    return f"To make it a period, declare it:\n    periods:\n      {name}: {{{fields}}}"


def undeclared_periods(program: Program) -> Iterator[Problem]:
    """Such a key joins nothing in time, so a total for one year would quietly take in the days of every year."""
    first_tables = {key: table for table in reversed(list(program.tables.values())) for key in table.keys}
    for key, table in first_tables.items():
        if not key.period and not key.plain_text and (hint := declaration_hint(key.name)):
            message = f"the key {key.name} is not a period, so no day or hour falls in it"
            yield Problem(message, table.place, f"{hint}\nIf it is only a name, give it `type: text` under `keys`.")


def _setting(parsed_files: list[ParsedFile], name: str, read: Callable[[Scalar], _T], usual: _T, report: Report) -> _T:
    """One value serves every file. Rules that are extended keep theirs, since their formulas were written for it."""
    deepest = max((it.file.layer for it in parsed_files), default=0)
    found: list[_T] = []
    for parsed_file in sorted(parsed_files, key=lambda it: -it.file.layer):
        if (written := parsed_file.fields.get(name)) is not None:
            with report.carrying_on():
                value = read(written)
                found = found or [value if parsed_file.file.layer == deepest else usual]
                if value != found[0]:
                    other = "another file's" if parsed_file.file.layer == deepest else "that of the rules it extends"
                    raise refusal(f"this `{name}` differs from {other}", written.place, "All must have the same one.")
    return found[0] if found else usual


def _zone(written: Scalar) -> ZoneInfo:
    name = US_ZONES.get(written.title(), str(written))
    if name not in US_ZONES.values() and not (name == "UTC" or ("/" in name and name in available_timezones())):
        otherwise = "Write Eastern, Central, Mountain, Pacific, UTC, or a name such as Europe/Oslo."
        hint = did_you_mean(name, [*US_ZONES, *(it for it in available_timezones() if "/" in it)], otherwise)
        raise refusal(f"`{written}` is not a time zone", written.place, hint)
    return ZoneInfo(name)


def _folder_zone(written: Scalar) -> ZoneInfo:
    zone = _zone(written)
    if (offset_of(zone) - offset_of(zone, datetime(2024, 7, 1, tzinfo=UTC))) % HOUR:
        message = f"the clocks of {written} change by part of an hour, so its hours do not follow one another"
        raise refusal(message, written.place, "Use UTC.")
    return zone


def _interval(written: Scalar) -> timedelta:
    found = re.fullmatch(r"([0-9]{1,2}) ?(min|minutes?|h|hour)", written)
    minutes = int(found[1]) * (60 if found[2].startswith("h") else 1) if found else 0
    if not minutes or 60 % minutes:
        hint = "Write a number of minutes that divides the hour, such as 15 min."
        raise refusal(f"an interval cannot be `{written}`", written.place, hint)
    return _MINUTE * minutes


def _period(name: Scalar, fields: Any, zone: ZoneInfo) -> Period:
    zone = _folder_zone(fields["time_zone"]) if "time_zone" in fields else zone
    each, begins, anchor = str(fields["each"]), timedelta(), (1, 1)
    if (written := fields.get("begins")) is not None:
        pattern, form = _BEGINS[each]
        found = re.fullmatch(pattern, written)
        parts = found.groupdict() if found else {}
        anchor = int(parts.get("month") or 1), int(parts.get("day") or 1)
        time = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])", parts.get("time") or "0:00")
        try:
            date(2023, 2 if each == "month" else anchor[0], anchor[1])
        except ValueError:
            found = None
        if not found or not time:
            raise refusal(f"not every {each} can begin at `{written}`", written.place, f"Write {form}.")
        begins = timedelta(hours=int(time[1]), minutes=int(time[2]))
    return Period(str(name), zone, None, _MONTHS_IN[each], begins, anchor)
