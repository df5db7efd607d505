"""What `run`, `diff`, `reconcile` and `replay` read, and keeping their output clear of it."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml.model.program import Program
from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.folders import yaml_files

from ..output.terminal.screen import one_line
from ..services.arguments import run_arguments
from .destination import Destination
from .fact_options import read_options

if TYPE_CHECKING:
    from ..facts.store.tables import Facts
    from ..output.terminal.progress import ProgressBar


def read_facts(
    program: Program, arguments: Namespace, bar: ProgressBar, only: Sequence[str] = (), leave_out: Sequence[Path] = ()
) -> Facts:
    """With `only`, no more columns than those determinations and their totals and checks need."""
    from ..facts.load import load_facts
    from ..runs.checks import checks_about
    from ..runs.grouping import references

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


def as_asked(program: Program, facts: Facts, no_defaults: bool) -> Program:
    from ..runs.defaults import without_defaults

    return without_defaults(program, facts) if no_defaults else program


def print_remarks(*facts: Facts) -> None:
    remarks = [f"warning: {text}" for read in facts for text in read.warnings]
    print_note(*remarks, *(f"note: {text}" for read in facts for text in read.notes))


def print_note(*remarks: str) -> None:
    for remark in dict.fromkeys(remarks):
        print(one_line(remark), file=sys.stderr)


def shared_arguments(
    arguments: Namespace, rules: Path | None, with_: Iterable[str], without: Iterable[str]
) -> tuple[str, ...]:
    """The words that show another command the same facts and rules."""
    words = run_arguments(arguments.facts, read_options(arguments), rules, with_, without)
    return (*words, *["--no-defaults"] * arguments.no_defaults)


def input_files(arguments: Namespace, program: Program, facts: Facts) -> list[str | Path]:
    return [*facts.files, *arguments.facts, *arguments.mapping, *rule_files(program)]


def rule_files(program: Program) -> list[Path]:
    return [file for folder in program.folders for file in yaml_files(Path(folder))]


def refuse_facts_folder(destination: Destination, facts: Iterable[str]) -> None:
    """Results left among the facts would be read by the next run as given, and hide any change in the rules."""
    if destination.path is None or destination.format in ("table", "html"):
        return
    folder = destination.path if destination.folder else destination.path.parent
    if folder.is_dir() and any(Path(path).is_dir() and folder.samefile(path) for path in facts):
        message = "results written among the inputs could overwrite them, or be read as facts by the next run"
        raise refusal(message, Place(str(destination.path)), "Choose a place outside the facts folder.")
