"""What is known about one value at one row."""

from __future__ import annotations

from enum import StrEnum
from typing import Any, NamedTuple, TypeAlias

from tariff_yaml.model.values import Value

Row: TypeAlias = tuple[Any, ...]
"""A row's keys, in its table's order."""

CONFLICT_JOINER = " vs "


class Status(StrEnum):
    DETERMINED = "determined"
    GIVEN = "given"
    UNKNOWN = "unknown"
    NOT_APPLICABLE = "not_applicable"
    CONFLICT = "conflict"
    ERROR = "error"


class Cell(NamedTuple):
    """
    value: None unless the status is determined or given.
    missing: for an unknown, the facts (or tables with no rows) that it waits for.
    rule: for a determination, the rule that decided; for a conflict, the rules that clash, joined by " vs ".
    """

    value: Value | None
    status: Status = Status.DETERMINED
    missing: frozenset[str] = frozenset()
    rule: str | None = None

    @property
    def settled(self) -> bool:
        """Whether it is a value or not applicable, as opposed to unknown, a conflict or an error."""
        return self.value is not None or self.status is Status.NOT_APPLICABLE


YES = Cell(True)
NO = Cell(False)
NOT_APPLICABLE = Cell(None, Status.NOT_APPLICABLE)
ERROR = Cell(None, Status.ERROR)


def unknown(*missing: str) -> Cell:
    return Cell(None, Status.UNKNOWN, frozenset(missing))
