"""The ways of reading that large files take, with their thresholds lowered."""

import random
import subprocess
import sys
from datetime import datetime, timedelta

import polars as pl
import pytest

from tariff_engine.facts import gathering
from tariff_engine.facts.columns import readers, spellings
from tariff_engine.facts.formats import text_blocks
from tariff_engine.facts.load import load_facts
from tariff_engine.facts.store import spill, tables

UNITS = ["U1", "U10", "U2", "A unit with a long name"]
TIMES = [f"{datetime(2024, 1, 1) + timedelta(minutes=5 * step):%Y-%m-%d %H:%M}" for step in range(120)]
ROWS = [(unit, time, str(1000 * number + step)) for number, unit in enumerate(UNITS) for step, time in enumerate(TIMES)]
ORDERS = {
    "by unit": ROWS,
    "by time": sorted(ROWS, key=lambda row: row[1]),
    "shuffled": random.Random(1).sample(ROWS, len(ROWS)),
}
EXPECTED = sorted((unit, f"{time}-05", mw) for unit, time, mw in ROWS)


def text(rows, column="actual_mw"):
    return f"unit,interval,{column}\n" + "".join(",".join(row) + "\n" for row in rows)


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", 3000)
    monkeypatch.setattr(readers, "_WORTH_THREADS", 1)
    monkeypatch.setattr(tables, "_WORTH_AN_INDEX", 1)
    monkeypatch.setattr(spellings, "_WORTH_A_PATTERN", 3)


@pytest.fixture(params=["in memory", "on disk"])
def on_disk(request, monkeypatch):
    if request.param == "on disk":
        monkeypatch.setattr(gathering, "MOST_BYTES_IN_MEMORY", 8000)
        monkeypatch.setattr(gathering, "RUN_BYTES", 6000)
        monkeypatch.setattr(spill, "PIECE_ROWS", 50)
        monkeypatch.setattr(spill, "SLICE_ROWS", 200)
    return request.param == "on disk"


@pytest.mark.parametrize("order", ORDERS)
def test_any_row_order_gives_the_same_table(folder, on_disk, order):
    folder.write("intervals.csv", text(ORDERS[order]))
    facts = folder.load()
    table = facts.tables["intervals"]
    assert isinstance(table, spill.SpilledTable) == on_disk
    assert folder.rows_of(facts) == EXPECTED
    assert (table.height, table.counts("unit")) == (480, dict.fromkeys(UNITS, 120))
    assert set(table.counts("interval").values()) == {4}
    assert table.select("unit", ["nobody"]).is_empty()
    chosen = table.select("unit", ["U2", "U1"])
    assert sorted(chosen["actual_mw"]) == [*range(120), *range(2000, 2120)]
    row = chosen.filter(pl.col("actual_mw") == 2007).row(0, named=True)
    line = ORDERS[order].index(("U2", TIMES[7], "2007")) + 2
    assert table.origin(row, "actual_mw") == f"intervals.csv line {line}"


@pytest.mark.parametrize("order", ORDERS)
def test_numbers_that_need_more_places_late_in_a_file(folder, on_disk, order):
    rows = list(ORDERS[order])
    rows[250], rows[-1] = (*rows[250][:2], "0.000004"), (*rows[-1][:2], "0.000000007")
    assert folder.rows("intervals.csv", text(rows)) == sorted((unit, f"{time}-05", mw) for unit, time, mw in rows)


@pytest.mark.parametrize("order", ["by unit", "by time"])
def test_a_missing_row_does_not_shift_the_rest(folder, monkeypatch, order):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", 1 << 20)
    rows = ORDERS[order][:301] + ORDERS[order][302:]
    assert folder.rows("intervals.csv", text(rows)) == sorted((unit, f"{time}-05", mw) for unit, time, mw in rows)


def test_rows_far_apart_are_merged(folder, on_disk):
    folder.write("intervals_b.csv", text([ROWS[0], ROWS[-1]], "basepoint_mw"))
    rows = folder.rows("intervals_a.csv", text([*ROWS, ROWS[3]]))
    assert [row[:3] for row in rows] == EXPECTED
    assert [row[3] for row in rows if row[3]] == ["3119", "0"]


def test_rows_far_apart_that_disagree_are_found(folder, on_disk):
    message = folder.refusal("intervals.csv", text([*ROWS, ("U1", TIMES[3], "9")]))
    assert message.startswith("intervals.csv:482: ")
    assert "3 MW in intervals.csv line 5" in message


@pytest.mark.parametrize("order", ORDERS)
def test_only_one_unit(folder, order):
    folder.write("intervals.csv", text(ORDERS[order]))
    facts = load_facts(folder.program, [folder.path], only={"intervals": ("unit", "U2")})
    assert folder.rows_of(facts) == [row for row in EXPECTED if row[0] == "U2"]
    lines = [line for line, row in enumerate(ORDERS[order], 2) if row[0] == "U2"]
    assert facts.tables["intervals"].frame[tables.LINE].to_list() == lines


def test_blank_lines_are_counted_in_blocks_that_are_skipped(folder):
    folder.write("intervals.csv", text(ROWS).replace("\n", "\n\n"))
    facts = load_facts(folder.program, [folder.path], only={"intervals": ("unit", UNITS[-1])})
    assert facts.tables["intervals"].frame[tables.LINE].to_list() == list(range(723, 962, 2))


def test_a_name_is_not_taken_for_the_start_of_a_compressed_file(folder):
    rows = [("x^2", time, "1") for time in TIMES]
    assert len(folder.rows("intervals.csv", text(rows))) == len(rows)


def test_columns_not_needed_are_skipped_and_progress_is_told(folder):
    path, seen = folder.write("intervals.csv", text(ROWS)), []
    facts = load_facts(folder.program, [path], needed=[], progress=lambda done, total: seen.append(done / total))
    assert facts.tables["intervals"].columns == ()
    assert seen == sorted(seen)
    assert 0 < seen[0] < seen[-1] == 1


def test_dates_that_turn_out_day_first_late_are_refused(folder):
    rows = [(f"U{number}", "1/2/2024 0:00", "1") for number in range(400)] + [("U", "13/2/2024 0:00", "1")]
    assert "--date-order day-first" in folder.refusal("intervals.csv", text(rows))


@pytest.mark.skipif(sys.platform == "win32", reason="a limit on file size stands in for a full disk")
def test_a_full_disk_is_a_clear_error_and_leaves_nothing(folder, tmp_path):
    folder.write("intervals.csv", text(ROWS))
    (scratch := tmp_path / "scratch").mkdir()
    script = f"""
import resource, sys, tempfile
from tariff_engine.cli.main import main
from tariff_engine.facts import gathering
gathering.MOST_BYTES_IN_MEMORY, tempfile.tempdir = 1, {str(scratch)!r}
resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))
sys.exit(main(["run", {str(folder.path)!r}]))
"""
    done = subprocess.run([sys.executable, "-B", "-c", script], capture_output=True, text=True, check=False)
    assert (done.returncode, list(scratch.iterdir())) == (2, [])
    assert "TMPDIR" in done.stderr
