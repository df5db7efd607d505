"""What the laws and the checks come to on each generated day."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from enum import IntEnum

import polars as pl

from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Kind

from ..evaluators.evaluation import evaluate_batches
from ..evaluators.results import status_column
from ..model.cells import Cell, Status
from ..suite.small_facts import evaluator_of
from .days import MARK, Day, facts_of

_DAY = ":day"


class Outcome(IntEnum):
    """A day has the highest outcome of any of its rows. A conflict or an error breaks a law as a no does."""

    NOT_APPLICABLE = 0
    UNDECIDED = 1
    HOLDS = 2
    FAULT = 3
    FAILS = 4

    @property
    def breaks_law(self) -> bool:
        return self >= Outcome.FAULT


Outcomes = dict[str, Outcome]


def outcome_of(cell: Cell) -> Outcome:
    if cell.value is not None:
        return Outcome.HOLDS if cell.value else Outcome.FAILS
    settled = {Status.NOT_APPLICABLE: Outcome.NOT_APPLICABLE, Status.UNKNOWN: Outcome.UNDECIDED}
    return settled.get(cell.status, Outcome.FAULT)


def judge_alone(program: Program, day: Day, names: Collection[str]) -> Outcomes:
    evaluator = evaluator_of(program, day.small_facts())
    outcomes = {}
    for name in names:
        table = program.determinations[name].table
        cells = (evaluator.cell(table, name, row) for row in evaluator.rows.of(table))
        outcomes[name] = max(map(outcome_of, cells), default=Outcome.NOT_APPLICABLE)
    return outcomes


def judge_together(
    program: Program, days: Sequence[Day], apart: Collection[str], names: Sequence[str]
) -> list[Outcomes]:
    """On the columnar evaluator. A table whose rows cannot be told by day is judged a day at a time."""
    dates = {date.fromordinal(it): number for number, day in enumerate(days) for it in day.dates(program)}
    owners = {name: _owner(program, program.determinations[name].table, apart, dates) for name in names}
    together = [name for name in names if owners[name] is not None]
    alone = [name for name in names if name not in together]
    outcomes = [
        defaultdict(lambda: Outcome.NOT_APPLICABLE, judge_alone(program, day, alone) if alone else {}) for day in days
    ]
    for batch in evaluate_batches(program, facts_of(program, days, apart), together, missing=False):
        owner = owners[batch.names[0]]
        assert owner is not None
        highest = batch.frame.group_by(owner.alias(_DAY)).agg(_outcome(name).max() for name in batch.names)
        for number, *found in highest.drop_nulls(_DAY).iter_rows():
            for name, outcome in zip(batch.names, found, strict=True):
                outcomes[number][name] = max(outcomes[number][name], Outcome(outcome))
    return [{name: found[name] for name in names} for found in outcomes]


def _owner(program: Program, name: str, apart: Collection[str], dates: dict[date, int]) -> pl.Expr | None:
    """The number of the day that each row of a table belongs to."""
    table = program.tables[name]
    if marked := next((key for key in table.key_names if key in apart), None):
        return pl.col(marked).cast(pl.String).str.split(MARK).list.last().cast(pl.Int64, strict=False)
    times = (key for key in table.keys if key.type.kind is Kind.INSTANT or (key.period and key.type.kind is Kind.DATE))
    time = next(times, None)
    if time is None or not dates:
        return None
    column = pl.col(time.name)
    if time.type.kind is Kind.INSTANT:
        column = column.dt.convert_time_zone(program.calendar.zone.key).dt.date()
    return column.replace_strict(dates, default=None, return_dtype=pl.Int64)


def _outcome(name: str) -> pl.Expr:
    without_value = {status.value: int(outcome_of(Cell(None, status))) for status in Status}
    by_status = pl.col(status_column(name)).cast(pl.String).replace_strict(without_value, return_dtype=pl.Int32)
    holds, fails = int(Outcome.HOLDS), int(Outcome.FAILS)
    return pl.when(pl.col(name)).then(holds).when(~pl.col(name)).then(fails).otherwise(by_status).alias(name)
