"""What `run`, `diff`, `reconcile` and `replay` read. It loads Polars, so a command imports it only when it runs."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from tariff_yaml.model.program import Program
from tariff_yaml.source.folders import yaml_files

from ..facts.load import load_facts
from ..facts.store.tables import Facts
from ..output.terminal.progress import ProgressBar
from ..runs.checks import checks_about
from ..runs.commands import RuleChoice, run_arguments
from ..runs.defaults import without_defaults
from ..runs.grouping import references
from ..runs.run import Run
from .destination import print_note
from .fact_options import read_options


def read_facts(
    program: Program, arguments: Namespace, bar: ProgressBar, only: Sequence[str] = (), leave_out: Sequence[Path] = ()
) -> Facts:
    """With `only`, no more columns than those determinations and their totals and checks need."""
    needed = None
    if only:
        checks = checks_about(program, only)
        behind = program.including(checks).needed_for([*only, *checks])
        needed = {column for found in behind for column in (*found.reads, (found.table, found.name))}
        supplied = {name for check in checks for need in program.checks[check].determination.needs for name in need}
        needed |= {(table, name) for table in program.tables for name in supplied.intersection(program.columns(table))}
        needed |= {(fact.table, fact.name) for fact in references(program)}
    return load_facts(
        program,
        arguments.facts,
        read_options(arguments),
        needed=needed,
        leave_out=leave_out,
        progress=bar.stage("Reading"),
    )


def run_from(
    arguments: Namespace, program: Program, facts: Facts, names: Iterable[str], rules: RuleChoice | None = None
) -> Run:
    """`rules` say how the Program was chosen, where that was not by `--rules`, `--with` and `--without`."""
    rules = rules or (arguments.rules, arguments.with_, arguments.without)
    words = run_arguments(arguments.facts, read_options(arguments), rules, not arguments.no_defaults)
    program = without_defaults(program, facts) if arguments.no_defaults else program
    return Run(program, facts, tuple(names), arguments.engine, bool(arguments.only), words)


def print_remarks(*facts: Facts) -> None:
    remarks = [f"warning: {text}" for read in facts for text in read.warnings]
    print_note(*remarks, *(f"note: {text}" for read in facts for text in read.notes))


def input_files(arguments: Namespace, program: Program, facts: Facts) -> list[str | Path]:
    return [*facts.files, *arguments.facts, *arguments.mapping, *rule_files(program)]


def rule_files(program: Program) -> list[Path]:
    return [file for folder in program.folders for file in yaml_files(Path(folder))]
