"""The Program: all that the engine sees of the YAML. Nothing changes it once it is compiled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from ..problems import Place, Problem, did_you_mean, refusal
from .calendar import DEFAULT_CALENDAR, Calendar
from .clock import Period
from .expressions import Aggregate, Column, Expression, Lookup, walk
from .values import Type, Value


@dataclass(frozen=True)
class TableKey:
    """A key whose type is a number holds whole numbers. `plain_text` is set if its `type` says text."""

    name: str
    type: Type
    period: Period | None = None
    label: str = ""
    plain_text: bool = False


@dataclass(frozen=True)
class Fact:
    """A fact's name is unique in the Program, unless it is a reference: a fact named after a key, such as `node`."""

    name: str
    table: str
    type: Type
    label: str
    default: Value | None
    place: Place


@dataclass(frozen=True)
class Implied:
    """Each listed row makes a row of `table` exist, where its `keys` are known. They read keys and references only."""

    table: str
    keys: tuple[Expression, ...]


@dataclass(frozen=True)
class Combination:
    """Further rows: one for each way of taking a row from each of `tables`, which share no key.

    `condition` is a yes/no column of `condition_table`, one of the tables; only its rows that say yes take part.
    """

    tables: tuple[str, ...]
    condition_table: str | None
    condition: str | None


@dataclass(frozen=True)
class Table:
    """Its rows are those listed in the facts, those that listed rows of other tables imply, and its combinations.

    With `points_of`, its rows are instead the points of that curve fact: the keys of the curve's table and then the
    point's number, from 1. A row whose curve is unknown has point 1 alone. Such a table takes no facts.
    """

    name: str
    keys: tuple[TableKey, ...]
    label: str
    facts: Mapping[str, Fact]
    place: Place
    implies: tuple[Implied, ...] = ()
    combinations: tuple[Combination, ...] = ()
    points_of: Fact | None = None
    calendar: Calendar = DEFAULT_CALENDAR

    @cached_property
    def key_names(self) -> tuple[str, ...]:
        return tuple(key.name for key in self.keys)

    @cached_property
    def period(self) -> Period | None:
        """Its time key, if it has one. The key's name is the period's."""
        return next((key.period for key in self.keys if key.period), None)


@dataclass(frozen=True)
class NamedFormula:
    """It is spelt out in each rule that calls it, so this only describes it."""

    name: str
    takes: tuple[str, ...]
    text: str
    cite: str
    says: str
    reading: str
    place: Place


@dataclass(frozen=True)
class Rule:
    """`overrides` holds every rule that yields to this one, directly or through another."""

    name: str
    conditions: tuple[Expression, ...]
    then: Expression
    overrides: frozenset[str]
    cite: str
    says: str
    reading: str
    rule_set: str
    amendments: tuple[str, ...]
    place: Place

    def nodes(self) -> Iterator[Expression]:
        return (node for formula in (*self.conditions, self.then) for node in walk(formula))


@dataclass(frozen=True)
class Determination:
    """
    rules: in order of name.
    finding: the answer of a yes/no that a summary leads with.
    finding_only: a yes/no that is meant to govern no amount.
    answers: the words for no and for yes.
    amounts: numbers of the same row, which are added up over each episode of a finding.
    total: summaries add it up, and `diff` counts its dollars.
    charge: the total is paid by its party, and not to it.
    working: a step on the way, reported only when asked for by name.
    needs: unless one table or column of each group is among the facts, it is reported only when asked for by name.
    gap: why it is intended that sometimes no rule applies.
    lookup: the lookup table that it is a column of, if it is one.
    reads: (table, name) of the facts and determinations that its rules name.
    uses: the determinations that must be worked out first, those that decide which rows exist included.
    """

    name: str
    table: str
    type: Type
    label: str
    rules: tuple[Rule, ...]
    rule_set: str
    place: Place
    reading: str = ""
    finding: bool | None = None
    answers: tuple[str, str] | None = None
    total: bool = False
    charge: bool = False
    working: bool = False
    needs: tuple[tuple[str, ...], ...] = ()
    gap: str = ""
    lookup: str = ""
    amounts: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()
    reads: frozenset[tuple[str, str]] = frozenset()
    uses: frozenset[str] = frozenset()
    finding_only: bool = False

    def rule(self, name: str | None) -> Rule | None:
        return next((rule for rule in self.rules if rule.name == name), None)


def columns_read(nodes: Sequence[Expression], table: str, tables: Mapping[str, Table]) -> frozenset[tuple[str, str]]:
    """The tables and columns that formulas on `table` read, with those that decide which rows there are."""
    reads = {(node.table, node.name) for node in nodes if isinstance(node, Column | Lookup)}
    touched = {table, *(node.table for node in nodes if isinstance(node, Lookup | Aggregate))}
    for other in list(touched):
        if curve := tables[other].points_of:
            reads.add((curve.table, curve.name))
            touched.add(curve.table)
    for combination in (it for other in touched for it in tables[other].combinations):
        if combination.condition_table and combination.condition:
            reads.add((combination.condition_table, combination.condition))
    return frozenset(reads)


