"""Tables and trees, laid out by Rich. Every string goes in as `Text`, so none is read as markup."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from io import StringIO
from typing import TYPE_CHECKING

from rich.cells import cell_len
from rich.console import Console, ConsoleOptions, RenderableType, RenderResult
from rich.padding import Padding
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

if TYPE_CHECKING:
    from .screen import Branch

_NARROWEST_TEXT = 24
_NARROWEST_CELL = 14
_NAME_COLUMN = 34
_GAP = 2
# Rich drops what its guides leave no room for, so a tree gets all the room it wants, and each label wraps itself.
_BOUNDLESS = 100_000


def table_lines(
    rows: Sequence[Sequence[str]], width: int, right: Collection[int], depths: Sequence[int] = ()
) -> list[str] | None:
    """None if it does not fit. With `depths`, the first column is indented by them, and cells may wrap.

    A first cell that is then too long runs on over a line of its own, and the rest of its row comes below.
    """
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    if depths:
        wanted = max(cell_len(row[0]) + _GAP * depth for row, depth in zip(rows, depths, strict=True))
        widths[0] = min(wanted, _NARROWEST_CELL + _GAP * max(depths))
        words = [
            max(cell_len(word) for cell in column for word in cell.split(" ")) for column in zip(*rows, strict=True)
        ]
        while (room := width + _GAP - sum(it + _GAP for it in widths if it)) < 0:
            slack, at = max((widths[at] - words[at], at) for at in range(1, len(widths)))
            if not slack:
                return None
            widths[at] -= 1
        widths[0] = min(wanted, widths[0] + room)
    filled = [at for at, it in enumerate(widths) if it]
    if sum(widths[at] + _GAP for at in filled) - _GAP > width:
        return None

    def grid() -> Table:
        table = Table.grid(padding=(0, _GAP, 0, 0))
        for at in filled:
            table.add_column(justify="right" if at in right else "left", overflow="fold", width=widths[at])
        return table

    table, lines = grid(), list[str]()
    for row, depth in zip(rows, depths or [0] * len(rows), strict=True):
        first, *rest = (Text(row[at]) for at in filled)
        label: RenderableType = Padding(first, (0, 0, 0, _GAP * depth)) if depth else first
        if first.cell_len + _GAP * depth > widths[filled[0]]:
            lines += _lines(table, _BOUNDLESS) + _lines(label, width)
            table, label = grid(), Text()
        table.add_row(label, *rest)
    return lines + _lines(table, _BOUNDLESS)


def glossary_lines(pairs: Sequence[tuple[str, str]], width: int) -> list[str]:
    """Each name with its text beside it; or below it, where that would leave the text too little room."""
    column = max([_NAME_COLUMN, *(cell_len(name) for name, _ in pairs)])
    table = Table.grid(padding=(0, _GAP, 0, 0))
    if beside := width >= 2 * (column + 2 * _GAP):
        table.add_column(width=column)
    table.add_column(overflow="fold")
    for name, text in pairs:
        if beside:
            table.add_row(Text(name), Text(text))
        else:
            table.add_row(Text(name))
            table.add_row(Padding(Text(text), (0, 0, 0, 2 * _GAP)))
    return _lines(Padding(table, (0, 0, 0, _GAP)), width)


def tree_lines(root: Branch, width: int) -> list[str]:
    def grown(branch: Branch) -> Tree:
        tree = _Tree(_Label(branch, width))
        tree.children = [grown(it) for it in branch.branches]
        return tree

    return _lines(grown(root), _BOUNDLESS)


class _Tree(Tree):
    TREE_GUIDES = [("   ", "│  ", "├─ ", "└─ ")] * 3


class _Label:
    """A branch's text, its note at the right margin or else below, and its prose."""

    def __init__(self, branch: Branch, width: int) -> None:
        self.branch, self.width = branch, width

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        text, note, prose, branches = self.branch
        indent = _BOUNDLESS - options.max_width
        room = max(self.width - indent, _NARROWEST_TEXT)

        def wrapped(words: str, first: str, rest: str) -> list[str]:
            lines = Text(words).wrap(console, room - len(rest), overflow="fold")
            return [(rest if at else first) + line.plain.rstrip() for at, line in enumerate(lines)]

        margin = "│  " if branches else "   "
        lines = [text] if cell_len(text) <= room else wrapped(text, "", margin)
        column = max(cell_len(lines[-1]) + 3, min(self.width * 3 // 5 - indent, room - cell_len(note)))
        if column + cell_len(note) <= room:
            lines[-1] += " " * (column - cell_len(lines[-1])) + note
        elif note:
            lines += wrapped(f"({note})", margin, margin)
        lines += (line for sentence in prose for line in wrapped(sentence, margin, margin))
        yield from (Text(line, no_wrap=True) for line in lines)


def _lines(renderable: RenderableType, width: int) -> list[str]:
    console = Console(width=width, height=1, color_system=None, legacy_windows=False, file=StringIO())
    return ["".join(part.text for part in line).rstrip() for line in console.render_lines(renderable, pad=False)]
