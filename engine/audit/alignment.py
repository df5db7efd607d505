"""Two streams of rows in key order, set side by side without holding either in memory."""

from __future__ import annotations

import io
import tempfile
from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import IO, Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import Determination, Table
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Place, refusal

from ..evaluators.results import STATUS, missing_column, rule_column, status_column
from ..facts.store.tables import dtype_of
from ..model.cells import Cell, Row
from ..runs.rows import reported_cell
from ..runs.run import Progress, Run

AMOUNT = ":amount"
"""The column that says by how much the two sides differ."""

_BYTES_IN_MEMORY = 32_000_000
_ROWS_A_PIECE = 250_000


class Shape(NamedTuple):
    """Rows can be matched only where a table has the same keys on both sides."""

    table: str
    keys: tuple[str, ...]
    kinds: tuple[Kind, ...]

    @classmethod
    def of(cls, table: Table) -> Shape:
        return cls(table.name, table.key_names, tuple(key.type.kind for key in table.keys))


Rows = tuple[Shape, pl.DataFrame]


def side_by_side(first: Iterable[Rows], second: Iterable[Rows]) -> Iterator[Rows]:
    """Every row of either side, once. Apart from the keys, the two sides' columns must have different names.

    The two may alternate between tables differently, so the first is set aside on disk until the second catches up.
    A frame that holds rows of one side alone may lack the other's columns.
    """
    with tempfile.SpooledTemporaryFile(_BYTES_IN_MEMORY) as store:
        waiting: dict[Shape, _Waiting] = {}
        for shape, frame in first:
            waiting.setdefault(shape, _Waiting(store, shape.keys)).add(frame)
        for shape, frame in second:
            if shape not in waiting or frame.is_empty():
                yield shape, frame
                continue
            for earlier in waiting[shape].through(frame.select(shape.keys).row(-1)):
                # A long stretch that only the first side has comes out a piece at a time.
                cut = _count_through(frame, shape.keys, earlier.select(shape.keys).row(-1))
                yield shape, _joined(earlier, frame.head(cut), shape.keys)
                frame = frame.slice(cut)
            if not frame.is_empty():
                yield shape, frame
        for shape, rest in waiting.items():
            yield from ((shape, frame) for frame in rest.through(None))


def rows_of(run: Run, side: str, progress: Progress | None) -> Iterator[Rows]:
    """Its batches, with `side` before the name of every column but the keys."""
    for batch in run.batches(progress=progress):
        shape = Shape.of(run.program.tables[batch.table])
        yield shape, batch.frame.rename({it: side + it for it in batch.frame.columns if it not in shape.keys})


def side_columns(frame: pl.DataFrame, found: Determination | None, side: str) -> list[pl.Expr]:
    """A determination's columns under the name `side`. Where it has no such row, even its status is null."""
    name = side + found.name if found else ""
    dtypes: dict[Callable[[str], str], pl.DataType] = {
        str: dtype_of(found.type) if found else pl.String(),
        status_column: STATUS,
        rule_column: pl.String(),
        missing_column: pl.String(),
    }
    return [column_or_null(frame, column(name), dtype).alias(column(side)) for column, dtype in dtypes.items()]


def side_cell(row: Mapping[str, Any], found: Determination | None, side: str) -> Cell | None:
    """The result in one row of `side_columns`, if that side has one."""
    return reported_cell(row, replace(found, name=side)) if found and row[status_column(side)] else None


def column_or_null(frame: pl.DataFrame, name: str, dtype: pl.DataType) -> pl.Expr:
    return pl.col(name) if name in frame.columns else pl.lit(None, dtype)


class _Waiting:
    """One table's rows, to be taken in order."""

    def __init__(self, store: IO[bytes], keys: tuple[str, ...]) -> None:
        self._store, self._keys = store, keys
        self._pieces: deque[tuple[int, int]] = deque()
        self._open = pl.DataFrame()

    def add(self, frame: pl.DataFrame) -> None:
        for piece in frame.iter_slices(_ROWS_A_PIECE):
            packed = io.BytesIO()
            piece.write_ipc(packed, compression="lz4")
            try:
                self._pieces.append((self._store.tell(), self._store.write(packed.getvalue())))
                self._store.flush()
            except OSError as error:
                with suppress(OSError):
                    self._store.close()  # Closing it later would try the write again, and hide this message.
                hint = "Make room there, set TMPDIR to another folder, or compare less with --only."
                raise refusal(
                    f"cannot set results aside: {error.strerror}", Place(tempfile.gettempdir()), hint
                ) from None

    def through(self, last: Row | None) -> Iterator[pl.DataFrame]:
        """The rows not yet taken, up to and including these keys."""
        while self._pieces or not self._open.is_empty():
            if self._open.is_empty():
                start, size = self._pieces.popleft()
                self._store.seek(start)
                self._open = pl.read_ipc(io.BytesIO(self._store.read(size)))
            cut = self._open.height if last is None else _count_through(self._open, self._keys, last)
            if not cut:
                return
            taken, self._open = self._open.head(cut), self._open.slice(cut)
            yield taken


def _count_through(frame: pl.DataFrame, keys: tuple[str, ...], last: Row) -> int:
    return bisect_right(range(frame.height), last, key=frame.select(keys).row)


def _joined(first: pl.DataFrame, second: pl.DataFrame, keys: tuple[str, ...]) -> pl.DataFrame:
    if first.select(keys).equals(second.select(keys)):
        return first.hstack(second.drop(keys))
    return first.join(second, on=keys, how="full", coalesce=True).sort(keys)
