"""Answers that are worked out once, though several threads may ask for them."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from threading import RLock
from typing import Any, TypeVar

_T = TypeVar("_T")


class Cache:
    """Each question has its own lock. No question depends on itself, so two threads never wait on each other."""

    def __init__(self) -> None:
        self.answers: dict[Hashable, Any] = {}
        self._locks: dict[Hashable, RLock] = {}

    def recall(self, question: Hashable, work_out: Callable[[], _T]) -> _T:
        if question not in self.answers:
            with self._locks.setdefault(question, RLock()):
                if question not in self.answers:
                    self.answers[question] = work_out()
        answer: _T = self.answers[question]
        return answer
