"""Facts as the evaluators see them: typed, checked, and with one row for each key."""

from __future__ import annotations

import threading
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

import polars as pl

from tariff_yaml.model.program import TableKey
from tariff_yaml.model.units import HOURS
from tariff_yaml.model.values import Kind, Point, Type, Value

from ...model.formatting import curve_text
from .compact import NUMBER as NUMBER
from .compact import as_decimals
from .key_index import KeyIndex
from .stamps import Stamp, check_unchanged

INSTANT = pl.Datetime("us", "UTC")
SOURCE = ":source"
LINE = ":line"

_WIDE = Context(prec=60)
_WORTH_AN_INDEX = 100_000
_INDEXING = threading.Lock()


def dtype_of(type: Type) -> pl.DataType:
    """A curve is held as its text: `200@18 400@20`, with plain decimals and single spaces."""
    match type.kind:
        case Kind.NUMBER:
            return NUMBER
        case Kind.YES_NO:
            return pl.Boolean()
        case Kind.DATE:
            return pl.Date()
        case Kind.INSTANT:
            return INSTANT
        case _:
            return pl.String()


def key_dtype(key: TableKey) -> pl.DataType:
    return pl.Int64() if key.type.kind is Kind.NUMBER else dtype_of(key.type)


def stored_per_base_unit(type: Type) -> int:
    """Numbers are stored in base units, but durations in seconds, so that `20 min` is exact."""
    return 3600 if type.unit == HOURS else 1


def from_stored(stored: Any, type: Type) -> Value:
    """The value that a non-null cell of a FactTable stands for."""
    if type.kind is Kind.NUMBER:
        return Fraction(stored) / stored_per_base_unit(type)
    if type.kind is Kind.CURVE:
        return _curve(stored)
    value: Value = stored
    return value


@lru_cache(maxsize=4096)
def _curve(text: str) -> tuple[Point, ...]:
    return tuple(Point(*(Fraction(part) for part in point.split("@"))) for point in text.split())


def to_stored(value: Value | int | None, type: Type) -> Any:
    """The cell of a FactTable that stands for a value."""
    if isinstance(value, Fraction):
        return to_decimal(value * stored_per_base_unit(type))
    return curve_text(value) if isinstance(value, tuple) else value


def to_decimal(number: Fraction, places: int = 18) -> Decimal:
    """The nearest decimal, half away from zero."""
    scaled = (abs(number.numerator) * 10**places * 2 + number.denominator) // (2 * number.denominator)
    return Decimal(-scaled if number < 0 else scaled).scaleb(-places, _WIDE)


@dataclass(frozen=True)
class FactTable:
    """The listed rows of one table.

    Its frames hold the keys (never null), `columns` (facts and given determinations; null where blank, with no
    default filled in), SOURCE (an index into `sources`) and LINE (the line or row there). Their order is arbitrary.
    Where a row was put together from several, further columns whose names start with a colon say where each cell
    came from, so `origin` needs the whole row.

    In `frame` and `compact_rows` a column of numbers has one of the forms in PLACES.
    `scan` and `select` always give NUMBER.
    """

    name: str
    columns: tuple[str, ...]
    sources: tuple[str, ...]
    frame: pl.DataFrame
    counted_in_rows: frozenset[int] = frozenset()
    _indexes: dict[str, KeyIndex] = field(default_factory=dict, init=False, repr=False, compare=False)

    @property
    def height(self) -> int:
        return self.frame.height

    def scan(self) -> pl.LazyFrame:
        return as_decimals(self.frame.lazy(), self.columns)

    def counts(self, key: str) -> Mapping[Any, int]:
        """How many rows there are for each value of a key."""
        if self.height < _WORTH_AN_INDEX:
            return dict(self.frame[key].value_counts().iter_rows())
        return self._index(key).counts

    def select(self, key: str, values: Collection[Any]) -> pl.DataFrame:
        """The rows whose key has one of these values. Those of one value keep their order."""
        return as_decimals(self.compact_rows(key, values), self.columns)

    def compact_rows(self, key: str, values: Collection[Any]) -> pl.DataFrame:
        if self.height < _WORTH_AN_INDEX:
            return self.frame.filter(pl.col(key).is_in(list(values)))
        return self._index(key).rows(values)

    def _index(self, key: str) -> KeyIndex:
        with _INDEXING:
            if key not in self._indexes:
                self._indexes[key] = KeyIndex(self.frame, key)
            return self._indexes[key]

    def origin(self, row: Mapping[str, Any], column: str) -> str:
        """Where a cell of one of its rows came from, such as `offers.csv line 2`."""
        own = column if row.get(LINE + column) is not None else ""
        source = row[SOURCE + own]
        return f"{self.sources[source]} {'row' if source in self.counted_in_rows else 'line'} {row[LINE + own]}"


@dataclass(frozen=True)
class Facts:
    """The tables that were read, and what there is to say about reading them.

    tables: only those that have listed rows.
    files: every file that was read.
    notes, warnings: what the reader left out or doubts, for standard error.
    stamps: of the files, from before they were read.
    supplied: the tables that have a file or an entry, with rows or without.
    """

    tables: Mapping[str, FactTable] = field(default_factory=dict)
    files: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    stamps: Mapping[str, Stamp] = field(default_factory=dict, repr=False, compare=False)
    supplied: frozenset[str] = frozenset()

    def check_unchanged(self, file: str) -> None:
        """Call it after hashing or copying a file, to be sure that those were the bytes that were read."""
        if file in self.stamps:
            check_unchanged(file, self.stamps[file])
