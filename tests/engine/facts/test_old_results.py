import json
import os
import shutil
from pathlib import Path

import pytest

from tariff_engine.cli import inputs
from tariff_engine.facts import gathering

OFFERS = "unit,hour,schedule,basis,curve\nU,2024-01-15 05:00,s,market,100@{}\n"


@pytest.fixture
def facts(tmp_path):
    (tmp_path / "f").mkdir()
    (tmp_path / "f" / "offers.csv").write_text(OFFERS.format(20))
    return tmp_path / "f"


def prices(tariff, *paths):
    done = tariff("run", *paths, "--only", "energy_price", "--format", "jsonl")
    return [(it["value"], it["status"]) for it in map(json.loads, done.out.splitlines())], done.err


@pytest.mark.parametrize(
    ("out", "format"),
    [("report.xlsx", None), ("offers 2.csv", None), ("facts/", "csv"), ("facts/", "parquet"), ("facts/", "jsonl")],
)
def test_results_left_among_the_facts_do_not_hide_a_correction(tariff, facts, out, format):
    flags = ["--format", format] if format else []
    assert tariff("run", facts / "offers.csv", "--only", "energy_price", "--out", f"{facts}/{out}", *flags).status == 0
    (facts / "offers.csv").write_text(OFFERS.format(30))
    found, said = prices(tariff, facts)
    assert found == [("30", "determined")]
    assert "was not read: it holds the results of an earlier run" in said


@pytest.mark.parametrize("out", ["results/", "report.xlsx"])
def test_results_are_read_when_they_are_named(tariff, facts, tmp_path, out):
    flags = ["--format", "csv"] * out.endswith("/")
    tariff("run", facts, "--only", "energy_price", "--out", f"{tmp_path}/{out}", *flags)
    found, said = prices(tariff, tmp_path / out)
    assert found == [("20", "given")]
    assert "taken as given" in said


@pytest.mark.parametrize("name", ["offers.json", "offers.txt"])
def test_a_run_record_is_not_facts(tariff, facts, tmp_path, name):
    tariff("run", facts, "--only", "energy_price", "--record", tmp_path / "run.json")
    (facts / name).write_text(json.dumps(json.loads((tmp_path / "run.json").read_text()), sort_keys=True))
    assert prices(tariff, facts) == ([("20", "determined")], "")
    assert "`tariff replay` reads it" in prices(tariff, facts / name)[1]


def test_a_column_named_after_a_determination_still_gives_it(tariff, facts):
    (facts / "offers 2.csv").write_text("unit,hour,schedule,energy_price\nU,2024-01-15 05:00,s,7\n")
    assert prices(tariff, facts) == ([("7", "given")], "")


@pytest.mark.parametrize(("module", "step"), [(gathering.Gathering, "add"), (inputs, "print_remarks")])
def test_a_file_edited_during_a_recorded_run_is_refused(tariff, facts, tmp_path, monkeypatch, module, step):
    original, file = getattr(module, step), facts / "offers.csv"

    def edit_first(*arguments):
        # The same size and the same time of writing, as an editor that saves by renaming can leave it.
        Path(tmp_path, "new").write_text(OFFERS.format(30))
        shutil.copystat(file, tmp_path / "new")
        os.replace(tmp_path / "new", file)
        return original(*arguments)

    monkeypatch.setattr(module, step, edit_first)
    done = tariff("run", facts, "--record", tmp_path / "run.json")
    assert (done.status, done.out) == (2, "")
    assert "offers.csv: the file changed while it was in use" in done.err
    assert not (tmp_path / "run.json").exists()
