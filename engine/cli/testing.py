"""The work of `tariff test`: the cases or the laws, once or after each save."""

from __future__ import annotations

import shlex
import shutil
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from time import sleep

from tariff_yaml import Program, TariffError, load_rules
from tariff_yaml.problems import Place, printable, refusal
from tariff_yaml.source.folders import short_path, skipped_files, yaml_files
from tariff_yaml.variants import with_laws

from ..evaluators.evaluation import Engine
from ..model.formatting import counted
from ..output.files.junit import write_junit
from ..output.terminal.progress import ProgressBar
from ..output.terminal.screen import Screen
from ..output.terminal.suite import failure_text, tally_text
from ..output.terminal.suite_strength import coverage_text, mutation_text
from ..suite.coverage import measure, observe
from ..suite.mutants import mutants_of
from ..suite.mutation import mutate
from ..suite.rule_parts import take_inventory
from ..suite.running import Variants, Verdict, engines_to_use, run_case
from ..suite.selection import Suite, by_rules_folder, folders_behind, select
from .options import print_warnings

_PAUSE_SECONDS = 0.3


def test_once(arguments: Namespace) -> int:
    return _test_laws(arguments) if arguments.laws else _test_cases(arguments)


def watch(arguments: Namespace) -> int:
    watched = folders_behind(arguments.paths, arguments.rules)
    while True:
        with suppress(TariffError):  # The run reports it, and the folders found before are still worth watching.
            watched = folders_behind(arguments.paths, arguments.rules)
        last = before = _snapshot(watched)
        try:
            test_once(arguments)
        except TariffError as error:
            print(error, file=sys.stderr)
        sys.stdout.flush()
        print("\nWatching for changes. Press Ctrl-C to stop.\n", file=sys.stderr, flush=True)
        try:
            # Until the files differ and have stopped changing. Polling needs no library and works on shared drives.
            while (now := _snapshot(watched)) == before or now != last:
                last = now
                sleep(_PAUSE_SECONDS)
        except KeyboardInterrupt:
            return 0


def _snapshot(paths: Sequence[Path]) -> dict[Path, tuple[int, int]]:
    found: dict[Path, tuple[int, int]] = {}
    for path in paths:
        with suppress(OSError):  # An editor may save by deleting the file first.
            found |= {file.resolve(): (file.stat().st_mtime_ns, file.stat().st_size) for file in yaml_files(path)}
    return found


def _test_laws(arguments: Namespace) -> int:
    from ..laws.trying import try_laws
    from ..output.terminal import laws

    gates, inputs = [], []
    folders = by_rules_folder(arguments.paths, arguments.rules)
    for folder, paths in folders.items():
        program = with_laws(load_rules(folder, arguments.with_, arguments.without))
        inputs += [file.path for file in program.files]
        if not program.laws:
            raise refusal(
                "there are no laws here", Place(short_path(folder)), "Write them under `laws:` in a rule file."
            )
        if len(folders) > 1:
            print(f"With the rules in {printable(short_path(folder))}:")
        with ProgressBar() as bar:
            progress = bar.stage("Trying the laws")
            report = try_laws(program, arguments.days, arguments.seed or 0, progress, _laws_under(program, paths))
        screen = Screen.fitting(sys.stdout)
        for verdict in report.verdicts:
            text = laws.verdict_text(verdict, screen.width)
            gates.append((verdict.name, verdict.passed, f"{text}\n\n{laws.verdict_line(verdict)}".strip()))
            if not verdict.passed:
                print(text, end="\n\n")
        laws.draw_laws(screen, report)
        print(screen, end="", flush=True)
    if arguments.junit:
        write_junit(arguments.junit, [], gates, inputs)
    return 0 if all(passed for _, passed, _ in gates) else 1


def _laws_under(program: Program, paths: Sequence[Path]) -> list[str] | None:
    """Those in the named files, or None for all: for the whole folder, and for paths that hold no law."""
    named = [path.resolve() for path in paths]
    files = {name: Path(law.determination.place.file).resolve() for name, law in program.laws.items()}
    under = [name for name, file in files.items() if any(map(file.is_relative_to, named))]
    return under if under and Path(program.folders[0]) not in named else None


def _test_cases(arguments: Namespace) -> int:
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
