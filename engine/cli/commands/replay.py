"""tariff replay"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...model.formatting import listed
from ...output.terminal.progress import ProgressBar
from ...output.terminal.screen import Screen
from ..destination import REPORTS, add_output_arguments, destination_from, print_note
from ..options import add_engine_argument
from .run import FORMATS, OUT_HELP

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
    from ...audit.record import read_record
    from ...audit.replay import Replay, todays_rules
    from ...output.terminal.replay import draw_verdict
    from ..delivery import deliver
    from ..inputs import print_remarks, rule_files

    destination = destination_from(arguments, (*FORMATS, *REPORTS), folders=True)
    record = read_record(arguments.record)
    destination.refuse_facts_folder(arguments.facts + record.facts_folders())
    today = todays_rules(record, arguments.rules) if arguments.rules or arguments.current_rules else None
    with ProgressBar() as bar:
        replay = Replay(record, today, arguments.facts, arguments.engine, bar.stage)
    job = replay.run
    print_remarks(job.facts)
    if not arguments.facts and (others := replay.newcomers()):
        print_note(f"note: not part of the recorded run, and so not read: {listed(others)}.")
    if wants_results := bool(arguments.format or arguments.out):
        deliver(job, destination, [record.path, *job.facts.files, *rule_files(job.program)], [replay.digester.add])
    with ProgressBar() as bar:
        if not wants_results:
            for batch in job.batches(False, bar.stage("Evaluating")):
                replay.digester.add(batch)
        verdict = replay.verdict(bar.stage)
    stream = sys.stderr if wants_results and destination.path is None else sys.stdout
    draw_verdict(screen := Screen.fitting(stream), verdict)
    print(screen, end="", file=stream)
    return int(not verdict.reproduced)
