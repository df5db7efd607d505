"""A run's results, worked out once and kept, to be read a page at a time."""

from __future__ import annotations

import tempfile
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, Literal

import polars as pl

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind

from ..evaluators.results import Batch, rule_column, status_column
from ..model.formatting import show
from ..runs.episodes import Episode, Episodes
from ..runs.rows import Result, is_unsettled, results_in
from ..runs.run import Progress, Run
from ..runs.summary import Summary

Showing = Literal["all", "valued", "unsettled"]

MOST_BYTES_IN_MEMORY = 50_000_000
_MOST_WORDS = 8
_GROUP = ":group"


class StoredResults:
    """Past a limit, batches wait in a private temporary folder, which goes when this does."""

    def __init__(self, run: Run, progress: Progress | None = None, review: bool = False) -> None:
        self.run = run
        self.summary = Summary(run, 1, 0)
        self.groups: set[str] = set()
        self._chunks: list[tuple[str, tuple[str, ...], pl.DataFrame | Path]] = []
        self._spill: tempfile.TemporaryDirectory[str] | None = None
        self._spellings: dict[tuple[str, Any], str] = {}
        size = 0.0
        for batch in run.batches(progress=progress, review=review):
            self.summary.add(batch)
            frame = batch.frame.with_columns(self.summary.grouping.of(batch.table, batch.frame).alias(_GROUP))
            self.groups.update(frame[_GROUP].drop_nulls().unique())
            size += frame.estimated_size()
            chunk = frame if size <= MOST_BYTES_IN_MEMORY else self._on_disk(frame)
            self._chunks.append((batch.table, batch.names, chunk))

    def batches(self, progress: Progress) -> Iterator[Batch]:
        """As the run gave them."""
        for done, (table, names, chunk) in enumerate(self._chunks, 1):
            yield Batch(table, names, _scanned(chunk).drop(_GROUP).collect())
            progress(done, len(self._chunks))

    def replayed(self, names: Collection[str]) -> Run:
        """The run, narrowed to these names, with batches that are read back and not worked out again."""
        own = {it.name: getattr(self.run, it.name) for it in fields(Run)}
        own["names"] = tuple(name for name in self.run.names if name in names)
        return _Replayed(**own, stored=self)

    def frames(self, table: str, names: Collection[str]) -> Iterator[pl.LazyFrame]:
        """In key order: the keys, the group, and every column of these determinations."""
        wanted = {*self.run.program.tables[table].key_names, "", *names}
        for own, _, chunk in self._chunks:
            if own == table:
                frame = _scanned(chunk)
                yield frame.select(it for it in frame.collect_schema() if it.partition(":")[0] in wanted)

    def page(
        self, name: str, group: str, search: str, showing: Showing, largest_first: bool, rows: range
    ) -> tuple[int, list[Result]]:
        """How many results there are, and those at these positions."""
        found = self.run.program.determination(name)
        keys = self.run.program.tables[found.table].key_names
        test = {"valued": pl.col(name).is_not_null(), "unsettled": is_unsettled(status_column(name))}.get(showing)
        count, kept = 0, list[pl.DataFrame]()
        for frame in self._selected(found, [name], group, search, pl.lit(True) if test is None else test):
            if largest_first and found.type.kind is Kind.NUMBER:
                both = pl.concat([*kept, frame]).lazy()
                order = both.sort(pl.col(name).abs(), *keys, descending=[True, *[False] * len(keys)], nulls_last=True)
                kept = [order.head(rows.stop).collect()]
            else:
                first = max(rows.start - count, 0)
                kept.append(frame.slice(first, max(rows.stop - count - first, 0)))
            count += frame.height
        if kept and largest_first and found.type.kind is Kind.NUMBER:
            kept = [kept[0].slice(rows.start)]
        return count, [result for frame in kept for result in results_in(self.run.program, name, frame)]

    def findings(self, names: Iterable[str], group: str, search: str, rows: range) -> tuple[int, list[Episode]]:
        """How many episodes there are of these findings, and those at these positions, the largest first."""
        count, largest = 0, list[Episode]()
        for found in map(self.run.program.determination, names):
            episodes = Episodes(self.run.program, found, rows.stop)
            test = pl.col(found.name) == bool(found.finding)
            for frame in self._selected(found, [found.name, *found.amounts], group, search, test):
                episodes.add(frame)
            count += len(episodes)
            largest += episodes.largest()
        return count, sorted(largest, key=lambda it: it.rank(self.run.program), reverse=True)[rows.start : rows.stop]

    def _selected(
        self, found: Determination, names: Collection[str], group: str, search: str, test: pl.Expr
    ) -> Iterator[pl.DataFrame]:
        """The rows of the group, if one is named, that have each word of `search` in a key or their rule's name."""
        for chunk in self.frames(found.table, names):
            frame = chunk.filter(test, pl.col(_GROUP) == group if group else True).collect()
            for word in search.split()[:_MOST_WORDS]:
                frame = frame.filter(self._has_word(found, frame, word.casefold()))
            if frame.height:
                # Each batch may list its own rules and missing facts, and such columns cannot be stacked.
                yield frame.with_columns(
                    pl.selectors.by_dtype(pl.Categorical).cast(pl.String), pl.selectors.enum().cast(pl.String)
                )

    def _has_word(self, found: Determination, frame: pl.DataFrame, word: str) -> pl.Expr:
        """Keys are searched as they are shown. They repeat, so each is spelt once."""
        texts = (pl.col(it).cast(pl.String).str.to_lowercase() for it in (rule_column(found.name), _GROUP))
        tests = [text.str.contains(word, literal=True).fill_null(False) for text in texts]
        for key in self.run.program.tables[found.table].keys:
            distinct = frame[key.name].unique()
            for value in distinct:
                if (key.name, value) not in self._spellings:
                    self._spellings[key.name, value] = show(value, key.type).casefold()
            having = pl.Series([word in self._spellings[key.name, value] for value in distinct], dtype=pl.Boolean)
            tests.append(pl.col(key.name).is_in(distinct.filter(having).implode()))
        return pl.any_horizontal(tests)

    def _on_disk(self, frame: pl.DataFrame) -> Path:
        self._spill = self._spill or tempfile.TemporaryDirectory(prefix="tariff-")
        file = Path(self._spill.name, f"{len(self._chunks)}.parquet")
        frame.write_parquet(file, compression="lz4", statistics=False)
        return file


def _scanned(chunk: pl.DataFrame | Path) -> pl.LazyFrame:
    return pl.scan_parquet(chunk, glob=False) if isinstance(chunk, Path) else chunk.lazy()


@dataclass(frozen=True, kw_only=True)
class _Replayed(Run):
    stored: StoredResults

    def batches(self, missing: bool = True, progress: Progress | None = None, review: bool = False) -> Iterator[Batch]:
        chunks = [(it, names, frame) for it, names in self.tables.items() for frame in self.stored.frames(it, names)]
        for done, (table, names, frame) in enumerate(chunks, 1):
            yield Batch(table, names, frame.drop(_GROUP).collect())
            if progress:
                progress(done, len(chunks))
