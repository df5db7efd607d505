import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_engine.facts.formats import text_blocks
from tariff_yaml import TariffError

CLEAN = "unit,hour,da_mw\nPeñón,2024-01-01 00:00,1250.5\n007,2024-01-01 00:00,35\n"
ROWS = [("007", "2024-01-01 00:00-05", "35"), ("Peñón", "2024-01-01 00:00-05", "1250.5")]
HEADER, *BODY = CLEAN.splitlines(keepends=True)

SAVED_AGAIN = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-le"),
    "windows-1252": CLEAN.encode("cp1252"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace("1250.5", "1.250,5"),
    "quoted decimal commas": CLEAN.replace("1250.5", '"1250,5"'),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "spaces and quotes": CLEAN.replace(",", ", ").replace("1250.5", '"1,250.50"'),
    "separator after each row": HEADER + "".join(row.replace("\n", ",\n") for row in BODY),
    "title": "Schedules, January\nunit,all\n\n" + CLEAN,
    "empty rows": HEADER + "\n,,\n" + BODY[0] + " \n" + BODY[1] + ",,\n\n",
    "total": CLEAN + "Total,,1285.5\n",
    "remark": CLEAN + "\nExported on 2024-02-01\n",
    "two downloads pasted": HEADER + BODY[0] + HEADER + BODY[1],
    "units row": HEADER + ",,kW\n" + "".join(BODY).replace("1250.5", "1250500").replace(",35", ",35000"),
}


@pytest.mark.parametrize("block_bytes", [1 << 20, 30])
@pytest.mark.parametrize("way", SAVED_AGAIN)
def test_a_file_saved_again_gives_the_same_rows(folder, monkeypatch, way, block_bytes):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", block_bytes)
    assert folder.rows("unit_hours.csv", SAVED_AGAIN[way]) == ROWS


def test_a_total_is_noted(folder):
    assert folder.rows("units.csv", "unit,soak_opt_out\nTotal Peaker,no\nTotal,") == [("Total Peaker", False)]
    assert folder.load().notes[0].endswith("units.csv: left out line 3, as a total.")


def test_a_unit_called_total_with_a_bad_time_is_not_a_total(folder):
    assert "not a date or time" in folder.refusal("unit_hours.csv", CLEAN + "Total Peaker,yesterday,1\n")


@pytest.mark.parametrize("heading", ["Actual MW", "ACTUAL_MW", " actual mw ", "Actual (MW)", "actualMW"])
def test_headings(folder, heading):
    folder.write("intervals.csv", f"Unit,Interval,{heading}\nA,2024-01-01 00:00,5")
    assert folder.load().tables["intervals"].columns == ("actual_mw",)


def test_a_heading_s_unit_is_converted_or_refused(folder):
    row = "\nA,2024-01-01 00:00,gas,20"
    assert folder.rows("offers.csv", "unit,hour,schedule,Soak Time (minutes)" + row)[0][3] == "0.333333333"
    assert "is in MW, but soak_time is h" in folder.refusal("offers.csv", "unit,hour,schedule,soak_time (MW)" + row)
    assert '"$000" where its unit' in folder.refusal("offers.csv", "unit,hour,schedule,startup_cost ($000)" + row)


def test_a_number_that_could_be_either_is_refused(folder):
    text = "unit;hour;da_mw\nA;2024-01-01 00:00;1.250"
    assert "--decimal-mark" in folder.refusal("unit_hours.csv", text)
    assert folder.rows("unit_hours.csv", text, decimal_mark="comma")[0][2] == "1250"
    assert folder.rows("unit_hours.csv", text, decimal_mark="point")[0][2] == "1.25"


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("B,2024-01-01 00:00,1,250\n", "4: the row has 4 cells, but the header has 3"),
        ('"B,2024-01-01 00:00,1\n', "4: a quoted cell does not end properly"),
        ("B,2024-01-01 00:00", "4: the file ends in the middle of a row"),
        (",2024-01-01 00:00,1\n", "4: column unit: the unit is blank"),
        ("B,2024-01-01 00:00,1\0\n", "4: there is a NUL byte"),
    ],
)
def test_broken_rows(folder, row, said):
    assert folder.refusal("unit_hours.csv", CLEAN + row).startswith(f"unit_hours.csv:{said}")


def test_a_short_row_is_read_with_a_warning(folder):
    assert folder.rows("unit_hours.csv", CLEAN + "Z,2024-01-01 00:00\n")[-1][2] is None
    assert "line 4: there are fewer cells" in folder.load().warnings[0]


def test_another_code_page_must_be_named(folder):
    data = "unit\nСтанция\n".encode("cp1251")
    assert "--encoding" in folder.refusal("units.csv", data)
    assert folder.rows("units.csv", data, encoding="cp1251") == [("Станция",)]


@pytest.mark.parametrize("block_bytes", [1 << 20, 30])
def test_lines_are_counted_past_a_cell_with_a_line_break(folder, monkeypatch, block_bytes):
    monkeypatch.setattr(text_blocks, "BLOCK_BYTES", block_bytes)
    text = 'Title\nunit,comment,soak_opt_out\nA,"two\nlines",no\n\nB,,perhaps\n'
    assert folder.refusal("units.csv", text).startswith("units.csv:6: column soak_opt_out")


def test_problems_are_reported_together_up_to_a_limit(folder):
    folder.write("units.csv", "unit,soak_opt_out\nA,perhaps\nB,perhaps\nC,perhaps")
    message = folder.refusal("unit_hours.csv", HEADER + "".join(f"U{n},2024-01-01 00:00,x{n}\n" for n in range(99)))
    assert message.count("is not a number") == 20
    assert "unit_hours.csv: the file has more problems" in message
    assert 'units.csv:2: column soak_opt_out: "perhaps" is not yes or no (and on 2 more lines)' in message


PIECES = [*',,,;\t\n\n\r" @-', "A", "1", "2024-01-01 00:00", "11/6/2022 1:00", "Total", "unit", "MW", "\ufeff", "é"]


@settings(max_examples=80)
@given(
    st.sampled_from(["", "unit,hour,schedule,curve,soak_time\n", "unit,date,he,schedule\n"]),
    st.lists(st.sampled_from(PIECES), max_size=25).map("".join),
)
def test_any_text_is_read_or_refused_with_a_place(folder, header, body):
    folder.write("offers.csv", (header + body).encode())
    try:
        folder.load()
    except TariffError as error:
        assert all(problem.place and problem.hint for problem in error.problems)
