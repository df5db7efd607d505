import hashlib
import json
import os
import shutil
from pathlib import Path

import pytest
from small_market import (
    HOURS,
    MARKET,
    edit,
    in_process_of_its_own,
    in_the_market,  # noqa: F401
    lay_out,
    many_hours,
    records,
    words,
)

from tariff_engine.evaluators.columnar import batches
from tariff_engine.runs import columns

RECORD = ("run", *MARKET, "--record", "run.json")
FORMAT_1 = Path(__file__).with_name("format_1") / "run.json"


def recorded():
    return json.loads(Path("run.json").read_bytes())


def sha256(text):
    return hashlib.sha256(text.encode()).hexdigest()


def test_a_record_holds_the_rules_the_choices_and_hashes_that_anyone_can_check(tariff):
    assert tariff(*RECORD, "--with", "peak", "--only", "refund", "--date-order", "day-first").status == 0
    record = recorded()
    assert {file["name"]: file["text"] for file in record["rules"]} == {
        path.name: path.read_text(encoding="utf-8") for path in Path("rules").iterdir()
    }
    assert (record["format"], record["amendments"], record["options"]["only"]) == (1, {"peak": True}, ["refund"])
    assert record["options"]["reading"]["date_order"] == "day-first"
    assert {file["location"]["typed"]: file["sha256"] for file in record["inputs"]}["facts/hours.csv"] == sha256(HOURS)
    values, rules = sha256("C1\t50\tdetermined\nC2\t70\tdetermined\n"), sha256("refund\nrefund\n")
    assert record["results_sha256"] == sha256(f"refund\t{values}\t{rules}\n")


def test_a_replay_outlives_its_rules_and_gives_the_results_again(tariff, engine):
    first = tariff(*RECORD, "--with", "peak", "--format", "jsonl").out
    shutil.rmtree("rules")
    outcome = tariff("replay", "run.json", "--engine", engine)
    assert (outcome.status, outcome.out.splitlines()[0]) == (
        0,
        "Reproduced with the recorded rules: 24 results of 6 determinations.",
    )
    again = tariff("replay", "run.json", "--format", "jsonl")
    assert (again.out, "Reproduced" in again.err) == (first, True)


def test_a_record_in_format_1_still_replays(tariff, engine):
    """Never write this record again: it stands for those that users have kept."""
    outcome = tariff("replay", FORMAT_1, "--engine", engine)
    assert (outcome.status, outcome.err) == (0, ""), outcome.out


def test_the_hashes_do_not_depend_on_row_order_batches_or_evaluator(tariff, monkeypatch, engine):
    header, *rows = many_hours(3, 2).splitlines(keepends=True)
    lay_out(hours=header + "".join(rows))
    tariff(*RECORD)
    first = recorded()
    lay_out(hours=header + "".join(sorted(rows, key=sha256)))
    monkeypatch.setattr(batches, "BATCH_ROWS", 50)
    monkeypatch.setattr(columns, "_CELLS_AT_ONCE", 300)
    tariff(*RECORD, "--engine", engine)
    assert (recorded()["results"], recorded()["results_sha256"]) == (first["results"], first["results_sha256"])
    assert recorded()["inputs"] != first["inputs"]


