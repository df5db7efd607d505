"""Writing facts and a result as the YAML of a case."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from fractions import Fraction
from typing import Any

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.units import HOURS
from tariff_yaml.model.values import TEXT, Type, Value
from tariff_yaml.variants import switches

from ..facts.cells.numbers import MOST_PLACES
from ..model.cells import CONFLICT_JOINER, Cell, Row
from ..model.formatting import RECORD_PLACES, decimal_text, record_value, typed_instant
from .cases import parse_cases
from .expectations import STATUS_WORDS, ends
from .running import Variants, Verdict, run_case
from .small_facts import SmallFacts

_PLAIN = re.compile(r"(?:[\w$(]|-\d)(?:[\w $@./%()+§=<>*'-]|[:](?=\S))*(?<! )")


def case_text(program: Program, title: str, small_facts: SmallFacts, name: str, row: Row, expected: Cell) -> str:
    """One item of a list of cases, which gives the facts and expects one result, under the Program's amendments."""
    lines = [f"- case: {yaml_scalar(title)}"]
    for field, names in zip(("with", "without"), switches(program, program.amendments_on), strict=True):
        if names:
            lines.append(f"  {field}: {_list(names)}")
    if small_facts:
        lines.append("  given:")
    for table in program.tables.values():
        if given := list(_given_rows(table, program.columns(table.name), small_facts)):
            lines += [f"    {table.name}:", *(f"      - {it}" for it in given)]
    determination = program.determinations[name]
    cells = _keys(program.tables[determination.table], row) | {name: _result(expected, determination.type)}
    return "\n".join([*lines, "  expect:", f"    - {_mapping(cells)}"]) + "\n"


def run_case_text(program: Program, text: str) -> Verdict:
    """Run one case as `case_text` wrote it. It is read row by row alone, which is quickest."""
    (case,) = parse_cases(text, "the case").cases
    return run_case(case, Variants(program), ())


def yaml_scalar(text: str) -> str:
    """Text that YAML reads back unchanged, inside { } too."""
    if _PLAIN.fullmatch(text):
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(it if it.isprintable() else f"\\U{ord(it):08x}" for it in quoted)


def _list(names: Iterable[str]) -> str:
    return f"[{', '.join(map(yaml_scalar, names))}]"


def _mapping(fields: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{name}: {text}" for name, text in fields.items()) + "}"


def _given_rows(table: Table, columns: Mapping[str, Type], small_facts: SmallFacts) -> Iterator[str]:
    """In key order. Consecutive periods with the same cells share a line."""
    rows: dict[Row, dict[str, Value | None]] = {}
    for entry, value in small_facts.items():
        if entry.table == table.name:
            cells = rows.setdefault(entry.row, {})
            if entry.name:
                cells[entry.name] = value
    for row in sorted(rows):
        if row not in rows:  # An earlier line stands for it.
            continue
        keys, cells = _keys(table, row), rows[row]
        if period := table.period:
            at, last = table.key_names.index(period), row
            while rows.get(following := (*row[:at], period.shifted(last[at], 1), *row[at + 1 :])) == cells:
                del rows[following]
                last = following
            if last != row:
                keys[period] = yaml_scalar(" .. ".join(_spelling(it[at], table.keys[at].type) for it in (row, last)))
        filled = {name: _cell(cells[name], type) for name, type in columns.items() if cells.get(name) is not None}
        yield _mapping(keys | filled)


def _keys(table: Table, row: Row) -> dict[str, str]:
    return {key.name: _cell(value, key.type) for key, value in zip(table.keys, row, strict=True)}


def _result(cell: Cell, type: Type) -> str:
    """With its rule and its missing facts, where it has them."""
    words = {status: word for word, status in STATUS_WORDS.items()}
    fields = {"value": words[cell.status] if cell.value is None else _cell(cell.value, type, RECORD_PLACES)}
    rules = cell.rule.split(CONFLICT_JOINER) if cell.rule else []
    for field, names in (("rule", rules), ("missing", sorted(cell.missing))):
        if names:
            fields[field] = _list(names) if names[1:] else yaml_scalar(names[0])
    return _mapping(fields) if len(fields) > 1 else fields["value"]


def _cell(value: Any, type: Type, places: int = MOST_PLACES) -> str:
    if type == TEXT and isinstance(value, str) and value.lower().replace("_", " ") in STATUS_WORDS:
        return f'"{value}"'
    return yaml_scalar(_spelling(value, type, places))


def _spelling(value: Any, type: Type, places: int = MOST_PLACES) -> str:
    """A number that cannot be written exactly, even in minutes or on a clock, is rounded to `places`."""
    match value:
        case bool():
            return "yes" if value else "no"
        case datetime():
            return typed_instant(value, type.zone)
        case Fraction() | int():
            number = Fraction(value) / type.unit.scale
            if ends(number):
                return decimal_text(number, MOST_PLACES)
            if type.unit == HOURS and ends(minutes := Fraction(value) * 60):
                return f"{decimal_text(minutes, MOST_PLACES)} min"
            if type.unit == HOURS and value > 0 and (seconds := Fraction(value) * 3600).denominator == 1:
                return f"{seconds // 3600}:{seconds // 60 % 60:02}:{int(seconds % 60):02}"
            return decimal_text(number, places)
    return str(record_value(value, type))
