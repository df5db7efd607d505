"""A run's results, sent where `--format` and `--out` say."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from tariff_yaml.problems import Place, refusal

from ..evaluators.results import Batch
from ..model.formatting import counted, listed
from ..output.atomic import atomic_folder, refuse_unwritable
from ..output.files.result_files import write_record_csv, write_tables
from ..output.terminal.progress import ProgressBar
from ..output.terminal.summary import draw_summary
from ..runs.run import Run
from ..runs.summary import DefaultCounts, EarlyCounts, Summary
from ..sources.library import Library
from .destination import Destination, print_note
from .streams import reader_left

Watcher = Callable[[Batch], None]

_MOST_ROWS_NOTED = 20_000
"""Of facts. A larger run to a file does not pay for tracing its defaults."""


def deliver(
    job: Run,
    destination: Destination,
    inputs: Sequence[str | Path],
    watchers: Sequence[Watcher],
    library: Library | None = None,
) -> None:
    """The watchers see every batch, even if the reader of standard output leaves early."""
    paths = output_paths(job, destination)
    for path in paths:
        refuse_unwritable(path, inputs)
    by_table = destination.format in ("csv", "parquet") and (destination.folder or len(job.tables) == 1)
    for_reading = destination.is_report or destination.format == "table"
    noted = not for_reading and sum(table.height for table in job.facts.tables.values()) <= _MOST_ROWS_NOTED
    defaults = DefaultCounts(job) if noted else None
    early = None if for_reading else EarlyCounts(job)
    counts = [it.add for it in (defaults, early) if it]
    with ProgressBar(wanted=not destination.streams_to_screen) as bar:
        batches = job.batches(not by_table, bar.stage("Evaluating"), review=noted or for_reading)
        batches = _watched(batches, [*counts, *watchers], streamed=not paths, whole=bool(watchers))
        _write(job, batches, destination, bar, library)
    if defaults and (used := defaults.most_used()):
        assumed = listed((f"{it.text} ({counted(count, 'result')})" for it, count, _ in used), 5)
        print_note(f"note: assumed that {assumed}. --no-defaults makes such results unknown.")
    if early:
        print_note(*(f"warning: {remark}" for remark in early.remarks()))
    if not job.names and destination.format != "table":
        print_note("note: no determination bears on these facts.")
    if paths:
        print_note(f"Wrote {listed(map(str, paths), 4)}.")
    if earlier := _left_from_before(job, destination):
        print_note(f"warning: this run has no results for {listed(earlier)}, which was there before and is unchanged.")


def output_paths(job: Run, destination: Destination) -> list[Path]:
    if destination.path is None:
        return []
    if destination.folder:
        return [destination.path / f"{table}.{destination.format}" for table in job.tables]
    if destination.format == "parquet" and len(job.tables) != 1:
        message = f"a Parquet file holds one table, and these results are on {listed(job.tables) or 'none'}"
        raise refusal(message, Place(str(destination.path)), "Name a folder, or choose one table's with --only.")
    return [destination.path]


def _watched(batches: Iterable[Batch], watchers: Sequence[Watcher], streamed: bool, whole: bool) -> Iterator[Batch]:
    """With `whole`, it goes on to the end after the reader of standard output has left."""
    for batch in batches:
        for watch in watchers:
            watch(batch)
        if not (streamed and reader_left()):
            yield batch
        elif not whole:
            return


def _write(
    job: Run, batches: Iterator[Batch], destination: Destination, bar: ProgressBar, library: Library | None
) -> None:
    match destination.format:
        case format if destination.path and destination.folder:
            with atomic_folder(destination.path) as folder, ExitStack() as stack:
                files = {table: stack.enter_context((folder / f"{table}.{format}").open("wb")) for table in job.tables}
                write_tables(job, batches, format, files)
        case "csv" if len(job.tables) != 1:
            with destination.stream() as out:
                write_record_csv(job, batches, out)
        case "csv" | "jsonl" | "parquet":
            with destination.stream() as out:
                write_tables(job, batches, destination.format, dict.fromkeys(job.tables, out))
        case "html":
            from ..output.html.run_page import write_run_page

            destination.report(partial(write_run_page, job, batches, library=library))
        case "xlsx":
            from ..output.excel.run import write_workbook

            destination.report(partial(write_workbook, job, batches, library=library))
        case _:
            summary = Summary(job)
            for batch in batches:
                summary.add(batch)
            bar.close()
            destination.show(lambda screen: draw_summary(screen, job, summary))


def _left_from_before(job: Run, destination: Destination) -> list[str]:
    if destination.path is None or not destination.folder:
        return []
    others = (destination.path / f"{it}.{destination.format}" for it in job.program.tables if it not in job.tables)
    return [str(path) for path in others if path.exists()]
