"""Which inner rows each outer row of an aggregate ranges over.

The inner rows are sorted by the matched keys and by time, so that every outer row's are consecutive.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Aggregate, Expression, Fold, Op, children, reads_outer_row

from ..rowwise.blank import MOST_ABSENT_PERIODS
from .absent import NamedRows, SomeRows, every_period, rows_of_periods
from .arrays.cells import INAPPLICABLE, NO_LACK, NOT_APPLICABLE, Cells, Lack, needing
from .arrays.index import Index
from .arrays.integers import ONE, ZERO, Integers
from .arrays.masks import NOWHERE, Mask, end_to_end
from .arrays.positions import FIRST, counting, inverse, positions_of, sorting, stretch_starts, unrolled
from .arrays.quotients import Numbers
from .arrays.ranges import Ranges
from .calendar import numbers_at, periods_between
from .folds import Extra, Members, combine, keeps_unknown
from .logic import all_hold
from .operations import apply
from .reader import Beyond, Reader

if TYPE_CHECKING:
    from .tables import TableReader

MOST_PAIRS = 1_000_000
FEWEST_SHARING = 2_000

_FOREVER = 10**18


@dataclass(frozen=True)
class Grouping:
    """
    rows: the positions of the rows in the index's order; None when that is all of them, as they stand.
        It leaves out those whose reference is blank.
    """

    index: Index
    rows: pl.Series | None

    def positions(self) -> pl.Series:
        return counting(self.index.size) if self.rows is None else self.rows


class Pairs(Reader):
    """Inner rows, each beside an outer row."""

    def __init__(self, inner: Reader, inner_rows: pl.Series, outer: Reader, outer_rows: pl.Series) -> None:
        super().__init__(inner.partition, len(inner_rows))
        self.inner, self.inner_rows, self.outer, self.outer_rows = inner, inner_rows, outer, outer_rows

    def read(self, node: Expression) -> Cells:
        return super().read(node) if reads_outer_row(node) else self.inner.read(node).take(self.inner_rows)

    def reach(self, node: Beyond) -> Cells:
        assert isinstance(node, ex.Outer)
        return self.outer.read(node.operand).take(self.outer_rows)

    def covered(self, span: ex.Stretch) -> Cells:
        moment = self.outer.read(span.moment).take(self.outer_rows)
        started = apply(Op.AT_MOST, (self.read(span.start), moment))
        return all_hold((started, apply(Op.LESS, (moment, self.read(span.end)))))


def grouping(reader: Reader, keys: Sequence[Expression], moment: Expression | None) -> Grouping | None:
    """The rows in order of these keys and then of the moment. None if no row has all the keys."""

    def group() -> Grouping | None:
        lack = needing(reader.read_all(keys))
        if lack.rows.everywhere:
            return None
        columns, _ = reader.keys([*keys, moment] if moment else keys)
        kept = None if lack.rows.nowhere else positions_of(~lack.rows, reader.size)
        if kept is not None:
            columns = [column.take(kept) for column in columns]
        index = Index(columns, reader.size if kept is None else len(kept))
        return Grouping(index, index.order if kept is None else kept[index.rows_in_order()])

    if not reader.size:
        return None
    number = reader.run.number
    return reader.cache.recall((Grouping, moment and number(moment), *map(number, keys)), group)


def members_of(node: Aggregate | ex.Running, reader: Reader, covered: Cells | None = None) -> Members:
    belongs = all_hold((covered, reader.read(node.where)) if covered else (reader.read(node.where),))
    if (belongs.yes | belongs.open).nowhere:
        return Members(belongs, INAPPLICABLE, (INAPPLICABLE,) * len(node.order))
    value, *order = reader.read_all([node.value, *(order.by for order in node.order)])
    return Members(belongs, value, tuple(order))


def strays(
    lack: Lack, inner: Reader, outer: Reader, matches: Sequence[ex.Match], window: ex.Stretch | None = None
) -> Lack:
    """For each outer row, the `lack` of the inner rows that may belong to it but for a blank reference."""
    if not lack.reasons:
        return lack
    plain = [match for match in matches if not ex.is_reference(match.inner)]
    groups = grouping(inner, [match.inner for match in plain], window.moment if window else None)
    if groups is None:
        return NO_LACK
    ranges = _ranges(groups.index, outer, [match.outer for match in plain], window)
    return lack.each(lambda rows: ranges.any(rows.take(groups.positions())))


def aggregate(node: Aggregate, outer: Reader, inner: TableReader) -> Cells:
    window = (node.window.start, node.window.end) if node.window else ()
    criteria = [*(match.outer for match in node.matches), *window, *(node.complete or ())]
    lack = needing(outer.read_all(criteria))
    if lack.rows.everywhere:
        return Cells(None, lack)
    if outer.size >= FEWEST_SHARING and not node.covering and not any(map(reads_outer_row, _inside(node))):
        shared = outer.cache.recall((SomeRows, *map(outer.run.number, criteria)), lambda: _heads(outer, criteria))
        if shared:
            return aggregate(node, shared[0], inner).take(shared[1])
    cells, absent = _folded(node, outer, inner, lack)
    doubtful = (absent > ZERO) - (lack.rows | (absent > Integers(MOST_ABSENT_PERIODS)))
    if not doubtful.nowhere and outer.run.blank_rows.absent_vary(node):
        for rows, periods in _periods_one_by_one(node, outer, inner, positions_of(doubtful, outer.size)):
            own = _folded(node, SomeRows(outer, rows), periods, NO_LACK)[0]
            among = Mask(NOWHERE.series(outer.size).scatter(rows, True))
            cells = own.take(inverse(rows, outer.size)).where(among, cells)
    return cells.unless(lack)


def _heads(outer: Reader, criteria: Sequence[Expression]) -> tuple[SomeRows, pl.Series] | None:
    """The first of each stretch of rows that ask for one range, and each row's stretch. None if it saves little."""
    changes = NOWHERE
    for cells in outer.read_all(criteria):
        values = cells.values
        if isinstance(values, Numbers) and (values.slack is not None or values.under is not ONE):
            return None
        own = values.top.data if isinstance(values, Numbers) else values.codes.data
        for column in (own, *(rows.bits for rows in cells.lack.reasons.values())):
            changes |= NOWHERE if isinstance(column, int) else Mask(stretch_starts(column))
    heads = counting(1) if changes.nowhere else positions_of(changes, outer.size)
    if 3 * len(heads) > outer.size:
        return None
    return SomeRows(outer, heads), heads.search_sorted(counting(outer.size), side="right") - 1


