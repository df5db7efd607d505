"""Finding pinned passages, and quoted words, in the documents that a user holds."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from tariff_yaml.model.program import Program
from tariff_yaml.problems import Problem, TariffError, refusal

from .documents import Document, Span, document_files, letters_of, stretches
from .pins import EDGE, Pin, Pins, checksum, pin_of, read_pins
from .readers import Run, read_runs

Status = Literal["same", "changed", "gone", "no copy"]
_FEWEST_QUOTED = 4
_CANDIDATES_SHOWN = 5


class Passage(NamedTuple):
    """A pin as it stands in one copy. Where it has changed, `span` is the best guess at what it became.

    `difference` is an older copy's passage, with what went struck and what came inserted.
    """

    status: Status
    document: Document | None = None
    span: Span | None = None
    difference: Sequence[Run] = ()

    @property
    def needs_review(self) -> bool:
        return self.status in ("changed", "gone")

    @property
    def runs(self) -> list[Run]:
        return self.document.passage(self.span) if self.document and self.span else []

    @property
    def where(self) -> str:
        if self.document is None:
            return ""
        return f"{self.document.path.name}, {self.document.where(self.span)}" if self.span else self.document.path.name


class Library:
    """A file is taken for a pinned document by its name, or else by the passages that it holds.

    It is read only when a pin calls for it.
    """

    def __init__(self, path: Path, pins: Pins, furniture: Iterable[str] = ()) -> None:
        self.pins, self.files, self._furniture = pins, document_files(path), list(furniture)
        self._problems: list[Problem] = []
        self._pinned: dict[str, list[Pin]] = defaultdict(list)
        for pin in pins.every():
            self._pinned[pin.document.casefold()].append(pin)
        self.find, self._read = cache(self._find), cache(self._read_file)
        self._checksums, self._renamed = cache(self._checksums_in), cache(self._renamed_copies)
        if not any(map(self._read, sorted(self.files, key=lambda it: it.stat().st_size))):
            raise TariffError(*self._problems)

    @staticmethod
    def beside(program: Program, path: Path) -> Library:
        return Library(path, read_pins(program.folders))

    @property
    def documents(self) -> list[Document]:
        return list(filter(None, map(self._read, self.files)))

    @property
    def warnings(self) -> list[str]:
        """One for each file that was wanted so far and could not be read."""
        return [f"{it.place}: {it.message}. {it.hint}".strip() for it in self._problems]

    def copies(self, name: str) -> Iterator[Document]:
        """The copies of a pinned document. A Word or PDF file comes first, for the publisher's pages and marks."""
        named = sorted((it for it in self.files if it.stem.casefold() == name.casefold()), key=_is_plain_text)
        yield from filter(None, map(self._read, named))
        if not any(map(self._read, named)):
            yield from self._renamed(name)

    def uncited(self, pins: Iterable[Pin]) -> Iterator[Passage]:
        """Each stretch of paragraphs that none of these pins touches, in one copy of each document."""
        cited: dict[Document | None, list[Span]] = defaultdict(list)
        for found in map(self.find, pins):
            cited[found.document] += [found.span] if found.span else []
        spare = {it for name in self._pinned for it in [*self.copies(name)][1:] if it not in cited}
        for document in (it for it in self.documents if it not in spare):
            document = document.accepted if len(cited[document.accepted]) > len(cited[document]) else document
            yield from (Passage("same", document, it) for it in stretches(document.paragraphs, cited[document]))

    def quoted(self, quote: str) -> tuple[Pin, Passage]:
        """A few words stand for their paragraph, and `first ... last` for those sentences. `[words]` are just those."""
        exact = re.fullmatch(r"\s*\[(.*)\]\s*", quote, re.DOTALL)
        first, *rest = parts = [letters_of(part) for part in re.split(r"\.\.\.|…", exact[1] if exact else quote)]
        if len(first) < _FEWEST_QUOTED:
            raise refusal(f"`{quote}` is too little to go by", hint="Quote a few more words.")
        # Of two copies with one name, the Word or PDF file is the publisher's.
        best = {it.path.stem: it for it in sorted(self.documents, key=lambda it: not _is_plain_text(it.path))}
        found = []
        for document in best.values():
            view = document if first in document.letters else document.accepted
            for start in view.occurrences(first):
                last = view.letters.find(parts[-1], start + len(first)) if rest and parts[-1] else start
                if last >= 0:
                    span = Span(start, last + len(parts[-1] or first))
                    found.append(Passage("same", view, span if exact else view.around(span, sentences=bool(rest))))
        if len(found := list(dict.fromkeys(found))) != 1:
            places = "\n".join(f"  {it.where}" for it in found[:_CANDIDATES_SHOWN])
            hint = f"Quote more of the one you mean:\n{places}" if found else "Copy the words from the document."
            raise refusal(f"`{quote}` is in {len(found) or 'none'} of the passages", hint=hint)
        assert found[0].document and found[0].span
        return pin_of(found[0].document, found[0].span), found[0]

    def _find(self, pin: Pin) -> Passage:
        if same := self.held_in(self.copies(pin.document), pin):
            return same
        for document in (copies := [*self.copies(pin.document)]):
            starts, ends = (self._edges(document, pin, it) for it in (pin.opening, pin.closing))
            pairs = [Span(a, b + EDGE) for a in starts for b in ends if 0 <= b - a < 3 * pin.length]
            ends_alone = [Span(it + EDGE - pin.length, it + EDGE) for it in ends]
            if guesses := pairs or [Span(it, it + pin.length) for it in starts] + ends_alone:
                start, end = min(
                    guesses, key=lambda it: (abs(it.end - it.start - pin.length), abs(it.start - pin.start))
                )
                span = Span(max(start, 0), min(end, len(document.letters)))
                return Passage("changed", document, document.around(span, sentences=True))
        return Passage("gone", copies[0]) if copies else Passage("no copy")

    def _read_file(self, path: Path) -> Document | None:
        try:
            return Document(path, read_runs(path), self._furniture)
        except TariffError as error:
            self._problems += error.problems
            return None

    def _renamed_copies(self, name: str) -> list[Document]:
        pins = self._pinned.get(name.casefold(), [])
        others = filter(None, (self._read(it) for it in self.files if it.stem.casefold() not in self._pinned))
        held = Counter(it for it in others for pin in pins if self.held_in([it], pin))
        return [it for it, count in held.most_common() if count * 4 > len(pins)]

    def held_in(self, documents: Iterable[Document], pin: Pin) -> Passage | None:
        """The unchanged passage, in the first of these that has it either with or without its struck words."""
        for view in (it for document in documents for it in dict.fromkeys((document, document.accepted))):
            starts = [pin.start]
            if not pin.stands_at(view, pin.start):
                starts = [it for it in self._edges(view, pin, pin.opening) if pin.stands_at(view, it)]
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


def _is_plain_text(path: Path) -> bool:
    return path.suffix.lower() not in (".docx", ".pdf")
