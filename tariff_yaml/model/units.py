"""Units of measure. Values are held in base units; a unit's scale matters only when reading and showing them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache


@dataclass(frozen=True)
class Unit:
    """Two units are equal when they measure the same thing: `min` equals `h`, and `%` equals a plain number."""

    powers: tuple[tuple[str, int], ...] = ()
    scale: Fraction = field(default=Fraction(1), compare=False)
    spelling: str = field(default="", compare=False)

    def __mul__(self, other: Unit) -> Unit:
        powers = Counter(dict(self.powers))
        powers.update(dict(other.powers))
        return Unit(tuple(sorted((base, power) for base, power in powers.items() if power)))

    def __truediv__(self, other: Unit) -> Unit:
        return self * Unit(tuple((base, -power) for base, power in other.powers))

    def __str__(self) -> str:
        if self.spelling:
            return self.spelling
        above = _product({base: power for base, power in self.powers if power > 0})
        below = _product({base: -power for base, power in self.powers if power < 0})
        above, below = [_ABOVE.get(it, it) for it in above], [_BELOW.get(it, it) for it in below]
        return "/".join(["*".join(above) or "1", *below]) if self.powers else ""


def _product(powers: dict[str, int]) -> list[str]:
    energy = min(powers.get("MW", 0), powers.get("h", 0))
    rest = [base for base, power in powers.items() for _ in range(power - energy * (base in ("MW", "h")))]
    return rest + ["MWh"] * energy


def _base(name: str, scale: Fraction = Fraction(1)) -> Unit:
    return Unit(((name, 1),), scale)


PLAIN = Unit()
DOLLARS = _base("$")
MW = _base("MW")
HOURS = _base("h")
# Days stand apart from hours because an operating day has 23, 24 or 25 of them.
DAYS = _base("days")
MONTHS = _base("calendar months")
BUSINESS_DAYS = _base("business days")
_ABOVE = {"calendar months": "months"}
_BELOW = {"calendar months": "month", "days": "day"}
MWH = MW * HOURS
PRICE = DOLLARS / MWH

KNOWN_UNITS = {
    "$": DOLLARS,
    "%": Unit((), Fraction(1, 100)),
    "MW": MW,
    "kW": _base("MW", Fraction(1, 1000)),
    "GW": _base("MW", Fraction(1000)),
    "MWh": MWH,
    "kWh": Unit(MWH.powers, Fraction(1, 1000)),
    "GWh": Unit(MWH.powers, Fraction(1000)),
    "MMBtu": _base("MMBtu"),
    "h": HOURS,
    "min": _base("h", Fraction(1, 60)),
    "day": DAYS,
    "days": DAYS,
}
# A rule set that declares one of these as a measure of its own keeps its own meaning.
CALENDAR_UNITS = {
    **dict.fromkeys(("month", "months"), MONTHS),
    **dict.fromkeys(("year", "years"), Unit(MONTHS.powers, Fraction(12))),
    **dict.fromkeys(("business day", "business days"), BUSINESS_DAYS),
}
_CALENDAR_BASES = frozenset(base for unit in CALENDAR_UNITS.values() for base, _ in unit.powers)


def calendar_measures(units: Iterable[Unit]) -> frozenset[str]:
    """The bases of CALENDAR_UNITS that these units use."""
    return frozenset(base for unit in units for base, _ in unit.powers) & _CALENDAR_BASES


def measure_names(measures: Iterable[str]) -> dict[str, str]:
    """What each declared name stands for: itself, or MMBtu for `Dth = MMBtu`. A name declared both ways is itself."""
    entries = [entry.partition("=") for entry in sorted(measures)]
    return {name.strip(): meaning.strip() for name, equals, meaning in entries if equals} | {
        name: name for name, equals, _ in entries if not equals
    }


def parse_unit(text: str, measures: Collection[str] = ()) -> Unit | None:
    """Read `$/MWh` and the like. `measures` are the further units and names for units that a rule set declares."""
    return _parsed(str(text), frozenset(measures))


@lru_cache(maxsize=1024)
def _parsed(text: str, measures: frozenset[str]) -> Unit | None:
    unit, scale = PLAIN, Fraction(1)
    parts, meanings = re.split(r"([*/])", text), measure_names(measures)
    for operator, written in zip(["*", *parts[1::2]], parts[::2], strict=True):
        name = written if written in KNOWN_UNITS else meanings.get(written, written)
        factor = KNOWN_UNITS.get(name) or (_base(name) if name in measures else CALENDAR_UNITS.get(name))
        if factor is None:
            return None
        unit, scale = (
            (unit * factor, scale * factor.scale) if operator == "*" else (unit / factor, scale / factor.scale)
        )
    return Unit(unit.powers, scale, text)
