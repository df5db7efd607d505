"""tariff run"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml.problems import Place, refusal

from ...output.atomic import atomic_file, refuse_unwritable
from ...output.terminal.progress import ProgressBar
from ..destination import REPORTS, Destination, add_output_arguments, destination_from, print_note
from ..fact_options import add_fact_arguments, read_options
from ..options import (
    add_defaults_argument,
    add_engine_argument,
    add_names_argument,
    add_rule_arguments,
    add_sources_argument,
    program_from,
    sources_from,
)

if TYPE_CHECKING:
    from ...runs.run import Run
    from ..delivery import Watcher

SUMMARY = "Work out the determinations for a set of facts."
EXAMPLE = """
tariff run facts/
tariff run facts/ --only suspension_price --format csv
tariff run facts/ --format parquet --out results/
tariff run facts/ --out report.html --record run.json
"""

FORMATS = ("table", "jsonl", "csv", "parquet")
OUT_HELP = "a folder, for a file per table; a file; or a report (.html, .xlsx)"


def add_arguments(parser: ArgumentParser) -> None:
    add_fact_arguments(parser)
    add_defaults_argument(parser)
    add_names_argument(parser, "--only", "only", "report these determinations alone, with commas between")
    add_output_arguments(parser, FORMATS, OUT_HELP)
    parser.add_argument(
        "--strict", action="store_true", help="exit with 1 on a contradiction, finding, unknown, conflict or error"
    )
    parser.add_argument("--record", type=Path, metavar="FILE", help="keep what `tariff replay` needs to repeat the run")
    add_sources_argument(parser)
    add_rule_arguments(parser)
    add_engine_argument(parser, "columnar")


def run(arguments: Namespace) -> int:
    from ...evaluators.evaluation import names_to_report
    from ...explain.contradictions import broken_checks, traced
    from ...runs.checks import CheckTally
    from ...runs.summary import Strictness
    from ..delivery import deliver
    from ..inputs import input_files, print_remarks, read_facts, run_from

    destination = destination_from(arguments, (*FORMATS, *REPORTS), folders=True)
    destination.refuse_facts_folder(arguments.facts)
    if arguments.sources and not destination.is_report:
        raise refusal("--sources goes with a report", hint="Add --out report.html, or --out report.xlsx.")
    program = program_from(arguments)
    with ProgressBar() as bar:
        facts = read_facts(program, arguments, bar, () if destination.is_report else arguments.only)
    print_remarks(facts)
    job = run_from(arguments, program, facts, names_to_report(program, facts, arguments.only))
    most = 20 if destination.is_report else 5
    # Results that go to files need not wait for the checks. Those are made with the defaults, whatever is asked.
    together = destination.path and destination.format in FORMATS[1:] and not arguments.no_defaults
    tally = CheckTally(program, facts, arguments.only, most) if together else None
    broken = () if tally else broken_checks(program, facts, arguments.only, arguments.engine, most)
    if destination.format != "table":
        print_note(*(line for check in broken for line in check.lines(5)))
    job = replace(job, broken_checks=broken, tally=tally)
    inputs, strictness = input_files(arguments, program, facts), Strictness(program)
    with sources_from(arguments, program) as library, _recording(arguments, job, destination, inputs) as watchers:
        deliver(job, destination, inputs, [strictness.add, *watchers] if arguments.strict else watchers, library)
    if tally:
        broken = traced(tally, facts)
        print_note(*(line for check in broken for line in check.lines(5)))
    if arguments.strict and (contradictions := sum(check.count for check in broken if not check.warning)):
        strictness.met = Counter(contradiction=contradictions) + strictness.met
    if strictness.met:
        print_note(f"--strict: {strictness}.")
    return int(bool(strictness.met))


@contextmanager
def _recording(
    arguments: Namespace, job: Run, destination: Destination, inputs: Sequence[str | Path]
) -> Iterator[list[Watcher]]:
    """What can be refused is refused before the work. The record appears only once the results have."""
    if not arguments.record:
        yield []
        return
    from ...audit.digests import Digester
    from ...audit.record import record_json
    from ..delivery import output_paths

    path, digester = arguments.record, Digester(job.program, job.names)
    refuse_unwritable(path, inputs)
    if path.resolve() in (it.resolve() for it in (destination.path, *output_paths(job, destination)) if it):
        raise refusal("the record and the results would be in the same place", Place(str(path)), "Give each a name.")
    _ = job.input_hashes  # They are taken now, as near as can be to the reading.
    yield [digester.add]
    text = record_json(job, digester.digests(), path, arguments.facts, read_options(arguments), arguments.rules)
    with atomic_file(path) as scratch:
        scratch.write_bytes(text.encode(errors="backslashreplace"))
    print_note(f"Recorded the run in {path}.")
