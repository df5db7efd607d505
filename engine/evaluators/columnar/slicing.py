"""Cutting large facts into slices of one text key, such as a few units each."""

from __future__ import annotations

import os
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from threading import Event
from typing import NamedTuple, TypeVar

import polars as pl

from tariff_yaml.model.program import Program
from tariff_yaml.model.values import MOST_CURVE_POINTS, Kind

from ...facts.store.tables import Facts

SLICE_ROWS = 400_000

_FEW_DETERMINATIONS = 40
_MOST_WORKERS = 8
_T = TypeVar("_T")
_R = TypeVar("_R")


class Slice(NamedTuple):
    """The keys from `low` up to but not including `high`, where None is no limit. `values` are those listed."""

    values: list[str]
    low: str | None
    high: str | None


class Slicing(NamedTuple):
    """`tables` are those whose first key is `key`, so their slices follow one another in key order."""

    key: str = ""
    tables: frozenset[str] = frozenset()
    slices: tuple[Slice, ...] = ()


def plan_slices(program: Program, facts: Facts, names: Sequence[str]) -> Slicing:
    """Each slice has a fixed cost, so they are larger when there are few columns or few slices to hold at once."""
    most = SLICE_ROWS * (2 if len(program.needed_for(names)) <= _FEW_DETERMINATIONS or _workers() <= 2 else 1)
    heights: Counter[str] = Counter()
    weights = dict.fromkeys(facts.tables, 1)
    weights |= {it.points_of.table: MOST_CURVE_POINTS // 4 for it in program.tables.values() if it.points_of}
    for name, listed in facts.tables.items():
        first = program.tables[name].keys[0]
        if first.type.kind in (Kind.TEXT, Kind.CHOICE) and not first.period:
            heights[first.name] += listed.height * weights[name]
    key = max(sorted(heights), key=heights.__getitem__, default="")
    if heights[key] <= SLICE_ROWS:
        return Slicing()
    tables = frozenset(name for name, table in program.tables.items() if table.key_names[0] == key)
    counts: Counter[str] = Counter()
    for name in tables & facts.tables.keys():
        counts.update({value: count * weights[name] for value, count in facts.tables[name].counts(key).items()})
    groups: list[list[str]] = []
    room = 0
    for value in sorted(counts):
        if counts[value] > room:
            groups.append([])
            room = most
        groups[-1].append(value)
        room -= counts[value]
    limits = [None, *(group[0] for group in groups[1:]), None]
    return Slicing(key, tables, tuple(map(Slice, groups, limits, limits[1:])))


def in_parallel(work: Callable[[_T], _R], items: Iterable[_T], abandoned: Event) -> Iterator[_R]:
    """The results in order. Only a few are worked out ahead of the reader, which bounds the memory.

    A slice may start a pass of its own over all the slices. `abandoned` stops those too when the reader gives up.
    """
    workers = _workers()
    pool = ThreadPoolExecutor(workers)
    waiting: deque[Future[_R]] = deque()
    try:
        for item in items:
            if abandoned.is_set():
                raise CancelledError
            waiting.append(pool.submit(work, item))
            if len(waiting) > workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except (KeyboardInterrupt, GeneratorExit):
        abandoned.set()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _workers() -> int:
    return min(pl.thread_pool_size(), os.cpu_count() or 1, _MOST_WORKERS)
