"""The winter week, from records alone. Expected figures are worked out here from the notices' terms."""

import json
import shlex
import shutil
from fractions import Fraction
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
WEEK = ROOT / "examples" / "winter_week"


def results(tariff, folder, names, *options):
    outcome = tariff("run", folder, "--only", names, "--format", "jsonl", *options)
    assert outcome.status == 0, outcome.err
    records = map(json.loads, outcome.out.splitlines())
    return {(it["name"], *it["keys"].values()): it["value"] and Fraction(it["value"]) for it in records}


def test_unauthorized_gas_penalties_and_recoverable_cost(tariff, engine):
    hourly_limit = Fraction(14_400, 24) * Fraction("1.5")
    broken = {
        ("PINE-NORTH", "2026-01-20"): (24 * 550 - 12_000 * Fraction("1.04"), 3 * Fraction("11.40")),
        ("PINE-NORTH", "2026-01-21"): (1_000 + 1_100 + 1_000 - 3 * hourly_limit, 3 * Fraction("24.75")),
        ("PINE-VALLEY", "2026-01-22"): (12 * 600 - Fraction(9_600 + 1_000, 2), 3 * Fraction("22.50")),
        ("PINE-VALLEY", "2026-01-23"): (24 * 575 - (12_000 + 1_000) - 400, 50),
    }
    transport = 33_000 * (1 - Fraction(1_900, 12_000)) + 41_400 * (1 - Fraction(400, 13_800))
    expected = {("recoverable_cost", "SWITCH-7"): transport + 5_200}
    for day in {*broken, *(("PINE-NORTH", f"2026-01-{day}") for day in range(19, 26))}:
        gas, price = broken.get(day, (0, 0))
        expected |= {("unauthorized_gas", *day): gas, ("gas_penalty", *day): gas * price}
    assert results(tariff, WEEK, "unauthorized_gas,gas_penalty,recoverable_cost", "--engine", engine) == expected


def test_the_commands_in_its_readme_run(tariff, monkeypatch):
    monkeypatch.chdir(ROOT)
    commands = [it for it in (WEEK / "README.md").read_text(encoding="utf-8").splitlines() if it.startswith("tariff ")]
    assert {tariff(*shlex.split(command)[1:]).status for command in commands} == {0}


def test_a_typed_ground_that_the_records_contradict_is_reported_with_both_sources(tariff, tmp_path):
    for file in (*WEEK.glob("gas_*.csv"), WEEK / "flow_orders.csv"):
        shutil.copy(file, tmp_path)
    (tmp_path / "gas_actions.csv").write_text(
        "instruction,action,action_meter,action_gas_day,violates_flow_order\nI,burn,PINE-NORTH,2026-01-20,no\n"
    )
    report = tariff("run", tmp_path, "--only", "unauthorized_gas_use", "--format", "jsonl").err
    assert all(it in report for it in ("typed_flow_order_violation_agrees", "gas_actions.csv line 2", "gas_days.csv"))


def test_the_template_asks_only_for_records(tariff, tmp_path):
    assert tariff("template", "gas_penalty", "--out", tmp_path / "blank").status == 0
    assert {it.stem for it in tmp_path.glob("blank/*.csv")} == {"gas_meters", "flow_orders", "gas_days", "gas_hours"}


def test_the_report_charts_daily_and_hourly_gas_against_their_limits(tariff, tmp_path):
    assert tariff("run", WEEK, "--only", "within_flow_orders", "--out", tmp_path / "week.html").status == 0
    page = (tmp_path / "week.html").read_text(encoding="utf-8")
    assert "Gas taken against its limit" in page
    assert "Hourly gas against its limit" in page


def test_no_file_of_notices_is_an_assumption(tariff, tmp_path):
    (tmp_path / "gas_meters.csv").write_text("gas_meter,pipeline\nM,P\n")
    (tmp_path / "gas_days.csv").write_text("gas_meter,gas_day,gas_taken\nM,2026-01-20,900\n")
    assert list(results(tariff, tmp_path, "gas_penalty").values()) == [0]
    assert list(results(tariff, tmp_path, "gas_penalty", "--no-defaults").values()) == [None]


@pytest.mark.parametrize(("heading", "cell"), [("gas_taken (DTH)", "900"), ("gas_taken", "900 dekatherms")])
def test_a_dekatherm_is_one_mmbtu(tariff, tmp_path, heading, cell):
    (tmp_path / "gas_days.csv").write_text(f"gas_meter,gas_day,{heading}\nM,2026-01-20,{cell}\n")
    assert list(results(tariff, tmp_path, "gas_taken").values()) == [900]


@pytest.mark.parametrize("unit", ["Mcf", "therms"])
@pytest.mark.parametrize(("heading", "cell"), [("gas_taken ({})", "900"), ("gas_taken", "900 {}")])
def test_other_units_of_gas_are_refused_by_name(tariff, tmp_path, heading, cell, unit):
    (tmp_path / "gas_days.csv").write_text(f"gas_meter,gas_day,{heading}\nM,2026-01-20,{cell}\n".format(unit))
    outcome = tariff("run", tmp_path)
    assert (outcome.status, f"is in {unit}, but" in outcome.err, "MMBtu" in outcome.err) == (2, True, True)


@pytest.mark.parametrize(
    "heading", ["gas_taken_mcf", "Gas Taken in MCF", "AuthorizedOverrunMcf", "gas_index_price_per_mcf"]
)
def test_another_unit_is_refused_without_brackets_too(tariff, tmp_path, heading):
    (tmp_path / "gas_days.csv").write_text(f"gas_meter,gas_day,{heading}\nM,2026-01-20,900\n")
    outcome = tariff("run", tmp_path)
    assert outcome.status == 2
    assert f'gas_days.csv:1: column "{heading}" is in Mcf, but' in outcome.err


def test_a_volume_may_stand_beside_the_heat_content(tariff, tmp_path):
    (tmp_path / "gas_days.csv").write_text("gas_meter,gas_day,gas_taken_mcf,gas_taken_dth\nM,2026-01-20,870,900\n")
    assert list(results(tariff, tmp_path, "gas_taken").values()) == [900]


@pytest.mark.parametrize(
    ("measures", "message"),
    [("Dth = BTU", "`BTU` is not a unit"), ("MW = kW", "cannot be a name"), ("u = MW, u = kW", "cannot be a name")],
)
def test_a_name_for_a_unit_is_new_and_stands_for_one_that_exists(tariff, tmp_path, measures, message):
    (tmp_path / "tariff.yaml").write_text(f"measures: [{measures}]\n")
    outcome = tariff("check", tmp_path)
    assert outcome.status
    assert message in outcome.out + outcome.err
