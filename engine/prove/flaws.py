"""The things that can be wrong with a determination: when each happens, and how to see it happen."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.program import Determination, Rule

from ..evaluators.rowwise.decision import live_rules
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell, Status, unknown
from .formulas import TRUE
from .operations import DIVIDING
from .world import Spot, World


@dataclass(frozen=True)
class Conflict:
    """Two rules both decide, and differ."""

    determination: Determination
    rules: tuple[Rule, Rule]

    def condition(self, world: World) -> str:
        f, livenesses = world.f, world.livenesses(self.determination, world.root)
        one, other = (livenesses[rule.name] for rule in self.rules)
        differ = f.all(f.settled(one.outcome), f.settled(other.outcome), f.no(f.agree(one.outcome, other.outcome)))
        return f.all(one.decides, other.decides, differ)

    def seen(self, evaluator: RowEvaluator, at: At) -> bool:
        one, other = (evaluator.read(rule.then, at) for rule in self.rules)
        differ = one.settled and other.settled and one.value != other.value
        clash = evaluator.work_out(self.determination, at).status is Status.CONFLICT
        return differ and clash and all(_decides(self.determination, rule, evaluator, at) for rule in self.rules)


@dataclass(frozen=True)
class Gap:
    """No rule applies."""

    determination: Determination
    rules: tuple[Rule, ...]

    def condition(self, world: World) -> str:
        livenesses = world.livenesses(self.determination, world.root)
        return world.f.all(*(world.f.fails(liveness.conditions) for liveness in livenesses.values()))

    def seen(self, evaluator: RowEvaluator, at: At) -> bool:
        return not evaluator.candidates(self.determination, at)


@dataclass(frozen=True)
class ZeroDivisor:
    """A division, or a rounding to a step, meets a zero that no guard keeps out of the result."""

    determination: Determination
    rules: tuple[Rule]
    division: ex.Apply

    def condition(self, world: World) -> str:
        f, (rule,), at = world.f, self.rules, world.root
        liveness = world.livenesses(self.determination, at)[rule.name]
        conditions = f.any(*(self._reached(world, condition, at) for condition in rule.conditions))
        outcome = f.all(liveness.decides, self._reached(world, rule.then, at))
        return f.any(f.all(world.live(liveness), conditions), outcome)

    def seen(self, evaluator: RowEvaluator, at: At) -> bool:
        evaluators = (evaluator, _OneDivision(evaluator, self.division))
        return all(it.work_out(self.determination, at).status is Status.ERROR for it in evaluators)

    def _reached(self, world: World, node: Expression, at: Spot) -> str:
        """When the division's error becomes this formula's."""
        f = world.f
        if node is self.division:
            top, bottom = (world.read(operand, at) for operand in self.division.operands)
            return f.all(top.present, bottom.present, f.equal(bottom.value, f.zero))
        inside = (part for part in ex.children(node) if any(it is self.division for it in ex.walk(part)))
        return f.any(
            *(
                f.all(guard, self._reached(world, part, spot))
                for part in inside
                for spot, guard in _ways(world, node, part, at)
            )
        )


@dataclass(frozen=True)
class Deciding:
    """A rule decides. Here it is the lack of any such facts that is the flaw."""

    determination: Determination
    rules: tuple[Rule]

    def condition(self, world: World) -> str:
        return world.livenesses(self.determination, world.root)[self.rules[0].name].decides

    def seen(self, evaluator: RowEvaluator, at: At) -> bool:
        return _decides(self.determination, self.rules[0], evaluator, at)


Question = Conflict | Gap | ZeroDivisor | Deciding


def questions(determination: Determination) -> Iterator[Conflict | Gap | ZeroDivisor]:
    """Every flaw that the form of the rules does not rule out."""
    rules = determination.rules
    for one, other in combinations(rules, 2):
        if one.name not in other.overrides and other.name not in one.overrides and one.then != other.then:
            yield Conflict(determination, (one, other))
    if not determination.gap and all(rule.conditions for rule in rules):
        yield Gap(determination, rules)
    for rule in rules:
        yield from (ZeroDivisor(determination, (rule,), it) for it in _divisions(rule))


def _divisions(rule: Rule) -> Iterator[ex.Apply]:
    for node in {id(node): node for node in rule.nodes()}.values():
        if isinstance(node, ex.Apply) and node.op in DIVIDING:
            divisor = node.operands[1]
            divisor = divisor.body if isinstance(divisor, ex.Parameter) else divisor
            if not (isinstance(divisor, ex.Literal) and divisor.value != 0):
                yield node


def _ways(world: World, node: Expression, part: Expression, at: Spot) -> list[tuple[Spot, str]]:
    """The rows at which a formula reads one of its parts, and when an error there is not guarded against."""
    f = world.f
    match node:
        case ex.And():
            return [(at, f.no(f.any(*(f.fails(world.read(it, at)) for it in node.operands if it is not part))))]
        case ex.Or():
            return [(at, f.no(f.any(*(f.holds(world.read(it, at)) for it in node.operands if it is not part))))]
        case ex.If():
            condition, then, otherwise = (world.read(it, at) for it in (node.condition, node.then, node.otherwise))
            if part is node.condition:
                return [(at, f.no(f.agree(then, otherwise)))]
            taken = ((node.then, f.holds(condition)), (node.otherwise, f.fails(condition)))
            return [(at, guard) for branch, guard in taken if branch is part]
        case ex.Outer():
            assert at.outer is not None
            return [(at.outer, TRUE)]
        case ex.Aggregate():
            at, span = Spot(at.table, at.keys), (node.covering.start, node.covering.end) if node.covering else ()
            if not any(part is it for it in (node.value, node.where, *span, *(order.by for order in node.order))):
                return [(at, TRUE)]
            rows = world.rows_in(node, at)
            return [(inner, f.all(there, f.no(f.fails(world.belongs(node, inner))))) for inner, there in rows]
        case ex.RunEdge() | ex.Running():
            where = node.where if isinstance(node, ex.Running) and part is not node.where else None
            rows = world.rows_read(node, Spot(at.table, at.keys))
            return [
                (row, f.all(there, f.no(f.fails(world.read(where, row))) if where else TRUE)) for row, there in rows
            ]
    return [(at, TRUE)]


def _decides(determination: Determination, rule: Rule, evaluator: RowEvaluator, at: At) -> bool:
    candidates = evaluator.candidates(determination, at)
    live = {it.name for it in live_rules(determination, candidates)}
    return rule.name in live and bool(candidates[rule.name].value)


class _OneDivision(RowEvaluator):
    """Any other operation that fails is unknown here, so an error can only be this division's."""

    def __init__(self, evaluator: RowEvaluator, division: ex.Apply) -> None:
        super().__init__(evaluator.program, evaluator.listing)
        self.division = division

    def read(self, node: Expression, at: At) -> Cell:
        cell = super().read(node, at)
        if cell.status is Status.ERROR and isinstance(node, ex.Apply) and node is not self.division:
            return cell if any(self.read(it, at).status is Status.ERROR for it in node.operands) else unknown()
        return cell
