"""Which checks a run makes, and what it holds of those that its facts break."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from tariff_yaml.model.program import Program

from ..evaluators.evaluation import names_to_report
from ..evaluators.results import Batch
from ..evaluators.rowwise.listing import as_row
from ..facts.store.tables import Facts
from ..model.cells import Row


@dataclass(frozen=True)
class Contradiction:
    """One row at which a check does not hold.

    where: the row, as people read it.
    sources: each value that the check compared, with the files and lines that it comes from.
    """

    keys: dict[str, str]
    where: str
    sources: tuple[str, ...]


@dataclass(frozen=True)
class BrokenCheck:
    """A check that `count` rows break. `first` has the earliest of them. A `warning` is not a contradiction."""

    name: str
    says: str
    cite: str
    warning: bool
    count: int
    first: tuple[Contradiction, ...]

    def lines(self, most: int) -> Iterator[str]:
        """A line for each of the first rows, for standard error."""
        lead = "warning" if self.warning else "contradiction"
        for it in self.first[:most]:
            yield f"{lead}: {it.where}: breaks the check {self.name} ({self.says}) {'; '.join(it.sources)}"
        if self.count > (shown := len(self.first[:most])):
            yield f"{lead}: {self.count - shown:,} more rows break the check {self.name}."


class CheckTally:
    """For each check on which the facts have a bearing, how many rows break it, and the first `most` of them."""

    def __init__(self, program: Program, facts: Facts, only: Collection[str], most: int) -> None:
        about = checks_about(program, only)
        relevant = names_to_report(program.including(about), facts) if about else []
        self.names, self._most = [name for name in about if name in relevant], most
        self.program = program.including(self.names)
        self.counts: Counter[str] = Counter()
        self.rows: dict[str, list[Row]] = defaultdict(list)

    def add(self, batch: Batch) -> None:
        for name in (name for name in batch.names if name in self.names and not batch.frame[name].all()):
            broken = batch.frame.select(self.program.tables[batch.table].key_names).filter(~batch.frame[name])
            self.counts[name] += broken.height
            self.rows[name] += map(as_row, broken.head(self._most - len(self.rows[name])).iter_rows())


def checks_about(program: Program, only: Collection[str] = ()) -> list[str]:
    """Every check; or, with `only`, those that read something on which these determinations rest."""
    if not only:
        return list(program.checks)
    behind = {column for found in program.needed_for(only) for column in (*found.reads, (found.table, found.name))}
    return [
        name
        for name, check in program.checks.items()
        if behind & check.determination.reads or any(copy.reads & behind for copy in check.derived)
    ]
