"""The rete evaluator's results, in the form that both evaluators share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

import polars as pl

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.problems import refusal

from ...facts.store.tables import Facts, dtype_of, key_dtype, to_decimal
from ...model.cells import Cell
from ...model.formatting import curve_text
from ..results import MISSING_JOINER, STATUS, Batch, missing_column, rule_column, status_column
from ..rowwise.listing import Listing
from .chaining import ReteEvaluator

_LARGEST = 10**20


def evaluate(program: Program, facts: Facts, names: Sequence[str], missing: bool = True) -> Iterator[Batch]:
    evaluator = ReteEvaluator(program, Listing(program, facts))
    evaluator.chain(names)
    for table in program.tables.values():
        wanted = [program.determinations[name] for name in names if program.determinations[name].table == table.name]
        rows = sorted(evaluator.rows.of(table.name)) if wanted else []
        if not rows:
            continue
        columns = [
            pl.Series(key.name, [int(it) if isinstance(it, Fraction) else it for it in values], key_dtype(key))
            for key, values in zip(table.keys, zip(*rows, strict=True), strict=True)
        ]
        for found in wanted:
            cells = [evaluator.cell(table.name, found.name, row) for row in rows]
            columns += [
                pl.Series(found.name, [_stored(cell, found) for cell in cells], dtype_of(found.type)),
                pl.Series(status_column(found.name), [cell.status.value for cell in cells], STATUS),
                pl.Series(rule_column(found.name), [cell.rule for cell in cells], pl.String),
            ]
            if missing:
                lacking = [MISSING_JOINER.join(sorted(cell.missing)) or None for cell in cells]
                columns.append(pl.Series(missing_column(found.name), lacking, pl.String))
        yield Batch(table.name, tuple(found.name for found in wanted), pl.DataFrame(columns))


def _stored(cell: Cell, determination: Determination) -> Any:
    if isinstance(cell.value, Fraction):
        number = cell.value / determination.type.unit.scale
        if abs(number) >= _LARGEST:
            hint = "Results can have 20 digits before the point. Look for a fact in the wrong unit."
            raise refusal(f"arithmetic overflow in {determination.name}", determination.place, hint)
        return to_decimal(number)
    return curve_text(cell.value) if isinstance(cell.value, tuple) else cell.value
