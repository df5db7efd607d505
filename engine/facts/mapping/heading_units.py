"""Headings that end in the wrong unit with no brackets around it, such as `weight_lb` where `weight` is in kg."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace

from tariff_yaml.model.units import measure_names
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Problem

from ..cells.numbers import quoted
from ..columns.layouts import Layout
from ..formats.headings import squashed


def with_unit_problems(layout: Layout, measures: Collection[str]) -> Layout:
    """Passing over such a column would leave its fact unknown, or at its default.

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
