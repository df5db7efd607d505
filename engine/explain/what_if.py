"""A result before and after some cells are set."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from tariff_yaml.declarations.row_context import RowContext
from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.values import Value
from tariff_yaml.problems import did_you_mean, placed, refusal

from ..evaluators.rowwise.cache import Question
from ..facts.cells.values import read_cell
from ..model.cells import Cell, Row
from .chosen_result import ChosenResult, read_keys
from .tracing import Entry, Trace, seen_keys

_SETTING = re.compile(r"\s*([^\s=\[\]]+)\s*(?:\[([^\]]*)\])?\s*=(.*)", re.DOTALL)
_ORIGIN = "--set"


class Setting(NamedTuple):
    """`keys` are those that the user named. With `row`, they and the row in question settle which row is meant."""

    table: Table
    name: str
    value: Value | None
    keys: Mapping[str, Any]
    row: Row | None


class Change(NamedTuple):
    """A fact or determination that differs, under the one that read it."""

    depth: int
    entry: Entry
    before: Cell
    after: Cell


@dataclass(frozen=True)
class WhatIf:
    """`edits` holds the cells that each setting filled."""

    before: Trace
    after: Trace
    edits: Sequence[tuple[Setting, Sequence[Entry]]]

    def changes(self) -> Iterator[Change]:
        """From the result down to the cells that were set, each once. Nothing is hidden by an unchanged step."""
        edited, seen = {entry for _, entries in self.edits for entry in entries}, set()
        passed = set[Question](), set[Question]()

        def below(entry: Entry, depth: int) -> Iterator[Change]:
            seen.add(entry)
            before, after = self.before.value(entry), self.after.value(entry)
            if differs := before != after or entry in edited:
                yield Change(depth, entry, before, after)
            for inner in sorted({*self.before.read_by(entry, passed[0]), *self.after.read_by(entry, passed[1])}):
                if inner in affected and inner not in seen:
                    yield from below(inner, depth + differs)

        answers = self.before.dependents(*edited) | self.after.dependents(*edited)
        affected = edited | {
            it for trace in (self.before, self.after) for it in trace.entries() if ("cell", it.name, it.row) in answers
        }
        return below(self.before.root, 0)


def trace_of(chosen: ChosenResult) -> Trace:
    return Trace(chosen.evaluator.listing, Entry(chosen.determination.table, chosen.row, chosen.determination.name))


def what_if(chosen: ChosenResult, texts: Sequence[str]) -> WhatIf:
    settings, before = [_read_setting(text, chosen) for text in texts], trace_of(chosen)
    listing, after = chosen.evaluator.listing.copy(), before
    edits: list[tuple[Setting, list[Entry]]] = [(setting, []) for setting in settings]
    done: dict[Entry, Setting] = {}
    # A change can open a branch that reads further rows, which are then set too. A named row goes first, and prevails.
    while True:
        count, read = len(done), after.entries()
        for setting, entries in sorted(edits, key=lambda edit: -len(edit[0].keys)):
            for entry in _cells(setting, read):
                if entry not in done:
                    listing.fetch(entry.table, zip(setting.table.key_names, entry.row, strict=True), implied=False)
                    listing.set(entry.table, entry.name, entry.row, setting.value, _ORIGIN)
                    done[entry] = setting
                    entries.append(entry)
                elif done[entry].keys == setting.keys and done[entry].value != setting.value:
                    raise refusal(f"--set gives {setting.name} two values", hint="Keep one of them.")
        if len(done) == count:
            break
        after = Trace(listing, before.root)
    if not after.exists(before.root.table, chosen.row):
        raise refusal(f"after this change the facts no longer have this row of {before.root.table}")
    return WhatIf(before, after, edits)


def _cells(setting: Setting, read: Sequence[Entry]) -> list[Entry]:
    table = setting.table
    if setting.row is not None:
        return [Entry(table.name, setting.row, setting.name)]
    named = {table.key_names.index(key): value for key, value in setting.keys.items()}
    cells = (entry for entry in read if (entry.table, entry.name) == (table.name, setting.name))
    return [entry for entry in cells if all(entry.row[index] == value for index, value in named.items())]


def _read_setting(text: str, chosen: ChosenResult) -> Setting:
    program = chosen.program
    if not (parts := _SETTING.fullmatch(text)):
        raise refusal(f"cannot read --set {text}", hint="Write FACT=VALUE, or FACT[KEY=VALUE]=VALUE to name a row.")
    name, written_keys, written = parts.groups()
    context = RowContext.of(program.tables[chosen.determination.table], program.tables)
    table = _table_of(name, program, context)
    pairs = [part.partition("=") for part in written_keys.split(",")] if written_keys else []
    with placed(subject=f"--set {name}"):
        keys = read_keys(table, {key.strip(): value for key, _, value in pairs})
        value = read_cell(written, program.columns(table.name)[name], program.measures)
    seen = seen_keys(chosen.evaluator, Entry(context.table.name, chosen.row)) | keys
    row = tuple(seen.get(key) for key in table.key_names)
    return Setting(table, name, value, keys, None if None in row else row)


def _table_of(name: str, program: Program, context: RowContext) -> Table:
    """A reference can be a column of several tables, of which the row's own comes first."""
    homes = [table for table in program.tables.values() if name in program.columns(table.name)]
    if name in program.parameters:
        hint = "To try another value, change it in a copy of the rules (`tariff init`) and compare with `tariff diff`."
        raise refusal(f"{name} is a parameter of the rules, not a fact", hint=hint)
    if not homes:
        known = {column for table in program.tables for column in program.columns(table)}
        hint = did_you_mean(name, known, "`tariff list` shows them all.")
        raise refusal(f"--set: there is no fact or determination named {name}", hint=hint)
    table = min(homes, key=lambda it: (it.name != context.table.name, not context.sees(it)))
    if table.points_of:
        raise refusal(f"{name} belongs to a point of a curve", hint=f"Set {table.points_of.name} instead.")
    return table
