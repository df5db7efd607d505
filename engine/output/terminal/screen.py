"""Text for the terminal. Nothing in it is markup, it fits the width, and it has colour only where that is wanted."""

from __future__ import annotations

import os
import shutil
import textwrap
from collections.abc import Collection, Iterable, Sequence
from typing import Literal, NamedTuple, TextIO

from tariff_yaml.problems import printable

Style = Literal["plain", "bold", "dim", "bad", "doubt", "good"]

_CODES = {"bold": "1", "dim": "2", "bad": "1;31", "doubt": "33", "good": "32"}
_NARROWEST_TEXT = 16
_GAP = "  "


class Branch(NamedTuple):
    """A node of a tree. `note` stands in the margin, and `prose` under the text."""

    text: str
    note: str
    prose: list[str]
    branches: list[Branch]


class Screen:
    """Gathers lines; `str` gives them. Left to itself it is plain and 120 wide, as for a file."""

    def __init__(self, width: int = 120, colour: bool = False) -> None:
        self.width, self.colour = width, colour
        self._lines: list[str] = []

    @classmethod
    def fitting(cls, stream: TextIO) -> Screen:
        colour = stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        # The old Windows console prints the codes instead of obeying them.
        colour = colour and (os.name != "nt" or "WT_SESSION" in os.environ)
        return cls(shutil.get_terminal_size((120, 24)).columns, colour)

    def __str__(self) -> str:
        return "".join(f"{line}\n" for line in self._lines)

    def blank(self) -> None:
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def heading(self, text: str, style: Style = "bold") -> None:
        self.blank()
        self.line(text, style=style)

    def line(self, text: str, indent: int = 0, style: Style = "plain", hanging: bool = False) -> None:
        """Prose, wrapped between words. A name or a number is never split."""
        room = max(self.width - indent, _NARROWEST_TEXT)
        rest = _GAP if indent or hanging else ""
        parts = textwrap.wrap(
            one_line(text), room, subsequent_indent=rest, break_long_words=False, break_on_hyphens=False
        )
        self._lines += [" " * indent + self._styled(part, style) for part in parts]

    def command(self, text: str, indent: int = 0) -> None:
        """A command stays on one line however long it is, so that it can be copied."""
        self._lines.append(" " * indent + self._styled(one_line(text), "dim"))

    def table(
        self, rows: Iterable[Sequence[str]], indent: int = 0, right: Collection[int] = (), depths: Sequence[int] = ()
    ) -> None:
        """Rows in columns, those in `right` flush right. Where they do not fit, each row is set as prose.

        `depths` indent each row's first cell, and let the cells wrap to make room.
        """
        from .layout import table_lines  # Only what draws a table or a tree pays for loading Rich.

        cells = [[one_line(cell) for cell in row] for row in rows]
        if cells and (lines := table_lines(cells, self.width - indent, right, depths)):
            self._lines += [" " * indent + line for line in lines]
            return
        for row, depth in zip(cells, depths or [0] * len(cells), strict=True):
            self.line(_GAP.join(filter(None, row)), indent + len(_GAP) * depth)

    def tree(self, root: Branch) -> None:
        from .layout import tree_lines

        def plain(branch: Branch) -> Branch:
            text, note, *prose = map(one_line, (branch.text, branch.note, *branch.prose))
            return Branch(text, note, prose, [plain(it) for it in branch.branches])

        self._lines += tree_lines(plain(root), self.width)

    def _styled(self, text: str, style: Style) -> str:
        return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if self.colour and style in _CODES else text


def one_line(text: str) -> str:
    return printable(text).translate({ord(mark): " " for mark in "\t\n\u2028\u2029"})
