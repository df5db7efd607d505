"""tariff test"""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from tariff_yaml.problems import refusal

from ..options import add_engine_argument, add_rule_arguments

SUMMARY = "Run the cases beside the rules, find what they leave untested, or try the laws."
EXAMPLE = """
tariff test my-rules
tariff test my-rules --coverage --junit results.xml
tariff test my-rules/offer_caps --mutate
tariff test my-rules --laws
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="files or folders of cases (default: all)")
    parser.add_argument("--coverage", action="store_true", help="list rules and conditions never seen both ways")
    parser.add_argument("--mutate", action="store_true", help="list small changes to the rules that no case notices")
    parser.add_argument("--laws", action="store_true", help="try the laws on generated days, instead of the cases")
    parser.add_argument("--days", type=_days, metavar="N", help="with --laws: how many (default: as the recipes say)")
    parser.add_argument("--seed", type=int, metavar="N", help="with --laws: generate other days (default: 0)")
    parser.add_argument("--junit", type=Path, metavar="FILE", help="also write the verdicts as JUnit XML")
    parser.add_argument("--watch", action="store_true", help="run again whenever a rule or a case is saved")
    add_rule_arguments(parser)
    add_engine_argument(parser, "both")


def run(arguments: Namespace) -> int:
    from ..testing import test_once, watch

    if not arguments.laws and (arguments.days is not None or arguments.seed is not None):
        raise refusal("--days and --seed are for the laws", hint="Add --laws.")
    if arguments.laws and (arguments.coverage or arguments.mutate or arguments.engine):
        raise refusal("--coverage, --mutate and --engine are for the cases", hint="Run them apart from --laws.")
    return watch(arguments) if arguments.watch else test_once(arguments)


def _days(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) > 0):
        raise ArgumentTypeError("write a number from 1 up")
    return int(text)
