"""Which rule fires next. A rule is activated when all of its inputs are asserted, and again when one is replaced."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from heapq import heappop, heappush
from typing import Protocol

Rules = Mapping[str, Collection[str]]
"""Each rule with the facts that it reads, of which there is at least one. Earlier rules fire first."""


class Agenda(Protocol):
    def assert_fact(self, name: str) -> None:
        """An earlier fact of this name is retracted, with the activations that rested on it."""

    def activations(self) -> Iterator[str]:
        """The rules to fire, until none is left. Facts may be asserted between one and the next."""


class PlainAgenda:
    """An Agenda in plain Python, for where durable-rules is not built."""

    def __init__(self, rules: Rules) -> None:
        self._names = list(rules)
        self._lacking = [set(inputs) for inputs in rules.values()]
        self._readers: dict[str, list[int]] = defaultdict(list)
        for number, inputs in enumerate(rules.values()):
            for name in inputs:
                self._readers[name].append(number)
        self._waiting: list[int] = []

    def assert_fact(self, name: str) -> None:
        for number in self._readers.get(name, ()):
            self._lacking[number].discard(name)
            if not self._lacking[number] and number not in self._waiting:
                heappush(self._waiting, number)

    def activations(self) -> Iterator[str]:
        while self._waiting:
            yield self._names[heappop(self._waiting)]
