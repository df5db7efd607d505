"""Offer curves for the solver. A curve is a number that names it, and what it offers is known only in outline."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from tariff_yaml.model.expressions import Op
from tariff_yaml.model.values import MOST_CURVE_POINTS, Curve, Point

from .calendar import ONE
from .terms import Logic, Term


class Curves:
    """With `flat`, every curve has one price, which makes the outline exact enough to build an example from."""

    def __init__(self, formulas: Logic, flat: bool) -> None:
        self.f, self.flat = formulas, flat

    def shape(self, curve: str) -> tuple[str, str, str]:
        """Its number of points, highest MW and highest price."""
        f = self.f
        count = f.free_number(Op.POINT_COUNT, [curve], ONE)
        f.state(f.between(f.number(1), count, f.number(MOST_CURVE_POINTS)))
        return count, f.free_number(Op.HIGHEST_MW, [curve]), f.free_number(Op.HIGHEST_PRICE, [curve])

    def apply(self, op: Op, curve: str, *rest: str) -> Term:
        f = self.f
        count, top_mw, top_price = self.shape(curve)
        if not rest:
            return Term({Op.POINT_COUNT: count, Op.HIGHEST_MW: top_mw, Op.HIGHEST_PRICE: top_price}[op])
        if op in (Op.POINT_MW, Op.POINT_PRICE):
            return self._point(op, curve, rest[0])
        arguments = [curve, *rest[:-1], f.choose(rest[-1], f.number(1), f.zero)]
        if op is Op.PRICE_AT:
            return Term(self._price(op, arguments))
        if op is Op.MW_AT:
            mw, takes_all = f.free_number(op, arguments), f.compare(rest[0], ">=", top_price)
            f.state(f.any(f.equal(mw, f.zero), f.compare(mw, "<=", top_mw)), f.implies(takes_all, f.equal(mw, top_mw)))
            return Term(f.choose(takes_all, top_mw, f.zero) if self.flat else mw)
        assert op is Op.COST_BETWEEN
        if self.flat:
            return Term(f.multiply(top_price, f.subtract(rest[1], rest[0])))
        return Term(f.choose(f.equal(rest[0], rest[1]), f.zero, f.free_number(op, arguments)))

    def _point(self, op: Op, curve: str, number: str) -> Term:
        f = self.f
        count, top_mw, _ = self.shape(curve)
        there = f.all(f.on_grid(number, ONE), f.between(f.number(int(op is Op.POINT_PRICE)), number, count))
        if op is Op.POINT_PRICE:
            return Term(self._price(op, [curve, number]), there, f.no(there))
        below_top = f.free_number(op, [curve, number])
        f.state(f.compare(below_top, "<", top_mw))
        mw = f.choose(f.equal(number, f.zero), f.zero, f.choose(f.equal(number, count), top_mw, below_top))
        return Term(mw, there, f.no(there))

    def _price(self, op: Op, arguments: Sequence[str]) -> str:
        top_price, price = self.shape(arguments[0])[2], self.f.free_number(op, arguments)
        self.f.state(self.f.compare(price, "<=", top_price))
        return top_price if self.flat else price


def flat_curve(count: Fraction, top_mw: Fraction, price: Fraction) -> Curve:
    step = Fraction(top_mw // count) or top_mw / MOST_CURVE_POINTS
    return (*(Point(step * number, price) for number in range(1, int(count))), Point(top_mw, price))
