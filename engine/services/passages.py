"""The source text behind an explanation, from the user's own copy of the documents."""

from __future__ import annotations

from collections.abc import Iterator

from ..explain.steps import Step
from ..sources.library import Library, Passage
from ..sources.pins import Subject


def passages_behind(tree: Step, library: Library) -> list[tuple[str, Passage]]:
    """Each passage once, with its citation: that of the deciding rule first, and then those of the steps under it."""
    found: dict[Passage, str] = {}
    for subject in _subjects(tree):
        for passage in library.passages(subject):
            if passage.document:
                found.setdefault(passage, subject.cite)
    return [(cite, passage) for passage, cite in found.items()]


def _subjects(tree: Step) -> Iterator[Subject]:
    for step in tree.with_a_say():
        if step.kind == "parameter" or (step.kind == "determination" and step.rule):
            yield Subject(step.name, "" if step.kind == "parameter" else step.rule, step.cite)
