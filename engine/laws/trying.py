"""Trying a Program's laws: the one call that the command line and the workbench make."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from tariff_yaml.model.program import Fact, Program
from tariff_yaml.problems import Place
from tariff_yaml.variants import with_laws

from ..evaluators.evaluation import relevant_names
from .days import Day
from .drawing import Plan, batches
from .judging import Outcome, Outcomes, judge_alone, judge_together
from .random_days import RandomFacts
from .recipes import Recipe, read_recipes
from .shrinking import Breach, Shrinker

_RANDOM_DAYS = 500
_RANDOM_ROWS = 40_000
_SHRINKING_READS = 2_000_000
_CANDIDATES = 3


@dataclass(frozen=True)
class LawVerdict:
    """
    applied: the days on which its `when` held and it could be decided. `broken` counts those that break it.
    undecided: the further days on which it was unknown.
    """

    name: str
    says: str
    place: Place
    applied: int
    undecided: int
    broken: int
    breach: Breach | None

    @property
    def passed(self) -> bool:
        """A law that never applied has shown nothing."""
        return self.applied > 0 and not self.broken


@dataclass(frozen=True)
class LawReport:
    """
    days: those tried, of which `at_random` had no recipe.
    discarded: by check, the further days that were left out for breaking it.
    """

    verdicts: tuple[LawVerdict, ...]
    days: int
    at_random: int
    discarded: dict[str, int]
    seed: int


def try_laws(
    program: Program,
    days: int | None = None,
    seed: int = 0,
    progress: Callable[[int, int], None] | None = None,
    only: Collection[str] | None = None,
) -> LawReport:
    """Try every law, or those in `only`. The same arguments give the same report.

    `days` is the budget, which the recipes share in proportion to their own `days`. `progress` hears how many of how
    many days are done. Raises TariffError for a mistake in a law or a recipe.
    """
    program = with_laws(program)
    laws = [name for name in program.laws if only is None or name in only]
    recipes = read_recipes(program) if laws else []
    trial = _Trial(program, laws, seed, progress or (lambda done, total: None))
    usual = sum(recipe.days for recipe in recipes)
    counts = {recipe: recipe.days if days is None else -(-days * recipe.days // usual) for recipe in recipes}
    trial.total = sum(counts.values())
    # Recipes beneath a folder know nothing of the facts and laws that it adds.
    nearest = min((recipe.layer for recipe in recipes), default=None)
    uncovered = {file.path for file in program.files if nearest is None or file.layer < nearest}
    for recipe, count in counts.items():
        trial.follow(recipe, count, [fact for fact in trial.random.facts if fact.place.file in uncovered])
    from_recipes = trial.days
    unreached = [name for name in laws if not trial.applied(name)]
    if unreached := [name for name in unreached if program.laws[name].determination.place.file in uncovered]:
        trial.try_at_random(unreached, days)
    return LawReport(trial.verdicts(), trial.days, trial.days - from_recipes, dict(trial.discarded), seed)


class _Trial:
    def __init__(self, program: Program, laws: list[str], seed: int, progress: Callable[[int, int], None]) -> None:
        self.laws, self.seed, self.progress = laws, seed, progress
        self.checks = [name for name, check in program.checks.items() if not check.warning]
        self.program = program.including([*laws, *self.checks])
        self.random = RandomFacts(self.program, laws, seed)
        self.days = self.made = self.total = 0
        self.counts: dict[str, Counter[Outcome]] = defaultdict(Counter)
        self.discarded: Counter[str] = Counter()
        self.simplest: dict[str, list[tuple[Day, Plan | None]]] = defaultdict(list)

    def follow(self, recipe: Recipe, count: int, further_facts: Sequence[Fact]) -> None:
        for batch in batches(self.program, recipe, count, self.seed):
            days = [
                self.random.laid_on(day, plan.date, further_facts) if further_facts else day
                for day, plan in batch.items()
            ]
            names = [*self.laws, *self.checks_on(days)]
            if recipe.apart:
                outcomes = judge_together(self.program, days, recipe.apart, names)
            else:
                outcomes = [judge_alone(self.program, day, names) for day in days]
            for day, plan, found in zip(days, batch.values(), outcomes, strict=True):
                self.count(day, plan, found)

    def try_at_random(self, laws: list[str], days: int | None) -> None:
        """Unless told how many, it makes fewer days where they are large."""
        random, rows = RandomFacts(self.program, laws, self.seed), 0
        self.total += days or _RANDOM_DAYS
        while self.made < self.total and (days or rows < _RANDOM_ROWS):
            rows += (day := random.day()).rows
            self.count(day, None, judge_alone(self.program, day, [*laws, *self.checks_on([day])]))

    def checks_on(self, days: Sequence[Day]) -> list[str]:
        """Those that a run on these facts would make."""
        stretches = [stretch for day in days for stretch in day.stretches]
        tables, columns = {it.table.name for it in stretches}, {name for it in stretches for name in it.cells}
        relevant = relevant_names(self.program, tables, columns) if self.checks else []
        return [name for name in self.checks if name in relevant]

    def count(self, day: Day, plan: Plan | None, outcomes: Outcomes) -> None:
        self.made += 1
        self.progress(self.made, self.total)
        if broken := next((name for name in self.checks if outcomes.get(name) is Outcome.FAILS), None):
            self.discarded[broken] += 1
            return
        self.days += 1
        for name, outcome in outcomes.items():
            self.counts[name][outcome] += 1
            if outcome.breaks_law:
                found = [*self.simplest[name], (day, plan)]
                found.sort(key=lambda it: (len(it[1].events) if it[1] else 0, it[0].rows))
                self.simplest[name] = found[:_CANDIDATES]

    def applied(self, law: str) -> int:
        return sum(count for outcome, count in self.counts[law].items() if outcome >= Outcome.HOLDS)

    def verdicts(self) -> tuple[LawVerdict, ...]:
        reads = _SHRINKING_READS // max(2, sum(bool(self.simplest[name]) for name in self.laws))
        verdicts = []
        for name in self.laws:
            found, counts = self.program.determinations[name], self.counts[name]
            breaches = (
                Shrinker(self.program, name, self.checks_on([day]), reads).breach(day, plan)
                for day, plan in self.simplest[name]
            )
            broken, breach = counts[Outcome.FAULT] + counts[Outcome.FAILS], next(filter(None, breaches), None)
            says, applied = found.rules[0].says, self.applied(name)
            verdicts.append(LawVerdict(name, says, found.place, applied, counts[Outcome.UNDECIDED], broken, breach))
        return tuple(sorted(verdicts, key=lambda it: (it.place.file, it.place.line)))
