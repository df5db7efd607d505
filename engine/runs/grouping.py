"""Whom a total belongs to. The Python names no key, so the rules' own tables say which one it is."""

from __future__ import annotations

import polars as pl

from tariff_yaml.model.program import Fact, Program, TableKey
from tariff_yaml.model.values import Kind

from ..facts.store.tables import Facts


class Grouping:
    """`key` is the text key that most totals reach, as their own or through references; then that of most tables."""

    def __init__(self, program: Program, facts: Facts, key: str | None = None) -> None:
        self._program, self._facts = program, facts
        self.key = key or _commonest_key(program)
        self._references: dict[tuple[str, str], pl.DataFrame] = {}

    def of(self, table: str, frame: pl.DataFrame) -> pl.Series:
        """The group of each row; null where it has none, or its reference is blank."""
        route = _routes(self._program, table).get(self.key or "")
        rows = frame.select(self._program.tables[table].key_names)
        if self.key is None or route is None or not all(map(self._supplied, route)):
            return pl.repeat(None, frame.height, dtype=pl.String, eager=True)
        for fact in route:
            on = self._program.tables[fact.table].key_names
            rows = rows.join(self._reference(fact), on=on, how="left", maintain_order="left")
        return rows[self.key].cast(pl.String)

    def other_party(self, table: str) -> str | None:
        """For a table whose rows belong to no `key`, its own first text key."""
        if self.key in _routes(self._program, table):
            return None
        return next((key.name for key in self._program.tables[table].keys if names_a_party(key)), None)

    def _supplied(self, fact: Fact) -> bool:
        return fact.table in self._facts.tables and fact.name in self._facts.tables[fact.table].columns

    def _reference(self, fact: Fact) -> pl.DataFrame:
        if (fact.table, fact.name) not in self._references:
            columns = (*self._program.tables[fact.table].key_names, fact.name)
            self._references[fact.table, fact.name] = self._facts.tables[fact.table].scan().select(columns).collect()
        return self._references[fact.table, fact.name]


def names_a_party(key: TableKey) -> bool:
    """A month is text too, but nobody is paid or charged as one."""
    return key.type.kind is Kind.TEXT and not key.period


def references(program: Program) -> list[Fact]:
    return [it for table in program.tables.values() for it in table.facts.values() if it.name in program.key_names]


def _routes(program: Program, table: str) -> dict[str, tuple[Fact, ...]]:
    """For each key that a row of the table determines, the references that lead to it."""
    routes: dict[str, tuple[Fact, ...]] = dict.fromkeys(program.tables[table].key_names, ())
    waiting = references(program)
    while fact := next((it for it in waiting if routes.keys() >= {*program.tables[it.table].key_names} > set()), None):
        waiting.remove(fact)
        before = {step.name: step for key in program.tables[fact.table].key_names for step in routes[key]}
        routes.setdefault(fact.name, (*before.values(), fact))
    return routes


def _commonest_key(program: Program) -> str | None:
    keys = [key.name for table in program.tables.values() for key in table.keys if names_a_party(key)]
    totals = [_routes(program, found.table) for found in program.determinations.values() if found.total]

    def reach(key: str) -> tuple[int, int, int]:
        reaching = [routes[key] for routes in totals if key in routes]
        return len(reaching), reaching.count(()), keys.count(key)

    return max(dict.fromkeys(keys), key=reach, default=None)
