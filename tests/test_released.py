"""The two promises: programs written against a release keep working, and what it stored still opens.

Each release has a folder in data/, named for its commit, with what it added to those before it. That release wrote
or opened everything there. Never write it again: it stands for what users have kept.
"""

import json
from pathlib import Path

import pytest
from public_surface import surface

DATA = Path(__file__).with_name("data")
FIRST, SECOND = DATA / "bd84233", DATA / "4c021df"


def records(text):
    return [json.loads(line) for line in text.splitlines()]


def test_every_function_argument_flag_and_name_in_the_rules_is_still_there():
    now = {line.replace("step ", "column ", 1) for line in surface()}
    for release in (FIRST, SECOND):
        assert sorted(set((release / "surface.txt").read_text(encoding="utf-8").splitlines()) - now) == []


@pytest.mark.parametrize("rules", [FIRST / "library", SECOND / "capacity"], ids=["library", "capacity"])
def test_its_rule_files_give_the_records_that_they_gave(tariff, engine, rules):
    outcome = tariff("run", rules / "facts", "--rules", rules, "--format", "jsonl", "--engine", engine)
    then = records(rules.with_suffix(".jsonl").read_text(encoding="utf-8"))
    assert [{field: now[field] for field in it} for it, now in zip(then, records(outcome.out), strict=True)] == then


def test_its_cases_pass_and_its_overlay_compiles(tariff):
    assert tariff("test", FIRST / "library").status == 0
    assert tariff("test", SECOND / "capacity").status == 0
    assert tariff("check", FIRST / "overlay").status == 0


def test_its_laws_recipes_and_pins_still_open(tariff):
    rules = ("--rules", SECOND / "amended")
    assert "1 law held on 20 days" in tariff("test", "--laws", *rules).out
    assert "1 of 1 pinned passage holds" in tariff("sources", SECOND / "documents", *rules).out


def test_its_replacement_of_a_rule_file_takes_the_place_of_the_original(tariff):
    facts, rules = SECOND / "capacity" / "facts", SECOND / "amended"
    outcome = tariff("run", facts, "--rules", rules, "--only", "charge_rate", "--format", "jsonl")
    # $360 a day over 20 hours, in years of 366 and 365 days.
    assert [it["value"] for it in records(outcome.out)] == ["6588", "6570"]


def test_its_column_mapping_reads_the_same_cells(tariff):
    folder = FIRST / "mappings"
    at = ("--at", "unit=CT1", "--at", "interval=2024-01-15T23:50")
    files = (*folder.glob("*.csv"), "--mapping", folder / "plant.mapping.yaml")
    outcome = tariff("explain", "deviation_mw", *files, *at, "--set", "tripped=yes", "--set", "da_mw=100")
    assert outcome.status == 0, outcome.err
    assert "actual_mw = 81.25 MW" in outcome.out


@pytest.mark.parametrize("record", [FIRST / "demo.run.json", SECOND / "amended.run.json"], ids=["demo", "amended"])
def test_its_run_record_replays_on_the_whole_of_its_own_rules(tariff, engine, record):
    outcome = tariff("replay", record, "--engine", engine)
    assert outcome.status == 0, outcome.out + outcome.err
