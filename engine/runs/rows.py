"""A few rows of a Batch, as cells, and their numbers to the places that are reported."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.model.values import Kind, Type

from ..evaluators.results import cell_in
from ..facts.store.tables import to_decimal
from ..model.cells import Cell, Row, Status
from ..model.formatting import RECORD_PLACES, show

UNSETTLED = (Status.UNKNOWN, Status.CONFLICT, Status.ERROR)


class Result(NamedTuple):
    name: str
    row: Row
    cell: Cell


def results_in(program: Program, name: str, frame: pl.DataFrame) -> list[Result]:
    found = program.determinations[name]
    keys = program.tables[found.table].key_names
    rows = frame.iter_rows(named=True)
    return [Result(name, tuple(row[key] for key in keys), reported_cell(row, found)) for row in rows]


def reported_cell(row: Mapping[str, Any], found: Determination) -> Cell:
    cell = cell_in(row, found)
    if found.type.kind is Kind.NUMBER and cell.value is not None:
        return cell._replace(value=amount_of(row[found.name], found.type))
    return cell


def amount_of(reported: Decimal | Fraction, type: Type) -> Fraction:
    """A Batch's number in base units, to the places that a record has. Beyond them lies the tail of a quotient."""
    return Fraction(to_decimal(Fraction(reported), RECORD_PLACES)) * type.unit.scale


def show_rounded(amount: Fraction, type: Type) -> str:
    """To two places, for reading. A figure that this would make zero keeps the places of a record."""
    reported = amount / type.unit.scale
    return show(Fraction(to_decimal(reported, 2)) * type.unit.scale or amount_of(reported, type), type)


def is_unsettled(status: str) -> pl.Expr:
    return pl.col(status).is_in([it.value for it in UNSETTLED])
