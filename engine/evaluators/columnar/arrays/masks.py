"""A yes or a no for each row."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import polars as pl


class Mask:
    """Where all rows agree, `bits` is a plain bool. That is how rules that concern no row come to cost nothing."""

    __slots__ = ("bits",)

    def __init__(self, bits: pl.Series | bool) -> None:
        if not isinstance(bits, bool):
            bits = False if not bits.any() else True if bits.all() else bits
        self.bits: pl.Series | bool = bits

    @property
    def nowhere(self) -> bool:
        return self.bits is False

    @property
    def everywhere(self) -> bool:
        return self.bits is True

    def __and__(self, other: Mask) -> Mask:
        if self.bits is False or other.bits is True:
            return self
        if self.bits is True or other.bits is False:
            return other
        return Mask(self.bits & other.bits)

    def __or__(self, other: Mask) -> Mask:
        if self.bits is True or other.bits is False:
            return self
        if self.bits is False or other.bits is True:
            return other
        return Mask(self.bits | other.bits)

    def __invert__(self) -> Mask:
        return Mask(not self.bits if isinstance(self.bits, bool) else ~self.bits)

    def __sub__(self, other: Mask) -> Mask:
        return self if self.bits is False or other.bits is False else self & ~other

    def __lt__(self, other: Mask) -> Mask:
        return other - self

    def equals(self, other: Mask) -> Mask:
        return (self & other) | ~(self | other)

    def where(self, rows: Mask, otherwise: Mask) -> Mask:
        return (self & rows) | (otherwise - rows)

    def take(self, positions: pl.Series) -> Mask:
        return self if isinstance(self.bits, bool) else Mask(self.bits[positions])

    def series(self, size: int) -> pl.Series:
        return _BOTH.new_from_index(self.bits, size) if isinstance(self.bits, bool) else self.bits

    @staticmethod
    def stacked(parts: Sequence[Mask], sizes: Sequence[int]) -> Mask:
        if all(part.bits is parts[0].bits and isinstance(part.bits, bool) for part in parts):
            return parts[0]
        return Mask(end_to_end(part.series(size) for part, size in zip(parts, sizes, strict=True)))


_BOTH = pl.Series([False, True])
NOWHERE = Mask(False)
EVERYWHERE = Mask(True)


def union(masks: Iterable[Mask]) -> Mask:
    rows = NOWHERE
    for mask in masks:
        rows |= mask
    return rows


def end_to_end(parts: Iterable[pl.Series]) -> pl.Series:
    first, *rest = parts
    joined = first.clone()
    for part in rest:
        joined.append(part)
    return joined.rechunk()
