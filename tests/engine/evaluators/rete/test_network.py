import os
import subprocess
import sys

import pytest
from little_rules import compiled

from tariff_engine import evaluate
from tariff_engine.evaluators.rete import network

pytestmark = pytest.mark.skipif(not network.available(), reason="durable-rules cannot load")


def test_a_rule_fires_only_where_no_condition_of_one_row_fails():
    rows = [[[True], [True, None]], [[False], [True, False]], [[None], [False]]]
    assert sorted(network.matches((1, 2), rows)) == [(0, 0), (0, 1), (2, 0)]


def test_more_conditions_and_rules_than_durable_rules_can_join():
    conditions = ", ".join(f"size > {number} MW" for number in range(30))
    rules = "".join(f"      r{number}: {{when: size = {number} MW, then: {number}}}\n" for number in range(1, 29))
    rules += "".join(f"      s{number}: {{when: size = -{number} MW, then: 0}}\n" for number in range(1, 50))
    rules += f"      long: {{when: [{conditions}], then: 99}}\n"
    program = compiled(f"rule_set: r\ndeterminations:\n  x:\n    for_each: units\n    rules:\n{rules}")
    units = [{"unit": f"U{size:03}", "size": size} for size in (7, 29, 30)]
    assert [result.value for result in evaluate(program, {"units": units}, engine="rete")] == [7, None, 99]


def test_a_first_slice_in_which_no_rule_fires_frees_no_stray_pointer():
    script = "from tariff_engine.evaluators.rete import network; print(list(network.matches((2,), [[[True, False]]])))"
    # With this setting, glibc fills fresh memory with garbage.
    done = subprocess.run(
        [sys.executable, "-c", script], env=os.environ | {"MALLOC_PERTURB_": "165"}, capture_output=True
    )
    assert (done.returncode, done.stdout.strip()) == (0, b"[]")
