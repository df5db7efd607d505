"""Making days from a recipe: its choices, a few events, and a date that no other day of the batch touches."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from fractions import Fraction
from functools import cache
from itertools import product
from random import Random
from typing import Any

from tariff_yaml.model.program import Program
from tariff_yaml.problems import refusal

from .days import ONE_ROW, Day, Stretch
from .formulas import Choices
from .recipes import Choice, Event, Recipe, RowRecipe

_EVENTS_ON_A_DAY = (0, 1, 1, 2, 2, 2, 2, 3, 3, 3)
_MOST_TOGETHER = 800
_MOST_PERIODS = 50_000
_ATTEMPTS = 200


@dataclass(frozen=True)
class Plan:
    """All that decides a day. Each choice has its own generator, so leaving out an event changes no other choice."""

    recipe: Recipe
    date: date
    events: tuple[Event, ...]
    seed: int

    def make(self, program: Program) -> Day | None:
        """None if one of its events cannot happen on such a day."""
        shared = Choices(program, self.date)
        replaced = {name: choice for event in self.events for name, choice in event.replaces.items()}
        self._choose(shared, {**self.recipe.choices, **replaced}, "")
        if not all(shared.value(test) for it in self.events for test in (it.when, it.on_day) if test):
            return None
        written = [stretch for row in self.recipe.rows for stretch in _stretches(row, shared)]
        for event in self.events:
            own = Choices(program, self.date, shared.values)
            self._choose(own, event.choices, event.name)
            written += [stretch for row in event.rows for stretch in _stretches(row, own)]
        return Day(written)

    def _choose(self, chosen: Choices, choices: Mapping[str, Choice], event: str) -> None:
        for name, (options, step) in choices.items():
            rng = Random(f"{self.seed} {event} {name}") if options[1:] else None
            if step is None or rng is None:
                chosen.values[name] = chosen.value(rng.choice(options) if rng else options[0])
                continue
            low, high, size = map(chosen.value, (*options, step))
            if None in (low, high, size) or size <= 0:
                raise refusal("a range needs both its ends, and a step above 0", step.source.place, "Change it.")
            if not isinstance(low, Fraction):
                size = (
                    timedelta(seconds=max(1, int(size * 3600)))
                    if isinstance(low, datetime)
                    else timedelta(-(-size // 1))
                )
            chosen.values[name] = low + size * rng.randint(0, max(0, (high - low) // size))


def _stretches(row: RowRecipe, chosen: Choices) -> Iterator[Stretch]:
    if row.when and not chosen.value(row.when):
        return
    period, periods = row.table.period, ONE_ROW
    cells = {name: chosen.cell(formula) for name, formula in row.cells.items()}
    span = [chosen.value(end) for end in row.span or ()]
    for values in product(*([chosen.cell(it) for it in formulas] for formulas in row.keys.values())):
        keys: dict[str, Any] = dict(zip(row.keys, values, strict=True))
        if None in (*values, *span):
            raise refusal("a key of this row is blank on some days", row.place, "Give the row a `when`.")
        if period and span:
            periods = period.numbers(*span)
        elif period:
            try:
                periods = range(number := period.number(keys.pop(period)), number + 1)
            except ValueError:
                raise refusal(f"this row names no {period}", row.place, "Use `from` and `until`.") from None
        if len(periods) > _MOST_PERIODS:
            raise refusal(f"this row stands for over {_MOST_PERIODS:,} periods", row.place, "Shorten it.")
        if periods:
            yield Stretch(row.table, tuple(keys.values()), periods, cells)


def batches(program: Program, recipe: Recipe, count: int, seed: int) -> Iterator[dict[Day, Plan]]:
    """`count` days, in batches whose days are at least a date apart. Without `apart`, each is a batch of its own."""
    rng, dates = Random(f"{seed} {recipe.name}"), cache(lambda events: list(possible_dates(program, recipe, events)))
    most = -(-count // -(-count // _MOST_TOGETHER)) if recipe.apart and count else 1
    batch: dict[Day, Plan] = {}
    taken: set[int] = set()
    failures = 0
    while count:
        events = _events(recipe, rng)
        suitable = dates(tuple(event for event in events if event.on_day))
        free = (it for it in rng.choices(suitable, k=10) if taken.isdisjoint(_around(it))) if suitable else iter(())
        plan = Plan(recipe, on, events, rng.getrandbits(48)) if (on := next(free, None)) else None
        if plan and (day := plan.make(program)) and taken.isdisjoint(span := day.dates(program)):
            batch[day], failures, count = plan, 0, count - 1
            taken.update(range(span.start - 1, span.stop + 1))
        elif (failures := failures + 1) > _ATTEMPTS and not batch:
            raise refusal(f"the recipe {recipe.name} makes no day", recipe.place, "Loosen the `when` of its events.")
        if batch and (len(batch) == most or failures > _ATTEMPTS or not count):
            yield batch
            batch, taken, failures = {}, set(), 0


def _around(day: date) -> range:
    """The dates that most days touch. Testing these first saves making a day that would not fit."""
    return range(day.toordinal() - 1, day.toordinal() + 2)


def _events(recipe: Recipe, rng: Random) -> tuple[Event, ...]:
    """In the order written, which is the order in which they overwrite one another."""
    chosen: list[Event] = []
    for _ in range(rng.choice(_EVENTS_ON_A_DAY)):
        if free := [event for event in recipe.events if all(_go_together(event, other) for other in chosen)]:
            chosen += rng.choices(free, [event.weight for event in free])
    return tuple(event for event in recipe.events if event in chosen)


def _go_together(one: Event, other: Event) -> bool:
    return one is not other and one.name not in other.excludes and other.name not in one.excludes


def possible_dates(program: Program, recipe: Recipe, events: Sequence[Event]) -> Iterator[date]:
    tests = [event.on_day for event in events if event.on_day]
    for day in map(date.fromordinal, range(recipe.first_date.toordinal(), recipe.last_date.toordinal() + 1)):
        if all(Choices(program, day).value(test) for test in tests):
            yield day
