"""The columnar evaluator: each expression worked out for a whole column of rows at once, on Polars."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence

from tariff_yaml.model.program import Program

from ...facts.store.tables import Facts
from ..results import Batch
from .batches import batches
from .partition import Partition
from .run import Run

# Enough for the longest chain of determinations that the compiler accepts.
_RECURSION_LIMIT = 50_000


def evaluate(
    program: Program,
    facts: Facts,
    names: Sequence[str],
    *,
    missing: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> Iterator[Batch]:
    """The named determinations for every row. `progress` hears how many of how many steps are done."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION_LIMIT))
    wanted: dict[str, list[str]] = {table: [] for table in program.tables}
    for name in names:
        wanted[program.determination(name).table].append(name)
    whole = Partition(Run(program, facts, names, missing))
    sliced = [table for table in wanted if wanted[table] and table in whole.slicing.tables]
    others = [table for table in wanted if wanted[table] and table not in sliced]

    def results(partition: Partition) -> list[Batch]:
        return [batch for table in sliced for batch in batches(partition.table(table), wanted[table])]

    def steps() -> Iterator[Iterator[Batch] | list[Batch]]:
        if sliced:
            yield from whole.each_slice(results, last=True)
        for table in others:
            yield batches(whole.table(table), wanted[table])

    total = len(others) + (len(whole.slicing.slices) if sliced else 0)
    for done, step in enumerate(steps(), 1):
        yield from step
        if progress:
            progress(done, total)
    whole.close()
