"""A Reconciliation for the terminal."""

from __future__ import annotations

from ...audit.reconcile import Difference, Mismatch, Reconciliation
from ...model.cells import Status
from ...model.formatting import listed, show, show_cell, show_row
from ...runs.rows import show_rounded
from ...runs.text_status import status_and_amendments
from .diff import show_change
from .screen import Screen

HEADINGS = {
    Mismatch.DIFFERS: "Billed differently",
    Mismatch.NOT_BILLED: "Ours, but not in the statement",
    Mismatch.NOT_OURS: "In the statement, but not in our facts",
    Mismatch.UNSETTLED: "Ours could not be determined",
}
_ROWS_SHOWN = 20


def draw_reconciliation(screen: Screen, reconciliation: Reconciliation) -> None:
    run, counts, agreed = reconciliation.run, reconciliation.counts, reconciliation.agreed
    verdict = f"{agreed:,} of {agreed + counts.total():,} agree with {reconciliation.statement}"
    within = f", within {reconciliation.tolerance}" if reconciliation.tolerance else ""
    screen.heading(verdict + within, "bad" if reconciliation.beyond_tolerance else "good")
    for name, account in reconciliation.accounts.items():
        if account.net:
            amount = show_rounded(abs(account.net), account.determination.type)
            rest = account.counts[Mismatch.UNSETTLED]
            without = f", without {rest:,} not determined" if rest else ""
            side = "more" if account.net > 0 else "less"
            screen.line(f"{name}: over the rows below, the statement has {amount} {side} than we do{without}.")
    for kind, heading in HEADINGS.items():
        if not counts[kind]:
            continue
        screen.heading(f"{heading}: {counts[kind]:,}" + ", largest first" * (counts[kind] > 1))
        if kind is Mismatch.NOT_OURS:
            screen.line("There is no result to explain, so each command lists our nearest rows.", 2, "dim")
        for difference in reconciliation.differences(_ROWS_SHOWN, kind):
            screen.line(_sentence(reconciliation, difference), 2)
            screen.command(run.explain_command(difference.name, difference.row), 4)
        if counts[kind] > _ROWS_SHOWN:
            screen.line(f"… and {counts[kind] - _ROWS_SHOWN:,} more; --format csv lists them.", 2)
    screen.blank()
    screen.line(status_and_amendments(run.program, run.names), style="dim")


def _sentence(reconciliation: Reconciliation, difference: Difference) -> str:
    program, ours, amount = reconciliation.run.program, difference.ours, difference.amount
    found = program.determinations[difference.name]
    parts = []
    if difference.billed is not None:
        parts.append(f"billed {show(difference.billed, found.type)}")
    if ours:
        missing = f" without {listed(sorted(ours.missing))}" if ours.missing else ""
        parts.append(f"ours {show_cell(ours, found.type)}{missing}{' (given)' * (ours.status is Status.GIVEN)}")
    if amount and difference.kind is Mismatch.DIFFERS:
        parts.append(f"difference {show_change(amount, found.type)}")
    name = f"{found.name} · " if len(reconciliation.accounts) > 1 else ""
    origin = f" ({difference.origin})" if difference.origin else ""
    return f"{name}{show_row(program.tables[found.table], difference.row)}: {', '.join(parts)}{origin}"
