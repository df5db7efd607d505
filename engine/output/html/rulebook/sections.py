"""The table of source sections: what encodes each one, or why nothing does."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tariff_yaml.model.program import Rule, Section
from tariff_yaml.problems import printable

from ....model.formatting import counted
from ..book import Book
from .citations import falls_in
from .examples import Example, Examples

_INTRODUCTION = """\
# Source sections

Each section of the source texts, with the rules that encode it or the reason that none does. A rule or a parameter
encodes a section when its citation falls in that section, under any choice of amendments. The cases are those that
expect a result of the rule's determination, or for a working step, of the nearest determinations that use it.

This page is generated from the rules: `tariff docs --sections > docs/sections.md`.
"""
_TABLE_HEAD = "| Section | Topic | Standing | Rules | Readings | Cases |\n|---|---|---|---|---|---|"


@dataclass(frozen=True)
class Encoding:
    """What encodes one section. `rules` are by the name of their determination."""

    section: Section
    rules: dict[str, list[Rule]]
    parameters: list[str]
    readings: list[str]
    examples: list[Example]

    @property
    def state(self) -> str:
        if self.rules or self.parameters:
            return "encoded in part" if self.section.not_encoded else "encoded"
        return "not encoded" if self.section.not_encoded else "unaccounted for"


def encodings(book: Book, examples: Examples) -> dict[str, list[Encoding]]:
    """The sections of each source text."""
    texts: dict[str, list[Encoding]] = {}
    clauses = [(name, it.written) for name in sorted(book.provisions) for it in book.provisions[name].clauses]
    versions = (version.written for own in book.parameters.values() for version in own.values())
    cited = [(parameter.name, dated.cite) for parameter in versions for dated in parameter.values]
    for section in book.program.sections:
        rules: dict[str, list[Rule]] = {}
        readings: list[str] = []
        for name, rule in clauses:
            if falls_in(rule.cite, section.cite):
                rules.setdefault(name, []).append(rule)
                readings += filter(None, (book.provisions[name].determination.reading, rule.reading))
        parameters = sorted({name for name, cite in cited if falls_in(cite, section.cite)})
        checking = {it.number: it for name in rules for it in examples.checking(name)}
        cases = [checking[number] for number in sorted(checking)]
        encoding = Encoding(section, rules, parameters, list(dict.fromkeys(readings)), cases)
        texts.setdefault(section.text, []).append(encoding)
    return texts


def sections_markdown(texts: dict[str, list[Encoding]]) -> str:
    lines = [_INTRODUCTION]
    for text, rows in texts.items():
        lines += [f"## {_plain(text)}", "", _TABLE_HEAD]
        lines += [*("| " + " | ".join(_cells(row)) + " |" for row in rows), ""]
    return "\n".join(lines)


def _cells(row: Encoding) -> Iterator[str]:
    yield from (_plain(row.section.cite), _plain(row.section.topic))
    yield row.state.capitalize() + (f": {_plain(row.section.not_encoded)}" if row.section.not_encoded else "")
    rules = [
        f"`{name}`" + (f" ({_code(it.name for it in rules)})" if [it.name for it in rules] != [name] else "")
        for name, rules in row.rules.items()
    ]
    yield "<br>".join(rules + [f"Parameters: {_code(row.parameters)}"] * bool(row.parameters))
    yield "<br>".join(map(_plain, row.readings))
    files = [example.file for example in row.examples]
    yield "<br>".join(f"{counted(files.count(file), 'case')} in {_plain(file)}" for file in dict.fromkeys(files))


def _code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" if re.fullmatch(r"[\w-]+", name) else _plain(name) for name in dict.fromkeys(names))


def _plain(text: str) -> str:
    """Text that Markdown will not read as markup, HTML or mathematics."""
    escaped = re.sub(r"[\\`*\[\]|$~]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(printable(text).split()))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
