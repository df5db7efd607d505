"""Facts for which there is no recipe, drawn from their declared types and the constants in the rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date, datetime, timedelta
from fractions import Fraction
from itertools import pairwise, product
from random import Random
from typing import Any

from tariff_yaml.model.expressions import Literal
from tariff_yaml.model.program import Fact, Program, Table, TableKey
from tariff_yaml.model.units import DAYS, HOURS, MW, PRICE, Unit
from tariff_yaml.model.values import Kind, Point, Type, Value

from .days import ONE_ROW, Day, Stretch
from .recipes import FIRST_DATE

_PLAIN_NUMBERS = (0, 1, 2, 3, 5, 10, 30, 100)
_MOST_PERIODS = 3_000
_MOST_KEYS = 6
# A date fact is drawn up to ten years after its day, and must stay inside Python's calendar.
_USABLE_YEARS = range(3, 9989)


class RandomFacts:
    """Numbers fall on and beside the rules' own constants of the same unit, where their conditions turn."""

    def __init__(self, program: Program, names: Collection[str], seed: int) -> None:
        """`names` are the laws and checks that the facts are for."""
        self.program, self.rng = program, Random(f"{seed} at random")
        self.facts = program.facts_behind(names)
        behind = program.needed_for(names)
        self.tables = {*(found.table for found in behind), *(table for found in behind for table, _ in found.reads)}
        self.constants: dict[Unit | Kind, dict[Any, None]] = defaultdict(dict)
        for node in (node for found in behind for rule in found.rules for node in rule.nodes()):
            if isinstance(node, Literal) and node.value is not None:
                self.constants[node.type.unit if node.type.kind is Kind.NUMBER else node.type.kind][node.value] = None

    def day(self) -> Day:
        """Every table that the laws read, filled for one or two values of each key."""
        ordinary = FIRST_DATE + timedelta(self.rng.randrange(366))
        around = self.rng.choice([ordinary, *self.constants[Kind.DATE]])
        day = (around if around.year in _USABLE_YEARS else ordinary) + timedelta(self.rng.randint(-1, 1))
        tables = [it for it in self.program.tables.values() if it.name in self.tables and not it.points_of]
        keys = {key.name: self._key_values(key, day) for table in tables for key in table.keys if not key.period}
        start, end = self._window(tables, day)
        return Day([stretch for table in tables for stretch in self._stretches(table, keys, day, start, end)])

    def laid_on(self, made: Day, day: date, facts: Sequence[Fact]) -> Day:
        """A recipe's day, with values for facts that the recipe does not know of."""
        written = list(made.written)
        for fact in facts:
            value = self._cell(fact, day, {})
            written += [it._replace(cells={fact.name: value}) for it in made.written if it.table.name == fact.table]
        return Day(written)

    def _window(self, tables: Sequence[Table], day: date) -> tuple[datetime, datetime]:
        """The longest of the tables' periods that is short enough to fill, since a sum needs all of its rows."""
        periods, daily = [table.period for table in tables if table.period], self.program.calendar.day
        windows = [(it.start(key := it.holding(daily.start(day))), it.end(key)) for it in periods if not it.step]
        small = [it for it in windows if all(len(period.numbers(*it)) <= _MOST_PERIODS for period in periods)]
        start, end = max(small, key=lambda it: it[1] - it[0], default=(daily.start(day), daily.end(day)))
        longer = self.rng.choice((0, 7)) * (not any(it.step for it in periods))
        return min(start, daily.start(day)), max(end, daily.end(day + timedelta(longer)))

    def _stretches(
        self, table: Table, keys: dict[str, list[Any]], day: date, start: datetime, end: datetime
    ) -> Iterator[Stretch]:
        periods = ONE_ROW
        if period := table.period:
            periods = period.numbers(period.start(period.holding(start)), end)
        combinations = list(product(*(keys[key.name] for key in table.keys if not key.period)))
        for row in self.rng.sample(combinations, min(len(combinations), _MOST_KEYS)):
            edges = sorted({periods.start, *self.rng.choices(periods, k=2), periods.stop})
            for first, stop in pairwise(edges):
                cells = {it.name: self._cell(it, day, keys) for it in self.facts if it.table == table.name}
                yield Stretch(table, row, range(first, stop), cells)

    def _key_values(self, key: TableKey, day: date) -> list[Any]:
        count = self.rng.randint(1, 2)
        if key.type.kind is Kind.TEXT:
            return self.rng.sample(list(dict.fromkeys(["A", "B", *self.constants[Kind.TEXT]])), count)
        if key.type.kind is Kind.NUMBER:
            return [1, 2][:count]
        return list(key.type.choices or dict.fromkeys(self._value(key.type, day) for _ in range(count)))

    def _cell(self, fact: Fact, day: date, keys: dict[str, list[Any]]) -> Value | None:
        if fact.default is not None and self.rng.random() < 1 / 3:
            return None
        if keys.get(fact.name):
            reference: Value = self.rng.choice(keys[fact.name])
            return reference
        return self._value(fact.type, day)

    def _value(self, type: Type, day: date) -> Value:
        rng = self.rng
        match type.kind:
            case Kind.YES_NO:
                return rng.random() < 1 / 2
            case Kind.CHOICE | Kind.TEXT:
                return rng.choice(type.choices or ["A", "B", *self.constants[Kind.TEXT]])
            case Kind.DATE:
                return day + timedelta(min(abs(int(self._number(DAYS))), 3650) * rng.randint(0, 1))
            case Kind.INSTANT:
                hours = rng.choice([min(self._number(HOURS), Fraction(1000)), Fraction(rng.randrange(24))])
                return self.program.calendar.day.start(day) + timedelta(minutes=int(hours * 60))
            case Kind.CURVE:
                sizes = sorted({abs(self._number(MW)) + 1 for _ in range(rng.randint(1, 3))})
                return tuple(map(Point, sizes, sorted(self._number(PRICE) for _ in sizes)))
            case Kind.NUMBER:
                return self._number(type.unit)

    def _number(self, unit: Unit) -> Fraction:
        """Below zero only beside a constant that is."""
        constants = [it for it in self.constants[unit] if it]
        if not constants or self.rng.random() < 1 / 3:
            return self.rng.choice(_PLAIN_NUMBERS) * unit.scale
        constant: Fraction = self.rng.choice(constants)
        step = unit.scale if (constant / unit.scale).denominator == 1 else unit.scale / 100
        near = self.rng.choice([constant, constant + step, constant - step, constant * 2, constant * 10])
        return near if constant < 0 else abs(near)
