"""tariff explain"""

from __future__ import annotations

import json
import shutil
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from tariff_yaml.problems import printable, refusal
from tariff_yaml.variants import including

from ..fact_options import add_fact_arguments, read_options
from ..options import (
    add_defaults_argument,
    add_engine_argument,
    add_rule_arguments,
    add_sources_argument,
    program_from,
    sources_from,
)
from ..what_if import add_what_if_arguments, report_what_if, wants_what_if

SUMMARY = "Show why one determination has its result."
EXAMPLE = """
tariff explain energy_price_compliant facts/ --at unit=CT1 --at "hour=2022-12-24 05:00" --at schedule=price
tariff explain recoverable_cost facts/ --at instruction=OI-1 --format json
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="the determination")
    add_fact_arguments(parser)
    add_defaults_argument(parser)
    parser.add_argument(
        "--at",
        action="append",
        default=[],
        type=_key_value,
        metavar="KEY=VALUE",
        help="a key of the row; may be repeated",
    )
    parser.add_argument("--depth", type=_depth, metavar="N", help="how many determinations deep to open, or all")
    parser.add_argument(
        "--all-readings", action="store_true", help="also list the readings and the defaults that had no say"
    )
    parser.add_argument("--format", choices=["text", "json"], default="text")
    add_sources_argument(parser)
    add_what_if_arguments(parser)
    add_rule_arguments(parser)
    add_engine_argument(parser, "rete")


def run(arguments: Namespace) -> int:
    from ...explain.subject import subject_in_files
    from ...output.terminal.explanation import explanation_text
    from ...output.terminal.sources import excerpts_text
    from ...sources.excerpts import excerpts_behind

    at = dict(arguments.at)
    if arguments.sources and wants_what_if(arguments):
        raise refusal("--sources goes with an explanation, and not with --set or --flip")
    if twice := next((key for key, value in arguments.at if at[key] != value), None):
        raise refusal(f"--at gives {twice} two values", hint="An explanation is of one row.")
    program, options = including(program_from(arguments), [arguments.name]), read_options(arguments)
    subject = subject_in_files(program, arguments.facts, options, arguments.name, at, not arguments.no_defaults)
    for warning in subject.evaluator.listing.facts.warnings:
        print(f"warning: {printable(warning)}", file=sys.stderr)
    if arguments.engine == "columnar":
        from ...explain.confirmation import columnar_objection

        if objection := columnar_objection(subject):
            print(f"warning: {printable(objection)}", file=sys.stderr)
    if wants_what_if(arguments):
        return report_what_if(arguments, subject)
    tree = subject.tree(arguments.depth, brief=arguments.format == "text" and not arguments.depth)
    with sources_from(arguments, program) as library:
        excerpts = excerpts_behind(tree, library) if library else []
    if arguments.format == "json":
        passages = {"passages": [it.to_dict() for it in excerpts]} if library else {}
        print(json.dumps(tree.to_dict() | passages, indent=2, ensure_ascii=False))
    else:
        width = shutil.get_terminal_size((120, 24)).columns
        print(explanation_text(tree, arguments.depth, width, arguments.all_readings))
        print(excerpts_text(excerpts, width), end="")
    return 0


def _key_value(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise ArgumentTypeError(f"write KEY=VALUE, not {text!r}")
    return key.strip(), value


def _depth(text: str) -> int:
    if text != "all" and not (text.isascii() and text.isdigit() and int(text) > 0):
        raise ArgumentTypeError("write a number from 1 up, or all")
    return sys.maxsize if text == "all" else int(text)
