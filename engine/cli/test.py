"""tariff test"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from .options import add_engine_argument, add_rule_arguments

SUMMARY = "Run the cases beside the rules, and find what they leave untested."
EXAMPLE = """
tariff test my-rules
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="files or folders of cases (default: all)")
    add_rule_arguments(parser)
    add_engine_argument(parser, "both")


def run(arguments: Namespace) -> int:
    from ..reports.suite import failure_text, tally_text
    from ..suite.running import engines_to_use, run_case
    from ..suite.selection import select
    from ..suite.trials import Variants

    engines, verdicts = engines_to_use(arguments.engine), []
    for suite in select(arguments.paths, arguments.rules, arguments.with_, arguments.without):
        variants = Variants(suite.program)
        for case in suite.cases:
            verdicts.append(verdict := run_case(case, variants, engines))
            if not verdict.passed:
                print(failure_text(verdict), end="\n\n")
    print(tally_text(verdicts, engines))
    return 0 if all(verdict.passed for verdict in verdicts) else 1
