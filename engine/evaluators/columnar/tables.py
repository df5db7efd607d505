"""The rows of one table, in key order, with their facts and determinations."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import TYPE_CHECKING, TypeVar

import polars as pl

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.program import Table
from tariff_yaml.model.values import Type

from ...facts.store.tables import key_dtype
from ..results import TRACER
from .absent import NamedRows
from .aggregates import aggregate
from .arrays.cells import INAPPLICABLE, NOT_APPLICABLE, Cells, Lack, Values
from .arrays.index import Index, Key
from .arrays.integers import Integers
from .arrays.masks import NOWHERE, Mask
from .arrays.positions import counting
from .arrays.quotients import Numbers
from .arrays.texts import Texts
from .logic import Decision, decide
from .reader import Beyond, Reader
from .sequences import run_edge, running
from .storage import loaded

if TYPE_CHECKING:
    from .partition import Partition

KEY_BYTES = 6

_INDEX_BYTES = 8
_MOST_BLANKS_KEPT = 10_000
_T = TypeVar("_T")


class TableReader(Reader):
    def __init__(self, partition: Partition, table: Table, key_columns: Sequence[Key], size: int) -> None:
        super().__init__(partition, size)
        self.table, self.key_columns = table, key_columns

    @property
    def index(self) -> Index:
        return self._recall(Index, lambda: Index(self.key_columns, self.size), lambda _: _INDEX_BYTES * self.size)

    def key_frame(self, rows: pl.Series | None) -> pl.DataFrame:
        """The keys of these rows, or of all, typed as in the facts."""
        size = self.size if rows is None else len(rows)
        return pl.DataFrame(
            {
                key.name: (column if rows is None else column.take(rows)).series(size).cast(key_dtype(key))
                for key, column in zip(self.table.keys, self.key_columns, strict=True)
            }
        )

    def column(self, name: str) -> Cells:
        """A fact or a determination."""
        if name not in self.table.facts:
            return self.decision(name).cells
        return self._recall(name, partial(self._fact, name), lambda cells: cells.weight(self.size))

    def decision(self, name: str) -> Decision:
        return self._recall(name, partial(self._decide, name), lambda it: it.cells.weight(self.size))

    def given(self, name: str, type: Type) -> tuple[Values | None, Mask]:
        """The values in the facts, and the rows that have one."""
        if not self.run.is_listed(self.table.name, name) or not (listed := self.partition.listed(self.table.name)).size:
            return None, NOWHERE
        values, filled = listed.given(name, type)
        found = self.cache.recall(listed, lambda: listed.index.find(self.key_columns, self.size))
        return values and values.take(found.positions), filled.take(found.positions) & found.rows

    def reach(self, node: Beyond) -> Cells:
        match node:
            case ex.Column():
                return self.column(node.name)
            case ex.Key():
                return self.cache.recall((ex.Key, node.name), partial(self._key, node.name))
            case ex.RunEdge():
                return run_edge(node, self)
            case ex.Aggregate() | ex.Running() if self.partition.part and not self.partition.stays_in_slice(node):
                whole = self.partition.whole.table(self.table.name)
                return whole.read(node).take(counting(self.size, whole.first_row_of(self.partition)))
            case ex.Running():
                return running(node, self)
        assert isinstance(node, ex.Aggregate)
        return aggregate(node, self, self.partition.table(node.table))

    def named(self, keys: Sequence[Key], size: int) -> NamedRows:
        return NamedRows(self, keys, size)

    def blanks(self, keys: Sequence[Key], size: int) -> TableReader:
        """Rows of this table that do not exist. Many formulas ask for the same few, so those are kept."""
        reader = BlankReader(self.partition, self.table, keys, size)
        if size > _MOST_BLANKS_KEPT:
            return reader
        return self.cache.recall((BlankReader, *(tuple(key.series(size)) for key in keys)), lambda: reader)

    def first_row_of(self, partition: Partition) -> int:
        """Where a slice's rows begin among these."""
        return 0

    def _recall(self, question: Hashable, work_out: Callable[[], _T], weigh: Callable[[_T], int]) -> _T:
        if question in self.cache.answers or isinstance(self, BlankReader):
            return self.cache.recall(question, work_out)
        whose = type(self).__name__, self.table.name, self.size, question
        return self.cache.recall(question, lambda: self.partition.keep(whose, work_out, weigh))

    def _key(self, name: str) -> Cells:
        column = self.key_columns[self.table.key_names.index(name)]
        return Cells(column if isinstance(column, Texts) else Numbers(column))

    def _fact(self, name: str) -> Cells:
        values, filled = self.given(name, self.table.facts[name].type)
        return Cells(values).where(filled, self.run.blank(self.table.name, name))

    def _decide(self, name: str) -> Decision:
        determination = self.run.program.determinations[name]
        values, given = self.given(name, determination.type)
        worked = Decision(INAPPLICABLE, {}, NOWHERE) if given.everywhere else decide(determination, self.read)
        self.steps.clear()
        cells = Cells(values).where(given, worked.cells)
        return Decision(cells, worked.firm, worked.credited - given, worked.clashing - given, given)


class BlankReader(TableReader):
    """Rows that do not exist, in key order."""

    def column(self, name: str) -> Cells:
        if self.run.blank_rows.column_varies(self.table.name, name):
            return super().column(name)
        return self.run.blank(self.table.name, name)

    def given(self, name: str, type: Type) -> tuple[Values | None, Mask]:
        return None, NOWHERE

    def reach(self, node: Beyond) -> Cells:
        match node:
            case ex.RunEdge(condition=condition) | ex.Running(where=condition):
                holds = self.read(condition)
                unknowns, possible = holds.lack.doubts(), holds.yes | holds.open
                nameless = self.run.unknown(self.table.name) & (possible - unknowns.rows)
                return Cells(None, unknowns | nameless | Lack({NOT_APPLICABLE: ~possible}))
            case ex.Aggregate() if not self.partition.stays_in_slice(node):
                return aggregate(node, self, self.partition.whole.table(node.table))
        return super().reach(node)


class ListedReader(TableReader):
    """The rows that the facts list, which may come in any order."""

    def __init__(self, partition: Partition, table: Table, size: int, fetch: Callable[[], pl.DataFrame]) -> None:
        def in_order() -> tuple[list[Key], Index, pl.Series | None]:
            keys = [_as_key(self._frame()[name]) for name in table.key_names]
            order = (index := Index(keys, size)).forget_order()
            return keys if order is None else [key.take(order) for key in keys], index, order

        self._frame, weight = fetch, size * (_INDEX_BYTES + KEY_BYTES * len(table.keys))
        keys, index, self._order = partition.keep((ListedReader, table.name), in_order, lambda _: weight)
        super().__init__(partition, table, keys, size)
        self.cache.answers[Index] = index

    def given(self, name: str, type: Type) -> tuple[Values | None, Mask]:
        if not self.run.is_listed(self.table.name, name):
            return None, NOWHERE
        if name.endswith(TRACER):
            values: Values | None = NOWHERE
            filled = Mask(self._frame()[name.removesuffix(TRACER)].is_not_null().rechunk())
        else:
            values, filled = loaded(self._frame()[name].rechunk(), type)
        if self._order is None:
            return values, filled
        return values and values.take(self._order), filled.take(self._order)


def _as_key(column: pl.Series) -> Key:
    if column.dtype.is_temporal() or column.dtype.is_integer():
        return Integers(column.cast(pl.Int64).rechunk())
    return Texts.encoded(column.cast(pl.String).rechunk())
