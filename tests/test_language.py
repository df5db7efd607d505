"""What each construct means, on both evaluators. Every expected value is worked out by hand from docs/language.md."""

import pytest
from little_rules import compiled, manual_examples, outcome, outcomes

from tariff_engine import evaluate

T = "2024-01-15 "


def hours(*values, fact="scheduled", unit="A"):
    """A row for each hour from midnight. An ellipsis leaves the hour out."""
    return [{"unit": unit, "hour": f"{T}{n:02}:00", fact: value} for n, value in enumerate(values) if value is not ...]


def intervals(*values):
    return [{"unit": "A", "interval": f"{T}{n // 12:02}:{n % 12 * 5:02}", "output": v} for n, v in enumerate(values)]


def offers(*rows):
    return [{"unit": "A", "hour": T + "00:00", "schedule": "abcd"[n]} | row for n, row in enumerate(rows)]


UNIT = {
    "unit": "A",
    "size": "10",
    "fuel": "gas",
    "lead_time": "40 min",
    "built": "2024-03-10",
    "tested_at": T + "23:37",
}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("size * 3 - 2 MW", "28"),
        ("size / 3", "3.333333333"),
        ("size / 3 * 3000000 = 10000000 MW", True),
        ("lead_time * 3 <= 2 h", True),
        ("size * 10 % + 500 kW", "1.5"),
        ("-size", "-10"),
        ("min(size, 4 MW, 7 MW) + max(0, -size) + abs(-size)", "14"),
        ("round(size / 4, 1 MW)", "3"),
        ("round(-size / 4, 1 MW)", "-3"),
        ("round_down(-size / 4, 1 MW) + round_up(size / 3, 0.5 MW)", "0.5"),
        ("5 MW < size <= 10 MW", True),
        ("fuel is one of (oil, gas)", True),
        ("fuel is not one of (oil, gas)", False),
        ('unit is "A"', True),
        ("size / (size - 10 MW)", "error"),
        ("if size = 10 MW then 1 else size / (size - 10 MW)", "1"),
        ("size > 20 MW and size / (size - 10 MW) > 1", False),
        ("fast or size > 0", True),
        ("fast and size > 0", "? fast"),
        ("fast and old", False),
        ("not fast", "? fast"),
        ("if fast then size else 10 MW", "10"),
        ("if fast then size else 11 MW", "? fast"),
        ("fast is known", False),
        ("(if old then size else not applicable) + size", "not_applicable"),
        ("(if old then size else not applicable) otherwise 1 MW", "1"),
        ("(if old then yes else not applicable) or old", False),
        ("(if old then size else not applicable) is not applicable", True),
        ("built + 120 days", "2024-07-08"),
        ("built - 2024-01-01", "69"),
        ("end_of(built) - start_of(built)", "23"),
        ("11:00 on (built - 1 day)", "2024-03-09T11:00:00-05:00"),
        ("11:00 on built", "2024-03-10T11:00:00-04:00"),
        ("day_of(tested_at + 23 min)", "2024-01-16"),
        ("interval_of(tested_at) - hour_of(tested_at)", "0.583333333"),
        ("date(year_of(built), month_of(built) + 3, 1)", "2024-06-01"),
        ("date(2023, 2, 29)", "error"),
    ],
)
def test_plain_formulas(engine, formula, expected):
    assert outcomes(engine, "units", formula, units=[UNIT]) == [expected]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("highest_price(curve)", "30"),
        ("price_at(curve, 100 MW)", "10"),
        ("price_at(curve, 101 MW)", "30"),
        ("price_at(curve, 150 MW, yes)", "20"),
        ("price_at(curve, 999 MW, yes)", "30"),
        ("mw_at(curve, 9 $/MWh)", "0"),
        ("mw_at(curve, 25 $/MWh)", "100"),
        ("mw_at(curve, 25 $/MWh, yes)", "175"),
        ("cost_between(curve, 50 MW, 250 MW)", "5000"),  # 50 × 10 + 150 × 30
        ("cost_between(curve, 0, 150 MW, yes)", "1750"),  # 100 × 10 + 50 × 15
        ("point_price(curve, 3)", "not_applicable"),
        ("sum(point_mw(curve, point) over offer_points)", "300"),
    ],
)
def test_curves(engine, formula, expected):
    assert outcomes(engine, "offers", formula, offers=offers({"curve": "100@10 200@30"})) == [expected]


