"""Neighbouring periods, runs, ranks and shares, each expanded into the core expressions."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from ..declarations.names import Scope
from ..declarations.row_context import period_holding
from ..model.expressions import Aggregate, Apply, Expression, Fold, If, Literal, Op, Order, Running
from ..model.values import DATE, NUMBER, YES_NO, Kind, Type
from ..source import syntax
from ..source.syntax import Call
from .aggregates import check_latest, check_orders, shared_keys
from .checker import Checker
from .periods import bounds, own_row, run_edges, shifted
from .typing_rules import DURATION, in_base_units

_ORDERING = {"lowest or highest", "per", "where"}
_RUN = "the unbroken run in which {}"

# How many arguments each takes, which clauses, how it is written, and the rulebook's words for it.
FORMS: dict[str, tuple[int, set[str], str, str]] = {
    "start_of": (1, set(), "start_of(day)", "the start of {}"),
    "end_of": (1, set(), "end_of(hour)", "the end of {}"),
    "previous": (1, set(), "previous(X)", "{} in the period before"),
    "next": (1, set(), "next(X)", "{} in the period after"),
    "run_start": (1, {"per"}, "run_start(CONDITION)", f"the start of {_RUN}"),
    "run_end": (1, {"per"}, "run_end(CONDITION)", f"the end of {_RUN}"),
    "run_length": (1, {"per"}, "run_length(CONDITION)", f"the length of {_RUN}"),
    "before_run": (2, {"per"}, "before_run(X, CONDITION)", f"{{}} just before {_RUN}"),
    "after_run": (2, {"per"}, "after_run(X, CONDITION)", f"{{}} just after {_RUN}"),
    "latest_before": (1, {"over", "per", "where"}, "latest_before(X where CONDITION)", "{} at the latest earlier row"),
    "rank": (0, _ORDERING, "rank(by lowest X per KEY)", "the rank"),
    "running_sum": (1, _ORDERING, "running_sum(X by lowest Y per KEY)", "the running sum of {}"),
    "share": (
        3,
        {"per"},
        "share(TOTAL, WEIGHT, 0.01 $ per KEY)",
        "this row's share of {}, in proportion to {}, in steps of {}",
    ),
}
WORDS = {name: form[-1] for name, form in FORMS.items()} | {"run": _RUN}


def check_sequence(checker: Checker, call: Call, scope: Scope) -> Expression:
    name, source = call.function.name, checker.source(call)
    count, clauses, form, _ = FORMS[name]
    if len(call.arguments) != count or not call.clauses <= clauses or (clauses == _ORDERING and not call.orders):
        raise checker.misused(call, f"Write {form}.")
    match name:
        case "start_of" | "end_of":
            return replace(_edge_of_period(checker, call, scope), source=source)
        case "rank" | "running_sum":
            return _running(checker, call, own_row(checker, call, scope))
        case "latest_before":
            return check_latest(checker, call, scope)
        case "share":
            return _share(checker, call, own_row(checker, call, scope))
    period = scope.context.period
    if period is None:
        hint = "Use it for a table of intervals, hours or days."
        raise checker.error(call, f"a row of {scope.context.table.name} is not a period", hint)
    if name in ("previous", "next"):
        neighbour = shifted(scope.context.keys[period], period, 1 if name == "next" else -1)
        return checker.elsewhere(call.arguments[0], scope, {str(period): neighbour}, source)
    start, end = run_edges(checker, call, call.arguments[-1], scope)
    if name == "run_length":
        return Apply(Op.HOURS_BETWEEN, (end, start), type=DURATION, source=source)
    if name in ("run_start", "run_end"):
        return replace(end if name == "run_end" else start, source=source)
    edge = end if name == "after_run" else start
    key = edge if period.step else period_holding(edge, period, scope.context.calendar)
    neighbour = key if name == "after_run" else shifted(key, period, -1)
    return checker.elsewhere(call.arguments[0], scope, {str(period): neighbour}, source)


def _edge_of_period(checker: Checker, call: Call, scope: Scope) -> Expression:
    argument, calendar = call.arguments[0], scope.context.calendar
    key = checker.check(argument, scope)
    period = calendar.periods.get(argument.name) if isinstance(argument, syntax.Name) else None
    if (period := period or key.type.period) is None:
        key, period = checker.typed(argument, scope, DATE), calendar.day
    return bounds(key, period)[call.function.name == "end_of"]


def _running(checker: Checker, call: Call, scope: Scope) -> Expression:
    one = Literal(Fraction(1), type=NUMBER, source=checker.implied(call, "each row"))
    value = checker.number(call.arguments[0], scope) if call.arguments else one
    return Running(
        scope.context.table.name,
        value,
        checker.where(call, scope),
        check_orders(checker, call, scope),
        tuple(match.outer for match in shared_keys(checker, call.per, scope.context, scope.context)),
        type=value.type,
        source=checker.source(call),
    )


def _share(checker: Checker, call: Call, scope: Scope) -> Expression:
    """Largest remainder. Everything is kept multiplied by the whole weight, so that only one quotient is needed."""
    total, weight, step = (checker.number(argument, scope) for argument in call.arguments)
    type, (total, step) = checker.agree(call, "mix {0} with {1}", [total, step])
    table, matches = scope.context.table.name, shared_keys(checker, call.per, scope.context, scope.context)
    source = checker.implied(call)
    everything, one = Literal(True, type=YES_NO, source=source), Literal(Fraction(1), type=NUMBER, source=source)

    def apply(op: Op, type: Type, *operands: Expression) -> Expression:
        return Apply(op, operands, type=type, source=source)

    def added_up(value: Expression, text: str) -> Expression:
        return Aggregate(
            Fold.SUM, table, value, everything, matches, type=value.type, source=checker.implied(call, text)
        )

    zero = Literal(Fraction(0), type=type, source=source)
    if not (isinstance(step, Literal) and isinstance(step.value, Fraction) and step.value > 0):
        step = apply(Op.MAX, type, step, zero)  # A step below zero is an error, as one of zero is.
    whole_weight = added_up(weight, f"sum of {weight.source.text}")
    rounded_total = apply(Op.ROUND, type, total, step)
    weighted_type = Type(Kind.NUMBER, type.unit * weight.type.unit)
    weighted = apply(Op.MULTIPLY, weighted_type, rounded_total, weight)
    at_least = apply(Op.ROUND_DOWN, type, apply(Op.DIVIDE, in_base_units(type), weighted, whole_weight), step)
    at_least = replace(at_least, source=checker.implied(call, "the share rounded down"))
    remainder = apply(Op.SUBTRACT, weighted_type, weighted, apply(Op.MULTIPLY, weighted_type, at_least, whole_weight))
    remainder = apply(Op.ABS, weighted_type, remainder)  # It has the sign of the whole weight.
    remainder = replace(remainder, source=checker.implied(call, "its remainder × the sum of the weights"))
    groups = tuple(match.outer for match in matches)
    ranked = checker.implied(call, "rank by largest remainder")
    rank = Running(table, one, everything, (Order(remainder, descending=True),), groups, type=NUMBER, source=ranked)
    left_over = apply(Op.SUBTRACT, type, rounded_total, added_up(at_least, "sum of the shares rounded down"))
    gets_a_step = apply(Op.AT_MOST, YES_NO, apply(Op.MULTIPLY, type, rank, step), left_over)
    extra = If(gets_a_step, step, zero, type=type, source=source)
    return Apply(Op.ADD, (at_least, extra), type=type, source=checker.source(call))
