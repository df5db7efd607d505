"""The rete evaluator's results, in the form that both evaluators share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

import polars as pl

from tariff_yaml.model.program import Program

from ...facts.store.tables import Facts, key_dtype
from ..results import Batch, result_columns
from ..rowwise.listing import Listing
from .chaining import ReteEvaluator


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
            columns += result_columns(found, cells, missing)
        yield Batch(table.name, tuple(found.name for found in wanted), pl.DataFrame(columns))