def _inside(node: Aggregate) -> list[Expression]:
    return [node.where, node.value, *(order.by for order in node.order)]


def _periods_one_by_one(
    node: Aggregate, outer: Reader, inner: TableReader, rows: pl.Series
) -> Iterator[tuple[pl.Series, NamedRows]]:
    """`every_period` for these outer rows, less those that an absent first period already leaves unknown."""
    period = inner.table.period
    assert period is not None
    assert node.complete is not None
    matches = [match for match in node.matches if match.key in inner.table.key_names and match.key != period]
    others = dict(zip((it.key for it in matches), outer.keys([it.outer for it in matches])[0], strict=True))
    first, stop = (numbers_at(period, it.values.top - ONE) + ONE for it in outer.read_all(node.complete))
    if node.fold not in (Fold.ANY, Fold.ALL):
        size, own = len(rows), {name: key.take(rows) for name, key in others.items()}
        firsts = rows_of_periods(inner, own, first.take(rows), size)
        if not firsts.found.rows.everywhere:
            hopeless = keeps_unknown(node, members_of(node, Pairs(firsts, counting(size), outer, rows)))
            rows = rows.filter((~hopeless | firsts.found.rows).series(size))
    return every_period(inner, others, first, stop, rows) if len(rows) else iter(())


def _ranges(index: Index, outer: Reader, keys: Sequence[Expression], window: ex.Stretch | None) -> Ranges:
    def find() -> Ranges:
        bounds = (outer.read(window.start).values.top, outer.read(window.end).values.top) if window else None
        return Ranges(*index.ranges(outer.keys(keys)[0], bounds, outer.size), index.size)

    edges = (window.start, window.end) if window else ()
    return outer.cache.recall((Ranges, index, bool(window), *map(outer.run.number, (*keys, *edges))), find)


def _folded(node: Aggregate, outer: Reader, inner: Reader, lack: Lack) -> tuple[Cells, Integers]:
    """The aggregate with its absent periods taken together, and how many of those each outer row has."""
    inside, keys = _inside(node), [it.inner for it in node.matches]
    inner.prefetch([*keys, *_inner_parts(node, inside)])
    groups = grouping(inner, keys, node.window.moment if node.window else None)
    blank = needing(inner.read_all(keys)) if inner.size else NO_LACK
    if blank.reasons and not reads_outer_row(node.where):
        blank &= (belongs := inner.read(node.where)).yes | belongs.open
    folding, absent = _Folding(node, outer, inner, strays(blank, inner, outer, node.matches, node.window)), ZERO
    correlated = any(map(reads_outer_row, inside))
    if groups is None:
        cells = folding.combine(None, absent := folding.absent(ZERO))
    elif node.covering and not outer.read(node.covering.moment).lack.reasons:
        cells = _covering(folding, node.covering, groups.positions(), correlated)
    else:
        ranges = _ranges(groups.index, outer, [match.outer for match in node.matches], node.window)
        if lack.reasons:
            ends = ranges.starts.zip_with(lack.rows.series(outer.size), ranges.ends)
            ranges = Ranges(ranges.starts, ends, ranges.size)
        absent = folding.absent(Integers(ranges.lengths))
        if correlated or node.covering or 4 * ranges.lengths.cast(pl.Int64).sum() < ranges.size:
            cells = folding.in_pairs(counting(outer.size), groups.positions(), ranges, absent)
        else:
            cells = folding.in_ranges(groups.rows, ranges, absent)
    return cells, absent


