"""Names and counts as a page spells them."""

from __future__ import annotations

import re

from tariff_yaml.model.units import KNOWN_UNITS

_UNITS = {unit.lower(): unit for unit in KNOWN_UNITS}


def anchor(*parts: str) -> str:
    """An id that needs no quoting, and that no other parts give."""
    return "-".join(re.sub(r"[^A-Za-z0-9_]", lambda found: f".{ord(found.group()):x}.", part) for part in parts)


def spaced(name: str) -> str:
    return " ".join(_UNITS.get(word, word) for word in name.split("_"))


def sentence(text: str) -> str:
    """With a capital first, unless that would respell a name such as `kW` or `da_mw`."""
    return text[:1].upper() + text[1:] if re.match(r"[a-z-]+\b", text) else text
