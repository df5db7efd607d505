"""A lookup table expands into a determination for each result column, with a rule for each row."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from ..problems import did_you_mean
from ..source.documents import Fields, Items, Scalar, stand_in
from ..source.rule_files import Report

MOST_ORDERED_ROWS = 500

_COMPARISON = re.compile(r"\s*[<>=!≤≥≠]")
_AND = re.compile(r"(?<=\s)and\s")

IsText = Callable[[str, str], bool]
"""Whether a cell of a column is plain text, as opposed to a name or a formula."""


def expand_lookup(
    title: Scalar, lookup: Fields, is_text: IsText, report: Report
) -> Iterator[tuple[Scalar, dict[str, Any]]]:
    columns: list[Scalar] = lookup["columns"]
    for name in [*lookup["match"], *lookup.get("labels", {})]:
        if name not in columns:
            report.add(f"{name} is not one of the columns", name.place, did_you_mean(name, columns, "Add it to them."))
    hit, written = lookup.get("hit", "unique"), list(lookup["rows"].items())
    if hit != "unique" and len(written) > MOST_ORDERED_ROWS:
        message = f"a lookup with `hit: {hit}` has over {MOST_ORDERED_ROWS} rows"
        report.add(message, title.place, "Give so long a table as facts.")
        del written[1:]
    rows = {name: dict(zip(columns, it, strict=True)) for name, it in written if _is_sound(name, it, lookup, report)}
    if len(rows) < len(written):
        report.set_aside.update(column for column in columns if column not in lookup["match"])
    tests = {
        name: [test for key in lookup["match"] for test in _tests(key, row.get(key), is_text)]
        for name, row in rows.items()
    }
    common = _taken(lookup, "says", "from", "until")
    for column in (column for column in columns if column not in lookup["match"]):
        rules = {name: common | {"then": row[column], "when": tests[name]} for name, row in rows.items()}
        if hit == "first":
            for name, below in pairwise(rules):
                rules[name]["overrides"] = below
        elif hit == "sum" and rows:
            terms = {name: _term(tests[name], row[column]) for name, row in rows.items()}
            rules = {title: common | {"then": stand_in(" + ".join(terms.values()), title), "terms": terms}}
        shared = _taken(lookup, "for_each", "cite", "reading", "gap", "needs", "working", "amendment")
        yield column, shared | {"lookup": title, "rules": rules, "label": lookup.get("labels", {}).get(column, "")}


def _is_sound(name: str, cells: Items, lookup: Fields, report: Report) -> bool:
    columns, before = lookup["columns"], len(report.problems)
    if len(cells) != len(columns):
        hint = "Give a cell for each column, and put quotes around one that contains a comma."
        report.add(f"the row {name} has {len(cells)} cells for {len(columns)} columns", cells.place, hint)
        return False
    for column, cell in zip(columns, cells, strict=True):
        if isinstance(cell, Scalar):
            continue
        if column not in lookup["match"]:
            report.add(f"{column} is a result, so it cannot be a list", cell.place, "Give one value.")
        elif not cell:
            report.add("an empty list matches nothing", cell.place, "Write `any` to match everything.")
        for left, right in pairwise(cell):
            touching = (right.place.line, right.place.column) == (left.place.line, left.place.column + len(left) + 1)
            if touching and left[-1:].isdigit() and re.match(r"\d{3}(?!\d)", right):
                hint = "Write a number without commas. Between two values, put a space after the comma."
                report.add(f"`{left},{right}` could be one number or two", left.place, hint)
    return len(report.problems) == before


def _taken(lookup: Fields, *names: str) -> dict[str, Any]:
    return {name: lookup[name] for name in names if name in lookup}


def _tests(column: str, cell: Any, is_text: IsText) -> list[Scalar]:
    """The conditions that a cell stands for, all of which must hold."""

    def value(text: str) -> str:
        return f'"{text}"' if is_text(column, text) else text

    def each(text: str) -> list[str]:
        if _COMPARISON.match(text):
            return [f"{column} {test.strip()}" for test in _AND.split(text)]
        return [f"{column} is {value(text)}"]

    if cell is None or cell == "any":
        return []
    if isinstance(cell, Scalar):
        return [stand_in(test, cell) for test in each(cell)]
    if cell[1:] and not any(map(_COMPARISON.match, cell)):
        return [stand_in(f"{column} is one of ({', '.join(map(value, cell))})", cell)]
    return [stand_in(" or ".join(" and ".join(each(item)) for item in cell), cell)]


def _term(tests: list[Scalar], cell: Scalar) -> Scalar:
    """What one row adds to a sum."""
    condition = " and ".join(f"({test})" if " or " in test else test for test in tests)
    return stand_in(f"if {condition} then {cell} else 0", cell) if tests else cell
