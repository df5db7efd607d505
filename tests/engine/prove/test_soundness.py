"""What the prover says cannot happen must not happen on real facts."""

import random
from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest
from little_rules import compiled

from tariff_engine.evaluators.rowwise.reader import At
from tariff_engine.explain.tracing import Entry
from tariff_engine.prove.any_world import AnyWorld
from tariff_engine.prove.flaws import Deciding, questions
from tariff_engine.prove.solver import Solver
from tariff_engine.prove.world import Scope
from tariff_engine.suite.small_facts import evaluator_of

NUMBERS = [
    "scheduled",
    "size",
    "0 MW",
    "1 MW",
    "previous(scheduled)",
    "(if alert then scheduled else not applicable)",
    "sum(output over listed intervals)",
    "sum(output over intervals where output is known)",
    "average(output over listed intervals)",
    "min(output over listed intervals where output > 0)",
    "max(output over listed intervals)",
    "value(output at highest interval over listed intervals)",
    "count(over listed intervals) * 1 MW",
    "sum(scheduled over unit_hours during run(alert))",
    "running_sum(scheduled by lowest hour per unit where alert)",
    "sum(scheduled over listed unit_hours per unit)",
    "max(scheduled over listed unit_hours per unit where hour < this.hour)",
    "previous(sum(scheduled over listed unit_hours per unit, day))",
    "round(scheduled / 2, 1 MW)",
    "scheduled / size * 1 MW",
]
TRUTHS = ["alert", "fast", "all(output > 0 over listed intervals)", "any(output < 0 over intervals)"]
# The clocks go back during these hours.
HOURS = [datetime(2023, 11, 5, 3, tzinfo=UTC) + timedelta(hours=number) for number in range(5)]


def condition(chance):
    one, other = chance.choices(NUMBERS, k=2)
    comparison = f"{one} {chance.choice(['<', '<=', '=', '>'])} {other}"
    statuses = [f"{one} is not known", f"{one} is not applicable"]
    return chance.choice([comparison] * 4 + statuses + [f"not {chance.choice(TRUTHS)}", chance.choice(TRUTHS)])


def some_facts(chance):
    def number():
        return chance.choice([None, *map(Fraction, (-1, 0, 0, 1, 1, 2))])

    facts = {Entry("units", ("A",), "size"): number(), Entry("units", ("A",), "fast"): chance.random() < 0.5}
    for hour in chance.sample(HOURS, 4):
        facts[Entry("unit_hours", ("A", hour), "scheduled")] = number()
        facts[Entry("unit_hours", ("A", hour), "alert")] = chance.random() < 0.5
        for interval in range(chance.randrange(3)):
            facts[Entry("intervals", ("A", hour + timedelta(minutes=5 * interval)), "output")] = number()
    return facts


@pytest.mark.parametrize("seed", range(25))
def test_whatever_is_seen_on_random_facts_is_possible(seed):
    chance = random.Random(seed)
    lines = [
        f"      {name}: {{when: ['{condition(chance)}', '{condition(chance)}'], "
        f"then: '{chance.choice(NUMBERS)}'{extra}}}\n"
        for name, extra in (("a", ""), ("b", ""), ("c", ", overrides: a"))
    ]
    program = compiled("rule_set: a\ndeterminations:\n  x:\n    for_each: unit_hours\n    rules:\n" + "".join(lines))
    x = program.determinations["x"]
    asked = [*questions(x), *(Deciding(x, (rule,)) for rule in x.rules)]
    evaluators = [evaluator_of(program, some_facts(chance)) for _ in range(15)]
    spots = [(evaluator, At("unit_hours", row)) for evaluator in evaluators for row in evaluator.rows.of("unit_hours")]
    seen = [question for question in asked if any(question.seen(*spot) for spot in spots)]

    world = AnyWorld(Scope(program, ["x"], x.reads), "unit_hours")
    goals = [question.condition(world) for question in seen]
    solver = Solver(world.f, goals)
    assert seen
    assert False not in [solver.possible(goal) for goal in goals]
