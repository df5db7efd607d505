"""Checking the arguments that the page sends, and the parts of answers that several calls share."""

from __future__ import annotations

import json
from collections.abc import Callable
from types import UnionType
from typing import Any, Literal, get_args, get_origin, get_type_hints

from tariff_yaml.model.program import Determination
from tariff_yaml.problems import Problem, TariffError, refusal

from ...explain.builder import answer
from ...facts.formats.sheets import SheetPlace
from ...model.cells import Cell

Data = dict[str, Any]


class Objection(TariffError):
    """A refusal that the page can tell from others by its `kind`."""

    def __init__(self, kind: str, problem: Problem) -> None:
        super().__init__(problem)
        self.kind = kind


def checked(call: Callable[..., Any], body: bytes) -> Data:
    """The arguments, if they are those that the function's annotations name."""
    wanted = {name: it for name, it in get_type_hints(call).items() if name not in ("desk", "job", "return")}
    try:
        details = json.loads(body)
    except (ValueError, RecursionError):
        details = None
    if not isinstance(details, dict) or details.keys() != wanted.keys():
        raise refusal(f"{call.__name__} takes a JSON object with: {', '.join(wanted) or 'nothing'}")
    if wrong := next((name for name in wanted if not _fits(details[name], wanted[name])), None):
        raise refusal(f"{call.__name__}: {wrong} must be {wanted[wrong]}")
    return details


def _fits(value: Any, kind: Any) -> bool:
    origin, parts = get_origin(kind), get_args(kind)
    if origin is Literal:
        return value in parts
    if origin is UnionType:
        return any(_fits(value, part) for part in parts)
    if origin in (list, dict):
        items = value.values() if isinstance(value, dict) else value
        return type(value) is origin and all(_fits(item, parts[-1]) for item in items)
    return type(value) is kind and (kind is not int or 0 <= value < 2**31)


def problem_data(problem: Problem) -> Data:
    # A hint that goes on to a mapping to copy is meant for the terminal.
    hint = "Choose Map columns beside it." if ".mapping.yaml:\n" in problem.hint else problem.hint
    data: Data = {"message": problem.message, "hint": hint}
    if place := problem.place:
        data |= {"place": str(place), "line": place.line, "column": place.column, "width": place.width}
    if isinstance(place, SheetPlace) and place.row:
        data["cell"] = {"path": place.path, "part": place.part, "row": place.row, "headings": place.headings}
    return data


def finding_title(found: Determination) -> str:
    return answer(found, Cell(bool(found.finding)))
