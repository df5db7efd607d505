"""Explanations for as many of a page's results as a fixed amount of work allows.

The work is counted, not timed, so the same facts always give the same page.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

import polars as pl

from ..cells import Row
from ..explain.builder import explain
from ..explain.proof import Proof
from ..reports.runs import Run
from ..rowwise.memory import Memory, Question
from ..rowwise.slices import SlicedListing
from ..rowwise.worksheet import Worksheet

MOST_WORK = 500_000
"""In rows of facts unpacked, which is the measure that the other costs are scaled to."""

_MOST_FOR_ONE = 150_000
_ANSWER_COST, _STEP_COST = 2, 2
_MOST_OPENED = 80
_AT_ONE_SITTING = 40
_T = TypeVar("_T")


class Asked(NamedTuple):
    name: str
    row: Row


class _TooMuch(Exception):
    pass


@dataclass
class _Meter:
    spent: int = 0
    limit: int = 0

    def spend(self, work: int) -> None:
        if self.spent + work > self.limit:
            raise _TooMuch
        self.spent += work


class _MeteredListing(SlicedListing):
    meter: _Meter

    def _unpack(self, table: str, frame: pl.DataFrame) -> dict[Row, Mapping[str, Any]]:
        self.meter.spend(frame.height)
        return super()._unpack(table, frame)


class _MeteredMemory(Memory):
    meter: _Meter

    def recall(self, question: Question, work_out: Callable[[], _T]) -> _T:
        self.meter.spend(1 if question in self.answers else _ANSWER_COST)
        return super().recall(question, work_out)


def explanations(run: Run, wanted: Sequence[Asked], most_work: int = MOST_WORK) -> Iterator[tuple[Asked, Proof]]:
    """The earlier in `wanted`, the surer of a place.

    Large facts are unpacked a unit at a time, so a result that comes up brings along others of its unit.
    """
    meter = _Meter()
    sheet = _worksheet(run, meter)
    whole = SlicedListing(run.program, run.facts).whole
    waiting: dict[object, deque[Asked]] = {}
    for asked in dict.fromkeys(wanted):
        waiting.setdefault(None if whole else _owner(asked), deque()).append(asked)
    too_large: set[str] = set()
    for first in wanted:
        queue = waiting[None if whole else _owner(first)]
        if not queue or queue[0] != first:
            continue
        for asked in [queue.popleft() for _ in range(min(len(queue), _AT_ONE_SITTING))]:
            if meter.spent >= most_work:
                return
            if asked.name in too_large:
                continue
            meter.limit = meter.spent + _MOST_FOR_ONE
            try:
                proof = explain(sheet, asked.name, asked.row, most_opened=_MOST_OPENED)
            except _TooMuch:
                # It rests on much of the fleet, as its other rows will. The sheet was left half filled.
                too_large.add(asked.name)
                sheet = _worksheet(run, meter)
                continue
            meter.spent += _STEP_COST * sum(1 for _ in proof.walk())
            yield asked, proof
        if not whole:
            sheet = _worksheet(run, meter)


def _owner(asked: Asked) -> str:
    return next((key for key in asked.row if isinstance(key, str)), "")


def _worksheet(run: Run, meter: _Meter) -> Worksheet:
    listing, memory = _MeteredListing(run.program, run.facts), _MeteredMemory()
    listing.meter = memory.meter = meter
    return Worksheet(run.program, listing, memory)
