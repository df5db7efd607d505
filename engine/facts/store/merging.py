"""One row for each key. Rows that agree or complete each other are merged; two that disagree are an error."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import polars as pl

from tariff_yaml.model.program import Table
from tariff_yaml.model.values import Type
from tariff_yaml.problems import Place, Problem, TariffError

from ...model.formatting import show, show_row
from .compact import as_decimals
from .tables import LINE, SOURCE, from_stored

MOST_PROBLEMS = 20
_PLACES = 2**32
_PLACE = ":place"

Locate = Callable[[int, int], tuple[Place, str]]
"""From a source and a line to the place, and to the same in words."""


def may_repeat(frame: pl.DataFrame, table: Table) -> bool:
    """False is certain. Nearly free when each key's rows stand together in time order, as they mostly do."""
    if frame.height < 2:
        return False
    if table.period:
        time, others = str(table.period), [name for name in table.key_names if name != table.period]
        keys = frame.select(table.key_names)
        later, earlier = keys[1:], keys[:-1]
        breaks = later[time] <= earlier[time]
        for name in others:
            breaks |= later[name] != earlier[name]
        heads = pl.concat([keys[:1], later.filter(breaks)])
        if heads.height == 1 or (others and heads.height * 4 < frame.height and heads.n_unique(others) == heads.height):
            return False
    return frame.select(table.key_names).hash_rows().n_unique() < frame.height


def merged(frame: pl.DataFrame, table: Table, types: Mapping[str, Type], locate: Locate) -> pl.DataFrame:
    """Each cell is credited to the first source and line that fill it."""
    if not may_repeat(frame, table):
        return frame
    keys = list(table.key_names)
    columns = [name for name in frame.columns if name in types and name not in keys]
    shared = frame.select(keys).hash_rows().is_duplicated()
    rows = frame.filter(shared).with_columns((pl.col(SOURCE).cast(pl.UInt64) * _PLACES + pl.col(LINE)).alias(_PLACE))
    places = {_PLACE + name: pl.when(pl.col(name).is_not_null()).then(_PLACE) for name in columns}
    groups = (
        rows.with_columns(**places)
        .group_by(keys)
        .agg(pl.col(*columns, _PLACE, *places).min(), *(pl.col(name).max().alias(f":max{name}") for name in columns))
    )
    if columns:
        clashes = groups.filter(pl.any_horizontal(pl.col(name) != pl.col(f":max{name}") for name in columns))
        if clashes.height:
            first = clashes.sort(_PLACE).head(MOST_PROBLEMS).select(keys)
            clashing = as_decimals(rows.join(first, keys, how="semi").sort(_PLACE), columns)
            problems = list(_clashes(clashing, table, columns, types, locate))
            more = f"{clashes.height - first.height:,} more rows of {table.name} are given twice and disagree"
            raise TariffError(*problems, *[more] * (clashes.height > first.height))
    apart = ["", *(name for name in columns if (groups[_PLACE + name] != groups[_PLACE]).any())]
    origins = [
        part.cast(pl.UInt32).alias(prefix + name)
        for name in apart
        for prefix, part in ((SOURCE, pl.col(_PLACE + name) // _PLACES), (LINE, pl.col(_PLACE + name) % _PLACES))
    ]
    return pl.concat([frame.filter(~shared), groups.select(*keys, *columns, *origins).sort(keys)], how="diagonal")


def _clashes(
    rows: pl.DataFrame, table: Table, columns: list[str], types: Mapping[str, Type], locate: Locate
) -> Iterator[Problem]:
    for row, group in rows.group_by(table.key_names, maintain_order=True):
        for name in columns:
            differing: list[dict[str, Any]] = (
                group.drop_nulls(name).unique(name, keep="first", maintain_order=True).head(2).to_dicts()
            )
            if len(differing) == 2:
                earlier, later = (show(from_stored(found[name], types[name]), types[name]) for found in differing)
                (_, there), (here, _) = (locate(found[SOURCE], found[LINE]) for found in differing)
                message = f"{name} of {show_row(table, row)} is {later} here, but {earlier} in {there}"
                yield Problem(message, here, "Keep the row that is right and remove the other.")
                break
