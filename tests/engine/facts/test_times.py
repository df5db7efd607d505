import json
import time

import pytest

FALL = "unit,hour,da_mw\nA,2022-11-06 01:00,1\nB,2022-11-06 01:00,3\nA,2022-11-06 01:00,2\nB,2022-11-06 01:00,4\n"
FIRST, SECOND = "2022-11-06 01:00-04", "2022-11-06 01:00-05"


@pytest.mark.parametrize("heading", ["hour_utc", "Hour (UTC)", "Datetime UTC"])
def test_the_utc_column_wins(folder, heading):
    text = (
        f"unit,hour,{heading},da_mw\nA,11/6/2022 1:00:00 AM,11/6/2022 5:00,1\nA,11/6/2022 1:00:00 AM,11/6/2022 6:00,2"
    )
    assert folder.rows("unit_hours.csv", text) == [("A", FIRST, "1"), ("A", SECOND, "2")]


def test_a_repeated_time_is_ambiguous_and_names_the_option(folder):
    message = folder.refusal("unit_hours.csv", FALL)
    assert message.startswith("unit_hours.csv:2: column hour: 2022-11-06 01:00 is ambiguous")
    assert "--repeats-in-order" in message


def test_repeats_are_read_in_file_order_for_each_unit(folder):
    rows = folder.rows("unit_hours.csv", FALL, repeats_in_order=True)
    assert rows == [("A", FIRST, "1"), ("A", SECOND, "2"), ("B", FIRST, "3"), ("B", SECOND, "4")]


@pytest.mark.parametrize(
    ("times", "said"),
    [
        (["01:00", "01:00", "01:05"], "comes once"),
        (["01:00", "01:00", "01:00"], "only twice"),
        (["02:00", "01:00", "01:00", "00:00"], "go back in time"),
    ],
)
def test_repeats_that_order_cannot_settle(folder, times, said):
    text = "unit,interval,actual_mw\n" + "".join(f"A,2022-11-06 {time},1\n" for time in times)
    assert said in folder.refusal("intervals.csv", text, repeats_in_order=True)


@pytest.mark.parametrize("text", ["unit,hour\nA,2024-03-10 02:00", "unit,Date,Hour Ending,da_mw\nA,2024-03-10,3,1"])
def test_the_skipped_hour_does_not_exist(folder, text):
    assert "does not exist" in folder.refusal("unit_hours.csv", text)


def test_date_and_hour_ending(folder):
    text = "unit,Date,Hour Ending\nA,11/5/2022,1\nA,11/6/2022,HE01\nA,11/6/2022,2\nA,11/6/2022,2*\nA,11/6/2022,24"
    hours = [hour for _, hour in folder.rows("unit_hours.csv", text)]
    assert hours == ["2022-11-05 00:00-04", "2022-11-06 00:00-04", FIRST, SECOND, "2022-11-06 23:00-05"]


def test_hour_ending_2_twice_needs_a_mark_or_the_option(folder):
    text = "unit,Date,HE,da_mw\nA,11/6/2022,2,1\nA,11/6/2022,2,1"
    assert "Write 2* for the second" in folder.refusal("unit_hours.csv", text)
    assert folder.rows("unit_hours.csv", text, repeats_in_order=True) == [("A", FIRST, "1"), ("A", SECOND, "1")]


@pytest.mark.parametrize(
    ("heading", "cell", "said"),
    [
        ("HE", "0", "not an hour ending"),
        ("HE", "25", "not an hour ending"),
        ("HE", "2*", "does not come twice"),
        ("Hour", "14", "Hour Ending"),
    ],
)
def test_numbered_hours_that_are_open_to_doubt(folder, heading, cell, said):
    assert said in folder.refusal("unit_hours.csv", f"unit,Date,{heading},da_mw\nA,2024-01-05,{cell},1")


@pytest.mark.parametrize(
    ("heading", "cell", "beginning"),
    [
        ("interval_ending", "2024-01-02 00:00", "2024-01-01 23:55-05"),
        ("interval_ending", "2024-01-02T00:00:00-05:00", "2024-01-01 23:55-05"),
        ("Date,Interval Ending", "2024-01-01,24:00", "2024-01-01 23:55-05"),
        ("interval_ending", "2024-03-10 02:00", "2024-03-10 01:55-05"),
        ("interval_ending", "2024-03-10 03:00", "2024-03-10 01:55-05"),
        ("Date,Interval", "44919,44919.25", "2022-12-24 06:00-05"),
        ("Date,Interval", "2024-01-01,2:05 PM", "2024-01-01 14:05-05"),
    ],
)
def test_endings_and_times_beside_dates(folder, heading, cell, beginning):
    assert folder.rows("intervals.csv", f"unit,{heading}\nA,{cell}") == [("A", beginning)]


def test_spellings_mixed_in_one_column(folder):
    text = "interval\n7/1/2023 4:00\n2023-07-01T04:05:00.000\n2023-07-01T08:10:00Z\n45108.1770833333"
    assert folder.rows("market_intervals.csv", text) == [(f"2023-07-01 04:{m:02}-04",) for m in (0, 5, 10, 15)]


def test_a_column_is_day_first_as_a_whole_or_not_at_all(folder):
    rows = folder.rows("market_hours.csv", "hour\n1/2/2024 4:00\n13/2/2024 4:00")
    assert rows == [("2024-02-01 04:00-05",), ("2024-02-13 04:00-05",)]
    assert "day first" in folder.load().notes[0]
    assert folder.rows("market_hours.csv", "hour\n1/2/2024 4:00") == [("2024-01-02 04:00-05",)]
    assert folder.rows_of(folder.load(date_order="day-first")) == [("2024-02-01 04:00-05",)]
    assert "csv:3: " in folder.refusal("market_hours.csv", "hour\n2/13/2024 4:00\n13/2/2024 4:00")


@pytest.mark.parametrize("cell", ["2024-01-01 10:37", "2024-01-01T10:37:00-05:00"])
def test_off_the_grid(folder, cell):
    message = folder.refusal("intervals.csv", f"unit,interval\nA,{cell}")
    assert message.startswith(f'intervals.csv:2: column interval: "{cell}" is off the five-minute grid')


@pytest.mark.parametrize("minutes", [range(0, 55, 5), range(0, 50, 5), range(0, 60, 15)])
def test_an_hour_that_lacks_intervals_is_unknown(folder, tariff, minutes):
    folder.write(
        "node_intervals.csv", "node,interval,rt_lmp\n" + "".join(f"N,2024-01-01 23:{m:02},9\n" for m in minutes)
    )
    record = json.loads(tariff("run", folder.path, "--only", "rt_hourly_lmp", "--format", "jsonl").out)
    assert (record["status"], record["missing"]) == ("unknown", ["rt_lmp"])
    assert "23:55" in tariff("explain", "rt_hourly_lmp", folder.path).out


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be changed here")
def test_the_machine_s_time_zone_plays_no_part(folder, monkeypatch):
    with monkeypatch.context() as changed:
        changed.setenv("TZ", "Asia/Kolkata")
        time.tzset()
        rows = folder.rows("market_hours.csv", "hour\n2024-01-01 04:00")
    time.tzset()
    assert rows == [("2024-01-01 04:00-05",)]
