"""Two runs over the same facts, compared row by row in bounded memory: what an amendment or an edit does."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

import polars as pl

from tariff_yaml.model.program import Determination, Table
from tariff_yaml.model.units import DOLLARS
from tariff_yaml.model.values import Kind

from ..evaluators.results import status_column
from ..facts.store.tables import NUMBER
from ..model.cells import Cell, Row, Status
from ..runs.columns import exact_sum, rounded, rule_or_status, sum_parts
from ..runs.grouping import Grouping
from ..runs.rows import amount_of, is_unsettled
from ..runs.run import Run, Stage
from .alignment import AMOUNT, Rows, Shape, rows_of, side_by_side, side_cell, side_columns

BEFORE, AFTER, _CHANGED = ":before", ":after", ":changed"
ABSENT = "absent"
"""Stands for the rule on a side that has no such row or determination."""


class Change(NamedTuple):
    """A side is None where it has no such row. `amount` is how much a number rose, if that is known."""

    row: Row
    before: Cell | None
    after: Cell | None
    amount: Fraction | None


@dataclass(eq=False)
class Changes:
    """One determination. A side is None where the rules lack it. One whose keys or type differ is two of these.

    compared: the rows to which it applies on either side.
    moves: how many of the changes went from which rule to which, a status or ABSENT standing in where none decided.
    rerouted: the rows that keep their value but get it from another rule.
    examples: the largest changes, then the first in key order.
    """

    table: Table
    before: Determination | None
    after: Determination | None
    compared: int = 0
    rerouted: int = 0
    moves: Counter[tuple[str, str]] = field(default_factory=Counter)
    examples: list[Change] = field(default_factory=list)

    @property
    def latest(self) -> Determination:
        found = self.after or self.before
        assert found is not None
        return found

    @property
    def name(self) -> str:
        return self.latest.name

    @property
    def changed(self) -> int:
        return self.moves.total()

    def ranked_moves(self) -> list[tuple[tuple[str, str], int]]:
        return sorted(self.moves.items(), key=lambda move: (-move[1], move[0]))


@dataclass(frozen=True)
class Dollars:
    """Both sums leave out the `unsettled` rows, which are unknown, in conflict or in error on either side."""

    before: Fraction = Fraction(0)
    after: Fraction = Fraction(0)
    unsettled: int = 0
    counted: int = 0

    @property
    def change(self) -> Fraction:
        # Adding up stored quotients can leave a residue far below the places that are reported.
        return round(self.after - self.before, 9)

    def __add__(self, other: Dollars) -> Dollars:
        return Dollars(*(getattr(self, part) + getattr(other, part) for part in vars(self)))

    def __neg__(self) -> Dollars:
        return replace(self, before=-self.before, after=-self.after)


class GroupDollars(NamedTuple):
    """The dollars of one party. Where it has both credits and charges, `total` is the credits less the charges."""

    group: str | None
    total: Dollars
    parts: Mapping[str, Dollars]
    kind: str


class Diff:
    """Its counts, examples and dollars are empty until `gather` is called."""

    def __init__(self, before: Run, after: Run, title: str, most_examples: int = 100) -> None:
        self.before, self.after, self.title = before, after, title
        self.determinations = list(_paired(before, after))
        self.key = Grouping(after.program, after.facts).key or Grouping(before.program, before.facts).key
        self._groupings = [Grouping(run.program, run.facts, self.key) for run in (before, after)]
        self._dollars: dict[str | None, dict[str, Dollars]] = {}
        self._charges = {it.name for it in self.determinations if it.latest.charge}
        self._most_examples = most_examples

    def gather(self, stage: Stage | None = None) -> None:
        for changes, frame in self._frames(stage):
            _count(changes, frame)
            self._keep_examples(changes, frame.filter(_CHANGED))
            if any(found and found.total and found.type.unit == DOLLARS for found in (changes.before, changes.after)):
                self._add_up(changes, frame)

    def changed_rows(self, stage: Stage | None = None) -> Iterator[tuple[Changes, pl.DataFrame]]:
        """Every change. This evaluates both sides, whether or not they have been gathered.

        A frame has the keys; a Batch's columns under the names BEFORE and AFTER, with a null status where that side has
        no such row; and AMOUNT, by which a number rose. AMOUNT is null unless both sides are settled.
        """
        for changes, frame in self._frames(stage):
            if not (changed := frame.filter(_CHANGED)).is_empty():
                yield changes, changed

    @property
    def compared(self) -> list[Changes]:
        return [changes for changes in self.determinations if changes.compared]

    @property
    def changes(self) -> list[Changes]:
        return [changes for changes in self.determinations if changes.changed]

    @property
    def all_dollars(self) -> dict[str, Dollars]:
        """The sums over all parties, under their headings. One party's charge does not offset another's credit."""
        sums: dict[bool, Dollars] = {}
        for name, part in (it for parts in self._dollars.values() for it in parts.items()):
            sums[name in self._charges] = sums.get(name in self._charges, Dollars()) + part
        if True not in sums:
            return {"All together": sums[False]} if sums else {}
        return {("All credits", "All charges")[charge]: part for charge, part in sorted(sums.items())}

    @property
    def dollars(self) -> list[GroupDollars]:
        """The groups whose dollars change or may change, largest first."""
        groups = []
        for group, parts in self._dollars.items():
            credits = {name: part for name, part in parts.items() if name not in self._charges}
            charges = {name: part for name, part in parts.items() if name in self._charges}
            sides = {"": credits, "charges": charges}
            if credits and charges and group is not None:
                sides = {"credits less charges": credits | {name: -part for name, part in charges.items()}}
            for kind, side in sides.items():
                if moved := {name: part for name, part in side.items() if part.change or part.unsettled}:
                    largest_first = dict(sorted(moved.items(), key=lambda item: (-abs(item[1].change), item[0])))
                    groups.append(GroupDollars(group, sum(side.values(), Dollars()), largest_first, kind))
        return sorted(groups, key=lambda it: (-abs(it.total.change), it.group is None, it.group or ""))

    def _frames(self, stage: Stage | None) -> Iterator[tuple[Changes, pl.DataFrame]]:
        """Each determination's rows, a stretch at a time."""

        def rows(run: Run, side: str, doing: str) -> Iterator[Rows]:
            yield from rows_of(run, side, stage(doing) if stage else None)

        sides = rows(self.before, BEFORE, "Evaluating before"), rows(self.after, AFTER, "Evaluating after")
        for shape, frame in side_by_side(*sides):
            for changes in self.determinations:
                if Shape.of(changes.table) == shape:
                    columns = side_columns(frame, changes.before, BEFORE) + side_columns(frame, changes.after, AFTER)
                    yield changes, _judged(frame.select(*shape.keys, *columns), changes)

    def _keep_examples(self, changes: Changes, changed: pl.DataFrame) -> None:
        keys = changes.table.key_names
        order = [pl.col(AMOUNT).abs().fill_null(-1), *keys]
        largest = changed.top_k(self._most_examples, by=order, reverse=[False, *[True] * len(keys)])
        for row in largest.iter_rows(named=True):
            old, new = side_cell(row, changes.before, BEFORE), side_cell(row, changes.after, AFTER)
            amount = None if row[AMOUNT] is None else amount_of(row[AMOUNT], changes.latest.type)
            changes.examples.append(Change(tuple(row[key] for key in keys), old, new, amount))
        changes.examples.sort(key=lambda it: (it.amount is None, -abs(it.amount or 0), it.row))
        del changes.examples[self._most_examples :]

    def _add_up(self, changes: Changes, frame: pl.DataFrame) -> None:
        found, grouping, settled = changes.latest, self._groupings[changes.after is not None], ~_either_unsettled()
        group = grouping.of(found.table, frame).alias(":group")
        if party := grouping.other_party(found.table):
            group = (f"{party} " + frame[party].cast(pl.String)).alias(":group")
        sums = frame.group_by(group).agg(
            *(sum_parts(pl.when(settled).then(_amount_or_nothing(side))).alias(side) for side in (BEFORE, AFTER)),
            (~settled).sum().alias(":unsettled"),
            settled.sum().alias(":counted"),
        )
        for name, old, new, unsettled, counted in sums.iter_rows():
            parts, scale = self._dollars.setdefault(name, {}), found.type.unit.scale
            more = Dollars(exact_sum(old) * scale, exact_sum(new) * scale, unsettled, counted)
            parts[found.name] = parts.get(found.name, Dollars()) + more


