"""Checked expressions: the small core that every convenience of the language expands into.

An expression is always read at one row of one table. Nodes compare by meaning, not by where they were written.
docs/language.md defines what each one yields when an operand is unknown or not applicable.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, is_dataclass, replace
from enum import StrEnum
from typing import Any, TypeAlias, cast

from ..problems import Place
from .business_days import BusinessDays
from .clock import Period
from .values import Type, Value


@dataclass(frozen=True)
class Source:
    """Where a node was written: `text` begins at offset `start` of its formula.

    An `implied` node was added by the compiler, and its text describes it rather than quotes it.
    """

    place: Place
    text: str
    start: int = 0
    implied: bool = False


class Op(StrEnum):
    """Operations that need every operand. Numbers are in base units, so a duration is in hours."""

    ADD = "+"
    SUBTRACT = "-"
    MULTIPLY = "*"
    DIVIDE = "/"
    POWER = "^"  # (number, whole number); any other exponent is an error
    NEGATE = "negate"
    ABS = "abs"
    MIN = "min"  # two or more numbers, dates or instants
    MAX = "max"
    ROUND = "round"  # (number, step), half away from zero; a step of 0 is an error
    ROUND_DOWN = "round_down"  # (number, step), toward minus infinity
    ROUND_UP = "round_up"
    EQUAL = "="
    UNEQUAL = "!="
    LESS = "<"
    AT_MOST = "<="
    GREATER = ">"
    AT_LEAST = ">="
    NOT = "not"
    CALL = "call"  # (body), unchanged: where a named formula, a tier or a row of a lookup is used
    ARGUMENT = "argument"  # (value), unchanged: where such a body reads what was passed to it
    ADD_HOURS = "add_hours"  # (instant, duration), to the nearest microsecond
    ADD_DAYS = "add_days"  # (date, days), a part of a day rounding down
    HOURS_BETWEEN = "hours_between"  # (later, earlier)
    DAYS_BETWEEN = "days_between"  # (later, earlier)
    INTERVAL_OF = "interval_of"
    HOUR_OF = "hour_of"
    DAY_OF = "day_of"
    PERIOD_OF = "period_of"  # the month or the year that holds a date
    FIRST_DAY = "first_day"  # of a month or a year
    TIME_OF = "time_of"  # an instant's time on the clock, as a duration
    WEEKDAY_OF = "weekday_of"
    ADD_MONTHS = "add_months"  # (date, months), a part of a month rounding down
    ADD_BUSINESS_DAYS = "add_business_days"  # (date, business days), a part of a day rounding down
    IS_BUSINESS_DAY = "is_business_day"
    ON_DAY = "on_day"  # (date, clock time as a duration): see clock.on_day
    YEAR_OF = "year_of"  # of a date
    MONTH_OF = "month_of"
    DATE = "date"  # (year, month, day); no such date is an error
    HIGHEST_PRICE = "highest_price"  # (curve)
    HIGHEST_MW = "highest_mw"
    POINT_COUNT = "point_count"
    POINT_MW = "point_mw"  # (curve, n); point 0 is at 0 MW; no such point is not applicable
    POINT_PRICE = "point_price"  # (curve, n); no such point is not applicable
    PRICE_AT = "price_at"  # (curve, MW, sloped)
    MW_AT = "mw_at"  # (curve, price, sloped)
    COST_BETWEEN = "cost_between"  # (curve, from MW, to MW, sloped), in $/h


class Fold(StrEnum):
    SUM = "sum"
    COUNT = "count"  # the value is the literal 1
    AVERAGE = "average"
    MIN = "min"
    MAX = "max"
    ANY = "any"
    ALL = "all"
    PICK = "pick"  # the value at the first row in `order`


@dataclass(frozen=True)
class Node:
    type: Type = field(kw_only=True)
    source: Source = field(kw_only=True, compare=False, repr=False)


@dataclass(frozen=True)
class Literal(Node):
    """A constant. None is `not applicable`."""

    value: Value | None


@dataclass(frozen=True)
class Parameter(Node):
    """A named constant: `body` is its literal, or a choice among literals by operating day."""

    name: str
    body: Expression


@dataclass(frozen=True)
class Key(Node):
    """One of this row's own keys."""

    name: str


@dataclass(frozen=True)
class Column(Node):
    """A fact or a determination of this row."""

    table: str
    name: str


@dataclass(frozen=True)
class Lookup(Node):
    """A fact or a determination of the row of `table` that `keys` name, in the order of that table's keys.

    Where there is no such row, it is what a row with those keys and blank cells would have.
    """

    table: str
    name: str
    keys: tuple[Expression, ...]


@dataclass(frozen=True)
class Apply(Node):
    """`calendar` is what an operation on time consults. The evaluators pass it before the operands."""

    op: Op
    operands: tuple[Expression, ...]
    calendar: Period | BusinessDays | None = None


@dataclass(frozen=True)
class And(Node):
    operands: tuple[Expression, ...]


@dataclass(frozen=True)
class Or(Node):
    operands: tuple[Expression, ...]


