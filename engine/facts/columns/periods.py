"""The interval or hour of each row: from beginnings, endings, or a date beside a time or an hour ending."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta

import polars as pl

from tariff_yaml.model.clock import EPOCH, HOUR, Period
from tariff_yaml.model.values import INSTANT as INSTANT_TYPE
from tariff_yaml.problems import TariffError, refusal

from ...model.formatting import show
from ..cells.numbers import quoted
from ..cells.times import (
    RepeatedTime,
    as_date,
    as_instant,
    date_and_hour_ending,
    hour_beginning,
    is_hour_ending,
    is_time_of_day,
    on_grid,
    plain_iso,
    read_hour_ending,
    read_instant,
    read_moment,
)
from ..cells.values import Locale, is_blank, trimmed
from ..formats.frames import as_text
from ..store.tables import INSTANT
from .layouts import Source
from .spellings import Read, Spellings, fault_text

_JOINER = "\x1f"
_MICROSECOND = timedelta(microseconds=1)
_OPTION = " Or, if each key's rows are in time order, use --repeats-in-order."


class PeriodColumn:
    """A time that comes twice is read as its first instant together with a fault, which `settle` may then lift."""

    def __init__(self, period: Period, source: Source, locale: Locale, in_order: bool) -> None:
        self.period, self.source, self.locale, self.in_order = period, source, locale, in_order
        self.step, self.zone = period.step or HOUR, locale.zone or period.zone
        self.spellings = Spellings(self.value_and_fault, pl.Int64())
        self.by_hour_ending = False
        self.marks_repeats = False
        self.repeats: dict[tuple[tuple[object, ...], datetime], list[int]] = {}

    def __call__(self, times: pl.Series, dates: pl.Series | None) -> Read:
        texts = as_text(times)
        texts = texts if dates is None else as_text(dates).fill_null("") + _JOINER + texts
        marked, read = self.marks_repeats, self.spellings(texts)
        if self.marks_repeats and not marked:
            # A star anywhere changes what the times without one mean.
            self.spellings = Spellings(self.value_and_fault, pl.Int64())
            read = self.spellings(texts)
        return Read(read.values.cast(INSTANT), read.faults)

    def value_and_fault(self, text: str) -> tuple[int | None, str | None]:
        moment = plain_iso(text)
        if moment and moment.tzinfo and not (moment - EPOCH + self.period.phase) % self.step:
            return (moment - EPOCH - self.step * self.source.ending) // _MICROSECOND, None
        day, _, time = text.rpartition(_JOINER)
        if is_blank(time):
            return None, None
        try:
            try:
                return (self.beginning(trimmed(day), trimmed(time)) - EPOCH) // _MICROSECOND, None
            except RepeatedTime as repeated:
                first = repeated.first if self.by_hour_ending else self.from_instant(repeated.first, time)
                return (first - EPOCH) // _MICROSECOND, fault_text(repeated) + _OPTION
        except TariffError as error:
            return None, fault_text(error)

    def beginning(self, day: str, time: str) -> datetime:
        by_hours = self.period == "hour" and self.source.ending
        day, time = (by_hours and date_and_hour_ending(time)) or (day, time)
        numbered = by_hours and is_hour_ending(time)
        starred = not numbered and time.endswith("*")
        time = time[:-1].rstrip() if starred else time
        if numbered or is_time_of_day(time):
            if is_blank(day):
                hint = "Give a date and time together, such as 2024-01-31 14:00, or a Date and an Hour Ending."
                raise refusal(f"{quoted(time)} has no date", hint=hint)
            date = as_date(read_moment(day, self.locale.day_first), self.zone)
            if numbered:
                ending, second = read_hour_ending(time)
                self.by_hour_ending, self.marks_repeats = True, self.marks_repeats or second
                return hour_beginning(date, ending, second, self.zone)
            if time.isdigit() and len(time) < 3:
                hint = "Write the time at which it begins, such as 14:00, or head a column of 1 to 24 Hour Ending."
                raise refusal(f"{quoted(time)} does not say when the {self.period} begins", hint=hint)
            time = f"{date} {time}"
            moment = read_moment(time)
            if self.source.ending and (moment.date(), moment.hour, moment.minute) == (date, 0, 0):
                hint = "Write 24:00 beside the day that it ends, or give the date and time in one column."
                raise refusal(
                    f"a period ending at midnight on {date} could be on that day or the day before", hint=hint
                )
        self.marks_repeats |= starred
        if self.marks_repeats and (instant := self.by_the_clock(time, starred)):
            return on_grid(instant, self.period, time)
        return self.from_instant(read_instant(time, self.locale.day_first, self.zone, self.source.ending), time)

    def by_the_clock(self, text: str, starred: bool) -> datetime | None:
        """The beginning, where stars mark the second pass of the repeated hour. Each pass then ends at 02:00."""
        moment, instant = read_moment(text, self.locale.day_first), None
        try:
            instant = None if moment.tzinfo else as_instant(moment - self.step * self.source.ending, self.zone)
        except RepeatedTime as repeated:
            return repeated.first + HOUR * starred
        except TariffError:
            pass  # Reading it in the usual way says what is wrong.
        if starred:
            raise refusal(f"{quoted(text + '*')} is not in the hour that comes twice", hint="Remove the star.")
        return instant

    def from_instant(self, instant: datetime, text: str) -> datetime:
        return on_grid(instant, self.period, text) - self.step * self.source.ending

    def settle(self, read: Read, others: list[pl.Series], lines: pl.Series) -> Read:
        """Tell repeated times apart by their order among the rows that have the same other keys."""
        values, faults = read
        if faults is None or not (self.in_order or self.by_hour_ending):
            return read
        positions = (faults.is_not_null() & values.is_not_null()).arg_true()
        if positions.is_empty():
            return read
        groups = zip(*(column.gather(positions).to_list() for column in (lines, values, *others)), strict=True)
        backwards = _run_backwards(values, faults, others).gather(positions)
        settled: list[datetime | None] = []
        still: list[str | None] = []
        for (line, first, *group), backward, fault in zip(groups, backwards, faults.gather(positions), strict=True):
            seen = self.repeats.setdefault((tuple(group), first), [])
            seen.append(line)
            if self.marks_repeats or (len(seen) == 1 and not self.in_order):
                value, fault = first, None
            elif self.in_order and backward:
                value, fault = None, fault.partition("\n")[0] + "\nThese rows go back in time. Give each its offset."
            elif self.in_order and len(seen) > 2:
                value, fault = None, f"this time is also on lines {seen[0]} and {seen[1]}\nIt can come only twice."
            else:
                value, fault = (first + HOUR * (len(seen) - 1), None) if self.in_order else (None, fault)
            settled.append(value)
            still.append(fault)
        return Read(
            values.clone().scatter(positions, pl.Series(settled, dtype=INSTANT)),
            faults.clone().scatter(positions, pl.Series(still, dtype=pl.String)),
        )

    def lone_repeats(self) -> Iterator[tuple[int, str, bool]]:
        """Times that came once where two were due: the line, what to say, and whether the order cannot settle it."""
        if not self.in_order or self.marks_repeats:
            return
        twice = {(group, first.date()) for (group, first), lines in self.repeats.items() if len(lines) > 1}
        for (group, first), lines in self.repeats.items():
            if len(lines) == 1:
                yield lines[0], show(first, INSTANT_TYPE.in_zone(self.period.zone)), (group, first.date()) in twice


def _run_backwards(values: pl.Series, faults: pl.Series, others: list[pl.Series]) -> pl.Series:
    """Whether each row's neighbours with the same other keys run from newest to oldest."""
    sure = pl.when(pl.lit(faults).is_null()).then(values).alias("sure")
    frame = pl.select(sure, *(column.alias(str(at)) for at, column in enumerate(others)))
    step = pl.col("sure").drop_nulls().diff().dt.total_seconds().sign().sum() < 0
    return frame.with_columns(sure=step.over(frame.columns[1:]) if others else step)["sure"]