def test_nor_on_the_locale_or_the_time_zone(tariff):
    lay_out(claims="claim,cost\nÉ,1.5\n")
    first = tariff(*RECORD, "--format", "jsonl").out
    elsewhere = os.environ | {"TZ": "Asia/Kolkata", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = in_process_of_its_own("replay", "run.json", "--format", "jsonl", env=elsewhere)
    assert (done.returncode, done.stdout) == (0, first)


def test_a_changed_input_is_named_with_the_rows_that_it_changes(tariff):
    tariff(*RECORD)
    edit("facts/hours.csv", "12,100", "12,101")
    outcome = tariff("replay", "run.json")
    text = words(outcome.out)
    assert outcome.status == 1
    assert f"{Path('facts/hours.csv')} changed" in text
    assert "pay: 1 row B · 2024-01-01T05:00:00-05:00 was 1200 now 1212" in text
    assert "claims.csv" not in text
    assert "loading" not in text


def test_among_many_rows_it_names_the_plant_and_the_day(tariff):
    lay_out(hours=many_hours(5, 6))
    tariff(*RECORD)
    edit("facts/hours.csv", "P03,2024-01-04 23:00,3,10", "P03,2024-01-04 23:00,3,11")
    assert "pay: 720 rows. The differences are in plant P03 day 2024-01-04 Recorded" in words(
        tariff("replay", "run.json").out
    )


def test_a_change_with_no_effect_still_differs(tariff):
    tariff(*RECORD)
    edit("facts/plants.csv", "30", "30.0")
    outcome = tariff("replay", "run.json")
    assert (outcome.status, "the results are the same" in words(outcome.out)) == (1, True)


def test_a_changed_input_that_can_no_longer_be_read_is_named_as_changed(tariff):
    tariff(*RECORD)
    edit("facts/plants.csv", "30", "thirty")
    outcome = tariff("replay", "run.json")
    assert (outcome.status, "plants.csv: this input has changed" in outcome.err) == (2, True)


def test_facts_are_found_from_elsewhere_beside_a_moved_record_or_where_named(tariff, monkeypatch):
    tariff(*RECORD)
    shutil.copytree("facts", "archive/facts")
    shutil.copy("run.json", "archive")
    edit("archive/facts/plants.csv", "30", "31")
    monkeypatch.chdir("rules")
    assert [tariff("replay", record).status for record in ("../run.json", "../archive/run.json")] == [0, 1]
    Path("../facts").rename("../moved")
    lost = tariff("replay", "../run.json")
    assert (lost.status, "facts/hours.csv: this input of the recorded run is missing" in lost.err) == (2, True)
    assert tariff("replay", "../run.json", "../moved").status == 0
    Path("../moved/claims.csv").unlink()
    assert "facts/claims.csv is missing" in tariff("replay", "../run.json", "../moved").out


def test_a_file_added_since_is_noted_and_a_record_among_the_facts_is_not(tariff):
    lay_out(claims=None)
    tariff("run", *MARKET, "--record", "facts/run.json")
    assert tariff("replay", "facts/run.json").err == ""
    Path("facts/claims.csv").write_text("claim,cost\nC1,1\n")
    outcome = tariff("replay", "facts/run.json")
    assert (outcome.status, "not part of the recorded run" in outcome.err) == (0, True)


@pytest.mark.parametrize(
    ("mapping", "flags"), [("mine.yaml", ["--mapping", "mine.yaml"]), ("facts/my.mapping.yaml", [])]
)
def test_mappings_and_reading_options_travel_in_the_record(tariff, mapping, flags):
    lay_out(claims=None, hours=None)
    Path("facts/export.csv").write_text("Ticket;Price\nT1;1,250\n")
    Path(mapping).write_text("mappings:\n  mine:\n    table: claims\n    columns: {claim: Ticket, cost: Price}\n")
    tariff(*RECORD, "--only", "refund", "--decimal-mark", "comma", *flags)
    assert tariff("replay", "run.json", "facts").status == 0
    Path(mapping).unlink()
    outcome = tariff("replay", "run.json", "--format", "jsonl")
    assert (outcome.status, [record["value"] for record in records(outcome.out)]) == (0, ["1.25"])


def test_todays_rules(tariff):
    tariff(*RECORD, "--with", "peak")
    assert tariff("replay", "run.json", "--current-rules").status == 0
    edit("rules/peak.yaml", "2 * mw", "3 * mw")
    edit("rules/peak.yaml", "handling_fee", "fee")
    edit("rules/market.yaml", "is: cost}", "rules: {in_full: {then: cost}}}")
    assert tariff("replay", "run.json").status == 0
    for flags in (["--current-rules"], ["--rules", "rules"]):
        outcome = tariff("replay", "run.json", *flags)
        text = words(outcome.out)
        assert outcome.status == 1
        assert "Rules market.yaml changed peak.yaml changed" in text
        assert "B · 2024-01-01 05:00 EST $2,400 → $3,600" in text
        assert "handling_fee: these rules do not have it" in text
        assert "refund: the same values, but other rules decide" in text


def test_an_overlay_is_recorded_with_the_rules_that_it_extends(tariff):
    Path("mine").mkdir()
    Path("mine/tariff.yaml").write_text("extends: ../rules\nrepeal: [burn]\n")
    assert tariff("run", "facts", "--rules", "mine", "--record", "run.json").status == 0
    shutil.rmtree("rules")
    assert "17 results of 4 determinations" in tariff("replay", "run.json").out


def test_an_edited_record_is_noticed(tariff):
    tariff(*RECORD)
    edit("run.json", "status: proposed", "status: approved")
    outcome = tariff("replay", "run.json")
    assert (outcome.status, "has been edited" in outcome.out) == (1, True)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[:500], "cut short"),
        (lambda text: "[" * 100_000, "not a run record"),
        (lambda text: "[]", "not a run record"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "newer tariff"),
        (lambda text: text.replace('"rows": 5', '"rows": "5"'), "damaged at $.results"),
        (lambda text: text.replace('"layer"', '"lair"'), "damaged at $.rules[0]"),
    ],
)
def test_a_record_that_cannot_be_used(tariff, spoil, message):
    tariff(*RECORD)
    Path("run.json").write_bytes(spoil(Path("run.json").read_text(encoding="utf-8")).encode())
    outcome = tariff("replay", "run.json")
    assert (outcome.status, message in outcome.err) == (2, True)
