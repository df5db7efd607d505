"""The tables of one slice, or of all the facts.

A slice holds its part of the sliced tables and borrows the rest from the whole. The whole holds a sliced table only
when something reaches across slices, such as a market-wide sum, and then only the columns which that needs.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, partial
from typing import TypeVar

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.program import Table

from .arrays.cells import Cells
from .arrays.index import Key, stacked_keys
from .arrays.masks import EVERYWHERE, Mask
from .arrays.texts import Texts
from .cache import Cache
from .rows import all_rows, implying
from .run import Run
from .slicing import Slice, in_parallel
from .tables import ListedReader, TableReader

_T = TypeVar("_T")


class Partition:
    def __init__(self, run: Run, part: Slice | None = None, whole: Partition | None = None, last: bool = True) -> None:
        self.run, self.slicing, self.part, self.whole = run, run.slicing, part, whole or self
        self.cache, self._last = Cache(), last

    def keep(self, question: Hashable, work_out: Callable[[], _T], weigh: Callable[[_T], int]) -> _T:
        """Cache an answer for later passes over this slice. It must not refer to a reader."""
        if self.part is None:
            return work_out()
        return self.run.kept.recall(self.part.low, question, work_out, None if self._last else weigh)

    def listed(self, name: str) -> TableReader:
        """The rows that the facts list."""
        if self.part and name not in self.slicing.tables:
            return self.whole.listed(name)
        return self.cache.recall((name, "listed"), partial(self._listed, self.run.program.tables[name]))

    def table(self, name: str) -> TableReader:
        """All the rows that exist."""
        if self.part and name not in self.slicing.tables:
            return self.whole.table(name)
        return self.cache.recall(name, partial(self._table, self.run.program.tables[name]))

    def each_slice(self, work: Callable[[Partition], _T], last: bool = False) -> Iterator[_T]:
        def visit(part: Slice) -> _T:
            partition = Partition(self.run, part, self, last)
            try:
                return work(partition)
            finally:
                partition.close()
                if last:
                    self.run.kept.release(part.low)

        return in_parallel(visit, self.slicing.slices, self.run.abandoned)

    def close(self) -> None:
        """Free the columns now. Readers refer back to their partition, so they would wait for the garbage collector."""
        for answer in self.cache.answers.values():
            if isinstance(answer, TableReader):
                vars(answer).clear()
        self.cache.answers.clear()

    def holding(self, table: str, first_key: Expression) -> Partition:
        """The partition in which to look up a row of a table by this first key."""
        return self if table not in self.slicing.tables or self._is_sliced_key(first_key) else self.whole

    def stays_in_slice(self, node: ex.Aggregate | ex.Running) -> bool:
        """Whether every row finds all that it ranges over in its own slice."""
        if node.table not in self.slicing.tables:
            return True
        if isinstance(node, ex.Running):
            return any(map(self._is_sliced_key, node.groups))
        return any(self._is_sliced_key(it.outer) and it.outer == it.inner for it in node.matches)

    def own_rows(self, first_keys: Key) -> Mask:
        """The rows whose first key lies within this slice."""
        inside = EVERYWHERE
        if self.part and isinstance(first_keys, Texts):
            if self.part.low is not None:
                inside -= first_keys < Texts.of(self.part.low)
            if self.part.high is not None:
                inside &= first_keys < Texts.of(self.part.high)
        return inside

    def _is_sliced_key(self, node: Expression) -> bool:
        return isinstance(node, ex.Key) and node.name == self.slicing.key

    def _listed(self, table: Table) -> TableReader:
        facts = self.run.facts.tables.get(table.name)
        if facts and not self.part and table.name in self.slicing.tables:
            return GatheredReader(self, table, lambda partition: partition.listed(table.name))
        if facts:
            part, key = self.part, self.slicing.key
            fetch = cache(lambda: facts.compact_rows(key, part.values) if part else facts.frame)
            if size := self.keep((len, table.name), lambda: fetch().height, lambda _: 0):
                return ListedReader(self, table, size, fetch)
        return TableReader(self, table, [], 0)

    def _table(self, table: Table) -> TableReader:
        if self.part or table.name not in self.slicing.tables:
            return all_rows(self, table)
        rooted = table.points_of.table if table.points_of else table.name
        has_facts = rooted in self.run.facts.tables or implying(self.run, rooted)
        if not has_facts and not self.run.program.tables[rooted].combinations:
            return TableReader(self, table, [], 0)
        return GatheredReader(self, table, lambda partition: partition.table(table.name))


class GatheredReader(TableReader):
    """A sliced table as a whole. Each thing asked of it is worked out slice by slice and put end to end."""

    def __init__(self, partition: Partition, table: Table, part_of: Callable[[Partition], TableReader]) -> None:
        self._part_of = part_of
        parts = list(partition.each_slice(lambda part: (part_of(part).size, part_of(part).key_columns)))
        self._sizes = [size for size, _ in parts]
        keys = stacked_keys([keys for size, keys in parts if size], [size for size in self._sizes if size])
        super().__init__(partition, table, keys, sum(self._sizes))

    def first_row_of(self, partition: Partition) -> int:
        assert partition.part is not None
        return sum(self._sizes[: self.partition.slicing.slices.index(partition.part)])

    def column(self, name: str) -> Cells:
        return self.cache.recall(name, lambda: self._gather(lambda part: [part.column(name)])[0])

    def read(self, node: Expression) -> Cells:
        if not self._is_gathered(node):
            return super().read(node)
        return self.cache.recall(self.run.number(node), lambda: self._gather(lambda part: [part.read(node)])[0])

    def prefetch(self, nodes: Sequence[Expression]) -> None:
        wanted = {self.run.number(node): node for node in nodes if self._is_gathered(node)}
        wanted = {number: node for number, node in wanted.items() if number not in self.cache.answers}
        if self.size and len(wanted) > 1:
            found = self._gather(lambda part: part.read_all(list(wanted.values())))
            self.cache.answers.update(zip(wanted, found, strict=True))

    def _is_gathered(self, node: Expression) -> bool:
        if isinstance(node, ex.Aggregate | ex.Running):
            return self.partition.stays_in_slice(node)
        return any(
            isinstance(it, ex.Column | ex.Lookup | ex.Aggregate | ex.RunEdge | ex.Running) for it in ex.walk(node)
        )

    def _gather(self, read: Callable[[TableReader], list[Cells]]) -> list[Cells]:
        parts = self.partition.each_slice(
            lambda partition: read(part) if (part := self._part_of(partition)).size else None
        )
        sizes = [size for size in self._sizes if size]
        return [Cells.stacked(cells, sizes) for cells in zip(*filter(None, parts), strict=True)]
