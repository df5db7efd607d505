"""Each operation of the language on columns."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any

from tariff_yaml.model.business_days import BusinessDays
from tariff_yaml.model.clock import Period
from tariff_yaml.model.expressions import Op

from . import calendar
from .arrays import arithmetic
from .arrays.arithmetic import Rounding, as_integers, multiply, to_integer
from .arrays.cells import ERROR, NOT_APPLICABLE, OVERFLOW, Cells, Lack, compare_values, needing
from .arrays.integers import ONE, ZERO, Integers
from .arrays.masks import Mask, union
from .arrays.quotients import Numbers, loosened, slack_of
from .curves import Curves

_MOST_FACTORS = 100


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
    return multiply(to_integer(steps, rounding), step), zero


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
    Op.HOURS_BETWEEN: calendar.hours_between,
    Op.DAYS_BETWEEN: arithmetic.subtract,
    Op.INTERVAL_OF: calendar.period_start,
    Op.HOUR_OF: calendar.period_start,
    Op.PERIOD_OF: calendar.period_of,
    Op.TIME_OF: calendar.time_of,
    Op.WEEKDAY_OF: calendar.weekday_of,
    Op.IS_BUSINESS_DAY: calendar.is_business_day,
    Op.YEAR_OF: calendar.year_of,
    Op.MONTH_OF: calendar.month_of,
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
    Op.EQUAL: (partial(compare_values, operator.eq), OVERFLOW),
    Op.UNEQUAL: (partial(compare_values, operator.ne), OVERFLOW),
    Op.LESS: (partial(compare_values, operator.lt), OVERFLOW),
    Op.AT_MOST: (partial(compare_values, operator.le), OVERFLOW),
    Op.GREATER: (partial(compare_values, operator.gt), OVERFLOW),
    Op.AT_LEAST: (partial(compare_values, operator.ge), OVERFLOW),
    Op.ADD_HOURS: (calendar.hours_later, ERROR),
    Op.ADD_DAYS: (calendar.days_later, ERROR),
    Op.ADD_MONTHS: (calendar.months_later, ERROR),
    Op.ADD_BUSINESS_DAYS: (calendar.business_days_later, ERROR),
    Op.DAY_OF: (calendar.day_of, ERROR),
    Op.FIRST_DAY: (calendar.first_day, ERROR),
    Op.ON_DAY: (calendar.on_day, ERROR),
    Op.DATE: (calendar.date_from, ERROR),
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
