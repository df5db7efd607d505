"""Reading the `recipes` of a Program's rule files. docs/laws.md is their manual."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from tariff_yaml.declarations.amendments import check_declared
from tariff_yaml.declarations.constants import read_date
from tariff_yaml.formula.typing_rules import DURATION
from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.program import Program, Table
from tariff_yaml.model.units import DAYS
from tariff_yaml.model.values import INSTANT, YES_NO, Kind, Type
from tariff_yaml.problems import Place, did_you_mean, refusal
from tariff_yaml.source.documents import Scalar, as_list, stand_in
from tariff_yaml.source.folders import role_of
from tariff_yaml.source.rule_files import ParsedFile, Report, parse_file
from tariff_yaml.source.schema import validate

from .formulas import CellFormula, Compiler

SCHEMA_FILE = Path(__file__).with_name("recipes.schema.json")
FIRST_DATE, LAST_DATE = date(2024, 1, 1), date(2063, 12, 31)
_USUAL_DAYS = 200
_STEPS = {Kind.INSTANT: DURATION, Kind.DATE: Type(Kind.NUMBER, DAYS)}


class Choice(NamedTuple):
    """One of `options`; or, with a `step`, a value from the first option to the second."""

    options: tuple[Expression, ...]
    step: Expression | None = None


@dataclass(frozen=True)
class RowRecipe:
    """A row for each way of taking one value of every key and, with a `span`, for each period that begins in it."""

    table: Table
    when: Expression | None
    keys: Mapping[str, tuple[CellFormula, ...]]
    span: tuple[Expression, Expression] | None
    cells: Mapping[str, CellFormula]
    place: Place


@dataclass(frozen=True, eq=False)
class Event:
    """`replaces` stand in for the recipe's choices of the same names, so that the whole day follows them."""

    name: str
    weight: int
    when: Expression | None
    on_day: Expression | None
    excludes: frozenset[str]
    replaces: Mapping[str, Choice]
    choices: Mapping[str, Choice]
    rows: tuple[RowRecipe, ...]


@dataclass(frozen=True, eq=False)
class Recipe:
    """`layer` is the nearest layer of rules that has a part in it."""

    name: str
    days: int
    first_date: date
    last_date: date
    apart: frozenset[str]
    choices: Mapping[str, Choice]
    rows: tuple[RowRecipe, ...]
    events: tuple[Event, ...]
    layer: int
    place: Place


class _Part(NamedTuple):
    name: Scalar
    fields: Any
    parsed_file: ParsedFile


def read_recipes(program: Program) -> list[Recipe]:
    """Raises TariffError with every problem found."""
    report = Report()
    parts: dict[str, list[_Part]] = defaultdict(list)
    for file in program.files:
        has_some = role_of(file.name) == "rules" and "recipes" in file.text
        if has_some and (parsed := parse_file(file, report)) and "recipes" in parsed.fields:
            report.problems += validate(parsed.fields["recipes"], SCHEMA_FILE)
            if program.amendments_on.issuperset(as_list(parsed.fields.get("amendment"))):
                for name, fields in parsed.section("recipes"):
                    parts[str(name)].append(_Part(name, fields, parsed))
    report.raise_any()
    recipes = []
    for _, of_one in sorted(parts.items()):
        with report.carrying_on():
            recipes.append(_Reading(program, of_one, report).recipe())
    report.raise_any()
    return recipes


def _nearest(parts: list[_Part], kind: str) -> _Part:
    first, *others = sorted(parts, key=lambda part: part.parsed_file.file.layer)
    if others and others[0].parsed_file.file.layer == first.parsed_file.file.layer:
        hint = f"It is also at {first.name.place}. Rename one."
        raise refusal(f"the {kind} {first.name} is defined twice", others[0].name.place, hint)
    return first


def _count(written: Scalar | None, otherwise: int) -> int:
    if written is not None and not re.fullmatch("[1-9][0-9]{0,6}", written):
        raise refusal(f"`{written}` is not a count", written.place, "Write a whole number from 1 up.")
    return int(written or otherwise)


