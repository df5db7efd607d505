"""Which of a sheet's unrecognised columns might be a table's, going by their headings and their first cells."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import time

from tariff_yaml.model.values import Kind
from tariff_yaml.problems import TariffError

from ..cells.times import is_hour_ending, is_time_of_day, read_moment
from ..cells.values import trimmed
from ..columns.layouts import Layout, unit_in
from ..formats.headings import Header, squashed, words

_MOST_HEADINGS = 100
_TIME_WORDS = {"date", "time", "datetime", "timestamp", "day", "hour", "hr", "he", "interval", "period"}
_ENDING_WORDS = {"ending", "end", "he"}
_HOUR_COLUMN = re.compile(r"([A-Za-z_ ]*)0?1")


@dataclass(frozen=True)
class Guess:
    """`way` holds the fields of a column in a mapping. One that is not `likely` must not be used unchecked."""

    way: Mapping[str, str]
    likely: bool = True
    remark: str = ""


def guesses_for(layout: Layout, measures: Collection[str]) -> dict[str, Guess]:
    table, left = layout.table, layout.unused[:_MOST_HEADINGS]
    contents = {heading: _content(layout.header, heading) for heading in left}
    guesses: dict[str, Guess] = {}
    period = str(table.period)
    if period in layout.missing_keys and (guess := _period(period, layout, contents)):
        guesses[period] = guess
        left = [heading for heading in left if heading not in guess.way.values()]
    wanted = [name for name in (*table.key_names, *table.facts) if name not in {*layout.sources, period}]
    pairs = sorted(((_likeness(name, it, measures), name, it) for name in wanted for it in left), reverse=True)
    for likeness, name, heading in pairs:
        if likeness < 0.65 or name in guesses or heading not in left:
            continue
        way = {"from": heading}
        if layout.types[name].kind is Kind.INSTANT and contents[heading] in ("date", "clock"):
            # `Start Date` and `Start Time` are one instant.
            parts = {contents[it]: it for it in reversed(left) if _subject(it) in (_subject(heading), ())}
            way = {"date": parts["date"], "from": parts["clock"]} if {"date", "clock"} <= parts.keys() else way
        guesses[name] = Guess(way, likely=likeness >= 0.8)
        left = [it for it in left if it not in way.values()]
    return guesses


def hour_columns(header: Header) -> str | None:
    """A heading such as `H#`, if the header has one for every hour."""
    headings = {squashed(cell) for cell in header.cells}
    for cell in header.cells:
        first = _HOUR_COLUMN.fullmatch(cell.strip())
        if first and {f"{squashed(first[1])}{number}" for number in (10, 24)} <= headings:
            return f"{first[1]}#"
    return None


def _period(period: str, layout: Layout, contents: Mapping[str, str]) -> Guess | None:
    """A date alone is never offered for a period within the day, since every row would be at midnight."""
    by_merit = sorted(contents, key=lambda it: (not {"utc", "gmt"} & set(words(it)), not _is_timed(it), _ends(it)))
    found = {contents[heading]: heading for heading in reversed(by_merit)}
    date = found.get("date")
    if layout.types[period].kind is not Kind.INSTANT:
        return Guess({"from": heading}) if (heading := date or found.get("instant")) else None
    if date and period == "hour" and hour_columns(layout.header):
        return Guess({"date": date})
    if heading := found.get("instant") or (date and found.get("clock")):
        way = {"from": heading} if "instant" in found else {"date": found["date"], "from": heading}
        if _ends(heading):
            return Guess(way | {"ending": "yes"})
        return Guess(way, remark=f"add `ending: yes` if it is when the {period} ends")
    if date and period == "hour" and (heading := found.get("number")):
        remark = "" if _ends(heading) else "if its numbers are hours ending, from 1 to 24"
        return Guess({"date": date, "hour_ending": heading}, likely=not remark, remark=remark)
    if heading := date or next(filter(_is_timed, by_merit), None):
        return Guess({"from": heading}, likely=False, remark="it must give the time of day too")
    return None


def _content(header: Header, heading: str) -> str:
    """What the first cells under a heading hold: `instant`, `date`, `clock`, an hour's `number`, or nothing known."""
    at = [cell.strip() for cell in header.cells].index(heading)
    cells = [text for _, row in header.below[:10] if at < len(row) and (text := trimmed(row[at]))]
    if not cells:  # A frame shows no cells here.
        said = set(words(heading))
        return "instant" if said & {"timestamp", "datetime"} else ""
    if all(is_time_of_day(text) and not text.isdigit() for text in cells):
        return "clock"
    if not _is_timed(heading) and not all(re.search("[-/:]", text[1:]) for text in cells):
        return ""
    if all(map(is_hour_ending, cells)):
        return "number"
    for day_first in (False, True):
        try:
            moments = [read_moment(re.sub(r" (\d\d)\*?$", r" \1:00", text), day_first) for text in cells]
        except TariffError:
            continue
        # A workbook's plain dates come with a midnight.
        at_midnight = all(moment.time() == time() for moment in moments)
        dated = ":" not in cells[0] or bool({"date", "day"} & set(words(heading)) and "time" not in words(heading))
        return "date" if at_midnight and dated else "instant"
    return ""


def _is_timed(heading: str) -> bool:
    return bool(_TIME_WORDS & set(words(heading))) or squashed(heading).endswith(("date", "time"))


def _ends(heading: str) -> bool:
    return bool(_ENDING_WORDS & set(words(heading))) or "ending" in squashed(heading)


def _subject(heading: str) -> tuple[str, ...]:
    return tuple(word for word in words(heading) if word not in _TIME_WORDS)


def _likeness(name: str, heading: str, measures: Collection[str]) -> float:
    """From 0.8 up, the heading has the name's words or the name has the heading's. `rt` for `da` stays below."""
    stem = unit_in(heading, measures)[0]
    ours, theirs = words(name), words(stem)
    shorter, longer = sorted((set(ours), set(theirs)), key=len)
    within = bool(shorter) and shorter <= longer and len("".join(shorter)) > 3
    same_start = len(ours[0]) > 3 and ours[:1] == theirs[:1]
    ratio = difflib.SequenceMatcher(None, squashed(name), squashed(stem)).ratio()
    if within or (same_start and len(ours) <= 2):
        return 0.8 + ratio / 5
    return max(ratio * 0.79 / 0.9, 0.65 * same_start)