@dataclass(frozen=True)
class Invariant:
    """A law, which must hold for any facts, or a check, which a user's facts must keep.

    determination: not applicable where `when` does not hold, and otherwise the answer to `always`.
    derived: a copy of each determination that it names in `derived(…)`.
    warning: breaking this check is only a warning.
    """

    determination: Determination
    derived: tuple[Determination, ...] = ()
    warning: bool = False


@dataclass(frozen=True)
class DatedValue:
    """Both dates are included."""

    value: Value
    cite: str
    place: Place
    first_day: date | None = None
    last_day: date | None = None


@dataclass(frozen=True)
class ParameterDefinition:
    name: str
    type: Type
    label: str
    values: tuple[DatedValue, ...]
    rule_set: str
    place: Place


@dataclass(frozen=True)
class RuleSet:
    """The heading of a rule file."""

    name: str
    title: str
    source: str
    status: str
    file: str
    amendments: tuple[str, ...]
    in_force_from: date | None = None


@dataclass(frozen=True)
class Amendment:
    name: str
    title: str
    on_by_default: bool
    requires: tuple[str, ...]
    excludes: tuple[str, ...]
    place: Place
    source: str = ""
    status: str = ""


@dataclass(frozen=True)
class Section:
    """A section of a source text. A rule encodes it when the rule's citation contains `cite`."""

    text: str
    cite: str
    topic: str
    not_encoded: str
    place: Place


@dataclass(frozen=True)
class Chart:
    """`lines` over time; or, with `curve`, an offer curve with `lines` as levels across it."""

    name: str
    title: str
    table: str
    lines: tuple[Expression, ...]
    curve: Expression | None = None
    sloped: Expression | None = None
    when: Expression | None = None


@dataclass(frozen=True)
class RuleFile:
    """`layer` is 0 for the folder named, 1 for the one it extends, and so on. `name` is the path within that folder."""

    layer: int
    name: str
    path: str
    text: str


@dataclass(frozen=True, repr=False)
class Program:
    """
    determinations: each after all that it uses.
    files: the rule files and column mappings, enough to compile it again.
    folders: the folder of each layer.
    withdrawn: the facts and tables whose defaults were taken away. `is known` does not answer for what waits for them.
    laws, checks: apart from the determinations, until `including` adds them. Only `with_laws` compiles the laws.
    """

    tables: Mapping[str, Table]
    determinations: Mapping[str, Determination]
    parameters: Mapping[str, ParameterDefinition]
    rule_sets: Mapping[str, RuleSet]
    amendments: Mapping[str, Amendment]
    amendments_on: frozenset[str]
    measures: frozenset[str]
    sections: tuple[Section, ...]
    charts: tuple[Chart, ...]
    files: tuple[RuleFile, ...]
    folders: tuple[str, ...]
    warnings: tuple[Problem, ...]
    law_names: frozenset[str] = frozenset()
    laws: Mapping[str, Invariant] = field(default_factory=dict)
    checks: Mapping[str, Invariant] = field(default_factory=dict)
    withdrawn: frozenset[str] = frozenset()
    formulas: Mapping[str, NamedFormula] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Program of {len(self.determinations)} determinations on {len(self.tables)} tables>"

    @cached_property
    def calendar(self) -> Calendar:
        return next((table.calendar for table in self.tables.values()), DEFAULT_CALENDAR)

    @cached_property
    def key_names(self) -> frozenset[str]:
        """The keys of every table."""
        return frozenset(name for table in self.tables.values() for name in table.key_names)

    def references(self, table: str) -> frozenset[str]:
        """The facts of a table that hold a key, and so name a row of another table."""
        return self.key_names.intersection(self.tables[table].facts)

    def determination(self, name: str) -> Determination:
        if name not in self.determinations:
            hint = did_you_mean(name, self.determinations, "`tariff list` shows them all.")
            raise refusal(f"there is no determination named {name}", hint=hint)
        return self.determinations[name]

    def including(self, names: Iterable[str]) -> Program:
        """A copy with the laws and checks among these names as further determinations."""
        chosen = (found for name in names if (found := self.laws.get(name) or self.checks.get(name)))
        added = {it.name: it for found in chosen for it in (*found.derived, found.determination)}
        # A file that holds only laws or checks need not name a rule set.
        rule_sets = {"": RuleSet("", "Laws and checks", "", "", "", ()), **self.rule_sets}
        return replace(self, determinations={**self.determinations, **added}, rule_sets=rule_sets) if added else self

    def columns(self, table: str) -> dict[str, Type]:
        """What a file may give for a table besides its keys: its facts, then its determinations."""
        facts = {name: fact.type for name, fact in self.tables[table].facts.items()}
        return facts | {name: found.type for name, found in self.determinations.items() if found.table == table}

    def needed_for(self, names: Iterable[str]) -> list[Determination]:
        """The named determinations and all that they use, each after what it uses."""
        needed = {self.determination(name).name for name in names}
        for found in reversed(list(self.determinations.values())):
            if found.name in needed:
                needed |= found.uses
        return [found for name, found in self.determinations.items() if name in needed]

    def facts_behind(self, names: Iterable[str]) -> list[Fact]:
        """Every fact that the named determinations can read, in the order declared."""
        read = {column for found in self.needed_for(names) for column in found.reads}
        facts = (fact for table in self.tables.values() for fact in table.facts.values())
        return [fact for fact in facts if (fact.table, fact.name) in read]
