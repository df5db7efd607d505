"""Text for the terminal. Nothing in it is markup, it fits the width, and it has colour only where that is wanted."""

from __future__ import annotations

import os
import shutil
import textwrap
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import Literal, TextIO

from tariff_yaml.problems import printable

Style = Literal["plain", "bold", "dim", "bad", "doubt", "good"]

_CODES = {"bold": "1", "dim": "2", "bad": "1;31", "doubt": "33", "good": "32"}
_NARROWEST_TEXT = 16
_GAP = "  "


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

    def line(self, text: str, indent: int = 0, style: Style = "plain") -> None:
        """Prose, wrapped between words. A name or a number is never split."""
        room = max(self.width - indent, _NARROWEST_TEXT)
        hanging = _GAP if indent else ""
        parts = textwrap.wrap(
            one_line(text), room, subsequent_indent=hanging, break_long_words=False, break_on_hyphens=False
        )
        self._lines += [" " * indent + self._styled(part, style) for part in parts]

    def command(self, text: str, indent: int = 0) -> None:
        """A command stays on one line however long it is, so that it can be copied."""
        self._lines.append(" " * indent + self._styled(one_line(text), "dim"))

    def table(self, rows: Iterable[Sequence[str]], indent: int = 0, right: Collection[int] = ()) -> None:
        """Rows in columns, those in `right` flush right. Where they do not fit, each row is set as prose."""
        cells = [[one_line(cell) for cell in row] for row in rows]
        widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
        lines = [
            _GAP.join(_padded(cell, widths[at], at in right) for at, cell in enumerate(row) if widths[at]).rstrip()
            for row in cells
        ]
        if all(indent + _width(line) <= self.width for line in lines):
            self._lines += [" " * indent + line for line in lines]
            return
        for row in cells:
            self.line(_GAP.join(filter(None, row)), indent)

    def _styled(self, text: str, style: Style) -> str:
        return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if self.colour and style in _CODES else text


def one_line(text: str) -> str:
    return printable(text).translate({ord(mark): " " for mark in "\t\n\u2028\u2029"})


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(mark) in "WF") for mark in text if not unicodedata.combining(mark))


def _padded(cell: str, width: int, right: bool) -> str:
    padding = " " * (width - _width(cell))
    return padding + cell if right else cell + padding
