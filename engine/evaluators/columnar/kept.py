"""What one pass over a slice leaves for the next, within a limit on memory."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from .arrays.cells import Cells
from .arrays.masks import Mask
from .arrays.quotients import Numbers

MOST_BYTES = 600_000_000

_T = TypeVar("_T")


class Kept:
    """Each market-wide step visits every slice, and would otherwise sort its rows and choose its offers again."""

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


def weight_of(cells: Cells, size: int) -> int:
    """Roughly, in bytes."""
    values, bits = cells.values, 4 + len(cells.lack.reasons)
    if isinstance(values, Numbers):
        columns = [values.top.data, values.under.data, values.slack]
    else:
        columns = [] if values is None or isinstance(values, Mask) else [values.codes.data]
    return size * bits // 8 + sum(int(it.estimated_size()) for it in columns if not isinstance(it, int | None))
