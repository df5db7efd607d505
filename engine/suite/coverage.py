"""The rules and conditions that the cases never show both ways."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from tariff_yaml.problems import Place

from .inventory import Inventory, rule_title
from .observing import Observation
from .sites import Site, conditions_of, quoted, site_of


@dataclass(frozen=True)
class Untested:
    place: Place
    subject: str
    words: str


@dataclass
class Coverage:
    rules: int = 0
    conditions: int = 0
    untested_rules: list[Untested] = field(default_factory=list)
    untested_conditions: list[Untested] = field(default_factory=list)

    @property
    def complete(self) -> bool:
        return not (self.untested_rules or self.untested_conditions)


def measure(inventory: Inventory, scope: Collection[str], observations: Sequence[Observation]) -> Coverage:
    decided = {rule for seen in observations for rule in seen.decided}
    inapplicable = {rule for seen in observations for rule in seen.inapplicable}
    held = {site for seen in observations for site in seen.held}
    failed = {site for seen in observations for site in seen.failed}
    coverage = Coverage()
    counted: set[Site] = set()
    for key, rule in inventory.rules.items():
        if rule.place.file not in scope:
            continue
        coverage.rules += 1
        if key not in decided:
            coverage.untested_rules.append(Untested(rule.place, rule_title(key), "never decides a result"))
        elif rule.conditions and key not in inapplicable:
            coverage.untested_rules.append(Untested(rule.place, rule_title(key), "never fails to apply"))
        for condition in conditions_of(rule):
            if (site := site_of(condition)) in counted:
                continue
            counted.add(site)
            if never := [word for word, seen in (("true", held), ("false", failed)) if site not in seen]:
                words = f"never {' or '.join(never)}: {quoted(condition)}"
                coverage.untested_conditions.append(Untested(condition.source.place, rule_title(key), words))
    coverage.conditions = len(counted)
    return coverage