@dataclass(frozen=True)
class If(Node):
    condition: Expression
    then: Expression
    otherwise: Expression


@dataclass(frozen=True)
class IsKnown(Node):
    """No for an unknown; yes for a value or not applicable. A conflict or an error passes through."""

    operand: Expression


@dataclass(frozen=True)
class IsApplicable(Node):
    """No for not applicable; yes for a value. Anything unsettled passes through."""

    operand: Expression


@dataclass(frozen=True)
class Outer(Node):
    """Inside an aggregate: `operand` read at the row that the aggregate is being worked out for."""

    operand: Expression


@dataclass(frozen=True)
class Match:
    """An inner row belongs to an outer row only where these two are equal. `key` names what they compute."""

    key: str
    outer: Expression
    inner: Expression


@dataclass(frozen=True)
class Stretch:
    """The test `start <= moment < end`, on instants."""

    start: Expression
    end: Expression
    moment: Expression


@dataclass(frozen=True)
class Order:
    by: Expression
    descending: bool = False


@dataclass(frozen=True)
class Aggregate(Node):
    """A fold over rows of `table`. `value`, `where` and `order` are read at those inner rows.

    window: the bounds are read at the outer row and the moment at the inner one.
    covering: the bounds are read at the inner row and the moment at the outer one. It acts as part of `where`.
    complete: two outer instants. Every period of the inner table between them counts: one that has no row takes
        part as a row of blank cells.
    nested: every inner row implies its outer row, so a row that does not exist has no inner rows.
    """

    fold: Fold
    table: str
    value: Expression
    where: Expression
    matches: tuple[Match, ...]
    order: tuple[Order, ...] = ()
    window: Stretch | None = None
    covering: Stretch | None = None
    complete: tuple[Expression, Expression] | None = None
    nested: bool = False


@dataclass(frozen=True)
class RunEdge(Node):
    """The instant at which this row's run of consecutive periods that meet `condition` starts, or ends.

    The periods are the rows of this row's table that share its other keys. Runs are cut where `within` begins.
    """

    table: str
    condition: Expression
    end: bool
    within: Period | None = None


@dataclass(frozen=True)
class Running(Node):
    """The sum of `value` up to and including this row, in `order` and then key order.

    It runs over the rows of this row's table that meet `where` and share its `groups`. A rank sums the literal 1.
    """

    table: str
    value: Expression
    where: Expression
    order: tuple[Order, ...]
    groups: tuple[Expression, ...]


Expression: TypeAlias = (
    Literal | Parameter | Key | Column | Lookup | Apply | And | Or | If | IsKnown | IsApplicable | Outer
    | Aggregate | RunEdge | Running
)  # fmt: skip


def children(node: Expression) -> list[Expression]:
    """The expressions directly inside a node. `__match_args__` names a dataclass's fields, apart from keyword ones."""
    if type(node) in (Column, Key, Literal):
        return []
    return _nodes_among([getattr(node, name) for name in node.__match_args__])


def _nodes_among(parts: Iterable[Any]) -> list[Expression]:
    found: list[Any] = []
    for part in parts:
        if isinstance(part, Node):
            found.append(part)
        elif type(part) is tuple:
            found += _nodes_among(part)
        elif type(part) in (Match, Stretch, Order):
            found += _nodes_among(getattr(part, name) for name in part.__match_args__)
    return found


def walk(node: Expression) -> Iterator[Expression]:
    """The node and everything inside it, parents first."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))


def as_written(node: Expression, depth: int = 0) -> Iterator[Expression]:
    """The parts that stand in the same text as the node: arguments too, but not the bodies of named formulas."""
    if not depth:
        yield node
    if (depth := depth + depth_step(node)) >= 0:
        for child in children(node):
            yield from as_written(child, depth)


def depth_step(node: Expression) -> int:
    """1 where the node leads into a named formula's text, and -1 where it leads back to the caller's."""
    return (node.op is Op.CALL) - (node.op is Op.ARGUMENT) if isinstance(node, Apply) else 0


def with_children(node: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """A copy of the node with `change` applied to each expression directly inside it."""

    def changed(part: Any) -> Any:
        if isinstance(part, Node):
            return change(part)  # type: ignore[arg-type]
        if type(part) is tuple:
            return tuple(changed(item) for item in part)
        return rebuilt(part) if is_dataclass(part) else part

    def rebuilt(holder: Any) -> Any:
        return replace(holder, **{name: changed(getattr(holder, name)) for name in holder.__match_args__})

    return cast(Expression, rebuilt(node))


def is_reference(key: Expression) -> bool:
    """Whether a key is found through a fact, and so may be blank."""
    return any(isinstance(node, Column | Lookup) for node in walk(key))


def reads_outer_row(node: Expression) -> bool:
    """Whether an expression inside an aggregate reads that aggregate's outer row."""
    if isinstance(node, Aggregate | RunEdge | Running):
        return False
    return isinstance(node, Outer) or any(reads_outer_row(child) for child in children(node))
