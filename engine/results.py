"""What both evaluators return: frames of results, a table at a time."""

from __future__ import annotations

from dataclasses import dataclass

import polars as pl

from .cells import Status

STATUS = pl.Enum([status.value for status in Status])
MISSING_JOINER = ","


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
