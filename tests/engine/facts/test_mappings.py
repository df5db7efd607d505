import json
import re
from pathlib import Path

import pytest
from fact_files import Folder

from tariff_engine.facts.load import load_facts
from tariff_engine.facts.mapping.mappings import check_mappings, read_mappings
from tariff_engine.facts.options import ReadOptions
from tariff_yaml import TariffError, load_rules

ROOT = Path(__file__).parents[3]
REAL_TIME = "datetime_beginning_utc,datetime_beginning_ept,pnode_id,total_lmp_rt"
OFFERS = "bid_datetime_beginning_utc,unit_code,bid_slope_flag,mw1,mw2,mw3,bid1,bid2,bid3\n"


def prices(*times):
    return REAL_TIME + "\n" + "".join(f"1/1/2024 {time},,7,20\n" for time in times)


def mapping(table, columns, more=""):
    return f"format: 1\nmappings:\n  mine:\n    table: {table}\n    columns: {{{columns}}}\n    {more}\n"


def test_the_shipped_mappings_are_sound_whichever_amendments_are_on(shipped):
    assert check_mappings(shipped) == check_mappings(load_rules(without=["market-suspension"])) == []


def test_superseded_rows_are_left_out_and_counted(folder):
    rows = ["5:00,,7,1,False", "5:00,,7,2,True", "6:00,,7,3,TRUE", "6:00,,7,4,FALSE"]
    text = f"{REAL_TIME},row_is_current\n" + "".join(f"1/1/2024 {row}\n" for row in rows)
    assert [row[2] for row in folder.rows("download.csv", text)] == ["2", "3"]
    assert folder.load().notes[0].endswith("left out 2 rows where row_is_current is false.")


@pytest.mark.parametrize(
    ("name", "times", "table"),
    [
        ("download.csv", ["5:00", "6:00"], "node_hours"),
        ("download.csv", ["5:00", "5:05"], "node_intervals"),
        ("rt_hrl_lmps.csv", ["5:00"], "node_hours"),
        ("rt_fivemin_hrl_lmps (2).csv", ["5:00"], "node_intervals"),
        ("rt_fivemin_hrl_lmps.csv", ["5:00", "6:00"], "node_intervals"),
        ("node_intervals.csv", ["5:00"], "node_intervals"),
    ],
)
def test_feeds_with_one_header_are_told_apart(folder, name, times, table):
    folder.write(name, prices(*times))
    assert list(folder.load().tables) == [table]


@pytest.mark.parametrize("times", [["5:00"], ["5:00", "6:00", "7:05"]])
def test_a_feed_that_could_be_either_is_refused(folder, times):
    assert "--mapping data_miner_rt_hourly" in folder.refusal("download.csv", prices(*times))


def test_offers_with_blank_points(folder, tariff):
    text = OFFERS + "1/1/2024 5:00,A,True,,,,,,\n1/1/2024 5:00,B,False,,25.00,50,,38.50,40\n"
    assert [row[3:] for row in folder.rows("download.csv", text)] == [(None, True), ("25@38.5 50@40", False)]
    records = tariff("run", folder.path, "--only", "energy_price", "--format", "jsonl").out.splitlines()
    assert [json.loads(record)["value"] for record in records] == [None, "40"]


@pytest.mark.parametrize(
    ("points", "said"),
    [
        ("50,,50,1,,2", "2: column mw3: the curve's MW do not rise at point 3: 50 MW follows 50 MW"),
        ("50,60,,1,,", "2: column bid2: point 2 of the curve is half blank"),
        ("50,,,x,,", '2: column bid1: "x" is not a number'),
    ],
)
def test_a_faulty_curve_names_its_point(folder, points, said):
    assert said in folder.refusal("download.csv", f"{OFFERS}1/1/2024 5:00,A,True,{points}\n")


def test_a_column_per_hour(folder):
    folder.write(
        "a.mapping.yaml",
        mapping("market_hours", "hour: {date: Day}, demand_mw: {each_hour_ending: 'H#', repeated_hour: H2DST}"),
    )
    header = "Day,H1,H2,H2DST,H3,H24\n"
    assert folder.rows("load.csv", header + "11/3/2024,1,2,2.5,3,24\n3/10/2024,,2,,,\n") == [
        ("2024-03-10 01:00-05", "2"),
        ("2024-11-03 00:00-04", "1"),
        ("2024-11-03 01:00-04", "2"),
        ("2024-11-03 01:00-05", "2.5"),
        ("2024-11-03 02:00-05", "3"),
        ("2024-11-03 23:00-05", "24"),
    ]
    message = folder.refusal("load.csv", header + "3/10/2024,1,2,,3,x\n")
    assert "load.csv:2: columns Day and H3: hour ending 3 of 2024-03-10 does not exist" in message
    assert 'load.csv:2: column H24: "x" is not a number' in message


def test_the_example_export(folder):
    facts = load_facts(folder.program, [ROOT / "examples" / "mappings"])
    assert facts.warnings == ()
    assert folder.rows_of(facts, "intervals") == [
        ("CT1", "2024-01-15 23:50-05", "81.25", False),
        ("CT1", "2024-01-15 23:55-05", "0", True),
    ]
    assert folder.rows_of(facts, "unit_hours")[-1] == ("CT1", "2024-01-15 23:00-05", "80")


