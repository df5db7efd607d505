"""Times whose zone is in a heading or a column, and the stamps of PJM's settlement reports."""

import json

import pytest


def hours(folder, text):
    return [row[1] for row in sorted(folder.rows("node_hours.csv", text), key=lambda row: int(row[2]))]


@pytest.mark.parametrize(
    ("heading", "hour"),
    [
        ("Hour (EST)", "12"),
        ("hour_est", "12"),
        ("Hour Ending [EST]", "11"),
        ("Hour (Eastern Standard Time)", "12"),
        ("CST Hour Beginning", "13"),
        ("Hour (CT)", "13"),
        ("Hour (America/Denver)", "14"),
        ("Hour (UTC-06:00)", "13"),
        ("Hour GMT+1", "06"),
    ],
)
def test_a_zone_in_the_heading(folder, heading, hour):
    assert hours(folder, f"node,{heading},da_lmp\nA,2025-01-09 12:00,5\n") == [f"2025-01-09 {hour}:00-05"]


def test_a_zone_column_governs_each_row(folder):
    rows = ["2025-01-09 12:00,UTC", "2025-01-09 12:00,US/Eastern", "2025-01-09 12:00,America/Chicago"]
    rows += ["2024-11-03 01:00,EDT", "2024-11-03 01:00,EST", "2025-01-09 20:00Z,Central"]
    text = "node,hour,Time Zone,da_lmp\n" + "".join(f"A,{row},{at}\n" for at, row in enumerate(rows))
    assert [hour[5:] for hour in hours(folder, text)] == [
        *("01-09 07:00-05", "01-09 12:00-05", "01-09 13:00-05"),
        *("11-03 01:00-04", "11-03 01:00-05", "01-09 15:00-05"),
    ]
    assert folder.load().notes == ()


def test_a_zone_column_governs_other_instants_and_mappings(folder):
    folder.write("a.mapping.yaml", "mappings: {m: {table: starts, files: log.csv, columns: {start: When}}}")
    assert folder.rows("log.csv", "unit,When,TZ\nA,2025-01-09 12:07,GMT\n") == [("A", "2025-01-09 07:07-05")]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Hour (EST)\nA,5,2025-07-09 12:00", "says EST, which Eastern clocks do not show"),
        ("Hour (CEST)\nA,5,2025-07-09 12:00", '"Hour (CEST)" has a zone that is not known'),
        ("hour,Time Zone\nA,5,2025-07-09 12:00,Mars", ':2: column hour: its time zone "Mars" is not known'),
        ("hour,Time Zone\nA,5,2025-07-09 12:00,UTC\nA,5,2025-07-09 13:00,", ":3: column hour: its time zone is blank"),
        ("hour\nA,5,11/03/2024 05", "is not a date or time"),
        ("EPT Hour Ending\nA,5,11/04/2024 02*", "does not come twice"),
        ("EPT Hour Ending\nA,5,03/10/2024 03", "does not exist"),
        ("EPT Hour Ending\nA,5,11/03/2024 02\nA,6,11/03/2024 02", "is ambiguous"),
    ],
)
def test_a_time_in_doubt_is_refused(folder, text, said):
    assert said in folder.refusal("node_hours.csv", f"node,da_lmp,{text}\n")


@pytest.mark.parametrize("columns", [(0, 1), (0,), (1,)])
def test_hour_ending_stamps(folder, columns):
    rows = [
        ("EPT Hour Ending", "GMT Hour Ending", "da_lmp"),
        ("11/02/2024 20", "11/03/2024 00", "0"),
        ("11/03/2024 02", "11/03/2024 06", "1"),
        ("11/03/2024 02*", "11/03/2024 07", "2"),
        ("11/03/2024 24", "11/04/2024 05", "3"),
    ]
    text = "".join(
        f"{'A' if at else 'node'},{','.join(row[it] for it in (*columns, 2))}\n" for at, row in enumerate(rows)
    )
    assert hours(folder, f"Prices,\nMonth:,November\n{text}End of Report\n") == [
        *("2024-11-02 19:00-04", "2024-11-03 01:00-04", "2024-11-03 01:00-05", "2024-11-03 23:00-05")
    ]


def test_interval_ending_stamps(folder):
    stamps = ["01:00", "01:05", "02:00", "01:05*", "02:00*", "02:05", "24:00"]
    text = "node,EPT Interval Ending,rt_lmp\n" + "".join(f"A,11/03/2024 {it},{at}\n" for at, it in enumerate(stamps))
    assert [(row[1][11:], row[2]) for row in folder.rows("node_intervals.csv", text)] == list(
        zip(
            ["00:55-04", "01:00-04", "01:55-04", "01:00-05", "01:55-05", "02:00-05", "23:55-05"], "0123456", strict=True
        )
    )


