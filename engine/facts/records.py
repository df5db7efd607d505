"""Tables from a few rows given as dicts. Cases come this way hundreds of times, so it is plain Python."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Type
from tariff_yaml.problems import Place, Problem, TariffError, did_you_mean

from ..model.formatting import show, show_row
from .cells.values import read_key, read_python
from .store.merging import MOST_PROBLEMS
from .store.tables import LINE, SOURCE, FactTable, dtype_of, key_dtype, to_stored

_Origin = tuple[int, int]


def table_from_records(program: Program, table: Table, records: Iterable[Any]) -> FactTable | None:
    """A name that the table lacks is an error here: it was typed for this program, not exported by another."""
    builder = _Builder(program, table)
    for number, record in enumerate(records, 1):
        builder.add(record, number)
    if builder.problems:
        raise TariffError(*builder.problems[:MOST_PROBLEMS])
    return builder.build() if builder.rows else None


class _Builder:
    def __init__(self, program: Program, table: Table) -> None:
        self.program, self.table, self.source = program, table, f"given {table.name}"
        self.types = program.columns(table.name)
        self.sources: dict[str, int] = {}
        self.columns: dict[str, Type] = {}
        self.rows: dict[tuple[Any, ...], tuple[_Origin, dict[str, tuple[Any, _Origin]]]] = {}
        self.problems: list[Problem] = []

    def add(self, record: Any, number: int) -> None:
        place = _place(record)
        if not isinstance(record, Mapping):
            self.report("a row must be names with their values", place, number, "Write it as {name: value, …}.")
            return
        place = place or next(filter(None, map(_place, record.values())), None)
        keys = []
        for key in self.table.keys:
            try:
                keys.append(read_key(record.get(key.name), key))
            except TariffError as error:
                message = error.problems[0].message if key.name in record else f"the row has no {key.name}"
                self.report(message, _place(record.get(key.name)) or place, number, error.problems[0].hint)
        row = tuple(keys)
        keyed = len(row) == len(self.table.keys)
        cells = self.rows.setdefault(row, (self.origin(place, number), {}))[1] if keyed else {}
        for name, given in record.items():
            if name not in self.table.key_names and (value := self.read(name, given, place, number)) is not None:
                own = _place(given) or place
                earlier, where = cells.setdefault(name, (value, self.origin(own, number)))
                if earlier != value:
                    first, second = show(earlier, self.types[name]), show(value, self.types[name])
                    message = f"{name} of {show_row(self.table, row)} is {second} here but {first}"
                    there = f"on line {where[1]}" if own else f"in row {where[1]}"
                    self.report(f"{message} {there}", own, number, "Keep one of them.")

    def read(self, name: Any, given: Any, place: Place | None, number: int) -> Any:
        if name not in self.types:
            self.report(f"{self.table.name} has no column {name}", _place(name) or place, number, self.hint(str(name)))
            return None
        self.columns[str(name)] = self.types[name]
        try:
            return read_python(given, self.types[name], self.program.measures)
        except TariffError as error:
            self.report(f"{name}: {error.problems[0].message}", _place(given) or place, number, error.problems[0].hint)
            return None

    def hint(self, name: str) -> str:
        homes = [other for other in self.program.tables if name in self.program.columns(other)]
        if homes:
            return f"It belongs to {' and '.join(homes)}."
        return did_you_mean(name, [*self.table.key_names, *self.types], "`tariff list` shows the names.")

    def origin(self, place: Place | None, number: int) -> _Origin:
        source = self.sources.setdefault(place.file if place else self.source, len(self.sources))
        return source, place.line if place else number

    def report(self, message: str, place: Place | None, number: int, hint: str) -> None:
        self.problems.append(Problem(message, place or Place(f"{self.source} row {number}"), hint))

    def build(self) -> FactTable:
        rows = list(self.rows.values())
        series = [
            pl.Series(key.name, [row[at] for row in self.rows], key_dtype(key))
            for at, key in enumerate(self.table.keys)
        ]
        origins = {"": [origin for origin, _ in rows]}
        for name, type in self.columns.items():
            cells = [found.get(name, (None, origin)) for origin, found in rows]
            series.append(pl.Series(name, [to_stored(value, type) for value, _ in cells], dtype_of(type)))
            if (own := [origin for _, origin in cells]) != origins[""]:
                origins[name] = own
        for name, pairs in origins.items():
            series.append(pl.Series(SOURCE + name, [source for source, _ in pairs], pl.UInt32))
            series.append(pl.Series(LINE + name, [line for _, line in pairs], pl.UInt32))
        in_rows = frozenset(at for name, at in self.sources.items() if name == self.source)
        return FactTable(self.table.name, tuple(self.columns), tuple(self.sources), pl.DataFrame(series), in_rows)


def _place(value: Any) -> Place | None:
    place = getattr(value, "place", None)
    return place if isinstance(place, Place) else None
