"""Someone else's statement set beside our results."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind, Value

from ..evaluators.results import missing_column, rule_column, status_column
from ..facts.store.tables import LINE, NUMBER, SOURCE, Facts, dtype_of, from_stored, stored_per_base_unit, to_decimal
from ..model.cells import Cell, Row, Status
from ..runs.columns import rounded
from ..runs.rows import amount_of, is_unsettled
from ..runs.run import Progress, Run, hash_as_read
from .alignment import AMOUNT, Rows, Shape, column_or_null, rows_of, side_by_side, side_cell, side_columns

OURS, BILLED, KIND, PLACE = ":ours", ":billed", ":kind", ":place"
_SIZE, _MATTERS = ":size", ":matters"
_ROWS_AT_ONCE = 100_000


class Mismatch(StrEnum):
    DIFFERS = "differs"
    NOT_BILLED = "not_billed"
    NOT_OURS = "not_ours"
    UNSETTLED = "unsettled"


_KINDS = pl.Enum([kind.value for kind in Mismatch])


class Difference(NamedTuple):
    """
    ours: None where our facts have no such row. billed: None where the statement has none.
    amount: billed less ours, a row that one side lacks counting as nothing. None where ours is not settled.
    origin: where the statement gives it.
    """

    name: str
    row: Row
    kind: Mismatch
    ours: Cell | None
    billed: Value | None
    amount: Fraction | None
    origin: str


@dataclass
class Account:
    """One determination. `net` adds up the amounts of its differences, and `given` counts our values taken as given."""

    determination: Determination
    agreed: int = 0
    given: int = 0
    counts: Counter[Mismatch] = field(default_factory=Counter)
    net: Fraction = Fraction(0)
    frames: list[pl.DataFrame] = field(default_factory=list)


class Reconciliation:
    """It keeps every row that does not agree, since they are listed largest first; those that agree are only counted.

    `tolerances` are in the unit that each determination is shown in, and `tolerance` is how they were written.
    `beyond_tolerance` counts the listed rows, apart from those where one side has no row and the other nothing much.
    """

    def __init__(self, run: Run, billed: Facts, tolerance: str, tolerances: Mapping[str, Fraction]) -> None:
        self.run, self.statement, self.tolerance = run, billed.files[0], tolerance
        self._billed, self._tolerances = billed, tolerances
        self.accounts = {name: Account(run.program.determinations[name]) for name in run.names}
        self.beyond_tolerance = 0

    @cached_property
    def statement_hash(self) -> str:
        return hash_as_read(self._billed, self.statement)

    @property
    def agreed(self) -> int:
        return sum(account.agreed for account in self.accounts.values())

    @property
    def counts(self) -> Counter[Mismatch]:
        return sum((account.counts for account in self.accounts.values()), Counter[Mismatch]())

    def gather(self, progress: Progress) -> None:
        for shape, frame in side_by_side(map(self._billed_rows, self.run.tables), rows_of(self.run, OURS, progress)):
            for name in self.run.tables[shape.table]:
                self._add(self.accounts[name], shape, frame)

    def differences(self, limit: int, kind: Mismatch) -> list[Difference]:
        """Largest first. Those with no amount go by what was billed."""
        found: dict[int, Difference] = {}
        for stretch in self.stretches(limit, kind):
            for determination, frame in stretch:
                found |= {row[PLACE]: self._difference(determination, row) for row in frame.iter_rows(named=True)}
        return [found[place] for place in sorted(found)]

    def stretches(
        self, limit: int | None = None, kind: Mismatch | None = None
    ) -> Iterator[list[tuple[Determination, pl.DataFrame]]]:
        """For each stretch of the differences, largest first, each determination's rows in it.

        A frame has the keys, a Batch's columns under the name OURS, BILLED, AMOUNT, KIND, and PLACE in the list.
        """
        kept = [(it.determination, pl.concat(it.frames)) for it in self.accounts.values() if it.frames]
        if not kept:
            return
        sizes = (frame.select(_SIZE, KIND, whose=pl.lit(at)).with_row_index() for at, (_, frame) in enumerate(kept))
        order = pl.concat(sizes).filter(pl.col(KIND) == kind.value if kind else True)
        order = order.sort(_SIZE, descending=True, nulls_last=True, maintain_order=True).slice(0, limit)
        for stretch in order.with_row_index(PLACE).iter_slices(_ROWS_AT_ONCE):
            parts = ((kept[at], part) for (at,), part in stretch.partition_by("whose", as_dict=True).items())
            yield [(found, frame[part["index"]].with_columns(part[PLACE])) for (found, frame), part in parts]

    def origins(self, found: Determination, frame: pl.DataFrame) -> pl.Series:
        """Where the statement gives each row of one of those frames."""
        table = self._billed.tables[found.table]
        places = {at: table.origin({SOURCE: at, LINE: ""}, "") for at in range(len(table.sources))}
        return frame[SOURCE].replace_strict(places, default=None, return_dtype=pl.String) + frame[LINE].cast(pl.String)

    def _billed_rows(self, table: str) -> Rows:
        shape, rows = Shape.of(self.run.program.tables[table]), self._billed.tables[table].scan().collect()
        columns = []
        for name in self.run.tables[table]:
            columns.append(_as_shown(self.accounts[name].determination).alias(f">{name}"))
            for origin in (SOURCE, LINE):
                own = [origin + name] * (origin + name in rows.columns)
                columns.append(pl.coalesce(*own, origin).alias(f">{name}{origin}"))
        return shape, rows.select(*shape.keys, *columns).sort(shape.keys)

    def _add(self, account: Account, shape: Shape, aligned: pl.DataFrame) -> None:
        found = account.determination
        theirs = {BILLED: ("", dtype_of(found.type)), SOURCE: (SOURCE, pl.UInt32()), LINE: (LINE, pl.UInt32())}
        frame = aligned.select(
            *shape.keys,
            *side_columns(aligned, found, OURS),
            *(column_or_null(aligned, f">{found.name}{end}", dtype).alias(it) for it, (end, dtype) in theirs.items()),
        )
        frame = _judged(frame, found, self._tolerances.get(found.name, Fraction(0)))
        billed = frame.filter(pl.col(BILLED).is_not_null())
        account.agreed += billed[KIND].null_count()
        account.given += int((billed[status_column(OURS)] == Status.GIVEN.value).sum())
        if (frame := frame.drop_nulls(KIND)).is_empty():
            return
        account.counts.update({Mismatch(kind): count for kind, count in frame[KIND].value_counts().iter_rows()})
        account.net += amount_of(Fraction(frame[AMOUNT].sum()), found.type)
        self.beyond_tolerance += int(frame[_MATTERS].sum())
        account.frames.append(frame.cast(dict.fromkeys((rule_column(OURS), missing_column(OURS)), pl.Categorical)))

    def _difference(self, found: Determination, row: Mapping[str, Any]) -> Difference:
        read = amount_of if found.type.kind is Kind.NUMBER else from_stored
        billed = None if row[BILLED] is None else read(row[BILLED], found.type)
        return Difference(
            found.name,
            tuple(row[key] for key in self.run.program.tables[found.table].key_names),
            Mismatch(row[KIND]),
            side_cell(row, found, OURS),
            billed,
            None if row[AMOUNT] is None else amount_of(row[AMOUNT], found.type),
            "" if billed is None else self._billed.tables[found.table].origin(row, ""),
        )


def _as_shown(found: Determination) -> pl.Expr:
    """A column of a FactTable in the unit that a Batch has it in."""
    factor = 1 / (stored_per_base_unit(found.type) * found.type.unit.scale)
    if factor == 1:
        return pl.col(found.name)
    return (pl.col(found.name) * factor.numerator / factor.denominator).cast(NUMBER)


def _judged(frame: pl.DataFrame, found: Determination, tolerance: Fraction) -> pl.DataFrame:
    """KIND is null where there is nothing to list."""
    ours, billed, status = pl.col(OURS), pl.col(BILLED), status_column(OURS)
    unsettled = is_unsettled(status).fill_null(False)
    amount = size = pl.lit(None, NUMBER)
    apart = ours.ne_missing(billed)
    if found.type.kind is Kind.NUMBER:
        nothing = pl.lit(0, NUMBER)
        amount = pl.when(~unsettled).then(rounded(billed.fill_null(nothing) - ours.fill_null(nothing)).cast(NUMBER))
        size = pl.coalesce(amount, billed).abs()
        apart = amount.abs() > pl.lit(to_decimal(tolerance), NUMBER)
    kind = (
        pl.when(unsettled)
        .then(pl.lit(Mismatch.UNSETTLED.value))
        .when(billed.is_null())
        .then(pl.when(ours.is_not_null()).then(pl.lit(Mismatch.NOT_BILLED.value)))
        .when(pl.col(status).is_null())
        .then(pl.lit(Mismatch.NOT_OURS.value))
        .when(apart)
        .then(pl.lit(Mismatch.DIFFERS.value))
    )
    columns = {AMOUNT: amount, _SIZE: size, KIND: kind.cast(_KINDS), _MATTERS: unsettled | apart}
    return frame.with_columns(**columns)
