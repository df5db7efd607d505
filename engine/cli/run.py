"""tariff run"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml.problems import Place, refusal

from ..reports.progress import ProgressBar
from ..reports.terminal import listed, one_line
from ..reports.whole import refuse_input, whole_folder
from .destination import Destination, add_output_arguments, destination_from
from .fact_options import add_fact_arguments
from .inputs import input_files, print_remarks, read_facts, refuse_facts_folder, shared_arguments
from .options import add_engine_argument, add_names_argument, add_rule_arguments, program_from

if TYPE_CHECKING:
    from ..reports.runs import Run
    from ..results import Batch

SUMMARY = "Work out the determinations for a set of facts."
EXAMPLE = """
tariff run facts/
tariff run facts/ --only suspension_price --format csv
tariff run facts/ --format parquet --out results/
tariff run facts/ --out report.html --record run.json
"""

_FORMATS = ("table", "jsonl", "csv", "parquet")


def add_arguments(parser: ArgumentParser) -> None:
    add_fact_arguments(parser)
    add_names_argument(parser, "--only", "only", "report these determinations alone, with commas between")
    add_output_arguments(parser, _FORMATS, "a folder, for a file per table; a file; or a report (.html, .xlsx)")
    parser.add_argument("--strict", action="store_true", help="exit with 1 on a finding, unknown, conflict or error")
    add_rule_arguments(parser)
    add_engine_argument(parser, "columnar")


def run(arguments: Namespace) -> int:
    from ..evaluation import names_to_report
    from ..reports.runs import Run
    from ..reports.summary import fails_strict

    destination = destination_from(arguments, (*_FORMATS, "html", "xlsx"), folders=True)
    refuse_facts_folder(destination, arguments)
    program = program_from(arguments)
    with ProgressBar() as bar:
        # A report explains and charts its results, which takes facts that the results do not.
        facts = read_facts(program, arguments, bar, () if destination.format in ("html", "xlsx") else arguments.only)
    print_remarks(facts)
    names = tuple(names_to_report(program, facts, arguments.only))
    words = shared_arguments(arguments, arguments.rules, arguments.with_, arguments.without)
    job = Run(program, facts, names, arguments.engine, bool(arguments.only), words)
    inputs = input_files(arguments, program, facts)
    for path in _paths(job, destination):
        refuse_input(path, inputs)
    failed = False

    def batches() -> Iterator[Batch]:
        nonlocal failed
        for batch in job.batches(_shows_missing(job, destination), bar.stage("Evaluating")):
            failed = failed or (arguments.strict and fails_strict(program, batch))
            yield batch

    with ProgressBar() as bar:
        if destination.streams_to_screen:
            bar.close()
        _write(job, batches(), destination, bar)
    _say_what_was_written(job, destination)
    return int(failed)


def _shows_missing(job: Run, destination: Destination) -> bool:
    by_table = destination.format in ("csv", "parquet") and (destination.folder or len(job.tables) == 1)
    return not by_table


def _paths(job: Run, destination: Destination) -> list[Path]:
    if destination.path is None:
        return []
    if destination.folder:
        return [destination.path / f"{table}.{destination.format}" for table in job.tables]
    if destination.format == "parquet" and len(job.tables) != 1:
        message = f"a Parquet file holds one table, and these results are on {listed(job.tables) or 'none'}"
        raise refusal(message, Place(str(destination.path)), "Name a folder, or choose one table's with --only.")
    return [destination.path]


def _write(job: Run, batches: Iterator[Batch], destination: Destination, bar: ProgressBar) -> None:
    from ..reports.records import write_records
    from ..reports.result_files import write_one_csv, write_tables

    match destination.format:
        case format if destination.path and destination.folder:
            with whole_folder(destination.path) as folder:
                write_tables(job, batches, format, {table: folder / f"{table}.{format}" for table in job.tables})
        case "parquet":
            with destination.file() as file:
                write_tables(job, batches, "parquet", dict.fromkeys(job.tables, file))
        case "csv":
            with destination.stream() as out:
                write_one_csv(job, batches, out)
        case "jsonl":
            with destination.stream() as out:
                write_records(job.program, batches, out)
        case "html":
            from ..reports.page import write_run_page

            with destination.file() as file:
                write_run_page(job, batches, file)
        case "xlsx":
            from ..reports.workbook import write_workbook

            with destination.file() as file:
                write_workbook(job, batches, file)
        case _:
            from ..reports.summary import Summary
            from ..reports.summary_text import draw_summary

            summary = Summary(job.program, job.facts, job.names)
            for batch in batches:
                summary.add(batch)
            bar.close()
            destination.show(lambda screen: draw_summary(screen, job, summary))


def _say_what_was_written(job: Run, destination: Destination) -> None:
    if not job.names and destination.format != "table":
        print("note: no determination bears on these facts.", file=sys.stderr)
    if paths := _paths(job, destination):
        print(one_line(f"Wrote {listed(map(str, paths), 4)}."), file=sys.stderr)
