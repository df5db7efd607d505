"""Searching in one direction from a number for the nearest value at which a test holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, NamedTuple

from .flip_probe import Probe, Turns

_HAIR = Fraction(1, 10**12)
_MOST_PIECES = 30
_LEAPS = [Fraction(4) ** power / 64 for power in range(20)]
_NARROW = Fraction(1, 10**7)


class Edge(NamedTuple):
    """A boundary: the test holds just past `at`, and at `at` itself if that is `included`."""

    at: Any
    included: bool


def number_edge(holds: Callable[[Any], bool], start: Fraction, direction: int) -> Edge | None:
    """Between two turns nothing can change, so the search goes from turn to turn, and misses nothing.

    Rounding makes a turn at every step. Past `_MOST_PIECES` of them it leaps ahead and halves back instead.
    """
    edge, reached = _from_turn_to_turn(holds, start, direction)
    if edge or reached is None:
        return edge
    for leap in _LEAPS:
        if holds(far := reached + direction * leap):
            while abs(far - reached) > _NARROW:
                middle = (reached + far) / 2
                reached, far = (reached, middle) if holds(middle) else (middle, far)
            for _ in range(_MOST_PIECES):
                edge, further = _from_turn_to_turn(holds, reached, direction)
                if edge or further is None:
                    break
                reached = further
            return edge or Edge(far, True)
        reached = far
    return None


def integer_edge(holds: Callable[[int], bool], likely: Iterable[int]) -> int | None:
    """The fewest steps after which it holds, looking at the likely distances and halving back from the first hit."""
    near = 0
    for far in sorted({it for it in likely if it > 0}):
        if holds(far):
            while far - near > 1:
                middle = (near + far) // 2
                near, far = (near, middle) if holds(middle) else (middle, far)
            return far
        near = far
    return None


def _from_turn_to_turn(
    holds: Callable[[Any], bool], at: Fraction, direction: int
) -> tuple[Edge | None, Fraction | None]:
    """The edge; or else how far the search got, which is None if there is nothing further to find."""
    step = _HAIR
    for _ in range(_MOST_PIECES):
        turns = Turns()
        result = holds(Probe(at + direction * step, turns))
        ahead = min((gap for point in turns.points if (gap := (point - at) * direction) > 0), default=None)
        if ahead is not None and ahead <= step:
            step = ahead / 2
        elif result:
            return Edge(at, False), None
        elif ahead is None or turns.lost:
            return None, at if turns.lost else None
        elif holds(at := at + direction * ahead):
            return Edge(at, True), None
        else:
            step = _HAIR
    return None, at
