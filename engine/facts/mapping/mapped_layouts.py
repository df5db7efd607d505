"""Fitting a column mapping to a header."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache
from typing import Any

from tariff_yaml.model.program import Program
from tariff_yaml.model.units import MW, PRICE, Unit
from tariff_yaml.model.values import MOST_CURVE_POINTS, Kind, Type
from tariff_yaml.problems import Problem
from tariff_yaml.source.documents import as_list

from ..cells.numbers import is_currency_sign, quoted, read_unit
from ..cells.zones import zone_named
from ..columns.layouts import Layout, RowFilter, Source, unit_in
from ..formats.headings import Header, squashed, words
from ..formats.sheets import Sheet
from .headers import match_header, types_of, wrong_unit
from .heading_zones import with_zone_column, zone_in
from .mappings import ColumnMapping, is_yes


def fit_mapping(mapping: ColumnMapping, header: Header, program: Program) -> tuple[Layout, list[str]]:
    """The layout, and the columns that the mapping needs and the header lacks."""
    table = program.tables[mapping.table]
    types = types_of(program, table)
    columns = _Columns(header, program.measures)
    sources: dict[str, Source] = {}
    lacking: list[str] = []
    warnings: list[str] = []
    understood: set[int] = set()
    for given, ways in mapping.alternatives():
        name = str(given)
        tried = [columns.source(way) for way in ways]
        present = [source for source in tried if isinstance(source, Source)]
        understood.update(*(source.positions for source in present))
        if present and name in types:
            sources[name] = source = present[0]
            heading = "" if source.column is None else header.cells[source.column].strip()
            if types[name].kind is Kind.INSTANT and source.zone is None:
                date = "" if source.date is None else header.cells[source.date]
                sources[name] = replace(source, zone=zone_in(heading)[1] or zone_in(date)[1])
            unsaid = not source.ending and not any("ending" in way for way in ways)
            if unsaid and name == table.period and types[name].kind is Kind.INSTANT and "ending" in words(heading):
                warnings.append(f"column {heading} was read as beginnings. Give it `ending: yes` in {mapping.name}")
        elif not present and not any(is_yes(way, "optional") for way in ways):
            lacking.append(str(tried[0]))
    if lacking and not understood:  # Most rows that are tried are no header at all.
        return Layout(table, types, header, {}), lacking
    for name, source in sources.items():
        # A heading's own unit counts unless the mapping gives one.
        if source.unit is None and types[name].kind is Kind.NUMBER:
            sources[name] = replace(source, unit=columns.unit_of(source.positions, name, types[name]))
        for _, mw, price in source.points:
            columns.unit_of([mw], "the MW of a point", Type(Kind.NUMBER, MW))
            columns.unit_of([price], "the price of a point", Type(Kind.NUMBER, PRICE))
    filters = []
    for field in ("keep", "leave_out"):
        for heading, texts in mapping.fields.get(field, {}).items():
            if (at := columns.find(heading)) is not None:
                filters.append(RowFilter(at, tuple(map(str, as_list(texts))), field == "keep"))
            elif field == "keep":
                lacking.append(str(heading))
    for heading in mapping.listed("requires"):
        if (at := columns.find(heading)) is None:
            lacking.append(str(heading))
        else:
            understood.add(at)
    for note in mapping.listed("notes"):
        for heading, texts in note.get("rows", {}).items():
            if (at := columns.find(heading)) is not None:
                filters.append(RowFilter(at, tuple(map(str, as_list(texts))), keep=True, note=str(note["says"])))
    ignored = set(map(squashed, mapping.listed("ignore")))
    # Columns that already have the table's names need not be listed.
    unmapped = {name: type for name, type in types.items() if name not in sources}
    own = match_header(table, unmapped, header, program.measures, understood)
    layout = Layout(
        table,
        types,
        header,
        sources | dict(own.sources),
        own.understood | understood | {row_filter.column for row_filter in filters},
        (*columns.problems, *own.problems),
        tuple(filters),
        str(mapping.name),
        mapping.fields.get("date_order"),
        mapping.fields.get("decimal_mark"),
        frozenset(at for at, name in enumerate(columns.squashed) if name in ignored),
        bool(ignored),
        warnings=tuple(warnings),
    )
    return with_zone_column(layout), lacking or layout.missing_keys


def notes_of(mapping: ColumnMapping, header: Header, sheet: Sheet) -> tuple[str, ...]:
    """The mapping's notes that a sheet's header or its name calls for."""
    headings = set(map(squashed, header.cells))
    return tuple(
        str(note["says"])
        for note in mapping.listed("notes")
        if list(note) == ["says"]
        or headings & set(map(squashed, as_list(note.get("columns", []))))
        or sheet.named_with(as_list(note.get("name_words")))
    )


@lru_cache(maxsize=256)
def _spellings(cells: tuple[str, ...], measures: frozenset[str]) -> tuple[list[str], list[str], list[str]]:
    """The headings as they are, squashed, and squashed without their units. Every mapping asks for the same."""
    stripped = [cell.strip() for cell in cells]
    return stripped, list(map(squashed, stripped)), [squashed(unit_in(cell, measures)[0]) for cell in stripped]


class _Columns:
    """Finds the columns that a mapping names in a header."""

    def __init__(self, header: Header, measures: Collection[str]) -> None:
        self.measures = measures
        self.cells, self.squashed, self.stems = _spellings(header.cells, frozenset(measures))
        self.problems: list[Problem] = []

    def report(self, message: str, hint: str) -> None:
        self.problems.append(Problem(message, None, hint))

    def find(self, heading: str) -> int | None:
        short = squashed(heading)
        for cells, wanted in ((self.cells, heading), (self.squashed, short), (self.stems, short)):
            if wanted and wanted in cells:
                if cells.count(wanted) > 1:
                    self.report(f"two columns are headed {quoted(heading)}", "Keep one of them.")
                return cells.index(wanted)
        return None

    def unit_of(self, positions: Collection[int], name: str, type: Type) -> Unit:
        """The unit that these columns are headed with, or else the type's. A wrong one is a problem, and so are two."""
        unit, first = type.unit, ""
        for at in sorted(positions):
            heading, own = quoted(self.cells[at]), unit_in(self.cells[at], self.measures)[1]
            if own is None or is_currency_sign(own, type.unit):
                own = type.unit
            if problem := wrong_unit(f"column {heading}", own, name, type):
                self.problems.append(problem)
            elif not first:
                unit, first = own, heading
            elif own.scale != unit.scale:
                self.report(f"columns {first} and {heading} are in different units", "Give them all in one unit.")
        return unit

    def numbered(self, pattern: str, but: int | None = None) -> dict[int, int]:
        """The columns that fit a heading such as `H#`, by their numbers."""
        before, after = map(squashed, pattern.split("#"))
        found: dict[int, int] = {}
        for at, stem in enumerate(self.stems):
            number = re.fullmatch(rf"{before}([0-9]{{1,3}}){after}", stem)
            if number and at != but and found.setdefault(int(number[1]), at) != at:
                first = quoted(self.cells[found[int(number[1])]])
                message = f"columns {first} and {quoted(self.cells[at])} have the same number"
                self.report(message, "Name a repeated hour's column with `repeated_hour`.")
        return dict(sorted(found.items()))

    def source(self, way: dict[str, Any]) -> Source | str:
        """The source, or the heading that is lacking."""
        found = {field: self.find(way[field]) for field in ("from", "date", "hour_ending") if field in way}
        if lacking := [way[field] for field, at in found.items() if at is None]:
            return str(lacking[0])
        source = Source(
            column=found.get("from", found.get("hour_ending")),
            constant=str(way["value"]) if "value" in way else None,
            unit=read_unit(way["unit"], self.measures) if "unit" in way else None,
            translations={word.strip().lower(): str(text) for word, text in way.get("values", {}).items()},
            zone=zone_named(way["zone"]) if "zone" in way else None,
            ending=is_yes(way, "ending") or "hour_ending" in way or ("date" in way and "from" not in way),
            date=found.get("date"),
        )
        if "mw" in way:
            return self.curve(source, way["mw"], way["price"])
        if "each_hour_ending" in way:
            repeated = self.find(way["repeated_hour"]) if "repeated_hour" in way else None
            hours = [(str(number), at) for number, at in self.numbered(way["each_hour_ending"], repeated).items()]
            extra = [] if repeated is None else [("2*", repeated)]
            return replace(source, hours=(*hours, *extra)) if hours else str(way["each_hour_ending"])
        return source

    def curve(self, source: Source, mw_heading: str, price_heading: str) -> Source | str:
        mws, prices = self.numbered(mw_heading), self.numbered(price_heading)
        if not mws or not prices:
            return str(price_heading if mws else mw_heading)
        for number in sorted(mws.keys() ^ prices.keys()):
            lacking = (price_heading if number in mws else mw_heading).replace("#", str(number))
            self.report(f"there is no column {lacking}", "Each point needs its MW and its price.")
        if len(mws) > MOST_CURVE_POINTS:
            message = f"there are columns for more than the limit of {MOST_CURVE_POINTS} points"
            self.report(message, "Remove some of them.")
        return replace(
            source, points=tuple((number, at, prices[number]) for number, at in mws.items() if number in prices)
        )
