"""What every kind of file is reduced to: a few rows that might be the header, and the rows below it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PurePath

import polars as pl

from tariff_yaml.problems import Place, Problem, TariffError, printable

from ..store.tables import LINE
from .headings import Header, has_words

TOP_ROWS = 50
MOST_COLUMNS = 2000
BATCH_ROWS = 100_000
_BATCH_CELLS = 5_000_000


@dataclass(frozen=True)
class SheetPlace(Place):
    """A place among facts, in parts, for a program that shows the cell. It prints as any Place does.

    row: the line of a text file, or else the row. headings: of the columns at fault.
    """

    path: str = ""
    part: str = ""
    row: int = 0
    headings: tuple[str, ...] = ()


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
    """One table's worth of rows: a file, a worksheet, a list in a document or a frame.

    part: its name within a file that can hold several.
    rows: takes the header, and text that a wanted row must contain. After the first batch it may skip other rows.
    headers_within: the possible headers among so many rows, to tell someone that theirs is too far down.
    dates_from_1904: a bare number for a date counts days from 1904, as in workbooks from old Macs.
    """

    path: str
    part: str
    headers: Sequence[Header]
    rows: Callable[[Header, str | None], Iterator[Rows]]
    counted_in_rows: bool = False
    part_word: str = "sheet"
    headers_within: Callable[[int], Sequence[Header]] = lambda _rows: ()
    dates_from_1904: bool = False
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.titled(self.path)

    @property
    def stem(self) -> str:
        return PurePath(self.path).stem

    @property
    def row_word(self) -> str:
        return "row" if self.counted_in_rows else "line"

    def named_with(self, phrases: Iterable[str]) -> bool:
        """Whether the name of its file or its own has one of these, in whole words."""
        return any(has_words(f"{self.stem} {self.part}", phrase) for phrase in phrases)

    def titled(self, file: str) -> str:
        return " ".join(filter(None, (file, self.part and self.part_word, self.part)))

    def place(self, line: int = 0, headings: tuple[str, ...] = ()) -> SheetPlace:
        file = self.path
        if self.counted_in_rows:
            file = f"{self.title} row {line}" if line else self.title
        number = 0 if self.counted_in_rows else line
        return SheetPlace(file, number, path=self.path, part=self.part, row=line, headings=headings)

    def check_width(self, columns: int, line: int) -> None:
        if columns > MOST_COLUMNS:
            raise TariffError(self.too_wide(line))

    def too_wide(self, line: int) -> Problem:
        message = f"the row is over the limit of {MOST_COLUMNS:,} columns"
        return Problem(message, self.place(line), "Delete the columns that are not needed.")


def batches_of(rows: Iterable[tuple[int, Sequence[str | None]]], width: int, total: int) -> Iterator[Rows]:
    """Numbered rows of text, a batch at a time. `total` is about the last row's number."""
    remaining, height = iter(rows), min(BATCH_ROWS, _BATCH_CELLS // max(width, 1))
    while batch := list(islice(remaining, height)):
        share = min(batch[-1][0] / max(total, 1), 0.99) if len(batch) == height else 1.0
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
