"""tariff reconcile"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Place, TariffError, refusal

from ...model.formatting import counted, show
from ...output.terminal.progress import ProgressBar
from ..destination import REPORTS, Destination, add_output_arguments, destination_from, print_note
from ..fact_options import add_fact_arguments, read_options
from ..options import add_defaults_argument, add_engine_argument, add_names_argument, add_rule_arguments, program_from

if TYPE_CHECKING:
    from ...audit.reconcile import Reconciliation

SUMMARY = "Set a statement's amounts beside ours, and list where they differ."
EXAMPLE = """
tariff reconcile facts/ --statement bill.csv
tariff reconcile facts/ --statement bill.xlsx --only recoverable_cost --tolerance 1 --out differences.html
"""

_FORMATS = ("table", "jsonl", "csv")
_HALF_A_CENT = "0.005"


def add_arguments(parser: ArgumentParser) -> None:
    add_fact_arguments(parser)
    add_defaults_argument(parser)
    parser.add_argument(
        "--statement",
        type=Path,
        required=True,
        metavar="FILE",
        help="the keys, and a column named after the determination or `name` and `value` columns",
    )
    parser.add_argument(
        "--tolerance",
        default=_HALF_A_CENT,
        metavar="AMOUNT",
        help="list differences above this, in the determination's unit (default: %(default)s, for rounding to cents)",
    )
    add_names_argument(parser, "--only", "only", "reconcile these alone; a single name says what a value column holds")
    add_output_arguments(parser, _FORMATS, "a file, or a report (.html, .xlsx)")
    parser.add_argument("--strict", action="store_true", help="exit with 1 unless everything agrees")
    add_rule_arguments(parser)
    add_engine_argument(parser, "columnar")


def run(arguments: Namespace) -> int:
    from ...audit.reconcile import Reconciliation
    from ...facts.formats.files import find_files
    from ...facts.statements import load_statement
    from ..inputs import input_files, print_remarks, read_facts, run_from

    destination = destination_from(arguments, (*_FORMATS, *REPORTS))
    destination.refuse_facts_folder(arguments.facts)
    program = program_from(arguments)
    mappings = find_files(arguments.facts).mappings
    billed = load_statement(program, arguments.statement, read_options(arguments), arguments.only, mappings)
    names = tuple(name for table in billed.tables.values() for name in table.columns)
    if absent := next((name for name in arguments.only or names or ["any determination"] if name not in names), None):
        raise refusal(f"the statement gives no values of {absent}", Place(str(arguments.statement)))
    numbers = [found for found in map(program.determination, names) if found.type.kind is Kind.NUMBER]
    tolerances = {found.name: _tolerance(arguments.tolerance, found) for found in numbers}
    with ProgressBar() as bar:
        # Read as facts, the statement's values would be taken as given, and would agree with themselves.
        facts = read_facts(program, arguments, bar, () if destination.is_report else names, [arguments.statement])
    if any(file.samefile(arguments.statement) for file in find_files(arguments.facts).files):
        arguments.facts = list(facts.files)  # So that the explain commands leave it out too.
    print_remarks(facts, billed)
    destination.protect([*billed.files, *input_files(arguments, program, facts)])
    shown = dict.fromkeys(show(tolerances[it.name] * it.type.unit.scale, it.type) for it in numbers)
    reconciliation = Reconciliation(run_from(arguments, program, facts, names), billed, " or ".join(shown), tolerances)
    with ProgressBar() as bar:
        reconciliation.gather(bar.stage("Evaluating"))
    for name, account in reconciliation.accounts.items():
        if account.given:
            print_note(
                f"warning: the facts give {name} in {counted(account.given, 'row')}, so no rule was tried there."
            )
    _write(reconciliation, destination)
    destination.announce()
    return int(arguments.strict and reconciliation.beyond_tolerance > 0)


def _tolerance(text: str, found: Determination) -> Fraction:
    from ...facts.cells.values import read_cell

    try:
        amount = read_cell(text, found.type)
    except TariffError as error:
        raise refusal(f"--tolerance, for {found.name}: {error.problems[0].message}", hint="Write a number.") from None
    if not isinstance(amount, Fraction) or amount < 0:
        raise refusal("--tolerance must be a number from 0 up")
    return amount / found.type.unit.scale


def _write(reconciliation: Reconciliation, destination: Destination) -> None:
    from ...output.files.audits import write_difference_csv, write_difference_records
    from ...output.terminal.reconciliation import draw_reconciliation

    if destination.format == "html":
        from ...output.html.audits import write_reconciliation_page

        destination.report(partial(write_reconciliation_page, reconciliation))
    elif destination.format == "xlsx":
        from ...output.excel.audits import write_reconciliation_workbook

        destination.report(partial(write_reconciliation_workbook, reconciliation))
    elif destination.format == "table":
        destination.show(lambda screen: draw_reconciliation(screen, reconciliation))
    else:
        with destination.stream() as out:
            (write_difference_records if destination.format == "jsonl" else write_difference_csv)(reconciliation, out)
