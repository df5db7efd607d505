"""Two runs over the same facts, compared row by row."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import polars as pl

from tariff_yaml.model.program import Determination, Table
from tariff_yaml.model.values import Kind

from ..evaluators.results import status_column
from ..facts.store.tables import NUMBER
from ..model.cells import Status
from ..runs.columns import rounded
from ..runs.rows import is_unsettled
from ..runs.run import Run
from .alignment import Rows, Shape, marked, side_by_side, side_columns

BEFORE, AFTER, CHANGED, AMOUNT = ":before", ":after", ":changed", ":amount"


@dataclass(frozen=True, eq=False)
class Pair:
    """A determination on both sides, or on one. One whose keys or type differ is two pairs, each with one side."""

    table: Table
    before: Determination | None
    after: Determination | None

    @property
    def latest(self) -> Determination:
        found = self.after or self.before
        assert found is not None
        return found


def pairs_of(before: Run, after: Run) -> list[Pair]:
    pairs = []
    for name in dict.fromkeys((*after.names, *before.names)):
        old, new = (run.program.determinations[name] if name in run.names else None for run in (before, after))
        if old and new and _likeness(before, old) == _likeness(after, new):
            pairs.append(Pair(after.program.tables[new.table], old, new))
            continue
        if old:
            pairs.append(Pair(before.program.tables[old.table], old, None))
        if new:
            pairs.append(Pair(after.program.tables[new.table], None, new))
    return pairs


def compare(
    before: Run, after: Run, pairs: list[Pair], stage: Callable[[str], Callable[[int, int], None]] | None = None
) -> Iterator[tuple[Pair, pl.DataFrame]]:
    """Each pair's rows, a stretch at a time.

    A frame has the keys; a Batch's columns under the names BEFORE and AFTER, with a null status where that side has no
    such row; CHANGED; and AMOUNT, by which a number rose. AMOUNT is null unless both sides are settled.
    """

    def rows(run: Run, mark: str, doing: str) -> Iterator[Rows]:
        for batch in run.batches(progress=stage(doing) if stage else None):
            shape = Shape.of(run.program.tables[batch.table])
            yield shape, marked(batch.frame, shape.keys, mark)

    sides = rows(before, "<", "Evaluating before"), rows(after, ">", "Evaluating after")
    for shape, frame in side_by_side(*sides):
        for pair in pairs:
            if Shape.of(pair.table) == shape:
                columns = (*side_columns(frame, "<", pair.before, BEFORE), *side_columns(frame, ">", pair.after, AFTER))
                yield pair, _judged(frame.select(*shape.keys, *columns), pair)


def either_unsettled() -> pl.Expr:
    return (is_unsettled(status_column(BEFORE)) | is_unsettled(status_column(AFTER))).fill_null(False)


def amount_or_nothing(side: str) -> pl.Expr:
    """A row that is not applicable, or is not there, comes to nothing. Only use it where the side is settled."""
    return pl.col(side).cast(NUMBER).fill_null(pl.lit(0, NUMBER))


def _likeness(run: Run, found: Determination) -> object:
    return Shape.of(run.program.tables[found.table]), found.type.kind, found.type.unit, found.type.unit.scale


def _judged(frame: pl.DataFrame, pair: Pair) -> pl.DataFrame:
    is_number = pair.latest.type.kind is Kind.NUMBER
    old, new = (_standing(side) for side in (BEFORE, AFTER))
    changed = old != new
    if pair.before and pair.after:
        values = [rounded(pl.col(side)) if is_number else pl.col(side) for side in (BEFORE, AFTER)]
        changed |= values[0].ne_missing(values[1])
    amount = pl.lit(None, NUMBER)
    if is_number:
        # A total that appears has risen from nothing. A price that appears has not risen at all.
        term = amount_or_nothing if pair.latest.total else lambda side: pl.col(side).cast(NUMBER)
        amount = pl.when(~either_unsettled()).then(term(AFTER) - term(BEFORE))
    return frame.with_columns(changed.alias(CHANGED), amount.alias(AMOUNT))


def _standing(side: str) -> pl.Expr:
    """The status, where being given is no change from being determined, nor being absent from not applying."""
    status = pl.col(status_column(side)).fill_null(Status.NOT_APPLICABLE.value)
    return status.replace(Status.GIVEN.value, Status.DETERMINED.value)
