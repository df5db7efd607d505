"""What the rules do on the way to a case's expected results. What no expectation depends on does not count."""

from __future__ import annotations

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
from .sites import Site, site_of
from .trials import Trial

RuleKey = tuple[str, str, Place]
"""A determination, one of its rules, and where that is written: an amendment may have another of the same name."""


@dataclass
class Observation:
    """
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
