"""A world that allows any facts at all, so that what is impossible here is impossible on real facts too.

Aggregates, runs and running sums are not worked out. They are free values, bound only by what is true of them all.
"""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Fold
from tariff_yaml.model.values import Kind

from .calendar import ONE, step_of
from .formulas import TRUE
from .terms import Term
from .world import Keys, Scope, Spot, World, needed_by

_ALLOWANCE = 200_000
_DEEPEST_NESTING = 2
_MOST_COMPARED = 8


class _Shape(NamedTuple):
    """An aggregate's result, whether `some` row counts, and the least and the greatest value among those that do."""

    node: ex.Aggregate
    at: Spot
    result: Term
    some: str
    low: str
    high: str


class AnyWorld(World):
    def __init__(self, scope: Scope, table: str, allowance: int = _ALLOWANCE, for_example: bool = False) -> None:
        super().__init__(scope, table, allowance, for_example)
        self._nesting = 0
        self._meanings: dict[object, int] = {}
        self._shapes: dict[object, list[_Shape]] = defaultdict(list)
        self._samples: dict[object, list[tuple[Keys, str]]] = defaultdict(list)

    def elsewhere(self, table: str, name: str, keys: Keys) -> Term:
        term = self.column(table, name, keys)
        if name in self.program.tables[table].facts or (table, name) not in self.scope.blankable:
            return term
        # A row that does not exist can leave a determination unknown, even though what it reads is known.
        return self.f.only_if(self.f.free_truth((name, "reached"), keys), term)

    def rows_in(self, node: ex.Aggregate, at: Spot) -> list[tuple[Spot, str]]:
        inner = self._sample(node, at, "any")
        return [(inner, self.in_range(node, inner))]

    def rows_read(self, node: ex.RunEdge | ex.Running, at: Spot) -> list[tuple[Spot, str]]:
        table = self.program.tables[node.table]
        if isinstance(node, ex.RunEdge):
            fixed = {name: key for name, key in zip(table.key_names, at.keys, strict=True) if name != table.period}
            return [(self.free_row(table.name, self._meaning(node, at), at.keys, fixed), TRUE)]
        row = self.free_row(table.name, self._meaning(node, at), at.keys)
        return [(row, self.f.all(*(self.f.agree(self.read(key, at), self.read(key, row)) for key in node.groups)))]

    def aggregate(self, node: ex.Aggregate, at: Spot) -> Term:
        f, meaning = self.f, self._meaning(node, at)
        result = self.free_term(meaning, self._arguments(node, at), node.type, may_not_apply=node.fold is Fold.PICK)
        if node.fold is Fold.COUNT:
            f.state(f.compare(result.value, ">=", f.zero), f.on_grid(result.value, ONE))
        if self._nesting < _DEEPEST_NESTING:
            self._nesting += 1
            (self._pick_laws if node.fold is Fold.PICK else self._fold_laws)(node, at, result)
            self._nesting -= 1
        return result

    def run_edge(self, node: ex.RunEdge, at: Spot) -> Term:
        f, meaning, (_, period) = self.f, self._meaning(node, at), self.period_of(at)
        edge, own = self.operations.calendar.free_edge(period, meaning, at.keys), self.period_edge(at, node.end)
        f.state(f.compare(edge, ">=" if node.end else "<=", own))
        if cut := self.cut(node, at):
            f.state(f.compare(edge, "<=" if node.end else ">=", cut))
        return Term(edge, f.free_truth((meaning, "present"), at.keys))

    def running(self, node: ex.Running, at: Spot) -> Term:
        f = self.f
        result = self.free_term(self._meaning(node, at), at.keys, node.type)
        own = self.read(node.value, at).value
        if f.constants.get(own, 0) > 0:
            f.state(f.compare(result.value, ">=", own), f.on_grid(result.value, f.constants[own]))
        return result

    def _pick_laws(self, node: ex.Aggregate, at: Spot, result: Term) -> None:
        """A pick has the value of some row that counts."""
        f, inner = self.f, self._sample(node, at, "picked")
        f.state(f.implies(f.settled(result), self._counts(node, inner), f.agree(result, self.read(node.value, inner))))

    def _fold_laws(self, node: ex.Aggregate, at: Spot, result: Term) -> None:
        """If any row counts, one has the least value and one the greatest, and those bound the result."""
        f = self.f
        some = f.all(result.present, f.free_truth((self._meaning(node, at), "some"), self._arguments(node, at)))
        ends = {Fold.SUM: "<>", Fold.AVERAGE: "<>", Fold.MIN: "<", Fold.ALL: "<"}.get(node.fold, ">")
        rows = [self._sample(node, at, end) for end in ends]
        f.state(f.implies(some, *(self._counts(node, row) for row in rows)))
        low, high = (self._amount(node, self.read(node.value, row).value) for row in (rows[0], rows[-1]))
        shape = _Shape(node, at, result, some, low, high)
        f.state(f.implies(result.present, self._bounds(shape)))
        if self._nesting == 1:
            self._compare_with_others(shape, rows)

    def _bounds(self, shape: _Shape) -> str:
        f, (node, at, result, some, low, high) = self.f, shape
        amount, periods = self._amount(node, result.value), self._periods(node, at)
        if node.fold in (Fold.MIN, Fold.MAX, Fold.AVERAGE, Fold.ALL):
            return f.all(some, f.between(low, amount, high))
        if node.fold is Fold.ANY:
            return f.equal(amount, f.choose(some, high, f.zero))
        laws = [
            f.implies(f.compare(low, ">=", f.zero), f.compare(amount, ">=", high)),
            f.implies(f.compare(high, "<=", f.zero), f.compare(amount, "<=", low)),
        ]
        if periods and (periods in f.constants or low == high in f.constants):
            least, most = f.multiply(periods, low), f.multiply(periods, high)
            laws += [f.compare(amount, "<=", f.choose(f.compare(high, ">", f.zero), most, f.zero))]
            laws += [f.compare(amount, ">=", f.choose(f.compare(low, "<", f.zero), least, f.zero))]
        return f.choose(some, f.all(*laws), f.equal(amount, f.zero), "Bool")

    def _periods(self, node: ex.Aggregate, at: Spot) -> str | None:
        """How many periods the aggregate ranges over, where each has one row."""
        if not node.complete or (period := self.program.tables[node.table].period) is None:
            return None
        f, step = self.f, step_of(period)
        start, end = (
            self.operations.calendar.first_from(period, self.read(bound, at).value) for bound in node.complete
        )
        return f.scaled(f.subtract(end, start), 1 / step)

    def _compare_with_others(self, shape: _Shape, rows: list[Spot]) -> None:
        """What an aggregate says of all its rows holds for the row in question, and for other aggregates' samples."""
        kind = shape.node.table, bool(shape.node.complete)
        shapes, samples = self._shapes[kind], self._samples[kind]
        if not shapes and self.root.table == shape.node.table:
            samples.append((self.root.keys, TRUE))
        if len(shapes) < _MOST_COMPARED:
            earlier, new = list(shapes), [(row.keys, shape.some) for row in rows]
            shapes.append(shape)
            pairs = [(shape, sample) for sample in samples] + [(other, sample) for other in earlier for sample in new]
            samples += new
            for other, (keys, exists) in pairs:
                self.f.state(self.f.implies(exists, self._holds_for(other, keys)))

    def _holds_for(self, shape: _Shape, keys: Keys) -> str:
        f, node = self.f, shape.node
        inner = Spot(node.table, keys, shape.at)
        amount, laws = self._amount(node, self.read(node.value, inner).value), [shape.some]
        if node.fold not in (Fold.MIN, Fold.ALL):
            laws.append(f.compare(amount, "<=", shape.high))
        if node.fold not in (Fold.MAX, Fold.ANY):
            laws.append(f.compare(amount, ">=", shape.low))
        return f.implies(f.all(shape.result.present, self._counts(node, inner)), *laws)

    def _counts(self, node: ex.Aggregate, inner: Spot) -> str:
        needed = (self.read(it, inner).present for it in needed_by(node))
        return self.f.all(self.in_range(node, inner), self.belongs(node, inner).value, *needed)

    def _amount(self, node: ex.Aggregate, value: str) -> str:
        """A yes is 1 and a no is 0, which makes `any` a maximum and `all` a minimum."""
        return self.f.choose(value, self.f.number(1), self.f.zero) if node.type.kind is Kind.YES_NO else value

    def _sample(self, node: ex.Aggregate, at: Spot, role: str) -> Spot:
        """An inner row. The keys that it shares are the outer row's own formulas, so what both read is read once."""
        meaning = self._meaning(node, at), role
        row = self.free_row(node.table, meaning, self._arguments(node, at), self.shared_keys(node, at))
        return row._replace(outer=at)

    def _arguments(self, node: ex.Aggregate, at: Spot) -> Keys:
        """Rows that range over the same rows have the same result, unless the formula reads the outer row."""
        inside = (node.value, node.where, *(order.by for order in node.order))
        if node.covering or any(map(ex.reads_outer_row, inside)):
            return at.keys
        return tuple(term.value for term in self.criteria(node, at))

    def _meaning(self, node: ex.Expression, at: Spot) -> int:
        """A number that identifies a formula, wherever it is written."""
        if id(node) not in self._meanings:
            self._meanings[id(node)] = self._meanings.setdefault((node, at.table), len(self._meanings))
        return self._meanings[id(node)]
