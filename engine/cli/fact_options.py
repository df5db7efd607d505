"""The arguments of every command that reads facts."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..facts.options import ReadOptions


def add_fact_arguments(parser: ArgumentParser, required: bool = True) -> None:
    parser.add_argument(
        "facts", nargs="+" if required else "*", metavar="FACTS", help="files of facts, or folders of them"
    )
    group = parser.add_argument_group("reading facts")
    group.add_argument(
        "--mapping", action="append", default=[], metavar="FILE", help="a column mapping for an export of your own"
    )
    group.add_argument(
        "--repeats-in-order",
        action="store_true",
        help="where clocks go back, read a repeated time in file order: first daylight time, then standard",
    )
    group.add_argument("--date-order", choices=("month-first", "day-first"), help="how to read a date like 1/2/2024")
    group.add_argument("--decimal-mark", choices=("point", "comma"), help="how to read a number like 1,250")
    group.add_argument("--encoding", metavar="NAME", help="of text files that are not Unicode (default: windows-1252)")


def read_options(arguments: Namespace) -> ReadOptions:
    return ReadOptions(
        mappings=tuple(arguments.mapping),
        repeats_in_order=arguments.repeats_in_order,
        date_order=arguments.date_order,
        decimal_mark=arguments.decimal_mark,
        encoding=arguments.encoding,
    )