REPORT = """\
Prices for Settlement,,,,
Month:,"November, 2024 ",Report Creation Timestamp (EPT):, 12/05/2024 12:39:10 PM,
Customer ID,EPT Hour Ending,GMT Hour Ending,PNODE ID,DA Price ($/MWh)
12,11/03/2024 02,11/03/2024 06,A,10
12,11/03/2024 02*,11/03/2024 07,A,21.5
End of Report,,,,
"""
MAPPING = """\
mappings:
  bill:
    table: node_hours
    columns: {node: PNODE ID, hour: %s, settlement_da_lmp: DA Price}
"""


@pytest.mark.parametrize("hour", ["{hour_ending: EPT Hour Ending}", "{from: GMT Hour Ending, ending: yes}"])
@pytest.mark.parametrize("beside_facts", [True, False])
def test_a_settlement_report_is_reconciled_through_a_mapping(folder, tariff, tmp_path, hour, beside_facts):
    folder.write("node_hours.csv", "node,hour,da_lmp\nA,2024-11-03 05:00Z,10\nA,2024-11-03 06:00Z,20\n")
    (tmp_path / "bill.csv").write_text(REPORT)
    mapping = (folder.path if beside_facts else tmp_path) / "bill.mapping.yaml"
    mapping.write_text(MAPPING % hour)
    flags = [] if beside_facts else ["--mapping", mapping]
    done = tariff("reconcile", folder.path, "--statement", tmp_path / "bill.csv", "--format", "jsonl", *flags)
    (record,) = map(json.loads, done.out.splitlines())
    assert (record["keys"]["hour"], record["difference"]) == ("2024-11-03T01:00:00-05:00", "1.5")
    assert "warning" not in done.err


def test_a_mapping_that_reads_endings_as_beginnings_is_warned_of(folder):
    folder.write("a.mapping.yaml", MAPPING % "Hour Ending")
    folder.write("a.csv", "PNODE ID,Hour Ending,DA Price\nA,2024-01-01 05:00,1\n")
    assert "was read as beginnings" in folder.load().warnings[0]


def test_a_real_settlement_report(folder, shared):
    folder.write(
        "a.mapping.yaml",
        (MAPPING % "{hour_ending: EPT Hour Ending}").replace("DA Price", "SRMCP").replace("PNODE ID", "Subzone"),
    )
    text = (shared / "data" / "synchronized_reserve_summary_2017-11.csv").read_bytes()
    by_eastern = folder.rows("report.csv", text)
    assert len(by_eastern) == sum(line.startswith(b"11/") for line in text.splitlines())
    folder.write("a.mapping.yaml", (folder.path / "a.mapping.yaml").read_text().replace("EPT", "GMT"))
    assert folder.rows("report.csv", text) == by_eastern


@pytest.mark.parametrize(
    ("headings", "cells", "hour"),
    [
        ("hour,zone", "2025-01-09 12:00,UTC", "07"),
        ("hour,Time Zone Code", "2025-01-09 12:00,CST", "13"),
        ("hour,utc_offset", "2025-01-09 12:00,+00:00", "07"),
        ("hour,Offset", "2025-01-09 12:00,-06:00", "13"),
        ("hour,zone", "2025-01-09 12:00,Central", "12"),
        ("hour,updated_utc", "2025-01-09 12:00,2025-01-09 23:00", "12"),
        ("hour,zone", "2025-01-09 12:00,utc", "07"),
        ("hour,HE", "45666,10", "09"),
        ("hour,HE", "9 January 2025,10", "09"),
        ("hour,HE", "1/9/2025,10", "09"),
        ("hour,Time", "2025-01-09,10:00", "10"),
        ("hour,Time (CT)", "9-Jan-2025,10:00", "11"),
        ("hour,HE", "2025-01-09,1", "00"),
    ],
)
def test_a_column_beside_the_hour_counts_only_if_it_is_about_that_hour(folder, headings, cells, hour):
    assert hours(folder, f"node,{headings},da_lmp\nA,{cells},5\n") == [f"2025-01-09 {hour}:00-05"]


@pytest.mark.parametrize(
    ("title", "heading", "warned"),
    [
        ("All times are UTC", "hour", True),
        ("Prices in Central Prevailing Time", "hour", True),
        ("All times are UTC", "hour_utc", False),
        ("Central zone prices as of 09:00 EST", "hour", False),
    ],
)
def test_a_title_that_names_another_zone_gets_a_warning(folder, title, heading, warned):
    folder.write("node_hours.csv", f"{title}\nnode,{heading},da_lmp\nA,2025-01-09 12:00,5\n")
    assert ["its title says" in it for it in folder.load().warnings] == [True] * warned
