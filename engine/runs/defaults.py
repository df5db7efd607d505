"""Which defaults a result rests on, and rules that do without them.

Two things stand in for absent facts: a fact's `default`, and the zero that a sum or a count gives over a table for
which there is no file. Both are called defaults here.

To find those that had a say, each column `x` gets a tracer, `x?`: a yes/no that is no where `x` rests on given facts
alone, and is otherwise unknown for want of the defaults that it used. Tracers are ordinary expressions, so either
evaluator works them out beside the results, from the same cached columns, and a run that asks for none pays nothing.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression, Fold, Op
from tariff_yaml.model.program import Determination, Fact, Program, Rule
from tariff_yaml.model.values import NUMBER, YES_NO
from tariff_yaml.problems import Place

from ..evaluators.results import TRACER
from ..facts.store.tables import Facts
from ..model.formatting import show

Tracer = Expression | None
"""None where no default can have a say."""

_SOURCE = ex.Source(Place(""), "", implied=True)
_YES, _NO = (ex.Literal(value, type=YES_NO, source=_SOURCE) for value in (True, False))
_ZERO, _ONE = (ex.Literal(Fraction(value), type=NUMBER, source=_SOURCE) for value in (0, 1))


class Assumption(NamedTuple):
    """`name` is that of a fact or a table. `text` is what was assumed, such as `tripped is no`."""

    name: str
    text: str
    label: str

    @classmethod
    def of(cls, fact: Fact) -> Assumption:
        assert fact.default is not None
        return cls(fact.name, f"{fact.name} is {show(fact.default, fact.type)}", fact.label)


def without_defaults(program: Program, facts: Facts) -> Program:
    """A Program in which a result that needs a default is unknown."""
    absent = _absent_tables(program, facts)
    declared = (fact for table in program.tables.values() for fact in table.facts.values())
    withdrawn = absent | {fact.name for fact in declared if fact.default is not None}

    def strict(node: Expression) -> Expression:
        if not any(_sums_nothing(it, absent) for it in ex.walk(node)):
            return node
        node = ex.with_children(node, strict)
        if not (isinstance(node, ex.Aggregate) and _sums_nothing(node, absent)):
            return node
        # `all` of no rows is unknown, and names their table.
        source = ex.Source(node.source.place, f"whether {node.table} has rows", implied=True)
        has_rows = replace(node, fold=Fold.ALL, value=_YES, where=_YES, type=YES_NO, source=source)
        return ex.If(
            has_rows, node, ex.Literal(None, type=node.type, source=source), type=node.type, source=node.source
        )

    def strict_rules(found: Determination) -> Determination:
        rules = (replace(it, conditions=tuple(map(strict, it.conditions)), then=strict(it.then)) for it in found.rules)
        return replace(found, rules=tuple(rules))

    tables = {
        name: replace(table, facts={it.name: replace(it, default=None) for it in table.facts.values()})
        for name, table in program.tables.items()
    }
    determinations = {name: strict_rules(found) for name, found in program.determinations.items()}
    return replace(program, tables=tables, determinations=determinations, withdrawn=frozenset(withdrawn))


class Tracers:
    """`program` has a tracer for each of `names`, and of what they use, in which a default can have a say.

    `edited` names tables that have gained rows since the facts were read.
    """

    def __init__(self, program: Program, facts: Facts, names: Iterable[str], edited: Iterable[str] = ()) -> None:
        self._absent = _absent_tables(program, facts) - set(edited)
        self._traced: set[tuple[str, str]] = set()
        self._assumptions: dict[str, Assumption] = {}
        self._made: dict[int, Tracer] = {}
        tables, determinations = dict(program.tables), dict(program.determinations)
        for table in program.tables.values():
            for fact in table.facts.values():
                if fact.default is not None:
                    tracer = replace(fact, name=fact.name + TRACER, type=YES_NO, default=None)
                    tables[table.name] = replace(table, facts={**tables[table.name].facts, tracer.name: tracer})
                    self._assumptions[tracer.name] = Assumption.of(fact)
                    self._traced.add((table.name, fact.name))
        self._labels = {name: table.label for name, table in program.tables.items()}
        for found in program.needed_for(() if program.withdrawn else names):
            if formula := _all(_known(_column(found)), _any(*self._of_rules(found))):
                determinations[found.name + TRACER] = self._determination(found, formula)
                self._traced.add((found.table, found.name))
        self.program = replace(program, tables=tables, determinations=determinations)

    def names(self, names: Iterable[str]) -> list[str]:
        """The tracers that these determinations have."""
        return [name + TRACER for name in names if name + TRACER in self.program.determinations]

    def assumptions(self, missing: Iterable[str]) -> list[Assumption]:
        """The defaults among what a tracer waits for."""
        return [self._assumptions[name] for name in sorted(missing) if name in self._assumptions]

    def _determination(self, found: Determination, formula: Expression) -> Determination:
        name = found.name + TRACER
        rule = Rule(name, (), formula, frozenset(), "", "", "", found.rule_set, (), found.place)
        tracers = {(table, it + TRACER) for table, it in found.reads if (table, it) in self._traced}
        uses = frozenset({found.name, *(it for _, it in tracers if it.removesuffix(TRACER) in found.uses)})
        reads = frozenset({*found.reads, *tracers})
        return Determination(name, found.table, YES_NO, name, (rule,), "", found.place, reads=reads, uses=uses)

    def _of_rules(self, found: Determination) -> Iterator[Tracer]:
        """A rule has a say by applying, or by failing where it would have changed the result."""
        applies = {rule.name: ex.And(rule.conditions, type=YES_NO, source=_SOURCE) for rule in found.rules}
        for rule in found.rules:
            grounds = [self._of(condition) for condition in rule.conditions]
            differs: Expression = _YES
            if isinstance(rule.then, ex.Literal) and rule.then.value is not None:
                differs = _not(_apply(Op.EQUAL, _column(found), rule.then))
            failing = _all(differs, _settling(rule.conditions, grounds))
            tracer = _any(*grounds, self._of(rule.then))
            tracer = _if(applies[rule.name], tracer, failing) if rule.conditions else tracer
            yield _all(*(_not(applies[it.name]) for it in found.rules if rule.name in it.overrides), tracer)

    def _of(self, node: Expression) -> Tracer:
        if id(node) not in self._made:
            self._made[id(node)] = self._trace(node)
        return self._made[id(node)]

    def _trace(self, node: Expression) -> Tracer:
        match node:
            case ex.Column() | ex.Lookup():
                traced = (node.table, node.name) in self._traced
                own = replace(node, name=node.name + TRACER, type=YES_NO) if traced else None
                return _any(own, *map(self._of, ex.children(node)))
            case ex.Outer():
                return (tracer := self._of(node.operand)) and replace(node, operand=tracer, type=YES_NO)
            case ex.And():
                tracers = [self._of(it) for it in node.operands]
                return _if(node, _any(*tracers), _settling(node.operands, tracers))
            case ex.Or():
                tracers = [self._of(it) for it in node.operands]
                return _if(node, _settling([_not(it) for it in node.operands], tracers), _any(*tracers))
            case ex.If():
                taken = _if(node.condition, self._of(node.then), self._of(node.otherwise))
                return _any(self._of(node.condition), taken)
            case ex.IsKnown():
                return _all(node, self._of(node.operand))
            case ex.Aggregate():
                return self._of_aggregate(node)
            case ex.RunEdge():
                if not (tracer := self._of(node.condition)):
                    return None
                edge = replace(node, condition=_open_where(tracer, node.condition))
                return _apply(Op.LESS, edge, edge)
            case ex.Running():
                place = _any(self._of(node.where), _all(node.where, _any(*(self._of(it.by) for it in node.order))))
                value = self._of(node.value)
                where = _open_where(place, node.where) if place else node.where
                counted = ex.If(value, _ONE, _ZERO, type=NUMBER, source=_SOURCE) if value else _ZERO
                total = replace(node, value=counted, where=where, type=NUMBER)
                return _apply(Op.LESS, total, _ZERO) if place or value else None
        return _any(*map(self._of, ex.children(node)))

    def _of_aggregate(self, node: ex.Aggregate) -> Tracer:
        def over_rows(fold: Fold, tracer: Tracer, where: Expression = _YES) -> Tracer:
            order = node.order if fold is Fold.PICK else ()
            return tracer and replace(node, fold=fold, value=tracer, where=where, order=order, type=YES_NO)

        if _sums_nothing(node, self._absent):
            self._assumptions[node.table] = Assumption(
                node.table, f"{node.table} has no rows", self._labels[node.table]
            )
            return over_rows(Fold.ALL, _NO)
        window = (node.window.start, node.window.end) if node.window else ()
        criteria = _any(*map(self._of, [*(match.outer for match in node.matches), *window]))
        if node.table in self._absent and not node.complete:
            return criteria
        span = _any(self._of(node.covering.start), self._of(node.covering.end)) if node.covering else None
        where, value = self._of(node.where), self._of(node.value)
        if node.fold in (Fold.ANY, Fold.ALL):
            tests = node.where, node.value if node.fold is Fold.ANY else _not(node.value)
            witness = ex.And(tests, type=YES_NO, source=_SOURCE)
            # One row that settles it without a default is enough.
            by_witness = over_rows(Fold.ALL, _any(span, where, value), witness)
            by_all = over_rows(Fold.ANY, _any(span, _settling(tests, [where, value])))
            return _any(criteria, _if(node if node.fold is Fold.ANY else _not(node), by_witness, by_all))
        needed = _any(*(self._of(order.by) for order in node.order)) if node.fold is Fold.PICK else value
        picked = over_rows(Fold.PICK, value, node.where) if node.fold is Fold.PICK else None
        return _any(criteria, picked, over_rows(Fold.ANY, _any(span, where, _all(node.where, needed))))


def _absent_tables(program: Program, facts: Facts) -> set[str]:
    """Those with no file, whose rows follow from nothing else. A file with no rows says that there are none."""
    implied = {it.table for name in facts.tables for it in program.tables[name].implies}
    plain = {name for name, table in program.tables.items() if not (table.points_of or table.combinations)}
    return plain - implied - facts.supplied - facts.tables.keys()


def _sums_nothing(node: Expression, absent: Collection[str]) -> bool:
    """Where every period counts, listed or not, it is the blank facts of those periods that have the say."""
    if not isinstance(node, ex.Aggregate):
        return False
    return node.fold in (Fold.SUM, Fold.COUNT) and node.table in absent and not node.complete


def _settling(tests: Sequence[Expression], tracers: list[Tracer]) -> Tracer:
    """For tests of which one fails: the defaults behind the first failure, unless one fails without any."""
    if not any(tracers):
        return None
    each = _all(*(_any(test, tracer) for test, tracer in zip(tests, tracers, strict=True)))
    if each is None or sum(map(bool, tracers)) == 1:
        return each
    first = tracers[-1]
    for test, tracer in zip(tests[-2::-1], tracers[-2::-1], strict=True):
        first = _if(test, first, tracer)
    return _all(first, _not(_known(each)))


def _open_where(tracer: Expression, test: Expression) -> Expression:
    """The test, but unknown wherever the tracer is."""
    return ex.And((ex.Or((test, tracer), type=YES_NO, source=_SOURCE), _not(tracer)), type=YES_NO, source=_SOURCE)


def _any(*parts: Tracer) -> Tracer:
    """Even of one part, since `or` turns not applicable into no."""
    kept = tuple(filter(None, parts))
    if len(kept) == 1 and isinstance(kept[0], ex.Or | ex.And):
        return kept[0]
    return ex.Or(kept, type=YES_NO, source=_SOURCE) if kept else None


def _all(*parts: Tracer) -> Tracer:
    kept = tuple(filter(None, parts))
    return ex.And(kept, type=YES_NO, source=_SOURCE) if len(kept) == len(parts) else None


def _if(test: Expression, then: Tracer, otherwise: Tracer) -> Tracer:
    return ex.If(test, then or _NO, otherwise or _NO, type=YES_NO, source=_SOURCE) if then or otherwise else None


def _not(test: Expression) -> Expression:
    """Yes for not applicable too, which as a condition fails."""
    return ex.If(test, _NO, _YES, type=YES_NO, source=_SOURCE)


def _known(node: Expression) -> Expression:
    return ex.IsKnown(node, type=YES_NO, source=_SOURCE)


def _apply(op: Op, *operands: Expression) -> Expression:
    return ex.Apply(op, operands, type=YES_NO, source=_SOURCE)


def _column(found: Determination) -> Expression:
    return ex.Column(found.table, found.name, type=found.type, source=_SOURCE)
