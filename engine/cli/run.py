"""`tariff run`: every determination that the facts bear on."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

from .fact_options import add_fact_arguments, read_options
from .options import add_engine_argument, add_names_argument, add_rule_arguments, program_from

SUMMARY = "Work out the determinations for a set of facts."
EXAMPLE = """
    tariff run facts/
"""


def add_arguments(parser: ArgumentParser) -> None:
    add_fact_arguments(parser)
    add_names_argument(parser, "--only", "only", "report these determinations alone")
    parser.add_argument("--format", choices=["table", "jsonl", "csv", "parquet"])
    add_rule_arguments(parser)
    add_engine_argument(parser, "columnar")


def run(arguments: Namespace) -> int:
    from ..evaluation import evaluate_batches, names_to_report
    from ..facts.load import load_facts
    from ..reports.records import write_records

    program = program_from(arguments)
    facts = load_facts(program, arguments.facts, read_options(arguments))
    names = names_to_report(program, facts, arguments.only)
    write_records(program, evaluate_batches(program, facts, names, arguments.engine), sys.stdout.buffer)
    return 0
