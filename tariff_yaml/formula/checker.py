"""Syntax to checked expressions: names are found, and types and units are made to agree."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from ..declarations.constants import TRUTHS, read_clock, read_date, read_quantity
from ..declarations.names import Names, Scope
from ..declarations.row_context import RowContext, first_day, period_holding
from ..model.business_days import BusinessDays
from ..model.expressions import (
    And,
    Apply,
    Expression,
    If,
    IsApplicable,
    IsKnown,
    Literal,
    Op,
    Or,
    Outer,
    Source,
    children,
)
from ..model.units import PLAIN, Unit
from ..model.values import DATE, INSTANT, NUMBER, TEXT, TIME_OF_DAY, YES_NO, Kind, Type
from ..problems import TariffError, did_you_mean, refusal
from ..source import syntax
from ..source.documents import Scalar
from ..source.parser import MOST_DEPTH
from ..source.syntax import Syntax
from .typing_rules import ORDERED, arithmetic, common_type, describe, fitted

MOST_PARTS = 20_000
MOST_UNIT_POWER = 9

_MONTH = re.compile(r"[0-9]{4}-[0-9]{2}")
_DATE_LIKE = re.compile(r"""["']?[0-9]+[-/][0-9]+[-/][0-9]+["']?""")
_VERBS = {"+": "add {1} to {0}", "-": "take {1} from {0}", "*": "multiply {0} by {1}", "/": "divide {0} by {1}"}


@dataclass(frozen=True)
class Checker:
    """Checks the parts of one formula. `call` checks a function call, and comes back here for its arguments."""

    formula: Scalar
    names: Names
    call: Callable[[Checker, syntax.Call, Scope, Type | None], Expression]
    sizes: dict[int, tuple[Expression, int]] = field(default_factory=dict)
    """For each part checked so far, by identity, how many parts it holds."""
    arguments: Mapping[str, tuple[Checker, Syntax]] = field(default_factory=dict)
    """In a named formula, what was passed for each name, with the checker of the formula that passed it."""
    calling: tuple[str, ...] = ()
    """The named formulas that led here."""
    unfinished: list[Syntax] = field(default_factory=list)
    """The parts that enclose the one being checked, in the formulas that led here too."""

    def source(self, node: syntax.Written) -> Source:
        text = self.formula[node.start : node.end]
        return Source(self.formula.place_of(node.start, node.end), text, node.start)

    def implied(self, node: syntax.Written, text: str = "") -> Source:
        source = self.source(node)
        return replace(source, text=text or source.text, implied=True)

    def error(self, node: syntax.Written, message: str, hint: str) -> TariffError:
        return refusal(message, self.source(node).place, hint)

    def misused(self, call: syntax.Call, hint: str) -> TariffError:
        return self.error(call, f"this is not how {call.function.name} is written", hint)

    def check(self, node: Syntax, scope: Scope, expected: Type | None = None) -> Expression:
        """`expected` only tells a choice's name from any other name."""
        if self.calling and len(self.unfinished) > MOST_DEPTH:
            message = f"the formula is nested over {MOST_DEPTH} deep once its named formulas are spelt out"
            raise self.error(node, message, "Make some of its parts determinations.")
        self.unfinished.append(node)
        checked = self._check(node, scope, expected)
        self.unfinished.pop()
        # `share`, `otherwise` and the like repeat their arguments, so a short formula can double at each level.
        if self._size(checked) > MOST_PARTS or len(self.sizes) > 2 * MOST_PARTS:
            message = f"the formula is too large: over {MOST_PARTS:,} parts once it is spelt out"
            raise self.error(node, message, "Name some of its parts.")
        return checked

    def _size(self, node: Expression) -> int:
        if id(node) not in self.sizes:
            self.sizes[id(node)] = node, 1 + sum(map(self._size, children(node)))
        return self.sizes[id(node)][1]

    def _check(self, node: Syntax, scope: Scope, expected: Type | None) -> Expression:
        source = self.source(node)
        match node:
            case syntax.Quantity():
                number, unit = read_quantity(node, source.place, self.names.measures)
                return Literal(number, type=Type(Kind.NUMBER, unit), source=source)
            case syntax.Date(text=text):
                return Literal(read_date(text, source.place), type=DATE, source=source)
            case syntax.Text(text=text):
                return Literal(text, type=TEXT, source=source)
            case syntax.Inapplicable():
                return Literal(None, type=expected or NUMBER, source=source)
            case syntax.Name():
                return self.name(node, scope, expected)
            case syntax.Minus(operand=operand):
                value = self.number(operand, scope)
                if isinstance(value, Literal) and isinstance(value.value, Fraction):
                    return Literal(-value.value, type=value.type, source=source)
                return Apply(Op.NEGATE, (value,), type=value.type, source=source)
            case syntax.Arithmetic(operator="^"):
                return self.power(node, scope)
            case syntax.Arithmetic() if expected and expected.period and _MONTH.fullmatch(source.text):
                return Literal(source.text, type=TEXT, source=source)
            case syntax.Arithmetic(operator=operator):
                sides = self.check(node.left, scope), self.check(node.right, scope)
                if (result := arithmetic(operator, *sides, source)) is None:
                    raise self.mismatch(node, _VERBS[operator], *sides)
                if isinstance(result, Apply) and result.op is Op.ADD_BUSINESS_DAYS:
                    return replace(result, calendar=self.business_days(node, scope))
                return result
            case syntax.Comparison(operator=operator):
                return self.compare(node, Op(operator), self.check(node.left, scope), node.right, scope, source)
            case syntax.OneOf():
                subject, each = self.check(node.subject, scope), self.implied(node)
                tests = tuple(self.compare(node, Op.EQUAL, subject, option, scope, each) for option in node.options)
                # Unlike a plain `or`, this is not applicable when its subject is not.
                found = Apply(Op.NOT, (Or(tests, type=YES_NO, source=each),), type=YES_NO, source=each)
                applies = IsApplicable(subject, type=YES_NO, source=each)
                outside = If(applies, found, Literal(None, type=YES_NO, source=each), type=YES_NO, source=source)
                return outside if node.negated else Or(tests, type=YES_NO, source=source)
            case syntax.StatusTest():
                test = IsKnown if node.status == "known" else IsApplicable
                holds: Expression = test(self.check(node.subject, scope), type=YES_NO, source=source)
                return self.negated(holds, node) if node.negated else holds
            case syntax.Not(operand=operand):
                return Apply(Op.NOT, (self.typed(operand, scope, YES_NO),), type=YES_NO, source=source)
            case syntax.Logic(operator=operator):
                operands = tuple(self.typed(operand, scope, YES_NO) for operand in node.operands)
                return (And if operator == "and" else Or)(operands, type=YES_NO, source=source)
            case syntax.Conditional():
                condition = self.typed(node.condition, scope, YES_NO)
                type, (then, otherwise) = self.alike(node, [node.then, node.otherwise], scope, expected)
                return If(condition, then, otherwise, type=type, source=source)
            case syntax.Otherwise():
                type, (first, fallback) = self.alike(node, [node.first, node.fallback], scope, expected)
                applies = IsApplicable(first, type=YES_NO, source=self.implied(node))
                return If(applies, first, fallback, type=type, source=source)
            case syntax.Clock(text=text):
                return Literal(read_clock(text, source.place), type=TIME_OF_DAY, source=source)
            case syntax.BusinessDayTest():
                day, days = self.day(node.subject, scope), self.business_days(node, scope)
                holds = Apply(Op.IS_BUSINESS_DAY, (day,), days, type=YES_NO, source=source)
                return self.negated(holds, node, f"{day.source.text} is a business day") if node.negated else holds
            case syntax.OnDay(clock=clock):
                time = self.check(clock, scope)
                return Apply(Op.ON_DAY, (self.typed(node.day, scope, DATE), time), type=INSTANT, source=source)
            case syntax.At():
                moved = dict(self.binding(key, value, scope) for key, value in node.bindings)
                return self.elsewhere(node.subject, scope, moved, source)
            case syntax.Call():
                return self.call(self, node, scope, expected)

    def name(self, node: syntax.Name, scope: Scope, expected: Type | None) -> Expression:
        source, choices = self.source(node), expected.choices if expected and not node.this else ()
        if node.name in self.arguments:
            caller, argument = self.arguments[node.name]
            passed = caller.check(argument, Scope(scope.outer) if node.this and scope.outer else scope, expected)
            if node.this and scope.outer:
                passed = Outer(passed, type=passed.type, source=replace(passed.source, implied=True))
            return Apply(Op.ARGUMENT, (passed,), type=passed.type, source=source)
        if expected and node.name in choices:
            return Literal(node.name, type=expected, source=source)
        if node.name in TRUTHS:
            return Literal(TRUTHS[node.name], type=YES_NO, source=source)
        defined = self.names.place_of(node.name) or node.name in self.names.keys.keys() | self.names.report.set_aside
        if node.name.lower() in TRUTHS and not defined and not choices:  # As a spreadsheet writes TRUE.
            return Literal(TRUTHS[node.name.lower()], type=YES_NO, source=source)
        if choices and not defined:
            raise self.error(node, f"{node.name} is not {expected}", did_you_mean(node.name, choices, "Pick one."))
        return self.names.resolve(node.name, source, scope, node.this)

    def negated(self, test: Expression, node: Syntax, text: str = "") -> Expression:
        """The opposite of a test, for `is not`. `text` describes the test itself, which nobody wrote."""
        return Apply(Op.NOT, (replace(test, source=self.implied(node, text)),), type=YES_NO, source=test.source)

    def power(self, node: syntax.Arithmetic, scope: Scope) -> Expression:
        base, exponent = self.number(node.left, scope), self.typed(node.right, scope, NUMBER)
        times, unit = exponent.value if isinstance(exponent, Literal) else None, PLAIN
        if isinstance(times, Fraction) and times.denominator != 1:
            raise self.error(node.right, "a power must be a whole number", "No other has an exact result.")
        if base.type.unit.powers:
            if not isinstance(times, Fraction) or abs(times) > MOST_UNIT_POWER:
                hint = f"Write the power as a number up to {MOST_UNIT_POWER}, or divide by 1 {base.type} first."
                raise self.error(node, f"this power of {base.type} would have no definite unit", hint)
            for _ in range(abs(int(times))):
                unit = unit * base.type.unit if times > 0 else unit / base.type.unit
        return Apply(Op.POWER, (base, exponent), type=Type(Kind.NUMBER, unit), source=self.source(node))

    def typed(self, node: Syntax, scope: Scope, type: Type) -> Expression:
        found = self.check(node, scope, type)
        if (fit := fitted(found, type)) is None:
            hint = "Compare it with something." if type == YES_NO else self.declarations(found)
            raise self.error(node, f"this is {describe(found.type)}, but {describe(type)} is needed", hint)
        return fit

    def where(self, call: syntax.Call, scope: Scope) -> Expression:
        """The call's `where`, or yes if it has none."""
        if call.where:
            return self.typed(call.where, scope, YES_NO)
        return Literal(True, type=YES_NO, source=self.implied(call, "yes"))

    def day(self, node: Syntax, scope: Scope) -> Expression:
        """A date, or the day of an instant."""
        found, calendar = self.check(node, scope), scope.context.calendar
        if found.type != INSTANT:
            return self.typed(node, scope, DATE)
        return replace(period_holding(found, calendar.day, calendar), source=self.implied(node))

    def business_days(self, node: Syntax, scope: Scope) -> BusinessDays:
        if (found := scope.context.calendar.business_days) is None:
            hint = "Say which days they are, in tariff.yaml:\n    business_days: {except: [saturday, sunday, july 4]}"
            raise self.names.report.undefined("except", "no business days are declared", self.source(node).place, hint)
        return found

    def number(self, node: Syntax, scope: Scope) -> Expression:
        found = self.check(node, scope)
        if found.type.kind is not Kind.NUMBER:
            raise self.error(node, f"this is {describe(found.type)}, but a number is needed", self.declarations(found))
        return found

    def alike(
        self, whole: Syntax, parts: Sequence[Syntax], scope: Scope, expected: Type | None = None
    ) -> tuple[Type, list[Expression]]:
        """Parts that must have one type."""
        found: list[Expression] = []
        for part in parts:
            found.append(self.check(part, scope, expected or (found[0].type if found else None)))
        return self.agree(whole, "mix {0} with {1}", found)

    def agree(self, whole: Syntax, verb: str, found: Sequence[Expression]) -> tuple[Type, list[Expression]]:
        type, fits = common_type(found), []
        for part in found:
            if (fit := fitted(part, type)) is None:
                pair = sorted([next(it for it in found if fitted(it, type)), part], key=lambda it: it.source.start)
                raise self.mismatch(whole, verb, *pair)
            fits.append(fit)
        return type, fits

    def compare(
        self, node: Syntax, op: Op, left: Expression, other: Syntax, scope: Scope, source: Source
    ) -> Expression:
        sides = [left, self.check(other, scope, left.type)]
        by_months = {it.type.period.months: it.type for it in sides if it.type.period}
        if longer := by_months.get(12) or by_months.get(1):
            # A date stands for the month or the year that holds it. Months have the order of their first days.
            sides = [it if it.type == longer == NUMBER else self.as_key(node, it, longer, scope) for it in sides]
            sides = sides if longer == NUMBER or op in (Op.EQUAL, Op.UNEQUAL) else [first_day(it) for it in sides]
        type, sides = self.agree(node, "compare {0} with {1}", sides)
        for argument, side in (sides, sides[::-1]):
            passed = argument.operands if isinstance(argument, Apply) and argument.op is Op.ARGUMENT else ()
            if scope.outer and passed == (side,):
                name = argument.source.text
                hint = f"Inside an aggregate, {name} is read at the inner row. Write this.{name} for the caller's row."
                raise self.error(node, "this compares a value with itself", hint)
        if op not in (Op.EQUAL, Op.UNEQUAL) and type.kind not in ORDERED:
            raise self.error(node, f"{describe(type)} has no order", "Compare it with `is` or `is not`.")
        return Apply(op, tuple(sides), type=YES_NO, source=source)

    def binding(self, key: syntax.Name, node: Syntax, scope: Scope) -> tuple[str, Expression]:
        if key.name not in self.names.keys:
            raise self.error(key, f"{key.name} is not a key", did_you_mean(key.name, self.names.keys, "Name a key."))
        type, calendar = self.names.keys[key.name].type, scope.context.calendar
        if type.period:
            return key.name, self.as_key(node, self.check(node, scope, type), type, scope)
        value, period = self.typed(node, scope, type), calendar.periods.get(key.name)
        if period and period.step:
            return key.name, period_holding(value, period, calendar)
        return key.name, replace(value, type=type) if value.type.period else value

    def as_key(self, node: Syntax, found: Expression, type: Type, scope: Scope) -> Expression:
        """The key of a declared period, from another such key or from a time that the period holds."""
        period = type.period
        assert period is not None
        if found.type.period != period and first_day(found).type in (DATE, INSTANT):
            return replace(period_holding(first_day(found), period, scope.context.calendar), type=type)
        fit = fitted(found, type)
        try:
            if isinstance(fit, Literal) and fit.value is not None:
                period.first_day(fit.value)
        except (ValueError, OverflowError):
            fit = None
        if fit is None:
            example = {0: "2024-01-31", 1: "2024-01", 12: "2024"}[period.months]
            raise self.error(node, f"this is not a {period}", f"Write one as {example}, or give a date that it holds.")
        return replace(fit, type=type)

    def elsewhere(self, node: Syntax, scope: Scope, moved: dict[str, Expression], source: Source) -> Expression:
        """The formula read at the row that has these keys in place of this row's."""
        kept = scope.context.moved
        periods = scope.context.calendar.periods
        if any(period in moved for period in periods):
            kept = {name: key for name, key in kept.items() if name not in periods}
        context = RowContext.of(scope.context.table, self.names.tables, {**kept, **moved})
        found = self.check(node, Scope(context))
        return replace(found, source=source) if isinstance(node, syntax.Name) else found

    def mismatch(self, node: Syntax, verb: str, left: Expression, right: Expression) -> TariffError:
        hint = self.declarations(left, right)
        for bare, other in ((left, right), (right, left)):
            if isinstance(bare, Literal) and bare.type == NUMBER and other.type.unit.powers:
                hint += f" Did you mean {bare.source.text} {other.type}?"
            elif other.type == DATE and _DATE_LIKE.fullmatch(bare.source.text):
                hint += " Write a date as 2024-01-31, without quotes."
            elif isinstance(bare, Literal) and bare.type == NUMBER and other.type == DATE:
                hint += f" Did you mean {bare.source.text} days?"
        lengths = {"days", "months", "business days"} & {str(Unit(it.type.unit.powers)) for it in (left, right)}
        if {left.type, right.type} == {DATE, INSTANT} or (lengths and NUMBER not in (left.type, right.type)):
            hint += " day_of(instant) gives a date, and start_of(date) an instant."
        return self.error(node, f"cannot {verb.format(describe(left.type), describe(right.type))}", hint)

    def declarations(self, *parts: Expression) -> str:
        def declared(part: Expression) -> str:
            place = self.names.place_of(part.source.text)
            kind = f"in {part.type}" if part.type.unit.powers else describe(part.type)
            return f"{part.source.text} is {kind}" + (f" ({place.file}:{place.line})" if place else "")

        return "; ".join(declared(part) for part in parts) + "."
