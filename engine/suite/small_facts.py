"""A handful of rows written out in full, and how to cut them down to those that matter."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Value

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.listing import Listing
from ..explain.tracing import Entry
from ..facts.store.tables import Facts

_T = TypeVar("_T")
SmallFacts = Mapping[Entry, Value | None]


def evaluator_of(program: Program, small_facts: SmallFacts) -> RowEvaluator:
    listing = Listing(program, Facts())
    for (table, row, name), value in small_facts.items():
        listing.set(table, name, row, value, "the case") if name else listing.add(table, row)
    return RowEvaluator(program, listing)


def shrink(
    small_facts: SmallFacts, still_holds: Callable[[SmallFacts], bool], cells_run: int
) -> tuple[SmallFacts, bool]:
    """The fewest rows and cells found for which it `still_holds`, and whether the budget of `cells_run` sufficed."""

    def pruned(entries: SmallFacts, group_of: Callable[[Entry], _T]) -> SmallFacts:
        """Leave out half of the groups at a time, then quarters, and so on."""
        nonlocal cells_run
        groups = list(dict.fromkeys(map(group_of, entries)))
        waiting: list[Sequence[_T]] = [groups] if groups else []
        while waiting and cells_run > 0:
            dropped = set(part := waiting.pop(0))
            fewer = {entry: value for entry, value in entries.items() if group_of(entry) not in dropped}
            cells_run -= len(fewer)
            if still_holds(fewer):
                entries = fewer
            elif len(part) > 1:
                waiting += [part[len(part) // 2 :], part[: len(part) // 2]]
        return entries

    small_facts = pruned(
        {**{Entry(table, row): None for table, row, _ in small_facts}, **small_facts}, lambda it: (it.table, it.name)
    )
    before = None
    while before != len(small_facts) and cells_run > 0:
        before = len(small_facts)
        small_facts = pruned(pruned(small_facts, lambda entry: entry[:2]), lambda entry: entry)
    filled = {entry[:2] for entry in small_facts if entry.name}
    return {entry: it for entry, it in small_facts.items() if entry.name or entry[:2] not in filled}, cells_run > 0
