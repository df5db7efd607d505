"""Dates and times as people and spreadsheets write them."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from fractions import Fraction
from zoneinfo import ZoneInfo

from tariff_yaml.model.business_days import MONTHS
from tariff_yaml.model.clock import Period, zone_name
from tariff_yaml.problems import Problem, TariffError, refusal

from .numbers import quoted
from .zones import Season, zone_named

YEARS = range(1900, 2100)

SHOWS_DAY_FIRST = r"^\s*(1[3-9]|2\d|3[01])[-/.](0?[1-9]|1[0-2])[-/.]\d"
SHOWS_MONTH_FIRST = r"^\s*(0?[1-9]|1[0-2])[-/.](1[3-9]|2\d|3[01])[-/.]\d"

_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_DATES = tuple(
    re.compile(pattern, re.ASCII)
    for pattern in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?|[a-z]{3,9})[-/.](?P<day>\d\d?)",
        r"(?P<first>\d\d?)(?P<mark>[-/.])(?P<second>\d\d?)(?P=mark)(?P<year>\d{4}|\d\d)",
        r"(?P<day>\d\d?)(?:st|nd|rd|th)?[- /]?(?P<month>[a-z]{3,9})\.?,?[- /]?(?P<year>\d{4}|\d\d)",
        r"(?P<month>[a-z]{3,9})\.?[- /](?P<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- /])(?P<year>\d{4}|\d\d)",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
    )
)
_TIME = re.compile(
    r"(?:t|,? (?:at )?|:|_)(?P<hour>\d\d?)(?::?(?P<minute>\d\d)(?::?(?P<second>\d\d)(?:[.,](?P<part>\d{1,9}))?)?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?)?"
    r" ?(?:(?:utc|gmt)?(?P<sign>[-+])(?P<hours>[01]?\d)(?::?(?P<minutes>[0-5]\d))?|\(?(?P<zone>[a-z]{1,7})\)?)?",
    re.ASCII,
)
_ISO = re.compile(r"20\d\d-\d\d-\d\d[T ]\d\d:\d\d(:\d\d)?(Z|[-+][01]\d:[0-5]\d)?", re.ASCII)
_SERIAL = re.compile(r"[2-6][0-9]{4}(?:[.,][0-9]{1,20})?")
_YEAR = re.compile(r"(?:dy ?)?(?P<year>[0-9]{4})(?:\.0+| ?[-/–] ?(?P<next>[0-9]{2}|[0-9]{4}))?")
_YEAR_AND_MONTH = (
    re.compile(r"(?P<year>[0-9]{4})(?:[-/ ]|(?=[0-9]{2}$))(?P<month>[0-9]{1,2}|[a-z]{3,9})"),
    re.compile(r"(?P<month>[0-9]{1,2}|[a-z]{3,9})\.?,?[-/ ](?P<year>[0-9]{4})"),
    re.compile(r"(?P<month>[a-z]{3})-(?P<year>[0-9]{2})"),  # What a spreadsheet makes of 2024-01.
)
_SERIAL_ZERO = datetime(1899, 12, 30)
_STAMP = re.compile(r"([0-9]{1,4}[-/.][0-9a-z]{1,9}[-/.][0-9]{1,4}) (?:he ?)?([0-9]{1,2})( ?\*)?")
_HOUR_ENDING = re.compile(r"(?:he?|hour ending)? ?0?([0-9]{1,2})(?::00(?::00)?|\.0+|00)? ?(\*|x|d|dst|\(dst\))?")


class RepeatedTime(TariffError):
    """A time that the clocks show twice. `first` is the earlier instant; the other is an hour later."""

    first: datetime


def read_moment(text: str, day_first: bool | None = None) -> datetime:
    """The date and time as written, aware only if the text gives a zone. A date alone is its midnight.

    Where nothing says which of day and month is first, slashes and dashes are month first and dots are refused.
    """
    if moment := plain_iso(text):
        return moment
    tidy = _WEEKDAY.sub("", _tidy(text).replace("−", "-"))
    if _SERIAL.fullmatch(tidy):
        return _SERIAL_ZERO + timedelta(seconds=round(Fraction(tidy.replace(",", ".")) * 86400))
    for pattern in _DATES:
        found = pattern.match(tidy)
        clock = _TIME.fullmatch(tidy, found.end()) if found else None
        if found and (clock or found.end() == len(tidy)):
            midnight = datetime.combine(_date(found.groupdict(), day_first, text), time())
            return _at_time(midnight, clock, text) if clock else midnight
    raise _not_a_time(text)


def plain_iso(text: str) -> datetime | None:
    """The spelling that programs write, read many times as fast as the others."""
    try:
        return datetime.fromisoformat(text) if _ISO.fullmatch(text) else None
    except ValueError:
        return None


def as_instant(moment: datetime, zone: tzinfo) -> datetime:
    """In UTC. A moment with no zone is on the clocks of `zone`, which must show it exactly once."""
    _check_year(moment.year, str(moment))
    if moment.tzinfo:
        return moment.astimezone(UTC)
    if isinstance(zone, Season):
        return _in_season(moment, zone, f"{moment:%Y-%m-%d %H:%M}").astimezone(UTC)
    first, second = (moment.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    if first == second:
        return first
    shown = f"{moment:%Y-%m-%d %H:%M}"
    if first > second:
        raise refusal(
            f"{shown} does not exist: {_skipped(moment, zone)}",
            hint=f"Remove it, or if the times are not {zone_name(zone)} give their offset, as in 07:00Z.",
        )
    earlier, later = (it.astimezone(zone).isoformat(" ", "minutes") for it in (first, second))
    raise _repeated(shown, f"Write {earlier} for the first or {later} for the second.", first)


def _skipped(moment: datetime, zone: tzinfo) -> str:
    hour = moment.replace(minute=0)
    return f"{zone_name(zone)} clocks go from {hour:%H:%M} to {hour + timedelta(hours=1):%H:%M} that day"


def read_instant(text: str, day_first: bool | None, zone: tzinfo, ending: bool = False) -> datetime:
    moment = read_moment(text, day_first)
    if isinstance(clocks := moment.tzinfo, ZoneInfo):
        moment, zone = moment.replace(tzinfo=None), clocks
    try:
        return as_instant(moment, zone)
    except TariffError as error:
        # The clocks skip 02:00 in March, but the period that begins at 01:55 is still said to end then.
        if ending and not isinstance(error, RepeatedTime):
            with suppress(TariffError):
                return as_instant(moment - timedelta.resolution, zone) + timedelta.resolution
        raise


def is_time_of_day(text: str) -> bool:
    """Five digits together are a spreadsheet's number for a date, not hours, minutes and seconds."""
    return not re.match("[0-9]{5}", text) and bool(_TIME.fullmatch(" " + _tidy(text)))


