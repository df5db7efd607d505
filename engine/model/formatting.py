"""Values as text: the exact form that records use, and the form that people read."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date, datetime, tzinfo
from fractions import Fraction
from typing import Any

from tariff_yaml.model.program import Determination, Program, Table
from tariff_yaml.model.values import YES_NO, Curve, Type, Value

from .cells import CONFLICT_JOINER, Cell, Row, Status

RECORD_PLACES = 9


def decimal_text(number: Fraction, places: int = RECORD_PLACES) -> str:
    """To `places`, half away from zero, without trailing zeros."""
    scaled = (abs(number.numerator) * 10**places * 2 + number.denominator) // (2 * number.denominator)
    whole, part = divmod(scaled, 10**places)
    digits = f"{whole}.{part:0{places}}".rstrip("0").rstrip(".")
    return f"-{digits}" if number < 0 and scaled else digits


def curve_text(curve: Curve) -> str:
    return " ".join(f"{decimal_text(point.mw, 18)}@{decimal_text(point.price, 18)}" for point in curve)


def record_value(value: Value | int | None, type: Type) -> str | bool | None:
    """The value as an output record holds it."""
    match value:
        case None | bool() | str():
            return value
        case datetime():
            return value.astimezone(type.zone).isoformat()
        case date():
            return value.isoformat()
        case tuple():
            return curve_text(value)
        case _:
            return decimal_text(value / type.unit.scale)


def record_keys(table: Table, row: Row) -> dict[str, str]:
    return {key.name: str(record_value(value, key.type)) for key, value in zip(table.keys, row, strict=True)}


def cite_of(determination: Determination, rule: str | None) -> str | None:
    """The deciding rule's citation, or those of the rules in conflict."""
    rules = (determination.rule(name) for name in (rule or "").split(CONFLICT_JOINER))
    return "; ".join(dict.fromkeys(found.cite for found in rules if found and found.cite)) or None


def record(program: Program, name: str, row: Row, cell: Cell) -> dict[str, Any]:
    """One result as `--format jsonl` prints it."""
    found = program.determinations[name]
    return {
        "name": name,
        "keys": record_keys(program.tables[found.table], row),
        "value": record_value(cell.value, found.type),
        "unit": str(found.type.unit) or None,
        "status": cell.status.value,
        "rule": cell.rule,
        "cite": cite_of(found, cell.rule),
    } | ({"missing": sorted(cell.missing)} if cell.status is Status.UNKNOWN else {})


def show(value: Value | int, type: Type) -> str:
    """The value as people read it: `$1,350.50/MWh`, `yes`, `2022-12-24 05:00 EST`."""
    match value:
        case bool():
            return "yes" if value else "no"
        case datetime():
            local = value.astimezone(type.zone)
            return f"{local.date()} {local:%H:%M:%S %Z}" if local.second else f"{local.date()} {local:%H:%M %Z}"
        case Fraction() if type.clock and 0 <= value <= 24 and (seconds := value * 3600).denominator == 1:
            return f"{seconds // 3600:02}:{seconds // 60 % 60:02}" + f":{int(seconds) % 60:02}" * bool(seconds % 60)
        case Fraction() | int() if not type.period:
            return _quantity(value / type.unit.scale, str(type.unit))
        case _:
            return str(record_value(value, type))


def typed_instant(instant: datetime, zone: tzinfo, separator: str = " ") -> str:
    """As someone would type it: with its offset only where the clocks show it twice."""
    local = instant.astimezone(zone)
    shown_twice = local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
    precision = "auto" if local.second or local.microsecond else "minutes"
    return (local if shown_twice else local.replace(tzinfo=None)).isoformat(separator, precision)


def show_cell(cell: Cell, type: Type) -> str:
    if cell.value is not None:
        return show(cell.value, type)
    words = {Status.NOT_APPLICABLE: "not applicable", Status.CONFLICT: "in conflict", Status.ERROR: "an error"}
    return words.get(cell.status, "unknown")


def show_answer(determination: Determination, value: bool) -> str:
    """A yes/no in the determination's own words, or else after its label."""
    return determination.answers[value] if determination.answers else f"{determination.label}: {show(value, YES_NO)}"


def show_row(table: Table, row: Row) -> str:
    return " · ".join(show(value, key.type) for key, value in zip(table.keys, row, strict=True))


def _quantity(number: Fraction, unit: str) -> str:
    # A number that ends is shown whole, so that a near miss never looks like a tie.
    ends = 10**18 % number.denominator == 0
    whole, _, part = decimal_text(abs(number), 18 if ends else RECORD_PLACES).partition(".")
    money = unit.startswith("$")
    digits = f"{int(whole):,}" + (f".{part:0<{2 if money else 1}}" if part else "") + ("" if ends else "…")
    sign = "-" if number < 0 else ""
    if money:
        return f"{sign}${digits}{unit[1:]}"
    return f"{sign}{digits}{'' if unit in ('', '%') else ' '}{unit}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def listed(words: Iterable[str], most: int | None = 8, last: str = "and") -> str:
    """`a, b and c`, or `a, b and 7 more`."""
    words = list(words)
    if most is not None and len(words) > most + 1:
        words = [*words[:most], f"{len(words) - most:,} more"]
    return f" {last} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
