"""Making a run's checks, and saying where each side of a contradiction comes from."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from tariff_yaml.model.program import Program

from ..evaluators.evaluation import Engine, evaluate_batches
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.slices import SlicedListing
from ..facts.store.tables import Facts
from ..model.cells import Row
from ..model.formatting import listed, record_keys, show_row
from ..runs.checks import BrokenCheck, CheckTally, Contradiction
from .builder import explain
from .steps import Step

_ROWS_TRACED = 300
_STEPS_OPENED = 40
_FILES_NAMED = 3


def broken_checks(
    program: Program, facts: Facts, only: Collection[str] = (), engine: Engine | None = None, most: int = 20
) -> tuple[BrokenCheck, ...]:
    """Contradictions, then warnings, each with its first `most` rows. A check that cannot be decided is silent."""
    tally = CheckTally(program, facts, only, most)
    for batch in evaluate_batches(tally.program, facts, tally.names, engine, missing=False) if tally.names else ():
        tally.add(batch)
    return traced(tally, facts)


def traced(tally: CheckTally, facts: Facts) -> tuple[BrokenCheck, ...]:
    """The broken checks with their sources, from a tally that has seen every batch."""
    program, counts, rows = tally.program, tally.counts, tally.rows
    if not counts:
        return ()
    evaluator = RowEvaluator(program, SlicedListing(program, facts))
    found = []
    for name in sorted(+counts, key=lambda name: (program.checks[name].warning, name)):
        [rule] = program.determinations[name].rules
        first = tuple(_contradiction(evaluator, name, row) for row in rows[name])
        found.append(BrokenCheck(name, rule.says, rule.cite, program.checks[name].warning, counts[name], first))
    return tuple(found)


def _contradiction(evaluator: RowEvaluator, name: str, row: Row) -> Contradiction:
    table = evaluator.program.tables[evaluator.program.determinations[name].table]
    tree = explain(evaluator, name, row, _ROWS_TRACED, _STEPS_OPENED)
    return Contradiction(record_keys(table, row), show_row(table, row), _sources(tree))


def _sources(tree: Step) -> tuple[str, ...]:
    """The values that a check read itself, each with the places in the files that it rests on."""
    sources: dict[str, str] = {}
    for step in _terms(tree):
        places = "assumed" if step.assumed else _places(step)
        sources[step.text] = sources.get(step.text) or places
    return tuple(f"{text} ({places})" if places else text for text, places in sources.items())


def _terms(step: Step) -> Iterator[Step]:
    for child in step.children:
        if child.name or child.origin or child.kind in ("aggregate", "parameter"):
            yield child
        else:
            yield from _terms(child)


def _places(step: Step) -> str:
    """Such as `intervals.csv lines 2 to 13`. The file that gives the most comes first."""
    lines: dict[tuple[str, str], set[int]] = defaultdict(set)
    for inner in step.walk():
        if found := re.fullmatch(r"(.*) (line|row) (\d+)", inner.origin):
            lines[found[1], found[2]].add(int(found[3]))
    places = []
    for (file, unit), numbers in sorted(lines.items(), key=lambda item: -len(item[1])):
        first, last = min(numbers), max(numbers)
        if first == last:
            places.append(f"{file} {unit} {first}")
        elif last - first + 1 == len(numbers):
            places.append(f"{file} {unit}s {first} to {last}")
        else:
            places.append(f"{len(numbers):,} {unit}s of {file}, from {first} to {last}")
    return listed(places, _FILES_NAMED)
