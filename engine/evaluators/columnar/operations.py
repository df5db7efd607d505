"""Each operation of the language on columns."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial, reduce
from typing import Any

from tariff_yaml.model.business_days import BusinessDays
from tariff_yaml.model.clock import Period
from tariff_yaml.model.expressions import Op

from . import calendar
from .arrays import arithmetic
from .arrays.arithmetic import Rounding, as_integers, multiply, to_whole
from .arrays.cells import ERROR, NOT_APPLICABLE, OVERFLOW, Cells, Lack, needing
from .arrays.integers import ONE, ZERO, Integers
from .arrays.masks import NOWHERE, Mask, union
from .arrays.quotients import Numbers, loosened, slack_of
from .arrays.texts import Texts
from .curves import Curves

_MOST_FACTORS = 100


def _compare(comparison: Callable[[Any, Any], Any], left: Any, right: Any) -> tuple[Mask, Mask]:
    if isinstance(left, Numbers):
        return arithmetic.compare(comparison, left, right)
    return left.equals(right) if comparison is operator.eq else ~left.equals(right), NOWHERE


def _extreme(comparison: Callable[[Any, Any], Any], *numbers: Numbers) -> Numbers:
    def better(left: Numbers, right: Numbers) -> Numbers:
        wins, too_close = arithmetic.compare(comparison, left, right)
        best = left.where(wins, right)
        if too_close.nowhere:
            return best
        # Whichever it is, it is off by no more than the two together and the rounding that compared them.
        either = loosened(slack_of(left) + slack_of(right), too_close, arithmetic.subtract(left, right).overflowed())
        return replace(best, slack=replace(best, slack=either).where(too_close, best).slack)

    return reduce(better, numbers)


def _round(rounding: Rounding, number: Numbers, step: Numbers) -> tuple[Numbers, Mask]:
    step = arithmetic.absolute(step)
    steps, zero = arithmetic.divide(number, step)
    return multiply(to_whole(steps, rounding), step), zero


def _power(base: Numbers, exponent: Numbers) -> tuple[Numbers, Mask]:
    """By repeated squaring. The row-wise evaluator takes the rest, since it knows which are too large."""
    times, whole = as_integers(exponent)
    hard = (Integers(_MOST_FACTORS) < abs(times)) | base.inexact() | exponent.inexact()
    left, result, one = ZERO.where(hard, abs(times)), Numbers.of(1), Numbers.of(1)
    while not (left > ZERO).nowhere:
        result = multiply(result, base.where((left % Integers(2)).equals(ONE), one))
        left //= Integers(2)
        base = base.where(left > ZERO, one)
        base = multiply(base, base)
    inverse, zero = arithmetic.divide(one, result.where(times < ZERO, one))
    return inverse.where(times < ZERO, result).doubting(hard), (zero | ~whole) - hard


def _times(per_day: int, times: Integers, failed: Mask = NOWHERE) -> tuple[Numbers, Mask]:
    times, impossible = calendar.possible(times, per_day)
    return Numbers(times), impossible | failed


def _later(per_day: int, times: Numbers, length: Numbers) -> tuple[Numbers, Mask]:
    return _times(per_day, times.top + length.top.clipped(-(10**18), 10**18), length.overflowed())


def _microseconds(hours: Numbers) -> Numbers:
    return to_whole(multiply(hours, Numbers.of(calendar.HOUR)), "nearest")


def _on_day(period: Period, days: Numbers, hours: Numbers) -> tuple[Numbers, Mask]:
    clock = _microseconds(hours).top.constant
    assert clock is not None  # The language has no way to work out a time of day.
    return _times(calendar.DAY, calendar.on_day(period.zone, days.top, clock))


def _moved(move: Callable[[Integers, Integers], Integers], days: Numbers, count: Numbers) -> tuple[Numbers, Mask]:
    whole = to_whole(count, "down")
    return _times(1, move(days.top, whole.top), whole.overflowed())


def _period_of(period: Period, days: Numbers) -> Numbers | Texts:
    numbers = calendar.numbers_on(period, days.top)
    return calendar.month_keys(period, numbers) if period.months == 1 else Numbers(numbers)


def _first_day(period: Period, keys: Numbers | Texts) -> tuple[Numbers, Mask]:
    if isinstance(keys, Texts):
        return _times(1, calendar.first_days(period, calendar.numbers_of(period, keys)))
    years, whole = as_integers(keys)
    return _times(1, calendar.first_days(period, years), ~whole)


def _time_of(period: Period, instants: Numbers) -> Numbers:
    return _hours_between(Numbers(calendar.time_of(period.zone, instants.top)), Numbers.of(0))


def _date(*parts: Numbers) -> tuple[Numbers, Mask]:
    (year, whole_year), (month, whole_month), (day, whole_day) = map(as_integers, parts)
    return _times(1, calendar.date_from(year, month, day), ~(whole_year & whole_month & whole_day))


def _hours_between(later: Numbers, earlier: Numbers) -> Numbers:
    # The coarsest unit that holds them all keeps later products small.
    length = later.top - earlier.top
    unit = next(it for it in (calendar.HOUR // 60, 10**6, 1) if (length % Integers(it)).equals(Integers(0)).everywhere)
    return multiply(Numbers(length // Integers(unit)), Numbers.of(Fraction(unit, calendar.HOUR)))


_ALWAYS: dict[Op, Callable[..., Any]] = {
    Op.ADD: arithmetic.add,
    Op.SUBTRACT: arithmetic.subtract,
    Op.MULTIPLY: multiply,
    Op.CALL: lambda values: values,
    Op.ARGUMENT: lambda values: values,
    Op.NEGATE: arithmetic.negate,
    Op.ABS: arithmetic.absolute,
    Op.MIN: partial(_extreme, operator.le),
    Op.MAX: partial(_extreme, operator.ge),
    Op.NOT: operator.invert,
    Op.HOURS_BETWEEN: _hours_between,
    Op.DAYS_BETWEEN: arithmetic.subtract,
    Op.INTERVAL_OF: lambda period, instants: Numbers(calendar.period_start(period, instants.top)),
    Op.HOUR_OF: lambda period, instants: Numbers(calendar.period_start(period, instants.top)),
    Op.PERIOD_OF: _period_of,
    Op.TIME_OF: _time_of,
    Op.WEEKDAY_OF: lambda days: calendar.weekday_of(days.top),
    Op.IS_BUSINESS_DAY: lambda business_days, days: calendar.is_business_day(business_days, days.top),
    Op.YEAR_OF: lambda days: Numbers(calendar.year_of(days.top)),
    Op.MONTH_OF: lambda days: Numbers(calendar.month_of(days.top)),
    Op.HIGHEST_PRICE: Curves.highest_price,
    Op.HIGHEST_MW: Curves.highest_mw,
    Op.POINT_COUNT: lambda curves: Numbers(curves.count),
    Op.PRICE_AT: Curves.price_at,
    Op.MW_AT: Curves.mw_at,
    Op.COST_BETWEEN: Curves.cost_between,
}

# These also give the rows that have no result, for the reason beside them.
_SOMETIMES: dict[Op, tuple[Callable[..., tuple[Any, Mask]], str]] = {
    Op.DIVIDE: (arithmetic.divide, ERROR),
    Op.POWER: (_power, ERROR),
    Op.ROUND: (partial(_round, "nearest"), ERROR),
    Op.ROUND_DOWN: (partial(_round, "down"), ERROR),
    Op.ROUND_UP: (partial(_round, "up"), ERROR),
    Op.EQUAL: (partial(_compare, operator.eq), OVERFLOW),
    Op.UNEQUAL: (partial(_compare, operator.ne), OVERFLOW),
    Op.LESS: (partial(_compare, operator.lt), OVERFLOW),
    Op.AT_MOST: (partial(_compare, operator.le), OVERFLOW),
    Op.GREATER: (partial(_compare, operator.gt), OVERFLOW),
    Op.AT_LEAST: (partial(_compare, operator.ge), OVERFLOW),
    Op.ADD_HOURS: (lambda instants, hours: _later(calendar.DAY, instants, _microseconds(hours)), ERROR),
    Op.ADD_DAYS: (lambda days, count: _later(1, days, to_whole(count, "down")), ERROR),
    Op.ADD_MONTHS: (partial(_moved, calendar.months_later), ERROR),
    Op.ADD_BUSINESS_DAYS: (lambda days_off, *it: _moved(partial(calendar.business_days_later, days_off), *it), ERROR),
    Op.DAY_OF: (lambda period, instants: _times(1, calendar.day_of(period, instants.top)), ERROR),
    Op.FIRST_DAY: (_first_day, ERROR),
    Op.ON_DAY: (_on_day, ERROR),
    Op.DATE: (_date, ERROR),
    Op.POINT_MW: (Curves.point_mw, NOT_APPLICABLE),
    Op.POINT_PRICE: (Curves.point_price, NOT_APPLICABLE),
}
# Their results cannot carry a bound on an operand's error.
_NEED_EXACT = {Op.DATE, Op.POINT_MW, Op.POINT_PRICE, Op.ADD_HOURS, Op.ADD_DAYS, Op.ADD_MONTHS, Op.ADD_BUSINESS_DAYS}
OPERATIONS = _ALWAYS | _SOMETIMES


def apply(
    op: Op,
    operands: Sequence[Cells],
    read_curves: Callable[[], Curves] | None = None,
    consulted: Period | BusinessDays | None = None,
) -> Cells:
    """`read_curves` gives the first operand of an operation on curves."""
    lack = needing(operands)
    if lack.rows.everywhere:
        return Cells(None, lack)
    values: list[Any] = [operand.values for operand in operands]
    if read_curves:
        values[0] = read_curves()
    if consulted is not None:
        values.insert(0, consulted)
    if op in _ALWAYS:
        return Cells(_ALWAYS[op](*values), lack)
    operation, reason = _SOMETIMES[op]
    result, failed = operation(*values)
    if op in _NEED_EXACT:
        lack |= Lack({OVERFLOW: union(it.inexact() for it in values if isinstance(it, Numbers)) - lack.rows})
    return Cells(result, lack if failed.nowhere else lack | Lack({reason: failed - lack.rows}))
