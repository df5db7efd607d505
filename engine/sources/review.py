"""Which pins hold, and which rules and parameters to look at again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import Any

from tariff_yaml.problems import refusal

from .documents import redline_text
from .library import Library, Passage
from .pins import Pin, Subject
from .readers import Run
from .revisions import Revision, additions, revisions_of


@dataclass
class Verdict:
    """One pin, with all that rests on it."""

    pin: Pin
    subjects: list[Subject]
    passage: Passage
    difference: list[Run] = field(default_factory=list)

    @property
    def moved_on(self) -> bool:
        return self.passage.status in ("changed", "gone")


class Review:
    """With `newer`, the verdicts are on that copy, and only those that call for a review become records.

    `added` are then its other new or reworded sentences, which no rule rests on.
    """

    def __init__(self, subjects: Sequence[Subject], library: Library, newer: Path | None = None) -> None:
        resting: dict[Pin, list[Subject]] = defaultdict(list)
        for subject in subjects:
            for pin in library.pins.of(subject):
                resting[pin].append(subject)
        self.against = newer is not None
        self.unpinned = [it for it in subjects if not library.pins.of(it)]
        self.verdicts = [Verdict(pin, resting[pin], library.find(pin)) for pin in sorted(resting)]
        self.uncited = [] if newer else list(library.uncited(resting))
        self.warnings, self.added = library.warnings, list[Passage]()
        if newer:
            self._compare(
                library, Library(newer, library.pins, {line for it in library.documents for line in it.furniture})
            )
            if all(it.passage.status == "no copy" for it in self.verdicts):
                hint = "Give a newer copy the same file name as the older one."
                raise refusal(f"nothing in {newer} is a copy of a pinned document", hint=hint)

    def records(self) -> Iterator[dict[str, Any]]:
        for verdict in self.verdicts:
            found = {"status": verdict.passage.status, "document": verdict.pin.document, "where": verdict.passage.where}
            found |= {"change": redline_text(verdict.difference).strip()} if verdict.difference else {}
            if verdict.moved_on or not self.against:
                yield from (_record(subject) | found for subject in verdict.subjects)
        for subject in () if self.against else self.unpinned:
            yield _record(subject) | {"status": "not pinned"}
        for passage in self.uncited:
            yield {"kind": "passage", "status": "not cited", "where": passage.where, "text": redline_text(passage.runs)}

    def _compare(self, library: Library, newer: Library) -> None:
        """Where there are several copies of a document, a change in any of them counts."""
        for name, group in groupby(self.verdicts, lambda it: it.pin.document):
            verdicts, copies = list(group), [*newer.copies(name)]
            olders = [*library.copies(name)]
            copies = copies or [it for it in newer.documents if it.path.stem in {old.path.stem for old in olders}]
            found: dict[Pin, Revision] = {}
            for copy in copies:
                olders.sort(key=lambda it: it.path.suffix != copy.path.suffix)
                held = {
                    it.pin: next(filter(None, (library.held_in(old, it.pin) for old in olders)), None)
                    for it in verdicts
                }
                passages = {pin: it for pin, it in held.items() if it}
                for pin, revision in zip(passages, revisions_of([*passages.values()], copy), strict=True):
                    if pin not in found or found[pin].newer.status == "same" != revision.newer.status:
                        found[pin] = revision
            for it in verdicts:  # With no old words to show, the hashes still tell.
                it.passage, it.difference = found.get(it.pin) or (newer.find(it.pin), [])
            if copies and olders:
                self.added += additions(olders[0], copies[-1], [it.passage for it in verdicts])
        self.warnings += newer.warnings


def _record(subject: Subject) -> dict[str, Any]:
    kind = "rule" if subject.rule else "parameter"
    return {"name": subject.name, "kind": kind, "rule": subject.rule or None, "cite": subject.cite}
