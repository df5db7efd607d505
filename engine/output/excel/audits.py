"""The workbooks of `tariff diff` and `tariff reconcile`: a summary, and a sheet for each determination."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path

import polars as pl

from ...audit import reconcile
from ...audit.comparison import AFTER, AMOUNT, BEFORE
from ...audit.diff import ABSENT, Diff
from ...audit.reconcile import BILLED, KIND, OURS, Mismatch, Reconciliation
from ...evaluators.results import rule_column
from ...facts.store.tables import NUMBER, to_decimal
from ...runs.text_status import amendments_sentence
from .run import SummaryRow, basis, citations, opening, rule_or_reason
from .writer import Heading, Rows, workbook_file


def write_diff_workbook(diff: Diff, path: Path) -> list[str]:
    with workbook_file(path, diff.after.program.calendar) as book:
        if diff.dollars:
            book.rows("Dollars", dict.fromkeys(("Before", "After", "Change"), "$"), frozen=1).add(_dollars(diff))
        sheets: dict[object, Rows] = {}
        for pair, frame in diff.changed_rows() if diff.changes else ():
            found, keys = pair.latest, pair.table.key_names
            if pair not in sheets:
                units = dict.fromkeys(("Before", "After", "Change"), str(found.type.unit))
                sheets[pair] = book.rows(found.name, units, len(keys), optional=["Change"])
            columns = {"Before": pl.col(BEFORE), "After": pl.col(AFTER), "Change": pl.col(AMOUNT)}
            for word, side, own in (("before", BEFORE, pair.before), ("after", AFTER, pair.after)):
                columns[f"Rule {word}"] = rule_or_reason(frame, side).replace("", ABSENT)
                columns[f"Citation {word}"] = pl.lit(
                    citations(own, frame[rule_column(side)]) if own else None, pl.String
                )
            sheets[pair].add(frame.select(*keys, **columns))
        summary: list[SummaryRow] = [*opening(f"What changes. {diff.title}", diff.after, diff.after.names)]
        if amendments := amendments_sentence(diff.before.program):
            summary.append((f"Before the change: {amendments}",))
        summary.append((Heading("Determination"), "Changed", "Compared"))
        summary += [(it.name, it.changed, it.compared) for it in diff.changes] or [("Nothing changes.",)]
        names = [it.name for it in diff.compared if it.after]
        return book.finish(summary, basis(diff.after, names, diff.before.input_hashes))


def write_reconciliation_workbook(reconciliation: Reconciliation, path: Path) -> list[str]:
    run, accounts = reconciliation.run, reconciliation.accounts
    with workbook_file(path, reconciliation.run.program.calendar) as book:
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
                "Billed less ours": pl.col(reconcile.AMOUNT),
                "Our rule": rule_or_reason(frame, OURS).replace("", ABSENT),
                "Citation": pl.lit(citations(found, frame[rule_column(OURS)])),
                "In the statement": pl.lit(reconciliation.origins(found, frame)),
                "To explain it": pl.lit(run.explain_commands(found.name, frame)),
            }
            sheets[found.name].add(frame.select(*run.program.tables[found.table].key_names, **columns))
        summary: list[SummaryRow] = [*opening("Reconciliation of a statement", run, run.names)]
        summary.append((f"Statement: {reconciliation.statement}. Tolerance: {reconciliation.tolerance or 'none'}.",))
        summary.append(
            (Heading("Determination"), "Agree", *(it.value.replace("_", " ").capitalize() for it in Mismatch))
        )
        summary += [(name, it.agreed, *(it.counts[kind] for kind in Mismatch)) for name, it in accounts.items()]
        return book.finish(summary, basis(run, run.names, {reconciliation.statement: reconciliation.statement_hash}))


def _dollars(diff: Diff) -> pl.DataFrame:
    """A row for each total of each group, so that a column can be summed for each kind."""
    rows = [(it.group, name, part) for it in diff.dollars for name, part in it.parts.items()]
    kinds = [it.kind or "credits" for it in diff.dollars for _ in it.parts]

    def money(name: str, amounts: Iterable[Fraction | None]) -> pl.Series:
        known = zip(amounts, rows, strict=True)
        return pl.Series(
            name,
            [None if amount is None or not part.counted else to_decimal(amount) for amount, (_, _, part) in known],
            NUMBER,
        )

    return pl.DataFrame([
        pl.Series(diff.key or "Group", [group for group, _, _ in rows], pl.String),
        pl.Series("Determination", [name for _, name, _ in rows]),
        money("Before", (part.before for _, _, part in rows)),
        money("After", (part.after for _, _, part in rows)),
        money("Change", (part.change or None for _, _, part in rows)),
        pl.Series("Rows not determined", [part.unsettled for _, _, part in rows]),
        *([pl.Series("Kind", kinds)] if set(kinds) != {"credits"} else []),
    ])  # fmt: skip
