"""Column mappings, read from YAML and checked against the Program."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from tariff_yaml.model.clock import Period
from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Kind, Type
from tariff_yaml.problems import Problem, TariffError, did_you_mean
from tariff_yaml.source.documents import Fields, Scalar, as_list, parse_document
from tariff_yaml.source.folders import role_of
from tariff_yaml.source.schema import validate

from ..cells.numbers import read_unit
from ..cells.values import read_cell
from ..cells.zones import zone_named
from .headers import types_of, wrong_unit

MAPPING_SCHEMA_FILE = Path(__file__).with_name("mapping.schema.json")

_FORMS = (
    {"from"},
    {"value"},
    {"date"},
    {"date", "from"},
    {"hour_ending"},
    {"date", "hour_ending"},
    {"mw", "price"},
    {"each_hour_ending"},
    {"each_hour_ending", "repeated_hour"},
)


@dataclass(frozen=True)
class ColumnMapping:
    """`fields` is its YAML, which has passed the schema."""

    name: Scalar
    fields: Fields

    @property
    def table(self) -> str:
        return str(self.fields["table"])

    @property
    def title(self) -> str:
        return str(self.fields.get("title", self.name))

    def listed(self, field: str) -> list[Any]:
        return as_list(self.fields.get(field, []))

    def alternatives(self) -> Iterator[tuple[Scalar, list[dict[str, Any]]]]:
        """Each of the table's columns, with the ways in which a file may have it."""
        for name, given in self.fields["columns"].items():
            yield name, [{"from": way} if isinstance(way, str) else way for way in as_list(given)]


def is_yes(way: dict[str, Any], field: str) -> bool:
    return way.get(field) in ("yes", "true")


def read_mappings(program: Program, text: str, file: str) -> list[ColumnMapping]:
    mappings = list(_parsed(text, file))
    if problems := [problem for mapping in mappings for problem in _problems(mapping, program)]:
        raise TariffError(*problems)
    return mappings


def rule_mappings(program: Program) -> list[ColumnMapping]:
    """Those that come with the rules. One in an overlay replaces the one of the same name below it."""
    by_name: dict[str, ColumnMapping] = {}
    for file in sorted(program.files, key=lambda file: -file.layer):
        if role_of(file.name) == "mapping":
            by_name |= {mapping.name: mapping for mapping in read_mappings(program, file.text, file.path)}
    return list(by_name.values())


def check_mappings(program: Program) -> list[Problem]:
    """Everything that is wrong in the mappings that come with the rules."""
    problems: list[Problem] = []
    for file in program.files:
        if role_of(file.name) == "mapping":
            try:
                read_mappings(program, file.text, file.path)
            except TariffError as error:
                problems += error.problems
    return problems


@lru_cache(maxsize=32)
def _parsed(text: str, file: str) -> tuple[ColumnMapping, ...]:
    document = parse_document(text, file)
    problems = validate(document, MAPPING_SCHEMA_FILE)
    if problems or not isinstance(document, Fields):
        raise TariffError(*problems)
    return tuple(ColumnMapping(name, fields) for name, fields in document["mappings"].items())


def _problems(mapping: ColumnMapping, program: Program) -> Iterator[Problem]:
    if mapping.table not in program.tables or program.tables[mapping.table].points_of:
        hint = did_you_mean(mapping.table, set(program.tables) - {mapping.table}, "`tariff list` shows the tables.")
        yield Problem(f"there is no table of facts named {mapping.table}", mapping.fields["table"].place, hint)
        return
    table = program.tables[mapping.table]
    types = types_of(program, table)
    ways = [(name, way) for name, alternatives in mapping.alternatives() for way in alternatives]
    wide = [name for name, way in ways if "each_hour_ending" in way]
    if wide and not any(name == "hour" and set(way) - {"zone"} == {"date"} for name, way in ways):
        hint = "The table needs the key hour, mapped as `hour: {date: COLUMN}`."
        yield Problem("a column per hour needs the date that the hours belong to", wide[0].place, hint)
    for name, way in ways:
        if name in types:
            period = table.period if str(name) == table.period else None
            for message, at, hint in _faults(name, way, types[name], period, bool(wide), program):
                yield Problem(message, way.get(at, name).place, hint)
        elif not _switched_off(name, program):
            hint = did_you_mean(name, types, "The table's name for a column comes first, then the file's.")
            yield Problem(f"{table.name} has no column {name}", name.place, hint)


def _switched_off(name: str, program: Program) -> bool:
    """Whether it is a determination under an amendment that is off. The same files must load either way."""
    if name in program.determinations:
        return False
    documents = (parse_document(file.text, file.path) for file in program.files if f"{name}:" in file.text)
    return any(isinstance(document, Fields) and name in document.get("determinations", ()) for document in documents)


def _faults(
    name: str, way: dict[str, Any], type: Type, period: Period | None, wide: bool, program: Program
) -> Iterator[tuple[str, str, str]]:
    """Each as a message, the field to point at and a hint."""
    form = set(way) & set().union(*_FORMS)
    if form not in _FORMS or (form == {"date"} and not (wide and period == "hour")):
        ways = "`from`, `value`, `date` with `from`, `hour_ending`, `mw` with `price`, or `each_hour_ending`"
        yield f"this does not say where {name} is", "", f"Give one of: {ways}."
    fits = {
        "mw": type.kind is Kind.CURVE,
        "date": type.kind is Kind.INSTANT,
        "zone": type.kind is Kind.INSTANT,
        "ending": bool(period and period.step),
        "hour_ending": period == "hour",
        "each_hour_ending": period is None,
    }
    for field in way:
        if not fits.get(field, True):
            yield f"`{field}` does not suit {name}, which is {type}", field, "Remove it."
    if "zone" in way and zone_named(way["zone"]) is None:
        hint = "Write UTC, Eastern, an offset such as -05:00, or America/Chicago."
        yield f"{way['zone']} is not a zone", "zone", hint
    if "unit" in way:
        unit = read_unit(way["unit"], program.measures)
        if unit is None:
            yield f"{way['unit']} is not a unit", "unit", "Write one such as kW, min or $/MWh."
        elif problem := wrong_unit("the column", unit, name, type):
            yield problem.message, "unit", problem.hint
    translated = [("values", text) for text in way.get("values", {}).values()]
    for field, text in [("value", way.get("value", "")), *translated]:
        try:
            read_cell(text, type, program.measures)
        except TariffError as error:
            yield error.problems[0].message, field, error.problems[0].hint
