"""A number that carries its formula in one fact, and notes where in that fact each comparison would change."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import zip_longest
from typing import Any

Polynomial = tuple[Fraction, ...]
"""Its coefficients, the constant first."""

_ONE: Polynomial = (Fraction(1),)
_HIGHEST_DEGREE = 4
_ROOT_SCALE = 10**20


@dataclass
class Turns:
    """The values of the fact at which the calculation takes another course. `lost` if some could not be solved for."""

    points: set[Fraction] = field(default_factory=set)
    lost: bool = False

    def note_zeros(self, polynomial: Polynomial) -> None:
        match polynomial:
            case (constant, slope):
                self.points.add(-constant / slope)
            case (c, b, a) if (square := b * b - 4 * a * c) >= 0:
                scaled = math.isqrt(square.numerator * square.denominator * _ROOT_SCALE**2)
                root = Fraction(scaled, square.denominator * _ROOT_SCALE)
                self.points |= {(-b + root) / (2 * a), (-b - root) / (2 * a)}
            case _:
                self.lost |= len(polynomial) > 3


class Probe:
    """It stands in for a Fraction anywhere in an evaluator. As a function of the fact it is `top` over `bottom`."""

    def __init__(
        self, value: Fraction, turns: Turns, top: Polynomial = (Fraction(0), *_ONE), bottom: Polynomial = _ONE
    ) -> None:
        if max(len(top), len(bottom)) > _HIGHEST_DEGREE + 1:
            top, bottom, turns.lost = (value,), _ONE, True
        self.value, self.turns, self.top, self.bottom = value, turns, top, bottom

    def __add__(self, other: Any) -> Probe:
        other = self._alike(other)
        if self.bottom == other.bottom:
            return Probe(self.value + other.value, self.turns, _plus(self.top, other.top), self.bottom)
        top = _plus(_times(self.top, other.bottom), _times(other.top, self.bottom))
        return Probe(self.value + other.value, self.turns, top, _times(self.bottom, other.bottom))

    def __mul__(self, other: Any) -> Probe:
        other = self._alike(other)
        top, bottom = _times(self.top, other.top), _times(self.bottom, other.bottom)
        return Probe(self.value * other.value, self.turns, top, bottom)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Probe:
        return self * -1

    def __sub__(self, other: Any) -> Probe:
        return self + -self._alike(other)

    def __rsub__(self, other: Any) -> Probe:
        return -self + self._alike(other)

    def __truediv__(self, other: Any) -> Probe:
        return self * (1 / self._alike(other))

    def __rtruediv__(self, other: Any) -> Probe:
        self.turns.note_zeros(self.top)
        return Probe(1 / self.value, self.turns, self.bottom, self.top) * self._alike(other)

    def __abs__(self) -> Probe:
        return -self if self < 0 else self

    def __floor__(self) -> int:
        floor = math.floor(self.value)
        for edge in (floor, floor + 1):
            self.turns.note_zeros((self - edge).top)
        return floor

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __int__(self) -> int:
        return math.floor(self)

    def __pow__(self, exponent: int) -> Probe:
        if abs(exponent) > _HIGHEST_DEGREE:
            self.turns.lost = True
            return self._alike(self.value**exponent)
        power: Probe = math.prod([self] * abs(exponent), start=self._alike(1))
        return power if exponent >= 0 else 1 / power

    @property
    def numerator(self) -> int:
        return self.value.numerator

    @property
    def denominator(self) -> int:
        return self.value.denominator

    def __hash__(self) -> int:
        return hash(self.value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Probe | Fraction | int) and self._compared(operator.eq, other)

    def __lt__(self, other: Any) -> bool:
        return self._compared(operator.lt, other)

    def __le__(self, other: Any) -> bool:
        return self._compared(operator.le, other)

    def __gt__(self, other: Any) -> bool:
        return self._compared(operator.gt, other)

    def __ge__(self, other: Any) -> bool:
        return self._compared(operator.ge, other)

    def _compared(self, test: Callable[[Fraction, int], bool], other: Any) -> bool:
        difference = self - other
        self.turns.note_zeros(difference.top)
        return test(difference.value, 0)

    def _alike(self, other: Any) -> Probe:
        return other if isinstance(other, Probe) else Probe(Fraction(other), self.turns, (Fraction(other),))


def _plus(left: Polynomial, right: Polynomial) -> Polynomial:
    return _trimmed([a + b for a, b in zip_longest(left, right, fillvalue=Fraction(0))])


def _times(left: Polynomial, right: Polynomial) -> Polynomial:
    if _ONE in (left, right):
        return right if left == _ONE else left
    product = [Fraction(0)] * (len(left) + len(right) - 1)
    for i, a in enumerate(left):
        for j, b in enumerate(right):
            product[i + j] += a * b
    return _trimmed(product)


def _trimmed(coefficients: list[Fraction]) -> Polynomial:
    while len(coefficients) > 1 and not coefficients[-1]:
        coefficients.pop()
    return tuple(coefficients)
