"""CSV and its relatives. Polars splits each block into text cells; a block that it cannot vouch for goes to `csv`."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path

import polars as pl

from tariff_yaml.problems import Place, Problem, refusal

from ..store.tables import LINE
from .headings import Header, possible_headers
from .sheets import MOST_COLUMNS, TOP_ROWS, Rows, Sheet, frame_of
from .text_blocks import MOST_LINE_BYTES, text_blocks

_SEPARATORS = ",;\t|"
_TOP_BYTES = 1 << 17
_WIDE = 100
MOST_LACKING_CELLS = 20_000_000


def delimited_sheet(path: Path, encoding: str | None) -> Sheet:
    """The separator is left open: it is the one under which some row reads as a header."""
    # `csv` stops at a much shorter cell than Polars does, and its limit is the whole process's.
    csv.field_size_limit(max(csv.field_size_limit(), MOST_LINE_BYTES))

    def rows_below(header: Header, containing: str | None) -> Iterator[Rows]:
        sheet.check_width(len(header.cells), header.line)
        return _ahead(_Splitter(sheet, header, encoding).rows(containing))

    headers = partial(_headers, path, encoding)
    sheet = Sheet(str(path), "", headers(TOP_ROWS), rows_below, headers_within=headers)
    return sheet


def _headers(path: Path, encoding: str | None, most_rows: int) -> list[Header]:
    top = ""
    for block, _ in text_blocks(path, encoding, [], _TOP_BYTES):
        top += block.decode()
        if top.count("\n") >= most_rows or len(top) > 2 * MOST_LINE_BYTES:
            break
    declared = re.match(r'"?sep=([ -~\t])"?\n', top, re.IGNORECASE)
    headers = []
    for separator in declared[1] if declared else [mark for mark in _SEPARATORS if mark in top] or ",":
        rows = []
        reader = csv.reader(io.StringIO(top), delimiter=separator, skipinitialspace=True)
        with suppress(csv.Error):
            for cells in islice(reader, most_rows):
                beyond = [max(cells[MOST_COLUMNS:], key=bool)] if len(cells) > MOST_COLUMNS else []
                rows.append((reader.line_num, cells[:MOST_COLUMNS] + beyond))
        headers += possible_headers(rows, separator)
    return headers


def _ahead(rows: Iterator[Rows]) -> Iterator[Rows]:
    """Splits each batch while the one before it is being checked."""
    batch = next(rows, None)
    with ThreadPoolExecutor(1) as worker:
        while batch is not None and batch.share < 1:
            coming = worker.submit(next, rows, None)
            yield batch
            batch = coming.result()
    if batch is not None:
        yield batch


def _starts_plainly(block: bytes) -> bool:
    """Polars takes some bytes at the start, such as `x^`, to mean a compressed file."""
    return block[:1].isalnum() and not block.startswith(b"x")


def _count_lines(block: bytes) -> int:
    """Polars does this four times as fast as `bytes.count`."""
    if not _starts_plainly(block):
        return block.count(b"\n")
    lines = pl.scan_csv(block, has_header=False, quote_char=None, schema={"line": pl.String})
    return int(lines.select(pl.len()).collect().item())


class _Splitter:
    def __init__(self, sheet: Sheet, header: Header, encoding: str | None) -> None:
        self.sheet, self.header, self.encoding = sheet, header, encoding
        self.separator = header.separator.encode()
        self.width = len(header.cells)
        below = [cells for _, cells in header.below if len(cells) > 1]
        # Some programs end every row but the header with a separator. On one row alone it means shifted cells.
        self.trailing = len(below) > 1 and all(len(cells) == self.width + 1 and not cells[-1] for cells in below)
        self.names = [str(at) for at in range(self.width + self.trailing)]
        self.line = header.line + 1
        self.short_rows: list[int] = []

    def rows(self, containing: str | None) -> Iterator[Rows]:
        above, first = self.header.line, True
        for block, share in text_blocks(Path(self.sheet.path), self.encoding, self.sheet.notes):
            start = 0
            while above and start < len(block):
                start, above = block.find(b"\n", start) + 1 or len(block), above - 1
            if not (block := block[start:]):
                continue
            if not first and containing and containing.encode() not in block and block.isascii():
                self.line += _count_lines(block)
                continue
            first = False
            self.check_padding(block)
            frame = self.split_quickly(block)
            rows = Rows(frame, share) if frame is not None else self.split_carefully(block, share)
            if share == 1:
                self.warn_of_short_rows()
            yield rows

    def check_padding(self, block: bytes) -> None:
        """Short rows are filled out with blanks, so a small file under a wide header could fill the memory."""
        if self.width > _WIDE and _count_lines(block) * self.width > len(block) + MOST_LACKING_CELLS:
            message = f"the rows from here on lack over the limit of {MOST_LACKING_CELLS:,} of the header's cells"
            raise refusal(message, self.sheet.place(self.line), "Delete the columns that are not needed.")

    def split_quickly(self, block: bytes) -> pl.DataFrame | None:
        quoted = b'"' in block
        if quoted and self.separator + b' "' in block:
            return None
        # Polars takes the number of columns from the first line, so an odd one needs a header above it.
        first_width = block.count(self.separator, 0, block.find(b"\n") + 1) + 1
        odd = not _starts_plainly(block) or first_width != len(self.names)
        try:
            frame = pl.read_csv(
                self.header.separator.join(self.names).encode() + b"\n" + block if odd else block,
                has_header=odd,
                separator=self.header.separator,
                schema=dict.fromkeys(self.names, pl.String),
                quote_char='"' if quoted else None,
                row_index_name=LINE,
                row_index_offset=self.line,
            )
        except pl.exceptions.PolarsError:
            return None
        if quoted and frame.height != block.count(b"\n") + (not block.endswith(b"\n")):
            return None
        last = frame[self.names[-1]]
        if (self.trailing and last.null_count() < frame.height) or (last.has_nulls() and self.has_short(block, frame)):
            return None
        self.line += frame.height
        return frame.drop(last.name) if self.trailing else frame

    def has_short(self, block: bytes, frame: pl.DataFrame) -> bool:
        """Polars pads a short row without a word, so count the separators."""
        cells = pl.exclude(LINE)
        separators = block.count(self.separator)
        if b'"' in block:
            inside = frame.select(cells.str.count_matches(self.header.separator, literal=True).sum())
            separators -= sum(inside.row(0))
        if separators == frame.height * (len(self.names) - 1):
            return False
        empty = int(frame.select(pl.all_horizontal(cells.is_null()).sum()).item())
        return separators != (frame.height - empty) * (len(self.names) - 1)

    def split_carefully(self, block: bytes, share: float) -> Rows:
        text = block.decode()
        reader = csv.reader(io.StringIO(text), delimiter=self.header.separator, skipinitialspace=True, strict=True)
        rows: list[tuple[int, list[str]]] = []
        problems = []
        line = self.line
        try:
            for cells in reader:
                filled = sum(bool(cell.strip()) for cell in cells)
                if filled and len(cells) > self.width + (self.trailing and not cells[-1].strip()):
                    problems.append(self.too_long(line, cells))
                elif filled:
                    rows.append((line, cells))
                    if len(cells) < self.width and filled > 1:
                        self.short_rows.append(line)
                line = self.line + reader.line_num
        except csv.Error as error:
            too_long = f"a quoted cell runs past the limit of {MOST_LINE_BYTES:,} characters"
            cause = too_long if "limit" in str(error) else "a quoted cell does not end properly"
            hint = 'Look for a stray ". Inside a quoted cell, write it twice.'
            problems.append(Problem(cause, Place(self.sheet.path, line), hint))
        if rows and self.short_rows == [rows[-1][0]] and len(rows) > 1 and not text.endswith("\n"):
            hint = "If the file was cut off, fetch it again. If not, end the row with a line break."
            problems.append(Problem("the file ends in the middle of a row", Place(self.sheet.path, rows[-1][0]), hint))
        self.line += text.count("\n")
        return Rows(frame_of(rows, self.width), share, tuple(problems))

    def too_long(self, line: int, cells: list[str]) -> Problem:
        return Problem(
            f"the row has {len(cells)} cells, but the header has {self.width}",
            Place(self.sheet.path, line),
            f'Remove the extra separator, or put quotes around a cell that holds one: "1{self.header.separator}250".',
        )

    def warn_of_short_rows(self) -> None:
        if self.short_rows:
            others = f" and {len(self.short_rows) - 1:,} more" if len(self.short_rows) > 1 else ""
            self.sheet.warnings.append(
                f"{self.sheet.path} line {self.short_rows[0]}{others}: there are fewer cells than in the header. "
                "The last columns were read as blank."
            )
