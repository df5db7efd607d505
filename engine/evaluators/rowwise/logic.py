"""How unknown, not applicable, conflict and error pass through a calculation."""

from __future__ import annotations

from collections.abc import Iterable

from ...model.cells import NO, NOT_APPLICABLE, YES, Cell, Status

_PRECEDENCE = (Status.ERROR, Status.CONFLICT, Status.NOT_APPLICABLE, Status.UNKNOWN)


def without_value(cells: Iterable[Cell]) -> Cell:
    """The result of needing all these cells, of which at least one has no value."""
    lacking = [cell for cell in cells if cell.value is None]
    if len(lacking) == 1 and lacking[0].rule is None:
        return lacking[0]
    status = min((cell.status for cell in lacking), key=_PRECEDENCE.index)
    if status is not Status.UNKNOWN:
        return Cell(None, status)
    return Cell(None, status, frozenset().union(*(cell.missing for cell in lacking)))


def undecided(conditions: Iterable[Cell], values: Iterable[Cell]) -> Cell:
    """The result when conditions are open. A value that may never be used adds what it lacks, but no error."""
    return without_value([*conditions, *(value for value in values if value.status is Status.UNKNOWN)])


def all_hold(cells: Iterable[Cell]) -> Cell:
    """`and`. It stops reading at the first no."""
    open_cells = []
    for cell in cells:
        if cell.value:
            continue
        if cell.value is not None or cell.settled:
            return NO
        open_cells.append(cell)
    return without_value(open_cells) if open_cells else YES


def any_holds(cells: Iterable[Cell]) -> Cell:
    """`or`. It stops reading at the first yes."""
    open_cells = []
    for cell in cells:
        if cell.value:
            return YES
        if cell.value is None and not cell.settled:
            open_cells.append(cell)
    return without_value(open_cells) if open_cells else NO


def agreed(cells: list[Cell]) -> Cell | None:
    """The outcome that all these cells share, if they are settled and do."""
    if all(cell.settled and cell.value == cells[0].value for cell in cells):
        return NOT_APPLICABLE if cells[0].value is None else Cell(cells[0].value)
    return None
