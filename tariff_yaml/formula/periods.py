"""Expressions for the edges of periods and of runs."""

from __future__ import annotations

from dataclasses import replace
from datetime import timedelta
from fractions import Fraction

from ..declarations.names import Scope
from ..declarations.row_context import first_day
from ..model.calendar import Calendar
from ..model.clock import Period
from ..model.expressions import Apply, Expression, Literal, Op, RunEdge, Source, children, with_children
from ..model.values import INSTANT, NUMBER, YES_NO, Kind, Type
from ..source.syntax import Call, Syntax
from .checker import Checker
from .typing_rules import DURATION, WHOLE_DAYS

_CONSULTS = {Op.INTERVAL_OF: "interval", Op.HOUR_OF: "hour", Op.DAY_OF: "day", Op.ON_DAY: "day", Op.TIME_OF: "day"}


def on_calendar(node: Expression, calendar: Calendar) -> Expression:
    """The formula with its times in the folder's zone, and each operation on time told what to consult."""
    done: dict[int, Expression] = {}

    def placed(part: Expression) -> Expression:
        if id(part) not in done:
            inner = children(part)
            found = with_children(part, placed) if any(placed(it) is not it for it in inner) else part
            if isinstance(found, Apply) and found.calendar is None and found.op in _CONSULTS:
                found = replace(found, calendar=calendar.periods[_CONSULTS[found.op]])
            type = found.type.in_zone(calendar.zone)
            done[id(part)] = found if type is found.type else replace(found, type=type)
        return done[id(part)]

    return placed(node)


def shifted(key: Expression, period: Period, steps: int) -> Expression:
    """The period so many after this one."""
    source = replace(key.source, implied=True)

    def moved(op: Op, start: Expression, by: Fraction | int, unit: Type) -> Expression:
        return Apply(op, (start, Literal(Fraction(by), type=unit, source=source)), type=start.type, source=source)

    if period.step:
        return moved(Op.ADD_HOURS, key, _hours(period.step) * steps, DURATION)
    if period.months == 1:
        later = moved(Op.ADD_MONTHS, first_day(key), steps, NUMBER)
        return Apply(Op.PERIOD_OF, (later,), period, type=key.type, source=source)
    return moved(Op.ADD, key, steps, NUMBER) if period.months else moved(Op.ADD_DAYS, key, steps, WHOLE_DAYS)


def beginning(key: Expression) -> Expression:
    """The first instant of a date or of a declared period. An instant is its own."""
    if key.type.kind is Kind.INSTANT:
        return key
    source, period = replace(key.source, implied=True), key.type.period
    time = Literal(_hours(period.begins) if period else Fraction(0), type=DURATION, source=source)
    return Apply(Op.ON_DAY, (first_day(key), time), period, type=INSTANT, source=source)


def bounds(key: Expression, period: Period) -> tuple[Expression, Expression]:
    return beginning(key), beginning(shifted(key, period, 1))


def _hours(length: timedelta) -> Fraction:
    return Fraction(length // timedelta(minutes=1), 60)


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
    cuts = {name: it for name, it in table.calendar.periods.items() if not it.step and name in scope.context.keys}
    if call.per and (call.per[1:] or call.per[0].name not in cuts):
        message = f"a run can start again only {' or '.join(f'`per {name}`' for name in cuts)}"
        raise checker.error(call.per[0], message, "It already keeps to the row's other keys.")
    within = cuts[call.per[0].name] if call.per else None
    holds = checker.typed(condition, scope, YES_NO)

    def edge(word: str) -> Expression:
        source = Source(checker.source(call).place, f"{word} of the run where {holds.source.text}", implied=True)
        return RunEdge(table.name, holds, word == "end", within, type=INSTANT, source=source)

    return edge("start"), edge("end")
