from decimal import Decimal
from fractions import Fraction

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_market import MARKET, edit, in_the_market, lay_out, records  # noqa: F401

from tariff_engine.facts.store.tables import NUMBER
from tariff_engine.model.formatting import decimal_text
from tariff_engine.runs.columns import exact_sum, record_text, sum_parts


def decimals(*texts):
    return pl.Series("x", [text and Decimal(text) for text in texts], NUMBER)


@pytest.mark.parametrize(
    ("number", "spelt"),
    [
        ("0", "0"),
        ("1000", "1000"),
        ("-12.50", "-12.5"),
        ("0.0000000005", "0.000000001"),
        ("0.0000000025", "0.000000003"),
        ("-0.0000000025", "-0.000000003"),
        ("0.000000000499999999", "0"),
        ("-0.000000000499999999", "0"),
        ("99999999999999999999.9999999996", "100000000000000000000"),
        (None, None),
    ],
)
def test_numbers_go_to_nine_places_half_away_from_zero(number, spelt):
    assert record_text(decimals(number)).to_list() == [spelt]


@given(st.lists(st.integers(-(10**38) + 1, 10**38 - 1) | st.integers(-99, 99).map(lambda n: n * 10**8), min_size=1))
def test_a_column_is_spelt_as_its_values_are_one_by_one(digits):
    column = decimals(*(f"{number}E-18" for number in digits))
    assert record_text(column).to_list() == [decimal_text(Fraction(number, 10**18)) for number in digits]


def test_a_sum_past_what_a_decimal_holds_is_still_exact():
    frame = decimals(*["9E19"] * 5, "-0.25").to_frame().with_columns(group=1)
    [parts] = frame.group_by("group").agg(sum_parts(pl.col("x")).alias("sum"))["sum"]
    assert exact_sum(parts) == 45 * 10**19 - Fraction(1, 4)


def test_the_fields_of_a_record(tariff, engine):
    outcome = tariff("run", *MARKET, "--only", "pay", "--format", "jsonl", "--engine", engine)
    winter, idle, summer, _, blank = records(outcome.out)
    assert winter == {
        "name": "pay",
        "keys": {"plant": "A", "hour": "2024-01-01T05:00:00-05:00"},
        "value": "200",
        "unit": "$",
        "status": "determined",
        "rule": "metered",
        "cite": "§1",
    }
    assert (idle["value"], idle["status"], "missing" in idle) == (None, "not_applicable", False)
    assert (summer["keys"]["hour"], summer["value"]) == ("2024-07-01T05:00:00-04:00", "-10")
    assert (blank["value"], blank["status"], blank["missing"]) == (None, "unknown", ["mw"])


def test_percentages_answers_errors_and_given_values(tariff, engine):
    hours = (
        "plant,hour,mw,loading\nA,2023-11-05T01:00-04:00,10,\nA,2023-11-05T01:00-05:00,10,7%\nB,2024-01-01 00:00,1,\n"
    )
    lay_out(hours=hours, plants="plant,limit\nA,30\nB,0\n")
    found = records(
        tariff("run", *MARKET, "--only", "loading,within_limit", "--format", "jsonl", "--engine", engine).out
    )
    assert [(it["keys"]["hour"][11:], it["value"], it["unit"], it["status"]) for it in found] == [
        ("01:00:00-04:00", "33.333333333", "%", "determined"),
        ("01:00:00-04:00", True, None, "determined"),
        ("01:00:00-05:00", "7", "%", "given"),
        ("01:00:00-05:00", True, None, "determined"),
        ("00:00:00-05:00", None, "%", "error"),
        ("00:00:00-05:00", False, None, "determined"),
    ]


def test_a_conflict_names_and_cites_both_rules(tariff, engine):
    edit("rules/peak.yaml", "overrides: metered, ", "")
    outcome = tariff("run", *MARKET, "--with", "peak", "--only", "pay", "--format", "jsonl", "--engine", engine)
    first = records(outcome.out)[0]
    assert [first[field] for field in ("value", "status", "rule", "cite")] == [
        None,
        "conflict",
        "doubled vs metered",
        "§6; §1",
    ]


def test_any_name_comes_back_as_it_was_and_cannot_steer_a_terminal(tariff):
    name = 'a"b\\c\x1b[31m\x9b\u2028é'
    lay_out(claims='claim,cost\n"' + name.replace('"', '""') + '",1\n')
    out = tariff("run", *MARKET, "--only", "refund", "--format", "jsonl").out
    assert [record["keys"] for record in records(out)] == [{"claim": name}]
    assert out.strip().isprintable()
