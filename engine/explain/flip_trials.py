"""One result worked out again and again, with one cell changed."""

from __future__ import annotations

from datetime import date, timedelta
from fractions import Fraction
from typing import Any

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.units import DAYS, HOURS

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.listing import Listing
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell, Row, Status
from .terms import COMPARISONS
from .tracing import Entry, Trace

_LONGEST_GAP = 36_500
_MANY_ANSWERS = 1_000


class Trials:
    """`steps` counts the work done. `gaps` gathers how far apart the times were in each comparison of two."""

    def __init__(self, trace: Trace) -> None:
        self.trace, self.steps = trace, 0
        self.gaps: set[timedelta] | None = None
        self._evaluator = _Evaluator(self, trace.listing)
        self._answers = dict(trace.cache.answers)
        self._unaffected: tuple[Entry, dict[Any, Any]] | None = None
        program = trace.program
        conditions = {it.condition for table in program.tables.values() for it in table.combinations if it.condition}
        behind = program.needed_for(conditions & program.determinations.keys())
        self._making_rows = conditions.union(*({name for _, name in found.reads} for found in behind))

    def result(self, entry: Entry, value: Any, afresh: bool = False) -> Cell:
        """Only what depends on the cell is worked out again, unless `afresh` and there is little else."""
        evaluator, root = self._evaluator, self.trace.root
        if not self.trace.exists(entry.table, entry.row) or (afresh and entry.name in self._making_rows):
            evaluator = _Evaluator(self, self.trace.listing.copy())
            keys = zip(evaluator.program.tables[entry.table].key_names, entry.row, strict=True)
            evaluator.listing.fetch(entry.table, keys, implied=False)
            evaluator.listing.add(entry.table, entry.row)
        elif afresh and len(self._answers) < _MANY_ANSWERS:
            evaluator.cache.answers = {}
        else:
            if self._unaffected is None or self._unaffected[0] != entry:
                stale = self.trace.dependents(entry)
                self._unaffected = entry, {it: answer for it, answer in self._answers.items() if it not in stale}
            evaluator.cache.answers = dict(self._unaffected[1])
        evaluator.changed = entry, Cell(value, Status.GIVEN)
        return evaluator.cell(root.table, root.name, root.row)


class _Evaluator(RowEvaluator):
    def __init__(self, trials: Trials, listing: Listing) -> None:
        super().__init__(listing.program, listing)
        self.trials = trials
        self.changed: tuple[Entry, Cell] | None = None

    def given(self, table: str, name: str, row: Row) -> Cell | None:
        if self.changed and self.changed[0] == (table, row, name):
            return self.changed[1]
        return super().given(table, name, row)

    def read(self, node: ex.Expression, at: At) -> Cell:
        self.trials.steps += 1
        if self.trials.gaps is not None and isinstance(node, ex.Apply) and node.op in COMPARISONS:
            left, right = (self.read(side, at).value for side in node.operands)
            unit = node.operands[0].type.unit
            if isinstance(left, date) and isinstance(right, date):
                self.trials.gaps.add(abs(left - right))
            elif isinstance(left, Fraction) and isinstance(right, Fraction) and unit in (HOURS, DAYS):
                days = min(abs(left - right) / (24 if unit == HOURS else 1), Fraction(_LONGEST_GAP))
                self.trials.gaps.add(timedelta(seconds=round(days * 86_400)))
        return super().read(node, at)
