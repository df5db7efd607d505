"""What a Program holds, as text."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator

from tariff_yaml.model.program import Determination, Fact, ParameterDefinition, Program, Table
from tariff_yaml.problems import did_you_mean, printable, refusal

from ...model.formatting import show
from .screen import one_line


def catalogue(program: Program, working_steps: bool, width: int) -> str:
    lines: list[str] = []
    shown = [found for found in program.determinations.values() if working_steps or not found.working]
    for rule_set in program.rule_sets.values():
        members = sorted((it for it in shown if it.rule_set == rule_set.name), key=lambda it: it.place.line)
        if members:
            lines += _wrapped(rule_set.title + (f" ({rule_set.status})" if rule_set.status else ""), width)
            lines += [*_pairs(((it.name, f"{it.label} [{it.table}; {it.type}]") for it in members), width), ""]
    if program.amendments:
        states = []
        for name, it in program.amendments.items():
            state = "on" if name in program.amendments_on else "off"
            states.append((f"{name} ({state})", f"{it.title} ({it.status})" if it.status else it.title))
        lines += ["Amendments", *_pairs(states, width), ""]
    lines += ["Tables", *_pairs(((name, _keyed(table)) for name, table in program.tables.items()), width), ""]
    return "\n".join([*lines, *_wrapped("`tariff list NAME` shows a determination's rules or a table's facts.", width)])


def details(program: Program, name: str, width: int) -> str:
    facts = {fact.name: fact for table in program.tables.values() for fact in table.facts.values()}
    if name in program.determinations:
        lines = list(_determination(program, program.determinations[name], width))
    elif name in program.tables:
        table = program.tables[name]
        lines = _wrapped(f"{name}: {_keyed(table)}", width) + _facts(table.facts.values(), width)
    elif name in program.parameters:
        lines = _parameter(program.parameters[name], width)
    elif formula := program.formulas.get(name):
        heading = f"{name}({', '.join(formula.takes)})  {formula.cite}  ({formula.place})"
        parts = [formula.says, f"is {formula.text}", formula.reading and f"Reading: {formula.reading}"]
        lines = _entry(heading, parts, width)
    elif tiers := [it for it in program.parameters.values() if it.name.startswith(f"{name} tier ")]:
        lines = [line for tier in tiers for line in _parameter(tier, width)]
    elif name in facts:
        lines = [f"A fact of {facts[name].table}, at {facts[name].place}", *_facts([facts[name]], width)]
    else:
        known = [*program.determinations, *program.tables, *program.parameters, *program.formulas, *facts]
        raise refusal(f"nothing is named {name}", hint=did_you_mean(name, known, "`tariff list` shows the names."))
    return "\n".join(lines)


def _determination(program: Program, found: Determination, width: int) -> Iterator[str]:
    yield from _wrapped(f"{found.name}: {found.label} [for each row of {found.table}; {found.type}]", width)
    yield from _wrapped(f"Reading: {found.reading}" if found.reading else "", width)
    for rule in sorted(found.rules, key=lambda rule: len(rule.overrides)):
        parts = [
            rule.says,
            *(f"when {condition.source.text}" for condition in rule.conditions),
            f"then {rule.then.source.text}",
            f"overrides {', '.join(sorted(rule.overrides))}" if rule.overrides else "",
            f"Reading: {rule.reading}" if rule.reading else "",
        ]
        yield ""
        yield from _entry(f"{rule.name}  {rule.cite}  ({rule.place.file}:{rule.place.line})", parts, width)
    behind = program.facts_behind([found.name])
    for table in dict.fromkeys(fact.table for fact in behind):
        yield ""
        yield f"Facts from {table} ({', '.join(program.tables[table].key_names)})"
        yield from _facts((fact for fact in behind if fact.table == table), width)


def _parameter(parameter: ParameterDefinition, width: int) -> list[str]:
    values = []
    for dated in parameter.values:
        days = "".join(f" {word} {day}" for word, day in (("from", dated.first_day), ("until", dated.last_day)) if day)
        values.append(f"{show(dated.value, parameter.type)}{days}; {dated.cite}")
    return _entry(f"{parameter.name}: {parameter.label or 'a parameter'} ({parameter.place})", values, width)


def _entry(heading: str, parts: Iterable[str], width: int) -> list[str]:
    """The heading, and indented below it each part that is not empty."""
    return _wrapped(heading, width) + [line for part in parts for line in _wrapped(part, width, "  ", "    ")]


def _facts(facts: Iterable[Fact], width: int) -> list[str]:
    def described(fact: Fact) -> str:
        default = "" if fact.default is None else f"; {show(fact.default, fact.type)} if blank"
        return f"{fact.label} [{fact.type}{default}]"

    return _pairs(((fact.name, described(fact)) for fact in facts), width)


def _keyed(table: Table) -> str:
    return f"{table.label} [keys: {', '.join(table.key_names)}]"


def _pairs(pairs: Iterable[tuple[str, str]], width: int) -> list[str]:
    from .layout import glossary_lines

    return glossary_lines([(one_line(name), one_line(text).strip()) for name, text in pairs], max(width, 30))


def _wrapped(text: str, width: int, first: str = "", rest: str = "  ") -> list[str]:
    line = " ".join(printable(text).split())
    return textwrap.wrap(line, max(width, 30), initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
