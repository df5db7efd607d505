"""Function calls: which clauses each takes, and the functions of plain values."""

from __future__ import annotations

from itertools import islice

from ..declarations.names import Names, Scope
from ..model.expressions import Apply, Expression, Literal, Op, walk
from ..model.values import YES_NO, Type
from ..problems import did_you_mean, refusal
from ..source.documents import Scalar
from ..source.parser import parse
from ..source.syntax import Call
from . import aggregates, sequences
from .checker import Checker
from .typing_rules import ORDERED, SIGNATURES, describe

MOST_NODES = 20_000

_ROUNDING = ("round", "round_down", "round_up")
_PLAIN = {"abs": "abs(x)", "min": "min(a, b)", "max": "max(a, b)"} | {name: f"{name}(x, 0.01 $)" for name in _ROUNDING}
_SPREADSHEET = {
    "if": "Write `if CONDITION then VALUE else VALUE`.",
    "and": "Write `A and B`.",
    "or": "Write `A or B`.",
    "not": "Write `not A`.",
    "sumif": "Write sum(X over TABLE where CONDITION).",
    "countif": "Write count(over TABLE where CONDITION).",
    "vlookup": "Write the name itself, or `NAME at (KEY = VALUE)`.",
    "isblank": "Write `X is not known`.",
    "maximum": "Did you mean max?",
    "minimum": "Did you mean min?",
}


def check_formula(formula: Scalar, names: Names, scope: Scope, type: Type | None = None) -> Expression:
    """Parse and check a whole formula, which must have `type` if that is given."""
    checker, node = Checker(formula, names, _check_call), parse(formula)
    checked = checker.typed(node, scope, type) if type else checker.check(node, scope)
    # `share` and `otherwise` repeat their arguments, so a short formula can expand without bound.
    if next(islice(walk(checked), MOST_NODES, None), None):
        raise refusal("the formula is too large once it is spelt out", formula.place, "Name some of its parts.")
    return checked


def _check_call(checker: Checker, call: Call, scope: Scope) -> Expression:
    name = call.function.name
    if name in aggregates.FOLDS and (call.clauses or name not in _PLAIN):
        return aggregates.check_aggregate(checker, call, scope)
    if name in sequences.FORMS:
        return sequences.check_sequence(checker, call, scope)
    if name not in _PLAIN and name not in SIGNATURES:
        known = [*_PLAIN, *SIGNATURES, *aggregates.FOLDS, *sequences.FORMS]
        hint = _SPREADSHEET.get(name.lower()) or did_you_mean(
            name.lower(), known, f"They are: {', '.join(sorted(known))}."
        )
        raise checker.error(call.function, f"there is no function named {name}", hint)
    if call.clauses:
        raise checker.error(call, f"{name} takes no `{min(call.clauses)}`", "Give it plain values only.")
    return _of_like_values(checker, call, scope) if name in _PLAIN else _of_signature(checker, call, scope)


def _of_like_values(checker: Checker, call: Call, scope: Scope) -> Expression:
    name, count = call.function.name, len(call.arguments)
    if not (count == 1 if name == "abs" else count == 2 if name in _ROUNDING else count >= 2):
        across_rows = f", or {name}(x over TABLE)" if name in aggregates.FOLDS else ""
        raise checker.error(
            call, f"{name} cannot take {count} value{'s' * (count != 1)}", f"Write {_PLAIN[name]}{across_rows}."
        )
    if name not in aggregates.FOLDS:
        checker.number(call.arguments[0], scope)
    type, operands = checker.alike(call, call.arguments, scope)
    if type.kind not in ORDERED:
        raise checker.error(call, f"{describe(type)} has no order", f"{name} takes numbers, dates or instants.")
    return Apply(Op(name), tuple(operands), type=type, source=checker.source(call))


def _of_signature(checker: Checker, call: Call, scope: Scope) -> Expression:
    op = Op(call.function.name)
    wanted, result = SIGNATURES[op]
    given = len(call.arguments)
    if given != len(wanted) and not (given == len(wanted) - 1 and wanted[-1] == YES_NO):
        hint = f"It takes {', '.join(describe(type) for type in wanted)}."
        raise checker.error(call, f"{op} cannot take {given} value{'s' * (given != 1)}", hint)
    operands = [checker.typed(argument, scope, type) for argument, type in zip(call.arguments, wanted, strict=False)]
    operands += [Literal(False, type=YES_NO, source=checker.implied(call, "no"))] * (len(wanted) - given)
    return Apply(op, tuple(operands), type=result, source=checker.source(call))
