from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import polars as pl
import pytest
from small_market import MARKET, csv_rows, edit, in_the_market, lay_out, many_hours, records  # noqa: F401

from tariff_engine.evaluators.columnar import batches
from tariff_engine.runs import columns

PAY = [
    ["plant", "hour", "pay", "pay_rule"],
    ["A", "2024-01-01T05:00:00-05:00", "200", "metered"],
    ["A", "2024-01-01T06:00:00-05:00", "", "not_applicable"],
    ["A", "2024-07-01T05:00:00-04:00", "-10", "metered"],
    ["B", "2024-01-01T05:00:00-05:00", "1200", "metered"],
    ["B", "2024-01-01T06:00:00-05:00", "", "unknown"],
]


def read(path):
    return Path(path).read_text(encoding="utf-8")


def test_csv_has_a_file_for_each_table_and_says_why_a_cell_is_blank(tariff, engine):
    outcome = tariff("run", *MARKET, "--only", "pay,refund", "--format", "csv", "--out", "out", "--engine", engine)
    assert (outcome.status, outcome.out) == (0, "")
    assert csv_rows(read("out/hours.csv")) == PAY
    assert read("out/claims.csv") == "claim,refund,refund_rule\nC1,50,refund\nC2,70,refund\n"


def test_parquet_has_exact_numbers_and_real_instants(tariff, engine):
    tariff("run", *MARKET, "--only", "pay,loading", "--format", "parquet", "--out", "out", "--engine", engine)
    frame = pl.read_parquet("out/hours.parquet")
    assert frame.columns == ["plant", "hour", "pay", "pay_rule", "loading", "loading_rule"]
    assert frame.row(0) == (
        "A",
        datetime(2024, 1, 1, 10, tzinfo=UTC),
        200,
        "metered",
        Decimal("33.333333333"),
        "loading",
    )
    assert frame["pay_rule"].to_list() == [row[3] for row in PAY[1:]]


def test_one_csv_is_the_table_where_there_is_one_and_otherwise_a_line_for_each_record(tariff):
    assert csv_rows(tariff("run", *MARKET, "--only", "pay", "--format", "csv").out) == PAY
    header, *rows = csv_rows(tariff("run", *MARKET, "--only", "pay,refund", "--format", "csv").out)
    assert header == ["name", "plant", "hour", "claim", "value", "value_unit", "status", "rule", "cite", "missing"]
    assert len(rows) == 7
    assert ["refund", "", "", "C1", "50", "$", "determined", "refund", "§5", ""] in rows
    assert [(row[6], row[9]) for row in rows if row[9]] == [("unknown", "mw")]


def test_the_ending_says_the_format(tariff):
    for out in ("a.csv", "a.jsonl", "a.parquet", "a.txt", "folder"):
        assert tariff("run", *MARKET, "--only", "pay", "--out", out).status == 0
    assert csv_rows(read("a.csv")) == csv_rows(read("folder/hours.csv")) == PAY
    assert len(records(read("a.jsonl"))) == pl.read_parquet("a.parquet").height == 5
    assert "Totals" in read("a.txt")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--format", "parquet"], "Add --out DIR"),
        (["--out", "all.parquet"], "a Parquet file holds one table"),
        (["--out", "a.csv", "--format", "jsonl"], "does not suit --format jsonl"),
        (["--out", "a.pdf"], "the name does not say what to write"),
        (["--out", "rules", "--format", "table"], "this is a folder"),
        (["--out", ""], "--out is empty"),
        (["--only", "payy"], "Did you mean pay?"),
    ],
)
def test_what_cannot_be_written_is_refused(tariff, flags, message):
    outcome = tariff("run", *MARKET, *flags)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err
    assert sorted(path.name for path in Path().iterdir()) == ["facts", "rules"]


def test_text_stays_text_in_a_spreadsheet_and_comes_back_as_it_was(tariff):
    names = ["+1", "-7", "-cmd", "007", "<script>alert(1)</script>", "=1+2", "@SUM(A1)", "[/bold]"]
    lay_out(claims="claim,cost\n" + "".join(f"{name},-5\n" for name in names))
    tariff("run", *MARKET, "--only", "refund", "--out", "out")
    rows = csv_rows(read("out/claims.csv"))[1:]
    assert [row[0] for row in rows] == ["'+1", "-7", "'-cmd", "007", names[4], "'=1+2", "'@SUM(A1)", "[/bold]"]
    assert {row[1] for row in rows} == {"-5"}
    again = tariff("run", "out", "--rules", "rules", "--format", "jsonl")
    assert [(it["keys"]["claim"], it["value"], it["status"]) for it in records(again.out)] == [
        (name, "-5", "given") for name in names
    ]
    assert "warning" not in again.err


@pytest.mark.parametrize("format", ["csv", "parquet"])
def test_results_read_back_as_the_same_values(tariff, format):
    def values(folder):
        found = records(tariff("run", folder, "--rules", "rules", "--format", "jsonl").out)
        return [(it["name"], it["keys"], it["value"]) for it in found]

    tariff("run", *MARKET, "--format", format, "--out", "out")
    assert values("out") == values("facts") != []


@pytest.mark.parametrize(
    "flags", [["--format", "jsonl"], ["--format", "csv"], ["--format", "parquet", "--out", "out"], []]
)
def test_the_size_of_a_batch_changes_nothing(tariff, monkeypatch, flags):
    def written():
        lines = sorted(tariff("run", *MARKET, *flags).out.splitlines())
        return lines or pl.read_parquet("out/hours.parquet").rows()

    lay_out(hours=many_hours(2, 2), plants="plant,limit\nP00,9\n")
    whole = written()
    monkeypatch.setattr(batches, "BATCH_ROWS", 25)
    monkeypatch.setattr(columns, "_CELLS_AT_ONCE", 200)
    assert written() == whole != []


def test_a_table_with_no_rows_replaces_an_earlier_one_and_others_are_pointed_out(tariff):
    tariff("run", *MARKET, "--out", "out")
    lay_out(claims=None)
    outcome = tariff("run", *MARKET, "--only", "refund", "--out", "out")
    assert read("out/claims.csv") == "claim,refund,refund_rule\n"
    assert f"no results for {Path('out/hours.csv')}" in outcome.err


def test_two_columns_never_share_a_name(tariff):
    edit("rules/market.yaml", "  burn:", "  pay_rule:")
    outcome = tariff("run", *MARKET, "--out", "out")
    assert outcome.status == 2
    assert "pay_rule is the output column" in outcome.err
