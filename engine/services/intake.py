"""Looking at files of facts without reading them whole: their tables, a faulty cell, a mapping's first rows."""

from __future__ import annotations

import tempfile
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import polars as pl

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Place, TariffError, refusal

from ..facts.columns.layouts import Layout
from ..facts.columns.sheet_reading import SheetReading
from ..facts.formats.files import sheets_of
from ..facts.formats.headings import Header, is_read_me
from ..facts.formats.sheets import Sheet
from ..facts.mapping.headers import match_header, types_of
from ..facts.mapping.recognition import Recogniser
from ..facts.mapping.suggestions import suggest
from ..facts.old_results import are_results
from ..facts.options import ReadOptions
from ..facts.store.compact import as_decimals
from ..facts.store.tables import LINE, Facts, from_stored
from ..model.formatting import listed, show
from ..suite.writing import yaml_scalar

_ROWS_PREVIEWED = 6
_ROWS_AROUND = 2
_LONGEST_CELL = 200
_KEYS_NAMED = 3


@dataclass(frozen=True)
class SheetUse:
    """What a sheet becomes. With no `table`, `problem` says why. `ignored` are the headings that nothing reads."""

    part: str
    table: str = ""
    mapping: str = ""
    columns: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    problem: str = ""
    mappable: bool = False


@dataclass(frozen=True)
class Excerpt:
    """A few numbered rows, with the positions of the cells of `line` that a problem is about."""

    headings: list[str]
    rows: list[tuple[int, list[str]]]
    line: int
    marked: list[int]


@contextmanager
def sheet_of(path: Path, part: str, options: ReadOptions) -> Iterator[Sheet]:
    with sheets_of(path, options.encoding) as sheets:
        if not (sheet := next((it for it in sheets if it.part == part and it.headers), None)):
            raise refusal("this has no rows to read", Place(f"{path} {part}".strip()))
        yield sheet


def survey(path: Path, recogniser: Recogniser, options: ReadOptions) -> list[SheetUse]:
    with sheets_of(path, options.encoding) as sheets:
        if are_results(sheets, recogniser.program):
            return [SheetUse("", problem="It holds the results of an earlier run.")]
        return [use for sheet in sheets if not is_read_me(sheet.part) for use in uses(sheet, recogniser)]


def uses(sheet: Sheet, recogniser: Recogniser) -> list[SheetUse]:
    try:
        layouts = recogniser.layouts(sheet)
    except TariffError as error:
        return [SheetUse(sheet.part, problem=f"{error.problems[0].message}.", mappable=True)]
    if not layouts:
        problem = suggest(sheet, recogniser).problem.message
        return [SheetUse(sheet.part, problem=f"{problem[0].upper()}{problem[1:]}.", mappable=bool(sheet.headers))]
    own = {str(mapping.name) for mapping in recogniser.chosen}
    ignored = [heading for heading in layouts[0].unused if all(heading in it.unused for it in layouts)]
    found = []
    for layout in layouts:
        # A mapping that comes with the rules may do more than a form could say again.
        mappable = layout.mapping in own if layout.mapping else bool(ignored)
        columns = [name for name in layout.types if name in layout.sources]
        found.append(SheetUse(sheet.part, layout.table.name, layout.mapping, columns, ignored, mappable=mappable))
    return found


def header_of(sheet: Sheet, recogniser: Recogniser) -> Header:
    """The row that the sheet is read under, or that a mapping for it would most likely name."""
    with suppress(TariffError):
        if layouts := recogniser.layouts(sheet):
            return layouts[0].header
    headings = suggest(sheet, recogniser).headings
    return next((header for header in sheet.headers if header.cells == headings), sheet.headers[0])


def suggested_columns(sheet: Sheet, recogniser: Recogniser, table: Table) -> dict[str, Mapping[str, Any]]:
    """The fields of each column of a mapping to start from. A doubtful guess is left for the user to make."""
    program, header = recogniser.program, header_of(sheet, recogniser)
    named = match_header(table, types_of(program, table), header, program.measures).sources
    columns: dict[str, Mapping[str, Any]] = {
        name: {"from": header.cells[source.column].strip()}
        for name, source in named.items()
        if source.column is not None and len(source.positions) == 1 and not source.ending
    }
    return columns | {name: it.way for name, it in suggest(sheet, recogniser, table).columns.items() if it.likely}


