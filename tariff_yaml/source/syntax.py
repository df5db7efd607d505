"""Formulas as they were written, before names and units are checked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True)
class Written:
    """`start` and `end` are offsets into the formula."""

    start: int
    end: int


@dataclass(frozen=True)
class Quantity(Written):
    digits: str
    unit: str


@dataclass(frozen=True)
class Date(Written):
    text: str


@dataclass(frozen=True)
class Text(Written):
    text: str


@dataclass(frozen=True)
class Clock(Written):
    text: str


@dataclass(frozen=True)
class Inapplicable(Written):
    pass


@dataclass(frozen=True)
class Name(Written):
    name: str
    this: bool = False


@dataclass(frozen=True)
class Arithmetic(Written):
    operator: str
    left: Syntax
    right: Syntax


@dataclass(frozen=True)
class Minus(Written):
    operand: Syntax


@dataclass(frozen=True)
class Comparison(Written):
    operator: str
    left: Syntax
    right: Syntax


@dataclass(frozen=True)
class OneOf(Written):
    subject: Syntax
    options: tuple[Syntax, ...]
    negated: bool


@dataclass(frozen=True)
class StatusTest(Written):
    subject: Syntax
    status: str
    negated: bool


@dataclass(frozen=True)
class BusinessDayTest(Written):
    subject: Syntax
    negated: bool


@dataclass(frozen=True)
class Not(Written):
    operand: Syntax


@dataclass(frozen=True)
class Logic(Written):
    operator: str
    operands: tuple[Syntax, ...]


@dataclass(frozen=True)
class Conditional(Written):
    condition: Syntax
    then: Syntax
    otherwise: Syntax


@dataclass(frozen=True)
class Otherwise(Written):
    first: Syntax
    fallback: Syntax


@dataclass(frozen=True)
class OnDay(Written):
    clock: Clock
    day: Syntax


@dataclass(frozen=True)
class At(Written):
    subject: Syntax
    bindings: tuple[tuple[Name, Syntax], ...]


@dataclass(frozen=True)
class Call(Written):
    """A function with the clauses that follow its arguments. An order is (formula, highest first)."""

    function: Name
    arguments: tuple[Syntax, ...]
    orders: tuple[tuple[Syntax, bool], ...] = ()
    over: Name | None = None
    listed: bool = False
    per: tuple[Name, ...] = ()
    between: tuple[Syntax, Syntax] | None = None
    during: Syntax | None = None
    so_far: bool = False
    where: Syntax | None = None

    @property
    def clauses(self) -> set[str]:
        used = {"lowest or highest": self.orders, "over": self.over, "per": self.per, "from": self.between}
        return {word for word, clause in (used | {"during": self.during, "where": self.where}).items() if clause}


Syntax: TypeAlias = (
    Quantity | Date | Text | Inapplicable | Name | Arithmetic | Minus | Comparison | OneOf | StatusTest | Not
    | Logic | Conditional | Otherwise | OnDay | At | Call | Clock | BusinessDayTest
)  # fmt: skip
