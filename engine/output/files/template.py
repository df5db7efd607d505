"""Blank tables for the facts that some determinations need."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from tariff_yaml.model.clock import zone_name
from tariff_yaml.model.expressions import Aggregate
from tariff_yaml.model.program import Fact, Program, Table, TableKey
from tariff_yaml.model.units import HOURS
from tariff_yaml.model.values import Kind, Type

from ...model.formatting import show


@dataclass(frozen=True)
class Blank:
    """A column to fill in."""

    name: str
    type: Type
    label: str
    when_blank: str

    @property
    def heading(self) -> str:
        return f"{self.name} ({self.type.unit})" if str(self.type.unit) else self.name

    @property
    def choices(self) -> tuple[str, ...]:
        return ("yes", "no") if self.type.kind is Kind.YES_NO else self.type.choices

    @property
    def form(self) -> str:
        """What to type."""
        match self.type.kind:
            case _ if self.type.period and self.type.period.months:
                return (
                    "a month like 2024-01" if self.type.period.months == 1 else "the year in which it begins, like 2024"
                )
            case Kind.DATE if self.type.period:
                return "the date on which it begins, like 2024-01-31"
            case Kind.NUMBER if self.type.unit == HOURS:
                return f"a number in {self.type.unit}, or a duration like 90 min or 1:30"
            case Kind.NUMBER:
                return f"a number in {self.type.unit}" if str(self.type.unit) else "a number"
            case Kind.INSTANT:
                return "a date and time like 2024-01-31 14:00"
            case Kind.DATE:
                return "a date like 2024-01-31"
            case Kind.CURVE:
                return "MW@price points like 200@18 400@20"
            case Kind.TEXT:
                return "text"
            case _:
                return " or ".join(self.choices)


@dataclass(frozen=True)
class Template:
    names: tuple[str, ...]
    tables: tuple[tuple[Table, tuple[Blank, ...]], ...]

    @property
    def title(self) -> str:
        return f"Facts for {', '.join(self.names)}"

    @property
    def advice(self) -> tuple[str, ...]:
        zone = self.tables[0][0].calendar.zone
        times = f"Times are {zone_name(zone)}."
        winter, summer = (datetime(2024, month, 1, tzinfo=zone) for month in (1, 7))
        if winter.utcoffset() != summer.utcoffset():
            first, second = (it.isoformat()[-6:] for it in ((summer, winter) if summer.dst() else (winter, summer)))
            times += f" In the hour that repeats when the clocks go back, add the offset: {first}, then {second}."
        return (
            "Fill in a row for each thing that a table lists. Leave a table empty if there are none.",
            times,
            "Leave a cell blank if you do not know it. A blank is never read as zero.",
        )

    def command(self, path: Path) -> str:
        shown = f'"{path}"' if " " in str(path) else str(path)
        return f"tariff run {shown} --only {','.join(self.names)}"


def template_for(program: Program, names: Sequence[str]) -> Template:
    facts = program.facts_behind(names)
    listed = {fact.table for fact in facts}
    # A table with no facts to give is still needed for its rows, unless the rows of another imply them.
    bare = {program.determination(name).table for name in names} | {
        node.table
        for found in program.needed_for(names)
        for rule in found.rules
        for node in rule.nodes()
        if isinstance(node, Aggregate)
    }
    for name in sorted(bare, key=lambda name: (-len(program.tables[name].implies), name)):
        table = program.tables[name]
        generated = table.points_of or any(listed.issuperset(it.tables) for it in table.combinations)
        if not generated and not any(_implies(program.tables[other], table, facts) for other in listed):
            listed.add(name)
    return Template(
        tuple(names),
        tuple(
            (table, (*map(_key, table.keys), *(_fact(fact) for fact in facts if fact.table == table.name)))
            for table in program.tables.values()
            if table.name in listed
        ),
    )


def write_folder(template: Template, folder: Path, shown_as: Path) -> None:
    """A CSV file for each table, and a README.txt that describes the columns."""
    lines = [template.title, "", *template.advice, f"Then run: {template.command(shown_as)}"]
    for table, blanks in template.tables:
        with (folder / f"{table.name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerow(blank.heading for blank in blanks)
        lines += ["", f"{table.name}.csv" + f": {table.label}" * bool(table.label)]
        for blank in blanks:
            lines += [f"  {blank.name}" + f": {blank.label}" * bool(blank.label), f"      {guidance(blank)}"]
    (folder / "README.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")


def guidance(blank: Blank) -> str:
    return f"Write {blank.form}. If blank: {blank.when_blank}."


def _implies(table: Table, other: Table, facts: Sequence[Fact]) -> bool:
    """Whether its rows make the other's exist, with only the columns that the template has."""
    columns = {*table.key_names, *table.calendar.periods, *(fact.name for fact in facts if fact.table == table.name)}
    return any(implied.table == other.name for implied in table.implies) and columns >= set(other.key_names)


def _key(key: TableKey) -> Blank:
    return Blank(key.name, key.type, key.label, "an error")


def _fact(fact: Fact) -> Blank:
    default = "unknown" if fact.default is None else f"assumed to be {show(fact.default, fact.type)}"
    return Blank(fact.name, fact.type, fact.label, default)
