"""A real result as a case with only the rows and cells that matter, and adding that case to a file."""

from __future__ import annotations

import textwrap
from pathlib import Path
from typing import NamedTuple

import yaml

from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Value
from tariff_yaml.problems import Place, TariffError, refusal
from tariff_yaml.source.documents import read_text

from ..explain.builder import answer
from ..explain.tracing import Entry, Trace
from ..model.cells import Cell
from ..model.formatting import show_row
from .cases import parse_cases
from .running import Variants, run_case
from .small_facts import SmallFacts, evaluator_of, shrink
from .writing import case_text, run_case_text

_CELLS_RUN = 20_000
_CAUTION = "# The expected value is the engine's own. Check it against the tariff text, then remove this line.\n"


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


def with_case(path: Path, case: str, program: Program) -> str | None:
    """The file's text, comments included, with the case added and passing. None if it has this very case already."""
    old = read_text(path) if path.is_file() else ""
    if " ".join(case.split()) + " " in " ".join(old.split()) + " ":
        return None
    blank = all(line.lstrip().startswith("#") for line in old.splitlines() if line.strip())
    count = 0 if blank else len(parse_cases(old, str(path)).cases)
    line, indent = (len(old.splitlines()), 0) if blank else _end_of_cases(old, path)
    lines = old.splitlines(keepends=True)
    before, after = "".join(lines[:line]), "".join(lines[line:])
    added = textwrap.indent(_CAUTION + case, " " * indent)
    added = ("" if not before else "\n" if before.endswith("\n") else "\n\n") + added
    new = before + added + after
    try:
        cases = parse_cases(new, str(path)).cases
    except TariffError:
        cases = ()
    if len(cases) != count + 1:
        raise _cannot_add(path)
    if not run_case(cases[-1], Variants(program), ()).passed:
        hint = "Save it to a file of its own. Nothing was changed."
        raise refusal(
            "the facts or amendments that this file's cases share would change the result", Place(str(path)), hint
        )
    return new.replace("\n", "\r\n") if old and b"\r\n" in path.read_bytes() else new


def _end_of_cases(text: str, path: Path) -> tuple[int, int]:
    """How many lines come before the new case, and how far its dash is indented."""
    cases = yaml.compose(text, yaml.BaseLoader)
    if isinstance(cases, yaml.MappingNode):
        key, cases = next((pair for pair in cases.value if pair[0].value == "cases"), (None, None))
        if key and isinstance(cases, yaml.ScalarNode):
            return key.start_mark.line + 1, key.start_mark.column + 2
    if not isinstance(cases, yaml.SequenceNode) or cases.flow_style:
        raise _cannot_add(path)
    lines = text.splitlines()
    end = len(lines) if cases.end_mark.index >= len(text) else cases.end_mark.line
    # A comment just above the next field belongs to that field.
    while end < len(lines) and (not lines[end - 1].strip() or lines[end - 1].startswith("#")):
        end -= 1
    first = next(line for line in lines[cases.start_mark.line :] if line.lstrip().startswith("-"))
    return end, first.index("-")


def _cannot_add(path: Path) -> TariffError:
    hint = "Its cases must be a list, each starting with a dash. Nothing was changed."
    return refusal("cannot find where to add a case to this file", Place(str(path)), hint)
