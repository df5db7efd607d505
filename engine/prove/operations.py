"""Each operation of the language, for the solver."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial, reduce

from tariff_yaml.model.business_days import BusinessDays
from tariff_yaml.model.clock import Period
from tariff_yaml.model.expressions import Op
from tariff_yaml.model.functions import ON_CURVES

from .calendar import FIRST_WEEKDAY, Calendar
from .curves import Curves
from .terms import Logic, Term

_MOST_FACTORS = 9
DIVIDING = (Op.DIVIDE, Op.ROUND, Op.ROUND_DOWN, Op.ROUND_UP)


class Operations:
    def __init__(self, formulas: Logic, for_example: bool) -> None:
        self.f = f = formulas
        self.calendar, self.curves = Calendar(formulas, for_example), Curves(formulas, for_example)
        # Each gives a value, or a Term where it may have none.
        self.operations: dict[Op, Callable[..., str | Term]] = {
            Op.ADD: f.add,
            Op.SUBTRACT: f.subtract,
            Op.MULTIPLY: f.multiply,
            Op.POWER: self._power,
            Op.CALL: lambda value: value,
            Op.ARGUMENT: lambda value: value,
            Op.NEGATE: lambda number: f.scaled(number, -1),
            Op.ABS: self._size,
            Op.MIN: partial(self._extreme, "<="),
            Op.MAX: partial(self._extreme, ">="),
            Op.EQUAL: f.equal,
            Op.UNEQUAL: lambda left, right: f.no(f.equal(left, right)),
            Op.NOT: f.no,
            Op.ADD_HOURS: f.add,
            Op.ADD_DAYS: lambda day, days: f.add(day, f.floor(days)),
            Op.HOURS_BETWEEN: f.subtract,
            Op.DAYS_BETWEEN: f.subtract,
            Op.INTERVAL_OF: self.calendar.holding,
            Op.HOUR_OF: self.calendar.holding,
            Op.DAY_OF: self.calendar.day_of,
            Op.PERIOD_OF: self.calendar.holding_day,
            Op.FIRST_DAY: self.calendar.first_day,
            Op.TIME_OF: self.calendar.time_of,
            Op.WEEKDAY_OF: lambda day: f.shifted(self.calendar.weekday_of(day), FIRST_WEEKDAY),
            Op.ADD_MONTHS: self.calendar.months_later,
            Op.ADD_BUSINESS_DAYS: self.calendar.business_days_later,
            Op.IS_BUSINESS_DAY: self.calendar.is_business_day,
            Op.ON_DAY: self.calendar.on_day,
            Op.YEAR_OF: lambda day: self.calendar.year_and_month(day)[0],
            Op.MONTH_OF: lambda day: self.calendar.year_and_month(day)[1],
            Op.DATE: lambda year, month, day: f.add(self.calendar.first_of(year, month), f.shifted(f.floor(day), -1)),
            **{op: partial(self._ordered, op) for op in (Op.LESS, Op.AT_MOST, Op.GREATER, Op.AT_LEAST)},
            **{op: partial(self._divided, op) for op in DIVIDING},
            **{op: partial(self.curves.apply, op) for op in ON_CURVES},
        }

    def apply(self, op: Op, operands: Sequence[Term], calendar: Period | BusinessDays | None = None) -> Term:
        consulted = [] if calendar is None else [calendar]
        result = self.operations[op](*consulted, *(operand.value for operand in operands))
        return self.f.needing(operands, result if isinstance(result, Term) else Term(result))

    def _ordered(self, op: Op, left: str, right: str) -> str:
        return self.f.compare(left, op.value, right)

    def _extreme(self, order: str, *values: str) -> str:
        return reduce(lambda best, other: self.f.choose(self.f.compare(best, order, other), best, other), values)

    def _divided(self, op: Op, number: str, by: str) -> Term:
        quotient = self.f.divide(number, by) if op is Op.DIVIDE else self._rounded(op, number, by)
        return Term(quotient, self.f.no(self.f.equal(by, self.f.zero)))

    def _power(self, base: str, exponent: str) -> Term:
        """A small, fixed power is multiplied out. Of any other, only its sign and its side of 1 are known."""
        f, one, times = self.f, self.f.number(1), self.f.constants.get(exponent)
        defined = f.any(f.no(f.equal(base, f.zero)), f.compare(exponent, ">=", f.zero))
        if times is not None and times.denominator == 1 and abs(times) <= _MOST_FACTORS:
            product = reduce(f.multiply, [base] * abs(int(times)), one)
            return Term(f.divide(one, product) if times < 0 else product, defined)
        power = f.free_number(Op.POWER, [base, exponent])
        growing = f.all(f.compare(base, ">=", one), f.compare(exponent, ">=", f.zero))
        f.state(f.implies(f.compare(base, ">", f.zero), f.compare(power, ">", f.zero)))
        f.state(f.implies(growing, f.compare(power, ">=", one)))
        return Term(power, f.all(defined, f.on_grid(exponent, Fraction(1))))

    def _size(self, number: str) -> str:
        f = self.f
        return f.choose(f.compare(number, "<", f.zero), f.scaled(number, -1), number)

    def _rounded(self, op: Op, number: str, step: str) -> str:
        f, size = self.f, self._size(step)
        steps = f.divide(number, size)
        if op is Op.ROUND:
            nearest = f.floor(f.shifted(self._size(steps), Fraction(1, 2)))
            whole = f.choose(f.compare(steps, "<", f.zero), f.scaled(nearest, -1), nearest)
        else:
            whole = f.floor(steps) if op is Op.ROUND_DOWN else f.ceiling(steps)
        return f.multiply(size, whole)
