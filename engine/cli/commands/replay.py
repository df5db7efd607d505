"""tariff replay"""

from __future__ import annotations

import sys
import tempfile
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml import Program, TariffError, load_rules
from tariff_yaml.problems import Place, Problem, refusal
from tariff_yaml.source.folders import shipped_folder, short_path

from ...model.formatting import listed
from ...output.terminal.progress import ProgressBar
from ...output.terminal.screen import Screen
from ..destination import REPORTS, add_output_arguments, destination_from
from ..inputs import as_asked, print_note, print_remarks, refuse_facts_folder, rule_files, shared_arguments
from ..options import add_engine_argument
from .run import FORMATS, OUT_HELP

if TYPE_CHECKING:
    from ...audit.diff import Diff
    from ...audit.record import Record
    from ...audit.replay import ResultDifference
    from ...facts.store.tables import Facts
    from ...runs.run import Run

SUMMARY = "Repeat a recorded run with the rules as they were, and say whether anything differs."
EXAMPLE = """
tariff replay run.json
tariff replay run.json archive/facts/ --out results/
tariff replay run.json --current-rules
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("record", type=Path, metavar="RECORD", help="from `tariff run --record`")
    parser.add_argument("facts", nargs="*", metavar="FACTS", help="where the facts are now, if they have moved")
    parser.add_argument(
        "--current-rules", action="store_true", help="use today's rules, from where the run had its own"
    )
    parser.add_argument(
        "--rules", type=Path, metavar="DIR", help="use this rules folder in place of the recorded rules"
    )
    add_output_arguments(parser, FORMATS, f"write the results again: {OUT_HELP}")
    add_engine_argument(parser, "columnar")


def run(arguments: Namespace) -> int:
    from ...audit.digests import Digester
    from ...audit.record import mapping_files, read_record
    from ...audit.replay import find_inputs, input_differences, result_differences, rule_differences
    from ...output.terminal.replay import Verdict, draw_verdict
    from ...runs.run import Run
    from ..delivery import deliver

    destination = destination_from(arguments, (*FORMATS, *REPORTS), folders=True)
    record = read_record(arguments.record)
    folders = [str(path) for folder in record.folders if (path := folder.find(record.path))]
    refuse_facts_folder(destination, arguments.facts + folders)
    today = _todays_rules(record, arguments)
    program = today or record.program()
    paths = arguments.facts or find_inputs(record)
    facts = _read(program, paths, record)
    print_remarks(facts)
    if not arguments.facts:
        _note_newcomers(folders, paths)
    names = tuple(name for name in record.results if name in program.determinations)
    job = Run(
        as_asked(program, facts, record.no_defaults),
        facts,
        names,
        arguments.engine,
        record.asked,
        _explain_arguments(record, program, paths),
    )
    digester = Digester(program, names)
    if wants_results := bool(arguments.format or arguments.out):
        deliver(job, destination, [record.path, *facts.files, *rule_files(program)], [digester.add])
    else:
        with ProgressBar() as bar:
            for batch in job.batches(False, bar.stage("Evaluating")):
                digester.add(batch)
    digests, mappings = digester.digests(), mapping_files(facts, record.reading)
    hashes = {file: digest for file, digest in job.input_hashes.items() if file not in mappings}
    results = result_differences(record, digests)
    verdict = Verdict(record, list(hashes), digests, input_differences(record, hashes), results)
    if today:
        rules = list(rule_differences(record, today))
        verdict = replace(verdict, rules=rules, diff=_diff(record, job, paths, results) if rules else None)
    stream = sys.stderr if wants_results and destination.path is None else sys.stdout
    draw_verdict(screen := Screen.fitting(stream), verdict)
    print(screen, end="", file=stream)
    return int(not verdict.reproduced)


def _todays_rules(record: Record, arguments: Namespace) -> Program | None:
    folder = arguments.rules
    if not (folder or arguments.current_rules):
        return None
    if not folder and record.rules_folder:
        folder = record.rules_folder.find(record.path)
        if folder is None:
            place = Place(record.rules_folder.typed)
            raise refusal("the rules folder of the recorded run is missing", place, "Name it with --rules DIR.")
    return load_rules(folder, *record.switches(load_rules(folder).amendments))


def _read(program: Program, paths: list[str], record: Record) -> Facts:
    """With the recorded options, and the recorded mappings unless the facts that were named bring their own."""
    from ...audit.replay import input_differences
    from ...facts.formats.files import find_files
    from ...facts.load import load_facts
    from ...runs.run import file_hash

    found = find_files(paths)
    brought = {path.name for path in found.mappings}
    with tempfile.TemporaryDirectory(prefix="tariff-") as scratch, ProgressBar() as bar:
        mappings = {
            Path(scratch, f"recorded-{at}.mapping.yaml"): text
            for at, (name, text) in enumerate(record.mappings, 1)
            if name not in brought
        }
        for path, text in mappings.items():
            path.write_bytes(text.encode(errors="replace"))
        options = replace(record.reading, mappings=(*record.reading.mappings, *map(str, mappings)))
        try:
            facts = load_facts(program, paths, options, progress=bar.stage("Reading"))
        except TariffError as error:
            differences = input_differences(record, {str(file): file_hash(file) for file in found.files})
            changed = [it.file for it in differences if it.how == "changed"]
            causes = (Problem("this input has changed since the run was recorded", Place(file)) for file in changed)
            raise TariffError(*causes, *error.problems) from None
    return replace(facts, files=tuple(file for file in facts.files if Path(file) not in mappings))


def _note_newcomers(folders: list[str], paths: list[str]) -> None:
    from ...facts.formats.files import find_files

    used = {Path(path).resolve() for path in paths}
    if others := [str(file) for file in find_files(folders).files if file.resolve() not in used]:
        print_note(f"note: not part of the recorded run, and so not read: {listed(others)}.")


def _explain_arguments(record: Record, program: Program, paths: list[str]) -> tuple[str, ...]:
    """The nearest that another command can come: it has no way to use the rules and mappings inside a record."""
    folder = record.rules_folder.find(record.path) if record.rules_folder else None
    if program.folders:
        folder = Path(short_path(Path(program.folders[0])))
    moved = (name for name, it in program.amendments.items() if record.amendments.get(name) != it.on_by_default)
    mappings = [*record.reading.mappings, *(name for name, _ in record.mappings)]
    typed = Namespace(**vars(record.reading), facts=paths, mapping=mappings, no_defaults=record.no_defaults)
    shipped = folder is None or folder.resolve() == shipped_folder().resolve()
    return shared_arguments(typed, None if shipped else folder, *record.switches(moved))


def _diff(record: Record, job: Run, paths: list[str], results: list[ResultDifference]) -> Diff | None:
    """The record has only hashes of most rows, but its rules can work them out again."""
    from ...audit.diff import Diff

    names = tuple(it.name for it in results if it.now and not it.same_values)
    if not names:
        return None
    program = record.program()
    facts = _read(program, paths, record)
    before = replace(job, program=as_asked(program, facts, record.no_defaults), facts=facts, names=names)
    diff = Diff(before, replace(job, names=names), "Today's rules")
    with ProgressBar() as bar:
        diff.gather(bar.stage)
    return diff
