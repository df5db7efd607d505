"""What can be said of a row that does not exist: its facts are blank, it has no finer rows, and the rest is unknown.

The answers depend on the Program alone, so both evaluators take them from here.
"""

from __future__ import annotations

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.clock import HOUR
from tariff_yaml.model.expressions import Expression, Fold
from tariff_yaml.model.program import Fact, Program

from ...model.cells import NOT_APPLICABLE, Cell, Status, unknown
from .folds import Member, combine, takes_part
from .reader import At, Beyond, Reader


def blank_fact(fact: Fact) -> Cell:
    return unknown(fact.name) if fact.default is None else Cell(fact.default)


class BlankRows(Reader):
    def __init__(self, program: Program) -> None:
        self.program = program
        self._columns: dict[tuple[str, str], Cell] = {}

    def column(self, table: str, name: str) -> Cell:
        """A fact or determination of a row that does not exist."""
        return _naming(self._column(table, name), table)

    def value(self, node: Expression, table: str) -> Cell:
        """An expression at a row that does not exist."""
        return _naming(self.read(node, At(table, ())), table)

    def absent(self, node: ex.Aggregate, count: int) -> Member:
        """The part that `count` periods with no row take in an aggregate."""
        _, belongs, value, order, _ = self.member(node, At(node.table, ()))
        belongs, value, *order_cells = (_naming(cell, node.table) for cell in (belongs, value, *order))
        return Member(None, belongs, value, tuple(order_cells), count)

    def reach(self, node: Beyond, at: At) -> Cell:
        match node:
            case ex.Column():
                return self._column(node.table, node.name)
            case ex.Aggregate(nested=True):
                return self._aggregate(node)
            case ex.RunEdge(condition=condition) | ex.Running(where=condition):
                holds = self.read(condition, at)
                return NOT_APPLICABLE if holds.settled and not holds.value else unknown(*holds.missing)
        return unknown()

    def is_known(self, cell: Cell) -> Cell:
        # It may be unknown only because nothing around the row is looked at.
        return cell if cell.status is Status.UNKNOWN else super().is_known(cell)

    def _column(self, table: str, name: str) -> Cell:
        if (table, name) not in self._columns:
            fact = self.program.tables[table].facts.get(name)
            cell = blank_fact(fact) if fact else self.work_out(self.program.determinations[name], At(table, ()))
            self._columns[table, name] = cell
        return self._columns[table, name]

    def _aggregate(self, node: ex.Aggregate) -> Cell:
        matched = {match.key for match in node.matches}
        members = [self.absent(node, HOUR // (self.program.calendar.interval.step or HOUR))] if node.complete else []
        result = combine(node, [member for member in members if takes_part(node.fold, member)])
        # Only an hour has a fixed number of periods.
        if node.fold in (Fold.SUM, Fold.COUNT) and result.value and "hour" not in matched:
            return unknown()
        return result


def _naming(cell: Cell, table: str) -> Cell:
    """An unknown that no fact accounts for is waiting for the row itself."""
    return unknown(table) if cell.status is Status.UNKNOWN and not cell.missing else cell
