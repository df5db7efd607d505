"""The two settlement examples, run as their READMEs say. Expected figures are the slides' or are worked out here."""

import json
import re
import shlex
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SWITCHING = ROOT / "examples" / "gas_switching"
TURBINES = ROOT / "examples" / "combustion_turbines"


def dollars_by_unit(tariff, folder, names, *options):
    outcome = tariff("run", folder, "--only", ",".join(names), "--format", "jsonl", *options)
    assert outcome.status == 0, outcome.err
    totals = defaultdict(lambda: defaultdict(Decimal))
    for record in map(json.loads, outcome.out.splitlines()):
        totals[record["name"]][record["keys"]["unit"]] += Decimal(record["value"])
    return {name: {unit: round(total) for unit, total in units.items()} for name, units in totals.items()}


def test_the_switching_day_gives_the_slides_figures_to_the_dollar(tariff):
    slides = {
        "day_ahead_energy_credit": (140_000, 140_000, 140_000),
        "day_ahead_operating_reserve_credit": (0, 0, 0),
        "balancing_energy_credit": (0, -10_677, -86_277),
        "real_time_offer_amount": (139_400, 295_329, 211_329),
        "balancing_operating_reserve_credit": (0, 161_006, 152_606),
        "reduced_output_credit": (0, 1_256, 1_256),
        "offline_credit": (0, 1_200, 1_200),
        "credits_less_costs": (600, -2_544, -2_544),
    }
    found = dollars_by_unit(tariff, SWITCHING, slides, "--with", "offline-without-no-load")
    assert found == {name: dict(zip(("BASE", "OPT-OUT", "OPT-IN"), row, strict=True)) for name, row in slides.items()}


def test_without_the_gas_proposal_the_switch_is_a_deviation_and_earns_no_lost_opportunity(tariff):
    names = ["assessed_deviation_mwh", "reduced_output_credit", "offline_credit"]
    found = dollars_by_unit(tariff, SWITCHING, names, "--without", "gas-contingency")
    assert [found[name]["OPT-OUT"] for name in names] == [round(5125 / 12), 0, 0]


# MW × the sum of (real-time price − offer) over the hours in which it is positive; the offer is always below the
# day-ahead price. LONG-NOTICE's price schedule is below its cost, so its cost of $66 counts.
CREDITS = {
    unit: mw * sum(max(price - offer, 0) for price in (85, 140, 180, 60))
    for unit, mw, offer in [
        ("QUICK", 45, 92),
        ("EDGE", 80, 78),
        ("LONG-NOTICE", 150, 66),
        ("DAY-NOTICE", 120, 70),
        ("SLOW-START", 100, 64),
    ]
}


def test_the_2011_credit_of_each_turbine(tariff):
    found = dollars_by_unit(tariff, TURBINES, ["ct_credit"], "--with", "ct-2011")
    assert found["ct_credit"] == CREDITS | {"CALLED": 0}


@pytest.mark.parametrize(
    ("option", "losers", "determination"),
    [
        ("ct-option-1", ["LONG-NOTICE", "DAY-NOTICE", "SLOW-START"], "ct_credit"),
        ("ct-option-2", ["LONG-NOTICE", "DAY-NOTICE"], "assumed_ct_credit_change"),
    ],
)
def test_diff_prices_each_option(tariff, option, losers, determination):
    outcome = tariff("diff", TURBINES, "--both-with", "ct-2011", "--with", option)
    assert re.search(rf"All together .* -\${sum(CREDITS[unit] for unit in losers):,}\n", outcome.out)
    assert determination in outcome.out
    for unit in losers:
        assert re.search(rf"{unit} .* -\${CREDITS[unit]:,}\n", outcome.out)


README_COMMANDS = [
    line
    for folder in (SWITCHING, TURBINES)
    for line in (folder / "README.md").read_text(encoding="utf-8").splitlines()
    if line.startswith("tariff ") and "--both-with" not in line
]


@pytest.mark.parametrize("command", README_COMMANDS)
def test_each_readme_command_answers(tariff, monkeypatch, command):
    monkeypatch.chdir(ROOT)
    outcome = tariff(*shlex.split(command)[1:])
    assert outcome.status == 0, outcome.err
    assert re.search("proposed|quoted|rejected", outcome.out)
