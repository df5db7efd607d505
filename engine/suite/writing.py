"""Values in, a case ready to paste out."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from datetime import datetime
from fractions import Fraction
from typing import Any

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.units import HOURS
from tariff_yaml.model.values import TEXT, Type
from tariff_yaml.variants import switches

from ..explain.small_facts import SmallFacts
from ..model.cells import CONFLICT_JOINER, Cell, Row
from ..model.formatting import decimal_text, record_value, typed_instant
from .cases import parse_cases
from .expectations import STATUS_WORDS, ends
from .running import Verdict, run_case
from .trials import Variants

_PLAIN = re.compile(r"(?:[\w$(]|-\d)(?:[\w $@./%()+§=<>*'-]|[:](?=\S))*(?<! )")


def case_text(
    program: Program,
    title: str,
    given: Mapping[str, Iterable[Mapping[str, Any]]],
    expect: Iterable[Mapping[str, Any]],
    with_: Iterable[str] = (),
    without: Iterable[str] = (),
) -> str:
    """One item of a list of cases.

    Rows map names to values as the engine holds them: Fractions in base units, instants in UTC. A None is left out.
    An expected result may also be a Cell, whose rule and missing facts are written where it has them.
    """
    lines = [f"- case: {yaml_scalar(title)}"]
    for field, names in (("with", sorted(with_)), ("without", sorted(without))):
        lines += [f"  {field}: {_list(names)}"] if names else []
    tables = {table: [f"      - {_row(program, row, table)}" for row in rows] for table, rows in given.items()}
    if any(tables.values()):
        lines += ["  given:", *(line for table, rows in tables.items() if rows for line in (f"    {table}:", *rows))]
    return "\n".join([*lines, "  expect:", *(f"    - {_row(program, row)}" for row in expect)]) + "\n"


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


def _row(program: Program, row: Mapping[str, Any], table: str | None = None) -> str:
    tables = [table] if table else [program.determinations[it].table for it in row if it in program.determinations]
    types = {key.name: key.type for name in tables for key in program.tables[name].keys}
    types |= {column: type for name in tables for column, type in program.columns(name).items()}
    cells = (f"{name}: {_cell(value, types[name], bool(table))}" for name, value in row.items() if value is not None)
    return f"{{{', '.join(cells)}}}"


def _cell(value: Any, type: Type, given: bool) -> str:
    if type == TEXT and isinstance(value, str) and value.lower().replace("_", " ") in STATUS_WORDS:
        return f'"{value}"'
    if not isinstance(value, Cell):
        return yaml_scalar(_spelling(value, type, given))
    words = {status: word for word, status in STATUS_WORDS.items()}
    result = words[value.status] if value.value is None else _cell(value.value, type, given)
    rules = value.rule.split(CONFLICT_JOINER) if value.rule else []
    details = [
        f"{field}: {_list(names) if names[1:] else yaml_scalar(names[0])}"
        for field, names in (("rule", rules), ("missing", sorted(value.missing)))
        if names
    ]
    return f"{{value: {result}, {', '.join(details)}}}" if details else result


def _spelling(value: Any, type: Type, given: bool) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case datetime():
            return typed_instant(value, type.zone)
        case Fraction() | int():
            number = Fraction(value) / type.unit.scale
            if ends(number):
                return decimal_text(number, 18)
            if type.unit == HOURS and ends(minutes := Fraction(value) * 60):
                return f"{decimal_text(minutes, 18)} min"
            if type.unit == HOURS and value > 0 and (seconds := Fraction(value) * 3600).denominator == 1:
                return f"{seconds // 3600}:{seconds // 60 % 60:02}:{int(seconds % 60):02}"
            return decimal_text(number, 18) if given else decimal_text(number)
    return str(record_value(value, type))


def small_facts_case(program: Program, title: str, small_facts: SmallFacts, name: str, row: Row, expected: Cell) -> str:
    """The facts as a case that expects one result, under the Program's amendments."""
    given = {}
    for table in program.tables.values():
        rows: dict[Row, dict[str, Any]] = {}
        for entry in (entry for entry in small_facts if entry.table == table.name):
            rows.setdefault(entry.row, {})[entry.name] = small_facts[entry]
        columns = program.columns(table.name)
        ordered = {keys: {it: cells[it] for it in columns if it in cells} for keys, cells in rows.items()}
        given[table.name] = _lines(table, ordered)
    keys = dict(zip(program.tables[program.determinations[name].table].key_names, row, strict=True))
    return case_text(program, title, given, [keys | {name: expected}], *switches(program, program.amendments_on))


def _lines(table: Table, rows: Mapping[Row, dict[str, Any]]) -> list[dict[str, Any]]:
    """In key order. Consecutive periods with the same cells share a line."""
    period, lines, done = table.period, [], set()
    for row in sorted(rows):
        if row in done:
            continue
        keys = dict(zip(table.key_names, row, strict=True))
        if period:
            run = [keys[period]]
            while rows.get(following := tuple((keys | {period: period.shifted(run[-1], 1)}).values())) == rows[row]:
                run.append(period.shifted(run[-1], 1))
                done.add(following)
            if run[1:]:
                type = table.keys[table.key_names.index(period)].type
                keys[period] = " .. ".join(_spelling(it, type, given=True) for it in (run[0], run[-1]))
        lines.append(keys | rows[row])
    return lines
