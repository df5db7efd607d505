import hashlib
import json
import re
from fractions import Fraction

import pytest
from page_market import HOSTILE, PROSE, Page, intervals_of, write_market

from tariff_engine.explain import for_reports
from tariff_engine.output.html import report, run_page
from tariff_engine.output.html.sampling import fair_shares


@pytest.fixture
def page_of(tariff, tmp_path):
    def write(*words, command="run", **facts):
        outcome = tariff(command, *write_market(tmp_path, **facts), *words, "--out", tmp_path / "page.html")
        assert outcome.status == 0, outcome.err
        return Page(tmp_path / "page.html")

    return write


def explained(page):
    """The first line of each explanation."""
    packed = json.loads(page.scripts[0])
    return [packed["texts"][packed["steps"][step][0]] for _, step, *_ in packed["answers"] if step >= 0]


def test_findings_come_first_and_then_exact_totals(page_of, engine):
    page = page_of("--engine", engine)
    assert page.rows[1][:3] == ["A", "2024-11-03 01:00 EDT–02:00 EST", "2 hours"]
    assert page.rows[1][3].startswith("price = $1,000.01/MWh · cap = $1,000/MWh")
    assert page.rows[2:5] == [
        ["Unit", "Findings", "Refund"],
        ["A", "1", "$0.30"],
        ["B", "0", "$0 1 left out"],
    ]
    assert "A · 2024-11-03 01:00 EDT: the price is NOT within its cap" in explained(page)
    assert ["B", "2024-11-03 03:00 EST", "unknown without curve"] in page.rows
    assert "left-out" not in page.values("id")


def test_it_names_what_it_rests_on(page_of, tmp_path):
    page = page_of()
    offers = tmp_path / "facts" / "offers.csv"
    assert [hashlib.sha256(offers.read_bytes()).hexdigest()] == [row[1] for row in page.rows if "offers.csv" in row[0]]
    assert "Status of the rules: proposed. Amendments on: relief." in page.text
    assert "Sources An example tariff proposed" in page.text
    assert any(row[0] == "hydro is no the unit is hydro" and "results, of " in row[1] for row in page.rows)
    readings = page.text.partition("Readings")[2].partition("Assumptions")[0]
    assert "The highest point counts." in readings
    assert "Hydro includes" not in readings  # That rule decided nothing.


