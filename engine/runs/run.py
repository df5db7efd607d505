"""A run: the rules, the facts and what was asked of them."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import polars as pl

from tariff_yaml.model.program import Program

from ..evaluators.evaluation import Engine, evaluate_batches
from ..evaluators.results import Batch
from ..facts.store.tables import Facts
from ..model.cells import Row
from .checks import BrokenCheck, CheckTally
from .commands import at_flag, command_line
from .defaults import Tracers

Progress = Callable[[int, int], None]
"""Hears how much of how much is done."""

Stage = Callable[[str], Progress]
"""Hears what is being done next."""


@dataclass(frozen=True)
class Run:
    """
    asked: whether `names` were asked for by name.
    arguments: the facts and the flags that another command needs in order to see the same rules and facts.
    broken_checks: what `explain.contradictions.broken_checks` found in the facts.
    tally: checks to make along with the results instead, since they rest on much the same working.
    """

    program: Program
    facts: Facts
    names: tuple[str, ...]
    engine: Engine | None = None
    asked: bool = False
    arguments: tuple[str, ...] = ()
    broken_checks: tuple[BrokenCheck, ...] = ()
    tally: CheckTally | None = None

    def batches(self, missing: bool = True, progress: Progress | None = None, review: bool = False) -> Iterator[Batch]:
        """With `review`, the frames also hold what a Summary reads: the findings' amounts and the defaults' tracers."""
        program, names = self.tracers.program if review else self.program, list(self.names)
        if review:
            amounts = (amount for name in self.names for amount in self.program.determinations[name].amounts)
            names += [*amounts, *self.tracers.names(self.names)]
        if self.tally:
            program, names = program.including(self.tally.names), names + self.tally.names
        if not names:
            return iter(())
        names, missing = list(dict.fromkeys(names)), missing or review
        return self._reported(
            evaluate_batches(program, self.facts, names, self.engine, missing=missing, progress=progress)
        )

    def _reported(self, batches: Iterator[Batch]) -> Iterator[Batch]:
        for batch in batches:
            if self.tally:
                self.tally.add(batch)
            names = tuple(name for name in batch.names if name in self.names)
            if names or not self.tally:
                yield replace(batch, names=names)

    @cached_property
    def tracers(self) -> Tracers:
        return Tracers(self.program, self.facts, self.names)

    @property
    def tables(self) -> dict[str, tuple[str, ...]]:
        """The names reported on each table."""
        homes = {name: self.program.determinations[name].table for name in self.names}
        return {table: tuple(name for name in homes if homes[name] == table) for table in homes.values()}

    @property
    def keys(self) -> list[str]:
        """Those of all the tables reported on."""
        return list(dict.fromkeys(key for table in self.tables for key in self.program.tables[table].key_names))

    @cached_property
    def input_hashes(self) -> dict[str, str]:
        return {file: hash_as_read(self.facts, file) for file in self.facts.files}

    def explain_command(self, name: str, row: Row) -> str:
        keys = self.program.tables[self.program.determinations[name].table].keys
        at = (at_flag(key, value) for key, value in zip(keys, row, strict=True))
        return " ".join([command_line(["tariff", "explain", name, *self.arguments]), *at])

    def explain_check_command(self, check: BrokenCheck) -> str:
        """For the first row that breaks it."""
        at = (word for key, value in check.first[0].keys.items() for word in ("--at", f"{key}={value}"))
        return command_line(["tariff", "explain", check.name, *self.arguments, *at])

    def explain_commands(self, name: str, frame: pl.DataFrame) -> pl.Series:
        """The `tariff explain` command for each row of a frame."""
        words = [pl.repeat(command_line(["tariff", "explain", name, *self.arguments]), frame.height)]
        for key in self.program.tables[self.program.determinations[name].table].keys:
            distinct = frame[key.name].unique()
            words.append(pl.col(key.name).replace_strict(distinct, [at_flag(key, value) for value in distinct]))
        return frame.select(pl.concat_str(words, separator=" ")).to_series()


def hash_as_read(facts: Facts, file: str) -> str:
    """Refuses if the file has changed or gone since the facts were read from it."""
    try:
        return file_hash(Path(file))
    finally:
        facts.check_unchanged(file)


def file_hash(path: Path) -> str:
    """As `sha256sum` gives it."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
