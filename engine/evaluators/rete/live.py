"""Keeping results true while facts change. A change reaches only the results that read it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Value

from ...model.cells import Cell, Row
from ..rowwise.cache import Cache, Question
from ..rowwise.listing import Listing
from .chaining import ReteEvaluator

Changes = dict[tuple[str, Row], tuple[Cell | None, Cell | None]]
"""(determination, row) to its result before and after. None where the row did not, or does not, exist."""


class LiveEvaluator(ReteEvaluator):
    """`recomputed` is how many results the last change worked out again."""

    def __init__(self, program: Program, listing: Listing) -> None:
        super().__init__(program, listing, Cache(tracking=True))
        self.recomputed = 0
        self._kept_true: set[str] = set()
        self._agenda: dict[str, set[Row]] = defaultdict(set)
        keys = {key for table in program.tables.values() for key in table.key_names}
        self._references = {name: keys & table.facts.keys() for name, table in program.tables.items()}

    def keep_true(self, names: Iterable[str]) -> None:
        if new := set(names) - self._kept_true:
            self._kept_true |= {found.name for found in self.program.needed_for(new)}
            self.chain(new)

    def write(self, table: str, row: Row, cells: Mapping[str, Value | None], origin: str) -> Changes:
        """List a row if it is not listed, and fill or blank some of its cells."""
        new = row not in self.listing.rows(table)
        self.listing.add(table, row)
        for name, value in cells.items():
            self.listing.set(table, name, row, value, origin)
        if new:
            self.rows.count_listed(table, row, 1)
        return self._propagate(table, row, cells.keys())

    def erase(self, table: str, row: Row) -> Changes:
        filled = [name for name in self.program.columns(table) if self.listing.value(table, name, row) is not None]
        self.rows.count_listed(table, row, -1)
        self.listing.remove(table, row)
        return self._propagate(table, row, filled)

    def _propagate(self, table: str, row: Row, names: Iterable[str]) -> Changes:
        self.recomputed, names = 0, set(names)
        regroup = bool(names & self._references[table])
        if regroup:
            self.rows.recount()
        self._unsettle(("fact", table, name, row) for name in names)
        changes: Changes = {}
        # A table's rows can be found again only once the determinations that its combinations wait for are true again.
        stale = sorted(self.program.tables.values(), key=lambda it: (bool(it.points_of), bool(it.combinations)))
        pending = set(self.program.determinations)
        for name, determination in self.program.determinations.items():
            for ready in [it for it in stale if pending.isdisjoint(self._awaited(it))]:
                stale.remove(ready)
                self._refresh(ready.name, regroup)
            pending.remove(name)
            rows = self._agenda.pop(name, ())
            before = {it: self.cache.forget(("cell", name, it)) for it in rows}
            if not before:
                continue
            standing = sorted(self.rows.of(determination.table).intersection(rows))
            self.fire(determination, standing)
            self.recomputed += len(standing)
            for it, was in before.items():
                if (now := self.cache.answers.get(("cell", name, it))) != was:
                    changes[name, it] = was, now
                    self._unsettle([("cell", name, it)])
        for left in stale:
            self._refresh(left.name, regroup)
        return changes

    def _awaited(self, table: Table) -> list[str | None]:
        base = self.program.tables[table.points_of.table] if table.points_of else table
        return [combination.condition for combination in base.combinations]

    def _refresh(self, table: str, regroup: bool) -> None:
        came, went = self.rows.refresh(table)
        self._unsettle(("row", table, row) for row in came | went)
        for name in self._kept_true:
            if self.program.determinations[name].table == table:
                self._agenda[name] |= came | went
        for groups in list(self.groups.values()):
            if groups.table == table:
                self._unsettle(("group", groups, group) for group in groups.follow(self.rows.of(table), regroup))

    def _unsettle(self, questions: Iterable[Question]) -> None:
        """Put each result that read one of these on the agenda, through any shared steps between."""
        waiting = list(questions)
        while waiting:
            for reader in list(self.cache.readers.get(waiting.pop(), ())):
                match reader:
                    case "cell", str(name), tuple(row):
                        self._agenda[name].add(row)
                    case _:
                        self.cache.forget(reader)
                        waiting.append(reader)
