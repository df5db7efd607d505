"""Work that goes on in a thread, while the page watches its progress and may cancel it."""

from __future__ import annotations

import itertools
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

_KEPT = 200


class Cancelled(BaseException):
    """Not an Exception, so that nothing on the way out takes it for a fault to report."""


class Job:
    """`key` says what the work is, so that a reloaded page can join it. It stops at its next report of progress."""

    def __init__(self, number: int, key: object) -> None:
        self.number, self.key = number, key
        self.outcome: Future[Any] = Future()
        self.doing, self.share = "", 0.0
        self.so_far: Any = None
        self.cancelled = False

    def stage(self, doing: str) -> Callable[[int, int], None]:
        def progress(done: int, total: int) -> None:
            if self.cancelled:
                raise Cancelled
            self.doing, self.share = doing, done / max(total, 1)

        progress(0, 1)
        return progress

    def run(self, work: Callable[[Job], Any]) -> None:
        self.outcome.set_running_or_notify_cancel()
        try:
            self.outcome.set_result(work(self))
        except Cancelled:
            self.outcome.set_result(None)
        except BaseException as error:  # Polars panics with a BaseException, and the page must hear of it.
            self.outcome.set_exception(error if isinstance(error, Exception) else RuntimeError(error))


class Jobs:
    """In a lane, only the latest job matters: starting one cancels the one before."""

    def __init__(self) -> None:
        self._numbers = itertools.count(1)
        self._jobs: dict[int, Job] = {}
        self._lanes: dict[str, Job] = {}
        self._turns: dict[tuple[str, str], int] = {}

    def take_turn(self, lane: str, page: str, turn: int) -> bool:
        """False for a call that a later one from its page has overtaken. Starting it would cancel the wrong job."""
        if turn < self._turns.get((lane, page), 0):
            return False
        self._turns[lane, page] = turn
        return True

    def start(self, work: Callable[[Job], Any], lane: str, key: object) -> Job:
        if (before := self._lanes.get(lane)) and not before.outcome.done():
            if before.key == key and not before.cancelled:
                return before
            before.cancelled = True
        job = Job(next(self._numbers), key)
        self._jobs[job.number] = job
        for number in [number for number, it in self._jobs.items() if it.outcome.done()][:-_KEPT]:
            del self._jobs[number]
        if lane:
            self._lanes[lane] = job
        threading.Thread(target=job.run, args=(work,), daemon=True).start()
        return job

    def find(self, number: int) -> Job | None:
        return self._jobs.get(number)

    def cancel_all(self) -> list[Job]:
        """Returns those that are still running."""
        running = [job for job in self._jobs.values() if not job.outcome.done()]
        for job in running:
            job.cancelled = True
        return running
