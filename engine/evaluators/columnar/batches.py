"""A table's results, in the form that both evaluators share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from tariff_yaml.model.program import Determination

from ...model.cells import CONFLICT_JOINER, Status
from ..results import MISSING_JOINER, STATUS, Batch, missing_column, result_columns, rule_column, status_column
from .arrays.cells import CONFLICT, ERROR, NOT_APPLICABLE, OVERFLOW
from .arrays.integers import ZERO, Integers
from .arrays.masks import NOWHERE, Mask
from .arrays.positions import FIRST, counting, distinct, positions_of
from .exact import Exact
from .logic import Decision
from .storage import stored
from .tables import TableReader

BATCH_ROWS = 800_000

_BITS = 30


def batches(reader: TableReader, names: Sequence[str]) -> Iterator[Batch]:
    for first in range(0, reader.size, BATCH_ROWS):
        size = min(BATCH_ROWS, reader.size - first)
        rows = counting(size, first) if size < reader.size else None
        columns, exact = reader.key_frame(rows).to_dict(), None
        for name in names:
            determination, missing = reader.run.program.determinations[name], reader.run.missing
            decision = reader.decision(name) if rows is None else reader.decision(name).take(rows)
            own, unsure = _columns(determination, decision, size, missing, fleet=bool(reader.partition.part))
            if not unsure.nowhere:
                places, exact = positions_of(unsure, size), exact or Exact(reader.partition)
                cells = exact.cells(determination, reader.key_frame(places + first))
                for column in result_columns(determination, cells, missing):
                    own[column.name] = _patched(own[column.name], unsure, column)
            columns |= own
        yield Batch(reader.table.name, tuple(names), pl.DataFrame(columns))


def _patched(column: pl.Series, rows: Mask, patch: pl.Series) -> pl.Series:
    bits = rows.series(len(column))
    return patch.cast(column.dtype)[(bits.cum_sum().cast(pl.Int64) - 1).clip(0)].zip_with(bits, column)


def _columns(
    determination: Determination, decision: Decision, size: int, missing: bool, fleet: bool
) -> tuple[dict[str, pl.Series], Mask]:
    """One determination's columns of a batch, and the rows that must be worked out again with fractions."""
    name, cells, lack = determination.name, decision.cells, decision.cells.lack
    values, unsure = stored(cells.values, cells.filled, determination.type, size, fleet)
    statuses = {
        Status.GIVEN.value: decision.given,
        Status.UNKNOWN.value: lack.unknowns().rows,
        Status.NOT_APPLICABLE.value: lack[NOT_APPLICABLE],
        Status.CONFLICT.value: lack[CONFLICT],
        Status.ERROR.value: lack[ERROR],
    }
    columns = {
        name: values,
        status_column(name): _one_of(statuses, Status.DETERMINED.value, STATUS, size),
        rule_column(name): _rules(decision, size),
    }
    if missing:
        columns[missing_column(name)] = _all_of(dict(sorted(lack.unknowns().reasons.items())), MISSING_JOINER, size)
    return columns, unsure | lack[OVERFLOW]


def _rules(decision: Decision, size: int) -> pl.Series:
    first, earlier = {}, NOWHERE
    for rule, rows in decision.firm.items():
        first[rule] = (rows & decision.credited) - earlier
        earlier |= rows
    if decision.clashing.nowhere:
        return _one_of(first, None, pl.Categorical(), size)
    named = {rule: first[rule] | (rows & decision.clashing) for rule, rows in decision.firm.items()}
    return _all_of(named, CONFLICT_JOINER, size)


def _one_of(labels: Mapping[str, Mask], otherwise: str | None, dtype: pl.DataType, size: int) -> pl.Series:
    """The label of each row, where no row has two."""
    present = {label: rows for label, rows in labels.items() if not rows.nowhere}
    names, codes = pl.Series([otherwise, *present], dtype=dtype), FIRST
    for code, rows in enumerate(present.values(), 1):
        if isinstance(rows.bits, bool):
            return names.new_from_index(code, size)
        codes = counting(1, code).zip_with(rows.bits, codes)
    return names[codes] if present else names.new_from_index(0, size)


def _all_of(labels: Mapping[str, Mask], joiner: str, size: int) -> pl.Series:
    """All the labels of each row, joined. Each combination that occurs is spelt out once."""
    varying = [label for label, rows in labels.items() if not isinstance(rows.bits, bool)]
    combinations = [{label for label, rows in labels.items() if rows.everywhere}]
    codes = FIRST.new_from_index(0, size)
    for start in range(0, len(varying), _BITS):
        some, packed = varying[start : start + _BITS], Integers(codes) if start else ZERO
        for label in reversed(some):
            packed = packed + packed + Integers.ones(labels[label])
        found, codes = distinct(packed.series(size))
        combinations = [
            combinations[number >> len(some)] | {label for bit, label in enumerate(some) if number >> bit & 1}
            for number in found
        ]
    spelt = [joiner.join(label for label in labels if label in combination) or None for combination in combinations]
    return pl.Series(spelt, dtype=pl.Categorical())[codes]
