"""The `business_days` of a folder: the weekdays, dates and yearly holidays that are not."""

from __future__ import annotations

import re
from datetime import date

from ..model.business_days import EASTER, MONTHS, NEXT_FREE_WEEKDAY, WEEKDAYS, BusinessDays, Holiday
from ..problems import did_you_mean, refusal
from ..source.documents import Scalar, as_list
from ..source.rule_files import ParsedFile, Report
from .constants import read_date

_ORDINALS = {"first": 1, "second": 2, "third": 3, "fourth": 4, "fifth": 5, "last": -1}
_ORDINALS |= {"1st": 1, "2nd": 2, "3rd": 3, "4th": 4, "5th": 5}
_MOVES = {
    "nearest weekday": (-1, 1),
    "next weekday": NEXT_FREE_WEEKDAY,
    "monday if a sunday": (0, 1),
    "monday if sunday": (0, 1),
}
_FROM_EASTER = {"easter": 0, "easter sunday": 0, "maundy thursday": -3, "good friday": -2, "easter monday": 1}
_FROM_EASTER |= {"ascension day": 39, "whit monday": 50}
_SHORT = {name[:3]: name for name in (*MONTHS, *WEEKDAYS)}
_DAY_FIRST = re.compile(rf"\b([0-9]{{1,2}}) ({'|'.join(MONTHS)})\b")
_HOLIDAY = re.compile(
    rf"(?:(?:day|(?P<days>[0-9]{{1,2}}) days?) (?P<beside>after|before) )?"
    rf"(?:(?P<feast>{'|'.join(_FROM_EASTER)})"
    rf"|(?P<nth>{'|'.join(_ORDINALS)}) (?P<weekday>{'|'.join(WEEKDAYS)}) (?:of|in) (?P<of>{'|'.join(MONTHS)})"
    rf"|(?P<month>{'|'.join(MONTHS)}) (?P<day>[0-9]{{1,2}})|(?P<mm>[0-9]{{2}})-(?P<dd>[0-9]{{2}}))"
    rf"(?: observed(?: on)? (?P<moves>{'|'.join(_MOVES)}))?"
    r"(?: from (?P<first>[0-9]{4}))?(?: until (?P<last>[0-9]{4}))?"
)
_FORMS = (
    "Write a weekday, a date such as 2024-12-24, or a rule such as `fourth thursday of november`, `last monday of may`,"
    " `good friday`, `july 4`, `july 4 observed on the nearest weekday` or `july 4 observed on monday if a sunday`."
)


def read_business_days(parsed_files: list[ParsedFile], report: Report) -> BusinessDays | None:
    """Any file may add to the exceptions. None if no file speaks of business days."""
    declared = [it.fields["business_days"] for it in parsed_files if "business_days" in it.fields]
    weekdays, dates, holidays = set(), set(), set()
    for written in (it for fields in declared for it in as_list(fields.get("except"))):
        with report.carrying_on():
            text = " ".join(_SHORT.get(it, it) for it in written.lower().replace(",", " ").split() if it != "the")
            if text.removesuffix("s") in WEEKDAYS:
                weekdays.add(WEEKDAYS.index(text.removesuffix("s")))
                if len(weekdays) == len(WEEKDAYS):
                    raise refusal("this leaves no business day in the week", written.place, "Remove a weekday.")
            elif re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", text):
                dates.add(read_date(text, written.place))
            else:
                holidays.add(_holiday(text, written))
    in_order = tuple(sorted(holidays, key=lambda it: (it.month, it.written)))
    return BusinessDays(frozenset(weekdays), frozenset(dates), in_order) if declared else None


def _holiday(text: str, written: Scalar) -> Holiday:
    if not (found := _HOLIDAY.fullmatch(_DAY_FIRST.sub(r"\2 \1", text))):
        hint = did_you_mean(text, WEEKDAYS, _FORMS) if " " not in text else _FORMS
        raise refusal(f"`{written}` is not a weekday, a date or a holiday", written.place, hint)
    month, day = EASTER, 0
    try:
        if not found["feast"]:
            month = int(found["mm"] or MONTHS.index(found["of"] or found["month"]) + 1)
            day = _ORDINALS[found["nth"]] if found["nth"] else int(found["day"] or found["dd"])
            date(2024, month, abs(day))
        first, last = date(int(found["first"] or 1), 1, 1), date(int(found["last"] or 9999), 12, 31)
    except ValueError:
        raise refusal(f"`{written}` is not a day of the year", written.place, "Check the month and the day.") from None
    weekday = WEEKDAYS.index(found["weekday"]) if found["weekday"] else None
    after = {"after": 1, "before": -1, None: 0}[found["beside"]] * int(found["days"] or 1)
    after += _FROM_EASTER.get(found["feast"], 0)
    return Holiday(str(written), month, day, weekday, after, _MOVES.get(found["moves"], (0, 0)), first, last)
