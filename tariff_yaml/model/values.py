"""The types of the language and the Python values that stand for them."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from .units import PLAIN, Unit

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


class Period(StrEnum):
    """The built-in time keys, finest first. An interval or an hour is its first instant; a day is a date."""

    INTERVAL = "interval"
    HOUR = "hour"
    DAY = "day"


@dataclass(frozen=True)
class Type:
    kind: Kind
    unit: Unit = PLAIN
    choices: tuple[str, ...] = ()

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
