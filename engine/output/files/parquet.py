"""A Parquet file that is written while the next batch is being worked out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from queue import Empty, Full, Queue
from typing import IO, Self

import polars as pl
from polars.io.plugins import register_io_source

from tariff_yaml.model.program import Program

from ...evaluators.results import Batch
from ...runs.columns import rounded, rule_or_status, wide_frame


class ParquetSink:
    """Polars pulls the frames of a file, and the evaluator hands them out. A thread and a short queue join the two."""

    def __init__(self, file: IO[bytes], program: Program, empty: Batch) -> None:
        self._file, self._program = file, program
        self._schema = self._frame(empty).schema
        self._waiting: Queue[pl.DataFrame | None] = Queue(maxsize=1)
        self._thread = ThreadPoolExecutor(1)

    def __enter__(self) -> Self:
        self._written = self._thread.submit(self._write)
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if failure:
            with suppress(Empty):
                self._waiting.get_nowait()
        self._put(None)
        self._thread.shutdown()
        if not failure:
            self._written.result()

    def add(self, batch: Batch) -> None:
        if not self._put(self._frame(batch)):
            self._written.result()

    def _frame(self, batch: Batch) -> pl.DataFrame:
        frame = wide_frame(self._program, batch, lambda name: rule_or_status(name, pl.Categorical))
        local = pl.selectors.datetime().dt.convert_time_zone(self._program.calendar.zone.key)
        return frame.with_columns(rounded(pl.selectors.decimal()), local)

    def _put(self, frame: pl.DataFrame | None) -> bool:
        """Whether there was still a writer to take it."""
        while not self._written.done():
            with suppress(Full):
                self._waiting.put(frame, timeout=0.1)
                return True
        return False

    def _frames(self, *_: object) -> Iterator[pl.DataFrame]:
        while (frame := self._waiting.get()) is not None:
            yield frame

    def _write(self) -> None:
        try:
            register_io_source(self._frames, schema=self._schema).sink_parquet(self._file, compression_level=1)
        except pl.exceptions.ComputeError as error:
            # Polars reports a full disk as a fault in the file.
            if code := re.search(r"([^:]+) \(os error (\d+)\)", str(error)):
                raise OSError(int(code[2]), code[1].strip()) from None
            raise
