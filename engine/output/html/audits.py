"""The pages of `tariff diff` and `tariff reconcile`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind

from ...audit.diff import ABSENT, Changes, Diff, Dollars
from ...audit.reconcile import Mismatch, Reconciliation
from ...explain.for_reports import Asked
from ...model.formatting import listed, show
from ...runs.grouping import Grouping
from ...runs.rows import show_rounded
from ..terminal.diff import MONEY, party_of, show_change, show_dollar_change, unchanged_dollars
from ..terminal.reconciliation import HEADINGS
from .naming import spaced
from .report import MOST_GROUPS, Block, Entry, Line, Side, value_entry, write_report
from .sampling import fair_shares

_MOST_CHANGES = 6_000
_MOST_OF_A_KIND = 2_000


def write_diff_page(diff: Diff, path: Path) -> None:
    before = Side(diff.before, [it.name for it in diff.compared if it.before], "Before", "before_")
    after = Side(diff.after, [it.name for it in diff.compared if it.after], "After")
    dollars, groups = diff.dollars, []
    for it in dollars[:MOST_GROUPS]:
        parts = [(name, show_dollar_change(part.change)) for name, part in it.parts.items() if part.change]
        groups.append((it.group, _sums(it.total), parts, party_of(diff, it)))
    write_report(
        path,
        "diff.html",
        [before, after],
        lambda shrink: [list(_changes(diff, before, after, shrink))],
        diff=diff,
        key=diff.key,
        totals={heading: _sums(part) for heading, part in diff.all_dollars.items()},
        unchanged=unchanged_dollars(diff),
        group_count=len(dollars),
        groups=groups,
    )


def _changes(diff: Diff, before: Side, after: Side, shrink: int) -> Iterator[Block]:
    # What was there on both sides and moved matters more than what an amendment merely brings or takes away.
    ordered = sorted(diff.changes, key=lambda it: not (it.before and it.after))
    shares = fair_shares([len(it.examples) for it in ordered], _MOST_CHANGES // shrink)
    for changes, share in zip(ordered, shares, strict=True):
        side, found = after if changes.after else before, changes.latest
        examples, is_number = changes.examples[:share], found.type.kind is Kind.NUMBER
        lines = []
        for change, group in zip(examples, side.groups(found, [it.row for it in examples], diff.key), strict=True):
            halves = [(before, changes.before, change.before), (after, changes.after, change.after)]
            entries = [*side.keys(found.name, change.row, group), *(value_entry(cell, own) for _, own, cell in halves)]
            amount = show_change(change.amount, found.type) if change.amount else ""
            entries += [Entry(amount, "number")] * is_number
            citations = [half.citation(own, cell) for half, own, cell in halves if own and cell and cell.rule]
            subjects = [(half, Asked(found.name, change.row)) for half, _, cell in halves if cell]
            lines.append(Line([*entries, citations[-1] if citations else Entry("")], group, subjects))
        columns = _columns(side, found, ("Before", "After", "Change")[: 2 + is_number])
        extent = f"{changes.changed:,} of {changes.compared:,}"
        summary = extent if changes.before and changes.after else f"only {side.title.lower()}"
        rest = f"tariff diff … --only {found.name} --format csv"
        yield Block("change", found.label, found.name, changes.changed, summary, columns, lines, rest, _moves(changes))


def _moves(changes: Changes) -> str:
    def words(rule: str) -> str:
        return "no such row" if rule == ABSENT else spaced(rule)

    if not (changes.before and changes.after):
        return ""
    parts = (
        f"{count:,} by “{words(new)}”" if old == new else f"{count:,} from “{words(old)}” to “{words(new)}”"
        for (old, new), count in changes.ranked_moves()
    )
    return f"{listed(parts)}."


def _sums(dollars: Dollars) -> list[Entry]:
    note = f"without {dollars.unsettled:,} not determined" if dollars.unsettled else ""
    if not dollars.counted:
        return [Entry(""), Entry(""), Entry("unknown" if dollars.unsettled else "none", "number doubt")]
    sums = (Entry(show_rounded(amount, MONEY), "number") for amount in (dollars.before, dollars.after))
    if dollars.unsettled and not dollars.change:
        note = f"{dollars.unsettled:,} not determined; the rest stay the same"
        return [*sums, Entry("unknown", "number doubt", note)]
    return [*sums, Entry(show_dollar_change(dollars.change), "number", note)]


def write_reconciliation_page(reconciliation: Reconciliation, path: Path) -> None:
    run = reconciliation.run
    side = Side(run, run.names)
    accounts = reconciliation.accounts.values()
    write_report(
        path,
        "reconciliation.html",
        [side],
        lambda shrink: [list(_differences(reconciliation, side, kind, shrink)) for kind in HEADINGS],
        further_inputs={reconciliation.statement: reconciliation.statement_hash},
        reconciliation=reconciliation,
        headings=HEADINGS,
        nets=[(it, show_change(it.net, it.determination.type) if it.net else "") for it in accounts],
        key=Grouping(run.program, run.facts).key,
    )


def _differences(reconciliation: Reconciliation, side: Side, kind: Mismatch, shrink: int) -> Iterator[Block]:
    largest = reconciliation.differences(max(1, _MOST_OF_A_KIND // shrink), kind)
    for name, account in reconciliation.accounts.items():
        if not account.counts[kind]:
            continue
        found, own = account.determination, [it for it in largest if it.name == name]
        is_number, lines = found.type.kind is Kind.NUMBER, []
        for it, group in zip(own, side.groups(found, [it.row for it in own]), strict=True):
            billed = "no such row" if it.billed is None else show(it.billed, found.type)
            amount = "" if it.amount is None else show_change(it.amount, found.type)
            entries = [*side.keys(name, it.row, group), value_entry(it.ours, found)]
            entries += [Entry(billed, "number quiet" if it.billed is None else "number", it.origin)]
            entries += [Entry(amount, "number")] * is_number
            entries += [side.citation(found, it.ours) if it.ours else Entry("")]
            lines.append(Line(entries, group, [(side, Asked(name, it.row))] if it.ours else []))
        columns = _columns(side, found, ("Ours", "Billed", "Billed less ours")[: 2 + is_number])
        rest = "tariff reconcile … --format csv"
        yield Block(kind.value, found.label, name, account.counts[kind], "", columns, lines, rest)


def _columns(side: Side, found: Determination, figures: Iterable[str]) -> list[Entry]:
    return [*side.key_headings(found), *(Entry(it, "number") for it in figures), Entry("Citation")]
