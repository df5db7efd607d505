"""The two promises: programs written against a release keep working, and what it stored still opens.

Everything in data/bd84233 was written by that release. Never write it again: it stands for what users have kept.
"""

import json
from pathlib import Path

from public_surface import surface

RELEASE = Path(__file__).with_name("data") / "bd84233"


def records(text):
    return [json.loads(line) for line in text.splitlines()]


def test_every_function_argument_flag_and_name_in_the_rules_is_still_there():
    now = {line.replace("step ", "column ", 1) for line in surface()}
    assert sorted(set((RELEASE / "surface.txt").read_text(encoding="utf-8").splitlines()) - now) == []


def test_its_rule_files_give_the_records_that_they_gave(tariff, engine):
    library = RELEASE / "library"
    outcome = tariff("run", library / "facts", "--rules", library, "--format", "jsonl", "--engine", engine)
    then = records((RELEASE / "library.jsonl").read_text(encoding="utf-8"))
    assert [{field: now[field] for field in it} for it, now in zip(then, records(outcome.out), strict=True)] == then


def test_its_cases_pass_and_its_overlay_compiles(tariff):
    assert tariff("test", RELEASE / "library").status == 0
    assert tariff("check", RELEASE / "overlay").status == 0


def test_its_column_mapping_reads_the_same_cells(tariff):
    folder = RELEASE / "mappings"
    at = ("--at", "unit=CT1", "--at", "interval=2024-01-15T23:50")
    files = (*folder.glob("*.csv"), "--mapping", folder / "plant.mapping.yaml")
    outcome = tariff("explain", "deviation_mw", *files, *at, "--set", "tripped=yes", "--set", "da_mw=100")
    assert outcome.status == 0, outcome.err
    assert "actual_mw = 81.25 MW" in outcome.out


def test_its_run_record_replays_on_the_whole_of_its_own_rules(tariff, engine):
    outcome = tariff("replay", RELEASE / "demo.run.json", "--engine", engine)
    assert outcome.status == 0, outcome.out + outcome.err
