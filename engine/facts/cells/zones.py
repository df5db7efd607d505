"""Time zones as headings, cells and mappings name them."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from tariff_yaml.model.clock import HOUR, US_ZONES, offset_of

_LONGEST = 60


class Season(tzinfo):
    """A zone's standard or daylight time. People write EST all year for clock time, and some meters keep it all year.

    So it can be trusted only while the clocks show it.
    """

    def __init__(self, name: str, offset: timedelta, clocks: ZoneInfo) -> None:
        self.name, self.offset, self.clocks = name, offset, clocks

    def utcoffset(self, _moment: datetime | None) -> timedelta:
        return self.offset

    def dst(self, _moment: datetime | None) -> timedelta:
        return timedelta()

    def tzname(self, _moment: datetime | None) -> str:
        return self.name

    def is_shown(self, moment: datetime) -> bool:
        """A period may end just as the clocks change."""
        instants = (moment.replace(tzinfo=self) - timedelta(seconds=ago) for ago in (0, 1))
        return any(instant.astimezone(self.clocks).utcoffset() == self.offset for instant in instants)


def _known() -> dict[str, tzinfo]:
    known: dict[str, tzinfo] = dict.fromkeys(("z", "utc", "gmt", "etc/utc"), UTC)
    for name, key in US_ZONES.items():
        region, letter, clocks = name.lower(), name[0].lower(), ZoneInfo(key)
        standard = offset_of(clocks, datetime(2024, 1, 1, tzinfo=UTC))
        names = (region, f"{letter}t", f"{letter}pt", f"{region} prevailing", f"us/{region}", key.lower())
        known |= dict.fromkeys(names, clocks)
        for word, offset in (("standard", standard), ("daylight", standard + HOUR)):
            short = f"{letter}{word[0]}t"
            known |= dict.fromkeys((short, f"{region} {word}"), Season(short.upper(), offset, clocks))
    return known


_KNOWN = _known()


def zone_named(text: str) -> tzinfo | None:
    """From `UTC`, `EST`, `Central Time`, `-05:00` or `America/Chicago`."""
    name = " ".join(text.replace("−", "-").split())
    if offset := re.fullmatch(r"(?i)(?:(?:UTC|GMT) ?)?([-+])([01]?[0-9])(?::?([0-5][0-9]))?", name):
        size = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(-size if offset[1] == "-" else size)
    if known := _KNOWN.get(name.lower().removesuffix(" time")):
        return known
    with suppress(KeyError, ValueError, OSError):
        return ZoneInfo(name) if "/" in name and len(name) <= _LONGEST else None
    return None
