"""A progress bar on standard error, for work that turns out to be long."""

from __future__ import annotations

import os
import sys
import threading
from collections.abc import Callable
from typing import Self

PATIENCE_SECONDS = 1.0


class ProgressBar:
    """It appears only on a terminal and only after a moment, so short work never loads Rich. It leaves no trace."""

    def __init__(self, wanted: bool = True) -> None:
        self._wanted = wanted
        self._state: tuple[str, int, int | None] = ("Starting", 0, None)
        self._finished = threading.Event()
        self._drawer = threading.Thread(target=self._draw, daemon=True)

    def __enter__(self) -> Self:
        if self._wanted and sys.stderr.isatty() and os.environ.get("TERM") != "dumb":
            self._drawer.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._finished.set()
        if self._drawer.is_alive():
            self._drawer.join()

    def stage(self, doing: str) -> Callable[[int, int], None]:
        """Begin a stage. What it returns hears how much of how much is done."""
        self._state = (doing, 0, None)

        def hear(done: int, total: int) -> None:
            self._state = (doing, done, total)

        return hear

    def _draw(self) -> None:
        if self._finished.wait(PATIENCE_SECONDS):
            return
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
        console = Console(stderr=True)
        with Progress(*columns, console=console, transient=True, auto_refresh=False, redirect_stdout=False) as bar:
            task = bar.add_task("")
            while not self._finished.is_set():
                doing, done, total = self._state
                bar.tasks[0].total = total  # `update` takes None to mean no change.
                bar.update(task, description=doing, completed=done, refresh=True)
                self._finished.wait(0.2)
