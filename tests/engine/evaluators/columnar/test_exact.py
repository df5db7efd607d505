from little_rules import compiled

from tariff_engine import evaluate
from tariff_engine.evaluators.columnar import slicing
from tariff_engine.evaluators.rowwise.evaluator import RowEvaluator

RULES = """
    rule_set: market
    determinations:
      supply: {for_each: hours, is: sum(scheduled over unit_hours) / 3 MW}
      beyond:
        for_each: unit_hours
        is: (supply * scheduled / 1 MW) ^ 5 > (supply * scheduled / 1 MW) ^ 5 - 1 and supply * 3 = 3000000001
"""


def test_a_row_settled_with_fractions_does_not_work_out_the_whole_market_again(monkeypatch):
    worked, work_out = [], RowEvaluator.work_out
    monkeypatch.setattr(slicing, "SLICE_ROWS", 1)
    monkeypatch.setattr(RowEvaluator, "work_out", lambda *it: (worked.append(it[1].name), work_out(*it))[1])
    sizes = {"A": 10**9, "B": 10**9, "C": 10**9 + 1}
    rows = [{"unit": unit, "hour": "2024-01-01 05:00", "scheduled": mw} for unit, mw in sizes.items()]
    assert [it.value for it in evaluate(compiled(RULES), {"unit_hours": rows}, only=["beyond"])] == [True] * 3
    assert set(worked) == {"beyond"}
