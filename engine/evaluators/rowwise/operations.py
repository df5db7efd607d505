"""Each operation of the language on plain values."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from datetime import date, datetime, time, timedelta
from fractions import Fraction
from typing import Any

from tariff_yaml.model.business_days import WEEKDAYS, BusinessDays, add_months
from tariff_yaml.model.clock import Period, on_day
from tariff_yaml.model.expressions import Op

from ...model.cells import ERROR, NO, NOT_APPLICABLE, YES, Cell
from . import curves
from .logic import without_value

MOST_DIGITS = 100_000
MOST_WHOLE_DIGITS = 1_000

_DETERMINED = YES[1:]
_MICROSECONDS_AN_HOUR = 3_600_000_000
_MOST_BITS, _MOST_WHOLE_BITS = (digits * 3322 // 1000 for digits in (MOST_DIGITS, MOST_WHOLE_DIGITS))
_TOO_LARGE = (
    f"is too large to work out: the limits are {MOST_WHOLE_DIGITS:,} digits before the point, "
    f"and {MOST_DIGITS:,} in an exact fraction"
)


class _NoResult(ValueError):
    """It says why, in words that follow the formula."""


def _bits(number: Fraction) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length())


def _bounded(operation: Callable[[Any, Any], Fraction]) -> Callable[[Fraction, Fraction], Fraction]:
    """A chain of determinations that each square the last would otherwise never finish."""

    def bounded(left: Fraction, right: Fraction) -> Fraction:
        if type(left) is not Fraction or type(right) is not Fraction:  # A probe of `--flip` stands in for one.
            return operation(left, right)
        if _bits(left) > _MOST_BITS < _bits(right):
            raise _NoResult(_TOO_LARGE)
        result = operation(left, right)
        if result.numerator.bit_length() - result.denominator.bit_length() > _MOST_WHOLE_BITS:
            raise _NoResult(_TOO_LARGE)
        return result

    return bounded


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent != math.floor(exponent):
        raise _NoResult("has a power that is not a whole number")
    if _bits(base) > 1 and abs(exponent) > _MOST_BITS / math.log2(max(abs(base.numerator), base.denominator)):
        raise _NoResult(_TOO_LARGE)
    return base ** int(exponent)


def _nearest(number: Fraction) -> int:
    whole = math.floor(abs(number) + Fraction(1, 2))
    return -whole if number < 0 else whole


def _rounding(to_integer: Callable[[Fraction], int]) -> Callable[[Fraction, Fraction], Fraction]:
    return lambda number, step: to_integer(number / abs(step)) * abs(step)


def _duration(hours: Fraction) -> timedelta:
    return timedelta(microseconds=_nearest(hours * _MICROSECONDS_AN_HOUR))


def _date(*parts: Fraction) -> date:
    if any(part != math.floor(part) for part in parts):
        raise ValueError
    return date(*map(int, parts))


def _period_of(period: Period, day: date) -> str | Fraction:
    key = period.holding_day(day)
    return key if isinstance(key, str) else Fraction(key)


def _time_of(period: Period, instant: datetime) -> Fraction:
    local = instant.astimezone(period.zone).replace(tzinfo=None)
    return Fraction((local - datetime.combine(local, time())) // timedelta.resolution, _MICROSECONDS_AN_HOUR)


# None stands for not applicable.
OPERATIONS: dict[Op, Callable[..., Any]] = {
    Op.ADD: _bounded(operator.add),
    Op.SUBTRACT: _bounded(operator.sub),
    Op.MULTIPLY: _bounded(operator.mul),
    Op.DIVIDE: _bounded(operator.truediv),
    Op.POWER: _bounded(_power),
    Op.CALL: lambda value: value,
    Op.ARGUMENT: lambda value: value,
    Op.NEGATE: operator.neg,
    Op.ABS: abs,
    Op.MIN: min,
    Op.MAX: max,
    Op.ROUND: _rounding(_nearest),
    Op.ROUND_DOWN: _rounding(math.floor),
    Op.ROUND_UP: _rounding(math.ceil),
    Op.EQUAL: operator.eq,
    Op.UNEQUAL: operator.ne,
    Op.LESS: operator.lt,
    Op.AT_MOST: operator.le,
    Op.GREATER: operator.gt,
    Op.AT_LEAST: operator.ge,
    Op.NOT: operator.not_,
    Op.ADD_HOURS: lambda instant, hours: instant + _duration(hours),
    Op.ADD_DAYS: lambda day, days: day + timedelta(days=math.floor(days)),
    Op.HOURS_BETWEEN: lambda later, earlier: Fraction((later - earlier) // timedelta.resolution, _MICROSECONDS_AN_HOUR),
    Op.DAYS_BETWEEN: lambda later, earlier: Fraction((later - earlier).days),
    Op.INTERVAL_OF: Period.holding,
    Op.HOUR_OF: Period.holding,
    Op.DAY_OF: Period.day_of,
    Op.PERIOD_OF: _period_of,
    Op.FIRST_DAY: Period.first_day,
    Op.ON_DAY: lambda period, day, hours: on_day(day, _duration(hours), period.zone),
    Op.TIME_OF: _time_of,
    Op.WEEKDAY_OF: lambda day: WEEKDAYS[day.weekday()],
    Op.ADD_MONTHS: lambda day, months: add_months(day, math.floor(months)),
    Op.ADD_BUSINESS_DAYS: lambda business_days, day, count: business_days.add(day, math.floor(count)),
    Op.IS_BUSINESS_DAY: BusinessDays.includes,
    Op.YEAR_OF: lambda day: Fraction(day.year),
    Op.MONTH_OF: lambda day: Fraction(day.month),
    Op.DATE: _date,
    Op.HIGHEST_PRICE: lambda curve: max(point.price for point in curve),
    Op.HIGHEST_MW: lambda curve: curve[-1].mw,
    Op.POINT_COUNT: lambda curve: Fraction(len(curve)),
    Op.POINT_MW: curves.point_mw,
    Op.POINT_PRICE: curves.point_price,
    Op.PRICE_AT: curves.price_at,
    Op.MW_AT: curves.mw_at,
    Op.COST_BETWEEN: curves.cost_between,
}


def cell_of(value: Any) -> Cell:
    """`Cell(value)`, without the cost of its default arguments."""
    return YES if value is True else NO if value is False else tuple.__new__(Cell, (value, *_DETERMINED))


def apply(op: Op, operands: Sequence[Cell], calendar: Period | BusinessDays | None = None) -> Cell:
    values = []
    for operand in operands:
        if operand.value is None:
            return without_value(operands)
        values.append(operand.value)
    try:
        value = OPERATIONS[op](*values) if calendar is None else OPERATIONS[op](calendar, *values)
    except (ZeroDivisionError, OverflowError, ValueError):  # The last two: no such date.
        return ERROR
    return NOT_APPLICABLE if value is None else cell_of(value)


def why_error(op: Op, operands: Sequence[Cell]) -> str:
    """Why an operation fails on operands that all have values, in words that follow the formula."""
    if op in (Op.ROUND, Op.ROUND_DOWN, Op.ROUND_UP):
        return "needs a step above zero"
    if op in (Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.POWER):
        try:
            OPERATIONS[op](*(operand.value for operand in operands))
        except _NoResult as error:
            return str(error)
        except ZeroDivisionError:
            return "divides by zero"
    return "is not a date that exists"
