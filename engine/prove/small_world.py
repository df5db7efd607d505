"""A few rows, with aggregates and runs written out over them, so that the solver's answer is a set of facts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Fold
from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind

from .any_world import AnyWorld
from .calendar import step_of
from .formulas import FALSE, TRUE
from .terms import Term
from .world import Keys, Scope, Spot, needed_by

Address = tuple[str, str, Keys]
_ALLOWANCE = 10_000
_HOURS_A_DAY = 24


class Size(NamedTuple):
    """
    rows, periods: the most that an aggregate or a run may have.
    from_facts: every determination is worked out. Otherwise those that the rules in question read are given.
    """

    rows: int
    periods: int
    from_facts: bool


class SmallWorld(AnyWorld):
    """`listed` says when each row that it made up exists, and `read_by` which cells each determination read."""

    def __init__(self, scope: Scope, subject: Determination, size: Size) -> None:
        self.size = size
        self.listed: dict[tuple[str, Keys], list[str]] = defaultdict(list)
        self.read_by: dict[Address | None, dict[Address, None]] = defaultdict(dict)
        self.slots: dict[str, list[tuple[Keys, str]]] = {}
        self._reader: Address | None = None
        super().__init__(scope, subject.table, _ALLOWANCE, for_example=True)
        self.listed[self.root.table, self.root.keys].append(TRUE)

    @property
    def _written_out(self) -> bool:
        return self.size.from_facts or self._reader is None

    def column(self, table: str, name: str, keys: Keys) -> Term:
        reader, self._reader = self._reader, (table, name, keys)
        self.read_by[reader][table, name, keys] = None
        term = super().column(table, name, keys)
        self._reader = reader
        return term

    def elsewhere(self, table: str, name: str, keys: Keys) -> Term:
        self.listed[table, keys].append(TRUE)
        return self.column(table, name, keys)

    def rows_in(self, node: ex.Aggregate, at: Spot) -> list[tuple[Spot, str]]:
        f, table = self.f, self.program.tables[node.table]
        shared = self.shared_keys(node, at)
        if not (node.complete and table.period):
            slots = ((Spot(table.name, keys, at), exists) for keys, exists in self._slots(table.name))
            return [(inner, f.all(exists, self.in_range(node, inner))) for inner, exists in slots]
        step, (start, end) = step_of(table.period), (self.read(bound, at) for bound in node.complete)
        first, stop = (self.operations.calendar.first_from(table.period, it.value) for it in (start, end))
        # An hour's intervals, a day's hours and a month's days are not for the solver to choose.
        most = self.size.periods if node.window else max(self.size.periods, _HOURS_A_DAY if table.period.step else 31)
        f.state(f.compare(stop, "<=", f.shifted(first, step * most)))
        rows = []
        for number in range(most):
            moment = f.shifted(first, step * number)
            if (inside := f.all(start.present, end.present, f.compare(moment, "<", stop))) != FALSE:
                keys = tuple(moment if name == table.period else shared[name] for name in table.key_names)
                self.listed[table.name, keys].append(inside)
                rows.append((Spot(table.name, keys, at), inside))
        return rows

    def rows_read(self, node: ex.RunEdge | ex.Running, at: Spot) -> list[tuple[Spot, str]]:
        return [(at, TRUE)]

    def aggregate(self, node: ex.Aggregate, at: Spot) -> Term:
        if not self._written_out:
            return super().aggregate(node, at)
        f, settled, members = self.f, [], []
        for inner, there in self.rows_in(node, at):
            belongs, needed = self.belongs(node, inner), [self.read(it, inner) for it in needed_by(node)]
            counts = f.all(there, belongs.value, *(term.present for term in needed))
            settled.append(f.any(f.no(there), f.fails(belongs), counts, *(term.inapplicable for term in needed)))
            members.append((inner, counts))
        return f.only_if(f.all(*settled), self._folded(node, members))

    def run_edge(self, node: ex.RunEdge, at: Spot) -> Term:
        if not self._written_out:
            return super().run_edge(node, at)
        f, (index, period) = self.f, self.period_of(at)
        edge, going, last = self.period_edge(at, node.end), TRUE, at
        for _ in range(0 if node.within == period else self.size.periods):
            moment = f.shifted(last.keys[index], step_of(period) * (1 if node.end else -1))
            last = Spot(at.table, (*at.keys[:index], moment, *at.keys[index + 1 :]))
            if cut := self.cut(node, at):
                going = f.all(going, f.compare(self.period_edge(last, end=False), "<" if node.end else ">=", cut))
            self.listed[last.table, last.keys].append(going)
            holds = self.read(node.condition, last)
            f.state(f.implies(going, f.settled(holds)))
            going = f.all(going, f.holds(holds))
            edge = f.choose(going, self.period_edge(last, node.end), edge)
        f.state(f.no(going) if last != at else TRUE)
        return Term(edge)

    def running(self, node: ex.Running, at: Spot) -> Term:
        if not self._written_out:
            return super().running(node, at)
        f, parts = self.f, [self.read(node.value, at).value]
        for keys, exists in self._slots(node.table):
            other = Spot(node.table, keys)
            value = self.read(node.value, other)
            grouped = (f.equal(self.read(key, at).value, self.read(key, other).value) for key in node.groups)
            ahead = self._ahead(
                node.order, [self.read(it.by, other) for it in node.order], [self.read(it.by, at) for it in node.order]
            )
            counts = f.all(exists, f.holds(self.read(node.where, other)), value.present, ahead, *grouped)
            parts.append(f.choose(counts, value.value, f.zero))
        return Term(f.total(parts))

    def same_row(self, keys: Keys, other: Keys) -> str:
        return self.f.all(*map(self.f.equal, keys, other))

    def _folded(self, node: ex.Aggregate, members: Sequence[tuple[Spot, str]]) -> Term:
        f = self.f
        values = [(counts, self.read(node.value, inner).value) for inner, counts in members]
        some = f.any(*(counts for counts, _ in values))
        match node.fold:
            case Fold.ANY:
                return Term(f.any(*(f.all(*value) for value in values)))
            case Fold.ALL:
                return Term(f.all(*(f.implies(*value) for value in values)), some)
            case Fold.MIN | Fold.MAX:
                return self._first(node, [ex.Order(node.value, node.fold is Fold.MAX)], members)
            case Fold.PICK:
                return self._first(node, node.order, members)
        total = f.total(f.choose(*value, f.zero) for value in values)
        if node.fold is not Fold.AVERAGE:
            return Term(total)
        # One case for each number of rows keeps the division linear.
        count, average = f.total(f.choose(counts, f.number(1), f.zero) for counts, _ in values), total
        for number in range(2, len(values) + 1):
            average = f.choose(f.equal(count, f.number(number)), f.scaled(total, Fraction(1, number)), average)
        return Term(average, some)

    def _first(self, node: ex.Aggregate, orders: Sequence[ex.Order], members: Sequence[tuple[Spot, str]]) -> Term:
        f, found = self.f, FALSE
        best, places = f.not_applicable(node.type), [f.not_applicable(order.by.type) for order in orders]
        for inner, counts in members:
            place = [self.read(order.by, inner) for order in orders]
            wins = f.all(counts, f.any(f.no(found), self._ahead(orders, place, places)))
            best = f.either(wins, self.read(node.value, inner), best, node.type)
            places = [f.either(wins, new, old, it.by.type) for new, old, it in zip(place, places, orders, strict=True)]
            found = f.any(found, counts)
        return f.only_if(found, best)

    def _ahead(self, orders: Sequence[ex.Order], place: Sequence[Term], other: Sequence[Term]) -> str:
        f, ahead = self.f, FALSE
        for order, mine, theirs in reversed(list(zip(orders, place, other, strict=True))):
            low, high = (theirs.value, mine.value) if order.descending else (mine.value, theirs.value)
            lower = f.all(f.no(low), high) if order.by.type.kind is Kind.YES_NO else f.compare(low, "<", high)
            ahead = f.any(lower, f.all(f.equal(low, high), ahead))
        return ahead

    def _slots(self, table: str) -> list[tuple[Keys, str]]:
        """The rows that a table may have, each with the condition that it does."""
        if table in self.slots:
            return self.slots[table]
        f = self.f
        if curve := self.program.tables[table].points_of:
            slots = []
            for keys, exists in self._slots(curve.table):
                count = self.operations.curves.shape(self.column(curve.table, curve.name, keys).value)[0]
                f.state(f.equal(count, f.number(1)))
                slots.append(((*keys, f.number(1)), exists))
            return self.slots.setdefault(table, slots)
        slots = [(self.root.keys, TRUE)] if self.root.table == table else []
        for number in range(self.size.rows):
            slots.append((self.free_row(table, number).keys, f.free_truth((table, number))))
            self.listed[table, slots[-1][0]].append(slots[-1][1])
        for (keys, exists), (other, too) in combinations(slots, 2):
            f.state(f.no(f.all(exists, too, self.same_row(keys, other))))
        return self.slots.setdefault(table, slots)
