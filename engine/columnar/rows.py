"""Which rows exist: those listed, those they imply, combinations, and the points of curves."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import polars as pl

from tariff_yaml.program import Combination, Fact, Implied, Program, Table

from .cells import needing
from .curves import Curves
from .index import Index
from .masks import EVERYWHERE, end_to_end
from .positions import FIRST, as_positions, changes, counting, positions_of, unrolled
from .tables import TableReader
from .wholes import ONE

if TYPE_CHECKING:
    from .sheets import Sheet

Keys = list[pl.Series]


def sources(program: Program, table: str) -> Iterator[tuple[str, Implied]]:
    """The tables whose listed rows imply rows of this one."""
    return ((finer.name, it) for finer in program.tables.values() for it in finer.implies if it.table == table)


def all_rows(sheet: Sheet, table: Table) -> TableReader:
    if table.points_of:
        return _points(sheet, table, table.points_of)
    listed = sheet.listed(table.name)
    implying = [(finer, it) for finer, it in sources(sheet.run.program, table.name) if finer in sheet.run.facts.tables]
    here = [(finer, it) for finer, it in implying if sheet.has_all_of(finer)]
    elsewhere = [(finer, it) for finer, it in implying if not sheet.has_all_of(finer)]
    parts = _implied(sheet, here, listed)
    if elsewhere:
        for found in sheet.each_slice(lambda part: _implied(part, elsewhere, listed)):
            parts += found
    parts += [keys for combination in table.combinations for keys in _combined(sheet, table, combination)]
    parts = [keys for keys in map(sheet.within, parts) if len(keys[0])]
    if not parts:
        return listed
    if listed.size:
        parts.append(list(listed.key_columns))
    keys = _different([end_to_end(columns) for columns in zip(*parts, strict=True)])
    return TableReader(sheet, table, keys, len(keys[0]))


def _implied(sheet: Sheet, implying: list[tuple[str, Implied]], listed: TableReader) -> list[Keys]:
    """The keys of implied rows that are not listed."""
    parts = []
    for name, implied in implying:
        finer = sheet.listed(name)
        if not finer.size or needing(finer.read_all(implied.keys)).rows.everywhere:
            continue
        keys, new = finer.keys(implied.keys)
        if listed.size:
            new -= finer.locate(listed, implied.keys).rows
        if not new.nowhere:
            keys = keys if new.everywhere else [key.filter(new.series(finer.size)) for key in keys]
            changed = changes(keys, len(keys[0]))
            keys = [key.filter(changed) for key in keys]
            parts.append(keys if sheet.whole is sheet else _different(keys))
    return parts


def _different(keys: Keys) -> Keys:
    rows = Index.of_keys(keys, len(keys[0])).firsts()
    return [key[rows] for key in keys]


def _combined(sheet: Sheet, table: Table, combination: Combination) -> Iterator[Keys]:
    columns: dict[str, pl.Series] = {}
    size = 1
    # The table with the condition comes first, because often it leaves no rows and the rest need not be found.
    for name in sorted(combination.tables, key=lambda name: name != combination.condition_table):
        part, taking_part = sheet.table(name), EVERYWHERE
        if part.size and combination.condition and name == combination.condition_table:
            taking_part = part.column(combination.condition).yes
        if not len(rows := positions_of(taking_part, part.size)):
            return
        size *= len(rows)
        columns = {key: column[counting(size) // len(rows)] for key, column in columns.items()}
        rows = rows[counting(size) % len(rows)]
        columns |= {key: column[rows] for key, column in zip(part.table.key_names, part.key_columns, strict=True)}
    yield [columns[key] for key in table.key_names]


def _points(sheet: Sheet, table: Table, fact: Fact) -> TableReader:
    owners = sheet.table(fact.table)
    if not owners.size:
        return TableReader(sheet, table, [], 0)
    curves, counts = owners.column(fact.name), ONE
    if curves.values:
        counts = Curves.counts(curves.values, owners.size).where(curves.filled, ONE)
    rows, points = unrolled(FIRST.new_from_index(0, owners.size), as_positions(counts, owners.size))
    return TableReader(sheet, table, [*(key[rows] for key in owners.key_columns), points.cast(pl.Int64) + 1], len(rows))
