"""Trying each change to the rules against the cases that reach it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from tariff_yaml import Program, TariffError

from ..evaluators.rowwise.evaluator import RowEvaluator
from .cases import Case, Survivor
from .coverage import Observation
from .mutants import Mutant
from .rule_parts import Site, site_of


@dataclass
class Mutation:
    """`stale` pairs a listed survivor with the case that notices it now, or with None if there is no such change."""

    tried: int = 0
    unlisted: list[Mutant] = field(default_factory=list)
    listed: list[tuple[Mutant, Survivor]] = field(default_factory=list)
    stale: list[tuple[Survivor, Case | None]] = field(default_factory=list)

    @property
    def noticed(self) -> int:
        return self.tried - len(self.unlisted) - len(self.listed)

    @property
    def complete(self) -> bool:
        return not (self.unlisted or self.stale)


def mutate(
    mutants: Sequence[Mutant],
    scope: Collection[str],
    observations: Sequence[Observation],
    survivors: Sequence[Survivor],
    progress: Callable[[int, int], None],
) -> Mutation:
    by_name = {(it.subject, it.change): it for it in survivors}
    existing = {(it.subject, it.change) for it in mutants}
    chosen = [mutant for mutant in mutants if mutant.place.file in scope]
    result = Mutation(len(chosen), stale=[(it, None) for name, it in by_name.items() if name not in existing])
    cases = _PassingCases(observations)
    for done, mutant in enumerate(chosen, 1):
        survivor, case = by_name.get((mutant.subject, mutant.change)), cases.first_to_notice(mutant)
        if case is None and survivor:
            result.listed.append((mutant, survivor))
        elif case is None:
            result.unlisted.append(mutant)
        # A case in another folder does not make an entry stale, since each folder can be tested by itself.
        elif survivor and _same_folder(case.place.file, survivor.place.file):
            result.stale.append((survivor, case))
        progress(done, len(chosen))
    return result


def _same_folder(one: str, another: str) -> bool:
    return PurePath(one).parent == PurePath(another).parent


class _PassingCases:
    """`holders` has, for each choice of amendments, the determinations in which each site stands."""

    def __init__(self, observations: Sequence[Observation]) -> None:
        self.observations = sorted(observations, key=lambda seen: len(seen.answers))
        self.holders: dict[frozenset[str], dict[Site, set[str]]] = {}

    def first_to_notice(self, mutant: Mutant) -> Case | None:
        reaching = [seen for seen in self.observations if mutant.site in seen.read]
        reaching.sort(key=lambda seen: not _same_folder(seen.trial.case.place.file, mutant.place.file))
        changed: dict[frozenset[str], tuple[Program, set[str]]] = {}
        for seen in reaching:
            program = seen.trial.program
            if program.amendments_on not in changed:
                changed[program.amendments_on] = self._changed(program, mutant)
            if not _still_passes(seen, *changed[program.amendments_on]):
                return seen.trial.case
        return None

    def _changed(self, program: Program, mutant: Mutant) -> tuple[Program, set[str]]:
        """The changed Program, and the determinations whose results may differ in it."""
        if program.amendments_on not in self.holders:
            holders = self.holders[program.amendments_on] = defaultdict(set)
            for name, found in program.determinations.items():
                for node in (node for rule in found.rules for node in rule.nodes()):
                    holders[site_of(node)].add(name)
        affected = set(self.holders[program.amendments_on][mutant.site])
        determinations = dict(program.determinations)
        for name in affected:
            rules = tuple(filter(None, map(mutant.edit, determinations[name].rules)))
            determinations[name] = replace(determinations[name], rules=rules)
        for name, found in determinations.items():
            if not affected.isdisjoint(found.uses):
                affected.add(name)
        return replace(program, determinations=determinations), affected


def _still_passes(seen: Observation, program: Program, affected: set[str]) -> bool:
    evaluator = RowEvaluator(program, seen.trial.listing)
    evaluator.cache.answers = {question: cell for question, cell in seen.answers.items() if question[1] not in affected}
    try:
        return all(
            it.met_by(evaluator.cell(it.determination.table, it.determination.name, it.row))
            for it in seen.trial.expectations
            if it.determination.name in affected
        )
    except TariffError:
        return False
