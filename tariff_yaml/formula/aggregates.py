"""Aggregates: which rows of another table a row ranges over. Nobody writes the join."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from fractions import Fraction

from ..declarations.calendar import declaration_hint
from ..declarations.names import Scope
from ..declarations.row_context import RowContext, period_holding
from ..declarations.tables import find_table
from ..model.expressions import (
    Aggregate,
    And,
    Apply,
    Expression,
    Fold,
    If,
    Literal,
    Match,
    Op,
    Order,
    Outer,
    Stretch,
    reads_outer_row,
)
from ..model.program import Table
from ..model.values import INSTANT, NUMBER, YES_NO, Kind
from ..problems import did_you_mean
from ..source import syntax
from ..source.documents import stand_in
from ..source.rule_files import AlreadyReported
from ..source.syntax import Call
from .checker import Checker
from .periods import beginning, bounds, run_edges
from .typing_rules import ORDERED, describe

FOLDS = {fold.value: fold for fold in Fold if fold is not Fold.PICK} | {"value": Fold.PICK}
_FORMS = {
    "sum": "sum(X over TABLE), or A + B",
    "count": "count(over TABLE where CONDITION)",
    "value": "value(X at lowest Y over TABLE)",
}
_LONG_AGO = datetime(1, 1, 3, tzinfo=UTC)


def check_aggregate(checker: Checker, call: Call, scope: Scope) -> Expression:
    name, names = call.function.name, checker.names
    fold = FOLDS[name]
    counts = {Fold.COUNT: (0,), Fold.ANY: (0, 1)}.get(fold, (1,))
    if call.over is None or len(call.arguments) not in counts or bool(call.orders) != (fold is Fold.PICK):
        raise checker.misused(call, f"Write {_FORMS.get(name, f'{name}(X over TABLE)')}.")
    outer, inner = scope.context, _ranged_over(checker, call, scope.context)
    inside = Scope(inner, outer)
    window, covering = _timing(checker, call, outer, inner)
    matches = _matches(checker, call, outer, inner, timed=bool(window or covering))
    value = _value(checker, call, fold, inside)
    where = checker.where(call, inside)
    further = [it for it in matches if it.key not in (*inner.table.key_names, *inner.calendar.periods)]
    own = tuple(it for it in matches if it not in further)
    if further and not (call.listed or covering) and _complete(inner, own, window):
        # The inner table's own keys already say which periods there are, so a shared reference only narrows them.
        tests = [_same_key(checker, call, it) for it in further] + ([where] if call.where else [])
        matches, where = own, And(tuple(tests), type=YES_NO, source=tests[0].source)
    return Aggregate(
        fold,
        inner.table.name,
        value,
        where,
        matches,
        check_orders(checker, call, inside),
        window,
        covering,
        complete=None if call.listed or covering else _complete(inner, matches, window),
        nested=not (window or covering) and _nested(outer, inner, matches, names.tables[inner.table.name]),
        type=value.type,
        source=checker.source(call),
    )


def check_latest(checker: Checker, call: Call, scope: Scope) -> Expression:
    """`latest_before`: a pick among the rows that exist and came earlier than this one."""
    outer = scope.context
    inner = _ranged_over(checker, call, outer)
    time, own_time = _time_key(inner), _time_key(outer)
    own_time = time if time in outer.table.key_names else own_time
    if time is None or own_time is None:
        table = (outer if time else inner).table.name
        raise checker.error(
            call, f"the rows of {table} have no order in time", "Write value(X at highest Y over TABLE)."
        )
    # A period is shared like any other key only where an instant orders the rows within it.
    shared = (name for name in inner.table.key_names if name in outer.keys and name != time)
    matches = shared_keys(checker, call.per, outer, inner) or tuple(
        Match(name, outer.keys[name], inner.keys[name]) for name in shared
    )
    inside, source, yes = Scope(inner, outer), checker.implied(call), checker.implied(call, "yes")
    value, every = checker.check(call.arguments[0], inside), Literal(True, type=YES_NO, source=yes)
    moment = beginning(inner.keys[time])
    if moment.type != inner.keys[time].type:
        moment = replace(moment, source=checker.implied(call, f"the start of {time}"))
    window = Stretch(Literal(_LONG_AGO, type=INSTANT, source=source), beginning(outer.keys[own_time]), moment)
    where = checker.where(call, inside)
    pick = Aggregate(
        Fold.PICK,
        inner.table.name,
        value,
        where,
        matches,
        (Order(moment, descending=True),),
        window,
        type=value.type,
        source=source,
    )
    some = replace(
        pick, fold=Fold.ANY, value=every, order=(), type=YES_NO, source=checker.implied(call, "there is such a row")
    )
    return If(some, pick, Literal(None, type=value.type, source=source), type=value.type, source=checker.source(call))


def _time_key(context: RowContext) -> str | None:
    """The table's one instant or date that is no period, or else its period."""
    times = [key.name for key in context.table.keys if key.type.kind in (Kind.INSTANT, Kind.DATE) and not key.period]
    return times[0] if len(times) == 1 else context.time_key


