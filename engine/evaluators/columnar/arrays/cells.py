"""What is known about one value at every row of a table: a column of what a Cell holds for one row."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import polars as pl

from .arithmetic import compare
from .masks import EVERYWHERE, NOWHERE, Mask, union
from .quotients import NOUGHT, Numbers
from .texts import Texts

Values: TypeAlias = Numbers | Mask | Texts

OVERFLOW = ":overflow"
ERROR = ":error"
CONFLICT = ":conflict"
NOT_APPLICABLE = ":not_applicable"
UNKNOWN = ":unknown"
_PRECEDENCE = (OVERFLOW, ERROR, CONFLICT, NOT_APPLICABLE)


class Lack:
    """Why rows have no value: the rows for each reason.

    A reason is one of the constants above, or the name of a missing fact. UNKNOWN stands for all such names when the
    caller has no use for them. OVERFLOW marks the rows that 128 bits could not settle.
    """

    __slots__ = ("_rows", "reasons")

    def __init__(self, reasons: Mapping[str, Mask]) -> None:
        self.reasons = {reason: rows for reason, rows in reasons.items() if rows.bits is not False}
        self._rows: Mask | None = None

    @property
    def rows(self) -> Mask:
        if self._rows is None:
            self._rows = union(self.reasons.values())
        return self._rows

    def __getitem__(self, reason: str) -> Mask:
        return self.reasons.get(reason, NOWHERE)

    def __or__(self, other: Lack) -> Lack:
        """Both sets of reasons. A row may then have several statuses, until `ranked` leaves it one."""
        if not self.reasons or not other.reasons or self is other:
            return self if self.reasons else other
        return Lack(self.reasons | {reason: self[reason] | rows for reason, rows in other.reasons.items()})

    def __and__(self, rows: Mask) -> Lack:
        return self if rows.everywhere else self.each(rows.__and__)

    def __sub__(self, rows: Mask) -> Lack:
        return self & ~rows if self.reasons else self

    def each(self, change: Callable[[Mask], Mask]) -> Lack:
        return Lack({reason: change(rows) for reason, rows in self.reasons.items()}) if self.reasons else self

    def ranked(self) -> Lack:
        """Each row keeps the first of overflow, error, conflict, not applicable and unknown that it has."""
        if len(self.reasons) < 2:
            return self
        taken, reasons = NOWHERE, {}
        for reason in _PRECEDENCE:
            reasons[reason] = self[reason] - taken
            taken |= reasons[reason]
        return self if taken.nowhere else Lack(reasons | (self.unknowns() - taken).reasons)

    def unknowns(self) -> Lack:
        return self._without(_PRECEDENCE)

    def doubts(self) -> Lack:
        """What a value that may never be used adds to an open result: what it lacks, but no error."""
        return self._without((ERROR, CONFLICT, NOT_APPLICABLE))

    def unsettled(self) -> Lack:
        return self._without((NOT_APPLICABLE,))

    def _without(self, unwanted: Sequence[str]) -> Lack:
        if self.reasons.keys().isdisjoint(unwanted):
            return self
        return Lack({reason: rows for reason, rows in self.reasons.items() if reason not in unwanted})


NO_LACK = Lack({})


class Cells:
    """In a row that lacks a value, a yes/no holds no and anything else holds a harmless stand-in.

    `values` is None when no row has one.
    """

    __slots__ = ("lack", "values")

    def __init__(self, values: Values | None, lack: Lack = NO_LACK) -> None:
        if isinstance(values, Numbers) and not (overflowed := values.overflowed()).nowhere:
            values, lack = NOUGHT.where(overflowed, values), lack | Lack({OVERFLOW: overflowed - lack.rows})
        if lack.reasons:
            values = None if lack.rows.everywhere else values - lack.rows if isinstance(values, Mask) else values
        self.values: Any = values
        self.lack = lack

    @property
    def filled(self) -> Mask:
        return ~self.lack.rows

    @property
    def yes(self) -> Mask:
        rows: Mask = self.values or NOWHERE
        return rows

    @property
    def open(self) -> Mask:
        """The rows that are unknown, a conflict or an error."""
        return self.lack.unsettled().rows

    def take(self, positions: pl.Series) -> Cells:
        return Cells(self.values and self.values.take(positions), self.lack.each(lambda rows: rows.take(positions)))

    def where(self, rows: Mask, otherwise: Cells) -> Cells:
        if isinstance(rows.bits, bool):
            return self if rows.bits else otherwise
        return Cells(either(self.values, rows, otherwise.values), (self.lack & rows) | (otherwise.lack - rows))

    def unless(self, lack: Lack) -> Cells:
        """These cells, but for the rows that `lack` gives a reason for."""
        return Cells(self.values, (self.lack - lack.rows) | lack) if lack.reasons else self

    def weight(self, size: int) -> int:
        """Roughly, in bytes."""
        values, bits = self.values, 4 + len(self.lack.reasons)
        if isinstance(values, Numbers):
            columns = [values.top.data, values.under.data, values.slack]
        else:
            columns = [values.codes.data] if isinstance(values, Texts) else []
        return size * bits // 8 + sum(int(it.estimated_size()) for it in columns if isinstance(it, pl.Series))

    @staticmethod
    def stacked(parts: Sequence[Cells], sizes: Sequence[int]) -> Cells:
        if len(parts) == 1:
            return parts[0]
        some = next((part.values for part in parts if part.values), None)
        values = some and type(some).stacked([part.values or _stand_in(some) for part in parts], sizes)
        reasons = {reason for part in parts for reason in part.lack.reasons}
        return Cells(values, Lack({it: Mask.stacked([part.lack[it] for part in parts], sizes) for it in reasons}))


INAPPLICABLE = Cells(None, Lack({NOT_APPLICABLE: EVERYWHERE}))


def either(values: Any, rows: Mask, otherwise: Any) -> Any:
    """`values` in these rows and `otherwise` in the rest. Either may be None."""
    return values.where(rows, otherwise) if values and otherwise else values or otherwise


def compare_values(comparison: Callable[[Any, Any], Any], left: Any, right: Any) -> tuple[Mask, Mask]:
    """Where a comparison of any kind of values holds, and where it is too close to call."""
    if isinstance(left, Numbers):
        return compare(comparison, left, right)
    if comparison is operator.eq:
        return left.equals(right), NOWHERE
    return ~left.equals(right) if comparison is operator.ne else comparison(left, right), NOWHERE


def needing(cells: Iterable[Cells]) -> Lack:
    """What comes of needing all these."""
    lack = NO_LACK
    for it in cells:
        lack |= it.lack
    return lack.ranked()


def _stand_in(like: Values) -> Values:
    return NOUGHT if isinstance(like, Numbers) else NOWHERE if isinstance(like, Mask) else Texts.of("")
