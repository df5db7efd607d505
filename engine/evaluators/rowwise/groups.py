"""The rows of a table, grouped by the keys that an aggregate matches on."""

from __future__ import annotations

from bisect import bisect_left, insort
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from tariff_yaml.model.expressions import Expression, is_reference

from ...model.cells import Row

Group = tuple[Any, ...]
"""The values of the keys. Where one reference is blank, each reference is None."""


class Groups:
    """With a `moment`, each group is kept in time order so that a window is quick to find."""

    def __init__(
        self,
        table: str,
        keys: tuple[Expression, ...],
        moment: Expression | None,
        keys_at: Callable[[Sequence[Expression], str, Sequence[Row]], Iterable[Row]],
    ) -> None:
        self.table, self.keys, self.moment, self._keys_at = table, keys, moment, keys_at
        self._references = [is_reference(key) for key in keys]
        self._held: frozenset[Row] = frozenset()
        self._groups: dict[Group, list[tuple[Any, Row]]] = {}
        self._places: dict[Row, tuple[Group, tuple[Any, Row]]] = {}

    def strays(self, group: Group) -> Group | None:
        """The group of rows that may belong in this one, but for a blank reference. None if there can be none."""
        blanked = tuple(None if blank else value for blank, value in zip(self._references, group, strict=True))
        return blanked if any(self._references) else None

    def rows(self, group: Group, window: tuple[Any, ...] = ()) -> list[Row]:
        """In key order."""
        entries = self._groups.get(group, [])
        if window:
            start, end = (bisect_left(entries, (bound,)) for bound in window)
            entries = entries[start:end]
        return sorted(row for _, row in entries)

    def holds(self, rows: frozenset[Row]) -> bool:
        return rows is self._held

    def follow(self, rows: frozenset[Row], regroup: bool = False) -> set[Group]:
        """Hold these rows, and return the groups that changed. `regroup` looks again at rows already held."""
        if self.holds(rows) and not regroup:
            return set()
        changed = {self._remove(row) for row in self._held - rows}
        came, self._held = rows if regroup else rows - self._held, rows
        ordered = sorted(came)
        moments = self._keys_at([self.moment], self.table, ordered) if self.moment else [(0,)] * len(ordered)
        for row, values, (moment,) in zip(ordered, self._keys_at(self.keys, self.table, ordered), moments, strict=True):
            group = (None in values and self.strays(values)) or values
            if row in self._places:
                if self._places[row][0] == group and None not in group:
                    continue
                changed.add(self._remove(row))
            entry = (moment, row)
            insort(self._groups.setdefault(group, []), entry)
            self._places[row] = group, entry
            changed.add(group)
        return changed

    def _remove(self, row: Row) -> Group:
        group, entry = self._places.pop(row)
        del self._groups[group][bisect_left(self._groups[group], entry)]
        return group
