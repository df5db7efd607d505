"""The rules as a reader meets them: by rule set, with what each amendment adds, replaces and repeals."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath
from typing import Generic, TypeVar

from tariff_yaml import compile_files
from tariff_yaml.declarations.amendments import single_switches
from tariff_yaml.declarations.definitions import definitions_of
from tariff_yaml.model.expressions import Parameter
from tariff_yaml.model.program import Determination, Fact, ParameterDefinition, Program, Rule, RuleSet
from tariff_yaml.problems import Place, TariffError
from tariff_yaml.source.documents import as_list
from tariff_yaml.source.folders import role_of
from tariff_yaml.source.rule_files import ParsedFile, Report, parse_file

from ...sources.excerpts import Excerpt, excerpts_of
from ...sources.library import Library
from ...sources.pins import Subject

_DEFINITIONS = ("parameters", "determinations", "lookups")
_T = TypeVar("_T", Determination, Rule, ParameterDefinition)


@dataclass(eq=False)
class Version(Generic[_T]):
    """One wording of a definition, and each set of amendments under which it was found in force."""

    written: _T
    in_force: bool
    under: list[frozenset[str]] = field(default_factory=list)


@dataclass
class Provision:
    """`determination` is the wording in force, or failing that the first one found."""

    head: Version[Determination]
    rules: dict[tuple[str, Place], Version[Rule]] = field(default_factory=dict)

    @property
    def determination(self) -> Determination:
        return self.head.written

    @property
    def name(self) -> str:
        return self.head.written.name

    @property
    def clauses(self) -> list[Version[Rule]]:
        """The general rules before their exceptions, and otherwise as written."""

        def position(version: Version[Rule]) -> tuple[bool, bool, bool, str, int]:
            rule = version.written
            away = rule.rule_set != self.determination.rule_set
            return not version.in_force, away, bool(rule.overrides), rule.place.file, rule.place.line

        return sorted(self.rules.values(), key=position)

    @cached_property
    def inputs(self) -> list[str]:
        """The names that its rules read, parameters included, as they first come up."""
        nodes = (node for version in self.clauses for node in version.written.nodes())
        names = (getattr(node, "name", "") for node in nodes if isinstance(node, Parameter) or hasattr(node, "table"))
        return [name for name in dict.fromkeys(names) if name]


@dataclass(frozen=True)
class Lookup:
    """A lookup table as it was written."""

    days: str
    match: list[str]
    columns: list[str]
    rows: dict[str, list[str]]
    hit: str


class Book:
    """`others` are the same files under other amendments. `prefix` keeps two books' anchors apart in one page."""

    def __init__(
        self, program: Program, others: Iterable[Program] = (), prefix: str = "", library: Library | None = None
    ) -> None:
        self.program, self.prefix, self.library = program, prefix, library
        self.programs = [program, *others]
        self.provisions: dict[str, Provision] = {}
        self.parameters: dict[str, dict[Place, Version[ParameterDefinition]]] = {}
        self.formulas = {name: it for each in reversed(self.programs) for name, it in each.formulas.items()}
        self.rule_sets: dict[str, RuleSet] = {}
        for each in self.programs:
            self._take_in(each)
        facts = (fact for table in program.tables.values() for fact in table.facts.values())
        self.facts: dict[str, Fact] = {fact.name: fact for fact in facts}

    def _take_in(self, program: Program) -> None:
        in_force, on = program is self.program, program.amendments_on
        self.rule_sets |= program.rule_sets
        for name, found in program.determinations.items():
            provision = self.provisions.setdefault(name, Provision(Version(found, in_force)))
            provision.head.under.append(on)
            for rule in found.rules:
                provision.rules.setdefault((rule.name, rule.place), Version(rule, in_force)).under.append(on)
        for name, parameter in program.parameters.items():
            versions = self.parameters.setdefault(name, {})
            versions.setdefault(parameter.place, Version(parameter, in_force)).under.append(on)

    def parameter(self, name: str) -> ParameterDefinition:
        return next(iter(self.parameters[name].values())).written

    def excerpts(self, name: str, rules: Iterable[Rule]) -> list[Excerpt]:
        """The passages of some rules of a determination, if the user gave a copy of the texts."""
        return excerpts_of((Subject(name, it.name, it.cite) for it in rules), self.library) if self.library else []

    def parameter_excerpts(self, name: str, cite: str) -> list[Excerpt]:
        return excerpts_of([Subject(name, "", cite)], self.library) if self.library else []

    def defines(self, name: str) -> bool:
        return name in self.provisions or name in self.parameters or name in self.facts

    def label(self, name: str) -> str:
        if name in self.provisions:
            return self.provisions[name].determination.label
        return self.parameter(name).label if name in self.parameters else self.facts[name].label

    def unit(self, name: str) -> str:
        """Of a fact or a determination. Empty for anything else, and for what has none."""
        found = self.provisions[name].determination if name in self.provisions else self.facts.get(name)
        return str(found.type.unit) if found else ""

    def added_by(self, version: Version[_T]) -> list[str]:
        """The amendments that it is written under. A book of one Program has no choices to tell of."""
        written = version.written
        names = written.amendments if isinstance(written, Rule) else self._written_under.get(written.place, ())
        return sorted(names) if len(self.programs) > 1 else []

    def removed_by(self, version: Version[_T]) -> list[str]:
        """The amendments that replace or repeal it."""
        needed, seen = frozenset.intersection(*version.under), frozenset.union(*version.under)
        absent = [it.amendments_on for it in self.programs if it.amendments_on >= needed]
        culprits = {name for on in absent if on not in version.under for name in on - seen}
        amendments = self.program.amendments
        return sorted(name for name in culprits if not culprits.intersection(amendments[name].requires))

    def used_by(self, name: str) -> list[str]:
        return self._readers.get(name, [])

    @cached_property
    def _readers(self) -> dict[str, list[str]]:
        readers: dict[str, list[str]] = {}
        for provision in self.provisions.values():
            for name in provision.inputs:
                readers.setdefault(name, []).append(provision.name)
        return readers

    @cached_property
    def parsed_files(self) -> list[ParsedFile]:
        files = (file for file in self.program.files if role_of(file.name) == "rules")
        return [parsed_file for file in files if (parsed_file := parse_file(file, Report()))]

    @cached_property
    def _written_under(self) -> dict[Place, frozenset[str]]:
        """By the place of each parameter and determination."""
        found: dict[Place, frozenset[str]] = {}
        for parsed_file in self.parsed_files:
            of_file = as_list(parsed_file.fields.get("amendment"))
            for name, fields in (it for kind in _DEFINITIONS for it in parsed_file.section(kind)):
                names = frozenset(map(str, (*of_file, *as_list(fields.get("amendment")))))
                found |= {it.place: names for it in (name, *fields.get("columns", ()))}
        return found

    def amendment_sets(self) -> set[frozenset[str]]:
        """Each set of amendments that something is written under."""
        definitions = definitions_of(self.parsed_files, self.program.amendments, self.program.amendments_on, Report())
        rules = (entry for entries in definitions.every_rule.values() for entry in entries)
        return {*self._written_under.values(), *(entry.amendments for entry in rules)}

    @cached_property
    def lookups(self) -> dict[Place, Lookup]:
        """By the place of each result column, which is the place of the determination that it becomes."""
        found: dict[Place, Lookup] = {}
        for parsed_file in self.parsed_files:
            for _, it in parsed_file.section("lookups"):
                days = " ".join(f"{end} {it[end]}" for end in ("from", "until") if end in it)
                rows = {name: [" or ".join(as_list(cell)) for cell in cells] for name, cells in it["rows"].items()}
                lookup = Lookup(days, it["match"], it["columns"], rows, it.get("hit", ""))
                found |= {column.place: lookup for column in it["columns"]}
        return found

    @cached_property
    def spans(self) -> dict[str, tuple[str, str]]:
        written = (span for parsed_file in self.parsed_files for span in parsed_file.section("spans"))
        return {name: (fields["from"], fields["until"]) for name, fields in written}

    def written_in(self, rule_set: str, among: Collection[str] | None = None) -> list[Provision]:
        own = (it for it in self.provisions.values() if it.determination.rule_set == rule_set)
        chosen = (it for it in own if among is None or it.name in among)
        return sorted(chosen, key=lambda it: (it.determination.place.line, it.determination.place.column))

    def added_from(self, rule_set: str) -> Iterator[tuple[Provision, Version[Rule]]]:
        """The rules that a rule set adds to the provisions of others."""
        for provision in self.provisions.values():
            if provision.determination.rule_set != rule_set:
                yield from ((provision, it) for it in provision.clauses if it.written.rule_set == rule_set)

    def parameters_of(self, rule_set: str) -> list[Version[ParameterDefinition]]:
        versions = (version for versions in self.parameters.values() for version in versions.values())
        return sorted((it for it in versions if it.written.rule_set == rule_set), key=lambda it: it.written.place.line)

    @property
    def loose_parameters(self) -> list[Version[ParameterDefinition]]:
        """Those of files that have no `rule_set`."""
        return self.parameters_of("")

    def file_name(self, path: str) -> str:
        """A rule file's path within its folder, which says nothing of the machine that it is on."""
        return next(file.name for file in self.program.files if file.path == path)

    def areas(self) -> dict[str, list[RuleSet]]:
        """The rule sets, by the folder that each is in."""
        areas: dict[str, list[RuleSet]] = {}
        for rule_set in sorted(self.rule_sets.values(), key=lambda it: self.file_name(it.file)):
            folder = PurePosixPath(self.file_name(rule_set.file)).parts[:-1]
            areas.setdefault(folder[0] if folder else "", []).append(rule_set)
        return areas


def full_book(program: Program) -> Book:
    """With every rule that some choice of amendments puts in force."""
    switches = single_switches(program.amendments)
    programs = {program.amendments_on: program}

    def compile_with(on: Collection[str], off: Collection[str]) -> None:
        with suppress(TariffError):  # `tariff check` reports a choice of amendments that does not compile.
            other = compile_files(program.files, program.folders, on, off)
            programs.setdefault(other.amendments_on, other)

    for on, off in [(set(), set()), *switches.values()]:
        compile_with(on, off)
    for together in sorted(Book(program).amendment_sets(), key=sorted):
        if not any(together <= on for on in programs):
            wanted = [switches[name] for name in together if not program.amendments[name].on_by_default]
            compile_with({name for on, _ in wanted for name in on}, {name for _, off in wanted for name in off})
    return Book(program, list(programs.values())[1:])
