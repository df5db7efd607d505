"""Choosing an evaluator, and what to report when nothing is asked for by name."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import Literal

from tariff_yaml.model.program import Program
from tariff_yaml.problems import refusal

from ..facts.store.tables import Facts
from .results import Batch

Engine = Literal["rete", "columnar"]


def names_to_report(program: Program, facts: Facts, only: Sequence[str] = ()) -> list[str]:
    """Those asked for; or else every determination, working steps apart, that these facts are relevant to."""
    if only:
        return [program.determination(name).name for name in dict.fromkeys(only)]
    return relevant_names(program, facts.tables, [name for table in facts.tables.values() for name in table.columns])


def relevant_names(program: Program, tables: Collection[str], columns: Iterable[str]) -> list[str]:
    """The determinations to report when these tables are listed, with these columns."""
    supplied = {*tables, *columns}
    reached: dict[str, bool] = {}
    for name, found in program.determinations.items():
        fact_tables = (table for table, column in found.reads if column not in program.determinations)
        direct = name in supplied or any(table in tables for table in fact_tables)
        reached[name] = direct or any(reached[used] for used in found.uses)
    return [
        name
        for name, found in program.determinations.items()
        if not found.working and (reached[name] or found.table in tables)
        if name in supplied or all(supplied.intersection(need) for need in found.needs)
    ]


def evaluate_batches(
    program: Program,
    facts: Facts,
    names: Sequence[str],
    engine: Engine | None = None,
    *,
    missing: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> Iterator[Batch]:
    """The named determinations for every row. `progress` hears how much of how much is done."""
    if engine == "rete":
        from .rete import chaining, network

        network.require()
        return chaining.evaluate(program, facts, names, missing)
    if engine not in (None, "columnar"):
        raise refusal(f"there is no evaluator named {engine}", hint="Choose rete or columnar.")
    from .columnar.evaluator import evaluate

    return evaluate(program, facts, names, missing=missing, progress=progress)
