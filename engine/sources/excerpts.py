"""The passages to show beside rules and explanations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..explain.steps import Step
from .documents import Span, redline_text
from .library import Library, Passage
from .pins import Subject
from .readers import Run

_CLAUSE = re.compile(r"^([a-z]+ |[;,])|,$")
_CAVEATS = {
    "same": "",
    "changed": "changed since the rule was written; this is what seems to stand in its place",
    "gone": "not found in your copy",
    "no copy": "you gave no copy of this document",
}


class Excerpt(NamedTuple):
    """A passage, with the rules and parameters that rest on it. `runs` is empty if it was not found."""

    subjects: tuple[Subject, ...]
    where: str
    status: str
    runs: tuple[Run, ...]

    @property
    def cite(self) -> str:
        return self.subjects[0].cite

    @property
    def caveat(self) -> str:
        return _CAVEATS[self.status]

    @property
    def text(self) -> str:
        return redline_text(self.runs)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(it.name for it in self.subjects))

    def to_dict(self) -> dict[str, Any]:
        found = {"cite": self.cite, "names": self.names, "where": self.where, "status": self.status, "text": self.text}
        return found | {"runs": [run._asdict() for run in self.runs]}


def excerpts_of(subjects: Iterable[Subject], library: Library) -> list[Excerpt]:
    """In the order of their first subjects. Passages that overlap are joined, so that no words come twice."""
    found: list[tuple[str, Passage, list[Subject]]] = []
    for subject in dict.fromkeys(subjects):
        for pin in library.pins.of(subject):
            passage = _in_sentences(library.find(pin))
            met = [at for at, (name, other, _) in enumerate(found) if name == pin.document and _meet(passage, other)]
            if spans := [span for at in met if (span := found[at][1].span)]:
                starts, ends = zip(*filter(None, (passage.span, *spans)), strict=True)
                passage = passage._replace(span=Span(min(starts), max(ends)))
            resting = [*(it for at in met for it in found[at][2]), subject]
            found = [it for at, it in enumerate(found) if at not in met]
            found.insert(met[0] if met else len(found), (pin.document, passage, resting))
    return [
        Excerpt(tuple(dict.fromkeys(resting)), passage.where or name, passage.status, tuple(passage.runs))
        for name, passage, resting in found
    ]


def excerpts_behind(tree: Step, library: Library) -> list[Excerpt]:
    """That of the deciding rule first. A statement of periods stands in for the steps, as it does for readings."""
    statement = tree.statement
    steps = [tree] if statement and statement.periodic else tree.with_a_say()
    used = (Subject(it.determination.name, it.rule.name, it.rule.cite) for it in (statement.used if statement else ()))
    return excerpts_of([*(it for step in steps for it in _subjects(step)), *used], library)


def _subjects(step: Step) -> Iterator[Subject]:
    """Where no rule decided, each of those that were tried had a say."""
    if step.kind == "parameter":
        yield Subject(step.name, "", step.cite)
    elif step.kind == "determination":
        tried = (it for it in step.children if it.kind == "rule" and not (step.rule and it.mark == "fails"))
        yield from (Subject(step.name, it.rule, it.cite) for it in (step, *tried) if it.rule)


def _in_sentences(passage: Passage) -> Passage:
    """A clause is shown within its sentence. A row of a table or a line of a slide is in none, and stays as it is."""
    text = "".join(run.text for run in passage.runs)
    if passage.document and passage.span and _CLAUSE.search(text):
        return passage._replace(span=passage.document.around(passage.span, sentences=True))
    return passage


def _meet(one: Passage, other: Passage) -> bool:
    if (one.status, one.document) != (other.status, other.document):
        return False
    return not (one.span and other.span) or (one.span.start < other.span.end and other.span.start < one.span.end)
