"""The names that a formula may use."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ..model.expressions import And, Apply, Expression, If, Literal, Op, Outer, Parameter, Source
from ..model.program import Fact, NamedFormula, ParameterDefinition, Table
from ..model.values import DATE, YES_NO, Type
from ..problems import Place, did_you_mean, refusal
from ..source.rule_files import AlreadyReported, Report
from .calendar import check_dates, declaration_hint
from .definitions import Definitions
from .row_context import RowContext, first_day


def derived_name(name: str) -> str:
    """The name of a determination's copy that no file can give, and so that its rules always decide."""
    return f"derived({name})"


class NotYetTyped(Exception):
    """A formula names a determination that has to be compiled first."""

    def __init__(self, name: str, source: Source) -> None:
        self.name, self.source = name, source


@dataclass(frozen=True)
class Scope:
    """Where a formula is read: a row, and inside an aggregate the row that the aggregate is for."""

    context: RowContext
    outer: RowContext | None = None


@dataclass
class Names:
    """`types` and `failed` fill as determinations are compiled. `may_derive` holds within a law or a check."""

    tables: Mapping[str, Table]
    parameters: Mapping[str, ParameterDefinition]
    definitions: Definitions
    measures: frozenset[str]
    report: Report
    types: dict[str, Type] = field(default_factory=dict)
    failed: set[str] = field(default_factory=set)
    may_derive: bool = False
    formulas: dict[str, NamedFormula] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.keys = {key.name: key for table in self.tables.values() for key in table.keys}
        facts = (fact for table in self.tables.values() for fact in table.facts.values())
        self.facts: dict[str, Fact] = {fact.name: fact for fact in facts if fact.name not in self.keys}
        self.homes = {name: fact.table for name, fact in self.facts.items()}
        self.homes |= {name: str(entry.fields["for_each"]) for name, entry in self.definitions.determinations.items()}
        self.contexts = {name: RowContext.of(table, self.tables) for name, table in self.tables.items()}

    def place_of(self, name: str) -> Place | None:
        if entry := self.definitions.determinations.get(name):
            return entry.name.place
        found = self.facts.get(name) or self.parameters.get(name)
        return found.place if found else None

    def resolve(self, name: str, source: Source, scope: Scope, this: bool = False) -> Expression:
        outer_only = this and scope.outer is not None
        if not outer_only and (found := self.seen_from(scope.context, name, source)):
            return found
        if scope.outer and (found := self.seen_from(scope.outer, name, source)):
            return Outer(found, type=found.type, source=source)
        raise self.unseen(name, source, scope.outer if scope.outer and this else scope.context)

    def seen_from(self, context: RowContext, name: str, source: Source) -> Expression | None:
        if name in context.keys:
            return replace(context.keys[name], source=source)
        if name in self.parameters:
            return _parameter(self.parameters[name], context, source)
        if name not in self.homes:
            return None
        if self.homes[name] not in self.tables:
            raise AlreadyReported
        table = self.tables[self.homes[name]]
        return context.read(table, name, self.type_of(name, source), source) if context.sees(table) else None

    def type_of(self, name: str, source: Source) -> Type:
        if name in self.facts:
            return self.facts[name].type
        if name in self.failed:
            raise AlreadyReported
        if name not in self.types:
            raise NotYetTyped(name, source)
        return self.types[name]

    def undefined(self, name: str, message: str, place: Place, hint: str) -> Exception:
        """The error for a name that is not in force. If it is repealed or switched off, the hint says that instead."""
        return self.report.undefined(name, message, place, self.definitions.absent.get(name, hint))

    def unseen(self, name: str, source: Source, context: RowContext) -> Exception:
        here, place = context.table.name, source.place
        if name in self.homes:
            table = self.tables[self.homes[name]]
            lacking = " and ".join(key for key in table.key_names if key not in context.keys)
            hint = f"Combine them, as in max({name} over {table.name}), or pick one with `at`."
            return refusal(f"{name} has a value for each {lacking}, so a row of {here} has no single one", place, hint)
        if name in self.parameters:
            hint = "Use it for a table that has an interval, an hour or a day."
            return refusal(f"{name} changes with the operating day, and a row of {here} has none", place, hint)
        if name in self.keys:
            hint = f"Its keys are: {', '.join(context.table.key_names)}."
            return refusal(f"a row of {here} has no {name}", place, hint)
        if name in self.definitions.scales:
            return refusal(f"{name} is a scale, not a value", place, f"Write tiered(AMOUNT, {name}).")
        if name in self.formulas:
            form = f"{name}({', '.join(self.formulas[name].takes)})"
            return refusal(f"{name} is a named formula, not a value", place, f"Write {form}.")
        if name in self.definitions.spans:
            return refusal(f"{name} is a span of time, not a value", place, f"Write `during {name}` in an aggregate.")
        near, period = did_you_mean(name, [*self.homes, *self.parameters, *self.keys]), declaration_hint(name)
        near = f"{near} {period}".strip() or "Define it, or put text in quotes."
        return self.undefined(name, f"nothing is named {name}", place, near)


def _parameter(definition: ParameterDefinition, context: RowContext, source: Source) -> Expression | None:
    type, implied = definition.type, replace(source, implied=True)
    body: Expression = Literal(None, type=type, source=implied)
    for dated in reversed(definition.values):
        value = Literal(dated.value, type=type, source=Source(dated.place, definition.name, implied=True))
        bounds = [(op, day) for op, day in ((Op.AT_LEAST, dated.first_day), (Op.AT_MOST, dated.last_day)) if day]
        if not bounds:
            body = value
            continue
        if context.dated_by is None:
            return None
        check_dates(definition.name, dated.first_day, dated.last_day, context, source.place)
        key = context.keys[context.dated_by]
        tests = tuple(
            Apply(op, (first_day(key), Literal(day, type=DATE, source=implied)), type=YES_NO, source=implied)
            for op, day in bounds
        )
        body = If(And(tests, type=YES_NO, source=implied), value, body, type=type, source=implied)
    return Parameter(definition.name, body, type=type, source=source)
