"""Which files the paths stand for, and what kind each one is."""

from __future__ import annotations

import codecs
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from tariff_yaml.problems import Place, did_you_mean, refusal
from tariff_yaml.source.folders import role_of

from .delimited import delimited_sheet
from .documents import json_lines_sheet, json_sheets, yaml_sheets
from .frames import parquet_sheet
from .headings import is_read_me
from .sheets import Sheet
from .text_blocks import check_encoding

TABULAR = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".parquet", ".pq")
_YAML = (".yaml", ".yml")
_OTHER_DATA = (".txt", ".json", ".jsonl", ".ndjson", *_YAML)
_UNSUPPORTED = (".xls", ".xlsb", ".ods", ".numbers", ".zip", ".gz")
_REFUSED_STARTS = {
    b"\xd0\xcf\x11\xe0": ("an old or password-protected workbook", "Save it as .xlsx, without a password."),
    b"\x1f\x8b": ("compressed", "Unpack it first."),
    b"%PDF": ("a PDF", "Ask for the data as CSV or as a workbook."),
    b"<!doctype html": ("a web page", "The download may have failed. Fetch it again."),
    b"<html": ("a web page", "The download may have failed. Fetch it again."),
    b"<?xml": ("XML", "Export it as CSV or as a workbook."),
}


@dataclass
class Found:
    """`files` says of each file whether it was named itself, as opposed to lying in a folder that was."""

    files: dict[Path, bool] = field(default_factory=dict)
    mappings: list[Path] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def find_files(paths: Iterable[str | PathLike[str]]) -> Found:
    """Each file once, in an order that does not depend on the order of the paths."""
    found = Found()
    seen: dict[Path, Path] = {}
    for path in sorted(map(Path, paths)):
        with readable(path):
            _check_exists(path)
            for file in _files_in(path, found) if path.is_dir() else [path]:
                role = role_of(file.name) if file.suffix.lower() in _YAML else ""
                if role == "mapping":
                    found.mappings.append(file)
                elif role != "cases" or file == path:
                    first = seen.setdefault(file.resolve(), file)
                    found.files[first] = found.files.get(first, False) or file == path
    found.files = dict(sorted(found.files.items(), key=lambda item: (item[0].name, item[0].resolve())))
    return found


def open_sheets(path: Path, encoding: str | None, open_files: ExitStack) -> list[Sheet]:
    """What a file holds goes by its first bytes, since people change endings, and then by its ending."""
    _check_exists(path)
    if not path.is_file():
        raise refusal("this is not an ordinary file", Place(str(path)), "Name a file that is saved on a disk.")
    with path.open("rb") as file:
        start = file.read(64)
    ending = path.suffix.lower()
    if _is_run_record(path):
        raise refusal("this is the record of a run, not facts", Place(str(path)), "`tariff replay` reads it.")
    if start.startswith(b"PK\x03\x04"):
        from .workbooks import workbook_sheets

        return workbook_sheets(path, open_files)
    if start.startswith(b"PAR1"):
        return [parquet_sheet(path)]
    for mark, (kind, hint) in _REFUSED_STARTS.items():
        if start.lstrip().lower().startswith(mark.lower()):
            raise refusal(f"the file is {kind}, which cannot be read as facts", Place(str(path)), hint)
    if ending == ".json" or (ending in (".jsonl", ".ndjson") and start.lstrip().startswith(b"[")):
        return json_sheets(path, encoding)
    if ending in (".jsonl", ".ndjson"):
        return [json_lines_sheet(path, encoding)]
    return yaml_sheets(path, encoding) if ending in _YAML else [delimited_sheet(path, encoding)]


@contextmanager
def sheets_of(path: Path, encoding: str | None) -> Iterator[list[Sheet]]:
    check_encoding(encoding)
    with readable(path), ExitStack() as open_files:
        yield open_sheets(path, encoding, open_files)


@contextmanager
def readable(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        hint = "Check that you may read it, and close it if another program has it open."
        raise refusal(f"cannot read it: {error.strerror or error}", Place(str(error.filename or path)), hint) from None


def _check_exists(path: Path) -> None:
    if not path.exists():
        near = did_you_mean(path.name, (other.name for other in path.parent.glob("*") if other != path))
        raise refusal("there is no such file or folder", Place(str(path)), near or "Check the path.")


def _is_run_record(path: Path) -> bool:
    """Its mark comes first, or nearly last if a program has sorted its names."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        start = file.read(64)
        file.seek(max(path.stat().st_size - 256, 0))
        return start.lstrip(codecs.BOM_UTF8).lstrip().startswith(b"{") and b'"tariff_run_record"' in start + file.read(
            256
        )


def _files_in(folder: Path, found: Found) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$", "__")) or is_read_me(path.stem):
            continue
        if not path.is_dir():
            if path.suffix.lower() in TABULAR + _OTHER_DATA + _UNSUPPORTED and not _is_run_record(path):
                yield path
        elif path.name.lower() == "facts" and not path.is_symlink():
            yield from _files_in(path, found)
        elif any(inner.suffix.lower() in TABULAR for inner in path.glob("*")):
            # It may hold last month's facts or this run's results.
            found.notes.append(f"The folder {path} was not read. Name it too if it holds facts.")
