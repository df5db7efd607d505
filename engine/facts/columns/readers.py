"""For each column of a table, the function that takes it from a batch of a sheet's rows."""

from __future__ import annotations

from collections.abc import Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import polars as pl

from tariff_yaml.model.values import Kind

from ..cells.values import Locale, trimmed
from ..formats.frames import as_text
from ..store.tables import LINE
from .layouts import Layout, Source
from .numbers import CurveColumn, NumberColumn, PointColumns
from .periods import PeriodColumn
from .spellings import Read, Spellings, cell_by_cell
from .zoned_times import Reader, ZonedColumn

HOUR_ENDING = ":hour ending"
POSITION = ":position"
_WORTH_THREADS = 20_000


class ColumnReaders:
    def __init__(
        self, layout: Layout, measures: Collection[str], locale: Locale, curve_locale: Locale, repeats_in_order: bool
    ) -> None:
        self.layout, self.measures, self.locale, self.curve_locale = layout, measures, locale, curve_locale
        self.keys = {key.name: key for key in layout.table.keys}
        self.period: PeriodColumn | None = None
        self.repeats_in_order = repeats_in_order
        self.texts: dict[str, Spellings] = {}
        self.readers = {name: self.reader(name, source) for name, source in layout.sources.items()}

    def read_all(self, frame: pl.DataFrame) -> dict[str, Read]:
        if frame.height < _WORTH_THREADS:
            return {name: read(frame) for name, read in self.readers.items()}
        with ThreadPoolExecutor(pl.thread_pool_size()) as workers:
            return dict(zip(self.readers, workers.map(lambda read: read(frame), self.readers.values()), strict=True))

    def reader(self, name: str, source: Source) -> Reader:
        type, key = self.layout.types[name], self.keys.get(name)
        if source.zone_column is not None:
            unzoned = replace(source, zone_column=None)
            return ZonedColumn(source.zone_column, type.zone, lambda it: self.reader(name, replace(unzoned, zone=it)))
        if source.points:
            return PointColumns(source, self.layout.header, self.measures, self.locale)
        type = replace(type, unit=source.unit) if source.unit else type
        locale = replace(self.locale if source.constant is None else Locale(), zone=source.zone)
        cells = self.cells(name, source)
        if key and key.period and key.period.step:
            period = PeriodColumn(key.period, source, locale, self.repeats_in_order)
            self.period = self.period or period
            return lambda frame: period(cells(frame), None if source.date is None else frame[str(source.date)])
        if type.kind is Kind.NUMBER and not key:
            numbers = NumberColumn(type, self.measures, locale)
            return lambda frame: numbers.compactly(cells(frame))
        if type.kind is Kind.CURVE:
            curves = CurveColumn(self.curve_locale)
            return lambda frame: curves(cells(frame))
        spellings = cell_by_cell(type, self.measures, locale, key)
        if type.kind is Kind.TEXT:
            self.texts[name] = spellings
        if type.kind is Kind.YES_NO:
            return lambda frame: _yes_or_no(cells(frame), spellings)
        if source.date is not None:
            return lambda frame: spellings(as_text(frame[str(source.date)]).fill_null("") + " " + as_text(cells(frame)))
        return lambda frame: spellings(as_text(cells(frame)))

    def cells(self, name: str, source: Source) -> Callable[[pl.DataFrame], pl.Series]:
        if source.constant is not None:
            return lambda frame: pl.repeat(source.constant, frame.height, eager=True)
        column = f":{name}" if source.hours else HOUR_ENDING if source.column is None else str(source.column)
        if not source.translations:
            return lambda frame: frame[column]
        words = source.translations
        translate = Spellings(lambda text: (words.get(trimmed(text).lower(), text), None), pl.String())
        return lambda frame: translate(as_text(frame[column]).fill_null("")).values


def _yes_or_no(column: pl.Series, spellings: Spellings) -> Read:
    """A column nearly always has one word for each answer, and comparing with those is ten times as fast."""
    if column.dtype == pl.Boolean:
        return Read(column)
    texts = as_text(column)
    if not spellings.cache:
        spellings.learn(texts.head(1000).unique().drop_nulls())
    words = {value: text for text, (value, _) in spellings.cache.items()}
    yes = texts == words.get(True, "yes")
    return Read(yes) if (yes | (texts == words.get(False, "no"))).all() else spellings(texts)


def row_for_each_hour(frame: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    """A sheet with a column per hour, turned into one with a row per filled hour. Other sheets stay as they are."""
    wide = {name: dict(source.hours) for name, source in layout.sources.items() if source.hours}
    if not wide:
        return frame
    narrow = {str(at) for source in layout.sources.values() if not source.hours for at in source.positions}
    narrow |= {str(source.zone_column) for source in layout.sources.values() if source.zone_column is not None}
    shared = frame.select(*sorted(narrow), LINE, POSITION)
    parts = []
    for ending in dict.fromkeys(ending for hours in wide.values() for ending in hours):
        cells = {f":{name}": as_text(frame[str(hours[ending])]) for name, hours in wide.items() if ending in hours}
        filled = pl.any_horizontal(pl.col(list(cells)).str.contains(r"(?i)^\s*(#?n/?a|null|nan|-+)?\s*$").not_())
        parts.append(shared.with_columns(pl.lit(ending).alias(HOUR_ENDING), **cells).filter(filled))
    return pl.concat(parts, how="diagonal").sort(POSITION, maintain_order=True)
