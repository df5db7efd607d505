"""The passes from rule files to a Program, in order."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import lru_cache

from .amendments import declared_amendments, switched_on
from .calls import check_formula
from .constants import TRUTHS, read_parameter
from .earlier import Earlier
from .expressions import Source
from .folders import role_of
from .names import Names, Scope
from .ordering import compile_in_order
from .outline import Entry, Outline, outline_of
from .problems import Place, Problem, refusal
from .program import Chart, Program, RuleFile, RuleSet, Section, Table
from .sheets import Report, Sheet, listed, read_sheet, words
from .tables import find_table, read_combination, read_tables
from .values import CURVE, INSTANT, YES_NO, Kind

_OWN_WORDS = {*TRUTHS, "applicable", "if", "known", "not", "one", "over", "per", "this", "from", "during", "where"}
_latest: dict[tuple[RuleFile, ...], Earlier] = {}


def compile_program(
    files: tuple[RuleFile, ...], folders: tuple[str, ...], with_: Collection[str], without: Collection[str]
) -> Program:
    report = Report()
    sheets = [sheet for file in files if role_of(file.name) == "rules" and (sheet := read_sheet(file, report))]
    measures = frozenset(str(name) for sheet in sheets for name in sheet.fields.get("measures", ()))
    amendments = declared_amendments(sheets, report)
    on = switched_on(amendments, with_, without, report)
    if any(problem.place is None for problem in report.problems):
        report.raise_any()  # What follows from a bad choice of amendments would only be noise.
    outline = outline_of(sheets, amendments, on, report)
    parameters = {}
    for name, entry in outline.parameters.items():
        with report.carrying_on(name):
            parameters[name] = read_parameter(entry, measures)
    tables = read_tables(sheets, measures, report)
    _refuse_shared_names(tables, outline, report)
    names = Names(tables, parameters, outline, measures, report)
    for entry in outline.combinations:
        with report.carrying_on():
            combination = read_combination(entry, tables, names.homes, [it.name for it in outline.combinations], report)
            tables[entry.name] = replace(
                tables[entry.name], combinations=(*tables[entry.name].combinations, combination)
            )
    determinations = compile_in_order(names, _latest.get(files))
    _check_spans_and_rows(names)
    charts = []
    for entry in outline.charts.values():
        with report.carrying_on():
            charts.append(_chart(entry, names))
    rule_sets = _rule_sets(sheets, on, report)
    report.raise_any()
    if files not in _latest:
        _latest.clear()
        _latest[files] = Earlier(names, determinations)
    program = Program(
        tables, determinations, parameters, rule_sets, amendments, on, measures,
        tuple(_sections(sheets)), tuple(charts), files, folders, warnings=(),
    )  # fmt: skip
    return replace(program, warnings=tuple(_warnings(program)))


def _refuse_shared_names(tables: dict[str, Table], outline: Outline, report: Report) -> None:
    taken: dict[str, tuple[str, Place]] = {}
    for table in tables.values():
        taken |= {name: ("fact", fact.place) for name, fact in table.facts.items()}
        taken |= dict.fromkeys(table.key_names, ("key", table.place))
    for kind, entries in (
        ("parameter", outline.parameters),
        ("span", outline.spans),
        ("determination", outline.determinations),
    ):
        for name, entry in list(entries.items()):
            if name in taken:
                hint = f"The {taken[name][0]} is at {taken[name][1]}. Rename one."
                report.add(f"{name} is the name of a {kind} and of a {taken[name][0]}", entry.name.place, hint)
                del entries[name]
            taken.setdefault(name, (kind, entry.name.place))
    for name in outline.determinations:
        if (other := taken.get(f"{name}_rule")) and other[0] in ("key", "determination"):
            report.add(f"{name}_rule is the output column for the rule that decides {name}", other[1], "Rename one.")
    for name in _OWN_WORDS & taken.keys():
        report.add(f"`{name}` is a word of the language", taken[name][1], f"Give the {taken[name][0]} another name.")


def _check_spans_and_rows(names: Names) -> None:
    report = names.report
    wanted = [
        (it.fields["for_each"], it.fields[end], INSTANT)
        for it in names.outline.spans.values()
        for end in ("from", "until")
    ]
    wanted += [(it.name, it.fields["where"], YES_NO) for it in names.outline.combinations if "where" in it.fields]
    for table, name, type in wanted:
        with report.carrying_on():
            scope = Scope(names.sights[find_table(table, names.tables, report).name])
            found = names.resolve(str(name), Source(name.place, str(name)), scope)
            if found.type != type:
                raise refusal(f"{name} is {found.type}, but this needs {type}", name.place, "Name another column.")


def _chart(entry: Entry, names: Names) -> Chart:
    fields = entry.fields
    table = find_table(fields["for_each"], names.tables, names.report)
    scope = Scope(names.sights[table.name])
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


def _rule_sets(sheets: list[Sheet], on: frozenset[str], report: Report) -> dict[str, RuleSet]:
    rule_sets: dict[str, RuleSet] = {}
    for sheet in sheets:
        fields = sheet.fields
        name = words(fields, "rule_set")
        if not name:
            if (fields.get("determinations") or fields.get("lookups")) and "rule_set" not in report.set_aside:
                report.add("the file has no `rule_set`", fields.place, "Add `rule_set:` with a name for this file.")
        elif name in rule_sets:
            hint = f"{rule_sets[name].file} has it too. Give each file its own."
            report.add(f"the rule set {name} is named twice", fields["rule_set"].place, hint)
        else:
            amendments = tuple(map(str, listed(fields.get("amendment"))))
            title, source, status = words(fields, "title", name), words(fields, "source"), words(fields, "status")
            rule_sets[name] = RuleSet(name, title, source, status, sheet.file.path, amendments)
    return {name: rule_set for name, rule_set in rule_sets.items() if on.issuperset(rule_set.amendments)}


def _sections(sheets: list[Sheet]) -> Iterator[Section]:
    for sheet in sheets:
        for text, sections in sheet.section("sections"):
            for it in sections:
                yield Section(str(text), words(it, "cite"), words(it, "topic"), words(it, "not_encoded"), it.place)


@lru_cache(maxsize=512)
def _mentions(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"\b\w+\b(?!:)", re.sub(r"(?<!\S)#.*", "", text)))


def _warnings(program: Program) -> Iterator[Problem]:
    # A parameter that only a switched-off amendment uses is not unused, so this looks in every file.
    mentions = [_mentions(file.text) for file in program.files]
    for name, parameter in program.parameters.items():
        if not any(name in found for found in mentions):
            yield Problem(f"no rule uses the parameter {name}", parameter.place, "Use it or remove it.")
        if not all(dated.cite for dated in parameter.values):
            yield Problem(f"the parameter {name} has no citation", parameter.place, "Add `cite`.")
    for determination in program.determinations.values():
        for rule in determination.rules:
            if not rule.cite:
                yield Problem(f"the rule {rule.name} has no citation", rule.place, "Add `cite`.")
