"""Answers already worked out and, for a live session, what each one read."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

Question = tuple[Hashable, ...]
_T = TypeVar("_T")
_UNASKED = object()


class Cache:
    """With `tracking`, `reads` holds the questions that were asked to reach each answer, and `readers` the reverse."""

    def __init__(self, tracking: bool = False) -> None:
        self.answers: dict[Question, Any] = {}
        self.tracking = tracking
        self.readers: dict[Question, set[Question]] = defaultdict(set)
        self.reads: dict[Question, set[Question]] = defaultdict(set)
        self._asker: Question | None = None

    def note(self, question: Question) -> None:
        if self.tracking and self._asker is not None:
            self.readers[question].add(self._asker)
            self.reads[self._asker].add(question)

    def recall(self, question: Question, work_out: Callable[..., _T], *arguments: Any) -> _T:
        if self.tracking:
            self.note(question)
        answer: _T = self.answers.get(question, _UNASKED)
        if answer is _UNASKED:
            before, self._asker = self._asker, question
            try:
                answer = self.answers[question] = work_out(*arguments)
            finally:
                self._asker = before
        return answer

    def forget(self, question: Question) -> Any:
        """Drop an answer and the record of what it read. Returns the answer, if there was one."""
        for read in self.reads.pop(question, ()):
            self.readers[read].discard(question)
            if not self.readers[read]:
                del self.readers[read]
        return self.answers.pop(question, None)

    @contextmanager
    def unobserved(self) -> Iterator[None]:
        before, self._asker = self._asker, None
        try:
            yield
        finally:
            self._asker = before