def test_names_and_rule_text_stay_text_and_nothing_is_fetched(page_of):
    page = page_of(units=[*HOSTILE, "A\u202eB"])
    assert {*HOSTILE, "A\\u202eB"} <= {row[0] for row in page.rows}
    assert f"Offer {PROSE}" in page.text
    assert [tag for tag, _ in page.tags if tag in ("script", "img")] == ["script", "script"]
    assert "<" not in page.scripts[0]
    assert any(text.startswith(HOSTILE[0]) for text in explained(page))
    assert not page.values("src") and not page.broken_links()
    [policy] = [it["content"] for _, it in page.tags if it.get("http-equiv") == "Content-Security-Policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy


def test_a_figure_keeps_digits_that_a_float_would_lose(page_of):
    page = page_of(offers="unit,hour,curve,cost\nA,2024-01-01 00:00,1@1000.000000001,12345678901234567.89\n")
    assert ["A", "1", "$12,345,678,901,234,567.89"] in page.rows
    assert "curve, up to $1,000.000000001/MWh" in page.text


def test_a_curve_is_drawn_to_scale_against_its_level(page_of):
    page = page_of(offers="unit,hour,curve\nA,2024-01-01 00:00,10@800 20@1200\n")
    curve, level = [it["d"] for tag, it in page.tags if tag == "path" and it["class"].startswith("line ")][:2]
    low, middle, high, end = map(Fraction, re.fullmatch(r"M58 .*V(.*)H(.*)V(.*)H(.*)", curve).groups())
    assert middle == (58 + end) / 2
    assert level == f"M58 {(low + high) / 2}H500"


def test_a_chart_over_time_goes_to_the_marked_periods(page_of):
    stopped = intervals_of("AB", 1_000, lambda unit, n: 0 if unit == "B" and 600 <= n < 606 else 50)
    text = page_of(intervals=stopped).text
    # Interval 600 is 02:00 on the third day. Twelve intervals are added on either side.
    assert "Output B · 2024-01-03 01:00 EST to 2024-01-03 03:25 EST" in text
    assert "Output A ·" not in text


def test_large_facts_have_their_largest_findings_listed_and_explained(page_of, monkeypatch):
    monkeypatch.setattr(run_page, "MOST_FINDINGS", 12)
    monkeypatch.setitem(run_page.MOST_LISTED, "other", 6)
    outputs = {"A": 0, "B": 0, "C": 24}
    page = page_of(
        "--only", "running,energy",
        offers="unit,hour\nC,2024-01-02 05:00\n",
        intervals=intervals_of(outputs, 7_000, lambda unit, n: outputs[unit] or int(n % 70 == 69 - (unit == "B"))),
    )  # fmt: skip
    assert [row[0] for row in page.rows[1:13]] == ["A"] * 12
    assert page.rows[1][1:3] == ["2024-01-01 00:00–05:45 EST", "69 intervals"]
    assert ["A", "100"] in page.rows and ["B", "101"] in page.rows
    assert "12 of 201 are listed here. For all of them: tariff run" in page.text
    assert "A · 2024-01-01 05:50 EST: running is no" in explained(page)
    assert "C · 2024-01-01 00:00 EST: energy is 24 MWh" in explained(page)


def test_a_result_too_costly_to_explain_gives_its_command(page_of, monkeypatch):
    monkeypatch.setattr(for_reports, "_MOST_FOR_ONE", 2)
    page = page_of()
    assert not explained(page)
    assert "and explains 0 of those" in page.text
    assert "tariff explain within_cap" in page.scripts[0]


def test_the_page_shrinks_to_its_limit(page_of, monkeypatch):
    monkeypatch.setattr(report, "MOST_BYTES", 400_000)
    monkeypatch.setattr(report, "MOST_WORK", 2_000)
    page = page_of("--only", "within_cap", units=[f"{number:0200}" for number in range(500)])
    assert len(page.source.encode()) <= 400_000
    assert "501 findings" in page.text and "of 501 are listed here" in page.text


def test_the_same_facts_give_the_same_page(page_of):
    assert page_of().source == page_of().source


def test_facts_with_no_rows(page_of):
    assert "These facts settle none of the checks" in page_of(offers="unit,hour,curve\n").text


def test_a_diff_explains_both_sides(page_of):
    page = page_of("--with", "winter", command="diff", units=HOSTILE[:1])
    assert [HOSTILE[0], "$1", "$0", "-$1", "refund -$1"] == page.rows[1]
    assert page.rows[2] == ["A", "$0.30", "$0", "-$0.30", "refund -$0.30"]
    assert {f"A · 2024-11-03 01:00 EST: the price is {it}within its cap" for it in ("", "NOT ")} <= {*explained(page)}
    assert {"rule-cap-standard", "before_rule-cap-standard"} <= {*page.values("id")}
    assert not page.broken_links()


def test_a_reconciliation_lists_each_kind_of_mismatch(page_of, tmp_path):
    statement = tmp_path / "bill.csv"
    statement.write_text("unit,hour,refund\nA,2024-11-03T01:00-04:00,5.1\nZ,2024-11-03 05:00,9\n")
    page = page_of("--statement", statement, command="reconcile")
    assert page.rows[1][:5] == ["A", "2024-11-03 01:00 EDT", "$0.10", "$5.10 bill.csv line 2", "+$5"]
    assert ["Z", "2024-11-03 05:00 EST", "no such row", "$9 bill.csv line 3", "+$9", ""] in page.rows
    assert hashlib.sha256(statement.read_bytes()).hexdigest() in page.text
    assert "left-out" not in page.values("id") and not page.broken_links()


def test_room_left_by_short_lists_goes_to_long_ones():
    assert fair_shares([100, 2, 0, 100], 20) == [9, 2, 0, 9]
    assert fair_shares([5, 5, 5], 1) == [1, 1, 1]


def test_rules_with_no_units_and_a_chart_by_day(tariff, tmp_path):
    rules = """
    rule_set: rain
    tables:
      days: {keys: [day], facts: {rain: {type: '%'}}}
    determinations:
      wet: {for_each: days, cite: §1, finding: yes, is: rain > 50 %}
      fee: {for_each: days, cite: §2, total: yes, is: rain * 10 $}
    charts:
      rainfall: {title: Rain, for_each: days, lines: [rain], when: wet}
    """
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "rain.yaml").write_text(rules, encoding="utf-8")
    (tmp_path / "days.csv").write_text("day,rain\n2024-01-01,20%\n2024-01-03,75%\n")
    for report_file in ("rain.xlsx", "rain.html"):
        words = tmp_path / "days.csv", "--rules", tmp_path / "rules", "--out", tmp_path / report_file
        assert tariff("run", *words).status == 0
    page = Page(tmp_path / "rain.html")
    assert ["All together", "1", "$9.50"] in page.rows
    assert "Rain 2024-01-01 to 2024-01-03" in page.text and ["2024-01-03", "75%"] in page.rows
