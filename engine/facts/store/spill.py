"""Tables too large for memory, kept in a temporary file and found again by their first text key."""

from __future__ import annotations

import io
import tempfile
import threading
import weakref
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import Table
from tariff_yaml.problems import refusal

from .compact import as_decimals, stacked, widest
from .key_index import KeyIndex, slices_of
from .merging import may_repeat
from .tables import FactTable

PIECE_ROWS = 32_768
SLICE_ROWS = 1_500_000


class _Stretch(NamedTuple):
    piece: int
    first: int
    length: int


class Spill:
    """Runs of rows, each put in order of the key and cut into pieces, with the stretches that hold each value.

    The file has no name, so the system removes it however the process ends.
    """

    def __init__(self, table: Table, key: str) -> None:
        self.table, self.key = table, key
        with _refusing_disk_errors():
            self.file = tempfile.TemporaryFile(buffering=0, prefix="tariff-")  # noqa: SIM115
        weakref.finalize(self, self.file.close)
        self.lock = threading.Lock()
        self.schema: dict[str, pl.DataType] = {}
        self.pieces: list[tuple[int, int]] = []
        self.stretches: dict[str, list[_Stretch]] = {}
        self.times: dict[str, list[tuple[Any, Any]]] = {}
        self.doubtful: set[str] = set()

    def add(self, frame: pl.DataFrame) -> None:
        frame, lengths = self.write(frame)
        if may_repeat(frame, self.table):
            self.doubtful.update(lengths)
        times = frame[str(self.table.period)].to_physical().rechunk() if self.table.period else None
        at = 0
        for value, length in lengths.items():
            own = None if times is None else times.slice(at, length)
            self.times.setdefault(value, []).append((0, 0) if own is None else (own.min(), own.max()))
            at += length

    def write(self, frame: pl.DataFrame) -> tuple[pl.DataFrame, dict[str, int]]:
        """Returns the rows in the order written, and how many each value has."""
        self.schema = widest([self.schema, frame.schema])
        index = KeyIndex(frame, self.key)
        lengths = dict(sorted(index.counts.items()))
        frame = index.rows(lengths)
        at = 0
        for value, length in lengths.items():
            end = at + length
            while at < end:
                piece, first = divmod(at, PIECE_ROWS)
                stretch = _Stretch(len(self.pieces) + piece, first, min(end - at, PIECE_ROWS - first))
                self.stretches.setdefault(value, []).append(stretch)
                at += stretch.length
        with _refusing_disk_errors():
            for rows in frame.iter_slices(PIECE_ROWS):
                start = self.file.seek(0, io.SEEK_END)
                rows.write_ipc_stream(self.file, compression="uncompressed")
                self.pieces.append((start, self.file.seek(0, io.SEEK_END) - start))
        return frame, lengths

    def may_repeat(self) -> Iterator[list[str]]:
        """The values whose rows might have a key twice, a slice at a time."""
        overlapping = {
            value for value, spans in self.times.items() if any(a[1] >= b[0] for a, b in pairwise(sorted(spans)))
        }
        return self.in_slices(self.doubtful | overlapping)

    def replace(self, values: list[str], frame: pl.DataFrame) -> None:
        for value in values:
            del self.stretches[value]
        self.write(frame)

    def counts(self) -> dict[str, int]:
        return {value: sum(stretch.length for stretch in found) for value, found in self.stretches.items()}

    def in_slices(self, values: Collection[str]) -> Iterator[list[str]]:
        counts, taken, rows = self.counts(), [], 0
        for value in sorted(values):
            taken.append(value)
            rows += counts[value]
            if rows >= SLICE_ROWS:
                yield taken
                taken, rows = [], 0
        if taken:
            yield taken

    def read(self, values: Collection[Any]) -> pl.DataFrame:
        wanted = sorted(found for value in set(values) for found in self.stretches.get(value, ()))
        parts = [pl.DataFrame(schema=self.schema)]
        for piece, stretches in groupby(wanted, key=lambda it: it.piece):
            with self.lock, _refusing_disk_errors():
                self.file.seek(self.pieces[piece][0])
                data = self.file.read(self.pieces[piece][1])
            parts += slices_of(pl.read_ipc_stream(data), ((it.first, it.length) for it in stretches))
        return stacked(parts)


class SpilledTable(FactTable):
    """A FactTable kept on disk. Its `frame` reads every row into memory."""

    spill: Spill

    def __init__(self, described: FactTable, spill: Spill) -> None:
        fields = {name: value for name, value in vars(described).items() if name != "frame"}
        vars(self).update(fields, spill=spill)

    def __repr__(self) -> str:
        return f"SpilledTable({self.name}, {self.height} rows)"

    @property
    def frame(self) -> pl.DataFrame:
        return self.spill.read(self.spill.stretches)

    @property
    def height(self) -> int:
        return sum(self.spill.counts().values())

    def scan(self) -> pl.LazyFrame:
        from polars.io.plugins import register_io_source

        def slices(
            columns: list[str] | None, predicate: pl.Expr | None, most: int | None, _size: int | None
        ) -> Iterator[pl.DataFrame]:
            for values in self.spill.in_slices(self.spill.stretches):
                rows = self.spill.read(values)
                if most is not None:
                    rows, most = rows.head(most), max(most - rows.height, 0)
                rows = rows if predicate is None else rows.filter(predicate)
                yield rows if columns is None else rows.select(columns)
                if most == 0:
                    return

        return as_decimals(register_io_source(slices, schema=self.spill.schema), self.columns)

    def counts(self, key: str) -> Mapping[Any, int]:
        if key == self.spill.key:
            return self.spill.counts()
        return dict(self.scan().group_by(key).len().collect(engine="streaming").iter_rows())

    def compact_rows(self, key: str, values: Collection[Any]) -> pl.DataFrame:
        if key == self.spill.key:
            return self.spill.read(values)
        return self.scan().filter(pl.col(key).is_in(list(values))).collect(engine="streaming")


@contextmanager
def _refusing_disk_errors() -> Iterator[None]:
    try:
        yield
    except (OSError, pl.exceptions.ComputeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise refusal(
            f"facts this large are kept in the temporary folder, and that failed: {cause}",
            hint="Free some space there, or set TMPDIR to a folder that has about twice the size of the files free.",
        ) from None
