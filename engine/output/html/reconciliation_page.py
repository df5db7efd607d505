"""The page of `tariff reconcile`."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from tariff_yaml.model.values import Kind

from ...audit.reconcile import Mismatch, Reconciliation
from ...explain.metered import Asked
from ...model.formatting import show
from ...runs.grouping import Grouping
from ..terminal.diff import signed
from ..terminal.reconciliation import HEADINGS
from .report import Block, Entry, Line, Side, value_entry, write_report

_MOST_OF_A_KIND = 2_000


def write_reconciliation_page(reconciliation: Reconciliation, path: Path) -> None:
    run = reconciliation.run
    side = Side(run, run.names)
    accounts = reconciliation.accounts.values()
    write_report(
        path,
        "reconciliation.html",
        [side],
        lambda shrink: [list(_blocks(reconciliation, side, kind, shrink)) for kind in HEADINGS],
        further_inputs={reconciliation.statement: reconciliation.statement_hash},
        reconciliation=reconciliation,
        headings=HEADINGS,
        nets=[(it, signed(show(it.net, it.determination.type), it.net) if it.net else "") for it in accounts],
        key=Grouping(run.program, run.facts).key,
    )


def _blocks(reconciliation: Reconciliation, side: Side, kind: Mismatch, shrink: int) -> Iterator[Block]:
    largest = reconciliation.differences(max(1, _MOST_OF_A_KIND // shrink), kind)
    for name, account in reconciliation.accounts.items():
        if not account.counts[kind]:
            continue
        found, own = account.determination, [it for it in largest if it.name == name]
        is_number, lines = found.type.kind is Kind.NUMBER, []
        for it, group in zip(own, side.groups(found, [it.row for it in own]), strict=True):
            billed = "no such row" if it.billed is None else show(it.billed, found.type)
            amount = "" if it.amount is None else signed(show(it.amount, found.type), it.amount)
            entries = [*side.keys(name, it.row, group), value_entry(it.ours, found)]
            entries += [Entry(billed, "number quiet" if it.billed is None else "number", it.origin)]
            entries += [Entry(amount, "number")] * is_number
            entries += [side.citation(found, it.ours) if it.ours else Entry("")]
            lines.append(Line(entries, group, [(side, Asked(name, it.row))] if it.ours else []))
        headings = ("Ours", "Billed", "Billed less ours")[: 2 + is_number]
        columns = [*side.key_headings(found), *(Entry(it, "number") for it in headings), Entry("Citation")]
        rest = "tariff reconcile … --format csv"
        yield Block(kind.value, found.label, name, account.counts[kind], "", columns, lines, rest)
