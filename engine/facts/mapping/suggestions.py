"""What to tell someone whose file was not recognised: what it resembles, what it lacks, and a mapping to start from."""

from __future__ import annotations

import difflib
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from tariff_yaml.model.program import Table
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Problem

from ..columns.layouts import Layout
from ..formats.headings import Header, squashed
from ..formats.sheets import MOST_COLUMNS, TOP_ROWS, Sheet
from .guesses import Guess, guesses_for, hour_columns
from .headers import match_header, types_of
from .mapped_layouts import fit_mapping
from .mappings import ColumnMapping
from .recognition import Recogniser

_ROWS_FOR_A_LATE_HEADER = 1000
_SAVE = "save this as export.mapping.yaml, correct it, and add --mapping export.mapping.yaml:"


@dataclass(frozen=True)
class Suggestion:
    """What can be said of a sheet that is not recognised.

    problem: all of this as a message, with its place.
    headings: the row that is most likely its header.
    table: None where no table stands out.
    resembles: the titles of the exports that the sheet is like, or the names of tables that it is a little like.
    columns: for columns of the table that are not headed with their own names, where they seem to be.
    mapping: the text of a mapping file to correct, or nothing if a mapping would not help.
    """

    problem: Problem
    headings: tuple[str, ...] = ()
    table: str | None = None
    resembles: tuple[str, ...] = ()
    columns: Mapping[str, Guess] = field(default_factory=dict)
    mapping: str = ""


def near_table(sheet: Sheet, recogniser: Recogniser) -> Table | None:
    near = difflib.get_close_matches(squashed(sheet.part or sheet.stem), recogniser.tables, 1, 0.8)
    near = near or difflib.get_close_matches(squashed(sheet.stem), recogniser.tables, 1, 0.8)
    return recogniser.tables[near[0]] if near else None


def suggest(sheet: Sheet, recogniser: Recogniser, table: Table | None = None) -> Suggestion:
    """For a sheet in which the recogniser finds no layout. With a `table`, the mapping is for that one."""
    if problem := _past_a_limit(sheet, recogniser):
        return Suggestion(problem)
    if not sheet.headers:
        hint = f"One of the first {TOP_ROWS} rows must name the columns. Is the file empty?"
        return Suggestion(Problem("there is no header row here", sheet.place(), hint))
    return (None if table else _like_an_export(sheet, recogniser)) or _like_a_table(sheet, recogniser, table)


def _past_a_limit(sheet: Sheet, recogniser: Recogniser) -> Problem | None:
    if wide := next((header for header in sheet.headers if len(header.cells) > MOST_COLUMNS), None):
        return sheet.too_wide(wide.line)
    last = max((header.line for header in sheet.headers), default=0)
    later = [it for it in sheet.headers_within(_ROWS_FOR_A_LATE_HEADER) if it.line > last and not it.stacked]
    wordiest = sorted(later, key=_headings_in, reverse=True)[:5]
    if found := wordiest and recogniser.layouts(replace(sheet, headers=wordiest)):
        message = f"the header is here, past the limit of {TOP_ROWS} rows that are searched for one"
        return Problem(message, sheet.place(found[0].header.line), "Delete the rows above it.")
    return None


def _like_an_export(sheet: Sheet, recogniser: Recogniser) -> Suggestion | None:
    """The mapping that finds most of its columns here, if it finds more than it misses."""
    near: list[tuple[tuple[int, ...], ColumnMapping, Layout, list[str]]] = []
    headers = list(recogniser.headers(sheet))
    for mapping in (*recogniser.chosen, *recogniser.shipped):
        fits = [fit_mapping(mapping, header, recogniser.program) for header in headers]
        layout, lacking = min(fits, key=lambda fit: len(fit[1]))
        own = mapping in recogniser.chosen
        found = len(layout.understood | layout.ignored)
        if lacking and found > len(lacking) + (not own):
            named = sheet.named_with(mapping.listed("name_words"))
            near.append(((own, found - len(lacking), named), mapping, layout, lacking))
    if not near:
        return None
    rank, mapping, layout, lacking = max(near, key=lambda entry: entry[0])
    titles = tuple(dict.fromkeys(it.title for merit, it, _, lacks in near if (merit, lacks) == (rank, lacking)))
    if rank[0]:
        message = f"the mapping {mapping.name} does not fit: there is no column {', '.join(lacking)}"
        hint = f"Correct it at {mapping.name.place}."
    else:
        message = f"this is like {' or '.join(titles)}, but has no column {', '.join(lacking)}"
        hint = f"Fetch it again with every column, or mend the heading. Its columns are {_listed(layout.header)}."
    table = mapping.table if len(titles) == 1 else None
    return Suggestion(Problem(message, sheet.place(layout.header.line), hint), layout.header.cells, table, titles)


