"""What a report rests on: the status of the rules that it used, and the amendments in force."""

from __future__ import annotations

from collections.abc import Iterable

from tariff_yaml.model.program import Program

from ..model.formatting import listed


def status_sentence(program: Program, names: Iterable[str]) -> str:
    """The status of most of the rules behind these determinations, and then the exceptions."""
    titles: dict[str, list[str]] = {}
    for rule in (rule for found in program.needed_for(names) for rule in found.rules):
        if (rule_set := program.rule_sets[rule.rule_set]).status:
            titles.setdefault(rule_set.status, []).append(rule_set.title or rule_set.name)
    if not titles:
        return ""
    usual, *others = sorted(titles, key=lambda status: -len(titles[status]))
    exceptions = "".join(f"; {status} for {listed(dict.fromkeys(titles[status]), 2)}" for status in others)
    return f"Status of the rules: {usual}{exceptions}."


def amendments_sentence(program: Program) -> str:
    if not program.amendments:
        return ""
    off = [
        name for name, found in program.amendments.items() if found.on_by_default and name not in program.amendments_on
    ]
    on = f"Amendments on: {', '.join(sorted(program.amendments_on)) or 'none'}."
    return f"{on} Switched off: {', '.join(off)}." if off else on
