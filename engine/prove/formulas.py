"""Formulas for the solver, as SMT-LIB text. Each distinct one is defined once and then goes by its name.

Z3's Python objects are an order of magnitude slower to build, and text lets constants fold on the way. Every value
other than a yes/no is a real number.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from operator import ge, gt, le, lt

TRUE, FALSE = "true", "false"
_ORDERS = {"<": lt, "<=": le, ">": gt, ">=": ge}


class TooLarge(Exception):
    """The formulas have outgrown their allowance."""


class Formulas:
    def __init__(self, allowance: int) -> None:
        self.lines: list[str] = []
        self.allowance = allowance
        self.constants: dict[str, Fraction] = {}
        self._names: dict[str, str] = {}
        self._functions: dict[object, str] = {}
        self._stated = {TRUE}
        self._sums: dict[str, tuple[str, Fraction]] = {}
        self._grids: dict[str, Fraction] = {}
        self._negations = {TRUE: FALSE, FALSE: TRUE}
        self.zero = self.number(0)

    def state(self, *facts: str) -> None:
        """Add to what the solver takes for true."""
        for fact in facts:
            if fact not in self._stated:
                self._stated.add(fact)
                self.lines.append(f"(assert {fact})")

    def number(self, value: Fraction | int) -> str:
        size = f"{abs(value.numerator)}.0"
        text = size if value.denominator == 1 else f"(/ {size} {value.denominator}.0)"
        text = f"(- {text})" if value < 0 else text
        self.constants[text] = Fraction(value)
        return text

    def free_truth(self, meaning: object, arguments: Sequence[str] = ()) -> str:
        """A yes/no of which nothing is known, except that the same meaning and arguments give the same answer."""
        return self._define("Bool", self._call(meaning, arguments, "Bool"))

    def free_number(self, meaning: object, arguments: Sequence[str] = (), step: Fraction | None = None) -> str:
        """A number that the solver may choose, which with a `step` is a whole multiple of it."""
        if step is None:
            return self._define("Real", self._call(meaning, arguments, "Real"))
        return self._multiple(self._call(meaning, arguments, "Int"), step)

    def no(self, truth: str) -> str:
        if truth not in self._negations:
            negation = self._define("Bool", f"(not {truth})")
            self._negations |= {truth: negation, negation: truth}
        return self._negations[truth]

    def all(self, *truths: str) -> str:
        return self._joined("and", truths, TRUE, FALSE)

    def any(self, *truths: str) -> str:
        return self._joined("or", truths, FALSE, TRUE)

    def implies(self, premise: str, *conclusions: str) -> str:
        return self.any(self.no(premise), self.all(*conclusions))

    def choose(self, condition: str, then: str, otherwise: str, sort: str = "Real") -> str:
        if condition == TRUE or then == otherwise:
            return then
        return otherwise if condition == FALSE else self._define(sort, f"(ite {condition} {then} {otherwise})")

    def equal(self, left: str, right: str) -> str:
        (base, offset), (other_base, other_offset) = self._split(left), self._split(right)
        if base == other_base:
            return TRUE if offset == other_offset else FALSE
        return self._define("Bool", f"(= {min(left, right)} {max(left, right)})")

    def compare(self, left: str, order: str, right: str) -> str:
        (base, offset), (other_base, other_offset) = self._split(left), self._split(right)
        if base == other_base:
            return TRUE if _ORDERS[order](offset, other_offset) else FALSE
        return self._define("Bool", f"({order} {left} {right})")

    def between(self, low: str, number: str, high: str) -> str:
        return self.all(self.compare(low, "<=", number), self.compare(number, "<=", high))

    def shifted(self, number: str, by: Fraction | int) -> str:
        """Offsets from one base are gathered, so that the period after the one before is this one by name."""
        base, offset = self._split(number)
        if base == self.zero or not offset + by:
            return self.number(offset + by) if base == self.zero else base
        name = self._define("Real", f"(+ {base} {self.number(offset + by)})")
        self._sums[name] = base, offset + by
        return name

    def add(self, left: str, right: str) -> str:
        for one, other in ((left, right), (right, left)):
            if other in self.constants:
                return self.shifted(one, self.constants[other])
        return self._define("Real", f"(+ {left} {right})")

    def total(self, numbers: Iterable[str]) -> str:
        return self._define("Real", f"(+ 0.0 0.0 {' '.join(numbers)})")

    def subtract(self, left: str, right: str) -> str:
        (base, offset), (other_base, other_offset) = self._split(left), self._split(right)
        return self.number(offset - other_offset) if base == other_base else self.add(left, self.scaled(right, -1))

    def scaled(self, number: str, by: Fraction | int) -> str:
        return self.multiply(self.number(by), number)

    def multiply(self, left: str, right: str) -> str:
        if left in self.constants and right in self.constants:
            return self.number(self.constants[left] * self.constants[right])
        return right if self.constants.get(left) == 1 else self._define("Real", f"(* {left} {right})")

    def divide(self, left: str, right: str) -> str:
        if divisor := self.constants.get(right):
            return self.scaled(left, 1 / divisor)
        return self._define("Real", f"(/ {left} {right})")

    def floor(self, number: str, step: Fraction = Fraction(1)) -> str:
        """The nearest multiple of `step` at or below the number."""
        base, offset = self._split(number)
        if base == self.zero or (base in self._grids and self._grids[base] % step == 0):
            return self.shifted(base, math.floor(offset / step) * step)
        return self._multiple(f"(to_int {self.scaled(number, 1 / step)})", step)

    def ceiling(self, number: str, step: Fraction = Fraction(1)) -> str:
        below = self.floor(number, step)
        return self.choose(self.equal(below, number), below, self.shifted(below, step))

    def on_grid(self, number: str, step: Fraction) -> str:
        return self.equal(number, self.floor(number, step))

    def _multiple(self, integer: str, step: Fraction) -> str:
        name = self._define("Real", f"(* {self.number(step)} (to_real {integer}))")
        self._grids[name] = step
        return name

    def _split(self, number: str) -> tuple[str, Fraction]:
        if number in self.constants:
            return self.zero, self.constants[number]
        return self._sums.get(number) or (number, self.constants[self.zero])

    def _joined(self, word: str, truths: Iterable[str], neutral: str, decisive: str) -> str:
        parts = dict.fromkeys(truths)
        parts.pop(neutral, None)
        if decisive in parts or any(self._negations.get(part) in parts for part in parts):
            return decisive
        return next(iter(parts), neutral) if len(parts) < 2 else self._define("Bool", f"({word} {' '.join(parts)})")

    def _call(self, meaning: object, arguments: Sequence[str], sort: str) -> str:
        if (function := self._functions.get((meaning, sort))) is None:
            function = self._functions[meaning, sort] = f"f{len(self._functions)}"
            self.lines.append(f"(declare-fun {function} ({' '.join(['Real'] * len(arguments))}) {sort})")
        return f"({function} {' '.join(arguments)})" if arguments else function

    def _define(self, sort: str, text: str) -> str:
        if (name := self._names.get(text)) is None:
            if len(self._names) > self.allowance:
                raise TooLarge
            name = self._names[text] = f"t{len(self._names)}"
            self.lines.append(f"(define-fun {name} () {sort} {text})")
        return name
