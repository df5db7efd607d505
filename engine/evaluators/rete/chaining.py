"""Forward chaining: the facts are asserted, a determination fires once all that it reads is there, and its results are
asserted in turn.

A fact on the agenda stands for a whole column: the listed cells of a fact, the rows of a table, or the results of a
determination. Conditions and amounts are worked out exactly, here.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from graphlib import TopologicalSorter

import polars as pl

from tariff_yaml.model.expressions import Aggregate, Lookup
from tariff_yaml.model.program import Determination, Program

from ...facts.store.tables import Facts, key_dtype
from ..results import Batch, result_columns
from ..rowwise.evaluator import RowEvaluator
from ..rowwise.listing import Listing
from .agenda import Agenda, Rules
from .network import agenda_for

LISTING = "which rows are listed"
_ROWS_OF = "rows of "


def listed_cells(table: str, name: str) -> str:
    return f"{table}.{name}"


class ReteEvaluator(RowEvaluator):
    def chain(self, names: Iterable[str]) -> Agenda:
        """Work out these determinations for every row, after all that they use."""
        rules = rules_for(self.program, names)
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


def evaluate(program: Program, facts: Facts, names: Sequence[str], missing: bool) -> Iterator[Batch]:
    """The named determinations for every row, in the form that both evaluators share."""
    evaluator = ReteEvaluator(program, Listing(program, facts))
    evaluator.chain(names)
    for table in program.tables.values():
        wanted = [program.determinations[name] for name in names if program.determinations[name].table == table.name]
        rows = sorted(evaluator.rows.of(table.name)) if wanted else []
        if not rows:
            continue
        columns = [
            pl.Series(key.name, [int(it) if isinstance(it, Fraction) else it for it in values], key_dtype(key))
            for key, values in zip(table.keys, zip(*rows, strict=True), strict=True)
        ]
        for found in wanted:
            cells = [evaluator.cell(table.name, found.name, row) for row in rows]
            columns += result_columns(found, cells, missing)
        yield Batch(table.name, tuple(found.name for found in wanted), pl.DataFrame(columns))


def rules_for(program: Program, names: Iterable[str]) -> Rules:
    """A rule for each determination needed, and one for the rows of each table reached, each after what it reads."""

    def add_column(table: str, name: str) -> str:
        if name not in program.determinations:
            return listed_cells(table, name)
        if name not in rules:
            found = program.determinations[name]
            rules[name] = {listed_cells(found.table, name)}
            reached = {it.table for rule in found.rules for it in rule.nodes() if isinstance(it, Lookup | Aggregate)}
            rules[name] |= {add_column(*it) for it in found.reads}
            rules[name] |= {add_rows(it) for it in {found.table, *reached}}
        return name

    def add_rows(name: str) -> str:
        if (rule := _ROWS_OF + name) not in rules:
            table, rules[rule] = program.tables[name], {LISTING}
            parts = [part for it in table.combinations for part in it.tables]
            rules[rule] |= set(map(add_rows, [table.points_of.table] if table.points_of else parts))
            conditions = [(it.condition_table or "", it.condition) for it in table.combinations if it.condition]
            rules[rule] |= {add_column(*it) for it in conditions}
        return rule

    rules: dict[str, set[str]] = {}
    for found in program.needed_for(names):
        add_column(found.table, found.name)
    order = TopologicalSorter({rule: sorted(inputs) for rule, inputs in sorted(rules.items())}).static_order()
    return {rule: rules[rule] for rule in order if rule in rules}
