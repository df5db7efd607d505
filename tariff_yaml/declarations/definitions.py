"""The definitions in force: every file's entries, after amendments and overlays have replaced and repealed."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from ..model.clock import BUILT_IN_PERIODS
from ..problems import did_you_mean
from ..source.documents import Scalar, as_list, stand_in
from ..source.rule_files import ParsedFile, Report, entries_in
from .amendments import check_declared
from .lookups import expand_lookup
from .scales import expand_scale

# A cell that is a formula, a test such as `known`, or a wildcard such as `ANY` or `*`, and so is never taken as text.
_NOT_PLAIN = re.compile(r"""^'|"|\(|^(not|this)\b|\s(or|and|otherwise)\s|^(known|applicable|(?i:any|all)|[*-]?)$""")
_RULE_FIELDS = {"is", "rules", "cite", "says", "reading", "amendment"}


@dataclass(frozen=True, eq=False)
class Entry:
    """One named definition. A rule's `parent` is the determination entry that it was written under."""

    name: Scalar
    fields: Any
    parsed_file: ParsedFile
    amendments: frozenset[str]
    parent: Entry | None = None

    def replaces(self, other: Entry) -> bool:
        layer, other_layer = self.parsed_file.file.layer, other.parsed_file.file.layer
        return layer < other_layer or (layer == other_layer and self.amendments > other.amendments)


@dataclass
class Definitions:
    """
    every_rule: by determination, in force or not, so that `overrides` can pass through a rule that is switched off.
    absent: why a defined name is not in force.
    """

    parameters: dict[str, Entry] = field(default_factory=dict)
    spans: dict[str, Entry] = field(default_factory=dict)
    scales: dict[str, Entry] = field(default_factory=dict)
    formulas: dict[str, Entry] = field(default_factory=dict)
    charts: dict[str, Entry] = field(default_factory=dict)
    laws: dict[str, Entry] = field(default_factory=dict)
    checks: dict[str, Entry] = field(default_factory=dict)
    combinations: list[Entry] = field(default_factory=list)
    determinations: dict[str, Entry] = field(default_factory=dict)
    rules: dict[str, dict[str, Entry]] = field(default_factory=dict)
    every_rule: dict[str, list[Entry]] = field(default_factory=lambda: defaultdict(list))
    absent: dict[str, str] = field(default_factory=dict)


def definitions_of(
    parsed_files: list[ParsedFile], declared: Collection[str], on: frozenset[str], report: Report
) -> Definitions:
    return _Collector(parsed_files, declared, on, report).build()


