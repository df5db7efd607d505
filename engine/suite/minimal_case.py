"""A real result as a case, with only the rows and cells that matter."""

from __future__ import annotations

from typing import NamedTuple

from tariff_yaml.model.values import Value
from tariff_yaml.problems import refusal

from ..explain.builder import answer
from ..explain.small_facts import Entry, SmallFacts, evaluator_of, shrink
from ..explain.tracing import Trace
from ..model.cells import Cell
from ..model.formatting import show_row
from .writing import case_text, run_case_text

_CELLS_RUN = 20_000


class MinimalCase(NamedTuple):
    """`minimal` is false if it was too large to try without each of its cells."""

    text: str
    rows: int
    minimal: bool


def minimal_case(trace: Trace) -> MinimalCase:
    program, root = trace.program, trace.root
    steps = {it: cell for it, cell in trace.cache.answers.items() if it[0] == "cell"}

    def reproduces(small_facts: SmallFacts) -> bool:
        """Whether the result stands for its old reasons: a step may drop out, but keeps its rule and answer."""
        evaluator = evaluator_of(program, small_facts)
        if (
            not evaluator.exists(root.table, root.row)
            or evaluator.cell(root.table, root.name, root.row) != trace.result
        ):
            return False
        shared = ((cell, steps[it]) for it, cell in evaluator.cache.answers.items() if it in steps)
        return all(not cell.settled or _reason(cell) == _reason(real) for cell, real in shared)

    small_facts = _everything_read(trace)
    # A run costs as much as its cells or its steps, whichever are more.
    small_facts, minimal = shrink(
        small_facts, reproduces, _CELLS_RUN * len(small_facts) // max(len(small_facts), len(steps))
    )
    determination = program.determinations[root.name]
    title = f"{show_row(program.tables[root.table], root.row)}: {answer(determination, trace.result)}"
    text = case_text(program, title, small_facts, root.name, root.row, trace.result)
    if not run_case_text(program, text).passed:
        raise refusal("the rows that this result reads do not give it again on their own", hint="Nothing was written.")
    return MinimalCase(text, len({entry[:2] for entry in small_facts}), minimal)


def _reason(cell: Cell) -> tuple[str | None, bool]:
    return cell.rule, cell.value is True


def _everything_read(trace: Trace) -> SmallFacts:
    small_facts: dict[Entry, Value | None] = {}
    for table, row, name in [trace.root._replace(name=""), *trace.entries()]:
        if curve := trace.program.tables[table].points_of:
            table, row, name = curve.table, row[:-1], curve.name
        if trace.exists(table, row):
            small_facts[Entry(table, row)] = None
            fact = trace.program.tables[table].facts.get(name)
            if name and (given := trace.given(table, name, row)) and given.value != (fact and fact.default):
                small_facts[Entry(table, row, name)] = given.value
    # A row that a finer one implies need not be listed.
    filled = {entry: value for entry, value in small_facts.items() if entry.name}
    evaluator = evaluator_of(trace.program, filled)
    return filled | {it: None for it in small_facts if not it.name and not evaluator.exists(it.table, it.row)}
