"""Excel workbooks: a Sheet for each worksheet, with each cell as the text that stands for what Excel shows."""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries

from tariff_yaml.problems import Place, refusal

from ..cells.values import NOT_CALCULATED, spelling
from .headings import Header, possible_headers
from .sheets import MOST_COLUMNS, TOP_ROWS, Rows, Sheet, batches_of
from .text_blocks import MOST_LINE_BYTES
from .workbook_xml import Package, unescaped

MOST_UNPACKED_BYTES = 500_000_000
MOST_SHEETS = 1000
_LAST_ROW = 1_048_576
_FLOAT_AS_TEXT = re.compile(r"-?(?=[0-9.]{17,21}$)[0-9]+\.[0-9]*(?:00000|99999)[0-9]{1,2}")
_DAMAGE = (BadZipFile, ExpatError, zlib.error, EOFError, LookupError, ValueError, RuntimeError, StopIteration)


def workbook_sheets(path: Path, open_files: ExitStack) -> list[Sheet]:
    with _understood(str(path)):
        archive = open_files.enter_context(ZipFile(path))
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            message = f"the workbook unpacks to over the limit of {MOST_UNPACKED_BYTES:,} bytes"
            raise refusal(message, Place(str(path)), "Save its sheets as CSV, which has no limit.")
        package = Package(str(path), archive)
        if len(package.worksheets) > MOST_SHEETS:
            raise refusal(f"the workbook is over the limit of {MOST_SHEETS:,} sheets", Place(str(path)), "Split it.")
        return [_Worksheet(package, title, part).sheet for title, part in package.worksheets]


