from datetime import UTC, datetime
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from shop import RULES, formula, shop

from tariff_engine.model.cells import Cell, unknown
from tariff_engine.suite.writing import case_text, run_case_text, yaml_scalar
from tariff_yaml import load_rules
from tariff_yaml.source.documents import parse_document


def test_a_case_reads_as_one_written_by_hand(tmp_path):
    program = load_rules(shop(tmp_path, rules=RULES))
    facts = {"orders": [{"order": "A", "amount": Fraction("49.99"), "urgent": True}, {"order": "B", "amount": None}]}
    expect = [
        {"order": "A", "postage": Cell(Fraction(4), rule="standard")},
        {"order": "B", "postage": unknown("amount")},
    ]
    text = case_text(program, "below: just", facts, expect, ["sale"])
    assert text == (
        '- case: "below: just"\n'
        "  with: [sale]\n"
        "  given:\n"
        "    orders:\n"
        "      - {order: A, amount: 49.99, urgent: yes}\n"
        "      - {order: B}\n"
        "  expect:\n"
        "    - {order: A, postage: {value: 4, rule: standard}}\n"
        "    - {order: B, postage: {value: unknown, missing: amount}}\n"
    )
    assert run_case_text(program, text).passed
    assert not run_case_text(program, text.replace("49.99", "50")).passed


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("wait", Fraction(1, 3)),
        ("wait", Fraction(1, 3600)),
        ("wait", Fraction(-1, 3)),
        ("amount", Fraction(-1, 10**18)),
        ("placed_at", datetime(2024, 11, 3, 5, 30, tzinfo=UTC)),
        ("placed_at", datetime(2024, 11, 3, 6, 30, 15, tzinfo=UTC)),
        ("note", "a, {b}: #c"),
        ("note", "error"),
    ],
)
def test_awkward_values_come_back_the_same(tmp_path, name, value):
    program = load_rules(shop(tmp_path, rules=formula(name)))
    verdict = run_case_text(
        program, case_text(program, "one", {"orders": [{"order": "A", name: value}]}, [{"x": value}])
    )
    assert verdict.passed
    assert verdict.trial.listing.value("orders", name, ("A",)) == value


@given(st.text() | st.text(" a1-:#,'\"{}[]&*!|>%@?"))
def test_any_text_survives_yaml(text):
    assert parse_document(f"- {{a: {yaml_scalar(text)}}}\n- {yaml_scalar(text)}", "f") == [{"a": text}, text]
