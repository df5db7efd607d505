"""Header rows, and names compared the way people compare them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, zip_longest

LONGEST_HEADING = 200
_ROWS_BELOW = 50


@dataclass(frozen=True)
class Header:
    """`line` is the last line that the header takes up. `below` holds the next few rows.

    stacked: it was put together from two rows.
    """

    cells: tuple[str, ...]
    line: int = 0
    below: tuple[tuple[int, tuple[str, ...]], ...] = ()
    separator: str = ""
    stacked: bool = False

    def first_cells(self, column: int) -> list[str]:
        """The filled cells of a column among the rows in `below`."""
        return [cell for _, row in self.below if column < len(row) and (cell := row[column].strip())]


def possible_headers(top: Sequence[tuple[int, Sequence[str]]], separator: str = "") -> list[Header]:
    """Each of the first rows that has words in it, with the rows after it; then those that take up two rows."""
    rows = [(line, tuple(map(_shortened, cells))) for line, cells in top if any(cell.strip() for cell in cells)]
    single = [
        Header(cells, line, tuple(rows[at + 1 : at + _ROWS_BELOW]), separator)
        for at, (line, cells) in enumerate(rows)
        if any(cell.strip(" \"'#(\ufeff")[:1].isalpha() for cell in cells)
    ]
    return single + [header for upper in single for header in _with_next_row(upper)]


def _shortened(cell: str) -> str:
    return cell if len(cell) <= LONGEST_HEADING else " ".join(cell.split())[:LONGEST_HEADING]


def _latest(group: str, heading: str) -> str:
    return heading or group


def _with_next_row(upper: Header) -> list[Header]:
    """Merged cells leave gaps in both rows. A column goes by its lower heading, or by its group's and its own."""
    if not upper.below or upper.below[0][0] != upper.line + 1:
        return []
    line, lower = upper.below[0]
    pairs = [(above.strip(), below.strip()) for above, below in zip_longest(upper.cells, lower, fillvalue="")]
    has_gaps = any(bool(above) != bool(below) for above, below in pairs)
    if not has_gaps or sum(bool(above) for above, _ in pairs) < 2 or any(below[:1].isdigit() for _, below in pairs):
        return []
    uppers: list[str] = [above for above, _ in pairs]
    groups = list(accumulate(uppers, _latest))
    own = tuple(below or above for above, below in pairs)
    full = tuple(
        f"{group} {below}".strip() if below else above for group, (above, below) in zip(groups, pairs, strict=True)
    )
    return [Header(cells, line, upper.below[1:], upper.separator, stacked=True) for cells in (own, full)]


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    """The words and numbers of a name, whatever its case and punctuation: `Actual (MW)` and `actualMW` alike."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", name[:LONGEST_HEADING]))
    return tuple(re.findall(r"[^\W\d_]+|\d+", spaced.lower()))


def squashed(name: str) -> str:
    return "".join(words(name))


def has_words(name: str, wanted: str) -> bool:
    """Whether a run of whole words in the name spells the wanted one."""
    parts, target = words(name), squashed(wanted)
    return any("".join(parts[first:last]) == target for first in range(len(parts)) for last in range(len(parts) + 1))


def is_read_me(name: str) -> bool:
    return squashed(name) == "readme"
