"""Header rows, and names compared the way people compare them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache


@dataclass(frozen=True)
class Header:
    """`line` is the last line that the header takes up. `below` holds the next few rows."""

    cells: tuple[str, ...]
    line: int = 0
    below: tuple[tuple[int, tuple[str, ...]], ...] = ()
    separator: str = ""


def possible_headers(top: Sequence[tuple[int, Sequence[str]]], separator: str = "") -> list[Header]:
    """Each of the first rows that has words in it, with the rows after it."""
    rows = [(line, tuple(cells)) for line, cells in top if any(cell.strip() for cell in cells)]
    return [
        Header(cells, line, tuple(rows[at + 1 :]), separator)
        for at, (line, cells) in enumerate(rows)
        if any(cell.strip(" \"'#(\ufeff")[:1].isalpha() for cell in cells)
    ]


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    """The words and numbers of a name, whatever its case and punctuation: `Actual (MW)` and `actualMW` alike."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", name[:200]))
    return tuple(re.findall(r"[^\W\d_]+|\d+", spaced.lower()))


def squashed(name: str) -> str:
    return "".join(words(name))


def has_words(name: str, wanted: str) -> bool:
    """Whether a run of whole words in the name spells the wanted one."""
    parts, target = words(name), squashed(wanted)
    return any("".join(parts[first:last]) == target for first in range(len(parts)) for last in range(len(parts) + 1))


def is_read_me(name: str) -> bool:
    return squashed(name) == "readme"
