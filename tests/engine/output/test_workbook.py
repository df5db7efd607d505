from datetime import date, datetime
from decimal import Decimal

import openpyxl
import polars as pl
import pytest
from page_market import HOSTILE, PROSE, intervals_of, write_market

from tariff_engine.output.excel import writer as workbook_file
from tariff_yaml.model.calendar import DEFAULT_CALENDAR


@pytest.fixture
def workbook(tariff, tmp_path):
    def write(*words, command="run", **facts):
        outcome = tariff(command, *write_market(tmp_path, **facts), *words, "--out", tmp_path / "out.xlsx")
        assert outcome.status == 0, outcome.err
        return openpyxl.load_workbook(tmp_path / "out.xlsx"), outcome.err

    return write


def records(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def words_of(sheet):
    return " ".join(str(value) for row in sheet.values for value in row if value is not None)


def test_its_sheets_have_frozen_headers_and_filters(workbook):
    book, _ = workbook()
    assert book.sheetnames == ["Summary", "Findings", "Totals", "Statements", "offers"]
    for sheet in book.worksheets[1:]:
        assert sheet.freeze_panes.endswith("2")
        assert sheet.auto_filter.ref == sheet.dimensions
    assert ("the price is NOT within its cap", 2, 1, 1, "within_cap", 1) in book["Summary"].values
    assert "Status of the rules: proposed." in words_of(book["Summary"])


def test_findings_have_their_reason_and_citation(workbook):
    [first] = records(workbook()[0]["Findings"])
    assert (first["Periods"], first["Until"], first["Until (zone)"]) == (2, datetime(2024, 11, 3, 2), "EST")
    assert (first["unit"], first["Reason"]) == ("A", "No price may pass its cap.")
    assert first["Citation"] == f"Act §2, {PROSE}"
    assert first["To explain it"].endswith("--at unit=A --at hour=2024-11-03T01:00-04:00")


def test_numbers_and_times_are_real_and_the_repeated_hour_is_told_apart(workbook, engine):
    book, _ = workbook("--engine", engine)
    rows = records(book["offers"])
    assert [(row["hour"], row["hour (zone)"], row["price"]) for row in rows[:2]] == [
        (datetime(2024, 11, 3, 1), "EDT", 1000.01),
        (datetime(2024, 11, 3, 1), "EST", 1200),
    ]
    assert (rows[3]["price"], rows[3]["price_rule"]) == (None, "unknown: curve")
    assert [tuple(row.values()) for row in records(book["Totals"])] == [("A", 0.3, 0), ("B", 0, 1)]


def test_a_number_that_excel_would_round_has_its_digits_beside_it(workbook):
    offers = "unit,hour,curve,cost\nA,2024-01-01 00:00,1@2000,1234567890123456.78\nB,2024-01-01 00:00,1@2000,1\n"
    book, err = workbook(offers=offers)
    assert [row["refund (exact)"] for row in records(book["offers"])] == ["1234567890123456.78", None]
    assert "rounds 1 value of refund" in err and "rounds 1 value of refund" in words_of(book["Summary"])


def test_names_stay_text(workbook):
    names = [*HOSTILE, "@SUM(1)", "007", "http://example.com"]
    book, _ = workbook(units=names)
    for sheet in ("Findings", "Totals", "offers"):
        assert {*names} <= {row["unit"] for row in records(book[sheet])}
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]


def test_rows_past_the_limit_go_on_to_further_sheets(workbook, monkeypatch):
    monkeypatch.setattr(workbook_file, "MOST_ROWS", 11)
    monkeypatch.setattr(workbook_file, "_CELLS_AT_ONCE", 16)
    book, err = workbook("--only", "running", intervals=intervals_of("A", 25, lambda unit, n: 1))
    sheets = [records(book[name]) for name in ("intervals", "intervals (2)", "intervals (3)")]
    assert [len(rows) for rows in sheets] == [10, 10, 5]
    times = [row["interval"] for rows in sheets for row in rows]
    assert times == [datetime(2024, 1, 1, n // 12, n % 12 * 5) for n in range(25)]
    assert "They go on over 3 sheets" in err and "They go on over 3 sheets" in words_of(book["Summary"])


def test_what_excel_cannot_hold(tmp_path):
    with workbook_file.workbook_file(tmp_path / "out.xlsx", DEFAULT_CALENDAR) as book:
        columns = {"day": [date(1899, 1, 1), date(2024, 2, 29)], "text": ["a\x00\uffff b ", "x" * 40_000]}
        book.rows("summary").add(pl.DataFrame(columns))
        book.rows("a_table_with_a_name_longer_than_excel_allows").add(pl.DataFrame({"n": [Decimal("-0.5")]}))
        [warning] = book.finish([("Title",)], [])
    _, odd, long = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets
    assert (odd.title, long.title, long["A2"].value) == ("summary (2)", "a_table_with_a_name_longer_than", -0.5)
    assert [odd[at].value for at in ("A2", "A3", "B2")] == ["1899-01-01", datetime(2024, 2, 29), "a\\x00\\uffff b "]
    assert odd["B3"].value.endswith("[cut]") and "1 cell of text had to be cut" in warning
    assert [path.name for path in tmp_path.iterdir()] == ["out.xlsx"]


def test_a_diff(workbook):
    book, _ = workbook("--with", "winter", command="diff")
    assert tuple(records(book["Dollars"])[0].values()) == ("A", "refund", 0.3, 0, -0.3, 0)
    assert [(row["Before"], row["After"], row["Change"]) for row in records(book["cap"])] == [(1000, 1800, 800)] * 4
    assert [(row["Before"], row["After"]) for row in records(book["within_cap"])] == [("no", "yes")] * 2


def test_a_reconciliation(workbook, tmp_path):
    (tmp_path / "bill.csv").write_text("unit,hour,refund\nA,2024-11-03T01:00-04:00,5.1\nZ,2024-11-03 05:00,9\n")
    book, _ = workbook("--statement", tmp_path / "bill.csv", command="reconcile")
    assert [(row["unit"], row["Kind"], row["Billed less ours"]) for row in records(book["refund"])][:3] == [
        ("Z", "not ours", 9),
        ("A", "differs", 5),
        ("A", "not billed", -0.2),
    ]
