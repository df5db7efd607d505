"""Slips that are not errors, but that a default would hide."""

from __future__ import annotations

import difflib
from collections.abc import Iterator, Mapping

from tariff_yaml.model.program import Program

from ..columns.layouts import Layout, unit_in
from ..formats.headings import squashed
from ..formats.sheets import Sheet
from .heading_zones import zones_in_titles

_MOST_LISTED = 30
_MOST_LOOK_ALIKES = 5


def remark_on_columns(sheet: Sheet, layout: Layout, program: Program) -> None:
    """A warning for each unread column that resembles a fact, and one note for the rest."""
    sheet.notes.extend(f"{sheet.title}: {note.rstrip('.')}." for note in layout.notes)
    warnings = (*layout.warnings, *zones_in_titles(layout, sheet.headers))
    sheet.warnings.extend(f"{sheet.title}: {warning}." for warning in warnings)
    if not layout.unused:
        return
    absent = {squashed(name): name for name in layout.types if name not in layout.sources}
    homes = {squashed(name): table for table in program.tables for name in program.columns(table)}
    others = []
    for heading in dict.fromkeys(layout.unused):
        short = squashed(unit_in(heading, program.measures)[0])
        near = difflib.get_close_matches(short, absent, 1, 0.75)
        near = near or [name for name in absent if len(name) > 4 and name in short]
        unread = f"{sheet.title}: column {heading[:60]} was not read."
        if short.endswith("rule") and short.removesuffix("rule") in homes:
            continue  # Results written as CSV name the rule beside each value.
        if home := homes.get(short) or homes.get(squashed(heading)):
            sheet.warnings.append(f"{unread} It belongs in the table {home}.")
        elif near and not layout.known_export:
            sheet.warnings.append(f"{unread} Did you mean {absent[near[0]]}?")
        else:
            others.append(heading[:60])
    if others:
        more = f" and {len(others) - _MOST_LISTED} more" if len(others) > _MOST_LISTED else ""
        listed = ", ".join(others[:_MOST_LISTED]) + more
        cause = f"the mapping {layout.mapping} does not read" if layout.mapping else "no rule uses"
        sheet.notes.append(f"{sheet.title}: {cause} the column{'s' * (len(others) > 1)} {listed}.")


def look_alike_keys(values: Mapping[str, set[str]]) -> Iterator[str]:
    """Such as CT1 and ct1, or 007 and the 7 that a spreadsheet made of it."""
    for key in sorted(values):
        alike: dict[str, list[str]] = {}
        for value in sorted(values[key]):
            alike.setdefault("".join(value.casefold().split()).lstrip("0"), []).append(value)
        for names in [names for names in alike.values() if len(names) > 1][:_MOST_LOOK_ALIKES]:
            yield f"The {key} {names[0][:60]} and the {key} {names[1][:60]} count as two. If not, spell them alike."
