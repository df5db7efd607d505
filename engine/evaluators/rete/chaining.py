"""Forward chaining: conditions are asserted, rules fire, and their results become the facts of the next rules."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tariff_yaml.model.program import Determination, Program

from ...model.cells import YES, Cell, Row
from ..rowwise.cache import Cache
from ..rowwise.decision import decide
from ..rowwise.evaluator import RowEvaluator
from ..rowwise.listing import Listing
from ..rowwise.logic import all_hold
from ..rowwise.reader import At
from . import network

_FACTS_AT_ONCE = 500
_RULES_AT_ONCE = 32


class ReteEvaluator(RowEvaluator):
    """A worksheet whose rules are matched by the Rete network."""

    def __init__(self, program: Program, listing: Listing, cache: Cache | None = None) -> None:
        network.require()
        super().__init__(program, listing, cache)

    def chain(self, names: Iterable[str]) -> None:
        """Work out these determinations for every row, after all that they use."""
        for determination in self.program.needed_for(names):
            rows = self.rows.of(determination.table)
            self.fire(
                determination, [row for row in rows if ("cell", determination.name, row) not in self.cache.answers]
            )

    def fire(self, determination: Determination, rows: Sequence[Row]) -> None:
        """Work out one determination for these rows, a slice at a time."""
        name, table, cache = determination.name, determination.table, self.cache
        at_once = 1 + _FACTS_AT_ONCE // (1 + sum(len(rule.conditions) + 1 for rule in determination.rules))
        for first in range(0, len(rows), at_once):
            asserted: dict[Row, list[list[Cell]]] = {}
            for row in rows[first : first + at_once]:
                with cache.answering(("cell", name, row)):
                    if given := self.given(table, name, row):
                        cache.answers["cell", name, row] = given
                    else:
                        asserted[row] = self._truths(determination, At(table, row))
            for row, candidates in zip(asserted, _match(determination, list(asserted.values())), strict=True):
                with cache.answering(("cell", name, row)):
                    cache.answers["cell", name, row] = self._conclude(determination, candidates, At(table, row))

    def work_out(self, determination: Determination, at: At) -> Cell:
        return self._conclude(determination, _match(determination, [self._truths(determination, at)])[0], at)

    def _conclude(self, determination: Determination, candidates: dict[str, Cell], at: At) -> Cell:
        return decide(determination, candidates, lambda rule: self.read(rule.then, at))

    def _truths(self, determination: Determination, at: At) -> list[list[Cell]]:
        """For each rule, what to assert. A rule with no conditions has one that holds; a long tail counts as one."""
        rules = []
        for rule in determination.rules:
            truths = list(self.conditions(rule, at)) or [YES]
            if len(truths) > network.LONGEST_JOIN:
                truths[network.LONGEST_JOIN - 1 :] = [all_hold(truths[network.LONGEST_JOIN - 1 :])]
            rules.append(truths)
        return rules


def _match(determination: Determination, rows: list[list[list[Cell]]]) -> list[dict[str, Cell]]:
    """For each row, the rules that fired and whether they are sure to apply."""
    candidates: list[dict[str, Cell]] = [{} for _ in rows]
    for first in range(0, len(determination.rules), _RULES_AT_ONCE):
        part = slice(first, first + _RULES_AT_ONCE)
        rules = determination.rules[part]
        shape = tuple(min(len(rule.conditions) or 1, network.LONGEST_JOIN) for rule in rules)
        truths = [[[None if it.value is None else bool(it.value) for it in rule] for rule in row[part]] for row in rows]
        for row, rule in network.matches(shape, truths):
            candidates[row][rules[rule].name] = all_hold(rows[row][first + rule])
    return candidates
