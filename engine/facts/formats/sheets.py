"""What every kind of file is reduced to: a few rows that might be the header, and the rows below it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PurePath

import polars as pl

from tariff_yaml.problems import Place, Problem, printable

from ..store.tables import LINE
from .headings import Header

TOP_ROWS = 50
MOST_COLUMNS = 2000
BATCH_ROWS = 100_000


@dataclass(frozen=True)
class Rows:
    """`frame` has LINE and a column for each cell of the header, named by its position: "0", "1" and so on.

    `share` is how much of the sheet has been read, from 0 to 1.
    """

    frame: pl.DataFrame
    share: float = 1.0
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class Sheet:
    """
    part: its name within a file that can hold several.
    rows: takes the header, and text that a wanted row must contain. After the first batch it may skip other rows.
    """

    path: str
    part: str
    headers: Sequence[Header]
    rows: Callable[[Header, str | None], Iterator[Rows]]
    counted_in_rows: bool = False
    part_word: str = "sheet"
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.titled(self.path)

    @property
    def stem(self) -> str:
        return PurePath(self.path).stem

    def titled(self, file: str) -> str:
        return " ".join(filter(None, (file, self.part and self.part_word, self.part)))

    def place(self, line: int = 0) -> Place:
        if self.counted_in_rows:
            return Place(f"{self.title} row {line}" if line else self.title)
        return Place(self.path, line)


def batches_of(rows: Iterable[tuple[int, Sequence[str | None]]], width: int, total: int) -> Iterator[Rows]:
    """Numbered rows of text, a batch at a time. `total` is about the last row's number."""
    remaining = iter(rows)
    while batch := list(islice(remaining, BATCH_ROWS)):
        share = min(batch[-1][0] / max(total, 1), 0.99) if len(batch) == BATCH_ROWS else 1.0
        yield Rows(frame_of(batch, width), share)


def frame_of(rows: Sequence[tuple[int, Sequence[str | None]]], width: int) -> pl.DataFrame:
    columns = [
        pl.Series(str(at), [(cells[at] or None) if at < len(cells) else None for _, cells in rows], pl.String)
        for at in range(width)
    ]
    return pl.DataFrame([*columns, pl.Series(LINE, [line for line, _ in rows], pl.UInt32)])


def one_line_each(remarks: Iterable[str]) -> tuple[str, ...]:
    """Notes or warnings, each once and safe to print."""
    return tuple(dict.fromkeys(printable(remark.replace("\n", " ")) for remark in remarks))
