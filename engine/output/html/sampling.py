"""Choosing the rows that a page has room for, so that no one unit or determination takes it all."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from tariff_yaml.model.program import Table
from tariff_yaml.model.values import Kind

GROUP = ":group"
_TURN = ":turn"


class Spread:
    """Keeps each group's first row, then each group's second, and so on up to `most`. Rows must come in key order."""

    def __init__(self, table: Table, most: int) -> None:
        self._keys, self._most = table.key_names, most
        # Rows that belong to no group take turns by their own first name, such as a node's.
        own = [pl.col(key.name) for key in table.keys if key.type.kind is Kind.TEXT and not key.period][:1]
        self._owner = pl.coalesce(GROUP, *own)
        self._kept: pl.DataFrame | None = None
        self.seen = 0

    def add(self, frame: pl.DataFrame) -> None:
        if frame.is_empty():
            return
        self.seen += frame.height
        new = self._first(frame).with_columns(pl.col(pl.Enum, pl.Categorical).cast(pl.String))
        self._kept = new if self._kept is None else self._first(pl.concat([self._kept, new]))

    def rows(self, count: int) -> pl.DataFrame:
        """The first `count` to have a turn, in key order."""
        return pl.DataFrame() if self._kept is None else self._kept.head(count).sort(self._keys)

    @property
    def held(self) -> int:
        return min(self.seen, self._most)

    def _first(self, frame: pl.DataFrame) -> pl.DataFrame:
        turns = frame.with_columns(pl.int_range(pl.len()).over(self._owner).alias(_TURN))
        last = turns[_TURN].bottom_k(self._most).max()
        return turns.filter(pl.col(_TURN) <= last).sort(_TURN, *self._keys).head(self._most).drop(_TURN)


def fair_shares(wanted: Sequence[int], room: int) -> list[int]:
    """Equal shares, with what the modest leave over going to the rest. Everyone who wants any gets one."""
    shares = [0] * len(wanted)
    for done, index in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        shares[index] = min(wanted[index], max(1, room // (len(wanted) - done)))
        room -= shares[index]
    return shares
