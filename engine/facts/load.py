"""Files, rows and frames in; checked tables out."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from os import PathLike
from pathlib import Path
from typing import Any

from tariff_yaml.model.program import Program, Table
from tariff_yaml.problems import Place, Problem, TariffError, did_you_mean, refusal

from .columns.layouts import Layout
from .columns.sheet_reading import SheetReading
from .formats.files import TABULAR, find_files, open_sheets, readable
from .formats.frames import frame_sheet, is_frame
from .formats.headings import is_read_me
from .formats.sheets import Sheet, one_line_each
from .formats.text_blocks import check_encoding
from .gathering import Gathering
from .mapping.near_misses import look_alike_keys, remark_on_columns, with_unit_problems
from .mapping.recognition import Recogniser
from .mapping.suggestions import near_table, suggest
from .old_results import are_results, has_result_columns
from .options import DEFAULTS, ReadOptions
from .records import table_from_records
from .store.stamps import Stamp, check_unchanged, stamp_of
from .store.tables import Facts, FactTable

_MOST_PROBLEMS_IN_ALL = 60
_RESULTS = "it holds the results of an earlier run"
_OTHER_FORM = "To give results as facts, write them with --format csv or parquet and --out FOLDER."
_ASK = "Name the file itself to take its values as given."


def load_facts(
    program: Program,
    paths: str | PathLike[str] | Iterable[Any],
    options: ReadOptions = DEFAULTS,
    *,
    needed: Collection[tuple[str, str]] | None = None,
    only: Mapping[str, tuple[str, Any]] | None = None,
    progress: Callable[[int, int], None] | None = None,
    leave_out: Iterable[str | PathLike[str]] = (),
) -> Facts:
    """Read files, folders and frames that a mapping knows. Raises TariffError with the problems of all of them.

    needed: the (table, column) pairs wanted. A large file's other columns are skipped, apart from references.
    only: for a table, a key and one value of it. Just those rows are kept and checked.
    progress: called with the bytes read so far and the bytes in all.
    leave_out: files that are not facts, though they may lie among them.
    """
    given: list[Any] = [paths] if isinstance(paths, str | PathLike) or is_frame(paths) else list(paths)
    frames, places = [it for it in given if is_frame(it)], [Path(it) for it in given if not is_frame(it)]
    check_encoding(options.encoding)
    found = find_files(places)
    loading = _Loading(program, options, found.mappings, needed, only)
    loading.notes += found.notes
    others = {Path(file).resolve() for file in (*loading.recogniser.stamps, *leave_out)}
    files = {path: named for path, named in found.files.items() if path.resolve() not in others}
    sizes = {path: path.stat().st_size if path.exists() else 0 for path in files}
    done, total = 0, sum(sizes.values())

    def read(path: Path, named: bool) -> None:
        with loading.noting_problems(), readable(path):
            for share in loading.read_file(path, named):
                if progress:
                    progress(min(done + int(share * sizes[path]), total), total)

    for path, named in files.items():
        read(path, named)
        done += sizes[path]
    for path in loading.results_asked_for(places):
        read(path, named=True)
    for number, frame in enumerate(frames, 1):
        with loading.noting_problems():
            loading.read_frame(frame_sheet(f"frame {number}", frame))
    if not loading.files and not loading.problems and not frames:
        loading.passed_over += [Problem(_RESULTS, Place(str(path)), hint) for path, hint in loading.results.items()]
        hint = "Name each file after its table, which `tariff list` shows. `tariff template` writes blank ones."
        raise TariffError(
            *loading.passed_over or [Problem(f"there are no facts in {', '.join(map(str, places))}", None, hint)]
        )
    if progress:
        progress(total, total)
    return loading.facts(with_statement=bool(leave_out))


def facts_from_data(program: Program, data: Mapping[str, Any], options: ReadOptions = DEFAULTS) -> Facts:
    """Each table is a list of dicts, or a Polars or pandas frame. Scalars from YAML keep their file and line."""
    loading = _Loading(program, options)
    for name, rows in data.items():
        with loading.noting_problems():
            sheet = frame_sheet(str(name), rows) if is_frame(rows) else None
            if sheet and name not in program.tables and loading.recogniser.layouts(sheet):
                loading.read_frame(sheet)
                continue
            table = _listed_table(program, name)
            loading.supplied.add(table.name)
            if sheet:
                loading.read_frame(sheet)
            elif isinstance(rows, str | Mapping) or not isinstance(rows, Iterable):
                hint = "Give a list, with a dash before each row in YAML."
                raise refusal(f"{name} must be a list of rows", getattr(rows, "place", None), hint)
            elif listed := table_from_records(program, table, rows):
                loading.tables[table.name] = listed
    return loading.facts()


def _listed_table(program: Program, name: str) -> Table:
    place = getattr(name, "place", None)
    if name not in program.tables:
        hint = did_you_mean(str(name), program.tables, "`tariff list` shows the tables.")
        raise refusal(f"there is no table named {name}", place, hint)
    if curve := program.tables[name].points_of:
        raise refusal(f"{name} takes no facts", place, f"Its rows are the points of {curve.name} in {curve.table}.")
    return program.tables[name]


class _Loading:
    """One reading of facts: the rows so far, and all that there is to say about them."""

    def __init__(
        self,
        program: Program,
        options: ReadOptions,
        found_mappings: Iterable[Path] = (),
        needed: Collection[tuple[str, str]] | None = None,
        only: Mapping[str, tuple[str, Any]] | None = None,
    ) -> None:
        self.program, self.options, self.needed, self.only = program, options, needed, only or {}
        self.recogniser = Recogniser(program, [*options.mappings, *found_mappings])
        self.gathering = Gathering()
        self.tables: dict[str, FactTable] = {}
        self.key_values: dict[str, set[str]] = {}
        self.files: list[str] = []
        self.supplied: set[str] = set()
        self.stamps: dict[str, Stamp] = {}
        self.results: dict[Path, str] = {}
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.problems: list[Problem] = []
        self.passed_over: list[Problem] = []

    @contextmanager
    def noting_problems(self) -> Iterator[None]:
        try:
            yield
        except TariffError as error:
            self.problems += [problem for problem in error.problems if problem not in self.problems]
            if len(self.problems) > _MOST_PROBLEMS_IN_ALL:
                raise TariffError(*self.problems) from None

    def read_file(self, path: Path, named: bool) -> Iterator[float]:
        """Yields the share of the file that has been read."""
        stamp = stamp_of(path)
        with ExitStack() as open_files:
            try:
                sheets = open_sheets(path, self.options.encoding, open_files)
            except TariffError as error:
                if named or path.suffix.lower() in TABULAR or self.recogniser.mentioned_in(path.stem):
                    raise
                self.passed_over += error.problems
                self.warnings.append(f"{path} was not read: {error.problems[0].message}.")
                return
            if are_results(sheets, self.program):
                has_values = any(has_result_columns(sheet, self.program) for sheet in sheets)
                if not named or not has_values:
                    self.results[path] = _ASK if has_values else _OTHER_FORM
                    return
                self.notes.append(f"{path} holds the results of an earlier run. Its values are taken as given.")
            layouts = [self.recogniser.layouts(sheet) for sheet in sheets]
            for at, (sheet, found) in enumerate(zip(sheets, layouts, strict=True)):
                with self.noting_problems():
                    if not named and has_result_columns(sheet, self.program):
                        self.notes.append(f"{sheet.title} was not read: {_RESULTS}. {_ASK}")
                    elif not found:
                        self.pass_over(sheet, named, alone=not any(layouts))
                    else:
                        for step, layout in enumerate(found):
                            for share in self.read_sheet(sheet, layout):
                                yield (at + (step + share) / len(found)) / len(sheets)
            if any(layouts):
                self.files.append(str(path))
        self.stamps[str(path)] = stamp
        check_unchanged(str(path), stamp)

    def results_asked_for(self, paths: Collection[Path]) -> list[Path]:
        """To name a folder that holds results and no facts is to ask for them."""
        with_facts = {folder for file in self.files for folder in Path(file).resolve().parents}
        folders = {path.resolve() for path in paths} - with_facts
        asked = [path for path in self.results if path.parent.resolve() in folders]
        self.results = {path: hint for path, hint in self.results.items() if path not in asked}
        return asked

    def read_frame(self, sheet: Sheet) -> None:
        layouts = self.recogniser.layouts(sheet)
        if sheet.headers and not layouts:
            raise TariffError(suggest(sheet, self.recogniser).problem)
        for layout in layouts:
            for _ in self.read_sheet(sheet, layout):
                pass

    def read_sheet(self, sheet: Sheet, layout: Layout) -> Iterator[float]:
        table, layout = layout.table, with_unit_problems(layout, self.program.measures)
        self.supplied.add(table.name)
        keys = self.program.key_names
        needed = None if self.needed is None else keys | {column for name, column in self.needed if name == table.name}
        remark_on_columns(sheet, layout, self.program)
        reading = SheetReading(sheet, layout, self.options, self.program.measures, needed, self.only.get(table.name))
        for frame, share in reading.batches():
            self.gathering.add(table, layout.types, sheet, frame)
            yield share
        for key in keys & reading.text_values.keys():
            self.key_values.setdefault(key, set()).update(reading.text_values[key])
        self.notes += sheet.notes
        self.warnings += sheet.warnings

    def pass_over(self, sheet: Sheet, named: bool, alone: bool) -> None:
        """A sheet that is no table's stops the run if it was clearly meant as facts."""
        tabular = Path(sheet.path).suffix.lower() in TABULAR
        claimed = self.recogniser.named_by(sheet) if alone else self.recogniser.named(sheet.part)
        if is_read_me(sheet.part):
            return
        if not sheet.headers and (sheet.part or not tabular):
            if claimed:
                self.notes.append(f"{sheet.title} has no rows.")
                self.files += [sheet.path] * alone
            return
        suggestion = suggest(sheet, self.recogniser)
        problem = suggestion.problem
        near = near_table(sheet, self.recogniser)
        if claimed and not alone and all(len(list(filter(None, header.cells))) == 1 for header in sheet.headers):
            self.warnings.append(f"{sheet.title} was not read: it has no columns of the table {claimed.name}.")
            return
        if claimed or (named and alone and not near):
            raise TariffError(problem)
        self.passed_over.append(problem)
        unread = f"{sheet.title} was not read: {problem.message}."
        if not suggestion.mapping:
            self.warnings.append(f"{unread} {problem.hint}")
        elif tabular and alone:
            self.warnings.append(f"{unread} Run it alone for a suggested mapping.")
        else:
            self.notes.append(unread)

    def facts(self, with_statement: bool = False) -> Facts:
        for name in list(self.gathering.piles):
            with self.noting_problems():
                self.tables[name] = self.gathering.table(name)
        if self.problems:
            raise TariffError(*self.problems)
        self.warnings += look_alike_keys(self.key_values)
        self.warnings += map(str, self.recogniser.unused_mappings(with_statement))
        self.notes += (f"{path} was not read: {_RESULTS}. {hint}" for path, hint in self.results.items())
        return Facts(
            {name: self.tables[name] for name in self.program.tables if name in self.tables},
            tuple(dict.fromkeys([*self.files, *self.recogniser.stamps])),
            one_line_each(self.notes),
            one_line_each(self.warnings),
            self.stamps | self.recogniser.stamps,
            supplied=frozenset(self.supplied),
        )