class _Folding(NamedTuple):
    node: Aggregate
    outer: Reader
    inner: Reader
    strays: Lack

    def absent(self, present: Integers) -> Integers:
        """For each outer row, how many of its periods have no row."""
        period = self.outer.run.program.tables[self.node.table].period
        if not self.node.complete or period is None:
            return ZERO
        start, end = (cells.values.top for cells in self.outer.read_all(self.node.complete))
        return periods_between(start, end, period) - present

    def combine(self, real: tuple[Members, Ranges] | None, absent: Integers) -> Cells:
        run, extras = self.outer.run, []
        if not (absent > ZERO).nowhere:
            _, belongs, value, order, _ = run.blank_rows.absent(self.node, 1)
            member = Members(run.everywhere(belongs), run.everywhere(value), tuple(map(run.everywhere, order)))
            extras.append(Extra(member, absent))
        if self.strays.reasons:
            lacking = Cells(None, self.strays)
            member = Members(Cells(NOWHERE, self.strays), lacking, (lacking,) * len(self.node.order))
            extras.append(Extra(member, ONE))
        return combine(self.node, real, extras, run.unknown(self.node.table))

    def in_ranges(self, rows: pl.Series | None, ranges: Ranges, absent: Integers) -> Cells:
        members = members_of(self.node, self.inner)
        return self.combine((self._in_key_order(members if rows is None else members.take(rows), rows), ranges), absent)

    def in_pairs(self, outer_rows: pl.Series, inner_rows: pl.Series, ranges: Ranges, absent: Integers) -> Cells:
        """Each outer row beside each of its inner rows, some outer rows at a time."""
        totals = ranges.lengths.cast(pl.Int64).cum_sum()
        parts, sizes, done = [], [], 0
        while done < len(totals):
            room = (totals[done - 1] if done else 0) + MOST_PAIRS
            size = max(1, int((totals <= room).sum()) - done)
            owners, places = unrolled(ranges.starts.slice(done, size), ranges.ends.slice(done, size))
            real = None
            if len(owners):
                pairs = Pairs(self.inner, inner_rows[places], self.outer, outer_rows.slice(done, size)[owners])
                covered = pairs.covered(self.node.covering) if self.node.covering else None
                members = members_of(self.node, pairs, covered)
                lengths = ranges.lengths.slice(done, size)
                ends = lengths.cum_sum()
                real = self._in_key_order(members, pairs.inner_rows), Ranges(ends - lengths, ends, pairs.size)
            strays = self.strays.each(partial(Mask.take, positions=outer_rows.slice(done, size)))
            parts.append(self._replace(strays=strays).combine(real, absent.take(counting(size, done))))
            sizes.append(size)
            done += size
        return Cells.stacked(parts, sizes)

    def _in_key_order(self, members: Members, rows: pl.Series | None) -> Members:
        """A window has its rows in order of time, but a pick's ties go by key."""
        return members._replace(places=rows) if self.node.fold is Fold.PICK and self.node.window else members


def _covering(folding: _Folding, span: ex.Stretch, inner_rows: pl.Series, correlated: bool) -> Cells:
    """Each span finds the outer rows that it may hold. Between two edges of spans, one outer row answers for all."""
    node, outer, inner = folding.node, folding.outer, folding.inner
    periods = grouping(outer, [match.outer for match in node.matches], span.moment)
    assert periods is not None
    start, end = (cells.take(inner_rows) for cells in inner.read_all([span.start, span.end]))
    low, high = (
        cells.values.top.where(cells.filled, Integers(far)) if cells.values else Integers(far)
        for cells, far in ((start, -_FOREVER), (end, _FOREVER))
    )
    high = low.where(start.lack[NOT_APPLICABLE] | end.lack[NOT_APPLICABLE], high)
    keys = [column.take(inner_rows) for column in inner.keys([match.inner for match in node.matches])[0]]
    starts, ends = periods.index.ranges(keys, (low, high), len(inner_rows))
    count = periods.index.size
    edges = counting(count) if correlated else end_to_end([FIRST, starts, ends]).unique().sort()
    edges = edges.filter(edges < count)
    spans, stretches = unrolled(edges.search_sorted(starts, side="left"), edges.search_sorted(ends, side="left"))
    order = sorting([stretches, inner_rows[spans]])
    sides = (stretches[order].search_sorted(counting(len(edges)), side=side) for side in ("left", "right"))
    ranges = Ranges(next(sides), next(sides), len(order))
    cells = folding.in_pairs(periods.positions()[edges], inner_rows[spans[order]], ranges, ZERO)
    stretch = edges.search_sorted(counting(count), side="right") - 1
    return cells.take(stretch if periods.rows is None else stretch[inverse(periods.rows, outer.size)])


def _inner_parts(node: Aggregate, inside: Sequence[Expression]) -> Iterator[Expression]:
    """The largest expressions that need the inner row alone."""

    def parts(part: Expression) -> Iterator[Expression]:
        if not reads_outer_row(part):
            yield part
        elif not isinstance(part, ex.Outer):
            for child in children(part):
                yield from parts(child)

    for part in inside:
        yield from parts(part)
    if node.window:
        yield node.window.moment
    if node.covering:
        yield from (node.covering.start, node.covering.end)
