"""A Review of the pins, for the terminal."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from textwrap import shorten

from ...model.formatting import counted, listed
from ...sources.documents import redline_text
from ...sources.excerpts import Excerpt
from ...sources.readers import Run
from ...sources.review import Review
from .screen import Screen

_UNCITED_SHOWN = 12
_ADDED_SHOWN = 40
_WORDS_AROUND = 12


def excerpts_text(excerpts: Sequence[Excerpt], width: int) -> str:
    """To follow an explanation."""
    screen = Screen(width)
    marked = any(run.mark != "plain" for it in excerpts for run in it.runs)
    screen.line("The source text, from your copy" + ", with [-struck-] and {+inserted+} words" * marked + ":")
    for it in excerpts:
        screen.blank()
        screen.line(f"{it.cite} ({it.where}), for {listed(it.names, 4)}{': ' * bool(it.caveat)}{it.caveat}", 2)
        screen.line(it.text, 4)
    return f"\n{screen}" if excerpts else ""


def draw_review(screen: Screen, review: Review) -> None:
    by_document: dict[str, Counter[str]] = defaultdict(Counter)
    for pin, passage in review.passages.items():
        by_document[pin.document][passage.status] += 1
    moved = [(passage, review.resting[pin]) for pin, passage in review.passages.items() if passage.needs_review]
    same = sum(counts["same"] for counts in by_document.values())
    sought = same + len(moved) or len(review.passages)
    screen.heading(f"{same:,} of {counted(sought, 'pinned passage')} {'holds' if same == 1 else 'hold'}")
    for name, counts in by_document.items():
        states = "no copy was given" if counts["no copy"] else listed(f"{n:,} {it}" for it, n in counts.most_common())
        screen.line(f"{name}: {states}", 2)
    for passage, subjects in moved:
        cite = min((it.cite for it in subjects), key=len)
        screen.heading(f"{passage.status.capitalize()}: {cite} ({passage.where})", "bad")
        if words := _shortened(passage.difference) or passage.runs:
            screen.line(("" if passage.difference else "It now reads: ") + redline_text(words), 2)
        screen.line(f"Review: {', '.join(dict.fromkeys(map(str, subjects)))}", 2)
    if review.added:
        screen.heading(f"New or reworded, outside the pinned passages: {len(review.added):,}", "doubt")
        for passage in review.added[:_ADDED_SHOWN]:
            screen.line(f"{passage.where}: {shorten(redline_text(passage.runs), 200, placeholder=' …')}", 2)
        if len(review.added) > _ADDED_SHOWN:
            screen.line(f"… and {len(review.added) - _ADDED_SHOWN:,} more.", 2, "dim")
    if review.unpinned:
        screen.heading(f"Not pinned: {len(review.unpinned):,}", "doubt")
        screen.line(listed(map(str, review.unpinned), 30), 2)
    if review.uncited:
        screen.heading(f"No rule cites {counted(len(review.uncited), 'passage')}. The longest of each document:")
    for document in dict.fromkeys(it.document for it in review.uncited):
        own = [(it.where, redline_text(it.runs)) for it in review.uncited if it.document is document]
        longest = sorted(own, key=lambda it: -len(it[1]))[:_UNCITED_SHOWN]
        rows = [
            (at, counted(len(text.split()), "word"), shorten(text[:200], 60))
            for at, text in own
            if (at, text) in longest
        ]
        screen.table(rows, 2, right={1})
        if len(own) > len(longest):
            screen.line(f"… and {len(own) - len(longest):,} more; --format jsonl lists them.", 2, "dim")


def _shortened(difference: Sequence[Run]) -> list[Run]:
    """Long stretches that did not change keep only their ends."""
    runs = []
    for run in difference:
        words = run.text.split()
        if run.mark == "plain" and len(words) > 3 * _WORDS_AROUND:
            run = Run(" ".join([*words[:_WORDS_AROUND], "…", *words[-_WORDS_AROUND:], ""]))
        runs.append(run)
    return runs
