"""What holds for every row that does not exist, whatever its keys: its facts are blank and it has no finer rows.

Most such rows need no more than this, which both evaluators take from here. Where an answer depends on the row's keys
or on the rows around it, they work it out for each row.
"""

from __future__ import annotations

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.clock import HOUR
from tariff_yaml.model.expressions import Expression, Fold
from tariff_yaml.model.program import Fact, Program

from ...model.cells import NOT_APPLICABLE, Cell, Status, unknown
from .folds import Member, combine, takes_part
from .reader import At, Beyond, Reader

MOST_ABSENT_PERIODS = 10_000
"""Where more of one aggregate's periods have no row, they are not looked at one by one."""

_KEYS = ":keys"


def blank_fact(fact: Fact) -> Cell:
    return unknown(fact.name) if fact.default is None else Cell(fact.default)


class BlankRows(Reader):
    def __init__(self, program: Program) -> None:
        self.program = program
        self._columns: dict[tuple[str, str], Cell] = {}
        self._members: dict[int, tuple[ex.Aggregate, Member]] = {}

    def column(self, table: str, name: str) -> Cell:
        """A fact or determination of a row that does not exist. What depends on the row is unknown."""
        return _naming(self._column(table, name), table)

    def value(self, node: Expression, table: str) -> Cell:
        """An expression at a row that does not exist. What depends on the row is unknown."""
        return _naming(self.read(node, At(table, ())), table)

    def absent(self, node: ex.Aggregate, count: int) -> Member:
        """The part that `count` periods with no row take in an aggregate, if they are taken together."""
        _, belongs, value, order, _ = self._member(node)
        belongs, value, *order_cells = (_naming(cell, node.table) for cell in (belongs, value, *order))
        return Member(None, belongs, value, tuple(order_cells), count)

    def column_varies(self, table: str, name: str) -> bool:
        return _varies(self._column(table, name))

    def value_varies(self, node: Expression, table: str) -> bool:
        return _varies(self.read(node, At(table, ())))

    def absent_vary(self, node: ex.Aggregate) -> bool:
        """Whether the periods with no row must be taken one by one. In a pick, their times settle ties."""
        member = self._member(node)
        if not takes_part(node.fold, member):
            return False
        placed = node.fold is Fold.PICK and all(cell.settled for cell in (member.belongs, *member.order))
        return placed or any(map(_varies, (member.belongs, member.value, *member.order)))

    def _member(self, node: ex.Aggregate) -> Member:
        if id(node) not in self._members:
            self._members[id(node)] = node, self.member(node, At(node.table, ()))
        return self._members[id(node)][1]

    def reach(self, node: Beyond, at: At) -> Cell:
        match node:
            case ex.Column():
                return self._column(node.table, node.name)
            case ex.Aggregate(nested=True):
                return self._aggregate(node)
            case ex.RunEdge(condition=condition) | ex.Running(where=condition):
                holds = self.read(condition, at)
                return unknown(_KEYS) if _varies(holds) else outside_any_run(holds, node.table)
        return unknown(_KEYS)

    def is_known(self, cell: Cell) -> Cell:
        return cell if _KEYS in cell.missing else super().is_known(cell)

    def _column(self, table: str, name: str) -> Cell:
        if (table, name) not in self._columns:
            fact = self.program.tables[table].facts.get(name)
            cell = blank_fact(fact) if fact else self.work_out(self.program.determinations[name], At(table, ()))
            self._columns[table, name] = cell
        return self._columns[table, name]

    def _aggregate(self, node: ex.Aggregate) -> Cell:
        count = HOUR // (self.program.calendar.interval.step or HOUR)
        members = [self._member(node)._replace(weight=count)] if node.complete else []
        result = combine(node, [member for member in members if takes_part(node.fold, member)])
        # Only an hour has a fixed number of periods.
        if node.fold in (Fold.SUM, Fold.COUNT) and result.value and all(it.key != "hour" for it in node.matches):
            return unknown(_KEYS)
        return result


def outside_any_run(holds: Cell, table: str) -> Cell:
    """A row that does not exist has no place in a run or a rank. `holds` is the condition for having one."""
    return NOT_APPLICABLE if holds.settled and not holds.value else unknown(*(holds.missing or [table]))


def _varies(cell: Cell) -> bool:
    """An error or a conflict may hide a part that depends on the row."""
    return not cell.settled and (cell.status is not Status.UNKNOWN or _KEYS in cell.missing)


def _naming(cell: Cell, table: str) -> Cell:
    """An unknown that no fact accounts for is waiting for the row itself."""
    return unknown(*(cell.missing - {_KEYS} or [table])) if cell.status is Status.UNKNOWN else cell
