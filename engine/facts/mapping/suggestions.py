"""What to tell someone whose file was not recognised, with a column mapping to start from."""

from __future__ import annotations

import difflib
import json
import re
from collections.abc import Iterator
from pathlib import PurePath

from tariff_yaml.model.program import Table
from tariff_yaml.model.values import Period
from tariff_yaml.problems import Problem

from ..columns.layouts import Layout, unit_in
from ..formats.headings import Header, squashed, words
from ..formats.sheets import Sheet
from .headers import match_header, types_of
from .mapped_layouts import fit_mapping
from .recognition import Recogniser

_TIME_WORDS = {"date", "time", "datetime", "timestamp", "day", "hour", "he", "interval", "period"}
_HOUR_COLUMN = re.compile(r"([A-Za-z_ ]*)0?1")


def near_table(sheet: Sheet, recogniser: Recogniser) -> Table | None:
    near = difflib.get_close_matches(squashed(sheet.part or sheet.stem), recogniser.tables, 1, 0.8)
    near = near or difflib.get_close_matches(squashed(sheet.stem), recogniser.tables, 1, 0.8)
    return recogniser.tables[near[0]] if near else None


def not_recognised(sheet: Sheet, recogniser: Recogniser) -> Problem:
    named = recogniser.named(sheet.part) or recogniser.named(sheet.stem)
    if not sheet.headers:
        return Problem(
            "there is no header row here", sheet.place(), "The first row names the columns. Is the file empty?"
        )
    for mapping in recogniser.chosen:
        fits = [fit_mapping(mapping, header, recogniser.program) for header in recogniser.headers(sheet)]
        layout, lacking = min(fits, key=lambda fit: len(fit[1]))
        if lacking and len(layout.understood) > len(lacking):
            message = f"the mapping {mapping.name} does not fit: there is no column {', '.join(lacking)}"
            return Problem(message, sheet.place(layout.header.line), f"Correct it at {mapping.name.place}.")
    header = _likely_header(sheet)
    tables = [named] if named else list(recogniser.tables.values())
    program = recogniser.program
    layouts = [match_header(table, types_of(program, table), header, program.measures) for table in tables]
    layout, lines = max(
        ((layout, _guesses(layout, program.measures)) for layout in layouts), key=lambda pair: _merit(*pair)
    )
    what = "sheet" if sheet.part and sheet.part_word else "list" if sheet.part else "file"
    if named:
        best = recogniser.own_layout(sheet, named) or layout
        message = f"there is no column {' or '.join(best.missing_keys)}, which every row of {named.name} needs"
        first = "Add or rename the column, or"
    else:
        message = f"this is not a {what} of any table"
        near = near_table(sheet, recogniser)
        if near or (not layout.missing_keys and len(layout.sources) > len(layout.table.keys)):
            name = (near or layout.table).name
            return Problem(message, sheet.place(), f"Did you mean {name}? A {what} is named after its table.")
        first = f"Name the {what} after a table (`tariff list` shows them), or"
    hint = f"{first} save this as export.mapping.yaml, correct it, and add --mapping export.mapping.yaml:\n\n"
    return Problem(message, sheet.place(header.line if named else 0), hint + "\n".join(_mapping(sheet, layout, lines)))


def _likely_header(sheet: Sheet) -> Header:
    return max(sheet.headers, key=lambda header: sum(bool(re.match(r"\s*[^\W\d]", cell)) for cell in header.cells))


def _merit(layout: Layout, guesses: dict[str, str]) -> tuple[float, int]:
    """Many tables share keys, so a fact says more about the table than a key does."""
    found = {*layout.sources, *guesses}
    keys = layout.table.key_names
    facts = 2 * len(layout.sources.keys() - keys) + len(guesses.keys() - keys)
    return facts + sum(0.3 if key in found else -0.2 for key in keys), len(layout.table.facts)


def _guesses(layout: Layout, measures: frozenset[str]) -> dict[str, str]:
    """For each of the table's columns that some unrecognised heading resembles, what the mapping would say."""
    guesses: dict[str, str] = {}
    left = layout.unused[:100]
    period = layout.table.period
    timed = [heading for heading in left if _TIME_WORDS & set(words(heading)) or squashed(heading).endswith("date")]
    if period and period not in layout.sources and timed:
        left.remove(timed[0])
        wide = period is Period.HOUR and _hour_columns(layout.header)
        guesses[period.value] = f"{{date: {_yaml(timed[0])}}}" if wide else _yaml(timed[0])
        if not wide and period is not Period.DAY:
            guesses[period.value] += f"  # or {{from: {_yaml(timed[0])}, ending: yes}} if it is when the {period} ends"
    wanted = [
        name for name in (*layout.table.key_names, *layout.table.facts) if name not in {*layout.sources, *guesses}
    ]
    pairs = sorted(
        ((_likeness(name, heading, measures), name, heading) for name in wanted for heading in left), reverse=True
    )
    for likeness, name, heading in pairs:
        if likeness >= 0.65 and name not in guesses and heading in left:
            guesses[name] = _yaml(heading)
            left.remove(heading)
    return guesses


def _likeness(name: str, heading: str, measures: frozenset[str]) -> float:
    stem = squashed(unit_in(heading, measures)[0])
    contained = len(stem) > 3 and (squashed(name) in stem or stem in squashed(name))
    same_start = len(words(name)[0]) > 3 and words(name)[:1] == words(heading)[:1]
    return max(difflib.SequenceMatcher(None, squashed(name), stem).ratio(), 0.7 * contained, 0.65 * same_start)


def _hour_columns(header: Header) -> str | None:
    """A heading such as `H#`, if the header has one for every hour."""
    headings = {squashed(cell) for cell in header.cells}
    for cell in header.cells:
        if (first := _HOUR_COLUMN.fullmatch(cell.strip())) and {
            f"{squashed(first[1])}{n}" for n in (10, 24)
        } <= headings:
            return f"{first[1]}#"
    return None


def _mapping(sheet: Sheet, layout: Layout, guesses: dict[str, str]) -> Iterator[str]:
    table = layout.table
    yield from ("format: 1", "mappings:", "  export:", f"    table: {table.name}")
    yield f"    files: {_yaml(PurePath(sheet.path).name.replace('[', '?'))}"
    yield "    columns:" + (" {}" if not guesses and not layout.missing_keys else "")
    for name, guess in guesses.items():
        yield f"      {name}: {guess}"
    for name in layout.missing_keys:
        if name not in guesses:
            yield f"      {name}: COLUMN  # or {{value: TEXT}} if it is the same for every row"
    wide = _hour_columns(layout.header)
    for name in [name for name in table.facts if name not in layout.sources and name not in guesses][:12]:
        yield f"      # {name}: " + (f"{{each_hour_ending: {_yaml(wide)}}}" if wide else "COLUMN")
    headings = [" ".join(cell.split())[:40] for cell in layout.header.cells if cell.strip()]
    yield f"# The file's columns: {', '.join(headings[:40])}{', …' * (len(headings) > 40)}"


def _yaml(text: str) -> str:
    return text if re.fullmatch(r"\w[\w .()/-]*", text) else json.dumps(text, ensure_ascii=False)
