"""Expressions for the edges of periods and of runs."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from ..declarations.names import Scope
from ..model.expressions import Apply, Expression, Literal, Op, RunEdge, Source
from ..model.values import DATE, INSTANT, YES_NO, Period
from ..source.syntax import Call, Syntax
from .checker import Checker
from .typing_rules import DURATION, WHOLE_DAYS

_HOURS = {Period.INTERVAL: Fraction(1, 12), Period.HOUR: Fraction(1)}


def shifted(key: Expression, period: Period, steps: int) -> Expression:
    """The period so many after this one."""
    source = replace(key.source, implied=True)
    if period is Period.DAY:
        return Apply(
            Op.ADD_DAYS, (key, Literal(Fraction(steps), type=WHOLE_DAYS, source=source)), type=DATE, source=source
        )
    length = Literal(_HOURS[period] * steps, type=DURATION, source=source)
    return Apply(Op.ADD_HOURS, (key, length), type=INSTANT, source=source)


def beginning(key: Expression) -> Expression:
    """A date's first instant. An instant is its own."""
    if key.type != DATE:
        return key
    source = replace(key.source, implied=True)
    return Apply(Op.ON_DAY, (key, Literal(Fraction(0), type=DURATION, source=source)), type=INSTANT, source=source)


def bounds(key: Expression, period: Period) -> tuple[Expression, Expression]:
    return beginning(key), beginning(shifted(key, period, 1))


def own_row(checker: Checker, call: Call, scope: Scope) -> Scope:
    """Runs, ranks and shares look along the table from a real row, so they cannot follow `at` or read `this`."""
    if scope.context.moved:
        hint = "Make it a determination of its own, and use that name here."
        raise checker.error(call, f"{call.function.name} cannot be read at another row", hint)
    return Scope(scope.context)


def run_edges(checker: Checker, call: Call, condition: Syntax, scope: Scope) -> tuple[Expression, Expression]:
    scope = own_row(checker, call, scope)
    table = scope.context.table
    if table.period is None:
        raise checker.error(
            call, f"{table.name} has no periods to make a run of", "Use a table of intervals, hours or days."
        )
    if [key.name for key in call.per] not in ([], ["day"]):
        raise checker.error(
            call.per[0], "a run can start again only `per day`", "It already keeps to the row's other keys."
        )
    holds = checker.typed(condition, scope, YES_NO)

    def edge(word: str) -> Expression:
        source = Source(checker.source(call).place, f"{word} of the run where {holds.source.text}", implied=True)
        return RunEdge(table.name, holds, word == "end", bool(call.per), type=INSTANT, source=source)

    return edge("start"), edge("end")
