"""Which rows exist: those listed, those they imply, combinations, and the points of curves."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import groupby, product
from operator import itemgetter
from typing import TYPE_CHECKING

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.program import Combination, Implied, Table
from tariff_yaml.model.values import Value

from ...model.cells import Row
from .reader import At

if TYPE_CHECKING:
    from .evaluator import RowEvaluator

_FEW_ROWS = 8


class Rows:
    """It counts the listed rows that make each row exist, so that a row goes when the last of them does."""

    def __init__(self, evaluator: RowEvaluator) -> None:
        self.evaluator = evaluator
        self._reasons: dict[str, Counter[Row]] = {}
        self._keys: dict[ex.Expression, dict[object, Value | None]] = {}
        self._rows: dict[str, frozenset[Row]] = {}

    def of(self, table: str) -> frozenset[Row]:
        while table not in self._rows:
            found = self._rows  # Finding combinations may fetch more rows, and then this starts again.
            with self.evaluator.cache.unobserved():
                found[table] = frozenset(self._find(self.evaluator.program.tables[table]))
        return self._rows[table]

    def admit(self, fetched: Sequence[tuple[str, Row]]) -> None:
        """Take account of rows that a partial listing has just brought in."""
        tables = self.evaluator.program.tables
        grown = {name for name, table in tables.items() if table.points_of or table.combinations}
        for table, entries in groupby(fetched, itemgetter(0)):
            rows = [row for _, row in entries]
            grown |= {table, *(it.table for it in tables[table].implies)}
            if table in self._reasons:
                self._reasons[table].update(rows)
            for implied in (it for it in tables[table].implies if it.table in self._reasons):
                self._reasons[implied.table].update(self._implied_rows(implied, table, rows))
        self._rows = {name: rows for name, rows in self._rows.items() if name not in grown}

    def refresh(self, table: str) -> tuple[frozenset[Row], frozenset[Row]]:
        """Find a table's rows again after facts changed. Returns those that came and those that went."""
        if (before := self._rows.pop(table, None)) is None:
            return frozenset(), frozenset()  # Nothing has asked for them yet.
        after = self.of(table)
        return after - before, before - after

    def count_listed(self, table: str, row: Row, step: int) -> None:
        """Take account of a row that was just listed (1) or is about to be removed (-1)."""
        counted = (it for it in self.evaluator.program.tables[table].implies if it.table in self._reasons)
        implied = [(it.table, other) for it in counted for other in self._implied_rows(it, table, [row])]
        for name, other in [(table, row), *implied]:
            if name in self._reasons:
                self._reasons[name][other] += step
                if not self._reasons[name][other]:
                    del self._reasons[name][other]

    def keys_at(self, keys: Sequence[ex.Expression], table: str, rows: Sequence[Row]) -> Iterable[Row]:
        """The values of some keys at each of these rows, with None for a blank."""
        return zip(*[self._key_at(key, table, rows) for key in keys], strict=True) if keys else [()] * len(rows)

    def _key_at(self, key: ex.Expression, table: str, rows: Sequence[Row]) -> list[Value | None]:
        """A key that follows from one of the row's own is worked out once for each value of that."""
        own = {it.name for it in ex.walk(key) if isinstance(it, ex.Key)} if len(rows) > _FEW_ROWS else set()
        if len(own) != 1 or ex.is_reference(key):
            return [self.evaluator.read(key, At(table, row)).value for row in rows]
        index = self.evaluator.program.tables[table].key_names.index(min(own))
        if isinstance(key, ex.Key):
            return [row[index] for row in rows]
        known = self._keys.setdefault(key, {})
        for row in rows:
            if row[index] not in known:
                known[row[index]] = self.evaluator.read(key, At(table, row)).value
        return [known[row[index]] for row in rows]

    def recount(self) -> None:
        """A changed reference can change what any row implies."""
        self._reasons.clear()

    def _find(self, table: Table) -> Iterator[Row]:
        if curve := table.points_of:
            for row in self.of(curve.table):
                points = self.evaluator.listing.value(curve.table, curve.name, row)
                count = len(points) if isinstance(points, tuple) else 1
                yield from ((*row, Fraction(number + 1)) for number in range(count))
            return
        if table.name not in self._reasons:
            self._reasons[table.name] = Counter(self._listed_and_implied(table.name))
        yield from list(self._reasons[table.name])
        for combination in table.combinations:
            yield from self._combined(table, combination)

    def _listed_and_implied(self, table: str) -> Iterator[Row]:
        listing = self.evaluator.listing
        yield from listing.rows(table)
        for finer in self.evaluator.program.tables.values():
            for implied in (it for it in finer.implies if it.table == table):
                yield from self._implied_rows(implied, finer.name, list(listing.rows(finer.name)))

    def _implied_rows(self, implied: Implied, table: str, rows: Sequence[Row]) -> list[Row]:
        return [keys for keys in self.keys_at(implied.keys, table, rows) if None not in keys]

    def _combined(self, table: Table, combination: Combination) -> Iterator[Row]:
        def taking_part(part: str) -> list[Row]:
            condition = combination.condition if part == combination.condition_table else None
            return [row for row in self.of(part) if not condition or self.evaluator.cell(part, condition, row).value]

        names = [key for part in combination.tables for key in self.evaluator.program.tables[part].key_names]
        positions = [names.index(key) for key in table.key_names]
        for parts in product(*map(taking_part, combination.tables)):
            keys = sum(parts, ())
            yield tuple(keys[position] for position in positions)
