"""A real result as a case, with only the rows and cells that matter."""

from __future__ import annotations

from typing import NamedTuple

from tariff_yaml.problems import refusal
from tariff_yaml.values import Value

from ..cells import Cell
from ..suite.writing import run_case_text
from ..wording import show_row
from .builder import answer
from .sketch import Entry, Sketch, cut_down, sheet_of, sketch_case
from .tracing import Trace

_CELLS_RUN = 20_000


class MinimalCase(NamedTuple):
    """`minimal` is false if it was too large to try without each of its cells."""

    text: str
    rows: int
    minimal: bool


def minimal_case(trace: Trace) -> MinimalCase:
    program, root = trace.program, trace.root
    steps = {it: cell for it, cell in trace.memory.answers.items() if it[0] == "cell"}

    def reproduces(sketch: Sketch) -> bool:
        """The same result for the same reasons: a step may drop out, but keeps its rule and its yes or no."""
        sheet = sheet_of(program, sketch)
        if not sheet.exists(root.table, root.row) or sheet.cell(root.table, root.name, root.row) != trace.result:
            return False
        shared = ((cell, steps[it]) for it, cell in sheet.memory.answers.items() if it in steps)
        return all(not cell.settled or _reason(cell) == _reason(real) for cell, real in shared)

    sketch = _everything_read(trace)
    # A run costs as much as its cells or its steps, whichever are more.
    sketch, minimal = cut_down(sketch, reproduces, _CELLS_RUN * len(sketch) // max(len(sketch), len(steps)))
    determination = program.determinations[root.name]
    title = f"{show_row(program.tables[root.table], root.row)}: {answer(determination, trace.result)}"
    text = sketch_case(program, title, sketch, root.name, root.row, trace.result)
    if not run_case_text(program, text).passed:
        raise refusal("the rows that this result reads do not give it again on their own", hint="Nothing was written.")
    return MinimalCase(text, len({entry[:2] for entry in sketch}), minimal)


def _reason(cell: Cell) -> tuple[str | None, bool]:
    return cell.rule, cell.value is True


def _everything_read(trace: Trace) -> Sketch:
    sketch: dict[Entry, Value | None] = {}
    for table, row, name in [trace.root._replace(name=""), *trace.entries()]:
        if curve := trace.program.tables[table].points_of:
            table, row, name = curve.table, row[:-1], curve.name
        if trace.exists(table, row):
            sketch[Entry(table, row)] = None
            fact = trace.program.tables[table].facts.get(name)
            if name and (given := trace.given(table, name, row)) and given.value != (fact and fact.default):
                sketch[Entry(table, row, name)] = given.value
    # A row that a finer one implies need not be listed.
    filled = {entry: value for entry, value in sketch.items() if entry.name}
    sheet = sheet_of(trace.program, filled)
    return filled | {it: None for it in sketch if not it.name and not sheet.exists(it.table, it.row)}
