"""The workbook of `tariff run`: a summary, the findings, the totals, statements and a sheet for each table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path

import polars as pl

from tariff_yaml.model.clock import zone_name
from tariff_yaml.model.expressions import Parameter
from tariff_yaml.model.program import Determination, Program

from ... import __version__
from ...evaluators.results import MISSING_JOINER, Batch, missing_column, rule_column, status_column
from ...facts.store.tables import NUMBER, key_dtype, to_decimal
from ...model.cells import Status
from ...model.formatting import cite_of, counted, show_answer
from ...runs.columns import respelt, rule_or_status, wide_frame
from ...runs.episodes import LAST, PERIODS, UNSETTLED
from ...runs.provenance import days_covered, provenance_of, rules_hash
from ...runs.run import Run
from ...runs.spans import span_at
from ...runs.summary import Summary, Tally
from ...runs.text_status import amendments_sentence, status_sentence, text_status_of
from ...sources.excerpts import excerpts_of
from ...sources.library import Library
from ...sources.pins import Subject
from .statements import LargestAmounts
from .writer import Heading, Rows, workbook_file

MOST_FINDINGS = 100_000

SummaryRow = Sequence[str | int]


def write_workbook(run: Run, batches: Iterable[Batch], path: Path, library: Library | None = None) -> list[str]:
    """Returns the warnings that its first sheet also gives."""
    program, summary = run.program, Summary(run, MOST_FINDINGS, most_values=0)
    checks = [found for found in map(program.determination, run.names) if found.finding is not None]
    keys: dict[str, pl.DataType] = {summary.grouping.key: pl.String()} if summary.grouping.key else {}
    keys |= {key.name: key_dtype(key) for found in checks for key in program.tables[found.table].keys}
    amounts = list(dict.fromkeys(name for found in checks for name in found.amounts))
    units = {name: str(program.determinations[name].type.unit) for name in (*run.names, *amounts)}
    largest = LargestAmounts(run)
    with workbook_file(path, program.calendar) as book:
        findings = book.rows("Findings", units, optional=[*keys, "Until", "Periods", *amounts])
        totals = book.rows("Totals", units, frozen=1)
        statements = book.rows("Statements", optional=["Period", "Quantity", "Price", "Not added"])
        tables = {name: book.rows(name, units, len(program.tables[name].keys)) for name in run.tables}
        for batch in batches:
            summary.add(batch)
            largest.add(batch)
            if batch.frame.height:
                tables[batch.table].add(wide_frame(program, batch, partial(rule_or_reason, batch.frame)))
        for tally in summary.findings():
            findings.add(_finding_rows(run, summary, tally, keys, amounts))
        if not findings.surveys:
            findings.add(pl.DataFrame(schema=dict.fromkeys(("Finding", "Reason", "Citation"), pl.String)))
        _add_totals(totals, summary)
        if (lines := largest.statements()).height:
            statements.add(lines)
        names = [name for name, tally in summary.tallies.items() if tally.valued] or run.names
        if library and (passages := _passages(program, names, library)).height:
            book.rows("Source text", optional=["Take note"]).add(passages)
        remarks = [(remark,) for remark in summary.remarks()]
        first = [*opening("Determinations", run, names), *remarks, *_broken_checks(run), *_counts(summary)]
        return book.finish(first, basis(run, names, summary=summary))


def opening(title: str, run: Run, names: Iterable[str]) -> Iterator[SummaryRow]:
    yield (title,)
    sentences = days_covered(run), status_sentence(run.program, names), amendments_sentence(run.program)
    yield from ((sentence,) for sentence in sentences if sentence)


def basis(
    run: Run, names: Sequence[str], further_inputs: Mapping[str, str] | None = None, summary: Summary | None = None
) -> Iterator[SummaryRow]:
    """What the results rest on."""
    provenance = provenance_of(run, names, summary=summary)
    if provenance.sources:
        yield Heading("Source"), "Status"
        yield from provenance.sources
    if provenance.readings:
        yield Heading("Reading, where the text is open"), "Of"
        yield from ((reading, ", ".join(owners)) for reading, owners in provenance.readings.items())
    if provenance.assumptions:
        yield Heading("Assumption"), "Results that rest on it" if summary else "Where"
        yield from ((it.text, where) for it, where in provenance.assumptions)
    yield Heading("Input"), "SHA-256"
    yield from {**run.input_hashes, **(further_inputs or {})}.items()
    yield "The rule files together", rules_hash(run.program)
    yield from ((remark,) for remark in (*run.facts.warnings, *run.facts.notes))
    yield (Heading(f"Written by tariff {__version__}"),)
    yield (
        f"Times are {zone_name(run.program.calendar.zone)} and name the beginning of their period. "
        "A blank result is never a zero: the column beside it says why it is blank. "
        "This is not legal advice.",
    )


def rule_or_reason(frame: pl.DataFrame, name: str) -> pl.Expr:
    """The rule that decided; or else the status, with the facts that are missing or the rules that clash."""
    missing = pl.col(missing_column(name)) if missing_column(name) in frame.columns else pl.lit(None)
    clash = pl.when(pl.col(status_column(name)) == Status.CONFLICT.value).then(pl.col(rule_column(name)))
    detail = pl.coalesce(missing.cast(pl.String).str.replace_all(MISSING_JOINER, ", "), clash.cast(pl.String))
    return pl.concat_str(rule_or_status(name), detail, separator=": ", ignore_nulls=True)


def citations(found: Determination, rules: pl.Series) -> pl.Series:
    return respelt(rules.cast(pl.String), lambda rule: cite_of(found, rule))


def _finding_rows(
    run: Run, summary: Summary, tally: Tally, keys: Mapping[str, pl.DataType], amounts: Sequence[str]
) -> pl.DataFrame:
    """A row for each episode, under the keys of its first period."""
    found, frame, program = tally.determination, tally.episodes.frame(), run.program
    if summary.grouping.key:
        frame = frame.with_columns(summary.grouping.of(found.table, frame).alias(summary.grouping.key))
    key = next((key for key in program.tables[found.table].keys if key.period), None)
    ends = {it: span_at(key, it)[1] for it in frame[LAST].unique()} if key else {}
    instant = pl.Datetime("us", "UTC")
    rules = frame[rule_column(found.name)].cast(pl.String)
    says = {rule.name: rule.says or f"The rule {rule.name} applies." for rule in found.rules}
    statuses = {rule.name: text_status_of(program, rule).status for rule in found.rules}
    sums = {name: pl.when(~pl.col(name + UNSETTLED)).then(pl.col(name)) for name in found.amounts}
    columns = {
        "Finding": pl.lit(show_answer(found, bool(found.finding))),
        **{key: pl.col(key) if key in frame.columns else pl.lit(None, dtype) for key, dtype in keys.items()},
        "Until": pl.lit(pl.Series([ends.get(it) for it in frame[LAST]], dtype=instant)),
        "Periods": pl.col(PERIODS) if key else pl.lit(None, pl.Int64),
        **{name: sums.get(name, pl.lit(None, NUMBER)) for name in amounts},
        "Reason": pl.lit(respelt(rules, says.get).fill_null("The facts say so.")),
        "Citation": pl.lit(citations(found, rules)),
        "Status of the text": pl.lit(respelt(rules, statuses.get)),
        "Determination": pl.lit(found.name),
        "Rule": pl.lit(rules.fill_null(Status.GIVEN.value)),
        "To explain it": pl.lit(run.explain_commands(found.name, frame)),
    }
    return frame.select(column.alias(name) for name, column in columns.items())


def _passages(program: Program, names: Iterable[str], library: Library) -> pl.DataFrame:
    """A row for each passage of each rule and parameter behind these results."""
    subjects: dict[Subject, str] = {}
    for found in reversed(program.needed_for(names)):
        for rule in found.rules:
            subjects[Subject(found.name, rule.name, rule.cite)] = rule.says or found.label
            for it in (program.parameters[node.name] for node in rule.nodes() if isinstance(node, Parameter)):
                subjects |= {Subject(it.name, "", dated.cite): it.label for dated in it.values}
    rows = [
        (subject.name, subject.rule or None, subject.cite, says, it.text or None, it.where, it.caveat or None)
        for subject, says in subjects.items()
        for it in excerpts_of([subject], library)
    ]
    columns = ("Name", "Rule", "Citation", "In our words", "Passage, with [-struck-] and {+inserted+} words", "Where")
    return pl.DataFrame(rows, dict.fromkeys((*columns, "Take note"), pl.String), orient="row")


def _add_totals(rows: Rows, summary: Summary) -> None:
    """A group's total is blank where none of its rows has a value."""
    tallies = [tally for tally in summary.tallies.values() if tally.determination.total and tally.valued]
    groups = sorted({group for tally in tallies for group in tally.by_group}, key=lambda it: (it is None, it))
    key = summary.grouping.key or "Group"
    columns = [pl.Series(key, [f"(no {key})" if group is None else group for group in groups], pl.String)]
    for tally in tallies:
        found, parts = tally.determination, [tally.by_group.get(group) for group in groups]
        amounts = [to_decimal(it.amount / found.type.unit.scale) if it and it.counted else None for it in parts]
        columns.append(pl.Series(found.name, amounts, NUMBER))
        if tally.unsettled:
            left_out = [it.unsettled if it else 0 for it in parts]
            columns.append(pl.Series(f"{found.name} (rows not determined)", left_out, pl.Int64))
    if tallies:
        rows.add(pl.DataFrame(columns))


