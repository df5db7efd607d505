"""The page of `tariff run`."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import polars as pl

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind

from ...evaluators.results import Batch, rule_column, status_column
from ...model.cells import CONFLICT_JOINER, Cell, Status
from ...model.formatting import counted, show
from ...runs.rows import results_in
from ...runs.run import Run, command_line
from ...runs.summary import Summary, Tally, Total, is_unsettled, missing_words
from ..terminal.summary import show_total
from . import charts
from .explanations import Asked
from .report import Block, Entry, Line, Side, value_entry, write_report
from .sampling import GROUP, Spread, fair_shares
from .series import pick_series

MOST_LISTED = {"finding": 4_000, "unsettled": 1_000, "other": 4_000}


class _Gathered:
    """What the page needs besides the Summary, kept as the batches go by."""

    def __init__(self, run: Run) -> None:
        self.run, self.summary = run, Summary(run.program, run.facts, run.names, most_findings=0, most_values=0)
        tables = {name: run.program.tables[run.program.determinations[name].table] for name in run.names}
        self.spreads = {
            (kind, name): Spread(tables[name], most) for kind, most in MOST_LISTED.items() for name in tables
        }
        self.findings: Counter[str | None] = Counter()
        self.deciding: dict[str, set[str]] = defaultdict(set)

    def add(self, batch: Batch) -> None:
        self.summary.add(batch)
        keys = self.run.program.tables[batch.table].key_names
        groups = self.summary.grouping.of(batch.table, batch.frame).alias(GROUP)
        for name in batch.names:
            found = self.run.program.determinations[name]
            frame = batch.frame.select(*keys, groups, pl.col(f"^{name}(:.*)?$"))
            finding = pl.lit(False) if found.finding is None else pl.col(name).eq_missing(found.finding)
            unsettled = is_unsettled(status_column(name))
            other = ~finding & (~unsettled if self.run.asked else pl.col(name).is_not_null())
            rows = {
                "finding": frame.filter(finding),
                "unsettled": frame.filter(unsettled),
                "other": frame.filter(other),
            }
            for kind, chosen in rows.items():
                self.spreads[kind, name].add(chosen)
            self.findings.update(dict(rows["finding"][GROUP].value_counts().iter_rows()))
            for rules in frame[rule_column(name)].drop_nulls().unique():
                self.deciding[name].update(rules.split(CONFLICT_JOINER))


def write_run_page(run: Run, batches: Iterable[Batch], path: Path) -> None:
    gathered = _Gathered(run)
    for batch in batches:
        gathered.add(batch)
    summary = gathered.summary
    tallies = [tally for tally in summary.tallies.values() if tally.rows]
    idle = [tally for tally in tallies if not run.asked and summary.had_no_facts(tally)]
    tallies = [tally for tally in tallies if tally not in idle and (tally.valued or tally.unsettled or run.asked)]
    # An unknown result names no rule, so any of its rules may have had a say.
    deciding = {it.determination.name: gathered.deciding[it.determination.name] for it in tallies if not it.unsettled}
    side = Side(run, [tally.determination.name for tally in tallies], deciding=deciding)
    totals = [tally for tally in tallies if tally.determination.total]
    write_report(
        path,
        "run.html",
        [side],
        lambda shrink: [list(_blocks(side, gathered, tallies, kind, shrink)) for kind in MOST_LISTED],
        tallies=tallies,
        idle=[tally.determination.name for tally in idle],
        idle_without=missing_words(run.program, idle),
        key=summary.grouping.key,
        totals=totals,
        whole=[_total(tally.total, tally.determination) for tally in totals],
        groups=_by_group(gathered, totals),
        charts=[(picked, charts.figures_of(side.book, picked)) for picked in pick_series(run)],
        plot=charts,
    )


def _blocks(side: Side, gathered: _Gathered, tallies: list[Tally], kind: str, shrink: int) -> Iterator[Block]:
    run = side.run
    ordered = sorted(tallies, key=lambda it: _position(side, it.determination))
    spreads = [gathered.spreads[kind, tally.determination.name] for tally in ordered]
    shares = fair_shares([spread.held for spread in spreads], MOST_LISTED[kind] // shrink)
    for tally, spread, share in zip(ordered, spreads, shares, strict=True):
        if not spread.seen:
            continue
        found, frame = tally.determination, spread.rows(share)
        results = results_in(run.program, found.name, frame)
        reasons = {_says(found, result.cell) for result in results}
        shared = reasons.pop() if kind == "finding" and len(reasons) == 1 else ""
        lines = []
        for result, group in zip(results, frame[GROUP], strict=True):
            keys = side.keys(found.name, result.row, group)
            outcome = Entry("" if shared else _says(found, result.cell), "reason")
            entries = [*keys, outcome if kind == "finding" else value_entry(result.cell, found, _look(found, kind))]
            entries += [side.citation(found, result.cell)] * (kind != "unsettled")
            gist_at = len(keys) if kind == "finding" else None
            lines.append(Line(entries, group, [(side, Asked(found.name, result.row))], gist_at))
        columns = side.key_headings(found)
        columns.append(Entry("Why") if kind == "finding" else Entry("Result", _look(found, kind)))
        columns += [Entry("Citation")] * (kind != "unsettled")
        title, summary = _heading(run, tally, kind, spread.seen)
        rest = command_line(["tariff", "run", *run.arguments, "--only", found.name, "--format", "csv"])
        yield Block(kind, title, found.name, spread.seen, summary, columns, lines, rest, shared)


def _position(side: Side, found: Determination) -> tuple[str, int]:
    return side.book.file_name(found.place.file), found.place.line


def _look(found: Determination, kind: str) -> str:
    return "number" if found.type.kind is Kind.NUMBER and kind == "other" else ""


def _says(found: Determination, cell: Cell) -> str:
    rule = found.rule(cell.rule)
    return "The facts say so." if cell.status is Status.GIVEN else rule.says if rule else ""


def _heading(run: Run, tally: Tally, kind: str, count: int) -> tuple[str, str]:
    found, of = tally.determination, f"{count:,} of {tally.valued + tally.unsettled:,}"
    if kind == "unsettled":
        words = {Status.CONFLICT: "in conflict", Status.ERROR: "in error", Status.UNKNOWN: "unknown"}
        parts = [f"{tally.statuses[it]:,} {words[it]}" for it in words if tally.statuses[it]]
        wanting = missing_words(run.program, [tally])
        return found.label, ", ".join(parts).removeprefix(f"{count:,} ") + (f" without {wanting}" if wanting else "")
    if found.finding is not None and (kind == "finding" or not run.asked):
        answer = found.finding == (kind == "finding")
        return found.answers[answer] if found.answers else f"{found.label}: {show(answer, found.type)}", of
    if found.type.kind is Kind.YES_NO:
        return found.label, f"{tally.yes:,} yes, {tally.valued - tally.yes:,} no"
    extremes = " to ".join(dict.fromkeys(show(end, found.type) for end in tally.extremes or ()))
    return found.label, extremes or counted(count, "result")


def _by_group(gathered: _Gathered, totals: list[Tally]) -> list[tuple[str | None, int, list[Entry]]]:
    """Each group's findings and totals. The rows that belong to none come last."""
    parts = ((group, part) for tally in totals for group, part in tally.by_group.items())
    groups = {*gathered.findings, *(group for group, part in parts if part.counted or part.unsettled)}
    return [
        (group, gathered.findings[group], [_total(it.by_group.get(group), it.determination) for it in totals])
        for group in sorted(groups, key=lambda group: (group is None, group))
    ]


def _total(total: Total | None, found: Determination) -> Entry:
    if total is None or not (total.counted or total.unsettled):
        return Entry("", "number")
    if not total.counted:
        return Entry("unknown", "number doubt")
    note = f"{total.unsettled:,} left out" if total.unsettled else ""
    return Entry(show_total(total.amount, found.type), "number", note)
