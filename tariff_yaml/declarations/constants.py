"""Declared types, constants and parameters."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from datetime import date
from fractions import Fraction
from itertools import combinations
from typing import Any

from ..model.program import DatedValue, ParameterDefinition
from ..model.units import CALENDAR_UNITS, KNOWN_UNITS, PLAIN, Unit, measure_names, parse_unit
from ..model.values import DATE, TEXT, TIME_OF_DAY, YES_NO, Kind, Type, Value
from ..problems import Place, did_you_mean, refusal
from ..source import syntax
from ..source.documents import Scalar
from ..source.parser import parse
from ..source.rule_files import ParsedFile, Report, words
from .definitions import Entry

MOST_WHOLE_DIGITS = 20
MOST_PLACES = 18
TRUTHS = {"yes": True, "true": True, "no": False, "false": False}

_NAMED_TYPES = {kind.value: Type(kind) for kind in Kind if kind is not Kind.CHOICE}


def declared_measures(parsed_files: Iterable[ParsedFile], report: Report) -> frozenset[str]:
    """Every entry under `measures`: a further unit such as `kg`, or another name for one, such as `kilo = kg`."""
    entries = [entry for parsed_file in parsed_files for entry in parsed_file.fields.get("measures", ())]
    measures = frozenset(map(str, entries))
    meanings: dict[str, str] = {}
    for entry in (it for it in entries if "=" in it):
        with report.carrying_on():
            [(name, meaning)] = measure_names([entry]).items()
            if not name.isalpha() or name in KNOWN_UNITS or meanings.setdefault(name, meaning) != meaning:
                raise refusal(f"`{name}` cannot be a name for {meaning}", entry.place, "Use a new word, of letters.")
            if "=" in meaning or not (meaning in KNOWN_UNITS or meaning in measures):
                hint = "After the =, write one unit that is built in or is declared under `measures`."
                raise refusal(f"`{meaning}` is not a unit", entry.place, hint)
    return measures


def declared_type(written: Any, measures: Collection[str]) -> Type:
    if not isinstance(written, Scalar):
        if not written or len({choice.casefold() for choice in written}) < len(written):
            raise refusal(
                "the choices must be distinct, and there must be at least one", written.place, "List each once."
            )
        return Type(Kind.CHOICE, choices=tuple(map(str, written)))
    if written in _NAMED_TYPES:
        return _NAMED_TYPES[written]
    if (unit := parse_unit(written if written in CALENDAR_UNITS else written.replace(" ", ""), measures)) is not None:
        return Type(Kind.NUMBER, unit)
    otherwise = f"Write a unit such as MW, a list of choices, or one of: {', '.join(_NAMED_TYPES)}."
    hint = did_you_mean(written, [*_NAMED_TYPES, *KNOWN_UNITS, *measure_names(measures), "$/MWh"], otherwise)
    raise refusal(f"`{written}` is not a type or a unit", written.place, hint)


def read_quantity(quantity: syntax.Quantity, place: Place, measures: Collection[str]) -> tuple[Fraction, Unit]:
    whole, _, part = quantity.digits.partition(".")
    if len(whole) > MOST_WHOLE_DIGITS or len(part) > MOST_PLACES:
        hint = f"The limit is {MOST_WHOLE_DIGITS} before the point and {MOST_PLACES} after."
        raise refusal("this number has too many digits", place, hint)
    unit = parse_unit(quantity.unit, measures) if quantity.unit else PLAIN
    if unit is None:
        known = [*KNOWN_UNITS, "months", "years", "business days", *measure_names(measures)]
        otherwise = f"The units are {', '.join(known)}. Put spaces around a * or / that is not part of a unit."
        hint = (
            "Write h."
            if quantity.unit.startswith(("hour", "hr"))
            else did_you_mean(quantity.unit, [*known, "$/MWh"], otherwise)
        )
        raise refusal(f"`{quantity.unit}` is not a unit", place, hint)
    return Fraction(quantity.digits) * unit.scale, unit


def read_date(text: str, place: Place) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise refusal(f"`{text}` is not a date", place, "Write it as year-month-day, such as 2023-06-01.") from None


def read_clock(text: str, place: Place) -> Fraction:
    hours, minutes = map(int, text.split(":"))
    if minutes > 59 or hours * 60 + minutes > 24 * 60:
        raise refusal(f"{text} is not a time of day", place, "Write 00:00 to 24:00.")
    return hours + Fraction(minutes, 60)


def read_constant(written: Scalar, measures: Collection[str]) -> tuple[Value, Type]:
    node, sign = parse(written, measures), 1
    if isinstance(node, syntax.Minus) and isinstance(node.operand, syntax.Quantity):
        node, sign = node.operand, -1
    match node:
        case syntax.Quantity():
            number, unit = read_quantity(node, written.place, measures)
            return sign * number, Type(Kind.NUMBER, unit)
        case syntax.Date(text=text):
            return read_date(text, written.place), DATE
        case syntax.Clock(text=text):
            return read_clock(text, written.place), TIME_OF_DAY
        case syntax.Text(text=text):
            return text, TEXT
        case syntax.Name(name=name) if name in TRUTHS:
            return TRUTHS[name], YES_NO
    hint = "Write a number with its unit, a date, yes or no. A calculation belongs in a determination."
    raise refusal(f"`{written}` is not a constant", written.place, hint)


def read_default(written: Scalar, type: Type, measures: Collection[str]) -> Value:
    if type.kind is Kind.TEXT or written in type.choices:
        return str(written)
    if type.kind is Kind.CHOICE:
        raise refusal(f"the default is not {type}", written.place, did_you_mean(written, type.choices, "Pick one."))
    value, found = read_constant(written, measures)
    if isinstance(value, Fraction) and type.kind is Kind.NUMBER and not found.unit.spelling:
        return value * type.unit.scale
    if found != type:
        raise refusal(f"the default is {found}, but the fact is {type}", written.place, "Make them agree.")
    return value


def read_parameter(entry: Entry, measures: Collection[str]) -> ParameterDefinition:
    name, fields = entry.name, entry.fields
    if ("value" in fields) == ("values" in fields):
        raise refusal(f"{name} needs either `value` or `values`", name.place, "Use `values` only where dates differ.")
    values, types = [], []
    for dated in fields.get("values", [fields]):
        value, type = read_constant(dated["value"], measures)
        first, last = (read_date(dated[end], dated[end].place) if end in dated else None for end in ("from", "until"))
        if first and last and last < first:
            raise refusal("this ends before it starts", dated["until"].place, "Swap `from` and `until`.")
        types.append(type)
        if type != types[0]:
            raise refusal(
                f"this value is {type}, but the first is {types[0]}", dated["value"].place, "Make them agree."
            )
        values.append(DatedValue(value, words(dated, "cite", words(fields, "cite")), dated["value"].place, first, last))
    values.sort(key=lambda dated: dated.first_day or date.min)
    for previous, later in combinations(values, 2):
        if (later.first_day or date.min) <= (previous.last_day or date.max):
            hint = f"The other is on line {previous.place.line}. Both `from` and `until` are included."
            raise refusal(f"{name} has two values on some days", later.place, hint)
    rule_set = words(entry.parsed_file.fields, "rule_set")
    return ParameterDefinition(str(name), types[0], words(fields, "label"), tuple(values), rule_set, name.place)
