"""A scale expands into two parameters for each tier: where it starts, and its rate."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from ..model.program import ParameterDefinition
from ..model.values import Kind
from ..problems import refusal
from ..source.documents import Fields, Scalar, stand_in
from ..source.rule_files import AlreadyReported, words

MOST_TIERS = 50


def tier_names(scale: str, number: int) -> tuple[str, str]:
    """No formula can spell them, so they clash with nothing."""
    return f"{scale} tier {number} start", f"{scale} tier {number} rate"


def expand_scale(name: Scalar, scale: Fields) -> Iterator[tuple[Scalar, dict[str, Any]]]:
    if ("rates" in scale) == ("values" in scale):
        raise refusal(f"{name} needs either `rates` or `values`", name.place, "Use `values` only where dates differ.")
    if (count := len(scale["from"])) > MOST_TIERS:
        raise refusal(f"{name} has over {MOST_TIERS} tiers", name.place, "Split it into several scales.")
    periods = scale.get("values") or [{"rates": scale["rates"]}]
    for cells in (period[field] for period in periods for field in ("rates", "tiers_from") if field in period):
        if len(cells) != count:
            hint = "Give one for each, and write numbers without commas."
            raise refusal(f"this lists {len(cells)}, but {name} has {count} tiers", cells.place, hint)
    moving = periods if any("tiers_from" in period for period in periods) else [{}]
    columns = (
        ("start", [(period, _with_units(period.get("tiers_from", scale["from"]))) for period in moving]),
        ("rate", [(period, _with_units(period["rates"])) for period in periods]),
    )
    for index in range(count):
        for title, (noun, dated) in zip(tier_names(name, index + 1), columns, strict=True):
            values = [
                {field: period[field] for field in ("from", "until", "cite") if field in period} | {"value": it[index]}
                for period, it in dated
            ]
            label = f"{noun} of tier {index + 1} of {words(scale, 'label', name.replace('_', ' '))}"
            yield (
                stand_in(title, values[0]["value"]),
                {"values": values, "label": label, "cite": scale.get("cite", "")},
            )


def tiers_of(name: str, scale: Fields, parameters: Mapping[str, ParameterDefinition]) -> list[tuple[str, str]]:
    """The names of each tier's parameters, once they are known to be numbers that make a scale."""
    tiers = [tier_names(name, index + 1) for index in range(len(scale["from"]))]
    if not all(it in parameters for tier in tiers for it in tier):
        raise AlreadyReported
    starts, rates = ([parameters[tier[side]] for tier in tiers] for side in (0, 1))
    for column in (starts, rates):
        for found in column:
            if found.type.kind is not Kind.NUMBER:
                raise refusal(f"this is {found.type}, but a scale holds numbers", found.place, "Write a number.")
            if found.type != column[0].type:
                raise refusal(
                    f"this is {found.type}, but the first is {column[0].type}", found.place, "Make them agree."
                )
    for low, high in pairwise(starts):
        for below, above in zip(low.values, high.values, strict=True):
            if above.value < below.value:  # type: ignore[operator]
                raise refusal(f"the tiers of {name} do not rise", above.place, "List them from the lowest.")
    return tiers


def _with_units(cells: list[Scalar]) -> list[Scalar]:
    """A bare 0 takes the unit of the others."""
    unit = next((it.lstrip("-0123456789. ") for it in cells if it != "0"), "")
    return [stand_in(f"0 {unit}".strip(), it) if it == "0" else it for it in cells]
