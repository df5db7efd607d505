"""For a yes/no, the nearest change to each single cell that reverses it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from fractions import Fraction
from typing import Any

from tariff_yaml.model.units import DAYS, HOURS, PRICE
from tariff_yaml.model.values import Curve, Kind, Type, Value
from tariff_yaml.problems import refusal

from ..model.cells import Cell
from ..model.formatting import show_cell
from .flip_search import Edge, integer_edge, number_edge
from .flip_trials import Trials
from .tracing import Entry, Trace, type_of

PRICE_TYPE = Type(Kind.NUMBER, PRICE)

# Counted in formula steps, not seconds, so that every run gives the same answer.
_STEPS = 350_000
_MOST_GAPS = 20
_AGES = 500_000
_MICROSECOND = Fraction(1, 3_350_000_000)
_SECOND = timedelta(seconds=1)
_LEAPS = [timedelta(minutes=5), *(timedelta(hours=2**power) for power in range(17))]
_LEAPS += [timedelta(days=count) for count in range(1, 8)]  # Weekdays and business days come and go within a week.


@dataclass(frozen=True)
class Flip:
    """`example` is the value that was run. A number or time has an `edge` in a `direction`, and may have a `limit`.

    A curve has all its prices moved alike, and its edges are those of its highest price.
    """

    entry: Entry
    now: Cell
    example: Value
    direction: int = 0
    edge: Edge | None = None
    limit: Edge | None = None

    @property
    def distance(self) -> Any:
        now: Any = self.now.value
        return abs(self.edge.at - (highest_price(now) if isinstance(now, tuple) else now)) if self.edge else 0


@dataclass
class Flips:
    """`steady` cells were tried and do not reverse it. `untried` ones were beyond the allowance of work."""

    found: list[Flip] = field(default_factory=list)
    steady: list[Entry] = field(default_factory=list)
    untried: list[Entry] = field(default_factory=list)


class _OutOfSteps(Exception):
    pass


def flips(trace: Trace) -> Flips:
    _check_reversible(trace)
    program, trials, result = trace.program, Trials(trace), Flips()
    for entry in _in_turn([it for it in trace.entries()[1:] if it.name and not program.tables[it.table].points_of]):
        type, now = type_of(program, entry), trace.value(entry)
        listable = type.kind in (Kind.YES_NO, Kind.CHOICE)
        if type.kind is Kind.TEXT or (now.value is None and not listable):
            continue
        try:
            found = _flips_of(trials, entry, type, now)
        except _OutOfSteps:
            result.untried.append(entry)
            continue
        result.found += found
        result.steady += [] if found else [entry]
    return result


def _check_reversible(trace: Trace) -> None:
    name, type = trace.root.name, type_of(trace.program, trace.root)
    if type.kind is not Kind.YES_NO:
        raise refusal(f"--flip reverses a yes/no, and {name} is not one", hint="Try a change with --set FACT=VALUE.")
    if trace.result.value is None:
        missing = ", ".join(sorted(trace.result.missing))
        hint = f"It waits for {missing}. Supply a value with --set." if missing else "Leave out --flip to see why."
        raise refusal(f"{name} is {show_cell(trace.result, type)} here, so there is no answer to reverse", hint=hint)


def _in_turn(entries: list[Entry]) -> list[Entry]:
    """A row of each name, the shortest columns first, then a second of each, so that none uses up the allowance."""
    turns: dict[str, int] = {}
    places = {}
    for entry in entries:
        places[entry] = turns[entry.name] = turns.get(entry.name, 0) + 1
    return sorted(entries, key=lambda entry: (places[entry], turns[entry.name]))


def _flips_of(trials: Trials, entry: Entry, type: Type, now: Cell) -> list[Flip]:
    def reverses(value: Any, afresh: bool = False) -> bool:
        if trials.steps > _STEPS:
            raise _OutOfSteps
        return trials.result(entry, value, afresh).value is (not trials.trace.result.value)

    if isinstance(now.value, Fraction):
        found = [_number_flip(reverses, entry, type, now, direction) for direction in (-1, 1)]
    elif isinstance(now.value, tuple):
        found = [_curve_flip(reverses, entry, now, direction) for direction in (-1, 1)]
    elif isinstance(now.value, date):
        trials.gaps = gaps = set[timedelta]()
        reverses(now.value)
        trials.gaps = None
        found = [_time_flip(reverses, entry, now, direction, sorted(gaps)[:_MOST_GAPS]) for direction in (-1, 1)]
    else:
        found = [Flip(entry, now, it) for it in type.choices or (False, True) if it != now.value and reverses(it)]
    confirmed = [flip for flip in found if flip and reverses(flip.example, afresh=True)]
    return sorted(confirmed, key=lambda flip: flip.distance)


def _number_flip(reverses: Callable[[Any], bool], entry: Entry, type: Type, now: Cell, direction: int) -> Flip | None:
    def tidy(edge: Edge | None, holds: Callable[[Any], bool]) -> Edge | None:
        """A duration added to an instant is rounded to the microsecond, which shifts its edge by half of one."""
        if edge is None or type.unit != HOURS:
            return edge
        seconds = Fraction(round(edge.at * 3600), 3600)
        return Edge(seconds, holds(seconds)) if 0 < abs(seconds - edge.at) < _MICROSECOND else edge

    def restored(value: Any) -> bool:
        # A duration of centuries runs off the calendar, which is no limit worth telling.
        return not reverses(value) and not (type.unit in (HOURS, DAYS) and (value > _AGES or value < -_AGES))

    assert isinstance(now.value, Fraction)
    if (edge := tidy(number_edge(reverses, now.value, direction), reverses)) is None:
        return None
    examples = (it * type.unit.scale for it in _just_past(edge.at / type.unit.scale, direction))
    example = next(filter(reverses, examples), edge.at)
    end = tidy(number_edge(restored, example, direction), restored)
    return Flip(entry, now, example, direction, edge, end and Edge(end.at, not end.included))


def _curve_flip(reverses: Callable[[Any], bool], entry: Entry, now: Cell, direction: int) -> Flip | None:
    assert isinstance(now.value, tuple)
    curve, highest = now.value, highest_price(now.value)

    def up_to(price: Any) -> Curve:
        return tuple(point._replace(price=price + (point.price - highest)) for point in curve)

    flip = _number_flip(lambda price: reverses(up_to(price)), entry, PRICE_TYPE, Cell(highest), direction)
    return replace(flip, now=now, example=up_to(flip.example)) if flip else None


def highest_price(curve: Curve) -> Fraction:
    return max(point.price for point in curve)


def _just_past(number: Fraction, direction: int) -> Iterator[Fraction]:
    """The number if it can be typed, then ever nearer ones beyond it."""
    if 10**9 % number.denominator == 0:
        yield number
    for places in (2, 4, 6, 9):
        yield Fraction(direction * (math.floor(direction * number * 10**places) + 1), 10**places)


def _time_flip(
    reverses: Callable[[Any], bool], entry: Entry, now: Cell, direction: int, gaps: list[timedelta]
) -> Flip | None:
    assert isinstance(now.value, date)
    step = _SECOND if isinstance(now.value, datetime) else timedelta(days=1)

    def first(holds: Callable[[Any], bool], start: Any, likely: list[timedelta]) -> tuple[Edge, Any] | None:
        distances = (it // step + extra for it in likely for extra in (0, 1))
        try:
            steps = integer_edge(lambda steps: holds(start + direction * steps * step), distances)
        except OverflowError:
            return None
        if steps is None:
            return None
        at = start + direction * steps * step
        last = at - direction * step
        strict = step == _SECOND and holds(last + direction * step.resolution)
        return Edge(last, False) if strict else Edge(at, True), at

    if (found := first(reverses, now.value, gaps + _LEAPS)) is None:
        return None
    edge, example = found
    end = first(lambda value: not reverses(value), example, _LEAPS)
    limit = end and (Edge(end[0].at, not end[0].included) if step == _SECOND else Edge(end[1] - direction * step, True))
    return Flip(entry, now, example, direction, edge, limit)
