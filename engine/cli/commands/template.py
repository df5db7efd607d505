"""tariff template"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariff_yaml.problems import Place, printable, refusal

from ..options import add_rule_arguments, program_from

SUMMARY = "Write blank tables for exactly the facts that a determination needs."
EXAMPLE = """
tariff template NAME --out facts.xlsx
tariff template NAME OTHER_NAME --out facts/
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("names", nargs="+", metavar="NAME", help="a determination; `tariff list` shows them")
    parser.add_argument(
        "--out", type=Path, required=True, metavar="PATH", help="a new .xlsx workbook, or a folder for CSV files"
    )
    add_rule_arguments(parser)


def run(arguments: Namespace) -> int:
    from ...output.atomic import atomic_file, atomic_folder
    from ...output.files.template import template_for, write_folder

    names = list(dict.fromkeys(name for given in arguments.names for name in given.split(",")))
    template = template_for(program_from(arguments), names)
    out: Path = arguments.out
    if out.suffix.lower() == ".xlsx":
        from ...output.excel.template import write_workbook

        _refuse_existing([out])
        with atomic_file(out) as scratch:
            write_workbook(template, scratch, out)
    elif out.suffix[1:].isalpha() and not out.is_dir():
        raise refusal("a template is a workbook or a folder", Place(str(out)), "Name an .xlsx file or a folder.")
    else:
        _refuse_existing([out / "README.txt", *(out / f"{table.name}.csv" for table, _ in template.tables)])
        with atomic_folder(out) as scratch:
            write_folder(template, scratch, out)
    print(printable(f"Wrote {out}, with {', '.join(table.name for table, _ in template.tables)}."))
    switches = [f" --rules {arguments.rules}"] if arguments.rules else []
    switches += [f" --with {name}" for name in arguments.with_] + [f" --without {name}" for name in arguments.without]
    print(printable(f"Fill it in, then: {template.command(out)}{''.join(switches)}"))
    return 0


def _refuse_existing(paths: list[Path]) -> None:
    for path in paths:
        if path.exists():
            raise refusal(
                "this exists, and may have been filled in", Place(str(path)), "Remove it or choose another --out."
            )
