from little_rules import compiled

from tariff_engine import explain_result, read_facts
from tariff_engine.runs.run import Run
from tariff_engine.runs.summary import Summary

RULES = """
rule_set: fees
source: The Fee Order
status: in force since 2024-01-02
in_force_from: 2024-01-02
amendments:
  relief: {title: Relief, default: on, status: rejected on 2024-03-01, source: A petition}
determinations:
  fee:
    for_each: unit_hours
    rules:
      usual: {then: 5 $}
      relieved: {amendment: relief, overrides: usual, when: alert, then: 0}
"""
HOURS = [
    ("2024-01-01 22:00", False),
    ("2024-01-01 23:00", False),
    ("2024-01-02 00:00", False),
    ("2024-01-02 01:00", True),
]
FACTS = {"unit_hours": [{"unit": "A", "hour": hour, "alert": alert} for hour, alert in HOURS]}


def explained(hour):
    return " ".join(str(explain_result(compiled(RULES), FACTS, "fee", hour=hour)).split())


def test_a_rule_of_an_amendment_has_the_amendments_standing():
    assert "text: rejected on 2024-03-01" in explained("2024-01-02 01:00")
    assert "used: rejected on 2024-03-01 (A petition)." in explained("2024-01-02 01:00")
    assert "used: in force since 2024-01-02 (The Fee Order)." in explained("2024-01-02 00:00")


def test_a_text_with_a_source_and_no_status_says_so():
    program = compiled(RULES.replace("status: in force since 2024-01-02\n", ""))
    text = str(explain_result(program, FACTS, "fee", hour="2024-01-02 00:00"))
    assert "used: status not stated (The Fee Order)." in " ".join(text.split())


def test_results_for_days_before_a_text_took_effect_say_so():
    remark = "for a day before 2024-01-02, when this text took effect: The Fee Order."
    assert remark in explained("2024-01-01 23:00")
    assert remark not in explained("2024-01-02 00:00")
    program = compiled(RULES)
    run = Run(program, read_facts(program, FACTS), ("fee",))
    summary = Summary(run)
    for batch in run.batches(review=True):
        summary.add(batch)
    assert summary.remarks() == [f"2 results are {remark}"]
