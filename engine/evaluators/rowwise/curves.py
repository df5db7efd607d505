"""Offer curves."""

from __future__ import annotations

from fractions import Fraction
from itertools import pairwise

from tariff_yaml.model.values import Curve


def price_at(curve: Curve, mw: Fraction, sloped: bool) -> Fraction:
    if mw <= curve[0].mw:
        return curve[0].price
    for low, high in pairwise(curve):
        if mw <= high.mw:
            return low.price + (high.price - low.price) * (mw - low.mw) / (high.mw - low.mw) if sloped else high.price
    return curve[-1].price


def mw_at(curve: Curve, price: Fraction, sloped: bool) -> Fraction:
    last = max((index for index, point in enumerate(curve) if point.price <= price), default=None)
    if last is None:
        return Fraction(0)
    if not sloped or last == len(curve) - 1:
        return curve[last].mw
    low, high = curve[last : last + 2]
    return low.mw + (high.mw - low.mw) * (price - low.price) / (high.price - low.price)


def cost_between(curve: Curve, start: Fraction, end: Fraction, sloped: bool) -> Fraction:
    return _area(curve, end, sloped) - _area(curve, start, sloped)


def _area(curve: Curve, mw: Fraction, sloped: bool) -> Fraction:
    area = curve[0].price * min(mw, curve[0].mw) + curve[-1].price * max(mw - curve[-1].mw, Fraction(0))
    for low, high in pairwise(curve):
        if mw > low.mw:
            top = min(mw, high.mw)
            area += (top - low.mw) * ((low.price + price_at(curve, top, sloped)) / 2 if sloped else high.price)
    return area


def point_mw(curve: Curve, number: Fraction) -> Fraction | None:
    return Fraction(0) if number == 0 else curve[int(number) - 1].mw if _has(curve, number) else None


def point_price(curve: Curve, number: Fraction) -> Fraction | None:
    return curve[int(number) - 1].price if _has(curve, number) else None


def _has(curve: Curve, number: Fraction) -> bool:
    return number == int(number) and 1 <= number <= len(curve)