def _like_a_table(sheet: Sheet, recogniser: Recogniser, chosen: Table | None) -> Suggestion:
    program, header = recogniser.program, max(sheet.headers, key=_headings_in)
    named = chosen or recogniser.named_by(sheet)
    near = named or near_table(sheet, recogniser)
    tables = [near] if near else list(recogniser.tables.values())
    layouts = [match_header(table, types_of(program, table), header, program.measures) for table in tables]
    ranked = sorted(((it, guesses_for(it, program.measures)) for it in layouts), key=_merit, reverse=True)
    layout, guesses = ranked[0]
    what = "sheet" if sheet.part and sheet.part_word else "list" if sheet.part else "file"
    message, place = f"this is not a {what} of any table", sheet.place()
    first = f"Name the {what} after a table (`tariff list` shows them), or"
    table = layout.table.name
    if named:
        lacking = (recogniser.own_layout(sheet, named) or layout).missing_keys
        message = f"there is no column {' or '.join(lacking)}, which every row of {table} needs"
        first, place = "Add or rename the column, or", sheet.place(header.line)
    elif near or (not layout.missing_keys and len(layout.sources) > len(layout.table.keys)):
        hint = f"Did you mean {table}? A {what} is named after its table."
        return Suggestion(Problem(message, place, hint), header.cells, table)
    elif _evidence(*ranked[0]) < 2 or any(_merit(other) == _merit(ranked[0]) for other in ranked[1:2]):
        likenesses, names = "", []
        for it, guessed in ranked[:3]:
            lacking = [key for key in it.missing_keys if key not in guessed]
            if _evidence(it, guessed) and len(lacking) < len(it.table.keys):
                but = f", but has no column {' or '.join(lacking)}" if lacking else ""
                likenesses += f"It is a little like {it.table.name}{but}. "
                names.append(it.table.name)
        text = _mapping(sheet, header, "TABLE", ["      NAME_IN_THE_TABLE: COLUMN"])
        problem = Problem(message, place, f"{likenesses}{first} {_SAVE}\n\n{text}")
        return Suggestion(problem, header.cells, resembles=tuple(names), mapping=text)
    text = _mapping(sheet, header, table, list(_column_lines(layout, guesses)))
    problem = Problem(message, place, f"{first} {_SAVE}\n\n{text}")
    return Suggestion(problem, header.cells, table, columns=guesses, mapping=text)


def _headings_in(header: Header) -> tuple[int, bool]:
    """A row of text under the header can have as many words, but a header has no blanks to fill from it."""
    count = sum(bool(re.match(r"\s*[^\W\d]", cell)) for cell in header.cells)
    return count - header.stacked, not header.stacked


def _evidence(layout: Layout, guesses: Mapping[str, Guess]) -> int:
    """Many tables share keys, so only facts count: two for its own name, and one for a close likeness.

    A fact of text mostly refers to another table's key.
    """
    facts = {name for name, type in layout.types.items() if type.kind is not Kind.TEXT} - {*layout.table.key_names}
    return 2 * len(facts & layout.sources.keys()) + sum(guesses[name].likely for name in facts & guesses.keys())


def _merit(entry: tuple[Layout, Mapping[str, Guess]]) -> tuple[int, int]:
    layout, guesses = entry
    found = {*layout.sources, *guesses}
    return _evidence(layout, guesses), sum(3 if key in found else -2 for key in layout.table.key_names)


def _column_lines(layout: Layout, guesses: Mapping[str, Guess]) -> Iterator[str]:
    """A key that is in doubt is left to be filled in, and a fact that is in doubt is left as a comment."""
    for name in layout.missing_keys:
        if not (guess := guesses.get(name)):
            yield f"      {name}: COLUMN  # or {{value: TEXT}} if it is the same for every row"
        elif guess.likely:
            yield f"      {name}: {_way(guess)}{'  # ' * bool(guess.remark)}{guess.remark}"
        else:
            yield f"      {name}: COLUMN  # perhaps {_way(guess)}{'; ' * bool(guess.remark)}{guess.remark}"
    for name, guess in guesses.items():
        if name not in layout.table.key_names:
            yield f"      {'# ' * (not guess.likely)}{name}: {_way(guess)}"
    wide = hour_columns(layout.header)
    for name in [name for name in layout.table.facts if name not in layout.sources and name not in guesses][:12]:
        yield f"      # {name}: " + (f"{{each_hour_ending: {_yaml(wide)}}}" if wide else "COLUMN")


def _mapping(sheet: Sheet, header: Header, table: str, columns: list[str]) -> str:
    lines = ["format: 1", "mappings:", "  export:", f"    table: {table}"]
    lines.append(f"    files: {_yaml(PurePath(sheet.path).name.replace('[', '?'))}")
    lines.append("    columns:" + " {}" * all(line.lstrip().startswith("#") for line in columns))
    return "\n".join([*lines, *columns, f"# The file's columns: {_listed(header)}"])


def _listed(header: Header) -> str:
    headings = [" ".join(cell.split())[:80] for cell in header.cells if cell.strip()]
    return ", ".join(headings[:40]) + ", …" * (len(headings) > 40)


def _way(guess: Guess) -> str:
    if list(guess.way) == ["from"] and not guess.remark:
        return _yaml(guess.way["from"])
    return "{" + ", ".join(f"{name}: {_yaml(text)}" for name, text in guess.way.items()) + "}"


def _yaml(text: str) -> str:
    return text if re.fullmatch(r"\w[\w .()/-]*", text) else json.dumps(text, ensure_ascii=False)
