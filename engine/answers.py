"""Results as Python objects."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from typing import Any

import polars as pl

from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Value
from tariff_yaml.problems import did_you_mean, refusal

from .evaluators.results import Batch, cell_in, key_tests, rule_column, status_column
from .evaluators.rowwise.listing import as_row
from .explain.chosen_result import read_keys
from .facts.store.tables import dtype_of, key_dtype
from .model.cells import Cell, Row, Status
from .model.formatting import record
from .runs.checks import BrokenCheck

Plain = Decimal | bool | str | date | datetime


@dataclass(frozen=True)
class Result:
    """One determination at one row. A number is a Decimal in `unit`, to nine places where it does not end sooner."""

    name: str
    keys: Mapping[str, Plain]
    value: Plain | None
    unit: str | None
    status: Status
    rule: str | None
    cite: str | None
    missing: tuple[str, ...]
    _record: Mapping[str, Any] = field(repr=False, compare=False)

    def record(self) -> dict[str, Any]:
        """As `tariff run --format jsonl` prints it."""
        return dict(self._record)


def result_of(program: Program, name: str, row: Row, cell: Cell) -> Result:
    fields = record(program, name, row, cell)
    keys = {key: _plain(value, text) for value, (key, text) in zip(row, fields["keys"].items(), strict=True)}
    value = None if cell.value is None else _plain(cell.value, fields["value"])
    missing = tuple(sorted(cell.missing))
    return Result(name, keys, value, fields["unit"], cell.status, cell.rule, fields["cite"], missing, fields)


def _plain(value: Value, text: str) -> Plain:
    """`text` is the value as a record holds it."""
    match value:
        case Fraction():
            return Decimal(text)
        case tuple():
            return text
        case datetime():
            # A fixed offset, because two times in one zone compare by the clock, and 01:00 comes twice in autumn.
            return datetime.fromisoformat(text)
    return value


class Results:
    """The results of a run, held as columns. Iterating gives each Result."""

    def __init__(
        self,
        program: Program,
        names: Iterable[str],
        batches: Iterable[Batch],
        broken_checks: Iterable[BrokenCheck] = (),
    ) -> None:
        self.names = tuple(names)
        self.broken_checks = tuple(broken_checks)
        self._program = program
        self._frames: dict[str, list[pl.DataFrame]] = {}
        for batch in batches:
            self._frames.setdefault(batch.table, []).append(batch.frame)

    def __iter__(self) -> Iterator[Result]:
        return (result for name in self.names for result in self.of(name))

    def __len__(self) -> int:
        return sum(frame.height for name in self.names for frame in self._frames_of(name))

    def of(self, name: str, /, **keys: object) -> Iterator[Result]:
        """One determination's results in key order, at the rows that have these keys."""
        frames, found = self._frames_of(name), self._program.determinations[name]
        table = self._program.tables[found.table]
        for frame in frames:
            for stored in frame.filter(*key_tests(read_keys(table, keys))).iter_rows(named=True):
                row = as_row(stored[key] for key in table.key_names)
                yield result_of(self._program, name, row, cell_in(stored, found))

    def one(self, name: str, /, **keys: object) -> Result:
        """The result at the only row that has these keys."""
        matching = self.of(name, **keys)
        first, second = next(matching, None), next(matching, None)
        if first is None or second is not None:
            table = self._program.tables[self._program.determinations[name].table]
            message = f"{'several rows' if first else 'no row'} of {table.name} for {name} at {keys}"
            raise refusal(message, hint=f"Its keys are: {', '.join(table.key_names)}.")
        return first

    def frame(self, name: str, /) -> pl.DataFrame:
        """One determination as a Polars frame: its keys, then value, status and rule. Instants are in UTC."""
        frames, found = self._frames_of(name), self._program.determinations[name]
        table = self._program.tables[found.table]
        schema = {key.name: key_dtype(key) for key in table.keys}
        schema |= {"value": dtype_of(found.type), "status": pl.String(), "rule": pl.String()}
        stored = dict(zip(schema, [*table.key_names, name, status_column(name), rule_column(name)], strict=True))
        columns = [pl.col(stored[shown]).cast(dtype).alias(shown) for shown, dtype in schema.items()]
        return pl.concat([pl.DataFrame(schema=schema), *(frame.select(columns) for frame in frames)])

    def _frames_of(self, name: str) -> list[pl.DataFrame]:
        if name not in self.names:
            hint = did_you_mean(name, self.names, "Ask for it with `only`.")
            raise refusal(f"{name} is not among these results", hint=hint)
        return self._frames.get(self._program.determinations[name].table, [])
