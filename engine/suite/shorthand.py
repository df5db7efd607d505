"""One written row that stands for many: keys that are lists or runs, and a value for each."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, timedelta
from itertools import product
from math import prod
from typing import Any

from tariff_yaml.model.program import TableKey
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Place, TariffError, placed, refusal
from tariff_yaml.source.documents import Fields, Items, Scalar, as_list

from ..facts.cells.values import read_key

MOST_ROWS = 50_000

_CLOCK_ALONE = re.compile(r"\d{1,2}:\d\d")


def key_values(keys: Sequence[TableKey], row: Fields, at: Mapping[str, Scalar | Items]) -> dict[str, list[Any]]:
    """The values of each key that the row or `at` names."""
    written = ((key, row.get(key.name, at.get(key.name))) for key in keys)
    values = {key.name: _values(key, it) for key, it in written if it is not None}
    if prod(map(len, values.values())) > MOST_ROWS:
        raise _too_many(row.place)
    return values


def spread(keys: Mapping[str, list[Any]], cells: Mapping[str, Any]) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    """The keys and cells of each row. A list of cells has one for each row, in the order that the keys were listed."""
    rows = list(product(*keys.values()))
    for name, cell in cells.items():
        if isinstance(cell, Items) and len(cell) != len(rows):
            message = f"{name} lists {len(cell)} values, but the keys name {len(rows)} row{'s' * (len(rows) != 1)}"
            raise refusal(
                message, cell.place, "Give one value for them all, or one for each. A run includes both ends."
            )
    for index, row in enumerate(rows):
        own = {name: cell[index] if isinstance(cell, Items) else cell for name, cell in cells.items()}
        yield dict(zip(keys, row, strict=True)), own


def single(value: Any, name: str) -> Scalar:
    if not isinstance(value, Scalar):
        raise refusal(f"{name} must be a single value here", value.place, "Check the brackets.")
    return value


def _values(key: TableKey, written: Any) -> list[Any]:
    values = [value for part in as_list(written) for value in _run(key, single(part, key.name))]
    if not values:
        raise refusal(f"the list names no {key.name}", written.place, "List at least one.")
    return values


def _run(key: TableKey, text: Scalar) -> list[Any]:
    start, dots, end = (part.strip() for part in text.partition(".."))
    steps: Mapping[Kind, Any] = {Kind.DATE: timedelta(days=1), Kind.NUMBER: 1}
    step: Any = (key.period and key.period.step) or steps.get(key.type.kind)
    with placed(text.place, key.name):
        if not dots or (step is None and not key.period):
            return [read_key(text, key)]
        first = read_key(start, key)
        same_day = isinstance(first, datetime) and _CLOCK_ALONE.match(end)
        last = read_key(f"{first.astimezone(key.type.zone).date()} {end}" if same_day else end, key)
    if last < first:
        raise refusal("this run ends before it begins", text.place, "Past midnight, write the date at both ends.")
    if key.period and step is None:
        return list(key.period.between(key.period.start(first), key.period.end(last)))
    if (count := (last - first) // step + 1) > MOST_ROWS:
        raise _too_many(text.place)
    return [first + step * index for index in range(count)]


def _too_many(place: Place) -> TariffError:
    return refusal(f"this stands for more than {MOST_ROWS:,} rows", place, "Check the dates, or split the case.")