def _paired(before: Run, after: Run) -> Iterator[Changes]:
    def likeness(run: Run, found: Determination) -> object:
        return Shape.of(run.program.tables[found.table]), found.type.kind, found.type.unit, found.type.unit.scale

    for name in dict.fromkeys((*after.names, *before.names)):
        old, new = (run.program.determinations[name] if name in run.names else None for run in (before, after))
        if old and new and likeness(before, old) == likeness(after, new):
            yield Changes(after.program.tables[new.table], old, new)
            continue
        if old:
            yield Changes(before.program.tables[old.table], old, None)
        if new:
            yield Changes(after.program.tables[new.table], None, new)


def _judged(frame: pl.DataFrame, changes: Changes) -> pl.DataFrame:
    is_number = changes.latest.type.kind is Kind.NUMBER
    changed = _compared_status(BEFORE) != _compared_status(AFTER)
    if changes.before and changes.after:
        values = [rounded(pl.col(side)) if is_number else pl.col(side) for side in (BEFORE, AFTER)]
        changed |= values[0].ne_missing(values[1])
    amount = pl.lit(None, NUMBER)
    if is_number:
        # A total that appears has risen from nothing. A price that appears has not risen at all.
        term = _amount_or_nothing if changes.latest.total else lambda side: pl.col(side).cast(NUMBER)
        amount = pl.when(~_either_unsettled()).then(term(AFTER) - term(BEFORE))
    return frame.with_columns(changed.alias(_CHANGED), amount.alias(AMOUNT))


def _count(changes: Changes, frame: pl.DataFrame) -> None:
    kinds = frame.group_by(_CHANGED, *(pl.col(f"^{side}:(status|rule)$") for side in (BEFORE, AFTER))).len()
    sides = (rule_or_status(side).fill_null(ABSENT).alias(side) for side in (BEFORE, AFTER))
    for changed, old, new, count in kinds.select(_CHANGED, *sides, "len").iter_rows():
        if changed:
            changes.moves[old, new] += count
        elif {old, new} <= {ABSENT, Status.NOT_APPLICABLE}:
            continue
        elif old != new:
            changes.rerouted += count
        changes.compared += count


def _compared_status(side: str) -> pl.Expr:
    """The status, where being given is no change from being determined, nor being absent from not applying."""
    status = pl.col(status_column(side)).fill_null(Status.NOT_APPLICABLE.value)
    return status.replace(Status.GIVEN.value, Status.DETERMINED.value)


def _either_unsettled() -> pl.Expr:
    return (is_unsettled(status_column(BEFORE)) | is_unsettled(status_column(AFTER))).fill_null(False)


def _amount_or_nothing(side: str) -> pl.Expr:
    """A row that is not applicable, or is not there, comes to nothing. Only use it where the side is settled."""
    return pl.col(side).cast(NUMBER).fill_null(pl.lit(0, NUMBER))