def test_the_manual_s_mappings_are_sound(shipped):
    shown, report = re.findall(
        r"```yaml\n(.*?)```", (ROOT / "docs" / "facts.md").read_text(encoding="utf-8"), re.DOTALL
    )
    assert shown == (ROOT / "examples" / "mappings" / "plant.mapping.yaml").read_text(encoding="utf-8")
    assert read_mappings(shipped, report, "report.mapping.yaml")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (mapping("interval", ""), "m.yaml:4:12: there is no table of facts named interval"),
        (mapping("intervals", "actual: X"), "Did you mean actual_mw?"),
        (mapping("intervals", "actual_mw: {form: X}"), "Did you mean from?"),
        (mapping("intervals", "actual_mw: {from: X, unit: kWh}"), "is in kWh, but actual_mw is MW"),
        (mapping("intervals", "actual_mw: {from: X, value: 1}"), "does not say where"),
        (mapping("intervals", "actual_mw: {from: X, ending: yes}"), "does not suit"),
        (mapping("intervals", "tripped: {value: perhaps}"), "not yes or no"),
        (mapping("intervals", "interval: {from: X, zone: Mars/Olympus}"), "not a zone"),
        (mapping("unit_hours", "da_mw: {each_hour_ending: 'H#'}"), "needs the date"),
        (mapping("units", "").replace("format: 1", "format: 2"), "format 2 is not one that this release knows"),
    ],
)
def test_mistakes_in_a_mapping(shipped, text, said):
    with pytest.raises(TariffError) as caught:
        read_mappings(shipped, text, "m.yaml")
    assert said in str(caught.value)
    assert caught.value.problems[0].place.line


def test_a_mapping_that_nearly_fits_says_what_is_lacking(folder):
    folder.write("a.mapping.yaml", mapping("unit_hours", "unit: Name, hour: When, da_mw: Award"))
    assert "does not fit: there is no column Award" in folder.refusal("x.csv", "Name,When,Awarded\n")


def test_an_unrecognised_file_gets_a_mapping_that_works(folder, tmp_path):
    text = "Unit Name,Timestamp,Actual Output (kW),Basepoint\nA,2024-01-01 00:00,5000,6\n"
    message = folder.refusal("scada.csv", text)
    (tmp_path / "export.yaml").write_text(message[message.index("format: 1") :])
    facts = folder.load(mappings=(str(tmp_path / "export.yaml"),))
    assert folder.rows_of(facts, "intervals") == [("A", "2024-01-01 00:00-05", "5", "6")]


def test_a_unit_in_the_heading_of_each_hour_counts(folder):
    folder.write("a.mapping.yaml", mapping("unit_hours", 'hour: {date: Date}, da_mw: {each_hour_ending: "HE#"}'))
    text = "unit,Date,HE1 (kW),HE2 (kW)\nA,2024-01-15,1500,2500\n"
    assert folder.rows("a.csv", text) == [("A", "2024-01-15 00:00-05", "1.5"), ("A", "2024-01-15 01:00-05", "2.5")]
    assert '"HE1 (kW)" and "HE2" are in different units' in folder.refusal("a.csv", text.replace("2 (kW)", "2"))
    assert '"HE2 (h)" is in h, but da_mw is MW' in folder.refusal("a.csv", text.replace("2 (kW)", "2 (h)"))


def test_a_unit_in_the_heading_of_a_point_counts(folder):
    folder.write("a.mapping.yaml", mapping("offers", 'curve: {mw: "mw#", price: "bid#"}'))
    text = "unit,hour,schedule,mw1 (kW),bid1 ($)\nA,2024-01-15 00:00,s,1500,3\n"
    assert folder.rows("a.csv", text) == [("A", "2024-01-15 00:00-05", "s", "1.5@3")]
    message = folder.refusal("a.csv", text.replace("$", "$/MMBtu"))
    assert 'column "bid1 ($/MMBtu)" is in $/MMBtu, but the price of a point is $/MWh' in message


@pytest.mark.parametrize(
    "columns",
    [
        "hour: {date: UTC Date, hour_ending: Period}, da_mw: H6",
        'hour: {date: UTC Date}, da_mw: {each_hour_ending: "H#"}',
    ],
)
def test_a_zone_in_the_heading_of_the_date_counts(folder, columns):
    folder.write("a.mapping.yaml", mapping("unit_hours", columns))
    assert folder.rows("a.csv", "unit,UTC Date,Period,H6\nA,2024-01-15,6,9\n") == [("A", "2024-01-15 00:00-05", "9")]


@pytest.mark.parametrize(
    ("name", "table", "height"),
    [
        ("energy_market_offers_2023-02-28_am.csv", "offers", 5484),
        ("da_hrl_lmps_westernhub_2022.csv", "node_hours", 8737),
        ("rt_hrl_lmps_westernhub_2022.csv", "node_hours", 8737),
        ("da_hrl_lmps_excel_resaved_2023-07.csv", "node_hours", 31 * 24),
        ("rt_fivemin_hrl_lmps_2025-09-25_retyped.csv", "node_intervals", 24 * 12),
    ],
)
def test_real_exports(shipped, shared, name, table, height):
    facts = load_facts(shipped, [shared / "data" / name])
    assert ({name: found.height for name, found in facts.tables.items()}, facts.warnings) == ({table: height}, ())


def test_the_real_wide_export_needs_its_market_named(shipped, shared):
    path = shared / "data" / "wide_hour_ending_2014-11_fallback.csv"
    with pytest.raises(TariffError, match="--mapping wide_day_ahead or --mapping wide_real_time"):
        load_facts(shipped, [path])
    facts = load_facts(shipped, [path], ReadOptions(mappings=("wide_real_time",)))
    assert len(Folder(path.parent, shipped).rows_of(facts)) == 24 + 25 + 24
