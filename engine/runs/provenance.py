"""What a run's results rest on: the readings, the defaults and the files."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date, timedelta

import polars as pl

from tariff_yaml.model.expressions import Column, Lookup, walk
from tariff_yaml.model.program import Fact, Program

from ..model.formatting import counted, listed
from .defaults import Assumption
from .run import Run
from .summary import Summary
from .text_status import text_status_of


@dataclass(frozen=True)
class Provenance:
    """
    sources: the source and the status of each text.
    readings: each with the determinations that it belongs to.
    assumptions: each default, with the results that rest on it; or, where those were not counted, where it stands in.
    """

    sources: list[tuple[str, str]]
    readings: dict[str, list[str]]
    assumptions: list[tuple[Assumption, str]]


def provenance_of(
    run: Run,
    names: Collection[str],
    deciding: Mapping[str, Collection[str]] | None = None,
    summary: Summary | None = None,
) -> Provenance:
    """`deciding` has, for some determinations, the only rules that gave or might give a result.

    Every rule's conditions count, since a rule that fails was relied on to fail. Of the others, every rule counts.
    """
    program = run.program
    reached = set(names)
    readings: dict[str, list[str]] = {}
    for found in reversed(program.needed_for(names)):
        if found.name not in reached:
            continue
        rules = [it for it in found.rules if it.name in (deciding or {}).get(found.name, [it.name])]
        formulas = [*(it for rule in found.rules for it in rule.conditions), *(rule.then for rule in rules)]
        reached |= {it.name for formula in formulas for it in walk(formula) if isinstance(it, Column | Lookup)}
        reached |= {it.condition for it in program.tables[found.table].combinations if it.condition}
        for reading in dict.fromkeys(filter(None, (found.reading, *(rule.reading for rule in rules)))):
            readings.setdefault(reading, []).append(found.name)
    decided = reached & program.determinations.keys()
    text_statuses = {text_status_of(program, it) for name in decided for it in program.determinations[name].rules}
    if summary:
        counts = summary.defaults.most_used()
        assumptions = [(it, f"{counted(count, 'result')}, of {listed(of, 3)}") for it, count, of in counts]
    else:
        defaults = [fact for fact in program.facts_behind(names) if fact.default is not None and fact.name in reached]
        assumptions = [(Assumption.of(fact), _where_assumed(run, fact)) for fact in defaults]
    return Provenance(
        sorted({(it.source or it.title, it.status) for it in text_statuses if it.source or it.status}),
        dict(sorted(readings.items(), key=lambda item: program.determinations[item[1][0]].place.file)),
        assumptions,
    )


def rules_hash(program: Program) -> str:
    """Of each rule file's name and text, so that two reports can be seen to rest on the same rules."""
    files = sorted((file.layer, file.name, file.text) for file in program.files)
    return hashlib.sha256("".join(f"{name}\0{text}\0" for _, name, text in files).encode()).hexdigest()


def days_covered(run: Run) -> str:
    """The first and the last operating day that the facts list."""
    days: list[date] = []
    for name, table in run.facts.tables.items():
        if period := run.program.tables[name].period:
            first, last = table.scan().select(first=pl.min(str(period)), last=pl.max(str(period))).collect().row(0)
            if first is not None:
                ends = period.start(first), period.end(last) - timedelta.resolution
                days += map(period.day_of, ends)
    return " to ".join(dict.fromkeys(map(str, (min(days), max(days))))) if days else ""


def _where_assumed(run: Run, fact: Fact) -> str:
    table = run.facts.tables.get(fact.table)
    if table is None or fact.name not in table.columns:
        return "everywhere"
    blank = table.scan().select(pl.col(fact.name).null_count()).collect().item()
    unlisted = f"where {fact.table} lists no row"
    return f"in {blank:,} of {table.height:,} rows, and {unlisted}" if blank else f"only {unlisted}"
