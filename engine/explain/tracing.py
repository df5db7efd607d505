"""Which cells one result rests on."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from typing import Any, NamedTuple

from tariff_yaml.declarations.row_context import RowContext
from tariff_yaml.model import expressions as ex
from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Type

from ..evaluators.rowwise.cache import Cache, Question
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.folds import Member
from ..evaluators.rowwise.groups import Group
from ..evaluators.rowwise.listing import Listing
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell, Row

_MOST_ABSENT_PERIODS = 300


class Entry(NamedTuple):
    """One cell. With no name, it only says that the row is listed."""

    table: str
    row: Row
    name: str = ""


def type_of(program: Program, entry: Entry) -> Type:
    return (program.tables[entry.table].facts.get(entry.name) or program.determinations[entry.name]).type


def seen_keys(evaluator: RowEvaluator, entry: Entry) -> dict[str, Any]:
    """Each key that a row determines. One that goes through a blank reference is None."""
    context = RowContext.of(evaluator.program.tables[entry.table], evaluator.program.tables)
    return {key: evaluator.read(node, At(entry.table, entry.row)).value for key, node in context.keys.items()}


class Trace(RowEvaluator):
    """Works out one result. It also notes the blank cells of rows that are absent, since filling one could matter."""

    def __init__(self, listing: Listing, root: Entry) -> None:
        super().__init__(listing.program, listing, Cache(tracking=True))
        self._behind: dict[tuple[str, str], list[str]] = {}
        self.root, self.result = root, self.value(root)
        self._reads = dict(self.cache.reads)  # Without what is asked of it later.

    def value(self, entry: Entry) -> Cell:
        return self.cell(entry.table, entry.name, entry.row)

    def entries(self) -> list[Entry]:
        """Every row and cell behind the result, the nearest first."""
        found, level, seen = {self.root: None}, [self.root], set[Question]()
        while level:
            level = sorted({it for entry in level for it in self.read_by(entry, seen)} - found.keys())
            found |= dict.fromkeys(level)
        return list(found)

    def read_by(self, entry: Entry, seen: set[Question]) -> list[Entry]:
        """The rows and cells that a determination read itself, except through totals and runs already `seen`."""
        found = set()
        waiting: list[Question] = [("cell", entry.name, entry.row)]
        for asker in waiting:
            for question in self._reads.get(asker, ()):
                match question:
                    case "cell", str(name), tuple(row):
                        found.add(Entry(self.program.determinations[name].table, row, name))
                    case "fact", str(table), str(name), tuple(row):
                        found.add(Entry(table, row, name))
                    case "row", str(table), tuple(row):
                        found.add(Entry(table, row))
                    case _ if question not in seen:
                        seen.add(question)
                        waiting.append(question)
        return sorted(found - {entry})

    def dependents(self, *entries: Entry) -> set[Question]:
        """The answers that a change to these cells could alter."""
        found: set[Question] = set()
        waiting: list[Question] = [("fact", entry.table, entry.name, entry.row) for entry in entries]
        while waiting:
            new = self.cache.readers.get(waiting.pop(), set()) - found
            found |= new
            waiting += new
        return found

    def cell(self, table: str, name: str, row: Row) -> Cell:
        if name in self.program.determinations and not self.exists(table, row):
            self._note_blank(table, row, [name])
        return super().cell(table, name, row)

    def members(self, node: ex.Aggregate, at: At, criteria: Row) -> list[Member]:
        members, table = super().members(node, at, criteria), self.program.tables[node.table]
        if node.complete and table.period and any(member.row is None for member in members):
            rows, names = {member.row for member in members}, _columns(node)
            for row in islice(self.periods(node, criteria), _MOST_ABSENT_PERIODS):
                self._note_blank(table.name, row, () if row in rows else names)
        return members

    def holds_at(self, node: ex.RunEdge, row: Row) -> Cell:
        if not self.exists(node.table, row):
            self._note_blank(node.table, row, _columns(node))
        return super().holds_at(node, row)

    def group_rows(self, node: ex.Aggregate | ex.Running, group: Group, window: tuple[Any, ...] = ()) -> list[Row]:
        rows = super().group_rows(node, group, window)
        keys = [match.inner for match in node.matches] if isinstance(node, ex.Aggregate) else node.groups
        references = [it for key in keys for it in ex.walk(key) if isinstance(it, ex.Column | ex.Lookup)]
        for row in rows:
            self.cache.note(("row", node.table, row))
            self.values(references, At(node.table, row))
        return rows

    def _note_blank(self, table: str, row: Row, names: Iterable[str]) -> None:
        for name in names:
            if (table, name) not in self._behind:
                facts = self.program.facts_behind([name] if name in self.program.determinations else [])
                self._behind[table, name] = [name, *(fact.name for fact in facts if fact.table == table)]
            for column in self._behind[table, name]:
                self.cache.note(("fact", table, column, row))


def _columns(node: ex.Aggregate | ex.RunEdge) -> list[str]:
    return [it.name for it in ex.walk(node) if isinstance(it, ex.Column) and it.table == node.table]
