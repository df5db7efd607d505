"""Between cells and the typed Series that facts and results are held in."""

from __future__ import annotations

import math
import operator
from dataclasses import replace
from datetime import date, datetime, timedelta
from fractions import Fraction

import polars as pl

from tariff_yaml.model.clock import EPOCH
from tariff_yaml.model.values import Kind, Type, Value

from ...facts.store.compact import PLACES
from ...facts.store.tables import NUMBER, dtype_of, stored_per_base_unit
from ...model.formatting import RECORD_PLACES, curve_text
from ..results import LARGEST_RESULT
from .arrays.arithmetic import as_integers, compare, multiply, to_integer
from .arrays.cells import Values
from .arrays.index import Key
from .arrays.integers import NARROW, ZERO, Integers
from .arrays.masks import EVERYWHERE, NOWHERE, Mask
from .arrays.quotients import FIXED, Numbers, fixed
from .arrays.texts import Texts

_SAMPLE = 24
_SETTLED = 10**12


def constant(value: Value) -> Values:
    match value:
        case bool():
            return Mask(value)
        case str():
            return Texts.of(value)
        case tuple():
            return Texts.of(curve_text(value))
        case datetime():
            return Numbers.of((value - EPOCH) // timedelta.resolution)
        case date():
            return Numbers.of((value - EPOCH.date()).days)
    return Numbers.of(value)


def loaded(column: pl.Series, type: Type) -> tuple[Values | None, Mask]:
    """The values in a column of facts, and the rows that are filled."""
    filled = EVERYWHERE
    if column.null_count():
        if (filled := Mask(column.is_not_null())).nowhere:
            return None, NOWHERE
        column = column.zip_with(filled.series(len(column)), column.filter(filled.series(len(column))).slice(0, 1))
    match type.kind:
        case Kind.NUMBER:
            return from_decimals(column, stored_per_base_unit(type)), filled
        case Kind.YES_NO:
            return Mask(column), filled
        case Kind.DATE | Kind.INSTANT:
            return Numbers(Integers(column.cast(pl.Int64))), filled
    return Texts.encoded(column.cast(pl.String)), filled


def from_decimals(column: pl.Series, per_unit: int = 1) -> Numbers:
    """Over the smallest scale that holds them all, which for most facts leaves them room in 64 bits."""
    digits = column.to_physical()
    scale = common = 10 ** PLACES[column.dtype] * per_unit
    sample = digits
    while True:
        common = math.gcd(common, *sample.slice(0, _SAMPLE).to_list())
        top, exact = _divided(digits, common)
        if exact.everywhere:
            return Numbers(top, scale // common)
        sample = digits.filter((~exact).series(len(digits)))


def as_key(values: Numbers | Texts) -> tuple[Key, Mask]:
    """Values as a key, and the rows in which they can be one: a number must be whole."""
    if isinstance(values, Texts):
        return values, EVERYWHERE
    integers, possible = as_integers(values)
    if integers.bound > NARROW:
        possible &= abs(integers) < Integers(NARROW)
        integers = Integers(integers.where(possible, ZERO).data)
    return integers, possible


def stored(values: Values | None, filled: Mask, type: Type, size: int, fleet: bool) -> tuple[pl.Series, Mask]:
    """A column of results, with numbers in the unit shown; and the rows that it cannot be trusted for.

    A `fleet` has many sums that truly end in a half at the tenth place, and proving each would take seconds. There, a
    number within a tiny bound of such a half is written as that half would be.
    """
    blank = pl.Series([None], dtype=dtype_of(type))
    if values is None:
        return blank.new_from_index(0, size), NOWHERE
    overflowed = NOWHERE
    if not isinstance(values, Numbers):
        column = values.series(size)
    elif type.kind is Kind.NUMBER:
        shown = multiply(values, Numbers.of(1 / type.unit.scale))
        # Every digit of a record must be right. Only a long denominator comes within 18 places of a half in the tenth.
        delicate = shown.slack is not None or shown.scale * shown.under.bound > 10**RECORD_PLACES
        shown = fixed(_settled(shown), LARGEST_RESULT)
        overflowed = shown.overflowed() | (_near_half(shown, fleet) if delicate else NOWHERE)
        if shown.top.bound >= LARGEST_RESULT * FIXED:
            overflowed |= ~(abs(shown.top) < Integers(LARGEST_RESULT * FIXED))
        column = ZERO.where(overflowed, shown.top).series(size, pl.Int128).reinterpret(dtype=NUMBER)
    else:
        column = values.top.series(size, pl.Int64).cast(blank.dtype)
    return column if filled.everywhere else column.zip_with(filled.series(size), blank), overflowed & filled


def _near_half(number: Numbers, fleet: bool) -> Mask:
    """The inexact rows of 18 places that might round either way in a record."""
    if number.slack is None:
        return NOWHERE
    step = FIXED // 10**RECORD_PLACES
    gap = abs(number.top % Integers(step) - Integers(step // 2))
    near = number.inexact() & Mask(gap.floats() / float(FIXED) <= number.slack)
    return near - (gap.equals(ZERO) & Mask(number.slack < 1 / _SETTLED)) if fleet else near


def _divided(digits: pl.Series, divisor: int) -> tuple[Integers, Mask]:
    """The quotients, and the rows that leave no remainder."""
    if divisor == 1:
        return Integers(digits).narrowed(), EVERYWHERE
    by = pl.Series([divisor], dtype=digits.dtype)
    quotients = digits // by
    return Integers(quotients).narrowed(), Mask(quotients * by == digits)


def _settled(number: Numbers) -> Numbers:
    """A number within its slack of one that ends by the 12th place is that one."""
    if number.slack is None:
        return number
    digits = to_integer(multiply(replace(number, slack=None), Numbers.of(_SETTLED)), "nearest")
    ending = multiply(digits, Numbers.of(Fraction(1, _SETTLED)))
    _, near = compare(operator.eq, number, ending)
    slack = 2 * number.slack
    return replace(ending, slack=slack).where(near - (ending.overflowed() | number.overflowed()), number)
