"""Zones, periods and business days, end to end. Expected values are worked out by hand, or read off a wall calendar."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

import openpyxl
import pytest

from tariff_engine import Session, evaluate, explain_result, load_rules

ROOT = Path(__file__).parents[1]
CENTRAL = ROOT / "tests" / "data" / "calendar"


def readings(first, count, load=4):
    return [{"site": "A", "interval": first + timedelta(minutes=15 * it), "load": load} for it in range(count)]


def fees(first, count, fee=2):
    return [{"site": "A", "day": first + timedelta(days=it), "fee": fee} for it in range(count)]


def values(program, facts, name, engine=None):
    """By the last key, as records spell both."""
    records = (result.record() for result in evaluate(program, facts, only=[name], engine=engine).of(name))
    return {list(it["keys"].values())[-1]: it["status"] if it["value"] is None else it["value"] for it in records}


def blocks(page):
    return re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture(scope="module")
def central():
    return load_rules(CENTRAL)


def test_a_gas_day_has_23_24_or_25_hours(central, engine):
    # 09:00 Central is 15:00 UTC in winter and 14:00 in summer. Each reading is 1 MWh.
    facts = readings(datetime(2024, 3, 9, 15, tzinfo=UTC), 92 + 96) + readings(
        datetime(2024, 11, 2, 14, tzinfo=UTC), 101
    )
    assert values(central, {"readings": facts}, "gas_day_energy", engine) == {
        "2024-03-09": "92",
        "2024-03-10": "96",
        "2024-11-02": "100",
        "2024-11-03": "unknown",
    }


def test_a_month_needs_every_day_and_a_leap_february_has_29(central, engine):
    facts = fees(date(2023, 2, 1), 28) + fees(date(2024, 2, 1), 29) + fees(date(2028, 2, 1), 28)
    expected = {"2023-02": "56", "2024-02": "58", "2028-02": "unknown"}
    assert values(central, {"site_days": facts}, "monthly_fee", engine) == expected


def test_a_total_so_far_stops_at_its_limit_and_starts_again_with_the_delivery_year(central, engine):
    years = [
        {"site": "A", "delivery_year": "2023/24", "stop_loss": 5},
        {"site": "A", "delivery_year": 2024, "stop_loss": 9},
    ]
    found = values(central, {"site_days": fees(date(2024, 5, 29), 5), "site_years": years}, "fees_to_date", engine)
    assert list(found.values()) == ["2", "4", "5", "2", "4"]


def test_times_are_read_and_written_on_the_folder_s_clocks(central, engine):
    times = ["2024-11-27 05:45", "2024-11-27 06:00", "2024-11-28T03:45Z", "2024-11-27 22:00", "2024-11-28 12:00"]
    assert values(central, {"readings": [{"site": "A", "interval": it} for it in times]}, "on_peak", engine) == {
        "2024-11-27T05:45:00-06:00": False,
        "2024-11-27T06:00:00-06:00": True,
        "2024-11-27T21:45:00-06:00": True,
        "2024-11-27T22:00:00-06:00": False,
        "2024-11-28T12:00:00-06:00": False,
    }


def test_notices(central, engine):
    columns = ("notice", "sent", "interest", "years", "use", "risk")
    rows = [
        ("A", "2024-11-22", 10, 3, 1200, "low"),
        ("B", "2024-01-31", 5, 2, 99, "low"),
        ("C", "2024-12-21", 0, 0, 500, "high"),
    ]
    facts = {"notices": [dict(zip(columns, row, strict=True)) for row in rows]}
    expected = {
        "reply_by": ["2024-12-09", "2024-02-14", "2025-01-07"],
        "review_on": ["2024-12-22", "2024-02-29", "2025-01-21"],
        "sent_on_friday": [True, False, False],
        "growth": ["1.331", "1.1025", "1"],
        "energy_charge": ["160000", "9900", "50000"],
        "review_days": ["10", "0", "30"],
    }
    assert {name: list(values(central, facts, name, engine).values()) for name in expected} == expected


def test_a_session_follows_a_day_into_its_month(central):
    session = Session(central, {"site_days": fees(date(2024, 2, 1), 28)}, only=["monthly_fee"])
    [change] = session.assert_fact("site_days", site="A", day="2024-02-29", fee=3)
    assert (change.keys["month"], change.before.value, change.after.value) == ("2024-02", None, 59)
    [change] = session.retract("site_days", site="A", day="2024-02-10")
    assert change.after.missing == ("fee",)


def test_explanations_name_the_missing_day_and_the_holiday(central):
    text = str(explain_result(central, {"site_days": fees(date(2024, 2, 1), 28)}, "monthly_fee", month="2024-02"))
    assert "no row for 2024-02-29" in text
    assert "from 2024-02-01 00:00 CST until 2024-03-01 00:00 CST" in text
    text = str(explain_result(central, {"notices": [{"notice": "A", "sent": "2024-11-22"}]}, "reply_by"))
    assert "not counted: 6 weekend days and 2024-11-28, a listed holiday" in text


def test_two_zones_in_one_process(central, shipped):
    def hour(_):
        east = evaluate(shipped, {"market_hours": [{"hour": "2024-07-01 10:00"}]}, only=["real_time_suspended"])
        west = values(central, {"readings": [{"site": "A", "interval": "2024-07-01 10:00"}]}, "on_peak")
        return east.one("real_time_suspended").record()["keys"]["hour"], *west

    with ThreadPoolExecutor(2) as threads:
        assert set(threads.map(hour, range(4))) == {("2024-07-01T10:00:00-04:00", "2024-07-01T10:00:00-05:00")}


def test_the_commands_speak_of_months_and_years(tariff, tmp_path):
    facts, rules = tmp_path / "facts", ("--rules", CENTRAL)
    facts.mkdir()
    (facts / "site_days.csv").write_text("site,day,fee\n" + "".join(f"A,2024-02-{it},2\n" for it in range(1, 30)))
    (facts / "site_years.csv").write_text("site,delivery_year,stop_loss\nA,2023,50\n")
    (facts / "readings.csv").write_text("site,interval,load\nA,2024-02-01 00:15,4\n")
    (tmp_path / "bill.csv").write_text("site,month,monthly_fee\nA,Feb 2024,59\n")
    assert tariff("check", CENTRAL, "--prove")[::2] == (0, "")
    assert "$58" in tariff("explain", "monthly_fee", facts, *rules, "--at", "month=2024-02").out
    changed = tariff("explain", "fees_to_date", facts, *rules, "--at", "day=2024-02-29", "--set", "stop_loss=7").out
    assert "A · 2023 (it was $50)" in changed
    difference = json.loads(
        tariff("reconcile", facts, *rules, "--statement", tmp_path / "bill.csv", "--format", "jsonl").out
    )
    assert (difference["keys"]["month"], difference["difference"]) == ("2024-02", "1")
    assert (
        "A,2024-02-01T00:15:00-06:00,false" in tariff("run", facts, *rules, "--only", "on_peak", "--format", "csv").out
    )
    tariff("run", facts, *rules, "--out", tmp_path / "out.xlsx", "--record", tmp_path / "run.json")
    assert list(openpyxl.load_workbook(tmp_path / "out.xlsx")["readings"].values)[1][1:3] == (
        datetime(2024, 2, 1, 0, 15),
        "CST",
    )
    assert tariff("replay", tmp_path / "run.json").status == 0
    tariff("run", facts, *rules, "--out", tmp_path / "out.html")
    assert "Times are Central" in (tmp_path / "out.html").read_text(encoding="utf-8")
    tariff("docs", *rules, "--out", tmp_path / "book")
    assert "Each gas day is a day from 09:00 Central." in (tmp_path / "book" / "index.html").read_text(encoding="utf-8")


def test_the_examples_in_the_manual(tariff, tmp_path):
    for number, block in enumerate(blocks("calendar.md")):
        (tmp_path / f"{number}{'.cases' * block.startswith('- case')}.yaml").write_text(block, encoding="utf-8")
    assert tariff("check", tmp_path)[::2] == (0, "")
    assert "3 cases passed" in tariff("test", tmp_path).out


@pytest.mark.parametrize("recipe", range(0, len(blocks("recipes.md")), 2))
def test_each_recipe_works_as_its_page_says(tariff, tmp_path, recipe):
    tariff("init", "--empty", tmp_path)
    for name, block in zip(("rules.yaml", "rules.cases.yaml"), blocks("recipes.md")[recipe:], strict=False):
        (tmp_path / name).write_text(block, encoding="utf-8")
    assert tariff("check", tmp_path)[::2] == (0, "")
    assert "1 case passed" in tariff("test", tmp_path).out


def test_an_empty_tariff_passes_its_case_with_or_without_the_settings_that_it_suggests(tariff, tmp_path):
    assert tariff("init", "--empty", tmp_path).status == 0
    assert tariff("test", tmp_path, "--mutate").status == 0
    root = tmp_path / "tariff.yaml"
    root.write_text(re.sub(r"(?m)^# (?=\w+: )", "", root.read_text(encoding="utf-8")), encoding="utf-8")
    assert tariff("check", tmp_path)[::2] == (0, "")
    assert "delivery_year" in load_rules(tmp_path).calendar.periods


def test_the_capacity_example_bills_what_its_page_says(engine):
    folder = ROOT / "examples" / "capacity_performance"
    bills = evaluate(load_rules(folder), folder / "facts", only=["non_performance_charge"], engine=engine)
    # Birch is 2 MW short in one interval, at $366.
    assert [it.value for it in bills.of("non_performance_charge")] == [58560, 51240, 29200, 732, 0, 0]
