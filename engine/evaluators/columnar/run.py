"""What all the slices of one evaluation share."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import is_dataclass
from itertools import count
from threading import Event
from typing import Any

from tariff_yaml.model.expressions import Expression, Node
from tariff_yaml.model.program import Program

from ...facts.store.tables import Facts
from ...model.cells import Cell, Status
from ..results import TRACER
from ..rowwise.blank import BlankRows
from .arrays.cells import UNKNOWN, Cells, Lack
from .arrays.masks import EVERYWHERE
from .cache import PassCache
from .slicing import plan_slices
from .storage import constant


class Run:
    def __init__(self, program: Program, facts: Facts, names: Sequence[str], missing: bool) -> None:
        self.program, self.facts, self.names = program, facts, names
        self.slicing = plan_slices(program, facts, names)
        self.missing = missing or bool(program.withdrawn)
        self.blank_rows = BlankRows(program)
        self.abandoned, self.kept = Event(), PassCache()
        self._numbers: dict[int, tuple[Expression, int]] = {}
        self._meanings: dict[Hashable, int] = {}
        self._next = count()

    def is_listed(self, table: str, name: str) -> bool:
        return table in self.facts.tables and name.removesuffix(TRACER) in self.facts.tables[table].columns

    def blank(self, table: str, name: str) -> Cells:
        """A fact or a determination of rows that do not exist."""
        return self.everywhere(self.blank_rows.column(table, name))

    def everywhere(self, cell: Cell) -> Cells:
        if cell.value is not None:
            return Cells(constant(cell.value))
        if cell.status is Status.UNKNOWN:
            return Cells(None, self.unknown(*cell.missing))
        return Cells(None, Lack({f":{cell.status.value}": EVERYWHERE}))

    def unknown(self, *missing: str) -> Lack:
        return Lack(dict.fromkeys(missing if self.missing and missing else (UNKNOWN,), EVERYWHERE))

    def number(self, node: Expression) -> int:
        """A number shared by all nodes of one meaning. Hashing the nodes themselves would walk each tree every time."""
        if id(node) not in self._numbers:
            meaning = (node.type.kind, self._meaning(node))
            self._numbers[id(node)] = node, self._meanings.setdefault(meaning, next(self._next))
        return self._numbers[id(node)][1]

    def _meaning(self, holder: Any) -> Hashable:
        """A dataclass's `__match_args__` are its fields but for the keyword-only ones: a node's type and source."""
        return (type(holder), *[self._part(getattr(holder, name)) for name in holder.__match_args__])

    def _part(self, part: Any) -> Hashable:
        if isinstance(part, Node):
            return self.number(part)  # type: ignore[arg-type]
        if type(part) is tuple:
            return tuple([self._part(item) for item in part])
        return self._meaning(part) if is_dataclass(part) else part
