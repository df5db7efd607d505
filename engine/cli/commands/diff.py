"""tariff diff"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml import Program, load_rules
from tariff_yaml.problems import refusal
from tariff_yaml.source.folders import role_of

from ...output.terminal.progress import ProgressBar
from ..destination import REPORTS, Destination, add_output_arguments, destination_from, print_note
from ..fact_options import add_fact_arguments
from ..options import add_defaults_argument, add_engine_argument, add_names_argument, add_rule_arguments

if TYPE_CHECKING:
    from ...audit.diff import Diff
    from ...facts.store.tables import Facts

SUMMARY = "Show what an amendment, or an edited copy of the rules, does to a set of facts."
EXAMPLE = """
tariff diff facts/ --without soak-time
tariff diff facts/ --both-with ct-2011 --with ct-option-1
tariff diff facts/ --against my-rules/ --out changes.html
"""

_FORMATS = ("table", "jsonl", "csv")


def add_arguments(parser: ArgumentParser) -> None:
    add_fact_arguments(parser)
    add_defaults_argument(parser)
    add_rule_arguments(parser)
    parser.add_argument("--against", type=Path, metavar="DIR", help="the rules after the change; --rules are before")
    add_names_argument(parser, "--both-with", "both_with", "switch an amendment on for both sides")
    add_names_argument(parser, "--both-without", "both_without", "switch an amendment off for both sides")
    add_names_argument(parser, "--only", "only", "compare these determinations alone, with commas between")
    add_output_arguments(parser, _FORMATS, "a file, or a report (.html, .xlsx)")
    add_engine_argument(parser, "columnar")


def run(arguments: Namespace) -> int:
    from ...audit.diff import Diff
    from ...evaluators.evaluation import names_to_report
    from ..inputs import input_files, print_remarks, run_from

    if not (arguments.with_ or arguments.without or arguments.against):
        raise refusal("say what to compare with", hint="Add --with NAME, --without NAME or --against RULES_DIR.")
    destination = destination_from(arguments, (*_FORMATS, *REPORTS))
    destination.refuse_facts_folder(arguments.facts)
    on, off = arguments.both_with, arguments.both_without
    choices = (
        (arguments.rules, on, off),
        (arguments.against or arguments.rules, on + arguments.with_, off + arguments.without),
    )
    old, new = (load_rules(*choice) for choice in choices)
    for name in arguments.only:
        (old if name in old.determinations else new).determination(name)
    if not arguments.against and old.amendments_on == new.amendments_on:
        flags = [f"--without {it}" for it in arguments.with_] + [f"--with {it}" for it in arguments.without]
        other = " and ".join(flags)
        print_note(f"warning: the rules are already that way, so both sides are the same. Did you mean {other}?")
    with ProgressBar() as bar:
        facts = _read(old, new, arguments, bar, [] if destination.is_report else arguments.only)
    sides = list(zip((old, new), facts, choices, strict=True))
    destination.protect(file for program, read, _ in sides for file in input_files(arguments, program, read))
    wanted = dict.fromkeys(arguments.only or (name for side in sides for name in names_to_report(*side[:2])))
    before, after = (
        run_from(arguments, program, read, (name for name in wanted if name in program.determinations), choice)
        for program, read, choice in sides
    )
    print_remarks(*facts)
    _write(Diff(before, after, _title(arguments)), destination)
    destination.announce()
    return 0


def _read(old: Program, new: Program, arguments: Namespace, bar: ProgressBar, only: list[str]) -> tuple[Facts, Facts]:
    """One reading serves both sides, unless they would read the files differently."""
    from ..inputs import read_facts

    def read(program: Program) -> Facts:
        return read_facts(program, arguments, bar, [name for name in only if name in program.determinations])

    for fuller, lesser in ((old, new), (new, old)):
        if not only and _tables_and_mappings(old) == _tables_and_mappings(new) and _columns(fuller) >= _columns(lesser):
            facts = read(fuller)
            if all(lesser.columns(name).keys() >= {*table.columns} for name, table in facts.tables.items()):
                return facts, facts
            return (facts, read(new)) if fuller is old else (read(old), facts)
    return read(old), read(new)


def _tables_and_mappings(program: Program) -> object:
    """All that reading facts depends on, apart from the columns."""
    mappings = [file.text for file in program.files if role_of(file.name) == "mapping"]
    keys = {name: table.keys for name, table in program.tables.items()}
    return keys, program.calendar.zone, program.measures, mappings


def _columns(program: Program) -> set[object]:
    typed = ((table, *column) for table in program.tables for column in program.columns(table).items())
    return {(table, name, type, type.unit.scale) for table, name, type in typed}


def _title(arguments: Namespace) -> str:
    parts = [f"against {arguments.against}"] * bool(arguments.against)
    parts += [f"with {name}" for name in arguments.with_] + [f"without {name}" for name in arguments.without]
    title = ", ".join(parts)
    return title[0].upper() + title[1:]


def _write(diff: Diff, destination: Destination) -> None:
    with ProgressBar(wanted=not destination.streams_to_screen) as bar:
        if destination.format in ("jsonl", "csv"):
            from ...output.files.audits import write_change_csv, write_change_records

            write = write_change_records if destination.format == "jsonl" else write_change_csv
            with destination.stream() as out:
                write(diff, bar.stage, out)
            return
        diff.gather(bar.stage)
    if destination.format == "html":
        from ...output.html.audits import write_diff_page

        destination.report(partial(write_diff_page, diff))
    elif destination.format == "xlsx":
        from ...output.excel.audits import write_diff_workbook

        destination.report(partial(write_diff_workbook, diff))
    else:
        from ...output.terminal.diff import draw_diff

        destination.show(lambda screen: draw_diff(screen, diff))
