"""Columns that already have types: Parquet files, and Polars or pandas frames."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import time
from pathlib import Path
from typing import Any

import polars as pl

from tariff_yaml.problems import Place, TariffError, refusal

from ..cells.values import NOT_SINGLE, spelling
from ..store.tables import LINE
from .headings import Header
from .sheets import Rows, Sheet

BATCH_ROWS = 1_000_000


def parquet_sheet(path: Path) -> Sheet:
    with _understood(path):
        return _sheet(str(path), "", pl.scan_parquet(path.resolve(), glob=False, hive_partitioning=False))


def is_frame(rows: Any) -> bool:
    return isinstance(rows, pl.DataFrame | pl.LazyFrame) or hasattr(rows, "iloc")


def frame_sheet(name: str, frame: Any) -> Sheet:
    return _sheet("given", name, (_from_pandas(frame) if hasattr(frame, "iloc") else frame).lazy())


def as_text(column: pl.Series) -> pl.Series:
    """Typed cells as the text that reads back as the same values."""
    if column.dtype == pl.String:
        return column
    if column.dtype.is_float():
        return _floats_as_text(column)
    if column.dtype.is_temporal():
        distinct = column.unique().drop_nulls()
        texts = pl.Series([_spelt(value) for value in distinct], dtype=pl.String)
        return column.replace_strict(distinct, texts, default=None, return_dtype=pl.String)
    if column.dtype.is_nested() or column.dtype in (pl.Object, pl.Binary):
        return pl.Series(column.name, [_spelt(value) for value in column.to_list()], pl.String)
    return column.cast(pl.String)


def _floats_as_text(column: pl.Series) -> pl.Series:
    text = column.cast(pl.String).str.strip_suffix(".0")
    long = (text.str.len_bytes() > 15) | ((column != 0) & (column.abs() < 1e-3))
    if not long.any():
        return text
    distinct = text.filter(long).unique()
    return text.replace(distinct, pl.Series([spelling(float(value)) for value in distinct]))


def _spelt(value: Any) -> str | None:
    if value is None:
        return None
    if isinstance(value, bytes):
        return value.decode(errors="backslashreplace")
    if isinstance(value, time):
        return value.isoformat()
    if isinstance(value, list | tuple):
        points = [(point.get("mw"), point.get("price")) if isinstance(point, dict) else point for point in value]
        pairs = (point if isinstance(point, list | tuple) else [point] for point in points)
        return " ".join("@".join(_spelt(half) or "" for half in pair) for pair in pairs)
    try:
        return spelling(value)
    except TariffError:
        return NOT_SINGLE


def _from_pandas(frame: Any) -> pl.DataFrame:
    """Without pyarrow, which pandas does not require."""
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    columns: dict[str, pl.Series] = {}
    for name, column in frame.items():
        if str(name) in columns:
            raise refusal(f"the frame has two columns named {name}", hint="Keep one of them.")
        if column.dtype.kind in "iufb" and not hasattr(column.dtype, "na_value"):
            columns[str(name)] = pl.Series(column.to_numpy())
        elif column.dtype == object:
            cells = zip(column.array, column.isna(), strict=True)
            columns[str(name)] = pl.Series(
                [None if blank else _spelt(value) for value, blank in cells], dtype=pl.String
            )
        else:
            codes, distinct = column.factorize()  # A blank's code is -1, which picks the None at the end.
            columns[str(name)] = pl.Series([*map(_spelt, distinct.array), None], dtype=pl.String).gather(codes)
    return pl.DataFrame(columns)


def _sheet(path: str, part: str, frame: pl.LazyFrame) -> Sheet:
    names = frame.collect_schema().names()

    def rows(_header: Header, _containing: str | None) -> Iterator[Rows]:
        sheet.check_width(len(names), 0)
        numbered = frame.select(pl.nth(at).alias(str(at)) for at in range(len(names)))
        with _understood(Path(path)):
            height = numbered.select(pl.len()).collect().item()
            for first in range(0, height, BATCH_ROWS):
                batch = numbered.slice(first, BATCH_ROWS).collect().with_row_index(LINE, first + 1)
                yield Rows(batch, (first + batch.height) / height)

    sheet = Sheet(path, part, [Header(tuple(names))] if names else [], rows, counted_in_rows=True, part_word="")
    return sheet


@contextmanager
def _understood(path: Path) -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
        cause = str(error).partition("\n")[0]
        raise refusal(f"the data cannot be read: {cause}", Place(str(path)), "Fetch or write it again.") from None
