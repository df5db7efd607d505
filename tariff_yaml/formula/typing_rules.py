"""Which types go together, and the type of each operator's result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ..declarations.row_context import first_day
from ..model.expressions import Apply, Expression, If, Literal, Op, Source
from ..model.units import BUSINESS_DAYS, DAYS, HOURS, MONTHS, PLAIN, Unit
from ..model.values import DATE, INSTANT, NUMBER, TEXT, Kind, Type

DURATION = Type(Kind.NUMBER, HOURS)
WHOLE_DAYS = Type(Kind.NUMBER, DAYS)
ORDERED = (Kind.NUMBER, Kind.DATE, Kind.INSTANT)
_STEPS: dict[object, tuple[Op, int]] = {
    DAYS.powers: (Op.ADD_DAYS, 1),
    BUSINESS_DAYS.powers: (Op.ADD_BUSINESS_DAYS, 1),
    MONTHS.powers: (Op.ADD_MONTHS, 1),
    # These are a rule set's own measures.
    **{((name, 1),): (Op.ADD_MONTHS, 12 if "year" in name else 1) for name in ("month", "months", "year", "years")},
}
_WORDS = (Kind.TEXT, Kind.CHOICE)


def in_base_units(type: Type) -> Type:
    return replace(type, unit=Unit(type.unit.powers))


def looseness(node: Expression) -> int:
    """2 for `not applicable`, which fits any type; 1 for a bare 0, which fits any unit; otherwise 0."""
    match node:
        case Literal(value=None):
            return 2
        case Literal(value=0) if node.type == NUMBER:
            return 1
        case Apply(op=Op.CALL | Op.ARGUMENT):
            return looseness(node.operands[0])
        case If(then=then, otherwise=otherwise):
            return min(looseness(then), looseness(otherwise))
    return 0


def fitted(node: Expression, type: Type) -> Expression | None:
    """The node as a value of that type, if it can be one."""
    if node.type == type or (type.kind is Kind.TEXT and node.type.kind in _WORDS):
        return node
    if type == DATE and first_day(node).type == DATE:
        return first_day(node)
    if type.kind is Kind.CHOICE and node.type.kind is Kind.CHOICE and set(node.type.choices) <= set(type.choices):
        return node
    if isinstance(node, Apply) and node.op in (Op.CALL, Op.ARGUMENT):
        inner = fitted(node.operands[0], type)
        return inner and replace(node, operands=(inner,), type=type)
    if isinstance(node, If):
        then, otherwise = fitted(node.then, type), fitted(node.otherwise, type)
        return replace(node, then=then, otherwise=otherwise, type=type) if then and otherwise else None
    fits = looseness(node) >= (1 if type.kind is Kind.NUMBER else 2)
    return replace(node, type=type) if fits or (isinstance(node, Literal) and node.value in type.choices) else None


def common_type(nodes: Sequence[Expression]) -> Type:
    """The type that the nodes should share: that of the first whose type is most definite."""
    type = min(nodes, key=looseness).type
    if type.kind in _WORDS and not all(fitted(node, type) for node in nodes):
        literals = any(isinstance(node, Literal) for node in nodes)
        return type if literals and type.kind is Kind.CHOICE else TEXT
    return type


def arithmetic(operator: str, left: Expression, right: Expression, source: Source) -> Expression | None:
    """`left operator right`, or None where the types do not allow it."""

    def made(op: Op, type: Type, *operands: Expression) -> Expression:
        return Apply(op, operands, type=type, source=source)

    if operator == "+" and _step(left) and not _step(right):
        left, right = (right, left) if first_day(right).type == DATE else (left, right)
    if operator in "+-" and first_day(left).type == DATE and (step := _step(right)):
        return _later(left, *step, right, operator == "-", source)
    if operator == "-" and DATE in (left.type, right.type):
        left, right = first_day(left), first_day(right)
    kinds = left.type.kind, right.type.kind
    if kinds == (Kind.NUMBER, Kind.NUMBER):
        if operator in "*/":
            unit = left.type.unit * right.type.unit if operator == "*" else left.type.unit / right.type.unit
            return made(Op(operator), Type(Kind.NUMBER, unit), left, right)
        type = replace(common_type([left, right]), period=None, clock=False)
        first, second = fitted(left, type), fitted(right, type)
        alike = str(left.type) == str(right.type)
        return made(Op(operator), type if alike else in_base_units(type), first, second) if first and second else None
    if operator == "+" and left.type.kind is Kind.NUMBER:
        left, right = right, left
    for moment, length, add, between in (
        (INSTANT, DURATION, Op.ADD_HOURS, Op.HOURS_BETWEEN),
        (DATE, WHOLE_DAYS, Op.ADD_DAYS, Op.DAYS_BETWEEN),
    ):
        if left.type == moment == right.type and operator == "-":
            return made(between, length, left, right)
        if left.type == moment and operator in "+-" and (amount := fitted(right, length)):
            backward = Apply(Op.NEGATE, (amount,), type=length, source=replace(source, implied=True))
            return made(add, left.type, left, amount if operator == "+" else backward)
    return None


def _step(length: Expression) -> tuple[Op, int] | None:
    """What adds this length to a date, and how many of that operation's steps its unit is."""
    return _STEPS.get(length.type.unit.powers)


def _later(day: Expression, op: Op, size: int, length: Expression, backward: bool, source: Source) -> Expression:
    """A gas day stays one. So does a month that is moved by months; otherwise a month stands for its first day."""
    implied, period = replace(source, implied=True), day.type.period
    if size != 1:
        factor = Literal(Fraction(size), type=NUMBER, source=implied)
        length = Apply(Op.MULTIPLY, (length, factor), type=Type(Kind.NUMBER, MONTHS), source=implied)
    if backward:
        length = Apply(Op.NEGATE, (length,), type=length.type, source=implied)
    later = Apply(op, (first_day(day), length), type=first_day(day).type, source=source)
    if period and period.months and op is Op.ADD_MONTHS:
        return Apply(Op.PERIOD_OF, (replace(later, source=implied),), period, type=day.type, source=source)
    return later


def describe(type: Type) -> str:
    if type.period:
        return f"a {type.period}"
    if type.kind is Kind.NUMBER:
        return "a plain number" if type.unit == PLAIN else str(type)
    return {Kind.DATE: "a date", Kind.INSTANT: "an instant", Kind.CURVE: "a curve"}.get(type.kind, str(type))
