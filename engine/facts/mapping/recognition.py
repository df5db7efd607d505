"""Which table a sheet holds: from its name and its own header, or through a column mapping."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path, PurePath

from tariff_yaml.model.program import Program, Table
from tariff_yaml.problems import Place, Problem, did_you_mean, refusal
from tariff_yaml.source.documents import read_text

from ..cells.values import Locale
from ..columns.layouts import Layout
from ..columns.periods import PeriodColumn
from ..formats.headings import Header, has_words, squashed
from ..formats.sheets import Sheet
from ..store.stamps import Stamp, stamp_of
from .headers import match_header, types_of, with_units_row
from .mapped_layouts import fit_mapping, notes_of
from .mappings import ColumnMapping, read_mappings, rule_mappings

_LONGEST_SHEET_NAME = 31


class Recogniser:
    def __init__(self, program: Program, chosen: Iterable[str | Path] = ()) -> None:
        """`chosen` are the user's mappings: paths, or the names of mappings that come with the rules."""
        self.program = program
        self.tables = {squashed(name): table for name, table in program.tables.items() if not table.points_of}
        self.stamps: dict[str, Stamp] = {}  # Of each file of mappings that was read.
        self.chosen = [mapping for name in dict.fromkeys(map(str, chosen)) for mapping in self.mappings_in(name)]
        self.used: set[str] = set()

    @cached_property
    def shipped(self) -> list[ColumnMapping]:
        return rule_mappings(self.program)

    def mappings_in(self, name: str) -> list[ColumnMapping]:
        path = Path(name)
        if path.exists():
            if any(path.samefile(file) for file in self.stamps):
                return []
            self.stamps[name] = stamp_of(name)
            return read_mappings(self.program, read_text(path), name)
        names = [str(mapping.name) for mapping in self.shipped]
        if name not in names:
            hint = did_you_mean(name, [*names, *map(str, path.parent.glob("*.yaml"))], "Name a YAML file of mappings.")
            raise refusal("there is no such column mapping", Place(name), hint)
        return [self.shipped[names.index(name)]]

    def named(self, name: str) -> Table | None:
        if len(name) == _LONGEST_SHEET_NAME and squashed(name) not in self.tables:
            return next((table for table in self.tables.values() if table.name.startswith(name)), None)
        return self.tables.get(squashed(name))

    def named_by(self, sheet: Sheet) -> Table | None:
        return self.named(sheet.part) or self.named(sheet.stem)

    def mentioned_in(self, name: str) -> Table | None:
        """The table whose name is among its words: the longest, so that `node_prices 2024` is not `prices`."""
        within = [key for key in self.tables if key in squashed(name) and has_words(name, key)]
        return self.tables[max(within, key=len)] if within else None

    def layouts(self, sheet: Sheet) -> list[Layout]:
        """The user's mappings come first, then the table's own names, then the mappings that come with the rules.

        There are several where mappings share out the sheet's rows, and none where it is not recognised.
        """
        own = self.by_name(sheet)
        mapped = self.by_mapping(sheet, self.chosen, own)
        if not mapped and (own is None or own.unused):
            mapped = self.by_mapping(sheet, self.shipped, own)
        return [self.with_lost_columns(layout) for layout in mapped] or ([own] if own else [])

    def with_lost_columns(self, layout: Layout) -> Layout:
        """The layout, with a warning for each column that it leaves, and that another mapping reads as a fact."""
        lost = {}
        for mapping in self.shipped if layout.unused else ():
            other, lacking = fit_mapping(mapping, layout.header, self.program)
            for name, source in () if lacking else other.sources.items():
                if name in other.table.key_names or source.column is None or source.column in layout.understood:
                    continue
                heading = layout.header.cells[source.column].strip()
                lost[source.column] = f"column {heading} was not read. The mapping {mapping.name} reads it as {name}"
        return replace(layout, ignored=layout.ignored.union(lost), warnings=(*layout.warnings, *lost.values()))

    def by_name(self, sheet: Sheet) -> Layout | None:
        for name in filter(None, (sheet.part, sheet.stem)):
            exact = self.named(name)
            table = exact or self.mentioned_in(name)
            layout = self.own_layout(sheet, table) if table else None
            certain = exact and name == (sheet.part or sheet.stem)
            # A name that only suggests a table needs more than its keys to bear it out.
            if layout and not layout.missing_keys:
                has_facts = len(layout.sources) > len(layout.table.keys)
                if certain or has_facts or (exact and not layout.unused):
                    return layout
            if certain:
                return None
        return None

    def own_layout(self, sheet: Sheet, table: Table) -> Layout | None:
        """The layout under the row that has most of the table's names."""
        types, best = types_of(self.program, table), None
        for header in self.headers(sheet):
            layout = match_header(table, types, header, self.program.measures)
            if best is None or _merit(layout) > _merit(best):
                best = layout
            if len(best.sources) > len(table.keys) and not best.missing_keys and not best.unused:
                break
        return best

    def headers(self, sheet: Sheet) -> Iterator[Header]:
        return (with_units_row(header, self.program.measures) for header in sheet.headers)

    def by_mapping(self, sheet: Sheet, mappings: Sequence[ColumnMapping], own: Layout | None) -> list[Layout]:
        names = [name.lower() for name in (PurePath(sheet.path).name, sheet.stem, sheet.part) if name]
        fitting: list[tuple[ColumnMapping, Layout]] = []
        headers = list(self.headers(sheet)) if mappings else []
        for mapping in mappings:
            if patterns := mapping.listed("files"):
                if not any(fnmatchcase(name, pattern.lower()) for name in names for pattern in patterns):
                    continue
            elif own and own.table.name != mapping.table:
                continue
            fits = (fit_mapping(mapping, header, self.program) for header in headers)
            if layout := next((layout for layout, lacking in fits if not lacking), None):
                fitting.append((mapping, layout))
        if len(fitting) > 1:
            fitting = _sharing_rows(fitting) or [self.told_apart(sheet, fitting)]
        self.used.update(mapping.name for mapping, _ in fitting)
        return [replace(layout, notes=notes_of(mapping, layout.header, sheet)) for mapping, layout in fitting]

    def told_apart(self, sheet: Sheet, fitting: list[tuple[ColumnMapping, Layout]]) -> tuple[ColumnMapping, Layout]:
        """Mappings that fit one header differ by the times in the file, or failing that by its name."""
        fitting = [entry for entry in fitting if entry[0].listed("files")] or fitting
        named = [
            (mapping, layout)
            for mapping, layout in fitting
            if sheet.named_with(mapping.listed("name_words")) or self.named_by(sheet) is layout.table
        ]
        by_period = {str(layout.table.period): layout for _, layout in fitting}
        if by_period.keys() >= {"interval", "hour"} and (shown := _period_shown(sheet, by_period["interval"])):
            # Times on the hour may still be some of a file of intervals, if its name says so.
            if {layout.table.period for _, layout in named} == {"interval"}:
                shown = "interval"
            fitting, named = (
                [entry for entry in found if entry[1].table.period == shown] for found in (fitting, named)
            )
        for candidates in (fitting, named):
            # One that reads all that the others read, and more, is the closer fit.
            fullest = [a for a in candidates if all(a is b or a[1].understood > b[1].understood for b in candidates)]
            if fullest:
                return fullest[0]
        ways = [
            f"--mapping {mapping.name}" * (mapping not in self.chosen) or f"`files` in the mapping {mapping.name}"
            for mapping, _ in fitting
        ]
        words = [words[0] for mapping, _ in fitting if (words := mapping.listed("name_words"))]
        rename = f", or put {' or '.join(words)} in the file's name" if words else ""
        titles = " or ".join(mapping.title for mapping, _ in fitting)
        raise refusal(f"this could be {titles}", sheet.place(), f"Say which with {' or '.join(ways)}{rename}.")

    def unused_mappings(self, with_statement: bool) -> Iterator[Problem]:
        """Beside a statement, a mapping that gives determinations may well be the statement's."""
        files = {mapping.name.place.file for mapping in self.chosen if mapping.name in self.used}
        for mapping in self.chosen:
            spared = with_statement and mapping.fields["columns"].keys() & self.program.determinations.keys()
            if mapping.name.place.file not in files and not spared:
                yield Problem(f"the mapping {mapping.name} fits none of the files", mapping.name.place)


