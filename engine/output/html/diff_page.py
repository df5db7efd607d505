"""The page of `tariff diff`."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from tariff_yaml.model.values import Kind

from ...audit.diff import ABSENT, Changes, Diff, Dollars
from ...explain.metered import Asked
from ...model.formatting import listed, show
from ...runs.rows import show_rounded
from ..terminal.diff import MONEY, party_of, ranked_moves, signed, unchanged_dollars
from .naming import spaced
from .report import MOST_GROUPS, Block, Entry, Line, Side, value_entry, write_report
from .sampling import fair_shares

_MOST_LISTED = 6_000


def write_diff_page(diff: Diff, path: Path) -> None:
    before = Side(diff.before, [it.name for it in diff.compared if it.before], "Before", "before_")
    after = Side(diff.after, [it.name for it in diff.compared if it.after], "After")
    groups = diff.dollars
    write_report(
        path,
        "diff.html",
        [before, after],
        lambda shrink: [list(_blocks(diff, before, after, shrink))],
        diff=diff,
        key=diff.key,
        totals={heading: _sums(part) for heading, part in diff.all_dollars.items()},
        unchanged=unchanged_dollars(diff),
        group_count=len(groups),
        groups=[
            (
                it.group,
                _sums(it.total),
                [(name, _money(part.change)) for name, part in it.parts.items() if part.change],
                party_of(diff, it),
            )
            for it in groups[:MOST_GROUPS]
        ],
    )


def _blocks(diff: Diff, before: Side, after: Side, shrink: int) -> Iterator[Block]:
    # What was there on both sides and moved matters more than what an amendment merely brings or takes away.
    ordered = sorted(diff.changes, key=lambda it: not (it.before and it.after))
    shares = fair_shares([len(it.examples) for it in ordered], _MOST_LISTED // shrink)
    for changes, share in zip(ordered, shares, strict=True):
        side, found = (after, changes.after) if changes.after else (before, changes.before)
        assert found is not None
        examples, is_number = changes.examples[:share], found.type.kind is Kind.NUMBER
        lines = []
        for change, group in zip(examples, side.groups(found, [it.row for it in examples], diff.key), strict=True):
            halves = [(before, changes.before, change.before), (after, changes.after, change.after)]
            entries = [*side.keys(found.name, change.row, group), *(value_entry(cell, own) for _, own, cell in halves)]
            amount = signed(show(change.amount, found.type), change.amount) if change.amount else ""
            entries += [Entry(amount, "number")] * is_number
            citations = [half.citation(own, cell) for half, own, cell in halves if own and cell and cell.rule]
            subjects = [(half, Asked(found.name, change.row)) for half, _, cell in halves if cell]
            lines.append(Line([*entries, citations[-1] if citations else Entry("")], group, subjects))
        headings = ("Before", "After", "Change")[: 2 + is_number]
        columns = [*side.key_headings(found), *(Entry(it, "number") for it in headings), Entry("Citation")]
        summary = f"{changes.changed:,} of {changes.compared:,}" if changes.before and changes.after else ""
        rest = f"tariff diff … --only {found.name} --format csv"
        yield Block(
            "change", found.label, found.name, changes.changed, summary or f"only {side.title.lower()}",
            columns, lines, rest, _moves(changes),
        )  # fmt: skip


def _moves(changes: Changes) -> str:
    def words(rule: str) -> str:
        return "no such row" if rule == ABSENT else spaced(rule)

    if not (changes.before and changes.after):
        return ""
    parts = (
        f"{count:,} by “{words(new)}”" if old == new else f"{count:,} from “{words(old)}” to “{words(new)}”"
        for (old, new), count in ranked_moves(changes)
    )
    return f"{listed(parts)}."


def _money(change: Fraction) -> str:
    return signed(show_rounded(change, MONEY), change)


def _sums(dollars: Dollars) -> list[Entry]:
    note = f"without {dollars.unsettled:,} not determined" if dollars.unsettled else ""
    if not dollars.counted:
        return [Entry(""), Entry(""), Entry("unknown" if dollars.unsettled else "none", "number doubt")]
    sums = (Entry(show_rounded(amount, MONEY), "number") for amount in (dollars.before, dollars.after))
    if dollars.unsettled and not dollars.change:
        return [
            *sums,
            Entry("unknown", "number doubt", f"{dollars.unsettled:,} not determined; the rest stay the same"),
        ]
    return [*sums, Entry(_money(dollars.change), "number", note)]
