"""An Excel file of any size, in bounded memory.

XlsxWriter makes the workbook, its styles, headers and filters. It writes rows a cell at a time, which took 14 times
the processor time on 100,000 rows of five columns, so the rows wait on disk and are set into its sheets by column.
"""

from __future__ import annotations

import os
import re
import textwrap
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile

import polars as pl
from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from tariff_yaml.model.calendar import Calendar

from ...model.formatting import counted
from .cells import MOST_CHARACTERS, MOST_DIGITS, Survey, cell_endings, cell_text, exact_digits, zones

MOST_ROWS = 1_048_576

_CELLS_AT_ONCE = 400_000
_LONGEST_NAME = 31
_PROSE_WIDTH, _LINE_HEIGHT = 90, 15
_LONG_AGO = 1_000_000
_SHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_HEADING = {"bold": True, "bg_color": "#E8ECF2", "bottom": 1, "bottom_color": "#A9B2BF", "quote_prefix": True}


class Heading(str):
    """A row of the first sheet that begins with one of these is a heading."""


class _Column(NamedTuple):
    """A companion has a function that makes its values from those of its `source`."""

    heading: str
    source: str
    width: int
    style: Mapping[str, Any]
    companion: Callable[[pl.Series], pl.Series] | None = None


@dataclass
class Rows:
    """One list, which goes on to further sheets past Excel's limit. `units` are shown in the numbers' format."""

    title: str
    folder: Path
    calendar: Calendar
    units: Mapping[str, str]
    frozen: int
    optional: Collection[str]
    surveys: dict[str, Survey] = field(default_factory=dict)
    count: int = 0
    files: list[tuple[int, Path]] = field(default_factory=list)

    def add(self, frame: pl.DataFrame) -> None:
        """Every frame has the same columns. An empty one gives the sheet its headers."""
        local = pl.selectors.datetime().dt.convert_time_zone(self.calendar.zone.key)
        frame = frame.with_columns(pl.col(pl.Enum, pl.Categorical).cast(pl.String), local)
        for column in frame:
            self.surveys.setdefault(column.name, Survey(column.dtype)).take_in(column)
        while frame.height:
            sheet, used = divmod(self.count, MOST_ROWS - 1)
            part = frame.head(min(MOST_ROWS - 1 - used, max(1, _CELLS_AT_ONCE // frame.width)))
            self.files.append((sheet, self.folder / str(len(self.files))))
            part.write_ipc(self.files[-1][1], compression="lz4")
            self.count, frame = self.count + part.height, frame.slice(part.height)

    @property
    def sheets(self) -> int:
        return self.files[-1][0] + 1 if self.files else 1

    def height(self, sheet: int) -> int:
        return min(MOST_ROWS - 1, self.count - sheet * (MOST_ROWS - 1))

    def columns(self) -> Iterator[_Column]:
        text = {"quote_prefix": True}
        for name, survey in self.surveys.items():
            if name in self.optional and not survey.width:
                continue
            if survey.dtype.is_numeric():
                unit = self.units.get(name, "")
                digits = "0" if name in self.calendar.periods else _number_format(unit, survey.fine)
                style = {"num_format": digits, "align": "right", "indent": 1}
                yield _Column(name, name, survey.width + survey.width // 3 + len(unit) + 5, style)
                if survey.inexact:
                    yield _Column(f"{name} (exact)", name, survey.width, text, exact_digits)
            elif survey.dtype.is_temporal():
                clock = "" if survey.dtype == pl.Date else " hh:mm:ss" if survey.fine else " hh:mm"
                yield _Column(name, name, survey.width, {"num_format": f"yyyy-mm-dd{clock}", "align": "left"})
                if clock:
                    yield _Column(f"{name} (zone)", name, 4, text, zones)
            else:
                yield _Column(name, name, survey.width, text)

    def warnings(self) -> Iterator[str]:
        if self.sheets > 1:
            yield (
                f"{self.title} has {self.count:,} rows, past Excel's limit of {MOST_ROWS:,} to a sheet. "
                f"They go on over {self.sheets} sheets, and none is dropped."
            )
        for name, survey in self.surveys.items():
            if survey.inexact:
                yield (
                    f"{self.title}: Excel keeps {MOST_DIGITS} digits, so it rounds {counted(survey.inexact, 'value')} "
                    f"of {name}. The column “{name} (exact)” has all the digits."
                )
            if survey.cut:
                cells = counted(survey.cut, "cell")
                yield f"{self.title}: {cells} of {name} had to be cut to Excel's {MOST_CHARACTERS:,} characters."


class WorkbookFile:
    def __init__(self, path: Path, scratch: Path, calendar: Calendar) -> None:
        self._path, self._scratch, self._calendar = path, scratch, calendar
        self._lists: list[Rows] = []

    def rows(
        self, title: str, units: Mapping[str, str] | None = None, frozen: int = 0, optional: Collection[str] = ()
    ) -> Rows:
        """A further sheet. Its first `frozen` columns stay in view. An `optional` one goes if it is all blank."""
        folder = self._scratch / str(len(self._lists))
        folder.mkdir()
        self._lists.append(Rows(title, folder, self._calendar, units or {}, frozen, optional))
        return self._lists[-1]

    def finish(self, summary: Iterable[Sequence[str | int]], closing: Iterable[Sequence[str | int]]) -> list[str]:
        """The first sheet has `summary`, the warnings and the list of sheets, then `closing`. Returns the warnings."""
        lists = [rows for rows in self._lists if rows.surveys]
        warnings = [warning for rows in lists for warning in rows.warnings()]
        skeleton = BytesIO()
        book = Workbook(skeleton, {"in_memory": True})
        book.set_properties({"created": datetime(2000, 1, 1)})  # The same results give the same file.
        first = book.add_worksheet("Summary")
        parts = [(rows, number) for rows in lists for number in range(rows.sheets)]
        contents = [(_add_sheet(book, rows, number), rows.height(number)) for rows, number in parts]
        notes = [(Heading("Take note"),), *((warning,) for warning in warnings)] if warnings else []
        _write_summary(book, first, [*summary, *notes, (Heading("Sheet"), "Rows"), *contents, *closing])
        book.close()
        filled = {f"xl/worksheets/sheet{number}.xml": part for number, part in enumerate(parts, 2)}
        staged = self._scratch / "part"
        with (
            ZipFile(skeleton) as made,
            ZipFile(self._path, "w", ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as out,
        ):
            for name in made.namelist():
                if name in filled:
                    _fill(staged, made.read(name), *filled[name])
                else:
                    staged.write_bytes(made.read(name))
                # Given a file, zipfile knows its size, and uses its extension for large ones only where it must.
                os.utime(staged, (_LONG_AGO, _LONG_AGO))
                out.write(staged, name)
        return warnings


@contextmanager
def workbook_file(path: Path, calendar: Calendar) -> Iterator[WorkbookFile]:
    # Beside the output, since the system's own temporary folder may be held in memory.
    with TemporaryDirectory(dir=None if path.exists() else path.parent) as scratch:
        yield WorkbookFile(path, Path(scratch), calendar)


def _number_format(unit: str, fine: bool) -> str:
    if unit.startswith("$"):
        return '"$"#,##0.00#######' + (f'"{unit[1:]}"' if unit[1:] else "")
    suffix = '"%"' if unit == "%" else f'" {unit}"' if unit else ""
    return ("#,##0.0########" if fine else "#,##0") + suffix


def _add_sheet(book: Any, rows: Rows, number: int) -> str:
    """A sheet with all but its rows. Returns its name."""
    taken = {"history", *(sheet.name.lower() for sheet in book.worksheets())}  # Excel keeps History for itself.
    endings = ("" if it == 1 else f" ({it})" for it in range(number + 1, number + len(taken) + 2))
    title = re.sub(r"[\[\]:*?/\\']", " ", cell_text(rows.title))
    name = next(it for end in endings if (it := title[: _LONGEST_NAME - len(end)] + end).lower() not in taken)
    sheet, columns = book.add_worksheet(name), list(rows.columns())
    heading = book.add_format(_HEADING)
    for at, column in enumerate(columns):
        sheet.write_string(0, at, cell_text(column.heading), heading)
        sheet.set_column(at, at, max(column.width + 2, len(column.heading) + 4), book.add_format(column.style))
    frozen = list(rows.surveys)[: rows.frozen]
    sheet.freeze_panes(1, sum(column.source in frozen for column in columns))
    sheet.autofilter(0, 0, rows.height(number), len(columns) - 1)
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    return name


def _write_summary(book: Any, sheet: Any, rows: Sequence[Sequence[str | int]]) -> None:
    plain = {"valign": "top", "quote_prefix": True}
    title = book.add_format(plain | {"bold": True, "font_size": 15})
    heading, inset, right = (book.add_format(_HEADING | it) for it in ({}, {"indent": 1}, {"align": "right"}))
    text, prose = book.add_format(plain | {"text_wrap": True}), book.add_format(plain | {"align": "left", "indent": 1})
    count = book.add_format({"valign": "top", "num_format": "#,##0"})
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, _PROSE_WIDTH)
    sheet.set_column(1, max(map(len, rows)), 16)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    at = 0
    for number, (row, below) in enumerate(pairwise([*rows, ()])):
        is_heading = isinstance(row[0], Heading)
        at += is_heading
        # Not every spreadsheet program makes a row taller for wrapped text.
        lines = len(textwrap.wrap(str(row[0]), _PROSE_WIDTH - 5)) if number else 2
        sheet.set_row(at, _LINE_HEIGHT * min(max(lines, 1), 25))
        for column, value in enumerate(row):
            if isinstance(value, int):
                sheet.write_number(at, column, value, count)
                continue
            style = prose if column else text
            if is_heading:
                over_counts = any(isinstance(it, int) for it in below[column : column + 1])
                style = right if over_counts else inset if column else heading
            sheet.write_string(at, column, cell_text(value), style if number else title)
        at += 1


def _fill(path: Path, skeleton: bytes, rows: Rows, sheet: int) -> None:
    columns = list(rows.columns())
    ElementTree.register_namespace("", _SHEET)
    root = ElementTree.fromstring(skeleton)
    for extent in root.iter(f"{{{_SHEET}}}dimension"):
        extent.set("ref", f"A1:{xl_col_to_name(len(columns) - 1)}{rows.height(sheet) + 1}")
    spans = (it.attrib for it in root.iter(f"{{{_SHEET}}}col"))
    styles = [it["style"] for it in spans for _ in range(int(it["min"]), int(it["max"]) + 1)]
    head, end, tail = ElementTree.tostring(root, "utf-8", xml_declaration=True).partition(b"</sheetData>")
    written = 1
    with path.open("wb") as out:
        out.write(head)
        for frame in (pl.read_ipc(file.read_bytes()) for own, file in rows.files if own == sheet):
            numbers = pl.lit(pl.int_range(written + 1, written + 1 + frame.height, eager=True).cast(pl.String))
            cells = []
            for at, (column, style) in enumerate(zip(columns, styles, strict=True)):
                values = column.companion(frame[column.source]) if column.companion else frame[column.source]
                opening = pl.lit(f'<c r="{xl_col_to_name(at)}'), numbers, pl.lit(f'" s="{style}"')
                cells.append(pl.concat_str(*opening, pl.lit(cell_endings(values))))
            row = pl.concat_str(pl.lit('<row r="'), numbers, pl.lit('">'), *cells, pl.lit("</row>"), ignore_nulls=True)
            buffer = BytesIO()
            pl.select(row).write_csv(buffer, include_header=False, quote_style="never", line_terminator="")
            out.write(buffer.getbuffer())
            written += frame.height
        out.write(end + tail)
