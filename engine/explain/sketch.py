"""A handful of rows written out in full, and how to cut them down to those that matter."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from tariff_yaml.clock import STEP
from tariff_yaml.program import Program, Table
from tariff_yaml.values import Value

from ..cells import Cell, Row
from ..facts.tables import Facts
from ..rowwise.listing import Listing
from ..rowwise.worksheet import Worksheet
from ..suite.writing import case_text
from ..wording import typed_instant

_T = TypeVar("_T")


class Entry(NamedTuple):
    """One cell. With no name, it only says that the row is listed."""

    table: str
    row: Row
    name: str = ""


Sketch = Mapping[Entry, Value | None]


def sheet_of(program: Program, sketch: Sketch) -> Worksheet:
    listing = Listing(program, Facts())
    for (table, row, name), value in sketch.items():
        listing.set(table, name, row, value, "the case") if name else listing.add(table, row)
    return Worksheet(program, listing)


def cut_down(sketch: Sketch, still_holds: Callable[[Sketch], bool], cells_run: int) -> tuple[Sketch, bool]:
    """Without the rows and cells that it can do without, and whether running so many cells was enough to find all."""

    def pruned(entries: Sketch, group_of: Callable[[Entry], _T]) -> Sketch:
        """Leave out half of the groups at a time, then quarters, and so on."""
        nonlocal cells_run
        groups = list(dict.fromkeys(map(group_of, entries)))
        waiting: list[Sequence[_T]] = [groups] if groups else []
        while waiting and cells_run > 0:
            dropped = set(part := waiting.pop(0))
            fewer = {entry: value for entry, value in entries.items() if group_of(entry) not in dropped}
            cells_run -= len(fewer)
            if still_holds(fewer):
                entries = fewer
            elif len(part) > 1:
                waiting += [part[len(part) // 2 :], part[: len(part) // 2]]
        return entries

    sketch = pruned({**{Entry(table, row): None for table, row, _ in sketch}, **sketch}, lambda it: (it.table, it.name))
    before = None
    while before != len(sketch) and cells_run > 0:
        before = len(sketch)
        sketch = pruned(pruned(sketch, lambda entry: entry[:2]), lambda entry: entry)
    filled = {entry[:2] for entry in sketch if entry.name}
    return {entry: it for entry, it in sketch.items() if entry.name or entry[:2] not in filled}, cells_run > 0


def sketch_case(program: Program, title: str, sketch: Sketch, name: str, row: Row, expected: Cell) -> str:
    """The sketch as a case that expects one result, under the Program's amendments."""
    given = {}
    for table in program.tables.values():
        rows: dict[Row, dict[str, Any]] = {}
        for entry in (entry for entry in sketch if entry.table == table.name):
            rows.setdefault(entry.row, {})[entry.name] = sketch[entry]
        columns = program.columns(table.name)
        given[table.name] = _lines(table, {keys: _in_order(cells, columns) for keys, cells in rows.items()})
    keys = dict(zip(program.tables[program.determinations[name].table].key_names, row, strict=True))
    return case_text(program, title, given, [keys | {name: expected}], *switches(program))


def switches(program: Program) -> tuple[list[str], list[str]]:
    """The amendments that are on though off by default, and the reverse."""
    moved = [it for it in program.amendments.values() if it.on_by_default != (it.name in program.amendments_on)]
    return [it.name for it in moved if not it.on_by_default], [it.name for it in moved if it.on_by_default]


def _in_order(cells: Mapping[str, Any], columns: Iterable[str]) -> dict[str, Any]:
    return {name: cells[name] for name in columns if name in cells}


def _lines(table: Table, rows: Mapping[Row, dict[str, Any]]) -> list[dict[str, Any]]:
    """In key order. Consecutive periods with the same cells share a line."""
    period, lines, done = table.period, [], set()
    for row in sorted(rows):
        if row in done:
            continue
        keys = dict(zip(table.key_names, row, strict=True))
        if period in STEP:
            run = [keys[period]]
            while rows.get(following := tuple((keys | {period: run[-1] + STEP[period]}).values())) == rows[row]:
                run.append(run[-1] + STEP[period])
                done.add(following)
            if run[1:]:
                keys[period] = f"{typed_instant(run[0])} .. {typed_instant(run[-1])}"
        lines.append(keys | rows[row])
    return lines
