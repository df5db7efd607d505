"""A Diff for the terminal."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from tariff_yaml.model.program import Determination
from tariff_yaml.model.units import DOLLARS
from tariff_yaml.model.values import Kind, Type

from ...audit.diff import ABSENT, Changes, Diff, Dollars, GroupDollars
from ...model.cells import Cell, Status
from ...model.formatting import cite_of, counted, listed, show, show_cell, show_row
from ...runs.rows import show_rounded
from ...runs.run import Run
from ...runs.text_status import amendments_sentence, status_sentence
from .screen import Screen

MONEY = Type(Kind.NUMBER, DOLLARS)
_NO_RULE = {ABSENT: "no such row"} | {status.value: status.replace("_", " ") for status in Status}
_GROUPS_SHOWN = 25
_DETAILED = 8
_MOVES_SHOWN = 4
_EXAMPLES_SHOWN = 3


def draw_diff(screen: Screen, diff: Diff) -> None:
    results = sum(changes.compared for changes in diff.compared)
    changed = sum(changes.changed for changes in diff.changes)
    if changed:
        verdict = f"{changed:,} of {counted(results, 'result')} {'changes' if changed == 1 else 'change'}"
    else:
        verdict = f"nothing changes in {counted(results, 'result')}"
    screen.heading(f"{diff.title}: {verdict}")
    _dollars(screen, diff)
    draw_changes(screen, diff)
    screen.blank()
    old, new = (status_sentence(run.program, run.names) for run in (diff.before, diff.after))
    both = (f"{side}: {text}" for side, text in (("Before", old), ("After", new)) if text)
    screen.line(old if old == new else " ".join(both), style="dim")
    if amendments := amendments_sentence(diff.before.program):
        screen.line(f"Before the change: {amendments[0].lower()}{amendments[1:]}", style="dim")


def draw_changes(screen: Screen, diff: Diff) -> None:
    on_both = [changes for changes in diff.changes if changes.before and changes.after]
    detailed = on_both if diff.after.asked else sorted(on_both, key=_is_a_step)[:_DETAILED]
    for changes in on_both:
        if changes in detailed:
            _determination(screen, diff, changes)
    if rest := [changes for changes in on_both if changes not in detailed]:
        screen.heading("Also changed")
        rows = ((it.name, f"{it.changed:,} of {it.compared:,}", _move(*it.ranked_moves()[0][0])) for it in rest)
        screen.table(rows, 2, right={1})
        screen.line("--only NAME shows the rows.", 2, "dim")
    _one_side(screen, "Only before", diff.before, [changes for changes in diff.changes if not changes.after])
    _one_side(screen, "Only after", diff.after, [changes for changes in diff.changes if not changes.before])
    if rerouted := [f"{changes.name} ({changes.rerouted:,})" for changes in diff.compared if changes.rerouted]:
        screen.blank()
        screen.line(f"The same value by another rule: {listed(rerouted)}.")


def show_change(amount: Fraction, type: Type) -> str:
    return "+" * (amount > 0) + show(amount, type)


def show_dollar_change(amount: Fraction) -> str:
    return "+" * (amount > 0) + show_rounded(amount, MONEY)


def party_of(diff: Diff, group: GroupDollars) -> str:
    name = group.group or (f"(no {diff.key})" if diff.key else "all")
    return f"{name}, {group.kind}" if group.kind else name


def unchanged_dollars(diff: Diff) -> str:
    sums = {heading: show_rounded(part.after, MONEY) for heading, part in diff.all_dollars.items() if part.counted}
    return listed(text if "All together" in sums else f"{text} of {it.split()[-1]}" for it, text in sums.items())


def _dollars(screen: Screen, diff: Diff) -> None:
    groups, whole = diff.dollars, diff.all_dollars
    if not groups:
        if unchanged := unchanged_dollars(diff):
            screen.line(f"No dollars change: {unchanged} on both sides.")
        return
    screen.heading(f"Dollars by {diff.key}, largest change first" if diff.key else "Dollars")
    names = {name for group in groups for name in group.parts}
    rows = [(diff.key or "", "before", "after", "change", "")]
    for group in groups[:_GROUPS_SHOWN]:
        rows.append((party_of(diff, group), *shown_sums(group.total)))
        if len(names) > 1:
            rows += [(f"  {name}", *shown_sums(part)) for name, part in group.parts.items()]
    if len(groups) > _GROUPS_SHOWN:
        rest = groups[_GROUPS_SHOWN:]
        alike = len(whole) == 1
        sums = shown_sums(sum((group.total for group in rest), Dollars())) if alike else ("", "", "", "")
        rows.append((f"… {len(rest):,} more", *sums))
    if [groups[0].total] != list(whole.values()):
        rows += [(heading, *shown_sums(part)) for heading, part in whole.items()]
    if sum(max(map(len, column)) + 2 for column in zip(*rows, strict=True)) > screen.width:
        rows = [(name, f"{old} →", new, f"({change})", note) for name, old, new, change, note in rows[1:]]
    screen.table(rows, 2, right={1, 2, 3})
    if len(names) == 1:
        screen.line(f"All of the change is in {names.pop()}.", 2)


def shown_sums(dollars: Dollars) -> tuple[str, str, str, str]:
    """Before, after, the change, and a note of what they leave out."""
    if dollars.unsettled and not dollars.change:
        # The settled rows come to no change, which says nothing of the whole.
        return "", "", "unknown", f"{dollars.unsettled:,} not determined"
    old, new = (show_rounded(amount, MONEY) for amount in (dollars.before, dollars.after))
    note = f"without {dollars.unsettled:,} not determined" if dollars.unsettled else ""
    return old, new, show_dollar_change(dollars.change), note


def _determination(screen: Screen, diff: Diff, changes: Changes) -> None:
    assert changes.before and changes.after
    screen.heading(f"{changes.name}: {changes.changed:,} of {changes.compared:,}")
    moves = changes.ranked_moves()
    shown = moves if diff.after.asked else moves[:_MOVES_SHOWN]
    rows = [(f"{count:,}", _move(old, new), _cite(changes, old, new)) for (old, new), count in shown]
    if rest := sum(count for _, count in moves[len(shown) :]):
        rows.append((f"{rest:,}", "by other rules", ""))
    screen.table(rows, 2, right={0})
    examples = changes.examples if diff.after.asked else changes.examples[:_EXAMPLES_SHOWN]
    rows = []
    for row, before, after, amount in examples:
        values = f"{_value(before, changes.before)} → {_value(after, changes.after)}"
        rows.append((show_row(changes.table, row), values, show_change(amount, changes.after.type) if amount else ""))
    screen.table(rows, 4, right={2})
    if changes.changed > len(examples):
        screen.line(f"… and {changes.changed - len(examples):,} more; --format csv lists them.", 4)
    screen.command((diff.after if examples[0].after else diff.before).explain_command(changes.name, examples[0].row), 4)


def _is_a_step(changes: Changes) -> bool:
    return not (changes.after and (changes.after.total or changes.after.finding is not None))


def _move(old: str, new: str) -> str:
    old, new = (_NO_RULE.get(rule, f"rule {rule}") for rule in (old, new))
    return f"by {new}" if old == new else f"from {old} to {new}"


def _cite(changes: Changes, old: str, new: str) -> str:
    return (changes.after and cite_of(changes.after, new)) or (changes.before and cite_of(changes.before, old)) or ""


def _value(cell: Cell | None, found: Determination) -> str:
    return show_cell(cell, found.type) if cell else "no such row"


def _one_side(screen: Screen, heading: str, run: Run, gone_or_new: Sequence[Changes]) -> None:
    if gone_or_new:
        screen.heading(heading)
    for changes in gone_or_new:
        found = changes.latest
        rules = sorted({rule for move in changes.moves for rule in move if found.rule(rule)} - {found.name})
        by = f", by rule {listed(rules, 2)}" if rules else ""
        screen.line(f"{changes.name}: {counted(changes.changed, 'result')}{by}", 2)
        if run.asked or found.total:
            examples = changes.examples if run.asked else changes.examples[:_EXAMPLES_SHOWN]
            rows = ((show_row(changes.table, it.row), _value(it.after or it.before, found)) for it in examples)
            screen.table(rows, 4, right={1})
            screen.command(run.explain_command(changes.name, examples[0].row), 4)
