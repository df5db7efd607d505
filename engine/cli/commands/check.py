"""tariff check"""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path

from tariff_yaml import load_rules
from tariff_yaml.source.folders import root_of
from tariff_yaml.variants import each_amendment_switched

from ...model.formatting import counted
from ..options import add_rule_arguments, print_warnings

SUMMARY = "Check rule files for mistakes, with each amendment on and off."
EXAMPLE = """
tariff check my-rules
tariff check my-rules --prove
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("path", nargs="?", type=Path, metavar="PATH", help="a rules folder, or a file in one")
    parser.add_argument(
        "--prove", action="store_true", help="also look for conflicts, gaps, dead rules and division by zero"
    )
    parser.add_argument(
        "--time-limit", type=_seconds, default=180, metavar="SECONDS", help="the most that --prove may take (180)"
    )
    parser.add_argument("--strict", action="store_true", help="exit 1 on a warning or an undecided question")
    add_rule_arguments(parser)


def _seconds(text: str) -> float:
    with suppress(ValueError):
        if (seconds := float(text)) > 0:
            return seconds
    raise ArgumentTypeError("give a number of seconds above 0")


def run(arguments: Namespace) -> int:
    from ...laws.recipes import read_recipes
    from ...services.checking import check_rules

    path = arguments.path
    folder = (root_of(path) or path if path.exists() else path) if path else arguments.rules
    program = load_rules(folder, arguments.with_, arguments.without)
    read_recipes(program)
    switched = each_amendment_switched(program)
    print_warnings(warnings := check_rules(program, switched))
    rules = sum(len(found.rules) for found in program.determinations.values())
    counts = {"determination": len(program.determinations), "rule": rules, "amendment": len(program.amendments)}
    checked = ", ".join(counted(number, noun) for noun, number in counts.items())
    print(f"No errors in {checked}; {counted(len(warnings), 'warning')}.")
    status = int(arguments.strict and bool(warnings))
    if arguments.prove:
        from ...output.terminal.proofs import proofs_text
        from ...prove.prover import prove

        proofs = prove([program, *switched.programs], arguments.time_limit)
        print(f"\n{proofs_text(proofs, program)}")
        status |= bool(proofs.examples or proofs.dead or (arguments.strict and (proofs.undecided or proofs.unfinished)))
    return status
