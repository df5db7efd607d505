"""Every determination of some Programs, checked for conflicts, gaps, dead rules and division by zero."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from threading import Thread
from time import monotonic

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.program import Determination, Program, Rule

from .any_world import AnyWorld
from .examples import FROM_GIVEN, Example, WrittenCases, example_to_show, examples
from .flaws import Deciding, Gap, Question, questions
from .formulas import TRUE, TooLarge
from .solver import DEADLINE, FULL_EFFORT, LIGHT_EFFORT, Deadline, Solver
from .world import Scope

_NEAR_FORMULAS = 500
_POLL_SECONDS, _POLLS_TO_STOP = 0.1, 30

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
    """`checked` counts a determination again for each Program in which it, or something that it uses, differs.

    `unfinished` names those that the time limit left unproved.
    """

    checked: int = 0
    examples: list[Example] = field(default_factory=list)
    dead: list[DeadRule] = field(default_factory=list)
    undecided: list[Undecided] = field(default_factory=list)
    unfinished: list[str] = field(default_factory=list)


def prove(programs: Sequence[Program], seconds: float = math.inf) -> Proofs:
    """A flaw is reported for the first Program that has it. A rule is dead only if it is in every Program."""
    proofs, end, deadline = Proofs(), monotonic() + seconds, Deadline(seconds)
    waiting = list(_distinct(programs))
    not_alive: dict[object, DeadRule | Undecided] = {}
    outcome: Future[None] = Future()

    def work() -> None:
        DEADLINE.set(deadline)
        try:
            _prove_each(waiting, WrittenCases(programs[0].folders), proofs, not_alive)
            outcome.set_result(None)
        except Exception as error:
            outcome.set_exception(error)

    # Z3 runs in its own thread, because it swallows Ctrl-C and some of its procedures ignore their time limit.
    worker = Thread(target=work, daemon=True)
    worker.start()
    try:
        while not outcome.done() and monotonic() < end:
            wait([outcome], _POLL_SECONDS)
    finally:
        for _ in range(_POLLS_TO_STOP):
            if not outcome.done():
                deadline.expire()
                worker.join(_POLL_SECONDS)
    if monotonic() < end:
        outcome.result()
    unfinished = list(dict.fromkeys(found.name for _, found in waiting[proofs.checked :]))
    result = Proofs(proofs.checked, list(proofs.examples), [], list(proofs.undecided), unfinished)
    for verdict in list(not_alive.values()):
        if isinstance(verdict, Undecided):
            result.undecided.append(verdict)
        elif verdict.determination.name not in unfinished:
            result.dead.append(verdict)
    return result


def _prove_each(
    waiting: Sequence[tuple[Scope, Determination]],
    cases: WrittenCases,
    proofs: Proofs,
    not_alive: dict[object, DeadRule | Undecided],
) -> None:
    """It fills `proofs` and `not_alive` as it goes, so that they hold what was found if it is stopped."""
    reported, alive = set[object](), set[object]()
    for number, (scope, determination) in enumerate(waiting):
        proofs.checked = number
        asked: list[Question] = [it for it in questions(determination) if _identity(it) not in reported]
        unconditional = len(determination.rules) == 1 and not determination.rules[0].conditions
        for deciding in (Deciding(determination, (rule,)) for rule in determination.rules):
            if unconditional:
                alive.add(_identity(deciding))
                not_alive.pop(_identity(deciding), None)
            elif _identity(deciding) not in alive:
                asked.append(deciding)
        if not asked:
            continue
        near = _near(scope, asked)
        for question, possible in zip(asked, _possible(near, scope, asked), strict=True):
            identity = _identity(question)
            if isinstance(question, Deciding):
                if _shown_to_decide(scope, question, possible, cases):
                    alive.add(identity)
                    not_alive.pop(identity, None)
                elif possible is not False:
                    not_alive[identity] = Undecided(scope.program, question, NO_EXAMPLE if possible else GAVE_UP)
                elif identity not in not_alive:
                    not_alive[identity] = _why_dead(near, question)
            elif possible is not False and identity not in reported:
                reported.add(identity)
                if example := example_to_show(scope, near, question):
                    proofs.examples.append(example)
                else:
                    proofs.undecided.append(Undecided(scope.program, question, NO_EXAMPLE if possible else GAVE_UP))
    proofs.checked = len(waiting)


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
    rules = (rule for found in program.determinations.values() for rule in found.rules)
    tests = (node for rule in rules for node in rule.nodes() if isinstance(node, ex.IsKnown))
    read = {(it.table, it.name) for test in tests for it in ex.walk(test) if isinstance(it, ex.Column | ex.Lookup)}
    behind = program.needed_for(name for _, name in read if name in program.determinations)
    return read.union(*(found.reads for found in behind))


def _possible(near: Scope, whole: Scope, asked: Sequence[Question]) -> list[bool | None]:
    """Most flaws are ruled out by the rules alone, and most others by the determinations nearest to them.

    A rule is not followed further than that to show it dead, since facts could give what it reads there.
    """
    answers: list[bool | None] = [None] * len(asked)
    determination = asked[0].determination
    scopes = [(whole._replace(inlined=()), FULL_EFFORT), (near, LIGHT_EFFORT), (whole, FULL_EFFORT)]
    for stage, (scope, effort) in enumerate(scopes if determination.uses else scopes[:1]):
        waiting = [
            number
            for number, (question, answer) in enumerate(zip(asked, answers, strict=True))
            if answer is not False and (stage < 2 or not isinstance(question, Deciding))
        ]
        if not waiting:
            break
        try:
            world = AnyWorld(scope, determination.table)
            goals = [asked[number].condition(world) for number in waiting]
        except TooLarge:
            break
        solver = Solver(world.f, goals, effort)
        for number, goal in zip(waiting, goals, strict=True):
            answer = goal == TRUE or solver.possible(goal)
            if answer is not None or not isinstance(asked[number], Deciding):
                answers[number] = answer
    return answers


def _near(whole: Scope, asked: Sequence[Question]) -> Scope:
    """The determinations that the questions rest on, to as many levels as stay small."""
    determination, near = asked[0].determination, whole._replace(inlined=())
    names = set(determination.uses)
    while len(names) > len(near.inlined):
        try:
            world = AnyWorld(whole._replace(inlined=names), determination.table, _NEAR_FORMULAS)
            world.livenesses(determination, world.root)
        except TooLarge:
            break
        near = world.scope
        names = names.union(*(whole.program.determinations[name].uses for name in names))
    return near


def _shown_to_decide(scope: Scope, question: Deciding, possible: bool | None, cases: WrittenCases) -> bool:
    """The solver's word is enough, unless the conditions range over rows, which it sees only in outline."""
    (rule,) = question.rules
    rules = [rule, *(other for other in question.determination.rules if rule.name in other.overrides)]
    nodes = (node for it in rules for condition in it.conditions for node in ex.walk(condition))
    if possible and not any(isinstance(node, ex.Aggregate | ex.RunEdge | ex.Running) for node in nodes):
        return True
    if possible is False:
        return False
    return cases.show(scope.program, question) or any(examples(scope._replace(inlined=()), question, FROM_GIVEN))


def _why_dead(scope: Scope, question: Deciding) -> DeadRule:
    determination, (rule,) = question.determination, question.rules
    world = AnyWorld(scope, determination.table)
    f, livenesses = world.f, world.livenesses(determination, world.root)
    holds = {f.holds(world.read(condition, world.root)): condition for condition in rule.conditions}
    yields = {f.no(livenesses[it.name].conditions.value): it for it in determination.rules if rule.name in it.overrides}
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
    """What identifies a flaw under every choice of amendments."""
    division = getattr(question, "division", None)
    rules = () if isinstance(question, Gap) else tuple((rule.name, rule.place) for rule in question.rules)
    return type(question), question.determination.name, rules, division and division.source.place
