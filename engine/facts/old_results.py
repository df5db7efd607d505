"""Telling what tariff itself wrote from facts. Read as facts, old results would be given, and hide every correction.

They are known by their shape, since those of earlier releases carry no mark.
"""

from __future__ import annotations

from collections.abc import Sequence

from tariff_yaml.model.program import Program

from .formats.headings import squashed
from .formats.sheets import Sheet
from .mapping.headers import types_of

_SUMMARY_ROWS = 5000
_RECORD_FIELDS = (
    {"name", "value", "status", "rule", "cite"},
    {"name", "before", "after", "change"},
    {"name", "kind", "billed", "ours", "difference"},
)


def are_results(sheets: Sequence[Sheet], program: Program) -> bool:
    """Whether the sheets of one file are the output of `run`, `diff` or `reconcile`."""
    return any(
        _is_summary(sheet) or has_result_columns(sheet, program) or _has_records(sheet, program) for sheet in sheets[:1]
    )


def has_result_columns(sheet: Sheet, program: Program) -> bool:
    """Results name the rule beside each value. A table of facts may declare such a pair of its own."""
    if not any(squashed(cell).endswith("rule") for header in sheet.headers[:3] for cell in header.cells):
        return False
    declared, determined = _declared(program), set(map(squashed, program.determinations))
    keys = set(map(squashed, program.key_names))
    for header in sheet.headers[:3]:
        names = set(map(squashed, header.cells)) - {""}
        rules = {f"{name}rule" for name in names} & names - declared
        values = {name.removesuffix("rule") for name in rules}
        # Those of an amendment that is now off are determinations no longer.
        if values & determined or (values - declared and names - rules - values <= keys):
            return True
    return False


def _has_records(sheet: Sheet, program: Program) -> bool:
    shapes = [fields for header in sheet.headers[:3] for fields in _RECORD_FIELDS if fields <= set(header.cells)]
    return any(not fields <= _declared(program) for fields in shapes)


def _declared(program: Program) -> set[str]:
    return {squashed(name) for table in program.tables.values() for name in types_of(program, table)}


def _is_summary(sheet: Sheet) -> bool:
    return sheet.part == "Summary" and any(
        header.cells[0].startswith("Written by tariff ") for header in sheet.headers_within(_SUMMARY_ROWS)
    )