def _same_key(checker: Checker, call: Call, match: Match) -> Expression:
    source = checker.implied(call, f"it has this {match.key}")
    this = Outer(match.outer, type=match.outer.type, source=source)
    return Apply(Op.EQUAL, (match.inner, this), type=YES_NO, source=source)


def _ranged_over(checker: Checker, call: Call, outer: RowContext) -> RowContext:
    """A row of the table after `over`, or else of this row's table."""
    names = checker.names
    table = outer.table
    if call.over:
        table = find_table(stand_in(call.over.name, checker.source(call.over)), names.tables, names.report)
    if any(reads_outer_row(key) for key in outer.moved.values()):
        message = f"{call.function.name} cannot be read at another row here"
        raise checker.error(call, message, "Make it a determination of its own.")
    return names.contexts[table.name]


def check_orders(checker: Checker, call: Call, scope: Scope) -> tuple[Order, ...]:
    orders = tuple(Order(checker.check(by, scope), descending) for by, descending in call.orders)
    if any(order.by.type.kind is Kind.CURVE for order in orders):
        raise checker.error(call, "curves have no order", "Order them by highest_price(curve), for one.")
    return orders


def shared_keys(
    checker: Checker, per: Sequence[syntax.Name], outer: RowContext, inner: RowContext
) -> tuple[Match, ...]:
    for key in per:
        for context in (outer, inner):
            if key.name not in context.keys:
                hint = f"It has: {', '.join(context.keys)}."
                raise checker.error(key, f"a row of {context.table.name} has no {key.name}", hint)
    return tuple(Match(name, outer.keys[name], inner.keys[name]) for name in dict.fromkeys(key.name for key in per))


def _value(checker: Checker, call: Call, fold: Fold, inside: Scope) -> Expression:
    if not call.arguments:
        one, type = (Fraction(1), NUMBER) if fold is Fold.COUNT else (True, YES_NO)
        return Literal(one, type=type, source=checker.implied(call, "each row"))
    if fold in (Fold.ANY, Fold.ALL):
        return checker.typed(call.arguments[0], inside, YES_NO)
    if fold in (Fold.SUM, Fold.AVERAGE):
        return checker.number(call.arguments[0], inside)
    value = checker.check(call.arguments[0], inside)
    if fold is not Fold.PICK and value.type.kind not in ORDERED:
        raise checker.error(
            call.arguments[0], f"{describe(value.type)} has no order", "Use a number, a date or an instant."
        )
    return value


def _matches(checker: Checker, call: Call, outer: RowContext, inner: RowContext, timed: bool) -> tuple[Match, ...]:
    if call.per:
        return shared_keys(checker, call.per, outer, inner)
    here, there = outer.table.name, inner.table.name
    own = dict.fromkeys([*outer.table.key_names, *outer.moved, *inner.table.key_names])
    in_time = {*outer.calendar.periods, *([inner.time_key] if timed else [])}
    shared = [name for name in own if name in outer.keys and name in inner.keys and name not in in_time]
    matches = [Match(name, outer.keys[name], inner.keys[name]) for name in shared]
    if timed:
        return tuple(matches)
    if outer.period and inner.moment is not None:
        period = inner.period if inner.period and outer.period.within(inner.period) else outer.period
        if inner.period and period not in inner.keys:
            message = f"a {inner.period} may lie partly in one {period} and partly in another"
            raise checker.error(call, message, f"Add `during {period}` to take those that begin in it.")
        held = inner.keys.get(period) or period_holding(inner.moment, period, inner.calendar)
        matches.append(Match(str(period), outer.keys[period], held))
    elif outer.moment is not None and inner.period == "interval":
        raise checker.error(call, f"which {there} does a row of {here} have?", "Add `during SPAN` or `from … until …`.")
    elif outer.moment is not None and inner.period:
        matches.append(Match(str(inner.period), outer.keys[inner.period], inner.keys[inner.period]))
    if here == there and not outer.moved:
        raise checker.error(call, f"a row of {here} shares all its keys only with itself", "Add `per KEY` or `during`.")
    return tuple(matches)


