import shlex
from pathlib import Path

import pytest
from small_market import MARKET, csv_rows, in_the_market, lay_out, many_hours, records, words  # noqa: F401

from tariff_engine.audit import reconcile
from tariff_engine.evaluators.columnar import batches

RECONCILE = ("reconcile", *MARKET, "--statement", "bill.csv")
BILL = """Plant,Hour,Pay
A,1/1/2024 5:00,$200.005
A,1/1/2024 6:00,3
B,1/1/2024 5:00,"$1,150.00"
B,1/1/2024 6:00,20
Z,1/1/2024 5:00,(900)
"""


def listed(tariff, bill, *flags):
    Path("bill.csv").write_text(bill)
    outcome = tariff(*RECONCILE, "--format", "jsonl", *flags)
    assert outcome.status == 0, outcome.err
    return [(next(iter(it["keys"].values())), it["kind"], it["difference"]) for it in records(outcome.out)]


def test_differences_and_the_rows_that_either_side_lacks_largest_first(tariff, engine):
    assert listed(tariff, BILL, "--engine", engine) == [
        ("Z", "not_ours", "-900"),
        ("B", "differs", "-50"),
        ("B", "unsettled", None),
        ("A", "not_billed", "10"),
        ("A", "differs", "3"),
    ]


def test_the_terminal_gives_each_its_line_and_a_command_that_works(tariff):
    Path("bill.csv").write_text(BILL)
    outcome = tariff(*RECONCILE)
    text = words(outcome.out)
    assert text.startswith("1 of 6 agree with bill.csv, within $0.005")
    assert "the statement has $937 less than we do, without 1 not determined" in text
    assert "B · 2024-01-01 05:00 EST: billed $1,150, ours $1,200, difference -$50 (bill.csv line 4)" in text
    assert "billed $3, ours not applicable" in text
    assert "billed $20, ours unknown without mw" in text
    commands = [shlex.split(line)[1:] for line in outcome.out.splitlines() if "tariff explain" in line]
    assert len(commands) == 5
    assert "$1,200" in tariff(*commands[0]).out
    assert (outcome.status, tariff(*RECONCILE, "--strict").status) == (0, 1)


@pytest.mark.parametrize(
    ("flags", "expected"), [([], ["C2", "C1"]), (["--tolerance", "0.01"], ["C2"]), (["--tolerance", "$2"], [])]
)
def test_only_a_difference_above_the_tolerance_counts(tariff, flags, expected):
    assert [row[0] for row in listed(tariff, "claim,refund\nC1,50.01\nC2,68\n", *flags)] == expected
    assert tariff(*RECONCILE, "--strict", *flags).status == bool(expected)


def test_name_and_value_columns_across_tables_in_one_order(tariff, monkeypatch):
    monkeypatch.setattr(reconcile, "_ROWS_AT_ONCE", 2)
    lay_out(hours="plant,hour,mw,price\nA,2024-01-01 05:00,10,20\n")
    bill = "name,plant,hour,claim,value\nrefund,,,C1,51\npay,A,2024-01-01 05:00,,205\nrefund,,,C2,79\n"
    assert listed(tariff, bill) == [("C2", "differs", "9"), ("A", "differs", "5"), ("C1", "differs", "1")]
    header, *rows = csv_rows(tariff(*RECONCILE, "--format", "csv").out)
    rows = [dict(zip(header, row, strict=True)) for row in rows]
    assert [(row["name"], row["billed"], row["ours"], row["origin"]) for row in rows] == [
        ("refund", "79", "70", "bill.csv line 4"),
        ("pay", "205", "200", "bill.csv line 3"),
        ("refund", "51", "50", "bill.csv line 2"),
    ]
    assert rows[1]["explain"] == "tariff explain pay facts --rules rules --at plant=A --at hour=2024-01-01T05:00"


def test_a_value_column_is_named_with_only(tariff):
    assert listed(tariff, "claim,amount\nC1,50\nC2,71\n", "--only", "refund") == [("C2", "differs", "1")]


def test_percentages_and_answers(tariff):
    lay_out(hours="plant,hour,mw\nA,2024-01-01 05:00,15\nB,2024-01-01 05:00,10\n")
    bill = "plant,hour,loading,within_limit\nA,2024-01-01 05:00,50%,yes\nB,2024-01-01 05:00,190,yes\n"
    assert listed(tariff, bill) == [("B", "differs", "-10"), ("B", "differs", None)]
    assert "billed 190%, ours 200%, difference -10%" in words(tariff(*RECONCILE).out)


def test_a_row_worth_nothing_is_listed_last_and_fails_nothing(tariff):
    lay_out(claims="claim,cost\nC1,0\nC2,5\n")
    assert listed(tariff, "claim,refund\nC2,5\n") == [("C1", "not_billed", "0")]
    assert tariff(*RECONCILE, "--strict").status == 0


def test_a_statement_among_the_facts_does_not_agree_with_itself(tariff):
    Path("facts/claims billed.csv").write_text("claim,refund\nC1,1\nC2,70\n")
    outcome = tariff("reconcile", *MARKET, "--statement", "facts/claims billed.csv", "--format", "jsonl")
    [record] = records(outcome.out)
    assert (record["ours"]["value"], record["billed"]) == ("50", "1")
    assert "billed" not in record["explain"]


def test_values_that_the_facts_give_are_pointed_out(tariff):
    lay_out(claims="claim,refund\nC1,50\n")
    Path("bill.csv").write_text("claim,refund\nC1,50\n")
    assert "the facts give refund in 1 row" in tariff(*RECONCILE).err


def test_our_own_results_agree_with_us_over_many_batches(tariff, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_ROWS", 40)
    lay_out(hours=many_hours(3, 2))
    tariff("run", *MARKET, "--only", "pay", "--out", "bill.csv")
    assert tariff(*RECONCILE).out.startswith("144 of 144 agree")


@pytest.mark.parametrize(
    ("bill", "flags", "message"),
    [
        ("claim,refund\nC1,5\n", ["--tolerance", "-1"], "from 0 up"),
        ("claim,refund\nC1,5\n", ["--tolerance", "5 MW"], "--tolerance, for refund"),
        ("claim,refund\nC1,5\n", ["--only", "pay"], "pay"),
        ("claim,refund\n", [], "gives no values"),
        ("claim,refund\nC1,5\nC1,6\n", [], "bill.csv"),
        ("claim,refund\nC1,five\n", [], "bill.csv:2"),
    ],
)
def test_bad_statements_and_flags(tariff, bill, flags, message):
    Path("bill.csv").write_text(bill)
    outcome = tariff(*RECONCILE, *flags)
    assert (outcome.status, outcome.out, message in outcome.err) == (2, "", True)
