"""The verdict of a replay, for the terminal."""

from __future__ import annotations

from collections.abc import Sequence

from ... import __version__
from ...audit.digests import results_hash
from ...audit.replay import FileDifference, ResultDifference, Verdict
from ...model.formatting import counted, listed
from .diff import draw_changes
from .screen import Screen

_ROWS_SHOWN = 10
_HASH_DIGITS = 12


def draw_verdict(screen: Screen, verdict: Verdict) -> None:
    record = verdict.record
    rules = "the recorded rules" if verdict.rules is None else "today's rules"
    rows = sum(digest.rows for digest in record.results.values())
    extent = f"{counted(rows, 'result')} of {counted(len(record.results), 'determination')}"
    if verdict.reproduced:
        screen.heading(f"Reproduced with {rules}: {extent}.", "good")
        screen.line(f"Inputs as recorded: {listed(verdict.files, 4)}.")
    elif verdict.results:
        differ = f"{len(verdict.results):,} of {counted(len(record.results), 'determination')}"
        screen.heading(f"The replay differs, with {rules}: {differ} came out otherwise.", "bad")
    else:
        what = "the inputs are" if verdict.inputs else "the record is"
        screen.heading(
            f"The replay differs: {what} not as recorded, though the results are the same ({extent}).", "bad"
        )
    if record.edited:
        screen.blank()
        screen.line(f"{record.path} has been edited since it was written: its checksum does not match.")
    _files(screen, "Inputs", verdict.inputs)
    _files(screen, "Rules", verdict.rules or ())
    compared = {changes.name for changes in verdict.diff.changes} if verdict.diff and not verdict.inputs else set()
    if rest := [difference for difference in verdict.results if difference.name not in compared]:
        screen.heading("Results")
        for difference in rest:
            _result(screen, difference)
    if verdict.diff and verdict.diff.changes:
        screen.heading("From the recorded rules to today's:")
        draw_changes(screen, verdict.diff)
    screen.blank()
    now = f", replayed by {__version__}" * (record.version != __version__)
    screen.line(f"Recorded {record.recorded_at} by tariff {record.version}{now}.", style="dim")
    screen.line(f"Results SHA-256: {results_hash(verdict.digests)}", style="dim")


def _files(screen: Screen, heading: str, differences: Sequence[FileDifference]) -> None:
    if differences:
        screen.heading(heading)
    for file, how, recorded, now in differences:
        hashes = f": SHA-256 {recorded[:_HASH_DIGITS]}… is now {now[:_HASH_DIGITS]}…" if recorded and now else ""
        screen.line(f"{file} {how}{hashes}", 2)


def _result(screen: Screen, difference: ResultDifference) -> None:
    name, recorded, now = difference.name, difference.recorded, difference.now
    if now is None:
        screen.line(f"{name}: these rules do not have it ({counted(recorded.rows, 'result')} recorded)", 2)
    elif difference.same_values:
        screen.line(f"{name}: the same values, but other rules decide some of them", 2)
    elif rows := difference.rows:
        screen.line(f"{name}: {counted(len(rows), 'row')}", 2)
        shown = (
            (" · ".join(row.keys), f"was {row.recorded or 'no such row'}", f"now {row.now or 'no such row'}")
            for row in rows[:_ROWS_SHOWN]
        )
        screen.table(shown, 4)
        if len(rows) > _ROWS_SHOWN:
            screen.line(f"… and {len(rows) - _ROWS_SHOWN:,} more", 4)
    else:
        count = counted(now.rows, "row") + f", where there were {recorded.rows:,}" * (now.rows != recorded.rows)
        screen.line(f"{name}: {count}. The differences are in", 2)
        for key, parts in difference.parts.items():
            screen.line(f"{key} {listed(parts, _ROWS_SHOWN)}", 4)
