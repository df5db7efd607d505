"""The one result to explain: finding its row, and reading no more of the facts than it depends on."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tariff_yaml.model.program import Determination, Program, Table
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import did_you_mean, placed, refusal

from ..evaluators.evaluation import evaluate_batches
from ..evaluators.results import cell_in, key_tests
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.listing import as_row
from ..evaluators.rowwise.slices import SlicedListing
from ..facts.cells.values import read_key
from ..facts.load import load_facts
from ..facts.options import ReadOptions
from ..facts.store.tables import Facts
from ..model.cells import Cell, Row
from ..model.formatting import record, record_keys, show_cell
from ..runs.defaults import without_defaults
from .builder import MOST_OPENED
from .full_explanation import full_explanation, with_assumptions
from .steps import Step

_LARGE_BYTES = 20_000_000
_CANDIDATES_SHOWN = 12


@dataclass(frozen=True)
class ChosenResult:
    """A determination at one row, with the evaluator that works it out."""

    program: Program
    evaluator: RowEvaluator
    determination: Determination
    row: Row

    @property
    def cell(self) -> Cell:
        return self.evaluator.cell(self.determination.table, self.determination.name, self.row)

    def tree(self, depth: int | None = None, brief: bool = False) -> Step:
        """A depth of sys.maxsize asks for everything, so it lifts the limits on rows and steps too.

        `brief` leaves out the steps where a statement says it all, as it does in text at the default depth.
        """
        most_opened = sys.maxsize if depth == sys.maxsize else MOST_OPENED
        root = full_explanation(self.evaluator, self.determination.name, self.row, most_opened, brief)
        return with_assumptions(root, self.evaluator)


def choose_result(program: Program, facts: Facts, name: str, at: Mapping[str, Any]) -> ChosenResult:
    """`at` gives enough of the row's keys to tell it from the others."""
    determination = program.determination(name)
    keys = read_keys(program.tables[determination.table], at)
    return _choose_in_listing(SlicedListing(program, facts), determination, keys)


def choose_result_in_files(
    program: Program,
    paths: Sequence[str],
    options: ReadOptions,
    name: str,
    at: Mapping[str, str],
    defaults: bool = True,
) -> ChosenResult:
    determination = program.determination(name)
    table = program.tables[determination.table]
    keys = read_keys(table, at)
    names = (key.name for key in table.keys if key.name in keys and key.type.kind is Kind.TEXT)
    pin = next(((it, keys[it]) for it in names), None)

    def choose_in(facts: Facts, *slicing: Any) -> ChosenResult:
        rules = program if defaults else without_defaults(program, facts)
        return _choose_in_listing(SlicedListing(rules, facts, *slicing), rules.determinations[name], keys)

    if pin is None or _size(paths) < _LARGE_BYTES:
        return choose_in(load_facts(program, paths, options))
    pins = {
        other.name: pin
        for other in program.tables.values()
        if other.key_names[0] == pin[0] and len(other.keys) > 1 and not program.references(other.name)
    }
    needed = {column for found in program.needed_for([name]) for column in (*found.reads, (found.table, found.name))}

    def read_whole(whole: str) -> Facts:
        only = {other: pin for other in pins if other != whole}
        return load_facts(program, paths, options, needed=needed, only=only)

    return choose_in(read_whole(""), pins, read_whole)


def read_keys(table: Table, at: Mapping[str, Any]) -> dict[str, Any]:
    keys = {key.name: key for key in table.keys}
    for name in at:
        if name not in keys:
            hint = did_you_mean(name, keys, f"Its keys are: {', '.join(keys)}.")
            raise refusal(f"a row of {table.name} has no key {name}", hint=hint)
    with placed(subject="cannot read the row's keys"):
        return dict(zip(at, as_row(read_key(value, keys[name]) for name, value in at.items()), strict=True))


def _choose_in_listing(listing: SlicedListing, determination: Determination, keys: dict[str, Any]) -> ChosenResult:
    saw_all = listing.sample(determination.table, keys)
    return choose_result_on(RowEvaluator(listing.program, listing), determination, keys, saw_all)


def choose_result_on(
    evaluator: RowEvaluator, determination: Determination, keys: Mapping[str, Any], saw_all: bool = True
) -> ChosenResult:
    """The only row with these keys. Otherwise the error lists the candidates."""
    program, table = evaluator.program, evaluator.program.tables[determination.table]
    row = tuple(keys.get(key) for key in table.key_names)
    if len(keys) == len(table.keys) and evaluator.exists(table.name, row):
        return ChosenResult(program, evaluator, determination, row)
    positions = {table.key_names.index(name): value for name, value in keys.items()}
    rows = sorted(evaluator.rows.of(table.name))
    matching = [row for row in rows if all(row[index] == value for index, value in positions.items())]
    if len(matching) == 1 and saw_all:
        return ChosenResult(program, evaluator, determination, matching[0])
    if not rows:
        hint = f"{determination.name} has a result for each row of {table.name}: {', '.join(table.key_names)}."
        raise refusal(f"the facts have no {'such row' if keys else 'rows'} of {table.name}", hint=hint)
    if matching:
        count = f"{len(matching):,}" if saw_all else "many"
        raise refusal(f"{count} rows of {table.name} match. Choose one:", hint=_candidates(table, matching, saw_all))
    nearest = sorted(rows, key=lambda row: _distance(row, positions))
    raise refusal(f"no row of {table.name} matches. The nearest are:", hint=_candidates(table, nearest, False))


def columnar_disagreement(chosen: ChosenResult) -> str:
    """A warning if the columnar evaluator disagrees. Large facts are not evaluated whole for the sake of one row."""
    listing, program, found = chosen.evaluator.listing, chosen.program, chosen.determination
    if isinstance(listing, SlicedListing) and not listing.whole:
        return ""
    tests = key_tests(dict(zip(program.tables[found.table].key_names, chosen.row, strict=True)))
    for batch in evaluate_batches(program, listing.facts, [found.name], "columnar"):
        for stored in batch.frame.filter(*tests).iter_rows(named=True):
            cell = cell_in(stored, found)
            if record(program, found.name, chosen.row, cell) == record(program, found.name, chosen.row, chosen.cell):
                return ""
            return f"the columnar evaluator gives {show_cell(cell, found.type)} here; the explanation is the exact one"
    return "the columnar evaluator has no such row"


def _distance(row: Row, wanted: Mapping[int, Any]) -> tuple[int, list[Any]]:
    pairs = [(row[index], value) for index, value in sorted(wanted.items())]
    apart = [have.casefold() != want.casefold() if isinstance(have, str) else abs(have - want) for have, want in pairs]
    return sum(have != want for have, want in pairs), apart


def _candidates(table: Table, rows: Sequence[Row], counted: bool) -> str:
    lines = [
        " ".join(f"--at {shlex.quote(f'{key}={value}')}" for key, value in record_keys(table, row).items())
        for row in rows[:_CANDIDATES_SHOWN]
    ]
    if len(rows) > len(lines):
        lines.append(f"… and {len(rows) - len(lines):,} more" if counted else "…")
    return "\n".join(f"  {line}" for line in lines)


def _size(paths: Sequence[str]) -> int:
    files = (file for path in map(Path, paths) for file in (path.iterdir() if path.is_dir() else [path]))
    return sum(file.stat().st_size for file in files if file.is_file())
