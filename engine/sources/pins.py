"""Pins: where a passage stands and hashes of its words, kept in a rules folder's pins.json."""

from __future__ import annotations

import hashlib
import json
import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from tariff_yaml.model.program import Program
from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.documents import read_text

from .documents import Document, Span

PINS_FILE = "pins.json"
FORMAT = 1
EDGE = 20
"""How many letters at each end of a passage have a checksum of their own, by which a changed passage is still found."""

_UNDER = " under "
_WRITTEN = re.compile(r"(.+) @(\d{1,9})\+([1-9]\d{0,8}) ([0-9a-f]{8})-([0-9a-f]{8}) ([0-9a-f]{16})")


class Pin(NamedTuple):
    document: str
    start: int
    length: int
    opening: int
    closing: int
    digest: str

    def __str__(self) -> str:
        return f"{self.document} @{self.start}+{self.length} {self.opening:08x}-{self.closing:08x} {self.digest}"

    def stands_at(self, document: Document, start: int) -> bool:
        return _digest(document.letters[start : start + self.length]) == self.digest


class Subject(NamedTuple):
    """A rule or a parameter. `name` is the determination's or the parameter's, and `rule` is empty for a parameter."""

    name: str
    rule: str
    cite: str

    @property
    def names(self) -> tuple[str, ...]:
        """The names that it may be pinned by, the most specific first."""
        return (f"{self.name}.{self.rule}", self.name) if self.rule else (self.name,)

    def key(self, name: str) -> str:
        """A pin by name holds under one citation, so that an amendment's new rule or value does not inherit it."""
        return name + _UNDER + self.cite

    def __str__(self) -> str:
        return self.name if self.rule in ("", self.name) else f"{self.name}.{self.rule}"


@dataclass
class Pins:
    """`names` has pins for a rule, a determination or a parameter, by key. The others have those of their citation."""

    citations: dict[str, list[Pin]] = field(default_factory=dict)
    names: dict[str, list[Pin]] = field(default_factory=dict)

    def of(self, subject: Subject) -> list[Pin]:
        own = (self.names.get(subject.key(name)) for name in subject.names)
        return next(filter(None, own), self.citations.get(subject.cite, []))

    def every(self) -> list[Pin]:
        return sorted({pin for pins in (*self.citations.values(), *self.names.values()) for pin in pins})

    def part_for(self, pin: Pin, cite: str) -> str:
        """Of several citations with semicolons between, the one that this pin is known by alone, or else them all."""
        return next((part for part in cite.split("; ") if pin in self._by_citation.get(part, ())), cite)

    @cached_property
    def _by_citation(self) -> dict[str, set[Pin]]:
        found = defaultdict(set, {cite: set(pins) for cite, pins in self.citations.items()})
        for key, pins in self.names.items():
            found[key.partition(_UNDER)[2]].update(pins)
        return found

    def orphans(self, subjects: Sequence[Subject]) -> list[str]:
        """The pinned names and citations that no rule or parameter has."""
        names = {subject.key(it) for subject in subjects for it in subject.names}
        return sorted((self.names.keys() - names) | (self.citations.keys() - {it.cite for it in subjects}))

    def to_json(self) -> str:
        def section(pins: Mapping[str, list[Pin]]) -> str:
            lines = (json.dumps({name: [*map(str, pins[name])]}, ensure_ascii=False)[1:-1] for name in sorted(pins))
            return "{\n" + ",\n".join(f"    {line}" for line in lines) + "\n  }"

        sections = f'"citations": {section(self.citations)},\n  "names": {section(self.names)}'
        return f'{{\n  "format": {FORMAT},\n  {sections}\n}}\n'


def checksum(letters: str) -> int:
    return zlib.crc32(letters.encode(errors="surrogatepass"))


def _digest(letters: str) -> str:
    return hashlib.sha256(letters.encode(errors="surrogatepass")).hexdigest()[:16]


def pin_of(document: Document, span: Span) -> Pin:
    letters = document.letters[span.start : span.end]
    ends = checksum(letters[:EDGE]), checksum(letters[-EDGE:])
    return Pin(document.path.stem, span.start, len(letters), *ends, _digest(letters))


def read_pins(folders: Iterable[str]) -> Pins:
    """The pins of each layer of rules, an overlay's over those that it extends."""
    pins = Pins()
    for path in (Path(folder, PINS_FILE) for folder in reversed([*folders])):
        if not path.is_file():
            continue
        try:
            stored = json.loads(read_text(path))
            if stored["format"] != FORMAT:
                hint = f"This release reads format {FORMAT}. Install a newer release."
                raise refusal(f"format {stored['format']} is not one that this release knows", Place(str(path)), hint)
            for section, held in (("citations", pins.citations), ("names", pins.names)):
                held |= {name: [*map(_read_pin, written)] for name, written in stored[section].items()}
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            place, hint = Place(str(path), getattr(error, "lineno", 0)), "Restore it, or delete it and pin again."
            raise refusal(f"this is not a file of pins: {error}", place, hint) from None
    return pins


def subjects_of(programs: Iterable[Program]) -> list[Subject]:
    """Every rule and parameter that is in force in one of them."""
    subjects: set[Subject] = set()
    for program in programs:
        for found in program.determinations.values():
            subjects.update(Subject(found.name, rule.name, rule.cite) for rule in found.rules)
        for parameter in program.parameters.values():
            subjects.update(Subject(parameter.name, "", dated.cite) for dated in parameter.values)
    return sorted(subjects)


def _read_pin(text: str) -> Pin:
    if not (found := _WRITTEN.fullmatch(text)):
        raise ValueError(f"cannot read {text[:80]}")
    return Pin(found[1], int(found[2]), int(found[3]), int(found[4], 16), int(found[5], 16), found[6])
