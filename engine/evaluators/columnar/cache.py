"""Answers that are worked out once: within a pass over the slices, and from one pass to the next."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from threading import RLock
from typing import Any, TypeVar

MOST_BYTES = 600_000_000

_T = TypeVar("_T")


class Cache:
    """Threads share it. Each question has its own lock, and none depends on itself, so there is no deadlock."""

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


class PassCache:
    """What one pass over a slice leaves for the next, within a limit on memory.

    Each market-wide step visits every slice, and would otherwise sort its rows and choose its offers again.
    """

    def __init__(self) -> None:
        self._answers: dict[Hashable, dict[Hashable, Any]] = {}
        self._room = MOST_BYTES

    def recall(
        self, part: Hashable, question: Hashable, work_out: Callable[[], _T], weigh: Callable[[_T], int] | None
    ) -> _T:
        """The answer is kept only if there is a way to `weigh` it, in bytes, and room for it."""
        answers = self._answers.setdefault(part, {})
        answer: _T = answers[question] if question in answers else work_out()
        if weigh and question not in answers and (weight := weigh(answer)) <= self._room:
            answers[question], self._room = answer, self._room - weight
        return answer

    def release(self, part: Hashable) -> None:
        self._answers.pop(part, None)