def _timing(
    checker: Checker, call: Call, outer: RowContext, inner: RowContext
) -> tuple[Stretch | None, Stretch | None]:
    """The window of inner periods, or else the inner span that must cover this row."""
    during, scope, periods = call.during, Scope(outer), outer.calendar.periods
    match during:
        case None if call.between:
            start, end = (checker.typed(bound, scope, INSTANT) for bound in call.between)
        case None:
            return None, None
        case syntax.Name(name=name) if name in periods:
            start, end = bounds(checker.check(during, scope), periods[name])
        case Call(function=syntax.Name(name="run"), arguments=[condition]) if during.clauses <= {"per"}:
            start, end = run_edges(checker, during, condition, scope)
        case syntax.Name(name=name) if name in checker.names.definitions.spans:
            if ends := _span(checker, during, outer):
                start, end = ends
            elif (ends := _span(checker, during, inner)) and outer.moment is not None and not call.so_far:
                return None, Stretch(*ends, beginning(outer.moment))
            else:
                hint = "One of the two tables must have the span, and the other must have periods."
                raise checker.error(during, f"{name} does not link {outer.table.name} with {inner.table.name}", hint)
        case _:
            text, definitions = checker.source(during).text, checker.names.definitions
            otherwise = f"Write {', '.join([*periods][1:])}, run(CONDITION) or the name of a span."
            hint = declaration_hint(text) or did_you_mean(text, definitions.spans, otherwise)
            raise checker.names.undefined(text, f"{text} is not a span", checker.source(during).place, hint)
    if call.so_far:
        if outer.period is None:
            raise checker.error(call, f"a row of {outer.table.name} is not a period", "Leave out `so far`.")
        this_end = bounds(outer.keys[outer.period], outer.period)[1]
        narrows = isinstance(during, syntax.Name) and during.name not in periods
        end = _extreme(Op.MIN, end, this_end) if narrows else this_end
    if inner.moment is None:
        raise checker.error(call, f"the rows of {inner.table.name} have no time", "Use `where` to choose among them.")
    return Stretch(start, end, beginning(inner.moment)), None


def _span(checker: Checker, name: syntax.Name, context: RowContext) -> tuple[Expression, Expression] | None:
    names = checker.names
    fields = names.definitions.spans[name.name].fields
    if fields["for_each"] not in names.tables:
        raise AlreadyReported
    if not context.sees(names.tables[fields["for_each"]]):
        return None
    start, end = (
        names.seen_from(context, str(fields[edge]), checker.implied(name, str(fields[edge])))
        for edge in ("from", "until")
    )
    if start is None or end is None or not start.type == end.type == INSTANT:
        raise AlreadyReported
    return start, end


def _complete(
    inner: RowContext, matches: Sequence[Match], window: Stretch | None
) -> tuple[Expression, Expression] | None:
    """Where only the period tells the inner rows apart, each period in range counts whether listed or not."""
    period, matched = inner.period, {match.key for match in matches}
    periods = inner.calendar.periods
    if period is None or matched - {*periods} != set(inner.table.key_names) - {period}:
        return None
    edges = [bounds(match.outer, periods[match.key]) for match in matches if match.key in periods]
    edges += [(window.start, window.end)] if window else []
    if not edges:
        return None
    start, end = edges[0]
    for other_start, other_end in edges[1:]:
        start, end = _extreme(Op.MAX, start, other_start), _extreme(Op.MIN, end, other_end)
    return start, end


def _nested(outer: RowContext, inner: RowContext, matches: Sequence[Match], rows: Table) -> bool:
    """Whether every inner row implies its outer row. `rows` is the inner table, with its combinations."""
    table = outer.table
    if rows.points_of and rows.points_of.table == table.name:
        return False  # A blank curve has a point.
    if any(table.name not in combination.tables for combination in rows.combinations):
        return False
    own_keys = [Match(name, outer.keys[name], inner.keys[name]) for name in table.key_names if name in inner.keys]
    return not outer.moved and not table.points_of and inner.sees(table) and all(match in matches for match in own_keys)


def _extreme(op: Op, first: Expression, second: Expression) -> Expression:
    return Apply(op, (first, second), type=INSTANT, source=replace(first.source, implied=True))
