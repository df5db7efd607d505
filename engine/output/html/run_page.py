"""The page of `tariff run`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import polars as pl

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind

from ...evaluators.results import Batch, rule_column, status_column
from ...explain.for_reports import Asked
from ...model.cells import CONFLICT_JOINER, Cell, Status
from ...model.formatting import counted, show, show_answer
from ...runs.commands import command_line
from ...runs.rows import is_unsettled, results_in, show_rounded
from ...runs.run import Run
from ...runs.summary import Summary, Tally, Total, missing_words
from ...sources.library import Library
from . import charts
from .report import Block, Entry, Line, Side, value_entry, write_report
from .sampling import GROUP, Spread, fair_shares
from .series import pick_series

MOST_FINDINGS = 4_000
MOST_LISTED = {"unsettled": 1_000, "other": 4_000}


class _Gathered:
    """What the page needs besides the Summary, kept as the batches go by."""

    def __init__(self, run: Run) -> None:
        self.run, self.summary = run, Summary(run, MOST_FINDINGS, most_values=0)
        tables = {name: run.program.tables[run.program.determinations[name].table] for name in run.names}
        self.spreads = {
            (kind, name): Spread(tables[name], most) for kind, most in MOST_LISTED.items() for name in tables
        }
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
            self.spreads["unsettled", name].add(frame.filter(unsettled))
            self.spreads["other", name].add(frame.filter(other))
            for rules in frame[rule_column(name)].drop_nulls().unique():
                self.deciding[name].update(rules.split(CONFLICT_JOINER))


def write_run_page(run: Run, batches: Iterable[Batch], path: Path, library: Library | None = None) -> None:
    gathered = _Gathered(run)
    for batch in batches:
        gathered.add(batch)
    summary = gathered.summary
    tallies = [tally for tally in summary.tallies.values() if tally.rows]
    idle = [tally for tally in tallies if not run.asked and summary.had_no_facts(tally)]
    tallies = [tally for tally in tallies if tally not in idle and (tally.checked or run.asked)]
    # An unknown result names no rule, so any of its rules may have had a say.
    deciding = {it.name: gathered.deciding[it.name] for it in tallies if not it.unsettled}
    side = Side(run, [tally.name for tally in tallies], deciding=deciding, summary=summary, library=library)
    totals = [tally for tally in tallies if tally.determination.total]
    write_report(
        path,
        "run.html",
        [side],
        lambda shrink: [
            list(_findings(side, summary, shrink)),
            *(list(_blocks(side, gathered, tallies, kind, shrink)) for kind in MOST_LISTED),
        ],
        tallies=tallies,
        idle=[tally.name for tally in idle],
        idle_without=missing_words(run.program, idle),
        key=summary.grouping.key,
        totals=totals,
        whole=[_total(tally.total, tally.determination) for tally in totals],
        groups=_by_group(gathered, totals),
        charts=[(picked, charts.figures_of(side.book, picked)) for picked in pick_series(run)],
        plot=charts,
    )


def _findings(side: Side, summary: Summary, shrink: int) -> Iterator[Block]:
    run, tallies = side.run, summary.findings()
    shares = fair_shares([min(len(tally.episodes), MOST_FINDINGS) for tally in tallies], MOST_FINDINGS // shrink)
    for tally, share in zip(tallies, shares, strict=True):
        found, episodes = tally.determination, tally.episodes.largest(share)
        reasons = {_says(found, episode.cell) for episode in episodes}
        shared = reasons.pop() if len(reasons) == 1 else ""
        sized = bool(episodes[0].size(run.program))
        lines = []
        groups = summary.grouping.of(found.table, tally.episodes.frame().head(share))
        for episode, group in zip(episodes, groups, strict=True):
            keys = zip(side.keys(found.name, episode.row, group), episode.keys_shown(run.program), strict=True)
            entries = [key._replace(text=text) for key, text in keys]
            if size := episode.size(run.program):
                ranking = size.pop(-len(episode.amounts))  # The first amount, or else the number of periods.
                entries.append(Entry(ranking, "size", " · ".join(size)))
            why = Entry("" if shared else _says(found, episode.cell), "reason")
            entries += [why, side.citation(found, episode.cell)]
            lines.append(Line(entries, group, [(side, Asked(found.name, episode.row))], len(entries) - 2))
        columns = [*side.key_headings(found), *[Entry("Size")] * sized, Entry("Why"), Entry("Citation")]
        title, extent = show_answer(found, bool(found.finding)), f"{tally.found:,} of {tally.checked:,}"
        count = len(tally.episodes)
        yield Block("finding", title, found.name, count, extent, columns, lines, _rest(run, found), shared)


def _rest(run: Run, found: Determination) -> str:
    return command_line(["tariff", "run", *run.arguments, "--only", found.name, "--format", "csv"])


def _blocks(side: Side, gathered: _Gathered, tallies: list[Tally], kind: str, shrink: int) -> Iterator[Block]:
    run = side.run
    places = {tally: tally.determination.place for tally in tallies}
    ordered = sorted(tallies, key=lambda it: (side.book.file_name(places[it].file), places[it].line))
    spreads = [gathered.spreads[kind, tally.name] for tally in ordered]
    shares = fair_shares([spread.held for spread in spreads], MOST_LISTED[kind] // shrink)
    for tally, spread, share in zip(ordered, spreads, shares, strict=True):
        if not spread.seen:
            continue
        found, frame = tally.determination, spread.rows(share)
        results = results_in(run.program, found.name, frame)
        cited, lines = kind != "unsettled", []
        look = "number" if found.type.kind is Kind.NUMBER and kind == "other" else ""
        for result, group in zip(results, frame[GROUP], strict=True):
            entries = [*side.keys(found.name, result.row, group), value_entry(result.cell, found, look)]
            entries += [side.citation(found, result.cell)] * cited
            pays = found.total and bool(result.cell.value)
            lines.append(Line(entries, group, [(side, Asked(found.name, result.row))], pays=pays))
        columns = [*side.key_headings(found), Entry("Result", look), *[Entry("Citation")] * cited]
        title, summary = _heading(run, tally, kind, spread.seen)
        yield Block(kind, title, found.name, spread.seen, summary, columns, lines, _rest(run, found))


def _says(found: Determination, cell: Cell) -> str:
    rule = found.rule(cell.rule)
    return "The facts say so." if cell.status is Status.GIVEN else rule.says if rule else ""


def _heading(run: Run, tally: Tally, kind: str, count: int) -> tuple[str, str]:
    found = tally.determination
    if kind == "unsettled":
        words = {Status.CONFLICT: "in conflict", Status.ERROR: "in error", Status.UNKNOWN: "unknown"}
        parts = [f"{tally.statuses[it]:,} {words[it]}" for it in words if tally.statuses[it]]
        wanting = missing_words(run.program, [tally])
        extent = ", ".join(parts).removeprefix(f"{count:,} ") + (f" without {wanting}" if wanting else "")
        return found.label, ". ".join(filter(None, (extent, tally.reason_unknown)))
    if found.finding is not None and not run.asked:
        return show_answer(found, not found.finding), f"{count:,} of {tally.checked:,}"
    if found.type.kind is Kind.YES_NO:
        return found.label, f"{tally.yes:,} yes, {tally.valued - tally.yes:,} no"
    extremes = " to ".join(dict.fromkeys(show(end, found.type) for end in tally.extremes or ()))
    return found.label, extremes or counted(count, "result")


def _by_group(gathered: _Gathered, totals: list[Tally]) -> list[tuple[str | None, int, list[Entry]]]:
    """Each group's findings and totals. The rows that belong to none come last."""
    parts = ((group, part) for tally in totals for group, part in tally.by_group.items())
    findings = gathered.summary.findings_by_group()
    groups = {*findings, *(group for group, part in parts if part.counted or part.unsettled)}
    return [
        (group, findings[group], [_total(it.by_group.get(group), it.determination) for it in totals])
        for group in sorted(groups, key=lambda group: (group is None, group))
    ]


def _total(total: Total | None, found: Determination) -> Entry:
    if total is None or not (total.counted or total.unsettled):
        return Entry("", "number")
    if not total.counted:
        return Entry("unknown", "number doubt")
    note = f"{total.unsettled:,} left out" if total.unsettled else ""
    return Entry(show_rounded(total.amount, found.type), "number", note)
