"""The layout of a picture of what a provision depends on: its inputs, and theirs, flowing left to right."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from ..book import Book
from ..naming import spaced

BOX_WIDTH, BOX_HEIGHT = 224, 24
_GAP, _ROW = 56, 30
_LETTERS = 34
_MOST_FURTHER = 14


@dataclass(frozen=True)
class Box:
    """`kind` is subject, determination, parameter or fact. `deeper` says that it has inputs that are not drawn."""

    name: str
    text: str
    kind: str
    x: int
    y: int
    deeper: bool = False


@dataclass(frozen=True)
class Picture:
    width: int
    height: int
    boxes: list[Box]
    paths: list[str]


def picture_of(book: Book, name: str) -> Picture:
    def inputs(of: str) -> list[str]:
        return book.provisions[of].inputs if of in book.provisions else []

    direct = inputs(name)
    further = list(dict.fromkeys(it for near in direct for it in inputs(near)))
    # A crowd of facts and parameters would hide the shape, so they give way first.
    if len(further) > _MOST_FURTHER:
        further = [it for it in further if it in book.provisions][:_MOST_FURTHER]
    columns = [column for column in (further, direct, [name]) if column]
    height = max(map(len, columns)) * _ROW
    placed: list[dict[str, Box]] = []
    for number, column in enumerate(columns):
        top, x = (height - len(column) * _ROW) // 2 + (_ROW - BOX_HEIGHT) // 2, 12 + number * (BOX_WIDTH + _GAP)
        drawn = placed[-1] if placed else {}
        placed.append(
            {
                it: Box(it, _fitted(it), _kind(book, it, name), x, top + row * _ROW, bool({*inputs(it)} - drawn.keys()))
                for row, it in enumerate(column)
            }
        )
    paths = [
        _path(left[source], box)
        for left, right in pairwise(placed)
        for box in right.values()
        for source in inputs(box.name)
        if source in left
    ]
    boxes = [box for column in placed for box in column.values()]
    return Picture(boxes[-1].x + BOX_WIDTH + 2, height, boxes, paths)


def _kind(book: Book, name: str, subject: str) -> str:
    if name in book.provisions:
        return "subject" if name == subject else "determination"
    return "parameter" if name in book.parameters else "fact"


def _fitted(name: str) -> str:
    return spaced(name if len(name) <= _LETTERS else name[: _LETTERS - 1] + "…")


def _path(source: Box, target: Box) -> str:
    start, middle = source.x + BOX_WIDTH, source.x + BOX_WIDTH + _GAP // 2
    first, last = source.y + BOX_HEIGHT // 2, target.y + BOX_HEIGHT // 2
    return f"M{start} {first}C{middle} {first} {middle} {last} {target.x} {last}"
