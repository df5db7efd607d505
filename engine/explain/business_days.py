"""Which days a formula found not to be business days, and why."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date, timedelta

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.business_days import BusinessDays

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At
from ..model.formatting import counted, listed
from .terms import Named, Ranging, deciding_parts


def days_off(evaluator: RowEvaluator, node: ex.Expression, at: At) -> Iterator[str]:
    """A note for each use of business days that gave the formula its value."""
    if evaluator.program.calendar.business_days is None or isinstance(node, Named | Ranging):
        return
    for part in deciding_parts(evaluator, node, at):
        yield from days_off(evaluator, part, at)
    if isinstance(node, ex.Apply) and isinstance(business_days := node.calendar, BusinessDays):
        day, result = (evaluator.read(it, at).value for it in (node.operands[0], node))
        if isinstance(day, date) and result is False:
            yield f"{day} is {business_days.reason(day)}"
        elif isinstance(day, date) and isinstance(result, date) and (skipped := _skipped(business_days, day, result)):
            yield f"not counted: {skipped}"


def _skipped(business_days: BusinessDays, start: date, end: date) -> str:
    between = (min(start, end) + timedelta(days=count) for count in range(1, abs(end - start).days))
    closed = [day for day in between if not business_days.includes(day)]
    holidays = [day for day in closed if day.weekday() not in business_days.weekdays]
    weekends = [counted(len(closed) - len(holidays), "weekend day")] if len(closed) > len(holidays) else []
    return listed([*weekends, *(f"{day}, {business_days.reason(day)}" for day in holidays)])
