"""Matching a header to a table's own names, allowing for case, punctuation, units and the usual words for time."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import UTC, tzinfo

from tariff_yaml.model.clock import EASTERN, Period
from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.units import Unit
from tariff_yaml.model.values import Kind, Type
from tariff_yaml.problems import Problem

from ..cells.numbers import is_currency_sign, quoted, read_unit
from ..cells.times import is_hour_ending, is_time_of_day
from ..cells.zones import zone_named
from ..columns.layouts import BRACKETED, Layout, Source
from ..formats.headings import Header, squashed, words
from .heading_zones import with_zone_column, zone_in

_LAST_WORD = re.compile(r"(.*?)[\s_,]+(?:in )?([^\s_,]+)", re.DOTALL)
_UTC = {"utc", "gmt"}
_EASTERN = {"ept", "et", "eastern"}
_LOCAL = {*_EASTERN, "prevailing", "local"}
_SAID: dict[tzinfo | None, set[str]] = {UTC: {"utc"}, EASTERN: {"eastern"}}
_ZONE_LIKE = re.compile("[A-Z]{2,4}T")
_BEGINNING = {"beginning", "begin", "start", "starting"}
_ENDING = {"ending", "end", "he"}
_TIME = {"date", "time", "datetime", "timestamp", "period"}
_BARE_DATE = re.compile(r"\d+[-/.]\w+[-/.]\d+|\d{5}|(?:\d+ [A-Za-z]+\.?|[A-Za-z]+\.? \d+),? \d{4}")
_FIRST = re.compile(r"(?i)(?:HE ?)?0?1|0?0:00(?::00)?|12:00(?::00)? ?AM")
_DATES = ("date", "day", "operatingday", "operatingdate", "tradedate", "marketday", "marketdate")


def types_of(program: Program, table: Table) -> dict[str, Type]:
    """Every column that a file of the table may have, keys first."""
    return {key.name: key.type for key in table.keys} | program.columns(table.name)


def match_header(
    table: Table, types: Mapping[str, Type], header: Header, measures: Collection[str], taken: Collection[int] = ()
) -> Layout:
    """The layout that the header gives by itself. It may lack keys. Columns in `taken` are left alone."""
    names = {squashed(name): name for name in types}
    cells = {at: cell.strip()[:200] for at, cell in enumerate(header.cells) if at not in taken and cell.strip()}
    period = table.period if table.period in types else None
    sources: dict[str, Source] = {}
    understood: set[int] = set()
    problems: list[Problem] = []
    for at, cell in cells.items():
        found = _column(cell, names, types, measures)
        if found is None or (period and found[0] == period and period.step):
            continue
        name, source, problem = found
        understood.add(at)
        problems += [problem] if problem else []
        if (earlier := sources.get(name)) and earlier.zone is source.zone:
            problems.append(_twice(cells[earlier.column or 0], cell, name))
        elif not earlier or source.zone is UTC:
            sources[name] = replace(source, column=at)
    if period and period not in sources:
        rest = {at: cell for at, cell in cells.items() if at not in understood}
        if time := _time_key(period, rest, understood, problems):
            sources[str(period)] = time = _with_time_beside(time, rest, header) if period.step else time
            understood |= time.positions
    return with_zone_column(Layout(table, types, header, sources, frozenset(understood), tuple(problems)))


def with_units_row(header: Header, measures: Collection[str]) -> Header:
    """A row of units under the names is part of the header."""
    if not header.below:
        return header
    line, row = header.below[0]
    units = [cell.strip().strip("()[]") for cell in row]
    filled = [unit for unit in units if unit not in ("", "-")]
    # A row of facts starts with a key, which could be spelt like a unit, and mostly has digits.
    if re.search("[1-9]", "".join(filled)) or not any(read_unit(unit, measures) for unit in units[1:]):
        return header
    if sum(bool(read_unit(unit, measures)) for unit in filled) * 3 < len(filled):
        return header
    units += [""] * (len(header.cells) - len(units))
    cells = (
        f"{name.strip()} ({unit})" if unit not in ("", "-") and not BRACKETED.fullmatch(name.strip()[:200]) else name
        for name, unit in zip(header.cells, units, strict=False)
    )
    return Header(tuple(cells), line, header.below[1:], header.separator, header.stacked)


def _column(
    cell: str, names: Mapping[str, str], types: Mapping[str, Type], measures: Collection[str]
) -> tuple[str, Source, Problem | None] | None:
    if cell in types:
        return cell, Source(), None
    bracketed = BRACKETED.fullmatch(cell)
    whole = names.get(squashed(cell))
    split = bracketed or _LAST_WORD.fullmatch(cell)
    if not split or (whole and not bracketed and squashed(split[2])):
        return (whole, Source(), None) if whole else None
    stem, remark = squashed(split[1]), split[2].strip()
    unit = read_unit(remark.removeprefix("in "), measures)
    # A name often ends in its unit: `Actual (kW)` is actual_mw.
    with_own_unit = (name for short, name in names.items() if short == stem + squashed(str(types[name].unit)))
    name = whole or names.get(stem) or (next(with_own_unit, None) if unit else None)
    if name is None:
        return None
    type = types[name]
    if type.kind is Kind.INSTANT and not whole:
        if named := zone_named(remark):
            return name, Source(zone=None if named == type.zone else named), None
        zone = set(words(remark))
        if zone <= _UTC | _LOCAL:
            return name, Source(zone=_zone(zone, type.zone)), None
        return (name, Source(), _unknown_zone(cell)) if bracketed else None
    if type.kind is not Kind.NUMBER:
        return (name, Source(), None) if bracketed or whole else None
    if unit is None and not whole:
        message = f"column {quoted(cell)} has {quoted(remark)} where its unit belongs"
        hint = f"Head it {name} and give it as {type}."
        return (name, Source(), Problem(message, None, hint)) if bracketed else None
    if unit is None or is_currency_sign(unit, type.unit):
        return name, Source(), None
    if not bracketed and not whole and (unit != type.unit or remark.lower() == "min"):
        return None  # `min` after a name may mean minimum.
    return name, Source(unit=unit), wrong_unit(f"column {quoted(cell)}", unit, name, type)


def wrong_unit(subject: str, unit: Unit, name: str, type: Type) -> Problem | None:
    if type.kind is Kind.NUMBER and unit == type.unit:
        return None
    return Problem(f"{subject} is in {unit}, but {name} is {type}", None, f"Give it as {type}.")


def _time_key(period: Period, cells: Mapping[int, str], understood: set[int], problems: list[Problem]) -> Source | None:
    """From `hour`, `Hour Ending`, `interval_beginning_utc`, `Date` with `HE`, and so on."""
    if period.declared:
        return None  # A column of operating days is not one of gas days.
    dates = [at for at, cell in cells.items() if "".join(w for w in words(cell) if w not in _LOCAL) in _DATES]
    if not period.step:
        understood.update(dates[:1])
        return Source(dates[0]) if dates else None
    own = {str(period), "hr", "he", "hb"} if period == "hour" else {str(period)}
    ranked: list[tuple[tuple[bool, ...], Source]] = []
    plain_utc = []
    for at, cell in cells.items():
        stem, named = zone_in(cell)
        said = set(_time_words(stem if named else cell)) | _SAID.get(named, set())
        if named and squashed(stem) and not _time_words(stem):
            continue  # Such as `updated_utc`, which is some other time.
        if (remark := BRACKETED.fullmatch(cell)) and not named and _ZONE_LIKE.fullmatch(remark[2]):
            said = set(_time_words(remark[1]))
            problems += [_unknown_zone(cell)] * bool(said & own)
        if not said or not said <= own | _TIME | _UTC | _LOCAL | _BEGINNING | _ENDING:
            continue
        zone = _zone(said, period.zone) or (None if named in (UTC, EASTERN, period.zone) else named)
        source = Source(at, zone=zone, ending=bool(said & _ENDING))
        if said & (own | _BEGINNING | _ENDING):
            ranked.append(((not said & _UTC, not said & own, bool(source.zone), source.ending), source))
        elif said & _UTC and said - _UTC != {"date"}:
            plain_utc.append(source)
    ranked.sort(key=lambda entry: entry[0])
    if not ranked:
        return None
    best = ranked[0][1]
    if len(ranked) > 1 and ranked[0][0] == ranked[1][0]:
        problems.append(_twice(cells[best.column or 0], cells[ranked[1][1].column or 0], str(period)))
    # A column that says only UTC is taken to be the same times, unless those are the ends of periods.
    if len(plain_utc) == 1 and best.zone is not UTC and not any(source.ending for _, source in ranked):
        ranked.append(((), best := plain_utc[0]))
    understood.update(dates[:1], *(source.positions for _, source in ranked))
    return replace(best, date=dates[0]) if dates and best.zone is not UTC else best


def _with_time_beside(source: Source, cells: Mapping[int, str], header: Header) -> Source:
    """Where `hour` holds bare dates and `Time` or `HE` the rest, it is the date. Alone it would give midnight."""
    if source.date is not None or source.column is None:
        return source
    if not _mostly(map(_BARE_DATE.fullmatch, header.first_cells(source.column))):
        return source
    for at, cell in cells.items():
        stem, zone = zone_in(cell)
        said = set(_time_words(stem))
        if at == source.column or not said or zone not in (None, source.zone or zone):
            continue
        times = header.first_cells(at)
        timely = _mostly(is_time_of_day(it) or is_hour_ending(it) for it in times)
        if timely and not all(map(_FIRST.fullmatch, times)):
            ending = source.ending or bool(said & _ENDING)
            return replace(source, column=at, date=source.column, ending=ending, zone=source.zone or zone)
    return source


def _mostly(tests: Iterable[object]) -> bool:
    """Not all, since a total or a footnote may be among the rows."""
    passed = list(map(bool, tests))
    return 2 * sum(passed) > len(passed)


def _zone(said: set[str], own: tzinfo) -> tzinfo | None:
    """The zone that a heading's words name, unless it is the folder's own."""
    return UTC if said & _UTC else EASTERN if said & _EASTERN and own != EASTERN else None


def _time_words(cell: str) -> list[str]:
    """`HOURENDING` is two words."""
    known = sorted({"hour", "interval", *_TIME, *_UTC, *_LOCAL, *_BEGINNING, *_ENDING, "hr", "hb"}, key=len)[::-1]
    found = re.findall("|".join(known), squashed(cell))
    return found if "".join(found) == squashed(cell) else []


def _unknown_zone(heading: str) -> Problem:
    hint = "Give each time its offset, or head the column with one such as (UTC), (Eastern) or (Europe/Paris)."
    return Problem(f"column {quoted(heading)} has a zone that is not known", None, hint)


def _twice(first: str, second: str, name: str) -> Problem:
    return Problem(f"columns {quoted(first)} and {quoted(second)} are both {name}", None, "Keep one of them.")
