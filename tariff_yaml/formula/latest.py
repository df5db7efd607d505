"""`latest_before`: a pick among the rows that exist and came earlier than this one."""

from __future__ import annotations

from dataclasses import replace
from datetime import UTC, datetime

from ..declarations.names import Scope
from ..declarations.row_context import RowContext
from ..model.expressions import Aggregate, Expression, Fold, If, Literal, Match, Order, Stretch
from ..model.values import INSTANT, YES_NO, Kind
from ..source.syntax import Call
from .aggregates import ranged_over, shared_keys
from .checker import Checker
from .periods import beginning

_LONG_AGO = datetime(1, 1, 3, tzinfo=UTC)


def check_latest(checker: Checker, call: Call, scope: Scope) -> Expression:
    outer = scope.context
    inner = ranged_over(checker, call, outer)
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
    where = checker.typed(call.where, inside, YES_NO) if call.where else every
    pick = Aggregate(
        Fold.PICK, inner.table.name, value, where, matches, (Order(moment, descending=True),), window,
        type=value.type, source=source,
    )  # fmt: skip
    some = replace(
        pick, fold=Fold.ANY, value=every, order=(), type=YES_NO, source=checker.implied(call, "there is such a row")
    )
    return If(some, pick, Literal(None, type=value.type, source=source), type=value.type, source=checker.source(call))


def _time_key(context: RowContext) -> str | None:
    """The table's one instant or date that is no period, or else its period."""
    times = [key.name for key in context.table.keys if key.type.kind in (Kind.INSTANT, Kind.DATE) and not key.period]
    return times[0] if len(times) == 1 else context.time_key