def as_date(moment: datetime, zone: tzinfo) -> date:
    """Midnight in any zone is how programs write a plain date; any other instant has its date in the zone."""
    _check_year(moment.year, str(moment))
    return moment.astimezone(zone).date() if moment.tzinfo and moment.time() != time() else moment.date()


def on_grid(instant: datetime, period: Period, text: str) -> datetime:
    if period.holding(instant) == instant:
        return instant
    if period == "hour":
        raise refusal(f"{quoted(text)} is not on the hour", hint="An hour is named by its beginning, such as 10:00.")
    minutes = (period.step or timedelta()) // timedelta(minutes=1)
    starts = [f":{minute:02}" for minute in range(0, 60, minutes)]
    hint = f"Intervals begin at {', '.join(starts[:3])}{' and so on' * (len(starts) > 3)}."
    raise refusal(f"{quoted(text)} is off the {'five' if minutes == 5 else minutes}-minute grid", hint=hint)


def read_period(text: str, period: Period, day_first: bool | None, zone: tzinfo) -> date | str | int:
    """The key of a declared period, from its own spelling, or from the date or the instant at which it begins."""
    tidy = " ".join(text[:100].lower().split())
    if period.months == 12 and (found := _YEAR.fullmatch(tidy)):
        year = int(found["year"])
        _check_year(year, text)
        if not found["next"] or int(found["next"]) in (year + 1, (year + 1) % 100):
            return year
    if period.months == 1 and (found := next(filter(None, (it.fullmatch(tidy) for it in _YEAR_AND_MONTH)), None)):
        return f"{_date(found.groupdict() | {'day': '1'}, None, text):%Y-%m}"
    form = {0: "as the date on which it begins", 1: "like 2024-01", 12: "as the year in which it begins, like 2024"}
    hint = f"Write a {period} {form[period.months]}."
    try:
        moment = read_moment(text, day_first)
    except TariffError:
        if period.months:
            raise refusal(f"{quoted(text)} is not a {period}", hint=hint) from None
        raise
    if moment.time() == time():
        key = period.holding_day(day := as_date(moment, zone))
        begins = period.first_day(key) == day
    else:
        key = period.holding(instant := read_instant(text, day_first, zone))
        begins = (
            instant == period.start(key) or moment == datetime.combine(period.first_day(key), time()) + period.begins
        )
    if not begins:
        raise refusal(f"{quoted(text)} is not the beginning of a {period}", hint=hint)
    spelt: date | str | int = key
    return spelt


def is_hour_ending(text: str) -> bool:
    return bool(_HOUR_ENDING.fullmatch(_tidy(text)))


def date_and_hour_ending(text: str) -> tuple[str, str] | None:
    """The two parts of a stamp such as `11/03/2024 02*`. In UTC the last hour of a day is 00 of the next."""
    found = _STAMP.fullmatch(_tidy(text))
    if found and not int(found[2]):
        return "", f"{found[1]} 00:00{found[3] or ''}"
    return found and (found[1], found[2] + (found[3] or ""))


