"""The rules as formulas over facts that the solver chooses. It follows the row-wise evaluator, cell for cell."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.clock import Period
from tariff_yaml.model.expressions import Expression, Op
from tariff_yaml.model.program import Determination, Program, TableKey
from tariff_yaml.model.values import Kind, Type, Value

from .calendar import ONE, step_of, text_number, time_number
from .formulas import FALSE, TRUE
from .operations import Operations
from .terms import Logic, Term

Keys = tuple[str, ...]


class Spot(NamedTuple):
    """A row, and inside an aggregate the row that the aggregate is for."""

    table: str
    keys: Keys
    outer: Spot | None = None


class Liveness(NamedTuple):
    """Where one rule stands at a row. It `decides` when it applies and nothing that overrides it does."""

    conditions: Term
    overridden: str
    decides: str
    outcome: Term


class Scope(NamedTuple):
    """
    inlined: the determinations whose rules are followed. Any other may have any value, or none.
    blankable: the facts that may be unknown. Only `is known` can turn a blank into a result that filling it would not.
    """

    program: Program
    inlined: Collection[str]
    blankable: Collection[tuple[str, str]]


class World(ABC):
    """`root` is the row in question. `cells` holds each fact and determination read, by (table, name, keys)."""

    def __init__(self, scope: Scope, table: str, allowance: int, for_example: bool) -> None:
        self.scope, self.program = scope, scope.program
        self.f = Logic(allowance)
        self.operations = Operations(self.f, for_example)
        self.cells: dict[tuple[str, str, Keys], Term] = {}
        self.texts: dict[str, Fraction] = {}
        self._terms: dict[tuple[int, Spot], Term] = {}
        self.root = self.free_row(table, "root")

    @abstractmethod
    def aggregate(self, node: ex.Aggregate, at: Spot) -> Term:
        """The aggregate's result, supposing that each of its `criteria` has a value."""

    @abstractmethod
    def run_edge(self, node: ex.RunEdge, at: Spot) -> Term:
        """The instant at which the row's run starts or ends, supposing that the row is in a run."""

    @abstractmethod
    def running(self, node: ex.Running, at: Spot) -> Term:
        """The running sum, supposing that the row takes part."""

    @abstractmethod
    def rows_in(self, node: ex.Aggregate, at: Spot) -> list[tuple[Spot, str]]:
        """Rows that stand for all of an aggregate's, each with the condition that it is there and in range."""

    @abstractmethod
    def rows_read(self, node: ex.RunEdge | ex.Running, at: Spot) -> list[tuple[Spot, str]]:
        """The rows of its own table that a run or a running sum reads, each with whether it exists."""

    @abstractmethod
    def elsewhere(self, table: str, name: str, keys: Keys) -> Term:
        """A column of a row that need not exist."""

    def read(self, node: Expression, at: Spot) -> Term:
        if (term := self._terms.get((id(node), at))) is None:
            term = self._terms[id(node), at] = self._read(node, at)
        return term

    def column(self, table: str, name: str, keys: Keys) -> Term:
        if (term := self.cells.get((table, name, keys))) is None:
            term = self.cells[table, name, keys] = self._column(table, name, keys)
        return term

    def livenesses(self, determination: Determination, at: Spot) -> dict[str, Liveness]:
        f, rules = self.f, determination.rules
        tests = {rule.name: f.all_hold([self.read(it, at) for it in rule.conditions]) for rule in rules}
        livenesses = {}
        for rule in rules:
            overridden = f.any(*(tests[other.name].value for other in rules if rule.name in other.overrides))
            decides = f.all(tests[rule.name].value, f.no(overridden))
            livenesses[rule.name] = Liveness(tests[rule.name], overridden, decides, self.read(rule.then, at))
        return livenesses

    def live(self, liveness: Liveness) -> str:
        return self.f.no(self.f.any(self.f.fails(liveness.conditions), liveness.overridden))

    def criteria(self, node: ex.Aggregate, at: Spot) -> list[Term]:
        """What an aggregate needs from its outer row: the matched keys, the window and the periods' bounds."""
        window = (node.window.start, node.window.end) if node.window else ()
        return [self.read(it, at) for it in (*(match.outer for match in node.matches), *window, *(node.complete or ()))]

    def shared_keys(self, node: ex.Aggregate, at: Spot) -> dict[str, str]:
        """The inner row's own keys that the outer row fixes."""
        return {it.inner.name: self.read(it.outer, at).value for it in node.matches if isinstance(it.inner, ex.Key)}

    def in_range(self, node: ex.Aggregate, inner: Spot) -> str:
        """Whether a row shares the outer row's keys and falls in its window."""
        f, at = self.f, inner.outer
        assert at is not None
        pairs = [(self.read(match.outer, at), self.read(match.inner, inner)) for match in node.matches]
        shared = [f.all(there.present, f.equal(here.value, there.value)) for here, there in pairs]
        return f.all(*shared, self._within(node.window, at, inner).value)

    def belongs(self, node: ex.Aggregate, inner: Spot) -> Term:
        assert inner.outer is not None
        return self.f.all_hold([self._within(node.covering, inner, inner.outer), self.read(node.where, inner)])

    def free_row(
        self, table: str, meaning: object, arguments: Keys = (), fixed: Mapping[str, str] | None = None
    ) -> Spot:
        declared = self.program.tables[table]
        keys = tuple(
            (fixed or {}).get(key.name) or self._free_key(key, (meaning, table, key.name), arguments)
            for key in declared.keys
        )
        if curve := declared.points_of:
            count = self.operations.curves.shape(self.column(curve.table, curve.name, keys[:-1]).value)[0]
            self.f.state(self.f.between(self.f.number(1), keys[-1], count))
        return Spot(table, keys)

    def free_value(self, meaning: object, arguments: Keys, type: Type) -> str:
        f = self.f
        if type.kind is Kind.YES_NO:
            return f.free_truth(meaning, arguments)
        value = f.free_number(meaning, arguments, ONE if type.kind is Kind.DATE else None)
        if type.kind is Kind.CHOICE:
            f.state(f.any(*(f.equal(value, self.constant(choice)) for choice in type.choices)))
        return value

    def free_term(self, meaning: object, arguments: Keys, type: Type, may_not_apply: bool = False) -> Term:
        f = self.f
        present = f.free_truth((meaning, "present"), arguments)
        inapplicable = f.free_truth((meaning, "inapplicable"), arguments) if may_not_apply else FALSE
        return Term(self.free_value(meaning, arguments, type), present, f.all(inapplicable, f.no(present)))

    def constant(self, value: Value) -> str:
        match value:
            case bool():
                return TRUE if value else FALSE
            case Fraction():
                return self.f.number(value)
            case date():
                return self.f.number(time_number(value))
        # Far from the small numbers that the solver gives to texts of its own.
        number = text_number(str(value)) or Fraction(-1000 - 10 * len(self.texts))
        return self.f.number(self.texts.setdefault(str(value), number))

    def period_of(self, at: Spot) -> tuple[int, Period]:
        """Which of the row's keys is its period."""
        table = self.program.tables[at.table]
        assert table.period is not None
        return table.key_names.index(table.period), table.period

    def period_edge(self, at: Spot, end: bool) -> str:
        index, period = self.period_of(at)
        return self.operations.calendar.start(period, self.f.shifted(at.keys[index], step_of(period) * end))

    def cut(self, node: ex.RunEdge, at: Spot) -> str | None:
        """The instant past which the run cannot go, if it is cut."""
        if node.within is None:
            return None
        calendar = self.operations.calendar
        holding = calendar.holding(node.within, self.period_edge(at, end=False))
        return calendar.start(node.within, self.f.shifted(holding, node.end))

    def _read(self, node: Expression, at: Spot) -> Term:
        f = self.f
        match node:
            case ex.Literal():
                return f.not_applicable(node.type) if node.value is None else Term(self.constant(node.value))
            case ex.Parameter():
                return self.read(node.body, at)
            case ex.Key():
                return Term(at.keys[self.program.tables[at.table].key_names.index(node.name)])
            case ex.Column():
                return self.column(node.table, node.name, at.keys)
            case ex.Lookup():
                keys = [self.read(key, at) for key in node.keys]
                return f.needing(keys, self.elsewhere(node.table, node.name, tuple(key.value for key in keys)))
            case ex.Apply():
                return self.operations.apply(
                    node.op, [self.read(operand, at) for operand in node.operands], node.calendar
                )
            case ex.And():
                return f.all_hold([self.read(operand, at) for operand in node.operands])
            case ex.Or():
                return f.any_holds([self.read(operand, at) for operand in node.operands])
            case ex.If():
                condition, then, otherwise = (self.read(it, at) for it in (node.condition, node.then, node.otherwise))
                return f.branch(condition, then, otherwise, node.type)
            case ex.IsKnown():
                return Term(f.settled(self.read(node.operand, at)))
            case ex.IsApplicable():
                operand = self.read(node.operand, at)
                return Term(operand.present, f.settled(operand))
            case ex.Outer():
                assert at.outer is not None
                return self.read(node.operand, at.outer)
        if at.outer is not None:
            return self.read(node, Spot(at.table, at.keys))
        return self._ranging(node, at)

    def _ranging(self, node: ex.Aggregate | ex.RunEdge | ex.Running, at: Spot) -> Term:
        f = self.f
        if isinstance(node, ex.Aggregate):
            return f.needing(self.criteria(node, at), self.aggregate(node, at))
        if isinstance(node, ex.RunEdge):
            holds = self.read(node.condition, at)
            return f.needing([Term(TRUE, f.holds(holds), f.fails(holds))], self.run_edge(node, at))
        where = self.read(node.where, at)
        needed = [self.read(it, at) for it in (node.value, *(order.by for order in node.order), *node.groups)]
        return f.needing([Term(TRUE, f.holds(where), f.fails(where)), *needed], self.running(node, at))

    def _column(self, table: str, name: str, keys: Keys) -> Term:
        if fact := self.program.tables[table].facts.get(name):
            blankable = fact.default is None and (table, name) in self.scope.blankable
            known = self.f.free_truth((table, name, "known"), keys) if blankable else TRUE
            return Term(self.free_value((table, name), keys, fact.type), known)
        determination = self.program.determinations[name]
        if name in self.scope.inlined:
            return self._decide(determination, Spot(table, keys))
        return self.free_term(name, keys, determination.type, may_not_apply=True)

    def _decide(self, determination: Determination, at: Spot) -> Term:
        f, livenesses = self.f, list(self.livenesses(determination, at).values())
        if len(livenesses) == 1 and livenesses[0].decides == TRUE:
            return livenesses[0].outcome
        live = [(self.live(liveness), liveness.outcome) for liveness in livenesses]
        value = live[0][1].value if live else f.not_applicable(determination.type).value
        for is_live, outcome in live[1:]:
            value = f.either(is_live, outcome, Term(value), determination.type).value
        agreed = (f.implies(is_live, outcome.present, f.equal(outcome.value, value)) for is_live, outcome in live)
        present = f.all(f.any(*(liveness.decides for liveness in livenesses)), *agreed)
        return Term(value, present, f.all(*(f.implies(is_live, outcome.inapplicable) for is_live, outcome in live)))

    def _within(self, stretch: ex.Stretch | None, bounds_at: Spot, moment_at: Spot) -> Term:
        if stretch is None:
            return Term(TRUE)
        start, end = self.read(stretch.start, bounds_at), self.read(stretch.end, bounds_at)
        moment, apply = self.read(stretch.moment, moment_at), self.operations.apply
        return self.f.all_hold([apply(Op.AT_MOST, (start, moment)), apply(Op.LESS, (moment, end))])

    def _free_key(self, key: TableKey, meaning: object, arguments: Keys) -> str:
        if key.period:
            return self.operations.calendar.free_key(key.period, meaning, arguments)
        if key.type.kind is Kind.NUMBER:
            return self.f.free_number(meaning, arguments, ONE)
        return self.free_value(meaning, arguments, key.type)


def needed_by(node: ex.Aggregate) -> Sequence[Expression]:
    """What an inner row must have in order to count."""
    return [order.by for order in node.order] if node.fold is ex.Fold.PICK else [node.value]