class _Reading:
    """One recipe. The part with `given` defines it, and any other adds events."""

    def __init__(self, program: Program, parts: list[_Part], report: Report) -> None:
        self.program, self.parts, self.report = program, parts, report
        if not (heads := [part for part in parts if "given" in part.fields]):
            hint = "Add `given`, or name the recipe that these events are for."
            raise refusal(f"the recipe {parts[0].name} gives no rows", parts[0].name.place, hint)
        self.head = _nearest(heads, "recipe")
        for part in (part for part in parts if part not in heads):
            for extra in (it for it in part.fields if it not in ("events", "says")):
                report.add(f"`{extra}` belongs with the recipe's `given`", extra.place, f"See {self.head.name.place}.")

    def recipe(self) -> Recipe:
        name, fields, _ = self.head
        keys = {key.name: key for table in self.program.tables.values() for key in table.keys}
        for key in (*fields.get("apart", ()), *fields.get("at", ())):
            if key not in keys:
                raise refusal(f"no table has a key named {key}", key.place, did_you_mean(key, keys))
            if key in fields.get("apart", ()) and (keys[key].type.kind is not Kind.TEXT or keys[key].period):
                raise refusal(f"{key} is not a text key", key.place, "Dates keep days apart without being named.")
        first, last = (
            read_date(fields[end], fields[end].place) if end in fields else usual
            for end, usual in (("from", FIRST_DATE), ("until", LAST_DATE))
        )
        if not date(1971, 1, 1) <= first <= last < date(2100, 1, 1):
            raise refusal("these dates are out of order, or not from 1971 to 2099", name.place, "Change them.")
        compiler = Compiler(self.program)
        choices = self.choices(fields.get("choose", {}), compiler)
        rows, events = tuple(self.rows(fields, compiler)), tuple(self.events(compiler.types))
        days, apart = _count(fields.get("days"), _USUAL_DAYS), frozenset(map(str, fields.get("apart", ())))
        layer = min(part.parsed_file.file.layer for part in self.parts)
        return Recipe(str(name), days, first, last, apart, choices, rows, events, layer, name.place)

    def events(self, types: Mapping[Scalar, Type]) -> Iterator[Event]:
        written: dict[str, list[_Part]] = defaultdict(list)
        for part in self.parts:
            if "given" not in part.fields or part is self.head:
                for name, fields in part.fields.get("events", {}).items():
                    written[name].append(_Part(name, fields, part.parsed_file))
        for rivals in written.values():
            name, fields, parsed_file = _nearest(rivals, "event")
            check_declared(amendments := as_list(fields.get("amendment")), self.program.amendments, self.report)
            for other in (it for it in as_list(fields.get("excludes")) if it not in written):
                self.report.add(f"there is no event named {other}", other.place, did_you_mean(other, written))
            if self.program.amendments_on.issuperset(amendments):
                # A folder may repeal what an event of the rules beneath it gives. Then that event cannot happen.
                inherited = parsed_file.file.layer > 0
                before = len(self.report.problems)
                with self.report.carrying_on():
                    event = self.event(name, fields, types)
                if len(self.report.problems) == before:
                    yield event
                elif inherited:
                    del self.report.problems[before:]

    def event(self, name: Scalar, fields: Any, types: Mapping[Scalar, Type]) -> Event:
        compiler, order, written = Compiler(self.program, types), list(types), fields.get("choose", {})
        replaces = {}
        for choice in (it for it in written if it in types):
            earlier = Compiler(self.program, {it: types[it] for it in order[: order.index(choice)]})
            replaces[str(choice)] = self.choice(written[choice], earlier, types[choice])
        when = compiler.formula(fields["when"], YES_NO) if "when" in fields else None
        on_day = Compiler(self.program).formula(fields["on_day"], YES_NO) if "on_day" in fields else None
        choices = self.choices({choice: it for choice, it in written.items() if choice not in types}, compiler)
        weight, excludes = _count(fields.get("weight"), 1), frozenset(map(str, as_list(fields.get("excludes"))))
        return Event(str(name), weight, when, on_day, excludes, replaces, choices, tuple(self.rows(fields, compiler)))

    def choices(self, written: Mapping[Any, Any], compiler: Compiler) -> dict[str, Choice]:
        choices = {}
        for name, value in written.items():
            if name in ("day", "blank"):
                raise refusal(f"`{name}` has a meaning of its own in a recipe", name.place, "Choose another name.")
            choices[str(name)] = self.choice(value, compiler)
            compiler.types[name] = choices[name].options[0].type
        return choices

    def choice(self, written: Any, compiler: Compiler, type: Type | None = None) -> Choice:
        if isinstance(written, Mapping):
            low = compiler.formula(written["from"], type)
            if low.type.kind not in (Kind.NUMBER, *_STEPS):
                raise refusal(f"{low.type} has no order", written["from"].place, "List the values to pick from.")
            step = compiler.formula(written["step"], _STEPS.get(low.type.kind, low.type))
            return Choice((low, compiler.formula(written["to"], low.type)), step)
        options = []
        for option in as_list(written):
            plain = type is None or type.kind is Kind.TEXT
            options.append(found := compiler.option(option) if plain else compiler.formula(option, type))
            if found.type != (type := type or found.type):
                raise refusal(f"this is {found.type}, but {type} is needed", option.place, "Make them agree.")
        return Choice(tuple(options))

    def rows(self, fields: Any, compiler: Compiler) -> Iterator[RowRecipe]:
        tables = {name: table for name, table in self.program.tables.items() if not table.points_of}
        for name, rows in fields.get("given", {}).items():
            if name not in tables:
                self.report.add(f"no table named {name} takes facts", name.place, did_you_mean(name, tables))
            for row in rows if name in tables else ():
                with self.report.carrying_on():
                    yield self.row(tables[name], row, compiler)

    def row(self, table: Table, row: Any, compiler: Compiler) -> RowRecipe:
        def formula(field: str, type: Type) -> Expression:
            if not isinstance(row.get(field), Scalar):
                raise refusal(f"the row needs one value for `{field}`", row.place, "Add it.")
            return compiler.formula(row[field], type)

        spans = table.period is not None and ("from" in row or "until" in row)
        span = (formula("from", INSTANT), formula("until", INSTANT)) if spans else None
        keys = {}
        for key in (key for key in table.keys if not (spans and key.period)):
            written = row.get(key.name, self.head.fields.get("at", {}).get(key.name))
            if written is None and key.name == "day":
                written = stand_in("day", self.head.name)
            if written is None:
                hint = "Add it, or `from` and `until`." if key.period else "Add it here or under `at`."
                raise refusal(f"the row has no {key.name}", row.place, hint)
            keys[key.name] = tuple(compiler.cell(value, key.type) for value in as_list(written))
        columns, cells = self.program.columns(table.name), {}
        for name in (it for it in row if it not in (*keys, "when", *("from", "until") * spans)):
            if name not in columns:
                hint = did_you_mean(name, columns, "Inside { }, put quotes around a formula that contains a comma.")
                raise refusal(f"{table.name} has no column {name}", name.place, hint)
            cells[str(name)] = compiler.cell(row[name], columns[name])
        return RowRecipe(table, formula("when", YES_NO) if "when" in row else None, keys, span, cells, row.place)
