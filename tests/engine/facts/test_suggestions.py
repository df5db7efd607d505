import pytest

from tariff_engine.facts.formats.files import sheets_of
from tariff_engine.facts.mapping.recognition import Recogniser
from tariff_engine.facts.mapping.suggestions import suggest
from tariff_yaml import TariffError


def suggestion(folder, name, text):
    with sheets_of(folder.write(name, text), None) as (sheet,):
        found = suggest(sheet, Recogniser(folder.program))
    assert found.mapping in folder.refusal(name, text)
    return found


@pytest.mark.parametrize(
    ("name", "times", "cells", "read"),
    [
        ("node_intervals.csv", "Date,Time", "1/9/2025,10:05", "2025-01-09 10:05-05"),
        ("node_intervals.csv", "Clock,Trade Day", "10:05 PM,2025-01-09", "2025-01-09 22:05-05"),
        ("node_intervals.csv", "Date,Stamp", "1/9/2025,1/9/2025 10:05", "2025-01-09 10:05-05"),
        ("node_intervals.csv", "Flow Date,Meter End", "1/9/2025,10:05", "2025-01-09 10:00-05"),
        ("node_hours.csv", "Flow Date,Flow Hour Ending", "1/9/2025,11", "2025-01-09 10:00-05"),
    ],
)
def test_a_suggested_mapping_keeps_the_time(folder, name, times, cells, read):
    price = "rt_lmp" if "intervals" in name else "da_lmp"
    folder.write("export.mapping.yaml", suggestion(folder, name, f"node,{times},{price}\nA,{cells},5\n").mapping)
    assert folder.rows_of(folder.load()) == [("A", read, "5")]


@pytest.mark.parametrize(("times", "cells"), [("Date", "1/9/2025"), ("Date,Period", "1/9/2025,10")])
def test_a_time_in_doubt_is_left_to_be_filled_in(folder, times, cells):
    found = suggestion(folder, "node_hours.csv", f"node,{times},da_lmp\nA,{cells},5\n")
    assert "hour: COLUMN" in found.mapping
    assert not found.columns["hour"].likely


def test_an_instant_in_two_columns(folder):
    found = suggestion(folder, "starts.csv", "unit,Start Date,Start Time\nA,1/9/2025,10:05\n")
    assert found.columns["start"].way == {"date": "Start Date", "from": "Start Time"}


def test_a_file_that_is_nearly_an_export_is_told_what_it_lacks(folder):
    text = "datetime_beginning_utc,datetime_beginning_ept,pnode_id,value,row_is_current\n4/1/2023 4:00,,7,20,TRUE\n"
    found = suggestion(folder, "rt_hrl_lmps.csv", text)
    assert found.resembles == ("Data Miner's real-time hourly prices",)
    assert found.problem.message == "this is like Data Miner's real-time hourly prices, but has no column total_lmp_rt"


@pytest.mark.parametrize("header", ["Name,Colour,Weight", "unit,When,Amount", "Node Name,Timestamp,Price"])
def test_no_table_is_guessed_from_a_weak_likeness(folder, header):
    found = suggestion(folder, "export.csv", f"{header}\nA,2024-01-01 10:00,5\n")
    assert (found.table, found.columns) == (None, {})
    assert "table: TABLE" in found.mapping


def test_an_error_carries_its_file_line_and_column(folder):
    path = folder.write("node_hours.csv", "node,hour,DA LMP\nA,2024-01-01 10:00,x\n")
    with pytest.raises(TariffError) as caught:
        folder.load()
    place = caught.value.problems[0].place
    assert (place.path, place.row, place.headings) == (str(path), 2, ("DA LMP",))
