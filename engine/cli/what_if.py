"""tariff explain --set, --flip and --save-case"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml.problems import refusal

if TYPE_CHECKING:
    from ..explain.subject import Subject


def add_what_if_arguments(parser: ArgumentParser) -> None:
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


def wants_what_if(arguments: Namespace) -> bool:
    return bool(arguments.set or arguments.flip or arguments.save_case)


def report_what_if(arguments: Namespace, subject: Subject) -> int:
    raise refusal("--set, --flip and --save-case are not built yet")
