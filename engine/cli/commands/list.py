"""tariff list"""

from __future__ import annotations

import shutil
from argparse import ArgumentParser, Namespace

from ...output.terminal.catalogue import catalogue, details
from ..options import add_rule_arguments, program_from

SUMMARY = "List the determinations and amendments, or show what one name means."
EXAMPLE = """
tariff list
tariff list energy_price_cap
tariff list offers
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="a determination, table, fact or parameter")
    parser.add_argument("--all", action="store_true", help="list the working steps too")
    add_rule_arguments(parser)


def run(arguments: Namespace) -> int:
    program, width = program_from(arguments), shutil.get_terminal_size((120, 24)).columns
    print(details(program, arguments.name, width) if arguments.name else catalogue(program, arguments.all, width))
    return 0
