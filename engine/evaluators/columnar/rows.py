"""Which rows exist: those listed, those they imply, combinations, and the points of curves."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from tariff_yaml.model.program import Combination, Fact, Implied, Table

from .arrays.cells import OVERFLOW, needing
from .arrays.index import Index, Key, stacked_keys
from .arrays.integers import ONE, Integers
from .arrays.masks import EVERYWHERE, Mask
from .arrays.positions import FIRST, as_positions, counting, positions_of, unrolled
from .curves import point_counts
from .exact import Exact
from .run import Run
from .tables import KEY_BYTES, TableReader

if TYPE_CHECKING:
    from .partition import Partition


class _Rows(NamedTuple):
    keys: list[Key]
    size: int

    def take(self, positions: pl.Series) -> _Rows:
        return _Rows([key.take(positions) for key in self.keys], len(positions))

    def only(self, rows: Mask) -> _Rows:
        return self if rows.everywhere else self.take(positions_of(rows, self.size))

    def different(self) -> _Rows:
        """Each row once, in key order."""
        return self.take(Index(self.keys, self.size).firsts())


def implying(run: Run, table: str) -> list[tuple[str, Implied]]:
    """The tables among the facts whose listed rows imply rows of this one."""
    listed = (finer for finer in run.program.tables.values() if finer.name in run.facts.tables)
    return [(finer.name, it) for finer in listed for it in finer.implies if it.table == table]


def all_rows(partition: Partition, table: Table) -> TableReader:
    def find() -> _Rows | None:
        return _points(partition, table.points_of) if table.points_of else _with_unlisted(partition, table)

    rows = partition.keep((_Rows, table.name), find, lambda it: it.size * len(it.keys) * KEY_BYTES if it else 0)
    return TableReader(partition, table, *rows) if rows else partition.listed(table.name)


def _with_unlisted(partition: Partition, table: Table) -> _Rows | None:
    """The listed, implied and combined rows in key order. None if every row is listed."""
    listed = partition.listed(table.name)
    parts = _implied(partition, table.name, listed, sliced=bool(partition.part))
    if partition.part:
        parts += _implied(partition, table.name, listed, sliced=False)
    else:
        parts += _implied_by_slices(partition, table.name)
    parts += [rows for combination in table.combinations for rows in _combined(partition, table, combination, listed)]
    parts = [rows for rows in (rows.only(partition.own_rows(rows.keys[0])) for rows in parts) if rows.size]
    if not parts:
        return None
    if listed.size:
        parts.append(_Rows(list(listed.key_columns), listed.size))
    sizes = [rows.size for rows in parts]
    return _Rows(stacked_keys([rows.keys for rows in parts], sizes), sum(sizes)).different()


def _implied(partition: Partition, table: str, listed: TableReader, sliced: bool) -> list[_Rows]:
    """The rows that the sliced tables imply, or that the others do, less those that are listed."""
    parts = []
    for name, implied in implying(partition.run, table):
        if (name in partition.slicing.tables) != sliced:
            continue
        finer = partition.listed(name)
        if not finer.size or needing(finer.read_all(implied.keys)).rows.everywhere:
            continue
        keys, new = finer.keys(implied.keys)
        if listed.size:
            new -= finer.locate(listed, implied.keys).rows
        if not new.nowhere:
            parts.append(_Rows(keys, finer.size).only(new).different())
    return parts


def _implied_by_slices(whole: Partition, table: str) -> list[_Rows]:
    """The rows that the sliced tables imply. One pass over the slices finds them for every table that is needed."""

    def visit(tables: set[str]) -> dict[str, list[_Rows]]:
        def implied(partition: Partition) -> dict[str, list[_Rows]]:
            return {name: _implied(partition, name, whole.listed(name), sliced=True) for name in tables}

        found = list(whole.each_slice(implied))
        return {name: [rows for part in found for rows in part[name]] for name in tables}

    if not any(name in whole.slicing.tables for name, _ in implying(whole.run, table)):
        return []
    likely = {found.table for found in whole.run.program.needed_for(whole.run.names)} - whole.slicing.tables
    return (whole.cache.recall(_Rows, lambda: visit(likely)) if table in likely else visit({table})).pop(table)


def _combined(partition: Partition, table: Table, combination: Combination, listed: TableReader) -> Iterator[_Rows]:
    columns: dict[str, Key] = {}
    size = 1
    # The table with the condition comes first, because often it leaves no rows and the rest need not be found.
    for name in sorted(combination.tables, key=lambda name: name != combination.condition_table):
        part, taking_part = partition.table(name), EVERYWHERE
        if part.size and combination.condition and name == combination.condition_table:
            taking_part = _holding(part, combination.condition)
        if not len(rows := positions_of(taking_part, part.size)):
            return
        size *= len(rows)
        columns = {key: column.take(counting(size) // len(rows)) for key, column in columns.items()}
        rows = rows[counting(size) % len(rows)]
        columns |= {key: column.take(rows) for key, column in zip(part.table.key_names, part.key_columns, strict=True)}
    combined = _Rows([columns[key] for key in table.key_names], size)
    yield combined.only(~listed.index.find(*combined).rows) if listed.size else combined


def _holding(reader: TableReader, name: str) -> Mask:
    cells = reader.column(name)
    if not len(unsure := positions_of(cells.lack[OVERFLOW], reader.size)):
        return cells.yes
    exact = Exact(reader.partition).cells(reader.run.program.determinations[name], reader.key_frame(unsure))
    return Mask(cells.yes.series(reader.size).clone().scatter(unsure, [cell.value is True for cell in exact]))


def _points(partition: Partition, fact: Fact) -> _Rows:
    owners = partition.table(fact.table)
    if not owners.size:
        return _Rows([], 0)
    curves, counts = owners.column(fact.name), ONE
    if curves.values:
        counts = point_counts(curves.values, owners.size).where(curves.filled, ONE)
    rows, points = unrolled(FIRST.new_from_index(0, owners.size), as_positions(counts, owners.size))
    return _Rows([*(key.take(rows) for key in owners.key_columns), Integers(points) + ONE], len(rows))
