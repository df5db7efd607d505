"""Rows among the facts that are not facts: blank ones, totals, a repeated header, a remark at the foot."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import StrEnum

from ..cells.values import is_blank, trimmed
from ..formats.headings import Header, squashed

_TOTAL = re.compile(r"((grand|sub)[- ]?)?totals?\b.*|.*\btotals?\b:?|(sum|average|avg|mean|count)\b.*", re.DOTALL)
_ONLY_TOTAL = re.compile(r"(grand )?totals?:?")
_RULED = re.compile(r"```\w*|[-=_ :|]+")
_REMARK = re.compile(r"[^\d].*[a-z]{3}.*|\d[\d,]* (rows?|records?)\b.*", re.DOTALL)


class NonDataRow(StrEnum):
    NOTHING = ""
    TOTAL = "a total"
    HEADER = "the header again"
    REMARK = "a remark"


def non_data_row(cells: Sequence[str], header: Header, bad_keys: Sequence[str], at_foot: bool) -> NonDataRow | None:
    """What a row with faults is, if it is no row of facts. `bad_keys` are the key cells that could not be read."""
    filled = [trimmed(cell).lower()[:500] for cell in cells if not is_blank(cell)]
    if all(_RULED.fullmatch(cell) for cell in filled):
        return NonDataRow.NOTHING
    pairs = [(squashed(cell), squashed(name)) for cell, name in zip(cells, header.cells, strict=False) if cell.strip()]
    if len(pairs) > 1 and all(cell and name.startswith(cell) for cell, name in pairs):
        return NonDataRow.HEADER
    # A unit may be called Total. Its row with a mistyped time is a fault.
    unread = [trimmed(key).lower()[:500] for key in bad_keys if not is_blank(key)]
    labels = unread or [next((cell for cell in filled if re.search("[a-z]{3}", cell)), "")]
    if bad_keys and all(_TOTAL.fullmatch(label) for label in labels):
        return NonDataRow.TOTAL
    if bad_keys and filled[0].startswith("# "):
        return NonDataRow.REMARK
    if bad_keys and at_foot and len(filled) == 1 and " " in filled[0] and _REMARK.fullmatch(filled[0]):
        return NonDataRow.REMARK
    return None


def non_data_at_foot(key: str) -> NonDataRow | None:
    """The same for the last row of a table with one text key, where any words make a valid key."""
    if _ONLY_TOTAL.fullmatch(key.lower()):
        return NonDataRow.TOTAL
    return NonDataRow.NOTHING if _RULED.fullmatch(key) else None
