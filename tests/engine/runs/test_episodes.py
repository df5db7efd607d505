from fractions import Fraction

import pytest
from little_rules import compiled

from tariff_engine import TariffError, read_facts
from tariff_engine.evaluators.columnar import batches
from tariff_engine.runs.run import Run
from tariff_engine.runs.summary import Summary

RULES = """
rule_set: a
determinations:
  within: {for_each: intervals, finding: no, amounts: [excess, fine], is: output <= 10 MW}
  excess: {for_each: intervals, working: yes, is: (output - 10 MW) * 5 min}
  fine: {for_each: intervals, working: yes, is: excess * lmp}
  modest: {for_each: offers, finding: no, amounts: [margin], is: margin <= 0}
  margin: {for_each: offers, working: yes, is: price - 100 $/MWh}
  cheap: {for_each: offers, finding: no, is: price < 100 $/MWh}
"""


def episodes(program, facts, name, most=100):
    run = Run(program, read_facts(program, facts), (name,))
    summary = Summary(run, most)
    for batch in run.batches(review=True):
        summary.add(batch)
    return summary.tallies[name].episodes


@pytest.mark.parametrize("batch_rows", [1, 5, 1000])
def test_consecutive_periods_are_one_finding_and_the_dearest_comes_first(monkeypatch, batch_rows):
    monkeypatch.setattr(batches, "BATCH_ROWS", batch_rows)
    outputs = {"A": [20] * 7 + [10, 11, None, 11], "B": [None] * 11 + [130], "C": [20]}
    facts = {
        "units": [{"unit": "A", "node": "N"}, {"unit": "B", "node": "N"}],
        "node_hours": [{"node": "N", "hour": "2024-01-01 00:00", "lmp": 6}],
        "intervals": [
            {"unit": unit, "interval": f"2024-01-01 00:{5 * at:02}", "output": output}
            for unit, series in outputs.items()
            for at, output in enumerate(series)
            if output
        ],
    }
    program = compiled(RULES)
    found = episodes(program, facts, "within")
    assert [(it.where(program), *it.size(program)) for it in found.largest()] == [
        ("B · 2024-01-01 00:55 EST", "1 interval", "$60", "10 MWh"),
        ("A · 2024-01-01 00:00–00:35 EST", "7 intervals", "$35", "5.83 MWh"),
        ("A · 2024-01-01 00:40 EST", "1 interval", "$0.50", "0.08 MWh"),
        ("A · 2024-01-01 00:50 EST", "1 interval", "$0.50", "0.08 MWh"),
        ("C · 2024-01-01 00:00 EST", "1 interval", "fine unknown", "0.83 MWh"),
    ]
    assert found.largest()[1].amounts == {"fine": 35, "excess": Fraction("5.833333333")}
    few = episodes(program, facts, "within", most=1)
    assert (len(few), [it.amounts["fine"] for it in few.largest()]) == (5, [Fraction(60)])


@pytest.mark.parametrize("batch_rows", [1, 3])
def test_keys_after_the_period_keep_their_episodes_apart(monkeypatch, batch_rows):
    monkeypatch.setattr(batches, "BATCH_ROWS", batch_rows)
    offers = [
        {"unit": "A", "hour": f"2024-01-01 0{at}:00", "schedule": it, "price": 200} for at in range(3) for it in "xy"
    ]
    found = episodes(compiled(RULES), {"offers": offers}, "cheap").largest()
    assert [(it.row[2], it.periods) for it in found] == [("x", 3), ("y", 3)]


@pytest.mark.parametrize("amount", ["cheap", "nothing"])
def test_an_amount_must_be_a_number_of_the_same_rows(amount):
    with pytest.raises(TariffError, match=f"{amount} cannot be added up over the rows of within"):
        compiled(RULES.replace("[excess, fine]", amount))


def test_an_amount_goes_with_the_amendment_that_defines_it():
    rules = (
        RULES.replace("  fine: {", "  fine: {amendment: fines, ") + "amendments: {fines: {title: Fines, default: on}}\n"
    )
    amounts = [compiled(rules, without=off).determinations["within"].amounts for off in ([], ["fines"], [])]
    assert amounts == [("excess", "fine"), ("excess",), ("excess", "fine")]


def test_a_rate_is_not_added_up_over_an_episode():
    prices = enumerate([103, 107, 105])
    offers = [{"unit": "A", "hour": f"2024-01-01 0{at}:00", "schedule": "x", "price": it} for at, it in prices]
    program = compiled(RULES)
    [found] = episodes(program, {"offers": offers}, "modest").largest()
    assert found.size(program) == ["3 hours", "up to $7/MWh"]
