"""Excel workbooks: a Sheet for each worksheet, with each cell as the text that stands for what Excel shows."""

from __future__ import annotations

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime, time, timedelta
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from tariff_yaml.problems import Place, TariffError, refusal

from ..cells.values import NOT_CALCULATED, spelling
from .headings import Header, possible_headers
from .sheets import MOST_COLUMNS, TOP_ROWS, Rows, Sheet, batches_of

MOST_UNPACKED_BYTES = 500_000_000
_LAST_ROW = 1_048_576
_FORMULA = re.compile(rb"<c ([^<>]*)><f\b[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v>([^<]*)</v>)?</c>")
_FLOAT_AS_TEXT = re.compile(r"-?(?=[0-9.]{17,21}$)[0-9]+\.[0-9]*(?:00000|99999)[0-9]{1,2}")
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})"')


def workbook_sheets(path: Path, open_files: ExitStack) -> list[Sheet]:
    with _understood(path):
        archive = open_files.enter_context(zipfile.ZipFile(path))
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            message = f"the workbook unpacks to over the limit of {MOST_UNPACKED_BYTES:,} bytes"
            raise refusal(message, Place(str(path)), "Save its sheets as CSV, which has no limit.")
        file = open_files.enter_context(path.open("rb"))
        book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        return [_Worksheet(path, archive, worksheet).sheet() for worksheet in book.worksheets]


@contextmanager
def _understood(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They concern styles and extensions, which hold no facts.
            yield
    except (TariffError, MemoryError):
        raise
    except Exception:  # openpyxl lets whatever a damaged part raises come through.
        hint = "Open it in Excel and save it as .xlsx. If it is a zip file, unpack it first."
        raise refusal("the file is damaged or is not an .xlsx workbook", Place(str(path)), hint) from None


class _Worksheet:
    def __init__(self, path: Path, archive: zipfile.ZipFile, worksheet: Any) -> None:
        self.path, self.archive, self.worksheet = path, archive, worksheet
        self.height = worksheet.max_row or 0
        worksheet.reset_dimensions()  # Some programs state a size that leaves rows out.

    def sheet(self) -> Sheet:
        top = [
            (line, [_shown(cell) for cell in cells[:MOST_COLUMNS]]) for line, cells in islice(self.cells(), TOP_ROWS)
        ]
        return Sheet(str(self.path), self.worksheet.title, possible_headers(top), self.rows, counted_in_rows=True)

    def cells(self) -> Iterator[tuple[int, Any]]:
        for line, cells in enumerate(self.worksheet.iter_rows(), 1):
            if line > _LAST_ROW:
                raise ValueError("more rows than a worksheet can have")
            if cells:
                yield line, cells

    def rows(self, header: Header, _containing: str | None) -> Iterator[Rows]:
        batches = batches_of(self.texts(header), len(header.cells), self.height)
        while True:
            with _understood(self.path):
                batch = next(batches, None)
            if batch is None:
                return
            yield batch

    def texts(self, header: Header) -> Iterator[tuple[int, list[str]]]:
        width = len(header.cells)
        xml = self.archive.read(self.worksheet._worksheet_path)  # noqa: SLF001
        uncalculated, merged = self.uncalculated(xml), _merged_down(xml)
        del xml
        carried: dict[int, tuple[int, str]] = {}
        for line, cells in self.cells():
            if line <= header.line:
                continue
            texts = [_shown(cell) for cell in cells[:width]] + [""] * (width - len(cells))
            for column in uncalculated.get(line, ()):
                texts[column : column + 1] = [NOT_CALCULATED]
            if any(texts):
                for column, (last, text) in carried.items():
                    texts[column] = text if line <= last else texts[column]
                carried |= {column: (last, texts[column]) for column, last in merged.get(line, ()) if column < width}
                yield line, texts

    def uncalculated(self, xml: bytes) -> dict[int, list[int]]:
        """Formulas that a program wrote and Excel has not yet worked out. They would read as blank, or as zero."""
        found: dict[int, list[int]] = {}
        if b"<f" not in xml:
            return found
        stale = "xl/workbook.xml" in self.archive.namelist() and b"fullCalcOnLoad" in self.archive.read(
            "xl/workbook.xml"
        )
        for attributes, value in map(re.Match.groups, _FORMULA.finditer(xml)):
            address = re.search(rb'\br="(\w+)"', attributes)
            if address and ((not value and b't="str"' not in attributes) or (stale and value == b"0")):
                line, column = coordinate_to_tuple(address[1].decode())
                found.setdefault(line, []).append(column - 1)
        return found


def _merged_down(xml: bytes) -> dict[int, list[tuple[int, int]]]:
    """For the first row of each merged cell, its column and its last row. Excel shows its value against them all."""
    found: dict[int, list[tuple[int, int]]] = {}
    for first, last in _MERGED.findall(xml, max(xml.rfind(b"</sheetData>"), 0)):
        line, column = coordinate_to_tuple(first.decode())
        found.setdefault(line, []).append((column - 1, coordinate_to_tuple(last.decode())[0]))
    return found


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str) and _FLOAT_AS_TEXT.fullmatch(value):
        return spelling(float(value))
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, datetime):
        # A day's fraction in binary misses the second by a little.
        value = (value + timedelta(microseconds=500_000)).replace(microsecond=0)
        if value.year > 1900:
            return value.isoformat(" ")
        value -= datetime(1899, 12, 31)
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min
    if isinstance(value, bool) or not isinstance(value, int | float):
        return spelling(value)
    text, format = spelling(value), cell.number_format or ""
    if "%" in re.sub(r'"[^"]*"|\\.', "", format):
        return f"{Decimal(text).scaleb(2):f}%"
    return text.zfill(len(format)) if re.fullmatch("0+", format) and text.isdigit() else text
