"""Checking that an explanation arrives at the columnar evaluator's result."""

from __future__ import annotations

from ..evaluators.evaluation import evaluate_batches
from ..evaluators.results import cell_in, key_tests
from ..evaluators.rowwise.slices import SlicedListing
from ..model.formatting import record, show_cell
from .subject import Subject


def columnar_objection(subject: Subject) -> str:
    """Words for a disagreement, or none. Large facts are not evaluated whole for the sake of one row."""
    listing, program, found = subject.evaluator.listing, subject.program, subject.determination
    if isinstance(listing, SlicedListing) and not listing.whole:
        return ""
    tests = key_tests(dict(zip(program.tables[found.table].key_names, subject.row, strict=True)))
    for batch in evaluate_batches(program, listing.facts, [found.name], "columnar"):
        for stored in batch.frame.filter(*tests).iter_rows(named=True):
            cell = cell_in(stored, found)
            if record(program, found.name, subject.row, cell) == record(program, found.name, subject.row, subject.cell):
                return ""
            return f"the columnar evaluator gives {show_cell(cell, found.type)} here; the explanation is the exact one"
    return "the columnar evaluator has no such row"
