"""Which pins hold, and which rules and parameters to look at again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from tariff_yaml.problems import refusal

from .documents import redline_text
from .library import Library, Passage
from .pins import Pin, Subject
from .revisions import additions, revisions_of


class Review:
    """For each pin, `resting` has all that rests on it, and `passages` what stands at it.

    With `newer`, the passages are those of that copy, and only those that call for a review become records. `added`
    are then its other new or reworded sentences, which no rule rests on.
    """

    def __init__(self, subjects: Sequence[Subject], library: Library, newer: Path | None = None) -> None:
        self.resting: dict[Pin, list[Subject]] = defaultdict(list)
        for subject in subjects:
            for pin in library.pins.of(subject):
                self.resting[pin].append(subject)
        self.against = newer is not None
        self.passages = {pin: library.find(pin) for pin in sorted(self.resting)}
        self.unpinned = [] if newer else [it for it in subjects if not library.pins.of(it)]
        self.uncited = [] if newer else list(library.uncited(self.resting))
        self.warnings, self.added = library.warnings, list[Passage]()
        if newer:
            furniture = {line for it in library.documents for line in it.furniture}
            self._compare(library, Library(newer, library.pins, furniture))
            if all(it.status == "no copy" for it in self.passages.values()):
                hint = "Give a newer copy the same file name as the older one."
                raise refusal(f"nothing in {newer} is a copy of a pinned document", hint=hint)

    def records(self) -> Iterator[dict[str, Any]]:
        for pin, passage in self.passages.items():
            found = {"status": passage.status, "document": pin.document, "where": passage.where}
            found |= {"change": redline_text(passage.difference).strip()} if passage.difference else {}
            if passage.needs_review or not self.against:
                yield from (_record(subject) | found for subject in self.resting[pin])
        for subject in self.unpinned:
            yield _record(subject) | {"status": "not pinned"}
        for passage in self.uncited:
            yield {"kind": "passage", "status": "not cited", "where": passage.where, "text": redline_text(passage.runs)}

    def _compare(self, library: Library, newer: Library) -> None:
        """Where there are several copies of a document, a change in any of them counts."""
        for name, group in groupby(sorted(self.resting), lambda pin: pin.document):
            pins, copies, olders = list(group), [*newer.copies(name)], [*library.copies(name)]
            copies = copies or [it for it in newer.documents if it.path.stem in {old.path.stem for old in olders}]
            found: dict[Pin, Passage] = {}
            for copy in copies:
                olders.sort(key=lambda it: it.path.suffix != copy.path.suffix)
                held = {pin: passage for pin in pins if (passage := library.held_in(olders, pin))}
                for pin, revision in zip(held, revisions_of([*held.values()], copy), strict=True):
                    if pin not in found or found[pin].status == "same" != revision.status:
                        found[pin] = revision
            for pin in pins:  # With no old words to show, the hashes still tell.
                self.passages[pin] = found.get(pin) or newer.find(pin)
            if copies and olders:
                self.added += additions(olders[0], copies[-1], [self.passages[pin] for pin in pins])
        self.warnings += newer.warnings


def _record(subject: Subject) -> dict[str, Any]:
    kind = "rule" if subject.rule else "parameter"
    return {"name": subject.name, "kind": kind, "rule": subject.rule or None, "cite": subject.cite}
