"""The status of the texts behind the rules, and which amendments are on."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from tariff_yaml.model.program import Program, Rule
from tariff_yaml.variants import switches

from ..model.formatting import listed


class TextStatus(NamedTuple):
    """`title` is that of the rule set or the amendment that has this status."""

    status: str
    source: str
    title: str
    in_force_from: date | None = None

    def __str__(self) -> str:
        return f"{self.status or 'status not stated'}" + (f" ({self.source})" if self.source else "")

    def too_early(self, subject: str) -> str:
        """A remark for results that come before the text did."""
        text = self.source or self.title
        return f"{subject} for a day before {self.in_force_from}, when this text took effect: {text}."


def text_status_of(program: Program, rule: Rule) -> TextStatus:
    """That of its file, unless it exists only under an amendment that the file as a whole does not need."""
    rule_set = program.rule_sets.get(rule.rule_set)
    if rule_set is None:  # A file of laws or checks need not name one.
        return TextStatus("", "", "")
    own = [name for name in rule.amendments if name not in rule_set.amendments or not rule_set.status]
    amendments = [program.amendments[name] for name in own if program.amendments[name].status]
    if not amendments:
        return TextStatus(rule_set.status, rule_set.source, rule_set.title or rule_set.name, rule_set.in_force_from)
    parts = zip(*((it.status, it.source, f"the amendment {it.name}") for it in amendments), strict=True)
    status, source, title = ("; ".join(dict.fromkeys(filter(None, part))) for part in parts)
    return TextStatus(status, source, title)


def text_statuses_behind(program: Program, names: Iterable[str]) -> list[TextStatus]:
    """One for each rule that these determinations can consult."""
    return [text_status_of(program, rule) for found in program.needed_for(names) for rule in found.rules]


def titles_by_status(program: Program, names: Iterable[str]) -> dict[str, str]:
    """The status of most of the rules behind these determinations first, each with the titles of its rule sets."""
    titles: dict[str, list[str]] = {}
    for text_status in text_statuses_behind(program, names):
        if text_status.status:
            titles.setdefault(text_status.status, []).append(text_status.title)
    return {it: listed(dict.fromkeys(titles[it]), 1) for it in sorted(titles, key=lambda it: -len(titles[it]))}


def status_sentence(program: Program, names: Iterable[str]) -> str:
    if not (titles := titles_by_status(program, names)):
        return ""
    usual, *others = titles
    if len(others) > 1:  # With their titles, so many do not read as a sentence.
        return f"Status of the rules, the commonest first: {' · '.join(titles)}."
    return f"Status of the rules: {usual}{''.join(f'; {it} for {titles[it]}' for it in others)}."


def amendments_sentence(program: Program) -> str:
    if not program.amendments:
        return ""
    _, off = switches(program, program.amendments_on)
    on = f"Amendments on: {', '.join(sorted(program.amendments_on)) or 'none'}."
    return f"{on} Switched off: {', '.join(off)}." if off else on


def status_and_amendments(program: Program, names: Iterable[str]) -> str:
    return f"{status_sentence(program, names)} {amendments_sentence(program)}".strip()
