"""What became of a passage in a newer copy of its document."""

from __future__ import annotations

from difflib import SequenceMatcher
from statistics import median_low
from typing import NamedTuple

from .documents import Document, Span, letters_of
from .library import Passage
from .readers import Mark, Run

_ANCHOR = 30
_FURTHEST_ANCHOR = 3_000
_CONTEXT = 60


class Revision(NamedTuple):
    """`difference` is the old passage with what went struck and what came inserted."""

    newer: Passage
    difference: list[Run]


def revision_of(passage: Passage, newer: Document) -> Revision:
    """Words that a newer redline strikes count as gone, though they are still printed."""
    old, span = passage.document, passage.span
    assert old and span
    kept = "".join(run.text for run in passage.runs if run.mark != "struck")
    if old.accepted is not old and (again := _within(old.accepted, kept)):
        old, span = old.accepted, again
    newer, letters = newer.accepted, old.letters[span.start : span.end]
    shift = _shift(old, span, newer)
    starts = sorted(newer.occurrences(letters), key=lambda it: abs(it - span.start - (shift or 0)))
    # A twin of the passage elsewhere does not show that this one stands.
    if starts and (len(starts) >= len(old.occurrences(letters)) or starts[0] - span.start == shift):
        return Revision(Passage("same", newer, Span(starts[0], starts[0] + len(letters))), [])
    return (shift is not None and _compared(old, span, newer, shift)) or Revision(
        Passage("gone", newer), [Run(kept, "struck")]
    )


def _within(document: Document, text: str) -> Span | None:
    letters = letters_of(text)
    start = document.letters.find(letters)
    return Span(start, start + len(letters)) if letters and start >= 0 else None


def _shift(old: Document, span: Span, newer: Document) -> int | None:
    """How far the passage moved, going by stretches in it, or else near it, that each copy has just once."""

    def moved(start: int) -> int | None:
        anchor = old.letters[max(start, 0) : max(start + _ANCHOR, 0)]
        unique = len(anchor) == _ANCHOR and old.letters.count(anchor) == newer.letters.count(anchor) == 1
        return newer.letters.index(anchor) - start if unique else None

    step = max(_ANCHOR, (span.end - span.start) // 12)
    if inside := [it for it in map(moved, range(span.start, span.end - _ANCHOR + 1, step)) if it is not None]:
        return median_low(inside)
    outside = (
        it for away in range(0, _FURTHEST_ANCHOR, _ANCHOR) for it in (span.start - _ANCHOR - away, span.end + away)
    )
    return next((it for it in map(moved, outside) if it is not None), None)


def _compared(old: Document, span: Span, newer: Document, shift: int) -> Revision | None:
    """None if too little of the passage is left to call it the same one."""
    margin = _CONTEXT + 1_000
    before = [*old.words(Span(span.start - _CONTEXT, span.start)), *old.words(span)]
    before += old.words(Span(span.end, span.end + _CONTEXT))
    after = newer.words(Span(span.start + shift - margin, span.end + shift + margin))
    inside = [at for at, word in enumerate(before) if span.start <= word.start < span.end]
    first, last = inside[0], inside[-1] + 1
    was, now = ([document.letters[slice(*it)] for it in words] for document, words in ((old, before), (newer, after)))
    difference, reached, shared = [], [], 0

    def note(document: Document, words: list[Span], mark: Mark) -> None:
        if words:
            text = "".join(run.text for run in document.passage(Span(words[0].start, words[-1].end)))
            difference.append(Run(f"{text} ", mark))

    for change, a, b, c, d in SequenceMatcher(None, was, now, autojunk=False).get_opcodes():
        went = before[max(a, first) : max(min(b, last), 0)]
        if change == "equal":
            came = after[c + max(first - a, 0) :][: len(went)]
        elif a == 0 or b == len(before):  # The newer copy's margin is no part of the passage.
            came = after[c:d][-len(went) :] if a == 0 and went else after[c:d][: len(went)]
        else:
            came = after[c:d] if went or first < a < last else []
        texts = ["".join(it.letters[slice(*word)] for word in words) for it, words in ((old, went), (newer, came))]
        if texts[0] == texts[1]:
            shared += len(texts[0])
            note(old, went, "plain")
        else:
            note(old, went, "struck")
            note(newer, came, "inserted")
        reached += came
    if shared * 5 < (span.end - span.start) * 2:
        return None
    return Revision(Passage("changed", newer, Span(reached[0].start, reached[-1].end)), difference)