def _sharing_rows(fitting: list[tuple[ColumnMapping, Layout]]) -> list[tuple[ColumnMapping, Layout]]:
    """All of them, if each keeps other values of one column. Only the rows that none keeps are then noted."""
    kept = [[it for it in layout.filters if it.keep and not it.note] for _, layout in fitting]
    if any(mapping.listed("files") or mapping.listed("name_words") for mapping, _ in fitting):
        return []
    if any(len(filters) != 1 or filters[0].column != kept[0][0].column for filters in kept):
        return []
    texts = [text for filters in kept for text in filters[0].texts]
    if len({text.lower() for text in texts}) < len(texts):
        return []
    shared = []
    for (mapping, layout), (own,) in zip(fitting, kept, strict=True):
        rest = [it for it in layout.filters if it is not own]
        filters = (replace(own, texts=tuple(texts)), replace(own, noted=False), *rest)
        shared.append((mapping, replace(layout, filters=filters)))
    return shared


def _merit(layout: Layout) -> tuple[int, bool, int]:
    return len(layout.sources), not layout.missing_keys, -len(layout.unused)


def _period_shown(sheet: Sheet, by_interval: Layout) -> str | None:
    """Hours if there are several times and all are on the hour, intervals if most are not, and otherwise no answer."""
    source = by_interval.sources["interval"]
    rows = next(sheet.rows(by_interval.header, None), None)
    if rows is None or rows.frame.is_empty():
        return "hour"  # With no rows it makes no difference.
    if source.column is None:
        return None
    dates = None if source.date is None else rows.frame[str(source.date)]
    minutes: list[int] = []
    interval = by_interval.table.calendar.interval
    for day_first in (False, True):
        read = PeriodColumn(interval, source, Locale(".", day_first, source.zone), False)
        times = read(rows.frame[str(source.column)], dates).values.drop_nulls().unique()
        if minutes := times.dt.convert_time_zone(interval.zone.key).dt.minute().to_list():
            break
    between = sum(map(bool, minutes))
    if between * 2 >= len(minutes) > 0:
        return "interval"
    return "hour" if len(minutes) > 1 and not between else None
