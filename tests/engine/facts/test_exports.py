"""What PJM's members download. The headers are the real ones, and the numbers are made up."""

import io

import polars as pl
import pytest

from tariff_engine import read_facts

TIMES = "datetime_beginning_utc,datetime_beginning_ept"
NODE = "pnode_id,pnode_name,voltage,equipment,type,zone"
PARTS = "system_energy_price_{0},total_lmp_{0},congestion_price_{0},marginal_loss_price_{0}"
BOTH = f"""{TIMES},{NODE},{PARTS.format("rt")},{PARTS.format("da")}
8/1/2022 4:00:00 AM,8/1/2022 12:00:00 AM,7,X,,,HUB,,48,50,1,1,58,60,1,1
8/1/2022 5:00:00 AM,8/1/2022 1:00:00 AM,7,X,,,HUB,,49,51,1,1,59,61,1,1
"""
UNVERIFIED = f"{TIMES},pnode_id,pnode_name,type,total_lmp_rt,occ_check,ref_caseid_used_multi_interval\n"
LOAD = f"{TIMES},nerc_region,mkt_region,zone,load_area,mw,is_verified\n"
GRIDSTATUS = """\
Time,Interval Start,Interval End,Market,Location Id,Location Name,Location Short Name,Location Type,LMP,Energy,Congestion,Loss
2024-11-03 01:00:00-04:00,2024-11-03 01:00:00-04:00,2024-11-03 01:00:00-05:00,DAY_AHEAD_HOURLY,7,X,X,HUB,35.1,30,4,1.1
2024-11-03 01:00:00-05:00,2024-11-03 01:00:00-05:00,2024-11-03 02:00:00-05:00,REAL_TIME_HOURLY,7,X,X,HUB,36,31,4,1
2024-11-03 01:00:00-05:00,2024-11-03 01:00:00-05:00,2024-11-03 01:05:00-05:00,REAL_TIME_5_MIN,7,X,X,HUB,-37,-42,4,1
"""  # noqa: E501


@pytest.mark.parametrize("name", ["rt_da_monthly_lmps.csv", "rt_hrl_lmps_202208.csv", "download.csv"])
@pytest.mark.parametrize("lines", [2, 3])
def test_the_feed_with_both_markets_gives_both(folder, name, lines):
    rows = [("7", "2022-08-01 00:00-04", "60", "50"), ("7", "2022-08-01 01:00-04", "61", "51")]
    assert folder.rows(name, "".join(BOTH.splitlines(keepends=True)[:lines])) == rows[: lines - 1]
    assert folder.load().notes == folder.load().warnings == ()


def test_a_price_that_the_chosen_mapping_leaves_is_named(folder):
    folder.write("download.csv", BOTH)
    (warning,) = folder.load(mappings=("data_miner_rt_hourly",)).warnings
    assert "column total_lmp_da was not read" in warning


def test_an_export_s_other_columns_are_noted(folder):
    folder.write("a.csv", "bid_datetime_beginning_utc,unit_code,mw1,bid1,hot_start_cost\n1/1/2024 5:00,A,1,2,3\n")
    assert folder.load().notes[0].endswith("does not read the column hot_start_cost.")


@pytest.mark.parametrize(
    ("name", "text", "unverified"),
    [
        ("download.csv", UNVERIFIED + "8/1/2022 4:05,,7,X,HUB,50,True,False\n", True),
        ("rt_unverified_fivemin_lmps.csv", f"{TIMES},pnode_id,total_lmp_rt\n8/1/2022 4:05,,7,50\n", True),
        ("rt_fivemin_mnt_lmps.csv", f"{TIMES},{NODE},{PARTS.format('rt')}\n8/1/2022 4:05,,7,X,,,,,48,50,1,1\n", False),
    ],
)
def test_five_minute_prices_say_when_they_are_unverified(folder, name, text, unverified):
    assert folder.rows(name, text) == [("7", "2022-08-01 00:05-04", "50")]
    assert ["are unverified" in note for note in folder.load().notes] == [True] * unverified


def test_metered_load_is_the_whole_market_s_demand(folder):
    zone = "8/1/2022 4:00:00 AM,,RFC,MIDATL,AE,AECO,1100.5,True\n"
    text = LOAD + zone + "8/1/2022 4:00:00 AM,,RTO,RTO,RTO,RTO,90000.25,False\n"
    assert folder.rows("hrl_load_metered.csv", text) == [("2022-08-01 00:00-04", "90000.25")]
    notes = " ".join(folder.load().notes)
    assert "left out 1 row where load_area is not RTO" in notes
    assert "in 1 row, the load is not yet verified" in notes
    folder.write("hrl_load_metered.csv", LOAD + zone)
    assert (folder.load().tables, folder.load().warnings[0][-15:]) == ({}, "No row is left.")


@pytest.mark.parametrize("form", ["csv", "parquet", "polars", "pandas", "named", "listed"])
def test_gridstatus_s_frames(folder, form):
    frame = pl.read_csv(io.StringIO(GRIDSTATUS), try_parse_dates=True)
    frame = frame.with_columns(pl.selectors.datetime().dt.convert_time_zone("America/New_York"))
    source = {"polars": frame, "named": {"prices": frame}, "listed": [folder.path, frame]}.get(form, folder.path)
    if form == "csv":
        folder.write("lmp.csv", GRIDSTATUS)
    elif form == "parquet":
        frame.write_parquet(folder.path / "lmp.parquet")
    elif form == "pandas":
        source = {"node_hours": pytest.importorskip("pandas").DataFrame(frame.to_dict(as_series=False))}
    facts = read_facts(folder.program, source)
    assert folder.rows_of(facts, "node_hours") == [
        ("7", "2024-11-03 01:00-04", "35.1", None),
        ("7", "2024-11-03 01:00-05", None, "36"),
    ]
    assert folder.rows_of(facts, "node_intervals") == [("7", "2024-11-03 01:00-05", "-37")]
    assert facts.notes == facts.warnings == ()


def test_a_market_that_no_mapping_keeps_is_noted_once(folder):
    folder.write("lmp.csv", GRIDSTATUS.replace("REAL_TIME_5_MIN", "REAL_TIME_15_MIN"))
    (note,) = folder.load().notes
    assert "left out 1 row where Market is not" in note