@contextmanager
def _understood(path: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        hint = "Open it in Excel and save it as .xlsx. If it is a zip file, unpack it first."
        raise refusal("the file is damaged or is not an .xlsx workbook", Place(path), hint) from None


class _Worksheet:
    def __init__(self, package: Package, title: str, part: str) -> None:
        self.package, self.part = package, part
        self.height = 0
        self.sheet = Sheet(
            package.path,
            title,
            self.headers(TOP_ROWS),
            self.rows,
            counted_in_rows=True,
            headers_within=self.headers,
            dates_from_1904=package.dates_from_1904,
        )

    def headers(self, rows: int) -> list[Header]:
        with _understood(self.package.path):
            return possible_headers(list(islice(self.filled_rows(), rows)))

    def filled_rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each row that has text, with its number. Text past the last column allowed stands just after it."""
        line, column, texts = 0, 0, list[str]()
        stored, formula = list[str](), False
        for parent, name, attributes, text in self.package.elements(self.part):
            if name == "v" or (name == "t" and parent != "rPh"):
                stored.append(text)
            elif name == "f":
                formula = True
            elif name == "c":
                address = attributes.get("r")
                column = column_index_from_string(address.rstrip("0123456789")) if address else column + 1
                if shown := self.shown(attributes, "".join(stored) if stored else None, formula):
                    at = min(column - 1, MOST_COLUMNS)
                    texts += [""] * (at + 1 - len(texts))
                    texts[at] = shown
                stored, formula = [], False
            elif name == "row" and parent == "sheetData":
                line = int(attributes.get("r", "").removesuffix(".0") or line + 1)
                if not 0 < line <= _LAST_ROW:
                    raise ValueError("a row that no worksheet can have")
                if texts:
                    yield line, texts
                column, texts = 0, []
            elif name == "dimension":  # Some programs state a size that leaves rows out, so it only paces progress.
                self.height = int("".join(filter(str.isdecimal, attributes.get("ref", "").rpartition(":")[2])) or 0)

    def shown(self, attributes: dict[str, str], stored: str | None, formula: bool) -> str:
        kind = attributes.get("t", "n")
        # A program that writes a formula leaves its value out, or puts 0 and asks Excel to work it out on opening.
        if formula and (stored is None or (kind != "str" and not stored)):
            return NOT_CALCULATED
        if formula and stored == "0" and self.package.awaits_calculation:
            return NOT_CALCULATED
        if not stored:
            return ""
        if kind == "n":
            style, formats = int(attributes.get("s") or 0), self.package.number_formats
            return _number(stored, formats[style] if 0 <= style < len(formats) else "", self.package.dates_from_1904)
        if kind == "b":
            return {"0": "false", "1": "true"}.get(stored.strip(), stored)
        if kind == "s" and int(stored) < 0:
            raise IndexError(stored)
        text = self.package.strings[int(stored)] if kind == "s" else unescaped(stored)
        return spelling(float(text)) if _FLOAT_AS_TEXT.fullmatch(text) else text

    def rows(self, header: Header, _containing: str | None) -> Iterator[Rows]:
        self.sheet.check_width(len(header.cells), header.line)
        with _understood(self.package.path):
            yield from batches_of(self.texts(header), len(header.cells), self.height)

    def texts(self, header: Header) -> Iterator[tuple[int, list[str]]]:
        """Excel shows a merged cell's value against all that it covers."""
        width = len(header.cells)
        margin = next(at for at, cell in enumerate(header.cells) if cell.strip())
        merged = self.merged_cells()
        carried: dict[int, tuple[int, str]] = {}
        size = 0
        for line, cells in self.filled_rows():
            if line <= header.line:
                continue
            self.sheet.check_width(len(cells), line)
            texts = cells[:width] + [""] * (width - len(cells))
            for first, (last, last_line) in merged.get(line, {}).items():
                # One that runs across from the margin is a label or a remark, not a value of each column.
                for at in range(first, min(first if first <= margin else last, width - 1) + 1):
                    carried[at] = last_line, texts[first]
            if any(texts):
                carried = {at: held for at, held in carried.items() if line <= held[0]}
                for at, (_, text) in carried.items():
                    texts[at] = text
                size += (length := len("".join(texts)))
                if length > MOST_LINE_BYTES or size > MOST_UNPACKED_BYTES:
                    what, limit = (
                        ("row", MOST_LINE_BYTES) if length > MOST_LINE_BYTES else ("sheet", MOST_UNPACKED_BYTES)
                    )
                    message = f"the {what}'s text is over the limit of {limit:,} characters"
                    raise refusal(message, self.sheet.place(line), "Shorten its longest cells.")
                yield line, texts

    def merged_cells(self) -> dict[int, dict[int, tuple[int, int]]]:
        """By its first row and its first column, each one's last column and last row. Columns count from 0."""
        found: dict[int, dict[int, tuple[int, int]]] = {}
        if self.package.mentions(self.part, "mergeCell"):
            for _, name, attributes, _ in self.package.elements(self.part):
                if name == "mergeCell":
                    left, top, right, bottom = (edge or 1 for edge in range_boundaries(attributes["ref"]))
                    found.setdefault(top, {})[left - 1] = right - 1, bottom
        return found


def _number(stored: str, format: str, from_1904: bool) -> str:
    value = float(stored)
    if not math.isfinite(value):
        return "#NUM!"
    match _kind_of(format):
        case "duration" | "date" if abs(value) > 2_900_000:
            return "#VALUE!"
        case "date" if value > 366:
            # A day's fraction in binary misses the second by a little.
            zero = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
            return (zero + timedelta(seconds=round(value * 86400))).isoformat(" ")
        case "duration" | "date":
            return spelling(timedelta(days=value))
        case kind:
            text = stored.lstrip("0") or "0" if stored.isascii() and stored.isdigit() else spelling(value)
            if kind == "percent":
                return f"{Decimal(text).scaleb(2):f}%"
            return text.zfill(len(format)) if kind == "padded" and text.isdigit() else text


@lru_cache(maxsize=1024)
def _kind_of(format: str) -> str:
    if is_date_format(format):
        return "duration" if is_timedelta_format(format) else "date"
    if "%" in re.sub(r'"[^"]*"|\\.', "", format):
        return "percent"
    return "padded" if re.fullmatch("0+", format) else "plain"
