"""tariff check"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from tariff_yaml import TariffError, load_rules
from tariff_yaml.source.folders import root_of
from tariff_yaml.variants import each_amendment_switched

from ..model.formatting import counted
from .options import add_rule_arguments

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
    add_rule_arguments(parser)


def run(arguments: Namespace) -> int:
    from ..facts.mapping.mappings import check_mappings

    path = arguments.path
    folder = (root_of(path) or path if path.exists() else path) if path else arguments.rules
    program = load_rules(folder, arguments.with_, arguments.without)
    variants, problems = each_amendment_switched(program)
    if problems := problems + check_mappings(program):
        raise TariffError(*problems)
    warnings = dict.fromkeys(warning for it in (program, *variants) for warning in it.warnings)
    for warning in warnings:
        print(replace(warning, message=f"warning: {warning.message}"), end="\n\n", file=sys.stderr)
    rules = sum(len(found.rules) for found in program.determinations.values())
    counts = {"determination": len(program.determinations), "rule": rules, "amendment": len(program.amendments)}
    checked = ", ".join(counted(number, noun) for noun, number in counts.items())
    print(f"No errors in {checked}; {counted(len(warnings), 'warning')}.")
    if arguments.prove:
        from .proving import report_proofs

        return report_proofs([program, *variants])
    return 0
