"""tariff explain"""

from __future__ import annotations

import json
import shutil
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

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

if TYPE_CHECKING:
    from ...explain.chosen_result import ChosenResult
    from ...explain.tracing import Trace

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
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="FACT=VALUE",
        help="show the result before and after changing a fact; may be repeated",
    )
    parser.add_argument(
        "--flip", action="store_true", help="find the nearest change to each fact that reverses a yes/no"
    )
    parser.add_argument(
        "--save-case", type=Path, metavar="FILE", help="add the result to a cases file, as a minimal case"
    )
    add_rule_arguments(parser)
    add_engine_argument(parser, "rete")


def run(arguments: Namespace) -> int:
    from ...explain.chosen_result import choose_result_in_files, columnar_disagreement

    at, what_if = dict(arguments.at), arguments.set or arguments.flip or arguments.save_case
    if arguments.sources and what_if:
        raise refusal("--sources goes with an explanation, and not with --set or --flip")
    if twice := next((key for key, value in arguments.at if at[key] != value), None):
        raise refusal(f"--at gives {twice} two values", hint="An explanation is of one row.")
    program, options = including(program_from(arguments), [arguments.name]), read_options(arguments)
    chosen = choose_result_in_files(program, arguments.facts, options, arguments.name, at, not arguments.no_defaults)
    for warning in chosen.evaluator.listing.facts.warnings:
        print(f"warning: {printable(warning)}", file=sys.stderr)
    if arguments.engine == "columnar" and (disagreement := columnar_disagreement(chosen)):
        print(f"warning: {printable(disagreement)}", file=sys.stderr)
    width = shutil.get_terminal_size((120, 24)).columns
    if what_if:
        _print_what_if(arguments, chosen, width)
    else:
        _print_explanation(arguments, chosen, width)
    return 0


def _print_explanation(arguments: Namespace, chosen: ChosenResult, width: int) -> None:
    from ...output.terminal.explanation import explanation_text
    from ...output.terminal.sources import excerpts_text
    from ...sources.excerpts import excerpts_behind

    tree = chosen.tree(arguments.depth, brief=arguments.format == "text" and not arguments.depth)
    with sources_from(arguments, chosen.program) as library:
        excerpts = excerpts_behind(tree, library) if library else []
    if arguments.format == "json":
        passages = {"passages": [it.to_dict() for it in excerpts]} if library else {}
        print(json.dumps(tree.to_dict() | passages, indent=2, ensure_ascii=False))
    else:
        print(explanation_text(tree, arguments.depth, width, arguments.all_readings))
        print(excerpts_text(excerpts, width), end="")


def _print_what_if(arguments: Namespace, chosen: ChosenResult, width: int) -> None:
    """--set comes first, so that --flip and --save-case work on the changed facts."""
    from ...explain.flip import flips
    from ...explain.what_if import trace_of, what_if
    from ...output.terminal.explanation import explanation_text
    from ...output.terminal.what_if import flips_record, flips_text, what_if_record, what_if_text

    if arguments.no_defaults and arguments.save_case:
        raise refusal("a case is always run with the defaults", hint="Leave out --no-defaults or --save-case.")
    changed = what_if(chosen, arguments.set) if arguments.set else None
    trace = changed.after if changed else trace_of(chosen)
    reversals = flips(trace) if arguments.flip else None
    saved = _save_case(trace, arguments.save_case) if arguments.save_case else ""
    chosen = replace(chosen, evaluator=trace)
    if arguments.format == "json":
        record = chosen.tree(arguments.depth).to_dict() | (what_if_record(changed) if changed else {})
        print(json.dumps(record | (flips_record(trace, reversals) if reversals else {}), indent=2, ensure_ascii=False))
    else:
        parts = [what_if_text(changed)] if changed else []
        if changed or not reversals or arguments.depth:
            tree = chosen.tree(arguments.depth, brief=not arguments.depth)
            parts.append(explanation_text(tree, arguments.depth, width, arguments.all_readings))
        print("\n\n".join([*parts, *([flips_text(trace, reversals)] if reversals else [])]))
    if saved:
        print(printable(saved), file=sys.stdout if arguments.format == "text" else sys.stderr)


def _save_case(trace: Trace, path: Path) -> str:
    """Returns what to tell the user."""
    from ...output.atomic import atomic_file
    from ...suite.minimal_case import minimal_case, with_case

    case = minimal_case(trace)
    with atomic_file(path, [*trace.listing.facts.files, *(file.path for file in trace.program.files)]) as scratch:
        text = with_case(path, case.text, trace.program)
        scratch.write_bytes(path.read_bytes() if text is None else text.encode())
    if text is None:
        return f"\n{path} has this case already."
    lines = [
        f"\nAdded a case of {case.rows:,} row{'s' * (case.rows != 1)} to {path}.",
        "Its expected value is the engine's own: check it against the tariff text before you rely on it.",
    ]
    if not case.minimal:
        lines.append("It is large, so some of its cells may be spare.")
    if not path.name.endswith(".cases.yaml"):
        lines.append("To keep it in a rules folder, give it a name that ends in .cases.yaml.")
    return "\n".join(lines)


def _key_value(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise ArgumentTypeError(f"write KEY=VALUE, not {text!r}")
    return key.strip(), value


def _depth(text: str) -> int:
    if text != "all" and not (text.isascii() and text.isdigit() and int(text) > 0):
        raise ArgumentTypeError("write a number from 1 up, or all")
    return sys.maxsize if text == "all" else int(text)
