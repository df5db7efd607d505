"""Cutting a day that breaks a law down to a case."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.program import Program

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At
from ..explain.builder import explain
from ..explain.steps import Step
from ..explain.tracing import Entry, Trace
from ..model.cells import YES, Cell, Row
from ..model.formatting import listed, show_row
from ..suite.small_facts import SmallFacts, evaluator_of, shrink
from ..suite.writing import case_text
from .days import Day
from .drawing import Plan, possible_dates
from .judging import outcome_of

_ROWS_SHOWN = 2


@dataclass(frozen=True)
class Breach:
    """A small set of facts that breaks a law.

    recipe, events: where the day came from, and the events that it needs. No recipe means that it was drawn at random.
    where: the row at which the law is broken, and `why` the explanation there.
    case: the facts as a case, which fails until the law holds.
    """

    recipe: str
    events: tuple[str, ...]
    where: str
    why: Step
    case: str


class _Counting(RowEvaluator):
    """Counts the expressions that it reads. Unlike seconds, that measure of work is the same on every machine."""

    reads = 0

    def read(self, node: Expression, at: At) -> Cell:
        self.reads += 1
        return super().read(node, at)


class Shrinker:
    """Drops events, then cells that the law did not read, and then further cells for as long as `reads` last."""

    def __init__(self, program: Program, law: str, checks: Collection[str], reads: int) -> None:
        self.program, self.law, self.checks, self.reads = program, law, checks, reads
        self.table = program.determinations[law].table

    def breach(self, day: Day, plan: Plan | None) -> Breach | None:
        """None if the day keeps the law when it is evaluated alone."""
        program, facts = self.program, day.small_facts()
        evaluator = evaluator_of(program, facts)
        rows = sorted(evaluator.rows.of(self.table))
        if (row := next((it for it in rows if self._broken(evaluator, it)), None)) is None:
            return None
        if plan:
            plan, facts, row = self._simplest(plan, facts, row, rows.index(row))
        facts = self._cells_read(facts, row)
        facts, _ = shrink(facts, lambda fewer: self.reads > 0 and self._breaks(fewer, row), 200 * len(facts))
        events = tuple(event.name for event in plan.events) if plan else ()
        title = f"{self.law}{f', with {listed(events)}' if events else ''}".replace("_", " ")
        return Breach(
            plan.recipe.name if plan else "",
            events,
            show_row(program.tables[self.table], row),
            explain(evaluator_of(program, facts), self.law, row, _ROWS_SHOWN),
            case_text(program, title, facts, self.law, row, YES),
        )

    def _simplest(self, plan: Plan, facts: SmallFacts, row: Row, position: int) -> tuple[Plan, SmallFacts, Row]:
        """The day moved to the earliest date, and with fewer events, where it still breaks the law."""
        earliest = replace(plan, date=next(possible_dates(self.program, plan.recipe, plan.events)))
        if made := earliest.make(self.program):
            moved = made.small_facts()
            for same_row in sorted(evaluator_of(self.program, moved).rows.of(self.table))[position : position + 1]:
                if self._breaks(moved, same_row):
                    plan, facts, row = earliest, moved, same_row
        for event in plan.events if plan.events[1:] else ():
            fewer = replace(plan, events=tuple(other for other in plan.events if other is not event))
            if (made := fewer.make(self.program)) and self._breaks(without := made.small_facts(), row):
                plan, facts = fewer, without
        return plan, facts, row

    def _cells_read(self, facts: SmallFacts, row: Row) -> SmallFacts:
        """A reference decides which rows exist, which a trace does not note, so references stay too."""
        trace = Trace(evaluator_of(self.program, facts).listing, Entry(self.table, row, self.law))
        read = {Entry(self.table, row), *trace.entries()}
        needed = {it: value for it, value in facts.items() if it in read or it.name in self.program.key_names}
        return needed if self._breaks(needed, row) else facts

    def _breaks(self, facts: SmallFacts, row: Row) -> bool:
        """Whether the facts break the law at the row, and keep the checks."""
        evaluator = _Counting(self.program, evaluator_of(self.program, facts).listing)
        tables = {name: self.program.determinations[name].table for name in self.checks}
        checked = (evaluator.cell(table, name, it) for name, table in tables.items() for it in evaluator.rows.of(table))
        breaks = self._broken(evaluator, row) and all(cell.value is not False for cell in checked)
        self.reads -= evaluator.reads + len(facts)
        return breaks

    def _broken(self, evaluator: RowEvaluator, row: Row) -> bool:
        return evaluator.exists(self.table, row) and outcome_of(evaluator.cell(self.table, self.law, row)).breaks_law
