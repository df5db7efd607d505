"""The listed facts as Python values, by table and row."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from fractions import Fraction
from typing import Any, Self

import polars as pl

from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Value

from ...facts.store.tables import Facts, from_stored
from ...model.cells import Row
from ..results import TRACER


class Listing:
    """A table is unpacked when it is first read. Edits change this copy only, never the Facts."""

    def __init__(self, program: Program, facts: Facts) -> None:
        self.program, self.facts = program, facts
        self.unpacked: dict[str, dict[Row, Mapping[str, Any]]] = {}
        self._edits: dict[tuple[str, Row], dict[str, tuple[Value | None, str]]] = {}

    def fetch(self, table: str, keys: Iterable[tuple[str, Any]], implied: bool) -> Sequence[tuple[str, Row]]:
        """Bring in the table's rows with these keys, and any that imply such rows. Returns those that are new.

        This listing holds every row from the start.
        """
        return ()

    def rows(self, table: str) -> dict[Row, Mapping[str, Any]]:
        """Each row's cells as the Facts hold them, without the edits."""
        if table not in self.unpacked:
            listed = self.facts.tables.get(table)
            self.unpacked[table] = self.unpack(table, listed.scan().collect()) if listed else {}
        return self.unpacked[table]

    def value(self, table: str, name: str, row: Row) -> Value | None:
        """None for a blank."""
        if name[-1] == TRACER:
            return None if self.value(table, name[:-1], row) is None else False
        if self._edits and name in (edits := self._edits.get((table, row), {})):
            return edits[name][0]
        stored = self.rows(table).get(row, {}).get(name)
        if stored is None:
            return None
        declared = self.program.tables[table].facts.get(name) or self.program.determinations[name]
        return from_stored(stored, declared.type)

    def filled(self, table: str, row: Row) -> list[str]:
        """The columns in which a row is not blank."""
        return [name for name in self.program.columns(table) if self.value(table, name, row) is not None]

    def origin(self, table: str, name: str, row: Row) -> str:
        """Where a filled cell came from."""
        if name in (edits := self._edits.get((table, row), {})):
            return edits[name][1]
        return self.facts.tables[table].origin(self.rows(table)[row], name)

    def set(self, table: str, name: str, row: Row, value: Value | None, origin: str) -> None:
        """Fill or blank a cell."""
        self.add(table, row)
        self._edits.setdefault((table, row), {})[name] = value, origin

    def add(self, table: str, row: Row) -> None:
        self.rows(table).setdefault(row, {})

    def remove(self, table: str, row: Row) -> None:
        self.rows(table).pop(row, None)
        self._edits.pop((table, row), None)

    def copy(self) -> Self:
        """It has its own rows and edits."""
        twin: Self = copy(self)
        twin.unpacked = {table: dict(rows) for table, rows in self.unpacked.items()}
        twin._edits = {where: dict(edits) for where, edits in self._edits.items()}
        return twin

    def unpack(self, table: str, frame: pl.DataFrame) -> dict[Row, Mapping[str, Any]]:
        columns = _Columns(frame)
        keys = [as_row(columns[key]) for key in self.program.tables[table].key_names]
        return {row: _Record(columns, index) for index, row in enumerate(zip(*keys, strict=True))}


class _Columns(dict[str, list[Any]]):
    """Each becomes Python values when it is first read, since a result reads few of them."""

    def __init__(self, frame: pl.DataFrame) -> None:
        self.frame, self.names = frame, frozenset(frame.columns)

    def __missing__(self, name: str) -> list[Any]:
        if name not in self.names:
            raise KeyError(name)
        return self.setdefault(name, self.frame[name].to_list())


class _Record(Mapping[str, Any]):
    __slots__ = ("_columns", "_index")

    def __init__(self, columns: _Columns, index: int) -> None:
        self._columns, self._index = columns, index

    def __getitem__(self, name: str) -> Any:
        return self._columns[name][self._index]

    def get(self, name: str, default: Any = None) -> Any:
        return self._columns[name][self._index] if name in self._columns.names else default

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns.frame.columns)

    def __len__(self) -> int:
        return len(self._columns.names)


def as_row(keys: Any) -> Row:
    """An integer key is a Fraction here, like every other number."""
    return tuple(Fraction(key) if isinstance(key, int) else key for key in keys)
