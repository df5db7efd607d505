"""Rows among the facts that are not facts: blank ones, totals, a repeated header, a remark at the foot."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import StrEnum

import polars as pl

from ..cells.values import is_blank, trimmed
from ..formats.headings import Header, squashed

_TOTAL = re.compile(r"((grand|sub)[- ]?)?totals?\b.*|.*\btotals?\b:?|(sum|average|avg|mean|count)\b.*", re.DOTALL)
_ONLY_TOTAL = re.compile(r"(grand )?totals?:?")
_RULED = re.compile(r"```\w*|[-=_ :|]+")
_REMARK = re.compile(r"[^\d].*[a-z]{3}.*|\d[\d,]* (rows?|records?)\b.*", re.DOTALL)
_LABELLED = re.compile(
    r"((data )?sources?|(foot)?notes?|n\.?b\.?|remarks?|comments?|disclaimer|legend)( \d+)? ?(:| - ).*"
    r"|(prepared|generated|exported|printed|created|downloaded|updated|reviewed|approved)( by| on| at| from|:).*"
    r"|end of (report|file|data)\b.*|page \d+( of \d+)?|confidential\b.*|(©|copyright ).*"
    r"|(# |// ?|[*†‡]+ ?|[(\[]\d[)\]] ?|\d[.)] )\S+ .*",
    re.DOTALL,
)
_WORDS_OF_A_SENTENCE = 6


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
    if (bad_keys and filled[0].startswith("# ")) or (at_foot and _is_labelled(filled, bool(bad_keys))):
        return NonDataRow.REMARK
    if bad_keys and at_foot and len(filled) == 1 and " " in filled[0] and _REMARK.fullmatch(filled[0]):
        return NonDataRow.REMARK
    return None


def non_data_at_foot(keys: pl.Series, lines: pl.Series, bare: pl.Series) -> dict[int, NonDataRow]:
    """Totals and remarks at the foot of a table with one text key, where any words make a valid key. By line.

    `bare` says which rows have nothing but their key.
    """
    found: dict[int, NonDataRow] = {}
    wordy: dict[int, NonDataRow] = {}
    listed = keys.filter(~bare) if not bare.all() else keys.head(1)
    usual = listed.str.count_matches(" ").top_k(1).sum() + 1
    for at in reversed(range(len(keys))):
        key, line = keys[at].lower()[:500], lines[at]
        words = len(key.split())
        if _ONLY_TOTAL.fullmatch(key):
            kind = NonDataRow.TOTAL
        elif _RULED.fullmatch(key):
            kind = NonDataRow.NOTHING
        elif _is_labelled([key], bare[at]) or (bare[at] and words >= max(_WORDS_OF_A_SENTENCE, usual + 2)):
            kind = NonDataRow.REMARK
        elif bare[at] and at and words > usual:
            # A few words could be a name with no facts yet, unless an empty line sets them apart from the table.
            wordy[line] = NonDataRow.REMARK
            kind = None
        else:
            break
        found |= {} if kind is None else {line: kind}
        if at and line > lines[at - 1] + 1:
            found |= wordy
            wordy.clear()
    return found


def _is_labelled(filled: Sequence[str], keyless: bool) -> bool:
    """Such as `Source: our log`. With other cells beside it, only a colon tells it from a name."""
    return bool(_LABELLED.fullmatch(filled[0])) and (":" in filled[0] or (keyless and len(filled) == 1))
