"""Function calls: which clauses each takes, and the functions of plain values."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal

from ..declarations.names import Names, Scope, derived_name
from ..model.clock import Period
from ..model.expressions import Apply, Column, Expression, Literal, Lookup, Op
from ..model.functions import FUNCTIONS
from ..model.values import INSTANT, YES_NO, Type, key_type
from ..problems import did_you_mean
from ..source.documents import Scalar
from ..source.parser import parse
from ..source.syntax import Call
from . import aggregates, named, sequences
from .checker import Checker
from .periods import on_calendar
from .typing_rules import ORDERED, describe

_SPREADSHEET = {
    "if": "Write `if CONDITION then VALUE else VALUE`.",
    "ifs": "Write `if A then X else if B then Y else Z`, or a lookup with `hit: first`.",
    "and": "Write `A and B`.",
    "or": "Write `A or B`.",
    "not": "Write `not A`.",
    "sum": "Write sum(X over TABLE), or A + B.",
    "sumproduct": "Write sum(X * Y over TABLE).",
    "round": "Write round(X, STEP), where the step is such as 0.01 $.",
    "isblank": "Write `X is not known`.",
    "mod": "Write X - round_down(X, STEP).",
    "power": "Write X ^ N.",
    "sqrt": "A root has no exact result. Compare the squares instead.",
    "year": "Write year_of(DATE).",
    "month": "Write month_of(DATE).",
    "weekday": "Write weekday_of(DATE).",
    "edate": "Write DATE + 1 month.",
    "eomonth": "Write date(year_of(DATE), month_of(DATE), 1) + 1 month - 1 day.",
    "hour": "Write time_of(INSTANT), and compare it with a time such as 06:00.",
    "workday": "Write DATE + 10 business days.",
    "networkdays": "Write count(over TABLE where day is a business day), or compare with DATE + 10 business days.",
    "days": "Write LATER - EARLIER.",
    "day": "Write DATE - date(year_of(DATE), month_of(DATE), 1) + 1 day. For the date of an instant, day_of(INSTANT).",
    "datedif": "LATER - EARLIER gives days. For whole months, see the recipe for late-payment interest in the manual.",
    "average": "Write average(X over TABLE), or (A + B) / 2.",
    "maximum": "Did you mean max?",
    "minimum": "Did you mean min?",
    **{
        f"{fold}{ending}": f"Write {fold}({'X ' * (fold != 'count')}over TABLE where CONDITION)."
        for fold in ("sum", "count", "average", "min", "max")
        for ending in ("if", "ifs")
    },
    **dict.fromkeys(("vlookup", "xlookup", "lookup", "index"), "Write the name itself, or `NAME at (KEY = VALUE)`."),
    **dict.fromkeys(("roundup", "ceiling", "ceil"), "Write round_up(X, STEP), where the step is such as 0.01 $."),
    **dict.fromkeys(("rounddown", "floor", "int", "trunc"), "Write round_down(X, STEP), where the step is such as 1."),
    "mround": "Write round(X, STEP).",
    **dict.fromkeys(("iferror", "ifna"), "Test for it, as in `if B = 0 then 0 else A / B`, or write `X otherwise Y`."),
    **dict.fromkeys(("today", "now"), "A result never depends on when it is run. Make the date a fact."),
}


def check_formula(formula: Scalar, names: Names, scope: Scope, type: Type | None = None) -> Expression:
    """Parse and check a whole formula, which must have `type` if that is given."""
    checker, node = Checker(formula, names, _check_call), parse(formula, names.measures)
    checked = checker.typed(node, scope, type) if type else checker.check(node, scope)
    return on_calendar(checked, scope.context.calendar)


def _check_call(checker: Checker, call: Call, scope: Scope, expected: Type | None) -> Expression:
    name, definitions = call.function.name, checker.names.definitions
    if name in definitions.formulas:  # First, so that a function added to the language never changes a file's meaning.
        return named.check_named(checker, call, scope, expected)
    if name == "tiered":
        return named.check_tiered(checker, call, scope)
    extreme = name in (Op.MIN, Op.MAX) and not call.clauses
    if name in aggregates.FOLDS and not extreme:
        return aggregates.check_aggregate(checker, call, scope)
    if name == "derived":
        return _derived(checker, call, scope)
    if name in sequences.FORMS:
        return sequences.check_sequence(checker, call, scope)
    periods = {f"{it}_of": it for it in scope.context.calendar.periods.values() if f"{it}_of" not in FUNCTIONS}
    if name in periods:
        return _period_of(checker, call, scope, periods[name])
    if not extreme and name not in FUNCTIONS:
        known = [*FUNCTIONS, *aggregates.FOLDS, *sequences.FORMS, *definitions.formulas, *periods, "tiered"]
        hint = did_you_mean(name.lower(), known, f"They are: {', '.join(sorted(known))}.")
        place, hint = checker.source(call.function).place, _SPREADSHEET.get(name.lower(), hint)
        raise checker.names.undefined(name, f"there is no function named {name}", place, hint)
    if call.clauses:
        raise checker.error(call, f"{name} takes no `{min(call.clauses)}`", "Give it plain values only.")
    return _extreme(checker, call, scope) if extreme else _function(checker, call, scope)


def _period_of(checker: Checker, call: Call, scope: Scope, period: Period) -> Expression:
    if len(call.arguments) != 1 or call.clauses:
        raise checker.misused(call, "Give it one instant or date.")
    [argument] = call.arguments
    time = checker.check(argument, scope) if period.months else checker.typed(argument, scope, INSTANT)
    key = checker.as_key(argument, time, key_type(period, scope.context.calendar.zone), scope)
    return replace(key, source=checker.source(call))


def _derived(checker: Checker, call: Call, scope: Scope) -> Expression:
    """What a determination's rules give, even at a row where the facts give it."""
    if not checker.names.may_derive:
        raise checker.error(call, "derived is only for checks and laws", "A rule reads the name itself.")
    found = checker.check(call.arguments[0], scope) if len(call.arguments) == 1 and not call.clauses else None
    if not isinstance(found, Column | Lookup) or found.name not in checker.names.types:
        raise checker.error(call, "derived takes the name of one determination", "A fact has no rules to derive it.")
    return replace(found, name=derived_name(found.name), source=checker.source(call))


