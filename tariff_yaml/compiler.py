"""The passes from rule files to a Program, in order."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from .declarations.amendments import declared_amendments, switched_on
from .declarations.calendar import undeclared_periods
from .declarations.constants import TRUTHS, declared_measures, read_date, read_parameter
from .declarations.definitions import Definitions, Entry, definitions_of
from .declarations.names import Names, Scope
from .declarations.scales import tiers_of
from .declarations.tables import find_table, read_combination, read_tables
from .formula.calls import check_formula
from .formula.named import read_formula
from .model.expressions import Source
from .model.program import Chart, Determination, Program, RuleFile, RuleSet, Section, Table
from .model.units import calendar_measures
from .model.values import CURVE, INSTANT, YES_NO, Kind
from .passes.incremental import Build, Reuse
from .passes.invariants import compile_invariants
from .passes.ordering import compile_in_order
from .problems import Place, Problem, refusal
from .source.documents import as_list
from .source.folders import REPLACEMENTS, role_of
from .source.rule_files import ParsedFile, Report, entries_in, parse_file, words

_OWN_WORDS = {*TRUTHS, "applicable", "if", "known", "not", "one", "over", "per", "this", "from", "during", "where"}
_KEPT_BUILDS = 40
_latest: dict[frozenset[str], Build] = {}
"""The last good compilation under each choice of amendments."""


def compile_program(
    files: tuple[RuleFile, ...],
    folders: tuple[str, ...],
    with_: Collection[str],
    without: Collection[str],
    laws: bool = False,
) -> Program:
    report = Report()
    parsed_files = [
        parsed_file for file in files if role_of(file.name) == "rules" and (parsed_file := parse_file(file, report))
    ]
    measures = declared_measures(parsed_files, report)
    amendments = declared_amendments(parsed_files, report)
    on = switched_on(amendments, with_, without, report)
    if any(problem.place is None for problem in report.problems):
        report.raise_any()  # What follows from a bad choice of amendments would only be noise.
    definitions = definitions_of(parsed_files, amendments, on, report)
    parameters = {}
    for name, entry in definitions.parameters.items():
        with report.carrying_on(name):
            parameters[name] = read_parameter(entry, measures)
    tables = read_tables(parsed_files, measures, report)
    _refuse_shared_names(tables, definitions, report)
    names = Names(tables, parameters, definitions, measures, report)
    for name, entry in definitions.formulas.items():
        with report.carrying_on():
            names.formulas[name] = read_formula(entry, names)
    for name, entry in definitions.scales.items():
        with report.carrying_on():
            tiers_of(name, entry.fields, parameters)
    combined = [entry.name for entry in definitions.combinations]
    for entry in definitions.combinations:
        with report.carrying_on():
            combination, table = read_combination(entry, tables, names.homes, combined, report), tables[entry.name]
            tables[entry.name] = replace(table, combinations=(*table.combinations, combination))
    previous = _latest.get(on) or max(list(_latest.values()), key=lambda it: len(it.invariants), default=None)
    reuse = Reuse(previous, names, parsed_files) if previous else None
    determinations = compile_in_order(names, reuse)
    _check_spans_and_rows(names)
    _check_amounts(definitions, determinations, report)
    checks, left_out = compile_invariants("check", definitions.checks, determinations, names, reuse)
    compiled_laws, laws_left_out = compile_invariants(
        "law", definitions.laws if laws else {}, determinations, names, reuse
    )
    charts = []
    for entry in definitions.charts.values():
        with report.carrying_on():
            charts.append(_chart(entry, names))
    rule_sets = _rule_sets(parsed_files, on, report)
    report.raise_any()
    if len(_latest) >= _KEPT_BUILDS or (previous and not previous.determinations.keys() & determinations.keys()):
        _latest.clear()
    _latest[on] = Build(parsed_files, names, determinations, checks | compiled_laws)
    program = Program(
        tables,
        determinations,
        parameters,
        rule_sets,
        amendments,
        on,
        measures,
        tuple(_sections(parsed_files)),
        tuple(charts),
        files,
        folders,
        warnings=(),
        law_names=frozenset(definitions.laws),
        laws=compiled_laws,
        checks=checks,
        formulas=names.formulas,
    )
    measures |= calendar_measures(type.unit for name in tables for type in program.columns(name).values())
    return replace(program, measures=measures, warnings=(*_warnings(program), *left_out, *laws_left_out))


def _refuse_shared_names(tables: dict[str, Table], definitions: Definitions, report: Report) -> None:
    taken: dict[str, tuple[str, Place]] = {}
    for table in tables.values():
        taken |= {name: ("fact", fact.place) for name, fact in table.facts.items()}
        declared = (name for name, period in table.calendar.periods.items() if period.declared)
        taken |= dict.fromkeys((*declared, *table.key_names), ("key", table.place))
    for kind, entries in (
        ("parameter", definitions.parameters),
        ("span", definitions.spans),
        ("scale", definitions.scales),
        ("formula", definitions.formulas),
        ("determination", definitions.determinations),
    ):
        for name, entry in list(entries.items()):
            if name in taken:
                hint = f"The {taken[name][0]} is at {taken[name][1]}. Rename one."
                report.add(f"{name} is the name of a {kind} and of a {taken[name][0]}", entry.name.place, hint)
                del entries[name]
            taken.setdefault(name, (kind, entry.name.place))
    for name in definitions.determinations:
        if (other := taken.get(f"{name}_rule")) and other[0] in ("key", "determination"):
            report.add(f"{name}_rule is the output column for the rule that decides {name}", other[1], "Rename one.")
    for name in _OWN_WORDS & taken.keys():
        report.add(f"`{name}` is a word of the language", taken[name][1], f"Give the {taken[name][0]} another name.")


def _check_spans_and_rows(names: Names) -> None:
    report = names.report
    wanted = [
        (it.fields["for_each"], it.fields[end], INSTANT)
        for it in names.definitions.spans.values()
        for end in ("from", "until")
    ]
    wanted += [(it.name, it.fields["where"], YES_NO) for it in names.definitions.combinations if "where" in it.fields]
    for table, name, type in wanted:
        with report.carrying_on():
            scope = Scope(names.contexts[find_table(table, names.tables, report).name])
            found = names.resolve(str(name), Source(name.place, str(name)), scope)
            if found.type != type:
                raise refusal(f"{name} is {found.type}, but this needs {type}", name.place, "Name another column.")


def _check_amounts(definitions: Definitions, determinations: Mapping[str, Determination], report: Report) -> None:
    for found in determinations.values():
        for name in as_list(definitions.determinations[found.name].fields.get("amounts")):
            other = determinations.get(name)
            if found.finding is None:
                report.add(f"`amounts` go with a finding, and {found.name} is none", name.place, "Add `finding`.")
            elif other is None and (name in definitions.absent or name in definitions.determinations):
                continue
            elif other is None or other.table != found.table or other.type.kind is not Kind.NUMBER:
                hint = f"Name a determination that gives a number for each row of {found.table}."
                report.add(f"{name} cannot be added up over the rows of {found.name}", name.place, hint)


def _chart(entry: Entry, names: Names) -> Chart:
    fields = entry.fields
    table = find_table(fields["for_each"], names.tables, names.report)
    scope = Scope(names.contexts[table.name])
    lines = tuple(check_formula(line, names, scope) for line in fields["lines"])
    for line in lines:
        if line.type.kind is not Kind.NUMBER or line.type != lines[0].type:
            raise refusal("a chart's lines must be numbers in one unit", line.source.place, "Draw it in another chart.")
    if "curve" not in fields and table.period is None:
        raise refusal(f"{table.name} has no periods to draw over", fields["for_each"].place, "Give a `curve`.")
    curve, sloped, when = (
        check_formula(fields[field], names, scope, type) if field in fields else None
        for field, type in (("curve", CURVE), ("sloped", YES_NO), ("when", YES_NO))
    )
    return Chart(str(entry.name), words(fields, "title"), table.name, lines, curve, sloped, when)


def _rule_sets(parsed_files: list[ParsedFile], on: frozenset[str], report: Report) -> dict[str, RuleSet]:
    rule_sets: dict[str, RuleSet] = {}
    for parsed_file in parsed_files:
        fields = parsed_file.fields
        name = words(fields, "rule_set")
        if not name:
            if (fields.get("determinations") or fields.get("lookups")) and "rule_set" not in report.set_aside:
                report.add("the file has no `rule_set`", fields.place, "Add `rule_set:` with a name for this file.")
        elif name in rule_sets:
            hint = f"{rule_sets[name].file} has it too. Give each file its own."
            report.add(f"the rule set {name} is named twice", fields["rule_set"].place, hint)
        else:
            amendments = tuple(map(str, as_list(fields.get("amendment"))))
            title, source, status = words(fields, "title", name), words(fields, "source"), words(fields, "status")
            # A copy keeps the original's heading, which must not pass an edited figure off as the text's own.
            file = parsed_file.file
            if status and file.layer and file.path.replace("\\", "/").endswith(f"{REPLACEMENTS}/{file.name}"):
                status = f"edited locally; the original is {status}"
            with report.carrying_on():
                day = read_date(it, it.place) if (it := fields.get("in_force_from")) is not None else None
                rule_sets[name] = RuleSet(name, title, source, status, file.path, amendments, day)
    return {name: rule_set for name, rule_set in rule_sets.items() if on.issuperset(rule_set.amendments)}


def _sections(parsed_files: list[ParsedFile]) -> Iterator[Section]:
    for text, sections in entries_in(parsed_files, "sections"):
        for it in sections:
            yield Section(str(text), words(it, "cite"), words(it, "topic"), words(it, "not_encoded"), it.place)


@lru_cache(maxsize=512)
def _mentions(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"\b\w+\b(?!:)", re.sub(r"(?<!\S)#.*", "", text)))


def _warnings(program: Program) -> Iterator[Problem]:
    # A parameter that only a switched-off amendment uses is not unused, so this looks in every file.
    mentions = [_mentions(file.text) for file in program.files]
    yield from undeclared_periods(program)
    described: dict[str, tuple[str, Place, bool]] = {}
    for name, parameter in program.parameters.items():
        scale, *tier = name.split()
        cited = all(dated.cite for dated in parameter.values)
        if not tier or (tier[-1] == "rate" and scale not in described):
            described[scale] = "scale" if tier else "parameter", parameter.place, cited
    described |= {name: ("formula", found.place, True) for name, found in program.formulas.items()}
    for name, (kind, place, cited) in described.items():
        if not any(name in found for found in mentions):
            yield Problem(f"no rule uses the {kind} {name}", place, "Use it or remove it.")
        if not cited:
            yield Problem(f"the {kind} {name} has no citation", place, "Add `cite`.")
    for determination in program.determinations.values():
        for rule in determination.rules:
            if not rule.cite:
                yield Problem(f"the rule {rule.name} has no citation", rule.place, "Add `cite`.")
        yield from determination.warnings
