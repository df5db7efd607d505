"""Each operation of the language, for the solver."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce

from tariff_yaml.model.expressions import Op
from tariff_yaml.model.values import Period

from .calendar import STEPS, Calendar
from .curves import Curves
from .terms import Logic, Term

DIVIDING = (Op.DIVIDE, Op.ROUND, Op.ROUND_DOWN, Op.ROUND_UP)


class Operations:
    def __init__(self, formulas: Logic, for_example: bool) -> None:
        self.f = formulas
        self.calendar, self.curves = Calendar(formulas, for_example), Curves(formulas, for_example)

    def apply(self, op: Op, operands: Sequence[Term]) -> Term:
        f, values = self.f, [operand.value for operand in operands]
        if op in DIVIDING:
            quotient = f.divide(*values) if op is Op.DIVIDE else self._rounded(op, *values)
            return f.needing(operands, Term(quotient, f.no(f.equal(values[1], f.zero))))
        value = self._arithmetic(op, values) or self._time(op, values)
        return f.needing(operands, Term(value) if value else self.curves.apply(op, values))

    def _arithmetic(self, op: Op, values: Sequence[str]) -> str | None:
        f, first, last = self.f, values[0], values[-1]
        match op:
            case Op.ADD | Op.ADD_HOURS:
                return f.add(first, last)
            case Op.SUBTRACT | Op.HOURS_BETWEEN | Op.DAYS_BETWEEN:
                return f.subtract(first, last)
            case Op.MULTIPLY:
                return f.multiply(first, last)
            case Op.NEGATE:
                return f.scaled(first, -1)
            case Op.ABS:
                return self._size(first)
            case Op.MIN | Op.MAX:
                order = "<=" if op is Op.MIN else ">="
                return reduce(lambda best, other: f.choose(f.compare(best, order, other), best, other), values)
            case Op.EQUAL:
                return f.equal(first, last)
            case Op.UNEQUAL:
                return f.no(f.equal(first, last))
            case Op.LESS | Op.AT_MOST | Op.GREATER | Op.AT_LEAST:
                return f.compare(first, op.value, last)
            case Op.NOT:
                return f.no(first)
        return None

    def _time(self, op: Op, values: Sequence[str]) -> str | None:
        f, first = self.f, values[0]
        match op:
            case Op.ADD_DAYS:
                return f.add(first, f.floor(values[1]))
            case Op.INTERVAL_OF:
                return f.floor(first, STEPS[Period.INTERVAL])
            case Op.HOUR_OF:
                return f.floor(first)
            case Op.DAY_OF:
                return self.calendar.day_of(first)
            case Op.ON_DAY:
                return self.calendar.on_day(first, values[1])
            case Op.YEAR_OF | Op.MONTH_OF:
                return self.calendar.year_and_month(first)[op is Op.MONTH_OF]
            case Op.DATE:
                return f.add(self.calendar.first_of(first, values[1]), f.shifted(f.floor(values[2]), -1))
        return None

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
