"""The steps to a result together with its statement, the status of its texts, and the defaults that it rests on."""

from __future__ import annotations

import sys

from ..evaluators.results import TRACER
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At
from ..model.cells import Row
from ..runs.defaults import Tracers
from ..runs.spans import day_of_span, span_of
from ..runs.text_status import text_status_of
from .builder import MOST_OPENED, ROWS_SHOWN, explain
from .statement import statement_of
from .steps import Step


def full_explanation(
    evaluator: RowEvaluator, name: str, row: Row, most_opened: int = MOST_OPENED, brief: bool = False
) -> Step:
    """With `brief`, a statement of periods stands in for the steps, which are most of the work."""
    program, found = evaluator.program, evaluator.program.determination(name)
    statement = statement_of(evaluator, found, At(found.table, row))
    rows_shown = most_opened if most_opened == sys.maxsize else ROWS_SHOWN
    root = explain(evaluator, name, row, rows_shown, 1 if brief and statement and statement.periodic else most_opened)
    root.statement = statement
    decided = [it for it in root.with_a_say() if it.kind == "determination" and it.rule]
    used = [(program.determinations[step.name].rule(step.rule), step) for step in decided]
    used += [(it.rule, root) for it in (statement.used if statement else ())]
    text_statuses = [(text_status_of(program, rule), step) for rule, step in used if rule]
    root.text_statuses = tuple({it[:2]: it for it, _ in text_statuses if it.status or it.source}.values())
    remarks = (
        text_status.too_early("This result is")
        for text_status, step in text_statuses
        if text_status.in_force_from and (span := span_of(program.tables[step.table], step.row))
        if day_of_span(program, span) < text_status.in_force_from
    )
    root.remarks = tuple(dict.fromkeys(remarks))
    return root


def with_assumptions(root: Step, evaluator: RowEvaluator) -> Step:
    """Add the defaults that had a say, as a run's summary counts them, and the defaults and readings with none."""
    program, listing = evaluator.program, evaluator.listing
    edited = [it for it in program.tables if it not in listing.facts.tables and listing.rows(it)]
    tracers = Tracers(program, listing.facts, [root.name], edited)
    if tracers.names([root.name]):
        # It starts from all that is already worked out, and leaves the evaluator's own answers as they are.
        tracing = RowEvaluator(tracers.program, listing)
        tracing.rows, tracing.groups = evaluator.rows, evaluator.groups
        tracing.cache.answers.update(evaluator.cache.answers)
        root.rests_on = tuple(tracers.assumptions(tracing.cell(root.table, root.name + TRACER, root.row).missing))
    used = {*(it.name for it in root.rests_on), *root.readings_with_a_say()}
    defaults = (fact.name for fact in program.facts_behind([root.name]) if fact.default is not None)
    root.idle_defaults = tuple(sorted(set(defaults) - used))
    for found in reversed(program.needed_for([root.name])):
        readings = (found.reading, *(rule.reading for rule in found.rules))
        root.idle_readings |= {reading: found.name for reading in readings if reading and reading not in used}
    return root
