"""Time zones as headings, cells and mappings name them."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

_REGIONS = {
    "eastern": ("America/New_York", -5),
    "central": ("America/Chicago", -6),
    "mountain": ("America/Denver", -7),
    "pacific": ("America/Los_Angeles", -8),
}
_LONGEST = 60


class Season(tzinfo):
    """Such as EST. People write it all year for clock time, and some meters do keep it all year.

    So it can be trusted only while the clocks show it.
    """

    def __init__(self, name: str, hours: int, clocks: ZoneInfo) -> None:
        self.name, self.offset, self.clocks = name, timedelta(hours=hours), clocks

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
    for region, (key, hours) in _REGIONS.items():
        clocks, letter = ZoneInfo(key), region[0]
        names = (region, f"{letter}t", f"{letter}pt", f"{region} prevailing", f"us/{region}", key.lower())
        known |= dict.fromkeys(names, clocks)
        for word, shift in (("standard", 0), ("daylight", 1)):
            short = f"{letter}{word[0]}t"
            known |= dict.fromkeys((short, f"{region} {word}"), Season(short.upper(), hours + shift, clocks))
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
