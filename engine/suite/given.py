"""The facts of a case."""

from __future__ import annotations

from collections import defaultdict
from math import prod
from typing import Any

from tariff_yaml.model.program import Program, Table
from tariff_yaml.problems import did_you_mean, refusal
from tariff_yaml.source.documents import Fields, Scalar

from ..facts.load import facts_from_data
from ..facts.store.tables import Facts
from .cases import Case
from .shorthand import MOST_ROWS, key_values, single, spread

_Rank = tuple[int, int]
_Written = list[tuple[_Rank, Fields, dict[str, Scalar]]]


def facts_of(case: Case, program: Program) -> Facts:
    """Where two rows fill one cell, a case's own beats a shared one, and one written for fewer rows beats a wider."""
    if stray := next((key for key in case.at if key not in program.key_names), None):
        raise refusal(f"no table has a key named {stray}", case.at[stray].place, did_you_mean(stray, program.key_names))
    tables: dict[str, dict[tuple[Any, ...], _Written]] = defaultdict(lambda: defaultdict(list))
    count = 0
    for precedence, given in enumerate(case.given):
        for name, rows in given.tables.items():
            table = _table(program, name)
            for row in rows:
                keys = key_values(table.keys, row, given.at)
                if lacking := [key for key in table.key_names if key not in keys]:
                    hint = f"A row of {name} needs {', '.join(table.key_names)}. Add it here or under `at`."
                    raise refusal(f"the row has no {lacking[0]}", row.place, hint)
                breadth = prod(map(len, keys.values()))
                if (count := count + breadth) > MOST_ROWS:
                    raise refusal(f"the case has more than {MOST_ROWS:,} rows", row.place, "Split it.")
                for own, cells in spread(keys, {column: cell for column, cell in row.items() if column not in keys}):
                    cells = {column: single(cell, column) for column, cell in cells.items()}
                    tables[name][tuple(own.values())].append(((precedence, -breadth), row, cells))
    return facts_from_data(program, {name: _records(program.tables[name], rows) for name, rows in tables.items()})


def _table(program: Program, name: Any) -> Table:
    if name not in program.tables:
        homes = [table for table in program.tables if name in program.columns(table)]
        hint = f"Put it in a row of {homes[0]}." if homes else did_you_mean(name, program.tables, "See `tariff list`.")
        raise refusal(f"there is no table named {name}", name.place, hint)
    if curve := program.tables[name].points_of:
        raise refusal(f"{name} takes no facts", name.place, f"Its rows are the points of {curve.name}.")
    return program.tables[name]


def _records(table: Table, rows: dict[tuple[Any, ...], _Written]) -> list[Fields]:
    """Cells of equal rank are all passed on, so that a contradiction is reported as it is in any facts."""
    records = []
    for keys, written in rows.items():
        best = {name: rank for rank, _, cells in sorted(written, key=lambda it: it[0]) for name in cells}
        for rank, row, cells in written:
            record = Fields(zip(table.key_names, keys, strict=True))
            record.update({name: cell for name, cell in cells.items() if best[name] == rank})
            record.place = row.place
            records.append(record)
    return records
