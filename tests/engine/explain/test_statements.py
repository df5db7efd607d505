"""Money as a statement. Every figure here was worked out by hand."""

from fractions import Fraction
from pathlib import Path

import pytest
from little_rules import compiled, one_formula

from tariff_engine import explain_result

DAY = Path(__file__).parents[2] / "data" / "faults" / "provisions" / "ordinary_day"
HOUR = "2024-01-01 00:00"
RULES = """
rule_set: a
determinations:
  cost:
    for_each: intervals
    label: running cost
    cite: §1
    is: (cost_between(curve, 0, output, no) at (schedule = plan)) + 12 $/h
  plan: {for_each: unit_hours, is: value(schedule at lowest price over offers)}
  revenue: {for_each: intervals, cite: §2, reading: Output is paid hourly., is: output * lmp}
  x:
    for_each: unit_hours
    rules:
      made_whole: {cite: §3, then: "max(sum((cost - revenue) * 5 min over intervals), 0)"}
      barred: {overrides: made_whole, when: alert, reading: An alert bars it., then: 0}
"""


def facts(outputs, lmp=10):
    return {
        "units": [{"unit": "A", "node": "N"}],
        "node_hours": [{"node": "N", "hour": HOUR, "lmp": lmp}],
        "offers": [{"unit": "A", "hour": HOUR, "schedule": "s", "price": 1, "curve": "10@20 30@50"}],
        "intervals": [
            {"unit": "A", "interval": f"2024-01-01 00:{5 * at:02}", "output": it} for at, it in enumerate(outputs)
        ],
    }


def lines(line, depth=0):
    """Each line under this one, having checked that they add up to it."""
    added = [Fraction(it["amount"]) for it in line.get("lines", ()) if it["kind"] != "aside"]
    assert not added or sum(added) == Fraction(line["amount"])
    for it in line.get("lines", ()):
        yield " | ".join(
            filter(None, ["." * depth, *(it.get(name) for name in ("text", "period", "quantity", "price", "shown"))])
        )
        yield from lines(it, depth + 1)


def statement(rules, given):
    return list(lines(explain_result(compiled(rules), given, "x").to_dict()["statement"]))


def test_costs_less_revenues_with_equal_intervals_folded():
    assert statement(RULES, facts([10] * 9 + [30] * 3)) == [
        "running cost | 00:00–01:00 | $462.00",
        ". | energy on curve | 00:00–01:00 | $450.00",
        ".. | step to 10 MW | 00:00–01:00 | 10 MW × 1 h | $20/MWh | $200.00",
        ".. | step to 30 MW | 00:45–01:00 | 20 MW × 15 min | $50/MWh | $250.00",
        ". | fixed amount | 00:00–01:00 | 1 h | $12/h | $12.00",
        "less revenue: output × lmp | 00:00–00:45 | 10 MW × 45 min | $10/MWh | -$75.00",
        "00:45–01:00 | 30 MW × 15 min | $10/MWh | -$75.00",
    ]


def test_a_floor_that_binds_is_a_line():
    assert statement(RULES, facts([10] * 12, lmp=100))[-2:] == [
        "less revenue: output × lmp | 00:00–01:00 | 10 MW × 1 h | $100/MWh | -$1,000.00",
        "raised to $0, the least allowed | 00:00–01:00 | $788.00",
    ]


def test_lines_that_round_apart_still_add_up_to_the_cent():
    # Six intervals of 83⅓ cents and six of $3.33⅓ make $25, and $24.96 once each is rounded.
    shown = statement(one_formula("unit_hours", "sum(output * lmp * 5 min over intervals)"), facts([1, 4] * 6))
    assert (len(shown), shown[-1]) == (13, "rounding of the lines above to cents | $0.04")


def test_the_amount_that_lost_is_shown_and_not_added():
    formula = "min(sum(output * lmp * 5 min over intervals), size * 3 $/MW)"
    given = facts([6] * 12) | {"units": [{"unit": "A", "node": "N", "size": 7}]}
    assert statement(one_formula("unit_hours", formula), given) == [
        "size | 00:00–01:00 | 7 MW | $3/MW | $21.00",
        "not taken, being no lower: output × lmp | 00:00–01:00 | 6 MW × 1 h | $10/MWh | [$60.00]",
    ]


def test_only_the_readings_that_had_a_say_are_told_unless_asked():
    text = str(explain_result(compiled(RULES), facts([10] * 12), "x"))
    assert "Output is paid hourly." in text
    assert "An alert bars it." not in text
    assert "1 other reading of these rules had no direct say" in text


def test_a_long_label_has_a_line_of_its_own_above_its_figures():
    label = "cost of running the unit on the schedule that it was committed on, for all its output in the hour"
    text = str(explain_result(compiled(RULES.replace("running cost", label)), facts([10] * 12), "x")).splitlines()
    assert text[text.index(f"  {label}") + 1].split() == ["00:00–01:00", "$212.00", "1"]


def test_the_tree_opens_the_row_that_gives_a_quantity_on_the_statement(tariff):
    demo = Path(__file__).parents[3] / "rules" / "demo" / "facts"
    out = tariff("explain", "recoverable_cost", demo).out
    assert "unauthorized_share = 64%" in out
    assert "uncured_gas 1,600 MMBtu / " in out


@pytest.mark.parametrize("width", [80, 100, 120])
def test_the_balancing_credit_of_an_ordinary_day_fits_on_a_page(tariff, monkeypatch, width):
    monkeypatch.setenv("COLUMNS", str(width))
    out = tariff("explain", "balancing_operating_reserve_credit", DAY).out
    assert len(out.splitlines()) <= 60
    second = [line.split() for line in out.splitlines() if " 16:00–18:00 " in line]
    assert {"$3,000.00", "$8,000.00", "-$5,000.00"} <= {word for line in second for word in line}
    assert "Reading for suspension_hours" not in out
    assert "day-ahead: day_ahead_credit_in_run" in out
    assert [line.split()[-3] for line in out.splitlines() if "-$30,500.00" in line] == ["06:00–16:00"]


def test_a_flag_lists_the_readings_that_had_no_say(tariff):
    out = tariff("explain", "balancing_operating_reserve_credit", DAY, "--all-readings").out
    assert "Reading for suspension_hours" in out


def test_a_running_sum_shows_the_order_and_the_sum_so_far():
    rules = one_formula("offers", "running_sum(price by lowest price per unit, hour)")
    offers = [
        {"unit": "A", "hour": HOUR, "schedule": name, "price": it} for name, it in zip("abc", (7, 2, 2), strict=True)
    ]
    text = str(explain_result(compiled(rules), {"offers": offers}, "x", schedule="a"))
    assert "c: $2/MWh at $2/MWh, making $4/MWh" in text
    assert "a: $7/MWh at $7/MWh, making $11/MWh" in text
