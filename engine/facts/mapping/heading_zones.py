"""The zone of a sheet's times, where a heading or a column of its own gives it."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import tzinfo

from tariff_yaml.model.values import Kind

from ..cells.zones import zone_named
from ..columns.layouts import BRACKETED, Layout
from ..formats.headings import LONGEST_HEADING, squashed, words

_ZONE_HEADINGS = ("timezone", "tz", "timezonename", "utcoffset")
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
    column = next((at for at, cell in enumerate(cells) if at not in read and squashed(cell) in _ZONE_HEADINGS), None)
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
