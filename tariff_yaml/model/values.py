"""The types of the language and the Python values that stand for them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from datetime import date, datetime
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple, TypeAlias
from zoneinfo import ZoneInfo

from .business_days import WEEKDAYS
from .clock import EASTERN, Period
from .units import HOURS, PLAIN, Unit

MOST_CURVE_POINTS = 20


class Point(NamedTuple):
    mw: Fraction
    price: Fraction


Curve: TypeAlias = tuple[Point, ...]
"""One to twenty points whose MW rise."""

Value: TypeAlias = Fraction | bool | str | date | datetime | Curve
"""Numbers are in base units. Instants are aware and in UTC."""


class Kind(StrEnum):
    NUMBER = "number"
    YES_NO = "yes/no"
    CHOICE = "choice"
    TEXT = "text"
    DATE = "date"
    INSTANT = "instant"
    CURVE = "curve"


@dataclass(frozen=True)
class Type:
    """`zone`, `period` and `clock` say how a value is read and shown, and do not tell types apart.

    zone: whose clocks an instant is on.
    period: the declared period whose keys these are.
    clock: these hours are a time of day.
    """

    kind: Kind
    unit: Unit = PLAIN
    choices: tuple[str, ...] = ()
    zone: ZoneInfo = field(default=EASTERN, compare=False, repr=False)
    period: Period | None = field(default=None, compare=False, repr=False)
    clock: bool = field(default=False, compare=False, repr=False)

    def in_zone(self, zone: ZoneInfo) -> Type:
        return replace(self, zone=zone) if self.kind in (Kind.DATE, Kind.INSTANT) and self.zone != zone else self

    def __str__(self) -> str:
        if self.kind is Kind.CHOICE:
            return f"one of {', '.join(self.choices)}"
        return str(self.unit) or self.kind.value


NUMBER = Type(Kind.NUMBER)
YES_NO = Type(Kind.YES_NO)
TEXT = Type(Kind.TEXT)
DATE = Type(Kind.DATE)
INSTANT = Type(Kind.INSTANT)
CURVE = Type(Kind.CURVE)
TIME_OF_DAY = Type(Kind.NUMBER, HOURS, clock=True)
WEEKDAY = Type(Kind.CHOICE, choices=WEEKDAYS)


def key_type(period: Period, zone: ZoneInfo) -> Type:
    """The type of a period's keys, in a folder of that zone."""
    kind = Kind.INSTANT if period.step else {0: Kind.DATE, 1: Kind.TEXT, 12: Kind.NUMBER}[period.months]
    return Type(kind, zone=zone, period=period if period.declared else None)
