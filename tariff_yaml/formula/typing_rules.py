"""Which types go together, and the type of each operator's result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..model.expressions import Apply, Expression, If, Literal, Op, Source
from ..model.units import DAYS, HOURS, PLAIN, Unit
from ..model.values import DATE, INSTANT, NUMBER, TEXT, Kind, Type

DURATION = Type(Kind.NUMBER, HOURS)
WHOLE_DAYS = Type(Kind.NUMBER, DAYS)
ORDERED = (Kind.NUMBER, Kind.DATE, Kind.INSTANT)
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
        case If(then=then, otherwise=otherwise):
            return min(looseness(then), looseness(otherwise))
    return 0


def fitted(node: Expression, type: Type) -> Expression | None:
    """The node as a value of that type, if it can be one."""
    if node.type == type or (type.kind is Kind.TEXT and node.type.kind in _WORDS):
        return node
    if type.kind is Kind.CHOICE and node.type.kind is Kind.CHOICE and set(node.type.choices) <= set(type.choices):
        return node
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

    kinds = left.type.kind, right.type.kind
    if kinds == (Kind.NUMBER, Kind.NUMBER):
        if operator in "*/":
            unit = left.type.unit * right.type.unit if operator == "*" else left.type.unit / right.type.unit
            return made(Op(operator), Type(Kind.NUMBER, unit), left, right)
        type = common_type([left, right])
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
            return made(add, moment, left, amount if operator == "+" else backward)
    return None


def describe(type: Type) -> str:
    if type.kind is Kind.NUMBER:
        return "a plain number" if type.unit == PLAIN else str(type)
    return {Kind.DATE: "a date", Kind.INSTANT: "an instant", Kind.CURVE: "a curve"}.get(type.kind, str(type))
