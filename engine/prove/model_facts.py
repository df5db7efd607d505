"""From the solver's answer in a small world to rows of facts, with values that a person might have typed."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from typing import Any

from tariff_yaml.model.units import HOURS
from tariff_yaml.model.values import Kind, Type

from ..explain.tracing import Entry
from ..model.cells import Row
from ..suite.small_facts import SmallFacts
from .calendar import ONE, date_at, instant_at, time_number
from .curves import flat_curve
from .small_world import Address, SmallWorld
from .solver import Solver
from .world import Keys

_TRIES = 40
_PLAIN_DAY = date(2024, 1, 10)
_YEARS = date(2007, 1, 1), date(2035, 1, 1)
_LARGE = 100_000


class ModelFacts:
    """Build it after the goal and before any other use of the world.

    A wish is a formula that makes an answer plainer. Those of the highest rank are the first to be given up.
    """

    def __init__(self, world: SmallWorld, goal: str) -> None:
        self.world, self.program, self.goal = world, world.program, goal
        self._wishes: dict[int, list[str]] = defaultdict(list)
        self._wanted = [goal]
        self._names: dict[Fraction, str] = {}
        self._counts: Counter[str] = Counter()
        world.f.allowance *= 10
        self._wish_for_rows()
        for (table, name, keys), term in list(world.cells.items()):
            if self._can_give(table, name):
                self._wanted.append(term.present)
                self._wishes[1].append(term.present)
                plain = name in self.program.tables[table].facts or (table, name, keys) in world.read_by[None]
                self._wish_for(term.value, self._type(table, name), plain)
        self._wish_for_steady_values()
        self.wishes = [wish for rank in sorted(self._wishes) for wish in self._wishes[rank]]
        self.solver = Solver(world.f, [*self._wanted, *self.wishes])

    def answers(self, plainest: bool) -> Iterator[tuple[SmallFacts, Row]]:
        """Facts that meet the goal, and the row where they do. The plainest take longer to find."""
        if self.solver.possible(self.goal, *self._wishes[1]) or self.solver.possible(self.goal):
            first = list(self._read())
            yield from first if not plainest else ()
            self.solver.prefer(self.goal, self.wishes, _TRIES)
            yield from self._read()
            yield from first if plainest else ()

    def _wish_for_rows(self) -> None:
        world, f = self.world, self.world.f
        texts = [key.name for table in self.program.tables.values() for key in table.keys]
        for table, keys in dict.fromkeys([*world.listed, *((table, keys) for table, _, keys in world.cells)]):
            self._wanted += [*keys, *world.listed.get((table, keys), ())]
            slots = world.slots.get(table, [])
            if keys == world.root.keys or any(keys == slot for slot, _ in slots):
                for key, value in zip(self.program.tables[table].keys, keys, strict=True):
                    self._wish_for(value, key.type, plain=True)
                    if key.type.kind is Kind.TEXT and keys == world.root.keys:
                        self._wishes[5].append(f.equal(value, f.number(10 * texts.index(key.name) + 500)))
            elif slots:
                # An aggregate will find every row that is written down, so it had better be one that was counted.
                counted = f.any(*(f.all(exists, world.same_row(keys, slot)) for slot, exists in slots))
                self._wishes[0].append(f.implies(f.any(*world.listed.get((table, keys), ())), counted))
        self._wishes[7] += [f.no(exists) for slots in world.slots.values() for _, exists in slots]

    def _wish_for_steady_values(self) -> None:
        """A number that is the same in every period reads more easily, and takes one line of a case."""
        values = defaultdict(list)
        for (table, name, _), term in self.world.cells.items():
            if self.program.tables[table].period and self._type(table, name).kind is Kind.NUMBER:
                values[table, name].append(term.value)
        f = self.world.f
        self._wishes[5] += [
            f.all(*(f.equal(first, other) for other in others))
            for (table, name), (first, *others) in values.items()
            if len(others) > 2 and self._can_give(table, name)
        ]

    def _wish_for(self, value: str, type: Type, plain: bool) -> None:
        f, wishes = self.world.f, self._wishes
        self._wanted.append(value)
        if type.kind is Kind.CURVE:
            count, mw, price = self.world.operations.curves.shape(value)
            wishes[2].append(f.compare(mw, ">", f.zero))
            wishes[5].append(f.equal(count, f.number(1)))
            for part in (count, mw, price):
                self._wish_for(part, Type(Kind.NUMBER), plain)
        elif not plain:
            return
        elif type.period and type.period.months:
            days = (_PLAIN_DAY, *_YEARS)
            day, first, last = (f.number(type.period.number(type.period.holding_day(it))) for it in days)
            wishes[0] += [f.between(first, value, last), f.on_grid(value, ONE)]
            wishes[2].append(f.equal(value, day))
        elif type.kind is Kind.NUMBER:
            shown = f.scaled(value, 1 / type.unit.scale)
            wishes[2].append(f.on_grid(shown, Fraction(1, 60 if type.unit == HOURS else 100)))
            wishes[3].append(f.between(f.zero, shown, f.number(_LARGE)))
            wishes[6].append(f.on_grid(shown, ONE))
        elif type.kind in (Kind.DATE, Kind.INSTANT):
            day, first, last = (
                f.number(time_number(it if type.kind is Kind.DATE else self.program.calendar.day.start(it)))
                for it in (_PLAIN_DAY, *_YEARS)
            )
            wishes[0].append(f.between(first, value, last))
            wishes[2].append(f.on_grid(value, Fraction(1, 60)))
            wishes[2].append(f.between(day, value, f.shifted(day, 23 if type.kind is Kind.INSTANT else 0)))
            wishes[6].append(f.on_grid(value, ONE))

    def _read(self) -> Iterator[tuple[SmallFacts, Row]]:
        world, solver = self.world, self.solver
        self._names, self._counts = {code: text for text, code in world.texts.items()}, Counter()
        try:
            root = self._row(world.root.table, world.root.keys)
            absent = {row for row, conditions in world.listed.items() if not any(map(solver.truth, conditions))}
            small_facts: dict[Entry, Any] = {self._listing(*row): None for row in world.listed if row not in absent}
            for table, name, keys in self._written():
                term = world.cells[table, name, keys]
                if (table, keys) not in absent and not self.program.tables[table].points_of:
                    value = self._value(term.value, self._type(table, name), name)
                    small_facts[Entry(table, self._row(table, keys), name)] = value
        except (OverflowError, ValueError):  # A time beyond the calendar.
            return
        yield small_facts, root

    def _written(self) -> list[Address]:
        """The cells to fill. A determination that has no value cannot be given, so what it read is."""
        world, written = self.world, []
        waiting, seen = list(world.read_by[None]), set(world.read_by[None])
        for address in waiting:
            table, name, _ = address
            can_give = self._can_give(table, name) and not self.program.tables[table].points_of
            if can_give and self.solver.truth(world.cells[address].present):
                written.append(address)
            else:
                waiting += [it for it in world.read_by[address] if it not in seen]
                seen.update(world.read_by[address])
        references = (it for it in world.cells if it[1] in self.program.key_names)
        return [*written, *(it for it in references if self.solver.truth(world.cells[it].present))]

    def _listing(self, table: str, keys: Keys) -> Entry:
        curve = self.program.tables[table].points_of
        return self._listing(curve.table, keys[:-1]) if curve else Entry(table, self._row(table, keys))

    def _row(self, table: str, keys: Keys) -> Row:
        declared = self.program.tables[table].keys
        return tuple(self._value(value, key.type, key.name) for key, value in zip(declared, keys, strict=True))

    def _value(self, name: str, type: Type, column: str) -> Any:
        if type.kind is Kind.YES_NO:
            return self.solver.truth(name)
        if type.kind is Kind.CURVE:
            return flat_curve(*map(self.solver.number, self.world.operations.curves.shape(name)))
        number = self.solver.number(name)
        if type.period and type.period.months == 1:
            return type.period.key(int(number))
        if type.kind in (Kind.TEXT, Kind.CHOICE):
            if number not in self._names:
                self._counts[column] += 1
                self._names[number] = f"{column}_{self._counts[column]}"
            return self._names[number]
        return {Kind.DATE: date_at, Kind.INSTANT: instant_at}.get(type.kind, Fraction)(number)

    def _can_give(self, table: str, name: str) -> bool:
        return name in self.program.tables[table].facts or not self.world.size.from_facts

    def _type(self, table: str, name: str) -> Type:
        return (self.program.tables[table].facts.get(name) or self.program.determinations[name]).type
