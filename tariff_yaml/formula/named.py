"""Named formulas and scales. A call expands where it stands, marked so that an explanation can show it as a step."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import zip_longest

from ..declarations.definitions import Entry
from ..declarations.names import Names, Scope
from ..declarations.row_context import RowContext
from ..declarations.scales import tiers_of
from ..model.expressions import Apply, Expression, Literal, Op, Source
from ..model.program import NamedFormula
from ..model.values import DATE, Kind, Type
from ..problems import TariffError, did_you_mean, refusal
from ..source import syntax
from ..source.documents import as_list
from ..source.parser import parse
from ..source.rule_files import AlreadyReported, words
from ..source.syntax import Call
from .checker import Checker
from .typing_rules import in_base_units

TIERED_WORDS = "{} charged tier by tier on the scale {}"


def read_formula(entry: Entry, names: Names) -> NamedFormula:
    """Check a named formula's syntax and arguments. Its units follow from the arguments, so each call checks those."""
    fields, takes = entry.fields, as_list(entry.fields.get("takes"))
    parse(fields["is"], names.measures)
    for index, name in enumerate(takes):
        if name in takes[:index]:
            raise refusal(f"{entry.name} takes {name} twice", name.place, "Give each argument its own name.")
        if name not in re.findall(r"[A-Za-z_]\w*", fields["is"]):
            raise refusal(f"{entry.name} takes `{name}` and never uses it", name.place, "Use it or remove it.")
    text, cite, says, reading = (words(fields, field) for field in ("is", "cite", "says", "reading"))
    return NamedFormula(str(entry.name), tuple(map(str, takes)), text, cite, says, reading, entry.name.place)


def check_named(checker: Checker, call: Call, scope: Scope, expected: Type | None) -> Expression:
    name, names = call.function.name, checker.names
    if name not in names.formulas:
        raise AlreadyReported
    takes, text = names.formulas[name].takes, names.definitions.formulas[name].fields["is"]
    if len(call.arguments) != len(takes) or call.clauses:
        raise checker.misused(call, f"Write {name}({', '.join(takes)}).")
    if name in checker.calling:
        circle = " → ".join([*checker.calling[checker.calling.index(name) :], name])
        raise checker.error(call, f"{name} uses itself: {circle}", "Break the circle.")
    arguments = {it: (checker, argument) for it, argument in zip(takes, call.arguments, strict=True)}
    inside = replace(checker, formula=text, arguments=arguments, calling=(*checker.calling, name))
    try:
        body = inside.check(parse(text, names.measures), scope, expected)
    except TariffError as error:
        here, problem = checker.source(call).place, error.problems[0]
        if checker.calling or not problem.place or (problem.place.file, problem.place.line) == (here.file, here.line):
            raise
        raise refusal(problem.message, problem.place, f"{problem.hint}\nIn {name}, as used at {here}.") from None
    return Apply(Op.CALL, (body,), type=body.type, source=checker.source(call))


def check_tiered(checker: Checker, call: Call, scope: Scope) -> Expression:
    """Each tier's rate times the part of the amount that falls in it."""
    names, scales = checker.names, checker.names.definitions.scales
    match call.arguments:
        case (_, syntax.Name() as scale) | (_, syntax.Name() as scale, _) if not call.clauses:
            caller = checker
            while scale.name in caller.arguments and isinstance(passed := caller.arguments[scale.name][1], syntax.Name):
                caller, scale = caller.arguments[scale.name][0], passed
        case _:
            raise checker.misused(call, "Write tiered(AMOUNT, SCALE), or tiered(AMOUNT, SCALE, DATE).")
    if scale.name not in scales:
        hint = did_you_mean(scale.name, scales, "Add it under `scales`.")
        raise names.undefined(scale.name, f"there is no scale named {scale.name}", caller.source(scale).place, hint)
    context, source = scope.context, checker.implied(call)
    if call.arguments[2:]:
        context = RowContext.of(context.table, names.tables, {"day": checker.typed(call.arguments[2], scope, DATE)})

    def parameter(name: str) -> Expression:
        if (found := names.seen_from(context, name, checker.implied(call, name))) is None:
            message = f"{scale.name} changes with the day, and a row of {context.table.name} has none"
            raise checker.error(call, message, f"Give the date: tiered(AMOUNT, {scale.name}, DATE).")
        return found

    def made(op: Op, type: Type, *operands: Expression) -> Expression:
        return Apply(op, operands, type=type, source=source)

    tiers = [tuple(map(parameter, it)) for it in tiers_of(scale.name, scales[scale.name].fields, names.parameters)]
    type = tiers[0][0].type
    # It is passed first to the whole call, and then to each tier.
    amount = made(Op.ARGUMENT, type, made(Op.ARGUMENT, type, checker.typed(call.arguments[0], scope, type)))
    charge, zero = Type(Kind.NUMBER, type.unit * tiers[0][1].type.unit), Literal(Fraction(0), type=type, source=source)
    parts = []
    for number, ((start, rate), above) in enumerate(zip_longest(tiers, tiers[1:]), 1):
        top = made(Op.MIN, type, amount, above[0]) if above else amount
        within = made(Op.MAX, type, made(Op.SUBTRACT, type, top, start), zero)
        body = made(Op.MULTIPLY, charge, replace(within, source=checker.implied(call, "amount in the tier")), rate)
        parts.append(Apply(Op.CALL, (body,), type=charge, source=checker.implied(call, f"tier {number}")))
    return Apply(Op.CALL, (added_up(parts, source),), type=charge, source=checker.source(call))


def added_up(parts: Sequence[Expression], source: Source) -> Expression:
    """Half by half, so that many parts do not nest deeply."""
    if len(parts) == 1:
        return parts[0]
    halves = added_up(parts[: len(parts) // 2], source), added_up(parts[len(parts) // 2 :], source)
    return Apply(Op.ADD, halves, type=in_base_units(parts[0].type), source=source)
