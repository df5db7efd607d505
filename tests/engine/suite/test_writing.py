from datetime import UTC, datetime
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from shop import RULES, formula, shop

from tariff_engine.explain.tracing import Entry
from tariff_engine.model.cells import Cell, unknown
from tariff_engine.suite.writing import case_text, run_case_text, yaml_scalar
from tariff_yaml import load_rules
from tariff_yaml.source.documents import parse_document


def test_a_case_reads_as_one_written_by_hand(tmp_path):
    program = load_rules(shop(tmp_path, rules=RULES), ["sale"])
    facts = {
        Entry("orders", ("B",), "amount"): None,
        Entry("orders", ("A",), "urgent"): True,
        Entry("orders", ("A",), "amount"): Fraction("49.99"),
    }
    given = (
        '- case: "below: just"\n'
        "  with: [sale]\n"
        "  given:\n"
        "    orders:\n"
        "      - {order: A, amount: 49.99, urgent: yes}\n"
        "      - {order: B}\n"
        "  expect:\n"
    )
    known = case_text(program, "below: just", facts, "postage", ("A",), Cell(Fraction(4), rule="standard"))
    blank = case_text(program, "below: just", facts, "postage", ("B",), unknown("amount"))
    assert known == given + "    - {order: A, postage: {value: 4, rule: standard}}\n"
    assert blank == given + "    - {order: B, postage: {value: unknown, missing: amount}}\n"
    assert run_case_text(program, known).passed
    assert run_case_text(program, blank).passed
    assert not run_case_text(program, known.replace("49.99", "50")).passed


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
    text = case_text(program, "one", {Entry("orders", ("A",), name): value}, "x", ("A",), Cell(value))
    verdict = run_case_text(program, text)
    assert verdict.passed
    assert verdict.trial.listing.value("orders", name, ("A",)) == value


@given(st.text() | st.text(" a1-:#,'\"{}[]&*!|>%@?"))
def test_any_text_survives_yaml(text):
    assert parse_document(f"- {{a: {yaml_scalar(text)}}}\n- {yaml_scalar(text)}", "f") == [{"a": text}, text]
