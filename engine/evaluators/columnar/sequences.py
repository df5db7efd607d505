"""Runs of consecutive periods, and running sums."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tariff_yaml.model.expressions import Match, RunEdge, Running

from . import calendar
from .absent import rows_of_periods
from .aggregates import members_of, strays
from .arrays.arithmetic import over_one_scale
from .arrays.cells import INAPPLICABLE, NOT_APPLICABLE, OVERFLOW, Cells, Lack, needing
from .arrays.index import Index, differing
from .arrays.integers import Integers
from .arrays.masks import NOWHERE, Mask, end_to_end, union
from .arrays.positions import FIRST, counting, inverse, positions_of
from .arrays.quotients import NOUGHT, Numbers
from .arrays.ranges import Ranges, in_order

if TYPE_CHECKING:
    from .tables import TableReader


def run_edge(node: RunEdge, reader: TableReader) -> Cells:
    holds, period, size = reader.read(node.condition), reader.table.period, reader.size
    assert period is not None
    outside = holds.lack.unsettled() | Lack({NOT_APPLICABLE: ~(holds.yes | holds.open)})
    if holds.yes.nowhere:
        return Cells(None, outside)
    columns = dict(zip(reader.table.key_names, reader.key_columns, strict=True))
    here, others = calendar.numbers_of(period, columns.pop(period)), list(columns.values())
    order = None if reader.table.keys[-1].period else Index([*others, here], size).order
    if order is not None:
        holds, here, others = holds.take(order), here.take(order), [key.take(order) for key in others]

    # Each row looks at the period beside it, on the side of the edge.
    beside = here + Integers(1 if node.end else -1)
    rows = counting(size)
    neighbours = end_to_end([rows.slice(1), rows.slice(-1)] if node.end else [FIRST, rows.slice(0, size - 1)])
    exists = here.take(neighbours).equals(beside) - differing(others, neighbours)
    blank = reader.run.everywhere(reader.run.blank_rows.value(node.condition, node.table))
    varies = reader.run.blank_rows.value_varies(node.condition, node.table)
    if varies and len(edge := positions_of(holds.yes - exists, size)):
        keys = {name: key.take(edge) for name, key in zip(columns, others, strict=True)}
        absent = rows_of_periods(reader, keys, beside.take(edge), len(edge))
        blank = absent.read(node.condition).take(inverse(edge, size))
    blank = blank.unless(reader.run.unknown(node.table) & blank.yes)  # A run through blank rows would never end.
    next_holds, cut = holds.take(neighbours).where(exists, blank), NOWHERE
    if node.within:
        sides = [calendar.numbers_at(node.within, calendar.starts(period, it)) for it in (here, beside)]
        cut = ~sides[0].equals(sides[1])
    edges = Cells(Numbers(calendar.starts(period, beside if node.end else here)), next_holds.lack.unsettled() - cut)

    stops = (~((holds.yes & next_holds.yes) - cut)).series(size)
    passed = stops.cast(rows.dtype).cum_sum()
    nearest = rows.filter(stops)[passed - stops.cast(rows.dtype) if node.end else passed - 1]
    return edges.take(nearest if order is None else nearest[inverse(order, size)]).unless(outside)


def running(node: Running, reader: TableReader) -> Cells:
    reader.prefetch([node.where, node.value, *(it.by for it in node.order), *node.groups])
    members = members_of(node, reader)
    left_out = union(cells.lack[NOT_APPLICABLE] for cells in (members.value, *members.order))
    ranked = (members.belongs.yes | members.belongs.open) - left_out
    if ranked.nowhere:
        return INAPPLICABLE
    groups = reader.read_all(node.groups)
    outside = (needing(groups) & ranked) | Lack({NOT_APPLICABLE: ~ranked})
    if outside.rows.everywhere:
        return Cells(None, outside)

    rows = positions_of(~outside.rows, reader.size)
    size = len(rows)
    keys = [(cells, False) for cells in groups]
    keys += [(cells, it.descending) for cells, it in zip(members.order, node.order, strict=True) if cells.values]
    unsure = NOWHERE
    if keys:
        order, *other = in_order([cells.values.take(rows) for cells, _ in keys], [down for _, down in keys], size)
        rows, unsure = rows[order], Mask(order != other[0]) if other else NOWHERE
    previous = end_to_end([FIRST, counting(size - 1)])
    changed = differing([key.take(rows) for key in reader.keys(node.groups)[0]], previous)
    firsts = end_to_end([FIRST, positions_of(changed, size)])
    group = changed.series(size).cast(FIRST.dtype).cum_sum()
    whole_groups = Ranges(firsts, end_to_end([firsts.slice(1), counting(1, size)]), size)
    unplaced = strays(needing(groups) & ranked, reader, reader, [Match("", key, key) for key in node.groups])
    for cells in (members.belongs, *members.order):
        unplaced |= cells.lack
    unplaced = unplaced.each(lambda it: it.take(rows)) | Lack({OVERFLOW: unsure})
    unplaced = unplaced.each(lambda it: whole_groups.any(it).take(group)).ranked()

    value, so_far = members.value.take(rows), Ranges(firsts[group], counting(size, 1), size)
    if value.values:
        value = Cells(over_one_scale(value.values.where(value.filled, NOUGHT), size), value.lack)
    totals = Cells(value.values and so_far.total(value.values), value.lack.each(so_far.any).ranked())
    return totals.unless(unplaced).take(inverse(rows, reader.size)).unless(outside)
