"""From the rules whose conditions may hold to one result. The order of the rules plays no part."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from tariff_yaml.model.program import Determination, Rule

from ...model.cells import CONFLICT_JOINER, NOT_APPLICABLE, Cell, Status
from .logic import agreed, undecided, without_value


def live_rules(determination: Determination, candidates: Mapping[str, Cell]) -> list[Rule]:
    """`candidates` maps each rule that has no failed condition to whether it applies: yes, or something open."""
    rules = [rule for rule in determination.rules if rule.name in candidates]
    beaten = {name for rule in rules if candidates[rule.name].value for name in rule.overrides}
    return [rule for rule in rules if rule.name not in beaten]


def decided_by(rule: str, outcome: Cell) -> Cell:
    """The result where one rule applies for certain, and no other may."""
    return Cell(outcome.value, outcome.status if outcome.value is None else Status.DETERMINED, outcome.missing, rule)


def decide(determination: Determination, candidates: Mapping[str, Cell], outcome_of: Callable[[Rule], Cell]) -> Cell:
    live = live_rules(determination, candidates)
    if not live:
        return NOT_APPLICABLE
    if len(live) == 1 and candidates[live[0].name].value:
        return decided_by(live[0].name, outcome_of(live[0]))
    outcomes = [outcome_of(rule) for rule in live]
    firm = [rule.name for rule in live if candidates[rule.name].value]
    shared = agreed(outcomes)
    if shared and firm:
        return shared._replace(rule=firm[0])
    if shared == NOT_APPLICABLE:
        return NOT_APPLICABLE
    if len(firm) < len(live):
        return undecided((candidates[rule.name] for rule in live), outcomes)
    if len({outcome.value for outcome in outcomes if outcome.settled}) > 1:
        return Cell(None, Status.CONFLICT, rule=CONFLICT_JOINER.join(firm))
    return without_value(outcome for outcome in outcomes if not outcome.settled)._replace(rule=firm[0])
