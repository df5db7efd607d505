"""Forward chaining: the facts are asserted, a determination fires once all that it reads is there, and its results are
asserted in turn.

A fact on the agenda stands for a whole column: the listed cells of a fact, the rows of a table, or the results of a
determination. Conditions and amounts are worked out exactly, here.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from graphlib import TopologicalSorter

from tariff_yaml.model.expressions import Aggregate, Lookup, walk
from tariff_yaml.model.program import Determination, Program

from ..rowwise.evaluator import RowEvaluator
from .agenda import Agenda, Rules
from .network import agenda_for

LISTING = "which rows are listed"
_ROWS_OF = "rows of "


def listed_cells(table: str, name: str) -> str:
    return f"{table}.{name}"


class ReteEvaluator(RowEvaluator):
    def chain(self, names: Iterable[str]) -> Agenda:
        """Work out these determinations for every row, after all that they use."""
        rules = rules_for(self.program, self.program.needed_for(names))
        agenda = agenda_for(rules)
        for name in sorted({name for inputs in rules.values() for name in inputs} - rules.keys()):
            agenda.assert_fact(name)
        self.run(agenda, asserting_all=True)
        return agenda

    def run(self, agenda: Agenda, asserting_all: bool = False) -> None:
        for rule in agenda.activations():
            found = self.program.determinations.get(rule)
            changed = self.fire(found) if found else self.find_rows(rule.removeprefix(_ROWS_OF))
            if changed or asserting_all:
                agenda.assert_fact(rule)

    def fire(self, determination: Determination) -> bool:
        """Whether any result changed."""
        for row in sorted(self.rows.of(determination.table)):
            self.cell(determination.table, determination.name, row)
        return True

    def find_rows(self, table: str) -> bool:
        """Whether the rows changed."""
        return bool(self.rows.of(table))


def rules_for(program: Program, determinations: Collection[Determination]) -> Rules:
    """A rule for each determination and one for the rows of each table that they reach, each after what it reads."""

    def column(table: str, name: str) -> str:
        return name if name in program.determinations else listed_cells(table, name)

    def add_rows(name: str) -> str:
        if (rule := _ROWS_OF + name) not in rules:
            table, rules[rule] = program.tables[name], {LISTING}
            parts = [part for it in table.combinations for part in it.tables]
            rules[rule] |= set(map(add_rows, [table.points_of.table] if table.points_of else parts))
            rules[rule] |= {column(it.condition_table or "", it.condition) for it in table.combinations if it.condition}
        return rule

    rules: dict[str, set[str]] = {}
    waiting = list(determinations)
    while waiting:
        if (found := waiting.pop()).name in rules:
            continue
        nodes = (node for rule in found.rules for formula in (*rule.conditions, rule.then) for node in walk(formula))
        tables = {found.table, *(node.table for node in nodes if isinstance(node, Lookup | Aggregate))}
        rules[found.name] = {listed_cells(found.table, found.name), *(column(*it) for it in found.reads)}
        rules[found.name] |= set(map(add_rows, tables))
        if not waiting:  # The rows of a table may wait on a determination that no formula names.
            inputs = {name for names in rules.values() for name in names} - rules.keys()
            waiting = [program.determinations[name] for name in inputs & program.determinations.keys()]
    order = TopologicalSorter({rule: sorted(inputs) for rule, inputs in sorted(rules.items())}).static_order()
    return {rule: rules[rule] for rule in order if rule in rules}
