"""Flags that several commands share."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml import Program, load_rules
from tariff_yaml.problems import Problem, printable
from tariff_yaml.source.folders import skipped_files

if TYPE_CHECKING:
    from ..sources.library import Library


def add_rule_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--rules", type=Path, metavar="DIR", help="a rules folder (default: the shipped rules)")
    for flag, destination, verb in (("--with", "with_", "on"), ("--without", "without", "off")):
        add_names_argument(parser, flag, destination, f"switch an amendment {verb}; may be repeated")


def add_names_argument(parser: ArgumentParser, flag: str, destination: str, help: str) -> None:
    """A flag that may be repeated, and takes several names with commas between."""
    parser.add_argument(flag, dest=destination, action="extend", type=_names, default=[], metavar="NAME", help=help)


def add_engine_argument(parser: ArgumentParser, default: str) -> None:
    parser.add_argument("--engine", choices=["rete", "columnar"], help=f"the evaluator (default: {default})")


def add_defaults_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--no-defaults", action="store_true", help="assume nothing: a result that needs a default is unknown"
    )


def add_sources_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sources", type=Path, metavar="DOCUMENTS", help="your copy of the source texts, to show beside the rules"
    )


@contextmanager
def sources_from(arguments: Namespace, program: Program) -> Iterator[Library | None]:
    """Files are read as they are wanted, so those that could not be are named at the end."""
    if arguments.sources is None:
        yield None
        return
    from ..sources.library import Library

    yield (library := Library.beside(program, arguments.sources))
    unpinned = [] if library.pins.every() else ["these rules have no pins; `tariff sources --pin` makes them."]
    for warning in (*library.warnings, *unpinned):
        print(printable(f"warning: {warning}"), file=sys.stderr)


def program_from(arguments: Namespace) -> Program:
    program = load_rules(arguments.rules, arguments.with_, arguments.without)
    if arguments.rules:
        print_warnings(it for folder in program.folders for it in skipped_files(Path(folder)))
    return program


def print_warnings(warnings: Iterable[Problem]) -> None:
    for warning in warnings:
        print(replace(warning, message=f"warning: {warning.message}"), end="\n\n", file=sys.stderr)


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]
