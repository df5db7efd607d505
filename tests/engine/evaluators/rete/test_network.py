import os
import random
import subprocess
import sys

import pytest
from little_rules import compiled

from tariff_engine import evaluate
from tariff_engine.evaluators.rete import network
from tariff_engine.evaluators.rete.agenda import PlainAgenda

pytestmark = pytest.mark.skipif(not network.available(), reason="durable-rules cannot load")


@pytest.mark.parametrize("size", [3, 40, 280])
def test_the_network_and_the_plain_agenda_fire_alike_past_the_limits_of_one_join(size):
    dice, given, rules = random.Random(size), [f"fact {number}" for number in range(300)], {}
    for number in range(size):
        rules[f"rule {number}"] = {"fact 0", *dice.sample([*given, *rules], dice.choice([1, 1, 1, 3, 30]))}

    def firings(agenda):
        dice = random.Random(0)
        for change in range(6):
            for name in dice.sample(given, 2) if change else given:
                agenda.assert_fact(name)
            for rule in agenda.activations():
                yield rule
                if not change or dice.random() < 0.7:
                    agenda.assert_fact(rule)

    fired = list(firings(network.Network(rules)))
    assert fired[:size] == list(rules)
    assert fired == list(firings(PlainAgenda(rules)))


def test_a_rule_waits_until_all_that_it_reads_is_asserted():
    agenda = network.Network({"sum": ["a", "b"], "twice": ["sum"]})
    agenda.assert_fact("a")
    assert list(agenda.activations()) == []
    agenda.assert_fact("b")
    assert list(agenda.activations()) == ["sum"]
    agenda.assert_fact("sum")
    assert list(agenda.activations()) == ["twice"]


def test_many_conditions_and_rules():
    conditions = ", ".join(f"size > {number} MW" for number in range(30))
    rules = "".join(f"      r{number}: {{when: size = {number} MW, then: {number}}}\n" for number in range(1, 29))
    rules += "".join(f"      s{number}: {{when: size = -{number} MW, then: 0}}\n" for number in range(1, 50))
    rules += f"      long: {{when: [{conditions}], then: 99}}\n"
    program = compiled(f"rule_set: r\ndeterminations:\n  x:\n    for_each: units\n    rules:\n{rules}")
    units = [{"unit": f"U{size:03}", "size": size} for size in (7, 29, 30)]
    assert [result.value for result in evaluate(program, {"units": units}, engine="rete")] == [7, None, 99]


def test_a_network_in_which_no_rule_fires_frees_no_stray_pointer():
    script = "from tariff_engine.evaluators.rete import network; print(list(network.Network({'r': 'a'}).activations()))"
    # With this setting, glibc fills fresh memory with garbage.
    done = subprocess.run(
        [sys.executable, "-c", script], env=os.environ | {"MALLOC_PERTURB_": "165"}, capture_output=True
    )
    assert (done.returncode, done.stdout.strip()) == (0, b"[]")
