"""Arithmetic on quotients. Nothing is divided out, so results are exact for as long as they fit in 128 bits."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal

import polars as pl

from .integers import ONE, WIDEST, ZERO, Integers, TooWide
from .masks import EVERYWHERE, NOWHERE, Mask
from .quotients import FIXED, LARGEST_DIVISOR, LARGEST_FIXED, Numbers, fixed, loosened, quotient, slack_of

Rounding = Literal["nearest", "down", "up"]

_MOST_DIVISORS = 500


def negate(number: Numbers) -> Numbers:
    return replace(number, top=-number.top)


def absolute(number: Numbers) -> Numbers:
    return replace(number, top=abs(number.top))


def add(
    left: Numbers, right: Numbers, operation: Callable[[Integers, Integers], Integers] = Integers.__add__
) -> Numbers:
    slack = None if left.slack is None and right.slack is None else slack_of(left) + slack_of(right)
    try:
        first, second, scale = _cross_multiplied(left, right)
        under = left.under if left.under is right.under else left.under * right.under
        return quotient(operation(first, second), scale, under, slack)
    except TooWide:
        return add(fixed(left), fixed(right), operation)


def subtract(left: Numbers, right: Numbers) -> Numbers:
    return add(left, right, Integers.__sub__)


def multiply(left: Numbers, right: Numbers) -> Numbers:
    try:
        (first, right_scale), (second, left_scale) = _cancel(left.top, right.scale), _cancel(right.top, left.scale)
        return quotient(first * second, left_scale * right_scale, left.under * right.under, _product_slack(left, right))
    except TooWide:
        return _fixed_product(fixed(left), fixed(right))


def divide(left: Numbers, right: Numbers) -> tuple[Numbers, Mask]:
    """The quotients, and the rows in which the divisor is 0."""
    unsure = _near_zero(right)
    zero = right.top.equals(ZERO) - unsure
    try:
        divisor = ONE.where(zero | unsure, abs(right.top))
        common = math.gcd(left.scale, right.scale)
        top = left.top * right.under * Integers(right.scale // common)
        negative = right.top < ZERO
        top = top if negative.nowhere else (-top).where(negative, top)
        result = quotient(top, left.scale // common, left.under * divisor, None)
    except TooWide:
        rough, vanished = divide(fixed(left), fixed(right))
        return rough.doubting(vanished - zero), zero
    if left.slack is not None or right.slack is not None:
        least = (replace(right, top=divisor).magnitudes() - slack_of(right)).abs()
        result = replace(result, slack=(slack_of(left) + result.magnitudes() * slack_of(right)) / least)
    return result.doubting(unsure), zero


def compare(comparison: Callable[[Any, Any], Any], left: Numbers, right: Numbers) -> tuple[Mask, Mask]:
    """Where the comparison holds, and where it overflowed or is too close to call."""
    if left.slack is None and right.slack is None:
        try:
            first, second, _ = _cross_multiplied(left, right)
            return first.test(comparison, second), NOWHERE
        except TooWide:
            # Two amounts that were worked out alike are a tie, which rounding would leave too close to call.
            alike = Mask(left.scale == right.scale and max(left.top.bound, right.top.bound) <= WIDEST)
            if alike.everywhere:
                alike = left.top.equals(right.top) & left.under.equals(right.under)
            holds, unsure = _compare_rounded(comparison, fixed(left), fixed(right))
            return Mask(comparison(0, 0)).where(alike, holds), unsure - alike
    return _compare_rounded(comparison, left, right)


def _compare_rounded(comparison: Callable[[Any, Any], Any], left: Numbers, right: Numbers) -> tuple[Mask, Mask]:
    difference = subtract(left, right)
    return difference.top.test(comparison, ZERO), _near_zero(difference) | difference.overflowed()


def to_integer(number: Numbers, rounding: Rounding) -> Numbers:
    """Rounded to integers. A row whose slack could change its rounding is too close to call."""
    if number.scale == 1 and number.under is ONE and number.slack is None:
        return number
    if rounding == "up":
        return negate(to_integer(negate(number), "down"))
    top, bottom = abs(number.top) if rounding == "nearest" else number.top, number.bottom
    whole, rest = top // bottom, top % bottom
    unsure = number.overflowed()
    if number.slack is not None:
        gap = abs(bottom - rest - rest) if rounding == "nearest" else rest.where(rest + rest < bottom, bottom - rest)
        unsure |= number.inexact() & Mask(gap.floats() / bottom.floats() / 2 <= number.slack)
    if rounding == "nearest":
        whole = whole + Integers.ones(~(rest < bottom - rest))
        whole = (-whole).where(number.top < ZERO, whole)
    return Numbers(whole).doubting(unsure)


def as_integers(number: Numbers) -> tuple[Integers, Mask]:
    """The nearest integers, and the rows that were integers already."""
    nearest = to_integer(number, "nearest")
    if nearest is number:
        return nearest.top, EVERYWHERE
    same, unsure = compare(operator.eq, number, nearest)
    return nearest.top, same - unsure


def over_one_scale(number: Numbers, count: int = 1) -> Numbers:
    """The numbers over one constant denominator, if possible with room to add up `count` of them."""
    try:
        if not isinstance(divisors := number.under.data, int):
            distinct = divisors.head(4 * _MOST_DIVISORS).unique()
            if len(distinct) > _MOST_DIVISORS or len(distinct := divisors.unique()) > _MOST_DIVISORS:
                raise TooWide
            common = math.lcm(*distinct)
            number = quotient(number.top * (Integers(common) // number.under), number.scale * common, ONE, number.slack)
        if number.scale > LARGEST_DIVISOR or (number.top.bound * count > WIDEST < number.top.measure() * count):
            raise TooWide
    except TooWide:
        return fixed(number)
    return number


def _cross_multiplied(left: Numbers, right: Numbers) -> tuple[Integers, Integers, int]:
    scale = math.lcm(left.scale, right.scale)
    first, second = left.top_at(scale), right.top_at(scale)
    return (first, second, scale) if left.under is right.under else (first * right.under, second * left.under, scale)


def _cancel(top: Integers, scale: int) -> tuple[Integers, int]:
    if top.constant is None:
        return top, scale
    common = math.gcd(top.constant, scale)
    return Integers(top.constant // common), scale // common


def _near_zero(number: Numbers) -> Mask:
    """The inexact rows that may be 0, or on either side of it."""
    return NOWHERE if number.slack is None else number.inexact() & Mask(number.magnitudes() <= number.slack)


def _product_slack(left: Numbers, right: Numbers) -> pl.Series | None:
    if left.slack is None and right.slack is None:
        return None
    return (left.magnitudes() + slack_of(left)) * slack_of(right) + right.magnitudes() * slack_of(left)


def _fixed_product(left: Numbers, right: Numbers) -> Numbers:
    """Both have 18 places. Their whole parts and their fractions are multiplied apart, so that each piece fits."""
    fits = Mask(left.magnitudes() * right.magnitudes() < float(LARGEST_FIXED))
    unit, most = Integers(FIXED), 2 * LARGEST_DIVISOR
    first, second = abs(left.top).where(fits, ZERO), abs(right.top)
    whole, fraction = first // unit, first % unit
    # Only a row that overflows could pass `most`, and those are 0 by now.
    large = _product_within(whole, second, most) + fraction * (second // unit)
    small = fraction * (second % unit)
    top = large + (small + Integers(FIXED // 2)) // unit
    top = top.where((left.top < ZERO).equals(right.top < ZERO), -top)
    return Numbers(top, FIXED, ONE, loosened(_product_slack(left, right), small % unit > ZERO, ~fits))


def _product_within(left: Integers, right: Integers, bound: int) -> Integers:
    if left.constant is not None and right.constant is not None:
        return left * right
    return Integers(left.series(1, pl.Int128) * right.series(1, pl.Int128), bound)
