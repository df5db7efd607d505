import json
import zipfile
from datetime import UTC, datetime, time, timedelta
from decimal import Decimal

import openpyxl
import polars as pl
import pytest
import xlsxwriter

from tariff_engine.facts.formats import workbooks
from tariff_engine.facts.load import facts_from_data
from tariff_yaml import TariffError

RECORD = {"unit": "007", "hour": "2024-01-01 00:00", "schedule": "s", "curve": [[200, 18.5]], "soak_time": 0.3}
ROWS = [("007", "2024-01-01 00:00-05", "s", "200@18.5", "0.3")]


def workbook(folder, name, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(folder.path / name)
    return book


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("offers.json", json.dumps([RECORD])),
        ("fleet.json", json.dumps({"offers": [RECORD]}, indent=1)),
        ("offers.jsonl", json.dumps(RECORD) + "\n\n" + json.dumps(RECORD | {"soak_time": None})),
        ("fleet.yaml", "offers:\n- {unit: 007, hour: 2024-01-01 00:00, schedule: s, curve: 200@18.5, soak_time: 0.3}"),
        ("offers.tsv", "unit\thour\tschedule\tcurve\tsoak_time\n007\t2024-01-01 00:00\ts\t200@18.5\t18 min"),
    ],
)
def test_text_formats(folder, name, text):
    assert folder.rows(name, text) == ROWS


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("units.json", '[{"unit":\n}]', "units.json:2:1: this is not valid JSON"),
        ("units.json", '[{"unit": "A", "unit": "B"}]', "unit appears twice"),
        ("units.json", "[" * 100_000, "nested too deeply"),
        ("units.json", '[{"unit": {"id": 1}}]', "not a single value"),
        ("units.jsonl", '{"unit": "A"}\n5', "units.jsonl:2: this is not a row"),
        ("units.xlsx", b"PK\x03\x04 cut off", "damaged"),
        ("units.xls", b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
        ("units.parquet", b"PAR1 cut off", "cannot be read"),
        ("units.csv", "<!DOCTYPE html><html>Sign in", "a web page"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_files_that_cannot_be_read(folder, name, content, said):
    assert said in folder.refusal(name, content)


def test_a_workbook_is_read_as_excel_shows_it(folder):
    late = datetime(2024, 1, 1, 0, 59, 59, 998000)
    offers = [
        ["January's offers"],
        ["Unit", "Hour", "Schedule", "Performance Factor", "Soak Time"],
        [7, datetime(2024, 1, 1), "s", 0.1 + 0.2, time(1, 30)],
        [None, late, "s", 1.07, timedelta(hours=25)],
    ]
    book = workbook(folder, "fleet.xlsx", Offers=offers, units=[["unit", "node"], ["007", 51288.0]], Notes=[["Hello"]])
    book["Offers"]["A3"].number_format, book["Offers"]["D4"].number_format = "000", "0%"
    book["Offers"].merge_cells("A3:A4")
    book.save(folder.path / "fleet.xlsx")
    facts = folder.load()
    assert folder.rows_of(facts, "units") == [("007", "51288")]
    assert folder.rows_of(facts, "offers") == [
        ("007", "2024-01-01 00:00-05", "s", "0.3", "1.5"),
        ("007", "2024-01-01 01:00-05", "s", "1.07", "25"),
    ]
    table = facts.tables["offers"]
    assert table.scan().collect()["performance_factor"][0] == Decimal("0.3")
    assert table.origin(table.frame.row(1, named=True), "soak_time") == "fleet.xlsx sheet Offers row 4"


def test_a_formula_that_was_never_worked_out_is_not_blank_or_zero(folder):
    rows = [["hour", "demand_mw"], ["2024-01-01 00:00", "=1+1"]]
    workbook(folder, "market_hours.xlsx", Sheet1=rows)
    with pytest.raises(TariffError, match="row 2: column demand_mw: the formula has not been worked out"):
        folder.load()
    for stored in (0, 2):
        with xlsxwriter.Workbook(folder.path / "market_hours.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, rows[0])
            sheet.write(1, 0, rows[1][0])
            sheet.write_formula(1, 1, "=1+1", value=stored)
        if stored:
            assert folder.rows_of(folder.load())[0][1] == "2"
        else:
            with pytest.raises(TariffError, match="not been worked out"):
                folder.load()


def test_a_workbook_past_the_limit_is_refused_before_it_is_unpacked(folder, monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_UNPACKED_BYTES", 1000)
    with zipfile.ZipFile(folder.path / "fleet.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 1001)
    with pytest.raises(TariffError, match="unpacks to over the limit"):
        folder.load()


@pytest.mark.parametrize("hour", [datetime(2024, 1, 1), datetime(2024, 1, 1, 5, tzinfo=UTC)])
@pytest.mark.parametrize("soak_time", [0.1 + 0.2, Decimal("0.30"), timedelta(minutes=18)])
def test_parquet_and_frames(folder, hour, soak_time):
    record = RECORD | {"hour": hour, "curve": [[200.0, 18.5]], "soak_time": soak_time}
    frame = pl.DataFrame([record])
    frame.write_parquet(folder.path / "offers.parquet")
    assert folder.rows_of(folder.load()) == ROWS
    assert folder.rows_of(facts_from_data(folder.program, {"offers": frame.lazy()})) == ROWS
    pandas = pytest.importorskip("pandas")
    indexed = pandas.DataFrame([record]).set_index("unit")
    assert folder.rows_of(facts_from_data(folder.program, {"offers": indexed})) == ROWS


def test_blanks_in_a_pandas_frame(folder):
    pandas = pytest.importorskip("pandas")
    answers = pandas.array([True, None], dtype="boolean")
    frame = pandas.DataFrame({"unit": [1, 2], "node": [51288, None], "soak_opt_out": answers})
    assert folder.rows_of(facts_from_data(folder.program, {"units": frame})) == [
        ("1", "51288", True),
        ("2", None, None),
    ]
