"""Finding pinned passages, and quoted words, in the documents that a user holds."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from tariff_yaml.model.program import Program
from tariff_yaml.problems import refusal

from .documents import Document, Span, letters_of, read_documents
from .pins import EDGE, Pin, Pins, Subject, checksum, digest, pin_of, read_pins
from .readers import Run

Status = Literal["same", "changed", "gone", "no copy"]
_FEWEST_QUOTED = 4
_CANDIDATES_SHOWN = 5


class Passage(NamedTuple):
    """A pin as it stands in one copy. Where it has changed, `span` is the best guess at what it became."""

    status: Status
    document: Document | None = None
    span: Span | None = None

    @property
    def runs(self) -> list[Run]:
        return self.document.passage(self.span) if self.document and self.span else []

    @property
    def where(self) -> str:
        if self.document is None:
            return ""
        return f"{self.document.path.name}, {self.document.where(self.span)}" if self.span else self.document.path.name


class Library:
    """A file is taken for a pinned document by its name, or else by the passages that it holds."""

    def __init__(self, path: Path, pins: Pins, furniture: Iterable[str] = ()) -> None:
        self.pins = pins
        self.documents, self.warnings = read_documents(path, list(furniture))
        self.find = cache(self._find)
        self._checksums = cache(self._checksums_in)

    @staticmethod
    def beside(program: Program, path: Path) -> Library:
        return Library(path, read_pins(program.folders))

    def passages(self, subject: Subject) -> list[Passage]:
        return [self.find(pin) for pin in self.pins.of(subject)]

    @cached_property
    def copies(self) -> dict[str, list[Document]]:
        """For each pinned document, the files that are copies of it, the most faithful first."""
        by_document: dict[str, list[Pin]] = defaultdict(list)
        for pin in self.pins.every():
            by_document[pin.document].append(pin)
        copies = {}
        for name, pins in by_document.items():
            named = [it for it in self.documents if it.path.stem.casefold() == name.casefold()]
            others = [it for it in self.documents if it.path.stem not in by_document]
            held = Counter(it for it in named or others for pin in pins if self._exact(it, pin))
            copies[name] = sorted(named or [it for it in held if held[it] * 4 > len(pins)], key=lambda it: -held[it])
        return copies

    def uncited(self, pins: Iterable[Pin]) -> Iterator[Passage]:
        """Each stretch of paragraphs that none of these pins touches, in one copy of each document."""
        cited: dict[Document | None, list[Span]] = defaultdict(list)
        for found in map(self.find, pins):
            cited[found.document] += [found.span] if found.span else []
        spare = {it for copies in self.copies.values() for it in copies[1:]}
        for document in (it for it in self.documents if it not in spare):
            document = document.accepted if len(cited[document.accepted]) > len(cited[document]) else document
            stretch = None
            for start, end in (*document.paragraphs, Span(0, 0)):
                if start < end and not any(it.start < end and start < it.end for it in cited[document]):
                    stretch = Span(stretch.start if stretch else start, end)
                elif stretch:
                    yield Passage("same", document, stretch)
                    stretch = None

    def quoted(self, quote: str) -> tuple[Pin, Passage]:
        """A few words stand for their paragraph, and `first words ... last words` for just those sentences."""
        first, *rest = parts = [letters_of(part) for part in re.split(r"\.\.\.|…", quote)]
        if len(first) < _FEWEST_QUOTED:
            raise refusal(f"`{quote}` is too little to go by", hint="Quote a few more words.")
        # Of two copies with one name, the Word or PDF file is the publisher's.
        best = {it.path.stem: it for it in sorted(self.documents, key=lambda it: it.path.suffix in (".docx", ".pdf"))}
        found = []
        for document in best.values():
            view = document if first in document.letters else document.accepted
            for start in view.occurrences(first):
                last = view.letters.find(parts[-1], start + len(first)) if rest and parts[-1] else start
                if last >= 0:
                    span = Span(start, last + len(parts[-1] or first))
                    found.append(Passage("same", view, view.around(span, sentences=bool(rest))))
        if len(found := list(dict.fromkeys(found))) != 1:
            places = "\n".join(f"  {it.where}" for it in found[:_CANDIDATES_SHOWN])
            hint = f"Quote more of the one you mean:\n{places}" if found else "Copy the words from the document."
            raise refusal(f"`{quote}` is in {len(found) or 'none'} of the passages", hint=hint)
        assert found[0].document and found[0].span
        return pin_of(found[0].document, found[0].span), found[0]

    def _find(self, pin: Pin) -> Passage:
        copies = self.copies.get(pin.document, [])
        if same := next(filter(None, (self._exact(it, pin) for it in copies)), None):
            return same
        for document in copies:
            starts, ends = (self._edges(document, pin, it) for it in (pin.opening, pin.closing))
            pairs = [Span(a, b + EDGE) for a in starts for b in ends if 0 <= b - a < 3 * pin.length]
            single = [Span(it, it + pin.length) for it in starts] + [
                Span(it + EDGE - pin.length, it + EDGE) for it in ends
            ]
            if guesses := pairs or single:
                start, end = min(
                    guesses, key=lambda it: (abs(it.end - it.start - pin.length), abs(it.start - pin.start))
                )
                span = Span(max(start, 0), min(end, len(document.letters)))
                return Passage("changed", document, document.around(span, sentences=True))
        return Passage("gone", copies[0]) if copies else Passage("no copy")

    def _exact(self, document: Document, pin: Pin) -> Passage | None:
        for view in dict.fromkeys((document, document.accepted)):

            def holds(start: int, letters: str = view.letters) -> bool:
                return digest(letters[start : start + pin.length]) == pin.digest

            starts = [pin.start] if holds(pin.start) else [*filter(holds, self._edges(view, pin, pin.opening))]
            if starts:
                start = min(starts, key=lambda it: abs(it - pin.start))
                return Passage("same", view, Span(start, start + pin.length))
        return None

    def _edges(self, document: Document, pin: Pin, wanted: int) -> Sequence[int]:
        return self._checksums(document, min(EDGE, pin.length)).get(wanted, ())

    def _checksums_in(self, document: Document, size: int) -> dict[int, list[int]]:
        """Where the ends of pinned passages may stand."""
        wanted = {it for pin in self.pins.every() for it in (pin.opening, pin.closing)}
        found: dict[int, list[int]] = defaultdict(list)
        for start in range(len(document.letters) - size + 1):
            if (value := checksum(document.letters[start : start + size])) in wanted:
                found[value].append(start)
        return found
