"""A lookup table expands into a determination for each result column, with a rule for each row."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ..problems import did_you_mean
from ..source.documents import Fields, Scalar, standing_for
from ..source.rule_files import Report

_COMPARISON = re.compile(r"\s*[<>=!≤≥≠]")


def expand_lookup(title: str, lookup: Fields, report: Report) -> Iterator[tuple[Scalar, dict[str, Any]]]:
    columns: list[Scalar] = lookup["columns"]
    for name in [*lookup["match"], *lookup.get("labels", {})]:
        if name not in columns:
            report.add(f"{name} is not one of the columns", name.place, did_you_mean(name, columns, "Add it to them."))
    rows = {}
    for name, cells in lookup["rows"].items():
        if len(cells) == len(columns):
            rows[name] = dict(zip(columns, cells, strict=True))
        else:
            hint = "Give a cell for each column, and put quotes around one that contains a comma."
            report.add(f"the row {name} has {len(cells)} cells for {len(columns)} columns", cells.place, hint)
    for column in columns:
        if column in lookup["match"]:
            continue
        rules = {
            name: _taken(lookup, "says", "from", "until")
            | {"then": row[column], "when": [test for key in lookup["match"] for test in _tests(key, row.get(key))]}
            for name, row in rows.items()
        }
        shared = _taken(lookup, "for_each", "cite", "reading", "gap", "needs", "working", "amendment")
        yield column, shared | {"lookup": title, "rules": rules, "label": lookup.get("labels", {}).get(column, "")}


def _taken(lookup: Fields, *names: str) -> dict[str, Any]:
    return {name: lookup[name] for name in names if name in lookup}


def _tests(column: str, cell: Scalar | None) -> list[Scalar]:
    if cell is None or cell == "any":
        return []
    if not _COMPARISON.match(cell):
        return [standing_for(f"{column} is {cell}", cell)]
    return [standing_for(f"{column} {test}", cell) for test in re.split(r"\s+and\s+", cell)]