def _extreme(checker: Checker, call: Call, scope: Scope) -> Expression:
    name, count = call.function.name, len(call.arguments)
    if count < 2:
        hint = f"Write {name}(a, b), or {name}(x over TABLE)."
        raise checker.error(call, f"{name} cannot take {count} value{'s' * (count != 1)}", hint)
    type, operands = checker.alike(call, call.arguments, scope)
    if type.kind not in ORDERED:
        raise checker.error(call, f"{describe(type)} has no order", f"{name} takes numbers, dates or instants.")
    return Apply(Op(name), tuple(operands), type=type, source=checker.source(call))


def _counts_places(number: Expression, step: Expression) -> bool:
    """As in a spreadsheet's ROUND(x, 2). For a plain number that is a step of 2, which only gets a warning."""
    return len(step.source.text) == 1 and step.source.text.isdigit() and bool(number.type.unit.powers)


def _function(checker: Checker, call: Call, scope: Scope) -> Expression:
    op, given = Op(call.function.name), len(call.arguments)
    takes, gives, _ = FUNCTIONS[op]
    if given != len(takes) and not (given == len(takes) - 1 and takes[-1] == YES_NO):
        form = f"Write {op}(x{', 0.01 $' * (len(takes) - 1)})."
        hint = f"It takes {', '.join(describe(type) for type in takes if type)}." if gives else form
        raise checker.error(call, f"{op} cannot take {given} value{'s' * (given != 1)}", hint)
    if op is Op.WEEKDAY_OF:
        operands = [checker.day(call.arguments[0], scope)]
    else:
        operands = [
            checker.typed(argument, scope, type) if type else checker.number(argument, scope)
            for argument, type in zip(call.arguments, takes, strict=False)
        ]
    if gives is None:
        if given == 2 and _counts_places(*operands):
            step = f"{Decimal(1).scaleb(-int(operands[1].source.text))} {operands[0].type}".strip()
            raise checker.error(call.arguments[1], f"{op} takes a step, not a number of places", f"Write {step}.")
        gives, operands = checker.agree(call, "mix {0} with {1}", operands)
    operands += [Literal(False, type=YES_NO, source=checker.implied(call, "no"))] * (len(takes) - given)
    return Apply(op, tuple(operands), type=gives, source=checker.source(call))