def test_a_blank_curve_is_unknown_among_points(engine):
    formula = "sum(point_mw(curve, point) over offer_points)"
    assert outcomes(engine, "unit_hours", formula, offers=offers({"curve": "5@1"}, {})) == ["? curve"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(price over offers)", "60"),
        ("average(price over offers)", "20"),
        ("count(over offers where price > 10 $/MWh)", "2"),
        ("min(price over offers where usable)", "? usable"),
        ("any(usable over offers)", True),
        ("all(usable over offers)", False),
        ("all(price > 0 over offers where usable)", True),
        ("value(schedule at highest price over offers)", "b"),
        ("value(schedule at lowest price * 0 over offers)", "a"),
        ("sum(price over offers where price < 0)", "0"),
        ("any(over offers where price < 0)", False),
        ("max(price over offers where price < 0)", "? offers"),
        ("all(usable over offers where price < 0)", "? offers"),
        ("average(if price > 10 $/MWh then price else not applicable over offers)", "25"),
        ('price at (schedule = "c")', "20"),
        ('price at (schedule = "z")', "? price"),
    ],
)
def test_aggregates(engine, formula, expected):
    rows = offers({"price": 10, "usable": True}, {"price": 30, "usable": False}, {"price": 20})
    assert outcomes(engine, "unit_hours", formula, offers=rows) == [expected]


def test_twelfths_add_up_exactly(engine):
    rows = intervals(*[4] * 6, *[6] * 6)
    assert outcomes(engine, "unit_hours", "sum(output * 5 min over intervals) >= 5 MWh", intervals=rows) == [True]


def test_a_missing_period_is_unknown_unless_only_listed_rows_count(engine):
    rows = intervals(*[1] * 11)
    assert outcomes(engine, "unit_hours", "sum(output over intervals)", intervals=rows) == ["? output"]
    assert outcomes(engine, "unit_hours", "sum(output over listed intervals)", intervals=rows) == ["11"]


@pytest.mark.parametrize(("day", "length"), [("2024-03-10", "23"), ("2024-07-01", "24"), ("2024-11-03", "25")])
def test_a_day_has_all_its_hours(engine, day, length):
    formula = "count(over unit_hours where not alert)"
    assert outcomes(engine, "unit_days", formula, unit_days=[{"unit": "A", "day": day}]) == [length]


def test_a_row_sees_through_a_reference(engine):
    facts = {
        "units": [{"unit": "A", "node": "N"}, {"unit": "B", "node": "M"}],
        "unit_hours": [row for unit in "ABC" for row in hours(2, unit=unit)],
        "node_hours": [{"node": "N", "hour": T + "00:00", "lmp": 7}],
    }
    assert outcomes(engine, "unit_hours", "scheduled * lmp", **facts) == ["14", "? lmp", "? node"]
    # C has no node, so it may belong to either.
    assert outcomes(engine, "node_hours", "sum(scheduled over unit_hours)", **facts) == ["? node", "? node"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("previous(scheduled)", ["? scheduled", "0", "5", "3", "0"]),
        ("run_length(scheduled > 0)", ["not_applicable", "2", "2", "not_applicable", "? scheduled"]),
        ("before_run(scheduled, scheduled > 3 MW)", ["not_applicable", "0", "not_applicable", "not_applicable", "0"]),
        ("after_run(scheduled, scheduled = 5 MW)", ["not_applicable", "3", *["not_applicable"] * 3]),
        ("sum(scheduled over unit_hours during day so far)", ["0", "5", "8", "8", "12"]),
        (
            "sum(scheduled over unit_hours during run(scheduled > 0) so far)",
            ["not_applicable", "5", "8", "not_applicable", "4"],
        ),
        ("sum(scheduled over unit_hours from hour until hour + 2 h)", ["5", "8", "3", "4", "? scheduled"]),
        ("rank(by highest scheduled per unit)", ["4", "1", "3", "5", "2"]),
        (
            "running_sum(scheduled by lowest scheduled where scheduled > 0)",
            ["not_applicable", "12", "3", "not_applicable", "7"],
        ),
        ("count(over listed unit_hours per unit where scheduled > this.scheduled)", ["3", "0", "2", "3", "1"]),
        ("share(1 $, scheduled, 0.01 $ per unit)", ["0", "0.42", "0.25", "0", "0.33"]),
    ],
)
def test_sequences(engine, formula, expected):
    assert outcomes(engine, "unit_hours", formula, unit_hours=hours(0, 5, 3, 0, 4)) == expected


