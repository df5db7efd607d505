"""Numbers that 128 bits and 18 places cannot settle. The expected values are worked out with Python's fractions."""

import math
from fractions import Fraction

import pytest
from little_rules import compiled, one_formula, outcome, outcomes

from tariff_engine import evaluate
from tariff_engine.evaluators.columnar import exact
from tariff_yaml import TariffError

FACTS = "tables: {units: {facts: {a: {type: number}, b: {type: number}}}}"
JUST_UNDER_ONE = "(a * a * b * b)"


def units(*pairs):
    return [{"unit": "ABCDEF"[n], "a": a, "b": b} for n, (a, b) in enumerate(pairs)]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("X < 1", [True, False]),
        ("X = 1", [False, True]),
        ("round_down(X, 1)", ["0", "1"]),
        ("round(X / 2, 1)", ["0", "1"]),
        ("round_up(2 - X, 1)", ["2", "1"]),
        ("min(X, 1) < 1", [True, False]),
        ("(1 - X) / (1 - X)", ["1", "error"]),
        ("if fast then X else 1", ["? fast", "1"]),
        ("2024-01-01 + X * 1 day", ["2024-01-01", "2024-01-02"]),
        ("date(2024, 1, X)", ["error", "2024-01-01"]),
        ("X * 0.0000000005", ["0", "0.000000001"]),
        ("(1 - (a - b) / 7) * 0.0000000005", ["0", "0.000000001"]),
        ("rank(by highest X)", ["2", "1"]),
        ("value(unit at highest X over units per node)", ["B", "B"]),
        ("sum(X over units per node) < 2", [True, True]),
        ("count(over units per node where X < 1)", ["1", "1"]),
        ("share(1, X, 1)", ["0", "1"]),
    ],
)
def test_a_near_tie_is_no_tie(engine, formula, expected):
    rows = [row | {"node": "N"} for row in units(("1.00000000000001", "0.99999999999999"), (1, 1))]
    assert outcomes(engine, "units", formula.replace("X", JUST_UNDER_ONE), FACTS, units=rows) == expected


def test_rules_that_nearly_agree_are_in_conflict(engine):
    rules = f"rule_set: b\ndeterminations: {{x: {{rules: {{other: {{then: {JUST_UNDER_ONE}}}}}}}}}"
    rows = units(("1.00000000000001", "0.99999999999999"), (1, 1))
    assert outcomes(engine, "units", "1", FACTS, rules, units=rows) == ["conflict", "1"]


def test_quotients_too_large_to_hold_are_still_ranked(engine):
    rows = units(("20000000000000000000", "1.000000000000000001"), ("30000000000000000000", "1.000000000000000003"))
    assert outcomes(engine, "units", "rank(by highest a / b)", FACTS, units=rows) == ["2", "1"]


def test_a_step_may_outgrow_128_bits_but_a_result_may_not(engine):
    rows = units(("12345678901234567890.5", "3"), (2, 3))
    whole = math.floor(Fraction("12345678901234567890.5") ** 3 / 10**45)
    formula = "round_down(a * a * a / 1000000000000000 ^ 3, 1)"
    assert outcomes(engine, "units", formula, FACTS, units=rows) == [str(whole), "0"]
    with pytest.raises(TariffError, match="arithmetic overflow in x"):
        outcomes(engine, "units", "a * a", FACTS, units=rows)


def test_squaring_again_and_again_ends_in_an_error(engine):
    steps = "".join(f"  s{n + 1}: {{for_each: units, is: s{n} * s{n}}}\n" for n in range(60))
    rules = f"rule_set: b\ndeterminations:\n  s0: {{for_each: units, is: a}}\n{steps}"
    assert outcomes(engine, "units", "s60", FACTS, rules, units=units((3, 0), (1, 0))) == ["error", "1"]


def test_a_near_tie_decides_which_rows_exist(engine):
    rules = """
        rule_set: b
        rows: {unit_hours: {each: [units, hours], where: x}}
        determinations: {y: {for_each: unit_hours, is: unit}}
    """
    program = compiled(one_formula("units", f"{JUST_UNDER_ONE} < 1"), FACTS, rules)
    facts = {"units": units(("1.00000000000001", "0.99999999999999"), (1, 1)), "hours": [{"hour": "2024-01-15 10:00"}]}
    assert [outcome(it) for it in evaluate(program, facts, only=["y"], engine=engine)] == ["A"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("share(100 $, -a, 0.01 $)", ["14.29", "28.57", "57.14"]),
        ("share(-100 $, a, 0.01 $)", ["-14.29", "-28.57", "-57.14"]),
        ("share(100 $, a, -0.01 $)", ["error"] * 3),
        ("share(100 $, a, b * 1 $)", ["error"] * 3),
    ],
)
def test_shares_with_negative_numbers(engine, formula, expected):
    assert outcomes(engine, "units", formula, FACTS, units=units((1, -1), (2, -1), (4, -1))) == expected


def test_sums_of_quotients_with_no_common_denominator_tie_without_going_row_by_row(monkeypatch):
    monkeypatch.setattr(exact.Exact, "cells", lambda *_: pytest.fail("a result went row by row"))
    program = compiled("""
        rule_set: sums
        tables:
          bids: {keys: [unit, schedule], facts: {a: {type: number}, b: {type: number}, c: {type: number}}}
        determinations:
          first: {for_each: units, cite: A, says: First., is: sum(a / c over bids)}
          second: {for_each: units, cite: A, says: Second., is: sum(b / c over bids)}
          lower: {for_each: units, cite: A, says: Lower., is: first < second}
    """)
    rows = [
        {"unit": f"U{n:03}", "schedule": f"S{k}", "a": n - k, "b": n - k + (n % 5 == 0), "c": 100_003 + 7 * n + k}
        for n in range(200)
        for k in range(3)
    ]
    results = evaluate(program, {"bids": rows}, only=["first", "lower"], engine="columnar")
    assert [it.value for it in results if it.name == "lower"] == [n % 5 == 0 for n in range(200)]
    for n, found in enumerate(it for it in results if it.name == "first"):
        expected = sum(Fraction(n - k, 100_003 + 7 * n + k) for k in range(3))
        assert abs(Fraction(found.value) - expected) <= Fraction(1, 2 * 10**9)
