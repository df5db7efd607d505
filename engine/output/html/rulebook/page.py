"""The rulebook: every provision in words, as one page."""

from __future__ import annotations

from collections import Counter
from functools import partial

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.variants import with_laws

from ..book import Book
from ..markup import render
from .dependencies import BOX_HEIGHT, BOX_WIDTH, picture_of
from .examples import Examples
from .sections import encodings


def rulebook_page(book: Book, examples: Examples) -> bytes:
    return render(
        "rulebook",
        "rulebook.html",
        book=book,
        examples=examples,
        texts=encodings(book, examples),
        statuses=Counter(it.status for it in book.rule_sets.values() if it.status).most_common(),
        effects={name: _effects(book, name) for name in book.program.amendments},
        invariants=_invariants(with_laws(book.program)),
        picture_of=partial(picture_of, book),
        box=(BOX_WIDTH, BOX_HEIGHT),
    )


def _invariants(program: Program) -> list[tuple[str, Determination]]:
    """The laws and then the checks in force, as written, each with the word for its kind."""
    laws = [("law", it.determination) for it in program.laws.values()]
    checks = [("warning" if it.warning else "check", it.determination) for it in program.checks.values()]
    return sorted([*laws, *checks], key=lambda it: (it[0] != "law", it[1].place.file, it[1].place.line))


def _effects(book: Book, amendment: str) -> dict[str, list[str]]:
    """The names that an amendment adds, changes and repeals."""
    effects: dict[str, list[str]] = {"Adds": [], "Changes": [], "Repeals": []}
    for name, provision in book.provisions.items():
        if amendment in book.removed_by(provision.head):
            effects["Repeals"].append(name)
        elif amendment in book.added_by(provision.head):
            effects["Adds"].append(name)
        elif any(amendment in (*book.added_by(it), *book.removed_by(it)) for it in provision.clauses):
            effects["Changes"].append(name)
    for name, versions in book.parameters.items():
        if any(amendment in book.removed_by(it) for it in versions.values()):
            effects["Changes"].append(name)
    return {verb: sorted(names) for verb, names in effects.items() if names}
