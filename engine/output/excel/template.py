"""A template as a workbook: a sheet to read first, then a sheet for each table with prompts and drop-down lists."""

from __future__ import annotations

import io
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from tariff_yaml.model.values import Kind

from ..files.template import Blank, Template, guidance

_GUIDE = "Read me"
_LAST_ROW = 1_048_575
_LONGEST_SHEET_NAME = 31
_LONGEST_PROMPT = 255
_FIRST_CHOICE_COLUMN = 6
# Text keeps the zeros of 007. Numbers are left General, so that Excel marks a typed 1:30 or 90% as such.
_FORMATS = {Kind.TEXT: "@", Kind.CURVE: "@", Kind.DATE: "yyyy-mm-dd", Kind.INSTANT: "yyyy-mm-dd hh:mm"}
_WIDTHS = {Kind.CURVE: 40, Kind.INSTANT: 18}


def write_workbook(template: Template, path: Path, shown_as: Path) -> None:
    data = io.BytesIO()
    plain = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(data, plain) as book:
        heading = book.add_format({"bold": True, "bg_color": "#DDE5F0", "bottom": 1})
        key_heading = book.add_format({"bold": True, "bg_color": "#B8C9E1", "bottom": 1})
        guide = book.add_worksheet(_GUIDE)
        row = _introduce(book, guide, template, shown_as, heading)
        for table, blanks in template.tables:
            sheet = book.add_worksheet(table.name[:_LONGEST_SHEET_NAME])
            sheet.freeze_panes(1, len(table.keys))
            for column, blank in enumerate(blanks):
                row += 1
                guide.write_row(row, 0, [table.name, blank.name, blank.label, blank.form, blank.when_blank])
                width = max(len(blank.heading) + 3, _WIDTHS.get(blank.type.kind, 12))
                cells = book.add_format({"num_format": _FORMATS.get(blank.type.kind, "General")})
                sheet.set_column(column, column, width, cells)
                sheet.write_string(0, column, blank.heading, key_heading if column < len(table.keys) else heading)
                sheet.data_validation(1, column, _LAST_ROW, column, _validation(blank, guide, row))
    path.write_bytes(data.getvalue())


def _introduce(book: Any, guide: Any, template: Template, shown_as: Path, heading: Any) -> int:
    """Returns the row of the headings over the list of columns."""
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    for column, width in enumerate((20, 32, 60, 46, 22)):
        guide.set_column(column, column, width, wrapped)
    guide.write_string(0, 0, template.title, book.add_format({"bold": True, "font_size": 14}))
    lines = [*template.advice, f"Then run: {template.command(Path(shown_as.name))}"]
    guide.write_column(2, 0, lines, book.add_format())
    guide.write_row(len(lines) + 3, 0, ["Sheet", "Column", "What it is", "What to write", "If blank"], heading)
    guide.set_landscape()
    guide.fit_to_pages(1, 0)
    return len(lines) + 3


def _validation(blank: Blank, guide: Any, row: int) -> dict[str, Any]:
    prompt = f"{blank.label[:1].upper()}{blank.label[1:120]}. " * bool(blank.label) + guidance(blank)
    validation = {"validate": "any", "input_title": blank.name[:32], "input_message": prompt[:_LONGEST_PROMPT]}
    if not blank.choices:
        return validation
    if len(",".join(blank.choices)) <= _LONGEST_PROMPT:
        return validation | {"validate": "list", "source": list(blank.choices)}
    # Excel takes a longer list only from cells.
    guide.write_row(row, _FIRST_CHOICE_COLUMN, blank.choices)
    cells = xl_range_abs(row, _FIRST_CHOICE_COLUMN, row, _FIRST_CHOICE_COLUMN + len(blank.choices) - 1)
    return validation | {"validate": "list", "source": f"='{_GUIDE}'!{cells}"}
