"""One pass of `tariff test`."""

from __future__ import annotations

import shlex
import shutil
from argparse import Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path

from tariff_yaml.problems import printable
from tariff_yaml.source.folders import short_path, skipped_files

from ..evaluators.evaluation import Engine
from ..model.formatting import counted
from ..output.files.junit import write_junit
from ..output.terminal.progress import ProgressBar
from ..output.terminal.suite import failure_text, tally_text
from ..output.terminal.suite_strength import coverage_text, mutation_text
from ..suite.coverage import measure
from ..suite.inventory import take_inventory
from ..suite.mutants import mutants_of
from ..suite.mutation import mutate
from ..suite.observing import observe
from ..suite.running import Verdict, engines_to_use, run_case
from ..suite.selection import Suite, select
from ..suite.trials import Variants
from .options import print_warnings


def test_once(arguments: Namespace) -> int:
    engines = engines_to_use(arguments.engine)
    suites = select(arguments.paths, arguments.rules, arguments.with_, arguments.without)
    verdicts: list[Verdict] = []
    gates: list[tuple[str, bool, str]] = []
    for suite in suites:
        folder = printable(short_path(Path(suite.program.folders[0])))
        if len(suites) > 1:
            print(f"{'' if suite is suites[0] else chr(10)}With the rules in {folder}:")
        print_warnings(it for layer in suite.program.folders for it in skipped_files(Path(layer)))
        variants = Variants(suite.program)
        verdicts += (own := _run_cases(suite, variants, engines))
        if suite.left_out:
            print(f"To run the cases of the rules that it extends as well: tariff test --rules {shlex.quote(folder)}")
        for gate in _gates(arguments, suite, variants, own):
            gates.append(gate)
            print(f"\n{gate[2]}", flush=True)
    if arguments.junit:
        inputs = [file.path for suite in suites for file in suite.program.files]
        write_junit(arguments.junit, verdicts, gates, inputs + [verdict.case.place.file for verdict in verdicts])
    return 0 if all(verdict.passed for verdict in verdicts) and all(passed for _, passed, _ in gates) else 1


def _run_cases(suite: Suite, variants: Variants, engines: Sequence[Engine]) -> list[Verdict]:
    verdicts = []
    with ProgressBar() as bar:
        progress = bar.stage("Running the cases")
        for case in suite.cases:
            verdicts.append(run_case(case, variants, engines))
            progress(len(verdicts), len(suite.cases))
    failed = [verdict for verdict in verdicts if not verdict.passed]
    for verdict in failed:
        print(failure_text(verdict, shutil.get_terminal_size((120, 24)).columns), end="\n\n")
    if inherited := sum(verdict.case.place.file in suite.inherited for verdict in failed):
        print(f"This folder breaks {counted(inherited, 'case')} of the rules that it extends.")
        print("Where that is intended, write a case of the same title in it, which takes the other's place.\n")
    print(tally_text(verdicts, engines), flush=True)
    return verdicts


def _gates(
    arguments: Namespace, suite: Suite, variants: Variants, verdicts: list[Verdict]
) -> Iterator[tuple[str, bool, str]]:
    """The name, success and report of each further check. Only the cases that pass count toward them."""
    if not (arguments.coverage or arguments.mutate):
        return
    inventory = take_inventory(variants)
    observations = [observe(verdict.trial) for verdict in verdicts if verdict.trial and verdict.passed]
    if arguments.coverage:
        coverage = measure(inventory, suite.scope, observations)
        yield "coverage", coverage.complete, coverage_text(coverage)
    if arguments.mutate:
        with ProgressBar() as bar:
            progress = bar.stage("Trying changes")
            mutation = mutate(mutants_of(inventory), suite.scope, observations, suite.survivors, progress)
        yield "mutation", mutation.complete, mutation_text(mutation)
