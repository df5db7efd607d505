"""Reading an expression at every row at once. What lies beyond the rows is left to the kinds of reader."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression, Op
from tariff_yaml.model.functions import ON_CURVES

from .arrays.cells import INAPPLICABLE, OVERFLOW, Cells, Lack, needing
from .arrays.index import Found, Key
from .arrays.masks import EVERYWHERE, Mask, union
from .arrays.positions import inverse, positions_of
from .arrays.quotients import Numbers
from .cache import Cache
from .curves import CurvePoints, Curves
from .logic import all_hold, any_holds, branch
from .operations import apply
from .storage import as_key, constant

if TYPE_CHECKING:
    from .absent import NamedRows
    from .partition import Partition
    from .tables import TableReader

Beyond = ex.Key | ex.Column | ex.Outer | ex.Aggregate | ex.RunEdge | ex.Running

_CURVE_BYTES = 400
_FAR = (ex.Lookup, ex.Aggregate, ex.RunEdge, ex.Running)
_WORTH_KEEPING = frozenset({Op.HOUR_OF, Op.DAY_OF, Op.ON_DAY, *ON_CURVES})


class Reader:
    def __init__(self, partition: Partition, size: int) -> None:
        self.partition, self.size, self.run = partition, size, partition.run
        self.cache = Cache()
        self.steps: dict[int, Cells] = {}
        """Plain arithmetic, which is cheaper to do again than to hold for long."""

    def reach(self, node: Beyond) -> Cells:
        """Read a node that needs facts. A reader that passes every node on to another overrides `read` instead."""
        raise NotImplementedError

    def read(self, node: Expression) -> Cells:
        if isinstance(node, (ex.Column, ex.Key, ex.Outer)):
            return self.reach(node)
        if isinstance(node, ex.Literal):
            return INAPPLICABLE if node.value is None else Cells(constant(node.value))
        if isinstance(node, ex.Parameter):
            return self.read(node.body)
        number = self.run.number(node)
        if node.op in _WORTH_KEEPING if isinstance(node, ex.Apply) else isinstance(node, _FAR):
            return self.cache.recall(number, partial(self._work_out, node))
        if (cells := self.steps.get(number)) is None:
            cells = self.steps[number] = self._work_out(node)
        return cells

    def prefetch(self, nodes: Sequence[Expression]) -> None:
        """These will be read soon. A reader for which each visit is costly fetches them together."""

    def read_all(self, nodes: Sequence[Expression]) -> list[Cells]:
        self.prefetch(nodes)
        return [self.read(node) for node in nodes]

    def keys(self, nodes: Sequence[Expression]) -> tuple[list[Key], Mask]:
        """Expressions as keys, and the rows in which they all make one. Some row must have a value for each."""
        columns, possible = [], EVERYWHERE
        for cells in self.read_all(nodes):
            column, whole = as_key(cells.values)
            columns.append(column)
            possible &= whole - cells.lack.rows
        return columns, possible

    def locate(self, table: TableReader, keys: Sequence[Expression]) -> Found:
        """The row of a table that these keys name. The table must have rows."""

        def find() -> Found:
            columns, possible = self.keys(keys)
            found = table.index.find(columns, self.size)
            return Found(found.positions, found.rows & possible)

        return self.cache.recall((table, *map(self.run.number, keys)), find)

    def curves(self, node: Expression) -> Curves:
        texts = self.read(node).values
        # Rows of several tables often draw on one list of curves. It is kept here so that its identity stays its own.
        words, keep = texts.words, self.partition.keep
        _, points = self.partition.cache.recall(
            id(words), lambda: keep(id(words), lambda: (words, CurvePoints(words)), lambda _: _CURVE_BYTES * len(words))
        )
        return Curves(points, texts.codes, self.size)

    def _work_out(self, node: Expression) -> Cells:
        match node:
            case ex.Apply():
                curves = partial(self.curves, node.operands[0]) if node.op in ON_CURVES else None
                return apply(node.op, [self.read(operand) for operand in node.operands], curves, node.calendar)
            case ex.And():
                return all_hold(self.read(operand) for operand in node.operands)
            case ex.Or():
                return any_holds(self.read(operand) for operand in node.operands)
            case ex.If():
                return branch(node, self.read)
            case ex.IsKnown():
                lack = self.read(node.operand).lack.unsettled()
                withheld = union(lack[name] for name in self.run.program.withdrawn & lack.reasons.keys())
                return Cells(~lack.rows, lack - (lack.unknowns().rows - withheld))
            case ex.IsApplicable():
                cells = self.read(node.operand)
                return Cells(cells.filled, cells.lack.unsettled())
            case ex.Lookup():
                return self._look_up(node)
        assert isinstance(node, Beyond)
        return self.reach(node)

    def _look_up(self, node: ex.Lookup) -> Cells:
        keys = self.read_all(node.keys)
        inexact = union(key.values.inexact() for key in keys if isinstance(key.values, Numbers))
        lack = needing(keys)
        lack |= Lack({OVERFLOW: inexact - lack.rows})
        if lack.rows.everywhere:
            return Cells(None, lack)

        def named(table: TableReader) -> tuple[NamedRows, Mask]:
            columns, possible = self.keys(node.keys)
            if not (possible.everywhere or possible.nowhere):  # Any real row will do in place of a stand-in.
                rows = positions_of(possible, self.size)
                columns = [column.take(rows[inverse(rows, self.size)]) for column in columns]
            return table.named(columns, self.size), possible

        cells, partition = self.run.blank(node.table, node.name), self.partition.holding(node.table, node.keys[0])
        if node.name in self.run.program.tables[node.table].facts:
            table = partition.listed(node.table) if self.run.is_listed(node.table, node.name) else None
        else:
            table = partition.table(node.table)
        if table and self.run.blank_rows.column_varies(node.table, node.name):
            rows, possible = self.cache.recall(("named", table, *map(self.run.number, node.keys)), lambda: named(table))
            cells = rows.each(lambda reader: reader.column(node.name)).where(possible, cells)
        elif table and table.size and not (found := self.locate(table, node.keys)).rows.nowhere:
            cells = table.column(node.name).take(found.positions).where(found.rows, cells)
        return cells.unless(lack)
