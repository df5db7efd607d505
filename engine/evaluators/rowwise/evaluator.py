"""Every fact and determination of a Program over some facts, each worked out when it is first asked for."""

from __future__ import annotations

import sys
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Op, is_reference, reads_outer_row
from tariff_yaml.model.program import Program

from ...model.cells import NOT_APPLICABLE, YES, Cell, Row, Status, unknown
from .blank import MOST_ABSENT_PERIODS, BlankRows, blank_fact, outside_any_run
from .cache import Cache
from .folds import Member, combine, keeps_unknown, running_totals, takes_part
from .groups import Group, Groups
from .listing import Listing
from .logic import all_hold, without_value
from .operations import apply, cell_of
from .reader import At, Beyond, Reader
from .rows import Rows

# Enough for the longest chain of determinations that the compiler accepts.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 20_000))


class RowEvaluator(Reader):
    """The questions in its cache are ("cell", name, row), ("fact", table, name, row), ("row", table, row),
    ("group", groups, group), and steps shared between rows: "blank", "fold", "spans", "edge" and "running".
    """

    def __init__(self, program: Program, listing: Listing, cache: Cache | None = None) -> None:
        self.program, self.listing = program, listing
        self.cache = cache or Cache()
        self.blank = BlankRows(program)
        self.rows = Rows(self)
        self.groups: dict[object, Groups] = {}
        # Nodes are slow to hash, so they go by identity, and are kept here so that an identity stays theirs.
        self._kept: dict[int, object] = {}
        self._correlated: dict[int, bool] = {}
        self._groups_of: dict[int, Groups] = {}

    def exists(self, table: str, row: Row) -> bool:
        if self.cache.tracking:
            self.cache.note(("row", table, row))
        if row in self.rows.of(table):
            return True
        self._fetch(table, zip(self.program.tables[table].key_names, row, strict=True), implied=True)
        return row in self.rows.of(table)

    def cell(self, table: str, name: str, row: Row) -> Cell:
        """A fact or a determination, at a row that need not exist. A default has the status determined."""
        if fact := self.program.tables[table].facts.get(name):
            return self.given(table, name, row) or blank_fact(fact)
        if not self.exists(table, row):
            if not self.blank.column_varies(table, name) or not all(map(_is_key, row)):
                return self.blank.column(table, name)
            found = self.program.determinations[name]
            return self.cache.recall(("blank", name, row), self.work_out, found, At(table, row))
        return self.cache.recall(("cell", name, row), self._determine, table, name, row)

    def given(self, table: str, name: str, row: Row) -> Cell | None:
        if self.cache.tracking:
            self.cache.note(("fact", table, name, row))
        if row not in self.listing.rows(table):
            self._fetch(table, zip(self.program.tables[table].key_names, row, strict=True), implied=False)
        value = self.listing.value(table, name, row)
        return None if value is None else Cell(value, Status.GIVEN)

    def _determine(self, table: str, name: str, row: Row) -> Cell:
        return self.given(table, name, row) or self.work_out(self.program.determinations[name], At(table, row))

    def reach(self, node: Beyond, at: At) -> Cell:
        if type(node) is ex.Key:
            return cell_of(at.row[self.program.tables[at.table].key_names.index(node.name)])
        if type(node) is ex.Column:
            return self.cell(node.table, node.name, at.row)
        match node:
            case ex.Lookup():
                row = self.values(node.keys, at)
                return row if isinstance(row, Cell) else self.cell(node.table, node.name, row)
            case ex.Outer():
                assert at.outer is not None
                return self.read(node.operand, at.outer)
            case ex.Aggregate():
                return self._aggregate(node, At(at.table, at.row))
            case ex.RunEdge(condition=condition) | ex.Running(where=condition) if not self.exists(at.table, at.row):
                return outside_any_run(self.read(condition, At(at.table, at.row)), at.table)
            case ex.RunEdge():
                return self._run_edge(node, At(at.table, at.row))
            case ex.Running():
                return self._running(node, At(at.table, at.row))
        raise TypeError(node)

    def values(self, nodes: Any, at: At) -> Row | Cell:
        """The values of several expressions, or the cell that stands in for them if one has none."""
        cells = [self.read(node, at) for node in nodes]
        values = tuple([cell.value for cell in cells if cell.value is not None])
        return values if len(values) == len(cells) else without_value(cells)

    def criteria(self, node: ex.Aggregate, at: At) -> Row | Cell:
        """What an aggregate needs from its outer row: the matched keys, then the window, then the periods' bounds."""
        window = (node.window.start, node.window.end) if node.window else ()
        return self.values([*(match.outer for match in node.matches), *window, *(node.complete or ())], at)

    def members(self, node: ex.Aggregate, at: At, criteria: Row) -> list[Member]:
        """Every inner row in range, in key order, then periods with no row, then rows with a blank reference."""
        count, period = len(node.matches), self.program.tables[node.table].period
        group, window = criteria[:count], criteria[count : count + 2] if node.window else ()
        rows = self.group_rows(node, group, window)
        absent = len(period.numbers(*criteria[-2:])) - len(rows) if node.complete and period else 0
        if 0 < absent <= MOST_ABSENT_PERIODS and self.blank.absent_vary(node):
            first = next(self.periods(node, criteria))
            # Often one absent period is enough to leave the result unknown, and the rest need no visit.
            if rows[:1] == [first] or not keeps_unknown(node, self.member(node, At(node.table, first, at))):
                rows, absent = list(self.periods(node, criteria)), 0
        members = []
        for row in rows:
            inner = At(node.table, row, at)
            members.append(self.member(node, inner, self._covers(node.covering, inner, at)))
        if absent:
            members.append(self.blank.absent(node, absent))
        strays = [At(node.table, row) for row in self._strays(node, group, window)]
        if strays and not reads_outer_row(node.where):
            strays = [it for it in strays if all_hold([self.read(node.where, it)]).value is not False]
        if strays:
            lacking = without_value(self.read(it.inner, stray) for stray in strays for it in node.matches)
            members.append(Member(None, lacking, lacking, (lacking,) * len(node.order), len(strays)))
        return members

    def periods(self, node: ex.Aggregate, criteria: Row) -> Iterator[Row]:
        """The row of each period that a complete aggregate ranges over, whether it exists or not."""
        table = self.program.tables[node.table]
        keys = dict(zip((it.key for it in node.matches), criteria, strict=False))
        assert table.period is not None
        for key in table.period.between(*criteria[-2:]):
            keys[table.period] = Fraction(key) if isinstance(key, int) else key
            yield tuple(keys[name] for name in table.key_names)

    def ranked(self, node: ex.Running, group: Row) -> list[Member]:
        """The rows that take part in a running sum, in key order, then any that may but for a blank reference."""
        members = [self.member(node, At(node.table, row)) for row in self.group_rows(node, group)]
        for stray in (At(node.table, row) for row in self._strays(node, group)):
            if _is_ranked(member := self.member(node, stray)):
                lacking = without_value(self.read(key, stray) for key in node.groups)
                members.append(member._replace(belongs=lacking, order=(lacking,) * len(node.order)))
        return list(filter(_is_ranked, members))

    def neighbour(self, node: ex.RunEdge, row: Row) -> Row | None:
        """The next period toward the run's edge, or None where the run is cut."""
        table = self.program.tables[node.table]
        period, within = table.period, node.within
        assert period is not None
        index = table.key_names.index(period)
        beside = period.shifted(row[index], 1 if node.end else -1)
        if within and within.holding(period.start(beside)) != within.holding(period.start(row[index])):
            return None
        return (*row[:index], beside, *row[index + 1 :])

    def _aggregate(self, node: ex.Aggregate, at: At) -> Cell:
        criteria = self.criteria(node, at)
        if isinstance(criteria, Cell):
            return criteria

        def fold() -> Cell:
            return combine(node, [it for it in self.members(node, at, criteria) if takes_part(node.fold, it)])

        if id(node) not in self._correlated:
            inside = (node.value, node.where, *(order.by for order in node.order))
            self._kept[id(node)] = node
            by_a_fact = node.covering is not None and is_reference(node.covering.moment)
            self._correlated[id(node)] = by_a_fact or any(map(reads_outer_row, inside))
        if self._correlated[id(node)]:
            return fold()
        if node.covering is None:
            return self.cache.recall(("fold", id(node), criteria), fold)
        if (moment := self.read(node.covering.moment, at).value) is None:
            return fold()
        # Between two edges of spans, the same ones hold every moment.
        edges = self.cache.recall(("spans", id(node), criteria), self._edges_of_spans, node, criteria)
        passed = bisect_right(edges, moment)
        return self.cache.recall(("fold", id(node), criteria, *edges[max(0, passed - 1) : passed]), fold)

    def _edges_of_spans(self, node: ex.Aggregate, criteria: Row) -> list[Any]:
        assert node.covering is not None
        count, sides = len(node.matches), (node.covering.start, node.covering.end)
        rows = self.group_rows(node, criteria[:count], criteria[count : count + 2] if node.window else ())
        edges: list[Any] = [self.read(side, At(node.table, row)).value for row in rows for side in sides]
        return sorted({edge for edge in edges if edge is not None})

    def _covers(self, span: ex.Stretch | None, inner: At, outer: At) -> Cell:
        if span is None:
            return YES
        moment = self.read(span.moment, outer)
        started = apply(Op.AT_MOST, (self.read(span.start, inner), moment))
        return all_hold((started, apply(Op.LESS, (moment, self.read(span.end, inner)))))

    def group_rows(self, node: ex.Aggregate | ex.Running, group: Group, window: tuple[Any, ...] = ()) -> list[Row]:
        if isinstance(node, ex.Aggregate):
            keys = {match.key: match.inner for match in node.matches}
            moment, complete = node.window.moment if node.window else None, bool(node.complete)
        else:
            keys, moment, complete = {key.source.text: key for key in node.groups}, None, False
        if None not in group:
            self._fetch(node.table, zip(keys, group, strict=True), implied=not complete)
        if (groups := self._groups_of.get(id(node))) is None:
            # Many aggregates group a table alike, and one sorting of its rows serves them all.
            way = node.table, tuple(keys.values()), moment
            self._kept[id(node)] = node
            groups = self._groups_of[id(node)] = self.groups.setdefault(way, Groups(*way, self.rows.keys_at))
        if not groups.holds(rows := self.rows.of(node.table)):
            with self.cache.unobserved():
                groups.follow(rows)
        self.cache.note(("group", groups, group))
        return groups.rows(group, window)

    def _strays(self, node: ex.Aggregate | ex.Running, group: Group, window: tuple[Any, ...] = ()) -> list[Row]:
        """The rows that may belong to a group but for a blank reference. Call `group_rows` first, to sort them."""
        strays = self._groups_of[id(node)].strays(group)
        return [] if strays is None else self.group_rows(node, strays, window)

    def _fetch(self, table: str, keys: Iterable[tuple[str, Any]], implied: bool) -> None:
        if fetched := self.listing.fetch(table, keys, implied):
            self.rows.admit(fetched)

    def _running(self, node: ex.Running, at: At) -> Cell:
        if not _is_ranked(self.member(node, at)):
            return NOT_APPLICABLE
        group = self.values(node.groups, at)
        if isinstance(group, Cell):
            return group
        question = ("running", id(node), group)
        return self.cache.recall(question, lambda: running_totals(self.ranked(node, group), node.order))[at.row]

    def _run_edge(self, node: ex.RunEdge, at: At) -> Cell:
        holds = self.read(node.condition, at)
        if not holds.value:
            return NOT_APPLICABLE if holds.settled else holds
        if ("edge", id(node), at.row) in self.cache.answers:
            return self._edge_from(node, at.row)
        self._kept[id(node)] = node
        # Walk to the edge first and answer from there back, so that a long run needs no deep recursion.
        stretch = [at.row]
        with self.cache.unobserved():
            while ("edge", id(node), stretch[-1]) not in self.cache.answers:
                beside = self.neighbour(node, stretch[-1])
                if beside is None or not self.holds_at(node, beside).value:
                    break
                stretch.append(beside)
            for row in reversed(stretch):
                self._edge_from(node, row)
        return self._edge_from(node, at.row)

    def holds_at(self, node: ex.RunEdge, row: Row) -> Cell:
        if self.exists(node.table, row):
            return self.read(node.condition, At(node.table, row))
        blank = self.read(node.condition, At(node.table, row))
        return unknown(node.table) if blank.value else blank  # A run through blank rows would never end.

    def _edge_from(self, node: ex.RunEdge, row: Row) -> Cell:
        def find() -> Cell:
            if (beside := self.neighbour(node, row)) is not None:
                holds = self.holds_at(node, beside)
                if holds.value or not holds.settled:
                    return self._edge_from(node, beside) if holds.value else holds
            table = self.program.tables[node.table]
            assert table.period is not None
            key = row[table.key_names.index(table.period)]
            return Cell(table.period.end(key) if node.end else table.period.start(key))

        return self.cache.recall(("edge", id(node), row), find)


def _is_key(value: object) -> bool:
    return not isinstance(value, Fraction) or (value.denominator == 1 and abs(value) < 2**63 - 1)


def _is_ranked(member: Member) -> bool:
    return takes_part(ex.Fold.SUM, member) and takes_part(ex.Fold.PICK, member)
