"""Keeping results true while facts change. A change retracts the results that read it, and wakes only their rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.model.values import Value

from ...model.cells import Cell, Row
from ..rowwise.cache import Cache, Question
from ..rowwise.listing import Listing
from .chaining import LISTING, ReteEvaluator, listed_cells

Changes = dict[tuple[str, Row], tuple[Cell | None, Cell | None]]
"""(determination, row) to its result before and after. None where the row did not, or does not, exist."""


class LiveEvaluator(ReteEvaluator):
    """The agenda says which determination is next, and the cache's record of what each result read says at which rows.

    fired: each result that the last change worked out, in order.
    """

    def __init__(self, program: Program, listing: Listing) -> None:
        super().__init__(program, listing, Cache(tracking=True))
        self.fired: list[tuple[str, Row, Cell]] = []
        self._kept_true: set[str] = set()
        self._stale: dict[str, set[Row]] = defaultdict(set)
        self._changes: Changes = {}
        self._regroup = False
        self._stale_blanks: set[str] = set()
        self._agenda = self.chain(program.determinations)

    def keep_true(self, names: Iterable[str]) -> None:
        for found in self.program.needed_for(set(names) - self._kept_true):
            if found.name not in self._kept_true:
                self._kept_true.add(found.name)
                self._stale[found.name] |= self.rows.of(found.table)
                self._agenda.assert_fact(listed_cells(found.table, found.name))
        self._changes = {}
        self.run(self._agenda)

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
        filled = self.listing.filled(table, row)
        self.rows.count_listed(table, row, -1)
        self.listing.remove(table, row)
        return self._propagate(table, row, filled)

    def fire(self, determination: Determination) -> bool:
        name, table = determination.name, determination.table
        changed = name in self._stale_blanks  # What it gives at a row that does not exist may have changed.
        self._stale_blanks.discard(name)
        before = {row: self.cache.forget(("cell", name, row)) for row in sorted(self._stale.pop(name, ()))}
        for row, was in before.items():
            if (now := self.cell(table, name, row) if row in self.rows.of(table) else None) is not None:
                self.fired.append((name, row, now))
            if now != was:
                self._changes[name, row], changed = (was, now), True
                self._retract([("cell", name, row)])
        return changed

    def find_rows(self, table: str) -> bool:
        came, went = self.rows.refresh(table)
        questions: list[Question] = [("row", table, row) for row in came | went]
        for name in self._kept_true if questions else ():
            if self.program.determinations[name].table == table:
                self._stale[name] |= came | went
        for groups in list(self.groups.values()):
            if groups.table == table:
                questions += [("group", groups, it) for it in groups.follow(self.rows.of(table), self._regroup)]
        self._retract(questions)
        return bool(questions)

    def _propagate(self, table: str, row: Row, names: Iterable[str]) -> Changes:
        self.fired, self._changes, names = [], {}, set(names)
        self._regroup = bool(names & self.program.references(table))
        if self._regroup:
            self.rows.recount()
        self._retract(("fact", table, name, row) for name in names)
        for fact in (LISTING, *(listed_cells(table, name) for name in names)):
            self._agenda.assert_fact(fact)
        self.run(self._agenda)
        assert not any(self._stale.values()), "a retracted result was never worked out again"
        return self._changes

    def _retract(self, questions: Iterable[Question]) -> None:
        """Mark each result that read one of these as stale, through any shared steps between."""
        waiting = list(questions)
        while waiting:
            for reader in list(self.cache.readers.get(waiting.pop(), ())):
                match reader:
                    case "cell", str(name), tuple(row):
                        self._stale[name].add(row)
                    case _:
                        if reader[0] == "blank":
                            self._stale_blanks.add(str(reader[1]))
                        self.cache.forget(reader)
                        waiting.append(reader)