def read_hour_ending(text: str) -> tuple[int, bool]:
    """The hour ending, and whether it is marked as the second of two, as `2*` is."""
    found = _HOUR_ENDING.fullmatch(_tidy(text))
    if not found or not 1 <= int(found[1]) <= 24:
        hint = "Write 1 to 24, and 2* for the repeated hour of the day when clocks go back."
        raise refusal(f"{quoted(text)} is not an hour ending", hint=hint)
    return int(found[1]), bool(found[2])


def hour_beginning(day: date, ending: int, second: bool, zone: tzinfo) -> datetime:
    """The instant at which that hour ending begins. An unmarked hour that comes twice raises RepeatedTime."""
    try:
        instant = as_instant(datetime.combine(day, time(ending - 1)), zone)
    except RepeatedTime as repeated:
        if second:
            return repeated.first + timedelta(hours=1)
        raise _repeated(f"hour ending {ending} of {day}", f"Write {ending}* for the second.", repeated.first) from None
    except TariffError:
        if isinstance(zone, Season):
            raise
        skipped = _skipped(datetime.combine(day, time(ending - 1)), zone)
        message = f"hour ending {ending} of {day} does not exist: {skipped}"
        raise refusal(message, hint="Leave it blank or remove it.") from None
    if second:
        raise refusal(f"hour ending {ending} does not come twice on {day}", hint="Leave it blank or remove it.")
    return instant


def _tidy(text: str) -> str:
    """No time is spelt in this many characters, so what is cut off can only have been wrong."""
    return " ".join(text.split())[:100].lower()


def _date(parts: dict[str, str], day_first: bool | None, text: str) -> date:
    if "first" in parts:
        first, second = int(parts["first"]), int(parts["second"])
        if day_first is None and parts["mark"] == "." and first != second and max(first, second) <= 12:
            hint = "Say which with --date-order day-first or --date-order month-first."
            raise refusal(f"{quoted(text)} could be day first or month first", hint=hint)
        if day_first is None and parts["mark"] == ".":
            day_first = first > 12
        day, month = (first, second) if day_first else (second, first)
        if month > 12 >= day > 0:
            written, expected = ("month", "day") if day_first else ("day", "month")
            raise refusal(
                f"{quoted(text)} is {written} first, but these dates are read {expected} first",
                hint=f"Write them all in one order, best as 2024-01-31. If they are, use --date-order {written}-first.",
            )
    else:
        day, name = int(parts["day"]), parts["month"]
        named = (number for number, full in enumerate(MONTHS, 1) if full.startswith(name))
        month = int(name) if name.isdigit() else next(named, 0)
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        year += 2000 if year < 70 else 1900
    _check_year(year, text)
    try:
        return date(year, month, day)
    except ValueError:
        raise refusal(f"{quoted(text)} is not a day of the calendar", hint="Check the month and the day.") from None


def _at_time(midnight: datetime, clock: re.Match[str], text: str) -> datetime:
    hour, minute, second = (int(clock[name] or 0) for name in ("hour", "minute", "second"))
    if clock["minute"] is None and not clock["half"]:
        # A bare number after a date is as likely to be an hour ending as an hour beginning.
        raise _not_a_time(text)
    if clock["half"]:
        if not 1 <= hour <= 12:
            raise _not_a_time(text)
        hour = hour % 12 + 12 * (clock["half"] == "p")
    micro = int((clock["part"] or "").ljust(6, "0")[:6])
    if minute > 59 or second > 59 or (hour, minute, second, micro) > (24, 0, 0, 0):
        raise _not_a_time(text)
    moment = midnight + timedelta(hours=hour, minutes=minute, seconds=second, microseconds=micro)
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        return moment.replace(tzinfo=timezone(-offset if clock["sign"] == "-" else offset))
    zone = zone_named(clock["zone"] or "")
    if clock["zone"] and not zone:
        raise refusal(f"{quoted(text)} has a zone that is not known", hint="Give its offset instead, such as -06:00.")
    return _in_season(moment, zone, text) if isinstance(zone, Season) else moment.replace(tzinfo=zone)


def _in_season(moment: datetime, season: Season, text: str) -> datetime:
    if not season.is_shown(moment):
        clocks, offset = zone_name(season.clocks), moment.replace(tzinfo=season).isoformat()[-6:]
        raise refusal(
            f"{quoted(text)} says {season.name}, which {clocks} clocks do not show at that time",
            hint=f"For clock time write {season.name[0]}PT instead. For {season.name} all year write UTC{offset}.",
        )
    return moment.replace(tzinfo=timezone(season.offset))


def _check_year(year: int, text: str) -> None:
    if year not in YEARS:
        raise refusal(f"{quoted(text)} is outside the years {YEARS[0]} to {YEARS[-1]}", hint="Check the year.")


def _not_a_time(text: str) -> TariffError:
    return refusal(f"{quoted(text)} is not a date or time", hint="Write it like 2024-01-31 or 2024-01-31 14:05.")


def _repeated(shown: str, hint: str, first: datetime) -> RepeatedTime:
    error = RepeatedTime(Problem(f"{shown} is ambiguous: it comes twice that day, when the clocks go back", None, hint))
    error.first = first
    return error
