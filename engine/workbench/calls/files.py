"""The calls of the Files tab, and the state that every tab shows."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Literal

from tariff_yaml.model.values import Kind
from tariff_yaml.problems import TariffError, did_you_mean, refusal
from tariff_yaml.source.documents import read_text

from ...facts.formats.sheets import Sheet
from ...facts.formats.text_blocks import check_encoding
from ...facts.mapping.mappings import ColumnMapping
from ...facts.mapping.recognition import Recogniser
from ...facts.mapping.suggestions import suggest
from ...output.atomic import atomic_file
from ...services import intake
from ..assets import editor_modules
from ..desk import Desk
from ..jobs import Job
from .messages import Data

_Columns = dict[str, dict[str, str | dict[str, str]]]
_SAMPLES = 3


def state(desk: Desk, job: Job) -> Data:
    reading, own, most = desk.reading, desk.drafts.own, desk.settings.most_upload
    return {
        "revision": desk.revision(),
        "folder": desk.files.brought,
        "files": len(desk.files.listing().used),
        "demo": desk.files.demo,
        "defaults": desk.settings.defaults,
        "editor": bool(editor_modules()),
        "most_upload": most,
        "most_upload_words": f"{most / 1e6:g} MB",
        "rules": {
            "folder": own,
            "offer": desk.overlay,
            "identity": (own or desk.overlay).resolve(),
            "unsaved": len(desk.drafts.unsaved),
        },
        "reading": {
            "date_order": reading.date_order or "",
            "decimal_mark": reading.decimal_mark or "",
            "repeats": "in-order" * reading.repeats_in_order,
            "encoding": reading.encoding or "",
        },
    }


def files(desk: Desk, job: Job) -> Data:
    listing, recogniser = desk.files.listing(), None
    why_empty = "it has no sheet of facts"
    try:
        recogniser = _recogniser(desk)
    except TariffError as error:
        why_empty = f"not looked at, because {error.problems[0].place or 'the rules'} has an error"
    described = []
    for path in sorted([*listing.files, *listing.barred], key=lambda it: it.name.casefold()):
        job.stage(f"Looking at {path.name}")
        barred, used, sheets = path in listing.barred, path in listing.used, []
        remark = "a link that leads outside the folders given" if barred else why_empty if used else "not in use"
        try:
            sheets = intake.survey(path, recogniser, desk.reading) if used and recogniser else []
        except TariffError as error:
            remark = error.problems[0].message
        described.append(
            {"path": path, "name": path.name, "used": used, "barred": barred, "sheets": sheets, "remark": remark}
        )
    return {"files": described, "mappings": [*desk.reading.mappings, *listing.mappings]}


def table_guide(desk: Desk, job: Job) -> list[Data]:
    """The headings that a file or a sheet of each table can have."""
    return [
        {
            "name": table.name,
            "label": table.label,
            "columns": [(key.name, "key", str(key.type)) for key in table.keys]
            + [(it.name, it.label, str(it.type)) for it in table.facts.values()],
        }
        for _, table in sorted(desk.rules.saved().program.tables.items())
        if table.facts
    ]


def use_files(desk: Desk, job: Job, paths: list[str], used: bool) -> None:
    chosen = set(map(desk.files.known, paths))
    desk.files.unused = desk.files.unused - chosen if used else desk.files.unused | chosen


def use_demo(desk: Desk, job: Job, used: bool) -> None:
    desk.files.demo = used


def set_reading(
    desk: Desk,
    job: Job,
    date_order: Literal["", "month-first", "day-first"],
    decimal_mark: Literal["", "point", "comma"],
    repeats: Literal["", "in-order"],
    encoding: str,
) -> None:
    if encoding:
        check_encoding(encoding)
    chosen = replace(desk.reading, date_order=date_order or None, decimal_mark=decimal_mark or None)
    desk.reading = replace(chosen, repeats_in_order=bool(repeats), encoding=encoding or None)


def locate(desk: Desk, job: Job, path: str, part: str, row: int, headings: list[str]) -> intake.Excerpt | None:
    try:
        with intake.sheet_of(desk.files.known(path), part, desk.reading) as sheet:
            return intake.excerpt(sheet, row, headings, _recogniser(desk))
    except TariffError:
        return None  # The problem is shown all the same, without its rows.


def suggest_mapping(desk: Desk, job: Job, path: str, part: str, table: str) -> Data:
    """With no `table`: the mapping that the user saved for this sheet, or else one for the likeliest table."""
    recogniser = _recogniser(desk)
    program = recogniser.program
    tables = {it.name: it for it in recogniser.tables.values()}
    if table and table not in tables:
        raise refusal(f"there is no table named {table}", hint=did_you_mean(table, tables))
    with intake.sheet_of(desk.files.known(path), part, desk.reading) as sheet:
        header, saved = intake.header_of(sheet, recogniser), None if table else _saved_mapping(desk, sheet, recogniser)
        table = table or next((it.table for it in intake.uses(sheet, recogniser)), "")
        if not table:
            guess = suggest(sheet, recogniser)
            table = guess.table or next((it for it in guess.resembles[:1] if it in tables), "")
        columns = intake.suggested_columns(sheet, recogniser, tables[table]) if table else {}
    if saved:
        columns |= {str(name): ways[0] for name, ways in saved.alternatives()}
    keys = {key.name: key for key in tables[table].keys} if table else {}
    types = {name: key.type for name, key in keys.items()} | (program.columns(table) if table else {})
    target = [
        {"name": name, "key": name in keys, "timed": type.kind is Kind.INSTANT, "type": str(type.unit)}
        for name, type in types.items()
        if name not in program.determinations or not program.determinations[name].working
    ]
    samples = [cells for _, cells in header.below[:_SAMPLES]]
    return {
        "table": table,
        "tables": [
            ("", "Choose a table"),
            *((name, f"{name} ({', '.join(it.key_names)}) {it.label}".strip()) for name, it in tables.items()),
        ],
        "target": target,
        "columns": columns,
        "headings": [
            (heading.strip(), [cells[at] for cells in samples if at < len(cells)])
            for at, heading in enumerate(header.cells)
            if heading.strip()
        ],
        "files": next(iter(saved.listed("files")), "") if saved else Path(path).name.replace("[", "?"),
        "saved": read_text(Path(saved.name.place.file)) if saved else "",
    }


def write_mapping(desk: Desk, job: Job, path: str, part: str, table: str, files: str, columns: _Columns) -> str:
    return intake.mapping_text(_mapping_name(path, part), table, files, columns)


def preview_mapping(desk: Desk, job: Job, path: str, part: str, text: str) -> Data:
    with intake.sheet_of(desk.files.known(path), part, desk.reading) as sheet:
        headings, rows = intake.preview(desk.rules.saved().program, sheet, text, desk.reading)
    return {"headings": headings, "rows": rows}


def save_mapping(desk: Desk, job: Job, path: str, part: str, text: str) -> Path:
    """Over the mapping that the form began from, and otherwise under a name that is free."""
    preview_mapping(desk, job, path, part, text)
    with intake.sheet_of(desk.files.known(path), part, desk.reading) as sheet:
        saved = _saved_mapping(desk, sheet, _recogniser(desk))
    names = (f"{_mapping_name(path, part)}{f'_{number}' * (number > 1)}.mapping.yaml" for number in count(1))
    free = next(file for name in names if not (file := desk.files.brought / name).exists())
    file = desk.folders.to_write(Path(saved.name.place.file) if saved else free)
    with atomic_file(file) as scratch:
        scratch.write_text(text, encoding="utf-8", errors="replace")
    return file


def _recogniser(desk: Desk) -> Recogniser:
    return Recogniser(desk.rules.saved().program, [*desk.reading.mappings, *desk.files.listing().mappings])


def _saved_mapping(desk: Desk, sheet: Sheet, recogniser: Recogniser) -> ColumnMapping | None:
    """The one that reads this sheet, if it has a file to itself in the workbench's folder."""
    names = {use.mapping for use in intake.uses(sheet, recogniser)}
    files = [Path(mapping.name.place.file) for mapping in recogniser.chosen]
    for mapping, file in zip(recogniser.chosen, files, strict=True):
        if mapping.name in names and file.parent == desk.files.brought and files.count(file) == 1:
            return mapping
    return None


def _mapping_name(path: str, part: str) -> str:
    name = "_".join(re.findall("[a-z0-9]+", f"{Path(path).stem} {part}".lower()))[:60]
    return name if name[:1].isalpha() else f"export_{name}".strip("_")
