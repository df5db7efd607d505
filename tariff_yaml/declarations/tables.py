"""Tables and their facts, gathered from every file."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

from ..model.calendar import Calendar
from ..model.program import Combination, Fact, Implied, Table, TableKey
from ..model.values import NUMBER, TEXT, Kind
from ..problems import did_you_mean, refusal
from ..source.documents import Scalar
from ..source.rule_files import ParsedFile, Report, entries_in, words
from .calendar import column_type, period_keys, read_calendar
from .constants import declared_type, read_default
from .definitions import Entry
from .row_context import RowContext

POINT = TableKey("point", NUMBER, label="the point's place on its curve")


def read_tables(parsed_files: list[ParsedFile], measures: Collection[str], report: Report) -> dict[str, Table]:
    calendar = read_calendar(parsed_files, report)
    keys = _declared_keys(parsed_files, calendar, measures, report)
    entries = entries_in(parsed_files, "tables")
    tables: dict[str, Table] = {}
    for name, fields in entries:
        if "keys" in fields:
            with report.carrying_on(name):
                own = tuple(keys.setdefault(key, TableKey(str(key), TEXT)) for key in fields["keys"])
                _add(tables, Table(str(name), own, words(fields, "label"), {}, name.place, calendar=calendar))
    facts: dict[str, Fact] = {}
    for name, fields in entries:
        if "points_of" in fields and "keys" not in fields and "facts" not in fields:
            continue
        with report.carrying_on(*fields.get("facts", ())):
            if "points_of" in fields:
                raise refusal(f"{name} is a table of points", name.place, "It takes no `keys` and no `facts`.")
            table = find_table(name, tables, report, "A new table needs `keys`.")
            for fact_name, fact_fields in fields.get("facts", {}).items():
                with report.carrying_on(fact_name):
                    fact = _fact(fact_name, fact_fields, table, keys, measures)
                    if other := table.facts.get(fact.name) or (None if fact.name in keys else facts.get(fact.name)):
                        raise refusal(f"{fact.name} is defined twice", fact.place, f"See {other.place}. Rename one.")
                    facts[fact.name] = fact
                    tables[table.name] = table = replace(table, facts={**table.facts, fact.name: fact})
    for name, fields in entries:
        if (curve := fields.get("points_of")) is not None:
            with report.carrying_on(name):
                if curve not in facts or facts[curve].type.kind is not Kind.CURVE:
                    hint = did_you_mean(curve, facts, "Name a fact of type curve.")
                    raise report.undefined(curve, f"{curve} is not a curve fact", curve.place, hint)
                own = (*tables[facts[curve].table].keys, POINT)
                points = Table(str(name), own, words(fields, "label"), {}, name.place, points_of=facts[curve])
                _add(tables, replace(points, calendar=calendar))
    return {name: replace(table, implies=_implied(table, tables)) for name, table in sorted(tables.items())}


def find_table(name: Scalar, tables: Mapping[str, Table], report: Report, otherwise: str = "") -> Table:
    if name not in tables:
        hint = did_you_mean(name, tables, otherwise or f"The tables are: {', '.join(tables)}.")
        raise report.undefined(name, f"there is no table named {name}", name.place, hint)
    return tables[name]


def read_combination(
    entry: Entry, tables: Mapping[str, Table], homes: Mapping[str, str], combined: Collection[str], report: Report
) -> Combination:
    """`homes` gives the table of each fact and determination; `combined` names the tables that have `rows`."""
    table = find_table(entry.name, tables, report)
    parts = [find_table(name, tables, report) for name in entry.fields["each"]]
    place = entry.fields["each"].place
    if sorted(key for part in parts for key in part.key_names) != sorted(table.key_names):
        hint = f"Together they must have each of these once: {', '.join(table.key_names)}."
        raise refusal(f"these tables do not make up the keys of {table.name}", place, hint)
    if table.points_of or any(part.name in combined or part.points_of for part in parts):
        raise refusal("only plain tables can be combined", place, "Leave out tables that have `rows` or `points_of`.")
    names, condition = tuple(part.name for part in parts), entry.fields.get("where")
    if condition is None:
        return Combination(names, None, None)
    if homes.get(condition) not in names:
        hint = did_you_mean(condition, [name for name, home in homes.items() if home in names], "Name one yes/no.")
        raise report.undefined(condition, f"{condition} is not a column of {' or '.join(names)}", condition.place, hint)
    return Combination(names, homes[condition], str(condition))


def _declared_keys(
    parsed_files: list[ParsedFile], calendar: Calendar, measures: Collection[str], report: Report
) -> dict[str, TableKey]:
    keys = {key.name: key for key in (*period_keys(calendar), POINT)}
    for name, fields in entries_in(parsed_files, "keys"):
        with report.carrying_on():
            type = declared_type(fields["type"], measures) if "type" in fields else TEXT
            if name in keys:
                raise refusal(f"the key {name} is already defined", name.place, "Remove this, or rename it.")
            if type.kind in (Kind.YES_NO, Kind.CURVE) or type.unit.spelling:
                raise refusal(f"a key cannot be {type}", name.place, "Use text, instant, date, number or choices.")
            keys[str(name)] = TableKey(
                str(name),
                type.in_zone(calendar.zone),
                label=words(fields, "label"),
                plain_text=fields.get("type") == "text",
            )
    return keys


def _add(tables: dict[str, Table], table: Table) -> None:
    if table.name in tables:
        hint = f"See {tables[table.name].place}. To add facts to it, leave out `keys`."
        raise refusal(f"the table {table.name} is defined twice", table.place, hint)
    if len(set(table.key_names)) < len(table.keys) or sum(key.period is not None for key in table.keys) > 1:
        *finer, last = table.calendar.periods
        hint = f"Give each key once, and at most one of {', '.join(finer)} and {last}."
        raise refusal(f"the keys of {table.name} overlap", table.place, hint)
    if twin := next((other for other in tables.values() if set(other.key_names) == set(table.key_names)), None):
        raise refusal(f"{table.name} has the same keys as {twin.name}", table.place, f"Add its facts to {twin.name}.")
    tables[table.name] = table


def _fact(
    name: Scalar, fields: Mapping[str, Scalar], table: Table, keys: Mapping[str, TableKey], measures: Collection[str]
) -> Fact:
    key = keys.get(name)
    if key and (key.period or key is POINT or name in table.key_names):
        raise refusal(f"{name} is a key, so it cannot be a fact here", name.place, "Rename the fact.")
    if "type" in fields:
        type = column_type(fields["type"], table.calendar, measures)
    elif key:
        type = key.type
    else:
        raise refusal(f"{name} has no `type`", name.place, "Give a unit such as MW, or yes/no, text, date or instant.")
    if key and type != key.type:
        raise refusal(f"{name} refers to a key that is {key.type}", name.place, "Leave out its `type`, or rename it.")
    default = read_default(fields["default"], type, measures) if "default" in fields else None
    return Fact(str(name), table.name, type.in_zone(table.calendar.zone), words(fields, "label"), default, name.place)


def _implied(table: Table, tables: Mapping[str, Table]) -> tuple[Implied, ...]:
    if table.points_of:
        return ()
    context = RowContext.of(table, tables)
    seen = (other for other in tables.values() if other is not table and context.sees(other) and not other.points_of)
    return tuple(Implied(other.name, context.keys_of(other)) for other in seen)
