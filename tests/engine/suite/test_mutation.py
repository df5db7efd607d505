from textwrap import indent

import pytest
from shop import ON_AND_BELOW, RULES, case, formula, shop, write

from tariff_engine.suite.mutants import mutants_of
from tariff_engine.suite.rule_parts import take_inventory
from tariff_engine.suite.running import Variants
from tariff_yaml import load_rules

FAR_FROM_IT = ON_AND_BELOW.replace("[50, 49.99]", "[50.50, 49.50]")
SURVIVOR = "survivors:\n  - {in: postage.free, change: '>= becomes > in amount >= free_from', reason: It is so.}\n"


@pytest.fixture
def mutate(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda cases, rules=RULES: tariff("test", shop(tmp_path, cases, rules), "--mutate")


def changes(folder, rules):
    return {it.change: it for it in mutants_of(take_inventory(Variants(load_rules(shop(folder, rules=rules)))))}


def test_cases_on_the_threshold_notice_everything(mutate):
    outcome = mutate(ON_AND_BELOW)
    # Three constants up and down; the comparison loosened, reversed and dropped; the exception dropped.
    assert "notice 10 of 10 changes (100%)" in outcome.out
    assert outcome.status == 0


def test_survivors_come_with_file_and_line(mutate):
    outcome = mutate(ON_AND_BELOW.replace("[50, 49.99]", "[60, 49.99]"))
    assert outcome.status == 1
    assert (
        "  shop.yaml:3  free_from: $50 becomes $51\n"
        "  shop.yaml:13  postage.free: >= becomes > in amount >= free_from\n\n"
    ) in outcome.out
    assert "8 of 10 changes (80%)" in outcome.out


def test_a_listed_survivor_is_accepted_wherever_its_line_moves(mutate):
    outcome = mutate(f"{SURVIVOR}cases:\n{indent(FAR_FROM_IT, '  ')}", "\n".join(["# moved"] * 5 + [RULES]))
    assert outcome.status == 0
    assert "shop.yaml:18  postage.free: >= becomes > in amount >= free_from\n      It is so." in outcome.out
    assert "9 of 10 changes (90%)" in outcome.out


@pytest.mark.parametrize(
    ("survivor", "words"),
    [(SURVIVOR, '"on and below the threshold" notices it now'), (SURVIVOR.replace("free,", "gone,"), "no such change")],
)
def test_a_stale_entry_fails(mutate, survivor, words):
    outcome = mutate(f"{survivor}cases:\n{indent(ON_AND_BELOW, '  ')}")
    assert outcome.status == 1
    assert "Listed survivors to remove:\n  shop.cases.yaml:2" in outcome.out
    assert words in outcome.out


def test_a_change_reaches_the_results_that_depend_on_it(mutate):
    rules = RULES + "  bill: {for_each: orders, cite: §2, is: amount + postage}\n"
    assert "11 of 11" in mutate(ON_AND_BELOW.replace("postage: [0, 4]", "bill: [50, 53.99]"), rules).out


def test_a_default_of_a_row_that_is_not_there_is_reached(mutate):
    rules = formula('cost at (order = "Z")') + "  cost: {for_each: orders, cite: §2, is: if urgent then 2 else 1}\n"
    out = mutate(case("{order: A}", "{x: 1}"), rules).out
    assert "2 becomes 3" in out
    assert "3 of 5" in out


def test_an_amendment_that_is_off_is_tried_by_the_cases_that_switch_it_on(mutate, tmp_path):
    write(tmp_path, {"sale.yaml": "amendment: sale\nparameters: {free_from: {value: 20 $, cite: §2}}"})
    assert "sale.yaml:2  free_from: $20 becomes $21" in mutate(ON_AND_BELOW).out
    assert "12 of 12" in mutate(ON_AND_BELOW + ON_AND_BELOW.replace("50, 49", "20, 19") + "  with: sale").out


@pytest.mark.parametrize(
    ("text", "change", "meant"),
    [
        ("amount < 5 $", "< becomes <= in amount < 5 $", "amount <= 5 $"),
        ("kind is toy", "reverse kind is toy", "not kind is toy"),
        ("amount * 2.5 %", "2.5 % becomes 2.6% in amount * 2.5 %", "amount * 2.6 %"),
        ("wait + 65 min", "65 min becomes 64 min in wait + 65 min", "wait + 64 min"),
        ("11:00 on 2024-01-01", "11:00 becomes 10:59 in 11:00 on 2024-01-01", "10:59 on 2024-01-01"),
        ("2024-03-01", "2024-03-01 becomes 2024-02-29", "2024-02-29"),
        ("yes", "yes becomes no", "no"),
        ("urgent and kind is toy", "and becomes or in urgent and kind is toy", "urgent or kind is toy"),
        ("urgent or kind is toy or no", "drop kind is toy", "urgent or no"),
        ("parts is one of (1, 2, 3)", "drop 2 from parts is one of (1, 2, 3)", "parts is one of (1, 3)"),
        ("min(parts, 2)", "min becomes max in min(parts, 2)", "max(parts, 2)"),
        ("max(takings over tills)", "max becomes min in max(takings over tills)", "min(takings over tills)"),
        ("sum(takings over tills where takings > 0)", "drop where takings > 0", "sum(takings over tills)"),
        ("rank(by lowest amount)", "lowest amount becomes highest amount", "rank(by highest amount)"),
        ("(parts - 1) otherwise 0", "- becomes + in parts - 1", "(parts + 1) otherwise 0"),
    ],
)  # fmt: skip
def test_a_mutant_means_what_the_edited_text_would(tmp_path, text, change, meant):
    mutant = changes(tmp_path, formula(text))[change]
    (rule,) = load_rules(tmp_path).determinations["x"].rules
    (edited,) = load_rules(shop(tmp_path, rules=formula(meant))).determinations["x"].rules
    assert mutant.edit(rule).then == edited.then != rule.then


def test_what_the_compiler_spelt_out_is_left_alone(tmp_path):
    step = "in share(amount, parts, 0.05 $)"
    offered = changes(tmp_path, formula("share(amount, parts, 0.05 $)"))
    assert set(offered) == {f"0.05 $ becomes $0.04 {step}", f"0.05 $ becomes $0.06 {step}"}


def test_the_dates_of_a_parameter(mutate):
    rules = formula("rate", "days") + (
        "parameters:\n  rate: {cite: §1, values: [{value: 1, until: 2024-01-31}, {value: 2, from: 2024-02-01}]}\n"
    )
    out = mutate(
        case("{day: [2024-01-31, 2024-02-02]}", "{day: [2024-01-31, 2024-02-02], x: [1, 2]}", "days"), rules
    ).out
    assert "rate: from 2024-02-01 becomes 2024-02-02" in out
    assert "5 of 6" in out
