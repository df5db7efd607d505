"""A Summary for the terminal: findings, then totals and values, then what could not be determined."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from tariff_yaml.model.program import Determination
from tariff_yaml.model.units import DOLLARS
from tariff_yaml.model.values import Kind, Type

from ...model.cells import Cell, Status
from ...model.formatting import cite_of, counted, listed, show_answer, show_cell, show_row
from ...runs.rows import show_rounded
from ...runs.run import Run
from ...runs.summary import Summary, Tally, Total, missing_words
from ...runs.text_status import status_and_amendments, titles_by_status
from .screen import Screen

_FINDINGS_SHOWN = 5
_GROUPS_SHOWN = 5
_TOTALS_BROKEN_DOWN = 3
_FEW_VALUES = 40
_OTHERS_SHOWN = 15
_UNKNOWNS_SHOWN = 8


def draw_summary(screen: Screen, run: Run, summary: Summary) -> None:
    _broken_checks(screen, run)
    tallies = [tally for tally in summary.tallies.values() if tally.rows]
    if not tallies:
        screen.line("Nothing to report: these facts give no row to any determination" + " asked for" * run.asked + ".")
        screen.line("`tariff list` shows the determinations, and `tariff template NAME` the facts that one needs.")
        return
    _findings(screen, run, summary, [tally for tally in tallies if tally.determination.finding is not None])
    _totals(screen, summary, [tally for tally in tallies if tally.determination.total and tally.valued])
    _values(screen, run, [tally for tally in tallies if tally.valued or (run.asked and not tally.unsettled)])
    _unsettled(screen, run, summary, [tally for tally in tallies if tally.unsettled])
    _defaults(screen, summary)
    screen.blank()
    for remark in summary.remarks():
        screen.line(remark, style="doubt")
    names = [tally.name for tally in tallies if tally.valued] or run.names
    if len(statuses := titles_by_status(run.program, names)) > 2:
        screen.heading("Status of the rules")
        screen.table(statuses.items(), 2)
    screen.line(status_and_amendments(run.program, () if len(statuses) > 2 else names), style="dim")


def _broken_checks(screen: Screen, run: Run) -> None:
    for warning in (False, True):
        checks = [check for check in run.broken_checks if check.warning is warning]
        if count := sum(check.count for check in checks):
            noun = counted(count, "warning") + " about" if warning else counted(count, "contradiction") + " in"
            screen.heading(f"{noun} the facts", "doubt" if warning else "bad")
        for check in checks:
            screen.blank()
            named = f"{check.name}, {check.cite}" if check.cite else check.name
            screen.line(f"This does not hold: {check.says} ({named})", 2, "bold")
            shown = check.first[: 1 if warning else _FINDINGS_SHOWN]
            for it in shown:
                screen.line(it.where, 4)
                for source in it.sources:
                    screen.line(source, 6)
            if check.count > len(shown):
                screen.line(f"… and {check.count - len(shown):,} more.", 4)
            screen.command(run.explain_check_command(check), 4)


def _findings(screen: Screen, run: Run, summary: Summary, checks: Sequence[Tally]) -> None:
    if count := sum(len(tally.episodes) for tally in checks):
        screen.heading(counted(count, "finding"), "bad")
    elif any(tally.valued for tally in checks):
        open_ = any(tally.unsettled for tally in checks)
        screen.heading("No findings" + " among the results that could be determined" * open_, "good")
    for tally in summary.findings():
        found, count = tally.determination, len(tally.episodes)
        shown = tally.episodes.largest(None if run.asked else _FINDINGS_SHOWN)
        extent = f"{tally.found:,} of {tally.checked:,}"
        if count < tally.found:
            table = run.program.tables[found.table]
            # Where a period has several rows, as an hour has several offers, it is those that are counted.
            noun = f"{table.period}s" if table.key_names[-1] == table.period else table.name
            extent = f"{counted(count, 'episode')}, in {extent} {noun.replace('_', ' ')}"
        screen.blank()
        screen.line(f"{extent}: {show_answer(found, bool(found.finding))} ({found.name})", 2, "bold")
        rows = [(it.where(run.program), *it.size(run.program), _ground(found, it.cell)) for it in shown]
        screen.table(rows, 4, right=range(1, len(rows[0]) - 1) if rows else ())
        if count > len(shown):
            screen.line(f"… and {count - len(shown):,} more; --out report.xlsx lists them.", 4)
        if shown:
            screen.command(run.explain_command(found.name, shown[0].row), 4)
    if fine := [tally for tally in checks if tally.fine]:
        screen.heading("Checked and found fine")
        screen.table(map(_fine, fine), 2, right={0})


def _fine(tally: Tally) -> tuple[str, ...]:
    found = tally.determination
    rest = f" ({tally.unsettled:,} not determined)" if tally.unsettled else ""
    return f"{tally.fine:,} of {tally.checked:,}", show_answer(found, not found.finding), found.name + rest


def _ground(found: Determination, cell: Cell) -> str:
    return "given" if cell.status is Status.GIVEN else cite_of(found, cell.rule) or cell.rule or ""


def _defaults(screen: Screen, summary: Summary) -> None:
    if used := summary.defaults.most_used():
        screen.heading("Assumed where the facts are silent", "doubt")
        rows = (
            (counted(count, "result"), it.text, f"of {names[0]}" + f" and {len(names) - 1} more" * (len(names) > 1))
            for it, count, names in used
        )
        screen.table(rows, 2, right={0})
        screen.line("--no-defaults makes such results unknown.", 2, "dim")


def _totals(screen: Screen, summary: Summary, tallies: Sequence[Tally]) -> None:
    rows = []
    for tally in tallies:
        type, key = tally.determination.type, summary.grouping.key
        amount, note = _amount(tally.total or Total(), type)
        groups = sorted(tally.by_group.items(), key=lambda pair: (-abs(pair[1].amount), pair[0] or ""))
        parts = [(group or f"(no {key})", *_amount(it, type)) for group, it in groups if it.amount or it.unsettled]
        if set(tally.by_group) == {None}:
            parts = []
        if len(tallies) > _TOTALS_BROKEN_DOWN:
            largest = [f"largest: {group} {part}" for group, part, _ in parts[:1] if groups[0][1].amount]
            rows.append((tally.name, amount, "; ".join(filter(None, [note, *largest]))))
            continue
        rows.append((tally.name, amount, note))
        rows += [(f"  {group}", part, note) for group, part, note in parts[:_GROUPS_SHOWN]]
        if len(parts) > _GROUPS_SHOWN:
            rows.append((f"  … and {len(parts) - _GROUPS_SHOWN:,} more", "", ""))
    if rows:
        screen.heading("Totals")
        screen.table(rows, 2, right={1})


def _amount(total: Total, type: Type) -> tuple[str, str]:
    if not total.counted:
        return "unknown", ""
    return show_rounded(total.amount, type), f"without {total.unsettled:,} not determined" if total.unsettled else ""


def _values(screen: Screen, run: Run, tallies: Sequence[Tally]) -> None:
    """Each value for someone who named the determinations or brought a few rows, and otherwise a line for each."""
    others = [tally for tally in tallies if tally.determination.finding is None]
    short = [tally for tally in others if tally.valued <= _FEW_VALUES // 2]
    if run.asked:
        # A check with more rows than were kept is told well enough by its counts and its findings.
        in_full = [it for it in tallies if it in others or not it.valued or (it.fine and it.valued == len(it.values))]
    elif sum(tally.valued for tally in others) <= _FEW_VALUES:
        in_full = others
    else:
        in_full = short if len(short) <= 2 else []
    for tally in in_full:
        _each_value(screen, run, tally)
    if others := [tally for tally in others if tally not in in_full and not tally.determination.total]:
        screen.heading("Also determined")
        if len(others) > _OTHERS_SHOWN:
            screen.line(listed((tally.name for tally in others), 2 * _OTHERS_SHOWN) + ".", 2)
        else:
            screen.table(((it.name, f"{it.valued:,}", _spread(it)) for it in others), 2, right={1})
        screen.line("--only NAME shows the values.", 2, "dim")


def _each_value(screen: Screen, run: Run, tally: Tally) -> None:
    found = tally.determination
    screen.heading(found.name if found.label == found.name.replace("_", " ") else f"{found.name}: {found.label}")
    table = run.program.tables[found.table]
    rows = ((show_row(table, it.row), _value(it.cell, found.type), _ground(found, it.cell)) for it in tally.values)
    screen.table(rows, 2, right={1} if found.type.kind is Kind.NUMBER else ())
    if tally.valued > len(tally.values):
        spread = f" ({_spread(tally)} in all)" if _spread(tally) else ""
        screen.line(f"… and {tally.valued - len(tally.values):,} more{spread}; --format csv lists them.", 2)
    if run.asked and (rest := tally.statuses[Status.NOT_APPLICABLE]):
        screen.line(f"Not applicable to {counted(rest, 'row')}.", 2)


def _value(cell: Cell, type: Type) -> str:
    """Only dollars are rounded. Any other figure may be near a threshold."""
    if isinstance(cell.value, Fraction) and type.unit == DOLLARS:
        return show_rounded(cell.value, type)
    return show_cell(cell, type)


def _spread(tally: Tally) -> str:
    type = tally.determination.type
    if type.kind is Kind.YES_NO:
        return f"{tally.yes:,} yes, {tally.valued - tally.yes:,} no"
    return " to ".join(dict.fromkeys(show_rounded(end, type) for end in tally.extremes or ()))


def _unsettled(screen: Screen, run: Run, summary: Summary, tallies: Sequence[Tally]) -> None:
    if not tallies:
        return
    screen.heading("Could not be determined", "doubt")
    for tally in tallies:
        _faults(screen, run, tally)
    folded = [tally for tally in tallies if not run.asked and summary.had_no_facts(tally)]
    unknown = [tally for tally in tallies if tally.statuses[Status.UNKNOWN] and tally not in folded]
    for each in (unknown, folded):
        each.sort(key=lambda tally: (tally.determination.finding is None, not tally.determination.total))
    shown = unknown if run.asked else unknown[:_UNKNOWNS_SHOWN]
    for tally in shown:
        name, count = tally.name, tally.statuses[Status.UNKNOWN]
        screen.line(f"{name}: {count:,} of {tally.checked:,} unknown{_wanting(run, [tally])}", 2)
        if reason := tally.reason_unknown:
            screen.line(reason, 4)
        if run.asked or reason or tally is shown[0]:
            screen.command(run.explain_command(name, tally.examples[Status.UNKNOWN].row), 4)
    for lead, rest in (("Also partly unknown", unknown[len(shown) :]), ("No facts for", folded)):
        if rest:
            screen.line(f"{lead}: {listed(it.name for it in rest)}{_wanting(run, rest)}", 2)


def _faults(screen: Screen, run: Run, tally: Tally) -> None:
    name = tally.name
    for status, words in ((Status.CONFLICT, "in conflict"), (Status.ERROR, "in error, as from a division by zero")):
        if example := tally.examples.get(status):
            rules = f" ({example.cell.rule})" if status is Status.CONFLICT and example.cell.rule else ""
            screen.line(f"{name}: {tally.statuses[status]:,} of {tally.checked:,} {words}{rules}", 2, "bad")
            screen.command(run.explain_command(name, example.row), 4)


def _wanting(run: Run, tallies: Sequence[Tally]) -> str:
    words = missing_words(run.program, tallies, 6)
    return f"; missing {words}" if words else ""
