"""What a report rests on: the status of the rules that it used, and the amendments in force."""

from __future__ import annotations

from collections.abc import Iterable

from tariff_yaml.program import Program

from .terminal import listed


def status_sentence(program: Program, names: Iterable[str]) -> str:
    titles: dict[str, dict[str, None]] = {}
    for found in program.needed_for(names):
        for name in (found.rule_set, *(rule.rule_set for rule in found.rules)):
            rule_set = program.rule_sets[name]
            if rule_set.status:
                titles.setdefault(rule_set.status, {})[rule_set.title or name] = None
    if not titles:
        return ""
    usual, *others = sorted(titles, key=lambda status: -len(titles[status]))
    exceptions = "".join(f"; {status} for {listed(titles[status], 2)}" for status in others)
    return f"Status of the rules: {usual}{exceptions}."


def amendments_sentence(program: Program) -> str:
    if not program.amendments:
        return ""
    off = [
        name for name, found in program.amendments.items() if found.on_by_default and name not in program.amendments_on
    ]
    on = f"Amendments on: {', '.join(sorted(program.amendments_on)) or 'none'}."
    return f"{on} Switched off: {', '.join(off)}." if off else on
