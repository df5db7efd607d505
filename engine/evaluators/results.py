"""What both evaluators return: frames of results, a table at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import polars as pl

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import refusal

from ..facts.store.tables import dtype_of, from_stored, to_decimal
from ..model.cells import Cell, Status
from ..model.formatting import curve_text, decimal_text

STATUS = pl.Enum([status.value for status in Status])
MISSING_JOINER = ","
LARGEST_RESULT = 10**20
TRACER = "?"
"""Ends the name of a column that traces defaults (see runs/defaults.py). It is given as no where its subject is."""


@dataclass(frozen=True)
class Batch:
    """Some rows of one table, with every determination that was asked for on that table.

    Every row appears in exactly one batch. A table's batches come in key order, though those of different tables may
    alternate. The frame has the key columns, typed as in a FactTable, and for each of `names`:

    <name>          the value, null unless determined or given. A number is Decimal(38, 18) in the unit that the
                    determination is shown in (`type.unit`). A curve is its text. The rest are as in a FactTable.
    <name>:status   STATUS.
    <name>:rule     Cell.rule, as an Enum, Categorical or String.
    <name>:missing  Cell.missing, sorted and joined by commas, as a Categorical or String. It is null unless the
                    status is unknown, and the column is absent when the caller did not ask for it.
    """

    table: str
    names: tuple[str, ...]
    frame: pl.DataFrame


def status_column(name: str) -> str:
    return f"{name}:status"


def rule_column(name: str) -> str:
    return f"{name}:rule"


def missing_column(name: str) -> str:
    return f"{name}:missing"


def result_columns(determination: Determination, cells: Sequence[Cell], missing: bool) -> list[pl.Series]:
    """One determination's columns of a batch's frame."""
    name = determination.name
    columns = [
        pl.Series(name, [_stored(cell, determination) for cell in cells], dtype_of(determination.type)),
        pl.Series(status_column(name), [cell.status.value for cell in cells], STATUS),
        pl.Series(rule_column(name), [cell.rule for cell in cells], pl.String),
    ]
    if missing:
        lacking = [MISSING_JOINER.join(sorted(cell.missing)) or None for cell in cells]
        columns.append(pl.Series(missing_column(name), lacking, pl.String))
    return columns


def _stored(cell: Cell, determination: Determination) -> Any:
    if isinstance(cell.value, Fraction):
        number = cell.value / determination.type.unit.scale
        if abs(number) >= LARGEST_RESULT:
            hint = "Results can have 20 digits before the point. Look for a fact in the wrong unit."
            raise refusal(f"arithmetic overflow in {determination.name}", determination.place, hint)
        stored = to_decimal(number)
        # Records round it again, so it must not be rounded up to a half that it has not reached.
        if 10**18 % number.denominator and decimal_text(Fraction(stored)) != decimal_text(number):
            return to_decimal(Fraction(int(number * 10**18), 10**18))
        return stored
    return curve_text(cell.value) if isinstance(cell.value, tuple) else cell.value


def cell_in(row: Mapping[str, Any], determination: Determination) -> Cell:
    """One determination's result in a row of a batch's frame."""
    name, type = determination.name, determination.type
    value = row[name]
    if value is not None:
        value = Fraction(value) * type.unit.scale if type.kind is Kind.NUMBER else from_stored(value, type)
    missing = row.get(missing_column(name))
    lacking = frozenset(missing.split(MISSING_JOINER)) if missing else frozenset()
    return Cell(value, Status(row[status_column(name)]), lacking, row[rule_column(name)])


def key_tests(keys: Mapping[str, Any]) -> list[pl.Expr]:
    """Filters for the rows of a frame that have these keys."""
    tests = (pl.col(key) == pl.lit(int(value) if isinstance(value, Fraction) else value) for key, value in keys.items())
    return [pl.lit(True), *tests]
