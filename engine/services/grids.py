"""A rule file's parameters and lookups as grids. An edit changes only the characters of its cell."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from tariff_yaml.model.units import parse_unit
from tariff_yaml.problems import Place, TariffError, refusal
from tariff_yaml.source.documents import Fields, Items, Scalar, parse_document

from ..suite.writing import yaml_scalar

Address = Sequence[str | int]
"""The names and positions that lead from the top of a file to one value."""

_QUANTITY = re.compile(r"-?[\d.]+(\s*([^\d\s.-]\S*|business days?))")
_BARE_NUMBER = re.compile(r"(-?)\$?(\d{1,3}(?:,\d{3})+|\d+)(\.\d+)?")


@dataclass(frozen=True)
class GridCell:
    """`saved` is its text in the saved file, or nothing if that has no such cell."""

    at: Address
    text: str
    saved: str


@dataclass(frozen=True)
class GridRow:
    """A cell is None where the file leaves that field out."""

    name: str
    line: int
    cells: Sequence[GridCell | None]
    label: str = ""


@dataclass(frozen=True)
class Grid:
    """`inputs` are the columns that a lookup matches on."""

    name: str
    columns: Sequence[str]
    rows: Sequence[GridRow]
    inputs: Sequence[str] = ()
    says: str = ""


def parameter_grids(document: Any, saved: Any) -> list[Grid]:
    """One, if the file has parameters: a row for each of them, or for each of its dated values."""
    columns, rows = ("value", "from", "until", "cite"), []
    for name, fields in _entries(document, "parameters"):
        own: Address = ("parameters", str(name))
        dated = fields.get("values")
        for at in [(*own, "values", it) for it in range(len(dated))] if isinstance(dated, Items) else [own]:
            cells = [
                _cell(document, saved, (*at, column)) or _cell(document, saved, (*own, column)) for column in columns
            ]
            rows.append(GridRow(str(name), name.place.line, cells, _words(fields.get("label"))))
    return [Grid("parameters", columns, rows)] if rows else []


def lookup_grids(document: Any, saved: Any) -> Iterator[Grid]:
    for name, fields in _entries(document, "lookups"):
        columns, rows, inputs = fields.get("columns"), fields.get("rows"), fields.get("match")
        if isinstance(columns, Items) and isinstance(rows, Fields):
            at = ("lookups", str(name), "rows")
            lines = [
                GridRow(
                    it, rows.key(it).place.line, [_cell(document, saved, (*at, it, n)) for n in range(len(columns))]
                )
                for it in map(str, rows)
            ]
            matched = list(map(_words, inputs)) if isinstance(inputs, Items) else []
            yield Grid(str(name), list(map(_words, columns)), lines, matched, _words(fields.get("says")))


def text_at(document: Any, at: Address) -> str:
    return _words(_find(document, at))


def with_cell(text: str, file: str, at: Address, typed: str, saved: str = "", measures: Collection[str] = ()) -> str:
    """The file's text with another value in one cell.

    A bare number takes the unit that the cell had. Where a slip has left it none, that of the `saved` text is taken.
    """
    document = parse_document(text, file)
    old = _find(document, at)
    if not isinstance(old, Scalar):
        raise refusal("the file no longer has this cell", Place(file), "Reload the page.")
    value = " ".join(typed.split())
    if number := _BARE_NUMBER.fullmatch(value):
        value = number[1] + number[2].replace(",", "") + (number[3] or "")
        unit = _QUANTITY.fullmatch(old)
        if saved and not _BARE_NUMBER.fullmatch(old) and not (unit and parse_unit(unit[2], measures)):
            unit = _QUANTITY.fullmatch(text_at(parse_document(saved, file), at))
        value += unit[1] if unit else ""
    if not value:
        raise refusal("a cell cannot be blank", old.place, "In a lookup, `any` matches every value.")
    start, written = _offset(text, old.place), old.block.rstrip()
    spelt = json.dumps(value, ensure_ascii=False) if written.startswith('"') else yaml_scalar(value)
    rest = text[start + len(written) :]
    # Where spaces line up the next column or a comment, they give way so that it stays where it was.
    if (gap := re.match(r"(,?)( {2,})(?=\S)", rest)) and "\n" not in written:
        rest = gap[1] + " " * max(1, len(gap[2]) + len(written) - len(spelt)) + rest[gap.end() :]
    expected = _plain(document)
    _find(expected, at[:-1])[at[-1]] = value
    return _confirmed(text[:start] + spelt + rest, file, expected, old.place)


def with_row_copied(text: str, file: str, lookup: str, row: str, name: str) -> str:
    """A lookup with a copy of a row below it, under a new name."""
    start, end, key, expected = _row(text, file, lookup, row)
    rows = expected["lookups"][lookup]["rows"]
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or name in rows:
        hint = "Choose one that no row has, in small letters, digits and underscores."
        raise refusal(f"a new row cannot be named {name}", key.place, hint)
    rows[name] = rows[row]
    heading = re.compile(re.escape(key.block) + r":( *)")
    copy = heading.sub(lambda it: f"{name}:".ljust(max(len(it[0]), len(name) + bool(it[1]) + 1)), text[start:end], 1)
    return _confirmed(f"{text[:end]}\n{copy}{text[end:]}", file, expected, key.place)


def without_row(text: str, file: str, lookup: str, row: str) -> str:
    start, end, key, expected = _row(text, file, lookup, row)
    del expected["lookups"][lookup]["rows"][row]
    return _confirmed(text[:start] + text[end + 1 :], file, expected, key.place)


def _row(text: str, file: str, lookup: str, row: str) -> tuple[int, int, Scalar, Any]:
    """Where the row's lines begin and end, its name, and a copy of the whole file's values."""
    document = parse_document(text, file)
    rows = _find(document, ("lookups", lookup, "rows"))
    if not isinstance(rows, Fields) or not isinstance(cells := rows.get(row), Items) or not cells:
        raise refusal("the file no longer has this row", Place(file), "Reload the page.")
    key = rows.key(row)
    end = (text + "\n").index("\n", _offset(text, cells[-1].place))
    return _offset(text, key.place) - key.place.column + 1, end, key, _plain(document)


def _confirmed(text: str, file: str, expected: Any, place: Place) -> str:
    """An anchor or an unusual layout could make an edit mean something else, so the result is read back."""
    try:
        if _plain(parse_document(text, file)) == expected:
            return text
    except TariffError:
        pass
    raise refusal("this cannot be changed alone, the way that the file is written", place, "Edit the file's text.")


def _offset(text: str, place: Place) -> int:
    return sum(len(line) + 1 for line in text.split("\n")[: place.line - 1]) + place.column - 1


def _entries(document: Any, section: str) -> list[tuple[Any, Fields]]:
    entries = _find(document, (section,))
    return [it for it in entries.items() if isinstance(it[1], Fields)] if isinstance(entries, Fields) else []


def _find(document: Any, at: Address) -> Any:
    for step in at:
        if isinstance(document, list) and isinstance(step, int) and 0 <= step < len(document):
            document = document[step]
        else:
            document = document.get(step) if isinstance(document, dict) else None
    return document


def _cell(document: Any, saved: Any, at: Address) -> GridCell | None:
    found = isinstance(_find(document, at), Scalar)
    return GridCell(at, text_at(document, at), text_at(saved, at)) if found else None


def _words(value: Any) -> str:
    return " ".join(value.split()) if isinstance(value, str) else ""


def _plain(document: Any) -> Any:
    if isinstance(document, dict):
        return {str(name): _plain(value) for name, value in document.items()}
    return list(map(_plain, document)) if isinstance(document, list) else str(document)
