"""Finding the rows that have some values of a key, without searching the frame each time."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any

import polars as pl

_SHORTEST_USEFUL_RUN = 100


def scattered(column: pl.Series) -> bool:
    """Whether equal values stand apart, to judge by the first rows."""
    first = column.head(100 * _SHORTEST_USEFUL_RUN)
    return len(first.rle()) * _SHORTEST_USEFUL_RUN > len(first)


def slices_of(frame: pl.DataFrame, runs: Iterable[tuple[int, int]]) -> list[pl.DataFrame]:
    """From each run's first row and its length. Runs that touch make one slice."""
    spans: list[list[int]] = []
    for first, length in runs:
        if spans and spans[-1][1] == first:
            spans[-1][1] += length
        else:
            spans.append([first, first + length])
    return [frame[first:end] for first, end in spans]


class KeyIndex:
    """Rows that stand together are taken as slices, which copies nothing. Scattered ones are taken by position."""

    def __init__(self, frame: pl.DataFrame, key: str) -> None:
        self.frame = frame
        self.runs: dict[Any, list[tuple[int, int]]] = {}
        self.positions: dict[Any, pl.Series] = {}
        runs = None if scattered(frame[key]) else frame[key].rle().struct.unnest()
        if runs is not None and runs.height * _SHORTEST_USEFUL_RUN <= frame.height:
            first = 0
            for length, value in runs.select("len", "value").iter_rows():
                self.runs.setdefault(value, []).append((first, length))
                first += length
            self.counts = {value: sum(length for _, length in found) for value, found in self.runs.items()}
        else:
            groups = frame.select(value=key).with_row_index().group_by("value").agg("index")
            self.positions = dict(zip(groups["value"], groups["index"], strict=True))
            self.counts = {value: len(found) for value, found in self.positions.items()}

    def rows(self, values: Collection[Any]) -> pl.DataFrame:
        """In the order of the values given."""
        present = [value for value in dict.fromkeys(values) if value in self.counts]
        if not present:
            return self.frame.clear()
        if self.positions:
            return self.frame[pl.concat([self.positions[value] for value in present], rechunk=True)]
        runs = (run for value in present for run in self.runs[value])
        return pl.concat(slices_of(self.frame, runs), rechunk=False)
