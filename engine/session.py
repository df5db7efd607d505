"""The live Session of the Python API."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Value
from tariff_yaml.problems import did_you_mean, placed, refusal

from .answers import Result, result_of
from .api import Explanation, FactSource, names_in, read_facts
from .evaluators.evaluation import relevant_names
from .evaluators.rete.live import LiveEvaluator
from .evaluators.rowwise.listing import Listing
from .explain.chosen_result import choose_result_on, read_keys
from .facts.cells.values import read_python
from .model.cells import Cell, Row
from .model.formatting import show, show_row


@dataclass(frozen=True)
class Change:
    """`before` is None for a result that has just appeared, and `after` for one that has gone."""

    name: str
    keys: Mapping[str, Any]
    before: Result | None
    after: Result | None


@dataclass(frozen=True)
class Firing:
    """A result that was worked out. `rule` decided it, and is None where none could."""

    name: str
    keys: Mapping[str, Any]
    rule: str | None
    result: Result


class Session:
    """Results that stay equal to a fresh run while facts are asserted, corrected and retracted.

    A call that raises TariffError changes nothing.
    """

    def __init__(self, program: Program, facts: FactSource | None = None, *, only: Iterable[str] = ()) -> None:
        self._program = program
        self._only = [program.determination(name).name for name in dict.fromkeys(names_in(only))]
        read = read_facts(program, facts or {})
        self._listing = Listing(program, read)
        rows = ((table, row) for table in read.tables for row in self._listing.rows(table))
        self._filled = Counter(name for table, row in rows for name in self._listing.filled(table, row))
        # A column that came wholly blank is still among the facts, as it is for a fresh run.
        self._filled.update({name for table in read.tables.values() for name in table.columns} - self._filled.keys())
        self._evaluator = LiveEvaluator(program, self._listing)
        self._names = self._reported()
        self._fired, self._recomputed = list(self._evaluator.fired), 0

    @property
    def recomputed(self) -> int:
        """How many results, working steps included, the last change worked out again."""
        return self._recomputed

    @property
    def fired(self) -> list[Firing]:
        """The rules that the last change fired, or else the first facts, in order and with the working steps."""
        results = (result_of(self._program, *it) for it in self._fired)
        return [Firing(it.name, it.keys, it.rule, it) for it in results]

    def assert_fact(self, table: str, /, **cells: object) -> list[Change]:
        """Add a row, or fill blank cells of one. `cells` holds all of its keys. A cell that disagrees is refused."""
        row, values = self._read(table, cells)
        for name, value in values.items():
            if (held := self._listing.value(table, name, row)) is not None and held != value:
                message = f"{name} is already {show(held, self._program.columns(table)[name])}"
                raise refusal(f"{message} for {show_row(self._table(table), row)}", hint="Use correct to change it.")
        return self._change(table, row, values)

    def correct(self, table: str, /, **cells: object) -> list[Change]:
        """Replace cells of a listed row. None blanks a cell."""
        row, values = self._read(table, cells)
        return self._change(table, self._listed(table, row, "Add it with assert_fact."), values)

    def retract(self, table: str, /, *facts: str, **keys: object) -> list[Change]:
        """Blank the named facts of a listed row. With none named, take the row away."""
        if not all(isinstance(it, str) for it in facts):
            raise refusal("each fact to blank is named by itself", hint=f'Write retract("{table}", "a", "b", …).')
        if key := next((it for it in facts if it in self._table(table).key_names), None):
            raise refusal(f"{key} is a key of {table}, and cannot be blank", hint="Name no fact to take the row away.")
        row, values = self._read(table, {**keys, **dict.fromkeys(facts)})
        if extra := values.keys() - set(facts):
            raise refusal(
                f"{min(extra)} is not a key of {table}", hint=f'To blank it: retract("{table}", "{min(extra)}", …).'
            )
        return self._change(table, self._listed(table, row, "Check its keys."), values if facts else None)

    def results(self) -> list[Result]:
        """Every current result, in the order that `evaluate` gives."""
        return [result_of(self._program, name, row, cell) for name in self._names for row, cell in self._cells(name)]

    def explain(self, name: str, /, **keys: object) -> Explanation:
        determination = self._program.determination(name)
        self._evaluator.keep_true([name])
        wanted = read_keys(self._table(determination.table), keys)
        return Explanation(choose_result_on(self._evaluator, determination, wanted))

    def _table(self, name: str) -> Table:
        if name not in self._program.tables:
            raise refusal(f"there is no table named {name}", hint=did_you_mean(name, self._program.tables))
        return self._program.tables[name]

    def _read(self, name: str, cells: Mapping[str, object]) -> tuple[Row, dict[str, Value | None]]:
        table, columns = self._table(name), self._program.columns(name)
        if table.points_of:
            raise refusal(f"{name} takes no facts", hint=f"Its rows are the points of {table.points_of.name}.")
        if lacking := [key for key in table.key_names if key not in cells]:
            raise refusal(f"a row of {name} needs its {' and '.join(lacking)}")
        keys = read_keys(table, {key: cells[key] for key in table.key_names})
        values = {}
        for column in (column for column in cells if column not in keys):
            if column not in columns:
                raise refusal(f"{name} has no column {column}", hint=did_you_mean(column, columns))
            with placed(subject=f"{name}, {column}"):
                values[column] = read_python(cells[column], columns[column], self._program.measures)
        return tuple(keys.values()), values

    def _listed(self, table: str, row: Row, hint: str) -> Row:
        if row not in self._listing.rows(table):
            raise refusal(f"{table} does not list {show_row(self._table(table), row)}", hint=hint)
        return row

    def _reported(self) -> list[str]:
        listed = [table for table in self._program.tables if self._listing.rows(table)]
        names = self._only or relevant_names(self._program, listed, +self._filled)
        self._evaluator.keep_true(names)
        return names

    def _cells(self, name: str) -> list[tuple[Row, Cell]]:
        table = self._program.determinations[name].table
        return [(row, self._evaluator.cell(table, name, row)) for row in sorted(self._evaluator.rows.of(table))]

    def _change(self, table: str, row: Row, values: Mapping[str, Value | None] | None) -> list[Change]:
        self._filled.subtract(self._listing.filled(table, row))
        evaluator = self._evaluator
        changes = evaluator.erase(table, row) if values is None else evaluator.write(table, row, values, "the session")
        self._filled.update(self._listing.filled(table, row))
        self._recomputed = len(evaluator.fired)
        was_reported, self._names = set(self._names), self._reported()
        self._fired = list(evaluator.fired)
        for name in was_reported.symmetric_difference(self._names):
            for key, cell in self._cells(name):
                changes.setdefault((name, key), (cell, cell))
        found = []
        for (name, key), cells in sorted(changes.items(), key=lambda item: item[0]):
            shown = name in was_reported, name in self._names
            before, after = (
                result_of(self._program, name, key, cell) if cell and is_shown else None
                for cell, is_shown in zip(cells, shown, strict=True)
            )
            if before != after and (either := after or before):
                found.append(Change(name, either.keys, before, after))
        return found