@dataclass
class _Collector:
    parsed_files: list[ParsedFile]
    declared: Collection[str]
    on: frozenset[str]
    report: Report

    def build(self) -> Definitions:
        self.definitions = definitions = Definitions()
        definitions.parameters = self.in_force(self.entries("parameters"))
        definitions.spans = self.in_force(self.entries("spans"))
        definitions.formulas = self.in_force(self.entries("formulas"))
        definitions.scales = self.in_force(self.entries("scales"))
        for name, scale in definitions.scales.items():
            with self.report.carrying_on(name):
                for title, fields in expand_scale(scale.name, scale.fields):
                    definitions.parameters[str(title)] = Entry(title, fields, scale.parsed_file, scale.amendments)
        definitions.charts = self.in_force(self.entries("charts"))
        definitions.laws = self.in_force(self.entries("laws"), note_absence=False)
        definitions.checks = self.in_force(self.entries("checks"), note_absence=False)
        definitions.combinations = [entry for entry in self.entries("rows") if entry.amendments <= self.on]
        written = list(self.entries("determinations"))
        for lookup in self.entries("lookups"):
            written += [
                self.entry(*expanded, lookup.parsed_file)
                for expanded in expand_lookup(lookup.name, lookup.fields, self.is_text, self.report)
            ]
        heads = [entry for entry in written if "for_each" in entry.fields]
        definitions.determinations = self.in_force(heads)
        defined = {entry.name for entry in heads}
        for entry in written:
            with self.report.carrying_on(entry.name):
                self.check_shape(entry, defined)
                definitions.every_rule[entry.name] += self.rules_of(entry)
        for name, head in definitions.determinations.items():
            # The rules written under a definition go when it is replaced. Those added from elsewhere stay.
            kept = [rule for rule in definitions.every_rule[name] if rule.parent is head or rule.parent not in heads]
            definitions.rules[name] = self.in_force(kept, note_absence=False)
        for parsed_file in self.parsed_files:
            in_force = self.amendments_of(parsed_file.fields) <= self.on
            for target in as_list(parsed_file.fields.get("repeal")):
                with self.report.carrying_on():
                    self.repeal(target, in_force)
        return definitions

    def is_text(self, column: str, cell: str) -> bool:
        """Whether a lookup's cell is plain text. It is if its column holds text, and it is no name and no formula."""
        types = self.written_types
        return types.get(column) == "text" and cell not in types and not _NOT_PLAIN.search(cell)

    @cached_property
    def written_types(self) -> dict[str, object]:
        """Every name that stands for a value, with its `type` as written."""
        each = partial(entries_in, self.parsed_files)
        keys = {str(key) for _, table in each("tables") for key in table.get("keys", ())}
        facts = [it for _, table in each("tables") for it in table.get("facts", {}).items() if it[0] not in keys]
        periods = [*BUILT_IN_PERIODS, *(name for name, _ in each("periods"))]
        types: dict[str, object] = dict.fromkeys(keys, "text") | dict.fromkeys(periods)
        types |= {column: None for _, it in each("lookups") for column in it["columns"] if column not in it["match"]}
        for name, fields in (*facts, *each("keys"), *each("parameters"), *each("determinations")):
            types[name] = fields.get("type", types.get(name))
        return types

    def amendments_of(self, fields: Any) -> frozenset[str]:
        names = as_list(fields.get("amendment"))
        check_declared(names, self.declared, self.report)
        return frozenset(map(str, names))

    def entry(self, name: Scalar, fields: Any, parsed_file: ParsedFile, parent: Entry | None = None) -> Entry:
        inherited = parent.amendments if parent else self.amendments_of(parsed_file.fields)
        return Entry(name, fields, parsed_file, inherited | self.amendments_of(fields), parent)

    def entries(self, section: str) -> Iterator[Entry]:
        return (
            self.entry(name, fields, parsed_file)
            for parsed_file in self.parsed_files
            for name, fields in parsed_file.section(section)
        )

    def in_force(self, entries: Iterable[Entry], note_absence: bool = True) -> dict[str, Entry]:
        by_name = defaultdict(list)
        for entry in entries:
            if entry.amendments <= self.on:
                by_name[str(entry.name)].append(entry)
            elif note_absence:
                off = " and ".join(sorted(entry.amendments - self.on))
                self.definitions.absent[entry.name] = f"It exists only with the amendment {off}, which is off."
        chosen = {}
        for name, rivals in sorted(by_name.items()):
            chosen[name], *others = [entry for entry in rivals if not any(rival.replaces(entry) for rival in rivals)]
            for other in others:
                hint = f"It is also defined at {chosen[name].name.place}. Rename one, or put one in an amendment."
                self.report.add(f"{name} is defined twice", other.name.place, hint)
        return chosen

    def check_shape(self, entry: Entry, defined: Collection[str]) -> None:
        name, fields = entry.name, entry.fields
        if "for_each" not in fields:
            if name not in defined:
                hint = f"{did_you_mean(name, defined)} A new determination needs `for_each`.".strip()
                raise self.report.undefined(name, f"there is no determination {name} to add rules to", name.place, hint)
            for extra in sorted(fields.keys() - _RULE_FIELDS):
                hint = "Without `for_each`, this only adds rules to a determination defined elsewhere."
                self.report.add(f"`{extra}` belongs with the definition of {name}", fields.key(extra).place, hint)
        if "is" not in fields and not fields.get("rules"):
            raise self.report.undefined(name, f"{name} has no formula", name.place, "Add `is` or `rules`.")

    def rules_of(self, entry: Entry) -> list[Entry]:
        rules = dict(entry.fields.get("rules", {}))
        if "is" in entry.fields:
            rules[stand_in(entry.name, entry.fields["is"])] = {"then": entry.fields["is"]}
        return [self.entry(name, fields, entry.parsed_file, entry) for name, fields in rules.items()]

    def repeal(self, target: Scalar, in_force: bool) -> None:
        definitions = self.definitions
        known = {
            *definitions.every_rule,
            *(entry.name for section in ("laws", "checks") for entry in self.entries(section)),
            *(f"{name}.{rule.name}" for name, rules in definitions.every_rule.items() for rule in rules),
        }
        name, _, rule = target.partition(".")
        if target not in known:
            hint = did_you_mean(target, known, "Name a determination, or a rule as determination.rule.")
            raise self.report.undefined(rule or name, f"there is no {target} to repeal", target.place, hint)
        if in_force and rule:
            definitions.rules.get(name, {}).pop(rule, None)
        elif in_force:
            for entries in (definitions.determinations, definitions.laws, definitions.checks):
                entries.pop(name, None)
            definitions.absent[name] = f"It is repealed at {target.place}."
