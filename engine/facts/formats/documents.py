"""JSON, JSON Lines and YAML: a list of rows, or table names that each have a list of rows."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from tariff_yaml.problems import Place, TariffError, refusal
from tariff_yaml.source.documents import parse_document

from ..cells.values import NOT_SINGLE
from .headings import Header
from .sheets import MOST_COLUMNS, Rows, Sheet, batches_of
from .text_blocks import text_blocks

MOST_JSON_BYTES = 200_000_000
MOST_YAML_BYTES = 10_000_000
_MOST_YAML_VALUES = 1_000_000
_ROWS = 'Give a list of rows such as [{"name": "value"}], or table names that each have such a list.'

_Numbered = Iterable[tuple[int, Any]]


def json_sheets(path: Path, encoding: str | None) -> list[Sheet]:
    text = _whole_text(path, encoding, MOST_JSON_BYTES)
    first, _, rest = text.strip().partition("\n")
    if first.startswith("{") and first.rstrip().endswith("}") and rest.lstrip().startswith("{"):
        return [json_lines_sheet(path, encoding)]
    return _sheets(path, _parse_json(text, path, 1) if text.strip() else [], counted_in_rows=True)


def yaml_sheets(path: Path, encoding: str | None) -> list[Sheet]:
    document = parse_document(_whole_text(path, encoding, MOST_YAML_BYTES), str(path), _MOST_YAML_VALUES, strict=True)
    return _sheets(path, document or [], counted_in_rows=False)


def json_lines_sheet(path: Path, encoding: str | None) -> Sheet:
    def records() -> _Numbered:
        line = 1
        for block, _ in text_blocks(path, encoding, []):
            for at, text in enumerate(block.decode().split("\n"), line):
                if text.strip():
                    yield at, _parse_json(text, path, at)
            line += block.count(b"\n")

    return _sheet(path, "", records, counted_in_rows=False)


def _whole_text(path: Path, encoding: str | None, most_bytes: int) -> str:
    if path.stat().st_size > most_bytes:
        hint = "Use CSV, Parquet or JSON Lines, which have no limit."
        raise refusal(f"the file is over the limit of {most_bytes:,} bytes", Place(str(path)), hint)
    return next(text_blocks(path, encoding, [], most_bytes, 4 * most_bytes))[0].decode()


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = dict(pairs)
    if len(record) < len(pairs):
        seen: set[str] = set()
        for name, _ in pairs:
            if name in seen:
                raise KeyError(name)
            seen.add(name)
    return record


# Numbers keep their spelling, so that none passes through a float.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_without_repeats)


def _parse_json(text: str, path: Path, line: int) -> Any:
    try:
        return _DECODER.decode(text)
    except json.JSONDecodeError as error:
        place = Place(str(path), line + error.lineno - 1, error.colno)
        raise refusal(f"this is not valid JSON: {error.msg}", place, "Check the commas, quotes and brackets.") from None
    except KeyError as error:
        place = Place(str(path), 0 if "\n" in text else line)
        raise refusal(f"{error.args[0]} appears twice in one object", place, "Keep one of them.") from None
    except RecursionError:
        raise refusal(
            "the JSON is nested too deeply for Python to read", Place(str(path), line), "Give a flat list of rows."
        ) from None


def _sheets(path: Path, document: Any, counted_in_rows: bool) -> list[Sheet]:
    def sheet(part: str, rows: list[Any]) -> Sheet:
        numbered = [(at if counted_in_rows else row.place.line, row) for at, row in enumerate(rows, 1)]
        return _sheet(path, str(part), lambda: numbered, counted_in_rows)

    if isinstance(document, list):
        return [sheet("", document)]
    if not isinstance(document, dict):
        raise _not_rows(Place(str(path), 1))
    lists = {name: rows for name, rows in document.items() if isinstance(rows, list)}
    tables = {name: rows for name, rows in lists.items() if not rows or any(isinstance(row, dict) for row in rows)}
    return [sheet(name, rows) for name, rows in tables.items()] or [sheet("", [document])]


def _sheet(path: Path, part: str, records: Callable[[], _Numbered], counted_in_rows: bool) -> Sheet:
    def rows(header: Header, _containing: str | None) -> Iterator[Rows]:
        flat = ((line, _flat(record, sheet.place, line)) for line, record in records())
        texts = ((line, [_text(record.get(name)) for name in header.cells]) for line, record in flat)
        return batches_of(texts, len(header.cells), last)

    headers: list[Header] = []
    sheet = Sheet(str(path), part, headers, rows, counted_in_rows, part_word="")
    # Any row may bring a new name, so the header is known only after reading them all.
    names: dict[str, Any] = {}
    first = last = 0
    for last, record in records():
        names |= _flat(record, sheet.place, last)
        first = first or last
        if len(names) > MOST_COLUMNS:
            raise refusal(f"the rows are over the limit of {MOST_COLUMNS:,} different names", sheet.place(last), _ROWS)
    if names:
        headers.append(Header(tuple(map(_valid, names)), 0 if counted_in_rows else first))
    return sheet


def _flat(record: Any, place: Callable[[int], Place], line: int) -> dict[str, Any]:
    """A row may hold its keys in `keys`, as the records that `tariff run` writes do."""
    if not isinstance(record, dict):
        raise _not_rows(place(line))
    keys = record.get("keys")
    return (
        {name: value for name, value in record.items() if name != "keys"} | keys if isinstance(keys, dict) else record
    )


def _text(value: Any) -> str | None:
    if value is None or isinstance(value, str):
        return value and _valid(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list):
        points = [(point.get("mw"), point.get("price")) if isinstance(point, dict) else point for point in value]
        parts: list[Any] = [[point] if isinstance(point, str) else point for point in points]
        if all(isinstance(part, list | tuple) and all(isinstance(half, str) for half in part) for part in parts):
            return _valid(" ".join("@".join(part) for part in parts))
    return NOT_SINGLE


def _valid(text: str) -> str:
    """JSON can spell half of a surrogate pair, which is not text."""
    return str(text) if text.isascii() else text.encode(errors="backslashreplace").decode()


def _not_rows(place: Place) -> TariffError:
    return refusal("this is not a row of names and values", place, _ROWS)
