"""The zone of a sheet's times, where a heading or a column of its own gives it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import tzinfo

from tariff_yaml.model.values import Kind

from ..cells.zones import Season, zone_named
from ..columns.layouts import BRACKETED, Layout
from ..formats.headings import LONGEST_HEADING, Header, squashed, words

_ZONE_HEADINGS = ("timezone", "tz", "timezonename", "utcoffset")
_ZONE_WORDS = {"zone", "timezone", "tz", "offset"}
_ONLY_A_TIME_ZONE = re.compile(r"\b(?:UTC|GMT|[ECMP][SDP]T|[A-Z][a-z]+/[A-Z]\w+)\b(?:[-+][0-9:]+)?|^[-+]\d\d:\d\d$")
_ZONE_IN_WORDS = re.compile(r"(?i)\b(?:eastern|central|mountain|pacific)(?: prevailing| standard| daylight)? time\b")
_OFFSET = re.compile(r"(?i)(?:utc|gmt) ?[-+−][0-9:]{1,5}$")


def zone_in(heading: str) -> tuple[str, tzinfo | None]:
    """A heading without the zone that it names, and that zone. Unless it comes last, CT may be a turbine."""
    heading = heading.strip()[:LONGEST_HEADING]
    if (found := BRACKETED.fullmatch(heading)) and (zone := zone_named(found[2])):
        return found[1], zone
    if (found := _OFFSET.search(heading)) and (zone := zone_named(found[0])):
        return heading[: found.start()], zone
    said = words(heading)
    for at, word in enumerate(said):
        if (len(word) > 2 or (len(word) == 2 and 0 < at == len(said) - 1)) and (zone := zone_named(word)):
            return " ".join(said[:at] + said[at + 1 :]), zone
    return heading, None


def with_zone_column(layout: Layout) -> Layout:
    """A column such as `Time Zone` governs each column of times that names no zone itself."""
    cells = layout.header.cells
    read = {at for source in layout.sources.values() for at in source.positions}
    column = next((at for at in range(len(cells)) if at not in read and _holds_zones(layout.header, at)), None)
    if column is None:
        return layout
    governed = {
        name: replace(source, zone_column=column)
        for name, source in layout.sources.items()
        if layout.types[name].kind is Kind.INSTANT and source.zone is None and source.positions
        if not any(zone_in(cells[at])[1] for at in source.positions)
    }
    understood = layout.understood | {column} if governed else layout.understood
    return replace(layout, sources={**layout.sources, **governed}, understood=understood)


def _holds_zones(header: Header, column: int) -> bool:
    """Under a heading such as `zone`, only the cells tell a time zone from a load zone, which may be Central too."""
    if squashed(header.cells[column]) in _ZONE_HEADINGS:
        return True
    cells = header.first_cells(column) if _ZONE_WORDS.intersection(words(header.cells[column])) else []
    return any(zone_named(cell) and any(map(_ONLY_A_TIME_ZONE.fullmatch, (cell, cell.upper()))) for cell in cells)


def zones_in_titles(layout: Layout, rows: Iterable[Header]) -> Iterator[str]:
    """A warning where a title names another zone than the times are read in. It may only date the download."""
    own = layout.table.calendar.zone
    timed = [it for name, it in layout.sources.items() if layout.types[name].kind is Kind.INSTANT and it.positions]
    if not any(source.zone is None and source.zone_column is None for source in timed):
        return
    titles = " ".join(cell for row in rows if not row.stacked and row.line < layout.header.line for cell in row.cells)
    for name in (*_ONLY_A_TIME_ZONE.findall(titles), *_ZONE_IN_WORDS.findall(titles)):
        if (zone := zone_named(name)) and (zone.clocks if isinstance(zone, Season) else zone) != own:
            yield (
                f"its title says {name}, but times with no offset were read as {own.key}."
                f" If they are {name}, add ({name}) to their heading"
            )
            return
