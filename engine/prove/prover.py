"""Every determination of some Programs, checked for conflicts, gaps, dead rules and division by zero."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tariff_yaml import expressions as ex
from tariff_yaml.program import Determination, Program, Rule

from .any_world import AnyWorld
from .examples import Example, example_to_show
from .flaws import Deciding, Gap, Question, questions
from .formulas import TRUE, TooLarge
from .solver import Solver
from .world import Scope

GAVE_UP = "The arithmetic was too hard for the solver."
NO_EXAMPLE = (
    "It could not be ruled out from what is known of totals, runs, curves and dates, "
    "but no small set of facts was found that shows it."
)


@dataclass(frozen=True)
class Undecided:
    program: Program
    question: Question
    why: str


@dataclass(frozen=True)
class DeadRule:
    """Either `impossible` conditions can never hold together, or a rule in `overridden_by` always takes its place."""

    program: Program
    determination: Determination
    rule: Rule
    impossible: tuple[ex.Expression, ...] = ()
    overridden_by: tuple[Rule, ...] = ()


@dataclass
class Proofs:
    """`checked` counts a determination again for each Program in which it, or something that it uses, differs."""

    checked: int = 0
    examples: list[Example] = field(default_factory=list)
    dead: list[DeadRule] = field(default_factory=list)
    undecided: list[Undecided] = field(default_factory=list)


def prove(programs: Sequence[Program]) -> Proofs:
    """A flaw is reported for the first Program that has it. A rule is dead only if it is in every Program."""
    proofs, reported = Proofs(), set[object]()
    alive: set[object] = set()
    not_alive: dict[object, DeadRule | Undecided] = {}
    for scope, determination in _distinct(programs):
        proofs.checked += 1
        asked: list[Question] = [it for it in questions(determination) if _identity(it) not in reported]
        rules = (Deciding(determination, (rule,)) for rule in determination.rules)
        asked += [it for it in rules if _identity(it) not in alive]
        for question, possible in zip(asked, _possible(scope, asked), strict=True):
            identity = _identity(question)
            if isinstance(question, Deciding):
                if possible:
                    alive.add(identity)
                elif possible is None:
                    not_alive[identity] = Undecided(scope.program, question, GAVE_UP)
                elif identity not in not_alive:
                    not_alive[identity] = _why_dead(scope, question)
            elif possible is not False and identity not in reported:
                reported.add(identity)
                if example := example_to_show(scope, question):
                    proofs.examples.append(example)
                else:
                    proofs.undecided.append(Undecided(scope.program, question, NO_EXAMPLE if possible else GAVE_UP))
    for identity, verdict in not_alive.items():
        if identity not in alive:
            proofs.dead.append(verdict) if isinstance(verdict, DeadRule) else proofs.undecided.append(verdict)
    return proofs


def _distinct(programs: Sequence[Program]) -> Iterator[tuple[Scope, Determination]]:
    for number, program in enumerate(programs):
        blankable, same = _blankable(program), [set[str]() for _ in range(number)]
        for name, determination in program.determinations.items():
            for earlier, names in zip(programs, same, strict=False):
                if determination.uses <= names and earlier.determinations.get(name) == determination:
                    names.add(name)
            if not any(name in names for names in same):
                yield Scope(program, program.determinations.keys(), blankable), determination


def _blankable(program: Program) -> set[tuple[str, str]]:
    """Every column that an `is known` can depend on."""
    formulas = (
        it for found in program.determinations.values() for rule in found.rules for it in (*rule.conditions, rule.then)
    )
    tests = (node for formula in formulas for node in ex.walk(formula) if isinstance(node, ex.IsKnown))
    read = {(it.table, it.name) for test in tests for it in ex.walk(test) if isinstance(it, ex.Column | ex.Lookup)}
    behind = program.needed_for(name for _, name in read if name in program.determinations)
    return read.union(*(found.reads for found in behind))


def _possible(scope: Scope, asked: Sequence[Question]) -> list[bool | None]:
    """Most flaws are ruled out by the rules alone. The rest need the determinations that those rules read."""
    answers: list[bool | None] = [None] * len(asked)
    if asked and not any(rule.conditions for rule in asked[0].determination.rules):
        answers = [True if isinstance(it, Deciding) and len(it.determination.rules) == 1 else None for it in asked]
    waiting = [number for number, answer in enumerate(answers) if answer is None]
    for inlined in ((), scope.inlined):
        if not waiting:
            break
        try:
            world = AnyWorld(scope._replace(inlined=inlined), asked[0].determination.table)
            goals = [asked[number].condition(world) for number in waiting]
        except TooLarge:
            return [answer and None for answer in answers]
        solver = Solver(world.f, goals)
        for number, goal in zip(waiting, goals, strict=True):
            answers[number] = goal == TRUE or solver.possible(goal)
        waiting = [number for number in waiting if answers[number] is not False and asked[number].determination.uses]
    return answers


def _why_dead(scope: Scope, question: Deciding) -> DeadRule:
    determination, (rule,) = question.determination, question.rules
    world = AnyWorld(scope, determination.table)
    f, standings = world.f, world.standings(determination, world.root)
    holds = {f.holds(world.read(condition, world.root)): condition for condition in rule.conditions}
    yields = {f.no(standings[it.name].conditions.value): it for it in determination.rules if rule.name in it.overrides}
    solver = Solver(f, [*holds, *yields])

    def fewest(fixed: Sequence[str], parts: Sequence[str]) -> Sequence[str]:
        for part in list(parts):
            if solver.possible(*fixed, *(rest := [it for it in parts if it != part])) is False:
                parts = rest
        return parts

    if solver.possible(*holds) is False:
        return DeadRule(
            scope.program, determination, rule, impossible=tuple(holds[it] for it in fewest([], list(holds)))
        )
    overriding = tuple(yields[it] for it in fewest(list(holds), list(yields)))
    return DeadRule(scope.program, determination, rule, overridden_by=overriding)


def _identity(question: Question) -> object:
    """The same for the same flaw under other amendments."""
    division = getattr(question, "division", None)
    rules = () if isinstance(question, Gap) else tuple((rule.name, rule.place) for rule in question.rules)
    return type(question), question.determination.name, rules, division and division.source.place
