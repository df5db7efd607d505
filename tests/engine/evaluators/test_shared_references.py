from little_rules import compiled

from tariff_engine import evaluate, explain_result

RULES = """
    rule_set: visits
    tables:
      visits: {keys: [node, unit, hour], facts: {seen: {type: yes/no}}}
    determinations:
      energy: {for_each: visits, is: sum(output * 5 min over intervals)}
"""


def test_a_missing_period_counts_where_a_further_key_is_shared_through_a_reference(engine):
    hour = "2024-01-01 05:00"
    facts = {
        "units": [{"unit": unit, "node": "N"} for unit in "AB"],
        "visits": [{"node": node, "unit": unit, "hour": hour} for node, unit in ("NA", "NB", "MB")],
        "intervals": [
            {"unit": unit, "interval": f"2024-01-01 05:{minute:02}", "output": 12}
            for unit, minutes in (("A", 60), ("B", 55))
            for minute in range(0, minutes, 5)
        ],
    }
    results = evaluate(program := compiled(RULES), facts, only=["energy"], engine=engine)
    found = {it.keys["node"] + it.keys["unit"]: it.value for it in results}
    assert found == {"NA": 12, "NB": None, "MB": 0}  # B lacks an interval, and is not at M.
    assert "output" in str(explain_result(program, facts, "energy", node="N", unit="B"))