def excerpt(sheet: Sheet, line: int, at_fault: Collection[str], recogniser: Recogniser) -> Excerpt | None:
    """The rows around a problem. `at_fault` are the headings of its columns."""
    header, near = header_of(sheet, recogniser), list[tuple[int, list[str]]]()
    for rows in sheet.rows(header, None):
        around = rows.frame.filter(pl.col(LINE).is_between(line - _ROWS_AROUND, line + _ROWS_AROUND))
        near += [(row[LINE], _texts(row, header)) for row in around.iter_rows(named=True)]
        if rows.frame.height and rows.frame[LINE][-1] > line:
            break
    headings = [cell.strip() for cell in header.cells]
    marked = [at for at, heading in enumerate(headings) if heading in at_fault]
    return Excerpt(headings, near, line, marked) if near else None


def _texts(row: Mapping[str, Any], header: Header) -> list[str]:
    cells = (row.get(str(at)) for at in range(len(header.cells)))
    return ["" if cell is None else str(cell)[:_LONGEST_CELL] for cell in cells]


def why_lacking(program: Program, facts: Facts, table: str, name: str) -> str:
    """For a missing fact that the files do have a column for: most often, two files spell a key differently."""
    if (own := facts.tables.get(table)) is None or name not in own.columns:
        return ""
    for key in (key.name for key in program.tables[table].keys if key.type.kind is Kind.TEXT):
        has = own.frame[key].unique().cast(pl.String)
        for other in (it for it in facts.tables.values() if key in it.frame.columns):
            if absent := set(other.frame[key].drop_nulls().unique().cast(pl.String)) - set(has):
                wanted, given = listed(sorted(absent), _KEYS_NAMED), listed(sorted(has), _KEYS_NAMED)
                return f"{other.name} names {key} {wanted}, but {table} has rows only for {key} {given}."
    return "The files have this column, but not a value for every row that needs one."


def mapping_text(name: str, table: str, files: str, columns: Mapping[str, Mapping[str, Any]]) -> str:
    """A file with one column mapping. Each column has the fields that it has in YAML."""

    def spelt(value: Any) -> str:
        if not isinstance(value, Mapping):
            return yaml_scalar(str(value))
        return "{" + ", ".join(f"{yaml_scalar(key)}: {spelt(it)}" for key, it in value.items()) + "}"

    lines = ["format: 1", "mappings:", f"  {name}:", f"    table: {spelt(table)}"]
    lines += [f"    files: {spelt(files)}"] * bool(files)
    lines += ["    columns:" + " {}" * (not columns)]
    lines += [f"      {spelt(it)}: {spelt(how['from'] if [*how] == ['from'] else how)}" for it, how in columns.items()]
    return "\n".join(lines) + "\n"


def preview(program: Program, sheet: Sheet, text: str, options: ReadOptions) -> tuple[list[str], list[list[str]]]:
    """The headings and first rows that a mapping gives. Raises TariffError as a run would for those rows."""
    with tempfile.TemporaryDirectory(prefix="tariff-") as scratch:
        file = Path(scratch, "the mapping")
        file.write_text(text, encoding="utf-8", errors="replace")
        try:
            recogniser = Recogniser(program, [file])
            layout = next((it for it in recogniser.layouts(sheet) if recogniser.used), None)
            if layout is None:
                raise TariffError(suggest(sheet, recogniser).problem)
        except TariffError as error:
            problem = error.problems[0]
            place = problem.place if problem.place and problem.place.file == str(file) else None
            hint = "" if scratch in problem.hint or "\n" in problem.hint else problem.hint
            raise refusal(problem.message, place and Place(f"line {place.line} of the mapping"), hint) from None
    frame = next((frame for frame, _ in SheetReading(sheet, layout, options, program.measures).batches()), None)
    return ([], []) if frame is None else _shown(frame.head(_ROWS_PREVIEWED).drop(LINE), layout)


def _shown(frame: pl.DataFrame, layout: Layout) -> tuple[list[str], list[list[str]]]:
    keys = layout.table.key_names
    frame = as_decimals(frame, [name for name in frame.columns if name not in keys])

    def text(name: str, stored: Any) -> str:
        type = layout.types[name]
        return "" if stored is None else show(stored if name in keys else from_stored(stored, type), type)

    return frame.columns, [[text(*cell) for cell in row.items()] for row in frame.iter_rows(named=True)]
