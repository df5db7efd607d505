"""Where each column of a table is in a sheet. A header and a column mapping both come down to this."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import tzinfo

from tariff_yaml.model.program import Table
from tariff_yaml.model.units import Unit
from tariff_yaml.model.values import Type
from tariff_yaml.problems import Problem

from ..cells.numbers import read_unit
from ..formats.headings import LONGEST_HEADING, Header

BRACKETED = re.compile(r"(.*?)\s*[(\[（]([^()\[\]（）]*)[)\]）]", re.DOTALL)


@dataclass(frozen=True)
class Source:
    """Where a sheet has one column of a table, and how to read it. The sheet's columns are given by position.

    constant: the text of every cell, where no column has it.
    unit: of bare numbers, if not the one declared.
    translations: the file's words, in lower case, with what each stands for.
    zone: of times with no offset, if not the folder's.
    zone_column: a column with each row's zone.
    ending: the times are the ends of periods. With `date`, they may be hours ending, from 1 to 24.
    date: a column with the date, where `column` has only the time of day.
    points: for a curve, each point's number and the columns of its MW and its price.
    hours: for a column per hour, each hour ending, such as `1` or `2*`, and its column.
    """

    column: int | None = None
    constant: str | None = None
    unit: Unit | None = None
    translations: Mapping[str, str] = field(default_factory=dict)
    zone: tzinfo | None = None
    ending: bool = False
    date: int | None = None
    points: tuple[tuple[int, int, int], ...] = ()
    hours: tuple[tuple[str, int], ...] = ()
    zone_column: int | None = None

    @property
    def positions(self) -> set[int]:
        single = {at for at in (self.column, self.date) if at is not None}
        return single | {at for _, *pair in self.points for at in pair} | {at for _, at in self.hours}


@dataclass(frozen=True)
class RowFilter:
    """Keeps, or leaves out, the rows whose cell is one of `texts`. With a `note`, it only counts them."""

    column: int
    texts: tuple[str, ...]
    keep: bool
    noted: bool = True
    note: str = ""


@dataclass(frozen=True)
class Layout:
    """How to read a sheet as a table.

    types: of the table's keys and of every other column that it may have.
    understood: the columns that were recognised, even if another was preferred to them.
    problems: what is wrong with the header, if this layout is the one chosen.
    ignored: the columns that its mapping says no rule uses.
    known_export: its mapping lists those, so another column is the export's own and no slip of the user's.
    notes, warnings: what to say of the sheet, if this layout is the one chosen.
    """

    table: Table
    types: Mapping[str, Type]
    header: Header
    sources: Mapping[str, Source]
    understood: frozenset[int] = frozenset()
    problems: tuple[Problem, ...] = ()
    filters: tuple[RowFilter, ...] = ()
    mapping: str = ""
    date_order: str | None = None
    decimal_mark: str | None = None
    ignored: frozenset[int] = frozenset()
    known_export: bool = False
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def missing_keys(self) -> list[str]:
        return [name for name in self.table.key_names if name not in self.sources]

    @property
    def unused(self) -> list[str]:
        cells = enumerate(self.header.cells)
        known = self.understood | self.ignored
        return [cell.strip() for at, cell in cells if at not in known and cell.strip()]


def unit_in(cell: str, measures: Collection[str]) -> tuple[str, Unit | None]:
    """A heading without the unit that it gives in brackets, and that unit."""
    found = BRACKETED.fullmatch(cell.strip()[:LONGEST_HEADING])
    unit = read_unit(found[2].removeprefix("in "), measures) if found else None
    return (found[1], unit) if found and unit else (cell, None)
