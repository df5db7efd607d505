"""tariff sources"""

from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml.problems import did_you_mean, refusal

from ...model.formatting import listed
from ...output.atomic import atomic_file
from ..destination import add_output_arguments, destination_from, print_note
from ..options import add_rule_arguments, program_from

if TYPE_CHECKING:
    from ...sources.library import Library
    from ...sources.pins import Subject

SUMMARY = "Hold the rules against your copy of the texts that they cite, or against a newer one."
EXAMPLE = """
tariff sources documents/
tariff sources documents/ --against documents-2026/
tariff sources documents/ --rules my-rules --pin late_fee --quote "a fee for each day"
"""

FORMATS = ("table", "jsonl")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("documents", type=Path, metavar="DOCUMENTS", help="a text, Word or PDF file, or a folder")
    parser.add_argument("--against", type=Path, metavar="NEWER", help="show what a newer copy changes")
    parser.add_argument("--pin", metavar="NAME", help="a citation, parameter, determination or determination.rule")
    parser.add_argument(
        "--quote", action="append", default=[], metavar="WORDS", help="a few words of its passage, or `first ... last`"
    )
    add_output_arguments(parser, FORMATS, "a file")
    add_rule_arguments(parser)


def run(arguments: Namespace) -> int:
    from ...output.html.book import full_book
    from ...output.terminal.sources import draw_review
    from ...sources.library import Library
    from ...sources.pins import subjects_of
    from ...sources.review import Review

    if bool(arguments.pin) != bool(arguments.quote) or (arguments.pin and not arguments.rules):
        raise refusal("--pin goes with --quote, and with --rules for the folder that keeps the pin")
    destination, program = destination_from(arguments, FORMATS), program_from(arguments)
    library, subjects = Library.beside(program, arguments.documents), subjects_of(full_book(program).programs)
    if arguments.pin:
        return _pin(arguments.pin, arguments.quote, subjects, library, program.folders[0])
    destination.protect(library.files)
    review = Review(subjects, library, arguments.against)
    print_note(*(f"warning: {it}" for it in review.warnings))
    if orphans := library.pins.orphans(subjects):
        print_note(f"warning: no rule has these pins: {listed(orphans, 20)}. Rename or delete them in pins.json.")
    if destination.format == "jsonl":
        with destination.stream() as out:
            for record in review.records():
                out.write(f"{json.dumps(record, ensure_ascii=False)}\n".encode(errors="backslashreplace"))
    else:
        destination.show(lambda screen: draw_review(screen, review))
    return int(any(it.needs_review for it in review.passages.values()))


def _pin(name: str, quotes: list[str], subjects: list[Subject], library: Library, folder: str) -> int:
    from ...sources.documents import redline_text
    from ...sources.pins import PINS_FILE, read_pins

    names = {it for subject in subjects for it in subject.names}
    citations = {subject.cite for subject in subjects}
    if name not in names | citations:
        raise refusal(f"no rule, parameter or citation is named {name}", hint=did_you_mean(name, names | citations))
    if not Path(folder).is_dir():
        raise refusal("pins are kept in a rules folder", hint="Name the folder, and not one file, with --rules.")
    found, own = [library.quoted(quote) for quote in quotes], read_pins([folder])
    keys = [it.key(name) for it in subjects if name in it.names]
    (own.names if keys else own.citations).update({key: [pin for pin, _ in found] for key in keys or [name]})
    with atomic_file(Path(folder, PINS_FILE)) as scratch:
        scratch.write_bytes(own.to_json().encode())
    for _, passage in found:
        print_note(f"Pinned {name} to {passage.where}: {redline_text(passage.runs)}")
    return 0
