"""Slips in headings and keys that a default or an unknown result would hide."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from tariff_yaml.model.program import Program
from tariff_yaml.model.units import measure_names
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Problem

from ..cells.numbers import quoted
from ..columns.layouts import Layout, unit_in
from ..formats.headings import squashed
from ..formats.sheets import Sheet
from .heading_zones import zones_in_titles

_MOST_LISTED = 30
_MOST_LOOK_ALIKES = 5


def with_unit_problems(layout: Layout, measures: Collection[str]) -> Layout:
    """With a problem for each unread heading that ends in the wrong unit, such as `weight_lb` where `weight` is in kg.

    Passing over such a column would leave its fact unknown, or at its default.
    Only the units that the rules declare count, since a built-in one such as `min` or `day` is an ordinary word too.
    Nor is it a problem if the fact has another column: an export may give both a volume and its heat content.
    """
    units = {squashed(name): meaning for name, meaning in measure_names(measures).items()}
    absent = {
        name: type for name, type in layout.types.items() if type.kind is Kind.NUMBER and name not in layout.sources
    }
    problems = []
    for heading in layout.unused:
        for name, type in absent.items():
            found = re.fullmatch(f"{re.escape(squashed(name))}(?:in|per)?(.+)", squashed(heading))
            if found and (unit := units.get(found[1])) and unit not in re.split(r"[*/]", str(type.unit)):
                message = f"column {quoted(heading)} is in {unit}, but {name} is {type}"
                problems.append(Problem(message, None, f"Head it {name} and give it as {type}."))
    return replace(layout, problems=(*layout.problems, *problems)) if problems else layout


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
