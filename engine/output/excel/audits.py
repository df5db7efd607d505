"""The workbooks of `tariff diff` and `tariff reconcile`: a summary, and a sheet for each determination."""

from __future__ import annotations

from pathlib import Path

import polars as pl

from ...audit.alignment import AMOUNT
from ...audit.diff import ABSENT, AFTER, BEFORE, Changes, Diff
from ...audit.reconcile import BILLED, KIND, OURS, Mismatch, Reconciliation
from ...evaluators.results import rule_column
from ...facts.store.tables import NUMBER, to_decimal
from ...runs.text_status import amendments_sentence
from .run import SummaryRow, basis, citations, opening, rule_or_reason
from .writer import Heading, Rows, workbook_file

_AMOUNTS = ("Before", "After", "Change")


def write_diff_workbook(diff: Diff, path: Path) -> list[str]:
    with workbook_file(path, diff.after.program.calendar) as book:
        if diff.dollars:
            book.rows("Dollars", dict.fromkeys(_AMOUNTS, "$"), frozen=1).add(_dollars(diff))
        sheets: dict[Changes, Rows] = {}
        for changes, frame in diff.changed_rows() if diff.changes else ():
            found, keys = changes.latest, changes.table.key_names
            if changes not in sheets:
                units = dict.fromkeys(_AMOUNTS, str(found.type.unit))
                sheets[changes] = book.rows(found.name, units, len(keys), optional=["Change"])
            columns = {"Before": pl.col(BEFORE), "After": pl.col(AFTER), "Change": pl.col(AMOUNT)}
            for word, side, own in (("before", BEFORE, changes.before), ("after", AFTER, changes.after)):
                columns[f"Rule {word}"] = rule_or_reason(frame, side).replace("", ABSENT)
                cites = citations(own, frame[rule_column(side)]) if own else None
                columns[f"Citation {word}"] = pl.lit(cites, pl.String)
            sheets[changes].add(frame.select(*keys, **columns))
        summary: list[SummaryRow] = [*opening(f"What changes. {diff.title}", diff.after, diff.after.names)]
        if amendments := amendments_sentence(diff.before.program):
            summary.append((f"Before the change: {amendments}",))
        summary.append((Heading("Determination"), "Changed", "Compared"))
        summary += [(it.name, it.changed, it.compared) for it in diff.changes] or [("Nothing changes.",)]
        names = [it.name for it in diff.compared if it.after]
        return book.finish(summary, basis(diff.after, names, diff.before.input_hashes))


def write_reconciliation_workbook(reconciliation: Reconciliation, path: Path) -> list[str]:
    run, accounts = reconciliation.run, reconciliation.accounts
    with workbook_file(path, run.program.calendar) as book:
        sheets = {}
        for name, account in accounts.items():
            found = account.determination
            units = dict.fromkeys(("Billed", "Ours", "Billed less ours"), str(found.type.unit))
            sheets[name] = book.rows(name, units, len(run.program.tables[found.table].keys), ["Billed less ours"])
        for found, frame in (part for stretch in reconciliation.stretches() for part in stretch):
            columns = {
                "Kind": pl.col(KIND).cast(pl.String).str.replace("_", " "),
                "Billed": pl.col(BILLED),
                "Ours": pl.col(OURS),
                "Billed less ours": pl.col(AMOUNT),
                "Our rule": rule_or_reason(frame, OURS).replace("", ABSENT),
                "Citation": pl.lit(citations(found, frame[rule_column(OURS)])),
                "In the statement": pl.lit(reconciliation.origins(found, frame)),
                "To explain it": pl.lit(run.explain_commands(found.name, frame)),
            }
            sheets[found.name].add(frame.select(*run.program.tables[found.table].key_names, **columns))
        summary: list[SummaryRow] = [*opening("Reconciliation of a statement", run, run.names)]
        summary.append((f"Statement: {reconciliation.statement}. Tolerance: {reconciliation.tolerance or 'none'}.",))
        summary.append((Heading("Determination"), "Agree", *(it.replace("_", " ").capitalize() for it in Mismatch)))
        summary += [(name, it.agreed, *(it.counts[kind] for kind in Mismatch)) for name, it in accounts.items()]
        return book.finish(summary, basis(run, run.names, {reconciliation.statement: reconciliation.statement_hash}))


def _dollars(diff: Diff) -> pl.DataFrame:
    """A row for each total of each group, so that a column can be summed for each kind."""
    rows = []
    for group in diff.dollars:
        for name, part in group.parts.items():
            amounts = (part.before, part.after, part.change or None)
            money = (to_decimal(it) if it is not None and part.counted else None for it in amounts)
            rows.append((group.group, name, *money, part.unsettled, group.kind or "credits"))
    schema = dict.fromkeys((diff.key or "Group", "Determination"), pl.String()) | dict.fromkeys(_AMOUNTS, NUMBER)
    frame = pl.DataFrame(rows, schema | {"Rows not determined": pl.Int64(), "Kind": pl.String()}, orient="row")
    return frame.drop("Kind") if set(frame["Kind"]) == {"credits"} else frame
