"""The typed rows of every sheet, gathered by table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

import polars as pl

from tariff_yaml.model.program import Table
from tariff_yaml.model.values import Kind, Type
from tariff_yaml.problems import Place

from .formats.sheets import Sheet
from .store.compact import stacked
from .store.key_index import scattered
from .store.merging import merged
from .store.spill import Spill, SpilledTable
from .store.tables import SOURCE, FactTable

MOST_BYTES_IN_MEMORY = 1 << 30
RUN_BYTES = 200 << 20


@dataclass
class _Pile:
    """The rows of one table so far. `size` is the bytes of those in `frames`; the rest are in `spill`."""

    table: Table
    types: Mapping[str, Type]
    sheets: list[Sheet] = field(default_factory=list)
    frames: list[pl.DataFrame] = field(default_factory=list)
    size: int = 0
    spill: Spill | None = None

    @property
    def text_key(self) -> str | None:
        return next((key.name for key in self.table.keys if key.type.kind is Kind.TEXT), None)

    def locate(self, source: int, line: int) -> tuple[Place, str]:
        sheet = self.sheets[source]
        return sheet.place(line), f"{sheet.title} {sheet.row_word} {line}"

    def joined(self, frames: list[pl.DataFrame]) -> pl.DataFrame:
        """Empties the list. Scattered rows are found much faster in one piece, which is made a column at a time."""
        frame = stacked(frames)
        frames.clear()
        if self.text_key and scattered(frame[self.text_key]):
            for at in range(frame.width):
                frame.replace_column(at, frame.to_series(at).rechunk())
        return frame

    def move_to_disk(self) -> None:
        self.spill = self.spill or Spill(self.table, self.text_key or "")
        while self.frames:
            run: list[pl.DataFrame] = []
            while self.frames and sum(map(_size, run)) < RUN_BYTES:
                run.append(self.frames.pop(0))
            self.spill.add(self.joined(run))
        self.size = 0

    def finish(self) -> FactTable:
        if self.spill is None:
            return self.described(merged(self.joined(self.frames), self.table, self.types, self.locate))
        self.move_to_disk()
        for values in self.spill.may_repeat():
            rows = self.spill.read(values)
            if (single := merged(rows, self.table, self.types, self.locate)) is not rows:
                self.spill.replace(values, single)
        return SpilledTable(self.described(self.spill.read(())), self.spill)

    def described(self, frame: pl.DataFrame) -> FactTable:
        columns = tuple(name for name in self.types if name in frame.columns and name not in self.table.key_names)
        # A file goes by its name alone unless another has the same.
        namesakes = Counter(PurePath(path).name for path in {sheet.path for sheet in self.sheets})
        sources = tuple(
            sheet.title if namesakes[name := PurePath(sheet.path).name] > 1 else sheet.titled(name)
            for sheet in self.sheets
        )
        in_rows = frozenset(at for at, sheet in enumerate(self.sheets) if sheet.counted_in_rows)
        return FactTable(self.table.name, columns, sources, frame, in_rows)


class Gathering:
    def __init__(self) -> None:
        self.piles: dict[str, _Pile] = {}

    def add(self, table: Table, types: Mapping[str, Type], sheet: Sheet, frame: pl.DataFrame) -> None:
        if frame.is_empty():
            return
        pile = self.piles.setdefault(table.name, _Pile(table, types))
        if not pile.sheets or pile.sheets[-1] is not sheet:
            pile.sheets.append(sheet)
        pile.frames.append(frame.with_columns(pl.lit(len(pile.sheets) - 1, pl.UInt32).alias(SOURCE)))
        pile.size += _size(frame)
        if pile.spill and pile.size >= RUN_BYTES:
            pile.move_to_disk()
        movable = [other for other in self.piles.values() if other.text_key]
        if sum(other.size for other in movable) > MOST_BYTES_IN_MEMORY:
            max(movable, key=lambda other: other.size).move_to_disk()

    def table(self, name: str) -> FactTable:
        return self.piles.pop(name).finish()


def _size(frame: pl.DataFrame) -> int:
    # Polars counts a text's bytes but not the sixteen that hold its place.
    return int(frame.estimated_size()) + 16 * frame.height * frame.dtypes.count(pl.String())
