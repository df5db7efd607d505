"""Made-up facts for any Program: on and beside its thresholds, with blanks, gaps, clock changes and given results."""

from collections import defaultdict
from datetime import UTC, datetime, timedelta
from fractions import Fraction
from itertools import product
from typing import NamedTuple

import polars as pl
from hypothesis import strategies as st

from tariff_engine.facts.store.compact import NUMBER, compact
from tariff_engine.facts.store.tables import LINE, SOURCE, Facts, FactTable, dtype_of, key_dtype, to_stored
from tariff_yaml.model.expressions import Literal, walk
from tariff_yaml.model.units import HOURS
from tariff_yaml.model.values import Kind, Point

FIRST_HOURS = [
    datetime(2022, 12, 24, 10, tzinfo=UTC),
    datetime(2023, 11, 5, 3, tzinfo=UTC),  # Midnight, and then the clocks go back.
    datetime(2023, 3, 12, 4, tzinfo=UTC),  # Midnight, and then they go forward.
    datetime(2022, 12, 1, 3, tzinfo=UTC),
    datetime(2023, 6, 1, 2, tzinfo=UTC),
]
TEXTS = ["A", "B", "a"]
EVERYDAY = [
    Fraction(text) for text in ["0", "1", "2", "3", "4", "5", "6", "-1", "0.5", "2.5", "-2.5", "90", "100", "110"]
]


class Shape(NamedTuple):
    """The chances are in hundredths."""

    first_hour: datetime
    hours: int
    blank: int
    gap: int
    absent: int
    given: int
    dice: object


shapes = st.builds(
    Shape,
    st.sampled_from(FIRST_HOURS),
    st.sampled_from([2, 1, 3, 4, 8, 27]),
    st.sampled_from([0, 2, 10, 40]),
    st.sampled_from([0, 2, 10, 50]),
    st.sampled_from([0, 5, 30]),
    st.sampled_from([0, 5, 30]),
    st.randoms(use_true_random=True),
)


def thresholds(program):
    """The numbers that the rules name, by unit."""
    found = defaultdict(set)
    for determination in program.determinations.values():
        for rule in determination.rules:
            for node in (node for part in (*rule.conditions, rule.then) for node in walk(part)):
                if isinstance(node, Literal) and isinstance(node.value, Fraction):
                    found[node.type.unit].add(node.value)
    return {unit: sorted(numbers) for unit, numbers in found.items()}


class Maker:
    def __init__(self, program, shape, most_rows=60):
        self.program, self.shape, self.dice, self.most_rows = program, shape, shape.dice, most_rows
        self.thresholds = thresholds(program)
        self.hours = [shape.first_hour + timedelta(hours=count) for count in range(shape.hours)]
        self.texts = defaultdict(lambda: TEXTS[: self.dice.choice([1, 2, 2, 3])])

    def facts(self):
        tables = (self.table(table) for table in self.program.tables.values() if not table.points_of)
        return Facts({table.name: table for table in tables if table.height})

    def table(self, table):
        rows = [] if self.chance(self.shape.absent) else list(product(*map(self.key_values, table.keys)))
        if len(rows) > self.most_rows:
            # Whole stretches of time are kept, so that some hours and runs are complete.
            timed = next((at for at, key in enumerate(table.keys) if key.period), 0)
            rows = sorted(rows, key=lambda row: row[timed])[: self.most_rows]
        rows = [row for row in rows if not self.chance(self.shape.gap)]
        self.dice.shuffle(rows)
        keys = [pl.Series(key.name, [row[at] for row in rows], key_dtype(key)) for at, key in enumerate(table.keys)]
        columns = []
        for name, type in self.program.columns(table.name).items():
            is_fact = name in table.facts
            if rows and (not self.chance(self.shape.absent) if is_fact else self.chance(self.shape.given)):
                columns.append(self.column(name, type, len(rows), self.shape.blank if is_fact else 60))
        places = [pl.Series(SOURCE, [0] * len(rows), pl.UInt32), pl.Series(LINE, range(len(rows)), pl.UInt32)]
        frame = pl.DataFrame([*keys, *map(_as_from_csv if len(rows) % 3 else pl.Series, columns), *places])
        return FactTable(table.name, tuple(column.name for column in columns), ("made up",), frame)

    def column(self, name, type, size, blank):
        # A few values, often repeated, make ties and runs.
        pool = [to_stored(self.value(name, type), type) for _ in range(self.dice.choice([1, 2, 3, 6]))]
        cells = [None if self.chance(blank) else self.dice.choice(pool) for _ in range(size)]
        return pl.Series(name, cells, dtype_of(type))

    def key_values(self, key):
        if key.period == "interval":
            return [
                hour + timedelta(minutes=minute)
                for hour in self.hours
                for minute in range(0, 60, key.period.step.seconds // 60)
            ]
        if key.period:
            return sorted(set(map(key.period.holding, self.hours)))
        if key.type.kind is Kind.TEXT:
            return self.texts[key.name]
        if key.type.kind is Kind.NUMBER:
            return [1, 2, 3]
        return sorted({self.value(key.name, key.type) for _ in range(3)})

    def value(self, name, type):
        choose = self.dice.choice
        match type.kind:
            case Kind.NUMBER:
                return self.number(type.unit)
            case Kind.YES_NO:
                return choose([False, True])
            case Kind.CHOICE:
                return choose(type.choices)
            case Kind.TEXT:
                return choose(self.texts[name] if self.chance(80) else TEXTS)
            case Kind.INSTANT:
                return choose(self.hours) + timedelta(minutes=choose([0, 0, 5, 7, 30, 55, 60, -65, -66, -1440]))
            case Kind.DATE:
                return choose(self.hours).astimezone(type.zone).date() + timedelta(
                    days=choose([0, 0, 1, -1, -30, 120, 121])
                )
        steps = sorted(self.dice.sample([0, 1, 2, 3, 5, 50, 90, 100, 110, 400], choose([1, 2, 3, 5])))
        prices = [choose([*EVERYDAY, Fraction(1000), Fraction("1000.01"), Fraction(2001)]) for _ in steps]
        return tuple(map(Point, map(Fraction, steps), sorted(prices) if self.chance(70) else prices))

    def number(self, unit):
        if unit not in self.thresholds or self.chance(50):
            return self.dice.choice(EVERYDAY)
        step = Fraction(1, 60 if unit == HOURS else 100)
        return self.dice.choice(self.thresholds[unit]) + step * self.dice.choice([0, 0, 1, -1])

    def chance(self, hundredths):
        return self.dice.randrange(100) < hundredths


def _as_from_csv(column):
    """Numbers in a narrow form, where one holds them."""
    if column.dtype != NUMBER:
        return column
    narrow = compact(column.cast(pl.String).str.strip_chars_end("0"))
    return column if narrow is None else narrow.alias(column.name)
