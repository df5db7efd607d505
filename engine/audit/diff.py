"""What an amendment or an edit does to a set of facts, gathered in bounded memory."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.program import Determination, Table
from tariff_yaml.model.units import DOLLARS

from ..evaluators.results import status_column
from ..model.cells import Cell, Row, Status
from ..runs.columns import exact_sum, rule_or_status, sum_parts
from ..runs.grouping import Grouping
from ..runs.rows import amount_of, reported_cell
from ..runs.run import Run
from .comparison import AFTER, AMOUNT, BEFORE, CHANGED, Pair, amount_or_nothing, compare, either_unsettled, pairs_of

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
    """One determination. A side is None where the rules lack it.

    compared: the rows to which it applies on either side.
    moves: how many of the changes went from which rule to which, a status or ABSENT standing in where none decided.
    rerouted: the rows that keep their value but get it from another rule.
    examples: the largest changes, then the first in key order.
    """

    name: str
    table: Table
    before: Determination | None
    after: Determination | None
    compared: int = 0
    rerouted: int = 0
    moves: Counter[tuple[str, str]] = field(default_factory=Counter)
    examples: list[Change] = field(default_factory=list)

    @property
    def changed(self) -> int:
        return self.moves.total()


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
        self.pairs = pairs_of(before, after)
        self.key = Grouping(after.program, after.facts).key or Grouping(before.program, before.facts).key
        self._groupings = [Grouping(run.program, run.facts, self.key) for run in (before, after)]
        self._changes = {pair: Changes(pair.latest.name, pair.table, pair.before, pair.after) for pair in self.pairs}
        self._dollars: dict[str | None, dict[str, Dollars]] = {}
        self._charges = {pair.latest.name for pair in self.pairs if pair.latest.charge}
        self._most_examples = most_examples

    def gather(self, stage: Callable[[str], Callable[[int, int], None]] | None = None) -> None:
        for pair, frame in compare(self.before, self.after, self.pairs, stage):
            self._count(self._changes[pair], frame)
            self._keep_examples(pair, frame.filter(CHANGED))
            if any(found and found.total and found.type.unit == DOLLARS for found in (pair.before, pair.after)):
                self._add_up(pair, frame)

    def changed_rows(
        self, stage: Callable[[str], Callable[[int, int], None]] | None = None
    ) -> Iterator[tuple[Pair, pl.DataFrame]]:
        """Every change, as `compare` gives it. This evaluates both sides, whether or not they have been gathered."""
        for pair, frame in compare(self.before, self.after, self.pairs, stage):
            if not (changed := frame.filter(CHANGED)).is_empty():
                yield pair, changed

    @property
    def compared(self) -> list[Changes]:
        return [changes for changes in self._changes.values() if changes.compared]

    @property
    def changes(self) -> list[Changes]:
        return [changes for changes in self._changes.values() if changes.changed]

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

    def _count(self, changes: Changes, frame: pl.DataFrame) -> None:
        kinds = frame.group_by(CHANGED, *(pl.col(f"^{side}:(status|rule)$") for side in (BEFORE, AFTER))).len()
        sides = (rule_or_status(side).fill_null(ABSENT).alias(side) for side in (BEFORE, AFTER))
        for changed, old, new, count in kinds.select(CHANGED, *sides, "len").iter_rows():
            if changed:
                changes.moves[old, new] += count
            elif {old, new} <= {ABSENT, Status.NOT_APPLICABLE}:
                continue
            elif old != new:
                changes.rerouted += count
            changes.compared += count

    def _keep_examples(self, pair: Pair, changed: pl.DataFrame) -> None:
        keys, changes = pair.table.key_names, self._changes[pair]
        order = [pl.col(AMOUNT).abs().fill_null(-1), *keys]
        largest = changed.top_k(self._most_examples, by=order, reverse=[False, *[True] * len(keys)])
        changes.examples += [_change(pair, row) for row in largest.iter_rows(named=True)]
        changes.examples.sort(key=lambda it: (it.amount is None, -abs(it.amount or 0), it.row))
        del changes.examples[self._most_examples :]

    def _add_up(self, pair: Pair, frame: pl.DataFrame) -> None:
        found, settled = pair.latest, ~either_unsettled()
        group = self._groupings[pair.after is not None].of(found.table, frame).alias(":group")
        if party := self._groupings[pair.after is not None].other_party(found.table):
            group = (f"{party} " + frame[party].cast(pl.String)).alias(":group")
        sums = frame.group_by(group).agg(
            *(sum_parts(pl.when(settled).then(amount_or_nothing(side))).alias(side) for side in (BEFORE, AFTER)),
            (~settled).sum().alias(":unsettled"),
            settled.sum().alias(":counted"),
        )
        for name, old, new, unsettled, counted in sums.iter_rows():
            parts, scale = self._dollars.setdefault(name, {}), found.type.unit.scale
            more = Dollars(exact_sum(old) * scale, exact_sum(new) * scale, unsettled, counted)
            parts[found.name] = parts.get(found.name, Dollars()) + more


def _change(pair: Pair, row: Mapping[str, Any]) -> Change:
    old, new = (
        reported_cell(row, replace(found, name=side)) if found and row[status_column(side)] else None
        for side, found in ((BEFORE, pair.before), (AFTER, pair.after))
    )
    amount = None if row[AMOUNT] is None else amount_of(row[AMOUNT], pair.latest.type)
    return Change(tuple(row[key] for key in pair.table.key_names), old, new, amount)
