"""A text for each row. Choices and curves are texts too."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from .masks import Mask, end_to_end


@dataclass(frozen=True, slots=True, eq=False)
class Texts:
    """`data` is one text for all rows, or a Series without nulls."""

    data: pl.Series | str

    def equals(self, other: Texts) -> Mask:
        return Mask(other.data == self.data if isinstance(self.data, str) else self.data == other.data)

    def where(self, rows: Mask, otherwise: Texts) -> Texts:
        if isinstance(rows.bits, bool):
            return self if rows.bits else otherwise
        return Texts(self.series(1).zip_with(rows.bits, otherwise.series(1)))

    def take(self, positions: pl.Series) -> Texts:
        return self if isinstance(self.data, str) else Texts(self.data[positions])

    def series(self, size: int) -> pl.Series:
        return pl.Series([self.data]).new_from_index(0, size) if isinstance(self.data, str) else self.data

    @staticmethod
    def stacked(parts: Sequence[Texts], sizes: Sequence[int]) -> Texts:
        if all(isinstance(part.data, str) for part in parts) and len({part.data for part in parts}) == 1:
            return parts[0]
        return Texts(end_to_end(part.series(size) for part, size in zip(parts, sizes, strict=True)))
