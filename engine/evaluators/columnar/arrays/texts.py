"""A text for each row. Choices and curves are texts too."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import polars as pl

from .integers import ZERO, Integers
from .masks import Mask, end_to_end
from .positions import as_positions, counting, distinct, or_first

_FEW_WORDS = 2_000


@dataclass(frozen=True, slots=True, eq=False)
class Texts:
    """Each row's code is its place among `words`, which are different and in order. So codes sort as texts do."""

    words: pl.Series
    codes: Integers

    @staticmethod
    @lru_cache(maxsize=1024)
    def of(text: str) -> Texts:
        return Texts(pl.Series([text]), ZERO)

    @staticmethod
    def encoded(column: pl.Series) -> Texts:
        words, codes = distinct(column)
        return Texts(
            words, ZERO if len(words) == 1 else Integers(codes.cast(pl.Int32, wrap_numerical=True), len(words))
        )

    def codes_among(self, words: pl.Series) -> Integers:
        """Each row's place among other words. One that is not there comes after the last."""
        if words is self.words or words.equals(self.words):
            return self.codes
        if len(words) + len(self.words) <= _FEW_WORDS:  # A search by Polars costs more to start than this does in all.
            known = {word: place for place, word in enumerate(words.to_list())}
            places = pl.Series([known.get(word, len(words)) for word in self.words.to_list()], dtype=pl.Int32)
        else:
            places = words.search_sorted(self.words)
            there = words[or_first(places, Mask(places < len(words)))] == self.words
            places = places.zip_with(there, counting(1, len(words))).cast(pl.Int32)
        if isinstance(self.codes.data, int):
            return Integers(places[self.codes.data])
        return Integers(places, len(words)).take(self.codes.data.cast(pl.UInt32, wrap_numerical=True))

    def equals(self, other: Texts) -> Mask:
        fewer, more = (self, other) if len(self.words) < len(other.words) else (other, self)
        return more.codes.equals(fewer.codes_among(more.words))

    def __lt__(self, other: Texts) -> Mask:
        words = _all_words([self, other])
        return self.codes_among(words) < other.codes_among(words)

    def where(self, rows: Mask, otherwise: Texts) -> Texts:
        if isinstance(rows.bits, bool):
            return self if rows.bits else otherwise
        words = _all_words([self, otherwise])
        return Texts(words, self.codes_among(words).where(rows, otherwise.codes_among(words)))

    def take(self, positions: pl.Series) -> Texts:
        return Texts(self.words, self.codes.take(positions))

    def series(self, size: int) -> pl.Series:
        return self.words[as_positions(self.codes, size)]

    @staticmethod
    def stacked(parts: Sequence[Texts], sizes: Sequence[int]) -> Texts:
        words = _all_words(parts)
        return Texts(words, Integers.stacked([part.codes_among(words) for part in parts], sizes))


def _all_words(parts: Sequence[Texts]) -> pl.Series:
    most = max((part.words for part in parts), key=len)
    if all(part.words is most for part in parts):
        return most
    words = end_to_end(part.words for part in parts).unique()
    return most if len(words) == len(most) else words.sort()