def test_equal_remainders_go_in_key_order(engine):
    formula = "share(1 $, scheduled, 0.01 $ per unit)"
    assert outcomes(engine, "unit_hours", formula, unit_hours=hours(1, 1, 1)) == ["0.34", "0.33", "0.33"]


def test_a_run_ends_at_a_blank_row_with_a_default_and_at_midnight(engine):
    rows = [*hours(True, True, ..., True, fact="alert"), {"unit": "A", "hour": "2024-01-14 23:00", "alert": True}]
    assert outcomes(engine, "unit_hours", "run_length(alert)", unit_hours=rows) == ["3", "3", "3", "1"]
    assert outcomes(engine, "unit_hours", "run_length(alert per day)", unit_hours=rows) == ["1", "2", "2", "1"]


def test_a_span_works_both_ways(engine):
    facts = {
        "intervals": intervals(1, 2, 4, 8),
        "starts": [{"unit": "A", "start": T + "00:03", "ready_at": T + "00:15"}],
    }
    assert outcomes(engine, "starts", "sum(output over intervals during warming)", **facts) == ["6"]
    assert outcomes(engine, "intervals", "any(over starts during warming)", **facts) == [False, True, True, False]
    del facts["starts"][0]["ready_at"]
    assert outcomes(engine, "intervals", "any(over starts during warming)", **facts) == [False, *["? ready_at"] * 3]


def test_combinations_make_rows(engine):
    rows = "rows:\n  node_hours: {each: [nodes, hours], where: outage}"
    listed = [{"hour": T + "00:00", "outage": True}, {"hour": T + "01:00"}]
    assert outcomes(engine, "node_hours", "node", rows, nodes=[{"node": "M"}, {"node": "N"}], hours=listed) == [
        "M",
        "N",
    ]


EXCEPTIONS = """
    rule_set: exceptions
    determinations:
      x:
        for_each: units
        rules:
          usual: {when: size > 0, then: 1}
          quick: {overrides: usual, when: fast, then: if size > 5 MW then 2 else 1}
          aged: {overrides: quick, when: old, then: 3}
          burns_oil: {overrides: usual, when: fuel is oil, then: 4}
"""


@pytest.mark.parametrize(
    ("cells", "expected", "rule"),
    [
        ({"size": 9, "fast": False}, "1", "usual"),
        ({"size": 9, "fast": True}, "2", "quick"),
        ({"size": 9, "fast": False, "old": True}, "3", "aged"),
        ({"size": 9}, "? fast", None),
        ({"size": 4}, "1", "usual"),
        ({"size": 0, "fast": False}, "not_applicable", None),
        ({"size": 9, "fast": True, "fuel": "oil"}, "conflict", "burns_oil vs quick"),
        ({"x": 7}, "7", None),
    ],
)
def test_exceptions(engine, cells, expected, rule):
    result = evaluate(compiled(EXCEPTIONS), {"units": [{"unit": "A", "fuel": "gas"} | cells]}, engine=engine).one("x")
    assert (outcome(result), result.rule) == (expected, rule)


def test_dated_rules_and_parameters_follow_the_operating_day(engine):
    program = compiled("""
        rule_set: dated
        parameters:
          fee: {values: [{value: 1 $, until: 2024-01-14}, {value: 2 $, from: 2024-01-15}]}
        determinations:
          x:
            for_each: unit_hours
            rules:
              charged: {until: 2024-01-15, then: fee}
    """)
    rows = [{"unit": "A", "hour": hour} for hour in ("2024-01-14 23:00", T + "00:00", T + "23:00", "2024-01-16 00:00")]
    found = [outcome(result) for result in evaluate(program, {"unit_hours": rows}, engine=engine)]
    assert found == ["1", "2", "2", "not_applicable"]


def test_the_examples_in_the_manual_compile_and_its_cases_pass(tariff, tmp_path):
    for number, example in enumerate(manual_examples()):
        ending = ".cases.yaml" if example.startswith("- case") else ".yaml"
        (tmp_path / f"example{number}{ending}").write_text(example, encoding="utf-8")
    assert tariff("check", tmp_path)[::2] == (0, "")
    assert tariff("test", "--rules", tmp_path).status == 0
