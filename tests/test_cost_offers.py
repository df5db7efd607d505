"""Cost-based offers from files, as a user runs them. The arithmetic of each rule is in its cases."""

import json
import re
from pathlib import Path

import pytest

WEEK = Path(__file__).parents[1] / "examples" / "winter_week"


def write_facts(folder, day="2025-10-01", heading="fuel_related_cost", cell="5"):
    (folder / "cost_inputs.csv").write_text(
        f"unit,day,schedule,no_load_heat,heat_slope,heat_curvature,{heading}\nA,{day},gas,100,8,0.01,{cell}\n"
    )
    # The second step burns 9.5 MMBtu/MWh, so its cap is $52.25.
    (folder / "offers.csv").write_text(f"unit,hour,schedule,basis,curve\nA,{day} 08:00,gas,cost,50@46 100@55\n")
    return folder


@pytest.mark.parametrize(("day", "early"), [("2025-09-30", True), ("2025-10-01", False)])
def test_a_finding_names_the_point_and_its_excess_and_an_early_day_says_so(tariff, tmp_path, day, early):
    out = " ".join(tariff("run", write_facts(tmp_path, day)).out.split())
    assert "gas · 2 1 hour $2.75/MWh" in out
    assert ("before 2025-10-01" in out) == early


@pytest.mark.parametrize(("day", "early"), [("2025-09-30", True), ("2025-10-01", False)])
@pytest.mark.parametrize("format", ["jsonl", "csv"])
def test_a_script_is_told_of_an_early_day_too(tariff, tmp_path, day, early, format):
    err = tariff("run", write_facts(tmp_path, day), "--only", "point_cost", "--format", format).err
    assert ("warning: 2 results are for a day before 2025-10-01" in err) == early


@pytest.mark.parametrize(("heading", "cell"), [("fuel_related_cost ($/Mcf)", "5"), ("fuel_related_cost", "5 $/Mcf")])
def test_a_price_by_volume_is_refused(tariff, tmp_path, heading, cell):
    status, _, err = tariff("run", write_facts(tmp_path, heading=heading, cell=cell))
    assert status == 2
    assert all(it in err for it in ("cost_inputs.csv", "Mcf", "$/MMBtu"))


def test_the_winter_week_is_unsupported_only_on_the_day_whose_fuel_price_holds_a_penalty(tariff):
    names = {"cost_offer_supported", "no_load_cost_supported", "startup_cost_supported"}
    out = tariff("run", WEEK, "--only", ",".join(names), "--format", "jsonl").out
    found = {(it["name"], it["keys"]["hour"][:10], it["value"]) for it in map(json.loads, out.splitlines())}
    assert found == {(name, f"2026-01-{day}", day != 22) for name in names for day in range(19, 26)}


def test_the_chart_has_the_cost_and_the_cap_of_every_point(tariff, tmp_path):
    facts, page = tmp_path / "facts", tmp_path / "report.html"
    facts.mkdir()
    assert tariff("run", write_facts(facts), "--only", "cost_offer_supported", "--out", page).status == 0
    words = " ".join(re.sub("<[^>]*>", " ", page.read_text(encoding="utf-8")).split())
    assert "50 MW $46/MWh $42.50/MWh $46.75/MWh 100 MW $55/MWh $47.50/MWh $52.25/MWh" in words
