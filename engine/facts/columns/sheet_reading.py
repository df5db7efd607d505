"""A sheet's rows, batch by batch, as typed rows of its table. Its problems are reported together."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

import polars as pl

from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Problem, TariffError

from ...model.formatting import counted
from ..cells.values import NO_WORDS, YES_WORDS, trimmed
from ..formats.frames import as_text
from ..formats.sheets import Sheet
from ..options import ReadOptions
from ..store.merging import MOST_PROBLEMS
from ..store.tables import LINE
from .layouts import Layout, RowFilter
from .locale import locale_of
from .non_data_rows import NonDataRow, non_data_at_foot, non_data_row
from .readers import HOUR_ENDING, POSITION, ColumnReaders, row_for_each_hour
from .spellings import Read, Spellings

_MOST_BAD_ROWS = 1000
_DAYS_TO_1904 = 1462


class SheetReading:
    """Reads one sheet under one layout.

    needed: the columns wanted. A sheet of one batch is checked whole all the same.
    only: a column and a value, to keep just the rows that have it.
    """

    def __init__(
        self,
        sheet: Sheet,
        layout: Layout,
        options: ReadOptions,
        measures: Collection[str],
        needed: Collection[str] | None = None,
        only: tuple[str, Any] | None = None,
    ) -> None:
        self.sheet, self.layout, self.options, self.measures = sheet, layout, options, measures
        self.needed = needed
        self.only = only if only and only[0] in layout.sources else None
        self.keys = layout.table.key_names
        # The lines that have each message, hint and headings.
        self.faults: dict[tuple[str, str, tuple[str, ...]], list[int]] = {}
        self.bad_rows = 0
        self.non_data_rows: defaultdict[NonDataRow, set[int]] = defaultdict(set)
        self.matched: Counter[RowFilter] = Counter()
        self.unmatched: Counter[RowFilter] = Counter()
        self.filters = [(row_filter, _matcher(row_filter)) for row_filter in layout.filters]
        self.listed_rows = False
        self.text_values: dict[str, set[str]] = {}

    def batches(self) -> Iterator[tuple[pl.DataFrame, float]]:
        """Typed rows, with the share of the sheet that has been read."""
        if self.layout.problems:
            place = self.sheet.place(self.layout.header.line)
            raise TariffError(*(replace(problem, place=place) for problem in self.layout.problems[:MOST_PROBLEMS]))
        readers = None
        for rows in self.sheet.rows(self.layout.header, self.required_text()):
            for problem in rows.problems[:_MOST_BAD_ROWS]:
                self.report(problem.place.line if problem.place else 0, problem.message, problem.hint)
            parts = [rows.frame]
            if readers is None:
                readers = self.readers(rows.frame, whole=rows.share == 1)
                # A large file that is wrong throughout shows it early, and wrong cells are slow to read.
                if rows.frame.height > 20 * _MOST_BAD_ROWS:
                    parts = [rows.frame[:_MOST_BAD_ROWS], rows.frame[_MOST_BAD_ROWS:]]
            for part in parts:
                if not self.past_limit:
                    typed = self.typed(part, readers, last=rows.share == 1 and part is parts[-1])
                    if not self.faults:
                        yield typed, rows.share
            if self.past_limit:
                break
        self.finish(readers)

    @property
    def past_limit(self) -> bool:
        return len(self.faults) > MOST_PROBLEMS or self.bad_rows >= _MOST_BAD_ROWS

    def required_text(self) -> str | None:
        """Text that every wanted row must contain, however it is quoted or padded. A number has other spellings."""
        if self.only is None or not isinstance(value := self.only[1], str) or value[:1].isdigit() or '"' in value:
            return None
        source = self.layout.sources[self.only[0]]
        literal = source.column is not None and not source.translations
        return value if literal and self.layout.types[self.only[0]].kind is Kind.TEXT else None

    def readers(self, frame: pl.DataFrame, whole: bool) -> ColumnReaders:
        locale, curve_locale = locale_of(frame, self.layout, self.options)
        if locale.day_first and not (self.layout.date_order or self.options.date_order):
            self.sheet.notes.append(f"The dates in {self.sheet.title} were read day first, as some can only be.")
        if self.needed is not None and not whole:
            wanted = {*self.keys, *self.needed, *(self.only[:1] if self.only else ())}
            sources = {name: source for name, source in self.layout.sources.items() if name in wanted or source.hours}
            self.layout = replace(self.layout, sources=sources)
        return ColumnReaders(self.layout, self.measures, locale, curve_locale, self.options.repeats_in_order)

    def typed(self, raw: pl.DataFrame, readers: ColumnReaders, last: bool) -> pl.DataFrame:
        if all(column.has_nulls() for column in raw.drop(LINE)):
            raw = raw.filter(pl.any_horizontal(pl.exclude(LINE).is_not_null()))
        self.listed_rows |= raw.height > 0
        if self.sheet.dates_from_1904:
            raw = _with_days_from_1900(raw, self.layout)
        frame = row_for_each_hour(self.filtered(raw.with_row_index(POSITION)), self.layout)
        timed = self.layout.table.period if readers.period else None
        if self.only and self.only[0] != timed:
            frame = frame.filter(readers.readers[self.only[0]](frame).values == self.only[1])
        reads = readers.read_all(frame)
        if readers.period and timed:
            others = [reads[key].values for key in self.keys if key != timed]
            reads[timed] = readers.period.settle(reads[timed], others, frame[LINE])
        order = [*self.keys, *(name for name in reads if name not in self.keys)]
        typed = pl.DataFrame([*(reads[name].values.alias(name) for name in order), frame[LINE]])
        doubtful = [read.faults.is_not_null() for read in reads.values() if read.faults is not None]
        doubtful += [reads[key].values.is_null() for key in self.keys if reads[key].values.has_nulls()]
        if doubtful:
            bad = pl.select(pl.any_horizontal(*map(pl.lit, doubtful))).to_series()
            self.examine(bad, raw, frame, reads)
            typed = typed.filter(~bad)
        if last and len(self.keys) == 1 and typed.dtypes[0] == pl.String:
            bare = raw.select(pl.sum_horizontal(pl.exclude(LINE).is_not_null()) == 1).to_series()
            bare = typed[LINE].is_in(raw[LINE].filter(bare).implode())
            foot = non_data_at_foot(typed.to_series(), typed[LINE], bare)
            for line, kind in foot.items():
                self.non_data_rows[kind].add(line)
            typed = typed.filter(~pl.col(LINE).is_in(list(foot))) if foot else typed
        return typed.filter(pl.col(self.only[0]) == self.only[1]) if self.only and self.only[0] == timed else typed

    def filtered(self, frame: pl.DataFrame) -> pl.DataFrame:
        for row_filter, matches in self.filters:
            found = matches(as_text(frame[str(row_filter.column)]).fill_null("")).values
            count = int(found.sum())
            self.matched[row_filter] += count
            self.unmatched[row_filter] += len(found) - count
            if not row_filter.note and count != len(found) * row_filter.keep:
                frame = frame.filter(found == row_filter.keep)
        return frame

    def examine(self, bad: pl.Series, raw: pl.DataFrame, frame: pl.DataFrame, reads: dict[str, Read]) -> None:
        """Set aside the rows that are not facts, and report the faults of the others."""
        foot = (~bad).arg_true().last()
        positions = bad.arg_true()
        texts = pl.DataFrame(
            [as_text(column).fill_null("") for column in raw.drop(LINE)[frame[POSITION].gather(positions)]]
        )
        for at, cells in zip(positions, texts.iter_rows(), strict=True):
            if self.past_limit:
                return
            faults = {
                name: fault for name, read in reads.items() if read.faults is not None and (fault := read.faults[at])
            }
            for key in self.keys:
                if key not in faults and reads[key].values[at] is None:
                    faults[key] = f"the {key} is blank\nA row cannot be told from others without it. Fill it in."
            keys = [self.layout.sources[key].positions for key in self.keys if key in faults]
            bad_keys = [cells[column] for columns in keys for column in sorted(columns)]
            line = frame[LINE][at]
            kind = non_data_row(cells, self.layout.header, bad_keys, at_foot=not isinstance(foot, int) or at > foot)
            if kind is not None:
                self.non_data_rows[kind].add(line)
                continue
            for name, fault in faults.items():
                message, _, hint = fault.rpartition("\n")
                ending = frame[HOUR_ENDING][at] if HOUR_ENDING in frame.columns else None
                headings = self.headings_of(name, ending)
                where = f"column{'s' * (len(headings) > 1)} {' and '.join(headings)}: " if headings else ""
                self.report(line, where + message, hint, headings)

    def headings_of(self, name: str, ending: str | None) -> tuple[str, ...]:
        source = self.layout.sources[name]
        if source.points or source.constant is not None:
            return ()
        columns = [at for at in (source.date, source.column) if at is not None]
        if source.column is None:
            wide = [source] if source.hours else self.layout.sources.values()
            columns += [at for other in wide for hour, at in other.hours if hour == ending][:1]
        return tuple(self.layout.header.cells[at].strip() for at in columns)

    def report(self, line: int, message: str, hint: str, headings: tuple[str, ...] = ()) -> None:
        lines = self.faults.setdefault((message, hint, headings), [])
        if line not in lines[-1:]:
            lines.append(line)
            self.bad_rows += len(lines) > 1

    def finish(self, readers: ColumnReaders | None) -> None:
        sheet, word = self.sheet, self.sheet.row_word
        lone = []
        for line, time, undecided in readers.period.lone_repeats() if readers and readers.period else ():
            if undecided:
                message = f"{time[:-4]} comes once, but the times around it come twice, so it could be either"
                self.report(line, message, "Add the missing row, even if blank, or give the offset.")
            else:
                lone.append((line, time))
        if self.faults:
            earliest = sorted(self.faults.items(), key=lambda item: item[1][0])[:MOST_PROBLEMS]
            problems = [
                Problem(message + _more(lines, word, " (and on {})"), sheet.place(lines[0], headings), hint)
                for (message, hint, headings), lines in earliest
            ]
            more = [Problem("the file has more problems than these", sheet.place(), "Mend these and run it again.")]
            raise TariffError(*problems, *more * self.past_limit)
        for name, spellings in readers.texts.items() if readers else ():
            self.text_values[name] = {value for value, _ in spellings.cache.values() if value}
        if lone:
            sheet.warnings.append(
                f"{sheet.title} {word} {lone[0][0]}: a repeated time comes once, so it is {lone[0][1]}."
            )
        for row_filter in self.layout.filters:
            self.remark_on(row_filter)
        for kind, found in self.non_data_rows.items():
            if kind and (lines := sorted(found)):
                sheet.notes.append(
                    f"{sheet.title}: left out {word} {lines[0]}{_more(lines, word, ' and {}')}, as {kind}."
                )
        if not self.listed_rows:
            sheet.notes.append(f"{sheet.title} has no rows.")

    def remark_on(self, row_filter: RowFilter) -> None:
        sheet, matched, unmatched = self.sheet, self.matched[row_filter], self.unmatched[row_filter]
        kept, dropped = (matched, unmatched) if row_filter.keep else (unmatched, matched)
        if row_filter.note and matched:
            sheet.notes.append(f"{sheet.title}: in {counted(matched, 'row')}, {row_filter.note.rstrip('.')}.")
        elif dropped and row_filter.noted and not row_filter.note:
            heading = self.layout.header.cells[row_filter.column].strip()
            reason = f"{heading} is {'not ' * row_filter.keep}{' or '.join(row_filter.texts)}"
            remark = f"{sheet.title}: left out {counted(dropped, 'row')} where {reason}."
            (sheet.notes if kept else sheet.warnings).append(remark + " No row is left." * (not kept))


def _more(lines: list[int], word: str, wording: str) -> str:
    if len(lines) < 2:
        return ""
    return wording.format(f"{word} {lines[1]}" if len(lines) == 2 else f"{len(lines) - 1:,} more {word}s")


def _with_days_from_1900(raw: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    """A workbook that counts days from 1904 has smaller numbers for the same dates."""
    timed = (source for name, source in layout.sources.items() if layout.types[name].kind in (Kind.DATE, Kind.INSTANT))
    for at in {str(at) for source in timed for at in source.positions}:
        days = pl.col(at).str.extract(r"^\s*([0-9]{5})(?:[.,][0-9]+)?\s*$").cast(pl.Int32) + _DAYS_TO_1904
        raw = raw.with_columns(pl.coalesce(days.cast(pl.String) + pl.col(at).str.strip_chars().str.slice(5), at))
    return raw


def _matcher(row_filter: RowFilter) -> Spellings:
    wanted = {_loosely(text) for text in row_filter.texts}
    return Spellings(lambda text: (_loosely(text) in wanted, None), pl.Boolean())


def _loosely(text: str) -> str:
    """Alike for FALSE and no, and for 51288 and 51288.0."""
    word = trimmed(text).lower()
    return "yes" if word in YES_WORDS else "no" if word in NO_WORDS else word.removesuffix(".0")
