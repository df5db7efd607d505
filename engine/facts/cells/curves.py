"""Offer curves written in one cell: `200@18 400@20`."""

from __future__ import annotations

import re
from collections.abc import Iterable

from tariff_yaml.model.units import MW, PRICE
from tariff_yaml.model.values import MOST_CURVE_POINTS, Curve, Point
from tariff_yaml.problems import TariffError, refusal

from ...model.formatting import decimal_text
from .numbers import quoted, read_number, too_long

_LONGEST = 4000


def read_curve(text: str, decimal_mark: str | None) -> Curve:
    if text.count("@") > MOST_CURVE_POINTS:
        raise _too_many_points()
    if len(text) > _LONGEST:
        raise too_long(text, _LONGEST, "a curve")
    tidy = re.sub(r" (?=@|[kMG]W|\$?/)|(?<=@) |(?<=@\$) ", "", re.sub(r"@ ", "@", " ".join(text.split())))
    # A lone comma between two points parts them, as in 200@18,400@20.
    tidy = re.sub(r"(@[^ ,;|@]+),(?=[^ ,;|@]+@)", r"\1 ", tidy)
    points = []
    for number, point in enumerate(filter(None, re.split(r",? |[;|]|,$", tidy)), 1):
        mw, _, price = point.partition("@")
        try:
            if not mw or not price:
                raise refusal(f"{quoted(point)} is not MW@price", hint="Write a curve like 200@18 400@20.")
            points.append(Point(read_number(mw, MW, (), decimal_mark), read_number(price, PRICE, (), decimal_mark)))
        except TariffError as error:
            raise refusal(f"at point {number}, {error.problems[0].message}", hint=error.problems[0].hint) from None
    return checked_curve(points)


def checked_curve(given: Iterable[Point]) -> Curve:
    points: list[Point] = []
    for number, point in enumerate(given, 1):
        if points and point.mw <= points[-1].mw:
            raise not_rising(number, decimal_text(point.mw, 18), decimal_text(points[-1].mw, 18))
        points.append(point)
    if not points:
        raise refusal("the curve has no points", hint="Write a curve like 200@18 400@20, or leave it blank.")
    if len(points) > MOST_CURVE_POINTS:
        raise _too_many_points()
    return tuple(points)


def not_rising(number: int, mw: str, before: str) -> TariffError:
    return refusal(
        f"the curve's MW do not rise at point {number}: {mw} MW follows {before} MW",
        hint="Each point needs more MW than the one before it.",
    )


def _too_many_points() -> TariffError:
    return refusal(f"the curve is past the limit of {MOST_CURVE_POINTS} points", hint="Remove some of them.")
