"""Comparing the two evaluators, cell by cell."""

from decimal import Decimal
from typing import NamedTuple
from unittest.mock import patch

from hypothesis import strategies as st

from tariff_engine.evaluators.columnar import aggregates, batches, slicing
from tariff_engine.evaluators.columnar.arrays import index, ranges
from tariff_engine.evaluators.evaluation import evaluate_batches

# A number too long for 128 bits is carried to 18 places, and later steps magnify that rounding.
NEAR = Decimal("1e-12")


class Cuts(NamedTuple):
    """Small limits make a few rows take the paths that a whole fleet takes."""

    slice_rows: int = slicing.SLICE_ROWS
    most_pairs: int = aggregates.MOST_PAIRS
    batch_rows: int = batches.BATCH_ROWS
    missing: bool = True
    fewest_for_shortcuts: int = 2


cuts = st.sampled_from([Cuts(), Cuts(1, fewest_for_shortcuts=5_000), Cuts(1, 40, 25), Cuts(missing=False)])


def results(program, facts, names, engine, missing=True):
    """The rows of each table, in the order that they came."""
    tables = {}
    for batch in evaluate_batches(program, facts, names, engine, missing=missing):
        tables.setdefault(batch.table, []).extend(batch.frame.iter_rows(named=True))
    return tables


def assert_agreement(program, facts, cut=Cuts(), names=None):  # noqa: B008
    """Returns the results."""
    names = names or list(program.determinations)
    expected = results(program, facts, names, "rete", cut.missing)
    with (
        patch.object(slicing, "SLICE_ROWS", cut.slice_rows),
        patch.object(aggregates, "MOST_PAIRS", cut.most_pairs),
        patch.object(batches, "BATCH_ROWS", cut.batch_rows),
        patch.object(aggregates, "FEWEST_SHARING", cut.fewest_for_shortcuts),
        patch.object(index, "FEWEST_STEPPED", cut.fewest_for_shortcuts),
        patch.object(ranges, "SHORT", cut.fewest_for_shortcuts),
    ):
        got = results(program, facts, names, "columnar", cut.missing)
    assert {table: len(rows) for table, rows in got.items()} == {table: len(rows) for table, rows in expected.items()}
    for table, rows in expected.items():
        for rete, columnar in zip(rows, got[table], strict=True):
            if rete != columnar:
                assert rete.keys() == columnar.keys()
                differing = {it: (rete[it], columnar[it]) for it in rete if not _near(rete[it], columnar[it])}
                keys = [str(rete[key]) for key in program.tables[table].key_names]
                assert not differing, f"rete and columnar differ at {table} {keys}: {differing}"
    return got


def _near(first, second):
    numbers = isinstance(first, Decimal) and isinstance(second, Decimal)
    return abs(first - second) <= NEAR if numbers else first == second
