"""What became of a passage in a newer copy of its document."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from statistics import median_low

from .documents import Document, Span, letters_of, stretches
from .library import Passage
from .readers import Mark, Run

_ANCHOR = 30
_FURTHEST_ANCHOR = 3_000
_CONTEXT = 60


def revisions_of(passages: Sequence[Passage], newer: Document) -> Iterator[Passage]:
    """Words that a newer redline strikes count as gone, though they are still printed.

    A sentence that is added to a paragraph may qualify what it follows, so it changes the pinned passage before it.
    """
    places = [_accepted(it) for it in passages]
    for old, span in places:
        revision = _revision(old, span, newer.accepted)
        if revision.status == "same" and revision.span:
            others = [it for document, it in places if document is old]
            revision = _extended(old, span, newer.accepted, revision.span, others) or revision
        yield revision


def additions(old: Document, newer: Document, cited: Sequence[Passage]) -> list[Passage]:
    """Each stretch of sentences that the old copy lacks, outside the `cited` passages."""
    old, newer = old.accepted, newer.accepted
    if newer.letters == old.letters:
        return []
    # A copy without page breaks loses the old headers' words wherever they stand, in the body too.
    known = old.letters + Document(old.path, [Run(old.text.replace("\f", "\n"))], old.furniture).letters
    changed = [it.span for it in cited if it.span and it.status == "changed" and it.document is newer]
    added = (Span(start, end) for start, end in pairwise(newer.sentence_edges) if newer.letters[start:end] not in known)
    return [Passage("same", newer, it) for it in stretches(added, changed)]


def _accepted(passage: Passage) -> tuple[Document, Span]:
    """Where the passage stands once the struck words are gone."""
    old, span = passage.document, passage.span
    assert old and span
    if old.accepted is old:
        return old, span
    letters = letters_of("".join(it.text for it in passage.runs if it.mark != "struck"))
    starts = sorted(old.accepted.occurrences(letters) if letters else [], key=lambda it: abs(it - span.start))
    return (old.accepted, Span(starts[0], starts[0] + len(letters))) if starts else (old, span)


def _extended(old: Document, span: Span, newer: Document, now: Span, pinned: Sequence[Span]) -> Passage | None:
    """The passage with the words added at either end of it, or with the sentences added to its paragraph."""
    start = max(now.start - _added_before(old, span.start, newer, now.start), newer.around(now, sentences=True).start)
    if _begins_a_line(newer, now) and newer.letters[now.start - 1] != ",":
        start = now.start
    added = Span(now.end, now.end + _added_after(old, span.end, newer, now.end))
    if added.start == added.end or now.end in newer.sentence_edges or _begins_a_line(newer, added):
        added = _added_sentences(old, span, newer, now, pinned) or Span(now.end, now.end)
    if Span(start, added.end) == now:
        return None
    parts: list[tuple[Span, Mark]] = [(Span(start, now.start), "inserted"), (Span(now.start, added.start), "plain")]
    runs = [Run(f"{_text(newer, it)} ", mark) for it, mark in (*parts, (added, "inserted")) if it.start < it.end]
    return Passage("changed", newer, Span(start, added.end), runs)


def _added_sentences(old: Document, span: Span, newer: Document, now: Span, pinned: Sequence[Span]) -> Span | None:
    """New sentences that follow the passage in its paragraph, before the next sentence that has a pin."""
    end, moved = old.around(span, sentences=True).end, now.end - span.end
    limit = min([old.around(span, sentences=False).end, *(it.start for it in pinned if it.start >= end)])
    edges = (it for it in old.sentence_edges if end <= it <= limit)
    edge = max((it for it in edges if old.letters[span.end : it] == newer.letters[now.end : it + moved]), default=None)
    if edge is None or any(it.start < edge and end < it.end for it in pinned):
        return None
    start = edge + moved
    paragraph = newer.around(Span(start - 1, start), sentences=False)
    added = Span(start, min(start + _added_after(old, edge, newer, start), paragraph.end))
    # What ends in no full stop is a header or a label that was run into the line.
    return added if start < added.end and _text(newer, added).rstrip("\"'”’)").endswith(".") else None


def _added_after(old: Document, at: int, newer: Document, now: int) -> int:
    """How many letters have come between a place and what used to follow it."""
    return _displacement(old.letters[at : at + _FURTHEST_ANCHOR], newer.letters[now : now + _FURTHEST_ANCHOR])


def _added_before(old: Document, at: int, newer: Document, now: int) -> int:
    was, has = (it.letters[max(end - _FURTHEST_ANCHOR, 0) : end] for it, end in ((old, at), (newer, now)))
    return _displacement(was[::-1], has[::-1])


def _displacement(was: str, now: str) -> int:
    """How far into `now` the opening letters of `was` have moved. If they changed, a twin further on is not them."""
    anchor = was[:_ANCHOR]
    if not anchor:
        return len(now)
    return now.index(anchor) if now.count(anchor) >= was.count(anchor) else 0


def _begins_a_line(document: Document, span: Span) -> bool:
    return "\n" in document.gap_before(span.start) and not _text(document, span)[0].islower()


def _text(document: Document, span: Span) -> str:
    return "".join(run.text for run in document.passage(span))


def _revision(old: Document, span: Span, newer: Document) -> Passage:
    letters = old.letters[span.start : span.end]
    if newer.letters == old.letters:
        return Passage("same", newer, span)
    shift = _shift(old, span, newer)
    starts = sorted(newer.occurrences(letters), key=lambda it: abs(it - span.start - (shift or 0)))
    # A twin of the passage elsewhere does not show that this one stands.
    if starts and (len(starts) >= len(old.occurrences(letters)) or starts[0] - span.start == shift):
        return Passage("same", newer, Span(starts[0], starts[0] + len(letters)))
    changed = None if shift is None else _compared(old, span, newer, shift)
    return changed or Passage("gone", newer, difference=[Run(_text(old, span), "struck")])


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


def _compared(old: Document, span: Span, newer: Document, shift: int) -> Passage | None:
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
            difference.append(Run(f"{_text(document, Span(words[0].start, words[-1].end))} ", mark))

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
    became = newer.letters[reached[0].start : reached[-1].end]
    if became in old.letters and became not in old.letters[span.start : span.end]:
        return None  # It is only a neighbour much like it.
    return Passage("changed", newer, Span(reached[0].start, reached[-1].end), difference)
