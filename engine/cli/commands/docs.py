"""tariff docs"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariff_yaml.problems import printable

from ...output.atomic import atomic_folder
from ..options import add_rule_arguments, add_sources_argument, program_from, sources_from

SUMMARY = "Write the rulebook: every provision in plain words, for reading in a browser."
EXAMPLE = """
tariff docs --out rulebook/
tariff docs --rules my-rules --out rulebook/
tariff docs --sections > sections.md
"""


def add_arguments(parser: ArgumentParser) -> None:
    wanted = parser.add_mutually_exclusive_group(required=True)
    wanted.add_argument("--out", type=Path, metavar="DIR", help="the folder to write index.html in")
    wanted.add_argument("--sections", action="store_true", help="print the table of source sections, as Markdown")
    add_sources_argument(parser)
    add_rule_arguments(parser)


def run(arguments: Namespace) -> int:
    from ...output.html.book import full_book
    from ...output.html.rulebook.examples import Examples
    from ...output.html.rulebook.page import rulebook_page
    from ...output.html.rulebook.sections import encodings, sections_markdown

    program = program_from(arguments)
    book = full_book(program)
    examples = Examples(book)
    if arguments.sections:
        print(sections_markdown(encodings(book, examples)), end="")
        return 0
    with sources_from(arguments, program) as book.library:
        page = rulebook_page(book, examples)
    with atomic_folder(arguments.out, [file.path for file in program.files]) as folder:
        (folder / "index.html").write_bytes(page)
    print(printable(f"Wrote {arguments.out / 'index.html'}."), file=sys.stderr)
    return 0