def _broken_checks(run: Run) -> Iterator[SummaryRow]:
    for check in run.broken_checks:
        kind = "Warning" if check.warning else "Contradiction"
        yield Heading(f"{kind} at {counted(check.count, 'row')}. This does not hold: {check.says}"), check.name
        yield from ((f"{it.where}: {'; '.join(it.sources)}",) for it in check.first)


def _counts(summary: Summary) -> Iterator[SummaryRow]:
    tallies = [tally for tally in summary.tallies.values() if tally.checked]
    if checks := [tally for tally in tallies if tally.determination.finding is not None]:
        yield Heading("Finding"), "Found", "Fine", "Not determined", "Determination", "Episodes"
        for it in sorted(checks, key=lambda tally: not tally.found):
            answer = show_answer(it.determination, bool(it.determination.finding))
            yield answer, it.found, it.fine, it.unsettled, it.name, len(it.episodes)
        if any(len(it.episodes) > MOST_FINDINGS for it in checks):
            yield (f"Findings lists the {MOST_FINDINGS:,} largest of each kind. Each table's sheet has every row.",)
    if unsettled := [tally for tally in tallies if tally.unsettled]:
        yield Heading("Could not be determined"), "Unknown", "In conflict", "In error", "Missing"
        for it in unsettled:
            counts = (it.statuses[status] for status in (Status.UNKNOWN, Status.CONFLICT, Status.ERROR))
            yield (it.name, *counts, ", ".join(it.missing))
