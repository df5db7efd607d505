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

    cite: str
    names: list[str]
    where: str
    status: str
    runs: list[Run]

    @property
    def caveat(self) -> str:
        return _CAVEATS[self.status]

    @property
    def text(self) -> str:
        return redline_text(self.runs)

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"runs": [run._asdict() for run in self.runs], "text": self.text}


class _Found(NamedTuple):
    document: str
    cite: str
    passage: Passage
    subjects: list[Subject]

    def meets(self, other: _Found) -> bool:
        """They overlap, or one follows the other under the same citation, or both are missing from one document."""
        if (self.document, *self.passage[:2]) != (other.document, *other.passage[:2]):
            return False
        if not ((one := self.passage.span) and (two := other.passage.span)):
            return self.cite == other.cite
        apart = max(one.start, two.start) - min(one.end, two.end)
        return apart < 0 or (apart == 0 and self.cite == other.cite)


def excerpts_of(subjects: Iterable[Subject], library: Library) -> list[Excerpt]:
    """In the order of their first subjects. Passages that meet are joined, so that no words come twice."""
    found: list[_Found] = []
    for subject in dict.fromkeys(subjects):
        for pin in library.pins.of(subject):
            cite = library.pins.part_for(pin, subject.cite)
            new = _Found(pin.document, cite, _in_sentences(library.find(pin)), [subject])
            met = [*filter(new.meets, found), new]
            spans = [it.passage.span for it in met if it.passage.span]
            span = Span(min(it.start for it in spans), max(it.end for it in spans)) if spans else None
            resting = [each for it in met for each in it.subjects]
            joined = met[0]._replace(passage=new.passage._replace(span=span), subjects=resting)
            found = [joined if it is met[0] else it for it in (*found, new) if it is met[0] or it not in met]
    return [
        Excerpt(cite, [*dict.fromkeys(it.name for it in resting)], passage.where or name, passage.status, passage.runs)
        for name, cite, passage, resting in found
    ]


def excerpts_behind(tree: Step, library: Library) -> list[Excerpt]:
    """The passages behind a result, the deciding rule's first. A statement of periods stands in for the steps."""
    statement = tree.statement
    used = (Subject(it.determination.name, it.rule.name, it.rule.cite) for it in (statement.used if statement else ()))
    return excerpts_of([*(it for step in tree.with_a_say() for it in _subjects(step)), *used], library)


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
