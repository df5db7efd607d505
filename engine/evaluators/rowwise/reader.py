"""Reading an expression at a row. What lies beyond the row is left to the two kinds of reader."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.program import Determination, Program, Rule

from ...model.cells import NO, NOT_APPLICABLE, YES, Cell, Row, Status
from .decision import decide, decided_by
from .folds import Member
from .logic import agreed, all_hold, any_holds, undecided
from .operations import apply, cell_of


class At(NamedTuple):
    """A row, and inside an aggregate the row that the aggregate is for."""

    table: str
    row: Row
    outer: At | None = None


Beyond = ex.Key | ex.Column | ex.Lookup | ex.Outer | ex.Aggregate | ex.RunEdge | ex.Running


class Reader(ABC):
    program: Program

    @abstractmethod
    def reach(self, node: Beyond, at: At) -> Cell:
        """Read a node that needs facts."""

    def read(self, node: Expression, at: At) -> Cell:
        # The commonest kinds come first, and without `match`, which is several times slower.
        if type(node) is ex.Apply:
            return apply(node.op, [self.read(operand, at) for operand in node.operands], node.calendar)
        if type(node) is ex.Column or type(node) is ex.Key or type(node) is ex.Lookup:
            return self.reach(node, at)
        if type(node) is ex.Literal:
            return NOT_APPLICABLE if node.value is None else cell_of(node.value)
        match node:
            case ex.Parameter():
                return self.read(node.body, at)
            case ex.And():
                return all_hold(self.read(operand, at) for operand in node.operands)
            case ex.Or():
                return any_holds(self.read(operand, at) for operand in node.operands)
            case ex.If():
                condition = self.read(node.condition, at)
                if condition.settled:
                    return self.read(node.then if condition.value else node.otherwise, at)
                branches = [self.read(node.then, at), self.read(node.otherwise, at)]
                return agreed(branches) or undecided([condition], branches)
            case ex.IsKnown():
                return self.is_known(self.read(node.operand, at))
            case ex.IsApplicable():
                cell = self.read(node.operand, at)
                return Cell(cell.value is not None) if cell.settled else cell
        return self.reach(node, at)  # type: ignore[arg-type]

    def is_known(self, cell: Cell) -> Cell:
        if not cell.missing.isdisjoint(self.program.withdrawn):
            return cell
        return YES if cell.settled else NO if cell.status is Status.UNKNOWN else cell

    def failed_condition(self, rule: Rule, at: At) -> Expression:
        """The first condition that fails, of a rule that does not apply."""
        return next(it for it in rule.conditions if all_hold([self.read(it, at)]).value is False)

    def candidates(self, determination: Determination, at: At) -> dict[str, Cell]:
        """Whether each rule applies, leaving out those that do not."""
        truths = {}
        for rule in determination.rules:
            truth = all_hold(self.read(it, at) for it in rule.conditions) if rule.conditions else YES
            if truth.value is not False:
                truths[rule.name] = truth
        return truths

    def work_out(self, determination: Determination, at: At) -> Cell:
        if len(rules := determination.rules) == 1 and not rules[0].conditions:
            return decided_by(rules[0].name, self.read(rules[0].then, at))
        return decide(determination, self.candidates(determination, at), lambda rule: self.read(rule.then, at))

    def member(self, node: ex.Aggregate | ex.Running, at: At, covered: Cell = YES) -> Member:
        """How an inner row stands in an aggregate. Its value is not read if it does not belong."""
        belongs = NO if covered.value is False else all_hold((covered, self.read(node.where, at)))
        if belongs.value is False:
            return Member(at.row, NO, NOT_APPLICABLE)
        value = self.read(node.value, at)
        return Member(at.row, belongs, value, tuple([self.read(it.by, at) for it in node.order]) if node.order else ())
