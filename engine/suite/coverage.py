"""The rules and conditions that the cases never show both ways. Only what an expected result depends on counts."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any

from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.program import Determination
from tariff_yaml.problems import Place

from ..evaluators.rowwise.blank import BlankRows
from ..evaluators.rowwise.cache import Question
from ..evaluators.rowwise.decision import decide, live_rules
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At, Reader
from ..model.cells import Cell
from .rule_parts import Inventory, RuleKey, Site, conditions_of, quoted, rule_title, site_of
from .running import Trial


@dataclass
class Observation:
    """What the rules did on the way to a case's expected results.

    read: the sites that were read at all. `held` and `failed` are the yes/no ones that came out each way.
    decided: the rules that gave a result. `inapplicable` are those that had a condition fail.
    answers: every determination that was worked out, as an evaluator's cache holds them.
    """

    trial: Trial
    read: set[Site] = field(default_factory=set)
    held: set[Site] = field(default_factory=set)
    failed: set[Site] = field(default_factory=set)
    decided: set[RuleKey] = field(default_factory=set)
    inapplicable: set[RuleKey] = field(default_factory=set)
    answers: dict[Question, Any] = field(default_factory=dict)


class _Watching(Reader):
    outcomes: dict[tuple[int, bool | None], Expression]
    observation: Observation

    def read(self, node: Expression, at: At) -> Cell:
        cell = super().read(node, at)
        self.outcomes[id(node), cell.value is True if cell.settled else None] = node
        return cell

    def work_out(self, determination: Determination, at: At) -> Cell:
        candidates = self.candidates(determination, at)
        cell = decide(determination, candidates, lambda rule: self.read(rule.then, at))
        live = {rule.name for rule in live_rules(determination, candidates)}
        for rule in determination.rules:
            if rule.name not in candidates:
                self.observation.inapplicable.add((determination.name, rule.name, rule.place))
            elif rule.name in live and candidates[rule.name].value and cell.settled:
                self.observation.decided.add((determination.name, rule.name, rule.place))
        return cell


class _WatchedEvaluator(_Watching, RowEvaluator):
    pass


class _WatchedBlanks(_Watching, BlankRows):
    pass


def observe(trial: Trial) -> Observation:
    seen = Observation(trial)
    evaluator, blank = _WatchedEvaluator(trial.program, trial.listing), _WatchedBlanks(trial.program)
    evaluator.blank = blank
    evaluator.outcomes = blank.outcomes = {}
    evaluator.observation = blank.observation = seen
    for expectation in trial.expectations:
        evaluator.cell(expectation.determination.table, expectation.determination.name, expectation.row)
    for (_, truth), node in evaluator.outcomes.items():
        seen.read.add(site := site_of(node))
        if truth is not None:
            (seen.held if truth else seen.failed).add(site)
    seen.answers = {question: answer for question, answer in evaluator.cache.answers.items() if question[0] == "cell"}
    return seen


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
