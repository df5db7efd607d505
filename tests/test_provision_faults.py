"""Made-up days on which two provisions meet. Each expected value was worked out from the tariff text."""

from functools import cache
from pathlib import Path

import pytest

from tariff_engine import evaluate, load_rules

DAYS = Path(__file__).parent / "data" / "faults" / "provisions"
DAY_AHEAD, BALANCING = "day_ahead_operating_reserve_credit", "balancing_operating_reserve_credit"
MAKE_WHOLE = f"{DAY_AHEAD} + {BALANCING}"

# The folder, an amendment to switch on, the determinations to add up over all their rows, and the total to the cent.
TOTALS = [
    # The refused cost was not verified, so 1,600 MWh are paid at $1,000, with $28,000 of fixed costs, less $800,000.
    ("unapproved_cost", None, MAKE_WHOLE, "828000"),
    ("maxgen_forfeit", None, MAKE_WHOLE, "0"),
    ("self_scheduled_start", None, MAKE_WHOLE, "0"),
    ("weather_alert_da", None, MAKE_WHOLE, "0"),
    ("not_complied_recovers", None, "recoverable_cost", "0"),
    ("two_blocks", None, MAKE_WHOLE, "48000"),
    ("black_start_da", None, f"black_start_test_credit + {MAKE_WHOLE}", "22000"),
    ("black_start_kept_on", None, MAKE_WHOLE, "12000"),
    ("one_start_paid_twice", None, MAKE_WHOLE, "35833.33"),
    ("overnight_block", None, "offline_credit", "0"),
    ("tripped_zero_basepoint", None, "assessed_deviation_mwh", "1600"),
    ("final_offer_start_cost", None, MAKE_WHOLE, "27000"),
    ("flexible_cold_soak", None, "offline_credit", "0"),
    ("soak_without_breaker", None, MAKE_WHOLE, "63000"),
    ("soak_mwh_not_derived", None, "assessed_deviation_mwh", "60"),
    ("no_actions_zero", None, "recoverable_cost", "0"),
    # Each hour offline loses 100 MW × ($500 − $50). The switch covers six, and the instruction one.
    ("paid_after_termination", None, "offline_credit", "270000"),
    ("paid_after_termination", "switch-ends-with-instruction", "offline_credit", "45000"),
]

AT_ONE = {"hour": "2024-01-10 13:00"}

# The folder, an amendment, one determination, the keys of one row, and its value or its status.
ROWS = [
    ("market_start_cost_in_long_suspension", None, BALANCING, {"day": "2024-01-10"}, 5000),
    ("tripped_in_switch", None, "offline_credit", AT_ONE, 0),
    ("ct_double_paid", "ct-2011", "opportunity_credits", AT_ONE, 45000),
    ("self_scheduled_switch", None, "offline_credit", AT_ONE, 45000),
    ("flexible_cold_soak", None, "flexible_resource", {"day": "2024-01-16"}, False),
    ("soak_update_over_cap", None, "update_allowed", {}, False),
    ("stack_ignores_update", None, "suspension_price", AT_ONE, 400),
    ("stale_cost_offer", None, "stale_cost_offer_replaced", {}, False),
    ("dispatch_cost_hours", None, "capped_schedule", {"hour": "2024-01-16 06:00"}, "cost"),
    ("soak_mwh_not_derived", None, "following_dispatch_in_soak", {}, False),
    ("stack_own_fleet", None, "suspension_price", AT_ONE, 50),
    ("suspension_blank_cell", None, "suspension_price", AT_ONE, 900),
    ("refused_but_paid", None, "offline_credit", AT_ONE, "unknown"),
    ("steam_reduced_zero", None, "reduced_output_credit", AT_ONE, "unknown"),
    ("excused_by_default", None, "shortfall_excused", {}, True),
    ("raised_market_offer", None, "offline_credit", AT_ONE, 45000),
    ("raised_market_offer", "refused-raise-bars-credit", "offline_credit", AT_ONE, 0),
    ("outage_paid_loc", None, "offline_credit", AT_ONE, 0),
    ("outage_paid_loc", "offline-credit-in-outage", "offline_credit", AT_ONE, 45000),
]


@cache
def rules(amendment):
    return load_rules(with_=[amendment] if amendment else [])


@pytest.mark.parametrize(("folder", "amendment", "added", "total"), TOTALS)
def test_the_total(engine, folder, amendment, added, total):
    results = evaluate(rules(amendment), DAYS / folder, only=added.split(" + "), engine=engine)
    values = [result.value for result in results]
    assert values
    assert None not in values
    assert f"{sum(values):.2f}".removesuffix(".00") == total


@pytest.mark.parametrize(("folder", "amendment", "name", "keys", "expected"), ROWS)
def test_the_result(engine, folder, amendment, name, keys, expected):
    result = evaluate(rules(amendment), DAYS / folder, only=[name], engine=engine).one(name, **keys)
    assert (result.status.value if result.value is None else result.value) == expected


def test_an_ordinary_day(engine):
    expected = {
        "day_ahead_energy_credit": 59_500,
        DAY_AHEAD: 30_500,
        "balancing_energy_credit": 500,
        BALANCING: 3_500,
        "assessed_deviation_mwh": 100,
    }
    results = evaluate(rules(None), DAYS / "ordinary_day", only=list(expected), engine=engine)
    assert {name: sum(result.value for result in results.of(name)) for name in expected} == expected


def test_a_plain_run_reports_the_energy_credit_of_a_suspension_that_has_no_real_time_prices(engine):
    results = evaluate(rules(None), DAYS / "energy_credit_hidden", engine=engine)
    assert sum(result.value for result in results.of("balancing_energy_credit")) == 240_000


@pytest.mark.parametrize(
    ("folder", "name", "keys"),
    [
        ("suspension_blank_cell", "suspension_price", AT_ONE),
        ("excused_by_default", "shortfall_excused", {}),
        ("no_actions_zero", "recoverable_cost", {}),
    ],
)
def test_a_result_that_rests_on_a_default_is_unknown_without_it(engine, folder, name, keys):
    results = evaluate(rules(None), DAYS / folder, only=[name], engine=engine, defaults=False)
    assert results.one(name, **keys).status.value == "unknown"


@pytest.mark.parametrize(
    ("folder", "name", "warning"),
    [("soak_mwh_contradicted", "following_dispatch_in_soak", False), ("stack_own_fleet", "suspension_price", True)],
)
def test_doubtful_facts_are_reported(engine, folder, name, warning):
    results = evaluate(rules(None), DAYS / folder, only=[name], engine=engine)
    assert [check.warning for check in results.broken_checks] == [warning]
