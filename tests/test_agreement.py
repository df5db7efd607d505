"""The evaluators agree in rows, value, status, deciding rule and missing facts.

For a longer and unseeded search: AGREEMENT_ROUNDS=50 pytest tests/test_agreement.py
"""

import json
import os
from random import Random
from typing import get_args

import pytest
from agreement import assert_agreement, cuts
from hypothesis import given, note, settings
from hypothesis import strategies as st
from little_rules import compiled, manual_examples
from random_facts import Maker, shapes
from random_rules import TABLES, Writer, every_form

from tariff_engine.evaluators.rete import network
from tariff_yaml import load_rules
from tariff_yaml.model.expressions import Aggregate, Apply, Expression, Fold, Op, walk

pytestmark = [
    pytest.mark.skipif(not network.available(), reason="durable-rules cannot load"),
    pytest.mark.filterwarnings("ignore:The recursion limit will not be reset"),
]

ROUNDS = int(os.environ.get("AGREEMENT_ROUNDS", "1"))


def examples(count):
    return settings(max_examples=count * ROUNDS, derandomize=ROUNDS == 1)


def agree_on_random_rules(dice, shape, cut, count, first_form=None):
    text = Writer(dice).rule_file(count, first_form)
    note(text)
    program = compiled(text, tables=TABLES)
    assert_agreement(program, Maker(program, shape, 40).facts(), cut)


@examples(120)
@given(st.randoms(), shapes, cuts)
def test_on_random_rule_sets(dice, shape, cut):
    agree_on_random_rules(dice, shape, cut, 4)


@pytest.mark.parametrize("form", every_form(), ids=lambda form: f"{form[0]}: {form[1]}")
@examples(4)
@given(dice=st.randoms(use_true_random=True), shape=shapes, cut=cuts)
def test_on_each_form_of_expression(form, dice, shape, cut):
    agree_on_random_rules(dice, shape, cut, 2, form)


# Random rules seldom meet the facts that would tell these from their near misses.
CORNERS = {
    "intervals": [
        "count(over starts during warming)",
        "value(r_number at lowest issued over orders during ordered)",
        "sum(s_number * this.i_spare over starts during warming)",
        "run_length(i_truth and i_spare > 0 per day)",
        "run_length(h_truth)",
        "latest_before(s_number over starts where s_number > 0)",
    ],
    "unit_hours": [
        "value(hour at highest o_number over offers per unit from hour - 1 h until hour + 2 h)",
        "value(unit at lowest h_spare over unit_hours per day during day)",
        "value(i_number at highest i_spare, lowest i_truth over intervals)",
        "all(o_truth over offers where o_number > 1)",
        "average(i_spare / h_spare over intervals)",
        "share(100, h_spare, 0.01 per hour)",
        "sum(i_spare over intervals where h_truth or interval > hour + 20 min)",
        "count(over unit_hours during day so far where m_truth or h_spare < this.h_spare)",
        "rank(by lowest h_spare per node, hour where not h_truth)",
    ],
    "offers": [
        "mw_at(curve, o_number * 1 $/MWh, o_truth)",
        "price_at(curve, o_number * 1 MW, o_truth)",
        "cost_between(curve, h_spare * 1 MW, o_number * 1 MW, o_truth)",
        "run_length(o_truth)",
    ],
    "points": [
        "mw_at(curve, point_price(curve, point), yes)",
        "running_sum(point_mw(curve, point) by lowest point_price(curve, point) per hour)",
    ],
    "starts": ["max(i_spare over intervals during warming)"],
    "node_hours": ["sum(h_spare over unit_hours)"],
}


@pytest.fixture(scope="module")
def corners():
    formulas = [(table, formula) for table, formulas in CORNERS.items() for formula in formulas]
    determinations = {f"x{at}": {"for_each": table, "is": formula} for at, (table, formula) in enumerate(formulas)}
    return compiled(json.dumps({"rule_set": "corners", "determinations": determinations}), tables=TABLES)


@examples(40)
@given(shape=shapes, cut=cuts)
def test_on_the_corners_of_the_language(corners, shape, cut):
    assert_agreement(corners, Maker(corners, shape, 40).facts(), cut)


def test_the_random_rules_and_the_corners_use_the_whole_language(corners):
    dice, used = Random(0), set()
    for program in [corners, *(compiled(Writer(dice).rule_file(1, form), tables=TABLES) for form in every_form())]:
        for found in program.determinations.values():
            for node in walk(found.rules[0].then):
                used |= {type(node), node.op if isinstance(node, Apply) else None}
                if isinstance(node, Aggregate):
                    used |= {(node.fold,), *(it for it in ("window", "covering", "complete") if getattr(node, it))}
    assert used >= {*get_args(Expression), *Op, *((fold,) for fold in Fold), "window", "covering", "complete"}


@pytest.fixture(scope="module", params=[(), ("winter-cap",)], ids=["plain", "amended"])
def manual(request):
    return compiled(*(it for it in manual_examples() if "- case:" not in it), tables="format: 1", with_=request.param)


@examples(15)
@given(shape=shapes, cut=cuts)
def test_on_the_examples_in_the_manual(manual, shape, cut):
    assert_agreement(manual, Maker(manual, shape).facts(), cut)


@pytest.mark.parametrize(
    ("with_", "without", "count"),
    [
        pytest.param((), (), 10, id="as shipped"),
        pytest.param(("ct-2011", "ct-option-1", "flexible-without-soak"), (), 3, id="with options"),
        pytest.param(
            ("ct-2011", "ct-option-2"), ("soak-time", "gas-contingency", "market-suspension"), 3, id="without"
        ),
    ],
)
def test_on_the_shipped_rules(with_, without, count):
    program = load_rules(None, with_, without)

    @examples(count)
    @given(shapes, cuts)
    def agree(shape, cut):
        assert_agreement(program, Maker(program, shape, 48).facts(), cut)

    agree()
